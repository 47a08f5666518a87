"""Groups of cast-in anchor rods: their steel, and their hold in the concrete."""

from itertools import combinations
from typing import Annotated

from xl_steel.checks.bases.breakout import Plan, wedge
from xl_steel.checks.bases.inputs import (
    AnchorBars,
    BarYield,
    Concrete,
    ConcreteDepth,
    Cracked,
    EdgeDistances,
    Edges,
    Embedment,
    Head,
    Reinforced,
    RodSteel,
)
from xl_steel.checks.bolts.detailing import bolt_prop
from xl_steel.checks.bolts.layouts import Layout, Point
from xl_steel.checks.inputs import distance, force, strength
from xl_steel.codes import Code
from xl_steel.codes.base.anchors import AnchorRules
from xl_steel.codes.edition import Resistance
from xl_steel.core.arguments import Flag, Whole
from xl_steel.core.catalogue import formula
from xl_steel.core.errors import OutOfRangeError
from xl_steel.core.guards import at_least, at_most, exceeds, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import dist, greatest, least, pi, plain, sqrt, total
from xl_steel.core.units import AREA, FORCE, INCH, KSI, LENGTH, NUMBER, STRESS
from xl_steel.core.working import LimitState, constant, limit_state, not_checked, note, step
from xl_steel.parts.bolts import BoltSize, body_area
from xl_steel.parts.steels import Steel

STEEL_IN_TENSION = LimitState("steel", "N_sa", _("The rods' steel in tension"))
CONE = LimitState("breakout", "N_cbg", _("Breakout of the concrete in tension"))
PULLOUT = LimitState("pullout", "N_pn", _("Pull-out of the heads or hooks"))
BLOWOUT = LimitState("blowout", "N_sb", _("Blowout of the side face"))
STEEL_IN_SHEAR = LimitState("steel", "V_sa", _("The rods' steel in shear"))
WEDGE = LimitState("breakout", "V_cbg", _("Breakout of the concrete in shear"))
PRYOUT = LimitState("pryout", "V_cpg", _("Pryout of the concrete"))

_SHORTEST_HOOK = 150
"""In millimetres, the least development length of a hooked bar."""

EARTHQUAKE = _("Earthquake rules for column bases")

_STRONGEST_DUCTILE = 125 * KSI
_CLOSEST = 4
"""The least spacing of rods, in diameters."""
_USUAL_BAR = 60 * KSI
_THINNEST_UNLISTED = 19.0
_INTERACTION = _("Tension and shear together in the rods")


@formula(FORCE)
def anchor_tension(
    d: BoltSize,
    rod: RodSteel,
    fc: Concrete,
    hef: Embedment,
    xy: Layout,
    edges: EdgeDistances,
    head: Head = "hex",
    cracked: Cracked = True,
    reinforced: Reinforced = False,
    *,
    code: Code,
    eccentricity: Annotated[
        float, distance("e′_N", _("From the rods' centroid to the tension, along x"), -1e4)
    ] = 0,
    bars: AnchorBars = 0,
    bar_fy: BarYield = _USUAL_BAR,
) -> float:
    """Tensile strength of a group of cast-in anchor rods, in normal-weight concrete.

    List in `xy` only the rods that pull. The limit states are `steel`, `breakout`, `pullout` and,
    for a deep head near a face, `blowout`. An eccentric tension is shared as by a rigid plate, and
    must leave every rod pulling. Rods under four diameters apart are `#NUM!`.

    `bars` that are developed on both sides of the cone, as in a pedestal, take its place if they
    are stronger. A rod with no standard thread counts with 0.75 of its area. There is no ASD: use
    factored loads and LRFD.

    Example: =ANCHOR_TENSION("M20", "F-24", 25, 25, {0, 0; 0, 20}, 50) gives 130.3 kN.
    Example: =ANCHOR_TENSION(1, "F1554-36", 4, 12, {0, 0; 0, 6}, {20, 20, 20, 20}, "heavy-hex", , ,
    "AISC360-22 LRFD", "US") gives 52.0 kip.
    """
    rules = code.rules(AnchorRules)
    plan, fc = _plan(d, xy, edges, rules), rules.counted(fc)
    root, rods = rules.root(fc), _rods_that_count(xy, eccentricity)
    of_steel = _steel(rod, "17.6.1", rules, ductile=0.75, brittle=0.65)
    cone = plan.cone(rules, root, hef, eccentricity, headed=head != "hook", cracked=cracked)
    resistance = rules.breaking_out("17.6.2", reinforced=reinforced)
    ties = bars * bar_fy * rods / len(xy) if eccentricity else bars * bar_fy
    if bars and exceeds(_SHORTEST_HOOK, hef):
        note(_("The cone is too shallow for any bar to develop in it."), rules.development)
        ties = 0
    states = [
        code.strength(STEEL_IN_TENSION, of_steel, rods * _breaking_force(d, rod, rules)),
        limit_state(CONE, _tied(code.available(resistance, cone), ties, rules), resistance.clause),
    ]
    area = _bearing_area(d, head)
    held = 0.9 * fc * 3 * d * d if area is None else 8 * area * fc
    held = step("N_p", held if cracked else 1.4 * held, FORCE, _("Pull-out of one rod"))
    states.append(code.strength(PULLOUT, rules.resistance("17.6.3", 0.70), rods * held))
    near = [face for face, edge in edges._asdict().items() if exceeds(hef, 2.5 * edge)]
    if area is not None and near:
        one = least(*(_blowout(plan, face, area, root, rules) for face in near))
        resistance = rules.breaking_out("17.6.4", reinforced=reinforced)
        states.append(code.strength(BLOWOUT, resistance, rods * one))
    _leave_out_the_rest(rules)
    return least(*states)


