"""Base plates: the concrete under them, their thickness, their rods' tension and their welds."""

from typing import Annotated

from xl_steel.checks.bases.bending import (
    RodLines,
    along_web,
    from_bearing,
    from_rods,
    is_between_flanges,
)
from xl_steel.checks.bases.inputs import (
    Axial,
    BaseMoment,
    Column,
    Concrete,
    PlateLength,
    PlateWidth,
    RodGauge,
    RodOffset,
    Rods,
    SupportLength,
    SupportWidth,
)
from xl_steel.checks.bases.statics import Seat, reactions
from xl_steel.checks.inputs import force, remark_on_thick_plate
from xl_steel.checks.members.sections import as_designed
from xl_steel.checks.welds.fillets import weld_stress
from xl_steel.codes import Code
from xl_steel.codes.base.bases import BaseRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.codes.base.welds import WeldRules
from xl_steel.core.arguments import Flag
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import at_most, needed
from xl_steel.core.i18n import _
from xl_steel.core.terms import greatest, least, pi, sqrt
from xl_steel.core.units import AREA, FORCE, LENGTH, LINE_LOAD, NUMBER, STRESS
from xl_steel.core.working import LimitState, constant, limit_state, not_checked, step
from xl_steel.parts.electrodes import Electrode
from xl_steel.parts.sections import IShape, RoundTube
from xl_steel.parts.steels import Steel, SteelGrade, SteelName

BEARING = LimitState("bearing", "P_p", _("Bearing on the concrete"))
COMPRESSION = LimitState("compression", "t_c", _("Thickness for the concrete's pressure"), LENGTH)
TENSION = LimitState("tension", "t_t", _("Thickness for the rods' tension"), LENGTH)

_GROUT = _("The grout, which must be stronger than the concrete")
_PULL = _("Normal force on a unit length of weld")
_SLIDE = _("Shear on a unit length of weld")


@formula(FORCE)
def concrete_bearing(
    length: PlateLength,
    width: PlateWidth,
    fc: Concrete,
    support_length: SupportLength | None = None,
    support_width: SupportWidth | None = None,
    *,
    code: Code,
) -> float:
    """Bearing strength of the concrete under a plate that is loaded through its centre.

    Concrete round the plate can double it. Give the largest support that is centred on the plate:
    near an edge, twice the distance from the plate's centre to that edge.

    Example: =CONCRETE_BEARING(40, 30, "H-25", 60, 60) gives 2295 kN.
    """
    rules = code.rules(BaseRules)
    seat = Seat.of(length, width, fc, support_length, support_width, rules)
    not_checked(_GROUT)
    not_checked(_("The pedestal or footing itself"))
    return limit_state(BEARING, seat.limit * length * width, rules.concrete_bearing.clause)


@formula(LENGTH)
def base_plate_thickness(
    column: Column,
    length: PlateLength,
    width: PlateWidth,
    steel: SteelGrade,
    fc: Concrete,
    axial: Axial,
    moment: BaseMoment = 0,
    rod_offset: RodOffset | None = None,
    support_length: SupportLength | None = None,
    support_width: SupportWidth | None = None,
    *,
    code: Code,
    rods: Rods = 4,
    gauge: RodGauge | None = None,
) -> float:
    """Thickness that an unstiffened base plate needs under an axial force and a moment.

    **A column's weight is negative.** The result is the greater of the limit states `compression`
    and `tension`, and `#NUM!` if the concrete fails. `rod_offset` is needed once the rods pull.
    They stand beyond the column's depth, or between the flanges of an I-shape.

    The method is that of AISC Design Guide 1, with a uniform pressure. The rods' pull bends the
    plate's whole width, but spreads only at 45° under net uplift, or if `gauge` sets the rods wider
    than the column. To the guide is added the bending across the plate from such rods, and the
    plate within the column's outline: under a moment too, and within a tube as a plate that rests
    on the walls.

    Example: =BASE_PLATE_THICKNESS("W12x96", 22, 22, "A572-50", 3, -690, , , 24, 24,
    "AISC360-22 LRFD", "US") gives 1.54 in.
    Example: =BASE_PLATE_THICKNESS("IPB 200", 45, 30, "F-24", 25, -200, 60, 17.5) gives 3.96 cm.
    """
    rules, bending = code.rules(BaseRules), code.rules(PlateRules).bending.weak_axis
    seat = Seat.of(length, width, fc, support_length, support_width, rules)
    seat.check_fit(column, rod_offset, rods)
    under = reactions(seat, axial, moment, rod_offset)
    stress = code.available(bending, steel.fy)
    stress = step("F_b", stress, STRESS, _("Available stress of the plate"), bending.clause)
    above = below = 0.0
    if under.bearing:
        below = sqrt(4 * from_bearing(column, seat, under) / stress)
    if under.line and rod_offset is not None:
        lines = RodLines(rod_offset, rods, gauge)
        above = sqrt(4 * from_rods(column, seat, lines, under.line, uplift=axial > 0) / stress)
        not_checked(_("The rods in tension, and their hold in the concrete"), see="ANCHOR_TENSION")
    not_checked(_("The welds of the column to the plate"), see="BASE_PLATE_WELD")
    not_checked(_("The shear at the base, unless friction carries it"), see="ANCHOR_SHEAR")
    not_checked(_("Bending about the column's other axis"))
    not_checked(_GROUT)
    clause = rules.moment_clause if moment else rules.cantilever_clause
    thickness = greatest(
        limit_state(COMPRESSION, below, clause if below else None),
        limit_state(TENSION, above, rules.moment_clause if above else None),
    )
    remark_on_thick_plate(steel, thickness)
    return step("t_req", thickness, LENGTH, _("Thickness required"), name="t_p")


