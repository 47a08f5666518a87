"""A check that names one system of units for a number which a formula gave in another.

In its own cell STEEL_CHECK has only the number, and must take the user's word for its units.
"""

from collections.abc import Iterable

from xl_steel.books.check.reservations import subject
from xl_steel.books.engine import arrays
from xl_steel.books.engine.calculator import Call
from xl_steel.cells.calls import units_of
from xl_steel.core.errors import SteelError
from xl_steel.core.i18n import _
from xl_steel.core.text import fold
from xl_steel.core.units import NUMBER, unit_kind


def misread(number: float, unit: str, behind: Iterable[Call]) -> SteelError | None:
    """Why a number cannot be in that unit, if it is the very result of one of these calls."""
    kind = unit_kind(fold(unit)) or NUMBER
    for call in behind:
        is_its_result = number and any(number in row for row in arrays.as_rows(call.result))
        if is_its_result and (made := subject(call)):
            formula, arguments = made
            system = units_of(formula, [arrays.element(each, 0, 0) for each in arguments])
            if (own := system.of[kind].label) != unit:
                text = _(
                    "The check reads {number} as {unit}, but {name} gave it in {own}. Name the "
                    'system "{system}".',
                    number=number,
                    unit=unit,
                    name=formula.name,
                    own=own,
                    system=system.name,
                )
                return SteelError(text)
    return None
