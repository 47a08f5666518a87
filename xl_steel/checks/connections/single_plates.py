"""One plate, welded to a support and bolted to the web of a beam."""

from typing import Annotated, Literal

from xl_steel.checks.bolts.groups import ultimate_arm
from xl_steel.checks.bolts.layouts import Group
from xl_steel.checks.bolts.strength import Surface
from xl_steel.checks.connections.copes import BRACED_CB
from xl_steel.checks.connections.eccentric_bolts import (
    ECCENTRICITY,
    Analysis,
    WebLines,
    coefficient,
    eccentric_strength,
    layout,
)
from xl_steel.checks.connections.fittings import (
    BOLTS,
    BeamEnd,
    Bolting,
    BoltsInRow,
    FramedBeam,
    PlateSteel,
    PlateThickness,
    Reach,
    Side,
    Top,
    Web,
    fitting_length,
    fitting_steel,
    fitting_strengths,
    web_strengths,
)
from xl_steel.checks.connections.stand_in import StandIn, connection_rules
from xl_steel.checks.inputs import Edge, Gauge, Pitch
from xl_steel.checks.plates.cantilevers import cantilever_strengths
from xl_steel.codes import Code
from xl_steel.codes.base.bolts import BoltRules
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.base.holes import HoleRules
from xl_steel.codes.base.welds import WeldRules
from xl_steel.core.arguments import Choice
from xl_steel.core.catalogue import formula
from xl_steel.core.errors import OutOfRangeError
from xl_steel.core.guards import at_least, at_most, exceeds
from xl_steel.core.i18n import _
from xl_steel.core.terms import greatest, least
from xl_steel.core.units import FORCE, INCH, KSI, LENGTH, MOMENT, NUMBER, STRESS
from xl_steel.core.working import caution, constant, limit_state, nested, not_checked, quietly, step
from xl_steel.parts.bolts import BoltGrade, BoltSize, body_area
from xl_steel.parts.electrodes import Electrode
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.sections import TwoFlanged
from xl_steel.parts.steels import Steel, SteelGrade

_E70 = 70 * KSI
_MOST_BOLTS, _FEW_BOLTS = 12, 5
_LIMITS = {
    "a": _("Greatest distance from the weld to the bolts"),
    "t": _("Greatest thickness of the thinner of plate and web"),
    "side": _("Least horizontal edge distance"),
    "length": _("Least length of the plate or angles"),
}

LimitName = Annotated[
    Literal["a", "t", "side", "length"],
    Choice(_("a or t for the greatest, side or length for the least"), *_LIMITS),
]


@formula(FORCE)
def single_plate(
    section: FramedBeam,
    steel: SteelGrade,
    d: BoltSize,
    grade: BoltGrade,
    bolts: BoltsInRow,
    pitch: Pitch,
    t: PlateThickness,
    edge: Edge,
    side: Side,
    a: Reach,
    plate_steel: PlateSteel | None = None,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
    top: Top | None = None,
    end: BeamEnd | None = None,
    electrode: Electrode = _E70,
    method: Analysis = "auto",
    stand_in: StandIn = False,
) -> float:
    """Reaction that a conventional single plate (shear tab) carries: the least of its bolts, shear
    and block shear of the plate, and block shear of a coped web.

    It is for one line of 2 to 12 high-strength bolts, in standard holes or short slots across the
    force, within `SINGLE_PLATE_LIMIT`. Beyond those limits use `SINGLE_PLATE_EXTENDED`. The step
    `leg` is the size of the two fillets that lets the plate yield first: 5/8 of its thickness, and
    more where the electrode, or the code's factor on it, is weak beside the plate's steel.

    Example: =SINGLE_PLATE("W16x50", "A992", "3/4 in", "A325", 4, 3, 0.25, 1.25, 1.5, 3, "A572-50",
    "AISC360-22 LRFD", "US") gives 58.5 kip.
    """
    rules = connection_rules(code, stand_in)
    plate = fitting_steel(plate_steel, rules)
    bolting, web = Bolting(d, grade, bolts, pitch, hole, code), Web(section, steel, top, end)
    length = fitting_length(bolting, edge, web)
    _check_beam_end(web, side, a)
    try:
        _check_conventional(bolting, web, t, side, a, length, rules)
    except OutOfRangeError as error:
        text = _("{reason} Use SINGLE_PLATE_EXTENDED.", reason=error.message)
        raise OutOfRangeError(text) from None
    bolting.check_layout(edge, top)
    plies = [bolting.ply(t, plate, edge, "1"), bolting.ply(section.tw, steel, top, "2")]
    joint = bolting.joint(BOLTS.description, plies)
    joint = step("R_c", joint, FORCE, _("The bolts, if concentric"), name="concentric")
    arm = a if bolts > _FEW_BOLTS and not _is_slotted(hole) else a / 2
    e = step("e", arm, LENGTH, ECCENTRICITY, rules.simple, name="eccentricity")
    states = [
        limit_state(BOLTS, coefficient(bolting, e, method, rules) / bolts * joint, rules.simple),
        *fitting_strengths(bolting, length, t, plate, edge, side),
        *web_strengths(bolting, web, side),
    ]
    _size_the_welds(t, plate, electrode, code, rules)
    return least(*states)


