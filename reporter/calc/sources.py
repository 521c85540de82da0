"""Citations are data: every step, table and method names an entry of a bibliography."""

from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, Literal, Self

import yaml

TABLES = Path(str(files("reporter.tables")))

Provenance = Literal["computed", "cross-checked", "single source", "unconfirmed"]


def read_data(path: Path) -> Any:
    """A data file of a rule pack, every scalar as text."""
    return yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@dataclass(frozen=True)
class Source:
    """A work, and the place in it. Name a table or equation only where it has been seen."""

    short: str
    full: str
    where: str = ""

    def at(self, where: str) -> Self:
        return replace(self, where=where)

    def __str__(self) -> str:
        return f"{self.short}, {self.where}" if self.where else self.short


@cache
def _bibliography(folder: Path) -> dict[str, Source]:
    return {key: Source(**entry) for key, entry in read_data(folder / "bibliography.yaml").items()}


def cite(key: str, where: str = "", folder: Path = TABLES) -> Source:
    return _bibliography(folder)[key].at(where)


@dataclass(frozen=True)
class Method:
    """A published way to rate an element, as `method:` names it."""

    name: str
    title: str
    source: Source
    validity: str
    provenance: Provenance


@dataclass(frozen=True)
class Procedure:
    """A numerical procedure. `description` tells a checker what it solves, and how to test its result."""

    name: str
    description: str
    source: Source | None = None
