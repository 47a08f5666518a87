"""How a base plate passes its shear on: by friction, by a lug, or by rods that bend."""

from typing import Annotated

from xl_steel.checks.bases.anchors import EARTHQUAKE
from xl_steel.checks.bases.breakout import Row, wedge
from xl_steel.checks.bases.inputs import Axial, Concrete, ConcreteDepth, RodSteel
from xl_steel.checks.inputs import area, distance, force, member_depth, thickness
from xl_steel.codes import Code
from xl_steel.codes.base.anchors import AnchorRules
from xl_steel.codes.base.bases import BaseRules
from xl_steel.codes.base.bolts import BoltRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.codes.edition import Resistance
from xl_steel.core.arguments import Measure
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import at_most, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import greatest, least
from xl_steel.core.units import AREA, FORCE, KSI, LENGTH, MODULUS, NUMBER, STRESS
from xl_steel.core.working import LimitState, constant, limit_state, not_checked, step
from xl_steel.parts.bolts import BoltSize, Grade, body_area
from xl_steel.parts.steels import SteelGrade

FRICTION = LimitState("friction", "V_f", _("Friction under the plate"))
INTERFACE = LimitState("concrete", "V_c", _("Shear of the concrete under the plate"))
LUG_BEARING = LimitState("bearing", "V_brg", _("Bearing of the lug on the concrete"))
LUG_BREAKOUT = LimitState("breakout", "V_cb", _("Breakout of the concrete in shear"))
LUG_FLEXURE = LimitState("flexure", "V_m", _("Bending of the lug"))
ROD = LimitState("rod", "R_t", _("Tensile strength left to a rod"))

_THREADED_PART = Grade("A449")
"""The grade whose row in the table of bolt stresses is that of any threaded part."""


@formula(FORCE)
def base_plate_friction(
    axial: Axial,
    area: Annotated[float, area("A_c", _("Area of the plate that bears"), 0)],
    fc: Concrete,
    *,
    code: Code,
) -> float:
    """Shear that friction carries between a base plate and its grout, or 0 under uplift.

    Give the least compression that acts with the shear, as a negative force. The coefficient is
    0.4. Do not add friction to the strength of rods or of a lug, nor count on it in an earthquake.
    There is no ASD.

    Example: =BASE_PLATE_FRICTION(-200, 1200, 25) gives 52 kN.
    """
    clause = code.rules(BaseRules).moment_clause
    not_checked(EARTHQUAKE, code.rules(AnchorRules).clause("17.10"))
    stress = least(0.2 * fc, constant(0.8 * KSI, STRESS))
    return least(
        code.strength(FRICTION, Resistance(clause, 0.65), 0.4 * greatest(-axial, 0)),
        code.strength(INTERFACE, Resistance(clause, 0.75), stress * area),
    )


