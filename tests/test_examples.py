import pytest

from reporter.guide.examples import examples, run_example


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.path.stem)
def test_the_worked_example_gives_its_expected_values(example):
    compared = list(run_example(example))
    assert compared
    assert [(row.name, row.expected, row.ours) for row in compared if not row.agrees] == []
