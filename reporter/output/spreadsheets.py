"""The checks and the parts list as CSV."""

import csv
import io
import re
from collections.abc import Iterable

from ..calc.symbols import plain
from ..pipeline.results import Calculation
from .wording import values_text


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    """With the byte-order mark that Excel needs. A text that a spreadsheet would run as a formula is kept as text."""

    def cell(value: object) -> object:
        risky = isinstance(value, str) and re.match(r"\s*[=+\-@]|[\t\r]", value)
        return f"'{value}" if risky and not re.fullmatch(r"[-+][\d.]+( [\w·/%°]+)?", str(value)) else value

    text = io.StringIO()
    csv.writer(text).writerows(map(cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def checks_csv(calculation: Calculation) -> bytes:
    head = ["element", "type", "check", "title", "load case", "values", "utilisation", "verdict", "missing"]
    system = calculation.project.document.units
    rows = (
        (
            *(id, result.element.type_name, check.id, plain(check.full_title), check.case or result.case),
            *(plain(values_text(check, system)), check.utilisation, check.verdict, plain(check.missing)),
        )
        for id, result in calculation.elements.items()
        for check in result.checks
    )
    return csv_bytes([head, *rows])


def parts_csv(calculation: Calculation) -> bytes:
    return csv_bytes([("element", "count", "designation"), *calculation.parts])
