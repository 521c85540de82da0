"""Expected values are model-computed: vectors in the first shaft's axes, and the geometry of cones and screws."""

import itertools

import numpy as np
import pytest

from support import calculate, errors, sample_text

# The columns are the second shaft's axes: the first's after a quarter turn.
FRAMES = {
    "+z": np.array([[0, 0, -1], [0, 1, 0], [1, 0, 0]]),
    "-z": np.array([[0, 0, 1], [0, 1, 0], [-1, 0, 0]]),
    "+y": np.array([[0, -1, 0], [1, 0, 0], [0, 0, 1]]),
    "-y": np.array([[0, 1, 0], [-1, 0, 0], [0, 0, 1]]),
}
X = np.array([1, 0, 0])
DRIVES = list(itertools.product(("positive", "negative"), ("a", "b")))


def run(pair, rotation, driver):
    elements = {
        "motor": {"type": "motor", "shaft": driver, "at": "10 mm", "power": "1 kW", "speed": "500 rpm"},
        "load": {"type": "driven_machine", "shaft": "b" if driver == "a" else "a", "at": "10 mm"},
        "pair": {"module": "4 mm", "face_width": "25 mm", **pair},
    }
    elements["motor"]["rotation"] = rotation
    for name in "ab":
        sections = [{"length": "200 mm", "diameter": "30 mm"}]
        elements[name] = {"type": "shaft", "material": "C45", "self_weight": False, "sections": sections}
        bearing = {"type": "rolling_bearing", "shaft": name, "designation": "6206"}
        elements[f"{name}_1"] = bearing | {"at": "40 mm", "locating": True}
        elements[f"{name}_2"] = bearing | {"at": "180 mm"}
    return calculate(elements).elements["pair"]


def balanced(found, first, frame, arms):
    """Returns the force on the first part and both pitch-point velocities. `arms` run from centre to mesh."""
    forces, velocities = [], []
    for name, axes, arm in zip((first, "wheel"), (np.eye(3), frame), arms, strict=True):
        force = axes @ [float(found[f"{name}.force_{axis}"]) for axis in "xyz"]
        moment = axes @ [float(found[f"{name}.{key}"]) for key in ("torque_x", "moment_y", "moment_z")]
        assert moment == pytest.approx(np.cross(arm, force), abs=1e-6)
        assert force @ arm < 0
        forces.append(force)
        velocities.append(np.cross(axes @ X * float(found[f"{name}.rotation"]) * float(found[f"{name}.speed"]), arm))
    assert forces[0] == pytest.approx(-forces[1])
    return forces[0], velocities


@pytest.mark.parametrize("axis", FRAMES)
@pytest.mark.parametrize("apexes", list(itertools.product(("left", "right"), repeat=2)))
def test_bevel_gears_roll_and_balance(axis, apexes):
    pair = {
        "type": "bevel_pair",
        "wheel_axis": axis,
        "pinion": {"shaft": "a", "at": "100 mm", "teeth": 30, "apex": apexes[0]},
        "wheel": {"shaft": "b", "at": "100 mm", "teeth": 40, "apex": apexes[1]},
    }
    k_1, k_2 = ((1 if apex == "right" else -1) * x for apex, x in zip(apexes, (X, FRAMES[axis] @ X), strict=True))
    arms = -52.5 * k_2, -70 * k_1  # a 3-4-5 cone, 87.5 mm from the apex
    for rotation, driver in DRIVES:
        force, (v_1, v_2) = balanced(run(pair, rotation, driver), "pinion", FRAMES[axis], arms)
        assert v_1 == pytest.approx(v_2)
        assert force @ (arms[0] + arms[1]) == pytest.approx(0, abs=1e-6)
        assert (force @ v_1 < 0) == (driver == "a")


@pytest.mark.parametrize(("axis", "side"), [(a, s) for a in FRAMES for s in FRAMES if a[1] != s[1]])
@pytest.mark.parametrize("hand", ["right", "left"])
def test_a_worm_slides_along_its_thread_and_balances(axis, side, hand):
    pair = {
        "type": "worm_pair",
        "wheel_axis": axis,
        "wheel_side": side,
        "friction": 0.05,
        "worm": {"shaft": "a", "at": "100 mm", "threads": 3, "diameter": "48 mm", "hand": hand},
        "wheel": {"shaft": "b", "at": "100 mm", "teeth": 30},
    }
    out = FRAMES[side] @ X
    thread = 4 * np.cross(X, out) + (X if hand == "right" else -X)
    thread = thread / np.linalg.norm(thread)
    for rotation, driver in DRIVES:
        force, (v_1, v_2) = balanced(run(pair, rotation, driver), "worm", FRAMES[axis], (24 * out, -60 * out))
        assert np.cross(v_1 - v_2, thread) == pytest.approx(np.zeros(3), abs=1e-9)
        normal = np.linalg.norm(force - (force @ thread) * thread)
        assert force @ thread == pytest.approx(-0.05 * normal * np.sign((v_1 - v_2) @ thread))


def test_gravity_must_agree_between_the_shafts():
    assert "gravity: -x" in errors(sample_text("bevel_helical"), {"bevels.wheel_axis": "+y"})
