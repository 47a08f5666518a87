"""Concentrated forces on the flange of an I-shape, and the panel zone of a column."""

from collections.abc import Mapping
from typing import Annotated, Any

from xl_steel.checks.connections.moment_connections import FlangeArm
from xl_steel.checks.inputs import distance, force, member_depth, moment
from xl_steel.checks.members.inputs import short_for_member
from xl_steel.codes import Code
from xl_steel.codes.base.webs import Loaded, Sidesway, WebRules
from xl_steel.core.arguments import Flag
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import exceeds
from xl_steel.core.i18n import Message, _
from xl_steel.core.terms import greatest, least
from xl_steel.core.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Amount
from xl_steel.core.working import LimitState, not_checked, note, step
from xl_steel.parts.sections import ISection
from xl_steel.parts.steels import SteelGrade

SIDESWAY = LimitState("sidesway", "R_ws", _("Sidesway buckling of the web"))


def long_for_section(length: float, arguments: Mapping[str, Any]) -> Message | None:
    """Suspects a bare length within a connection that is over two depths of its `section`."""
    if not exceeds(length, 2 * arguments["section"].d):
        return None
    return _(
        "{length} is more than two depths of the section. Is it in other units? "
        "If you mean it, add the unit.",
        length=Amount(length, LENGTH),
    )


Bearing = Annotated[
    float,
    distance(
        "l_b",
        _("Length of bearing along the member, or thickness of the plate that brings the force"),
        0,
        suspect=long_for_section,
    ),
]
FromEnd = Annotated[float, distance("x", _("From the force to the member's nearer end"), 0, 1e5)]
Column = Annotated[
    bool, Flag(_("In 1978, whether the force is from the flange of a moment connection"))
]
Wind = Annotated[bool, Flag(_("In 1978, whether the force includes wind or earthquake"))]
Unbraced = Annotated[
    float,
    distance(
        "L_b",
        _("Greatest unbraced length of either flange at the force"),
        high=1e5,
        suspect=short_for_member,
    ),
]
Restrained = Annotated[bool, Flag(_("Whether the loaded flange is restrained against rotation"))]
ColumnAxial = Annotated[float, force("P", _("Axial force in the column"))]
PanelStiffeners = Annotated[
    float, member_depth("a", _("Distance between the stiffeners that bound the panel"), 75)
]
BeamDepth = Annotated[
    float, member_depth("d_b", _("Depth of the beam, over any flange plates"), 75)
]


@formula(FORCE)
def web_yielding(
    section: ISection,
    steel: SteelGrade,
    bearing: Bearing,
    from_end: FromEnd = 0,
    *,
    code: Code,
    column: Column = False,
    wind: Wind = False,
) -> float:
    """Strength of a web for local yielding under a concentrated force, in tension or compression.

    A force within one depth of the end spreads one way only. The 1978 rules have one expression for
    a bearing and another, chosen by `column`, for the flange of a moment connection. The result is
    for the service force: their factor of 5/3, or 4/3 with `wind`, is already in it.

    Example: =WEB_YIELDING("I 400x180x9x14x30", "F-24", 10) gives 370.1 kN.
    """
    member = Loaded(section, steel.fy, from_end, column, wind)
    return code.rules(WebRules).yielding_strength(member, bearing)


@formula(FORCE)
def web_crippling(
    section: ISection, steel: SteelGrade, bearing: Bearing, from_end: FromEnd = 0, *, code: Code
) -> float:
    """Strength of a web for crippling under a concentrated compressive force.

    It is about halved within half a depth of the end. The 1978 rules give this name to the check of
    `WEB_YIELDING`, and have no other.

    Example: =WEB_CRIPPLING("I 400x180x9x14x30", "F-24", 10) gives 293.5 kN.
    """
    return code.rules(WebRules).crippling_strength(Loaded(section, steel.fy, from_end), bearing)


@formula(FORCE)
def web_buckling(
    section: ISection, steel: SteelGrade, from_end: FromEnd = 0, *, code: Code, wind: Wind = False
) -> float:
    """Strength of a web for buckling between compressive forces on both its flanges.

    It is halved within half a depth of the end. The 1978 rules ask for it opposite the compression
    flange of every moment connection; the result is for the service force.

    Example: =WEB_BUCKLING("I 400x180x9x14x30", "F-24", 100) gives 317.5 kN.
    """
    return code.rules(WebRules).buckling_strength(Loaded(section, steel.fy, from_end, True, wind))


@formula(FORCE)
def flange_bending(
    section: ISection, steel: SteelGrade, from_end: FromEnd = 0, *, code: Code, wind: Wind = False
) -> float:
    """Strength of a flange for local bending under the pull of a plate that is welded across it.

    It is halved within ten flange thicknesses of the end. Under the 1978 rules the result is for
    the service force. For a flange that bolts pull on, use `PRYING_TENSION`.

    Example: =FLANGE_BENDING("I 400x180x9x14x30", "F-24", 100) gives 259.1 kN.
    """
    return code.rules(WebRules).flange_strength(Loaded(section, steel.fy, from_end, True, wind))


