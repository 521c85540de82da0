"""Holds each element to the conditions of its duty and to the range of its method."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

from ..calc.calc import Calc
from ..calc.conditions import (
    CONDITIONS,
    Among,
    Answer,
    BothSenses,
    Condition,
    Immaterial,
    Limit,
    Unrated,
    Within,
    answers_of,
    range_of,
)
from ..calc.declarations import is_field
from ..calc.entries import Check, Entry, Grid, Reading, Section, swap_checks
from ..calc.frozen import frozen
from ..calc.inputs import Input
from ..calc.models import specs
from ..calc.problems import Incomplete
from ..calc.quantity import Constant, Q, Symbol, related
from ..calc.reading import read_quantity
from ..calc.sheet import Sheet
from ..calc.symbols import in_a_sentence, sym
from ..calc.tables import Column
from ..calc.units import ONE, Unit
from .run import Run, reporting_bugs

TITLES: dict[Condition, str] = {
    "shock": "Shock",
    "peak": "Peak factor",
    "temperature": "Temperature",
    "reliability": "Reliability",
    "life": "Life",
    "reversing": "Reversing",
}
_FIELDS: dict[Condition, tuple[str, ...]] = {"shock": ("overload_factor", "driver", "driven"), "peak": ("peak_factor",)}

# What any handbook method takes for granted, so that an element which says nothing need not answer it.
_ORDINARY = {"temperature": (-10.0, 50.0), "reliability": (0.0, 0.99)}
_BOTH_SENSES = "Both senses of rotation are worked out, and each check takes the worse."


@frozen
class Finding:
    """One row of the table of conditions and range. With a `doubt`, the checks that it touches cannot pass."""

    id: str
    title: str
    value: str
    text: str
    doubt: str = ""
    checks: tuple[str, ...] = ()
    by: tuple[str, ...] = ()

    def touches(self, check: Check) -> bool:
        return check.name in self.checks or check.id in self.checks if self.checks else check.rated


@cache
def _bound(text: str, unit: Unit) -> float:
    return read_quantity(text, unit, ONE, decimal="point")[0]


def _unit(value: Q) -> Unit:
    return value.unit if isinstance(value, Symbol | Constant) else Unit.usual(value.dim)


def _at(model: Any, path: str) -> Any:
    for step in path.split("."):
        model = None if model is None else model[int(step) - 1] if step.isdecimal() else getattr(model, step)
    return model


class _Audit:
    """Of one element in one load case. `shown` is the sheet that also holds the steps over the whole cycle."""

    def __init__(self, run: Run, sheet: Sheet, shown: Sheet, both_senses: bool) -> None:
        self.run, self.sheet, self.shown, self.both_senses = run, sheet, shown, both_senses
        self.element = sheet.element
        self.method = self.element.method[0] if self.element.method else ""

    @cached_property
    def calc(self) -> Calc:
        return Calc(self.run, self.sheet.scratch(), Section(""))

    def field(self, name: str) -> Any:
        """A value of the duty as this element has it."""
        own = name in specs(type(self.element))
        return getattr(self.element if own else self.run.duty(self.element.id), name)

    def stated(self, condition: Condition) -> Q | str | None:
        """None if the project asks for nothing here."""
        if condition == "reversing":
            return "yes" if self.field("reversing") is True else None
        if condition == "shock":
            factor, driver, driven = map(self.field, _FIELDS["shock"])
            if isinstance(factor, Q) and factor.raw > 1:
                return f"overload factor {self.calc.show(factor)}"
            return None if driver == driven == "uniform" else f"driver {driver}, driven {driven}"
        value = self.field(_FIELDS.get(condition, (condition,))[0])
        if not isinstance(value, Input) or not value.place.line or (condition == "peak" and value.raw == 1):
            return None
        return value

    def evidence(self, condition: Condition, symbols: tuple[str, ...]) -> str | None:
        """The symbol of a step of the deciding method that applies a condition, or "" if only a check does."""
        fields, others = _FIELDS.get(condition, (condition,)), tuple(f"{name}." for name in self.element.method[1:])

        def uses(value: Q | str | None) -> bool:
            leaves = value.leaves() if isinstance(value, Q) else ()
            return any(isinstance(q, Input) and q.path in fields and q.owner == self.element.id for q in leaves)

        for sheet in dict.fromkeys((self.shown, self.sheet)):
            steps = [step for key, step in sheet.steps.items() if not key.startswith(others)]
            if (named := next((step for step in steps if step.symbol in symbols), None)) is not None:
                return named.symbol
            for step in steps:
                keys = step.origin.keys if isinstance(step.origin, Reading) else {}
                if uses(step.formula) or any(key in fields or uses(value) for key, value in keys.items()):
                    return step.symbol
            for test in (check.comparison for check in sheet.checks.values()):
                if test is not None and (uses(test.left) or uses(test.right)):
                    return ""
        return None

    def within(self, id: str, title: str, value: Q, limit: Within) -> Finding:
        unit, bounds, words, kept = _unit(value), [], [], True
        for stated, field, word, relation in (
            (limit.least, limit.least_field, "from", "≥"),
            (limit.most, limit.most_field, "up to", "≤"),
        ):
            own = _at(self.element, field) if field else None
            bounds.append(own if isinstance(own, Q) and own.known else stated)
            if (bound := bounds[-1]) is not None:
                raw = _bound(bound, unit) if isinstance(bound, str) else float(bound)
                words.append(f"{word} {self.calc.show(raw, unit)}" + (" (as given)" if bound is own else ""))
                kept = kept and related(value.raw, relation, raw)
        shown, span = self.calc.show(value, unit), " ".join(words) or "at any value"
        text = f"The method holds {span}. {limit.why}".strip()
        doubt = "" if kept else f"{title} is {shown}, and the method holds {span}. {limit.instead}"
        return Finding(id, title, shown, text, doubt, limit.checks, limit.by if isinstance(limit, Limit) else ())

    def unanswered(self, condition: Condition, value: Q | str, row: Finding) -> Finding:
        low, high = _ORDINARY.get(condition, (1.0, 0.0))
        if isinstance(value, Q) and low <= value.raw <= high:
            return replace(row, text="An ordinary value, which needs no factor.")
        if self.sheet.gaps:
            return replace(row, text="The calculation ended before it was applied.")
        if condition == "life" and not answers_of(type(self.element), self.method):
            return replace(row, text="No check of this element depends on the life, so none vouches for it.")
        stated = f"{in_a_sentence(row.title)} ({row.value})"
        doubt = (
            f"No rule of {self.element.type_name} answers the stated {stated}. If it does not hold for this part, "
            f"restate it in {self.element.id}; or check it by other means, and waive '{condition}' with the reason."
        )
        return replace(row, text="No rule answers it.", doubt=doubt)

    def answered(self, condition: Condition, value: Q | str, answer: Answer | None) -> Finding:
        title = TITLES[condition]
        row = Finding(condition, title, value if isinstance(value, str) else self.calc.show(value), "")
        if isinstance(answer, BothSenses):
            answer = Immaterial(_BOTH_SENSES) if self.both_senses else answer.alone
        if isinstance(answer, Immaterial):
            return replace(row, text=answer.why)
        if isinstance(answer, Unrated):
            doubt = f"The method has no answer to the stated {title.lower()} ({row.value}). {answer.instead}"
            return replace(row, text="The method has no answer to it.", doubt=doubt, checks=answer.checks)
        if isinstance(answer, Within):
            assert isinstance(value, Q), f"{condition} is no number, and so lies within no range"
            return self.within(condition, title, value, answer)
        symbol = self.evidence(condition, answer.steps if answer else ())
        if symbol is None:
            return self.unanswered(condition, value, row)
        where = f"Applied in {sym(symbol)}" if symbol else "Applied in the check"
        return replace(row, text=f"{where}: {in_a_sentence(answer.how)}" if answer else f"{where}.")

    def condition(self, condition: Condition) -> Iterator[Finding]:
        if (value := self.stated(condition)) is None:
            return
        if isinstance(value, Q):
            float(value)  # a value that is not known ends here
        answer = answers_of(type(self.element), self.method).get(condition)
        answer = answer(self.element, self.calc) if callable(answer) else answer
        for each in answer if isinstance(answer, tuple) else (answer,):
            yield self.answered(condition, value, each)

    def limit(self, limit: Limit | Among) -> Iterator[Finding]:
        if isinstance(limit, Among):
            if (word := limit.of(self.element, self.calc)) is not None:
                span = f"The method holds for {', '.join(limit.allowed)}."
                doubt = "" if word in limit.allowed else f"{limit.title} is {word}. {span} {limit.instead}"
                yield Finding(limit.id, limit.title, word, f"{span} {limit.why}".strip(), doubt, limit.checks)
            return
        if not isinstance(limit.of, str):
            value = limit.of(self.element, self.calc)
        elif (value := self.calc.get(limit.of)) is None:
            value = _at(self.element, limit.of) if is_field(type(self.element), limit.of) else self.calc[limit.of]
        if value is not None and value.known:
            yield self.within(limit.id, limit.title, value, limit)

    def findings(self) -> Iterator[Finding]:
        subjects = [(str(name), TITLES[name], self.condition(name)) for name in CONDITIONS]
        subjects += [(limit.id, limit.title, self.limit(limit)) for limit in range_of(type(self.element), self.method)]
        for id, title, found in subjects:
            try:
                with reporting_bugs(self.element, f"the answer to '{id}'"):
                    yield from list(found)
            except Incomplete as error:
                if not self.sheet.gaps:  # else a check already says so
                    yield Finding(id, title, "not known", "It could not be judged.", str(error))


def audit(cases: Sequence[tuple[Run, Sheet]], shown: Sheet, both_senses: bool) -> list[Finding]:
    """The rows of the case that the chapter shows, and of any other case the first that raises a new doubt."""
    found: list[Finding] = []
    for run, sheet in sorted(cases, key=lambda case: case[1] is not shown):
        own = list(_Audit(run, sheet, shown, both_senses).findings())
        if sheet is shown:
            found = own
            continue
        doubted = {(finding.id, finding.checks) for finding in found if finding.doubt}
        for finding in (f for f in own if f.doubt and (f.id, f.checks) not in doubted):
            found.append(replace(finding, title=f"{finding.title} ({run.case})", doubt=f"{run.case}: {finding.doubt}"))
    return found


def _doubted(check: Check, findings: Sequence[Finding]) -> Check:
    """A check that would pass is incomplete if a finding with a doubt touches it."""
    touching = [finding for finding in findings if finding.doubt and finding.touches(check)]
    if not touching or check.verdict != "pass":
        return check
    missing = "\n".join(dict.fromkeys(finding.doubt for finding in touching))
    return replace(check, doubts=tuple(dict.fromkeys(finding.id for finding in touching)), missing=missing)


def _untouched(checks: Sequence[Check], findings: Sequence[Finding]) -> Iterator[Check]:
    """A doubt about a check that the element does not make is a check of its own, so that it is not lost."""
    lost = {f.id: f for f in findings if f.doubt and not any(f.touches(check) for check in checks)}
    for finding in lost.values():
        yield Check(f"range.{finding.id}", finding.title, None, rated=False, missing=finding.doubt, by=finding.by)


def _section(findings: Sequence[Finding]) -> Section:
    texts: dict[tuple[str, str], list[str]] = {}
    for finding in findings:
        texts.setdefault((finding.title, finding.value), []).append(finding.text + " NOT MET." * bool(finding.doubt))
    rows = tuple((title, value, " ".join(said)) for (title, value), said in texts.items())
    grid = Grid("", (Column("Condition"), Column("Value"), Column("Answer")), rows)
    return Section("Stated conditions and range of the method", entries=[grid], kind="conditions")


def enforce(findings: Sequence[Finding], checks: dict[str, Check], entries: list[Entry]) -> dict[str, Check]:
    """The checks as the findings leave them. The entries get those checks, and the table of the findings."""
    doubted = {key: _doubted(check, findings) for key, check in checks.items()}
    if changed := {id(checks[key]): check for key, check in doubted.items() if check.doubts}:
        swap_checks(entries, changed)
    own = list(_untouched(list(checks.values()), findings))
    entries += [_section(findings), *own]
    return doubted | {check.id: check for check in own}
