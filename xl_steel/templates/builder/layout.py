"""The columns of the first page, and the hidden tally from which its overall verdict comes."""

from typing import NamedTuple

from xl_steel.core.i18n import Joined
from xl_steel.templates.builder.document import Page
from xl_steel.templates.builder.expressions import (
    Call,
    Expr,
    Operand,
    Place,
    Ref,
    Text,
    all_of,
    fn,
    lift,
)

WIDTHS = (27.5, 10.5, 11, 8, 8, 11.5, 29)
"""In digits. They fill A4 at nine tenths of their size, which prints type of 9 pt at over 8."""
LABEL, DEMAND, VALUE, UNIT, RATIO, VERDICT, CLAUSE = range(2, 9)
NAME, STRENGTH = DEMAND, VALUE
ROW_HEIGHT = 16.0

STAND_IN, RECALLED = "†", "‡"
TIE = "\N{NO-BREAK SPACE}"
"""It keeps a mark on the line of what it marks."""

BAD_INPUTS = Ref("bad_inputs")
"""How many inputs are empty or unfit. While any is, every check is an error."""


class Tally(NamedTuple):
    """The hidden columns. A row's cells there say what it adds to the overall verdict."""

    title: int
    bad_input: int
    error: int
    ratio: int
    excused: int
    failure: int
    """Why the row has no result, or its input is unfit."""
    filled: int
    unfinished: int
    """A table on another page has a row that cannot be used."""
    role: int
    """Whether a detailing limit is a least or a greatest value, or an input is unused."""


TALLY = Tally(*range(40, 49))
_LONGEST_FAILURE = 4000


def tally(page: Page, row: int, **entries: Operand) -> None:
    for name, entry in entries.items():
        page.put(row, getattr(TALLY, name), entry)


def is_fit(cell: Expr, example: float | str, *, signed: bool) -> Expr:
    """Whether an input can be used. A spreadsheet takes a blank for 0, and MAX skips text."""
    if isinstance(example, str):
        return fn.IFERROR(fn.TRIM(cell).differs(""), False)
    return fn.ISNUMBER(cell) if signed else fn.IF(fn.ISNUMBER(cell), cell >= 0, False)


def starts_as_a_number(text: Expr) -> Expr:
    return fn.ISNUMBER(fn.FIND(fn.LEFT(fn.TRIM(text) & "?", 1), "0123456789+-−.,"))


def titled(section: Text, label: Text) -> Text:
    """A row's name at the top of the page, where its label alone might fit several."""
    return Joined([section, label], ": ") if section else label


def recalled(label: Text) -> Text:
    """The label of a row whose rule was not compared with its source: a note says so."""
    return Joined([label, RECALLED], TIE)


def one_if(condition: Expr) -> Expr:
    return fn.IF(condition, 1, 0)


def ratio_of(demand: Expr, strength: Expr) -> Expr:
    """With no strength at all it is huge, and the verdict beside it is a failure."""
    return fn.ABS(demand) / fn.MAX(strength, 1e-9)


def only(when: Expr | None, content: Operand) -> Operand:
    return content if when is None else fn.IF(when, content, "")


def reasons(*formulas: Expr) -> Expr | None:
    """STEEL_WHY for each outermost call that is made, in one cell, with no reason twice."""
    joined = None
    for formula in formulas:
        outermost = formula.calls()
        for call, conditions in formula.branches():
            if isinstance(call, Call) and call in outermost:
                why = lift(only(all_of(*conditions), call.why()))
                joined = (
                    why if joined is None else fn.TRIM(fn.SUBSTITUTE(joined, why, "") & " " & why)
                )
    return joined


def failure(*formulas: Expr) -> Expr | None:
    """The reason of the first call that gives an error. It is for a row that has one."""
    tests: dict[str, tuple[Expr | None, Call]] = {}
    for part, conditions in (branch for formula in formulas for branch in formula.branches()):
        if isinstance(part, Call):
            test = all_of(*conditions, fn.ISERROR(part))
            tests.setdefault(lift(test).render(Place()), (test, part))
    reason, length = None, 0
    for written, (test, call) in reversed(list(tests.items())[:4]):
        if (length := length + 2 * len(written)) < _LONGEST_FAILURE:
            reason = fn.IF(test, call.why(), "" if reason is None else reason)
    return reason
