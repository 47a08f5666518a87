"""One call of a formula: its arguments are parsed once, and its result is converted once."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from xl_steel.codes import EDITIONS
from xl_steel.core.arguments import OMITTED, UNITS, as_rows, passed_on
from xl_steel.core.catalogue import Formula
from xl_steel.core.errors import CellError, InputError, NotInCodeError, OutOfRangeError, SteelError
from xl_steel.core.i18n import _
from xl_steel.core.text import advice
from xl_steel.core.units import CM, NUMBER, Amount, Kind, UnitSystem
from xl_steel.core.working import quietly

_T = TypeVar("_T")

Value = float | str
Result = Value | list[list[Value]]


def positional(
    formula: Formula, arguments: Sequence[object], keywords: Mapping[str, object]
) -> list[object]:
    """Arguments given by place and by keyword, as the list that a spreadsheet would pass."""
    placed = list(arguments)
    for name, value in keywords.items():
        index = formula.positions.get(name)
        if index is None:
            raise InputError(
                _(
                    "{name} is not an argument of {formula}. {advice}",
                    name=name,
                    formula=formula.name,
                    advice=advice(name, formula.positions),
                )
            )
        placed += [OMITTED] * (index + 1 - len(placed))
        if placed[index] is not OMITTED:
            raise InputError(_("{name} is given twice.", name=name))
        left_out = value is None and formula.parameters[index].default is None
        placed[index] = OMITTED if left_out else value
    return placed


class Call:
    """A formula with its arguments parsed into newtons and millimetres."""

    __slots__ = ("formula", "units", "values")

    def __init__(self, formula: Formula, arguments: Sequence[object]) -> None:
        units = CM
        values: dict[str, Any] = {}
        try:
            if len(arguments) > formula.units_place:
                units = _units(formula, arguments)
            for place, raw in enumerate(arguments):
                if raw is not OMITTED and place != formula.units_place:
                    name, argument, _default = formula.parameters[place]
                    values[name] = argument.read(name, raw, units)
            for name, default in formula.without_own_default:
                if values.setdefault(name, default) is OMITTED:
                    raise missing(formula, name)
            for index, (name, argument, _default) in formula.open_to_slips:
                if name in values:
                    argument.check_slips(name, arguments[index], values[name], values)
        except SteelError as error:
            failure = _error_among(formula, arguments) or error
            failure.units = units
            raise failure from None
        self.formula, self.values, self.units = formula, values, units

    def run(self, values: Mapping[str, Any] | None = None) -> Any:
        """The check's own result, on these values or on the same ones traced."""
        try:
            return self.formula.function(**(values or self.values))
        except NotInCodeError as error:
            failure: SteelError = self._with_alternatives(error)
        except SteelError as error:
            failure = error
        except (ArithmeticError, ValueError):
            failure = _no_result()
        failure.units = self.units
        raise failure

    def shown(self, result: Any, kind: Kind | None = None) -> Any:
        """A check's result in the user's units."""
        if isinstance(result, (float, int)):
            value = float(result) / self.units.of[kind or self.formula.returns or NUMBER].size
            if not math.isfinite(value):
                raise _no_result()
            return value
        if isinstance(result, Amount):
            return self.shown(result.value, result.kind)
        return result if isinstance(result, str) else [self.shown(item) for item in result]

    def _with_alternatives(self, error: NotInCodeError) -> NotInCodeError:
        def has_rule(edition: object) -> bool:
            try:
                quietly(lambda: self.formula.function(**self.values | {"code": edition}))
            except (ArithmeticError, ValueError) as other:
                return not isinstance(other, NotInCodeError)
            return True

        others = ", ".join(name for name, edition in EDITIONS.items() if has_rule(edition))
        if not others:
            return error
        return NotInCodeError(
            _("{reason} These codes have it: {codes}.", reason=error.message, codes=others)
        )


def result(formula: Formula, arguments: Sequence[object]) -> Result:
    """What one call gives, in the user's units."""
    call = Call(formula, arguments)
    shown: Result = call.shown(call.run())
    return shown


