"""Numbers the works that the report cites, and collects the table rows, methods and procedures it used."""

from dataclasses import dataclass, field

from ..calc.entries import Reading
from ..calc.sources import Method, Procedure, Source
from ..calc.tables import Cells, Table


@dataclass
class Citations:
    works: dict[str, int] = field(default_factory=dict)
    tables: dict[str, tuple[Table, list[Cells]]] = field(default_factory=dict)
    methods: dict[Method, None] = field(default_factory=dict)
    procedures: dict[Procedure, None] = field(default_factory=dict)

    def mark(self, source: Source | None) -> str:
        """[3], or [3, Table 8-1]."""
        if source is None:
            return ""
        number = self.works.setdefault(source.full, len(self.works) + 1)
        return f"[{number}, {source.where}]" if source.where else f"[{number}]"

    def table_number(self, reading: Reading) -> str:
        _, rows = self.tables.setdefault(reading.table.name, (reading.table, []))
        rows.extend(row for row in reading.rows if row not in rows)
        return f"T{list(self.tables).index(reading.table.name) + 1}"