@formula(FORCE)
def base_plate_rod_force(
    column: Column,
    length: PlateLength,
    width: PlateWidth,
    steel: SteelGrade,
    fc: Concrete,
    axial: Axial,
    moment: BaseMoment = 0,
    rod_offset: RodOffset | None = None,
    support_length: SupportLength | None = None,
    support_width: SupportWidth | None = None,
    *,
    code: Code,
    rods: Rods = 4,
    gauge: RodGauge | None = None,
) -> float:
    """Tension in the anchor rods of a base plate: the total of those that pull, or 0.

    The arguments are those of `BASE_PLATE_THICKNESS`, and the plate is taken as that thick, with no
    prying. For `ANCHOR_TENSION`, the step `lines` says how many lines pull, `eccentricity` is that
    of the total from their centroid, and `rod` is the tension in the most loaded rod. For
    `BASE_PLATE_FRICTION`, `area` is that which bears.

    Example: =BASE_PLATE_ROD_FORCE("IPB 200", 45, 30, "F-24", 25, -200, 60, 17.5) gives 59.5 kN.
    """
    rules = code.rules(BaseRules)
    seat = Seat.of(length, width, fc, support_length, support_width, rules)
    seat.check_fit(column, rod_offset, rods)
    _pressure, bearing, line, other = reactions(seat, axial, moment, rod_offset)
    tension, arm = (axial, abs(moment) / axial) if other else (line, 0.0)
    step("n_t", float(bool(line) + bool(other)), NUMBER, _("Lines of rods that pull"), name="lines")
    step("e′_N", arm, LENGTH, _("From their centroid to their resultant"), name="eccentricity")
    step("A_c", bearing * width, AREA, _("Area of the plate that bears"), name="area")
    step("T_r", 2 * line / rods, FORCE, _("Tension in the most loaded rod"), name="rod")
    return step("T", tension, FORCE, _("Tension in all the rods"), rules.moment_clause)


