"""Symbols are written in ASCII (`sigma'_a`, `S_H_P`), as an override names them, and printed with Greek letters."""

import re
from functools import lru_cache

_LOWER = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
_LOWER += " varsigma sigma tau upsilon phi chi psi omega"
_GREEK = {name: chr(0x3B1 + i) for i, name in enumerate(_LOWER.split())}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
# Not within a word: `S_nut` has no ν, while `K_Hbeta` has a β. A difference is one word: `Deltatheta`, `Deltax`.
_NAMES = re.compile(f"(?:(?<![a-z])|(?<=Delta))(?:{'|'.join(_GREEK)})(?![a-z])|(?<![a-z])Delta")

# The loader refuses these control characters in a project, so a user's text is never taken for a symbol.
_OPEN, _CLOSE = "\x02", "\x03"
MARKED = re.compile(f"{_OPEN}(.*?){_CLOSE}")


@lru_cache(maxsize=4096)
def split(symbol: str) -> tuple[str, str]:
    """The printed letter and subscript: `sigma'_a_P` gives σ′ and a,P."""
    greek = _NAMES.sub(lambda name: _GREEK[name[0]], symbol).replace("'", "′")
    base, _, below = greek.partition("_")
    return base, below.replace("_", ",")


def suffixed(symbol: str, suffix: str) -> str:
    return f"{symbol}_{suffix}" if symbol and suffix else symbol


def sym(symbol: str) -> str:
    """A symbol inside a sentence, typeset like those in formulas: f"so {sym('K_B')} is 1"."""
    return f"{_OPEN}{symbol}{_CLOSE}"


def plain(text: str) -> str:
    """A sentence for the terminal or JSON, its symbols as they are written in a project."""
    return MARKED.sub(r"\1", text).replace("\u00a0", " ")


def in_a_sentence(title: str) -> str:
    """Without its first capital, unless that belongs to an abbreviation or to a name such as Poisson's."""
    return title if title[1:2].isupper() or re.match(r"\w+'s\b", title) else title[:1].lower() + title[1:]
