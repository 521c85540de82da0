"""A project to its Calculation."""

from types import MappingProxyType

from ..project.project import Project
from .results import Calculation
from .study import Study


def calculate(project: Project) -> Calculation:
    study = Study(project)
    return Calculation(project, MappingProxyType(study.results()), study.overview())
