import contextlib

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reporter.calc import units as u
from reporter.calc.dimensions import UNIT_NAMES
from reporter.calc.reading import read_quantity

REGISTRY = pint.UnitRegistry()
CST, FLOW = u.Unit("mm²/s"), u.Unit("L/min")


@pytest.mark.parametrize(
    ("typed", "unit", "spelt_for_pint"),
    [
        ("12,5 mm", u.MM, "12.5 mm"),
        ("0,125 mm", u.MM, "0.125 mm"),
        ("12.5mm", u.MM, "12.5 mm"),
        ("\u22123\u00a0mm", u.MM, "-3 mm"),
        ("1 1/4 in", u.MM, "1.25 inch"),
        ("1-1/4 in", u.MM, "1.25 inch"),
        ("1¼ in", u.MM, "1.25 inch"),
        ('1.25"', u.MM, "1.25 inch"),
        ("8 µm", u.MM, "8 micrometer"),
        ("8 μm", u.MM, "8 micrometer"),
        ("2 mil", u.MM, "0.002 inch"),
        ("5 Nm", u.NM, "5 N*m"),
        ("5 N m", u.NM, "5 N*m"),
        ("5 Nmm", u.NM, "5 N*mm"),
        ("5 N·M", u.NM, "5 N*m"),
        ("5 kNm", u.NM, "5 kN*m"),
        ("5 in-lb", u.NM, "5 inch*lbf"),
        ("5 ft·lbf", u.NM, "5 ft*lbf"),
        ("200 N/mm2", u.MPA, "200 MPa"),
        ("200 N/mm²", u.MPA, "200 MPa"),
        ("30 ksi", u.MPA, "30 ksi"),
        ("30e6 psi", u.MPA, "30e6 psi"),
        ("100 lb", u.NEWTON, "100 lbf"),
        ("100 lb", u.KG, "100 pound"),
        ("1,234.5 N", u.NEWTON, "1234.5 N"),
        ("1.234,5 N", u.NEWTON, "1234.5 N"),
        ("10 hp", u.KW, "10 hp"),
        ("10 PS", u.KW, "10 metric_horsepower"),
        ("11 KW", u.KW, "11 kW"),
        ("1 460 rpm", u.RPM, "1460 rpm"),
        ("1460 1/min", u.RPM, "1460 rpm"),
        ("1460 min⁻¹", u.RPM, "1460 rpm"),
        ("1460 U/min", u.RPM, "1460 rpm"),
        ("100 rad/s", u.RPM, "100 rad/s"),
        ("20°", u.DEG, "20 deg"),
        ("0.35 rad", u.DEG, "0.35 rad"),
        ("32 cSt", CST, "32 centistokes"),
        ("20 gpm", FLOW, "20 gallon/min"),
        ("0.283 lb/in^3", u.KG_M3, "0.283 pound/inch**3"),
    ],
)
def test_a_quantity_as_it_is_typed_agrees_with_pint(typed, unit, spelt_for_pint):
    expected = REGISTRY.Quantity(spelt_for_pint).to(unit.name).magnitude
    assert unit.from_raw(read_quantity(typed, unit)[0]) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("typed", ["212 °F", "212 degF", "100 °C", "100°C", "373.15 K"])
def test_temperatures(typed):
    assert read_quantity(typed, u.DEG_C)[0] == pytest.approx(100)


@pytest.mark.parametrize(
    ("typed", "unit", "told"),
    [
        ("1,460 rpm", u.RPM, "could be 1460 or 1.460"),
        ("30", u.MM, "has no unit; expected a length. Did you mean '30 mm'"),
        ("30 kW", u.MM, "wrong unit; expected a length"),
        ("20", u.DEG, "has no unit; expected an angle"),
        ("20 %", u.DEG, "wrong unit"),
        ("30 mmm", u.MM, "Did you mean 'mm'"),
        ("5 mN", u.NEWTON, "unknown unit"),
        ("5 mPa", u.MPA, "unknown unit"),
        ("nan mm", u.MM, "expected a length"),
        ("1e999 mm", u.MM, "beyond any machine"),
        ("1.2.3 mm", u.MM, "not a number"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused_with_its_cause(typed, unit, told):
    with pytest.raises(ValueError, match=told):
        read_quantity(typed, unit)


@pytest.mark.parametrize(("decimal", "rpm"), [("point", 1460), ("comma", 1.46)])
def test_the_decimal_mark_settles_it(decimal, rpm):
    assert u.RPM.from_raw(read_quantity("1,460 rpm", u.RPM, decimal=decimal)[0]) == pytest.approx(rpm)


PIECES = st.sampled_from([*UNIT_NAMES, *"0123456789.,/^-+e ()*²⁻¹·'", "99", "½"])


@settings(derandomize=True, max_examples=600, deadline=None)
@given(
    st.text() | st.lists(PIECES, max_size=9).map("".join), st.sampled_from([u.MM, u.RPM, u.ONE, u.DEG_C, u.HB, u.ANY])
)
def test_any_text_gives_a_finite_number_or_a_value_error(text, unit):
    with contextlib.suppress(ValueError):
        assert abs(read_quantity(text, unit)[0]) < float("inf")
