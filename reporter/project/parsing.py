"""YAML text to a tree of texts with their lines. YAML's own conversions are never used, nor its tags."""

import re
from typing import Any

import yaml

from ..calc.encodings import decode
from ..calc.problems import InputError, Place, Problem
from ..calc.written import Items, Keys, Text

LARGEST_PROJECT = 2_000_000
DEEPEST = 30
MOST_VALUES = 200_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff]")
# Characters that are replaced one for one, so that every position in the file stays where it is.
_SPACES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2009\u2007", " "))


class _Builder:
    """Builds the tree from the parser's events, counting as it goes, so that no file can run away with memory."""

    def __init__(self, file: str, text: str, problems: list[Problem]) -> None:
        self.file = file
        self.events = yaml.parse(text, _Loader)
        self.problems = problems
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def refuse(self, place: Place, message: str) -> InputError:
        return InputError([*self.problems, Problem(place, "", message)])

    def document(self) -> Any:
        found = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                found.append(self.node(event, 0))
        found = [node for node in found if node != ""]
        if len(found) > 1:
            raise self.refuse(found[1].place, "a second YAML document starts here. Remove the '---' above it.")
        return found[0] if found else None

    def node(self, event: Any, depth: int) -> Any:
        place, before = Place(self.file, event.start_mark.line + 1), self.count
        if depth > DEEPEST:
            raise self.refuse(place, f"nested more than {DEEPEST} levels deep. Check the brackets and indentation.")
        node: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(place, f"the alias *{event.anchor} has no finished anchor &{event.anchor} above it.")
            node, size = self.anchors[event.anchor]
            self.count += size
        elif isinstance(event, yaml.ScalarEvent):
            if _CONTROL.search(event.value):
                raise self.refuse(place, "this text holds a control character. Remove it.")
            node = Text.at(event.value, place, (event.start_mark.index, event.end_mark.index))  # type: ignore[union-attr]
            self.count += 1
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(self.children(depth)[0])
            node.place = place
        else:
            children, end = self.children(depth)
            node = self.mapping(children, place, bool(event.flow_style))
            node.span = (event.start_mark.index, end if event.flow_style or not children else _end(children[-1]))
        if self.count > MOST_VALUES:
            raise self.refuse(place, f"more than {MOST_VALUES} values, aliases included. Split the project.")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = node, self.count - before
        return node

    def children(self, depth: int) -> tuple[list[Any], int]:
        self.count += 1
        found = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            found.append(self.node(event, depth + 1))
        return found, event.end_mark.index  # type: ignore[union-attr]

    def mapping(self, children: list[Any], place: Place, flow: bool) -> Keys:
        own, merged = Keys.at({}, place), {}
        last = None
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                self.problems.append(Problem(key.place, "", "a key must be a name. Quote text that starts with '{'."))
            elif key == "<<":
                for source in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(source, dict):
                        raise self.refuse(key.place, "'<<' merges a mapping, such as '<<: *defaults'.")
                    merged.update(source)
            elif flow and value == "" and isinstance(last, Text) and isinstance(own[last], Text):
                own[last] = self.rejoined(last, own[last], key)
            elif key in own:
                first = next(earlier for earlier in own if earlier == key)
                message = f"duplicate key '{key}', first given on line {first.place.line}. Remove or rename one."  # type: ignore[attr-defined]
                self.problems.append(Problem(key.place, "", message))
            else:
                own[last := key] = value
        own.update({key: value for key, value in merged.items() if key not in own})
        return own

    def rejoined(self, key: Text, head: Text, tail: Text) -> Text:
        """Inside {...} a comma ends a value, so `at: 12,5 mm` arrives as `at: 12` and a key `5 mm`."""
        if head[-1:].isdigit() and tail[:1].isdigit():
            advice = f"Write {key}: {head}.{tail} if it is a decimal comma, or {key}: {head}{tail} if it groups digits"
            text = f"{head}.{tail}"
        else:
            advice, text = f"Give '{tail}' a value, or quote the text: {key}: \"{head}, {tail}\"", head
        message = f"inside {{...}} a comma ends a value, so this reads as '{key}: {head}' and a key '{tail}'. {advice}."
        self.problems.append(Problem(head.place, "", message))
        return Text.at(text, head.place, head.span)


def _end(node: Any) -> int:
    return _end(node[-1]) if isinstance(node, list) and node else int(getattr(node, "span", (0, 0))[1])


def _syntax_problem(file: str, text: str, error: yaml.YAMLError) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        bad = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, bad.start()) + 1 if bad else 0
        return Problem(Place(file, line), "", "this is not plain text. Remove the control character, or save as UTF-8.")
    line = error.problem_mark.line + 1
    for number, written in list(enumerate(text.splitlines(), 1))[max(line - 1, 0) : line + 1]:
        if re.match(" *\t", written):
            message = "a tab indents this line, and editors show it as 2, 4 or 8 spaces. Indent with spaces."
            return Problem(Place(file, number), "", message)
    begun = f" {error.context} from line {error.context_mark.line + 1}" if error.context and error.context_mark else ""
    return Problem(
        Place(file, line),
        "",
        f"not valid YAML: {error.problem}{begun}. Check the indentation and brackets, and quote text that holds "
        "a colon or starts with a special character.",
    )


def parse(content: bytes, file: str, problems: list[Problem]) -> Any:
    """The tree of a file. Faults that leave it readable join `problems`; others raise InputError."""
    if len(content) > LARGEST_PROJECT:
        message = f"larger than the limit of {LARGEST_PROJECT // 10**6} MB. Split the project."
        raise InputError([Problem(Place(file), "", message)])
    try:
        text = decode(content).translate(_SPACES)
    except ValueError as error:
        raise InputError([Problem(Place(file), "", str(error))]) from None
    try:
        return _Builder(file, text, problems).document()
    except yaml.YAMLError as error:
        raise InputError([*problems, _syntax_problem(file, text, error)]) from None
