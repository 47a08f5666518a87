"""Designs that fail, each built to slip past one of the three workbooks."""

from functools import cache

import pytest

import xl_steel
from tests.workbooks import failures, problems, recalculated, strength, verdicts

LRFD = "AISC360-22 LRFD"
ROUND = {"chord": "CHS 139.7x6.35", "branch1": "CHS 76.1x3.2", "branch2": "CHS 76.1x3.2"}
LONG = {"kind": "butted", "h": 600, "b": 600, "e": 560, "tp": 25, "w": 10}
PINNED = {"N": 260, "B": 260, "f_rods": 45, "g": 100, "d": "3/4 in", "M_1": 0, "M_2": 0}


@cache
def _opened(name):
    return recalculated(name)


def opened(name, inputs):
    book = _opened(name)
    book.reset()
    for cell, value in inputs.items():
        book.set(cell, value)
    return book


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("welded_bracket", {}),
        ("welded_bracket", {"kind": "butted", "trimmed": "yes", "method": "ic", "code": LRFD}),
        ("base_plate", {}),
        ("base_plate", {**PINNED, "P_2": 40, "V_2": 10}),
        ("base_plate", {"column": "SHS 200x8", "V_2": 20, "shear_by": "friction", "bears": "yes"}),
        ("base_plate", {"head": "anchor plate"}),
        ("tube_joint", {"Mo": 2}),
        ("tube_joint", {}),
        ("tube_joint", {"g": -40}),
        ("tube_joint", {"joint": "T", "theta1": 90, "P_1": -30, "branch2": "none"}),
        ("tube_joint", {**ROUND, "code": LRFD, "w": 6}),
    ],
)
def test_sound_designs_pass(name, inputs):
    book = opened(name, inputs)
    assert (failures(book), book.value("verdict")) == ([], "OK")


@pytest.mark.parametrize(
    ("name", "inputs", "check"),
    [
        ("welded_bracket", {"e": 170}, "Weld metal"),
        ("welded_bracket", {"kind": "butted", "tp": 7, "P": 130}, "Plate along the welds"),
        ("welded_bracket", {"column": "I 200x200x9x4"}, "Flange along the welds"),
        ("welded_bracket", {"kind": "butted", "column": "I 400x200x3x12"}, "Web crippling"),
        ("welded_bracket", {"trimmed": "yes", "tp": 8}, "Free edge of the trimmed plate"),
        ("welded_bracket", {**LONG, "trimmed": "yes", "P": 200}, "Free edge of the trimmed plate"),
        ("welded_bracket", {**LONG, "P": 170}, "Web in shear"),
        ("welded_bracket", {"lb": 20}, "Bearing under the load"),
        ("welded_bracket", {"lap": 260}, "The welds lie on the flange"),
        ("welded_bracket", {"lap": 50, "P": 50}, "Least lap"),
        ("welded_bracket", {"w": 12}, "Greatest leg along the edge"),
        ("welded_bracket", {"b": 160}, "The load stands on the plate"),
        ("base_plate", {"P_1": -1100, "tp": 45}, "Leg of the fillets"),
        ("base_plate", {"w": 16}, "Greatest leg"),
        ("base_plate", {"head": "anchor plate", "A_head": 200}, "Anchors in tension"),
        ("base_plate", {"tp": 30}, "Thickness of the base plate"),
        ("base_plate", {"P_1": 600}, "Anchors in tension"),
        ("base_plate", {"M_2": -45, "head": "hook"}, "Anchors in tension"),
        ("base_plate", {"N_c": 500, "B_c": 400, "hef": 500, "V_2": 0}, "Anchors in tension"),
        ("base_plate", {"V_1": -70}, "Anchors in shear"),
        ("base_plate", {"M_2": 62, "V_2": 45, "tp": 50}, "Anchors in tension and shear"),
        ("base_plate", {"shear_by": "friction", "V_2": 35}, "Friction"),
        ("base_plate", {"shear_by": "friction", "P_2": 50, "M_2": 0}, "Friction"),
        ("base_plate", {"shear_by": "welded washers", "d": "3/4 in"}, "One rod as a threaded part"),
        ("base_plate", {**PINNED, "P_2": 280, "V_2": 0, "w": 6}, "Leg of the fillets"),
        ("base_plate", {"f_rods": 115}, "Room for a nut beside the weld"),
        ("base_plate", {"g": 270}, "Least edge distance"),
        ("base_plate", {"n_line": 4, "V_1": 0, "V_2": 0, "M_2": 0}, "Least pitch"),
        ("tube_joint", {"P_2": -70}, "Share that is not balanced"),
        ("tube_joint", {"P_2": 40}, "Share that is not balanced"),
        ("tube_joint", {"Le": 20}, "Branch 1: joint"),
        ("tube_joint", {"joint": "Y", "P_1": -80}, "Branch 1: joint"),
        ("tube_joint", {"N_left": -330, "N_right": -230, "P_1": -95, "P_2": 95}, "Branch 1: joint"),
        ("tube_joint", {"N_left": 400, "N_right": 300}, "Yielding of the section"),
        ("tube_joint", {"N_left": 300, "N_right": 201, "Mo": 6}, "Axial force and moment"),
        ("tube_joint", {"w": 3, "P_1": -100, "P_2": 100}, "Branch 2: weld, on its wall"),
        ("tube_joint", {**ROUND, "code": LRFD, "w": 3}, "Branch 1: weld develops the wall"),
    ],
)
def test_a_design_that_fails_does_not_pass(name, inputs, check):
    book = opened(name, inputs)
    assert check in failures(book)
    assert book.value("verdict") == "FAIL"


