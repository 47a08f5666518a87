"""Two angles, bolted to a beam's web and to its support."""

from functools import partial
from typing import NamedTuple

from xl_steel.codes.sources import AISC_MANUAL
from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH
from xl_steel.templates import details
from xl_steel.templates.builder import (
    Expr,
    Sheet,
    Sketch,
    f,
    fn,
    recalled,
    template,
)
from xl_steel.templates.everyday._shared import LOAD_LEVEL
from xl_steel.templates.everyday.framing import beam_ends, parts
from xl_steel.templates.everyday.framing.beam_ends import BeamEnd
from xl_steel.templates.everyday.framing.parts import Bolt, Holes, Member, Sized

_COLUMN_FLANGE, _COLUMN_WEB, _GIRDER_WEB = _("column flange"), _("column web"), _("girder web")


class Angles(NamedTuple):
    """The inputs of the angles and their bolts."""

    name: Expr
    steel: Expr
    to_bolts: Expr
    gauge: Expr
    edge: Expr
    bolt: Bolt
    bolts: Expr
    pitch: Expr
    holes: Holes

    @property
    def rows(self) -> Expr:
        return (self.bolts - 1) * self.pitch


class Support(NamedTuple):
    member: Member
    face: Expr
    other_shear: Expr


class Sizes(NamedTuple):
    """What follows from the inputs."""

    beam: Sized
    length: Expr
    t: Expr
    web_toe: Expr
    support_toe: Expr
    support_t: Expr

    def width(self, angles: Angles) -> Expr:
        return angles.gauge + 2 * self.support_toe


@template(
    _("Double-angle connection"),
    _("Two all-bolted angles on a beam that is coped or not, after the AISC Manual, Part 10"),
    codes=parts.CODES_IN_FORCE,
    units="US",
)
def workbook(s: Sheet) -> None:
    s.instruction(LOAD_LEVEL)
    s.section(_("Data"))
    end = beam_ends.beam_end_inputs(s, (60, 200), ("W18x50", "IPE 400"))
    angles, support = _angle_inputs(s), _support_inputs(s)
    sketch = s.sketch(height=14)
    sizes = _sizes(s, end, angles, support)
    _draw(sketch, end, angles, sizes)
    _strengths(s, end, angles, support, sizes)
    s.section(_("Beam"))
    layout = {"hole": angles.holes.kind, "pitch": angles.pitch, "a": angles.to_bolts}
    beam_ends.check_beam(s, end, angles.bolt, angles.bolts, **layout)
    _details(s, end, angles, sizes)
    _fit_on_support(s, angles, support, sizes)
    s.not_checked(_("Room to enter and tighten the bolts of both legs"), parts.SEISMIC)
    s.also_try(cope=4, dct=1.5, slip="A")
    s.also_try(angle="L4x6x5/16", g=8.5)


def _angle_inputs(s: Sheet) -> Angles:
    s.subsection(_("Angles and bolts"))
    return Angles(
        name=s.input("angle", _("Angle (web leg × support leg)"), "L4x4x5/16", metric="L 90x9"),
        steel=parts.steel_input(s, "steel", _("Steel of the angles")),
        to_bolts=s.input("a", _("From the support to the bolts"), 2.25, LENGTH, metric=50),
        gauge=s.input("g", _("Gauge on the support"), 5.5, LENGTH, metric=110),
        edge=s.input("Lev", _("Vertical edge distance"), 1.25, LENGTH, metric=40),
        bolt=parts.bolt_inputs(s),
        bolts=s.choice("n", _("Bolts in each line"), 4, range(2, 13)),
        pitch=s.input("s", _("Pitch"), 3, LENGTH, metric=70),
        holes=parts.hole_inputs(s),
    )


def _support_inputs(s: Sheet) -> Support:
    s.subsection(_("Support"))
    faces = _COLUMN_FLANGE, _COLUMN_WEB, _GIRDER_WEB
    member = Member(
        s.input("support", _("Section of the support"), "W14x90", metric="IPB 240"),
        parts.steel_input(s, "support_steel", _("Steel of the support"), "A992", thick=True),
    )
    face = s.choice("face", _("Bolted to"), _COLUMN_FLANGE, faces)
    return Support(member, face, beam_ends.other_reaction_input(s))


