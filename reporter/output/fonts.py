"""The fonts that a PDF embeds. They come with matplotlib, so every machine has the same."""

from importlib.util import find_spec
from pathlib import Path

_FACES = (
    ("Reporter Serif", "normal", "normal", "STIXGeneral.ttf"),
    ("Reporter Serif", "normal", "italic", "STIXGeneralItalic.ttf"),
    ("Reporter Serif", "bold", "normal", "STIXGeneralBol.ttf"),
    ("Reporter Serif", "bold", "italic", "STIXGeneralBolIta.ttf"),
    ("Reporter Sans", "normal", "normal", "DejaVuSans.ttf"),
    ("Reporter Sans", "bold", "normal", "DejaVuSans-Bold.ttf"),
)


def font_files() -> dict[str, Path]:
    package = find_spec("matplotlib")
    assert package and package.origin
    return {name: Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / name for *_, name in _FACES}


def font_css() -> str:
    return "".join(
        f'@font-face {{font-family: "{family}"; font-weight: {weight}; font-style: {style}; src: url("font:{name}")}}'
        for family, weight, style, name in _FACES
    )
