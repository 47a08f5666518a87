"""A moment carried by two plates that are bolted to the flanges of a beam."""

from functools import partial
from typing import Annotated

from xl_steel.checks.bolts.strength import Surface
from xl_steel.checks.connections.fittings import (
    BeamEnd,
    Bolting,
    BoltsInRow,
    PlateSteel,
    PlateThickness,
    check_spacing,
    fitting_steel,
)
from xl_steel.checks.connections.moment_connections import (
    BeamMoment,
    BoltedBeam,
    FlangeArm,
    net_moment,
)
from xl_steel.checks.inputs import (
    Edge,
    Gauge,
    Pitch,
    Width,
    distance,
    force,
    out_of_scale_with_bolt,
)
from xl_steel.checks.plates.block_shear import block_shear_bolted
from xl_steel.checks.plates.net_sections import whitmore_width
from xl_steel.checks.plates.strength import compression_strength, tension_strengths
from xl_steel.codes import Code
from xl_steel.codes.base.beams import BeamRules
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.core.catalogue import formula
from xl_steel.core.errors import OutOfRangeError
from xl_steel.core.guards import at_least, exceeds
from xl_steel.core.i18n import Message, _
from xl_steel.core.terms import greatest, least
from xl_steel.core.units import LENGTH, MOMENT, Amount
from xl_steel.core.working import LimitState, limit_state, nested, not_checked, note, quietly, step
from xl_steel.parts.bolts import BoltGrade, BoltSize
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.sections import IShape
from xl_steel.parts.steels import Steel, SteelGrade

BOLTS = LimitState("bolts", "M_j", _("Bolts in the flange: shear, bearing and tear-out"), MOMENT)
YIELD = LimitState("yield", "M_y", _("Yielding of the plate in tension"), MOMENT)
RUPTURE = LimitState("rupture", "M_u", _("Rupture of the plate in tension"), MOMENT)
BLOCK = LimitState("block shear", "M_bs", _("Block shear of the plate"), MOMENT)
COMPRESSION = LimitState("compression", "M_c", _("Compression of the plate"), MOMENT)
FLANGE_BLOCK = LimitState("flange block shear", "M_bf", _("Block shear of the flange"), MOMENT)
NET_FLEXURE = LimitState("net flexure", "M_n", _("Bending of the member at its holes"), MOMENT)

_CLAMPED = 0.65
"""The effective length factor of a plate between its weld and its bolts."""


@formula(MOMENT)
def flange_plate(
    section: BoltedBeam,
    steel: SteelGrade,
    d: BoltSize,
    grade: BoltGrade,
    bolts: BoltsInRow,
    pitch: Pitch,
    gauge: Gauge,
    width: Width,
    t: PlateThickness,
    edge: Edge,
    a: Annotated[
        float,
        distance(
            "a",
            _("From the weld to the first bolts"),
            suspect=out_of_scale_with_bolt(40),
            label=_("Free length of the plate, before its first bolts"),
        ),
    ],
    plate_steel: PlateSteel | None = None,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
    end: BeamEnd | None = None,
    surface: Surface | None = None,
) -> float:
    """Moment that two bolted flange plates carry: the least of the bolts, tension, block shear and
    compression of the plates, and block shear and bending of the beam at its holes.

    Each flange has two lines of `bolts`. They and the flanges work on the beam's depth, and the
    plates on that depth and one thickness, with no more than their Whitmore width. In a splice, `a`
    is the distance between the two rows of bolts beside the joint. Slip counts as in `BOLT_JOINT`.
    For an axial force, see `CONNECTION_MOMENT`.

    Example: =FLANGE_PLATE("W18x50", "A992", "7/8 in", "A325", 4, 3, 4, 7, 0.75, 1.5, 2, "A572-50",
    "AISC360-22 LRFD", "US") gives 285.6 kip·ft.
    """
    rules = code.rules(ConnectionRules)
    plate, end = fitting_steel(plate_steel, rules), end or edge
    bolting = Bolting(d, grade, bolts, pitch, hole, code, surface, 2, gauge)
    if exceeds(end, a):
        raise OutOfRangeError(
            _("end is more than a, which puts the beam's end inside its support.")
        )
    check_gauge(gauge, d, section, code)
    side = beside_bolts("L_s", _("From the bolts to the side of the plate"), width, gauge, d)
    toe = beside_bolts("L_f", _("From the bolts to the toe of the flange"), section.bf, gauge, d)
    bolting.check_layout(edge, end)
    plies = [bolting.ply(t, plate, edge, "1"), bolting.ply(section.tf, steel, end, "2")]
    joint = bolting.joint(BOLTS.description, plies)
    states = [limit_state(BOLTS, joint * section.d, bolting.clause)]
    arm = step("h_p", section.d + t, LENGTH, _("Arm between the plates"), rules.flange_plates)
    states += _plate_strengths(bolting, width, t, plate, edge, side, a, arm)
    states += _beam_strengths(bolting, section, steel, end, toe)
    not_checked(_("The plates' welds, or their other ends"), see="FILLET_WELD WEB_SPLICE")
    not_checked(_("The connection of the web"), see="SINGLE_PLATE WEB_SPLICE PLATE_SHEAR")
    not_checked(
        _("The column, under the flange forces"), see="FLANGE_BENDING STIFFENER_AREA WEB_SPLICE"
    )
    return least(*states)


