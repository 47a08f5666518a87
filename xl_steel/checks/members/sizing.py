"""A member of any section under all its forces at once, and the lightest that takes them."""

from xl_steel.checks.inputs import MomentGradient, NetArea, ShearLag
from xl_steel.checks.members.any_section import Details
from xl_steel.checks.members.inputs import (
    AngleRestraint,
    Axial,
    CmX,
    CmY,
    ConnectedLeg,
    ConnectorKind,
    HoleWidth,
    LengthX,
    LengthY,
    LengthZ,
    LoadOnTop,
    MomentX,
    MomentY,
    ShearX,
    ShearY,
    Spacing,
    Stiffeners,
    TipSense,
    Torque,
    TrussKind,
    Unbraced,
)
from xl_steel.checks.members.ratios import Demand, planes_of, worst_ratio
from xl_steel.checks.members.search import lightest
from xl_steel.codes import Code
from xl_steel.codes.base.open_shapes import Stitching
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import exceeds
from xl_steel.core.terms import greatest
from xl_steel.core.units import NUMBER
from xl_steel.parts.sections import AnySection
from xl_steel.parts.sections.lists import AnyCandidates
from xl_steel.parts.steels import SteelGrade


@formula(NUMBER)
def member_ratio(
    section: AnySection,
    steel: SteelGrade,
    klx: LengthX,
    kly: LengthY,
    axial: Axial,
    mx: MomentX = 0,
    my: MomentY = 0,
    vx: ShearX = 0,
    vy: ShearY = 0,
    lb: Unbraced | None = None,
    cb: MomentGradient = 1,
    cm: CmX = 1,
    *,
    code: Code,
    cmy: CmY | None = None,
    torsion: Torque = 0,
    net_area: NetArea | None = None,
    u: ShearLag = 1,
    klz: LengthZ | None = None,
    load_on_top: LoadOnTop = True,
    spacing: Spacing | None = None,
    connectors: ConnectorKind = "snug",
    hole_width: HoleWidth | None = None,
    tip: TipSense | None = None,
    restraint: AngleRestraint = "none",
    stiffeners: Stiffeners | None = None,
    truss: TrussKind = "plane",
    leg: ConnectedLeg | None = None,
) -> float:
    """Worst ratio of demand to strength of a member of any section under axial force, bending and
    shear. The member passes at 1 or less.

    The forces are taken to act at one section. Under compression the moments are amplified by B1;
    sway is not covered. Only a tube takes torsion. For holes, give either `net_area` or
    `hole_width`, which is taken through the thickest plate. Under CIRSOC a slenderness above 200,
    or 300 in tension, gives no number. `klz` is the greatest of `klx`, `kly` and `lb` unless given.

    A single angle in compression is taken as loaded through one leg, unless that is the stronger
    case or `leg` is `both`. The signs of the moments are not read: a tee or an angle bends in its
    weaker sense unless `tip` says otherwise.

    Example: =MEMBER_RATIO("IPE 300", "F-24", 650, 650, -200) gives 0.951.
    """
    planes = planes_of(klx, kly, mx, my, vx, vy, cm, cmy)
    klz = _in_twist(klz, klx, kly, lb)
    details = Details(klz, Stitching(spacing, connectors), tip, restraint, stiffeners, truss, leg)
    demand = Demand(axial, planes, lb, cb, torsion, net_area, u, hole_width, load_on_top, details)
    return worst_ratio(section, steel, demand, code)


@formula()
def member_select(
    candidates: AnyCandidates,
    steel: SteelGrade,
    klx: LengthX,
    kly: LengthY,
    axial: Axial,
    mx: MomentX = 0,
    my: MomentY = 0,
    vx: ShearX = 0,
    vy: ShearY = 0,
    lb: Unbraced | None = None,
    cb: MomentGradient = 1,
    cm: CmX = 1,
    *,
    code: Code,
    cmy: CmY | None = None,
    torsion: Torque = 0,
    net_area: NetArea | None = None,
    u: ShearLag = 1,
    klz: LengthZ | None = None,
    load_on_top: LoadOnTop = True,
    spacing: Spacing | None = None,
    connectors: ConnectorKind = "snug",
    hole_width: HoleWidth | None = None,
    tip: TipSense | None = None,
    restraint: AngleRestraint = "none",
    stiffeners: Stiffeners | None = None,
    truss: TrussKind = "plane",
    leg: ConnectedLeg | None = None,
) -> str:
    """The lightest section that passes MEMBER_RATIO, from a range or from a family such as IPE,
    UPN, W, L, 2L or HSS.

    A section that the code does not allow for these forces is passed over. Ask your supplier which
    are made. Deflection, self-weight and the connections are not checked.

    Example: =MEMBER_SELECT("IPE", "F-24", 650, 650, -200) gives "IPE 300".
    """
    planes = planes_of(klx, kly, mx, my, vx, vy, cm, cmy)
    klz = _in_twist(klz, klx, kly, lb)
    details = Details(klz, Stitching(spacing, connectors), tip, restraint, stiffeners, truss, leg)
    demand = Demand(axial, planes, lb, cb, torsion, net_area, u, hole_width, load_on_top, details)
    return lightest(candidates, steel, demand, code)


def _in_twist(klz: float | None, klx: float, kly: float, lb: float | None) -> float | None:
    """A brace against twist would count in `lb` too, so there is none within that length."""
    return lb if klz is None and lb and exceeds(lb, greatest(klx, kly)) else klz
