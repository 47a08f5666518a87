"""Beam ends that are bolted to their support by two lines of bolts: angles, or an end plate."""

from typing import Annotated

from xl_steel.checks.bolts.strength import Surface
from xl_steel.checks.connections.fittings import (
    BOLTS,
    BeamEnd,
    Bolting,
    BoltsInRow,
    PlateSteel,
    PlateThickness,
    Side,
    SupportSteel,
    SupportThickness,
    Top,
    Web,
    fitting_length,
    fitting_steel,
    fitting_strengths,
    in_both,
    web_strengths,
)
from xl_steel.checks.connections.moment_connections import BoltedBeam
from xl_steel.checks.inputs import Edge, Pitch, thickness
from xl_steel.checks.plates.strength import shear_rupture, shear_yield
from xl_steel.checks.welds.fillets import Leg, fillet_weld
from xl_steel.codes import Code
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.codes.base.welds import WeldRules
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import at_most, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import least
from xl_steel.core.units import FORCE, LENGTH
from xl_steel.core.working import LimitState, limit_state, nested, not_checked, step
from xl_steel.parts.bolts import BoltGrade, BoltSize
from xl_steel.parts.electrodes import Electrode
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.steels import Steel, SteelGrade, SteelName

SUPPORT = LimitState("support", "R_s", _("Bolts in the support: shear, bearing and tear-out"))
WELD = LimitState("weld", "R_fw", _("Fillets on the web"))
WEB = LimitState("web", "R_wu", _("Shear rupture of the web at the fillets"))
WEB_YIELD = LimitState("web yield", "R_wy", _("Shear yielding of the web at the fillets"))

# What lets the beam's end turn: 5/8 and 3/8 in, rounded up to the metric sizes.
_THICKEST_ANGLE, _THICKEST_PLATE = 16.0, 10.0

AngleSteel = Annotated[
    Steel, SteelName(_("Steel of the angles: A36, or F-24 under CIRSOC, if left out"), "a")
]


@formula(FORCE)
def double_angle(
    section: BoltedBeam,
    steel: SteelGrade,
    d: BoltSize,
    grade: BoltGrade,
    bolts: BoltsInRow,
    pitch: Pitch,
    t: Annotated[float, thickness("t", _("Thickness of one angle"))],
    edge: Edge,
    side: Side,
    support_t: SupportThickness,
    angle_steel: AngleSteel | None = None,
    top: Top | None = None,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
    support_steel: SupportSteel | None = None,
    end: BeamEnd | None = None,
    surface: Surface | None = None,
) -> float:
    """Reaction that two all-bolted angles carry: the least of the bolts in the web and in the
    support, shear and block shear of the angles, and block shear of a coped web.

    Each leg has one line of `bolts`, and `side` is the lesser of their distances to the toes. The
    eccentricity is neglected, and the support runs on below the bolts. An angle thicker than 5/8 in
    is `#NUM!`. Slip counts as in `BOLT_JOINT`. Where a second beam shares the support's bolts, give
    this beam's share of its thickness.

    Example: =DOUBLE_ANGLE("W18x50", "A992", "3/4 in", "A325", 3, 3, 0.25, 1.25, 1.375, 0.4,
    "A572-50", 1.25, "AISC360-22 LRFD", "US") gives 68.8 kip.
    """
    rules = code.rules(ConnectionRules)
    angles = fitting_steel(angle_steel, rules)
    at_most(_("The angle's thickness"), t, _THICKEST_ANGLE, LENGTH, rules.simple_recalled)
    bolting = Bolting(d, grade, bolts, pitch, hole, code, surface)
    web = Web(section, steel, top, end)
    length, both = fitting_length(bolting, edge, web), in_both(t)
    bolting.check_layout(edge, side, top, end)
    plies = [bolting.ply(both, angles, edge, "1"), bolting.ply(section.tw, steel, top, "2")]
    return least(
        limit_state(BOLTS, bolting.joint(BOLTS.description, plies, 2), bolting.clause),
        _on_support(bolting, t, angles, edge, support_t, support_steel or steel),
        *fitting_strengths(bolting, length, both, angles, edge, side),
        *web_strengths(bolting, web, side),
    )


