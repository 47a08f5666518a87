"""What STEEL_WHY says of each call, taken apart: the clause stays in its row, and what was not
checked goes to the head.

In Excel each call crosses to Python, so there is one for each distinct check, and classic formulas
on a hidden page do the rest.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from xl_steel.books.check.reservations import NOTHING
from xl_steel.core.i18n import Message, _
from xl_steel.templates.builder.document import Document, Page
from xl_steel.templates.builder.expressions import (
    CODE,
    Call,
    Expr,
    Operand,
    Place,
    Ref,
    State,
    Text,
    Why,
    all_of,
    fn,
    lift,
    worked_calls,
)
from xl_steel.templates.builder.layout import RECALLED, STAND_IN, TIE, only
from xl_steel.templates.builder.listing import padded

SOURCES_NOTE = _(
    "Note on the sources of xl_steel. At a †, xl_steel takes some step from another document, "
    "because its sources for the chosen code have no rule. At a ‡, xl_steel has not compared some "
    "rule or value with the printed text."
)
SEPARATOR = "; "
OPENINGS = (
    _("Caution: {text}"),
    _("Not checked: {items}."),
    _("Stand-in: {clauses}."),
    _("Recalled, not checked against the text: {clauses}."),
)
MARKED = {
    _("{clause} (stand-in)", clause=""): STAND_IN,
    _("{clause} (recalled)", clause=""): RECALLED,
}
_ITEMS = 64
"""So many are weeded of repeats. Any after them are listed as they come."""
_LONGEST = 8000
_MOST_STATES, _STATES_AT = 30, 10


class Digest(NamedTuple):
    """The cells that one reason is parted into."""

    clause: Ref
    reservations: Ref
    """Its cautions, and the marks of a stand-in and of a recalled rule."""
    left_out: Ref
    cautions: Ref
    """These two gather those of the rows above as well."""


DIGEST_COLUMNS = 7


def digest(page: Page, row: int, column: int, why: Expr, used: Expr | None = None) -> Digest:
    """Write a reason and its parts, in so many columns from that one. The row above has the
    digest before this, or nothing."""
    caution, left_out, stand_in, recalled = (_opening(page.document, text) for text in OPENINGS)

    def here(offset: int, up: int = 0) -> Ref:
        return page.beside(row - up, column + offset)

    def start_of(opening: str) -> Expr:
        return fn.FIND(opening, text & opening)

    def mark(opening: str, sign: str) -> Expr:
        return fn.IF(fn.ISNUMBER(fn.FIND(opening, text)), TIE + sign, "")

    def gathered(offset: int, first: Expr, end: Expr, separator: str) -> Expr:
        new, above = fn.MID(text, first, fn.MAX(end - first, 0)) & separator, here(offset, 1)
        is_known = fn.ISNUMBER(fn.FIND(separator & new, separator & above))
        return fn.LEFT(above & fn.IF(is_known, "", new), _LONGEST)

    text, sources_at, left_out_at = here(0), here(1), here(2)
    cautions_at = fn.MIN(start_of(caution), left_out_at)
    formulas = (
        fn.IFERROR(why if used is None else fn.IF(used, why, ""), ""),
        fn.MIN(start_of(stand_in), start_of(recalled)),
        fn.MIN(start_of(left_out), sources_at),
        fn.SUBSTITUTE(fn.LEFT(text, cautions_at - 1), CODE & ": ", "", 1),
        fn.MID(text, cautions_at, left_out_at - cautions_at)
        & mark(stand_in, STAND_IN)
        & mark(recalled, RECALLED),
        gathered(5, left_out_at + len(left_out), sources_at - 1, SEPARATOR),
        gathered(6, cautions_at + len(caution), left_out_at, caution),
    )
    cells = [page.put(row, column + n, formula) for n, formula in enumerate(formulas)]
    return Digest(*cells[3:])


def marked(clause: Expr) -> Expr:
    """A clause of the working, with a mark for the words that say what it rests on."""
    for words, sign in MARKED.items():
        clause = fn.SUBSTITUTE(clause, words, TIE + sign)
    return clause


class _Entry(NamedTuple):
    row: int
    call: Call
    conditions: dict[str, Expr | None]
    """Under which the call is made. None stands for always."""

    @property
    def used(self) -> Expr | None:
        return None if "" in self.conditions else fn.OR(*self.conditions.values())


class Remarks:
    def __init__(self, document: Document, codes: Sequence[str]) -> None:
        self._document = document
        self.page = page = Page(document, _("Remarks"))
        self._rows = {code: page.next_row() for code in codes}
        for code, row in self._rows.items():
            page.put(row, 1, code)
        self.covered = self._cell(1, 3)
        """The cell for what one formula leaves out and another checks."""
        self._top = page.next_row() + 1
        self._entries: dict[str, _Entry] = {}
        self._states: dict[int, int] = {}
        """By the row of an entry, the first row of its table of limit states."""
        self._declared: list[tuple[Text, Expr | None]] = []
        self._tables: list[tuple[Digest, Ref]] = []

    def declare(self, what: Text, when: Expr | None) -> None:
        self._declared.append((what, when))

    def include(self, last: Digest, reservations: Ref) -> None:
        """Take in a table's own digests, by the last of them and the column of their marks."""
        self._tables.append((last, reservations))

    def for_row(
        self, remark: "Operand | None", formulas: Sequence[Expr], when: Expr | None
    ) -> "Operand | None":
        """A row's remark, with short reasons for its own, and the reservations of new calls."""
        if remark is None:
            remark = self._clauses_of_states(formulas)
        for part, conditions in list(remark.branches() if isinstance(remark, Expr) else ()):
            if isinstance(part, Why):
                row = self._enter(part.call, all_of(when, *conditions))[0]
                part.stand_for(self._cell(row, 4) & self._cell(row, 5))
        for call, condition in (made for formula in formulas for made in worked_calls(formula)):
            row, is_new = self._enter(call, all_of(when, condition))
            if is_new:
                rest: Expr = self._cell(row, 5)
                for sign in (STAND_IN, RECALLED) if row in self._states else ():
                    rest = fn.SUBSTITUTE(rest, TIE + sign, "")  # Each state has its own.
                remark = (
                    rest if remark is None else _marked_once(self._document.live(remark) & rest)
                )
        return remark

    def _clauses_of_states(self, formulas: Sequence[Expr]) -> Expr | None:
        """The clause of each limit state that a row takes from a call: one table serves them."""
        clauses = None
        for part, conditions in (branch for formula in formulas for branch in formula.branches()):
            if isinstance(part, State):
                row = self._entry(part.call).row
                top = self._states.setdefault(row, 2 + len(self._states) * _MOST_STATES)
                table = self.page.ref(top, _STATES_AT, top + _MOST_STATES - 1, _STATES_AT + 4)
                clause = marked(fn.IFERROR(fn.VLOOKUP(part.name, table, 5, 0) & "", ""))
                clause = lift(only(all_of(*conditions), clause))
                clauses = clause if clauses is None else fn.TRIM(clauses & " " & clause)
        return clauses

    def missed(self, code: str) -> Ref:
        """The cell for what is not checked under that code, and no row's reason names."""
        return self._cell(self._rows[code], 2)

    def cover(self, items: Mapping[str, Collection[str]]) -> None:
        """Drop each item from the head while one of the formulas that check it is in use."""
        page, dropped = self.page, lift("")
        for text, formulas in items.items():
            entries = (e for e in self._entries.values() if e.call.formula.name in formulas)
            uses = [entry.used for entry in entries]
            conditions = [used for used in uses if used is not None]
            when = fn.OR(*conditions) if uses and len(conditions) == len(uses) else None
            item = page.put(page.next_row(), 1, text) & SEPARATOR
            dropped = page.put(page.row, 2, dropped & fn.IFERROR(only(when, item), ""))
        page.put(1, 3, dropped)

    def write(self) -> tuple[Expr, Expr, Expr]:
        """What is not checked, how many cautions there are, and whether any row has a mark."""
        page = self.page
        digests = [self._write(entry) for entry in self._entries.values()][-1:]
        marks = [page.ref(self._top, 5, page.next_row(), 5)]
        digests += [last for last, _column in self._tables]
        marks += [column for _last, column in self._tables]
        table = page.ref(1, 1, len(self._rows), 2)
        missed = fn.IFERROR(fn.VLOOKUP(CODE, table, 2, 0) & "", "")
        left_out = [*map(self._write_declared, self._declared), *(d.left_out for d in digests)]
        items = self._weeded([*left_out, missed], SEPARATOR, self.covered)
        opening = _opening(self._document, OPENINGS[0])
        cautions = self._weeded([each.cautions for each in digests], opening, lift(""))
        found = (
            fn.SUMPRODUCT(fn.ISNUMBER(fn.FIND(sign, cells)) * 1)
            for cells in marks
            for sign in (STAND_IN, RECALLED)
        )
        return (
            fn.IF(items.equals(""), NOTHING, fn.LEFT(items, fn.LEN(items) - len(SEPARATOR))),
            (fn.LEN(cautions) - fn.LEN(fn.SUBSTITUTE(cautions, opening, ""))) / len(opening),
            fn.SUM(*found) > 0,
        )

    def _cell(self, row: int, column: int) -> Ref:
        return self.page.ref(row, column, row, column)

    def _entry(self, call: Call) -> _Entry:
        if (key := call.render(Place())) not in self._entries:
            self._entries[key] = _Entry(self.page.next_row(), call, {})
        return self._entries[key]

    def _enter(self, call: Call, when: Expr | None) -> tuple[int, bool]:
        """Its row, and whether no row so far has shown it under this condition."""
        entry, key = self._entry(call), "" if when is None else when.render(Place())
        is_new = not entry.conditions.keys() & {"", key}
        entry.conditions[key] = when
        return entry.row, is_new

    def _write(self, entry: _Entry) -> Digest:
        used = entry.used
        if top := self._states.get(entry.row):
            states = padded(self.page, top, _MOST_STATES, 5, lift(only(used, entry.call.states())))
            self.page.put_array(top, _STATES_AT, _MOST_STATES, 5, states)
        return digest(self.page, entry.row, 1, entry.call.why(), used)

    def _write_declared(self, declared: tuple[Text, Expr | None]) -> Expr:
        what, when = declared
        item = self.page.put(self.page.next_row(), 1, what) & SEPARATOR
        listed = item if when is None else fn.IF(fn.IFERROR(when, True), item, "")
        return self.page.put(self.page.row, 2, fn.IFERROR(listed, ""))

    def _weeded(self, lists: Sequence[Expr], separator: str, unwanted: Expr) -> Ref:
        """The lists as one, with each item once. A separator follows every item."""
        page, whole = self.page, lift("")
        for each in lists:
            whole &= each
        page.put(page.next_row(), 2, whole)
        known = page.put(page.row, 4, separator & lift(separator) & unwanted)
        for _item in range(_ITEMS):
            row = page.next_row()
            item, rest, kept = page.beside(row, 1), page.beside(row - 1, 2), page.beside(row - 1, 3)
            page.put(row, 1, fn.LEFT(rest, fn.FIND(separator, rest & separator) - 1) & separator)
            page.put(row, 2, fn.MID(rest, fn.LEN(item) + 1, fn.LEN(rest)))
            is_known = fn.ISNUMBER(fn.FIND(separator & item, known & kept))
            page.put(row, 3, kept & fn.IF(is_known, "", item))
        return page.put(page.row, 4, page.beside(page.row, 3) & page.beside(page.row, 2))


def _marked_once(text: Expr) -> Expr:
    return fn.SUBSTITUTE(text, STAND_IN + TIE + STAND_IN, STAND_IN)


def _opening(document: Document, sentence: Message) -> str:
    """The words with which STEEL_WHY starts a sentence."""
    return " " + document.show(sentence).partition("{")[0]