@formula(LENGTH)
def base_plate_weld(
    column: Column,
    steel: Annotated[Steel, SteelName(_("Steel of the column"))],
    electrode: Electrode,
    axial: Axial,
    moment: BaseMoment = 0,
    shear: Annotated[float, force("V", _("Shear along the column's depth"))] = 0,
    *,
    code: Code,
    rod_force: Annotated[float, force("T_r", _("Tension in the most loaded rod"))] = 0,
    rod_offset: RodOffset | None = None,
    gauge: RodGauge | None = None,
    bears: Annotated[bool, Flag(_("Whether the column's end is finished to bear"))] = True,
) -> float:
    """Leg of the fillets all round a column that its base plate needs.

    A flange, or the wall of a rectangular tube, takes the tension from the moment and half of any
    uplift; the web or the side walls take the shear. Rods between the flanges pull on the web
    instead: give `rod_force`, `rod_offset` and `gauge`. No weld is credited for the angle of its
    force. If the column yields at the weld, the result is `#NUM!`.

    Compression passes by contact if the column `bears`, for which CIRSOC 301-2018 (J.1.4) wants its
    end and the plate machined. Otherwise the fillets take all of it, evenly over the section.

    Example: =BASE_PLATE_WELD("IPB 200", "F-24", "E70", -200, 60, 40) gives 0.467 cm.
    """
    clause, welds = code.rules(BaseRules).moment_clause, code.rules(WeldRules)
    column, moment, shear = as_designed(column, code, steel), abs(moment), abs(shear)
    pressed = 0.0
    if bears:
        not_checked(_("The fit of the column's end, which must bear on the plate"))
    elif axial < 0:
        pressed = step("f_a", -axial / column.area, STRESS, _("Compression that the welds pass"))

    def normal(from_moment: float, from_axial: float, area: float) -> float:
        """On the worse of two opposite parts of the section, each of this area."""
        return from_moment + pressed * area if pressed else greatest(from_moment + from_axial, 0)

    if isinstance(column, IShape):
        flange = normal(moment / (column.d - column.tf), axial / 2, column.bf * column.tf)
        pull = pressed * column.tw / 2 if pressed else 0.0
        if rod_force > 0:
            reason = _("the rods' pull on the column depends on it.")
            offset = needed("rod_offset", rod_offset, reason)
            if is_between_flanges(column, offset):
                spread = along_web(column, offset, needed("gauge", gauge, reason))[1]
                pull = greatest(rod_force / spread, pull) if pull else rod_force / spread
        parts = [
            (flange / (2 * column.bf - column.tw), 0.0, column.tf / 2),
            (pull, shear / (2 * (column.d - 2 * column.tf)), column.tw / 2),
        ]
    elif isinstance(column, RoundTube):
        steel = steel.in_tube(is_round=True)
        pull = normal(4 * moment / (pi * column.d**2), axial / (pi * column.d), column.t)
        parts = [(pull, 2 * shear / (pi * column.d), column.t)]
    else:
        steel = steel.in_tube(is_round=False)
        wall = normal(moment / (column.depth - column.t), axial / 2, column.width * column.t)
        parts = [
            (wall / column.width, 0.0, column.t),
            (pressed * column.t if pressed else 0.0, shear / (2 * column.depth), column.t),
        ]
    peak = greatest(*(_on_one_fillet(n, *part, steel, code) for n, part in enumerate(parts, 1)))
    not_checked(_("The least leg of the fillets"), welds.min_leg_clause, see="FILLET_MIN_LEG")
    stress = code.available(welds.fillet, weld_stress(electrode, 0, welds))
    return step("w", sqrt(constant(2, NUMBER)) * peak / stress, LENGTH, _("Leg required"), clause)


@formula(LENGTH)
def base_plate_clearance(
    column: Column, rod_offset: RodOffset, gauge: RodGauge, rods: Rods = 4, *, code: Code
) -> float:
    """Distance from the centre of a base plate's rods to the column, which their nuts must fit.

    It is 0 for rods that stand in a flange or a web, or within a tube's depth.

    Example: =BASE_PLATE_CLEARANCE("IPB 200", 17.5, 20) gives 7.5 cm.
    """
    code.rules(BaseRules)
    room = rod_offset - column.depth / 2
    if isinstance(column, IShape) and is_between_flanges(column, rod_offset):
        nearest = 0.0 if rods % 4 else gauge / (rods - 2)
        room = least(column.d / 2 - column.tf - rod_offset, nearest - column.tw / 2)
    return step("c", greatest(room, 0), LENGTH, _("From the rods to the column"))


def _on_one_fillet(n: int, pull: float, slide: float, t: float, steel: Steel, code: Code) -> float:
    """The resultant on a unit length of a fillet that has the thickness `t` of column behind it."""
    plates = code.rules(PlateRules)
    pull = step(f"f_t{n}", pull, LINE_LOAD, _PULL)
    slide = step(f"f_v{n}", slide, LINE_LOAD, _SLIDE)
    for what, resistance, load, nominal in (
        (_("At the weld, the column's normal stress"), plates.tension_yield, pull, steel.fy),
        (_("At the weld, the column's shear stress"), plates.shear_yield, slide, 0.6 * steel.fy),
    ):
        at_most(what, load / t, code.available(resistance, nominal), STRESS, resistance.clause)
    return sqrt(pull**2 + slide**2)
