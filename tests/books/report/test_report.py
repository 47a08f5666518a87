"""What the pages of a full report say."""

import io
from functools import partial

import pytest

from tests.books.report.pages import assert_within_a4_margins, pages
from tests.books.samples import BOLT, book_of, joint
from xl_steel import cells
from xl_steel.books.book import Book
from xl_steel.books.errors import BookError
from xl_steel.books.fill import sample
from xl_steel.books.report import full_working, typeset, write_report
from xl_steel.books.report.calculations import Worked
from xl_steel.books.report.document import document as short_document
from xl_steel.books.xlsx.addresses import Cell
from xl_steel.cells.calls import each
from xl_steel.core.version import VERSION

document = partial(short_document, full=True)


def text_of(book, language="en", **options):
    return " ".join(pages(typeset(document(book, language, **options))))


def calls_under(section):
    return [block["call"] for block in section["blocks"] if "call" in block]


def test_a_check_has_its_inputs_numbers_clause_and_verdict():
    text = text_of(Book.open(joint(200)))
    assert "1 Bolt shear CIRSOC 301-2005 J.3.6 200 kN 184.8 kN 1.082 FAIL" in text
    assert "Demand 200 kN > Strength 184.8 kN" in text
    assert "Load Vu 200" in text
    assert 'BOLT_SHEAR(d="5/8 in", grade="A325-X", bolts=3)' in text
    assert "0.75 × 415 MPa × 1.979 cm² × 3 × 1 = 184.8 kN" in text
    assert "CIRSOC 301-2005 J.3.6" in text


def test_spanish_has_decimal_commas():
    text = text_of(
        book_of(
            {"A1": 1.5, "A2": "=MAX(A1*1.2,1)", "A3": f"=STEEL_CHECK(A2,BOLT_SHEAR({BOLT},3))"}
        ),
        "es",
    )
    assert "0,75 × 415 MPa × 1,979 cm² × 3 × 1 = 184,8 kN" in text
    assert "=MAX(1,5*1,2;1)" in text


def test_the_sample_has_its_logo_and_the_edition_and_version_on_every_page(tmp_path):
    write_report(Book.open(sample.template()), tmp_path / "r.pdf")
    pdf = (tmp_path / "r.pdf").read_bytes()
    found = pages(pdf)
    assert len(found) > 1
    assert all(f"CIRSOC-2018 · xl_steel {VERSION}" in page for page in found)
    assert "Bolted splice of a plate in tension" in found[0]
    assert "Sample warehouse" in found[0]
    assert b"/Image" in pdf


def test_a_picture_that_cannot_be_decoded_is_left_out(tmp_path):
    header = (
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x08\0\0\0\x08\x08\x02\0\0\0crc!\0\0\0\0IEND"
        + bytes(40)
    )
    image = {"image_data": io.BytesIO(header)}
    book = book_of(
        {"A9": "=STEEL_CHECK(1,2)"}, extra=lambda b, s: s.insert_image("A1", "x.png", image)
    )
    write_report(book, tmp_path / "r.pdf")
    assert "0.500 OK" in pages((tmp_path / "r.pdf").read_bytes())[0]


def test_an_error_is_an_error_even_where_the_sheet_hides_it():
    cells = {"A1": '=BOLT_SHEAR("M20","A352")', "A2": '=IFERROR(STEEL_CHECK(1,A1),"OK")'}
    text = text_of(book_of(cells))
    assert "no verdict until the errors are mended" in text
    assert 'Calc!A1 #VALUE! grade = "A352"' in text
    assert "CIRSOC-2005 · xl_steel" in text
    assert "OK" not in text.replace('"OK"', "")


def test_a_narrow_failure_does_not_read_as_a_pass():
    (check,) = document(book_of({"A1": "=STEEL_CHECK(100.001,100)"}), "en")["checks"]
    assert (check["demand"], check["strength"], check["ratio-text"]) == ("100.001", "100", "1.001")


def test_stand_ins_are_named_in_the_summary_and_beside_their_step():
    book = book_of({"A1": '=STEEL_CHECK(1,BOLT_GROUP_C({0,0;0,8;0,16},8,0,"ic"))'})
    note = "xl_steel applies that of another document: AISC Manual Part 7."
    assert note in text_of(book, working=False)
    assert text_of(book).count(note) == 1
    assert "AISC Manual Part 7 †" in text_of(book)


def test_the_users_text_is_printed_and_never_run():
    texts = ['#read("x")', '#panic("x")', "$ x^ ] */ <a> @b \\", "= *h* _i_", "W" * 500, "a\x07b"]
    cells = {}
    for row in range(1, len(texts) + 1):
        cells[f"B{row}"] = f"=STEEL_CHECK(1,BOLT_SHEAR(A{row},A{row}))"
    book = book_of(
        cells,
        {"project": "=Calc!$A$1", "title": "=Calc!$A$2"},
        lambda b, s: [s.write_string(row, 0, text) for row, text in enumerate(texts)],
    )
    pdf = typeset(document(book, "en"))
    assert_within_a4_margins(pdf)
    assert all(text in pages(pdf)[0] for text in texts[:4])


