"""Workbooks as users saved them with a release. Never rebuild them: they must always open.

From 0.1.0:
- `bolted_angle_filled.xlsx`: a template with other inputs, saved by `xl-steel check -o`.
- `quick_checks_calc.xlsx`: the Spanish template, calculated and saved by LibreOffice Calc 25.2.
- `member_schedule.xlsx`, `shear_tab.xlsx`, `slotted_tube.xlsx`: templates as they were shipped.

From 0.2.0, `shear_tab_spanish.xlsx` and `member_schedule_2.xlsx`, as they were shipped.
"""

from pathlib import Path

import openpyxl
import pytest

from tests.books.report.pages import pages
from tests.commands import run
from xl_steel.books.book import Book
from xl_steel.cells import VERDICTS

# Prying and block shear were too strong in 0.1.0, as udf_docs/upgrading.md says.
LOWER_STRENGTHS = {"quick_checks_calc.xlsx": {"D45", "D100", *(f"F{n}" for n in range(105, 111))}}
HIGHER_RATIOS = {"quick_checks_calc.xlsx": {"F45", "AQ45", "F100", "AQ100"}}


@pytest.mark.filterwarnings("ignore:.*extension is not supported")
@pytest.mark.parametrize(
    "name",
    [
        "bolted_angle_filled.xlsx",
        "quick_checks_calc.xlsx",
        "shear_tab.xlsx",
        "shear_tab_spanish.xlsx",
    ],
)
def test_the_checks_recalculate_to_their_stored_numbers_and_verdicts(name):
    path = Path(__file__).with_name(name)
    book, sheet = Book.open(path), openpyxl.load_workbook(path, data_only=True).worksheets[0]
    assert book.problems() == []
    assert len(book.checks()) > 10
    for row in sheet.iter_rows():
        for cell in row:
            if isinstance(cell.value, (int, float)) or cell.value in VERDICTS:
                now = book.value(f"'{sheet.title}'!{cell.coordinate}")
                if cell.coordinate in LOWER_STRENGTHS.get(name, ()):
                    assert 0.7 * cell.value < now < cell.value, cell.coordinate
                elif cell.coordinate in HIGHER_RATIOS.get(name, ()):
                    assert cell.value < now < cell.value / 0.7, cell.coordinate
                else:
                    assert now == pytest.approx(cell.value), cell.coordinate


@pytest.mark.parametrize("command", ["freeze", "relink"])
def test_a_shared_copy_keeps_the_stored_verdict_and_ratio(tmp_path, command):
    path, copy = Path(__file__).with_name("shear_tab.xlsx"), tmp_path / "copy.xlsx"
    assert run(command, path, "-o", copy).code == 0
    book, saved = Book.open(copy), Book.open(path)
    assert bool(book.calls()) == (command == "relink")
    assert book.value("verdict") == "OK"
    stored = saved.engine.contents.stored[saved.area("worst_ratio").first]
    assert book.value("worst_ratio") == pytest.approx(stored)


def test_a_row_past_the_hundredth_does_not_pass_although_the_old_head_says_ok():
    book = Book.open(Path(__file__).with_name("member_schedule.xlsx"))
    assert book.findings.outcome.exit_code == 0
    member = ("C111", -660, 0, 0, 0, 0, 0, "RHS 40x80x3.2", 175, 175, 175, "RHS")
    for column, value in zip("BCDEFGHIJKLM", member, strict=True):
        book.set(f"Members!{column}116", value)
    assert (book.value("verdict"), str(book.findings.verdict)) == ("OK", "INCOMPLETE")
    assert [str(problem.cell) for problem in book.findings.causes] == ["Members!B116"]
    assert book.findings.outcome.exit_code == 2


def test_a_rejected_design_does_not_fail_an_old_workbook():
    book = Book.open(Path(__file__).with_name("slotted_tube.xlsx"))
    assert not all(check.passed for check in book.checks())
    assert book.value("verdict") == str(book.findings.verdict) == "OK"
    assert book.findings.governing.ratio == pytest.approx(book.value("worst_ratio"))


@pytest.mark.parametrize(
    "name", ["shear_tab.xlsx", "shear_tab_spanish.xlsx", "member_schedule.xlsx"]
)
def test_it_still_has_its_report(tmp_path, name):
    done = run("report", Path(__file__).with_name(name), "-o", tmp_path / "r.pdf")
    assert done.code == 0
    assert "xl_steel" in pages((tmp_path / "r.pdf").read_bytes())[0]
