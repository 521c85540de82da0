"""Who signed a record, whether each signature is intact, and whether it is trusted. No network is used."""

import datetime
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from .keys import name_on
from .reading import Record

_USAGE = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"}, match_all_key_usages=False)


@dataclass(frozen=True)
class Signature:
    role: str
    signer: str
    intact: bool
    trusted: bool = False
    why_not: str = ""
    time: datetime.datetime | None = None
    time_stamp: str = "none"  # or "untrusted", or "trusted"


def _status(embedded: Any, roots: Sequence[Any], moment: datetime.datetime | None = None) -> Any:
    def context() -> ValidationContext:
        return ValidationContext(trust_roots=list(roots), moment=moment, allow_fetching=False)

    return validate_pdf_signature(embedded, context(), context(), key_usage_settings=_USAGE)


def _examine(embedded: Any, roots: Sequence[Any]) -> Signature:
    status = _status(embedded, roots)
    stamp, certificate = status.timestamp_validity, status.signing_cert
    if stamp and roots:  # a trusted stamp proves when it was signed, so the certificates need only have been valid then
        then = _status(embedded, roots, stamp.timestamp)
        status = then if then.timestamp_validity.trusted else status
    level = status.modification_level
    unchanged = level is not None and level <= ModificationLevel.FORM_FILLING and status.docmdp_ok is not False
    intact = bool(status.intact and status.valid and unchanged and (not stamp or (stamp.intact and stamp.valid)))
    stamped = "none" if not stamp else "trusted" if status.timestamp_validity.trusted else "untrusted"
    if not intact:
        why_not = "the file was changed after signing"
    elif status.trusted:
        why_not = ""
    elif certificate.not_valid_after < datetime.datetime.now(datetime.UTC) and stamped != "trusted":
        why_not = (
            f"its certificate expired on {certificate.not_valid_after:%Y-%m-%d}, and no trusted time stamp dates it"
        )
    else:
        why_not = "its certificate does not lead to a --trust root" if roots else "no --trust root was given"
    time = stamp.timestamp if stamp else status.signer_reported_dt
    return Signature(embedded.field_name, name_on(certificate), intact, not why_not, why_not, time, stamped)


def _signed_fields(record: Record) -> list[str]:
    """As the pages show them, so that a signature that cannot be parsed is reported and not overlooked."""
    widgets = (annotation.get_object() for page in record.reader.pages for annotation in page.annotations or ())
    return [str(widget.get("/T")) for widget in widgets if widget.get("/FT") == "/Sig" and "/V" in widget]


def signatures(record: Record, roots: Sequence[Any] = ()) -> Iterator[Signature]:
    try:
        embedded = PdfFileReader(io.BytesIO(record.content)).embedded_regular_signatures
    except Exception:  # pyHanko may fail in any way on a file that was tampered with
        embedded = []
    examined = set()
    for signature in embedded:
        try:
            yield _examine(signature, roots)
            examined.add(signature.field_name)
        except Exception:
            continue
    for role in dict.fromkeys([*_signed_fields(record), *(signature.field_name for signature in embedded)]):
        if role not in examined:
            yield Signature(role, "an unknown signer", False, why_not="it cannot be read")