@formula(FORCE)
def anchor_shear(
    d: BoltSize,
    rod: RodSteel,
    fc: Concrete,
    hef: Embedment,
    xy: Layout,
    edges: EdgeDistances,
    thickness: ConcreteDepth,
    cracked: Cracked = True,
    reinforced: Reinforced = False,
    *,
    code: Code,
    grout: Annotated[bool, Flag(_("Whether the plate stands on a pad of grout"))] = True,
    head: Head = "hex",
    rods: Annotated[float, Whole("n_v", _("Rods that bear on the plate, if not all"))]
    | None = None,
    bars: AnchorBars = 0,
    bar_fy: BarYield = _USUAL_BAR,
) -> float:
    """Shear strength of a group of cast-in anchor rods that is pushed to the right.

    The limit states are `steel`, `breakout` and `pryout`. In `breakout` the front row takes all the
    shear, and so does each row along a side face. In `steel` all the rods share it, which needs
    close holes or welded washers: in a base plate's large holes, give 2 for `rods`. Only so many
    rods then break out the concrete too, and they are taken to be those nearest to a corner.

    The concrete is of normal weight, and bars along its edge earn only the φ of `reinforced`. Ties
    or hairpins, as `bars`, take the place of the face ahead if they are stronger. There is no ASD:
    use factored loads and LRFD.

    Example: =ANCHOR_SHEAR("M20", "F-24", 25, 25, {0, 0; 0, 20}, 30, 60) gives 53.8 kN.
    """
    rules = code.rules(AnchorRules)
    plan, root = _plan(d, xy, edges, rules), rules.root(rules.counted(fc))
    positive(_("The concrete below the rods"), thickness - hef, LENGTH)
    if rods is None:
        rods = step("n", float(len(xy)), NUMBER, _("Number of rods"))
        not_checked(_("Uneven sharing and bending of rods in large holes"), see="ANCHOR_ROD")
    at_most(_("The number of rods that bear"), rods, len(xy))
    rows = {face: plan.nearest(face, rods).row(face) for face in ("right", "bottom", "top")}
    steel = 0.6 * rods * _breaking_force(d, rod, rules)
    of_steel = _steel(rod, "17.7.1", rules, ductile=0.65, brittle=0.60)
    steel = code.strength(STEEL_IN_SHEAR, of_steel, 0.8 * steel if grout else steel)
    resistance = rules.breaking_out("17.7.2", reinforced=reinforced)

    def broken(face: str, symbol: str) -> float:
        row, along = rows[face], face != "right"
        value = wedge(rules, root, row, thickness, rod=(d, hef), along=along, cracked=cracked)
        value = code.available(resistance, value)
        what = _("Breakout at a side face") if along else _("Breakout at the face ahead")
        return step(symbol, value, FORCE, what, rules.clause("17.7.2.1"))

    wedges = [_tied(broken("right", "V_r"), bars * bar_fy, rules), broken("bottom", "V_s1")]
    if rows["top"] != rows["bottom"]:
        wedges.append(broken("top", "V_s2"))
    breakout = limit_state(WEDGE, least(*wedges), resistance.clause)
    pried = plan.nearest("right", rods)
    cone = pried.cone(rules, root, hef, 0, headed=head != "hook", cracked=cracked)
    cone = cone if exceeds(rules.shallow_pryout, hef) else 2 * cone
    _leave_out_the_rest(rules)
    return least(steel, breakout, code.strength(PRYOUT, rules.resistance("17.7.3", 0.70), cone))


@formula(NUMBER)
def anchor_ratio(
    tension: Annotated[float, force("N_u", _("Tension on the rods"))],
    tension_strength: Annotated[float, strength("N_d", _("Strength of the rods in tension"))],
    shear: Annotated[float, force("V_u", _("Shear on the rods"))],
    shear_strength: Annotated[float, strength("V_d", _("Strength of the rods in shear"))],
    *,
    code: Code,
) -> float:
    """Ratio of anchor rods under tension and shear together, which must not exceed 1.

    It is the greatest of the two ratios and, if both are above 0.2, of their sum over 1.2. A
    negative tension is a compression, which the rods do not feel.

    Example: =ANCHOR_RATIO(60, 100, 30, 50) gives 1.0.
    """
    clause = code.rules(AnchorRules).clause("17.8")
    ratios = [
        step("η_N", greatest(tension, 0) / tension_strength, NUMBER, _("Ratio in tension")),
        step("η_V", abs(shear) / shear_strength, NUMBER, _("Ratio in shear")),
    ]
    if all(exceeds(ratio, 0.2) for ratio in ratios):
        ratios.append(total(ratios) / 1.2)
    return step("η", greatest(*ratios), NUMBER, _INTERACTION, clause)


