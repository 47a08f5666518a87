"""The workbooks for everyday connections, against calculations written out here."""

import math

import pytest

from tests.workbooks import FOLDER, failures, recalculated, strength
from xl_steel import templates
from xl_steel.books.book import Book

BOLT_KIPS = 0.75 * 54 * math.pi * 0.75**2 / 4
LRFD_IN_INCHES = {"code": "AISC360-22 LRFD", "units": "US"}


def assert_strengths(book, expected):
    found = {label: strength(book, label) for label in expected}
    assert found == pytest.approx(expected, rel=3e-3)


@pytest.mark.parametrize("name", ["bolted_brace", "eccentric_bracket", "quick_checks"])
def test_the_design_that_it_ships_with_passes(name):
    assert failures(recalculated(name)) == []


def test_bolted_brace():
    sizes = {"s": 3, "Le": 1.5, "Ls": 1.5, "tg": 0.5, "Le_g": 1.5, "Ls_g": 3, "bg": 10, "Lg": 7}
    weld = {"Lw": 16, "e": 2, "w": 0.25, "ts": 0.5, "theta": 30, "g": 2.5}
    steels = dict.fromkeys(("steel", "gusset_steel"), "A36")
    book = recalculated(
        "bolted_brace", Pt=90, Pc=100, Ls_i=5, **LRFD_IN_INCHES, **sizes, **weld, **steels
    )
    slenderness = 1.2 * 7 / (0.5 / math.sqrt(12))
    buckling = 36 * 0.658 ** (36 / (math.pi**2 * 29000 / slenderness**2))
    tear_out = 0.75 * 1.2 * (1.5 - 13 / 32) * 58
    assert book.value("bw") == 10
    assert book.value("N_eq") == pytest.approx(50 + 6 * 50 * 2 / 16)
    assert_strengths(
        book,
        {
            "Angle in tension": 0.9 * 36 * 2.4,
            "Block shear of the angle": 0.75 * 5 / 16 * (0.6 * 36 * 10.5 + 58 * 1.0625),
            "Shear, bearing and tear-out": tear_out * (0.5 + 5 / 8) + 4 * BOLT_KIPS,
            "Tension on the Whitmore section": 0.9 * 36 * 10 * 0.5,
            "Gusset in compression": 0.9 * buckling * 10 * 0.5,
            "Weld metal": 2 * 16 * 4 * 1.392 * (1 + 0.5 * 0.5**1.5),
        },
    )


def test_eccentric_bracket_by_both_methods():
    """ezbolt 0.3.0 gives C = 2.2496 for this group."""
    layout = {"n_rows": 3, "s": 3, "g": 3, "e": 6, "Lev": 2, "Leh": 2, "Lef": 2, "d": "3/4 in"}
    book = recalculated("eccentric_bracket", P=38, tp=0.5, tf=0.5, **LRFD_IN_INCHES, **layout)
    polar = 6 * 1.5**2 + 4 * 3**2
    unit_force = math.hypot(1 / 6 + 6 * 1.5 / polar, 6 * 3 / polar)
    assert book.value("F_bolt") == pytest.approx(38 * unit_force)
    assert book.value("P_elastic") == pytest.approx(BOLT_KIPS / unit_force, rel=1e-3)
    assert book.value("P_ic") == pytest.approx(BOLT_KIPS * 2.2496, rel=1e-3)
    assert book.value("M") == pytest.approx(38 * 4.5 / 12)
    assert failures(book) == ["Eccentric shear"]
    book.set("method", "ic")
    assert failures(book) == []


@pytest.mark.parametrize(
    ("name", "inputs", "failing"),
    [
        ("bolted_brace", {"Lg": 400}, ["Gusset in compression"]),
        ("bolted_brace", {"lines": 2, "Pt": 200}, ["From the bolts to the other leg"]),
        ("bolted_brace", {"e": -100}, ["Weld metal"]),
        ("eccentric_bracket", {"n_columns": 1, "g": 0, "P": 50}, []),
        ("eccentric_bracket", {"n_rows": 1, "s": 0, "P": 10}, []),
        ("eccentric_bracket", {"e": 0}, []),
        ("quick_checks", {"bolts_V": 300, "bolts_T": 0}, ["Bolt shear"]),
    ],
)
def test_changing_an_input(name, inputs, failing):
    assert failures(recalculated(name, **inputs)) == failing


def test_the_editions_side_by_side_agree_with_the_drop_down():
    book = recalculated("quick_checks")
    rows = {row[0]: row[1:] for row in book.rows("Checks!B20:G150")}
    for code in ("CIRSOC-2005", "AISC360-22 ASD"):
        book.set("code", code)
        own = [check.strength for check in book.checks()[-4:]]
        assert rows[code] == pytest.approx([*own, min(own)])
    assert rows["AISC-1978"][0] == pytest.approx(4 * 21 * math.pi * 0.75**2 / 4 * 4.448, rel=0.02)


def test_the_labels_follow_the_units():
    book = recalculated("eccentric_bracket", units="MKS")
    beside = {name: book.area(name).first for name in ("P", "e", "M")}
    labels = [book.value(cell._replace(column=cell.column + 1)) for cell in beside.values()]
    assert labels == ["tf", "cm", "tf·m"]


@pytest.mark.parametrize("name", templates.of_family("everyday"))
def test_an_input_that_is_shown_as_unused_changes_no_check(name):
    book = Book.open(FOLDER / f"{name}.xlsx")

    def figures():
        return [(check.label, check.ratio) for check in book.checks()]

    before, cells = figures(), [area.first for area in book.names.values()]
    for cell in [c for c in cells if book.is_input(c) and book.findings.head.is_unused(c)]:
        if isinstance(value := book.value(cell), float):
            book.set(cell, value / 2 or 1)
            assert figures() == before or not book.findings.head.is_unused(cell), cell
            book.reset()


def test_a_row_that_a_user_relabels_governs_under_its_own_label():
    book = Book.open(FOLDER / "shear_tab.xlsx")
    book.set(book.findings.governing.cell._replace(column=2), "My stiffener")
    assert book.value("governing").endswith(": My stiffener")


def test_a_compressed_tube_yields_at_the_strength_of_a_compressed_part():
    """CIRSOC 301-2018 has φ = 0.85 in J.4.4 and 0.90 in D.2, on the same area and stress."""
    book = Book.open(FOLDER / "tube_joint.xlsx")
    strengths = {check.label: check.strength for check in book.checks()}
    pushed, pulled = strengths["Branch 1: section"], strengths["Branch 2: section"]
    assert pushed / pulled == pytest.approx(0.85 / 0.90)


def test_the_fillets_of_an_end_plate_count_in_its_worst_ratio():
    book = Book.open(FOLDER / "moment_end_plate.xlsx")
    assert book.value("governing") == "Welds: Fillets that develop the web"


def test_a_rod_tears_out_from_the_edge_of_its_oversize_hole():
    """A 1 in rod in a hole of 1 1/4 in, 50 mm from the end of 38.1 mm of A36, by J.3.10."""
    checks = Book.open(FOLDER / "base_plate.xlsx").checks()
    (strength,) = {c.strength for c in checks if c.label == "Bearing of a rod on the plate"}
    assert strength == pytest.approx(0.75 * 1.2 * (50 - 31.75 / 2) * 38.1 * 399.9 / 1000, rel=1e-4)
