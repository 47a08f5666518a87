"""UNAM thesis, example 3.4: a beam's web between two bolted angles."""

from typing import NamedTuple

from xl_steel.codes.sources import AISC_MANUAL
from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, STRESS
from xl_steel.templates import details
from xl_steel.templates.builder import (
    STEELS,
    TO_STRESS,
    Expr,
    Sheet,
    Sketch,
    f,
    fn,
    quantity,
    recalled,
    template,
)
from xl_steel.templates.unam import _beam_ends as shared


class Cleats(NamedTuple):
    """The inputs."""

    reaction: Expr
    beam: Expr
    steel: Expr
    web_edge: Expr
    angle_steel: Expr
    leg: Expr
    t: Expr
    bolt: tuple[Expr, Expr]
    surface: Expr
    bolts: Expr
    pitch: Expr
    edge: Expr
    side: Expr


@template(
    _("Beam with double web angles"),
    shared.source("3.4"),
    codes=[code for code in shared.EVERY_CODE if code != "RCSC-1985"],
    units="MKS",
)
def workbook(s: Sheet) -> None:
    s.fails_on_purpose(
        _("Its bolts are too close together and to the ends. Use s = 5.5 and Le = Lw = 3.5 cm.")
    )
    joint = _inputs(s)
    _draw(s.sketch(height=8.5), joint)
    shared.note_on_loads(s)
    _bolts(s, joint)
    _web(s, joint)
    _angles(s, joint)
    _detailing(s, joint)


def _inputs(s: Sheet) -> Cleats:
    s.section(_("Data"))
    return Cleats(
        reaction=s.input("Rb", _("Reaction of the beam"), 17, FORCE),
        beam=s.input("beam", _("Beam"), "I 358x172x8x13x23"),
        steel=s.input("steel", _("Steel of the beam"), "A36", choices=STEELS),
        web_edge=s.input("Lw", _("End distance in the web"), 3, LENGTH),
        angle_steel=s.input("angle_steel", _("Steel of the angles"), "A36", choices=STEELS),
        leg=s.input("b", _("Leg on the web"), 10.16, LENGTH),
        t=s.input("t", _("Thickness of one angle"), 0.79, LENGTH),
        bolt=shared.bolt_inputs(s, "3/4 in"),
        surface=shared.surface_input(s),
        bolts=s.input("n", _("Number of bolts"), 3),
        pitch=s.input("s", _("Pitch"), 5, LENGTH),
        edge=s.input("Le", _("End distance in the angle"), 3, LENGTH),
        side=s.input("Ls", _("From the bolt line to the toe"), 3.81, LENGTH),
    )


def _bolts(s: Sheet, joint: Cleats) -> None:
    s.section(_("Bolts"))
    one: Expr = f.bolt_slip(*joint.bolt, 1, 2, joint.surface)
    one = s.value("rv", _("Slip strength of one bolt"), one, FORCE)
    needed = s.value("n_req", _("Bolts required"), joint.reaction / one)
    slip = f.bolt_slip(*joint.bolt, joint.bolts, 2, joint.surface)
    s.check(_("Slip"), joint.reaction, slip, FORCE, working=False)
    s.note(_("The support takes twice as many bolts, in single shear."))
    s.not_checked(details.SUPPORT)
    s.compare("asd_3_4_bolts_required", _("Bolts required"), needed, 2.42)

    (web,) = shared.dimensions(joint.beam, "tw")
    edge = f.bolt_tearout_edge(joint.bolt[0], web, joint.steel, one, "two-planes", code="AISC-1978")
    remark = _(
        "Erratum. The example's own shear-out rule gives this, yet it adopts 3 cm. That FAILS, "
        "and so it does by the code's rule, which the checks use."
    )
    s.compare("asd_3_4_edge_distance", _("End distance in the web"), edge, 3, "cm", remark)


