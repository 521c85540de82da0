"""The figures of a PDF as SVG files, drawn on a second core while the first lays out the text."""

import multiprocessing
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Self

from ..calc.drawing import WIDTH
from ..calc.entries import Figure
from ..calc.units import System

_NOT_DRAWN = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="300pt" height="14pt" viewBox="0 0 300 14">'
    '<text x="150" y="10" text-anchor="middle" font-size="8" font-family="Reporter Sans">'
    "This figure needs a value that is not known.</text></svg>"
)


def _drawing(figure: Figure, system: System) -> str:
    from .figures import figure_svg

    return figure_svg(figure, system) or _NOT_DRAWN


class FigureFiles:
    """A figure is a closure, which only a forked process can be given. Where forking is not safe, or the second
    process fails, they are drawn in this one, to the same bytes. If this one is `idle`, it draws half."""

    def __init__(
        self, figures: Sequence[Figure], system: System, finish: Callable[[str], str] = str, idle: bool = False
    ) -> None:
        self._finish = finish
        self._figures, self._system = figures, system
        self._theirs = range(0, len(figures), 2 if idle else 1)
        self._svgs: dict[int, str] = {}
        self._process: multiprocessing.process.BaseProcess | None = None

    def __enter__(self) -> Self:
        alone = threading.active_count() == 1 and not multiprocessing.current_process().daemon
        if self._figures and sys.platform == "linux" and alone:
            context = multiprocessing.get_context("fork")
            self._receiver, sender = context.Pipe(duplex=False)
            with sender, suppress(OSError):
                process = context.Process(target=self._send, args=(sender,), daemon=True)
                process.start()
                self._process = process
        return self

    def __exit__(self, *error: object) -> None:
        if self._process:
            self._process.kill()
            self._process.join()
            self._receiver.close()

    def _send(self, sender: Connection) -> None:
        self._receiver.close()  # so that, if the first process is killed, sending fails and this one ends
        with suppress(Exception, KeyboardInterrupt):  # the first process then meets the fault itself, and reports it
            sender.send(self._drawn(self._theirs))

    def _drawn(self, numbers: Iterable[int]) -> dict[int, str]:
        return {number: _drawing(self._figures[number], self._system) for number in numbers}

    def frame(self, index: int, address: str) -> str:
        """An SVG of the figure's size that only names it, so that pages can be laid out before it is drawn."""
        size = f'width="{WIDTH}mm" height="{self._figures[index].height}mm"'
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{address}"/></svg>'

    def wait(self) -> None:
        """Until all are drawn. A fault in one is raised here, whereas WeasyPrint would leave the figure out."""
        for index in range(len(self._figures)):
            self._svg(index)

    def __getitem__(self, index: int) -> str:
        return self._finish(self._svg(index))

    def _svg(self, index: int) -> str:
        if not self._svgs and self._process:
            self._svgs = self._drawn(number for number in range(len(self._figures)) if number not in self._theirs)
            with suppress(EOFError):
                self._svgs |= self._receiver.recv()
        if index not in self._svgs:
            self._svgs |= self._drawn([index])
        return self._svgs[index]
