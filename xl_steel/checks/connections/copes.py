"""The end of a beam whose flanges are cut back."""

from typing import Annotated, NamedTuple

from xl_steel.checks.connections.moment_connections import BoltedBeam
from xl_steel.checks.connections.webs import long_for_section
from xl_steel.checks.inputs import Holes, Pitch, distance
from xl_steel.checks.plates.bending import net_section_moment, plate_bending
from xl_steel.checks.plates.strength import plate_shear
from xl_steel.codes import Code
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.base.holes import HoleRules
from xl_steel.codes.base.members import MemberRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.core.catalogue import formula
from xl_steel.core.errors import InputError, OutOfRangeError
from xl_steel.core.guards import at_most, exceeds, needed, positive
from xl_steel.core.i18n import Message, _
from xl_steel.core.terms import greatest, least, ln, sqrt
from xl_steel.core.units import AREA, FORCE, INCH, INERTIA, LENGTH, MODULUS, MOMENT, NUMBER, Amount
from xl_steel.core.working import LimitState, limit_state, nested, not_checked, note, quietly, step
from xl_steel.parts.bolts import BoltSize
from xl_steel.parts.holes import STANDARD, BoltHole, Hole
from xl_steel.parts.sections import IShape
from xl_steel.parts.steels import Steel, SteelGrade

FLEXURE = LimitState("flexure", "R_f", _("Bending and buckling at the cope"))
NET_FLEXURE = LimitState("net flexure", "R_n", _("Bending through the holes between the copes"))

BRACED_CB = 1.84
"""The moment gradient factor of a cantilevered plate or web whose beam is braced."""

_LENGTH = _("Length of the cope")
_TOP = _("Depth of the top cope")
_BOTTOM = _("Depth of the bottom cope")
_MOMENT = _("Moment strength at the cope")


class _Line(NamedTuple):
    """Of bolts down the web, the first of them `edge` under the top cope."""

    d: float
    hole: Hole
    holes: float
    pitch: float
    edge: float


@formula(FORCE)
def coped_beam(
    section: BoltedBeam,
    steel: SteelGrade,
    length: Annotated[float, distance("c", _LENGTH, suspect=long_for_section)],
    top: Annotated[float, distance("d_ct", _TOP, 0)],
    bottom: Annotated[float, distance("d_cb", _BOTTOM, 0)] = 0,
    *,
    code: Code,
    setback: Annotated[
        float, distance("c_0", _("From the reaction to the beam's end"), 0, 1000)
    ] = INCH / 2,
    d: BoltSize | None = None,
    holes: Holes = 0,
    hole: BoltHole = STANDARD,
    pitch: Pitch | None = None,
    edge: Annotated[float, distance("L_e", _("From the top cope to the first bolt"))] | None = None,
    a: Annotated[float, distance("a", _("From the reaction to the farthest line of bolts"))]
    | None = None,
) -> float:
    """End reaction of a beam that is coped at the top, the bottom or both: the least of bending
    with local buckling at the cope, and shear of the web that is left.

    `length` runs from the beam's end, and is the same for both copes. The reaction acts at the face
    of the support, `setback` from that end. Give `d` and `holes` for a bolted web. The limits are a
    length of two depths of the beam, and a depth of half of it, or of 0.4 for each of two copes.

    Between two copes the web is a plate, and is also checked in bending through its holes once
    `pitch`, `edge` and `a` place them.

    Example: =COPED_BEAM("W18x50", "A992", 4, 2, , "AISC360-22 LRFD", "US") gives 166.1 kip.
    """
    rules = code.rules(ConnectionRules)
    _check_cuts(section, length, top, bottom, rules)
    left = step("h_o", section.d - top - bottom, LENGTH, _("Depth left at the cope"), name="depth")
    arm = step("e", length + setback, LENGTH, _("From the reaction to the end of the cope"))
    if top and bottom:
        moment = _between_two_copes(section, steel, length, top, left, rules)
    else:
        nominal = _tee_moment(section, steel, length, left, rules, stem_compressed=bool(top))
        moment = code.available(rules.cope, step("M_n", nominal, MOMENT, _MOMENT))
    flexure = limit_state(FLEXURE, moment / arm, rules.cope.clause)
    shear = plate_shear(left, section.tw, steel, d, holes, code=code, hole=hole)
    states = [flexure, shear]
    if top and bottom and d is not None and holes:
        if a is None and edge is None and pitch is None:
            not_checked(NET_FLEXURE.description)
        else:
            why = _("pitch, edge and a together place the holes.")
            line = _Line(d, hole, holes, needed("pitch", pitch, why), needed("edge", edge, why))
            at = least(needed("a", a, why), arm)
            states.append(_through_holes(left, section.tw, steel, line, at, code))
    not_checked(_("Lateral bracing of the beam at the cope"), rules.cope_limits)
    not_checked(
        _("Block shear of the coped web"),
        see="BLOCK_SHEAR_BOLTED SINGLE_PLATE SINGLE_PLATE_EXTENDED DOUBLE_ANGLE",
    )
    not_checked(_("Shear of the beam"), see="MEMBER_SHEAR")
    return least(*states)


