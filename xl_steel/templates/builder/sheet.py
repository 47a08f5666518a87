"""What a workbook's module writes on: one method for each kind of row."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from xl_steel.books.check.head import COUNT_REJECTED
from xl_steel.core.i18n import _
from xl_steel.core.units import NUMBER
from xl_steel.templates.builder import units
from xl_steel.templates.builder.charts import Sketches
from xl_steel.templates.builder.checks import CheckRow, Context, Rejection
from xl_steel.templates.builder.comparison import Comparison
from xl_steel.templates.builder.defaults import Default, Start
from xl_steel.templates.builder.document import Document, Page
from xl_steel.templates.builder.expressions import (
    Call,
    Either,
    Expr,
    Operand,
    Place,
    Ref,
    Text,
    all_of,
    fn,
    is_live,
    lift,
)
from xl_steel.templates.builder.inputs import InputRow, fade_unless, stop_completion
from xl_steel.templates.builder.layout import (
    CLAUSE,
    LABEL,
    RATIO,
    RECALLED,
    ROW_HEIGHT,
    UNIT,
    VALUE,
    WIDTHS,
    one_if,
    only,
    tally,
    titled,
)
from xl_steel.templates.builder.listing import write_listing
from xl_steel.templates.builder.notation import origin, write_symbols
from xl_steel.templates.builder.remarks import Remarks
from xl_steel.templates.builder.sketch import Sketch
from xl_steel.templates.builder.tables import Table
from xl_steel.templates.builder.title_block import TitleBlock
from xl_steel.templates.builder.units import CellUnit
from xl_steel.templates.builder.working import Working

_LONGEST_CONDITION = 80
"""A longer one gets a cell, since every formula of its rows repeats it."""


class Sheet:
    """The first page of a workbook, written from the top down.

    A `unit` is a kind (LENGTH, FORCE…), which follows the units drop-down, or a unit of the cell's
    own ("m", "kgf", "tf/cm²", "%"). Either way, what goes in and comes out is in the book's units.
    """

    def __init__(
        self,
        document: Document,
        source: Text,
        codes: Sequence[str],
        systems: Sequence[str],
        start: Start,
    ) -> None:
        self.page = Page(document, _("Checks"), WIDTHS)
        self.working = Working(document)
        self.remarks = Remarks(document, codes)
        self.title_block = TitleBlock(self.page, source, codes, systems, start.asked)
        self.sketches = Sketches(self.page)
        self.inputs: list[tuple[Ref, CellUnit]] = []
        """The cells that the user fills, with their unit."""
        self.cases: list[dict[str, float | str]] = []
        self.units: dict[str, CellUnit] = {}
        """The unit of each named input."""
        self._document = document
        self._defaults = start
        self._comparison = Comparison(document, source)
        self._context = Context(self.remarks)
        self._rejection: Rejection | None = None
        self._table: Table | None = None
        self._names: dict[int, str] = {}
        self._last_check = (False, 0)
        self._last_full_row = self.page.row

    @property
    def is_published(self) -> bool:
        """Whether it has figures of a published example to compare with."""
        return not self._comparison.is_empty

    def section(self, title: Text) -> None:
        self.page.section_ends.add(self._start(8, full=False, keep=True) - 1)
        self.page.line(title, "heading", 20, keep=True)
        self._last_full_row = self.page.row
        self._context = self._context._replace(section=title)

    def subsection(self, title: Text) -> None:
        """A lesser heading. It leaves room for a sketch, so it can part a run of inputs."""
        row = self._start(full=False, keep=True)
        self.page.put(row, LABEL, title, "subheading", UNIT)
        self.page.section_ends.add(row - 1)

    def note(self, text: Operand) -> None:
        """A line of prose. Its fields may be live: `_("Use {n} bolts.", n=cell)`."""
        self.page.put(self._start(), LABEL, text, "note", CLAUSE)

    def instruction(self, text: Text) -> None:
        """How to use the sheet. It stands beside the title block, and does not print."""
        self.title_block.instructions.append(text)

    def not_checked(self, *what: Text, when: Expr | None = None) -> None:
        """Limit states that the real thing needs and this sheet leaves out: noun phrases with no
        full stop. They go with the verdict, beside those that the formulas themselves declare.

        With a condition, they are listed only `when` it holds.
        """
        for item in what:
            self.remarks.declare(item, all_of(self._context.when, when))

    def fails_on_purpose(self, why: Text) -> None:
        """Say at the head that the example fails as published. `why` is a sentence or two."""
        self.title_block.expected_failure = why

    def also_try(self, **inputs: float | Text) -> None:
        """Other values of inputs above, which bring in checks that the example lacks.

        The builder then leaves room for their working, and learns what those checks cover.
        """
        shown = {
            n: v if isinstance(v, (int, float)) else self._document.show(v)
            for n, v in inputs.items()
        }
        self.cases.append(
            {n: self._defaults.value(Default(v), self.units[n]) for n, v in shown.items()}
        )

    def input(
        self,
        name: str,
        label: Text,
        value: float | str,
        unit: CellUnit = NUMBER,
        *,
        choices: Sequence[float | str] = (),
        signed: bool = False,
        metric: float | str | None = None,
        us: float | str | None = None,
        by_code: Mapping[str, float | str] | None = None,
        load: bool = False,
        whole: bool = False,
    ) -> Expr:
        """A named input. If `value` is a number, it takes only numbers, bare or with a unit: from 0
        up unless `signed`, and with no decimals if `whole`.

        `choices` are suggestions in a drop-down, and other values can be typed.

        A copy that starts in other units converts `value`, unless it has a rounder one: `metric`
        (in mm, kN and MPa) for a template in US units, or `us` for a metric one. `by_code` goes by
        the start of the code's name. A `load` is scaled between factored and service level.
        """
        value = self._defaults.value(Default(value, metric, us, by_code, load), unit)
        row = self._input(name, label, value, unit)
        if isinstance(value, str):
            return row.text(choices)
        return row.number(choices, signed=signed or value < 0, whole=whole)

    def choice(
        self,
        name: str,
        label: Text,
        value: Text | int,
        options: Sequence[Text | int],
        *,
        also: Sequence[str] = (),
    ) -> Expr:
        """An input that takes one of `options` and nothing else: safe to test with `.equals`.

        It `also` takes these spellings, which its drop-down does not show.
        """
        first, *words = (
            option if isinstance(option, int) else self._document.show(option)
            for option in (value, *options)
        )
        return self._input(name, label, first, NUMBER).choice(words, also)

    def used_only(self, *names: str, when: Operand) -> None:
        """Otherwise these inputs are faint on the sheet, and left out of the report."""
        for row in (row for row, name in self._names.items() if name in names):
            fade_unless(self.page, row, when)

    def value(
        self,
        name: str,
        label: Text,
        formula: Operand,
        unit: CellUnit = NUMBER,
        *,
        note: "Operand | None" = None,
        working: bool = True,
    ) -> Expr:
        """A named result, with its reason or its arithmetic beside it unless there is a `note`."""
        page, row, formula, context = self.page, self._start(), lift(formula), self._context
        self._names[row] = name
        page.put(row, LABEL, label, "label")
        self._document.holders.hold(formula, context.when)
        shown = lift(only(context.when, units.shown_in(formula, unit)))
        cell = page.put(row, VALUE, shown, "number")
        page.put(row, UNIT, units.label(unit), "unit")
        remark = origin(formula, self._document.language) if note is None else note
        context.write_remark(page, RATIO, remark, formula)
        tally(page, row, title=titled(context.section, label), error=one_if(fn.ISERROR(cell)))
        if working:
            self.working.add(context.section, label, formula, context.when)
        cell = self._document.define(name, cell)
        self._document.holders.offer(shown, cell)
        result = units.quantity(cell, unit)
        result.source, result.named = formula, (name, cell)
        return result

    def check(
        self,
        label: Text,
        demand: Operand,
        strength: Operand,
        unit: CellUnit = NUMBER,
        *,
        name: str | None = None,
        clause: "Operand | None" = None,
        added: bool = False,
        working: bool = True,
    ) -> Expr:
        """A limit state: |demand| ≤ strength. It returns the strength, which `name` names.

        The clause and the working come from the calls of our formulas on either side. `added`
        marks a check that the published example omits.
        """
        row = CheckRow(label, unit, clause, added, name=name)
        return self._judge(row, demand, strength, working)[1]

    def at_least(
        self,
        label: Text,
        value: Operand,
        least: Operand,
        unit: CellUnit = NUMBER,
        *,
        clause: "Operand | None" = None,
        added: bool = False,
        working: bool = True,
    ) -> Expr:
        """A lower limit above zero, which it returns. A limit governs only when it fails."""
        row = CheckRow(label, unit, clause, added, bound="min")
        return self._judge(row, least, value, working)[0]

    def at_most(
        self,
        label: Text,
        value: Operand,
        greatest: Operand,
        unit: CellUnit = NUMBER,
        *,
        clause: "Operand | None" = None,
        added: bool = False,
        working: bool = True,
    ) -> Expr:
        """An upper limit on the size of a value. It returns the limit."""
        row = CheckRow(label, unit, clause, added, bound="max")
        return self._judge(row, value, greatest, working)[1]

    @contextmanager
    def rejected(self, title: Text) -> Iterator[None]:
        """A section for a design that was tried and dropped. Its failures are not the book's."""
        self.section(title)
        if self._rejection is None:
            options = yes, no, _count = _("yes"), _("no"), COUNT_REJECTED
            label = _("Give verdicts on rejected designs")
            asked = self.choice("judge_rejected", label, yes, options)
            self._rejection = Rejection(asked.differs(no), asked.equals(COUNT_REJECTED))
        told = _("This design was rejected. It does not count in the verdict at the top.")
        self.note(fn.IF(self._rejection.counts, "", told))
        self._context = self._context._replace(rejection=self._rejection)
        yield
        self._context = self._context._replace(rejection=None)

    @contextmanager
    def only_if(self, condition: Expr) -> Iterator[None]:
        """Values, checks, limits and `not_checked` that apply only under a condition.

        Otherwise they are blank, and count for nothing. Inputs and tables are not affected.
        """
        outer = self._context.when
        self._document.holders.hold(condition, outer, outermost=True)
        when = lift(all_of(outer, condition))
        if len(when.render(Place())) > _LONGEST_CONDITION:
            when = self._document.aside(when)
        self._context = self._context._replace(when=when)
        yield
        self._context = self._context._replace(when=outer)

    def table(
        self, title: Text, rows: int | Sequence[Text], *, spare: int = 0, own_page: bool = False
    ) -> Table:
        """A table with so many rows, or with these row labels. Add its columns straight away.

        Here it has room for five columns, or for three and a check; on its own page, for 30.
        """
        self._close_table()
        self._table = Table(
            self.page, title, rows, spare, own_page, self.inputs, self._defaults, self.remarks
        )
        return self._table

    def listing(
        self,
        label: Text,
        call: Call | Either,
        headers: Sequence[Operand],
        rows: int,
        *,
        labels: bool = True,
    ) -> Ref:
        """The table that a formula returns, in room for `rows`. With `labels`, its first column
        is text. It returns the range, whose spare rows are blank."""
        self._start(keep=True)
        section = self._context.section
        title = section if is_live(label) else titled(section, label)
        cells = write_listing(self.page, label, title, call, headers, rows, labels)
        self._last_full_row = self.page.row
        return cells

    def sketch(self, *, height: float = 6.5, wide: bool = False) -> Sketch:
        """Room for a drawing at least `height` cm tall, which can be drawn on at any time.

        It stands beside the inputs just written, or else across the page if `wide`. Several
        views go beside the inputs all the same, where those are long enough to stack them.
        """
        self._close_table()
        sketch = self.sketches.add(self._last_full_row + 1, height, wide=wide)
        self._last_full_row = self.page.row
        return sketch

    def compare(
        self,
        name: str | None,
        label: Text,
        computed: Operand,
        published: float | None,
        unit: str = "",
        note: Text | None = None,
    ) -> None:
        """A row of the comparison page, in the example's unit. `name` names the computed cell."""
        self._comparison.add(name, label, computed, published, unit, note)

    def erratum(self, text: Text) -> None:
        """A paragraph under the comparison: a wrong verdict, an omitted check, a lost figure."""
        self._comparison.remark(text)

    def finish(self) -> None:
        self._close_table()
        texts = [str(cell.value) for row in self.page.sheet["B:H"] for cell in row]
        write_symbols(self.page, self._names, [*texts, *self.sketches.texts()])
        self.title_block.conclude(self.remarks, has_marks=any(RECALLED in text for text in texts))
        stop_completion(self.page)
        self._comparison.write()

    def _start(self, height: float = ROW_HEIGHT, *, full: bool = True, keep: bool = False) -> int:
        """A new row. One that is not `full` leaves its right side free for a sketch."""
        self._close_table()
        row = self.page.next_row(height, keep=keep)
        if full:
            self._last_full_row = row
        return row

    def _close_table(self) -> None:
        if self._table:
            self._table.write()
            if self._table.fills_the_width:
                self._last_full_row = self.page.row
            self._table = None

    def _input(self, name: str, label: Text, value: float | str, unit: CellUnit) -> InputRow:
        self._names[self._start(full=False)] = name
        row = InputRow(self.page, name, label, value, unit)
        self.units[name] = unit
        self.inputs.append((row.place, unit))
        return row

    def _judge(
        self, check: CheckRow, demand: Operand, strength: Operand, working: bool
    ) -> list[Expr]:
        """Write a check, under column headers unless the row above has the same. Give its sides."""
        self._close_table()
        if self._last_check != (check.is_limit, self.page.row):
            self._start(14, keep=True)
            check.write_headers(self.page)
        self._last_check = (check.is_limit, self._start())
        sides = lift(demand), lift(strength)
        for side in sides if working else ():
            self.working.add(self._context.section, check.label, side, self._context.when)
        return check.write(self.page, self._context, *sides)
