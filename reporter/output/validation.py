"""The validation report, and the sentence in each calculation about what its methods were validated against."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ..calc.entries import Check
from ..calc.models import Element
from ..calc.numbers import figure
from ..calc.problems import ReporterError
from ..calc.symbols import in_a_sentence
from ..guide.examples import PROVENANCES, Compared, Example, examples, run_example
from ..packs import element_types, methods_of, relatives
from ..record.manifest import program_fingerprints
from ..version import VERSION


@dataclass(frozen=True)
class Outcome:
    example: Example
    compared: list[Compared]

    @property
    def agrees(self) -> bool:
        return all(row.agrees for row in self.compared)

    @property
    def rows(self) -> list[list[str]]:
        return [
            [row.name, row.expected, row.ours, _percent(row.deviation), row.tolerance, "yes" if row.agrees else "NO"]
            for row in self.compared
        ]


HEAD = ("Value", "Expected", "Ours", "Deviation", "Tolerance", "Agrees")


def _percent(deviation: float | None) -> str:
    return "–" if deviation is None else f"{figure(round(deviation * 100, 3), 2)} %"


def outcome_of(example: Example) -> Outcome:
    try:
        return Outcome(example, list(run_example(example)))
    except ReporterError as error:
        return Outcome(example, [Compared("the project", "runs", str(error), None, "exact", False)])


def _vouching(kind: type[Element], method: str) -> Iterator[tuple[Example, list[str]]]:
    """Each example of this method with the checks that it vouches for, whichever type of element it rates by it."""
    own = methods_of(kind).get(method)
    alike = [other for other in relatives(kind) if own and methods_of(other).get(method) is own] or [kind]
    for example in examples():
        names = [name for k in alike for name in example.vouches_for(k.type_name, method, k.default_method)]
        if names or example.covers(kind.type_name, method, kind.default_method):
            yield example, names


def validated_against(kind: type[Element], method: str, checks: Iterable[Check] = ()) -> str:
    """Which of these checks an example vouches for. `method` is empty for a type that has none to choose."""
    titles = {check.name: in_a_sentence(check.title) for check in checks if check.rated}
    found, parts, vouched = list(_vouching(kind, method)), [], set[str]()
    for provenance in PROVENANCES:
        own = [(e, [name for name in names if name in titles]) for e, names in found if e.provenance == provenance]
        if new := dict.fromkeys(titles[name] for _, names in own for name in names if name not in vouched):
            sources = dict.fromkeys(e.source.rstrip(".") for e, names in own if set(names) - vouched)
            parts.append(f"{provenance.capitalize()}, for {', '.join(new)}: {'; '.join(sources)}.")
            vouched |= {name for _, names in own for name in names}
    if rest := dict.fromkeys(title for name, title in titles.items() if name not in vouched):
        parts.append(f"No example for {', '.join(rest)}." if parts else "No example vouches for its checks.")
    return " ".join(parts) or "; ".join(dict.fromkeys(f"{e.source} ({e.provenance})" for e, _ in found))


def coverage() -> list[list[str]]:
    """For every method of every type that is rated: its problems by provenance, and the checks with a published one."""
    rows = []
    for name, kind in element_types().items():
        for method in (methods_of(kind) or [""]) if kind.rated else ():
            own = [e for e in examples() if e.covers(name, method, kind.default_method)]
            problems = {e.repeats or e.path.stem: e.provenance for e in own}
            counts = Counter(problems.values())
            published = (names for e, names in _vouching(kind, method) if e.provenance == "published")
            vouched = ", ".join(dict.fromkeys(check for names in published for check in names)) or "none"
            rows.append([name, method or "–", *(str(counts[provenance]) for provenance in PROVENANCES), vouched])
    return rows


COVERAGE_HEAD = ("Element", "Method", *(name.capitalize() for name in PROVENANCES), "Checks with a published value")


def tally(outcomes: Sequence[Outcome]) -> list[str]:
    lines = []
    for provenance in PROVENANCES:
        own = [outcome for outcome in outcomes if outcome.example.provenance == provenance]
        values = sum(len(outcome.compared) for outcome in own)
        problems = {o.example.repeats or o.example.path.stem for o in own}
        differing = {o.example.repeats or o.example.path.stem for o in own if not o.agrees}
        agreeing = f"{len(problems - differing)} of {len(problems)}"
        lines.append(f"{provenance.capitalize()}: {agreeing} problems agree ({values} values)")
    return lines


def validation_values(outcomes: Sequence[Outcome]) -> dict[str, Any]:
    """For templates/validation.html."""
    return {
        "version": VERSION,
        "fingerprints": program_fingerprints(),
        "agrees": all(outcome.agrees for outcome in outcomes),
        "tally": tally(outcomes),
        "coverage": (COVERAGE_HEAD, coverage()),
        "head": HEAD,
        "groups": {name: [o for o in outcomes if o.example.provenance == name] for name in PROVENANCES},
    }
