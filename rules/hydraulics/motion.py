"""The areas of a cylinder, its stock sizes, and its speeds and flows."""

from reporter.calc import PI, Calc, Stage, Table, rule, sizes
from reporter.calc.units import INCH, MM, MM2, SECOND

from ..drive.rotor import GEOMETRY, MECHANICS
from .model import L_MIN, MM_S, HydraulicCylinder

STOCK = {series: Table(f"hydraulics/{series}_sizes") for series in ("metric", "inch")}
UNITS = {"metric": MM, "inch": INCH}


@rule(HydraulicCylinder, Stage.GEOMETRY, source=GEOMETRY)
def areas(cylinder: HydraulicCylinder, calc: Calc) -> None:
    """Areas."""
    D, d = calc.publish("bore", cylinder.bore), calc.publish("rod", cylinder.rod)
    calc.publish("stroke", cylinder.stroke)
    calc.publish("pressure", cylinder.pressure)
    A_b = calc.step("A_b", "Area of the bore", PI * D**2 / 4, MM2, name="bore_area")
    A_r = calc.step("A_r", "Area of the rod", PI * d**2 / 4, MM2, name="rod_area")
    calc.require("rod_fits", "Rod within the bore", d < D, by=("bore",))
    calc.valid(d < D, "The rod fills the bore. Choose a larger bore.")
    calc.step("A_a", "Area of the annulus", A_b - A_r, MM2, name="annulus_area")


@rule(HydraulicCylinder, Stage.DRIVE, source=MECHANICS)
def speeds(cylinder: HydraulicCylinder, calc: Calc) -> None:
    """Speeds and flows."""
    A_a, A_1 = calc["A_a"], calc["A_r" if cylinder.circuit == "regenerative" else "A_b"]
    if cylinder.circuit == "regenerative":
        calc.note("On extension the oil of the annulus joins the pump's, so only the area of the rod is driven.")
    if cylinder.speed is not None:
        v_1 = calc.publish("speed", cylinder.speed)
        Q_1 = calc.step("Q_1", "Flow for extension", A_1 * v_1, L_MIN, name="flow")
    else:
        assert cylinder.flow is not None
        Q_1 = calc.publish("flow", cylinder.flow)
        v_1 = calc.step("v_1", "Speed of extension", Q_1 / A_1, MM_S, name="speed")
    if cylinder.return_speed is None:
        v_2 = calc.step("v_2", "Speed of retraction, at the same flow", Q_1 / A_a, MM_S, name="return_speed")
    else:
        v_2 = calc.publish("return_speed", cylinder.return_speed)
        if not cylinder.return_spring:
            calc.step("Q_2", "Flow for retraction", A_a * v_2, L_MIN)
    calc.step("t", "Time out and in, at full speed", cylinder.stroke / v_1 + cylinder.stroke / v_2, SECOND, name="time")


@sizes(HydraulicCylinder, "bore", start="500 mm", order=10)
@sizes(HydraulicCylinder, "rod", start="12 mm", order=11)
def stock_sizes(cylinder: HydraulicCylinder, calc: Calc, path: str) -> list[str]:
    unit = UNITS[cylinder.series]
    return [f"{unit.from_raw(row['d']):g} {unit.name}" for row in STOCK[cylinder.series].select({"part": path})]
