from functools import cache

import pytest

import xl_steel
from tests.workbooks import failures, recalculated, verdicts

NAME = "member_schedule"
ROW = [-224.2, 1.98, 0, 3.3, 0, 0, "RHS 100x140x4.76", 240.2, 480, 480, "SHS"]
"""Bar 9 of G. Troglia's example 4 for CIRSOC 302, whose first-order ratio is printed as 0.987."""


def cell(column, row):
    return f"Members!{column}{row}"


@cache
def _opened():
    return recalculated(NAME)


def pasted(values, **inputs):
    book = _opened()
    book.reset()
    for name, value in inputs.items():
        book.set(name, value)
    row = max(check.cell.row for check in book.checks()) + 1
    for column, value in zip("BCDEFGHIJKLMRSTU", ["New", *values], strict=False):
        book.set(cell(column, row), value)
    return book, row


def test_the_sample_rows_pass_with_the_published_ratios():
    book = recalculated(NAME)
    assert [verdict for _label, verdict in verdicts(book)] == ["OK"] * 8
    ratios = {check.label: check.ratio for check in book.checks()}
    printed = {"T4-1": 66 / 72.16, "T4-6": 72.03 / 79.5, "T4-10 (2)": 82.7 / 85, "T5-8": 0.84}
    assert {label: ratios[label] for label in printed} == pytest.approx(printed, rel=0.01)


def test_a_pasted_row_gets_its_ratio_its_governing_check_and_the_lightest_tube():
    book, row = pasted(ROW, Cm="none")
    ratio, verdict, why, lightest = (book.value(cell(column, row)) for column in "NOPQ")
    assert (ratio, verdict) == (pytest.approx(0.987, rel=0.005), "OK")
    assert "Axial force with bending" in why
    assert lightest == "SHS 140x4"


def test_with_amplified_moments_that_row_fails_the_book():
    book, _row = pasted(ROW)
    assert failures(book) == ["New"]
    assert (book.value("verdict"), book.value("governing")) == ("FAIL", "Members: New")


def test_a_row_that_no_listed_tube_suits_says_so():
    book, row = pasted([9000, *ROW[1:]])
    assert book.value(cell("Q", row)).startswith("None of the tubes passes.")
    assert book.value("verdict") == "FAIL"


def test_a_half_filled_row_is_never_a_pass():
    book, _row = pasted(ROW[:6])
    assert book.value("verdict") == "INCOMPLETE"


def test_a_row_with_only_its_name_is_never_a_pass():
    book, _row = pasted([])
    assert book.value("verdict") == "INCOMPLETE"


def test_a_failing_row_past_the_last_is_never_a_pass():
    book = recalculated(NAME)
    for column, value in zip("BCDEFGHIJKLM", ["Late", -660, *ROW[1:]], strict=True):
        book.set(cell(column, 516), value)
    assert book.value("verdict") == "INCOMPLETE"
    assert book.outcome().exit_code == 2


def test_four_hundred_pasted_rows_are_all_checked():
    book = recalculated(NAME)
    for n in range(400):
        values = [f"M{n}", -900 if n == 399 else -9, 0, 0, 0, 0, 0, "SHS 100x4", 300, 300, 300]
        for column, value in zip("BCDEFGHIJKL", values, strict=True):
            book.set(cell(column, 6 + n), value)
    assert (len(book.checks()), failures(book), book.value("verdict")) == (400, ["M399"], "FAIL")


def test_a_row_with_no_list_is_still_checked():
    book, row = pasted(ROW[:-1])
    assert [book.value(cell(column, row)) for column in "OQ"] == ["FAIL", ""]


def test_an_open_section_takes_its_own_steel_and_names_its_load_case():
    """INTI's example 10a gives this column 210.3 kN in F-24."""
    book, row = pasted([-215, 0, 0, 0, 0, 0, "IPE 300", 650, 650, 650, "IPE", "1.2D+1.6L", "F-24"])
    assert book.value(cell("N", row)) == pytest.approx(215 / 210.3, rel=0.002)
    assert book.value(cell("Q", row)) == "IPE 330"
    assert (book.value("verdict"), book.value("governing")) == ("FAIL", "Members: New, 1.2D+1.6L")


def test_a_weaker_steel_of_its_own_fails_a_row():
    beam = [0, 140, 0, 0, 0, 0, "IPE 300", 600, 600, 0, "IPE"]
    assert pasted(beam, steel="A992")[0].value("verdict") == "OK"
    assert pasted([*beam, None, "F-24"], steel="A992")[0].value("verdict") == "FAIL"


def test_holes_fail_a_tie_and_are_named_where_they_are_not_given():
    tie = [150, 0, 0, 0, 0, 0, "L 64x6.4", 200, 200, 200, "L", None, "F-24"]
    book, _row = pasted(tie)
    assert book.value("verdict") == "OK"
    assert "Rupture at holes" in book.value("not_checked")
    assert failures(pasted([*tie, 1.9, 0.8])[0]) == ["New"]


def test_a_double_angle_has_the_sheets_connectors():
    pair = "2L 64x64x6.4x10 mm"
    book, row = pasted([-100, 0, 0, 0, 0, 0, pair, 200, 400, 400, "2PNL"], spacers=4)
    strength = xl_steel.member_compression(pair, "TE 22", 200, 400, spacing=80)
    assert book.value(cell("N", row)) == pytest.approx(100 / strength)
    book.set("spacers", 1)
    assert book.value("verdict") == "ERROR"
    assert "two spacers" in book.value(cell("P", row))


def test_torsion_on_an_open_section_is_never_a_pass():
    book, row = pasted([0, 10, 0, 0, 0, 0.5, "IPE 300", 300, 300, 300, "IPE"])
    assert book.value("verdict") == "ERROR"
    assert "Torsion of IPE 300" in book.value(cell("P", row))


def test_a_length_under_three_depths_counts_only_when_it_is_meant():
    rafter = [-20, 200, 0, 60, 0, 0, "IPE 400", 800, 110, 110, "IPE"]
    assert pasted(rafter)[0].value("verdict") == "ERROR"
    assert pasted(rafter, short="yes")[0].value("verdict") == "OK"


def test_what_is_said_of_a_suggested_section_stays_out_of_the_verdict():
    book, row = pasted([-30, 0, 0, 0, 0, 0, "SHS 100x4", 200, 200, 200, "2L"])
    assert book.value(cell("Q", row)).startswith("2L")
    assert not any("two angles" in str(item) for item in book.findings.not_checked)


@pytest.mark.parametrize("short", ["no", "yes"])
def test_a_rows_quantities_may_carry_their_units(short):
    typed = [
        "-22,86 t",
        "198 kN cm",
        0,
        "3300 N",
        0,
        0,
        ROW[6],
        "2402 mm",
        "4,8 m",
        "4.8 m",
        "SHS",
    ]
    book, row = pasted(typed, Cm="none", short=short)
    assert book.value(cell("N", row)) == pytest.approx(0.987, rel=0.005)


@pytest.mark.parametrize(
    ("place", "typed"),
    [(0, "3 m"), (0, "1.500 kg"), (0, "much"), (1, "2 t"), (8, "-4 m"), (8, True)],
)
def test_a_quantity_that_cannot_be_read_is_no_pass(place, typed):
    book, _row = pasted([*ROW[:place], typed, *ROW[place + 1 :]])
    assert book.value("verdict") in ("INCOMPLETE", "ERROR")
    assert book.findings.outcome.exit_code == 2
