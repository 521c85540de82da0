"""`reporter check` and `reporter build`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from ..api import calculate, load, render
from ..calc.problems import ReporterError
from ..output.data import results_json
from ..output.terminal import print_summary
from ..output.writing import require_known_suffix
from ..pipeline.results import Calculation
from .app import Allow, AsJson, app
from .batch import run_batch

ProjectFiles = Annotated[list[Path], typer.Argument(metavar="PROJECT...", help="One or more project files.")]


def _calculated(allow: list[Path] | None, project: Path) -> Calculation:
    return calculate(load(project, allow=allow or ()))


@app.command()
def check(projects: ProjectFiles, as_json: AsJson = False, allow: Allow = None) -> None:
    """Calculate and print a summary."""
    if len(projects) > 1:
        raise typer.Exit(run_batch(partial(_calculated, allow), projects, as_json))
    calculation = _calculated(allow, projects[0])
    if as_json:
        print(results_json(calculation), end="")
    else:
        print_summary(calculation)
    raise typer.Exit(calculation.verdict != "pass")


def _targets(projects: list[Path], output: Path | None) -> dict[Path, Path]:
    if output and len(projects) == 1 and not output.is_dir():
        require_known_suffix(output)
        return {projects[0]: output}
    if output and output.suffix.lower() in (".pdf", ".html", ".json"):
        raise ReporterError(f"{output}: several projects need a folder to be written to. Name a folder, or none.")
    targets = {project: (output or project.parent) / f"{project.stem}.pdf" for project in projects}
    if len(set(targets.values())) < len(targets):
        raise ReporterError("Two projects have the same name, so one report would replace the other. Rename one.")
    return targets


def _built(targets: dict[Path, Path], allow: list[Path] | None, project: Path) -> Calculation:
    calculation = _calculated(allow, project)
    render(calculation, targets[project])
    return calculation


@app.command()
def build(
    projects: ProjectFiles,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="FILE.pdf or FILE.html; for several projects, a folder.")
    ] = None,
    allow: Allow = None,
) -> None:
    """Calculate and write the report, by default as a PDF beside the project."""
    targets = _targets(projects, output)
    work = partial(_built, targets, allow)
    if len(projects) > 1:
        raise typer.Exit(run_batch(work, list(targets)))
    calculation = work(projects[0])
    print_summary(calculation)
    print(f"Wrote {targets[projects[0]]}")
    raise typer.Exit(calculation.verdict != "pass")
