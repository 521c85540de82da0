"""Cited tables: a YAML head with source, range and provenance, and rows of comma-separated cells."""

import csv
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, field_validator

from . import units
from .frozen import frozen
from .problems import RuleBug, fold
from .quantity import Q, related
from .sources import TABLES, DataFile, Provenance, Source, cite, read_data, validated
from .units import Unit

Cells = Mapping[str, Any]  # a number in internal units, a text, or None for an empty cell

_BOUNDS = {"_over": ">", "_from": "≥", "_to": "≤", "_below": "<"}


@frozen
class Column:
    """A column of a cited table or of one that a rule prints. Without a unit it holds text."""

    title: str
    unit: Unit | None = None
    symbol: str = ""


@frozen
class TableData:
    title: str
    source: Source
    provenance: Provenance
    validity: str
    note: str
    columns: Mapping[str, Column]
    rows: tuple[Cells, ...]


class _ColumnHead(DataFile):
    title: str
    unit: str | None = None
    symbol: str = ""

    @field_validator("unit")
    @classmethod
    def _is_known(cls, unit: str) -> str:
        try:
            _unit(unit)
        except KeyError:
            raise ValueError(f"'{unit}' is no unit that we know") from None
        return unit

    def column(self, name: str) -> Column:
        return Column(self.title) if self.unit is None else Column(self.title, _unit(self.unit), self.symbol or name)


class _TableFile(DataFile):
    model_config = ConfigDict(extra="ignore")  # a pack may keep further remarks here

    title: str
    source: str
    where: str = ""
    provenance: Provenance
    range: str
    note: str = ""
    columns: dict[str, _ColumnHead]
    rows: str


def _unit(name: str) -> Unit:
    return units.ONE if name == "1" else units.BY_NAME.get(name) or Unit(name)


def _cell(text: str, column: Column) -> Any:
    if not text.strip():
        return None
    return column.unit.to_raw(float(text)) if column.unit else text.strip()


def _rows(text: str, columns: Mapping[str, Column], path: Path) -> Iterator[Cells]:
    header, *lines = list(filter(None, csv.reader(text.splitlines(), skipinitialspace=True))) or [[]]
    names = [name.strip() for name in header]
    if not names or set(names) - columns.keys():
        raise RuleBug(f"{path}: the first line of 'rows' must name the columns: {', '.join(columns)}.")
    for number, line in enumerate(lines, 1):
        if len(line) != len(names):
            raise RuleBug(f"{path}: row {number} has {len(line)} cells, and the first line names {len(names)}.")
        try:
            yield {name: _cell(cell, columns[name]) for name, cell in zip(names, line, strict=True)}
        except ValueError:
            raise RuleBug(f"{path}: row {number} has text in a column with a unit: {', '.join(line)}.") from None


class Table:
    """A table file, read when it is first needed; or data that a rule has made, such as a user's catalogue."""

    def __init__(self, name: str, folder: Path = TABLES, data: TableData | None = None) -> None:
        self.name = name
        self.folder = Path(folder)
        self._indexes: dict[str, dict[str, list[Cells]]] = {}
        if data:
            self.data = data

    @cached_property
    def data(self) -> TableData:
        path = self.folder / f"{self.name}.yaml"
        head = validated(_TableFile, read_data(path), path)
        columns = {name: column.column(name) for name, column in head.columns.items()}
        source, rows = cite(head.source, head.where, self.folder), tuple(_rows(head.rows, columns, path))
        return TableData(head.title, source, head.provenance, head.range, head.note, columns, rows)

    @property
    def rows(self) -> tuple[Cells, ...]:
        return self.data.rows

    def names(self, column: str) -> list[str]:
        """The different texts in a column, in their order: the options of a choice."""
        return list(dict.fromkeys(row[column] for row in self.rows if row[column] is not None))

    def _by_text(self, column: str) -> dict[str, list[Cells]]:
        if column not in self._indexes:
            index: dict[str, list[Cells]] = {}
            for row in self.rows:
                if isinstance(cell := row.get(column), str):
                    index.setdefault(fold(cell), []).append(row)
            self._indexes[column] = index
        return self._indexes[column]

    def select(self, keys: Mapping[str, Q | str]) -> list[Cells]:
        """The rows that match every key.

        A text matches in any case and spacing. A quantity `d` matches a column `d`, or else lies in the band of
        the columns `d_over` or `d_from`, and `d_to` or `d_below`, where an empty cell sets no limit.
        """
        rows = list(self.rows)
        for name, key in keys.items():
            if isinstance(key, str):
                named = self._by_text(name).get(fold(key), [])
                rows = named if len(rows) == len(self.rows) else [row for row in rows if row in named]
                continue
            bounds = {name: "="} if name in self.data.columns else {name + end: r for end, r in _BOUNDS.items()}
            tests = [(column, relation) for column, relation in bounds.items() if column in self.data.columns]
            key.require_unit(self.unit(tests[0][0]))
            rows = rows if key.known else []
            for column, relation in tests:
                rows = [
                    r for r in rows if (relation != "=" if r[column] is None else related(key.raw, relation, r[column]))
                ]
        return rows

    def unit(self, column: str) -> Unit:
        unit = self.data.columns[column].unit
        if unit is None:
            raise TypeError(f"column '{column}' of {self.name} holds text")
        return unit
