"""A single plate, conventional or extended, welded to a support and bolted to a beam's web."""

from functools import partial
from typing import NamedTuple

from xl_steel.checks.connections.copes import BRACED_CB
from xl_steel.codes.sources import AISC_MANUAL
from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import (
    TO_MOMENT,
    Expr,
    Sheet,
    Sketch,
    either,
    f,
    fn,
    labelled,
    template,
)
from xl_steel.templates.builder.expressions import Either
from xl_steel.templates.everyday._shared import LOAD_LEVEL, every_code, method_input, spacing
from xl_steel.templates.everyday.framing import beam_ends, parts
from xl_steel.templates.everyday.framing.beam_ends import BeamEnd
from xl_steel.templates.everyday.framing.parts import Bolt, Sized

_CONVENTIONAL, _EXTENDED = _("conventional"), _("extended")
_FLANGE, _WEB = _("flange"), _("web")
_UNNAMED = "-"
_LOOSELY = 1 + 1e-6
"""Wider than a verdict's room for noise, so that a limit which hides the strengths also fails."""


class Tab(NamedTuple):
    """The inputs of the plate and its bolts."""

    is_extended: Expr
    t: Expr
    steel: Expr
    a: Expr
    edge: Expr
    side: Expr
    bolt: Bolt
    bolts: Expr
    pitch: Expr
    lines: Expr
    gauge: Expr
    method: Expr

    @property
    def rows(self) -> Expr:
        return (self.bolts - 1) * self.pitch

    @property
    def last_line(self) -> Expr:
        return self.a + (self.lines - 1) * self.gauge


class Support(NamedTuple):
    """The inputs of the welds and of what they are made to."""

    leg: Expr
    electrode: Expr
    low_hydrogen: Expr
    t: Expr
    steel: Expr
    name: Expr
    face: Expr
    other_shear: Expr


class Sizes(NamedTuple):
    """What follows from the inputs."""

    length: Expr
    beam: Sized
    web_edge: Expr
    support_t: Expr
    thickest_support: Expr


@template(
    _("Single-plate shear tab"),
    _("A conventional or extended plate in standard holes, after the AISC Manual, Part 10"),
    codes=every_code("AISC360-22 LRFD"),
    units="US",
)
def workbook(s: Sheet) -> None:
    s.instruction(LOAD_LEVEL)
    s.instruction(
        _(
            "A named support counts with the thickness of its flange or web, or with ts if that is "
            "less. AISC-1978 and RCSC-1985 have no copes and no extended plates."
        )
    )
    s.section(_("Data"))
    end = beam_ends.beam_end_inputs(s, (55, 160), ("W16x50", "IPE 400"))
    tab, support = _tab_inputs(s), _support_inputs(s)
    sketch = s.sketch(height=15)
    sizes = _sizes(s, end, tab, support)
    _draw(sketch, end, tab, support, sizes)
    with s.only_if(fn.OR(tab.is_extended, _is_within_limits(s, end, tab, sizes))):
        extended, conventional = _calls(end, tab, support, sizes)
        connection = either(tab.is_extended, extended, conventional)
        _bolts(s, end, tab, connection)
        _plate(s, end, tab, sizes, connection, extended)
        label, least = _("Leg that develops the plate"), connection.state("leg")
        s.at_least(label, support.leg, least, LENGTH, clause=AISC_MANUAL.part("10"))
    s.section(_("Beam"))
    beam_ends.check_beam(s, end, tab.bolt, tab.bolts, pitch=tab.pitch, a=tab.last_line)
    _welds(s, end, tab, support, sizes)
    _details(s, end, tab, sizes)
    s.not_checked(_("Punching of a tube's wall"), when=support.name.equals(_UNNAMED))
    s.not_checked(_("Clearance to the support's flanges"), when=support.face.equals(_WEB))
    s.not_checked(parts.SEISMIC)
    s.used_only("g", when=tab.lines > 1)
    s.also_try(cope=4, dct=1.5)
    s.also_try(cope=4, dct=1.5, dcb=1.5, kind=_EXTENDED, lines=2)