@formula(LENGTH)
def single_plate_limit(
    section: FramedBeam,
    d: BoltSize,
    bolts: BoltsInRow,
    name: LimitName,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
    stand_in: StandIn = False,
) -> float:
    """A limit of the conventional single plate, within which it turns with the beam's end.

    `t` is met by the plate or by the web, and `side` by both. Up to five bolts in short slots have
    no limit on `t`, which is then `#NUM!`.

    Example: =SINGLE_PLATE_LIMIT("W16x50", "3/4 in", 4, "t", "AISC360-22 LRFD", "US") gives 0.4375
    in.
    """
    limits = _limits(section, d, bolts, hole)
    if name not in limits:
        raise OutOfRangeError(_("Up to five bolts in short slots have no limit on the thickness."))
    clause = connection_rules(code, stand_in).simple
    return step("L", limits[name], LENGTH, _LIMITS[name], clause)


@formula(FORCE)
def single_plate_extended(
    section: FramedBeam,
    steel: SteelGrade,
    d: BoltSize,
    grade: BoltGrade,
    bolts: BoltsInRow,
    pitch: Pitch,
    t: PlateThickness,
    edge: Edge,
    side: Side,
    a: Reach,
    lines: WebLines = 1,
    plate_steel: PlateSteel | None = None,
    *,
    code: Code,
    gauge: Gauge | None = None,
    hole: BoltHole = STANDARD,
    top: Top | None = None,
    end: BeamEnd | None = None,
    electrode: Electrode = _E70,
    method: Analysis = "auto",
    surface: Surface | None = None,
) -> float:
    """Reaction that an extended single plate carries: the least of its bolts, shear, block shear,
    bending and buckling of the plate, and block shear of a coped web.

    The bolts take the whole moment from the support to their centre, on the strength of the weakest
    one; any hole but a standard one must also resist slip. The plate must yield in bending before
    they shear: one thicker than the step `tmax` is `#NUM!`. The step `leg` is as in `SINGLE_PLATE`.

    Example: =SINGLE_PLATE_EXTENDED("W16x36", "A992", "3/4 in", "A325", 4, 3, 0.5, 1.5, 1.25, 9, 2,
    "A572-50", "AISC360-22 LRFD", "US", 3) gives 41.5 kip.
    """
    rules = code.rules(ConnectionRules)
    plate = fitting_steel(plate_steel, rules)
    bolting = Bolting(d, grade, bolts, pitch, hole, code, surface, lines, gauge)
    web = Web(section, steel, top, end or (None if top is None else side))
    length = fitting_length(bolting, edge, web)
    _check_beam_end(web, side, a)
    bolting.check_layout(edge, side, top, end)
    states = [
        eccentric_strength(bolting, web, (t, plate, least(edge, side)), 1, a, method, rules),
        *fitting_strengths(bolting, length, t, plate, edge, side),
        *cantilever_strengths(length, t, plate, a, d, bolts, pitch, hole, BRACED_CB, code),
        *web_strengths(bolting, web, side),
    ]
    thickest = _thickest(bolting, length, plate, rules)
    at_most(_("The plate's thickness"), t, thickest, LENGTH, rules.simple)
    _size_the_welds(t, plate, electrode, code, rules)
    not_checked(_("Restraint of the beam's end against twisting"), rules.simple)
    return least(*states)


