"""The bracket's plate, against AISC's Design Example II.A-22 (v16.0) and calculations here."""

from functools import cache

import pytest

from tests.workbooks import FOLDER, failures, recalculated, strength
from xl_steel.books.book import Book

opened = cache(recalculated)
FREE_EDGE, ENTRY = "Free edge of the trimmed plate", "Bearing of the load on the plate"
LRFD = {"code": "AISC360-22 LRFD", "steel": "A572-50", "d": "3/4 in", "tf": 20, "method": "ic"}
PUBLISHED = LRFD | {"e": 304.8, "n_rows": 6, "s": 76.2, "g": 139.7, "tp": 9.525, "Lev": 63.5}
KIP = 4.44822


def bracket(**inputs):
    book = opened("eccentric_bracket")
    book.reset()
    for name, value in inputs.items():
        book.set(name, value)
    return book


def test_the_free_edge_governs_the_published_bracket():
    book = bracket(P=36 * KIP, Lt=152.4, **PUBLISHED)
    assert book.value("worst_ratio") == pytest.approx(0.864, rel=0.01)
    assert book.value("governing") == f"Plate: {FREE_EDGE}"


def test_a_plate_is_taken_as_trimmed_until_it_is_said_to_be_full():
    assert failures(bracket(P=50 * KIP, **PUBLISHED)) == [FREE_EDGE]
    assert failures(bracket(P=50 * KIP, shape="full", **PUBLISHED)) == []


def test_the_load_crushes_the_edge_of_a_thin_plate():
    thin = {"tp": 6.35, "n_rows": 10, "s": 75, "g": 100, "e": 130, "P": 520, "d": "3/4 in"}
    book = bracket(Lev=40, Leh=40, shape="full", **thin)
    assert strength(book, ENTRY) == pytest.approx(0.75 * 1.8 * 235 * 80 * 6.35 / 1000)
    assert failures(book) == [ENTRY]
    book.set("lb_load", 0)
    assert failures(book) == []
    assert "The connection of the load to the plate" in book.value("not_checked")


def test_shear_and_bending_combine_on_the_net_section():
    sizes = {"tp": 9.5, "s": 70, "Lev": 35, "e": 170, "P": 330, "shape": "full"}
    book = bracket(column_steel="A992", grade="A490-X", **LRFD, **sizes)
    assert failures(book) == ["Net section in shear and bending"]
    assert book.value("worst_ratio") == pytest.approx(0.901**2 + 0.773**2, rel=0.01)


@pytest.mark.parametrize(
    ("code", "method", "is_said"),
    [
        ("CIRSOC-2018", "ic", True),
        ("CIRSOC-2018", "elastic", False),
        ("AISC360-22 LRFD", "ic", False),
    ],
)
def test_the_instantaneous_centre_departs_from_cirsoc(code, method, is_said):
    page = bracket(method=method, code=code).rows("Checks!B1:H100")
    assert any("J.1.1" in str(cell) for row in page for cell in row) is is_said


@pytest.mark.parametrize("method", ["elástico", "elastic"])
def test_the_spanish_sheet_takes_its_method_in_either_language(method):
    book = Book.open(FOLDER / "es" / "eccentric_bracket.xlsx")
    book.set("method", method)
    assert book.value("worst_ratio") == pytest.approx(190 / book.value("P_elastic"))
