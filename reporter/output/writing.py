"""Writes files whole or not at all."""

import os
import secrets
import shutil
from pathlib import Path

from ..calc.problems import ReporterError
from ..pipeline.results import Calculation

SUFFIXES = (".pdf", ".html", ".json")


def write_atomically(path: Path, content: bytes) -> None:
    target = path.resolve()
    draft = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        if target.exists() and not target.is_file():
            raise ReporterError(f"{path}: this is not a file. Name a file to write.")
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        message = (
            f"{path}: cannot be written ({error.strerror}). Close it if a viewer has it open, or name another file."
        )
        raise ReporterError(message) from None


def require_known_suffix(path: Path, suffixes: tuple[str, ...] = SUFFIXES) -> None:
    if path.suffix.lower() not in suffixes:
        raise ReporterError(f"{path}: expected a name that ends in {', '.join(suffixes)}.")


def write_report(calculation: Calculation, path: Path) -> None:
    """Each writer is imported only when it is needed: matplotlib and WeasyPrint take longer than a calculation."""
    require_known_suffix(path)
    if path.suffix.lower() == ".pdf":
        from .pdf import report_pdf

        content = report_pdf(calculation)
    elif path.suffix.lower() == ".html":
        from .html import report_html

        content = report_html(calculation).encode()
    else:
        from .data import results_json

        content = results_json(calculation).encode()
    write_atomically(path, content)
