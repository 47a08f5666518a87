"""The second page: STEEL_STEPS for each call on the first.

Each call has ample room on a hidden page. The printed page lists the steps that there are, so
that it has no spare rows, and spreads what room is left as gaps between the blocks.
"""

from collections.abc import Sequence
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.templates.builder import styles
from xl_steel.templates.builder.document import Document, Page, span
from xl_steel.templates.builder.expressions import (
    Call,
    Expr,
    If,
    Place,
    Ref,
    Text,
    all_of,
    fn,
    lift,
    worked_calls,
)
from xl_steel.templates.builder.layout import RECALLED, STAND_IN, titled
from xl_steel.templates.builder.listing import OUTGROWN, padded, trouble
from xl_steel.templates.builder.remarks import SOURCES_NOTE, marked
from xl_steel.templates.builder.title_block import banner, print_down_to

_COLUMNS = (
    (_("Symbol"), 9),
    (_("Description"), 44),
    (_("Formula"), 24),
    (_("With numbers"), 34),
    (_("Value"), 9),
    (_("Unit"), 8),
    (_("Clause"), 25),
)
_DESCRIPTION, _VALUE, _CLAUSE, _PLACE, _ROLE = 3, 6, 8, 10, 11
UNPRINTED = _("Not checked: {what}"), _("Defaults: {defaults}.")
"""A call's first rows. The head has the true list of what is not checked, since another row may
check what one formula leaves out. A number that is left to its default shows among the steps."""
_HEADING, _TROUBLE = "heading", "trouble"
_LEAST_SLACK, _UNKNOWN_LENGTH, _WIDEST_GAP, _MOST_UNPRINTED = 6, 25, 3, 8


class _Block(NamedTuple):
    call: Call
    conditions: dict[str, Expr | None]
    titles: dict[str, Text]
    """By the condition, the row that first makes the call under it."""

    @property
    def title(self) -> Text:
        return self.titles.get("") or next(iter(self.titles.values()))

    @property
    def used(self) -> Expr | None:
        return None if "" in self.conditions else fn.IFERROR(fn.OR(*self.conditions.values()), True)


