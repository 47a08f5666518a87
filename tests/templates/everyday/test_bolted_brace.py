"""The brace, against calculations written out here under CIRSOC 301-2018, in kN and mm."""

import math
from functools import cache

import pytest

from tests.workbooks import failures, recalculated, strength
from xl_steel import member_compression

opened = cache(recalculated)
ECCENTRIC = "Whole width, under the eccentric force"
SPREAD = 210 * math.tan(math.radians(30))


def brace(**inputs):
    book = opened("bolted_brace")
    book.reset()
    for name, value in inputs.items():
        book.set(name, value)
    return book


def demand(book, label):
    (check,) = (check for check in book.checks() if check.label == label)
    return check.demand


def is_left_out(book, words):
    return words in book.value("not_checked")


@pytest.mark.parametrize(
    ("inputs", "peak"),
    [
        ({"theta": 0, "en": 200}, math.hypot(420, 6 * 420 * 200 / 400)),
        ({"theta": 30, "e": 160}, math.hypot(363.73, 210 + 6 * 210 * 160 / 400)),
        ({"theta": 30, "e": -40, "en": 50}, math.hypot(363.73, 210 + 6 * 26586.5 / 400)),
    ],
)
def test_each_offset_bends_the_weld(inputs, peak):
    book = brace(**inputs)
    assert demand(book, "Weld metal") == pytest.approx(peak, rel=1e-4)
    assert "Weld metal" in failures(book)


def test_a_brace_cannot_lie_in_the_line_of_its_weld():
    assert failures(brace(theta=0, e=200)) == [
        "From the bolts to the weld",
        "From the angle's end to the support",
    ]


def test_two_lines_near_a_straight_side():
    book = brace(section="L6x6x1/2", lines=2, Ls_g=40, bg=400, Pt=790, Lw=600, w=8)
    path_l = 0.75 * (0.6 * 235 * 250 + 370 * (100 - 1.5 * 22.64)) * 12.7 / 1000
    assert strength(book, "Block shear of the gusset") == pytest.approx(path_l, rel=1e-3)
    assert book.value("bw") == pytest.approx(40 + 60 + SPREAD)
    assert failures(book) == [
        "Tension on the Whitmore section",
        ECCENTRIC,
        "Block shear of the gusset",
    ]


@pytest.mark.parametrize(
    ("inputs", "width"),
    [
        ({"Ls_g": 40}, 40 + SPREAD),
        ({"Ls_i": 130}, 2 * SPREAD),
        ({"Ls_i": 200}, 60 + SPREAD),
        ({"bg": 120}, 120),
    ],
)
def test_each_side_cuts_the_whitmore_width(inputs, width):
    assert brace(**inputs).value("bw") == pytest.approx(width)


def test_a_gusset_near_one_side_buckles():
    book = brace(Ls_g=40, Pt=300, Pc=500, w=8)
    assert strength(book, "Gusset in compression") == pytest.approx(344, rel=3e-3)
    assert failures(book) == ["Gusset in compression", ECCENTRIC]


def test_the_angles_yield_in_compression_whatever_their_length():
    book = brace(Pt=0, Pc=500, section="L3x3x3/16", Ls=30, n=6, Lg=100, Ls_i=130)
    label = "Angle yielding in compression"
    assert strength(book, label) == pytest.approx(0.85 * 235 * 703.2 / 1000, rel=1e-3)
    assert failures(book) == [label]


def test_the_brace_buckles_once_its_length_is_given():
    assert is_left_out(brace(), "Buckling and slenderness of the brace")
    book, label = brace(L=4500), "Buckling of the two angles"
    named = member_compression(
        "2L4x4x5/16x1/2", "F-24", 4500, code="CIRSOC-2018", units="mm", spacing=1500
    )
    assert strength(book, label) == pytest.approx(named)
    assert failures(book) == [label]
    assert not is_left_out(book, "Buckling and slenderness of the brace")
    assert failures(brace(L=3000)) == []


