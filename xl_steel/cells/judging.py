"""The formulas that explain and judge the others."""

from collections.abc import Callable, Sequence
from typing import Annotated, TypeAlias, TypeVar

from xl_steel.cells.calls import Value, each, positional, single
from xl_steel.cells.explanation import Explanation
from xl_steel.cells.lookup import find
from xl_steel.core.arguments import (
    Argument,
    Choice,
    as_rows,
    as_text,
    as_written,
    conversion,
    refused,
)
from xl_steel.core.catalogue import Formula, formula
from xl_steel.core.errors import CellError, InputError, SteelError
from xl_steel.core.guards import exceeds
from xl_steel.core.i18n import Style, _
from xl_steel.core.text import fold
from xl_steel.core.units import (
    CM,
    INCH,
    LENGTH,
    MASS,
    NUMBER,
    SYSTEMS,
    UnitSystem,
    unit_kind,
    unit_size,
)
from xl_steel.core.version import VERSION
from xl_steel.parts.steels import TENSILE_STRENGTH, YIELD_STRESS, SteelName

_T = TypeVar("_T")
_Spread: TypeAlias = _T | list[list[_T | SteelError]]

VERDICTS = {"OK": True, "FAIL": False, "VERIFICA": True, "NO VERIFICA": False}


class _Side(Argument):
    """A real number, or text that has its unit. Any other text may be an error's message."""

    def parse(self, raw: object, units: UnitSystem) -> float | str:
        if isinstance(raw, str):
            if unit_kind(as_written(raw).unit) in (None, NUMBER):
                raise InputError(_("that is text. Give a number, or a quantity with its unit."))
            return raw
        value = raw if type(raw) is float else as_written(raw).readings[0]
        if value - value != 0:
            raise InputError(_("that is not a number."))
        return value


class _Name(Argument):
    def parse(self, raw: object, units: UnitSystem) -> str:
        return as_text(raw)


class _Strength(Argument):
    def parse(self, raw: object, units: UnitSystem) -> str:
        as_written(raw)
        return as_text(raw).strip()


class _Quantity(Argument):
    def parse(self, raw: object, units: UnitSystem) -> str:
        first = as_written(raw).readings[0]
        return raw if isinstance(raw, str) else f"{first:.16e}"


_NAME = _Name(_("The formula's name, in quotes. Its own arguments follow."))
_STATE = _Name(_("The name or symbol of a limit state or step, in quotes"))

Demand = Annotated[float | str, _Side(_("What acts. Its sign does not count."))]
Strength = Annotated[float | str, _Side(_("What resists, or the limit, in the same units"))]
BareUnits = Annotated[
    str, Choice(_("If only one side has a unit, the other's system: cm, mm, MKS or US"), *SYSTEMS)
]
FormulaName = Annotated[object, _NAME]
StateName = Annotated[object, _STATE]


@formula()
def steel_check(demand: Demand, strength: Strength, system: BareUnits | None = None) -> str:
    """OK if the demand is no more than the strength, else FAIL.

    Each side is a number, or a quantity with its unit. Anything else is an error, so that a failed
    formula can never pass. A bare number does not tell whether it is in kN, tonnes or kips, so
    beside a quantity it needs `system`: the `units` of the formula that gave it. For a ratio or a
    limit, pass both sides: `STEEL_CHECK(ratio, 1)`, `STEEL_CHECK(least_pitch, pitch)`.

    Example: =STEEL_CHECK(180, 184.8) gives "OK".
    Example: =STEEL_CHECK("19 t", 184.8, "cm") gives "FAIL".
    """
    acts, resists, _unit = compared(demand, strength, system)
    return "FAIL" if exceeds(abs(acts), resists) else "OK"


@formula()
def steel_verifica(demand: Demand, strength: Strength, system: BareUnits | None = None) -> str:
    """STEEL_CHECK in Spanish: VERIFICA or NO VERIFICA.

    Example: =STEEL_VERIFICA(190, 184.8) gives "NO VERIFICA".
    Example: =STEEL_VERIFICA("18 t", "184,8 kN") gives "VERIFICA".
    """
    return "VERIFICA" if VERDICTS[steel_check(demand, strength, system)] else "NO VERIFICA"


