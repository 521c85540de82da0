"""The whole report as the values that templates/report.html prints."""

from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from ..calc.entries import Order, Step, walk
from ..calc.inputs import Input
from ..calc.numbers import show
from ..pipeline.results import Calculation, ElementResult
from ..record.manifest import manifest_of
from .blocks import Block, Cell, Rating, table
from .chapters import chapter
from .formulas import prose, symbol_html
from .grids import cited_rows
from .inputs import input_place, input_text, place_text
from .pages import Pages, Writer
from .wording import check_text, count_text, findings, values_text

FIRST_ELEMENT_CHAPTER = 4  # after the summary, the basis and the machine


def _overrides(pages: Pages) -> Iterator[list[Cell]]:
    project = pages.calculation.project
    for result in pages.calculation.elements.values():
        for step in walk(result.entries):
            if isinstance(step, Step) and step.override:
                number, system = pages.numbers.get(id(step), ""), project.document.units
                yield [
                    result.id,
                    Markup('<a href="#step-{0}">{0}</a> {1} {2}').format(
                        number, prose(step.title), symbol_html(step.symbol)
                    ),
                    show(step.override.computed, step.unit, system).replace("?", "none"),
                    show(step.raw, step.unit, system),
                    f"{step.override.reason} ({place_text(step.override.place, project.name)})",
                ]


def _defaults(result: ElementResult, calculation: Calculation) -> list[str]:
    return [
        f"{leaf.title}: {input_text(leaf, calculation.project.document.units)}"
        for leaf in result.inputs
        if not input_place(leaf, result.written).line and not (isinstance(leaf.value, Input) and not leaf.value.known)
    ]


def _gathered(pairs: Iterator[tuple[str, str]]) -> list[tuple[str, Markup]]:
    """Each text once, with all the elements that it holds for."""
    owners: dict[str, list[str]] = {}
    for element, text in pairs:
        owners.setdefault(text, []).append(element)
    texts: dict[str, list[str]] = {}
    for text, elements in owners.items():
        texts.setdefault(", ".join(dict.fromkeys(elements)), []).append(text)
    return [(elements, prose(" ".join(found))) for elements, found in texts.items()]


def _load_cases(calculation: Calculation) -> Block | None:
    cases = calculation.project.cases
    paths = list(dict.fromkeys(path for case in cases for path, value in case.changes.items() if value is not None))
    system = calculation.project.document.units
    rows: list[list[Cell]] = [
        [case.name, show(case.share.raw, case.share.unit, system), *(str(case.changes.get(p) or "–") for p in paths)]
        for case in cases
    ]
    return (
        table("", ["Load case", "Share of the time", *paths], rows, [False] + [True] * (len(paths) + 1))
        if cases
        else None
    )


def _summary(pages: Pages) -> Iterator[dict[str, Any]]:
    for result in pages.calculation.ranked:
        check = result.governing
        yield {
            "chapter": pages.chapters[result.id],
            "id": result.id,
            "title": result.element.type_title,
            "check": prose(check_text(check)) if check else "Brings loads only",
            "numbers": values_text(check, pages.calculation.project.document.units) if check else "",
            "rating": Rating.of(check),
        }


def report_values(calculation: Calculation) -> tuple[dict[str, Any], Pages]:
    """The template's variables, and the pages whose figures are still to be drawn."""
    pages, results = Pages(calculation), list(calculation.elements.values())
    for number, result in enumerate(results, FIRST_ELEMENT_CHAPTER):
        pages.number(result.id, number, result.entries)
    overview = list(Writer(pages, None).blocks(calculation.overview))
    chapters = [chapter(pages, result) for result in results]
    citations = pages.citations

    def notes(kind: str) -> list[tuple[str, Markup]]:
        return _gathered((result.id, note.text) for result in results for note in result.notes if note.kind == kind)

    tables = [
        {
            "number": f"T{i}",
            "data": cited.data,
            "mark": citations.mark(cited.data.source),
            "rows": cited_rows(cited, rows),
        }
        for i, (cited, rows) in enumerate(citations.tables.values(), 1)
    ]
    values = {
        "document": calculation.project.document,
        "rating": Rating(calculation.verdict),
        "counts": count_text(calculation),
        "summary": list(_summary(pages)),
        "findings": [(id, prose(check_text(c)), prose(text), Rating.of(c)) for id, c, text in findings(calculation)],
        "overrides": list(_overrides(pages)),
        "warnings": [("document", prose(text)) for text in calculation.project.warnings] + notes("warning"),
        "not_checked": notes("not checked"),
        "defaults": _gathered((r.id, "; ".join(found) + ".") for r in results if (found := _defaults(r, calculation))),
        "load_cases": _load_cases(calculation),
        "parts": [(r.id, e.count, e.designation) for r in results for e in walk(r.entries) if isinstance(e, Order)],
        "overview": overview,
        "chapters": chapters,
        "last_chapter": FIRST_ELEMENT_CHAPTER + len(results),
        "methods": [(method, citations.mark(method.source)) for method in citations.methods],
        "tables": tables,
        "works": list(citations.works),
        "manifest": manifest_of(calculation),
    }
    return values, pages