def _sizes(s: Sheet, end: BeamEnd, angles: Angles, support: Support) -> Sizes:
    s.section(_("Geometry"))
    beam = parts.beam_sizes(s, end.beam)
    # Only a single angle has Iw, so any other section stops here.
    t = f.section_prop(angles.name, "t") + 0 * f.section_prop(angles.name, "Iw")
    on_web, on_support = (
        s.value(name, label, f.section_prop(angles.name, leg), LENGTH)
        for name, label, leg in (
            ("b_1", _("Leg on the web"), "D"),
            ("b_2", _("Leg on the support"), "B"),
        )
    )
    member = support.member
    face = fn.IF(support.face.equals(_COLUMN_FLANGE), member.tf, member.tw)
    support_toe = on_support - (angles.gauge - beam.tw) / 2
    return Sizes(
        beam,
        s.value("La", _("Length of the angles"), angles.rows + 2 * angles.edge, LENGTH),
        s.value("ta", _("Thickness of one angle"), t, LENGTH, note=angles.name),
        s.value("Leh", _("To the toe on the web"), on_web - angles.to_bolts, LENGTH),
        s.value("Les", _("To the toe on the support"), support_toe, LENGTH),
        s.value("ts", _("Thickness of the support"), face, LENGTH, note=member.name),
    )


def _strengths(s: Sheet, end: BeamEnd, angles: Angles, support: Support, sizes: Sizes) -> None:
    s.section(_("Bolts and angles"))
    d, side = angles.bolt.d, fn.MIN(sizes.web_toe, sizes.support_toe)
    call = partial(
        f.double_angle,
        *(*end.beam, *angles.bolt, angles.bolts, angles.pitch),
        *(sizes.t, angles.edge, side, sizes.support_t, angles.steel),
        hole=angles.holes.kind,
        support_steel=support.member.steel,
        end=angles.to_bolts - end.setback - end.underrun,
    )
    top = end.is_coped_at_top, end.top - end.top_cope
    connection = parts.with_optional(call, top=top, surface=angles.holes.surface)
    states = {
        "bolts": _("Bolts in the web"),
        "support": _("Bolts in the support"),
        "yield": _("Shear yielding of the angles"),
        "rupture": _("Shear rupture of the angles"),
        "block shear": _("Block shear of the angles"),
    }
    parts.check_states(s, end.shear, connection, FORCE, states)
    with s.only_if(end.is_coped_at_top):
        parts.check_states(s, end.shear, connection, FORCE, beam_ends.WEB_BLOCK)
    ply = sizes.support_t, support.member.steel, angles.pitch
    bearing = f.bolt_bearing(d, *ply, angles.bolts, angles.pitch, 2, hole=angles.holes.kind)
    both = end.shear + support.other_shear
    s.check(_("Bearing of both beams on the support"), both, bearing, FORCE)
    _wide_gauge(s, end.shear, angles, sizes, connection.state("support"))


def _wide_gauge(s: Sheet, shear: Expr, angles: Angles, sizes: Sizes, concentric: Expr) -> None:
    """Far from the web, each line of bolts in the support takes its half of the shear at an arm."""
    d, bolts, pitch = angles.bolt.d, angles.bolts, angles.pitch
    arm = (angles.gauge - sizes.beam.tw) / 2
    share = f.bolt_group_c(f.bolt_grid(bolts, 1, pitch), arm, 0, "elastic") / bolts
    leg = f.plate_cantilever(
        sizes.length, sizes.t, angles.steel, arm, d, bolts, pitch, hole=angles.holes.kind
    )
    with s.only_if(arm > parts.CONCENTRIC_REACH):
        s.check(_("Bolts in the support, on a wide gauge"), shear, concentric * share, FORCE)
        s.check(_("Bending of one leg on the support"), shear / 2, leg, FORCE)