@formula()
def steel_why(name: FormulaName, *arguments: object, **keywords: object) -> _Spread[str]:
    """The edition, the governing limit state, its clause and any stand-in; or why a formula fails.

    Example: =STEEL_WHY("BOLT_SHEAR", "5/8 in", "A325-X", 3) gives
    "CIRSOC-2005: Bolt shear (CIRSOC 301-2005 J.3.6) governs.".
    """
    return _why("en", name, arguments, keywords)


@formula()
def steel_motivo(name: FormulaName, *arguments: object, **keywords: object) -> _Spread[str]:
    """STEEL_WHY in Spanish.

    Example: =STEEL_MOTIVO("BOLT_SHEAR", "5/8 in", "A325-X", 3) gives
    "CIRSOC-2005: Rige: Corte de los bulones (CIRSOC 301-2005 J.3.6).".
    """
    return _why("es", name, arguments, keywords)


@formula(table=True)
def steel_steps(name: FormulaName, *arguments: object, **keywords: object) -> list[list[Value]]:
    """The working of a formula, one step a row: symbol, description, formula, formula with numbers,
    value, unit, clause.

    What is not checked and what is assumed come first, then the inputs, and the result last. A
    remark has a description and no value.

    Example: =STEEL_STEPS("BOLT_SHEAR", "5/8 in", "A325-X", 3) gives a table with 184.8.
    """
    return _explained(name, arguments, keywords).table("en")


@formula(table=True)
def steel_pasos(name: FormulaName, *arguments: object, **keywords: object) -> list[list[Value]]:
    """STEEL_STEPS in Spanish, with decimal commas.

    Example: =STEEL_PASOS("BOLT_SHEAR", "5/8 in", "A325-X", 3) gives a table with 184.8.
    """
    return _explained(name, arguments, keywords).table("es")


@formula(table=True)
def steel_states(name: FormulaName, *arguments: object, **keywords: object) -> list[list[Value]]:
    """The limit states of a formula, one a row: name, description, strength, unit, clause, and a
    mark on the one that governs. Then what the formula does not check.

    Example: =STEEL_STATES("MEMBER_TENSION", 9.27, 8.03, 0.85, "F-24") gives a table with 189.4.
    """
    return _explained(name, arguments, keywords).states("en")


@formula(table=True)
def steel_estados(name: FormulaName, *arguments: object, **keywords: object) -> list[list[Value]]:
    """STEEL_STATES in Spanish.

    Example: =STEEL_ESTADOS("MEMBER_TENSION", 9.27, 8.03, 0.85, "F-24") gives a table with 189.4.
    """
    return _explained(name, arguments, keywords).states("es")


@formula()
def steel_state(
    state: StateName, name: FormulaName, *arguments: object, **keywords: object
) -> _Spread[float]:
    """One limit state or step of a formula, by its name or its symbol.

    Each formula's page lists its names, and `STEEL_STEPS` shows the symbols.

    Example: =STEEL_STATE("rupture", "MEMBER_TENSION", 9.27, 8.03, 0.85, "F-24") gives 189.4 kN.
    """
    wanted = _text(_STATE, "state", state)
    return _on_each(name, arguments, keywords, lambda f, a: Explanation.of(f, a).state(wanted))


@formula()
def steel_custom(
    fy: Annotated[str, _Strength(YIELD_STRESS.help)],
    fu: Annotated[str, _Strength(TENSILE_STRENGTH.help)],
) -> str:
    """The text that stands for a steel of your own, from two cells.

    Bare numbers stay bare: the formula that takes the text reads them in its own units.

    Example: =STEEL_CUSTOM(36, "58 ksi") gives "36/58 ksi".
    """
    text = f"{fy}/{fu}"
    errors = []
    for units in SYSTEMS.values():
        try:
            SteelName(_("Steel")).parse(text, units)
        except InputError as error:
            errors.append(error)
        else:
            return text
    raise refused("fy/fu", text, errors[0].message)


