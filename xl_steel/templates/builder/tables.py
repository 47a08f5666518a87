"""Tables of inputs, with spare rows, and the values and checks that are worked out on each row."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

from openpyxl.utils import get_column_letter

from xl_steel.core.i18n import Joined, _
from xl_steel.core.units import NUMBER, Kind
from xl_steel.templates.builder import layout, styles, units
from xl_steel.templates.builder.defaults import Default, Start
from xl_steel.templates.builder.document import Page, span
from xl_steel.templates.builder.expressions import (
    Expr,
    Operand,
    Place,
    Ref,
    Text,
    Why,
    all_of,
    behind,
    f,
    fn,
    lift,
)
from xl_steel.templates.builder.fitting import PROSE, fit_across, least_width
from xl_steel.templates.builder.layout import BAD_INPUTS, LABEL, ROW_HEIGHT, TALLY, one_if, tally
from xl_steel.templates.builder.remarks import DIGEST_COLUMNS, Remarks, digest
from xl_steel.templates.builder.title_block import banner, print_down_to
from xl_steel.templates.builder.units import CellUnit

_LAST_ROW = 1_048_576
_PRINTED_ROWS = 16
_SHORT = 8
"""A table of so many rows is not split between pages."""
_UNFIT = _("Fill every cell of this row, with a number where one belongs.")


class Column(Expr):
    """Within its table, the cell in the same row. Elsewhere use `column[i]` or `column.all`."""

    follows_its_row = True

    def __init__(self, table: "Table", number: int, unit: CellUnit) -> None:
        super().__init__()
        self.table = table
        self.number = number
        self.unit = unit

    def render(self, place: Place) -> str:
        if place.sheet != self.table.page.title or place.row not in self.table.rows:
            raise ValueError("outside its table, a column is column[i] or column.all")
        return f"${get_column_letter(self.number)}{place.row}"

    def __getitem__(self, index: int) -> Ref:
        row = self.table.rows[index]
        return self.table.page.ref(row, self.number, row, self.number)

    @property
    def all(self) -> Ref:
        return self.to(self)

    def to(self, last: "Column") -> Ref:
        """The range from this column to that one, spare rows included."""
        rows = self.table.rows
        return self.table.page.ref(rows[0], self.number, rows[-1], last.number)


class Quantity(Column):
    """The number, in a hidden column, of a cell that may carry its unit."""

    def __init__(self, typed: Column, kind: Kind) -> None:
        super().__init__(typed.table, max(TALLY) + typed.number, kind)
        self.typed = typed, kind


class _Input(NamedTuple):
    column: Column
    values: Sequence[float | str]
    signed: bool
    optional: bool


class Table:
    """A row is in use when its label or any input is filled, and then all of them must be.

    With no spare rows every row is in use, since other cells count on each one.
    Unlike a single cell, a column in a unit of its own is not converted: it is only labelled.
    """

    def __init__(
        self,
        home: Page,
        title: Text,
        rows: int | Sequence[Text],
        spare: int,
        own_page: bool,
        inputs: list[tuple[Ref, CellUnit]],
        defaults: Start,
        remarks: Remarks,
    ) -> None:
        self._defaults, self._remarks = defaults, remarks
        self._reasons: list[tuple[Expr, Expr | None]] = []
        """Each STEEL_WHY of a row's check, and the condition under which it is asked."""
        self._home, self._title, self._all_inputs = home, title, inputs
        self.page = Page(home.document, title, [14], wide=True) if own_page else home
        self._is_labelled = not isinstance(rows, int)
        self._labels: Sequence[Text | int] = (
            range(1, rows + spare + 1) if isinstance(rows, int) else [*rows, *[""] * spare]
        )
        self._header = self.page.row + (4 if own_page else 1)
        self.rows = range(self._header + 2, self._header + 2 + len(self._labels))
        self.label = Column(self, LABEL, NUMBER)
        """The column of row labels."""
        self._row_name: Expr = self.label
        self._last = LABEL
        self._inputs: list[_Input] = []
        self._quantities: dict[Column, Quantity] = {}
        self._formulas: list[tuple[Column, Expr | list[Operand], str]] = []
        self._judged: tuple[Column, Column] | None = None
        self._column_header(self.label, title, "header")

    @property
    def fills_the_width(self) -> bool:
        return self.page is not self._home or self._last > layout.UNIT

    def input(
        self,
        header: Text,
        values: Sequence[float | str],
        unit: CellUnit = NUMBER,
        *,
        choices: Sequence[float | str] = (),
        signed: bool = True,
        width: float = 10,
        metric: Sequence[float | str] = (),
        us: Sequence[float | str] = (),
        load: bool = False,
        optional: bool = False,
    ) -> Column:
        """A column to fill in. `width` counts on the table's own page only.

        An `optional` cell may be left empty. `metric`, `us` and `load` are as in `Sheet.input`,
        with a value for each row.
        """
        absent: Sequence[float | str | None] = [None] * len(values)
        others = metric or absent, us or absent
        values = [
            self._defaults.value(Default(value, in_metric, in_us, load=load), unit)
            for value, in_metric, in_us in zip(values, *others, strict=True)
        ]
        column = self._add(header, unit, width)
        self._inputs.append(_Input(column, values, signed, optional))
        if not (optional and isinstance(values[0], str)):
            self._all_inputs += [(column[index], unit) for index in range(len(values))]
        if choices:
            self.page.offer(self._cells(column), choices, strict=False)
        return column

    def quantity(
        self, header: Text, values: Sequence[float | str], kind: Kind, **options: Any
    ) -> Quantity:
        """An `input` that may be typed with its unit, as in 12 t."""
        typed = self.input(header, values, kind, **options)
        self._quantities[typed] = Quantity(typed, kind)
        return self._quantities[typed]

    def value(
        self,
        header: Text,
        formula: "Operand | list[Operand]",
        unit: CellUnit = NUMBER,
        *,
        width: float = 10,
    ) -> Column:
        """A column of one formula, or of a list with one for each row. Over 20 wide is prose."""
        column = self._add(header, unit, width, "header" if width > PROSE else "header right")
        if not isinstance(formula, list):
            column.source = formula = lift(formula)
        self._formulas.append((column, formula, "remark" if width > PROSE else "number"))
        return column

    def check(
        self, demand: Operand, strength: Operand, *, why: "Operand | None" = None, width: float = 44
    ) -> None:
        """Columns for each row's ratio, verdict and reason. They count in the overall verdict."""
        acts, resists = lift(demand), lift(strength)
        if self.page is self._home:
            while self._last < layout.UNIT:
                self._add("", NUMBER, 0)
            if self._last > layout.UNIT:
                raise ValueError("a check needs the last three columns: use own_page=True")
        ratio, verdict = (
            self._add(header, NUMBER, digits, "header centre")
            for header, digits in ((_("Ratio"), 8), (_("Verdict"), 12))
        )
        guarded = fn.IF(BAD_INPUTS > 0, fn.NA(), acts)
        self._formulas.append((ratio, layout.ratio_of(guarded, resists), "ratio"))
        self._formulas.append((verdict, f.steel_check(guarded, resists), "verdict"))
        self._judged = ratio, verdict
        if why is None:
            found = (layout.reasons(behind(side)) for side in (resists, acts))
            why = next((text for text in found if text is not None), None)
        if why is not None:
            self._shorten(why)
            self.value(_("Clause"), why, width=max(width, PROSE + 1))

    def also_named_by(self, column: Column) -> None:
        """Add a column, such as the load case, to the name under which a row governs."""
        self._row_name &= fn.IF(column.equals(""), "", ", " & column)

    def write(self) -> None:
        page = self.page
        if page is not self._home:
            fit_across(page)
            # A folded table repeats its first column on the second sheet, with what that holds.
            banner(page, self._title, "" if page.fold else page.document.title)
            page.sheet.freeze_panes = f"C{self.rows[0]}"
            page.sheet.print_title_rows = f"{self._header}:{self._header + 1}"
        page.next_row(14, keep=True)
        page.next_row(12, keep=True)
        for index, label in enumerate(self._labels):
            row = page.next_row(ROW_HEIGHT, keep=index < len(self.rows) - 1 < _SHORT)
            editable = self._is_labelled and bool(self._inputs)
            page.put(row, LABEL, label, "input left" if editable else "label")
            self._write_row(row, index)
        self._write_reasons()
        if self._judged:
            ratio, verdict = self._judged
            styles.ratio_bars(page.sheet, self._cells(ratio))
            styles.colour_verdicts(
                page.sheet, self._cells(verdict), page.document.passed, page.document.failed
            )
        if self._has_spare_rows:
            whole, marker = (
                span(self.rows[0], a, page.row, b) for a, b in ((LABEL, self._last), (1, 1))
            )
            filled = page.beside(self.rows[0], TALLY.filled).address
            styles.spare_if(page.sheet, whole, marker, f"{filled}=0")
        if page is not self._home:
            self._summarise()
        elif self._inputs:
            self._write_end()

    def _add(
        self, header: Text, unit: CellUnit, width: float, look: str = "header right"
    ) -> Column:
        self._last += 1
        if self.page is not self._home:
            self.page.add_column(max(width, least_width(self.page.document.show(header))))
        if self._last > min(self.page.last_column, min(TALLY) - 1):
            raise ValueError("the table has too many columns for its page: use own_page=True")
        column = Column(self, self._last, unit)
        self._column_header(column, header, look)
        return column

    def _column_header(self, column: Column, header: Text, look: str) -> None:
        self.page.put(self._header, column.number, header, look)
        self.page.put(self._header + 1, column.number, units.label(column.unit), look)

    def _cells(self, column: Column) -> str:
        return span(self.rows[0], column.number, self.rows[-1], column.number)

    def _write_row(self, row: int, index: int) -> None:
        page = self.page
        for column, values, *_limits in self._inputs:
            look = "input text" if isinstance(values[0], str) else "input"
            page.put(row, column.number, values[index] if index < len(values) else None, look)
        for typed, number in self._converted.items():
            converted = fn.IFERROR(f.steel_convert(typed, units.label(typed.unit)), typed)
            bare = fn.IF(fn.ISNUMBER(typed), typed, "")
            page.put(row, number.number, fn.IF(fn.ISTEXT(typed), converted, bare))
        title = _("{table}: {row}", table=self._title, row=self._row_name)
        tally(page, row, title=title)
        unused, unfit = self._guard(row) if self._inputs else (None, None)
        for column, formulas, look in self._formulas:
            formula = formulas[index] if isinstance(formulas, list) else formulas
            if unfit is not None and look != "remark":
                formula = fn.IF(unfit, fn.NA(), formula)
            elif unfit is not None:
                formula = fn.IF(unfit, _UNFIT, formula)
            if unused is not None:
                formula = fn.IF(unused, "", formula)
            page.put(row, column.number, formula, look)
        cells = Ref(span(row, LABEL + 1, row, self._last))
        has_failed = fn.SUMPRODUCT(fn.ISERROR(cells) * 1) > 0
        if self._judged and page is not self._home:  # A paste may have covered the formulas.
            verdict, words = self._judged[1], (page.document.passed, page.document.failed)
            is_judged = fn.OR(*map(verdict.equals, words), *([] if unused is None else [unused]))
            has_failed = fn.IF(has_failed, True, fn.NOT(is_judged))
        tally(page, row, error=one_if(has_failed))
        if self._judged:
            tally(page, row, ratio=fn.IF(fn.ISNUMBER(self._judged[0]), self._judged[0], 0))

    @cached_property
    def _converted(self) -> dict[Column, Quantity]:
        """The quantities that the table's own arithmetic uses. Our formulas read the others."""
        formulas = (formula for _column, formula, _look in self._formulas)
        used = {part for each in formulas if isinstance(each, Expr) for part in each.walk()}
        return {typed: number for typed, number in self._quantities.items() if number in used}

    @property
    def _has_spare_rows(self) -> bool:
        return bool(self._inputs) and len(self._inputs[0].values) < len(self.rows)

    @property
    def _typed_columns(self) -> list[Column]:
        return [self.label] * self._is_labelled + [entry.column for entry in self._inputs]

    def _guard(self, row: int) -> tuple[Expr | None, Expr]:
        """Whether the row is unused, and whether it is in use with an input missing or unfit."""
        page, columns = self.page, [entry.column for entry in self._inputs]
        tally(page, row, filled=fn.COUNTA(*self._typed_columns))
        unused = page.beside(row, TALLY.filled).equals(0) if self._has_spare_rows else None
        fit = []
        for column, values, signed, optional in self._inputs:
            test = layout.is_fit(self._converted.get(column, column), values[0], signed=signed)
            if column in self._quantities.keys() - self._converted:
                test = fn.IF(fn.ISTEXT(column), layout.starts_as_a_number(column), test)
            fit.append(fn.OR(fn.ISBLANK(column), test) if optional else test)
        sound = fn.AND(*fit) if unused is None else fn.IF(unused, True, fn.AND(*fit))
        tally(page, row, bad_input=fn.IF(sound, 0, 1))
        flag = page.beside(row, TALLY.bad_input)
        cells = span(row, columns[0].number, row, columns[-1].number)
        styles.mark_if(page.sheet, cells, f"{flag.address}>0")
        return unused, flag > 0

    def _strays(self, last_row: int) -> Expr:
        """Whether a cell down to that row is filled where no row's formulas read it: past the
        end, or in a row that was inserted and not copied."""
        top, numbers = self.rows[0], (column.number for column in self._typed_columns)
        typed = fn.COUNTA(*(self.page.ref(top, number, last_row, number) for number in numbers))
        return typed > fn.SUM(Column(self, TALLY.filled, NUMBER).all)

    def _stray_title(self) -> Text:
        return _(
            "{table}: a row outside its {n} rows", table=self._title, n=fn.ROWS(self.label.all)
        )

    def _write_end(self) -> None:
        """A thin row that a paste reaches before it covers the rest of the page."""
        page, row = self.page, self.page.next_row(4)
        tally(page, row, title=self._stray_title(), bad_input=one_if(self._strays(row)))
        flag = page.beside(row, TALLY.bad_input).address
        styles.mark_if(page.sheet, span(row, LABEL, row, self._last), f"{flag}>0")

    def _shorten(self, why: Operand) -> None:
        for part, conditions in dict(why.branches() if isinstance(why, Expr) else ()).items():
            if isinstance(part, Why):
                first = self._digest_column(len(self._reasons))
                self._reasons.append((part.call.why(), all_of(*conditions)))
                part.stand_for(Column(self, first + 3, NUMBER) & Column(self, first + 4, NUMBER))

    def _digest_column(self, index: int) -> int:
        return max(TALLY) + min(TALLY) + index * DIGEST_COLUMNS  # Past any `Quantity`.

    def _write_reasons(self) -> None:
        page = self.page
        for index, (why, when) in enumerate(self._reasons):
            first = self._digest_column(index)
            for row in self.rows:
                in_use = page.beside(row, TALLY.filled) > 0 if self._inputs else None
                last = digest(page, row, first, why, all_of(in_use, when))
                if index == 0:
                    has_failed = page.beside(row, TALLY.error) > 0
                    tally(page, row, failure=fn.IF(has_failed, page.beside(row, first), ""))
            self._remarks.include(last, Column(self, first + 4, NUMBER).all)

    def _summarise(self) -> None:
        """One row on the first page, through which this page counts in the overall verdict."""
        page, home, document = self.page, self._home, self._home.document
        titles, unfit, errors, ratios = (Column(self, n, NUMBER).all for n in TALLY[:4])
        strays = page.put(1, TALLY.unfinished, self._strays(_LAST_ROW) if self._inputs else 0)
        self._write_warning(strays)
        page.hide(min(TALLY), max(page.sheet.max_column, *TALLY))
        unfinished = fn.OR(strays, fn.SUM(unfit) > 0)
        broken = fn.OR(unfinished, fn.SUM(errors) > 0)
        verdict: Operand = ""
        if self._judged:
            passes, fails = (
                fn.COUNTIF(self._judged[1].all, word) > 0
                for word in (document.passed, document.failed)
            )
            verdict = fn.IF(fails, document.failed, fn.IF(passes, document.passed, ""))
        row = home.next_row(ROW_HEIGHT)
        see = Joined([self._title, _("see its own sheet")], ": ")
        home.put(row, LABEL, see, "label", layout.UNIT)
        worst = fn.IF(broken, fn.NA(), fn.MAX(ratios)) if self._judged else None
        home.put(row, layout.RATIO, worst, "ratio")
        home.put(row, layout.VERDICT, fn.IF(broken, fn.NA(), verdict), "verdict")
        first_broken = fn.IFERROR(fn.MATCH(1, unfit, 0), fn.MATCH(1, errors, 0))
        place = fn.IF(broken, first_broken, fn.MATCH(fn.MAX(ratios), ratios, 0))
        where = fn.IF(strays, self._stray_title(), fn.IFERROR(fn.INDEX(titles, place), ""))
        title = home.put(row, layout.CLAUSE, where, "remark")
        tally(home, row, title=title, error=one_if(broken), ratio=fn.MAX(ratios))
        failure = fn.INDEX(Column(self, TALLY.failure, NUMBER).all, fn.MATCH(1, errors, 0))
        tally(home, row, unfinished=one_if(unfinished), failure=fn.IFERROR(failure & "", ""))
        styles.ratio_bars(home.sheet, span(row, layout.RATIO, row, layout.RATIO))
        cell = span(row, layout.VERDICT, row, layout.VERDICT)
        styles.colour_verdicts(home.sheet, cell, document.passed, document.failed)

    def _write_warning(self, strays: Ref) -> None:
        """Above the headers: rows that nothing checks, or that do not print."""
        page, warning = self.page, lift("")
        if self._has_spare_rows:
            shown = max(len(self._inputs[0].values), _PRINTED_ROWS)
            page.last_printed = self.rows[:shown][-1]
            filled = Column(self, TALLY.filled, NUMBER).all
            last = fn.SUMPRODUCT(fn.MAX((filled > 0) * fn.ROW(filled)))
            warning = print_down_to(page, last)
        text = _(
            "Only {n} rows are checked. For more, insert copies of a row.",
            n=fn.ROWS(self.label.all),
        )
        page.put(self._header - 1, LABEL, fn.IF(strays, text, warning), "alert", page.last_across)