@pytest.mark.parametrize("code", ["CIRSOC-2018", "AISC-1978"])
def test_a_long_single_angle(code):
    assert failures(brace(angles=1, Pt=100, Pc=100, L=3500, code=code)) == [
        "Buckling of the single angle"
    ]
    assert failures(brace(angles=1, Pt=100, Pc=0, L=7000, code=code)) == [
        "Slenderness of the brace"
    ]


@pytest.mark.parametrize("section", ["L 101.6x152.4x12.7", "L4x6x1/2"])
def test_an_angle_bolted_by_its_short_leg(section):
    assert strength(brace(section=section, n=2), "Angle in tension") == pytest.approx(324, rel=3e-3)


def test_one_bolt_counts_on_the_net_area_of_its_leg():
    book = brace(n=1, s=0, Pt=60, Pc=60)
    expected = 0.75 * 370 * (101.6 - 22.64) * 7.9375 / 1000
    assert strength(book, "Angle in tension") == pytest.approx(expected, rel=3e-3)
    assert failures(book) == []


def test_cirsoc_keeps_the_leg_within_the_thinner_part():
    assert failures(brace(w=16, tg=9.5, Pt=300, Pc=100)) == ["Greatest leg"]
    assert failures(brace(w=16, tg=9.5, Pt=300, Pc=100, code="AISC360-22 LRFD")) == []


@pytest.mark.parametrize("code", ["CIRSOC-2018", "AISC-1978"])
def test_a_corner_shares_the_force_between_its_edges(code):
    """At 45°, β = 170 and eb = 200 ask for α = 370 - ec = 270, and the weld has 220."""
    book = brace(Lw_c=300, clip=20, eb=200, ec=100, code=code)
    share = 420 / math.hypot(370, 370)
    found = [book.value(name) for name in ("H", "N_w", "Vc", "Hc", "M")]
    arms = [270, 200, 170, 100, 200 * 50 / 1000]
    assert found == pytest.approx([share * arm for arm in arms])
    assert demand(book, "Weld metal at the column") == pytest.approx(share * math.hypot(170, 100))


def test_a_gusset_on_the_beam_alone_takes_the_moment_about_the_work_point():
    """The axis crosses the beam's face 200 from the column's axis, and the weld's middle at 100."""
    book = brace(eb=200, Lw=200)
    assert book.value("M") == pytest.approx(420 * math.sqrt(0.5) * 0.1)
    assert "Weld metal" in failures(book)


def test_a_short_edge_on_the_column_fails():
    book = brace(Lw_c=100, Lw=300, clip=20, eb=200, ec=150)
    assert "Weld metal at the column" in failures(book)


def test_a_wide_leg_tears_between_its_two_lines():
    angle = {"section": "L8x8x1/2", "angles": 1, "lines": 2, "n": 2, "s": 60, "Ls": 85, "Le": 34}
    book = brace(**angle, Pt=410, Pc=0, grade="A490-X", tg=25, ts=20, w=8, Le_g=60)
    in_shear = 0.6 * 2 * min(235 * 94, 370 * (94 - 1.5 * 22.64))
    expected = 0.75 * (in_shear + 370 * (60 - 22.64)) * 12.7 / 1000
    label = "Block shear between the angle's lines"
    assert strength(book, label) == pytest.approx(expected, rel=1e-3)
    assert failures(book) == [label]


@pytest.mark.parametrize(("length", "compression"), [(7, 0), (450, 300)])
def test_a_length_in_other_units_does_not_pass_the_brace(length, compression):
    assert failures(brace(L=length, Pc=compression)) == ["Length of the brace, for its two ends"]


@pytest.mark.parametrize(
    ("layout", "spacing"), [({"s": 70}, 70), ({"s": 90, "lines": 2, "g": 60}, 60)]
)
def test_the_least_pitch_is_compared_with_a_spacing_that_the_joint_has(layout, spacing):
    assert strength(brace(**layout), "Least pitch") == pytest.approx(spacing)
