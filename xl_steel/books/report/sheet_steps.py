"""The cells of our own templates as steps of a working, with their symbols and units."""

import re
from collections.abc import Iterator
from functools import cached_property, partial

from xl_steel.books.check.head import NUMBER_OF
from xl_steel.books.check.labels import as_unit
from xl_steel.books.check.symbols import symbol_of
from xl_steel.books.report.by_hand import as_term
from xl_steel.books.report.calculations import Calculations, explanations, step_with
from xl_steel.books.report.equations import lowered
from xl_steel.books.report.trail import unguarded
from xl_steel.books.report.workings import STAND_IN
from xl_steel.books.xlsx.addresses import Area, Cell
from xl_steel.books.xlsx.syntax import Node, Reference
from xl_steel.cells import VERDICTS
from xl_steel.core.arguments import UNITS
from xl_steel.core.errors import SteelError
from xl_steel.core.i18n import LANGUAGES, Joined, Message, Style, _
from xl_steel.core.terms import Constant
from xl_steel.core.text import fold
from xl_steel.core.units import CM, NUMBER, Kind, UnitSystem, unit_kind, unit_size
from xl_steel.core.working import Role, Step, Symbol

_OWN_NAMES = {"bad_inputs", "verdict", "units"}
_LABEL_COLUMN, _VALUE_COLUMN, _SUBTITLE_ROW = 2, 4, 2
_SIDES = {
    "": (_("Demand"), _("Strength")),
    "min": (_("Least allowed"), _("Provided")),
    "max": (_("Provided"), _("Greatest allowed")),
}
_ALL_INPUTS = {_("Data").render(Style(language)) for language in LANGUAGES}


