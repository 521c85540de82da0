"""Fingerprints of a PDF's pages: of all that they show, however the file stores it.

Saving the file again with other compression or object numbers keeps them, and so does signing in one of its fields.
"""

import hashlib
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject

_STORAGE = {"/Length", "/Filter", "/DecodeParms", "/Parent", "/P", "/StructParents", "/StructParent"}
# What could change the look of the pages from outside them.
_ACTIVE = ("/OpenAction", "/AA", "/OCProperties", "/Collection")


class _Hasher:
    def __init__(self) -> None:
        self.known: dict[int, bytes] = {}

    def of(self, item: Any) -> bytes:
        if isinstance(item, IndirectObject):
            if item.idnum not in self.known:
                self.known[item.idnum] = b"itself"
                self.known[item.idnum] = self.of(item.get_object())
            return self.known[item.idnum]
        if isinstance(item, dict):
            parts = [b"<<"] + [
                key.encode() + self.of(value) for key, value in sorted(dict.items(item)) if key not in _STORAGE
            ]
            parts += [item.get_data()] if isinstance(item, StreamObject) else []
        elif isinstance(item, list):
            parts = [b"[", *map(self.of, item)]
        elif isinstance(item, int | float):
            parts = [f"{float(item):.5g}".encode()]
        else:
            parts = [item if isinstance(item, bytes) else str(getattr(item, "value", item)).encode(errors="replace")]
        return hashlib.sha256(b"\0".join(parts)).digest()


def _as_seen(annotation: Any) -> Any:
    """A signature field counts by its name and place; what a signer draws in it is covered by the signature."""
    if annotation.get("/Subtype") != "/Widget" or annotation.get("/FT") != "/Sig":
        return annotation
    left, bottom, right, top = annotation["/Rect"]
    if left == right or bottom == top:
        return None
    drawn = "/V" not in annotation and "/AP" in annotation and annotation["/AP"]["/N"].get_data().strip()
    return [annotation.get("/T"), annotation["/Rect"], drawn or b""]


def page_fingerprints(reader: PdfReader) -> list[str]:
    hasher, found = _Hasher(), []
    for page in reader.pages:
        annotations = (_as_seen(annotation.get_object()) for annotation in page.annotations or ())
        shown = {**dict(dict.items(page)), "/Annots": [seen for seen in annotations if seen is not None]}
        found.append(hasher.of(shown).hex())
    return found


def active_content(reader: PdfReader) -> list[str]:
    root: Any = reader.root_object
    inner = [("/Names", "/JavaScript"), ("/AcroForm", "/XFA")]
    return [key for key in _ACTIVE if key in root] + [key for part, key in inner if part in root and key in root[part]]
