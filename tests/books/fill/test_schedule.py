"""`fill --rows`: a schedule grows to hold the data, and every row counts in its verdict."""

import re
from pathlib import Path

import openpyxl
import pytest

import xl_steel
from tests.books.fill.batches import TEMPLATE
from tests.books.samples import edited, parts
from xl_steel.books import limits
from xl_steel.books.book import Book
from xl_steel.books.check.findings import Outcome
from xl_steel.books.errors import BookError
from xl_steel.books.fill.options import Options
from xl_steel.books.fill.schedule import Schedule
from xl_steel.books.report import write_report
from xl_steel.books.report.document import document
from xl_steel.templates.everyday import connection_schedule, member_schedule

RELEASED = Path(__file__).parents[2] / "saved" / "member_schedule.xlsx"
HEAD = "Story,Column,Output Case,P,V2,V3,T,M2,M3\n,,,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m\n"
AXES = ["N=P", "Mx=M3", "My=M2", "Vx=V2", "Vy=V3", "T=T"]
LENGTHS = ["KLx=3 m", "KLy=300", "Lb=300"]
TUBE = "RHS 300x200x8"
TF = 9.80665


@pytest.fixture(scope="module")
def today():
    """With 100 rows, so that few make it grow."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(member_schedule, "_ROWS", 100)
        return member_schedule.workbook.build()


def export(forces):
    rows = (f"Story1,C{n // 2},U{n % 2},{p},1,0.5,0,0.2,3\n" for n, p in enumerate(forces))
    return HEAD + "".join(rows)


def schedule(folder, template, data, *settings, **options):
    (folder / "schedule.xlsx").write_bytes(template)
    (folder / "data.csv").write_text(data, encoding="utf-8")
    given = Options(**{"mapping": AXES, "settings": [*LENGTHS, *settings], **options})
    return Schedule(folder / "schedule.xlsx", folder / "data.csv", given)


def loaded(folder, template, data, *settings, **options):
    return schedule(folder, template, data, *settings, **options).save(folder / "job.xlsx")


@pytest.fixture(scope="module")
def grown(today, tmp_path_factory):
    """104 rows, in rows 6 to 109 of the sheet. The last fails."""
    folder = tmp_path_factory.mktemp("grown")
    loaded(folder, today, export([-5] * 103 + [-900]), f"Section={TUBE}")
    return folder / "job.xlsx"


def test_a_row_past_the_original_table_decides_the_verdict(grown):
    book = Book.open(grown)
    ratio = xl_steel.member_ratio(
        TUBE, "TE 22", 300, 300, -900 * TF, 3 * TF, 0.2 * TF, TF, TF / 2, 300
    )
    assert (book.value("verdict"), book.outcome(), len(book.checks())) == (
        "FAIL",
        Outcome.FAIL,
        104,
    )
    assert book.value("worst_ratio") == pytest.approx(ratio)
    assert "Story1 C51, U1" in book.value("governing")
    assert not book.proof.differences


def test_formats_validations_and_print_area_grow_with_it(grown):
    sheet = openpyxl.load_workbook(grown)["Members"]
    for model, new in zip(sheet[105], sheet[109], strict=True):
        assert (new.style_id, new.data_type == "f") == (model.style_id, model.data_type == "f")
    assert sheet.row_dimensions[109].height == sheet.row_dimensions[105].height
    rules = [*sheet.conditional_formatting, *sheet.data_validations.dataValidation]
    for column in "CMNOS":
        over = [[f"{column}{row}" in rule.sqref for rule in rules] for row in (105, 109, 110)]
        assert any(over[0])
        assert over[1:] == [over[0], [False] * len(rules)]
    assert sheet.print_area.endswith("$109")
    assert not Book.open(grown).value("Members!B3")


@pytest.mark.parametrize("has_print_rows", [True, False])
def test_a_row_typed_past_the_shortened_print_area_is_told(today, tmp_path, has_print_rows):
    template = today if has_print_rows else RELEASED.with_stem("member_schedule_2").read_bytes()
    book = loaded(tmp_path, template, export([-5] * 3), f"Section={TUBE}")
    assert not book.value("Members!B3")
    book.set("Members!C9", -5)
    assert book.value("Members!B3").startswith("This sheet runs to row 9")


def test_a_row_typed_under_the_grown_table_is_still_caught(grown):
    book = Book.open(grown)
    book.set("Members!C110", -9000)
    assert book.value("verdict") == "INCOMPLETE"
    assert "104" in book.value("governing")
    assert "104" in book.value("Members!B3")


def test_it_has_a_report(grown):
    write_report(Book.open(grown), grown.with_suffix(".pdf"))
    assert grown.with_suffix(".pdf").read_bytes().startswith(b"%PDF")


def test_the_added_rows_print_in_the_same_table_as_the_others(grown):
    content = document(Book.open(grown), "en")
    (table,) = content["schedules"]
    assert content["listed"] == 0
    assert sum(row["cases"] for row in table["rows"]) == 104
    assert table["rows"][-1]["verdict"] == "FAIL"


def test_a_grown_schedule_can_grow_again(grown, tmp_path):
    book = loaded(tmp_path, grown.read_bytes(), export([-5] * 106), f"Section={TUBE}")
    assert (book.value("verdict"), len(book.checks())) == ("OK", 106)
    masters = re.findall(rb'si="(\d+)" ref=', parts(book.to_bytes())["xl/worksheets/sheet2.xml"])
    assert len(set(masters)) == len(masters) > 0


def test_a_schedule_of_connections_grows_too(tmp_path):
    shears = [-900 if n == 61 else 20 for n in range(62)]
    data = "Mark,V2 [kN],Size\n" + "".join(f"B{n},{v},W16x50\n" for n, v in enumerate(shears))
    (tmp_path / "data.csv").write_text(data)
    (tmp_path / "ends.xlsx").write_bytes(connection_schedule.workbook.build())
    same = ["Kind=SP", "n=4", "t=5/16", "w=1/4", "ts=0.71", "cope=0", "dct=0"]
    options = Options(mapping=["V=abs(V2)", "Beam=Size"], settings=same)
    book = Schedule(tmp_path / "ends.xlsx", tmp_path / "data.csv", options).save(
        tmp_path / "j.xlsx"
    )
    assert book.value("Connections!D67") == pytest.approx(900 / 4.448222)
    assert [check.cell.row for check in book.checks() if not check.passed] == [67]
    assert (book.value("verdict"), "B61" in book.value("governing")) == ("FAIL", True)


def test_a_schedule_saved_by_the_first_release_grows_too(tmp_path):
    data = export([-5] * 101 + [-900])
    book = loaded(tmp_path, RELEASED.read_bytes(), data, f"Tube={TUBE}", "List=RHS")
    assert (book.value("verdict"), len(book.checks())) == ("FAIL", 102)
    assert book.value("governing") == "Members: Story1 C50, U1"


def test_the_data_takes_the_place_of_the_sample_rows_in_the_schedules_units(today, tmp_path):
    book = loaded(tmp_path, today, export([-5]), f"Section={TUBE}", "units=MKS", "steel=F-24")
    assert book.rows("Members!B6:J7") == [
        ["Story1 C0", -5, 3, 0.2, 1, 0.5, 0, TUBE, 300],
        [None] * 9,
    ]
    assert (book.value("steel"), book.outcome(), len(book.checks())) == ("F-24", Outcome.PASS, 1)


@pytest.mark.parametrize("force", ["", "n/a", "5,5"])
def test_a_bad_value_is_named_and_the_schedule_cannot_pass(today, tmp_path, force):
    loading = schedule(tmp_path, today, export([-5, force, -5]), f"Section={TUBE}")
    assert loading.save(tmp_path / "job.xlsx").value("verdict") == "INCOMPLETE"
    assert [str(fault)[:6] for fault in loading.faults] == ["Row 4:"]


def test_a_column_that_the_data_lacks_is_left_empty_and_never_taken_for_zero(today, tmp_path):
    data = "Member,N [kN],Mx,My,Vx,Vy,Section\nA,-5,0,0,0,0,IPE 300\n"
    loading = schedule(tmp_path, today, data, mapping=[])
    assert "left empty: T, " in str(loading.warnings[-1])
    assert loading.save(tmp_path / "job.xlsx").value("verdict") == "INCOMPLETE"


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (export([1]), {"mapping": AXES[:-1]}, "another program's. Say what each of T is"),
        ("Bar,N,Mx,Mz\n1,1,1,1\n", {"mapping": [], "ignore": ["Mz"]}, "another program's"),
        ("Beam,L/C,Node,Fx kN\n1,1,1,1\n", {"mapping": ["N=-Fx"]}, "beam end forces"),
        ("Member,N,Lb\nA,1,1\n", {"mapping": []}, "Lb has both a column and --set"),
        (export([1]), {"settings": ["KLx=3 kN"]}, "a force, not a length"),
        ("N\n" + "1\n" * (limits.SCHEDULE_ROWS + 1), {"mapping": []}, "more than 20000 rows"),
    ],
    ids=range(6),
)
def test_what_is_in_doubt_stops_the_run(tmp_path, data, options, message):
    with pytest.raises(BookError, match=message):
        schedule(tmp_path, RELEASED.read_bytes(), data, **options)


def test_nothing_of_the_users_is_overwritten(tmp_path):
    note = '<row r="110"><c r="B110"><v>1</v></c></row></sheetData>'
    noted = edited(RELEASED.read_bytes(), "xl/worksheets/sheet2.xml", "</sheetData>", note)
    with pytest.raises(BookError, match="B110 is under the table"):
        schedule(tmp_path, noted, export([1]))
    with pytest.raises(BookError, match="is not a schedule"):
        schedule(tmp_path, TEMPLATE, export([1]))
    for name in ("schedule.xlsx", "data.csv"):
        with pytest.raises(BookError, match="never overwritten"):
            schedule(tmp_path, RELEASED.read_bytes(), export([1])).save(tmp_path / name)


def test_a_unit_typed_in_the_first_row_does_not_stop_the_data_being_converted(tmp_path, today):
    typed = Book.open(today)
    first = typed.checks()[0].cell._replace(column=3)
    typed.set(first, "-6 t")
    book = schedule(tmp_path, typed.to_bytes(), export([-10])).save(tmp_path / "out.xlsx")
    assert book.value(first) == pytest.approx(-10 * TF)
