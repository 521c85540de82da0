"""Python's garbage collector, tuned for the length of an import, a calculation or a layout."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# Set where the process is ours. The garbage of one piece of work then waits for the next piece, which seldom comes.
OWN_PROCESS = ContextVar("own_process", default=False)


@contextmanager
def collecting_seldom(every: int = 200_000) -> Iterator[None]:
    """Both make very many small objects and free few, so the usual search for garbage takes a quarter of the time."""
    usual = gc.get_threshold()
    gc.set_threshold(every, 20, 100)
    try:
        yield
    finally:
        gc.set_threshold(*(max(usual, gc.get_threshold()) if OWN_PROCESS.get() else usual))


@contextmanager
def importing() -> Iterator[None]:
    """What an import makes stays for good, so it goes to the oldest generation without being searched."""
    with collecting_seldom():
        yield
        if not gc.get_freeze_count():
            gc.freeze()
            gc.unfreeze()


def collect_young() -> None:
    """Free what has just been given up, such as the run of one load case, whose parts refer to each other."""
    gc.collect(1)
