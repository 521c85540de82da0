"""A program written against a release keeps working. A name that moves gets a line in reporter/former.txt."""

import inspect
import subprocess
import sys
from importlib import import_module
from operator import attrgetter
from pathlib import Path

import pytest

LINES = Path(__file__).with_name("released_names.txt").read_text(encoding="utf-8").splitlines()[1:]
RELEASED = {module: names.split() for module, _, names in (line.partition(":") for line in LINES)}


def takes(function, parameters):
    """Whether it can be called as then: by position in the same order, and by the same keywords."""
    by_position, _, by_keyword = (part.strip(",") for part in parameters.partition("*"))
    now = {name: p for name, p in inspect.signature(function).parameters.items() if name not in ("self", "cls")}
    then = [name for name in by_position.split(",") if name]
    named = {*then, *filter(None, by_keyword.split(","))}
    added = [p for name, p in now.items() if name not in named and p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
    return list(now)[: len(then)] == then and named <= now.keys() and all(p.default is not p.empty for p in added)


@pytest.mark.parametrize("module", RELEASED)
def test_every_released_name_is_still_there_and_takes_its_arguments(module):
    imported, broken = import_module(module), []
    for entry in RELEASED[module]:
        name, called, parameters = entry.removesuffix(")").partition("(")
        try:
            found = attrgetter(name)(imported)
        except AttributeError:
            broken.append(f"{name} is gone")
            continue
        if called and not takes(found, parameters):
            broken.append(f"{entry} has other parameters")
    assert broken == []


def test_a_module_that_has_moved_is_still_an_attribute_of_its_family():
    code = "from reporter.rules import bolts; print(bolts.flange.FlangeBolts.type_name, bolts.shear.bearing.__name__)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    assert done.stdout.split() == ["flange_bolts", "bearing"], done.stderr
