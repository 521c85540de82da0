"""What shapes a report beyond its project. The record keeps these, so that it can be built again."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Literal, get_args

from ..calc.frozen import frozen
from ..calc.problems import ReporterError
from ..project.files import read_limited

Detail = Literal["summary", "standard", "full"]
Paper = Literal["A4", "Letter"]
Engine = Literal["weasyprint", "typst"]
EARLIER, TEMPLATES = "earlier-revision.pdf", "house-templates"


@frozen
class ReportOptions:
    detail: Detail = "standard"
    paper: Paper | None = None
    since: Path | None = None
    templates: Path | None = None
    engine: Engine | None = None

    def __post_init__(self) -> None:
        named = (
            ("detail", self.detail, Detail),
            ("paper", self.paper or "A4", Paper),
            ("engine", self.engine or "typst", Engine),
        )
        for name, value, known in named:
            if value not in get_args(known):
                raise ReporterError(f"Unknown {name} '{value}'. Expected one of: {', '.join(get_args(known))}.")

    @cached_property
    def template_files(self) -> dict[str, bytes]:
        """Only the .html and .css files that are directly in the folder."""
        if self.templates is None:
            return {}
        try:
            paths = [path for path in sorted(self.templates.iterdir()) if path.suffix in (".html", ".css")]
            found = {path.name: read_limited(path) for path in paths if not path.is_symlink()}
        except (OSError, ValueError) as error:
            raise ReporterError(f"{self.templates}: the template folder cannot be read ({error}).") from None
        if not found.keys() & {"report.html", "house.css"}:
            raise ReporterError(f"{self.templates}: expected a report.html or a house.css in the template folder.")
        return found

    def arguments(self) -> Iterator[str]:
        """For `reporter build`, in the folder that `reporter extract` has filled."""
        yield from ("--detail", self.detail) if self.detail != "standard" else ()
        yield from ("--paper", self.paper) if self.paper else ()
        yield from ("--engine", self.engine) if self.engine else ()
        yield from ("--since", EARLIER) if self.since else ()
        yield from ("--templates", TEMPLATES) if self.templates else ()

    def files(self) -> dict[str, bytes]:
        earlier = {EARLIER: self.since.read_bytes()} if self.since else {}
        return earlier | {f"{TEMPLATES}/{name}": content for name, content in self.template_files.items()}
