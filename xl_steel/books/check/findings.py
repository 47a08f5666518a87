"""What a recalculated workbook says: its checks and its problems."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from enum import Enum
from functools import cached_property
from typing import Any, NamedTuple

from xl_steel.books.check.gaps import unchecked_rows
from xl_steel.books.check.grounds import Grounds, own_failures
from xl_steel.books.check.head import INCOMPLETE, Head
from xl_steel.books.check.reservations import DECLARING_NAMES, Reservations, whole_checks
from xl_steel.books.check.systems import misread
from xl_steel.books.engine import arrays
from xl_steel.books.engine.calculator import Call, Engine, argument_areas
from xl_steel.books.engine.precedents import CellIndex, Precedents
from xl_steel.books.engine.proof import Proof
from xl_steel.books.xlsx.addresses import Area, Cell
from xl_steel.books.xlsx.spellings import CHECKS
from xl_steel.cells import VERDICTS, CellError, find
from xl_steel.cells.calls import Call as Parsed
from xl_steel.cells.judging import compared
from xl_steel.core.errors import SteelError
from xl_steel.core.i18n import Joined, Message, Renderable, _

_LABEL_COLUMNS = 64
_UNPROVEN = "#DIFF!"
_NAMED = 5
_MEANINGS = {
    "#DIV/0!": _("The formula divides by zero or by an empty cell."),
    "#N/A": _("A value is not available: a lookup may have found nothing."),
    "#NUM!": _("The calculation has no numerical result."),
    "#REF!": _("The formula refers to a cell that does not exist."),
    "#SPILL!": _("The result is a table, and other cells are in its way."),
    "#VALUE!": _("A value is of the wrong kind, such as text in place of a number."),
}


class Outcome(Enum):
    """The verdict on a workbook. Any problem outranks a failed check."""

    PASS = "pass"
    FAIL = "fail"
    ERROR = "error"
    NO_CHECKS = "no checks"

    @property
    def exit_code(self) -> int:
        return {Outcome.FAIL: 1, Outcome.ERROR: 2}.get(self, 0)


WORDS = {
    Outcome.PASS: _("OK"),
    Outcome.FAIL: _("FAIL"),
    Outcome.ERROR: _("ERROR"),
    Outcome.NO_CHECKS: _("NO CHECKS"),
}


class Check(NamedTuple):
    """One STEEL_CHECK or STEEL_VERIFICA; over ranges, one element of it."""

    cell: Cell
    label: str
    """The first text in its row, else the cell's name, else empty."""
    name: str
    """The cell's defined name, or empty."""
    demand: float | None
    strength: float | None
    verdict: str | CellError
    call: Call
    counts: bool = True
    """False for a design that a template shows as tried and rejected."""
    unit: str = ""
    """That of `demand` and `strength`, where a side was typed with one of its own."""

    @property
    def passed(self) -> bool | None:
        """None if the check gave an error."""
        return VERDICTS[self.verdict] if isinstance(self.verdict, str) else None

    @property
    def ratio(self) -> float | None:
        """|demand| / strength: infinite if there is no strength to fail against."""
        if self.passed is None or self.demand is None or self.strength is None:
            return None
        if self.strength > 0:
            return abs(self.demand) / self.strength
        return 0.0 if self.passed else math.inf


class Problem(NamedTuple):
    """An error cell, a formula that we cannot evaluate or reproduce, or a check with no verdict."""

    cell: Cell
    code: str
    reason: SteelError
    """Show it with `str(reason)` or `reason.render(language)`."""
    source: Cell | None = None
    """The error cell that this one merely passes on."""


class _UnfitInputError(SteelError):
    """What one of our templates says of an input that it cannot use."""


class _UnexplainedError(SteelError):
    """What an error's code means, where nothing says more."""