@formula(FORCE)
def shear_lug(
    width: Annotated[float, member_depth("b", _("Width of the lug, across the shear"), 20)],
    depth: Annotated[float, distance("h_sl", _("Depth of the lug in the concrete"), 10, 1000)],
    t: Annotated[float, thickness("t", _("Thickness of the lug"))],
    steel: SteelGrade,
    fc: Concrete,
    grout: Annotated[float, distance("t_g", _("Thickness of the grout"), 0, 200)],
    edge: Annotated[float, distance("c", _("From the lug's face to the edge ahead"), 10, 1e6)],
    *,
    code: Code,
    side: Annotated[float, distance("c_2", _("From the lug's ends to the side faces"), 10, 1e6)]
    | None = None,
    thickness: ConcreteDepth | None = None,
    uplift: Annotated[
        float, Measure(NUMBER, "u", _("Net uplift over the rods' nominal steel strength"), 0, 1)
    ]
    | None = None,
) -> float:
    """Shear strength of a plain plate lug under a base plate, in cracked concrete.

    The limit states are `bearing`, `breakout` and `flexure`. Only a depth of twice the lug's
    thickness bears. The shear times the step `arm` is a moment that the plate and the rods must
    take too. Give `side` and `thickness` for a pedestal or a slab. There is no ASD.

    Example: =SHEAR_LUG(20, 5, 2.5, "F-24", 25, 3, 40) gives 120.2 kN.
    """
    rules, bending = code.rules(AnchorRules), code.rules(PlateRules).bending.weak_axis
    fc, clause = rules.counted(fc), rules.clause("17.11.2.1.1")
    root = rules.root(fc)
    bears = step("h_ef", least(depth, 2 * t), LENGTH, _("Depth of the lug that bears"), clause)
    bearing = 1.7 * fc * step("A_ef", width * bears, AREA, _("Area of the lug that bears"), clause)
    if uplift is None:
        not_checked(_("The lug's loss of bearing under net uplift"), rules.clause("17.11.2.2"))
    else:
        bearing *= 1 - uplift
    if thickness is None:
        not_checked(_("Breakout of the lug in a thin member"), rules.clause("17.11.3"))
    else:
        positive(_("The concrete below the lug"), thickness - depth, LENGTH)
    ahead = Row(edge, [], () if side is None else (side, side))
    breakout = wedge(rules, root, ahead, thickness, lug=(width, bears))
    if side is None:
        not_checked(_("Breakout of the lug near a side face"), rules.clause("17.11.3"))
    else:
        breakout = step("V_r", breakout, FORCE, _("Breakout at the face ahead"))
        beside = Row(side + width / 2, [], (edge, edge))
        breakout = least(breakout, wedge(rules, root, beside, thickness, along=True))
    arm = step("e", grout + depth / 2, LENGTH, _("From the plate to the bearing"), name="arm")
    modulus = step("Z", width * t**2 / 4, MODULUS, _("Plastic modulus of the lug"))
    not_checked(_("The welds of the lug"), see="WELD_GROUP")
    not_checked(_("The lug's moment on the plate and the rods"), rules.clause("17.11.1.1.9"))
    not_checked(_("The four rods, and their depth, that a lug needs"), rules.clause("17.11.1.1"))
    return least(
        code.strength(LUG_BEARING, rules.resistance("17.11.2", 0.65), bearing),
        code.strength(LUG_BREAKOUT, rules.resistance("17.11.3", 0.65), breakout),
        code.strength(LUG_FLEXURE, bending, steel.fy * modulus / arm),
    )


@formula(FORCE)
def anchor_rod(
    d: BoltSize,
    rod: RodSteel,
    shear: Annotated[float, force("V", _("Shear on the rod"))] = 0,
    t: Annotated[float, thickness("t_p", _("Thickness of the base plate"), usual=100)]
    | None = None,
    washer: Annotated[float, distance("t_w", _("Thickness of the welded washer"), 0, 50)] = 0,
    *,
    code: Code,
) -> float:
    """Tension that one anchor rod carries as a threaded part, under the shear that it also carries.

    This is the steel code's own check, and it has ASD. Give `t` where the shear reaches the rod
    through a washer welded over a large hole: the rod then bends in double curvature over the plate
    and half the washer. If the shear alone fails the rod, the result is `#NUM!`.

    Example: =ANCHOR_ROD("M20", "F-24") gives 65.4 kN.
    Example: =ANCHOR_ROD(1.5, "F1554-36", 9.5, 1, 0.375, "AISC360-22 LRFD", "US") gives 39.9 kip.
    """
    clause, bolts = code.rules(BaseRules).moment_clause, code.rules(BoltRules)
    row, body = bolts.stresses[_THREADED_PART.row], body_area(d)
    stress = step("F_nt", row.tension * rod.fu, STRESS, _("Tensile stress of a rod"), row.clause)
    resistance = bolts.tension
    if shear:
        acting = step("f_v", abs(shear) / body, STRESS, _("Acting shear stress"))
        allowed = code.available(bolts.shear, row.shear_threads_in * rod.fu)
        at_most(_("The acting shear stress"), acting, allowed, STRESS, bolts.combined.clause)
        stress = bolts.tension_stress_with_shear(d, _THREADED_PART, stress, acting, allowed)
        resistance = bolts.combined
    stress = code.available(resistance, stress)
    if shear and t is not None:
        arm = step("a", (t + washer / 2) / 2, LENGTH, _("Arm of the shear on the rod"), clause)
        bent = step("f_b", abs(shear) * arm / (d**3 / 6), STRESS, _("Bending stress in the rod"))
        at_most(_("The bending stress in the rod"), bent, stress, STRESS, clause)
        stress = greatest(stress - bent, 0)
    not_checked(_("The rods' hold in the concrete"), see="ANCHOR_TENSION")
    return limit_state(ROD, stress * body, resistance.clause)
