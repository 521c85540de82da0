"""Models come in. Each is a change to one small reducer, whose forces are worked out here."""

import copy
import math
import random
from pathlib import Path

import pytest

from reporter.rexs.importing import imported
from reporter.rexs.model import Attribute, Component, Relation, Unreadable
from reporter.rexs.reading import read_model
from support import assert_values, calculate_text, run, verdicts

FILE = Path(__file__).with_name("reducer.rexs")
# The helix makes the pinion's circle 50 mm: 50 N·m give 2 kN, and cos(beta) = 0.96.
F_T, F_R, F_A = 2000, 2000 * math.tan(math.radians(20)) / 0.96, 2000 * 0.28 / 0.96


@pytest.fixture
def model():
    return read_model(FILE.read_bytes())


def elements(model):
    return imported(model, "test").calculation.elements


def drop(model, id, *names):
    for name in names:
        del model.components[id].attributes[name]


def add(model, type, **attributes):
    return model.add(type).having(**attributes)


def points(result):
    return " ".join(result.element.to_do)


def assert_reducer(found):
    assert_values(
        found["stage_9"],
        {"tangential_force": f"{F_T} N", "radial_force": f"{F_R} N", "axial_force": f"{F_A} N"},
        rel=1e-5,
    )
    assert_values(found["shaft_4"], {"speed": f"{1000 / 3} rpm", "torque": "150 N·m", "rotation": -1}, rel=1e-5)
    # The mesh lies toward +z. The pinion is pushed toward +y, -z and, being right-handed and driving, +x.
    couple = F_A * 25 / 100
    first = {"reaction_x": -F_A, "reaction_y": -0.6 * F_T, "reaction_z": 0.6 * F_R - couple}
    second = {"reaction_y": -0.4 * F_T, "reaction_z": 0.4 * F_R + couple}
    assert_values(found["bearing_10"], {name: f"{force} N" for name, force in first.items()}, rel=1e-4)
    assert_values(found["bearing_11"], {name: f"{force} N" for name, force in second.items()}, rel=1e-4)
    # The output shaft is turned round, so that bearing 13 is on the left, and stops it there.
    assert_values(found["bearing_13"], {"position": "50 mm", "reaction_x": f"{F_A} N", "reaction_y": "1200 N"}, 1e-4)


def test_a_model_gives_its_speeds_forces_and_reactions(model):
    assert_reducer(elements(model))


def test_what_the_model_lacks_is_marked_and_keeps_only_its_own_checks_incomplete(model):
    result = imported(model, "test")
    assert "# accuracy:  # NOT IN THE MODEL" in result.text
    found = calculate_text(result.text).elements
    assert verdicts(found["stage_9"])["pinion.bending"] == "incomplete"
    assert verdicts(found["stage_9"])["contact_ratio"] == "pass"
    assert (found["bearing_10"].verdict, found["bearing_11"].verdict) == ("pass", "pass")
    assert (found["bearing_12"].verdict, found["shaft_4"].verdict) == ("incomplete", "incomplete")
    assert_values(found["bearing_10"], {"dynamic_rating": "20 kN"}, rel=1e-9)


def test_stored_results_stand_beside_ours(model):
    compared = elements(model)["bearing_10"].element.compare_with
    assert compared.values == {"reaction_z": "400 N"}
    assert "may be elastic" in compared.source


def test_version_1_0_places_a_gear_by_its_left_face(model):
    model.version = "1.0"
    model.components[7].having(u_coordinate_on_shaft=(75, "mm"))
    model.components[8].having(u_coordinate_on_shaft=(95, "mm"))
    assert_reducer(elements(model))


def test_a_power_at_the_output_gives_the_same(model):
    drop(model, 14, "torque_around_u_axis", "defines_torque")
    model.components[15].having(power=(-50 * 2 * math.pi / 60, "kW"), defines_torque=True)
    assert_reducer(elements(model))


