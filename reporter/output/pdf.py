"""The report as a PDF record, laid out by WeasyPrint or by Typst."""

import contextlib
import io
import logging
from dataclasses import replace
from functools import cache
from typing import Any

from markupsafe import Markup

from ..calc.problems import ReporterError
from ..calc.symbols import plain
from ..fonts import Fonts
from ..garbage_collector import collecting_seldom
from ..pipeline.progress import showing_progress
from ..pipeline.results import Calculation
from ..record.embedding import record_bytes
from ..record.manifest import manifest_of
from .figure_files import FigureFiles
from .flattening import FAMILY, flattened, small_font
from .html import filled_template, in_its_decimal_mark
from .options import Engine, ReportOptions
from .report import report_values
from .typst_pdf import typeset

NO_PANGO = """WeasyPrint needs the Pango library, which was not found. Use --engine typst, or install it:
  Linux:    sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0   (Fedora: sudo dnf install pango)
  macOS:    brew install pango
  Windows:  install MSYS2, then in its shell: pacman -S mingw-w64-x86_64-pango"""


@cache
def _imported_weasyprint() -> Any:
    """None without Pango. It is tried once, since a failed import leaves half of the package behind."""
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint.text.fonts
            import weasyprint.urls
    except (OSError, ImportError, KeyError):
        return None
    return weasyprint


def _weasyprint() -> Any:
    if (weasyprint := _imported_weasyprint()) is None:
        raise ReporterError(NO_PANGO)
    return weasyprint


def laid_out(html: str, figures: FigureFiles | None = None, fonts: Fonts | None = None, flat: bool = False) -> Any:
    """WeasyPrint's pages. Only our fonts and figures, and data within the page, are fetched: no file, no network.

    `flat` is quicker, and is for a record in our own styles.
    """
    weasyprint, fonts = _weasyprint(), fonts or Fonts()
    printable, font_files, font_css, text = fonts.printable, fonts.files, fonts.css, fonts.printable(html)
    if flat:
        font_files, text = font_files | {"small.ttf": small_font()}, flattened(text)
        font_css += f'@font-face {{font-family: "{FAMILY}"; src: url("font:small.ttf")}}'

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc,name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            kind, _, name = url.partition(":")
            if kind == "font":
                return weasyprint.urls.URLFetcherResponse(url, font_files[name])
            if kind in ("figure", "frame") and figures:
                svg = printable(figures[int(name)]) if kind == "figure" else figures.frame(int(name), f"figure:{name}")
                return weasyprint.urls.URLFetcherResponse(url, svg.encode(), {"Content-Type": "image/svg+xml"})
            return super().fetch(url, headers)

    fetcher, loaded = Fetcher(allowed_protocols={"data"}), weasyprint.text.fonts.FontConfiguration()
    faces = weasyprint.CSS(string=font_css, font_config=loaded, url_fetcher=fetcher)
    pages = weasyprint.HTML(string=text, url_fetcher=fetcher).render(font_config=loaded, stylesheets=[faces])
    if figures:
        figures.wait()
    return pages


def chosen_engine(wanted: Engine | None) -> Engine:
    """WeasyPrint unless another is asked for, or this computer cannot run it."""
    if wanted:
        return wanted
    try:
        _weasyprint()
    except ReporterError:
        logging.getLogger("reporter").warning("The Pango library was not found, so the PDF is drawn by Typst.")
        return "typst"
    return "weasyprint"


@collecting_seldom(every=5_000_000)  # the pages stay in use to the end
def report_pdf(calculation: Calculation, options: ReportOptions) -> bytes:
    project = calculation.project
    values, pages = report_values(calculation, options, linked=False)
    in_print = in_its_decimal_mark(calculation)
    wanted, drawn = options.engine or project.document.engine, [figure for figure, _ in pages.figures]
    with FigureFiles(drawn, project.document.units, in_print, idle=wanted == "typst") as figures:
        engine = chosen_engine(wanted)
        # A figure that lacks a value shrinks to a line, so its size is sure only in a complete calculation.
        sized = engine == "weasyprint" and all(check.verdict != "incomplete" for check in calculation.checks)
        for index, (figure, block) in enumerate(pages.figures):
            address = f"{'frame' if sized else 'figure'}:{index}"
            block.fields["svg"] = Markup('<img class="drawn" src="{}" alt="{}">').format(address, plain(figure.caption))
        html = in_print(filled_template(values, options, for_print=True))
        if engine == "typst" and options.template_files:
            logging.getLogger("reporter").warning("Typst prints the text of a house template, but not its styles.")
        with showing_progress("Laying out the pages"):
            document = (
                typeset(html, values["paper"], project.document.date, figures, project.fonts)
                if engine == "typst"
                else laid_out(html, figures, project.fonts, flat=not options.template_files)
            )
    if engine != (project.document.engine or "weasyprint"):  # so that the record can be built again anywhere
        options = replace(options, engine=engine)
    with showing_progress("Writing the record"):
        return record_bytes(
            document, calculation, manifest_of(calculation, options.arguments(), engine), options.files()
        )


def plain_pdf(html: str) -> bytes:
    """Pages that are no record, such as the validation report."""
    if chosen_engine(None) == "typst":
        return typeset(html, "A4", None, None, Fonts())
    content: bytes = laid_out(html).write_pdf(pdf_variant="pdf/a-3u")
    return content