class Findings:
    """Everything is worked out when first asked for, and holds until an input changes."""

    def __init__(
        self, engine: Engine, names: dict[str, Area], proof: Proof, checks_only: bool
    ) -> None:
        self._engine = engine
        self._proof = proof
        self._checks_only = checks_only
        self._formulas = engine.contents.cells
        self._areas = names
        self.head = Head(engine, names)
        self.names = {a.first: name for name, a in reversed(names.items()) if a.size == 1}
        """The defined name of each cell that has one."""

    @cached_property
    def precedents(self) -> Precedents:
        return Precedents.of(self._engine)

    @cached_property
    def calls(self) -> dict[Cell, list[Call]]:
        """By cell, in reading order."""
        made = self._engine.calls
        return {cell: made[cell] for cell in self._formulas if cell in made}

    @cached_property
    def checks(self) -> list[Check]:
        made = (call for calls in self.calls.values() for call in calls if call.name in CHECKS)
        return [check for call in made for check in self._checks_of(call)]

    @cached_property
    def counted(self) -> list[Check]:
        """The checks that decide the verdict."""
        return [check for check in self.checks if check.counts]

    @cached_property
    def outcome(self) -> Outcome:
        if self.problems:
            return Outcome.ERROR
        if self.head_fails or not all(check.passed for check in self.counted):
            return Outcome.FAIL
        return Outcome.PASS if self.counted else Outcome.NO_CHECKS

    @property
    def head_fails(self) -> bool:
        """A row that a user added to our template may fail with no call of ours: its head knows."""
        return not VERDICTS.get(str(self.head.says("verdict")), True)

    @property
    def verdict(self) -> Message:
        """The outcome in a word, which is INCOMPLETE where the error is a template's input."""
        return INCOMPLETE if self.incomplete else WORDS[self.outcome]

    @cached_property
    def incomplete(self) -> Problem | None:
        """The input or the row that one of our templates cannot use."""
        refusal = self.head.refusal()
        return refusal and Problem(refusal[0], "#N/A", _UnfitInputError(refusal[1]))

    @property
    def expected_failure(self) -> str:
        """What the head of a published example says while it fails as published."""
        return str(self.head.says("expected_failure") or "")

    @property
    def not_checked(self) -> list[Renderable]:
        """What the workbook declares under the name `not_checked`, then what its formulas do."""
        return self.reservations.not_checked

    @property
    def cautions(self) -> list[Renderable]:
        return [*self.alarms, *self._grounds.doubts(), *self.reservations.cautions]

    @cached_property
    def alarms(self) -> list[Renderable]:
        """The cautions that may belie an OK, which every command says beside its verdict."""
        hidden = None if self.head.says("verdict") else self._grounds.hidden_errors()
        return list(filter(None, [self.own_failure, hidden, self._unchecked_rows()]))

    def _unchecked_rows(self) -> Renderable | None:
        found = unchecked_rows(self._engine, (check.call.cell for check in self.checks))
        if not found:
            return None
        return _("ROWS WITH DATA AND NO CHECK ({n}): {cells}.", n=len(found), cells=_few(found))

    @cached_property
    def own_failure(self) -> Renderable | None:
        """Names the cells where a formula of the user's own says that the design fails."""
        failed = (check.cell for check in self.checks if not check.passed)
        found = [] if self.head_fails else own_failures(self._engine, failed)
        if not found:
            return None
        return _("THE SHEET'S OWN VERDICTS FAIL ({n}): {cells}.", n=len(found), cells=_few(found))

    @cached_property
    def notes(self) -> list[Renderable]:
        """What there is to say of the calculation itself."""
        title = self._engine.title
        engine = [_("Calculated by {program}.", program=title)] if title else []
        return [*engine, *self._grounds.notes()]

    @property
    def advice(self) -> Renderable | None:
        """Offers the other engine, where the trouble is with the built-in one."""
        refused = self._engine.refused
        stuck = any(p.code == _UNPROVEN or p.cell in refused for p in self.problems)
        if self._engine.title or not stuck:
            return None
        return _("If Excel calculates this workbook, try --engine calc, which uses LibreOffice.")

    @cached_property
    def _grounds(self) -> Grounds:
        head = [self._areas["verdict"]] if self.head.says("verdict") else []
        return Grounds(self._engine, self.precedents, self._proof, head)

    @cached_property
    def reservations(self) -> Reservations:
        declared = (
            value
            for name, area in self._areas.items()
            if name.rpartition("!")[2].lower() in DECLARING_NAMES
            for row in self._engine.rows(area._replace(bottom=min(area.bottom, area.top + 999)))
            for value in row
        )
        calls = (call for calls in self.calls.values() for call in calls)
        return Reservations(calls, declared, lambda name: name in self._behind_checks)

    @cached_property
    def _behind_checks(self) -> set[str]:
        """The formulas that some counted check rests on."""
        cells = self.precedents.upstream(Area.starting(check.call.cell) for check in self.counted)
        return whole_checks(call for cell in cells for call in self.calls.get(cell, ()))

    @cached_property
    def problems(self) -> list[Problem]:
        """Those that make the outcome an error."""
        return self.under_checks if self._checks_only else self._all_problems

    @cached_property
    def under_checks(self) -> list[Problem]:
        """The problems that some check rests on."""
        aside = {problem.cell for problem in self.aside}
        return [problem for problem in self._all_problems if problem.cell not in aside]

    @cached_property
    def aside(self) -> list[Problem]:
        """The others."""
        if self.incomplete or not self._all_problems:
            return []
        weighty = self._grounds.under_checks(problem.cell for problem in self._all_problems)
        return [p for p in self._all_problems if not {p.cell, p.source} & weighty]

    @cached_property
    def _all_problems(self) -> list[Problem]:
        errors = dict(self._error_cells())
        for check in self.checks:
            if isinstance(check.verdict, CellError):  # also if IFERROR hides it
                errors.setdefault(check.cell, check.verdict)
        index = CellIndex(errors)
        order = {sheet: number for number, sheet in enumerate(self._engine.sheets)}
        cells = sorted(errors, key=lambda cell: (order[cell.sheet], cell))
        found = [self._problem(cell, errors[cell], index) for cell in cells]
        found += self._misread_units()
        if self._proof.differences:
            unproven = sorted(self._grounds.unproven.items())
            found[:0] = [Problem(cell, _UNPROVEN, SteelError(why)) for cell, why in unproven]
        if self.incomplete and all(problem.reason is not self._refusal for problem in found):
            return [self.incomplete, *found]
        return found

    def _misread_units(self) -> Iterator[Problem]:
        for check in (check for check in self.checks if check.unit):
            cells = self.precedents.upstream([Area.starting(check.call.cell)])
            behind = [call for cell in cells for call in self.calls.get(cell, ())]
            given = zip(check.call.arguments, (check.demand, check.strength), strict=False)
            bare = (n for raw, n in given if n and any(n in row for row in arrays.as_rows(raw)))
            for reason in filter(None, (misread(n, check.unit, behind) for n in bare)):
                yield Problem(check.cell, "#VALUE!", reason)

    @cached_property
    def causes(self) -> list[Problem]:
        return causes_among(self.problems)

    @cached_property
    def governing(self) -> Check | None:
        """The check with the worst ratio.

        Our templates count a detailing limit only when it fails, so a check that passes gives way
        to their `worst_ratio`, if that cell has weighed it.
        """
        rated = [check for check in self.counted if check.ratio is not None]
        stated = self.head.says("worst_ratio")
        if isinstance(stated, float) and stated > 0:
            over = [c for c in rated if c.passed and (c.ratio or 0) > stated * (1 + 1e-9)]
            weighed = self.precedents.upstream([self._areas["worst_ratio"]]) if over else []
            limits = {check.cell for check in over}.intersection(weighed)
            rated = [check for check in rated if check.cell not in limits] or rated
        return max(rated, key=lambda check: (not check.passed, check.ratio), default=None)

    def _checks_of(self, call: Call) -> Iterator[Check]:
        spills = self._engine.spills
        shown = spills.extent(call.cell) if spills.fills_cells(call.cell) else None
        for row, verdicts in enumerate(arrays.as_rows(call.result)):
            for column, verdict in enumerate(verdicts):
                cell = call.cell
                if shown and row < shown.height and column < shown.width:
                    cell = Cell(cell.sheet, cell.row + row, cell.column + column)
                name = self.names.get(cell, "")
                given = [arrays.element(each, row, column) for each in call.arguments]
                demand, strength, unit = _sides(given)
                label = self.head.numbered_row(cell) or self._row_text(cell) or name
                counts = not self.head.excuses(cell)
                yield Check(cell, label, name, demand, strength, verdict, call, counts, unit)

    def _row_text(self, cell: Cell) -> str:
        for column in range(max(1, cell.column - _LABEL_COLUMNS), cell.column):
            text = self._engine.value(Cell(cell.sheet, cell.row, column))
            if isinstance(text, str) and text.strip() and text not in VERDICTS:
                return " ".join(text.split())
        return ""

    def _error_cells(self) -> Iterator[tuple[Cell, CellError]]:
        typed = (*self._engine.contents.typed_errors, *self._engine.inputs)
        for cell, value in (*self._engine.errors(), *((c, self._engine.value(c)) for c in typed)):
            if isinstance(value, CellError) and not self._says_nothing_new(cell, value):
                yield cell, value

    def _says_nothing_new(self, cell: Cell, error: CellError) -> bool:
        """The #N/A that pads an array formula's spare cells, or its one error repeated."""
        if not self._engine.contents.arrays or cell in self._formulas:
            return False
        anchor = self.precedents.anchors.get(cell)
        if anchor is None or anchor not in self._engine.spills.shapes:
            return False
        height, width = self._engine.spills.shapes[anchor]
        spare = cell.row - anchor.row >= height or cell.column - anchor.column >= width
        return spare and error in (CellError("#N/A"), self._engine.value(anchor))

    def _problem(self, cell: Cell, error: CellError, errors: CellIndex) -> Problem:
        anchor = self.precedents.anchors.get(cell, cell)
        formula = self._formulas.get(anchor)
        if formula is None:
            given = self._engine.inputs.get(cell)
            reason = given.reason if isinstance(given, CellError) else None
            return Problem(
                cell, error.code, reason or SteelError(_("The cell holds an error value."))
            )
        if refusal := self._engine.refused.get(anchor):
            return Problem(cell, error.code, SteelError(refusal))
        if reason := self._own_reason(anchor, cell, error):
            return Problem(cell, error.code, reason)
        for area in self.precedents.areas(anchor):
            for source in errors.within(area):
                if source != cell and self._engine.value(source) == error:
                    reason = SteelError(_("The error comes from {cell}.", cell=source))
                    return Problem(cell, error.code, reason, source)
        if error.code == "#N/A" and self._refusal:
            return Problem(cell, error.code, self._refusal)
        meaning = _MEANINGS.get(error.code, _("The formula gives an error."))
        return Problem(cell, error.code, _UnexplainedError(meaning))

    @property
    def _refusal(self) -> SteelError | None:
        """Our templates turn every demand to #N/A while an input is unfit, and say which it is."""
        return self.incomplete.reason if self.incomplete else None

    def _own_reason(self, anchor: Cell, cell: Cell, error: CellError) -> SteelError | None:
        """Why the error arose in this very formula, if a call of ours says."""
        place = cell.row - anchor.row, cell.column - anchor.column
        for call in self.calls.get(anchor, []):
            result = arrays.element(call.result, *place)
            given = [arrays.element(argument, *place) for argument in call.arguments]
            if isinstance(result, CellError) and result == error and error not in given:
                return result.reason and self._with_blanks(result.reason, call)
        return None

    def _with_blanks(self, reason: SteelError, call: Call) -> SteelError:
        """Say which cells are empty: `M20` without its quotes is one."""
        areas = argument_areas(self._formulas[call.cell], call.cell, call.place)
        blanks = [a for a, given in zip(areas, call.arguments, strict=False) if a and given is None]
        if not blanks:
            return reason
        longer = SteelError(
            _("{reason} Empty: {cells}.", reason=reason.message, cells=Joined(blanks))
        )
        longer.units = reason.units
        return longer


def causes_among(problems: list[Problem]) -> list[Problem]:
    """Those where errors start. An input that a template refuses comes first, once, and an error
    with no reason but its code comes last."""
    own = [problem for problem in problems if problem.source is None] or problems
    refused = [problem for problem in own if isinstance(problem.reason, _UnfitInputError)]
    others = (p for p in own if not isinstance(p.reason, _UnfitInputError))
    return refused[:1] + sorted(others, key=lambda p: isinstance(p.reason, _UnexplainedError))


def _few(items: Sequence[object]) -> Renderable:
    return Joined([*items[:_NAMED], *["…"] * (len(items) > _NAMED)], "; ")


def _sides(arguments: list[Any]) -> tuple[float | None, float | None, str]:
    demand, strength = (*arguments, None, None)[:2]
    if isinstance(demand, str) or isinstance(strength, str):
        with suppress(SteelError):
            read = Parsed(find("STEEL_CHECK"), arguments).values
            return compared(read["demand"], read["strength"], read.get("system"))
    return _number(demand), _number(strength), ""


def _number(value: object) -> float | None:
    return value if isinstance(value, float) else None