def test_a_shaft_without_a_place_takes_that_of_its_stage(model):
    drop(model, 4, "support_vector")
    model.components[9].having(rotating_angle_around_neg_u_axis=(90, "deg"))
    assert elements(model)["stage_9"].element.direction.raw == pytest.approx(math.pi)


def spectrum(model, *cases):
    for share, speed, torque in cases:
        changes = {1: {"operating_time_fraction": (share, "%")}, 3: {"rotational_speed": (speed, "1 / min")}}
        changes[14] = {"torque_around_u_axis": (torque, "N m")}
        model.cases.append({id: Component(id, "").having(**each) for id, each in changes.items()})


@pytest.mark.parametrize("speed, torque", [(500, 20), (-500, -20), (500, -20), (0, 20)])
def test_each_load_case_keeps_the_sign_of_its_torque(model, speed, torque):
    spectrum(model, (70, 1000, 50), (30, speed, torque))
    calculation = imported(model, "test").calculation
    assert [case.share.raw for case in calculation.project.cases] == pytest.approx([0.7, 0.3])
    second = calculation.elements["stage_9"].case_values["case 2"]
    assert_values(second, {"pinion.force_y": f"{torque / 0.025} N", "pinion.speed": f"{abs(speed)} rpm"}, rel=1e-5)


def test_a_force_is_turned_into_the_axes_of_its_shaft(model):
    model.components[15].having(force_u_direction=(10, "N"), force_v_direction=(20, "N"), force_w_direction=(30, "N"))
    expected = {"position": "190 mm", "force_x": "-10 N", "force_y": "-20 N", "force_z": "30 N"}
    assert_values(elements(model)["force_15"], expected, rel=1e-9)


def test_nothing_passes_without_a_torque(model):
    drop(model, 14, "torque_around_u_axis")
    assert not [id for id, result in elements(model).items() if result.verdict == "pass"]


def test_without_a_speed_there_are_still_forces(model):
    drop(model, 3, "rotational_speed")
    found = elements(model)
    assert_values(found["stage_9"], {"tangential_force": "2 kN"}, rel=1e-5)
    assert found["bearing_10"].verdict == "incomplete"


def test_a_stage_that_is_left_out_is_listed_and_lets_nothing_on_its_shafts_pass(model):
    model.components[18].having(normal_pressure_angle=(25, "deg"))
    result = imported(model, "test")
    assert any("stage 9 is left out: the two flanks" in line for line in result.omitted)
    assert result.calculation.project.document.omitted == result.omitted
    assert not [id for id, each in result.calculation.elements.items() if each.verdict == "pass"]


def test_a_branch_that_is_left_out_lets_nothing_that_drives_it_pass(model):
    """The motor takes the rest, so its shaft would carry the pump's power without the branch's."""
    drop(model, 14, "torque_around_u_axis")
    model.components[14].having(defines_torque=False)
    model.components[15].having(defines_torque=True, torque_around_u_axis=(150, "N m"))
    assert elements(copy.deepcopy(model))["bearing_10"].verdict == "pass"
    gear, stage = add(model, "cylindrical_gear", u_coordinate_on_shaft=(10, "mm")), add(model, "cylindrical_stage")
    mate = add(model, "cylindrical_gear")
    model.relations += [
        Relation("assembly", {"assembly": 4, "part": gear.id}),
        Relation("stage", {"stage": stage.id, "gear_1": gear.id, "gear_2": mate.id}),
    ]
    result = imported(model, "test")
    assert any(f"stage {stage.id} is left out" in line for line in result.omitted)
    assert not [id for id, each in result.calculation.elements.items() if each.verdict == "pass"]
    assert "shaft_4" in points(result.calculation.elements["shaft_3"])


TRAIN = ["shaft_3", "bearing_10", "shaft_4"]