def _is_slotted(hole: BoltHole) -> bool:
    return hole.type == "short-across"


def _limits(section: TwoFlanged, d: float, bolts: float, hole: BoltHole) -> dict[str, float]:
    limits = {"a": constant(3.5 * INCH, LENGTH), "side": 2 * d, "length": section.d / 2 - section.k}
    many, sixteenth = bolts > _FEW_BOLTS, constant(INCH / 16, LENGTH)
    if many or not _is_slotted(hole):
        limits["t"] = d / 2 - sixteenth if many and not _is_slotted(hole) else d / 2 + sixteenth
    return limits


def _check_conventional(
    bolting: Bolting,
    web: Web,
    t: float,
    side: float,
    a: float,
    length: float,
    rules: ConnectionRules,
) -> None:
    d, hole, clause = bolting.d, bolting.hole, rules.simple
    if bolting.grade.family == "A307":
        text = _("The method is for high-strength bolts ({clause}).", clause=rules.simple_recalled)
        caution(text, rules.simple_recalled)
    kind = quietly(lambda: bolting.code.rules(HoleRules).loaded_opening(d, hole)).type
    if kind not in ("standard", "short-across"):
        raise OutOfRangeError(
            _("The method is for standard holes or short slots across the force.")
        )
    at_most(_("Number of bolts"), bolting.bolts, _MOST_BOLTS, NUMBER, clause)
    limits = _limits(web.section, d, bolting.bolts, hole)
    at_most(_("The distance from the weld to the bolts"), a, limits["a"], LENGTH, clause)
    for edge in (side, web.end or side):
        at_least(_("The horizontal edge distance"), edge, limits["side"], LENGTH, clause)
    at_least(_("The plate's length"), length, limits["length"], LENGTH, clause)
    if "t" in limits:
        thinner = least(t, web.section.tw)
        at_most(_("The thinner of plate and web"), thinner, limits["t"], LENGTH, clause)


def _check_beam_end(web: Web, side: float, a: float) -> None:
    end = web.end or (None if web.top is None else side)
    if end is not None and exceeds(end, a):
        raise OutOfRangeError(
            _("end is more than a, which puts the beam's end inside its support.")
        )


def _thickest(bolting: Bolting, length: float, plate: Steel, rules: ConnectionRules) -> float:
    """The plate that just yields under the moment at which the bolts would shear."""
    code, clause = bolting.code, rules.simple
    with nested(_("Greatest thickness of the plate")):
        arm = ultimate_arm(Group.of(layout(bolting)))
        stress = code.rules(BoltRules).shear_stress(bolting.d, bolting.grade)
        moment = stress / 0.9 * body_area(bolting.d) * arm
    moment = step("M_max", moment, MOMENT, _("Moment at which the bolts shear"), clause)
    t = 6 * moment / (plate.fy * length**2)
    return step("t_max", t, LENGTH, _("Greatest thickness of the plate"), clause, name="tmax")


def _size_the_welds(
    t: float, plate: Steel, electrode: float, code: Code, rules: ConnectionRules
) -> None:
    """The Manual's 5/8 is for a plate of 50 ksi, E70 and φ = 0.75. Keep its margin for others."""
    phi = code.rules(WeldRules).fillet.phi or 0.75
    ratio = plate.fy / constant(50 * KSI, STRESS) * constant(_E70, STRESS) / electrode
    ratio = ratio if phi == 0.75 else ratio * 0.75 / phi
    ratio = step("k_w", greatest(ratio, 1), NUMBER, _("Increase for a weak weld or a strong plate"))
    description = _("Leg of the two fillets that develop the plate")
    step("w", 5 * t / 8 * ratio, LENGTH, description, rules.simple, name="leg")
    not_checked(_("The fillets, and the support's base metal at them"), see="SINGLE_PLATE_WELD")
    not_checked(_("Bending of the support"))
