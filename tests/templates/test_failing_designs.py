"""Designs that cannot be built or cannot carry their load, which must never read as OK.

Each starts from a sound design, changes what is listed, and names a check that must then fail.
"""

from functools import lru_cache

import pytest

from tests.workbooks import failures, recalculated
from xl_steel import templates

# What it takes for an example that fails as published to pass.
SOUND = {
    "asd_3_4": {"s": 5.5, "Le": 3.5, "Lw": 3.5},
    "asd_3_5": {"g": 5.4},
    "asd_3_7": {"Pf": 2, "tp": 3.2},
    "asd_3_12": {"beam": "W16x57", "n_web": 5},
    "asd_3_14": {"tp": 2.54, "bp": 21, "beam": "W18x60", "col": "W14x159"},
    "asd_3_15": {"Lb": 6.35, "s": 6.2},
    "asd_3_17": {"h": 100, "h_clear": 82, "rows_v": 5, "L_v": 39, "columns_m": 4},
    "asd_3_18": {"Mx": 5, "My": 0.3},
    "cirsoc302_2": {"s": 3},
}
FAILING = [
    ("cirsoc301_1", {"code": "CIRSOC-2018", "Tu": 175}, "Shear and bearing, bolt by bolt"),
    ("cirsoc301_1", {"Ls_g": 4}, "Tension on the Whitmore section"),
    ("cirsoc301_1", {"Ls": 6.5}, "From the bolts to the other leg"),
    ("cirsoc302_1", {"bp": 20}, "Greatest edge distance"),
    ("cirsoc302_2", {"s": 12}, "Greatest spacing"),
    ("cirsoc302_4", {"Nu_next": -260}, "Interaction, bar 7 and the bar next to 9"),
    ("cirsoc302_4", {"span_ratio": 1 / 200}, "Divisor of the span"),
    ("cirsoc302_4", {"x_C": 1}, "Diagonal at joint C"),
    ("cirsoc302_5", {"x_B": 1}, "Diagonals at joint B"),
    ("asd_2_1", {"s": 40}, "Greatest spacing"),
    ("asd_3_1", {"s": 40}, "Greatest spacing"),
    ("asd_3_3", {"Le": 3}, "From the top bolts to the seat"),
    ("asd_3_3", {"L": 60}, "Greatest edge distance"),
    ("asd_3_4", {"beam": "I 1500x250x8x16", "n": 14, "Rb": 60}, "Shear buckling"),
    ("asd_3_4", {"b": 40}, "Eccentricity that may be neglected"),
    ("asd_3_4", {"Ls": 8.5}, "From the bolts to the other leg"),
    ("asd_3_4", {"Rb": 5, "Lw": 2}, "Least end distance"),
    ("asd_3_5", {"n_rows": 6}, "Length for the rows"),
    ("asd_3_6", {"k": 1.7}, "From the bolts to the fillet"),
    ("asd_3_7", {"n": 6}, "Width for the bolts"),
    ("asd_3_7", {"Pf": 0.5}, "From the flange to the bolts"),
    ("asd_3_8", {"b": 0.5}, "From the bolts to the stem"),
    ("asd_3_11", {"g": 18}, "Least distance to the rolled toe"),
    ("asd_3_11", {"s": 3, "P": 10}, "Least pitch"),
    ("asd_3_12", {"n_web": 8}, "Depth of web for the plate"),
    ("asd_3_12", {"a": 2}, "From the support to the bolts"),
    ("asd_3_12", {"bs": 20, "tst": 2.5}, "Width of column for a stiffener"),
    ("asd_3_13", {"b": 100}, "Greatest edge distance"),
    ("asd_3_14", {"n": 20}, "Depth for the rows"),
    ("asd_3_15", {"b_web": 26}, "Depth of web for the plate"),
    ("asd_3_16", {"g": 2.5, "n_main": 5}, "From the bolts to the other leg"),
    ("asd_3_17", {"h": 70}, "Depth of web for the plates"),
    ("asd_3_18", {"web_columns": 5}, "Least edge distance"),
    ("asd_3_18", {"b_inner": 15}, "Width for the inner plates"),
    ("asd_3_18", {"Mx": 20, "t": 3, "n_rows": 8}, "Column flange in tension"),
    ("quick_checks", {"group_s": 40, "group_P": 50}, "Least pitch of the group"),
    ("quick_checks", {"group_P": 150}, "Eccentric shear"),
    ("quick_checks", {"lap_Le": 30}, "Least edge distance"),
]


@lru_cache(maxsize=1)
def opened(name):
    return recalculated(templates.find(name))


def design(name, **inputs):
    book = opened(name)
    book.reset()
    for cell, value in (SOUND.get(name, {}) | inputs).items():
        book.set(cell, value)
    return book


def assert_fails(book, label):
    assert book.value("verdict") == "FAIL"
    assert [failed for failed in failures(book) if failed.startswith(label)]


def beside(book, label, columns):
    """The cell so many columns to the right of a label on the first page."""
    (row,) = (n for n, (cell,) in enumerate(book.rows("Checks!B1:B200"), 1) if cell == label)
    return f"Checks!{chr(ord('B') + columns)}{row}"


@pytest.mark.parametrize(("name", "inputs", "label"), FAILING)
def test_it_fails(name, inputs, label):
    assert_fails(design(name, **inputs), label)


@pytest.mark.parametrize("name", ["asd_3_5", "asd_3_7"])
def test_the_remedy_at_the_head_passes_and_still_says_what_is_left_out(name):
    """The tests of the examples have the other remedies."""
    book = design(name)
    assert book.value("verdict") == "OK"
    assert "Fatigue" in book.value("not_checked")


@pytest.mark.parametrize(
    ("bar", "dead", "label"),
    [
        ("7: top chord, second panel", -150, "Interaction, bar 7"),
        ("4: bottom chord, at the support", -80, "Bars 4 and 5 in compression"),
        ("11: bottom chord, side length", 200, "Tension, bar 11"),
    ],
)
def test_every_typed_bar_of_the_truss_is_checked(bar, dead, label):
    book = design("cirsoc302_4")
    book.set(beside(book, bar, 1), dead)
    assert_fails(book, label)


@pytest.mark.parametrize(
    ("name", "inputs"), [("cirsoc302_5", {"panels": 14.5}), ("asd_3_6", {"n_rows": 2.5})]
)
def test_part_of_a_count_is_refused(name, inputs):
    assert design(name, **inputs).value("verdict") == "INCOMPLETE"


def test_the_column_splice_refuses_a_channel():
    assert design("asd_3_18", section="C15x50").value("verdict") == "ERROR"


def test_an_eccentric_joint_bends_the_bottom_chord():
    """Bar 5 has 1.2 × 18.52 + 1.6 × 37.03 kN and bar 4 none, and each takes half the moment."""
    assert design("cirsoc302_4", e_B=1).value("Me_B") == pytest.approx(81.472 * 0.01 / 2)


def test_the_web_bolts_of_a_splice_are_judged_by_their_coordinates():
    book = design("asd_3_15")
    book.set(beside(book, 2, 1), 0)
    book.set(beside(book, 2, 2), -2.5)
    assert_fails(book, "Least pitch")
    # Bolts at y = -6, -2.5 and 6 have their centroid 5/6 from the force, and Σy² = 76.17.
    assert book.value("C_web") == pytest.approx(1 / (1 / 3 + 5 / 6 * (6 + 5 / 6) / 76.1667), 1e-4)