def _tab_inputs(s: Sheet) -> Tab:
    s.subsection(_("Plate and bolts"))
    kind = s.choice("kind", _("Kind of plate"), _CONVENTIONAL, (_CONVENTIONAL, _EXTENDED))
    return Tab(
        is_extended=kind.equals(_EXTENDED),
        t=s.input("tp", _("Thickness of the plate"), 0.3125, LENGTH, metric=9.5),
        steel=parts.steel_input(s, "steel", _("Steel of the plate")),
        a=s.input("a", _("From the support to the bolts"), 3, LENGTH, metric=60),
        edge=s.input("Lev", _("Vertical edge distance in the plate"), 1.5, LENGTH, metric=40),
        side=s.input("Leh", _("Horizontal edge distance in the plate"), 1.5, LENGTH, metric=40),
        bolt=parts.bolt_inputs(s),
        bolts=s.choice("n", _("Bolts in each line"), 4, range(2, 13)),
        pitch=s.input("s", _("Pitch"), 3, LENGTH, metric=70),
        lines=s.choice("lines", _("Lines of bolts"), 1, range(1, 5)),
        gauge=s.input("g", _("Spacing of the lines"), 3, LENGTH, metric=70),
        method=method_input(s, "method", _("Analysis of the bolts")),
    )


def _support_inputs(s: Sheet) -> Support:
    s.subsection(_("Weld and support"))
    return Support(
        leg=s.input("w", _("Leg of the two fillets"), 0.25, LENGTH, metric=6),
        electrode=parts.electrode_input(s),
        low_hydrogen=parts.low_hydrogen_input(s),
        t=s.input("ts", _("Thickness of the support"), 0.71, LENGTH, metric=15),
        steel=parts.steel_input(s, "support_steel", _("Steel of the support"), "A992"),
        name=s.input("support", _("Section of the support, if named"), _UNNAMED),
        face=s.choice("face", _("Welded to its"), _FLANGE, (_FLANGE, _WEB)),
        other_shear=beam_ends.other_reaction_input(s),
    )


def _sizes(s: Sheet, end: BeamEnd, tab: Tab, support: Support) -> Sizes:
    s.section(_("Geometry"))
    length = s.value("Lp", _("Length of the plate"), tab.rows + 2 * tab.edge, LENGTH)
    beam = parts.beam_sizes(s, end.beam)
    web_edge = s.value(
        "Lev_web",
        _("Vertical edge distance in the web"),
        fn.MIN(end.top - end.top_cope, 10 * tab.bolt.diameter),
        LENGTH,
        note=_("Used only with a top cope, and at most 10 · d"),
    )
    member = parts.Member(support.name, support.steel)
    own = fn.IF(support.face.equals(_FLANGE), member.tf, member.tw)
    own = fn.IF(support.name.equals(_UNNAMED), support.t, own)
    lesser = _("The lesser of ts and the named section's")
    label = _("Design thickness of the support")
    counted = s.value("ts_used", label, fn.MIN(support.t, own), LENGTH, note=lesser)
    return Sizes(length, beam, web_edge, counted, own)


def _is_within_limits(s: Sheet, end: BeamEnd, tab: Tab, sizes: Sizes) -> Expr:
    """The rows that a conventional plate must pass before it has any strength."""
    s.section(_("Limits of the conventional plate"))
    limit = partial(f.single_plate_limit, end.beam.name, tab.bolt.d, tab.bolts, stand_in=True)
    in_web = tab.a - end.setback - fn.IF(end.is_coped_at_top, end.underrun, 0)
    thinner, side = fn.MIN(tab.t, sizes.beam.tw), fn.MIN(tab.side, in_web)
    with s.only_if(fn.NOT(tab.is_extended)):
        s.at_most(_("Lines of bolts"), tab.lines, 1, clause=_("For more, the plate is extended"))
        pairs = [
            (tab.a, s.at_most(_("From the support to the bolts"), tab.a, limit("a"), LENGTH)),
            (thinner, s.at_most(_("The thinner of plate and web"), thinner, limit("t"), LENGTH)),
            (limit("side"), side),
            (limit("length"), sizes.length),
        ]
        s.at_least(_("Horizontal edge distances"), side, limit("side"), LENGTH)
        s.at_least(_("Length of the plate"), sizes.length, limit("length"), LENGTH)
    # The formula refuses these too, and the rows on spacing and edges fail them.
    pairs += [
        (f.bolt_min_pitch(tab.bolt.d), tab.pitch),
        (tab.bolt.diameter, fn.MIN(tab.edge, fn.IF(end.is_coped_at_top, sizes.web_edge, tab.edge))),
        (sizes.length, sizes.beam.depth - 2 * sizes.beam.tf),
    ]
    holds = fn.AND(tab.lines.equals(1), *(low <= high * _LOOSELY for low, high in pairs))
    return fn.IFERROR(holds, True)


