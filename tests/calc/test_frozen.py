"""`frozen` must behave as the standard library's frozen dataclass does, so each test runs on both."""

import copy
import inspect
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace
from functools import partial

import pytest

from reporter.calc.frozen import frozen


@pytest.fixture(params=[frozen, partial(dataclass, frozen=True)], ids=["ours", "standard"])
def decorate(request):
    return request.param


@pytest.fixture
def Pin(decorate):
    @decorate
    class Pin:
        size: float
        grade: str = "A"
        notes: list = field(default_factory=list, compare=False, repr=False)

        def __post_init__(self):
            if self.size < 0:
                raise ValueError("negative")

    return Pin


def test_it_is_made_compared_copied_and_shown(Pin):
    pin = Pin(5, notes=["x"])
    assert asdict(replace(pin, grade="B")) == {"size": 5, "grade": "B", "notes": ["x"]}
    assert {pin, Pin(grade="A", size=5), copy.deepcopy(pin)} == {pin} != {Pin(6)}
    assert repr(pin).endswith("Pin(size=5, grade='A')")
    assert Pin(1).notes is not Pin(1).notes
    assert list(inspect.signature(Pin).parameters) == ["size", "grade", "notes"]
    with pytest.raises(ValueError, match="negative"):
        Pin(-1)


@pytest.mark.parametrize(
    "by_place, by_name", [((), {"grade": "B"}), ((1, "B", [], 4), {}), ((1,), {"size": 2}), ((1,), {"colour": 2})]
)
def test_wrong_arguments_are_refused(Pin, by_place, by_name):
    with pytest.raises(TypeError):
        Pin(*by_place, **by_name)


def test_it_cannot_be_changed(Pin):
    for change in (
        lambda: setattr(Pin(1), "size", 2),
        lambda: setattr(Pin(1), "new", 2),
        lambda: delattr(Pin(1), "size"),
    ):
        with pytest.raises(FrozenInstanceError):
            change()


def test_a_pack_may_derive_from_it(Pin, decorate):
    @dataclass(frozen=True)
    class Long(Pin):
        length: float = 9

    @decorate(eq=False, kw_only=True)
    class Hollow(Pin):
        bore: float

    class Marked(Pin):
        pass

    (marked := Marked(1)).mark = "M"
    assert (Long(1, length=3).length, Hollow(4, "B", bore=2).bore, marked.mark) == (3, 2, "M")
    with pytest.raises(TypeError):
        Hollow(4, "B", [], 2)
