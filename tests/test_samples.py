"""What must hold for the report of every sample."""

import itertools
import re
from functools import cache

import pytest

from pocket_calculator import disagreements
from reporter.calc.entries import Check, Decision, Figure, Step, Taken, walk
from reporter.calc.inputs import Input
from reporter.calc.quantity import Symbol
from reporter.output.figures import drawn, drawn_texts, text_box
from reporter.output.html import report_html
from support import SAMPLES, sample, sample_in

pytestmark = pytest.mark.parametrize("name", SAMPLES)


@cache
def html_without_figures(name, units):
    return report_html(sample_in(name, units), figures=False)


def entries(name, kind):
    calculation = sample(name)
    owned = [(id, result.entries) for id, result in calculation.elements.items()] + [("machine", calculation.overview)]
    return [(id, entry) for id, found in owned for entry in walk(found) if isinstance(entry, kind)]


def test_the_verdict_is_what_the_name_says(name):
    failing = [
        (id, c.id, c.missing) for id, r in sample(name).elements.items() for c in r.checks if c.verdict != "pass"
    ]
    assert bool(failing) == ("overloaded" in name), failing


@pytest.mark.parametrize("units", ["SI", "US"])
def test_every_printed_line_gives_its_printed_result(name, units):
    wrong, tried = disagreements(html_without_figures(name, units))
    assert wrong == []
    assert tried > 10


def test_the_units_of_the_report_change_no_result(name):
    si, us = ([check.utilisation for check in sample_in(name, units).checks] for units in ("SI", "US"))
    assert si == us


def test_nothing_prints_raw(name):
    body = html_without_figures(name, "SI").partition("</style>")[2]
    text = re.sub(r"<[^>]*>|\b[0-9a-f]{4}(-[0-9a-f]{4}){3}\b", " ", body)
    raw = r"\bNone\b(?!: no)|\bnan\b|\binf\b|[−-]0(?![.\d])|\de[-+]\d\d\b|<class|[\x02\x03]|\bsigma_"
    if not sample(name).project.cases:  # a light load case may truly do so little damage
        raw += "|×10⁻¹[⁵-⁹]"
    assert re.findall(rf".{{0,30}}(?:{raw}).{{0,30}}", text) == []


def test_every_symbol_is_defined_in_its_chapter(name):
    foreign = []
    for id, result in sample(name).elements.items():
        steps = {entry.key for entry in walk(result.entries) if isinstance(entry, Step)}
        for entry in walk(result.entries):
            if isinstance(entry, Step) and entry.formula is not None:
                formulas = [entry.formula]
            elif isinstance(entry, Check | Decision) and entry.comparison is not None:
                formulas = [entry.comparison.left, entry.comparison.right]
            else:
                continue
            for leaf in (leaf for formula in formulas for leaf in formula.leaves() if isinstance(leaf, Symbol)):
                own = leaf.owner == id if isinstance(leaf, Input) else isinstance(leaf, Step) and leaf.key in steps
                foreign += [] if own else [(id, leaf.symbol)]
    assert foreign == []


def test_no_step_takes_the_symbol_of_a_different_input(name):
    clashes = []
    for id, result in sample(name).elements.items():
        inputs = [leaf.value for leaf in result.inputs if isinstance(leaf.value, Input) and leaf.value.known]
        for symbol, alike in itertools.groupby(sorted(inputs, key=lambda q: q.symbol), key=lambda q: q.symbol):
            values = {q.raw for q in alike} | {step.raw for key, step in result.steps.items() if key == symbol}
            clashes += [(id, symbol)] if len(values) > 1 else []
    assert clashes == []


def test_every_step_and_check_has_a_source(name):
    steps = [(id, step.key) for id, step in entries(name, Step) if step.known and not (step.source or step.origin)]
    checks = [(id, check.id) for id, check in entries(name, Check) if check.comparison is not None and not check.source]
    assert steps + checks == []


def test_a_taken_value_is_the_value_at_its_origin(name):
    taken = [step for _, step in entries(name, Step) if isinstance(step.origin, Taken) and not step.override]
    assert [step.raw for step in taken] == pytest.approx([step.origin.value.raw for step in taken], nan_ok=True)


def test_no_labels_overlap_or_leave_their_figure(name):
    faults = []
    for id, figure in entries(name, Figure):
        with drawn(figure, "SI") as (drawing, renderer):
            boxes = [(text.get_text(), text_box(text, renderer).padded(-0.5)) for text in drawn_texts(drawing)]
            page = drawing.bbox.padded(1)
        faults += [(id, a, b) for (a, one), (b, other) in itertools.combinations(boxes, 2) if one.overlaps(other)]
        faults += [(id, text) for text, box in boxes if page.count_contains(box.corners()) < 4]
        faults += [(id, text) for text, _ in boxes if re.search(r"[$\\]|\bnan\b|\de[-+]\d", text)]
    assert faults == []
