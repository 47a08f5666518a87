"""A plate that stands out from its support and carries a shear in its own plane."""

from typing import Annotated

from xl_steel.checks.inputs import Holes, MomentGradient, Thickness, distance
from xl_steel.checks.plates.bending import net_section_moment, plate_bending
from xl_steel.checks.plates.strength import holes_in_plate, shear_yield
from xl_steel.codes import Code
from xl_steel.codes.base.plates import PlateRules
from xl_steel.codes.sources import AISC_MANUAL
from xl_steel.core.catalogue import formula
from xl_steel.core.i18n import _
from xl_steel.core.terms import least, sqrt
from xl_steel.core.units import FORCE, MOMENT
from xl_steel.core.working import LimitState, limit_state, nested, not_checked, step
from xl_steel.parts.bolts import BoltSize
from xl_steel.parts.holes import STANDARD, BoltHole
from xl_steel.parts.steels import SteelGrade

FLEXURE = LimitState("flexure", "R_f", _("Bending and buckling of the plate, with its shear"))
NET_FLEXURE = LimitState("net flexure", "R_fn", _("Bending of the plate's net section"))


@formula(FORCE)
def plate_cantilever(
    length: Annotated[float, distance("L", _("Length along the shear"))],
    t: Thickness,
    steel: SteelGrade,
    arm: Annotated[float, distance("a", _("From the support to the shear"))],
    d: BoltSize | None = None,
    holes: Holes = 0,
    pitch: Annotated[float, distance("s", _("Spacing of the holes across the plate"), 0)]
    | None = None,
    *,
    code: Code,
    hole: BoltHole = STANDARD,
    cb: MomentGradient = 1,
) -> float:
    """Shear that a plate carries in its own plane at an arm from its support: the lesser of bending
    and shear together, and bending of the net section.

    The squares of the ratios for bending, with lateral buckling over the arm, and for shear
    yielding add up to 1. The holes are those of `PLATE_BENDING`, and are taken under the whole
    moment.

    Example: =PLATE_CANTILEVER(12, 0.5, "A572-50", 9, "3/4 in", 4, 3, "AISC360-22 LRFD", "US", ,
    1.84) gives 69.1 kip.
    """
    strengths = cantilever_strengths(length, t, steel, arm, d, holes, pitch, hole, cb, code)
    not_checked(
        _("Shear rupture of the plate"), see="PLATE_SHEAR SINGLE_PLATE SINGLE_PLATE_EXTENDED"
    )
    return least(*strengths)


def cantilever_strengths(
    length: float,
    t: float,
    steel: SteelGrade,
    arm: float,
    d: float | None,
    holes: float,
    pitch: float | None,
    hole: BoltHole,
    cb: float,
    code: Code,
    plates: int = 1,
) -> list[float]:
    """The limit states of so many equal plates side by side, each of which buckles alone."""

    def of_all(strength: float) -> float:
        return strength if plates == 1 else plates * strength

    with nested(FLEXURE.description):
        shear = shear_yield(length * t, steel, code=code)
        moment = plate_bending(length, t, steel, "strong", arm, code=code, cb=cb)
    moment = step("M_c", moment, MOMENT, _("Moment strength of the plate"), name="moment")
    together = shear / sqrt(1 + (shear * arm / moment) ** 2)
    states = [limit_state(FLEXURE, of_all(together), AISC_MANUAL.part("10"))]
    if opening := holes_in_plate(d, holes, hole, code):
        with nested():
            net = net_section_moment(length, t, steel, "strong", opening, holes, pitch, code)
        rules = code.rules(PlateRules).bending
        clause = (rules.rupture or rules.strong_axis).clause
        states.append(limit_state(NET_FLEXURE, of_all(net / arm), clause))
    return states
