"""`duty.cases`: each load case becomes a set of changes to the project."""

from typing import Any, Literal, Self

from pydantic import model_validator

from ..calc.csv_table import read_csv
from ..calc.inputs import Input, Reference, choice, given, group, words
from ..calc.models import Model, specs
from ..calc.problems import InputError, Problem
from ..calc.quantity import Q
from ..calc.reading import Decimal
from ..calc.units import KW, NM, PERCENT, RPM
from ..calc.written import Keys, nearest_place, place_of
from .elements import kind_of
from .files import Files
from .project import LoadCase
from .validation import known_keys, validate

MOST_CASES = 5000
SHARE_TOLERANCE = 1e-3  # so that three shares of 33.3 % add up
_DRIVE = ("power", "torque", "speed", "rotation")


class CaseInput(Model):
    name: str = words("Name")
    share: Q = given("q", "Share of the time", PERCENT, at_most=100)
    power: Q | None = given("P", "Power", KW, default=None, at_least=0)
    torque: Q | None = given("T", "Torque", NM, default=None, at_least=0)
    speed: Q | None = given("n", "Speed", RPM, default=None)
    rotation: Literal["positive", "negative"] | None = choice("Sense of rotation", default=None)
    set: dict[str, Any] = group("Other inputs that differ in this case, by their path", default={})

    @model_validator(mode="after")
    def _one_load(self) -> Self:
        self.one_of("power", "torque", required=False)
        if isinstance(self.share, Reference):
            raise ValueError("write the share as a number, such as 25 %.")
        return self


def _rows(written: Any, files: Files) -> list[Any]:
    """The cases as a list, from a list, a mapping by name, or the name of a CSV file."""
    if isinstance(written, dict) and list(written) == ["file"]:
        written = written["file"]
    if isinstance(written, dict):
        return [Keys.at({"name": k, **v}, place_of(k)) if isinstance(v, dict) else v for k, v in written.items()]
    if isinstance(written, list):
        return written
    rows = read_csv(files.get(written), written, [name for name in specs(CaseInput) if name != "set"], paths=True)
    for row in rows:
        row["set"] = {path: row.pop(path) for path in list(row) if "." in path}
    return rows


def _changes(row: Any, elements: Keys, path: str, problems: list[Problem]) -> dict[str, Any]:
    """Power, torque, speed and rotation go to the motor or, without one, to each element that states them."""
    kinds = {id: kind for id, written in elements.items() if (kind := kind_of(written))}
    motors = [id for id, kind in kinds.items() if kind.prime_mover]
    changes: dict[str, Any] = {}
    for name in (name for name in _DRIVE if name in row):
        rivals = {"power", "torque"} if name in ("power", "torque") else {"speed"} if name == "rotation" else set()
        takers = motors or [id for id in kinds if name in specs(kinds[id]) and {name, *rivals} & set(elements[id])]
        if len(motors) > 1 or not takers:
            message = f"no single motor takes this value. Name the input under 'set', such as set: {{ID.{name}: ...}}."
            problems.append(Problem(nearest_place(row, name), f"{path}.{name}", message))
            continue
        for id in takers:
            changes |= {f"{id}.{rival}": None for rival in rivals if name != "rotation"} | {f"{id}.{name}": row[name]}
    return changes | dict(row.get("set", {}))


def load_cases(written: Any, elements: Keys, files: Files, decimal: Decimal, problems: list[Problem]) -> list[LoadCase]:
    def fault(message: str) -> list[LoadCase]:
        problems.append(Problem(place_of(written), "duty.cases", message))
        return []

    try:
        rows = _rows(written, files)
    except ValueError as error:
        return fault(str(error))
    except InputError as error:
        problems.extend(error.problems)
        return []
    if not 0 < len(rows) <= MOST_CASES:
        return fault(f"expected 1 to {MOST_CASES} load cases, not {len(rows)}.")

    cases: dict[str, LoadCase] = {}
    for number, row in enumerate(rows, 1):
        path = f"duty.cases.{number}"
        row = known_keys(CaseInput, row, path, problems)
        if case := validate(CaseInput, row, path, decimal, problems):
            assert isinstance(case.share, Input)
            if case.name in cases:
                problems.append(Problem(place_of(row), path, f"two load cases are named '{case.name}'. Rename one."))
            cases[case.name] = LoadCase(case.name, case.share, _changes(row, elements, path, problems))
    shares = sum(case.share.raw for case in cases.values())
    if len(cases) == len(rows) and abs(shares - 1) > SHARE_TOLERANCE * (1 + 1e-9):
        fault(
            f"the shares add up to {shares * 100:.6g} %. They must add up to 100 %; give idle time a case of its own."
        )
    return list(cases.values())
