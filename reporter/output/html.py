"""The report as one self-contained HTML file, which is also what the PDF is laid out from."""

from functools import cache
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..pipeline.results import Calculation
from .figures import figure_svg
from .report import report_values

TEMPLATES = Path(str(files("reporter.templates")))


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def report_html(calculation: Calculation, *, for_print: bool = False, figures: bool = True) -> str:
    values, pages = report_values(calculation)
    for figure, block in pages.figures if figures else ():
        block.fields["svg"] = Markup(figure_svg(figure, calculation.project.document.units))
    return _environment().get_template("report.html").render(values, for_print=for_print)