@formula(MOMENT)
def connection_moment(
    moment: BeamMoment,
    arm: FlangeArm,
    axial: Annotated[float, force("P", _("Axial force in the member"))],
    *,
    code: Code,
) -> float:
    """Size of the moment that alone would load a flange as a moment and an axial force do together.

    Compare it with `FLANGE_PLATE`, on the arm between the plates, or with the moment strength of an
    end plate, on the beam's depth less one flange. A compression counts as a tension does.

    Example: =CONNECTION_MOMENT(180, 40, 100) gives 200 kN·m.
    """
    return step("M_e", abs(moment) + abs(axial) * arm / 2, MOMENT, _("Equivalent moment"))


def check_gauge(gauge: float, d: float, section: IShape, code: Code) -> None:
    """Two lines of bolts must leave room for their nuts beside the web."""
    check_spacing(_("The gauge"), gauge, d, STANDARD, code)
    if exceeds(section.tw + 2 * d, gauge):
        raise OutOfRangeError(
            _(
                "A gauge of {gauge} leaves no room for the nuts beside a web of {tw}.",
                gauge=Amount(gauge, LENGTH),
                tw=Amount(section.tw, LENGTH),
            )
        )


def beside_bolts(symbol: str, description: Message, width: float, gauge: float, d: float) -> float:
    """What a part of this width has outside each of its two lines of bolts."""
    side = step(symbol, (width - gauge) / 2, LENGTH, description)
    at_least(description, side, d, LENGTH)
    return side


def _plate_strengths(
    bolting: Bolting,
    width: float,
    t: float,
    steel: Steel,
    edge: float,
    side: float,
    a: float,
    arm: float,
) -> list[float]:
    d, _grade, bolts, pitch, hole, code, _surface, lines, gauge = bolting
    if bolts > 1:
        spread = partial(whitmore_width, (bolts - 1) * pitch, gauge or 0, code=code)
        width = spread() if exceeds(width, quietly(spread)) else width
    with nested(_("The plate in tension")):
        yielding, rupture = tension_strengths(width, t, steel, d, lines, 1, hole, code)
        layout = bolts, pitch, edge, side, lines, gauge
        block = block_shear_bolted(d, t, steel, *layout, code=code, hole=hole)
    with nested(COMPRESSION.description):
        free = step("kL", _CLAMPED * greatest(a, pitch), LENGTH, _("Buckling length"))
        compression = compression_strength(width, t, steel, free, code)
    rules = code.rules(PlateRules)
    stocky = rules.stocky_compression
    note(_("The plates' strengths, as moments"))
    return [
        limit_state(YIELD, yielding * arm, rules.tension_yield.clause),
        limit_state(RUPTURE, rupture * arm, rules.tension_rupture.clause),
        limit_state(BLOCK, block * arm, rules.block_shear.clause),
        limit_state(COMPRESSION, compression * arm, stocky.clause if stocky else None),
    ]


def _beam_strengths(
    bolting: Bolting, section: IShape, steel: Steel, end: float, toe: float
) -> list[float]:
    """The web holds the middle of the flange, so only the two strips beside it can tear out."""
    code = bolting.code
    with nested(FLANGE_BLOCK.description):
        strip = bolting._replace(lines=1).block(section.tf, steel, end, toe)
    clause = code.rules(PlateRules).block_shear.clause
    block = limit_state(FLANGE_BLOCK, 2 * strip * section.d, clause)
    with nested(NET_FLEXURE.description):
        moment = net_moment(section, steel, bolting.d, 2, code=code, hole=bolting.hole)
    return [block, limit_state(NET_FLEXURE, moment, code.rules(BeamRules).flange_rupture.clause)]
