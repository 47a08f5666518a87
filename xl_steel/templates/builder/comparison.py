"""The third page: the published figures beside ours, and the errata."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.templates.builder import styles, units
from xl_steel.templates.builder.document import Document, Page, span
from xl_steel.templates.builder.expressions import Operand, Ref, Text, fn
from xl_steel.templates.builder.layout import ROW_HEIGHT
from xl_steel.templates.builder.title_block import banner

_COLUMNS = (
    (_("Result"), 27, "header"),
    (_("Published"), 10, "header right"),
    (_("Computed"), 10, "header right"),
    (_("Unit"), 8, "header"),
    (_("Difference"), 10, "header centre"),
    (_("Remark"), 40, "header"),
)
ABSENT = "–"
_NOTICEABLE = 0.02
_PREAMBLE = _(
    "The comparison holds for the example's own inputs and code. The remarks are "
    "model-recomputed: they are not official errata, and no engineer has reviewed them."
)


class _Row(NamedTuple):
    name: str | None
    label: Text
    computed: Operand
    published: float | None
    unit: str
    note: Text | None


class Comparison:
    def __init__(self, document: Document, source: Text) -> None:
        self._document = document
        self._source = source
        self._rows: list[_Row] = []
        self._remarks: list[Text] = []

    def add(
        self,
        name: str | None,
        label: Text,
        computed: Operand,
        published: float | None,
        unit: str,
        note: Text | None,
    ) -> None:
        self._rows.append(_Row(name, label, computed, published, unit, note))

    def remark(self, text: Text) -> None:
        self._remarks.append(text)

    @property
    def is_empty(self) -> bool:
        return not (self._rows or self._remarks)

    def write(self) -> None:
        if self.is_empty:
            return
        page = Page(self._document, _("Comparison"), [width for _h, width, _l in _COLUMNS])
        page.order = 1
        banner(page, _("Comparison with the published example"), self._source)
        page.line(_PREAMBLE, "note")
        row = page.next_row(14, keep=True)
        for column, (header, _width, look) in enumerate(_COLUMNS, 2):
            page.put(row, column, header, look)
        for entry in self._rows:
            self._write_row(page, entry)
        if self._remarks:
            page.next_row(8)
            page.line(_("Errata and omissions"), "heading", 20, keep=True)
        for remark in self._remarks:
            page.line(remark, "label")

    def _write_row(self, page: Page, entry: _Row) -> None:
        row = page.next_row(ROW_HEIGHT)
        page.put(row, 2, entry.label, "label")
        page.put(row, 3, ABSENT if entry.published is None else entry.published, "figure")
        # A row may hold for the example alone, and must not be an error in another sound design.
        computed = fn.IFERROR(units.shown_in(entry.computed, entry.unit), ABSENT)
        cell = page.put(row, 4, computed, "number")
        page.put(row, 5, entry.unit, "unit")
        difference = fn.IFERROR(fn.ROUND(Ref(f"D{row}") / Ref(f"C{row}") - 1, 3), ABSENT)
        page.put(row, 6, difference if entry.published else None, "ratio")
        page.sheet.cell(row, 6).number_format = "+0.0%;-0.0%;0.0%"
        styles.mark_if(page.sheet, span(row, 6, row, 6), f"ABS(F{row})>{_NOTICEABLE}")
        page.put(row, 7, entry.note, "remark")
        if entry.name:
            self._document.define(entry.name, cell)
