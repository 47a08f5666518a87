"""Tees, angles and plates that hang from bolts: prying, and the bending of their flanges."""

from typing import Annotated, Literal

from xl_steel.checks.bolts.strength import bolt_tension
from xl_steel.checks.connections.prying_models import (
    REQUIRED_THICKNESS,
    Empirical,
    Flange,
    TwoHinges,
)
from xl_steel.checks.inputs import distance, force, out_of_scale_with_bolt, strength, thickness
from xl_steel.checks.plates.strength import shear_yield
from xl_steel.codes import Code
from xl_steel.codes.base.holes import HoleRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.codes.base.prying import PryingRules
from xl_steel.core.arguments import Choice, Whole
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import at_least, at_most, exceeds, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import greatest, least, plain, sqrt
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.core.working import LimitState, caution, limit_state, not_checked, step
from xl_steel.parts.bolts import BoltGrade, BoltSize
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.steels import SteelGrade

BENDING = LimitState("bending", "R_b", _("Bending of the flange"))

_NEAR_BOLT = out_of_scale_with_bolt(12)
# A tee under P spans L = 2e, so that P·L/n is 4/n of each side's force times e.
_SHARE_OF_ARM = {"fixed": 4 / 8, "PL/6": 4 / 6, "PL/5": 4 / 5}

FlangeThickness = Annotated[float, thickness("t", _("Thickness of the flange, leg or plate"))]
ToEdge = Annotated[
    float, distance("a", _("From the bolt's centre to the flange's edge"), suspect=_NEAR_BOLT)
]
ToStem = Annotated[
    float,
    distance(
        "b",
        _("From the bolt's centre to the face of a tee's stem, or the middle of an angle's leg"),
        suspect=_NEAR_BOLT,
    ),
]
Tributary = Annotated[
    float, distance("p", _("Length of flange for each bolt"), suspect=out_of_scale_with_bolt(25))
]
AppliedTension = Annotated[float, force("T", _("Applied tension on one bolt, without prying"))]
BoltStrength = Annotated[
    float, strength("B", _("Tension strength of one bolt, if shear or fatigue reduces it"))
]
Method = Annotated[
    Literal["manual", "empirical"],
    Choice(
        _("manual (the AISC Manual's method) or empirical (Douty and McGuire's)"),
        "manual",
        "empirical",
        also={"empírico": "empirical"},
    ),
]
Fillet = Annotated[
    float, distance("r", _("For the empirical method, the part of b that lies on the fillet"), 0)
]
FlangeLength = Annotated[float, distance("L", _("Length of the flange along the stem"))]
Arm = Annotated[float, distance("e", _("From the bolt line to the critical section"))]
Sides = Annotated[
    float, Whole("n", _("Flanges that share the force: 1, or 2 for a tee or two angles"), high=2)
]
Ends = Annotated[
    Literal["free", "fixed", "PL/6", "PL/5"],
    Choice(
        _("At the bolts the flange is free (a cantilever), fixed, or part fixed: PL/6 or PL/5"),
        *("free", "fixed", "PL/6", "PL/5"),
        also={"libre": "free", "voladizo": "free", "empotrado": "fixed", "PL/8": "fixed"},
    ),
]


