"""Designs that pass every obvious row and fail one more. The figures are worked out here."""

import math
from functools import cache

import pytest

from tests.workbooks import failures, recalculated, strength, verdicts

opened = cache(recalculated)


def given(name, /, **inputs):
    book = opened(name)
    book.reset()
    for cell, value in inputs.items():
        book.set(cell, value)
    return book


def ratio(book, label):
    (check,) = (check for check in book.checks() if check.label == label)
    return check.ratio


def test_a_milled_column_has_all_its_load_where_it_bends_about_the_weak_axis():
    """H1-1a with no buckling gives 640/859.5 + (8/9)·70/160.8 = 1.13."""
    book = given("column_splice", P=-640, Mx=0, My=70, Vx=0, Vy=0, n=6, grade="A490-X")
    assert failures(book) == ["The farthest holes, under both axes"]
    assert ratio(book, "The farthest holes, under both axes") > 1.13


def test_the_weak_axis_moment_grows_up_to_the_last_holes():
    book = given("column_splice", P=0, Mx=0, My=60, Vx=60, Vy=0, n=8, grade="A490-X", tp=1)
    flange = 0.75 * 65 * 0.605 * (12**2 - 4 * 5.5 * 1) / 4 / 12
    moment = 60 + 60 * (1.75 + 7 * 3) / 12
    assert ratio(book, "The farthest holes, under both axes") == pytest.approx(moment / 2 / flange)


@pytest.mark.parametrize(("factor", "verdict"), [(0.99, "OK"), (1.01, "FAIL")])
def test_a_gusset_with_unequal_sides_bends(factor, verdict):
    """The plastic strength of a rectangle 300 wide, under a force 115 from its middle."""
    plastic = 0.9 * 235 * 12.7 * (math.hypot(300, 230) - 230) / 1000
    book = given("bolted_brace", section="L4x4x1/2", n=6, Ls_g=35, bg=300, Pc=0, Lw=500, w=8)
    book.set("Pt", factor * plastic)
    assert book.value("verdict") == verdict


@pytest.mark.parametrize(
    "inputs",
    [
        {"Lg": 40, "Pc": 490},
        {"Lg": 30, "theta": 90, "Le": 90},
        {"theta": 0, "en": 26, "Pt": 300, "Pc": 200},
        {"theta": 75, "Lw_c": 250, "eb": 200, "ec": 50, "Lg": 120},
    ],
)
def test_a_brace_cannot_run_into_its_support(inputs):
    assert "From the angle's end to the support" in failures(given("bolted_brace", **inputs))


def test_the_columns_load_weakens_the_web_behind_a_butted_bracket():
    book = given("welded_bracket", kind="butted", P=195, w=10, P_col=-1380)
    reduced = 0.9 * 0.6 * 235 * 200 * 9 * (1.4 - 1380 / (235 * 7.81)) / 1000
    assert strength(book, "Web in shear") == pytest.approx(reduced, rel=1e-3)
    assert failures(book) == ["Web in shear"]


def test_aisc_sets_no_greatest_leg_on_a_butted_bracket():
    assert failures(given("welded_bracket", code="AISC360-22 LRFD", kind="butted", w=14)) == []


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("welded_bracket", {"b": 190, "trimmed": "y*"}),
        ("es/welded_bracket", {"b": 190, "trimmed": "s?"}),
        ("flange_plates", {"w": 0.125, "weld": "???"}),
    ],
)
def test_a_choice_is_never_taken_for_a_pattern(name, inputs):
    assert given(name, **inputs).value("verdict") in ("INCOMPLETE", "INCOMPLETO")


def test_rods_far_beside_the_column_bend_the_plate_across():
    """Each side has two rods of 75 kN, 220 mm from 0.8 of the flange, on the plate's 370 mm."""
    loads = {"P_1": 300, "M_1": 0, "V_1": 0}
    book = given("base_plate", **loads, N=370, B=700, f_rods=135, g=600, tp=26, B_c=1800)
    needed = next(c.demand for c in book.checks() if c.label == "Thickness of the base plate")
    assert needed == pytest.approx(math.sqrt(4 * 150e3 * 220 / 370 / (0.9 * 248.2)), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "inputs", "label"),
    [
        ("base_plate", {"hef": 50, "As_N": 1000, "V_1": 0, "V_2": 0}, "Anchors in tension"),
        ("base_plate", {"head": "anchor plate", "A_head": 9e4}, "Room for square anchor plates"),
        ("quick_checks", {"tie_section": "L1.5x1.5x1/8"}, "Leg for the nut and the edge"),
        ("quick_checks", {"prying_b": 12, "prying_a": 12}, "From the bolts to the stem"),
    ],
)
def test_what_cannot_be_built_fails(name, inputs, label):
    assert label in failures(given(name, **inputs))


