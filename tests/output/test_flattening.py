"""WeasyPrint is given symbols as plain runs of text, and frames for figures. The pages must look and read the same."""

import subprocess
import unicodedata
from collections import Counter
from dataclasses import replace
from importlib.resources import files

import pytest
from PIL import Image, ImageChops, ImageFilter

import reporter
from reporter.calc.entries import Figure
from reporter.output import pdf
from reporter.output.figure_files import FigureFiles
from reporter.output.flattening import flattened
from support import needs_pango, pdf_text, poppler, sample


def test_symbols_become_slanted_letters_except_in_bold():
    letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzαβγδεζηθικλμνξπρστυφχψωΓΔΘΛΣΦΨΩ"
    flat = flattened("".join(f"<i>{letter}</i>" for letter in letters))
    assert flat != letters == unicodedata.normalize("NFKC", flat)
    kept = "<b>Stress <i>σ</i><sub>a</sub></b><th><i>d</i></th><i>computed</i>"
    assert flattened(kept) == kept


def test_a_subscript_or_exponent_keeps_its_markup_unless_the_small_font_has_all_of_it():
    assert "<" not in flattened("<i>K</i><sub>Hβ,2</sub><sup>0.5</sup>")
    kept = '<sub>Ω</sub><sup>−1</sup><sub>a&amp;b</sub><sup class="high">2</sup>'
    assert flattened(kept) == kept


def picture(html, path, **options):
    style = (files("reporter.templates") / "report.css").read_text(encoding="utf-8")
    pdf.laid_out(f"<style>{style} @page {{size: 150mm 90mm}}</style>{html}", **options).write_pdf(path)
    subprocess.run([poppler("pdftoppm"), "-gray", "-r", "300", "-singlefile", path, path.with_suffix("")], check=True)
    return Image.open(path.with_suffix(".pgm")).point(lambda level: 255 * (level < 128))


def assert_alike(first, second):
    """No ink of one lies more than a dot from ink of the other."""
    assert first.getbbox()
    for one, other in ((first, second), (second, first)):
        assert ImageChops.subtract(one, other.filter(ImageFilter.MaxFilter(3))).getbbox() is None


@needs_pango
def test_the_small_letters_stand_where_the_styles_put_subscripts_and_exponents(tmp_path):
    html = "<p>K<sub>Hβ,2</sub> = d<sup>3</sup>\u00a0+ b<sub>eq</sub><sup>0.5</sup> mm</p>"
    assert_alike(picture(html, tmp_path / "flat.pdf", flat=True), picture(html, tmp_path / "boxes.pdf"))


@needs_pango
def test_a_figure_fills_its_frame_also_on_a_narrower_page(tmp_path):
    html = '<figure><img class="drawn" src="{}:0"></figure>'
    with FigureFiles([Figure("", lambda canvas: canvas.axes("x", "y").plot([0, 1]), 40, False)], "SI") as figures:
        assert_alike(*(picture(html.format(by), tmp_path / f"{by}.pdf", figures=figures) for by in ("frame", "figure")))


@needs_pango
def test_a_record_reads_the_same_as_without_the_flattening(tmp_path, monkeypatch, caplog):
    def letters():
        reporter.render(sample("countershaft"), tmp_path / "report.pdf", engine="weasyprint")
        return Counter("".join(pdf_text(tmp_path / "report.pdf").split()).replace(".", ""))

    flat = letters()
    assert "notdef" not in caplog.text
    monkeypatch.setattr(pdf, "flattened", str)
    assert flat == letters()


@needs_pango
def test_a_fault_in_a_figure_is_reported_and_does_not_leave_a_gap(tmp_path):
    broken = replace(sample("countershaft"), overview=(Figure("Broken", lambda canvas: {}["size"], 40, False),))
    with pytest.raises(KeyError, match="size"):
        reporter.render(broken, tmp_path / "report.pdf", engine="weasyprint")
    assert not (tmp_path / "report.pdf").exists()