@formula(FORCE)
def web_sidesway(
    section: ISection,
    steel: SteelGrade,
    bearing: Bearing,
    from_end: FromEnd,
    lb: Unbraced,
    moment: Annotated[float, moment("M", _("Bending moment at the force"))] | None = None,
    restrained: Restrained = False,
    *,
    code: Code,
) -> float:
    """Strength of a web under a compressive force where its flanges can sway apart: the least of
    sidesway buckling, local yielding and crippling.

    Sidesway does not apply to a short unbraced length, and the other two then give the result.
    With no `moment` the section is taken to have yielded, which halves the sidesway strength.

    Example: =WEB_SIDESWAY("I 400x180x9x14x30", "F-24", 10, 300, 600, 100) gives 289.3 kN.
    """
    rules, member = code.rules(WebRules), Loaded(section, steel.fy, from_end)
    if rules.sidesway is None:
        raise code.lacks()
    resistance = rules.sidesway.resistance
    states, h = rules.bearing_strengths(member, bearing), member.clear_web()
    ratio = h / section.tw / (lb / section.bf)
    ratio = step("ρ", ratio, NUMBER, _("Slenderness of the web over that of the flange"))
    if exceeds(ratio, 2.3 if restrained else 1.7):
        note(_("Sidesway buckling does not apply at this ratio."), resistance.clause)
        return least(*states)
    bracing = 1 + 0.4 * ratio**3 if restrained else 0.4 * ratio**3
    nominal = _stiffness(member, moment, rules.sidesway) * section.tw**3 * section.tf / h**2
    return least(*states, code.strength(SIDESWAY, resistance, nominal * bracing))


@formula(FORCE)
def panel_zone(
    section: ISection,
    steel: SteelGrade,
    axial: ColumnAxial = 0,
    *,
    code: Code,
    beam_depth: BeamDepth | None = None,
    stiffeners: PanelStiffeners | None = None,
) -> float:
    """Shear strength of a column's web between the flanges of a moment connection.

    The demand is the sum of the beams' flange forces less the column's shear. Give `beam_depth`
    only if the frame's analysis counts the panel's inelastic deformation: the column's flanges then
    add to the strength. An axial force of either sign can reduce it, except under the 1978 rules.

    A slender web is held to its buckling strength in shear, with no tension field. It counts as
    unstiffened unless `stiffeners` is given.

    Example: =PANEL_ZONE("I 400x180x9x14x30", "F-24", -1200) gives 361.5 kN.
    """
    rules = code.rules(WebRules)
    yielding = rules.panel_strength(section, steel.fy, axial, beam_depth)
    buckling = rules.panel_buckling(section, steel, stiffeners)
    return yielding if buckling is None else least(yielding, buckling)


@formula(LENGTH)
def panel_zone_thickness(
    section: ISection,
    steel: SteelGrade,
    moment: Annotated[float, moment("M", _("Sum of the beam moments that shear the panel"))],
    beam_depth: BeamDepth,
    axial: ColumnAxial = 0,
    column_shear: Annotated[float, force("V_c", _("Shear in the column, beyond the panel"))] = 0,
    *,
    code: Code,
    stiffeners: PanelStiffeners | None = None,
    arm: FlangeArm | None = None,
) -> float:
    """Thickness of web, with any doubler plates, that a column's panel zone needs for a moment.

    The flange forces are `arm` apart, or else 0.95 of the beam's depth, which flatters a beam with
    thick flanges. The column's shear relieves them. The step named `doubler` is what the web lacks,
    in its own steel; check that plate for buckling. A slender web counts with the stress at which
    it buckles, as in `PANEL_ZONE`.

    Example: =PANEL_ZONE_THICKNESS("I 400x180x9x14x30", "F-24", 200, 45) gives 0.922 cm.
    """
    rules = code.rules(WebRules)
    apart = 0.95 * beam_depth if arm is None else arm
    flanges = step("F_f", abs(moment) / apart, FORCE, _("Force in the flange"))
    relief = step("V_r", abs(column_shear), FORCE, _("Shear in the column"))
    shear = step("V", abs(flanges - relief), FORCE, _("Shear in the panel zone"), name="demand")
    needed = (
        section.tw * shear / panel_zone(section, steel, axial, code=code, stiffeners=stiffeners)
    )
    needed = step("t_min", needed, LENGTH, _("Thickness required"), rules.panel.clause)
    if exceeds(needed, section.tw):
        not_checked(_("Buckling and welds of the doubler plates"))
    lacking = greatest(needed - section.tw, 0)
    step("t_d", lacking, LENGTH, _("Thickness that doubler plates must add"), name="doubler")
    return needed


def _stiffness(member: Loaded, moment: float | None, rule: Sidesway) -> float:
    yields = step("M_y", member.fy * member.section.sx, MOMENT, _("Yield moment"))
    if moment is not None and exceeds(yields, rule.moment_factor * abs(moment)):
        value, description = rule.stiffness, _("Coefficient for an elastic section")
    else:
        value, description = rule.stiffness / 2, _("Coefficient for a section that has yielded")
    return step("C_r", value, STRESS, description, rule.resistance.clause)
