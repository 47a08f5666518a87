"""Plates in bending."""

from typing import Annotated, Literal

from xl_steel.checks.inputs import Holes, MomentGradient, Thickness, Width, distance
from xl_steel.checks.plates.strength import UnbracedLength, holes_in_plate, remark_on_short
from xl_steel.codes import Code
from xl_steel.codes.base.holes import HoleRules, Opening
from xl_steel.codes.base.members import SLENDERNESS, MemberRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.core.arguments import Choice
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import at_least, exceeds, needed, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import least, plain
from xl_steel.core.units import LENGTH, MODULUS, MOMENT, NUMBER
from xl_steel.core.working import LimitState, step
from xl_steel.parts.bolts import BoltSize
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.steels import Steel, SteelGrade

YIELD = LimitState("yield", "M_p", _("Yielding in bending"), MOMENT)
NET_SECTION = LimitState("rupture", "M_r", _("Bending of the net section"), MOMENT)
BUCKLING = LimitState("buckling", "M_b", _("Lateral-torsional buckling"), MOMENT)

_NET_MODULUS = _("Modulus of the net section")

Axis = Annotated[
    Literal["strong", "weak"],
    Choice(
        _("strong (bent in its own plane) or weak (bent flatwise)"),
        "strong",
        "weak",
        also={"x": "strong", "y": "weak", "fuerte": "strong", "débil": "weak"},
    ),
]


@formula(MOMENT)
def plate_bending(
    width: Width,
    t: Thickness,
    steel: SteelGrade,
    axis: Axis,
    lb: UnbracedLength | None = None,
    d: BoltSize | None = None,
    holes: Holes = 0,
    pitch: Annotated[float, distance("s", _("Spacing of the holes across the plate"), 0)]
    | None = None,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
    cb: MomentGradient = 1,
) -> float:
    """Moment strength of a plate: the least of yielding, the net section and lateral buckling.

    About the strong axis `lb` is needed, and 0 says that the plate is braced throughout. The holes
    stand in one row across the width, evenly spaced about its middle; a slot counts for its length.
    The allowable-stress codes use the elastic modulus, the others the plastic one.

    Example: =PLATE_BENDING(30, 1.2, "F-24", "strong", 20) gives 52.8 kN·m.
    """
    at_least(_("The width"), width, t, LENGTH)
    rules = code.rules(PlateRules).bending
    divisor = 4 if rules.plastic else 6
    gross = (t * width**2 if axis == "strong" else width * t**2) / divisor
    symbol, what = ("Z", _("Plastic modulus")) if rules.plastic else ("S", _("Section modulus"))
    gross = step(symbol, gross, MODULUS, what, name="modulus")
    yielding = rules.strong_axis if axis == "strong" else rules.weak_axis
    states = [code.strength(YIELD, yielding, steel.fy * gross)]

    if opening := holes_in_plate(d, holes, hole, code):
        states.append(net_section_moment(width, t, steel, axis, opening, holes, pitch, code))

    if axis == "strong":
        lb = needed(
            "lb", lb, _("a plate bent in its own plane can buckle. Give 0 if it is braced.")
        )
        remark_on_short(lb, t)
        if (moment := _buckling_moment(width, t, steel, lb, cb, code)) is not None:
            states.append(code.strength(BUCKLING, rules.buckling, moment))
    return least(*states)


def net_section_moment(
    width: float,
    t: float,
    steel: Steel,
    axis: Axis,
    opening: Opening,
    holes: float,
    pitch: float | None,
    code: Code,
    offset: float = 0,
) -> float:
    """The available moment through one row of holes, whose middle is `offset` from the plate's."""
    rules = code.rules(PlateRules).bending
    size = code.rules(HoleRules).net_size(max(opening.along, opening.across))
    if axis == "strong":
        net = _net_modulus(width, t, size, holes, pitch, rules.plastic)
        if offset:  # No hole takes more from the plastic modulus than its area times its shift.
            net -= holes * size * t * offset
    else:
        net = (width - holes * size) * t**2 / (4 if rules.plastic else 6)
    net = step("Z_n" if rules.plastic else "S_n", net, MODULUS, _NET_MODULUS, name="net modulus")
    positive(_NET_MODULUS, net, MODULUS)
    yielding = rules.strong_axis if axis == "strong" else rules.weak_axis
    resistance, stress = (rules.rupture, steel.fu) if rules.rupture else (yielding, steel.fy)
    return code.strength(NET_SECTION, resistance, stress * net)


def _net_modulus(
    width: float, t: float, size: float, holes: float, pitch: float | None, plastic: bool
) -> float:
    if holes == 1:
        pitch = 0
    else:
        pitch = needed("pitch", pitch, _("a line of two or more bolts needs it."))
        positive(_("The clear distance between holes"), plain(pitch) - size, LENGTH)
    beside = (plain(width) - (holes - 1) * pitch - size) / 2
    positive(_("The clear distance to the edge"), beside, LENGTH)
    if not plastic:
        lost = holes * size * (size**2 + (holes**2 - 1) * pitch**2)
        return t * (width**3 - lost) / (6 * width)
    if holes % 2:
        return t * (width**2 - size**2 - (holes**2 - 1) * pitch * size) / 4
    return t * (width**2 - holes**2 * pitch * size) / 4


def _buckling_moment(
    width: float, t: float, steel: Steel, lb: float, cb: float, code: Code
) -> float | None:
    young, clause = code.rules(MemberRules).young(), code.rules(PlateRules).bending.buckling.clause
    if not exceeds(lb * width / t**2, 0.08 * young / steel.fy):
        return None
    slenderness = step("λ", lb * width / t**2, NUMBER, SLENDERNESS, clause)
    if exceeds(slenderness, 1.9 * young / steel.fy):
        stress = 1.9 * young * cb / slenderness
    else:
        stress = cb * (1.52 - 0.274 * slenderness * steel.fy / young) * steel.fy
    return stress * t * width**2 / 6
