"""`reporter sign`, `verify`, `extract` and `diff`. Their libraries are imported only when one of them runs."""

import getpass
import json
import os
import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..calc.problems import ReporterError
from ..output.changes import HEAD, change_row, change_tables
from ..output.terminal import print_line, print_table
from ..version import VERSION
from .app import Allow, AsJson, app

if TYPE_CHECKING:
    from ..record.reading import Record
    from ..record.verifying import Verification

PASSPHRASE = "REPORTER_PASSPHRASE"
ORIGIN = "Only a trusted signature proves origin: anyone can make a record that agrees with itself."

Report = Annotated[Path, typer.Argument(metavar="REPORT.pdf")]


def _passphrase() -> str:
    if PASSPHRASE in os.environ:
        return os.environ[PASSPHRASE]
    if not sys.stdin.isatty():
        raise ReporterError(
            f"The key is locked, and there is no terminal to ask in. Put the passphrase in {PASSPHRASE}."
        )
    return getpass.getpass("Passphrase: ")


@app.command()
def sign(
    report: Report,
    role: Annotated[str, typer.Option(help="A role of document.sign_off, such as checked.")],
    key: Annotated[Path, typer.Option(metavar="FILE", help=f"PKCS#12 or PEM. A passphrase may be in {PASSPHRASE}.")],
    cert: Annotated[list[Path] | None, typer.Option(metavar="FILE", help="Certificates not in the key file.")] = None,
    timestamp: Annotated[str | None, typer.Option(metavar="URL", help="An RFC 3161 time-stamp server.")] = None,
    allow_failing: Annotated[bool, typer.Option("--allow-failing", help="Sign a failed or incomplete report.")] = False,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write here, not over the report.")] = None,
) -> None:
    """Add a visible digital signature in a role's box."""
    from ..record import keys, reading, signing

    record = reading.open_record(report)
    role, earlier = signing.role_to_sign(record, role, allow_failing)
    signer = keys.read_signer(key, cert or [], _passphrase)
    signing.sign(record, role, signer, output or report, timestamp)
    name = keys.name_on(signer.signing_cert)
    print_line(f"Signed {output or report} as '{role}': {name}")
    for signature in earlier:
        if signature.signer == name:
            print_line(f"Warning: the same person signed as '{signature.role}'. A calculation needs a second person.")


def _answers(record: "Record", found: "Verification") -> Iterator[str]:
    made = record.manifest
    yield f"Record       {made.project}, fingerprint {made.fingerprint}, made by Reporter {made.version}"
    for title, faults in (("Attachments", found.attachment_faults), ("Pages", found.page_faults)):
        yield f"{title:12} " + (f"ALTERED: {'; '.join(faults)}" if faults else "unaltered")
    program = "" if found.same_program else f" with this program ({VERSION}), whose version, rules or tables differ"
    if found.not_recomputed:
        yield f"Recomputing  NOT POSSIBLE{program}: {found.not_recomputed}"
    else:
        yield f"Recomputing  gives {'OTHER' if found.differences else 'the same'} results{program}"
    for element, what, was, now, _ in map(change_row, found.differences):
        yield f"               {element} {what}: recorded {was}, now {now}"
    for signature in found.signatures:
        stamp = {"none": "by the signer's clock", "trusted": "by a trusted time stamp"}
        when = (
            f", {signature.time:%Y-%m-%d %H:%M %z} {stamp.get(signature.time_stamp, 'by an untrusted time stamp')}"
            if signature.time
            else ""
        )
        state = "intact, trusted" if signature.trusted else "intact, NOT TRUSTED" if signature.intact else "BROKEN"
        yield f"Signature    {signature.role}: {signature.signer}{when}: {state}" + f" ({signature.why_not})" * (
            not signature.trusted
        )
    if found.unsigned or not found.signatures:
        yield f"Signature    no digital signature{' for ' * bool(found.unsigned)}{', '.join(found.unsigned)}"
    yield f"The record is {'intact' if found.intact else 'NOT INTACT'}. {ORIGIN}"


@app.command()
def verify(
    report: Report,
    trust: Annotated[list[Path] | None, typer.Option(metavar="FILE", help="Root certificates, or a folder.")] = None,
    require_trusted: Annotated[
        bool, typer.Option("--require-trusted", help="Exit with 1 unless every role has a trusted signature.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Say whether a record is unaltered, whether it recomputes, and who signed it. Exits with 0 if it is intact."""
    from ..record import keys, reading, verifying

    record = reading.open_record(report)
    found = verifying.verify(record, [root for path in trust or () for root in keys.read_certificates(path)])
    if as_json:
        differences = [change._asdict() for change in found.differences]
        print(json.dumps({"intact": found.intact, **asdict(found), "differences": differences}, indent=1, default=str))
    else:
        for line in _answers(record, found):
            print_line(line)
    trusted = bool(found.signatures) and not found.unsigned and all(s.trusted for s in found.signatures)
    raise typer.Exit(not found.intact or (require_trusted and not trusted))


@app.command()
def extract(
    report: Report,
    folder: Annotated[Path | None, typer.Argument(help="By default, one named after the report.")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FOLDER", help="The same.")] = None,
) -> None:
    """Restore the project from a record. Nothing is overwritten."""
    from ..record import extracting

    folder = output or folder or report.with_name(f"{report.stem}-project")
    found = extracting.extract(report, folder)
    for file in found.files:
        print_line(f"Wrote {file}")
    for path in found.moved:
        print_line(f"The project names {path} by its full path. Name the copy under 'outside' instead.")
    allow = [] if found.project.parent == folder else ["--allow", str(folder.resolve())]
    command = " ".join(["reporter build", found.project.name, *allow, *found.options])
    print_line(f"To build it again, in {found.project.parent}: {command}")


@app.command()
def diff(old: Path, new: Path, as_json: AsJson = False, allow: Allow = None) -> None:
    """List changed inputs, moved results and flipped verdicts of two projects or PDFs. Exits with 1 if any."""
    from ..record.comparing import Snapshot, compare

    changes = compare(*(Snapshot.at(path, allow or ()) for path in (old, new)))
    if as_json:
        print(json.dumps({name: [c._asdict() for c in found] for name, found in vars(changes).items()}, indent=1))
    else:
        for title, rows in change_tables(changes):
            print(f"{title}:" if rows else f"{title}: none")
            if rows:
                print_table(HEAD, rows)
                print()
    raise typer.Exit(bool(changes))
