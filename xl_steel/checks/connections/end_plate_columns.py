"""The column to whose flange a moment end plate is bolted."""

from typing import Annotated

from xl_steel.checks.connections.moment_end_plates import (
    NO_PRYING,
    YIELD_LINES,
    EndPlateThickness,
    Inner,
    Outer,
    inner_arm,
    outer_arm,
    reach_of_yield_lines,
    row_pattern,
)
from xl_steel.checks.inputs import Gauge, distance
from xl_steel.codes import Code
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.base.webs import NEAR_END, Loaded, WebRules
from xl_steel.core.catalogue import formula
from xl_steel.core.errors import OutOfRangeError
from xl_steel.core.guards import at_least, exceeds, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import greatest, least
from xl_steel.core.units import FORCE, LENGTH, Amount
from xl_steel.core.working import LimitState, limit_state, nested, not_checked, note, step
from xl_steel.parts.sections import IShape, SectionName
from xl_steel.parts.steels import SteelGrade

FLANGE = LimitState("flange", "R_f", _("Yield lines in the column's flange"))
THICK = LimitState("thick", "R_th", _("The column's flange, with no prying"))
WEB_YIELD = LimitState("yield", "R_wy", _("Local yielding of the web"))

_ROOM = _("Length of column that the yield lines need beyond the beam's flange")
_UNAIDED = _("The column with no stiffeners")
_TO_STIFFENER = _("From the bolts to the stiffener")


@formula(FORCE)
def end_plate_column(
    column: Annotated[IShape, SectionName(_("The column, an I-shape"), IShape, "c")],
    steel: SteelGrade,
    beam: Annotated[IShape, SectionName(_("The beam, an I-shape"), IShape, "b")],
    t: EndPlateThickness,
    gauge: Gauge,
    inner: Inner,
    outer: Outer | None = None,
    stiffener_t: Annotated[
        float, distance("t_s", _("Thickness of the column's stiffeners, or 0"), 0, 100)
    ] = 0,
    from_end: Annotated[
        float, distance("x", _("From the centre of the beam's flange to the column's end"), 0, 1e5)
    ] = 0,
    *,
    code: Code,
    leg: Annotated[float, distance("w", _("Leg of the fillets on the beam's flange"), 0, 50)] = 0,
) -> float:
    """Force from the flange of a beam that a column takes through a moment end plate: the least of
    its flange at the bolts, and yielding, crippling and buckling of its web.

    With no `outer` there is one row of bolts inside the flange, which is on the safe side for two.
    The flange must not pry, so `thick` is always below `flange`. Stiffeners lie opposite the beam's
    flange and count in `Y` alone: with them, read `thick`, and size them for what the step
    `unstiffened` leaves of the force.

    With no `from_end` the web is taken as at the column's end, and the flange as running on. A
    `from_end` below the step `room` cuts the yield lines short, and is `#NUM!`.

    Example: =END_PLATE_COLUMN("W14x109", "A992", "W21x55", 1.25, 5.5, 2, 2, , 100,
    "AISC360-22 LRFD", "US", "5/16 in") gives 253.8 kip.
    """
    rules = code.rules(ConnectionRules)
    if not exceeds(gauge, column.tw) or not exceeds(column.bf, gauge):
        text = _(
            "A gauge of {gauge} puts the bolts off the column's flange, which is {bf} wide.",
            gauge=Amount(gauge, LENGTH),
            bf=Amount(column.bf, LENGTH),
        )
        raise OutOfRangeError(text)
    clause = rules.column_flange.clause
    pattern, room = _yield_lines(column, beam, gauge, inner, outer, stiffener_t)
    y = step("Y", pattern, LENGTH, YIELD_LINES, clause, name="Y")
    room = step("x_min", greatest(room, beam.tf / 2), LENGTH, _ROOM, clause, name="room")
    if from_end:
        at_least(_("The distance to the column's end"), from_end, room, LENGTH, clause)
    else:
        not_checked(_("The column's flange near its end, since from_end is not given"))
    nominal = steel.fy * column.tf**2 / (beam.d - beam.tf)
    flange = code.strength(FLANGE, rules.column_flange, nominal * y)
    thick = limit_state(THICK, flange / NO_PRYING, clause)
    web = _web_strengths(Loaded(column, steel.fy, from_end, True), beam.tf + 2 * leg, t, rules)
    not_checked(_("Shear of the panel zone"), see="PANEL_ZONE PANEL_ZONE_THICKNESS")
    if stiffener_t:
        not_checked(_("The column's stiffeners"), see="STIFFENER_THICKNESS")
        with nested(_UNAIDED):
            bare, room = _yield_lines(column, beam, gauge, inner, outer, 0)
        # A flange whose own yield lines would run off the column leaves it all to the stiffeners.
        fits = not (from_end and exceeds(room, from_end))
        alone = least(code.available(rules.column_flange, nominal * bare), *web) if fits else 0
        step("R_0", alone, FORCE, _UNAIDED, clause, name="unstiffened")
    return least(flange, thick, *web)


def _yield_lines(
    column: IShape, beam: IShape, gauge: float, inner: float, outer: float | None, stiffener: float
) -> tuple[float, float]:
    """Y, and how far its lines run past the centre of the beam's flange."""
    b, s = column.bf, reach_of_yield_lines(column.bf, gauge)
    h1 = inner_arm(beam, inner)

    def beside_stiffener(arm: float, to_flange: float, symbol: str) -> float:
        clear = step(symbol, to_flange + (beam.tf - stiffener) / 2, LENGTH, _TO_STIFFENER)
        positive(_TO_STIFFENER, clear, LENGTH)
        return row_pattern(arm, b, gauge, least(clear, s), s)

    if outer is None:
        if stiffener:
            return beside_stiffener(h1, inner, "p_si"), stiffener / 2
        return row_pattern(h1, b, gauge, s, s), s - inner - beam.tf / 2
    h0, room = outer_arm(beam, outer), beam.tf / 2 + outer + s
    if stiffener:
        return beside_stiffener(h1, inner, "p_si") + beside_stiffener(h0, outer, "p_so"), room
    c = step("c", outer + beam.tf + inner, LENGTH, _("Spacing of the two rows of bolts"))
    across = h1 * (s + 0.75 * c) + h0 * (s + 0.25 * c) + c**2 / 2
    return b * (h1 + h0) / (2 * s) + 2 * across / gauge + gauge / 2, room


def _web_strengths(column: Loaded, bearing: float, t: float, rules: ConnectionRules) -> list[float]:
    """The force spreads through the end plate, and then at 3 to 1 through the column's flange."""
    code, section = rules.code, column.section
    webs = code.rules(WebRules)
    bearing = step("l_b", bearing, LENGTH, _("Length of bearing"))
    spread = 6 * section.k + 2 * t
    if not exceeds(column.from_end, section.d):
        note(NEAR_END, rules.column_flange.clause)
        spread = 0.5 * spread
    resistance = webs.yielding._replace(clause=rules.column_flange.clause)
    return [
        code.strength(WEB_YIELD, resistance, (spread + bearing) * column.fy * section.tw),
        webs.crippling_strength(column, bearing),
        webs.buckling_strength(column),
    ]