@formula(FORCE)
def prying_tension(
    d: BoltSize,
    grade: BoltGrade,
    t: FlangeThickness,
    steel: SteelGrade,
    a: ToEdge,
    b: ToStem,
    p: Tributary,
    *,
    code: Code,
    bolt_strength: BoltStrength | None = None,
    method: Method = "manual",
    hole: BoltHole = STANDARD,
    fillet: Fillet = 0,
) -> float:
    """Tension that one bolt of a tee, an angle or an end plate can be given, allowing for prying.

    It is the least of the bolt alone, the bolt with its prying force, and the flange in bending
    and in shear. `a` counts up to 1.25·b. The current AISC Manual works on Fu and counts `p` up to
    3.5·b. It stands in under CIRSOC, but on Fy, to which that code holds a plate. Its 8th edition
    works on Fy, and measures `b` to an angle's face. A slot counts for its length. Check the part
    on the other side of the joint too.

    The `empirical` method belongs to the allowable-stress codes. It takes the prying force from the
    middle of the `fillet`, and the flange's moment at the fillet's toe.

    Example: =PRYING_TENSION("M20", "8.8", 1.5, "F-24", 4, 4.5, 9) gives 53.7 kN.
    """
    bolt = _bolt(d, grade, bolt_strength, code)
    model = _model(_flange(d, hole, steel, a, b, p, code), method, fillet, code)
    return least(bolt, *model.strengths(t, bolt), shear_yield(p * t, steel, code=code))


@formula(FORCE)
def prying_force(
    d: BoltSize,
    t: FlangeThickness,
    steel: SteelGrade,
    a: ToEdge,
    b: ToStem,
    p: Tributary,
    tension: AppliedTension,
    *,
    code: Code,
    method: Method = "manual",
    hole: BoltHole = STANDARD,
    fillet: Fillet = 0,
) -> float:
    """Prying force that a flange adds to the tension of one bolt.

    It judges neither the bolt nor the flange: `PRYING_TENSION` does both. In a flange that is too
    thin, α is taken as 1 and `STEEL_WHY` says so. The step named `bolt force` is the sum of both
    forces; the Manual's method also has `alpha`, and the empirical one `flange stress`.

    Example: =PRYING_FORCE("M20", 1.5, "F-24", 4, 4.5, 9, 50) gives 13.6 kN.
    """
    tension = _pull(tension)
    model = _model(_flange(d, hole, steel, a, b, p, code), method, fillet, code)
    not_checked(_("Bolt and flange under the prying force"), see="PRYING_TENSION")
    prying = model.prying_force(t, tension)
    step("B_c", tension + prying, FORCE, _("Force in the bolt"), name="bolt force")
    return prying


@formula(LENGTH)
def prying_thickness(
    d: BoltSize,
    grade: BoltGrade,
    steel: SteelGrade,
    a: ToEdge,
    b: ToStem,
    p: Tributary,
    tension: AppliedTension,
    *,
    code: Code,
    bolt_strength: BoltStrength | None = None,
    method: Method = "manual",
    hole: BoltHole = STANDARD,
    fillet: Fillet = 0,
) -> float:
    """Least thickness of a flange for a tension on each bolt: the inverse of PRYING_TENSION.

    The result is `#NUM!` if the tension alone fails the bolt. With the Manual's method, the step
    named `no prying` is the thickness from which on there is no prying force.

    Example: =PRYING_THICKNESS("M20", "8.8", "F-24", 4, 4.5, 9, 70) gives 1.712 cm.
    """
    tension, bolt = _pull(tension), _bolt(d, grade, bolt_strength, code)
    at_most(_("The tension on the bolt"), tension, bolt, FORCE)
    model = _model(_flange(d, hole, steel, a, b, p, code), method, fillet, code)
    return _or_for_shear(model.thickness(tension, bolt), tension, p, steel, code)


@formula(FORCE)
def hanger_bending(
    length: FlangeLength,
    t: FlangeThickness,
    steel: SteelGrade,
    arm: Arm,
    sides: Sides = 1,
    ends: Ends = "free",
    *,
    code: Code,
) -> float:
    """Force that a bolted flange, leg or plate carries in bending, as a cantilever or clamped.

    A cantilever bends under its force times `arm`, and has no prying. Fixed ends halve that moment,
    and only the allowable-stress codes have them; they pry on the bolts, so use `PRYING_TENSION`
    in a new design. With a very short arm, yielding in shear governs.

    Example: =HANGER_BENDING(20, 1.5, "F-24", 4, 2) gives 119.0 kN.
    """
    at_least(_("The length"), length, t, LENGTH)
    rules = code.rules(PlateRules).bending
    moment = code.available(rules.weak_axis, steel.fy * length * t**2 / (4 if rules.plastic else 6))
    description, clause = _("Moment strength of the flange"), rules.weak_axis.clause
    moment = step("M", moment, MOMENT, description, clause, name="moment")
    bending = limit_state(BENDING, sides * moment / _bending_arm(arm, ends, code), clause)
    return least(bending, shear_yield(sides * length * t, steel, code=code))


