import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pocket_calculator import evaluate, flat
from reporter.calc import PI, cos, sqrt
from reporter.calc.quantity import Symbol
from reporter.calc.units import DEG, INCH, MM, ONE, PSI
from reporter.output.formulas import Setter, compared_values, forms
from reporter.output.lines import conversion_line

a, b, c, minus_three = (Symbol(name, name, value, ONE) for name, value in zip("abcd", (2, 5, 7, -3), strict=True))
length = Symbol("l", "l", 30, MM)


def printed(formula, form, system="SI"):
    return re.sub(r"[⟪⟫ \u00a0]", "", flat(forms(formula, system)[form].html))


@pytest.mark.parametrize(
    ("formula", "symbolic", "numeric"),
    [
        (a * (b + c), "a·(b+c)", "2·(5+7)"),
        (a - (b - c), "a−(b−c)", "2−(5−7)"),
        (a - b - c, "a−b−c", "2−5−7"),
        (minus_three**2, "d**(2)", "(−3)**(2)"),
        (-(a**2), "−a**(2)", "−2**(2)"),
        (a - minus_three, "a−d", "2−(−3)"),
        (a + minus_three * b, "a+d·b", "2+(−3)·5"),
        ((a**b) ** c, "(a**(b))**(c)", "(2**(5))**(7)"),
        (length**2, "l**(2)", "(30mm)**(2)"),
        (a / (b / c), "((a)/(b/c))", "((2)/(5/7))"),
        (a / (b / (a * c)), "((a)/(b/(a·c)))", "((2)/(5/(2·7)))"),
        (sqrt(a + b), "sqrt(a+b)", "sqrt(2+5)"),
        (cos(a * (30 * DEG)) ** 2, "cos**(2)(a·30°)", "cos**(2)(2·30°)"),
    ],
)
def test_brackets_stand_where_they_must(formula, symbolic, numeric):
    assert (printed(formula, 0), printed(formula, 1)) == (symbolic, numeric)


LEAVES = st.floats(-50, 50).filter(lambda x: abs(x) > 0.1).map(lambda x: Symbol("x", "x", x, ONE)) | st.just(PI)
OPERATIONS = [
    lambda p, q: p + q,
    lambda p, q: p - q,
    lambda p, q: p * q,
    lambda p, q: p / q,
    lambda p, q: -p * q**2,
    lambda p, q: -(p - q) + sqrt(q**2),
]
TREES = st.recursive(
    LEAVES, lambda inner: st.builds(lambda f, p, q: f(p, q), st.sampled_from(OPERATIONS), inner, inner)
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(TREES.filter(lambda q: q.args and 1e-6 < abs(q.raw) < 1e12 and abs(q.raw) > 0))
def test_any_printed_formula_gives_its_value(formula):
    try:
        assert evaluate(flat(forms(formula, "SI")[-1].html)) == pytest.approx(formula.raw, rel=6e-4)
    except ZeroDivisionError:
        assert re.search(r"/", flat(forms(formula, "SI")[-1].html))


def test_a_small_difference_is_printed_with_the_digits_it_needs():
    difference = Symbol("a", "a", 100.00345678, MM) - Symbol("b", "b", 100.00123456, MM)
    assert evaluate(flat(forms(difference, "SI")[1].html)) == pytest.approx(2.22222e-6, rel=5e-4)


def test_a_failing_comparison_never_prints_equal_sides():
    assert compared_values(Symbol("S", "S", 1.4999912345, ONE) >= 1.5, "SI") == ("1.49999", "1.5")


def test_an_empirical_formula_shows_its_conversion():
    formula = (0.5 * length.number_in(INCH) ** 0.3) * PSI
    assert printed(formula, 1) == "(0.5·1.181**(0.3))psi"
    assert "30\u00a0mm = 1.181\u00a0in" in conversion_line(formula, "SI")


def test_symbols_have_greek_letters_and_subscripts():
    assert Setter("SI").set(Symbol("sigma'_a_P", "", 1, ONE)).html == "<i>σ′</i><sub>a,P</sub>"
