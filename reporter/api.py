"""The functions that programs call."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from .pipeline.calculate import calculate
from .pipeline.results import Calculation
from .pipeline.study import Study
from .project.loader import read_project
from .project.project import Project

__all__ = ["calculate", "load", "render"]


def load(path: str | PathLike[str], *, allow: Iterable[str | PathLike[str]] = ()) -> Project:
    """Read a project file. It may read files under its own folder, and under those that `allow` names.

    Raises InputError with every fault at once, also those that only running the sound elements shows.
    """
    project = read_project(Path(path), map(Path, allow))
    if project.all_problems:
        Study(project).results()
    return project


def render(calculation: Calculation, path: str | PathLike[str]) -> None:
    """Write the report as .pdf or .html, or the results as .json. An earlier file is replaced whole or not at all."""
    from .output.writing import write_report

    write_report(calculation, Path(path))
