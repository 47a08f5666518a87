"""The welds of a moment end plate, and the path of the beam's shear through it."""

from typing import Annotated

from xl_steel.checks.bolts.bearing import Ply, bolt_joint
from xl_steel.checks.connections.fittings import (
    PlateSteel,
    SupportSteel,
    SupportThickness,
    Web,
    fitting_steel,
    joint_clause,
)
from xl_steel.checks.connections.framing import welded_web_strengths
from xl_steel.checks.connections.moment_connections import FLANGE_FORCE, BoltedBeam
from xl_steel.checks.connections.moment_end_plates import (
    EndPlateThickness,
    Inner,
    Outer,
    PlateEnd,
    RowPitch,
)
from xl_steel.checks.connections.splices import Part
from xl_steel.checks.inputs import force
from xl_steel.checks.welds.fillets import Leg, fillet_leg
from xl_steel.codes import Code
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.core.catalogue import formula
from xl_steel.core.errors import InputError
from xl_steel.core.guards import needed, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import greatest, least
from xl_steel.core.units import ANGLE, FORCE, LENGTH
from xl_steel.core.working import LimitState, constant, limit_state, nested, not_checked, step
from xl_steel.parts.bolts import BoltGrade, BoltSize
from xl_steel.parts.electrodes import Electrode
from xl_steel.parts.sections import ISection
from xl_steel.parts.steels import SteelGrade

BOLTS = LimitState(
    "bolts", "R_j", _("Bolts at the compression flange: shear, bearing and tear-out")
)

_WELDED = _("Length of the fillets")


@formula(LENGTH)
def end_plate_leg(
    section: ISection,
    steel: SteelGrade,
    electrode: Electrode,
    part: Part,
    flange_force: Annotated[float, force("F_f", FLANGE_FORCE)] | None = None,
    *,
    code: Code,
) -> float:
    """Leg of the fillets that join the flange, or the web, of a beam to a moment end plate.

    Those on both faces of a flange carry `flange_force`, and at least 0.6 of its yield load. Those
    on the web develop its yield stress in tension. `END_PLATE_SHEAR` checks them for the shear.

    Example: =END_PLATE_LEG("W18x35", "A992", "E70", "flange", 48, "AISC360-22 LRFD", "US") gives
    0.210 in.
    """
    rules = code.rules(ConnectionRules)
    clause = rules.least_flange_force.clause
    if part == "flange":
        acting = needed("flange_force", flange_force, _("the flange's fillets need it."))
        floor = code.available(rules.least_flange_force, 0.6 * steel.fy * section.bf * section.tf)
        demand, lines = greatest(abs(acting), floor), 1
        length = 2 * section.bf - section.tw - 2 * (section.k - section.tf)
    else:
        length, lines = section.d - 2 * section.tf, 2
        demand = (
            code.available(code.rules(PlateRules).tension_yield, steel.fy) * section.tw * length
        )
    length = step("L_w", length, LENGTH, _WELDED, name="length")
    demand = step("P_w", demand, FORCE, _("Force on the fillets"), clause, name="force")
    across = constant(90, ANGLE)
    return fillet_leg(demand, length, electrode, lines, across, code=code, end_loaded=False)


@formula(FORCE)
def end_plate_shear(
    section: BoltedBeam,
    steel: SteelGrade,
    t: EndPlateThickness,
    d: BoltSize,
    grade: BoltGrade,
    inner: Inner,
    support_t: SupportThickness,
    leg: Leg,
    electrode: Electrode,
    outer: Outer | None = None,
    edge: PlateEnd | None = None,
    pitch: RowPitch | None = None,
    *,
    code: Code,
    plate_steel: PlateSteel | None = None,
    support_steel: SupportSteel | None = None,
) -> float:
    """Shear that a moment end plate carries: the least of the bolts at its compression flange, the
    fillets on the web, and the web between them.

    `steel` is the beam's, and the bolts lie alike at both flanges: one row inside, with a second
    either outside (`outer` and `edge`) or inside (`pitch`). The web counts from the compression
    flange to its middle, or to two diameters from the tension bolts if that is less.

    Example: =END_PLATE_SHEAR("W18x35", "A992", "9/16 in", "3/4 in", "A325", 1.5, 0.52, "3/16 in",
    "E70", , , , "AISC360-22 LRFD", "US") gives 35.8 kip.
    """
    rules = code.rules(ConnectionRules)
    plate = fitting_steel(plate_steel, rules)
    if outer is not None and pitch is not None:
        raise InputError(_("Give outer for an extended plate or pitch for a flush one, not both."))
    if outer is None:
        spacing, to_end = pitch, inner + section.tf
    else:
        spacing = outer + section.tf + inner
        to_end = needed("edge", edge, _("an extended plate needs it."))
    far = spacing or to_end
    plies: list[Ply] = [(t, plate, to_end, "1"), (support_t, support_steel or steel, far, "2")]
    with nested(BOLTS.description):
        joint = bolt_joint(d, grade, 2 if spacing else 1, spacing or 0, plies, 1, 2, code=code)
    bolts = limit_state(BOLTS, joint, joint_clause(code))
    to_last_row = inner if pitch is None else inner + pitch
    length = least(section.d / 2 - section.tf, section.d - 2 * section.tf - to_last_row - 2 * d)
    length = step("L_w", length, LENGTH, _WELDED, rules.prying, name="length")
    positive(_WELDED, length, LENGTH)
    not_checked(_("The least leg of the fillets"), see="FILLET_MIN_LEG")
    not_checked(_("Shear of the beam"), see="MEMBER_SHEAR")
    return least(
        bolts,
        *welded_web_strengths(Web(section, steel), length, length, leg, electrode, code),
    )
