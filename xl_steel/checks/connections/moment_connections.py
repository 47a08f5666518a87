"""A beam at a moment connection: its flange forces, its holes and its rigidity."""

from typing import Annotated

from xl_steel.checks.inputs import distance, force, member_depth, moment
from xl_steel.checks.members.inputs import short_for_member
from xl_steel.codes import Code
from xl_steel.codes.base.beams import BeamRules, Holed
from xl_steel.codes.base.holes import HoleRules
from xl_steel.codes.base.members import MemberRules
from xl_steel.core.arguments import Flag, Measure, Whole
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import needed, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import plain
from xl_steel.core.units import FORCE, LENGTH, MODULUS, MOMENT, NUMBER
from xl_steel.core.working import caution, not_checked, step
from xl_steel.parts.bolts import BoltSize
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.sections import ISection, IShape, SectionName
from xl_steel.parts.steels import SteelGrade

FLANGE_FORCE = _("Force in the flange")


BoltedBeam = Annotated[
    IShape,
    SectionName(
        _("I-shape by name, as W16x50, or as I d x bf x tw x tf x k in millimetres"), IShape, "s"
    ),
]
"""A section whose depth is d_s in the working, since d is the bolt's."""
BeamMoment = Annotated[float, moment("M", _("Moment at the section"))]
FlangeArm = Annotated[float, member_depth("h", _("Distance between the two flange forces"), 50)]
FlangeHoles = Annotated[float, Whole("n_h", _("Number of holes across one flange"), 0, 12)]


@formula(FORCE)
def flange_force(
    moment: BeamMoment,
    arm: FlangeArm,
    axial: Annotated[float, force("P", _("Axial force in the member"))] = 0,
    *,
    code: Code,
) -> float:
    """Size of the greater flange force at a moment connection.

    `arm` is the beam's depth less one flange for welded flanges and end plates, the depth itself
    for the bolts of flange plates, and the depth plus one plate for those plates and the column.
    Each flange takes half of an axial force.

    Example: =FLANGE_FORCE(180, 40, 100) gives 500 kN.
    """
    return step("F_f", abs(moment) / arm + abs(axial) / 2, FORCE, FLANGE_FORCE)


@formula(MODULUS)
def net_modulus(
    section: BoltedBeam,
    steel: SteelGrade,
    d: BoltSize,
    holes: FlangeHoles,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
) -> float:
    """Elastic modulus of an I-shape about its strong axis, reduced for holes in its flanges.

    The 1978 rules deduct, from both flanges, what the holes take beyond 15 % of a flange. The later
    codes limit the moment if the tension flange ruptures before it yields: the result is then the
    modulus that gives that moment at the yield stress, up to Sx. `NET_MOMENT` gives the strength.

    Example: =NET_MODULUS("I 400x180x9x14", "F-24", "M20", 4) gives 831.8 cm³.
    """
    return code.rules(BeamRules).net_modulus(_holed(section, steel, d, holes, hole, code))


@formula(MOMENT)
def net_moment(
    section: BoltedBeam,
    steel: SteelGrade,
    d: BoltSize | None = None,
    holes: FlangeHoles = 0,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
    compact: Annotated[
        bool, Flag(_("In 1978, whether the beam is braced closely enough for 0.66·Fy"))
    ] = False,
) -> float:
    """Moment strength of an I-shape's cross-section at a connection, allowing for flange holes.

    It does not check lateral-torsional buckling. The 1978 rules allow 0.6·Fy on `NET_MODULUS`. The
    later codes take the least of the plastic moment, local buckling and rupture of the tension
    flange.

    Example: =NET_MOMENT("I 400x180x9x14", "F-24", "M20", 4) gives 175.9 kN·m.
    """
    not_checked(_("Lateral-torsional buckling"), see="MEMBER_FLEXURE MEMBER_RATIO")
    beam = _holed(section, steel, d, holes, hole, code)
    return code.rules(BeamRules).moment_strength(beam, compact)


@formula(NUMBER)
def connection_rigidity(
    section: ISection,
    span: Annotated[
        float, distance("L", _("Span of the beam"), high=1e5, suspect=short_for_member)
    ],
    stiffness: Annotated[
        float,
        Measure(MOMENT, "K", _("Rotational stiffness of the connection, per radian"), 0, 1e15),
    ],
    *,
    code: Code,
) -> float:
    """Share of the fixed-end moment that a connection develops: 0 if simple, 1 if rigid.

    The beam is elastic and symmetrically loaded, and has the same connection at both ends, on
    supports that do not turn.

    Example: =CONNECTION_RIGIDITY("I 400x180x9x14", 600, 40000) gives 0.726.
    """
    beam = 2 * code.rules(MemberRules).young() * section.ix / span
    beam = step("K_b", beam, MOMENT, _("Rotational stiffness of the beam's end, per radian"))
    return step("r", stiffness / (stiffness + beam), NUMBER, _("Share of the fixed-end moment"))


def _holed(
    section: ISection, steel: SteelGrade, d: float | None, holes: float, hole: BoltHole, code: Code
) -> Holed:
    if not holes:
        if d is not None:
            caution(_("A bolt is given, but no holes are deducted."))
        return Holed(section, steel, 0)
    rules = code.rules(HoleRules)
    opening = rules.opening(needed("d", d, _("a flange with holes needs it.")), hole)
    lost = holes * rules.net_size(opening.across)
    beside_web = plain(section.bf) - plain(section.tw) - plain(lost)
    positive(_("The net width of the flange"), beside_web, LENGTH)
    return Holed(section, steel, lost)
