"""The standard report is short, and every result in it can still be traced."""

import html
import re

import pytest

from reporter.calc.symbols import in_a_sentence
from reporter.output.html import report_html
from reporter.output.options import ReportOptions
from reporter.output.wording import for_the_record
from support import SAMPLES, calculate, sample, sample_text

BEARING = {"type": "rolling_bearing", "designation": "6207", "radial_load": "1 kN", "speed": "500 rpm", "life": "900 h"}


def text_of(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup.partition("</style>")[2])).split())


def chapters(markup):
    return re.findall(r'<h1 id="chapter-\d+">\d+&ensp;(.*?)</h1>', markup)


def test_like_elements_share_the_chapter_of_the_one_that_governs():
    project = {"a": BEARING, "b": BEARING | {"radial_load": "3 kN"}, "c": BEARING | {"axial_load": "900 N"}}
    markup = report_html(calculate(project), figures=False)
    assert chapters(markup) == ["Rolling bearing: b and 2 others"]
    assert "Steps that differ for c" in markup  # only it has a thrust that counts
    # (25.5 kN / 1 kN)³ million turns at 500 rpm
    assert "Basic rating life L 10h 20471 h 552712.5 h" in text_of(markup)
    assert len(chapters(report_html(calculate(project), ReportOptions("full"), figures=False))) == 3


def test_what_fails_or_has_an_override_keeps_its_own_chapter():
    failing, overridden = {"radial_load": "20 kN"}, {"overrides": {"P": {"value": "2 kN", "reason": "Measured"}}}
    project = {"a": BEARING | failing, "b": BEARING | {"radial_load": "19 kN"}, "c": BEARING | overridden, "d": BEARING}
    names = [title.partition(": ")[2] for title in chapters(report_html(calculate(project), figures=False))]
    assert names == ["a and d", "b", "c"]


def test_a_motor_has_no_chapter_and_an_element_may_have_a_title():
    markup = report_html(calculate(sample_text("reducer"), {"input.title": "Input <shaft>"}), figures=False)
    assert chapters(markup)[0] == "Input &lt;shaft&gt;: input"
    assert "Motor: motor" in markup.partition('<h1 id="machine">')[2].partition("<h1")[0]


@pytest.mark.parametrize("name", SAMPLES)
def test_every_step_that_is_referred_to_is_printed_once(name):
    markup = report_html(sample(name), figures=False)
    printed = re.findall(r' id="step-([^"]*)"', markup)
    assert len(printed) == len(set(printed))
    assert set(re.findall(r'href="#step-([^"]*)"', markup)) <= set(printed)
    assert not re.search(r"\bGive '", text_of(markup)) or sample(name).verdict != "pass"


@pytest.mark.parametrize(
    ("said", "kept"),
    [
        ("The fillet is not known. Give 'max_fillet' in b.", "The fillet is not known."),
        ("The fillet is not known; give 'max_fillet'.", "The fillet is not known."),
        ("The fillet is not known, so give 'max_fillet'. It may touch.", "The fillet is not known. It may touch."),
        ("Stated loads are nominal. Settling counts.", "Stated loads are nominal. Settling counts."),
    ],
)
def test_instructions_to_the_author_stay_out_of_the_record(said, kept):
    assert for_the_record(said) == kept


def test_a_title_within_a_sentence_keeps_the_capital_of_a_name_or_an_abbreviation():
    titles = ("Bending stress", "Poisson's ratio", "FZG stage")
    assert list(map(in_a_sentence, titles)) == ["bending stress", "Poisson's ratio", "FZG stage"]


def test_a_line_does_not_break_between_a_brace_and_its_unit():
    markup = report_html(sample("countershaft"), figures=False)
    assert markup.count('<span class="whole">}<sub>') == markup.count("}<sub>") > 0


def test_decimal_commas_are_printed_on_request_but_not_in_names_or_references():
    text = text_of(report_html(calculate(sample_text("reducer"), {"document.print_decimal": "comma"})))
    assert all(found in text for found in ("71,95 N·m", "max(1,6; 1,25)", "class 10.9", "step 3.3"))
    assert re.findall(r"\d\.\d+ (?:mm|MPa|N|kW|h)\b", text) == [
        "7.5 kW"
    ]  # the user's own words, in the table of revisions


def test_a_load_case_prints_rounded_and_a_long_name_follows_its_table():
    cases = f"name;share (%);b.radial_load (kN)\na;49,5;1,1400000000000001\n{'long ' * 400};50,5;2,5\n"
    project = {"document": {"decimal": "comma"}, "duty": {"cases": "c.csv"}, "elements": {"b": BEARING}}
    markup = report_html(calculate(project, files={"c.csv": cases}), figures=False)
    assert "a 49.5 % 1.14 kN" in text_of(markup)
    assert max(len(cell) for cell in re.findall(r"<td[^>]*>([^<]*)", markup)) < 700
    assert f"Note 1: {'long ' * 399}" in markup


def test_unconfirmed_data_behind_a_governing_check_shows_in_the_summary():
    summary = report_html(sample("reducer"), figures=False).partition('id="basis"')[0]
    assert "Clearance holes" in summary.partition("<h2>Unconfirmed data</h2>")[2]
