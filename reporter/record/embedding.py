"""Makes laid-out pages a record: PDF/A-3 with its inputs, results and manifest attached, and fields to sign in."""

import io
import json
import os
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import PurePosixPath
from typing import Any

import pydyf
from pypdf import PdfReader

from ..pipeline.as_json import results_json
from ..pipeline.results import Calculation
from ..version import FORMAT
from .appending import Revision
from .manifest import MANIFEST, RESULTS, Manifest, digest, input_files
from .pages import page_fingerprints

_TYPES = {
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".csv": "text/csv",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".pdf": "application/pdf",
}
_POINTS = 0.75  # of a CSS pixel


def _attachment_names(paths: Sequence[str]) -> dict[str, str]:
    """A PDF has no folders, so each file goes by its own name, numbered where two would share one."""
    names: dict[str, str] = {}
    for number, path in enumerate(paths, 1):
        name = PurePosixPath(path).name
        while name in (MANIFEST, RESULTS, *names.values()):
            name = f"{number}-{name}"
        names[path] = name
    return names


def _attach(pdf: Any, files: Mapping[str, tuple[bytes, str]], date: str) -> None:
    tree, specs = pydyf.Array(), pydyf.Array()
    for name, (content, relationship) in sorted(files.items()):
        kind = _TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
        head = {
            "Type": "/EmbeddedFile",
            "Subtype": "/" + kind.replace("/", "#2F"),
            "Params": pydyf.Dictionary({"Size": len(content), "ModDate": pydyf.String(date)}),
        }
        # The manifest stays uncompressed, so that the pages' fingerprints can be written into it afterwards.
        stream = pydyf.Stream([content], head, compress=name != MANIFEST)
        pdf.add_object(stream)
        spec = pydyf.Dictionary(
            {
                "Type": "/Filespec",
                "F": pydyf.String(name),
                "UF": pydyf.String(name),
                "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
                "AFRelationship": f"/{relationship}",
            }
        )
        pdf.add_object(spec)
        tree.extend([pydyf.String(name), spec.reference])
        specs.append(spec.reference)
    embedded = pydyf.Dictionary({"Names": tree})
    pdf.add_object(embedded)
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = embedded.reference
    pdf.catalog["AF"] = specs


def field_name(role: str) -> str:
    """A point would make it a field within another."""
    return role.replace(".", "_")


Boxes = Mapping[str, tuple[Any, list[int]]]  # the page and rectangle of the elements `signature-N` of the template


def _pages(pdf: Any) -> list[Any]:
    return [item for item in pdf.objects if isinstance(item, dict) and item.get("Type") == "/Page"]