def test_the_working_follows_the_order_of_calculation_and_is_printed_once():
    cells = {
        "A1": "=STEEL_CHECK(A2,A3)",
        "A2": "=IF(Z1>0,NA(),1.2*B1)",
        "A3": '=TENSION_RUPTURE(A4,"F-24")',
        "A4": '=NET_AREA(10,1,"M20",1)',
        "A5": "=STEEL_CHECK(5,A3)",
        "A6": '=BOLT_HOLE("M20")',
        "B1": 50,
        "Z1": "=COUNTBLANK(B1)",
    }
    content = document(book_of(cells), "en")
    first, second = content["checks"]
    assert [f["formula"] for f in first["blocks"][0]["formulas"]] == [["=1.2*B1", "=1.2*50"]]
    assert [call.partition("(")[0] for call in calls_under(first)] == [
        "NET_AREA",
        "TENSION_RUPTURE",
    ]
    assert (second["blocks"], second["earlier"]) == ([], ["1.1", "1.2"])
    assert calls_under(content["others"]) == ['BOLT_HOLE(d="M20")']


def test_a_call_inside_a_formula_is_worked_and_then_stands_as_its_result():
    cells = {
        "A1": f"=IF(Z1=0,2*BOLT_SHEAR({BOLT},IF(Z1>0,NA(),3)),NA())",
        "A2": "=STEEL_CHECK(1,A1)",
    }
    worked, sheet = document(book_of(cells), "en")["checks"][0]["blocks"]
    assert worked["call"].endswith("bolts=3)")
    assert sheet["formulas"][0]["formula"][1] == "=2*184.8"


def test_each_element_of_a_range_goes_with_its_own_check():
    cells = {"A1": 2, "A2": 3, "B1:B2": f"=BOLT_SHEAR({BOLT},A1:A2)", "D1": "=STEEL_CHECK(9,B2)"}
    cells["E3:E4"] = f"=STEEL_CHECK(9,BOLT_SHEAR({BOLT},A1:A2+2))"
    checks = document(book_of(cells), "en")["checks"]
    assert [[call[-8:] for call in calls_under(check)] for check in checks] == [
        ["bolts=3)"],
        ["bolts=4)"],
        ["bolts=5)"],
    ]


def test_too_much_working_is_refused_and_the_summary_is_offered(monkeypatch):
    monkeypatch.setattr(full_working, "MOST_STEPS", 12)
    book = book_of({f"A{n}": f"=STEEL_CHECK(1,BOLT_SHEAR({BOLT},{n}))" for n in (1, 2, 3)})
    with pytest.raises(BookError, match="--summary"):
        document(book, "en")
    assert "Checks that pass: 3 of 3" in text_of(book, working=False)


def test_too_many_checks_are_refused():
    book = book_of({"A1:A5001": "=STEEL_CHECK(SEQUENCE(5001),1)"})
    with pytest.raises(BookError, match="more than 5000 checks"):
        document(book, "en", working=False)


def test_a_workbook_with_none_of_our_formulas_has_no_report():
    with pytest.raises(BookError, match="none of xl_steel's formulas"):
        document(book_of({"A1": "=1+1"}), "en")


def test_a_formula_on_a_hidden_sheet_shows_only_its_value():
    cells = {"Lists!A1": "=INDEX({10,25.4},2)", "A1": "=2*inch", "A2": "=STEEL_CHECK(A1,60)"}
    book = book_of(cells, {"inch": "=Lists!$A$1"}, lambda b, s: b.worksheets()[1].hide())
    (block,) = document(book, "en")["checks"][0]["blocks"]
    assert [(f["cell"], f["formula"], f["value"]) for f in block["formulas"]] == [
        ("inch", [], "25.4"),
        ("Calc!A1", ["=2*inch", "=2*25.4"], "50.8"),
    ]


def test_an_input_is_labelled_by_its_label_and_not_by_its_longer_name():
    cells = {"A1": "Load", "B1": "tension", "C1": 5, "A2": "=STEEL_CHECK(tension,9)"}
    book = book_of(cells, {"tension": "=Calc!$C$1"})
    assert document(book, "en")["inputs"] == [["Load", "tension", "5"]]


def test_a_failing_row_of_a_range_is_the_same_working_as_that_call_alone():
    formula, of = cells.find("BOLT_SHEAR"), partial(Worked.of, Cell("Sheet", 1, 1), None)
    alone = each(formula, ["M20", "9.9"], of)
    (in_range,), (other,) = each(formula, [[["M20"], ["M24"]], "9.9"], of)
    assert in_range.identity == alone.identity != other.identity