@formula(FORCE)
def shear_end_plate(
    section: BoltedBeam,
    steel: SteelGrade,
    d: BoltSize,
    grade: BoltGrade,
    bolts: BoltsInRow,
    pitch: Pitch,
    t: PlateThickness,
    edge: Edge,
    side: Side,
    support_t: SupportThickness,
    leg: Leg,
    electrode: Electrode,
    *,
    code: Code,
    plate_steel: PlateSteel | None = None,
    hole: BoltHole = STANDARD,
    support_steel: SupportSteel | None = None,
    surface: Surface | None = None,
) -> float:
    """Reaction that a shear end plate carries: the least of its two lines of bolts, shear and block
    shear of the plate, its two fillets, and the web between them.

    The plate is welded to the web alone, and each fillet stops one leg short of its ends. The
    support runs on below the bolts. A plate thicker than 3/8 in is `#NUM!`. Slip counts as in
    `BOLT_JOINT`.

    Example: =SHEAR_END_PLATE("W18x50", "A992", "3/4 in", "A325", 3, 3, 0.25, 1.25, 1.25, 0.4,
    "3/16 in", "E70", "AISC360-22 LRFD", "US", "A572-50") gives 67.9 kip.
    """
    rules = code.rules(ConnectionRules)
    plate = fitting_steel(plate_steel, rules)
    at_most(_("The plate's thickness"), t, _THICKEST_PLATE, LENGTH, rules.simple_recalled)
    bolting, web = Bolting(d, grade, bolts, pitch, hole, code, surface), Web(section, steel)
    length = fitting_length(bolting, edge, web)
    bolting.check_layout(edge, side)
    both_sides = step("Σt", 2 * t, LENGTH, _("The plate's thickness, for each side of the web"))
    welded = step("L_w", length - 2 * leg, LENGTH, _("Length of the fillets"), rules.simple)
    positive(_("Length of the fillets"), welded, LENGTH)
    not_checked(_("The least leg of the fillets"), see="FILLET_MIN_LEG")
    not_checked(_("Bending and shear at any cope"), see="COPED_BEAM")
    return least(
        _on_support(bolting, t, plate, edge, support_t, support_steel or steel),
        *fitting_strengths(bolting, length, both_sides, plate, edge, side),
        *welded_web_strengths(web, length, welded, leg, electrode, code),
        *web_strengths(bolting, web, side),
    )


def welded_web_strengths(
    web: Web, length: float, welded: float, leg: float, electrode: float, code: Code
) -> list[float]:
    """Two fillets of length `welded` that take a web's shear, and so much `length` of that web."""
    plates, tw = code.rules(PlateRules), web.section.tw
    with nested(WELD.description):
        fillets = fillet_weld(leg, welded, electrode, 2, code=code, end_loaded=False)
        rupture = shear_rupture(welded * tw, web.steel, code=code)
        yielding = shear_yield(length * tw, web.steel, code=code)
    return [
        limit_state(WELD, fillets, code.rules(WeldRules).fillet.clause),
        limit_state(WEB, rupture, plates.shear_rupture.clause),
        limit_state(WEB_YIELD, yielding, plates.shear_yield.clause),
    ]


def _on_support(
    bolting: Bolting, t: float, steel: Steel, edge: float, support_t: float, support: Steel
) -> float:
    not_checked(_("The support as a member"))
    not_checked(_("Bearing on the support of any beam on its far face"), see="BOLT_BEARING")
    plies = [bolting.ply(t, steel, edge, "1"), bolting.ply(support_t, support, None, "2")]
    joint = bolting._replace(lines=2).joint(SUPPORT.description, plies)
    return limit_state(SUPPORT, joint, bolting.clause)