def _target(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _laid_out_boxes(pdf: Any, document: Any) -> Boxes:
    boxes = {}
    for laid_out, page in zip(document.pages, _pages(pdf), strict=True):
        for name, box in laid_out.anchors.items():
            if name.startswith("signature-"):
                left, right = (round(x * _POINTS) for x in box[::2])
                top, bottom = (round((laid_out.height - y) * _POINTS) for y in box[1::2])
                boxes[name] = page, [left, bottom, right, top]
    return boxes


def _give_pages_their_own_resources(pdf: Any) -> None:
    """WeasyPrint lets every page name the drawings of all pages. Checking a signature follows each such name from each
    page, which takes minutes for a long report."""
    for page in _pages(pdf):
        contents = _target(pdf, page["Contents"])
        written = (each if isinstance(each, bytes) else str(each).encode() for each in contents.stream)
        named = {name.decode() for name in re.findall(rb"/(\w+)", b" ".join(written))}
        own = pydyf.Dictionary(_target(pdf, page["Resources"]))
        for kind in ("XObject", "Pattern"):
            own[kind] = pydyf.Dictionary({name: each for name, each in own[kind].items() if name in named})
        pdf.add_object(own)
        page["Resources"] = own.reference


def _read_flattened_letters_as_plain(pdf: Any) -> None:
    """In each font's table of what its glyphs mean; see `output/flattening.py`."""

    def plain(found: re.Match[bytes]) -> bytes:
        letter = bytes.fromhex(found[0].decode()).decode("utf-16-be")
        is_small = unicodedata.category(letter) == "Co"
        letter = chr(ord(letter) & 0xFFFF) if is_small else unicodedata.normalize("NFKC", letter)
        return letter.encode("utf-16-be").hex().encode()

    for font in (item for item in pdf.objects if isinstance(item, dict) and "ToUnicode" in item):
        table = _target(pdf, font["ToUnicode"])
        table.stream = [
            re.sub(rb"(?<=> <)((?:d835|db80|dbc0)d[c-f]..|210e)(?=>)", plain, line) for line in table.stream
        ]


def _add_signature_fields(pdf: Any, boxes: Boxes, roles: Sequence[str]) -> None:
    """PDF/A asks for an appearance even while a field is empty."""
    fields = pydyf.Array()
    for number, role in enumerate(roles, 1):
        if f"signature-{number}" not in boxes:
            continue
        page, (left, bottom, right, top) = boxes[f"signature-{number}"]
        extent = pydyf.Array([0, 0, right - left, top - bottom])
        blank = pydyf.Stream([], {"Type": "/XObject", "Subtype": "/Form", "BBox": extent})
        pdf.add_object(blank)
        field = pydyf.Dictionary(
            {
                "Type": "/Annot",
                "Subtype": "/Widget",
                "FT": "/Sig",
                "F": 4,
                "T": pydyf.String(field_name(role)),
                "Rect": pydyf.Array([left, bottom, right, top]),
                "P": page.reference,
                "AP": pydyf.Dictionary({"N": blank.reference}),
            }
        )
        pdf.add_object(field)
        page.setdefault("Annots", pydyf.Array()).append(field.reference)
        fields.append(field.reference)
    if fields:
        form = pydyf.Dictionary({"Fields": fields, "SigFlags": 3})
        pdf.add_object(form)
        pdf.catalog["AcroForm"] = form.reference


@contextmanager
def _clock_stopped() -> Iterator[None]:
    """fontTools stamps the fonts it cuts down with the time, unless this variable gives it one."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        os.environ.update({} if before is None else {"SOURCE_DATE_EPOCH": before})


def record_bytes(document: Any, calculation: Calculation, manifest: Manifest, extras: Mapping[str, bytes]) -> bytes:
    """`document` is WeasyPrint's, or a finished PDF; `extras` are the files that shaped only the report."""
    files, results = {**input_files(calculation), **extras}, results_json(calculation).encode()
    names, heading = _attachment_names(list(files)), calculation.project.document
    roles = [entry.role for entry in heading.sign_off]

    def manifest_json(pages: list[str]) -> bytes:
        content = {"format": FORMAT, "program": "Reporter", "fingerprint": manifest.short, "inputs": manifest.inputs}
        content |= asdict(manifest) | {"attachments": names, "results": digest(results), "roles": roles, "pages": pages}
        return json.dumps(
            content | {"extras": {path: digest(data) for path, data in extras.items()}}, indent=1
        ).encode()

    revision = Revision(document) if isinstance(document, bytes) else None
    unsealed = manifest_json(["0" * 64] * len((revision.reader if revision else document).pages))
    attachments = {names[path]: (data, "Supplement" if path in extras else "Source") for path, data in files.items()}
    attachments |= {RESULTS: (results, "Data"), MANIFEST: (unsealed, "Supplement")}

    def complete(pdf: Any, boxes: Boxes) -> None:
        _attach(pdf, attachments, f"D:{heading.date:%Y%m%d}000000Z" if heading.date else "D:19700101000000Z")
        _add_signature_fields(pdf, boxes, roles)

    def finish(_: Any, pdf: Any) -> None:
        _give_pages_their_own_resources(pdf)
        _read_flattened_letters_as_plain(pdf)
        complete(pdf, _laid_out_boxes(pdf, document))
        for item in pdf.objects:
            getattr(item, "extra", {}).pop("Interpolate", None)  # PDF/A forbids the smoothing of images

    if revision:
        complete(revision, revision.take_boxes())
        content = revision.content()
    else:
        with _clock_stopped():
            content = document.write_pdf(pdf_variant="pdf/a-3u", finisher=finish)
    return content.replace(unsealed, manifest_json(page_fingerprints(PdfReader(io.BytesIO(content)))))