class SheetSteps:
    def __init__(self, calculations: Calculations, units: UnitSystem) -> None:
        self._calculations, self._book = calculations, calculations.book
        self._labels = calculations.labels
        self._units = units
        self._home = self._book.names["verdict"].sheet
        self.style = Style(calculations.style.language, units)

    @classmethod
    def of(cls, calculations: Calculations) -> "SheetSteps | None":
        """None unless the workbook comes from one of our templates."""
        book = calculations.book
        if not book.names.keys() >= _OWN_NAMES:
            return None
        try:
            return cls(calculations, UNITS.read("units", book.value("units"), CM))
        except SteelError:
            return cls(calculations, CM)

    def label(self, cell: Cell) -> str:
        """What heads the row of a cell on the first sheet."""
        text = self._book.value(cell._replace(column=_LABEL_COLUMN))
        return text if isinstance(text, str) and cell.sheet == self._home else ""

    def column_title(self, cell: Cell) -> str | None:
        """In a table with a sheet of its own, what heads a cell's column. A check has none."""
        table = next((area for area in self._tables if area.holds(cell)), None)
        if table is None:
            return None
        header = self._book.value(cell._replace(row=table.top - 2))
        return "" if self._book.value(cell) in VERDICTS else str(header or "")

    def subtitle(self) -> str:
        return str(self._book.value(Cell(self._home, _SUBTITLE_ROW, _LABEL_COLUMN)) or "")

    def notes(self) -> list[str]:
        """The sentences that stand alone in a row: what the sheet assumes, or a key to a table."""
        first = self._book.names["verdict"].top + 1
        last = max(c.row for c in self._book.engine.contents.cells if c.sheet == self._home)
        alone = self._alone(Area(self._home, first, _LABEL_COLUMN, last, _VALUE_COLUMN))
        said = self._book.findings.expected_failure
        return [t for t in alone if t.endswith(".") and t != said and STAND_IN not in t]

    def group(self, cell: Cell) -> str:
        """The heading over an input: a few words alone in their row."""
        alone = self._alone(Area(cell.sheet, 1, _LABEL_COLUMN, cell.row, cell.column))
        headings = ["", *(text for text in alone if text and not text.endswith("."))]
        return "" if headings[-1] in _ALL_INPUTS else headings[-1]

    def symbol(self, cell: Cell) -> str:
        """What stands for a named cell in an equation."""
        return lowered(symbol_of(self._labels.names.get(cell, ""), self.style.language))

    def step(self, cell: Cell) -> Step | None:
        """A cell's arithmetic; its value alone where it has a name and no such arithmetic."""
        label, shown = self.label(cell), self._quantity(cell, cell)
        if not label or shown is None:
            return None
        value, kind = shown
        is_typed = cell not in self._book.engine.contents.cells
        arithmetic = () if is_typed else self._calculations.trail.arithmetic(cell)
        # `3*one_in` is three inches, but `span*one_m` only converts a cell that has its own unit.
        readings = (partial(self._leaf, cell, converts, {}) for converts in (False, True))
        terms = (as_term(arithmetic, leaf, value) for leaf in readings)
        term = next((term for term in terms if term is not None), None)
        name = self.symbol(cell)
        if term is None and not name:
            return None
        described = self._sides.get(cell, label)
        return Step(Role.STEP, name, Joined([described]), value if term is None else term, kind)

    def is_result(self, cell: Cell) -> bool:
        """Whether a cell only shows what one of its own calls gives."""
        calls = self._calculations.trail.made(cell)
        return any(call.result == self._book.value(cell) for call in calls)

    def _alone(self, area: Area) -> Iterator[str]:
        """The texts that have their rows to themselves."""
        for row, (text, *rest) in enumerate(self._book.rows(area), area.top):
            is_input = Cell(area.sheet, row, area.right) in self._labels.names
            if isinstance(text, str) and all(value is None for value in rest) and not is_input:
                yield text

    @cached_property
    def _tables(self) -> list[Area]:
        return self._book.findings.head.tables()

    @cached_property
    def _sides(self) -> dict[Cell, Message]:
        """The two cells of each check, whose row's label would not tell them apart."""
        bound = self._book.findings.head.bound
        return {
            area.first: word
            for check in self._book.checks()
            for area, word in zip(
                self._book.argument_areas(check.call), _SIDES[bound(check.cell)], strict=False
            )
            if area and area.first.row == check.cell.row
        }

    def _leaf(self, home: Cell, converts: bool, taken: dict[str, float], node: Node) -> object:
        """`taken` has the symbols of the calls so far, since two of them may both end in R."""
        if isinstance(node, Reference):
            area = node.area(home.sheet)
            return self._cell(area.first, converts) if area.size == 1 else None
        call = self._calculations.trail.calls(home).get(unguarded((node,)))
        if call is None or not isinstance(call.result, float):
            return call and call.result
        for found in explanations(self._calculations.of(call)):
            if step := step_with(found, call.result):
                name, value = step.symbol, float(step.value or 0)
                if step is found.outcome and name == "R":
                    name = next((s.symbol for s in found.governing if s.value == value), name)
                while taken.setdefault(name, value) != value:
                    name = re.sub(r"(?=_|$)", "′", name, count=1)
                return _symbol(name, value, step.kind)
        return None

    def _cell(self, cell: Cell, converts: bool) -> object:
        name = self._labels.names.get(cell, "")
        typed = self._book.names.get(name.removesuffix(NUMBER_OF)) if name else None
        shown = self._quantity(cell, typed.first if typed else cell)
        name = name.removesuffix(NUMBER_OF) if typed else name
        if shown is None:
            return self._book.value(cell)
        if cell.sheet in self._book.outline.hidden and name.startswith(("to_", "one_")):
            kind = unit_kind(name.removeprefix("one_").replace("_per_", "/"))
            if converts or kind is None:
                return 1.0
            return Constant.of(shown[0] * self._units.of[kind].size, kind)
        if not name:
            return Constant.of(*shown)
        return _symbol(lowered(symbol_of(name, self.style.language)), *shown)

    def _quantity(self, holder: Cell, cell: Cell) -> tuple[float, Kind] | None:
        """The number of `holder` in newtons and millimetres, by the unit stated for `cell`."""
        value = self._book.value(holder)
        if not isinstance(value, float):
            return None
        unit = fold(
            self._labels.unit(cell) or self._labels.unit(cell._replace(column=cell.column + 1))
        )
        if not unit and cell not in self._labels.names and cell not in self._sides:
            unit = fold(self._unit_above(cell))
        kind = unit_kind(unit) or NUMBER
        return value * (unit_size(unit, kind) or 1.0), kind

    def _unit_above(self, cell: Cell) -> str:
        """In a table, the unit stands under the column's header."""
        above = (self._book.value(cell._replace(row=row)) for row in range(cell.row - 1, 0, -1))
        return as_unit(str(next((v for v in above if not isinstance(v, float)), "")))


def _symbol(name: str, value: float, kind: Kind) -> float:
    term = Symbol(value)
    term.step = Step(Role.GIVEN, name, Joined([]), value, kind)
    return term
