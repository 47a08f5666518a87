"""A column's bolted splice: the force across it, its weak axis, and its stiffness."""

from typing import Annotated, Literal

from xl_steel.checks.bolts.groups import greatest_force
from xl_steel.checks.bolts.layouts import Group
from xl_steel.checks.bolts.strength import Surface
from xl_steel.checks.connections.eccentric_bolts import layout, weakest_bolt
from xl_steel.checks.connections.fittings import (
    BeamEnd,
    Bolting,
    BoltsInRow,
    PlateSteel,
    PlateThickness,
    fitting_steel,
)
from xl_steel.checks.connections.flange_plates import beside_bolts, flange_plate
from xl_steel.checks.connections.moment_connections import BoltedBeam
from xl_steel.checks.connections.splices import Axial
from xl_steel.checks.inputs import Edge, Gauge, Pitch, Width, distance, force, moment, thickness
from xl_steel.checks.plates.bending import plate_bending
from xl_steel.checks.plates.strength import plate_shear
from xl_steel.codes import Code
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.base.splices import SpliceRules
from xl_steel.core.arguments import Choice
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import exceeds
from xl_steel.core.i18n import _
from xl_steel.core.terms import greatest, least
from xl_steel.core.units import FORCE, INERTIA, LENGTH, MOMENT, NUMBER
from xl_steel.core.working import LimitState, limit_state, nested, not_checked, note, step
from xl_steel.parts.bolts import BoltGrade, BoltSize
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.sections import ISection
from xl_steel.parts.steels import SteelGrade

BOLTS = LimitState("bolts", "r_j", _("Bolts in the flange, under both axes"), NUMBER)
PLATES = LimitState("plates", "r_p", _("Flange splice, under both axes"), NUMBER)


@formula(FORCE)
def splice_column_shear(
    shear: Annotated[float, force("V", _("Shear at the splice"))], axial: Axial, *, code: Code
) -> float:
    """Size of the shear, along either axis, for which a column's splice is made.

    CIRSOC asks for at least 2.5 % of a compression, and AISC 360 for the shear itself.

    Example: =SPLICE_COLUMN_SHEAR(10, -1200) gives 30 kN.
    """
    rules, demand = code.rules(SpliceRules), abs(shear)
    if rules.bolted is None:
        raise code.lacks()
    if rules.lateral_share and exceeds(0, axial):
        demand = greatest(demand, rules.lateral_share * abs(axial))
    return step("V_s", demand, FORCE, _("Shear on the splice"), rules.bolted)


@formula(INERTIA)
def splice_inertia(
    section: ISection,
    axis: Annotated[Literal["x", "y"], Choice(_("x (the strong axis) or y"), "x", "y")],
    width: Width,
    t: PlateThickness,
    web_width: Annotated[float, distance("b_w", _("Width of the two plates on the web"))],
    web_t: Annotated[float, thickness("t_pw", _("Thickness of each plate on the web"))],
    *,
    code: Code,
) -> float:
    """Second moment of area of a splice's plates: one outside each flange, and two on the web.

    CIRSOC asks that the splice of a compressed member keep that of its section, about both axes.

    Example: =SPLICE_INERTIA("IPB 200", "y", 20, 1.6, 12, 0.8) gives 2148 cm⁴.
    """
    if axis == "x":
        flanges = width * t * ((section.d + t) ** 2 / 4 + t**2 / 12)
        web = web_t * web_width**3 / 12
    else:
        flanges = t * width**3 / 12
        web = web_width * web_t * ((section.tw + web_t) ** 2 / 4 + web_t**2 / 12)
    return step("I_p", 2 * (flanges + web), INERTIA, _("Second moment of area of the plates"))


@formula(NUMBER)
def splice_flange_ratio(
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
    a: Annotated[float, distance("a", _("Between the two rows of bolts beside the joint"))],
    end: BeamEnd,
    mx: Annotated[float, moment("M_x", _("Moment about the strong axis, with the axial force"))],
    my: Annotated[float, moment("M_y", _("Moment about the weak axis"))],
    vx: Annotated[float, force("V_x", _("Shear along the flanges"))],
    plate_steel: PlateSteel | None = None,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
    surface: Surface | None = None,
) -> float:
    """Ratio of two bolted flange plates that also carry a moment and a shear about the weak axis.

    The plates are those of `FLANGE_PLATE`, and `mx` is from `CONNECTION_MOMENT`. It is the greater
    of the elastic force on a bolt over the weakest one's strength, and the plain sum of the ratios
    for `mx` and for the weaker of plate and flange in bending and in shear. Both err on the safe
    side.

    Example: =SPLICE_FLANGE_RATIO("IPB 200", "F-24", "M20", "8.8", 4, 7, 11, 20, 1.6, 4, 9, 4, 60,
    5, 20) gives 0.654.
    """
    plate = fitting_steel(plate_steel, code.rules(ConnectionRules))
    layouts = d, grade, bolts, pitch, gauge, width, t, edge, a, plate
    with nested(_("About the strong axis")):
        strong = flange_plate(
            section, steel, *layouts, code=code, hole=hole, end=end, surface=surface
        )
    note(_("About the strong axis"))
    strong = step("M_cx", strong, MOMENT, _("Strength about the strong axis"))
    note(_("The weak axis's moment and shear, on each flange"))
    arm = step("e", (a + (bolts - 1) * pitch) / 2, LENGTH, _("Eccentricity of the bolts"))
    across = step("V_f", abs(vx) / 2, FORCE, _("Shear across one flange"))
    twist = step("M_f", abs(my) / 2 + across * arm, MOMENT, _("Moment in the plane of one flange"))

    bolting = Bolting(d, grade, bolts, pitch, hole, code, surface, 2, gauge)
    side = beside_bolts("L_s", _("From the bolts to the side of the plate"), width, gauge, d)
    toe = beside_bolts("L_f", _("From the bolts to the toe of the flange"), section.bf, gauge, d)
    plies = [(t, plate, least(edge, side)), (section.tf, steel, least(end, toe))]
    one = weakest_bolt(bolting, plies, 1, BOLTS.description)
    along = step("F", abs(mx) / section.d, FORCE, _("Force along one flange"))
    with nested():
        worst = greatest_force(Group.of(layout(bolting)), across, along, twist)

    bending, shear = [], []
    for mark, heading, part, free in (
        ("p", _("The plate, about the weak axis"), (width, t, plate), a),
        ("f", _("The flange, about the weak axis"), (section.bf, section.tf, steel), 0),
    ):
        with nested(heading):
            bent = plate_bending(*part, "strong", free, d, 2, gauge, code=code, hole=hole)
            bending.append(step(f"M_c{mark}", bent, MOMENT, _("Strength in bending")))
            cut = plate_shear(*part, d, 2, code=code, hole=hole)
            shear.append(step(f"V_c{mark}", cut, FORCE, _("Strength in shear")))
    together = abs(mx) / strong + twist / least(*bending) + across / least(*shear)
    not_checked(_("The connection of the web"), see="WEB_SPLICE")
    return greatest(limit_state(BOLTS, worst / one, None), limit_state(PLATES, together, None))