def _calls(end: BeamEnd, tab: Tab, support: Support, sizes: Sizes) -> tuple[Either, Either]:
    """The extended plate and the conventional one, each on a beam that is coped or not."""
    shared = *end.beam, *tab.bolt, tab.bolts, tab.pitch, tab.t, tab.edge, tab.side, tab.a
    options = {"plate_steel": tab.steel, "electrode": support.electrode, "method": tab.method}
    nominal = tab.a - end.setback
    short = nominal - end.underrun
    # The moment on an extended plate also pushes its bolts towards a bottom cope.
    nearest = fn.IF(end.bottom_cope > 0, fn.MIN(short, end.below(sizes.beam, tab.rows)), short)
    extended = partial(
        f.single_plate_extended, *shared, tab.lines, **options, gauge=tab.gauge, end=nearest
    )
    conventional = partial(f.single_plate, *shared, **options, stand_in=True)
    coped, top = end.is_coped_at_top, sizes.web_edge
    return (
        either(coped, extended(top=top), extended()),
        either(coped, conventional(top=top, end=short), conventional(end=nominal)),
    )


def _bolts(s: Sheet, end: BeamEnd, tab: Tab, connection: Either) -> None:
    s.section(_("Bolts"))
    e = s.value("e", _("Eccentricity of the bolts"), connection.state("eccentricity"), LENGTH)
    s.value("C_used", _("Coefficient C"), connection.state("C"))
    grid = f.bolt_grid(tab.bolts, tab.lines, tab.pitch, tab.gauge)
    # Only for comparison, so it is asked of the code whose method it is.
    ultimate = f.bolt_group_c(grid, e, 0, "ic", code="AISC360-22 LRFD")
    label, note = _("Coefficient C, instantaneous centre"), _("For comparison")
    s.value("C_ic", label, ultimate, note=note, working=False)
    with s.only_if(fn.NOT(tab.is_extended)):
        label = _("Shear, bearing and tear-out, if concentric")
        s.value("R_bolts", label, connection.state("concentric"), FORCE)
    s.check(_("Eccentric shear"), end.shear, connection.state("bolts"), FORCE)
    with s.only_if(end.is_coped_at_top):
        parts.check_states(s, end.shear, connection, FORCE, beam_ends.WEB_BLOCK)


def _plate(
    s: Sheet, end: BeamEnd, tab: Tab, sizes: Sizes, connection: Either, extended: Either
) -> None:
    s.section(_("Plate"))
    shear = {
        "yield": _("Shear yielding of the plate"),
        "rupture": _("Shear rupture of the plate"),
        "block shear": _("Block shear of the plate"),
    }
    parts.check_states(s, end.shear, connection, FORCE, shear)
    holes = tab.bolt.d, tab.bolts, tab.pitch
    cantilever = f.plate_cantilever(sizes.length, tab.t, tab.steel, tab.a, *holes, cb=BRACED_CB)
    bending = {
        "flexure": _("Plate in shear and bending"),
        "net flexure": _("Bending of the plate's net section"),
    }
    parts.check_states(s, end.shear, either(tab.is_extended, extended, cantilever), FORCE, bending)
    with s.only_if(tab.is_extended):
        s.at_most(_("Greatest thickness of the plate"), tab.t, extended.state("tmax"), LENGTH)