@pytest.mark.parametrize(
    "type, attributes, shaft, doubted",
    [
        ("v_notch", {}, 3, ["shaft_3"]),
        ("additional_mass", {}, 3, ["shaft_3", "bearing_10"]),
        ("general_gear", {}, 3, TRAIN),
        ("external_load", {"transmits_torque": False, "torque_around_u_axis": (40, "N m")}, 3, TRAIN),
        ("external_load", {"transmits_torque": False, "power": (4, "kW")}, 3, TRAIN),
        ("external_load", {"transmits_torque": False, "force_v_direction": (9, "N")}, 3, []),
        ("external_load", {"force_v_direction": (9000, "N")}, None, TRAIN),
    ],
)
def test_what_is_left_out_keeps_incomplete_all_that_it_may_load_and_no_more(model, type, attributes, shaft, doubted):
    part = add(model, type, u_coordinate_on_shaft=(30, "mm"), **attributes)
    model.relations += [Relation("assembly", {"assembly": shaft, "part": part.id})] if shaft else []
    found = elements(model)
    assert [id for id in TRAIN if points(found[id])] == doubted
    assert all(found[id].verdict == "incomplete" for id in doubted)


def test_a_load_on_the_casing_is_listed_and_loads_no_shaft(model):
    casing, load = add(model, "gear_casing"), add(model, "external_load", force_v_direction=(9000, "N"))
    shaft = add(model, "shaft")
    model.relations += [Relation("assembly", {"assembly": shaft.id, "part": load.id})]
    model.relations += [
        Relation("side", {"assembly": add(model, "coupling").id, "inner_part": shaft.id, "outer_part": casing.id})
    ]
    result = imported(model, "test")
    assert any(f"external_load: {load.id}" in line for line in result.omitted)
    assert_reducer(result.calculation.elements)
    assert result.calculation.elements["bearing_10"].verdict == "pass"


def test_unknown_things_are_listed_and_other_files_are_not_read(model):
    rotor = add(model, "custom_rotor", pull=(5, "N"), data_source=str(FILE))
    model.relations += [Relation("assembly", {"assembly": 3, "part": rotor.id}), Relation("custom_tie", {"a": 3})]
    model.components[3].having(EIGENGEWICHT=True)
    result = imported(model, "test")
    listed = " ".join(result.omitted)
    assert all(word in listed for word in ("custom_rotor", "custom_tie", "EIGENGEWICHT", "another file"))
    assert "rotor" in points(result.calculation.elements["shaft_3"])


@pytest.mark.parametrize("tip, used", [(1, 54), (53.8, 53.8)])
def test_a_tip_diameter_counts_only_if_it_goes_with_the_teeth(model, tip, used):
    model.components[7].having(tip_diameter=(tip, "mm"))
    assert_values(elements(model)["stage_9"], {"pinion.tip_diameter": f"{used} mm"}, rel=1e-5)


def test_faces_that_are_offset_count_as_far_as_they_meet(model):
    model.components[7].having(u_coordinate_on_shaft=(96, "mm"))
    stage = elements(model)["stage_9"]
    assert (stage.element.face_width.raw, stage.element.axial_offset.raw) == (24, -6)
    assert verdicts(stage)["faces"] == "pass"


def test_supports_stand_in_for_missing_bearings_and_say_so(model):
    del model.components[13]
    found = elements(model)
    assert "fewer than two bearings" in points(found["shaft_4"])
    assert "against its thrust" in points(found["shaft_4"])


def test_one_bearing_takes_a_thrust_that_two_share_in_the_model(model):
    model.components[11].having(axial_force_absorption="both_directions")
    found = elements(model)
    assert_reducer(found)
    assert "share thrust" in points(found["bearing_11"])


def test_tapered_bearings_are_a_pair_that_holds_at_their_middles(model):
    for id in (12, 13):
        model.components[id].type = "rolling_bearing_with_catalog_geometry"
        model.components[id].having(catalogue_designation="30208", bearing_type="radial_tapered_roller_bearing")
    found = elements(model)
    assert found["bearing_13"].element.arrangement == "face to face"
    assert_values(found["bearing_13"], {"position": "50 mm", "reaction_y": "1200 N"}, rel=1e-4)
    assert "load_centre" in points(found["bearing_13"])


