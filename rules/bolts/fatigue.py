"""Fatigue of a thread: one Goodman line and one Haigh diagram for every kind of joint."""

from dataclasses import dataclass

from reporter.calc import ZERO, Calc, Canvas, Q, maximum
from reporter.calc.drawing import BLUE, GREY, INK, RED
from reporter.calc.units import MPA


@dataclass(frozen=True)
class Swing:
    """The ends of a load's swing. Steps that follow from them go on `page`; the check goes on the rule's own Calc."""

    page: Calc
    greatest: Q
    least: Q
    title: str = "Fatigue"

    def steady(self) -> bool:
        """True, with a note that says so, if there is nothing to rate."""
        if self.greatest.known and self.least.known and self.greatest.equals(self.least):
            self.page.note("The load does not vary, so there is no fatigue load.")
            return True
        return False


def over_cycle(calc: Calc, greatest: str, least: str) -> Swing:
    """From the least value of one step in any load case to the greatest value of another."""
    page = calc.section("From the least to the greatest load", "cycle")

    def extreme(key: str, sign: int, word: str) -> Q:
        case = max(calc.cases, key=lambda case: sign * float(case.sheet.steps.get(key, calc[key])))
        return page.from_case(case, key, key, f"{word} of all load cases")

    return Swing(page, extreme(greatest, 1, "Greatest"), extreme(least, -1, "Least"), "Fatigue over the cycle")


def goodman(calc: Calc, sigma_a: Q, sigma_m: Q, sigma_i: Q, S_e: Q, S_ut: Q, *, figure: bool = True) -> Q:
    """The safety along a load line that starts at the stress `sigma_i`, which is ZERO without a preload."""
    if sigma_i is ZERO:
        safety = S_e * S_ut / (S_ut * sigma_a + S_e * sigma_m)
    else:
        reserve = S_ut - sigma_i
        reserve = maximum(reserve, 0) if reserve.known and reserve < 0 else reserve
        safety = S_e * reserve / (S_ut * sigma_a + S_e * (sigma_m - sigma_i))
    n_f = calc.step("n_f", "Safety against fatigue", safety, name="fatigue_safety")
    if figure and n_f.known:
        diagram = _Haigh(*map(float, (sigma_a, sigma_m, sigma_i, S_e, S_ut, n_f)))
        calc.figure("Haigh diagram of the thread", diagram.draw, 45)
    return n_f


@dataclass(frozen=True)
class _Haigh:
    amplitude: float
    mean: float
    start: float
    endurance: float
    tensile: float
    safety: float

    def draw(self, canvas: Canvas) -> None:
        axes = canvas.axes(canvas.titled("Mean stress", MPA), canvas.titled("Amplitude", MPA))
        a, m, start, S_e, S_ut = (
            canvas.number(value, MPA) for value in (self.amplitude, self.mean, self.start, self.endurance, self.tensile)
        )
        limit = (start + self.safety * (m - start), self.safety * a)
        far = limit if self.safety > 1 else (m, a)
        axes.plot([0, S_ut], [S_e, 0], color=INK, lw=1.1, label="Goodman line")
        axes.plot([start, far[0]], [0, far[1]], color=BLUE, lw=0.9, ls="--", label="Load line")
        axes.plot(*limit, "o", mfc="white", color=GREY, ms=4, label="Limit")
        axes.plot(m, a, "o", color=RED, ms=4, clip_on=False, label="Working point")
        axes.set(xlim=(0, 1.03 * max(S_ut, m)), ylim=(0, 1.15 * max(S_e, a)))
        axes.legend(loc="center left", bbox_to_anchor=(1.01, 0.5), frameon=False)
