"""Checks and problems: nothing that went wrong may look like a pass."""

import math

import pytest

from tests.books.samples import BOLT, book_of, close, joint, parts, shear, with_rows, zipped
from tests.workbooks import FOLDER
from xl_steel import cells
from xl_steel.books.book import Book
from xl_steel.books.check.findings import Outcome


def reasons(book):
    return {problem.cell.address: str(problem.reason) for problem in book.problems()}


def test_a_check_with_its_label_and_ratio():
    book = Book.open(joint())
    (check,) = book.checks()
    assert (str(check.cell), check.label, check.demand) == ("Calc!C5", "Bolt shear", 150)
    assert close(check.ratio, 150 / shear(3))
    assert (check.verdict, check.passed, book.outcome()) == ("OK", True, Outcome.PASS)
    book.set("Vu", -200)
    assert close(book.checks()[0].ratio, 200 / shear(3))
    assert book.outcome() is Outcome.FAIL


def test_a_check_with_no_text_takes_its_name():
    book = book_of({"A1": "=STEEL_VERIFICA(2,0)"}, {"corte": "=Calc!$A$1"})
    (check,) = book.checks()
    assert (check.label, check.verdict, check.ratio) == ("corte", "NO VERIFICA", math.inf)


def test_no_checks_is_not_a_pass():
    assert book_of({"A1": "=1+1"}).outcome() is Outcome.NO_CHECKS


def test_checks_inside_other_formulas():
    book = book_of({"A1": 1, "B1": '=IF(A1=1,STEEL_CHECK(1,2)&STEEL_CHECK(3,2),"unused")'})
    assert [check.verdict for check in book.checks()] == ["OK", "FAIL"]
    book.set("A1", 0)
    assert book.checks() == []


@pytest.mark.parametrize("where", ["C1:C3", "C1"])
def test_a_check_over_ranges_counts_every_element_shown_or_not(where):
    formula = "{=STEEL_CHECK(A1:A3,2)}" if ":" in where else "=STEEL_CHECK(A1:A3,2)"
    book = book_of({"A1": 1, "A2": 2, "A3": 3, where: formula})
    assert [check.ratio for check in book.checks()] == [0.5, 1, 1.5]
    assert book.checks()[2].cell.address == where[-2:]
    assert book.outcome() is Outcome.FAIL


def test_the_cells_of_a_calls_arguments():
    book = Book.open(joint())
    assert book.argument_areas(book.calls()[0]) == [book.names["size"], None, book.names["bolts"]]


def test_an_error_has_its_reason_and_its_followers_point_to_it():
    book = Book.open(joint())
    book.set("size", "banana")
    found = reasons(book)
    assert "banana" in found["B4"]
    assert found["B5"] == "The error comes from Calc!B4."
    assert list(found) == ["B4", "B5", "C5"]
    assert (book.checks()[0].passed, book.outcome()) == (None, Outcome.ERROR)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("MY_MACRO(1)", "MY_MACRO is not known"),
        ("BOLT_SHAER(1)", "Did you mean BOLT_SHEAR?"),
        ("[1]!SUM(1)", "not known"),
        ("XS_OMITTED()", "not known"),
        ("nothing", "nothing is not defined"),
        ("lop", "Did you mean loop?"),
        ('BOLT_SHEAR("M20","A325"3)', "separator missing before 3?"),
        ("BOLT_SHEAR(B1 B2,3)", "separator missing before B2?"),
        ('BOLT_SHEAR("M20";"A325")', "not a semicolon"),
        ("Nope[a]", "not defined"),
        ("Gone!A1", "no sheet Gone"),
        ("[1]Loads!A1", "another workbook"),
        ("'[1]My loads'!A1", "another workbook"),
        ("SUM(Calc:Other!B1)", "no sheet Other"),
        ('CELL("width",B1)', 'CELL("width") is not known'),
        ("ROUND(1,2,3)", "too many or too few"),
        ('"5/8"*2', "reads it as a date"),
        ('SUMPRODUCT(--(B:B=""))', "empty rows of a whole column"),
        ('INDIRECT("[loads.xlsx]Calc!B1")', "another workbook"),
        ("A1+1", "circular"),
        ("loop", "nested"),
        ("1+*2", "cannot be evaluated"),
        ("SUM(1", "cannot be read"),
        ("STEEL_CHECK(1/0,1)", "divides by zero"),
    ],
)
def test_iferror_hides_nothing_that_could_not_be_evaluated(formula, reason):
    book = book_of({"A1": f'=IFERROR({formula},"OK")'}, {"loop": "=loop+1"})
    assert reason in reasons(book)["A1"]
    assert book.outcome() is Outcome.ERROR


def test_an_error_that_the_author_handles_is_no_problem():
    assert (
        book_of({"A1": '=IFERROR(BOLT_SHEAR(B1,C1),"")', "A2": "=IFERROR(1/0,0)"}).problems() == []
    )