def _check_cuts(
    section: IShape, length: float, top: float, bottom: float, rules: ConnectionRules
) -> None:
    if not (top or bottom):
        raise InputError(_("top and bottom are both zero: the beam has no cope."))
    if not exceeds(section.d - section.tf, top + bottom):
        raise OutOfRangeError(
            _(
                "The copes cut {cut} from a beam {depth} deep, which leaves no web.",
                cut=Amount(top + bottom, LENGTH),
                depth=Amount(section.d, LENGTH),
            )
        )
    at_most(_LENGTH, length, 2 * section.d, LENGTH, rules.cope_limits)
    deepest = (0.4 if top and bottom else 0.5) * section.d
    for what, depth in ((_TOP, top), (_BOTTOM, bottom)):
        if depth:
            _check_clears_flange(what, depth, section.tf)
            at_most(what, depth, deepest, LENGTH, rules.cope_limits)


def _check_clears_flange(what: Message, depth: float, tf: float) -> None:
    if exceeds(tf, depth):
        raise OutOfRangeError(
            _(
                "{what} is {depth}, which does not cut through the flange of {tf}.",
                what=what,
                depth=Amount(depth, LENGTH),
                tf=Amount(tf, LENGTH),
            )
        )


def _between_two_copes(
    section: IShape, steel: Steel, length: float, top: float, left: float, rules: ConnectionRules
) -> float:
    """The available moment of the bare web, as a plate that can buckle sideways."""
    cb = greatest((3 + ln(length / section.d)) * (1 - top / section.d), BRACED_CB)
    cb = step("C_b", cb, NUMBER, _("Moment gradient factor"), rules.cope.clause, name="Cb")
    with nested():
        return plate_bending(left, section.tw, steel, "strong", length, code=rules.code, cb=cb)


def _through_holes(
    depth: float, tw: float, steel: Steel, line: _Line, arm: float, code: Code
) -> float:
    """The reaction at which the web between two copes breaks in bending, along a line of holes."""
    opening = quietly(lambda: code.rules(HoleRules).loaded_opening(line.d, line.hole))
    with nested(NET_FLEXURE.description):
        rows = (line.holes - 1) * line.pitch
        positive(_("The web under the last bolt"), depth - line.edge - rows, LENGTH)
        offset = abs(line.edge + rows / 2 - depth / 2)
        offset = step("y_0", offset, LENGTH, _("From the middle of the web to that of the bolts"))
        holes = opening, line.holes, line.pitch
        moment = net_section_moment(depth, tw, steel, "strong", *holes, code, offset)
    rupture = code.rules(PlateRules).bending.rupture
    return limit_state(NET_FLEXURE, moment / arm, rupture.clause if rupture else None)


def _tee_moment(
    section: IShape,
    steel: Steel,
    length: float,
    left: float,
    rules: ConnectionRules,
    *,
    stem_compressed: bool,
) -> float:
    """The nominal moment of the tee that one cope leaves."""
    clause, young = rules.cope.clause, rules.code.rules(MemberRules).young()
    elastic, plastic = _tee_moduli(section, left)
    first_yield = step("M_y", steel.fy * elastic, MOMENT, _("Yield moment"))
    if not stem_compressed:
        note(_("The cut edge is in tension, and is held to first yield."), rules.cope_limits)
        return first_yield
    k1 = _buckling_coefficient(length, section.d, left, rules)
    slenderness = step("λ", left / section.tw, NUMBER, _("Slenderness of the coped web"), clause)
    compact = 0.475 * sqrt(k1 * young / steel.fy)
    compact = step("λ_p", compact, NUMBER, _("Limit for the plastic moment"), clause)
    if exceeds(slenderness, 2 * compact):
        return 0.903 * young * k1 * elastic / slenderness**2
    full = step("M_p", steel.fy * plastic, MOMENT, _("Plastic moment"))
    if exceeds(slenderness, compact):
        return full - (full - first_yield) * (slenderness / compact - 1)
    return full


def _buckling_coefficient(
    length: float, depth: float, left: float, rules: ConnectionRules
) -> float:
    clause = rules.cope.clause
    f = 1 + length / depth if exceeds(length, depth) else 2 * length / depth
    f = step("f", f, NUMBER, _("Adjustment for the buckling model"), clause)
    k = 2.2 * left / length if exceeds(length, left) else 2.2 * (left / length) ** 1.65
    k = step("k", k, NUMBER, _("Plate buckling coefficient"), clause)
    return step("k_1", greatest(f * k, 1.61), NUMBER, _("Adjusted buckling coefficient"), clause)


def _tee_moduli(section: IShape, depth: float) -> tuple[float, float]:
    """The elastic modulus, to the cut edge, and the plastic one. The fillets are left out."""
    bf, tf, tw = section.bf, section.tf, section.tw
    wings = step("A_f", (bf - tw) * tf, AREA, _("Area of the flange beside the web"))
    stem = step("A_w", depth * tw, AREA, _("Area of the web"))
    centroid = (stem * depth / 2 + wings * (depth - tf / 2)) / (stem + wings)
    centroid = step("y", centroid, LENGTH, _("From the cut edge to the centroid"))
    inertia = (stem * depth**2 + wings * tf**2) / 12
    inertia += stem * wings / (stem + wings) * ((depth - tf) / 2) ** 2
    inertia = step("I_c", inertia, INERTIA, _("Second moment of area at the cope"))
    elastic = step("S_c", inertia / centroid, MODULUS, _("Elastic modulus at the cope"), name="S")
    # Z is twice the first moment, about the centroid, of the half of the area on either side.
    half = step("A_h", (stem + wings) / 2, AREA, _("Half the area at the cope"))
    if exceeds(half, bf * tf):
        plastic = 2 * half * (centroid - half / (2 * tw))
    else:
        plastic = 2 * half * (depth - centroid - half / (2 * bf))
    return elastic, step("Z_c", plastic, MODULUS, _("Plastic modulus at the cope"), name="Z")
