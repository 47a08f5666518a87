"""Schedules: a check filled down a table, whose rows are members or connections and their cases."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from xl_steel.books.book import Book
from xl_steel.books.check.findings import Check
from xl_steel.books.check.labels import as_unit
from xl_steel.books.xlsx.addresses import Area, Cell
from xl_steel.cells import VERDICTS, CellError
from xl_steel.core.numbers import read_number
from xl_steel.core.units import unit_kind

_LEAST_ROWS = 5
_HEADER_ROWS = 3
_WIDEST = 38
_REASON = re.compile(r"[:)] .*\.[\s†‡]*$")


class Schedule(NamedTuple):
    """`members` holds, for each name in the first column, the check of each of its rows."""

    title: str
    columns: dict[int, tuple[str, str]]
    """The header and the unit of each column that prints."""
    members: dict[object, list[Check]]
    remarks: list[int]
    """The columns of sentences."""

    @property
    def checks(self) -> list[Check]:
        return [check for rows in self.members.values() for check in rows]

    @property
    def governing(self) -> list[Check]:
        """The worst row of each member, in the order of the sheet."""
        return [max(rows, key=severity) for rows in self.members.values()]


def severity(check: Check) -> tuple[bool, bool, float]:
    """A row with no verdict is worse than any that has one."""
    return check.passed is None, not check.passed, check.ratio or 0.0


def schedules(book: Book) -> list[Schedule]:
    contents = book.engine.contents
    filled_down: dict[object, list[Cell]] = defaultdict(list)
    for cell in contents.cells:
        filled_down[contents.head_of(cell)].append(cell)
    runs: dict[object, list[Check]] = defaultdict(list)
    for check in book.checks():
        runs[contents.head_of(check.call.cell)].append(check)
    found = (
        _schedule(book, filled_down[formula][0], _with_unmade(book, filled_down[formula], checks))
        for formula, checks in runs.items()
        if len(filled_down[formula]) >= _LEAST_ROWS
    )
    return [schedule for schedule in found if schedule]


def _with_unmade(book: Book, cells: list[Cell], checks: list[Check]) -> list[Check]:
    """A row whose formula gives an error before it comes to its check must not go missing."""
    made = {check.call.cell for check in checks}
    unmade = (
        Check(cell, "", "", None, None, error, checks[0].call)
        for cell in cells
        if cell not in made and isinstance(error := book.value(cell), CellError)
    )
    return sorted([*checks, *unmade], key=lambda check: check.cell.row)


def _schedule(book: Book, top: Cell, checks: list[Check]) -> Schedule | None:
    """None unless the rows stand under headers and hold numbers of their own."""
    columns = dict(_headers(book, top))
    if top.column not in columns:
        return None
    first = checks[0].cell
    typed = [first._replace(column=c) for c in columns if _is_typed(book, first._replace(column=c))]
    if len(typed) < 2 or not any(_is_quantity(book.value(cell)) for cell in typed[1:]):
        return None
    # The verdict and the ratio are printed from the check; reasons are for the working.
    cells = {c: [book.value(each.cell._replace(column=c)) for each in checks] for c in columns}
    ratios = [check.ratio for check in checks]

    def is_input(column: int) -> bool:
        return any(_is_typed(book, check.cell._replace(column=column)) for check in checks)

    kept = {
        column: header
        for column, header in columns.items()
        if column != top.column and (is_input(column) or not _repeats(cells[column], ratios))
    }
    members: dict[object, list[Check]] = defaultdict(list)
    for check, name in zip(checks, cells[min(columns)], strict=True):
        members[check.cell.row if name in (None, "") else (name,)].append(check)
    remarks = [c for c in columns if c not in kept and any(map(_is_sentence, cells[c]))]
    return Schedule(top.sheet, kept, members, remarks)


def _headers(book: Book, top: Cell) -> Iterator[tuple[int, tuple[str, str]]]:
    """The texts above each column: a header, and under it perhaps a unit."""
    if top.row == 1:
        return
    above = Area(top.sheet, max(1, top.row - _HEADER_ROWS), 1, top.row - 1, _WIDEST)
    rows = [[v.strip() if isinstance(v, str) else "" for v in row] for row in book.rows(above)]
    under = list(takewhile(lambda row: not row[min(top.column, _WIDEST) - 1], reversed(rows)))
    if len(under) < len(rows):
        units = under[-1] if under else [""] * _WIDEST
        for column, (text, unit) in enumerate(zip(rows[-1 - len(under)], units, strict=True), 1):
            if text:
                yield column, (text, as_unit(unit))


def _is_typed(book: Book, cell: Cell) -> bool:
    return cell not in book.engine.contents.cells and book.value(cell) is not None


def _is_quantity(value: object) -> bool:
    written = read_number(value) if isinstance(value, str) else None
    return isinstance(value, float) or bool(written and unit_kind(written.unit))


def _is_sentence(text: object) -> bool:
    if not isinstance(text, str):
        return False
    return text.count(" ") > 4 or bool(_REASON.search(text))


def _repeats(values: Sequence[object], ratios: list[float | None]) -> bool:
    """Whether a column is empty, or only says the ratio, a verdict or a sentence."""
    texts = [value for value in values if isinstance(value, str) and value]
    is_prose = bool(texts) and all(text in VERDICTS or _is_sentence(text) for text in texts)
    pairs = [(v, r) for v, r in zip(values, ratios, strict=True) if r is not None]
    is_ratio = bool(pairs) and all(isinstance(v, float) and abs(v - r) < 1e-9 for v, r in pairs)
    return is_prose or is_ratio or all(value in (None, "") for value in values)
