"""Lays the HTML report out as PDF with WeasyPrint."""

import contextlib
import io
from typing import Any

from ..calc.problems import ReporterError
from ..pipeline.results import Calculation
from ..record.embedding import record_bytes
from ..record.manifest import manifest_of
from .fonts import font_css, font_files, missing_glyphs
from .html import report_html
from .options import ReportOptions

NO_PANGO = """PDF output needs the Pango library, which was not found. Install it:
  Linux:    sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0   (Fedora: sudo dnf install pango)
  macOS:    brew install pango
  Windows:  install MSYS2, then in its shell: pacman -S mingw-w64-x86_64-pango
Without it, 'reporter check' and 'reporter build -o FILE.html' still work."""


def _weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint.text.fonts
            import weasyprint.urls
    except (OSError, ImportError):
        raise ReporterError(NO_PANGO) from None
    return weasyprint


def laid_out(html: str) -> Any:
    """WeasyPrint's pages of a report. Only our fonts and data within the page are fetched: no file, no network."""
    weasyprint = _weasyprint()

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc,name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith("font:"):
                return weasyprint.urls.URLFetcherResponse(url, font_files()[url.removeprefix("font:")].read_bytes())
            return super().fetch(url, headers)

    fetcher, fonts = Fetcher(allowed_protocols={"data"}), weasyprint.text.fonts.FontConfiguration()
    faces = weasyprint.CSS(string=font_css(), font_config=fonts, url_fetcher=fetcher)
    return weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=fonts, stylesheets=[faces])


def report_pdf(calculation: Calculation, options: ReportOptions) -> bytes:
    _weasyprint()
    html = report_html(calculation, options, for_print=True)
    # A font of this computer standing in would make the bytes depend on it, and an empty glyph breaks PDF/A.
    document = laid_out(html.translate(dict.fromkeys(map(ord, missing_glyphs(html)), "\ufffd")))
    return record_bytes(document, calculation, manifest_of(calculation, options.arguments()), options.files())