def test_a_check_in_a_circle_has_no_verdict():
    book = book_of({"A1": "=LEN(B1)", "B1": "=STEEL_CHECK(A1,9)"})
    assert all(check.passed is None for check in book.checks())
    assert "circular" in reasons(book)["B1"]


def test_typed_errors_and_data_tables():
    table = '<c r="B1"><f t="dataTable" ref="B1:B2" r1="C1"/><v>1</v></c>'
    found = reasons(
        Book.open(with_rows(f'<row r="1"><c r="A1" t="e"><v>#N/A</v></c>{table}</row>'))
    )
    assert list(found) == ["A1", "B1"]
    assert "data table" in found["B1"]


def test_an_error_inside_a_table_of_results():
    book = book_of({"A1": 1, "A2": 1.5, "A3": 2, "B1:B5": f"{{=BOLT_SHEAR({BOLT},A1:A3)}}"})
    assert list(reasons(book)) == ["B2"]
    assert "1.5" in reasons(book)["B2"]


def test_excel_is_asked_to_recalculate_what_we_could_not():
    members = parts(with_rows('<row r="1"><c r="A1"><f>MY_MACRO()</f><v>1</v></c></row>'))
    members["xl/workbook.xml"] = members["xl/workbook.xml"].replace(b' fullCalcOnLoad="1"', b"")
    assert b"fullCalcOnLoad" in parts(Book.open(zipped(members)).to_bytes())["xl/workbook.xml"]


def test_ctrl_c_during_a_call_is_not_swallowed(monkeypatch):
    def interrupt(name, arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(cells, "evaluate", interrupt)
    with pytest.raises(KeyboardInterrupt):
        book_of({"A1": f"=IFERROR(BOLT_SHEAR({BOLT}),0)"}).checks()


def test_a_long_column_makes_only_the_calls_of_the_branches_taken():
    rows = range(1, 501)
    loads = {f"A{row}": row % 3 for row in rows}
    book = book_of(loads | {f"B{r}": f'=IF(A{r}=0,"",STEEL_CHECK(A{r},1))' for r in rows})
    expected = [(row, row % 3 == 1) for row in rows if row % 3]
    assert [(check.cell.row, check.passed) for check in book.checks()] == expected
    book.set("A1", 0)
    assert [(check.cell.row, check.passed) for check in book.checks()] == expected[1:]


def test_a_name_typed_without_quotes_is_shown_to_be_an_empty_cell():
    assert "Empty: Calc!M20, Calc!A325." in reasons(book_of({"A1": "=BOLT_SHEAR(M20,A325)"}))["A1"]


def test_a_limit_of_our_template_governs_only_when_it_fails():
    book = Book.open(FOLDER / "shear_tab.xlsx")
    worst = book.findings.governing
    assert max(check.ratio for check in book.checks()) == pytest.approx(1)
    assert worst.ratio == pytest.approx(book.value("worst_ratio"))
    assert worst.ratio < 1
    assert worst.label in book.value("governing")
    book.set("Leh", 1.4)  # under two diameters of a 3/4 in bolt
    assert book.findings.governing.ratio == pytest.approx(1.5 / 1.4)


@pytest.mark.parametrize(
    ("names", "worst"),
    [(["worst_ratio"], "B1"), (["worst_ratio", "governing", "bad_inputs"], "B3")],
)
def test_a_stated_worst_ratio_outranks_only_what_our_template_has_weighed(names, worst):
    cells = {f"B{n}": f"=STEEL_CHECK({demand},10)" for n, demand in enumerate((10, 5, 9), 1)}
    book = book_of(cells | {"A1": '=IF(B1="FAIL",2,0.5)'}, dict.fromkeys(names, "=Calc!$A$1"))
    assert book.findings.governing.cell.address == worst


@pytest.mark.parametrize(
    "strength", ["B2", f"BOLT_SHEAR({BOLT},3)", f'STEEL_STATE("R_v","BOLT_SHEAR",{BOLT},3)']
)
def test_a_strength_in_kilonewtons_is_not_read_as_tonnes(strength):
    def checked(system):
        check = f'=STEEL_CHECK("19 t",{strength},"{system}")'
        return book_of({"B2": f"=BOLT_SHEAR({BOLT},3)", "B3": check})

    assert checked("MKS").outcome() is Outcome.ERROR
    assert (
        'as tf, but BOLT_SHEAR gave it in kN. Name the system "cm"' in reasons(checked("MKS"))["B3"]
    )
    assert checked("mm").outcome() is Outcome.FAIL


def test_a_strength_that_the_user_has_converted_is_taken_at_their_word():
    book = book_of({"B3": f'=STEEL_CHECK("18 t",BOLT_SHEAR({BOLT},3)/9.81,"MKS")'})
    assert book.outcome() is Outcome.PASS


def test_an_error_with_a_reason_is_named_before_one_with_none():
    book = Book.open(FOLDER / "connection_schedule.xlsx")
    book.set("Connections!J6", 4)
    assert "no cope" in str(book.findings.causes[0].reason)
