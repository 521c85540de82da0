import itertools

import pytest

from reporter.calc import Table
from reporter.guide.reference import all_tables


@pytest.mark.parametrize("name", all_tables())
def test_every_table_states_its_source_range_and_provenance(name):
    data = Table(name).data
    assert all((data.title, data.source.full, data.validity, data.provenance, data.rows))


@pytest.mark.parametrize("name", ["en_steels", "sae_steels", "sae_key_steels"])
def test_steels_yield_before_they_break(name):
    assert all(0.35 < row["S_y"] / row["S_ut"] < 1 for row in Table(f"materials/{name}").rows)


def test_tensile_strength_follows_hardness():
    """About 3.4 MPa for each HB. Five of the source's rows are weaker than that, which is the safe side."""
    ratios = {row["name"]: row["S_ut"] / row["HB"] for row in Table("materials/sae_steels").rows}
    weak = {"SAE 1040 OQT 400", "SAE 1050 OQT 400", "SAE 1137 OQT 400", "SAE 1340 OQT 1300", "SAE 1340 OQT 1000"}
    assert {name for name, ratio in ratios.items() if ratio <= 3.1} == weak
    assert max(ratios.values()) < 4.0


@pytest.mark.parametrize("name", ["metric_keys", "inch_keys"])
def test_key_sizes_leave_no_gap_and_grow_with_the_shaft(name):
    for small, large in itertools.pairwise(Table(f"keys/{name}").rows):
        assert small["d_to"] == large["d_over"]
        assert small["b"] < large["b"]
        assert small["h"] <= large["h"]


def test_a_metric_key_has_a_little_clearance_over_it():
    assert all(0.1 < row["t_1"] + row["t_2"] - row["h"] < 0.6 for row in Table("keys/metric_keys").rows)