def _details(s: Sheet, end: BeamEnd, angles: Angles, sizes: Sizes) -> None:
    s.section(_("Spacing and edge distances"))
    beam, d, kind = sizes.beam, angles.bolt.d, angles.holes.kind
    beam_ends.check_fit(s, end, beam, angles.bolt, angles.rows, angles.edge)
    steady = f.single_plate_limit(beam.name, d, angles.bolts, "length")
    s.at_least(_("Length of the angles"), sizes.length, steady, LENGTH)
    label, clause = recalled(_("For no eccentricity on the web")), AISC_MANUAL.part("10")
    s.at_most(label, angles.to_bolts, parts.CONCENTRIC_REACH, LENGTH, clause=clause)
    to_heel = fn.MIN(angles.to_bolts, (angles.gauge - beam.tw) / 2)
    details.check_nut(s, _("From the bolts to the other leg"), to_heel - sizes.t, d, added=False)
    edges = [angles.edge, sizes.web_toe, sizes.support_toe, angles.to_bolts - end.setback]
    parts.check_spacing(s, d, fn.MIN(sizes.t, beam.tw), [angles.pitch], edges, kind)


def _fit_on_support(s: Sheet, angles: Angles, support: Support, sizes: Sizes) -> None:
    member = support.member
    with s.only_if(support.face.equals(_COLUMN_FLANGE)):
        parts.check_bolts_in_flange(s, member, angles.gauge, angles.bolt.d, angles.holes.kind)
    flat, on_web = member.depth - 2 * member.k, _("Angles on the flat of the support's web")
    needed = fn.IF(support.face.equals(_COLUMN_WEB), sizes.width(angles), sizes.length)
    with s.only_if(support.face.differs(_COLUMN_FLANGE)):
        details.check_room(s, on_web, flat, needed, added=False)
        s.not_checked(_("Clearance to the support's flanges"))


def _draw(sketch: Sketch, end: BeamEnd, angles: Angles, sizes: Sizes) -> None:
    beam, head, tip = sizes.beam, angles.edge - end.top, angles.to_bolts + sizes.web_toe
    foot, over = head - sizes.length, beam.depth / 12
    cut, base = fn.MAX(tip, end.setback + end.cope) + beam.depth / 4, -beam.depth - over
    sketch.title = _("Elevation")
    sketch.rectangle((-sizes.support_t, over), (0, base), "plate")
    beam_ends.draw_beam_end(sketch, end, beam, cut)
    sketch.rectangle((0, head), (tip, foot))
    sketch.line((sizes.t, head), (sizes.t, foot))
    first = angles.to_bolts, -end.top
    sketch.bolt_grid(first, (1, angles.bolts), (0, -angles.pitch))
    sketch.bolt_callout(first, 3 * angles.bolts, *angles.bolt, (12, 20))
    sketch.arrow(((tip + cut) / 2, -beam.depth / 3), -90, "V", "right")
    beam_ends.draw_rows(sketch, end, cut, angles.bolts, angles.pitch, angles.edge)
    sketch.dimension((-sizes.support_t, head), (-sizes.support_t, foot), "left", of=sizes.length)
    sketch.dimension((0, base), (end.setback, base), of=end.setback)

    plan, toe, web = sketch.view(_("Plan")), sizes.width(angles) / 2, beam.tw / 2
    t, diameter, line = sizes.t, angles.bolt.diameter, angles.gauge / 2
    plan.rectangle((-sizes.support_t, toe + over), (0, -toe - over), "plate")
    plan.line((cut, web), (end.setback, web), (end.setback, -web), (cut, -web), pen="plate")
    for sign in (1, -1):
        outline = (0, web), (tip, web), (tip, web + t), (t, web + t), (t, toe), (0, toe)
        plan.line(*((x, sign * y) for x, y in outline), closed=True)
    plan.bolts_from_side((t, line), (-sizes.support_t, line), diameter, 2, (0, -angles.gauge))
    plan.bolts_from_side((angles.to_bolts, web + t), (angles.to_bolts, -web - t), diameter)
    plan.callout((tip, web + t), "2 × " & angles.name, (8, 4))
    back = -sizes.support_t - 2 * diameter
    plan.dimension((back, line), (back, -line), "left", of=angles.gauge)
    plan.dimension((0, -toe - over), (angles.to_bolts, -toe - over), of=angles.to_bolts)
    plan.dimension((angles.to_bolts, toe + over), (tip, toe + over), "above", of=sizes.web_toe)
