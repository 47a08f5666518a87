"""The two fillets that join a single plate to its support."""

from typing import Annotated

from xl_steel.checks.connections.fittings import Reach
from xl_steel.checks.inputs import distance, thickness
from xl_steel.checks.plates.strength import shear_rupture, shear_yield
from xl_steel.checks.welds.fillets import Leg, fillet_weld
from xl_steel.codes import Code
from xl_steel.codes.base.plates import PlateRules
from xl_steel.codes.base.welds import WeldRules
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import exceeds
from xl_steel.core.i18n import _
from xl_steel.core.terms import least, sqrt
from xl_steel.core.units import FORCE, NUMBER
from xl_steel.core.working import LimitState, limit_state, nested, not_checked, step
from xl_steel.parts.electrodes import Electrode
from xl_steel.parts.steels import SteelGrade

WELD = LimitState("weld", "R_fw", _("Weld metal"))
SUPPORT = LimitState("support", "R_s", _("Support in shear at the welds"))


@formula(FORCE)
def single_plate_weld(
    length: Annotated[float, distance("L", _("Length along the shear"))],
    a: Reach,
    leg: Leg,
    electrode: Electrode,
    support_t: Annotated[float, thickness("t_s", _("Thickness of the support"))],
    support_steel: SteelGrade,
    *,
    code: Code,
) -> float:
    """Reaction that the two fillets of a single plate carry: the lesser of their weld metal and the
    support's base metal beside them.

    The reaction acts at the bolts, and the stress at the ends of the welds is elastic: the step
    `peak` is that stress over the mean. The fillets must also have the `leg` of `SINGLE_PLATE`.

    Example: =SINGLE_PLATE_WELD(12, 3, 0.25, "E70", 0.71, "A992", "AISC360-22 LRFD", "US") gives
    74.1 kip.
    """
    peak = sqrt(1 + (6 * a / length) ** 2)
    peak = step(
        "k_e", peak, NUMBER, _("Stress at the ends of the welds over the mean"), name="peak"
    )
    plates, area = code.rules(PlateRules), 2 * length * support_t
    with nested():
        welds = fillet_weld(leg, length, electrode, 2, code=code, end_loaded=False)
        rupture = shear_rupture(area, support_steel, code=code)
        yielding = shear_yield(area, support_steel, code=code)
    clause = (plates.shear_yield if exceeds(rupture, yielding) else plates.shear_rupture).clause
    not_checked(_("The least leg of the fillets"), see="FILLET_MIN_LEG")
    return least(
        limit_state(WELD, welds / peak, code.rules(WeldRules).fillet.clause),
        limit_state(SUPPORT, least(rupture, yielding) / peak, clause),
    )