class Working:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._blocks: dict[str, _Block] = {}
        self.spare = 0
        """More rows, for a sheet on which other inputs take many more steps than its example."""

    def add(self, section: Text, label: Text, formula: Expr, when: Expr | None = None) -> None:
        """Enter each call of a formula that is not entered yet."""
        whole = _outright(formula)
        for call, branch in worked_calls(formula):
            if not call.formula.table:
                block = self._blocks.setdefault(call.render(Place()), _Block(call, {}, {}))
                used = all_of(when, branch)
                key = "" if used is None else used.render(Place())
                block.conditions[key] = used
                # The label would not fit a call of which the row takes one state, or makes more.
                title = titled(section, label) if call in whole else call.formula.headline
                block.titles.setdefault(key, title)

    def lengths(self) -> list[Expr]:
        """For each block, a formula that counts its steps: negative if it is not in use."""
        counts = []
        for block in self._blocks.values():
            steps = block.call.steps()
            unprinted = _unprinted(self._document, fn.INDEX(steps, 0, 2))
            count = fn.IFERROR(fn.ROWS(steps) - unprinted, _UNKNOWN_LENGTH)
            counts.append(count if block.used is None else fn.IF(block.used, 1, -1) * count)
        return counts

    def write(self, trials: Sequence[Sequence[int]], others: Sequence[Sequence[int]]) -> None:
        """`trials` holds the `lengths` under each code, and `others` those of other inputs."""
        if not self._blocks:
            return
        longest = [max(map(abs, lengths)) for lengths in zip(*trials, *others, strict=True)]
        slack = max(_LEAST_SLACK, len(longest))
        printed = max(sum(n + 1 for n in lengths if n > 0) for lengths in trials) + slack
        room = sum(longest) + len(longest) + 2 * slack + self.spare
        steps = Page(self._document, _("Steps"))
        blocks = zip(self._blocks.values(), longest, strict=True)
        more = _MOST_UNPRINTED + 8 + self.spare
        places = [_write_block(steps, block, length * 3 // 2 + more) for block, length in blocks]
        _write_page(self._document, steps, _write_index(steps, places, printed), printed, room)


def _outright(formula: Expr) -> list[Expr]:
    """What a formula gives as it stands, in one branch or another."""
    if isinstance(formula, If):
        return [*_outright(formula.then), *_outright(formula.otherwise)]
    return [formula]


def _unprinted(document: Document, descriptions: Expr) -> Expr:
    openings = (document.show(text).partition("{")[0] for text in UNPRINTED)
    tests = (fn.LEFT(descriptions, len(opening)).equals(opening) for opening in openings)
    return fn.SUMPRODUCT(next(tests) + next(tests))


class _Place(NamedTuple):
    """Of a block on the hidden page."""

    heading: int
    shown: Expr
    """How many rows there are to print under the heading."""
    skipped: Expr
    """How many rows stand between the heading and the first of them."""


def _write_block(steps: Page, block: _Block, room: int) -> _Place:
    """A heading, a row for what has gone wrong, and the steps."""
    heading, top = steps.next_row(), steps.row + 2
    steps.row = top + room - 1
    table = block.call.steps() if block.used is None else fn.IF(block.used, block.call.steps(), "")
    steps.put_array(top, 1, room, len(_COLUMNS), padded(steps, top, room, len(_COLUMNS), table))
    reason = trouble(block.call, steps.beside(top, 2), steps.beside(steps.row, 2))
    if block.used is not None:
        reason = fn.IF(block.used, reason, "")
    for row, text, role in ((heading, block.title, _HEADING), (heading + 1, reason, _TROUBLE)):
        for column in range(1, _CLAUSE):
            steps.put(row, column, text if column == 2 else lift(""))  # INDEX gives 0 for a blank.
        steps.put(row, _CLAUSE, role)
    filled = fn.SUMPRODUCT(steps.ref(heading + 1, 2, steps.row, 2).differs("") * 1)
    unprinted = _unprinted(steps.document, steps.ref(top, 2, steps.row, 2))
    is_sound = steps.beside(heading + 1, 2).equals("")
    skipped = steps.put(heading, _PLACE, fn.IF(is_sound, 1 + unprinted, 0))
    return _Place(heading, filled - fn.MAX(skipped - 1, 0), skipped)


class _Index(NamedTuple):
    """For each block's heading, steps and gap: the line of the page where that starts, and what
    to add to a line to get its row of the hidden page. A gap has a dash."""

    table: Ref
    lines: Expr
    last_step: int


def _write_index(steps: Page, places: Sequence[_Place], printed: int) -> _Index:
    top, end = steps.row + 2, steps.row + 1 + len(places)
    counts = steps.ref(top, 3, end, 3)
    gaps = fn.MAX(fn.COUNTIF(counts, ">0") - 1, 1)
    spare = fn.MAX(printed - fn.SUM(counts), 0)
    gap = steps.put(top - 1, 6, fn.MIN(spare / gaps, _WIDEST_GAP))
    for row, (heading, shown, skipped) in enumerate(places, top):
        depth = steps.beside(row - 1, 5)
        count = steps.beside(row, 3)
        steps.put(row, 1, fn.INT(depth + 1e-6) + 1)
        steps.put(row, 2, heading)
        steps.put(row, 3, fn.IF(shown > 0, shown + 1, 0))
        steps.put(row, 4, skipped)
        steps.put(row, 5, depth + fn.IF(count > 0, count + gap, 0))
    steps.row = end + 1
    for row in range(top, end + 1):
        start, first, count, skip = (steps.beside(row, column) for column in range(1, 5))
        stretches = (0, first - start), (fn.MIN(count, 1), first - start + skip), (count, "-")
        for lines, shift in stretches:
            steps.put(steps.next_row(), 1, start + lines)
            steps.put(steps.row, 2, shift)
    return _Index(steps.ref(end + 2, 1, steps.row, 2), fn.SUM(counts), top - 2)


def _write_page(document: Document, steps: Page, index: _Index, printed: int, room: int) -> None:
    page = Page(document, _("Working"), [width for _header, width in _COLUMNS], wide=True)
    banner(page, _("Working"), document.title)
    header = page.next_row(14)
    for column, (text, _width) in enumerate(_COLUMNS, 2):
        page.put(header, column, text, "header right" if column == _VALUE else "header")
    page.sheet.print_title_rows = f"{header}:{header}"
    page.sheet.freeze_panes = f"A{header + 1}"
    note = page.next_row(26)
    top, end = note + 1, note + room
    # These rows have no height of their own, so that they grow with whatever steps they get.
    for _line in range(room):
        row = page.next_row()
        for column in range(2, page.last_column + 1):
            page.dress(row, column, "step number" if column == _VALUE else "step")
        line = fn.ROW() - note
        page.put(row, _PLACE, fn.IFERROR(line + fn.VLOOKUP(line, index.table, 2), "-"))

    def listed(*columns: int) -> Expr:
        source = steps.ref(1, 1, index.last_step, _CLAUSE)
        return fn.INDEX(source, page.ref(top, _PLACE, end, _PLACE), [list(columns)])

    page.put_array(top, 2, room, 6, fn.IFERROR(listed(*range(1, 7)), ""))
    page.put_array(top, _CLAUSE, room, 1, fn.IFERROR(marked(listed(7) & ""), ""))
    page.put_array(top, _ROLE, room, 1, fn.IFERROR(listed(_CLAUSE) & "", ""))
    page.hide(_PLACE, _ROLE)
    cited = page.ref(top, _CLAUSE, end, _CLAUSE)
    marks = fn.SUM(
        *(fn.SUMPRODUCT(fn.ISNUMBER(fn.FIND(s, cited)) * 1) for s in (STAND_IN, RECALLED))
    )
    page.put(note, 2, fn.IF(marks > 0, document.live(SOURCES_NOTE), ""), "note", _CLAUSE)
    page.last_printed = note + printed
    warning = print_down_to(page, note + fn.MAX(index.lines, printed))
    page.put(header - 1, 2, fn.IF(index.lines > room, OUTGROWN, warning), "alert", _CLAUSE)
    role = page.beside(top, _ROLE).address
    styles.follow_size(page.sheet, span(top, _VALUE, end, _VALUE), ruled=True)
    styles.dress_lines(
        page.sheet,
        span(top, 2, end, _CLAUSE),
        page.beside(top, _DESCRIPTION).address + '<>""',
        heading=f'{role}="{_HEADING}"',
        trouble=f'{role}="{_TROUBLE}"',
    )