def each(
    formula: Formula, arguments: Sequence[object], action: Callable[[Formula, Sequence[object]], _T]
) -> _T | list[list[_T | SteelError]]:
    """Do something with a call, or with one call for each cell where ranges stand for values.

    A row and a column spread against each other. A bad cell spoils only itself.
    """
    singles, ranges = _split_ranges(formula, arguments)
    if not ranges:
        return action(formula, singles)
    height = _extent(formula, {place: len(rows) for place, rows in ranges.items()})
    width = _extent(formula, {place: len(rows[0]) for place, rows in ranges.items()})

    columns = [
        _spread(ranges[place], height, width) if place in ranges else [raw] * (height * width)
        for place, raw in enumerate(singles)
    ]
    results: list[_T | SteelError] = []
    for cells in zip(*columns, strict=True):
        try:
            results.append(action(formula, cells))
        except SteelError as error:
            results.append(error.with_traceback(None))
    return [results[start : start + width] for start in range(0, len(results), width)]


def single(formula: Formula, arguments: Sequence[object]) -> list[object]:
    """The arguments of a call whose result is a table already, and so cannot be spread."""
    singles, ranges = _split_ranges(formula, arguments)
    if ranges:
        name = formula.parameters[min(ranges)].name
        raise InputError(_("{name} must be a single value here, not a range.", name=name))
    return singles


def _split_ranges(
    formula: Formula, arguments: Sequence[object]
) -> tuple[list[object], dict[int, list[Any]]]:
    singles, ranges = list(arguments), {}
    for place, raw in enumerate(arguments[: len(formula.parameters)]):
        if isinstance(raw, (list, tuple)) and not formula.parameters[place].argument.takes_range:
            rows = as_rows(raw)
            if not rows or not rows[0] or len(set(map(len, rows))) > 1:
                name = formula.parameters[place].name
                raise InputError(_("{name} is not a rectangular range.", name=name))
            singles[place] = rows[0][0]
            if len(rows) > 1 or len(rows[0]) > 1:
                ranges[place] = rows
    return singles, ranges


def _spread(rows: list[Any], height: int, width: int) -> list[object]:
    """A range's cells, row by row, with a single row or column repeated to fill the result."""
    across = width // len(rows[0])
    return [cell for row in rows for cell in row * across] * (height // len(rows))


def _extent(formula: Formula, sizes: Mapping[int, int]) -> int:
    longer = {place: size for place, size in sizes.items() if size > 1}
    if len(set(longer.values())) > 1:
        names = ", ".join(
            f"{formula.parameters[place].name} ({size})" for place, size in longer.items()
        )
        raise InputError(_("These ranges differ in size: {names}.", names=names))
    return max(sizes.values())


def missing(formula: Formula, name: str) -> InputError:
    return InputError(
        _("{name} is missing from {signature}.", name=name, signature=formula.signature)
    )


def units_of(formula: Formula, arguments: Sequence[object]) -> UnitSystem:
    return _units(formula, arguments) if len(arguments) > formula.units_place else CM


def _units(formula: Formula, arguments: Sequence[object]) -> UnitSystem:
    """The units of a call that is long enough to name them, unless it is too long altogether."""
    if any(raw is not OMITTED for raw in arguments[len(formula.parameters) :]):
        raise InputError(
            _("There are too many arguments for {signature}.", signature=formula.signature)
        )
    raw = arguments[formula.units_place]
    units: UnitSystem = CM if raw is OMITTED else UNITS.read("units", raw, CM)
    return units


def _error_among(formula: Formula, arguments: Sequence[object]) -> SteelError | None:
    """An error value among the arguments is the cause to report, whatever else is wrong."""
    for parameter, raw in zip(formula.parameters, arguments, strict=False):
        if isinstance(raw, CellError):
            return passed_on(parameter.name, raw)
    return None


def _no_result() -> OutOfRangeError:
    return OutOfRangeError(_("The rule has no finite result for these values."))
