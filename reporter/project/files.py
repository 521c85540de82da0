"""The files that a project reads: where they may lie, and how large they may be."""

import posixpath
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..calc.written import place_of

LARGEST_FILE = 20_000_000


def read_limited(path: Path) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise ValueError(f"'{path.name}' is not a file. Name a file, not a folder.")
        with path.open("rb") as stream:
            content = stream.read(LARGEST_FILE + 1)
    except OSError as error:
        raise ValueError(f"cannot read '{path.name}': {error.strerror}. Check the name and the folder.") from None
    if len(content) > LARGEST_FILE:
        raise ValueError(f"'{path.name}' is larger than the limit of {LARGEST_FILE // 10**6} MB.")
    return content


@dataclass
class Files:
    """Reads files by the names a project gives them, and keeps each for the record.

    Without a `folder`, only what is already in `read` exists: that is how a project is run from a PDF.
    """

    folder: Path | None
    allowed: tuple[Path, ...] = ()
    read: dict[str, bytes] = field(default_factory=dict)
    asked: set[str] = field(default_factory=set)

    @classmethod
    def holding(cls, contents: Mapping[str, bytes]) -> "Files":
        return cls(None, read=dict(contents))

    def name_of(self, written: str) -> str:
        """Relative to the project's folder, also where a house file in another folder names it."""
        named_in = place_of(written).file
        folder = posixpath.dirname(named_in) if named_in in self.read else ""
        return posixpath.normpath(posixpath.join(folder, written.strip().replace("\\", "/")))

    def get(self, written: str) -> bytes:
        name = self.name_of(written)
        self.asked.add(name)
        if name not in self.read:
            if self.folder is None:
                raise ValueError(f"the record holds no file '{name}'.")
            path = (self.folder / name).resolve()
            if not any(path.is_relative_to(folder.resolve()) for folder in (self.folder, *self.allowed)):
                raise ValueError(
                    f"'{name}' lies outside the project's folder. Move it there, or allow its folder with --allow."
                )
            self.read[name] = read_limited(path)
        return self.read[name]
