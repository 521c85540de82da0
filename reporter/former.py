"""Keeps programs and rule packs working that import a name from where an earlier release had it."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType
from typing import Any

_LINES = Path(__file__).with_name("former.txt").read_text(encoding="utf-8").splitlines()
SUCCESSORS = {old: new.split() for old, _, new in (line.partition(": ") for line in _LINES if line[:1] not in "#")}
_FAMILIES = {old.rpartition(".")[0] for old in SUCCESSORS if old.count(".") == 3}  # which had them as attributes


def _is_a_module(package: str, name: str) -> bool:
    """Which `from . import name` must go on to import, even if a successor has a function of that name."""
    folders = vars(sys.modules[package]).get("__path__")
    return bool(folders and PathFinder.find_spec(name, folders))


def _from_successors(module: str, name: str) -> Any:
    if f"{module}.{name}" in SUCCESSORS:
        return import_module(f"{module}.{name}")
    if module in SUCCESSORS and not name.startswith("_") and not _is_a_module(module, name):
        for successor in map(import_module, SUCCESSORS[module]):
            if name in vars(successor):
                return vars(successor)[name]
    raise AttributeError(f"module '{module}' has no attribute '{name}'")


class _Forwarding(Loader):
    """Runs the module if it still exists, and looks in its successors for the names that it lacks."""

    def __init__(self, own: Loader | None) -> None:
        self._own = own

    def __getattr__(self, name: str) -> Any:
        return getattr(self._own, name)

    def exec_module(self, module: ModuleType) -> None:
        if self._own:
            self._own.exec_module(module)
        else:
            for successor in reversed(SUCCESSORS[module.__name__]):
                vars(module).update({k: v for k, v in vars(import_module(successor)).items() if k[0] != "_"})
        vars(module)["__getattr__"] = lambda name: _from_successors(module.__name__, name)


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name not in SUCCESSORS and name not in _FAMILIES:
            return None
        spec = PathFinder.find_spec(name, path) or ModuleSpec(name, None)
        spec.loader = _Forwarding(spec.loader)
        return spec


sys.meta_path.insert(0, _Finder())
