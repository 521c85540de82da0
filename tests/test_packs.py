"""The rule pack of docs/writing-rules.md, as its author would try it, slips included."""

import json
import os
import re
import subprocess
import sys

import pytest

from reporter.packs import BUILT_IN, element_types
from support import ROOT, command

MANUAL = (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf-8")
FILES = dict(re.findall(r"```\w+\n# (house_collars/\S+)\n(.*?)```", MANUAL, re.DOTALL))
BEARING = """format: 1
elements: {b: {type: rolling_bearing, designation: 6208, radial_load: 1 kN, speed: 900 rpm, life: 900 h}}"""


@pytest.fixture
def installed(tmp_path):
    def install(file="", old="", new=""):
        for name, text in FILES.items():
            assert not name.endswith(file) or old in text
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text.replace(old, new) if name.endswith(file) else text, encoding="utf-8")
        (info := tmp_path / "house_collars-1.dist-info").mkdir()
        (info / "METADATA").write_text("Name: house-collars\nVersion: 1\n")
        (info / "entry_points.txt").write_text("[reporter.packs]\ncollars = house_collars\n")
        (tmp_path / "bearing.yaml").write_text(BEARING)
        path = os.pathsep.join(filter(None, (str(tmp_path), os.environ.get("PYTHONPATH"))))
        return lambda *words: command(*words, cwd=tmp_path, env={**os.environ, "PYTHONPATH": path})

    return install


def test_its_starter_passes_with_the_torque_of_the_motor(installed):
    reporter = installed()
    reporter("new", "collar")
    done = reporter("check", "collar.yaml", "--json")
    assert done.returncode == 0, done.stdout + done.stderr
    # 4 kW at 960 rpm is 39.79 N·m, times 1.25 for light shock, against 250 N·m.
    assert json.loads(done.stdout)["elements"]["collar"]["checks"][0]["utilisation"] == pytest.approx(0.19894, rel=1e-4)


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("ratings.yaml", "range: shafts of 20 to 50 mm\n", "", "ratings.yaml: range: field required"),
        ("ratings.yaml", "unit: N·m", "unit: Newtonmeter", "'newtonmeter' is no unit"),
        ("ratings.yaml", "source: house12", "source: house21", "Did you mean 'house12'"),
        ("ratings.yaml", "35, 50, 600", "35, 600", "row 2 has 2 cells"),
        ("__init__.py", 'Table("ratings", folder=HERE)', 'Table("ratings")', "names its own folder"),
    ],
)
def test_a_slip_in_a_table_is_named_without_a_traceback(installed, file, old, new, said):
    done = installed(file, old, new)("check", "house_collars/starters/collar.yaml")
    assert (done.returncode, said in done.stderr, "Traceback" in done.stderr) == (3, True, False), done.stderr


def test_a_pack_that_fails_half_way_stops_only_the_projects_that_need_it(installed):
    reporter = installed("__init__.py", "\ndeclares(", "\nimport a_missing_library\ndeclares(")
    other, own = reporter("check", "bearing.yaml"), reporter("check", "house_collars/starters/collar.yaml")
    assert (other.returncode, own.returncode) == (0, 2)
    assert all("'collars' could not be loaded" in text for text in (other.stdout, own.stderr))


def test_a_packs_type_wins_over_a_built_in_one(installed):
    done = installed("__init__.py", 'type_name = "collar"', 'type_name = "spline"')("elements", "spline")
    assert "Clamping collar" in done.stdout


def in_a_new_process(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()


@pytest.mark.skipif(sys.platform == "win32", reason="each type is asked for in a forked process")
def test_each_type_has_all_its_rules_and_answers_when_only_it_is_asked_for():
    """A rule that only another type's import brings would be missing from a small project, which might then pass."""
    code = """if True:
        import multiprocessing
        from reporter import packs
        from reporter.calc.conditions import answers_of, range_of
        from reporter.calc.declarations import declared

        def described(name):
            kind = packs.element_type(name)
            methods = ["", *packs.methods_of(kind)]
            conditions = [(list(answers_of(kind, each)), len(range_of(kind, each))) for each in methods]
            titles = [rule.title for rule in packs.rules_of(kind)]
            return titles, len(packs.sizers_of(kind)), conditions, declared(kind).checks

        with multiprocessing.get_context("fork").Pool(1, maxtasksperchild=1) as pool:
            alone = pool.map(described, NAMES, chunksize=1)
        packs.element_types()
        print(len(alone), *(name for name, found in zip(NAMES, alone) if found != described(name)))"""
    names = [name for name, kind in element_types().items() if kind.__module__.startswith(BUILT_IN)]
    assert in_a_new_process(code.replace("NAMES", repr(names))) == [str(len(names))]


def test_a_rule_that_a_pack_adds_to_our_element_runs_after_ours():
    code = """if True:
        from reporter import packs
        from reporter.calc import Stage, rule
        from reporter.rules.bolts.model import Threaded

        @rule(Threaded, Stage.RATING)
        def own(part, calc):
            "Ours"

        rules = packs.rules_of(packs.element_type("flange_bolts"))
        print([rule.function.__name__ for rule in rules if rule.stage is Stage.RATING][-1])"""
    assert in_a_new_process(code) == ["own"]
