"""Expected values are model-computed from the tooth counts and P = 2π n T."""

import math

import pytest

from support import assert_values, calculate, errors


def shaft(name):
    return {
        name: {"type": "shaft", "material": "C45", "sections": [{"length": "400 mm", "diameter": "30 mm"}]},
        f"{name}_left": {
            "type": "rolling_bearing",
            "shaft": name,
            "at": "60 mm",
            "designation": "6206",
            "locating": True,
        },
        f"{name}_right": {"type": "rolling_bearing", "shaft": name, "at": "340 mm", "designation": "6206"},
    }


def mesh(first, second, at, **more):
    pinion, wheel = ({"shaft": name, "at": at, "teeth": z, "hardness": "300 HB"} for name, z in (first, second))
    return {
        "type": "gear_pair",
        "module": "3 mm",
        "face_width": "30 mm",
        "accuracy": "A8",
        "enclosure": "commercial",
        "direction": "90 deg",
        "pinion": pinion,
        "wheel": wheel,
        **more,
    }


# a drives c through the idler b; c drives a pump and, through a second stage, a fan on d.
TRAIN = {
    "motor": {"type": "motor", "shaft": "a", "at": "20 mm", "power": "6 kW", "speed": "1200 rpm"},
    **shaft("a"),
    **shaft("b"),
    **shaft("c"),
    **shaft("d"),
    "ab": mesh(("a", 24), ("b", 30), "150 mm"),
    "bc": mesh(("b", 30), ("c", 48), "150 mm"),
    "cd": mesh(("c", 25), ("d", 75), "250 mm", efficiency="90 %"),
    "pump": {"type": "driven_machine", "shaft": "c", "at": "380 mm", "power": "2 kW"},
    "fan": {"type": "driven_machine", "shaft": "d", "at": "380 mm"},
}


def torque(kilowatts, rpm):
    return f"{kilowatts * 60000 / (math.tau * rpm)} N·m"


@pytest.mark.parametrize(("rotation", "sense"), [("positive", 1), ("negative", -1)])
def test_speed_and_sense_flow_through_an_idler_and_two_stages(rotation, sense):
    found = calculate(TRAIN, {"motor.rotation": rotation}).elements
    for name, rpm, sign in (("a", 1200, 1), ("b", 960, -1), ("c", 600, 1), ("d", 200, -1)):
        assert_values(found[name], {"speed": f"{rpm} rpm", "rotation": sign * sense}, rel=1e-9)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"pump.power": None, "fan.power": "3.6 kW"},
        {"motor.power": None, "fan.power": "3.6 kW"},
        {"fan.power": "3.6 kW"},
        {"pump.power": None, "pump.share": f"{100 / 3} %"},
        {"pump.power": None, "pump.torque": torque(2, 600)},
    ],
    ids=["fan-takes-the-rest", "pump-takes-the-rest", "motor-gives-the-sum", "all-given", "share", "torque"],
)
def test_power_divides_and_is_lost_only_where_an_efficiency_says_so(changes):
    found = calculate(TRAIN, changes).elements
    for name, kilowatts, rpm in (("motor", 6, 1200), ("pump", 2, 600), ("fan", 3.6, 200)):
        assert_values(found[name], {"power": f"{kilowatts} kW", "torque": torque(kilowatts, rpm)}, rel=1e-9)


def test_the_order_of_the_elements_changes_nothing():
    one, other = calculate(TRAIN), calculate(dict(reversed(TRAIN.items())))
    for id, result in one.elements.items():
        utilisations = [sorted(c.utilisation or 0 for c in r.checks) for r in (result, other.elements[id])]
        assert utilisations[0] == pytest.approx(utilisations[1])


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"pump.power": None}, "the torque cannot be divided"),
        ({"fan.power": "3 kW"}, "unbalanced"),
        ({"pump.power": "7 kW"}, "unbalanced"),
        ({"fan": None}, "unbalanced"),
        ({"c.speed": "600 rpm"}, "already sets the speed"),
        ({"ad": mesh(("a", 20), ("d", 120), "300 mm")}, "closes a loop"),
        ({"fan.at": None}, "needs both 'shaft' and 'at'"),
    ],
)
def test_a_train_that_cannot_run_is_an_error(changes, told):
    assert told in errors(TRAIN, changes)


def test_a_machine_of_loads_alone_is_no_pass():
    calculation = calculate({"motor": {"type": "motor", "power": "6 kW", "speed": "1200 rpm"}})
    assert (calculation.verdict, calculation.elements["motor"].verdict) == ("incomplete", "unchecked")
