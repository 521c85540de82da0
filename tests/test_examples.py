import pytest

from reporter.guide.examples import examples, run_example


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.path.stem)
def test_the_worked_example_gives_its_expected_values(example):
    compared = list(run_example(example))
    assert compared
    assert [(row.name, row.expected, row.ours) for row in compared if not row.agrees] == []


def test_our_own_value_is_compared_with_every_chart_reading():
    readings = [(e, name) for e in examples() for name, own in e.overrides.items() if "chart" in own["reason"].lower()]
    assert len(readings) > 10
    for example, name in readings:
        assert name.partition(".")[2] in {own.partition(".")[2] for own in example.readings}, example.path
