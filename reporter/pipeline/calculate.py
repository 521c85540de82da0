"""A file to its Project, and a project to its Calculation."""

from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path
from types import MappingProxyType

from ..calc.entries import Check
from ..calc.symbols import in_a_sentence
from ..garbage_collector import collecting_seldom
from ..project.files import Files
from ..project.loader import read_project
from ..project.project import Project
from .advice import what_would_pass
from .candidates import Field
from .progress import showing_progress
from .results import Calculation, Chosen, ElementResult
from .sizing import choose_sizes
from .study import Study


def _with_unsized(result: ElementResult, choices: tuple[Chosen, ...]) -> ElementResult:
    """A value for which nothing fits is a failed check of its own, whatever the value that stands in for it does."""
    failed = tuple(
        Check(
            f"auto.{chosen.field.replace('.', '_')}",
            f"Choice of {in_a_sentence(chosen.title)}",
            None,
            rated=False,
            failed=True,
            remedy=f"Nothing fits: it is blocked by {chosen.blocked}. The calculation is shown with {chosen.value}.",
        )
        for chosen in choices
        if chosen.element == result.id and chosen.blocked
    )
    return replace(result, checks=result.checks + failed, entries=failed + result.entries) if failed else result


@collecting_seldom()
def calculate(project: Project, *, advise: bool = True) -> Calculation:
    """Choose what is `auto`, and run every rule. With `advise`, also find what would make each failure pass.

    Raises InputError with every fault of the input.
    """
    choices: tuple[Chosen, ...] = ()
    if project.automatic and not project.all_problems:
        with showing_progress("Choosing sizes"):
            project, choices = choose_sizes(project)
    study = Study(project)
    for chosen in choices:
        if chosen.blocked:  # asked once more, so that its sizer can report input that leaves it no choice
            Field(study, f"{chosen.element}.{chosen.field}").standard_choices()
    results = {id: _with_unsized(result, choices) for id, result in study.results().items()}
    advice = dict(what_would_pass(study, list(results.values()))) if advise else {}
    return Calculation(project, MappingProxyType(results), study.overview(), choices, MappingProxyType(advice))


def load(path: str | PathLike[str], *, allow: Iterable[str | PathLike[str]] = ()) -> Project:
    """Read a project file. It may read files under its own folder, and under those that `allow` names.

    Raises InputError with every fault at once, also those that only running the sound elements shows.
    """
    project = read_project(Path(path), Files(Path(path).parent, tuple(map(Path, allow))))
    if project.all_problems:
        Study(project).results()
    return project
