"""Commented projects to start from: the files in the folder `starters` of each rule pack."""

from pathlib import Path

from ..pipeline.registry import packs


def starters() -> dict[str, Path]:
    folders = (Path(folder, "starters") for pack in packs().values() for folder in getattr(pack, "__path__", []))
    return dict(sorted((path.stem, path) for folder in folders for path in folder.glob("*.yaml")))
