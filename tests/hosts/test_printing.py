"""The add-ins fit a template's print areas to its rows: Calc's for real, Excel's in VBA."""

import shutil
import subprocess

import openpyxl
import pytest
from pyopenvba.apps.excel import ExcelApplication

from tests.hosts.needs import need
from tests.workbooks import FOLDER
from xl_steel.books.book import Book
from xl_steel.hosts import PRINT_ROWS
from xl_steel.hosts.calc import program
from xl_steel.hosts.excel import vba

WARNING = "This sheet runs to row 45."


@pytest.fixture(scope="module")
def forty():
    """The schedule with 40 members, the last in row 45."""
    book = Book.open(FOLDER / "member_schedule.xlsx")
    for row in range(14, 46):
        member = (f"Bar {row}", -6, 0, 0, 0, 0, 0, "SHS 110x4", 175, 175, 175)
        for column, value in zip("BCDEFGHIJKL", member, strict=True):
            book.set(f"Members!{column}{row}", value)
    return book


def exported(office, name):
    need(shutil.which("pdftotext"), "poppler-utils is not installed")
    office.run(program.find("soffice"), "--headless", "--convert-to", "pdf", f"{name}.xlsx")
    command = ["pdftotext", office.home / f"{name}.pdf", "-"]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_rows_past_the_print_area_are_told_until_it_is_fitted(forty):
    assert forty.value("Members!B3").startswith(WARNING)
    assert not [name for name in forty.names if PRINT_ROWS in name]


def test_calc_prints_every_row_and_no_warning(office, forty):
    forty.save(office.home / "forty.xlsx")
    text = exported(office, "forty")
    assert [row for row in range(14, 46) if f"Bar {row}" not in text] == []
    assert WARNING not in text


def test_calc_leaves_a_print_area_of_the_users_own(office, forty):
    forty.save(path := office.home / "own.xlsx")
    workbook = openpyxl.load_workbook(path)
    workbook["Members"].print_area = "B20:P30"
    workbook.save(path)
    text = exported(office, "own")
    assert [row for row in range(14, 46) if f"Bar {row}" in text] == [*range(20, 31)]


@pytest.mark.parametrize(
    ("needed", "area", "expected", "fitted"),
    [
        ("45", "$B$1:$U$21", "$B$1:$U$45", 45),
        ("13", "$B$1:$U$21", "$B$1:$U$13", 13),
        ("21", "$B$1:$U$30", "$B$1:$U$30", 21),
        ("45", "$B$20:$U$30", "$B$20:$U$30", 21),
        ("45", "$B$1:$U$5,$B$9:$U$21", "$B$1:$U$5,$B$9:$U$21", 21),
        ("0", "$B$1:$U$21", "$B$1:$U$21", 21),
        ("=NA()", "$B$1:$U$21", "$B$1:$U$21", 21),
    ],
)
def test_excel_fits_our_print_area_and_no_other(needed, area, expected, fitted):
    modules = vba.modules(vba.Target("python.exe", "0.37.8", "C:"), "en")
    assert "XsFitPrintAreas Wb" in modules[vba.EVENTS]
    excel = ExcelApplication()
    excel.add_workbook()
    # The interpreter's Excel has no page set-up, so a variable stands in for the print area.
    source = modules["xl_steel_printing"].replace("sheet.PageSetup.PrintArea", "printed")
    excel.add_module(source, name="Printing")
    script = f"""
        Public printed
        Sub PrintIt()
            Range("AN1").Formula = "{needed}": Range("AO1").Value = 21
            ActiveSheet.Names.Add "{PRINT_ROWS}", "=Sheet1!$AN$1:$AO$1"
            printed = "{area}"
            Worksheets.Add
            XsFitPrintAreas ActiveWorkbook
        End Sub
    """
    excel.add_module(script, name="Script")
    excel.run("PrintIt")
    assert excel.evaluate("printed") == expected
    assert excel.evaluate('Worksheets("Sheet1").Range("AO1").Value') == fitted
