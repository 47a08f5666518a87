"""The symbols that print in place of the names of cells."""

import re
import zipfile

import pytest

import xl_steel
from tests.workbooks import FOLDER
from xl_steel.books.book import Book
from xl_steel.books.check.symbols import symbol_of
from xl_steel.core.i18n import Style, _
from xl_steel.core.units import LENGTH
from xl_steel.templates.builder import HOLES, labelled, template
from xl_steel.templates.everyday.framing.parts import HOLE_NAMES


@pytest.mark.parametrize("language", ["en", "es"])
def test_no_two_cells_of_a_template_print_as_one_symbol(language):
    """Each block of the quick checks stands alone, with symbols of its own."""
    paths = sorted({*FOLDER.glob("*.xlsx")} - {FOLDER / "quick_checks.xlsx"})
    assert paths
    for path in paths:
        with zipfile.ZipFile(path) as book:
            names = set(re.findall(r'Name name="(\w+)"', book.read("xl/workbook.xml").decode()))
        symbols = [symbol_of(name, language) for name in names]
        assert {s for s in symbols if symbols.count(s) > 1} == set(), path.name


def test_each_hole_of_a_spanish_drop_down_is_read_as_its_english_one():
    def strengths(words):
        return [xl_steel.bolt_slip("M20", "8.8", hole=word, code="CIRSOC-2018") for word in words]

    def edges(words):
        return [xl_steel.bolt_bearing("M20", 1, "F-24", 3.5, hole=word) for word in words]

    spanish = [name.render(Style("es")) for name in HOLE_NAMES]
    assert not set(spanish) & set(HOLES)
    assert (strengths(spanish), edges(spanish)) == (strengths(HOLES), edges(HOLES))


def test_a_sketch_and_its_sheet_print_the_same_symbol():
    @template(_("Sample"), "")
    def sample(s):
        setback = s.input("setback", "Setback", 1, LENGTH)
        s.value("twice", "Twice", 2 * setback, LENGTH)
        s.value("label", "Label", labelled(setback), note="")
        s.at_most("Fits", setback, 2, LENGTH)

    book = Book.open(sample.build())
    texts = {value for row in book.rows("B1:H40") for value in row}
    assert {"c0", "= 2 · c0", "c0 = 1"} <= texts
