"""Gussets and splice plates in tension, shear and compression."""

from collections.abc import Mapping
from typing import Annotated, Any

from xl_steel.checks.inputs import Holes, ShearLag, Thickness, Width, area, distance, too_short_for
from xl_steel.checks.members.tension import EFFECTIVE_AREA, RUPTURE, YIELD
from xl_steel.checks.plates.net_sections import NET_AREA
from xl_steel.codes import Code
from xl_steel.codes.base.holes import HoleRules, Opening
from xl_steel.codes.base.members import SLENDERNESS, MemberRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import exceeds, needed, positive
from xl_steel.core.i18n import Message, _
from xl_steel.core.terms import least, sqrt
from xl_steel.core.units import AREA, FORCE, LENGTH, NUMBER, Amount
from xl_steel.core.working import LimitState, caution, constant, step
from xl_steel.parts.bolts import BoltSize
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.steels import SteelGrade

SHEAR_YIELD = LimitState("yield", "R_y", _("Yielding in shear"))
SHEAR_RUPTURE = LimitState("rupture", "R_u", _("Rupture in shear"))
CRUSHING = LimitState("yield", "R_c", _("Yielding in compression"))
BUCKLING = LimitState("buckling", "R_c", _("Buckling"))

GROSS_AREA = _("Gross area")
GROSS_SHEAR_AREA = _("Gross area in shear")
NET_SHEAR_AREA = _("Net area in shear")


def _short_for_plate(length: float, arguments: Mapping[str, Any]) -> Message | None:
    """A flange plate can be free for less than three thicknesses, but hardly for less than one."""
    return too_short_for(length, arguments["t"]) if exceeds(arguments["t"], length) else None


def remark_on_short(length: float, t: float) -> None:
    if length and exceeds(3 * t, length):
        text = _(
            "The free length, {length}, is less than three thicknesses. Check its unit.",
            length=Amount(length, LENGTH),
        )
        caution(text)


BucklingLength = Annotated[
    float, distance("kL", _("Buckling length"), high=2e4, suspect=_short_for_plate)
]
UnbracedLength = Annotated[
    float, distance("L_b", _("Length between lateral braces"), 0, 2e4, suspect=_short_for_plate)
]


@formula(FORCE)
def plate_tension(
    width: Width,
    t: Thickness,
    steel: SteelGrade,
    d: BoltSize | None = None,
    holes: Holes = 0,
    u: ShearLag = 1,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
) -> float:
    """Tension strength of a gusset or splice plate: the lesser of yielding and rupture.

    Where the code says so, the net area of a plate with holes is capped at 85 % of the gross area.

    Example: =PLATE_TENSION(17.32, "1/4 in", "F-24", "5/8 in", 1) gives 232.6 kN.
    """
    return least(*tension_strengths(width, t, steel, d, holes, u, hole, code))


def tension_strengths(
    width: float,
    t: float,
    steel: SteelGrade,
    d: float | None,
    holes: float,
    u: float,
    hole: BoltHole,
    code: Code,
) -> tuple[float, float]:
    """Yielding, then rupture."""
    rules = code.rules(PlateRules)
    gross = net = step("A_g", width * t, AREA, GROSS_AREA, name="gross area")
    if opening := holes_in_plate(d, holes, hole, code):
        lost = holes * code.rules(HoleRules).net_size(opening.across)
        net = step("A_n", (width - lost) * t, AREA, NET_AREA, name="net area")
        positive(NET_AREA, net, AREA)
        if rules.greatest_net_share:
            net = least(net, rules.greatest_net_share * gross)
    clause = rules.tension_rupture.clause
    effective = step("A_e", u * net, AREA, EFFECTIVE_AREA, clause, name="effective area")
    return (
        code.strength(YIELD, rules.tension_yield, steel.fy * gross),
        code.strength(RUPTURE, rules.tension_rupture, steel.fu * effective),
    )


@formula(FORCE)
def shear_yield(
    area: Annotated[float, area("A_gv", GROSS_SHEAR_AREA)], steel: SteelGrade, *, code: Code
) -> float:
    """Shear strength of a connecting element, for yielding of its gross area.

    Example: =SHEAR_YIELD(20, "F-24") gives 253.8 kN.
    """
    rules = code.rules(PlateRules)
    return code.strength(SHEAR_YIELD, rules.shear_yield, rules.shear_yield_share * steel.fy * area)


@formula(FORCE)
def shear_rupture(
    area: Annotated[float, area("A_nv", NET_SHEAR_AREA)], steel: SteelGrade, *, code: Code
) -> float:
    """Shear strength of a connecting element, for rupture of its net area.

    Example: =SHEAR_RUPTURE(14, "F-24") gives 233.1 kN.
    """
    rules = code.rules(PlateRules)
    nominal = rules.shear_rupture_share * steel.fu * area
    return code.strength(SHEAR_RUPTURE, rules.shear_rupture, nominal)


@formula(FORCE)
def plate_shear(
    length: Annotated[float, distance("L", _("Length along the shear"))],
    t: Thickness,
    steel: SteelGrade,
    d: BoltSize | None = None,
    holes: Holes = 0,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
) -> float:
    """Shear strength of a plate: the lesser of yielding and rupture.

    Example: =PLATE_SHEAR(22, 1, "F-24", "M20", 3) gives 246.4 kN.
    """
    gross = net = step("A_gv", length * t, AREA, GROSS_SHEAR_AREA, name="gross area")
    if opening := holes_in_plate(d, holes, hole, code):
        lost = holes * code.rules(HoleRules).net_size(opening.along)
        net = step("A_nv", (length - lost) * t, AREA, NET_SHEAR_AREA, name="net area")
        positive(NET_SHEAR_AREA, net, AREA)
    return least(shear_yield(gross, steel, code=code), shear_rupture(net, steel, code=code))


@formula(FORCE)
def plate_compression(
    width: Width, t: Thickness, steel: SteelGrade, kl: BucklingLength, *, code: Code
) -> float:
    """Compression strength of a gusset or splice plate, taken as a column.

    For a gusset, `width` is the Whitmore width. Under CIRSOC and the 1978 rules a slenderness above
    200 is `#NUM!`.

    Example: =PLATE_COMPRESSION(20, 1, "F-24", 15) gives 349.2 kN.
    """
    remark_on_short(kl, t)
    return compression_strength(width, t, steel, kl, code)


def compression_strength(width: float, t: float, steel: SteelGrade, kl: float, code: Code) -> float:
    members, stocky = code.rules(MemberRules), code.rules(PlateRules).stocky_compression
    gross = step("A_g", width * t, AREA, GROSS_AREA, name="gross area")
    radius = least(t, width) / sqrt(constant(12, NUMBER))
    radius = step("r", radius, LENGTH, _("Least radius of gyration"))
    slenderness = step("λ", kl / radius, NUMBER, SLENDERNESS, name="slenderness")
    members.check_slenderness(slenderness)
    if stocky and not exceeds(slenderness, 25):
        return code.strength(CRUSHING, stocky, steel.fy * gross)
    stress = members.buckling_stress(slenderness, steel.fy)
    return code.strength(BUCKLING, members.compression, stress * gross)


def holes_in_plate(d: float | None, holes: float, hole: BoltHole, code: Code) -> Opening | None:
    """The holes of a plate whose bolts are optional arguments, or None if it has none."""
    if holes:
        return code.rules(HoleRules).opening(
            needed("d", d, _("a plate with holes needs it.")), hole
        )
    if d is not None:
        caution(_("A bolt is given, but no holes are deducted."))
    return None