@formula()
def steel_convert(
    quantity: Annotated[str, _Quantity(_("A number with its unit, such as 12 t or 3/8 in"))],
    unit: Annotated[str, _Name(_("The unit of the result, in quotes"))],
) -> float:
    """A quantity typed with its unit, as a plain number in another unit.

    A bare number is taken to be in that unit already. Use it where a cell feeds your own
    arithmetic.

    Example: =STEEL_CONVERT("3/8 in", "mm") gives 9.525.
    """
    return _converted("quantity", quantity, unit)


@formula()
def steel_version() -> str:
    """The version of xl_steel.

    Example: =STEEL_VERSION() gives "0.3.0".
    """
    return VERSION


def compared(
    demand: float | str, strength: float | str, system: str | None
) -> tuple[float, float, str]:
    """The two sides of a check as numbers, and their unit if either side has said what it is."""
    if not (isinstance(demand, str) or isinstance(strength, str)):
        return demand, strength, ""
    typed = as_written(strength if isinstance(strength, str) else demand).unit
    if not (isinstance(demand, str) and isinstance(strength, str)):
        name, bare = ("strength", strength) if isinstance(demand, str) else ("demand", demand)
        if unit_size(typed, MASS):
            cause = _("the other side may be a mass or a load. Give both sides their unit.")
            raise refused(name, bare, cause)
        if system is None:
            cause = _("the other side has a unit. Add this one's system: cm, mm, MKS or US.")
            raise refused(name, bare, cause)
    unit = SYSTEMS[system or "cm"].of[unit_kind(typed) or NUMBER].label
    return _converted("demand", demand, unit), _converted("strength", strength, unit), unit


def _converted(name: str, quantity: float | str, unit: str) -> float:
    written = as_written(quantity)
    try:
        if len(written.readings) > 1:
            raise InputError(_("it can be read in two ways. Type it with no thousands separator."))
        if written.is_fraction and not written.unit and unit_size(fold(unit), LENGTH) != INCH:
            raise InputError(_("a fraction needs its unit, as in 5/8 in."))
        return written.readings[0] * conversion(written.unit or unit, unit)
    except InputError as error:
        raise refused(name, quantity, error.message) from None


def _why(
    language: str, name: object, arguments: Sequence[object], keywords: dict[str, object]
) -> _Spread[str]:
    def reason(target: Formula, singles: Sequence[object]) -> str:
        try:
            explanation = Explanation.of(target, singles)
        except SteelError as error:
            return error.render(language)
        return explanation.why().render(Style(language, explanation.call.units))

    try:
        return _on_each(name, arguments, keywords, reason)
    except SteelError as error:
        return error.render(language)


def _explained(
    name: object, arguments: Sequence[object], keywords: dict[str, object]
) -> Explanation:
    target = with_working(name)
    return Explanation.of(target, single(target, positional(target, arguments, keywords)))


def _on_each(
    name: object,
    arguments: Sequence[object],
    keywords: dict[str, object],
    action: Callable[[Formula, Sequence[object]], _T],
) -> _Spread[_T]:
    target = with_working(name)
    return each(target, positional(target, arguments, keywords), action)


def with_working(name: object) -> Formula:
    """The formula that a name stands for, if it is one that can be explained."""
    if isinstance(name, (float, int, CellError)):
        # The usual slip is to wrap the call itself, which hands over its result.
        error = InputError(
            _(
                'Give the name in quotes, then its arguments: "BOLT_SHEAR", "M20", "8.8", 4. For '
                "a cell, use the menu: xl_steel > Explain this cell."
            )
        )
        error.code = name.code if isinstance(name, CellError) else error.code
        raise error
    target = find(_text(_NAME, "name", name))
    if target.variadic:
        raise InputError(_("{name} has no working of its own.", name=target.name))
    return target


def _text(argument: Argument, name: str, raw: object) -> str:
    cells = [cell for row in as_rows(raw) for cell in row]
    if len(cells) != 1:
        raise InputError(_("{name} must be a single value here, not a range.", name=name))
    return str(argument.read(name, cells[0], CM))
