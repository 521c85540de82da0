"""`reporter check` and `reporter build`."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import calculate, load, render
from ..output.data import results_json
from ..output.terminal import print_summary
from ..output.writing import require_known_suffix
from .app import Allow, ProjectFile, app


@app.command()
def check(
    project: ProjectFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print the results as JSON.")] = False,
    allow: Allow = None,
) -> None:
    """Calculate and print a summary."""
    calculation = calculate(load(project, allow=allow or ()))
    if as_json:
        print(results_json(calculation), end="")
    else:
        print_summary(calculation)
    raise typer.Exit(calculation.verdict != "pass")


@app.command()
def build(
    project: ProjectFile,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="FILE.pdf or FILE.html.")] = None,
    allow: Allow = None,
) -> None:
    """Calculate and write the report, by default as a PDF beside the project."""
    if output:
        require_known_suffix(output)
    calculation = calculate(load(project, allow=allow or ()))
    output = output or project.with_suffix(".pdf")
    render(calculation, output)
    print_summary(calculation)
    print(f"Wrote {output}")
    raise typer.Exit(calculation.verdict != "pass")
