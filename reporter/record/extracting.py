"""Restores the files of a record, only inside the folder named, and overwriting nothing."""

import posixpath
import re
from dataclasses import dataclass
from pathlib import Path

from ..calc.problems import ReporterError
from .reading import open_record


@dataclass(frozen=True)
class Extracted:
    project: Path
    files: tuple[Path, ...]
    moved: tuple[str, ...]  # the files that the project names by a full path, which it must now name by the new one
    options: tuple[str, ...]  # of `reporter build`, to make the same report again


def _is_absolute(path: str) -> bool:
    return path.startswith("/") or ":" in path


def _places(paths: list[str]) -> dict[str, str]:
    """Where a project reads above its own folder, it goes as many folders down, so that its paths still hold."""
    plain = {path: posixpath.normpath(path.replace("\\", "/")) for path in paths}
    depth = max(path.split("/").count("..") for path in plain.values())
    home = "project/" * min(depth, 20)
    return {
        path: home + "outside/" + re.sub(r"[/:]+", "_", name) if _is_absolute(name) else posixpath.normpath(home + name)
        for path, name in plain.items()
    }


def extract(report: Path, folder: Path) -> Extracted:
    record = open_record(report)
    record.require_attachments()
    manifest = record.manifest
    targets = {path: folder / place for path, place in _places([*manifest.files, *manifest.extras]).items()}
    contents: dict[Path, bytes] = {}
    written: list[Path] = []
    try:
        for path, target in targets.items():
            content = record.file(path) or b""
            if folder.resolve() not in target.resolve().parents or contents.setdefault(target, content) != content:
                raise ReporterError(f"{report}: its file {path!r} cannot be put inside {folder}. Nothing was written.")
            if target.exists() or target.is_symlink():
                raise ReporterError(f"{target}: exists already, so nothing was written. Name an empty folder.")
        for target, content in contents.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            with target.open("xb") as stream:
                written.append(target)
                stream.write(content)
    except (OSError, ValueError) as error:
        for target in written:
            target.unlink()
        raise ReporterError(f"{folder}: cannot be written to ({error}). Name another folder.") from None
    moved = tuple(path for path in targets if _is_absolute(path))
    return Extracted(targets[manifest.project], tuple(written), moved, tuple(manifest.options))