def _welds(s: Sheet, end: BeamEnd, tab: Tab, support: Support, sizes: Sizes) -> None:
    s.section(_("Weld and support"))
    s.value("M", _("Moment at the support"), end.shear * tab.a * TO_MOMENT, MOMENT)
    welds = f.single_plate_weld(
        sizes.length, tab.a, support.leg, support.electrode, sizes.support_t, support.steel
    )
    label, note = (
        _("Equivalent force on the welds"),
        _("For information: the strength below allows for it"),
    )
    s.value("F_weld", label, end.shear * welds.state("peak"), FORCE, note=note)
    s.check(_("Weld metal"), end.shear, welds.state("weld"), FORCE)
    both = end.shear + support.other_shear
    s.check(_("Support in shear at the welds"), both, welds.state("support"), FORCE)
    least = f.fillet_min_leg(tab.t, sizes.thickest_support, low_hydrogen=support.low_hydrogen)
    s.at_least(_("Least leg"), support.leg, least, LENGTH)
    details.check_greatest_leg(s, support.leg, fn.MIN(tab.t, sizes.support_t), added=False)


def _details(s: Sheet, end: BeamEnd, tab: Tab, sizes: Sizes) -> None:
    s.section(_("Spacing and edge distances"))
    beam_ends.check_fit(s, end, sizes.beam, tab.bolt, tab.rows, tab.edge)
    pitches = [tab.pitch, fn.IF(tab.lines > 1, tab.gauge, tab.pitch)]
    edges = [tab.edge, tab.side, tab.a - end.setback]
    spacing(s, tab.bolt.d, fn.MIN(tab.t, sizes.beam.tw), pitches, edges)


def _draw(sketch: Sketch, end: BeamEnd, tab: Tab, support: Support, sizes: Sizes) -> None:
    beam, head, tip = sizes.beam, tab.edge - end.top, tab.last_line + tab.side
    foot, over = head - sizes.length, beam.depth / 12
    cut, base = fn.MAX(tip, end.setback + end.cope) + beam.depth / 4, -beam.depth - over
    sketch.title = _("Elevation")
    sketch.rectangle((-sizes.support_t, over), (0, base), "plate")
    beam_ends.draw_beam_end(sketch, end, beam, cut)
    sketch.rectangle((0, head), (tip, foot))
    sketch.line((0, head), (0, foot), pen="weld")
    sketch.bolt_grid((tab.a, -end.top), (tab.lines, tab.bolts), (tab.gauge, -tab.pitch))
    sketch.bolt_callout((tab.a, -end.top), tab.bolts * tab.lines, *tab.bolt, (12, 24))
    sketch.arrow(((tip + cut) / 2, -beam.depth / 3), -90, "V", "right")
    beam_ends.draw_rows(sketch, end, cut, tab.bolts, tab.pitch, tab.edge)
    sketch.dimension((-sizes.support_t, head), (-sizes.support_t, foot), "left", of=sizes.length)
    sketch.dimension((tab.a, base), (0, base), of=tab.a, past="left")
    sketch.dimension((tab.last_line, base), (tip, base), of=tab.side, past="right")
    with sketch.only_if(tab.lines > 1):
        sketch.dimension((tab.a, base), (tab.a + tab.gauge, base), of=tab.gauge, tier=2)

    plan, half = sketch.view(_("Plan")), beam.depth / 6
    plan.rectangle((-sizes.support_t, half), (0, -half), "plate")
    plan.line((cut, 0), (end.setback, 0), (end.setback, -beam.tw), (cut, -beam.tw), pen="plate")
    plan.rectangle((0, 0), (tip, tab.t))
    head_side, nut_side = (tab.a, tab.t), (tab.a, -beam.tw)
    plan.bolts_from_side(head_side, nut_side, tab.bolt.diameter, tab.lines, (tab.gauge, 0), 4)
    plan.weld_callout((0, tab.t), support.leg, support.electrode, (6, 10), both_sides=True)
    plan.dimension((cut, 0), (cut, tab.t), "right", of=tab.t)
    plan.dimension((0, -half), (end.setback, -half), of=end.setback)
    plan.callout((-sizes.support_t, 0), labelled(sizes.support_t), (-3, 3))
