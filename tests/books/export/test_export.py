"""Small workbooks, exported and then edited."""

import io
import zipfile

import openpyxl
import pytest

from tests.books.samples import book_of, close, shear, workbook
from tests.commands import run
from xl_steel import cells
from xl_steel.books.book import Book
from xl_steel.books.errors import BookError
from xl_steel.books.export import export
from xl_steel.cells import CellError

NA = CellError("#N/A")
GROUP = 'WELD_GROUP({0,0,0,25;10,0,10,25},"6 mm","E70",A1,0,"ic")'


def exported(sheet, names=None, extra=None):
    copy = Book.open(export(book_of(sheet, names, extra)).data)
    assert not any(formula.calls for formula in copy.engine.contents.formulas)
    return copy


def after(copy, cell, **edits):
    copy.reset()
    for address, value in edits.items():
        copy.set(address, value)
    return copy.value(cell)


@pytest.fixture(scope="module")
def bolts():
    inputs = {"A1": "5/8 in", "A2": "A325-X", "A3": 3, "A4": 150, "A5": "CIRSOC-2005"}
    return exported(inputs | {"B1": "=BOLT_SHEAR(A1,A2,A3,1,A5)", "B2": "=STEEL_CHECK(A4,B1)"})


def test_the_published_strength_follows_the_number_of_bolts(bolts):
    assert close(after(bolts, "B1"), shear(3))
    assert close(after(bolts, "B1", A3=5), shear(5))
    assert [after(bolts, "B2", A4=load) for load in (184, -185, 185)] == ["OK", "FAIL", "FAIL"]


def test_a_bolt_and_a_grade_are_looked_up(bolts):
    assert close(after(bolts, "B1", A1="3/4 in"), shear(3) * (6 / 5) ** 2)
    expected = cells.evaluate("BOLT_SHEAR", ["M20", "8.8-N", 3])
    assert after(bolts, "B1", A1="M20", A2="8.8-N") == pytest.approx(expected)


@pytest.mark.parametrize(
    "edit",
    [
        *({"A3": count} for count in (None, 2.5, 0, "three", True, 1e6)),
        *({"A1": size} for size in (None, "M2?", "*", "M21")),
        {"A5": "CIRSOC-2018"},
        {"A4": None},
        {"A4": "150"},
    ],
    ids=str,
)
def test_what_is_not_exported_is_an_error(bolts, edit):
    assert isinstance(after(bolts, "B2", **edit), CellError)


def test_a_tie_is_judged_as_the_add_in_judges_it():
    copy = exported({"A1": 1, "A2": 0.3, "B1": "=STEEL_VERIFICA(A1,A2)"})
    assert after(copy, "B1", A1=0.1 + 0.2) == after(copy, "B1", A1=0.3 + 2e-10) == "VERIFICA"
    assert after(copy, "B1", A1=0.3 + 4e-10) == "NO VERIFICA"


def test_a_value_on_a_limit_is_within_it():
    copy = exported({"A1": 0.6, "B1": '=BOLT_BEARING("M20",A1,"F-24",8)'})
    # 0.75 x 2.4 x 20 mm x 3.2 mm x 370 MPa, for the thinnest ply that the rule takes
    assert after(copy, "B1", A1=0.32 * (1 - 1e-10)) == pytest.approx(42.624)
    assert isinstance(after(copy, "B1", A1=0.32 * (1 - 1e-8)), CellError)


def test_the_steps_of_the_bolts_solver_are_written_out():
    copy = exported({"A1": 4, "B1": '=BOLT_GROUP_C(BOLT_GRID(3,2,3,3,,"US"),A1,0,"ic",,"US")'})
    grid = cells.evaluate("BOLT_GRID", [3, 2, 3, 3, cells.OMITTED, "US"])
    for arm in (3.5, 5, 8):
        expected = cells.evaluate("BOLT_GROUP_C", [grid, arm, 0, "ic", cells.OMITTED, "US"])
        assert after(copy, "B1", A1=arm) == pytest.approx(expected, rel=1e-9)


def test_a_solver_is_pinned_and_listed():
    result = export(book_of({"A1": 8, "B1": f"={GROUP}"}))
    assert [(str(pin.cell), pin.inputs) for pin in result.pins] == [("Calc!B1", ["Calc!A1"])]
    copy = Book.open(result.data)
    assert after(copy, "B1", A1=8.001) == NA
    assert copy.value("Formulas!A3").endswith("undo the change to: Calc!A1")


@pytest.mark.parametrize(
    "catcher",
    [
        "=IFERROR(B2,99)",
        "=IFNA(B2,99)",
        f"=IFERROR({GROUP},99)",
        '=IF(ISNUMBER(B2),B2,"OK")',
        '=IF(COUNTIF(B1:B3,"FAIL")=0,"OK","FAIL")',
        "=SUMPRODUCT(ISERROR(B1:B3)*1)",
        "=COUNT(B1:B2)",
        "=_xlfn.AGGREGATE(5,6,B1:B4)",
        '=IFERROR(INDIRECT("B"&2),99)',
        "=_xlfn.LET(_xlpm.x,B2,IFERROR(_xlpm.x,99))",
        "=caught",
    ],
)
def test_nothing_catches_the_want_of_the_add_in(catcher):
    sheet = {"A1": 8, "B1": f"={GROUP}", "B2": "=B1*2", "B3": "=STEEL_CHECK(3,B2)", "B4": 7}
    copy = exported(sheet | {"C1": catcher}, {"caught": "=IFERROR(Calc!$B$2,99)"})
    assert not isinstance(after(copy, "C1"), CellError)
    assert after(copy, "C1", A1=40) == NA