@formula(LENGTH)
def hanger_thickness(
    demand: Annotated[float, force("P", _("Force on the hanger"))],
    length: FlangeLength,
    steel: SteelGrade,
    arm: Arm,
    sides: Sides = 1,
    ends: Ends = "free",
    *,
    code: Code,
) -> float:
    """Least thickness of a flange, leg or plate in bending: the inverse of HANGER_BENDING.

    Example: =HANGER_THICKNESS(119, 20, "F-24", 4, 2) gives 1.50 cm.
    """
    rules = code.rules(PlateRules).bending
    moment = abs(demand) * _bending_arm(arm, ends, code) / sides
    moment = step("M_r", moment, MOMENT, _("Moment at the critical section"), name="moment")
    stress = code.available(rules.weak_axis, steel.fy)
    t = sqrt((4 if rules.plastic else 6) * moment / (stress * length))
    t = step("t_min", t, LENGTH, REQUIRED_THICKNESS, rules.weak_axis.clause)
    return _or_for_shear(t, abs(demand) / sides, length, steel, code)


def _or_for_shear(t: float, force: float, length: float, steel: SteelGrade, code: Code) -> float:
    """The thickness that bending needs, or that of shear where a short arm makes it more."""
    rules = code.rules(PlateRules)
    stress = code.available(rules.shear_yield, rules.shear_yield_share * steel.fy)
    if not exceeds(for_shear := force / (stress * length), t):
        return t
    return step(
        "t_v", for_shear, LENGTH, _("Thickness required for shear"), rules.shear_yield.clause
    )


def _pull(tension: float) -> float:
    return tension if tension >= 0 else greatest(tension, 0)


def _bolt(d: float, grade: BoltGrade, reduced: float | None, code: Code) -> float:
    own = bolt_tension(d, grade, code=code)
    if reduced is None:
        return own
    if exceeds(reduced, 1.01 * own):
        caution(_("bolt_strength is above the strength of one bolt, which serves in its place."))
    return step("B_r", least(reduced, own), FORCE, _("Strength of one bolt"))


def _flange(
    d: float, hole: BoltHole, steel: SteelGrade, a: float, b: float, p: float, code: Code
) -> Flange:
    opening = code.rules(HoleRules).loaded_opening(d, hole)
    size = opening.across if opening.type.endswith("across") else opening.along
    positive(_("The clear distance to the edge"), plain(a) - plain(size) / 2, LENGTH)
    positive(_("The clear distance to the stem"), plain(b) - plain(size) / 2, LENGTH)
    positive(_("The clear distance between holes"), plain(p) - plain(size), LENGTH)
    return Flange(d, size, steel, a, b, p)


def _model(flange: Flange, method: Method, fillet: float, code: Code) -> TwoHinges | Empirical:
    if method == "manual":
        return TwoHinges(flange, code)
    if (clause := code.rules(PryingRules).empirical) is None:
        raise code.lacks()
    return Empirical(flange, fillet, clause, code)


def _bending_arm(arm: float, ends: Ends, code: Code) -> float:
    if ends == "free":
        return arm
    if (clause := code.rules(PryingRules).fixed_ends) is None:
        raise code.lacks()
    not_checked(_("Prying force on the bolts that clamp the flange"), see="PRYING_TENSION")
    description = _("Lever arm of the clamped flange")
    return step("e_c", _SHARE_OF_ARM[ends] * arm, LENGTH, description, clause)