@formula(LENGTH)
def anchor_min_spacing(d: BoltSize, *, code: Code) -> float:
    """Least spacing of cast-in anchor rods that are not torqued.

    Example: =ANCHOR_MIN_SPACING("M20") gives 8 cm.
    """
    clause = code.rules(AnchorRules).clause("17.9.2")
    return step("s_min", _CLOSEST * d, LENGTH, _("Least spacing of the rods"), clause)


def _plan(d: float, xy: list[Point], edges: Edges, rules: AnchorRules) -> Plan:
    positive(_("The concrete beside a rod"), least(*edges) - d / 2, LENGTH)
    if len(xy) > 1:
        closest = least(*[dist(one, other) for one, other in combinations(xy, 2)])
        at_least(
            _("The spacing of the rods"), closest, _CLOSEST * d, LENGTH, rules.clause("17.9.2")
        )
    return Plan(xy, edges)


def _rods_that_count(xy: list[Point], eccentricity: float) -> float:
    """The tension on the group over that on its most loaded rod, whichever side that is on."""
    rods = step("n", float(len(xy)), NUMBER, _("Number of rods"))
    if not eccentricity:
        return rods
    centre = sum(x for x, _y in xy) / len(xy)
    farthest = greatest(*[plain(abs(x - centre)) for x, _y in xy])
    if not exceeds(centre + farthest, centre):
        raise OutOfRangeError(_("One line of rods cannot take a tension that is off that line."))
    inertia = sum((x - centre) ** 2 for x, _y in xy)
    kern = inertia / (len(xy) * farthest)
    kern = step("e_k", kern, LENGTH, _("Eccentricity at which a rod stops pulling"))
    at_most(_("For every rod to pull, the eccentricity"), abs(eccentricity), kern, LENGTH)
    return step("n_e", rods / (1 + abs(eccentricity) / kern), NUMBER, _("Rods that count"))


def _tied(concrete: float, bars: float, rules: AnchorRules) -> float:
    """The greater of a breakout strength and that of bars with this yield force, never both."""
    if not bars:
        return concrete
    resistance = rules.resistance("17.5.2.1", 0.75)
    not_checked(_("The place and development of the bars that tie the rods"), resistance.clause)
    tied = rules.code.available(resistance, bars)
    return greatest(
        concrete, step("R_sr", tied, FORCE, _("Strength of the bars"), resistance.clause)
    )


def _steel(
    rod: Steel, number: str, rules: AnchorRules, *, ductile: float, brittle: float
) -> Resistance:
    if is_brittle := exceeds(rod.fu, _STRONGEST_DUCTILE):
        note(_("So strong a steel is taken as brittle."), rules.clause("17.5.3"))
    return rules.resistance(number, brittle if is_brittle else ductile)


def _breaking_force(d: float, rod: Steel, rules: AnchorRules) -> float:
    try:
        area = bolt_prop(d, "stress_area", code=rules.code).value
    except OutOfRangeError:
        if exceeds(_THINNEST_UNLISTED, d):
            raise
        area = step("A_s", 0.75 * body_area(d), AREA, _("Area at a thread that is not tabulated"))
    stress = least(rod.fu, 1.9 * rod.fy, constant(rules.strongest_rod, STRESS))
    what = _("Tensile strength that counts")
    return area * step("f_uta", stress, STRESS, what, rules.clause("17.6.1.2"))


def _bearing_area(d: float, head: Head) -> float | None:
    if head == "hook":
        return None
    if not isinstance(head, str):
        not_checked(_("Bending of the plate at the rod's head"))
        return head
    flats = 1.5 * d + constant(INCH / 8, LENGTH) if head == "heavy-hex" else 1.5 * d
    return step("A_brg", 0.866 * flats**2 - pi * d**2 / 4, AREA, _("Bearing area of the head"))


def _blowout(plan: Plan, face: str, area: float, root: float, rules: AnchorRules) -> float:
    """For each rod of the row at a face: the lesser of a rod at a corner and its share of all."""
    edge, gaps, sides = plan.row(face)
    factors = [(1 + greatest(least(*(side / edge for side in sides), 3), 1)) / 4]
    if gaps:
        spread = total(least(gap, 6 * edge) for gap in gaps)
        factors.append((1 + spread / (6 * edge)) / (len(gaps) + 1))
    value = rules.blowout * edge * sqrt(area) * root * least(*factors)
    symbol = f"N_sb{Edges._fields.index(face) + 1}"
    return step(symbol, value, FORCE, _("Blowout of one rod at a face"), rules.clause("17.6.4"))


def _leave_out_the_rest(rules: AnchorRules) -> None:
    not_checked(_INTERACTION, rules.clause("17.8"), see="ANCHOR_RATIO")
    not_checked(EARTHQUAKE, rules.clause("17.10"))
    not_checked(_("Cover to the rods, and the spacing of torqued ones"), rules.clause("17.9"))
