"""The row of one input: its cell, the test that it is fit for use, and the reason if it is not."""

from collections.abc import Sequence

from xl_steel.books.check.head import NUMBER_OF, UNUSED
from xl_steel.core.i18n import _
from xl_steel.core.units import NUMBER, Kind
from xl_steel.templates.builder import styles, units
from xl_steel.templates.builder.document import Page, span
from xl_steel.templates.builder.expressions import Expr, Operand, Ref, Text, f, fn
from xl_steel.templates.builder.layout import LABEL, RATIO, TALLY, UNIT, VALUE, one_if, tally
from xl_steel.templates.builder.units import CellUnit

_SHORT_TEXT = 20
_DECOYS = range(1, 100)
_NOT_A_NUMBER = _(
    "This is not a plain number. A quantity with its unit is converted. If the program completed "
    "what you typed, cancel, and press Delete before Enter. Start a negative quantity with an "
    "apostrophe: '-45 t."
)


class InputRow:
    """It fills the page's last row. One of `text`, `number` and `choice` completes it."""

    def __init__(
        self, page: Page, name: str, label: Text, value: float | str, unit: CellUnit
    ) -> None:
        self._page, self._row, self._name, self._unit = page, page.row, name, unit
        page.put(page.row, LABEL, label, "label")
        tally(page, page.row, title=label)
        if isinstance(value, str) and unit is NUMBER:
            look = "input long" if len(value) > _SHORT_TEXT else "input name"
            self.place = page.put(page.row, VALUE, value, look, UNIT)
        else:
            look = "input text" if isinstance(value, str) else "input"
            self.place = page.put(page.row, VALUE, value, look)
            page.put(page.row, UNIT, units.label(unit), "unit")
        self._cell = page.document.define(name, self.place)
        self._here = span(page.row, VALUE, page.row, VALUE)

    def text(self, choices: Sequence[float | str]) -> Expr:
        if choices:
            self._page.offer(self._here, choices, strict=False)
        self._guard([], '"')
        return self._result(self._cell)

    def number(self, choices: Sequence[float | str], *, signed: bool, whole: bool) -> Expr:
        page, number = self._page, self._cell
        if choices:
            page.offer(self._here, choices, strict=False)
        else:
            page.expect_number(self._here, _NOT_A_NUMBER)
        unread: Operand = _("Type a number.")
        if self._unit not in (NUMBER, ""):
            converted = f.steel_convert(number, units.label(self._unit))
            read = fn.IF(fn.ISNUMBER(number), number, fn.IFERROR(converted, fn.NA()))
            number, unread = page.document.keep(self._name + NUMBER_OF, read), converted.why()
            if isinstance(self._unit, Kind):
                number.typed = self._cell, self._unit
            unit = span(self._row, UNIT, self._row, UNIT)
            styles.blank_if(page.sheet, unit, f"ISTEXT({self.place.address})")
        faults = [(fn.NOT(fn.ISNUMBER(number)), unread)]
        if not signed:
            faults.append((number < 0, _("It cannot be negative.")))
        if whole:
            faults.append((number.differs(fn.INT(number)), _("It must be a whole number.")))
        self._guard(faults, "")
        return self._result(number)

    def choice(self, options: Sequence[float | str], also: Sequence[str]) -> Expr:
        self._page.offer(self._here, options, strict=True)
        known = self._page.document.listed(list(dict.fromkeys([*options, *also])))
        # MATCH would take "s?" for "sí", which the sheet's own comparisons do not.
        unlisted = fn.SUMPRODUCT(known.equals(self._cell) * 1).equals(0)
        self._guard([(unlisted, _("Choose one from the list."))], '"')
        return self._result(self._cell)

    def _result(self, cell: Ref) -> Expr:
        value = units.quantity(cell, self._unit)
        value.named = self._name, cell
        return value

    def _guard(self, faults: Sequence[tuple[Expr, Operand]], quote: str) -> None:
        """A spreadsheet takes a blank for 0, and MAX skips text, so neither may reach a check."""
        page, row, cell = self._page, self._row, self._cell
        reason: Operand = ""
        for is_faulty, text in reversed([(fn.TRIM(cell).equals(""), _("Fill it in.")), *faults]):
            reason = fn.IF(is_faulty, text, reason)
        own = page.put(row, TALLY.failure, fn.IFERROR(reason, _("The cell holds an error value.")))
        tally(page, row, bad_input=one_if(own.differs("")))
        # A formula that refuses a value quotes it: `section = "IPE 305": it is not known.`
        failure = page.ref(1, TALLY.failure, 1, TALLY.failure)
        quoted, told = (
            fn.SUBSTITUTE(t, ",", ".") for t in (f" = {quote}" & cell & f"{quote}:", failure)
        )
        refused = fn.IF(fn.ISNUMBER(fn.FIND(quoted, told)), failure, "")
        shown = page.put(row, RATIO, fn.IF(own.equals(""), refused, own), "reason")
        styles.mark_if(page.sheet, self._here, f'{shown.address}<>""')


def fade_unless(page: Page, row: int, is_used: Operand) -> None:
    role = page.put(row, TALLY.role, fn.IF(fn.IFERROR(is_used, True), "", UNUSED))
    styles.fade_if(page.sheet, span(row, LABEL, row, UNIT), f'{role.address}="{UNUSED}"')


def stop_completion(page: Page) -> None:
    """Calc completes a typed 3 to the "3/4 in" of another input in the column, unless some cell
    of it holds the text "3". So hidden rows under the page hold them all."""
    top = page.row + 10
    for row, number in enumerate(_DECOYS, top):
        page.put(row, VALUE, str(number))
        page.sheet.row_dimensions[row].hidden = True
