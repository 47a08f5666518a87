"""The working as one would write it by hand: no look-ups, no cells, and no step twice."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from itertools import pairwise

from xl_steel.books.check.findings import Check
from xl_steel.books.report.calculations import Calculations, Item, Worked, identity, is_look_up
from xl_steel.books.report.equations import symbol
from xl_steel.books.report.full_working import FullWorking
from xl_steel.books.report.said import Said
from xl_steel.books.report.shares import share
from xl_steel.books.report.sheet_steps import SheetSteps
from xl_steel.books.report.workings import (
    RECALLED,
    STAND_IN,
    Data,
    call_text,
    line,
    lines,
    plain,
    result_table,
)
from xl_steel.books.xlsx.addresses import Cell
from xl_steel.cells import Explanation
from xl_steel.core.i18n import Style
from xl_steel.core.working import Role, Step, Symbol, symbols_in

_SAID_ELSEWHERE = (Role.DEFAULTS, Role.ASSUMED, Role.GIVEN, Role.NOT_CHECKED)


class ShortWorking(FullWorking):
    """In our own templates, the sheet's arithmetic prints as steps. A company's formulas and calls
    are its own work, and print as they were typed."""

    def __init__(self, calculations: Calculations, usual: str, inputs: Iterable[Cell]) -> None:
        """The clauses of the document titled `usual` print by their numbers alone. The first page
        gives the `inputs`, so no working lists them again under the same symbols."""
        super().__init__(calculations)
        self._usual = usual
        self._sheet = sheet = SheetSteps.of(calculations)
        self._said = Said()
        self._done: dict[object, set[int]] = defaultdict(set)
        """The places of the steps that are dealt with, in each working."""
        self._shared: set[Cell] = set()
        """The cells of this section that make several calls."""
        if sheet:
            for step in filter(None, map(sheet.step, inputs)):
                self._said.means_anew(line(step, sheet.style))

    def rest(self) -> list[Item]:
        """What no check of our templates uses serves a sketch or a comparison."""
        return [] if self._sheet else super().rest()

    def section(self, number: str, items: list[Item], source: Worked | None = None) -> Data:
        self._said.section = number
        if self._sheet is None:
            return super().section(number, [item for item in items if not is_look_up(item)])
        calls = {w.identity: w.cell for w in items if isinstance(w, Worked) and not is_look_up(w)}
        self._shared = {cell for cell, count in Counter(calls.values()).items() if count > 1}
        blocks = []
        for item in items:
            if isinstance(item, Worked) and isinstance(item.found, Explanation):
                if not is_look_up(item):
                    blocks.append(self._part(item, item.found, is_source=item is source))
                elif self._is_shown(item):
                    blocks.append(self._of_sheet(self._sheet, item.cell, is_given=True))
            elif identity(item) not in self._numbers:
                self._numbers[identity(item)] = number
                blocks.append(self._other(self._sheet, item))
        return {"blocks": _joined(blocks), "earlier": [], "more": ""}

    def origin(self, check: Check) -> str:
        return "" if self._sheet else super().origin(check)

    def _other(self, sheet: SheetSteps, item: Item) -> Data:
        if isinstance(item, Worked):
            return self._working(item)
        return self._of_sheet(sheet, item, is_given=not sheet.is_result(item))

    def _of_sheet(self, sheet: SheetSteps, cell: Cell, *, is_given: bool) -> Data:
        if (step := sheet.step(cell)) is None:
            return {}
        printed = line(step, sheet.style)
        self.spend(1)
        if step.expression is None:
            return {"given": [printed]} if is_given and self._said.means_anew(printed) else {}
        new = self._said.unsaid([printed])
        return {"steps": [each | {"sides": each["sides"][not step.symbol :]} for each in new]}

    def _working(self, worked: Worked) -> Data:
        if isinstance(worked.found, Explanation):
            return self._part(worked._replace(state=None), worked.found, is_source=False)
        return super()._working(worked) | self._head(worked)

    def _part(self, worked: Worked, found: Explanation, *, is_source: bool) -> Data:
        """The steps that this use of a call adds. A check's own figure prints in any case."""
        style, done = Style(self.style.language, found.call.units), self._done[worked.identity]
        result = worked.state or _result(found)
        places = share(found, worked.state) if worked.state else range(len(found.steps))
        part = [
            step
            for place in places
            if (step := found.steps[place]).role not in _SAID_ELSEWHERE and not _only_repeats(step)
            if place not in done or (is_source and step is result)
        ]
        printed = lines(found, part, style, self._usual)
        new = (
            step.value for step, text in zip(part, printed, strict=True) if self._said.is_new(text)
        )
        used = {(step.symbol, step.value) for step in symbols_in(*new)}
        for step, text in zip(part, printed, strict=True):
            text["is-result"], text["is-used"] = step is result, (step.symbol, step.value) in used
            # A call that only feeds the check does not govern it.
            text["governs"] &= worked.state is None and (is_source or self._sheet is None)
            if step is result and (name := self._name_of_result(worked)):
                text["sides"] = [symbol(name), *(s for s in text["sides"] if s != symbol(name))]
        stated = self._stated(found, used, style)
        steps, table = self._said.unsaid(printed), [] if done else result_table(found, style)
        done.update(places)
        self.spend(len(steps))
        _drop_repeated_clauses(steps)
        return {**self._head(worked), "error": "", "given": stated, "steps": steps, "table": table}

    def _stated(self, found: Explanation, used: Container[object], style: Style) -> list[Data]:
        """The given values of these symbols, and what the call assumes."""
        given = [s for s in found.steps if s.role is Role.GIVEN and (s.symbol, s.value) in used]
        # The reader of our templates never sees an argument's name.
        told = (Role.ASSUMED,) if self._sheet else (Role.DEFAULTS, Role.ASSUMED)
        return [
            *filter(self._said.means_anew, lines(found, given, style, self._usual)),
            *self._said.unsaid(lines(found, [s for s in found.steps if s.role in told], style)),
        ]

    def _head(self, worked: Worked) -> Data:
        call = "" if self._sheet else call_text(worked.formula, worked.arguments, self.style)
        return {"gives": plain(self._title(worked), self.style), "cell": "", "call": call}

    def _title(self, worked: Worked) -> object:
        if self._sheet is None:
            return worked.formula.headline
        if (header := self._sheet.column_title(worked.cell)) is not None:
            return header
        label = "" if worked.cell in self._shared else self._sheet.label(worked.cell)
        return label or worked.formula.headline

    def _is_shown(self, worked: Worked) -> bool:
        """Whether its cell shows this very result, and not something made of it."""
        found, state = worked.found, worked.state
        if not isinstance(found, Explanation):
            return False
        shown = found.call.shown(state.value, state.kind) if state else found.result
        return bool(self.book.value(worked.cell) == shown)

    def _name_of_result(self, worked: Worked) -> str:
        """The name under which the sheet's own steps go on to use it."""
        return self._sheet.symbol(worked.cell) if self._sheet and self._is_shown(worked) else ""


def _drop_repeated_clauses(steps: list[Data]) -> None:
    for above, below in reversed(list(pairwise(steps))):
        if below["clause"] == above["clause"] and below["clause"][-1:] not in STAND_IN + RECALLED:
            below["clause"] = ""


def _joined(blocks: list[Data]) -> list[Data]:
    """The blocks that say something, with the given values that come together in one list."""
    kept: list[Data] = []
    for block in blocks:
        if "given" in block and kept and kept[-1].keys() == {"given"}:
            block["given"][:0] = kept.pop()["given"]
        if any(block.get(part) for part in ("given", "steps", "table", "error")):
            kept.append(block)
    return kept


def _result(found: Explanation) -> Step | None:
    """The step that works the result out."""
    step = found.outcome
    while step and isinstance(step.value, Symbol) and _only_repeats(step):
        step = step.value.step
    return step


def _only_repeats(step: Step) -> bool:
    """The closing line of a result that an earlier step has already named."""
    earlier = step.value.step if isinstance(step.value, Symbol) else None
    return earlier is not None and earlier.symbol == step.symbol and earlier.role is not Role.GIVEN