@pytest.mark.parametrize(
    ("name", "inputs", "reason"),
    [
        ("base_plate", {"M_2": 500}, "The concrete fails under this moment"),
        ("base_plate", {"N_c": 350}, "The length of the concrete"),
        ("base_plate", {"f_rods": 210}, "The plate beyond the rods"),
        ("base_plate", {"column": "UPN 200"}, "an I-shape or a tube"),
        ("tube_joint", {"g": 5}, "The gap"),
        ("tube_joint", {"branch2": "SHS 120x4"}, "wider than its chord"),
    ],
)
def test_a_design_that_cannot_be_says_why(name, inputs, reason):
    book = opened(name, inputs)
    assert book.value("verdict") != "OK"
    assert any(reason in problem for problem in problems(book))


def test_the_bracket_reproduces_aiscs_example_ii_a_27():
    sizes = {"h": "10 in", "lap": "5 in", "e": "5 in", "w": "0.375 in", "code": LRFD}
    book = opened("welded_bracket", sizes)
    assert book.value("R_weld") / 4.448 == pytest.approx(47.2, rel=0.005)


def test_both_lines_of_rods_count_only_when_both_pull():
    rods = "1 in", "F1554-36", 25, 400
    for moment, xy, edges, arm in (
        (45, [[0, 0], [0, 200]], [350, 650, 350, 350], 0),
        (5, xl_steel.bolt_grid(2, 2, 200, 300), 350, 50),
    ):
        book = opened("base_plate", {"P_2": 100, "M_2": moment})
        alone = xl_steel.anchor_tension(*rods, xy, edges, "heavy-hex", units="mm", eccentricity=arm)
        assert strength(book, "Anchors in tension") == pytest.approx(alone)


def test_the_compressed_branch_of_a_k_joint_may_be_either():
    small, large = "CHS 60.3x3.2", "CHS 88.9x3.2"
    first = opened("tube_joint", {**ROUND, "branch1": small, "branch2": large})
    expected = first.value("R_1"), first.value("R_2")
    swapped = {"branch1": large, "branch2": small, "P_1": 70, "P_2": -70}
    second = opened("tube_joint", ROUND | swapped)
    assert verdicts(second)
    assert (second.value("R_2"), second.value("R_1")) == pytest.approx(expected)
