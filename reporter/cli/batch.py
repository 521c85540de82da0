"""`check` and `build` for many projects at once. One that is wrong does not stop the others."""

import json
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from ..calc.entries import Verdict
from ..calc.frozen import frozen
from ..calc.numbers import utilisation_text
from ..calc.problems import ReporterError, RuleBug
from ..output.terminal import ERROR, print_table, styled_verdict
from ..pipeline.as_json import results_data
from ..pipeline.results import Calculation
from ..pipeline.variants import governing
from ..version import FORMAT
from .parallel import in_parallel


@frozen
class Outcome:
    verdict: Verdict | None  # None if the input is wrong
    data: dict[str, Any]
    governing: str = ""
    utilisation: str = ""
    is_bug: bool = False

    @property
    def status(self) -> int:
        return 3 if self.is_bug else 2 if self.verdict is None else int(self.verdict != "pass")


def _outcome(work: Callable[[Path], Calculation], project: Path) -> Outcome:
    try:
        calculation = work(project)
    except ReporterError as error:
        return Outcome(None, {"errors": str(error).splitlines()}, is_bug=isinstance(error, RuleBug))
    except Exception as error:  # a fault of ours or of a rule pack must not cost the other projects
        message = f"{project}: internal error ({error!r}). Run it alone for the details."
        return Outcome(None, {"errors": [message]}, is_bug=True)
    worst = governing(calculation)
    texts = (f"{worst[0]}: {worst[1].full_title}", utilisation_text(worst[1].utilisation)) if worst else ()
    return Outcome(calculation.verdict, results_data(calculation), *texts)


def run_batch(work: Callable[[Path], Calculation], projects: Sequence[Path], as_json: bool = False) -> int:
    """Prints the closing table, or JSON by project, and returns the worst exit status."""
    outcomes = in_parallel(partial(_outcome, work), projects, "Projects")
    for line in (line for outcome in outcomes for line in outcome.data.get("errors", ())):
        print(line, file=sys.stderr)
    if as_json:
        by_project = {str(project): outcome.data for project, outcome in zip(projects, outcomes, strict=True)}
        print(json.dumps({"format": FORMAT, "projects": by_project}, indent=1))
    else:
        print_table(
            ("Project", "Governing check", "Utilisation", "Verdict"),
            (
                (
                    str(project),
                    o.governing,
                    o.utilisation,
                    styled_verdict(o.verdict) if o.verdict else ERROR,
                )
                for project, o in zip(projects, outcomes, strict=True)
            ),
        )
    return max(outcome.status for outcome in outcomes)
