"""The functions that programs call."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from .output.options import Detail, Paper, ReportOptions
from .output.writing import write_report
from .pipeline.calculate import calculate
from .pipeline.results import Calculation
from .pipeline.study import Study
from .project.files import Files
from .project.loader import read_project
from .project.project import Project

__all__ = ["calculate", "load", "render"]


def load(path: str | PathLike[str], *, allow: Iterable[str | PathLike[str]] = ()) -> Project:
    """Read a project file. It may read files under its own folder, and under those that `allow` names.

    Raises InputError with every fault at once, also those that only running the sound elements shows.
    """
    project = read_project(Path(path), Files(Path(path).parent, tuple(map(Path, allow))))
    if project.all_problems:
        Study(project).results()
    return project


def render(
    calculation: Calculation,
    path: str | PathLike[str],
    *,
    detail: Detail = "standard",
    paper: Paper | None = None,
    since: str | PathLike[str] | None = None,
    templates: str | PathLike[str] | None = None,
) -> None:
    """Write the report as .pdf or .html, the results as .json, or the checks as .csv.

    An earlier file is replaced whole or not at all. `since` names the PDF of an earlier revision, whose differences
    are then listed; `templates` names a folder whose blocks replace ours.
    """
    options = ReportOptions(detail, paper, Path(since) if since else None, Path(templates) if templates else None)
    write_report(calculation, Path(path), options)
