"""Finds rule packs through the entry point `reporter.packs`; the built-in one is found like any other."""

import os
import pkgutil
import re
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType

from .calc.frozen import frozen
from .calc.models import Element
from .calc.problems import ReporterError, spelt
from .calc.rules import RULES, SIZERS, Rule, Sizer, import_parts
from .calc.sources import Method
from .garbage_collector import importing

BUILT_IN = "reporter.rules."


@frozen
class Broken:
    """A pack that could not be loaded. Whatever it defined before its fault is left out."""

    name: str
    module: str
    why: str

    def __str__(self) -> str:
        return f"The rule pack '{self.name}' could not be loaded ({self.why}), so its types and rules are missing."


@cache
def _loaded() -> tuple[dict[str, ModuleType], list[Broken]]:
    found, broken = {}, []
    for entry in sorted(entry_points(group="reporter.packs"), key=lambda entry: (entry.name != "builtin", entry.name)):
        try:
            pack = entry.load()
            if not getattr(pack, "ON_DEMAND", False):
                _import_families(pack)
            found[entry.name] = pack
        except (Exception, SystemExit) as error:  # another's code can fail in any way
            if entry.name == "builtin":
                raise
            broken.append(Broken(entry.name, entry.module, f"{type(error).__name__}: {error}"))
            RULES[:] = [rule for rule in RULES if not _is_in(rule.function, entry.module)]
            SIZERS[:] = [sizer for sizer in SIZERS if not _is_in(sizer.function, entry.module)]
    return found, broken


def _is_in(defined: object, package: str) -> bool:
    return f"{defined.__module__}.".startswith(f"{package}.")


def packs() -> dict[str, ModuleType]:
    """Every pack by its name, with the modules and packages directly in it imported, unless it says ON_DEMAND."""
    return _loaded()[0]


def broken_packs() -> list[Broken]:
    return _loaded()[1]


@cache
def _import_families(pack: ModuleType) -> None:
    for module in pkgutil.iter_modules(getattr(pack, "__path__", [])):
        import_parts(import_module(f"{pack.__name__}.{module.name}"))


@cache
def _import_family(module: str) -> None:
    with importing():
        import_module(module)


@cache
def _family_of(type_name: str) -> str | None:
    """The module to import for a type of an ON_DEMAND pack, found by reading its files, which is far quicker.

    The likeliest families are read first, and in each its models.
    """
    families = [
        (pack.__name__, path)
        for pack in packs().values()
        if getattr(pack, "ON_DEMAND", False)
        for root in pack.__path__
        for path in sorted(Path(root).iterdir())
    ]
    families.sort(key=lambda family: (family[1].stem[:3] not in type_name, family[1].stem != "drive"))
    for pack, family in families:
        for parts in _files_in(family):
            if type_name in _types_in(family.parent.joinpath(*parts)):
                return ".".join((pack, *(parts[:-1] or [family.stem])))
    return None


@cache
def _files_in(family: Path) -> list[tuple[str, ...]]:
    """Each as the parts of its path from the pack's folder."""
    found: list[tuple[str, ...]] = [(family.name,)] if family.suffix == ".py" else []
    for folder, _, names in os.walk(family):
        parts = Path(folder).relative_to(family.parent).parts
        found += [(*parts, name) for name in names if name.endswith(".py")]
    return sorted(found, key=lambda parts: (parts[-1] not in ("model.py", "machines.py"), parts))


@cache
def _types_in(file: Path) -> set[str]:
    return {spelt(name.decode()) for name in re.findall(rb'type_name = "(\w+)"', file.read_bytes())}


def pack_files(folder: str) -> list[Path]:
    """The project files that the packs keep in a folder of this name, such as `starters`."""
    folders = (Path(root, folder) for pack in packs().values() for root in getattr(pack, "__path__", []))
    return [path for found in folders for path in sorted(found.glob("*.yaml"))]


def _descendants(kind: type[Element]) -> Iterator[type[Element]]:
    for child in kind.__subclasses__():
        yield child
        yield from _descendants(child)


def element_type(name: str) -> type[Element] | None:
    """By its name in any case and spacing."""
    if family := _family_of(spelt(name)):
        _import_family(family)
    rivals = _kinds_by_name(len(RULES)).get(spelt(name), [])
    if len(rivals) > 1:
        modules = " and ".join(kind.__module__ for kind in rivals)
        raise ReporterError(f"Two rule packs define the type '{name}': {modules}. Uninstall one of them.")
    return rivals[0] if rivals else None


def element_types() -> dict[str, type[Element]]:
    for pack in packs().values():
        _import_families(pack)
    return dict(sorted((kind.type_name, kind) for kind, *_ in _kinds_by_name(len(RULES)).values()))


def relatives(kind: type[Element]) -> list[type[Element]]:
    """The types that may share its methods. For one of ours that is its family, so that no other need be imported."""
    if not kind.__module__.startswith(BUILT_IN):
        return list(element_types().values())
    import_parts(family := import_module(".".join(kind.__module__.split(".")[:3])))
    return [own for _, (own, *_) in sorted(_kinds_by_name(len(RULES)).items()) if _is_in(own, family.__name__)]


@cache
def _kinds_by_name(rules_defined: int) -> dict[str, list[type[Element]]]:
    """Kept until more rules are defined, which a program may do at any time.

    A pack's type wins over ours of the same name, so that a type which we add changes no project that uses theirs.
    """
    found: dict[str, list[type[Element]]] = {}
    for kind in dict.fromkeys(_descendants(Element)):
        if vars(kind).get("type_name") and not any(_is_in(kind, pack.module) for pack in broken_packs()):
            found.setdefault(spelt(kind.type_name), []).append(kind)
    return {name: [k for k in kinds if not k.__module__.startswith(BUILT_IN)] or kinds for name, kinds in found.items()}


def rules_of(kind: type[Element]) -> list[Rule]:
    return _rules_of(kind, len(RULES))


@cache
def _rules_of(kind: type[Element], rules_defined: int) -> list[Rule]:
    return sorted((rule for rule in RULES if issubclass(kind, rule.element)), key=lambda rule: rule.stage)


def methods_of(kind: type[Element]) -> dict[str, Method]:
    return {method.name: method for rule in rules_of(kind) for method in rule.methods}


def sizers_of(kind: type[Element]) -> list[Sizer]:
    return [sizer for sizer in SIZERS if issubclass(kind, sizer.element)]


def sizer_for(kind: type[Element], path: str) -> Sizer | None:
    return next((sizer for sizer in reversed(sizers_of(kind)) if sizer.covers(kind, path)), None)
