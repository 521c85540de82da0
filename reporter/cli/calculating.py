"""`reporter check` and `reporter build`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from ..api import calculate, load
from ..calc.problems import ReporterError
from ..output.options import Detail, Engine, Paper, ReportOptions
from ..output.spreadsheets import checks_csv, parts_csv
from ..output.terminal import print_summary
from ..output.wording import document_warnings
from ..output.writing import SUFFIXES, require_known_suffix, write_outside_inputs, write_report
from ..pipeline.as_json import json_pieces
from ..pipeline.results import Calculation
from .app import Allow, AsJson, Templates, app
from .batch import run_batch
from .process import complain

ProjectFiles = Annotated[list[Path], typer.Argument(metavar="PROJECT...", help="One or more project files.")]


def _calculated(allow: list[Path] | None, project: Path) -> Calculation:
    return calculate(load(project, allow=allow or ()))


@app.command()
def check(
    projects: ProjectFiles,
    as_json: AsJson = False,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write every check as CSV.")] = None,
    parts: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the parts list as CSV.")] = None,
    allow: Allow = None,
) -> None:
    """Calculate and print a summary."""
    for path in filter(None, (csv, parts)):
        require_known_suffix(path, (".csv",))
    if len(projects) > 1:
        if csv or parts:
            raise ReporterError("--csv and --parts take one project. Run them one by one.")
        raise typer.Exit(run_batch(partial(_calculated, allow), projects, as_json))
    calculation = _calculated(allow, projects[0])
    for target, writer in ((csv, checks_csv), (parts, parts_csv)):
        if target:
            write_outside_inputs(calculation, target, writer(calculation))
    if as_json:
        for piece in json_pieces(calculation):
            print(piece, end="")
        for warning in document_warnings(calculation.project):
            complain(f"Warning: {warning}")
    else:
        print_summary(calculation)
    raise typer.Exit(calculation.verdict != "pass")


def _targets(projects: list[Path], output: Path | None) -> dict[Path, Path]:
    if output and len(projects) == 1 and not output.is_dir():
        require_known_suffix(output)
        return {projects[0]: output}
    if output and (output.suffix.lower() in SUFFIXES or output.is_file()):
        raise ReporterError(f"{output}: several projects need a folder to be written to. Name a folder, or none.")
    targets = {project: (output or project.parent) / f"{project.stem}.pdf" for project in projects}
    if len(set(targets.values())) < len(targets):
        raise ReporterError("Two projects have the same name, so one report would replace the other. Rename one.")
    return targets


def _built(targets: dict[Path, Path], options: ReportOptions, allow: list[Path] | None, project: Path) -> Calculation:
    calculation = _calculated(allow, project)
    write_report(calculation, targets[project], options)
    return calculation


@app.command()
def build(
    projects: ProjectFiles,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="FILE.pdf or FILE.html; for several projects, a folder.")
    ] = None,
    detail: Annotated[
        Detail, typer.Option(help="Without the steps, as usual, or with all repeated work.")
    ] = "standard",
    paper: Annotated[Paper | None, typer.Option(case_sensitive=False, help="If not that of document.paper.")] = None,
    since: Annotated[Path | None, typer.Option(metavar="OLD.pdf", help="List the changes since this record.")] = None,
    templates: Templates = None,
    allow: Allow = None,
    engine: Annotated[
        Engine | None, typer.Option(case_sensitive=False, help="What draws the PDF; typst is quicker.")
    ] = None,
) -> None:
    """Calculate and write the report, by default as a PDF beside the project."""
    targets = _targets(projects, output)
    work = partial(_built, targets, ReportOptions(detail, paper, since, templates, engine), allow)
    if len(projects) > 1:
        raise typer.Exit(run_batch(work, list(targets)))
    calculation = work(projects[0])
    print_summary(calculation)
    print(f"Wrote {targets[projects[0]]}")
    raise typer.Exit(calculation.verdict != "pass")
