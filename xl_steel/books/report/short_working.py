"""The working as one would write it by hand: no look-ups, no cells, and no step twice."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise
from math import inf

from xl_steel.books.check.findings import Check
from xl_steel.books.report.calculations import Calculations, Item, Worked, identity, is_look_up
from xl_steel.books.report.equations import symbol
from xl_steel.books.report.full_working import FullWorking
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

    def __init__(self, calculations: Calculations, usual: str) -> None:
        """The clauses of the document titled `usual` print by their numbers alone."""
        super().__init__(calculations)
        self._usual = usual
        self._checks: dict[object, list[str]] = defaultdict(list)
        """The numbers of the checks that take their figure from a step."""
        self._sheet = SheetSteps.of(calculations)
        self._printed: set[object] = set()
        self._meanings: dict[str, object] = {}
        """The value that each symbol last stood for."""
        self._reached: dict[object, int] = {}
        """How many steps of each working are printed."""

    def mark(self, found: Explanation, step: Step, number: str) -> None:
        """One call may serve several checks, so each of their steps says which."""
        self._checks[_key(found, step)].append(number)

    def state(self, inputs: Iterable[Cell]) -> None:
        """The first page gives these, so no working lists them again under the same symbols."""
        if self._sheet:
            for step in filter(None, map(self._sheet.step, inputs)):
                self._means_anew(line(step, self._sheet.style))

    def rest(self) -> list[Item]:
        """What no check of our templates uses serves a sketch or a comparison."""
        return [] if self._sheet else super().rest()

    def section(self, number: str, items: list[Item]) -> Data:
        if self._sheet is None:
            return super().section(number, [item for item in items if not is_look_up(item)])
        blocks = []
        for item in items:
            if identity(item) not in self._numbers or self._goes_further(item):
                self._numbers[identity(item)] = number
                blocks.append(self._block(self._sheet, item))
        for step in (step for block in blocks for step in block.get("steps", ())):
            step["checks"] = [] if step["checks"] == [number] else step["checks"]
        return {"blocks": _joined(blocks), "earlier": [], "more": ""}

    def origin(self, check: Check) -> str:
        return "" if self._sheet else super().origin(check)

    def _block(self, sheet: SheetSteps, item: Item) -> Data:
        if isinstance(item, Worked) and not is_look_up(item):
            return self._working(item)
        if isinstance(item, Worked) and not self._is_shown(item):
            return {}
        step = sheet.step(item.cell if isinstance(item, Worked) else item)
        if step is None:
            return {}
        printed = line(step, sheet.style)
        self.spend(1)
        if step.expression is not None:
            unnamed = printed | {"sides": printed["sides"][not step.symbol :]}
            return {"steps": [unnamed]} if self._is_new(printed) else {}
        is_given = isinstance(item, Worked) or not sheet.is_result(item)
        return {"given": [printed]} if is_given and self._means_anew(printed) else {}

    def _working(self, worked: Worked) -> Data:
        found, title = worked.found, self._title(worked)
        if not isinstance(found, Explanation):
            return super()._working(worked) | self._head(worked, title)
        style = Style(self.style.language, found.call.units)
        # The reader of our templates never sees an argument's name.
        told = (Role.ASSUMED,) if self._sheet else (Role.DEFAULTS, Role.ASSUMED)
        defaults = [step for step in found.steps if step.role in told]
        part = self._next_part(worked, found)
        steps = [s for s in part if s.role not in _SAID_ELSEWHERE and not _only_repeats(s)]
        used = {(s.symbol, s.value) for s in symbols_in(*(step.value for step in part))}
        given = [s for s in found.steps if s.role is Role.GIVEN and (s.symbol, s.value) in used]
        stated = lines(found, [s for s in given if self._means_anew(line(s, style))], style)
        is_whole = worked.state is None or self._sheet is None
        result = _result(found) if is_whole else worked.state
        printed = lines(found, steps, style, self._usual)
        for step, text in zip(steps, printed, strict=True):
            text["checks"] = self._checks.get(_key(found, step), [])
            text["is-result"] = step is result or bool(text["checks"])
            text["governs"] &= is_whole
            if step is result and (name := self._name_of_result(worked)):
                text["sides"] = [symbol(name), *(s for s in text["sides"] if s != symbol(name))]
        new = list(filter(self._is_new, printed))
        for above, below in reversed(list(pairwise(new))):
            if (
                below["clause"] == above["clause"]
                and below["clause"][-1:] not in STAND_IN + RECALLED
            ):
                below["clause"] = ""
        self.spend(len(new))
        stated += filter(self._is_new, lines(found, defaults, style))
        return {
            **self._head(worked, title),
            "error": "",
            "given": stated,
            "steps": new,
            "table": result_table(found, style),
        }

    def _goes_further(self, item: Item) -> bool:
        if not (isinstance(item, Worked) and isinstance(item.found, Explanation)):
            return False
        return _end(item, item.found) > self._reached.get(item.identity, inf)

    def _next_part(self, worked: Worked, found: Explanation) -> list[Step]:
        """Where a template takes a call's states one by one, each prints with its own check."""
        if self._sheet is None:
            return found.steps
        start, end = self._reached.get(worked.identity, 0), _end(worked, found)
        self._reached[worked.identity] = end
        return found.steps[start:end]

    def _head(self, worked: Worked, title: str) -> Data:
        call = "" if self._sheet else call_text(worked.formula, worked.arguments, self.style)
        return {"gives": title, "cell": "", "call": call}

    def _is_shown(self, worked: Worked) -> bool:
        """Whether its cell shows this very result, and not something made of it."""
        found = worked.found
        if not isinstance(found, Explanation):
            return False
        state = worked.state
        shown = found.call.shown(state.value, state.kind) if state else found.result
        return bool(self.book.value(worked.cell) == shown)

    def _name_of_result(self, worked: Worked) -> str:
        """The name under which the sheet's own steps go on to use it."""
        return self._sheet.symbol(worked.cell) if self._sheet and self._is_shown(worked) else ""

    def _title(self, worked: Worked) -> str:
        label = self._sheet.label(worked.cell) if self._sheet else ""
        return plain(label or worked.formula.headline, self.style)

    def _is_new(self, step: Data) -> bool:
        """A result always prints, so that each working ends in its own figure."""
        printed = repr((step["text"], step["sides"]))
        is_new = printed not in self._printed or step["is-result"] or step["governs"]
        self._printed.add(printed)
        if is_new and step["sides"]:
            self._means_anew(step)
        return bool(is_new)

    def _means_anew(self, step: Data) -> bool:
        """Whether its symbol stood for another value, or for none, until now."""
        name, value = repr(step["sides"][0]), step["sides"][-1]
        is_new: bool = self._meanings.get(name) != value
        self._meanings[name] = value
        return is_new


def _end(worked: Worked, found: Explanation) -> int:
    """How many of its steps a call needs."""
    places = (n for n, step in enumerate(found.steps, 1) if step is worked.state)
    return next(places, len(found.steps))


def _key(found: Explanation, step: Step) -> object:
    """What tells a step from others, in any run of its call."""
    return found.call.formula.name, step.symbol, step.name, step.value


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