def test_a_refusal_of_the_rule_is_still_caught_and_explained():
    call = '"M20",A1,"F-24",4'
    sheet = {"A1": 0.6, "B1": f"=IFERROR(BOLT_BEARING({call}),-1)"}
    copy = exported(sheet | {"B2": f'=STEEL_WHY("BOLT_BEARING",{call})'})
    assert after(copy, "B1", A1=0.25) == -1
    assert "A ply of 0.25 cm is thinner than 0.32 cm" in copy.value("B2")


def test_a_caution_comes_and_goes_and_a_state_follows():
    call = '"BOLT_BEARING","M20",A2,"F-24",A1'
    sheet = {
        "A1": 4,
        "A2": 1,
        "B1": f"=STEEL_WHY({call})",
        "B2": f'=STEEL_STATE("tear-out",{call})',
    }
    copy = exported(sheet)
    assert "Caution" not in after(copy, "B1", A1=5)
    assert "Caution: The end distance is below" in after(copy, "B1", A1=2)
    # 0.75 x 1.2 x (20 - 22/2) mm x 3/8 in x 370 MPa
    assert after(copy, "B2", A1=2, A2="3/8 in") == pytest.approx(0.75 * 1.2 * 9 * 9.525 * 0.37)


def test_a_call_in_a_branch_not_taken_and_a_growing_table_are_live():
    sheet = {"A1": 0, "A2": 3, "B1": '=IF(A1>0,BOLT_SHEAR("5/8 in","A325-X",A2),0)'}
    copy = exported(sheet | {"B2": "=ROWS(BOLT_GRID(A2,2,8,10))", "B3": "=MAX(BOLT_GRID(A2,1,8))"})
    assert close(after(copy, "B1", A1=1, A2=4), shear(4))
    assert (copy.value("B2"), copy.value("B3")) == (8, 12)


def test_a_call_that_cannot_be_moved_is_pinned():
    formula = '=_xlfn.LET(_xlpm.n,A1+1,BOLT_SHEAR("5/8 in","A325-X",_xlpm.n))'
    copy = exported({"A1": 2, "B1": formula})
    assert close(after(copy, "B1"), shear(3))
    assert after(copy, "B1", A1=3) == NA


def test_the_other_parts_and_sheets_are_kept_and_text_stays_text():
    def extra(book, sheet):
        book.add_worksheet("Formulas").write("A1", "mine")
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Calc!$B$1:$B$1"})
        sheet.insert_chart("E2", chart)
        sheet.write_string("A1", '=1+1 <&"')

    data = workbook({"A2": 3, "B1": '=BOLT_SHEAR("5/8 in","A325-X",A2)'}, extra=extra)
    result = export(Book.open(data))
    before, copy = (zipfile.ZipFile(io.BytesIO(each)) for each in (data, result.data))
    for part in ("xl/charts/chart1.xml", "xl/drawings/drawing1.xml", "xl/worksheets/sheet2.xml"):
        assert copy.read(part) == before.read(part)
    read = openpyxl.load_workbook(io.BytesIO(result.data), data_only=True)
    assert read.sheetnames == ["Calc", "Formulas", "Formulas 2", "Tables"]
    assert close(read["Calc"]["B1"].value, shear(3))
    assert read["Formulas 2"]["A6"].value == 'BOLT_SHEAR · =1+1 <&"'


def test_a_workbook_without_our_formulas_is_refused():
    with pytest.raises(BookError, match="has no formula of xl_steel"):
        export(book_of({"A1": "=1+1"}))


def test_the_command_lists_the_pins_in_spanish(tmp_path):
    source, output = tmp_path / "in.xlsx", tmp_path / "out.xlsx"
    source.write_bytes(workbook({"A1": 8, "B1": f"={GROUP}", "B2": "=STEEL_CHECK(1,B1)"}))
    done = run("export", source, "-o", output, "--lang", "es")
    assert done.code == 0
    assert "Calc!B1: WELD_GROUP queda fijada" in done.out
    assert Book.open(output).sheets == ["Calc", "Fórmulas", "Tablas"]


def test_a_check_of_text_with_a_unit_is_refused_with_the_way_round_it():
    with pytest.raises(BookError, match="STEEL_CONVERT"):
        exported({"A1": "18 t", "B1": '=STEEL_CHECK(A1,177,"cm")'})
    copy = exported({"A1": 170, "B1": '=STEEL_CHECK(A1,177,"cm")'})
    assert [after(copy, "B1", A1=load) for load in (170, 180)] == ["OK", "FAIL"]
    assert isinstance(after(copy, "B1", A1="19 t"), CellError)