def test_a_schedules_member_twists_over_its_unbraced_length():
    """E.4 at 900 cm: Fez = 168.5 MPa, Fcr = 131.1 MPa and 599.6 kN."""
    row = {"I6": "IPE 300", "S6": "F-24", "C6": -700, "J6": 450, "K6": 225, "L6": 900}
    book = given("member_schedule", **{f"Members!{cell}": value for cell, value in row.items()})
    assert book.value("worst_ratio") == pytest.approx(700 / 599.6, rel=2e-3)


def test_a_schedules_plate_is_checked_in_bending():
    row = {"D6": 21, "E6": "W10x30", "F6": 2, "G6": 0.25, "H6": 0.3125}
    cells = {f"Connections!{cell}": value for cell, value in row.items()}
    book = given("connection_schedule", steel="A36", grade="A325-X", a=3, **cells)
    shear, moment = 0.6 * 36 * 5.5 * 0.25, 0.9 * 36 * 0.25 * 5.5**2 / 4
    assert book.checks()[-5].ratio == pytest.approx(math.hypot(21 / shear, 21 * 3 / moment))


def test_a_flush_plate_shears_the_panel_on_the_arm_of_its_bolts():
    plate = {"kind": "flush, 2 bolts", "bp": 7.5, "g": 4, "tp": 1, "grade": "A490-N"}
    book = given("moment_end_plate", beam="W12x26", support="W8x48", M=87, V=15, **plate)
    force, panel = 87 * 12 / (12.2 - 1.5 * 0.38 - 2), 0.9 * 0.6 * 50 * 8.5 * 0.4
    assert ratio(book, "Panel zone, by its thickness") == pytest.approx(force / panel)


def test_a_short_wide_flange_plate_counts_with_its_whitmore_width():
    plate = {"bp": 13, "tp": 0.375, "n": 2, "d": "1 in", "grade": "A490-X", "Le": 2.5, "a": 2.5}
    net = (4 + 6 * math.tan(math.radians(30)) - 2 * 1.1875) * 0.375
    found = strength(given("flange_plates", **plate), "Rupture of the plate in tension")
    assert found == pytest.approx(0.75 * 65 * net * 18.375 / 12)


def test_a_doubler_counts_in_the_steel_of_the_plates():
    book = given("flange_plates", steel="A36", M=200, M_other=235, td=0.25)
    panel = 0.9 * 0.6 * 14.2 * (50 * 0.485 + 36 * 0.25)
    assert ratio(book, "Panel zone, by its thickness") == pytest.approx(435 * 12 / 18.75 / panel)


def test_the_web_between_two_copes_breaks_through_its_holes():
    copes = {"cope": 6.25, "dct": 1.85, "dcb": 1.85, "top": 3.35}
    tab = {"kind": "extended", "lines": 2, "tp": 0.375, "w": 0.3125}
    book = given("shear_tab", beam="W16x26", V=59.5, **copes, **tab)
    label, modulus = "Bending through the holes between the copes", 0.25 * (36 - 12 * 0.875)
    assert strength(book, label) == pytest.approx(0.75 * 65 * modulus / 6)
    assert (label, "FAIL") in verdicts(book)


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("flange_plates", {"hole": "oversize"}, "class A faces"),
        ("double_angle", {"hole": "short-along"}, "class A faces"),
        ("flange_plates", {"M_other": 100}, "far beam"),
        ("tube_joint", {"joint": "T", "branch1": "SHS 100x4.75"}, "chord's corners"),
        ("tube_joint", {"N_left": -179}, "do not balance"),
        ("member", {"P": -20}, "loads that oppose"),
        ("eccentric_bracket", {"shape": "full"}, "Local buckling"),
    ],
)
def test_an_assumption_that_the_inputs_strain_goes_with_the_verdict(name, inputs, words):
    assert words not in given(name).value("not_checked")
    assert words in given(name, **inputs).value("not_checked")