def _web(s: Sheet, joint: Cleats) -> None:
    s.section(_("Beam web"))
    d, (web,) = joint.bolt[0], shared.dimensions(joint.beam, "tw")
    each = s.value("Pb", _("Force on one bolt"), joint.reaction / joint.bolts, FORCE)
    stress = each / (web * f.bolt_prop(d, "d")) * TO_STRESS
    stress = s.value(
        "fp", _("Bearing stress"), stress, STRESS, note="= Pb / (tw · d)", working=False
    )
    s.check(_("Bearing at a hole"), each, f.hole_bearing(d, web, joint.steel), FORCE)
    shared.check_web_shear(s, joint.beam, joint.steel, joint.reaction)
    edge = f.bolt_tearout_edge(d, web, joint.steel, each)
    s.at_least(_("End distance against tear-out"), joint.web_edge, edge, LENGTH)
    pitch = f.bolt_tearout_pitch(d, web, joint.steel, each)
    s.at_least(_("Pitch against tear-out"), joint.pitch, pitch, LENGTH)
    s.compare("asd_3_4_bearing_stress", _("Bearing stress"), stress, 3.73, "tf/cm²")
    s.erratum(
        _(
            "The example allows 1.5·Fy in bearing, where the rule is 1.5·Fu. It gives the web's "
            "thickness alone, so the beam's other dimensions are assumed."
        )
    )


def _angles(s: Sheet, joint: Cleats) -> None:
    s.section(_("Angles"))
    length = (joint.bolts - 1) * joint.pitch + 2 * joint.edge
    length = s.value("L", _("Length of the angles"), length, LENGTH)
    layout = joint.bolts, joint.pitch, joint.t, joint.edge, joint.side
    strength = f.web_angles(joint.beam, joint.steel, *joint.bolt, *layout, joint.angle_steel)
    s.check(_("Bolts, bearing and angles together"), joint.reaction, strength, FORCE, added=True)
    remark = _("Erratum. The example counts three pitches for three bolts.")
    s.compare(None, _("Length of the angles"), length, 21, "cm", remark)


def _detailing(s: Sheet, joint: Cleats) -> None:
    s.section(_("Spacing and edge distances"))
    d = joint.bolt[0]
    pitch = s.at_least(_("Least pitch"), joint.pitch, f.bolt_min_pitch(d), LENGTH)
    ends = fn.MIN(joint.edge, joint.web_edge)
    edge = s.at_least(_("Least end distance"), ends, f.bolt_min_edge(d), LENGTH, added=True)
    rolled = f.bolt_min_edge(d, "rolled")
    s.at_least(_("Least distance to the rolled toe"), joint.side, rolled, LENGTH, added=True)
    details.check_greatest(s, joint.t, joint.pitch, fn.MAX(joint.edge, joint.side))
    line = joint.leg - joint.side
    details.check_nut(s, _("From the bolts to the other leg"), line - joint.t, d)
    details.check_room(s, _("From the support to the bolts"), line, joint.web_edge)
    label = recalled(_("Eccentricity that may be neglected"))
    s.at_most(label, line, quantity(3, "in"), LENGTH, clause=AISC_MANUAL.part("10"), added=True)
    remark = _("The example rounds this down, so its pitch FAILS by a small margin.")
    s.compare(None, _("Least pitch"), pitch, 5, "cm", remark)
    remark = _("The 3 cm adopted FAILS for a sheared end. The example does not check it.")
    s.compare(None, _("Least end distance"), edge, None, "cm", remark)
    s.erratum(_("A pitch of 5.5 cm and end distances of 3.5 cm pass every check."))


def _draw(sketch: Sketch, joint: Cleats) -> None:
    """The support's face is x = 0."""
    depth, flange = shared.dimensions(joint.beam, "D", "tf")
    first, line = (joint.bolts - 1) * joint.pitch / 2, joint.leg - joint.side
    top = first + joint.edge
    sketch.line((0, -0.6 * depth), (0, 0.6 * depth), pen="plate")
    shared.draw_beam(sketch, 1.5 * joint.t, 0.8 * depth, depth, flange)
    sketch.rectangle((0, -top), (joint.leg, top))
    sketch.bolt_grid((line, -first), (1, joint.bolts), (0, joint.pitch), most=(1, 12))
    sketch.dimension((0, -top), (0, top), "left")
    sketch.dimension((joint.leg, -first), (joint.leg, first), "right")
    sketch.arrow((0.65 * depth, 0.1 * depth), -90, "Rb", "right")