@pytest.mark.parametrize(
    "type, attributes, id",
    [
        ("feather_key_connection", {"length_of_feather_key": (28, "mm")}, "key_19"),
        (
            "cylindrical_interference_fit",
            {"interference": (80, "mum"), "coefficient_adhesion_slipping_force_longitudinal_direction": 0.1},
            "press_fit_19",
        ),
    ],
)
def test_a_gear_on_a_joint_stands_at_that_joint(model, type, attributes, id):
    joint = add(model, type, u_coordinate_on_shaft_inner_side=(110, "mm"), **attributes)
    drop(model, 8, "u_coordinate_on_shaft")
    model.relations.remove(Relation("assembly", {"assembly": 4, "part": 8}))
    model.relate("side", assembly=joint, inner_part=model.components[4], outer_part=model.components[8])
    found = elements(model)
    assert_reducer(found)
    assert_values(found[id], {"torque": "150 N·m"}, rel=1e-5)
    assert found[id].verdict == "incomplete"


def test_an_application_factor_holds_for_the_whole_machine(model):
    model.components[9].having(application_factor_iso_6336_2006=1.5)
    assert elements(model)["bearing_10"].element.overload_factor.raw == 1.5


@pytest.mark.parametrize(
    "name", ["a: b # c", "{from: motor_14.speed}", "*x\nformat: 2", "<b>&amp;", "auto", "\u2028\x85'\""]
)
def test_names_stay_text(model, name):
    text = FILE.read_text(encoding="utf-8")
    escaped = "".join(f"&#{ord(letter)};" for letter in name)
    changed = read_model(text.replace("Input", escaped).replace("C45", escaped).replace("Test", escaped).encode())
    found = elements(changed)
    assert_reducer(found)
    assert (found["shaft_3"].element.title or "") == changed.components[3].name


def test_a_unit_that_is_not_the_formats_is_refused(model):
    model.components[5].attributes["length"] = Attribute("8", "inch")
    with pytest.raises(Unreadable, match="'length' of shaft section 5 is in 'inch'"):
        elements(model)


def test_a_loop_of_positions_is_refused(model):
    model.components[3].having(reference_component_for_position=4)
    model.components[4].having(reference_component_for_position=3)
    with pytest.raises(Unreadable, match="loop"):
        elements(model)


@pytest.mark.parametrize("seed", range(6))
def test_a_damaged_model_is_refused_or_gives_a_project_that_runs(model, seed):
    chance, outcomes = random.Random(seed), []
    for _ in range(12):
        damaged = copy.deepcopy(model)
        for _ in range(chance.randint(1, 3)):
            component = chance.choice([each for each in damaged.components.values() if each.attributes])
            name = chance.choice(sorted(component.attributes))
            value = chance.choice([None, "0", "-1", "1e-9", "1e12", "7", "true", "x", ["1", "2", "3"]])
            match chance.randrange(5):
                case 0:
                    damaged.relations.remove(chance.choice(damaged.relations))
                case 1:
                    component.type = chance.choice(["shaft", "ring_gear", "bevel_gear", "coupling", "planetary_stage"])
                case _:
                    component.attributes[name] = Attribute(value, component.attributes[name].unit)
        try:
            outcomes.append(imported(damaged, "test").calculation.verdict)
        except Unreadable:
            outcomes.append("refused")
    assert {"refused"} < set(outcomes) <= {"refused", "incomplete", "fail"}


def test_the_command_writes_a_project_and_keeps_an_earlier_one(tmp_path):
    project = tmp_path / "box.yaml"
    project.write_text("my work")
    done = run("import", FILE, "-o", project)
    assert (done.returncode, (tmp_path / "box.earlier.yaml").read_text()) == (0, "my work")
    assert "marks to look at" in done.stdout
    assert run("check", project).returncode == 1
    refused = run("import", project, "-o", tmp_path / "other.yaml")
    assert (refused.returncode, (tmp_path / "other.yaml").exists()) == (2, False)
    assert "box.yaml" in refused.stderr
