"""The moment on a unit width of a base plate, from the concrete below and from the rods."""

from typing import NamedTuple

from xl_steel.checks.bases.statics import Reactions, Seat
from xl_steel.core.errors import OutOfRangeError
from xl_steel.core.guards import at_most, exceeds, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import greatest, least, sqrt
from xl_steel.core.units import FORCE, LENGTH, NUMBER
from xl_steel.core.working import not_checked, step
from xl_steel.parts.sections import IShape, RoundTube, Tube

_ARM = _("From the rods to the line where the plate bends")
_SPREAD = _("Width of plate that bends, spreading at 45° from the rods")
_INSIDE = _("Cantilever that bends as much as the plate within the column")


class RodLines(NamedTuple):
    """Two lines of rods, `offset` from the centre, with `gauge` between the outer ones."""

    offset: float
    number: float
    gauge: float | None


def from_bearing(column: IShape | Tube, seat: Seat, under: Reactions) -> float:
    """The greatest of the overhangs' moments and of that within the column's outline."""
    clause, pressure, bearing = seat.rules.cantilever_clause, under.pressure, under.bearing
    along, across = _stiff_shares(column)
    m = (seat.length - along * column.depth) / 2
    m = step("m", m, LENGTH, _("Overhang along the plate"), clause)
    n = (seat.width - across * column.width) / 2
    n = step("n", n, LENGTH, _("Overhang across the plate"), clause)
    if exceeds(m, bearing):
        moment = pressure * greatest(bearing * (m - bearing / 2), n**2 / 2)
    else:
        if isinstance(column, IShape):
            inside = _between_flanges(column, seat, pressure)
        else:
            inside = _within_walls(column)
        longest = step("l", greatest(m, n, inside), LENGTH, _("Cantilever that governs"), clause)
        moment = pressure * longest**2 / 2
    return step("m_c", moment, FORCE, _("Moment on a unit width, from the concrete"))


def from_rods(
    column: IShape | Tube, seat: Seat, rods: RodLines, tension: float, *, uplift: bool
) -> float:
    """From the line that carries `tension`: about the flange or wall, or else about the web."""
    clause = seat.rules.moment_clause
    if rods.gauge is not None:
        positive(_("The plate beside the rods"), (seat.width - rods.gauge) / 2, LENGTH)
    if isinstance(column, IShape) and is_between_flanges(column, rods.offset):
        at_most(_("Between the flanges, the number of rods"), rods.number, 4)
        one = 2 * tension / rods.number
        if rods.gauge is None:
            not_checked(_("The room for each rod's pull to spread at 45° to the web"))
            moment = one / 2
        else:
            arm, spread = along_web(column, rods.offset, rods.gauge)
            moment = one * arm / spread
    else:
        if not exceeds(rods.offset, column.depth / 2):
            raise OutOfRangeError(
                _(
                    "The rods stand in the column. They must be beyond its depth, or between the "
                    "flanges of an I-shape."
                )
            )
        arm = step("x", rods.offset - _bend_line(column), LENGTH, _ARM, clause)
        spread = seat.width
        is_wide = rods.gauge is not None and exceeds(rods.gauge, column.width)
        if uplift or is_wide:
            spread = step("b_e", _spread(seat, rods, arm), LENGTH, _SPREAD, clause)
        moment = tension * arm / spread
        if is_wide and rods.gauge and rods.number > 2:
            moment = greatest(moment, _across(column, seat, rods, rods.gauge, tension))
    return step("m_t", moment, FORCE, _("Moment on a unit width, from the rods"), clause)


def is_between_flanges(column: IShape, offset: float) -> bool:
    return exceeds(column.d / 2 - column.tf, offset)


def along_web(column: IShape, offset: float, gauge: float) -> tuple[float, float]:
    """From a rod between the flanges to the web, and the length of web that takes its pull."""
    positive(_("The distance from the rods to the web"), (gauge - column.tw) / 2, LENGTH)
    arm = step("x", (gauge - column.tw) / 2, LENGTH, _ARM)
    spread = least(arm, offset) + least(arm, column.d / 2 - offset)
    return arm, step("b_e", spread, LENGTH, _SPREAD)


def _bend_line(column: IShape | Tube) -> float:
    if isinstance(column, IShape):
        return (column.d - column.tf) / 2
    return _stiff_shares(column)[0] * column.depth / 2


def _stiff_shares(column: IShape | Tube) -> tuple[float, float]:
    """Of the column's depth and of its width: the plate bends where they end."""
    along = 0.8 if isinstance(column, RoundTube) else 0.95
    return along, 0.8 if isinstance(column, IShape) else along


def _across(
    column: IShape | Tube, seat: Seat, rods: RodLines, gauge: float, tension: float
) -> float:
    """Rods that stand beyond the column's side also bend the plate about a line along that side."""
    arm = (gauge - _stiff_shares(column)[1] * column.width) / 2
    arm = step("y", arm, LENGTH, _("From the outer rod to the column's side"))
    spread = least(arm, rods.offset) + least(arm, seat.length / 2 - rods.offset)
    spread = step("l_e", spread, LENGTH, _("Length of plate that bends beside the column"))
    pitch, arms = gauge / (rods.number / 2 - 1), arm
    if exceeds(arm, pitch):
        what = _("Sum of the arms of the rods beyond that side, at most")
        arms = step("Σy", (arm + pitch / 2) ** 2 / (2 * pitch), LENGTH, what)
    return 2 * tension / rods.number * arms / spread


def _spread(seat: Seat, rods: RodLines, arm: float) -> float:
    if rods.gauge is None or rods.number == 2:
        return least(rods.number * arm, seat.width)
    between = least(rods.gauge, (rods.number - 2) * arm)
    return between + least(2 * arm, seat.width - rods.gauge)


def _between_flanges(column: IShape, seat: Seat, pressure: float) -> float:
    clause, d, bf = seat.rules.cantilever_clause, column.d, column.bf
    x = least(4 * d * bf / (d + bf) ** 2 * pressure / seat.limit, 1)
    x = step("X", x, NUMBER, _("Share of the concrete's strength in use, for the shape"), clause)
    factor = least(2 * sqrt(x) / (1 + sqrt(1 - x)), 1)
    factor = step("λ", factor, NUMBER, _("Factor for a lightly loaded plate"), clause)
    return step("l_i", factor * sqrt(d * bf) / 4, LENGTH, _INSIDE, clause)


def _within_walls(column: Tube) -> float:
    """The yield lines of a plate that rests on the walls. A circle has those of its square."""
    short, long = sorted((column.width - 2 * column.t, column.depth - 2 * column.t))
    aspect = step("α", short / long, NUMBER, _("Short over long side, within the tube"))
    return step("l_i", short * (sqrt(3 + aspect**2) - aspect) / 12**0.5, LENGTH, _INSIDE)
