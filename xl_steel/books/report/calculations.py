"""What lies behind each check: our calls and the sheet's own formulas."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain
from typing import NamedTuple

from xl_steel.books.book import Book
from xl_steel.books.check.findings import Check
from xl_steel.books.check.labels import Labels
from xl_steel.books.engine import arrays
from xl_steel.books.engine.calculator import Call
from xl_steel.books.report.trail import Trail
from xl_steel.books.xlsx.addresses import Area, Cell
from xl_steel.books.xlsx.spellings import our_calls
from xl_steel.cells import OMITTED, Explanation, find
from xl_steel.cells.calls import each
from xl_steel.cells.judging import with_working
from xl_steel.core.catalogue import Formula
from xl_steel.core.errors import SteelError
from xl_steel.core.i18n import Style
from xl_steel.core.terms import Operation
from xl_steel.core.units import CM
from xl_steel.core.working import Role, Step

_EXPLAINING = ("STEEL_STATE", "STEEL_STEPS", "STEEL_PASOS", "STEEL_STATES", "STEEL_ESTADOS")


class Worked(NamedTuple):
    """One call, or one element of a call over ranges."""

    cell: Cell
    formula: Formula
    arguments: Sequence[object]
    found: Explanation | SteelError
    identity: object
    """What two calls share if their workings read the same."""
    state: Step | None = None
    """The one step that STEEL_STATE takes from it."""

    @classmethod
    def of(
        cls, cell: Cell, name: object, formula: Formula, arguments: Sequence[object]
    ) -> "Worked":
        """`name` is that of a state, if only one is wanted."""
        try:
            found = Explanation.of(formula, arguments)
        except SteelError as error:
            return cls(cell, formula, arguments, error, repr((formula.name, *arguments)))
        identity = repr((formula.name, str(found.code), found.result, found.table()))
        states = found.named(name) if isinstance(name, str) else []
        return cls(cell, formula, arguments, found, identity, *states[-1:])


Item = Worked | Cell
"""A working of ours, or a cell with a formula of the sheet's own."""


class Calculations:
    """The calls and formulas of a workbook, explained when first asked for."""

    def __init__(self, book: Book, style: Style) -> None:
        self.book, self.style = book, style
        self.labels = Labels(book)
        self.trail = Trail(book, style)
        self._formulas = book.engine.contents.cells
        self._grids: dict[int, list[list[Worked]]] = {}
        self._behind: dict[int, list[Item]] = {}

    def behind(self, check: Check) -> list[Item]:
        """What a check rests on, each item after those that it uses."""
        if id(check) not in self._behind:
            self._behind[id(check)] = self._find_behind(check)
        return self._behind[id(check)]

    def of(self, call: Call) -> list[Worked]:
        """The workings of one call: none if it has no working, and several over a range."""
        return [worked for row in self._grid(call) for worked in row]

    def _find_behind(self, check: Check) -> list[Item]:
        home, made = check.call.cell, self.trail.made
        written = self._formulas[home].calls
        sides = written[check.call.place].arguments
        direct = self.trail.sides(check.call)
        cells = [cell for cell in self.trail.upstream(direct) if cell != home]
        read = [*direct, *(area for cell in cells for area in self.trail.areas(cell))]
        items: list[Item] = []
        for cell in cells:
            found = [w for call in made(cell) for w in self._elements(call, check, read)]
            is_said = self.trail.is_link(cell) or (found and self._shows_a_working(cell))
            items += found if is_said else [*found, cell]
        inside = {id(call) for side in sides for call in our_calls(side)}
        own = [call for call in made(home) if id(written[call.place]) in inside]
        return items + [worked for call in own for worked in self._elements(call, check, [])]

    def everything(self) -> Iterator[Worked]:
        """Every call of the workbook that has a working."""
        return (worked for call in self.book.calls() for worked in self.of(call))

    def editions(self) -> list[str]:
        """The codes of the calls behind the checks, or else of all. A call in error counts."""
        behind = (item for check in self.book.checks() for item in self.behind(check))
        used = {item.cell for item in behind if isinstance(item, Worked)}
        calls = [call for call in self.book.calls() if call.cell in used]
        found: dict[str, None] = {}
        for call in calls or self.book.calls():
            formula = find(call.name)
            if (place := formula.positions.get("code")) is not None:
                name, argument, default = formula.parameters[place]
                given = call.arguments[place] if place < len(call.arguments) else OMITTED
                for raw in chain.from_iterable(arrays.as_rows(given)):
                    with suppress(SteelError):
                        found[str(default if raw is OMITTED else argument.read(name, raw, CM))] = (
                            None
                        )
        return list(found)

    def _shows_a_working(self, cell: Cell) -> bool:
        is_state = any(call.name in _EXPLAINING for call in self.trail.made(cell))
        return self.trail.is_call(cell) and not is_state

    def _elements(self, call: Call, check: Check, read: list[Area]) -> list[Worked]:
        """Of a call over ranges, the elements that the check reads."""
        grid, home = self._grid(call), check.call.cell
        if not grid or len(grid) == len(grid[0]) == 1:
            return grid[0] if grid else []
        verdicts = arrays.as_rows(check.call.result)
        is_spread = (len(verdicts), len(verdicts[0])) == (len(grid), len(grid[0]))
        if is_spread and self._formulas[home].array:
            return [grid[check.cell.row - home.row][check.cell.column - home.column]]
        every = [worked for line in grid for worked in line]
        if self._formulas[call.cell].is_one_call:
            return [w for w in every if any(area.holds(w.cell) for area in read)] or every
        return every

    def _grid(self, call: Call) -> list[list[Worked]]:
        if id(call) not in self._grids:
            self._grids[id(call)] = self._explained(call)
        return self._grids[id(call)]

    def _explained(self, call: Call) -> list[list[Worked]]:
        formula, arguments = find(call.name), call.arguments
        if call.name not in _EXPLAINING and "code" not in formula.positions:
            return []
        try:
            if formula.variadic:
                own = len(formula.parameters)
                formula, arguments = with_working(arguments[own - 1]), arguments[own:]
            state = call.arguments[0] if call.name == "STEEL_STATE" else None
            grid = arrays.as_rows(each(formula, arguments, partial(Worked.of, call.cell, state)))
        except (SteelError, IndexError):
            return []  # it is in the list of errors
        if self._formulas[call.cell].array is None:
            return grid
        sheet, top, left = call.cell
        return [
            [w._replace(cell=Cell(sheet, row, column)) for column, w in enumerate(line, left)]
            for row, line in enumerate(grid, top)
        ]


def identity(item: Item) -> object:
    return item.identity if isinstance(item, Worked) else item


def is_look_up(item: Item) -> bool:
    """A property of a part, or a layout. Whatever uses it lists it among its given values."""
    if isinstance(item, Cell) or not isinstance(item.found, Explanation):
        return False
    steps = [step for step in item.found.steps if step.role not in (Role.GIVEN, Role.NOTE)]
    says_a_rule = any(step.clause and not step.clause.source.general for step in steps)
    is_worked = any(isinstance(step.value, Operation) or step.value is None for step in steps)
    return not (says_a_rule or is_worked or isinstance(item.found.result, str))


def explanations(items: Iterable[Item]) -> list[Explanation]:
    found = (item.found for item in items if isinstance(item, Worked))
    return [each for each in found if isinstance(each, Explanation)]


def step_with(found: Explanation, shown: float | None) -> Step | None:
    """The last step whose value, in the call's units, is the one that a cell shows."""
    steps = (step for step in reversed(found.steps) if step.value is not None)
    return next((s for s in steps if found.call.shown(s.value, s.kind) == shown), None)
