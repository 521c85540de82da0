"""The command `reporter`. Its exit status is 0 if all passed, 1 if a check failed or is incomplete, 2 if the input is
wrong or the output cannot be written, and 3 for a bug."""

import os
import sys

from ..calc.problems import InputError, ReporterError, RuleBug
from ..garbage_collector import OWN_PROCESS, collecting_seldom, importing

with importing():
    from . import calculating, designing, exchanging, finding, records, signing, validating
    from .app import app
    from .process import complain, ending_at_once, guarded_output, show_progress_on_a_terminal, stop_tidily

__all__ = [
    "app",
    "calculating",
    "designing",
    "exchanging",
    "finding",
    "main",
    "records",
    "run",
    "signing",
    "validating",
]

DEBUG = "REPORTER_DEBUG"


@collecting_seldom()
def main() -> None:
    try:
        with guarded_output():
            app(prog_name="reporter")
    except Exception as error:
        is_bug = isinstance(error, RuleBug) or not isinstance(error, ReporterError)
        if is_bug and os.environ.get(DEBUG):
            import traceback

            traceback.print_exc()
        if isinstance(error, ReporterError):
            complain(error)
        else:
            complain(f"A bug in Reporter: {type(error).__name__}: {error}. Please report it; {DEBUG}=1 says more.")
        if isinstance(error, InputError):
            complain(f"{len(error.problems)} error{'s' if len(error.problems) > 1 else ''}; nothing was written.")
        sys.exit(3 if is_bug else 2)


def run() -> None:
    """The whole process, which starts and ends as quickly as it can."""
    stop_tidily()
    OWN_PROCESS.set(True)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or it reads the metadata of every installed package
    asked = [each for each in app.registered_commands if each.callback and [each.callback.__name__] == sys.argv[1:2]]
    app.registered_commands = asked or app.registered_commands  # so that the options of the others are not prepared
    show_progress_on_a_terminal()
    with ending_at_once():
        main()
