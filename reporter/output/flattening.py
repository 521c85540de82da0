"""Symbols as plain runs of text, for WeasyPrint, whose time follows the number of boxes.

Each italic symbol, subscript and exponent would make three. Italics become the slanted letters of the upright font. The
others become letters of a small font that is made from it, at their own codes within the two planes that Unicode leaves
for private use. The record maps all of them back to the plain letters (see `record/embedding.py`), so that its text is
searched and copied as it reads.
"""

import io
import re
import string
import unicodedata
from functools import cache

from ..fonts import font_files

FAMILY = "Reporter Small"
_SLANTED = [*range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D715)]
_BY_PLAIN = {
    unicodedata.normalize("NFKC", chr(code)): chr(code) for code in _SLANTED if unicodedata.name(chr(code), "")
}
_BY_PLAIN |= {"h": "\u210e", "Θ": "\U0001d6e9", "′": "′"}

_SMALL = string.ascii_letters + string.digits + ",./αβγδεθλμνρστφψω"
_SIZE = 0.72  # this and the rises, in the small letters' own size, are those of report.css
_PLANES = {"sub": (0xF0000, -0.28), "sup": (0x100000, 0.55)}
_LETTERS = {"i": _BY_PLAIN} | {
    tag: {letter: chr(plane + ord(letter)) for letter in _SMALL} for tag, (plane, _) in _PLANES.items()
}
# The bold and the sans-serif fonts have no such letters, so what is set in them stays as it is.
_SYMBOL = re.compile(
    r'<(b|th|h\d)\b.*?</\1>|<p class="caption.*?</p>|<(?P<tag>i(?=>[^<]{1,2}<)|sub|sup)>(?P<text>[^<]+)</(?P=tag)>',
    re.DOTALL,
)


def flattened(html: str) -> str:
    def flat(found: re.Match[str]) -> str:
        letters = _LETTERS.get(found["tag"], {})
        known = found["text"] and set(found["text"]) <= letters.keys()
        return "".join(letters[each] for each in found["text"]) if known else found[0]

    return _SYMBOL.sub(flat, html)


@cache
def small_font() -> bytes:
    """The letters of the upright font, made smaller, and lowered or raised."""
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.transformPen import TransformPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen
    from fontTools.ttLib import TTFont

    upright = TTFont(font_files()["STIXGeneral.ttf"], lazy=True)
    names, outlines, em = upright.getBestCmap(), upright.getGlyphSet(), upright["head"].unitsPerEm
    glyphs, metrics, codes = {".notdef": TTGlyphPen(None).glyph()}, {".notdef": (0, 0)}, {}
    shapes = {
        plane + ord(letter): (ord(letter), _SIZE, _SIZE * rise) for plane, rise in _PLANES.values() for letter in _SMALL
    }
    # Pango sets a space in the font of the letter before it.
    shapes |= {code: (code, 1, 0) for code in names if unicodedata.category(chr(code)) == "Zs"}
    for code, (model, size, rise) in shapes.items():
        outline, pen, name = outlines[names[model]], TTGlyphPen(None), f"u{code:04X}"
        outline.draw(TransformPen(pen, (size, 0, 0, size, 0, rise * em)))
        glyphs[name], codes[code] = pen.glyph(), name
        metrics[name] = round(size * outline.width), round(size * outline.lsb)
    font = FontBuilder(em)
    font.updateHead(created=upright["head"].created, modified=upright["head"].modified)  # not the clock's
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap(codes)
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics(metrics)
    font.setupHorizontalHeader(ascent=upright["hhea"].ascent, descent=upright["hhea"].descent)
    font.setupNameTable({"familyName": FAMILY, "styleName": "Regular", "copyright": upright["name"].getDebugName(0)})
    font.setupOS2(fsType=0)
    font.setupPost(keepGlyphNames=False)
    font.save(saved := io.BytesIO())
    return saved.getvalue()
