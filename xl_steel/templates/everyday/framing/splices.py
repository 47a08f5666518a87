"""A bolted splice between equal I-shapes: one plate outside each flange, and two on the web."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import (
    TO_MOMENT,
    Call,
    Expr,
    Operand,
    Sheet,
    Sketch,
    Text,
    f,
    fn,
    labelled,
    spaces,
)
from xl_steel.templates.builder.expressions import Either
from xl_steel.templates.builder.sketch import Point, Side
from xl_steel.templates.everyday._shared import method_input
from xl_steel.templates.everyday.framing import parts
from xl_steel.templates.everyday.framing.parts import Bolt, Holes, Sized

_TURNED: dict[Side, Side] = {"above": "right", "below": "left", "left": "below", "right": "above"}


class Sample(NamedTuple):
    """What the example of one workbook has. Each pair is in inches, and then in millimetres."""

    gap: tuple[float, float]
    width: tuple[float, float]
    t: tuple[float, float]
    gauge: tuple[float, float]
    flange_bolts: int
    web_bolts: int


class Splice(NamedTuple):
    """The inputs. Counts and distances are for one side of the joint."""

    gap: Expr
    steel: Expr
    bolt: Bolt
    holes: Holes
    pitch: Expr
    edge: Expr
    end: Expr
    width: Expr
    t: Expr
    bolts: Expr
    gauge: Expr
    web_t: Expr
    web_bolts: Expr
    web_lines: Expr
    method: Expr

    @property
    def to_bolts(self) -> Expr:
        return self.gap / 2 + self.end

    @property
    def web_length(self) -> Expr:
        return (self.web_bolts - 1) * self.pitch + 2 * self.edge

    def at_outer_holes(self, moment: Expr, shear: Expr) -> Expr:
        """On one side the moment grows with the shear, up to the holes where the plates end."""
        last = self.to_bolts + (self.bolts - 1) * self.pitch
        return fn.ABS(moment) + fn.ABS(shear) * last * TO_MOMENT

    def on_flanges(
        self, call: Callable[..., Call], member: Sized, **more: Operand
    ) -> Call | Either:
        """A formula that starts as FLANGE_PLATE does."""
        layout = (
            self.bolts,
            self.pitch,
            self.gauge,
            self.width,
            self.t,
            self.edge,
            2 * self.to_bolts,
        )
        options = {"plate_steel": self.steel, "hole": self.holes.kind, "end": self.end, **more}
        whole = partial(call, member.name, member.steel, *self.bolt, *layout, **options)
        return parts.with_optional(whole, surface=self.holes.surface)


def splice_inputs(s: Sheet, sample: Sample) -> Splice:
    def length(name: str, label: Text, value: tuple[float, float]) -> Expr:
        return s.input(name, label, value[0], LENGTH, metric=value[1])

    gap = length("gap", _("Gap between the two ends"), sample.gap)
    s.subsection(_("All the plates"))
    shared = (
        parts.steel_input(s, "steel", _("Steel of the plates")),
        parts.bolt_inputs(s, "7/8 in"),
        parts.hole_inputs(s),
        length("s", _("Pitch"), (3, 70)),
        length("Le", _("Edge distance in the plates"), (1.5, 40)),
        length("Lb", _("From the bolts to the member's end"), (1.75, 40)),
    )
    s.subsection(_("One plate on each flange"))
    flanges = (
        length("bp", _("Width of the plate"), sample.width),
        length("tp", _("Thickness of the plate"), sample.t),
        s.choice(
            "n", _("Bolts in a line, each side of the joint"), sample.flange_bolts, range(2, 13)
        ),
        length("g", _("Gauge"), sample.gauge),
    )
    s.subsection(_("Two plates on the web"))
    web = (
        length("tpw", _("Thickness of each of the two plates"), (0.3125, 7.9)),
        s.choice("nw", _("Bolts in each line across it"), sample.web_bolts, range(2, 13)),
        s.choice("lines", _("Lines, each side of the joint"), 1, range(1, 5)),
        method_input(s, "method", _("Analysis of the bolts")),
    )
    return Splice(gap, *shared, *flanges, *web)


def check_outer_holes(
    s: Sheet, member: Sized, splice: Splice, moment: Expr, shear: Expr, axial: Expr
) -> Expr:
    """It gives the ratio."""
    label = _("Moment at the holes farthest from the joint")
    grown = s.value("M_h", label, splice.at_outer_holes(moment, shear), MOMENT)
    both = f.connection_moment(grown, member.depth + splice.t, axial)
    demand = s.value("M_heq", _("That moment, with the axial force"), both, MOMENT)
    strength = splice.on_flanges(f.flange_plate, member).state("net flexure")
    label = _("Bending at the holes farthest from the joint")
    return demand / s.check(label, demand, strength, MOMENT)


def check_web(s: Sheet, member: Sized, splice: Splice, shear: Expr) -> None:
    s.section(_("Web plates"))
    call = partial(
        f.web_splice,
        *(member.name, member.steel, *splice.bolt, splice.web_bolts, splice.pitch, splice.web_t),
        *(splice.edge, splice.edge, splice.to_bolts, splice.end, splice.web_lines, splice.steel),
        gauge=splice.pitch,
        hole=splice.holes.kind,
        method=splice.method,
    )
    states = {
        "bolts": _("Bolts in the web"),
        "yield": _("Shear yielding of the plate"),
        "rupture": _("Shear rupture of the plate"),
        "block shear": _("Block shear of the web plate"),
        "flexure": _("Plate in shear and bending"),
        "net flexure": _("Bending of the plate's net section"),
    }
    plates = parts.with_optional(call, surface=splice.holes.surface)
    parts.check_states(s, shear, plates, FORCE, states)
    parts.check_beam_shear(s, member, shear, _("Web of the member in shear"))
    s.not_checked(_("Shear rupture of the member's web, between its whole flanges"))


def check_details(s: Sheet, member: Sized, splice: Splice) -> None:
    s.section(_("Spacing and edge distances"))
    d, kind = splice.bolt.d, splice.holes.kind
    edges = [splice.edge, splice.end, (splice.width - splice.gauge) / 2]
    thinnest = fn.MIN(splice.t, splice.web_t, member.tw, member.tf)
    parts.check_spacing(s, d, thinnest, [splice.pitch, 2 * splice.to_bolts], edges, kind)
    parts.check_bolts_in_flange(s, member, splice.gauge, d, kind)
    label, flat = _("Web plate on the flat of the web"), member.depth - 2 * member.k
    details.check_room(s, label, flat, splice.web_length, added=False)
    shares = _("That the plates share the forces as the section does")
    s.not_checked(shares, when=details.UNDER_CIRSOC)
    s.not_checked(
        _("Fillers between unequal sections"), _("The member away from the splice"), parts.SEISMIC
    )


def draw(sketch: Sketch, member: Sized, splice: Splice, *, upright: bool = False) -> None:
    """Both views are laid out along the member from the joint, and across it from its axis."""

    def at(along: Operand, across: Operand) -> Point:
        return (across, along) if upright else (along, across)

    def dimension(
        view: Sketch, start: Point, end: Point, side: Side, text: Expr, tier: int
    ) -> None:
        view.dimension(at(*start), at(*end), _TURNED[side] if upright else side, text, tier=tier)

    def ends(view: Sketch, half: Expr, *inner: Expr) -> None:
        for sign in (1, -1):
            near, far = sign * splice.gap / 2, sign * cut
            view.line(at(far, half), at(near, half), at(near, -half), at(far, -half), pen="plate")
            for across in inner:
                view.line(at(near, across), at(far, across), pen="plate")

    def bolts(view: Sketch, top: Expr, counts: Point, spacing: Expr, most: tuple[int, int]) -> None:
        limits = (most[1], most[0]) if upright else most
        for sign in (1, -1):
            steps = at(sign * pitch, -spacing)
            view.bolt_grid(at(sign * first, top), at(*counts), steps, limits)

    first, pitch, edge, t = splice.to_bolts, splice.pitch, splice.edge, splice.t
    last = first + (splice.bolts - 1) * pitch
    tip, face, inside = last + edge, member.depth / 2, member.depth / 2 - member.tf
    web_tip, web_top = first + (splice.web_lines - 1) * pitch + edge, splice.web_length / 2
    cut = fn.MAX(tip, web_tip) + pitch / 2

    sketch.title = _("Web")
    ends(sketch, face, inside, -inside)
    for sign in (1, -1):
        sketch.rectangle(at(-tip, sign * face), at(tip, sign * (face + t)))
    sketch.rectangle(at(-web_tip, -web_top), at(web_tip, web_top))
    bolts(sketch, web_top - edge, (splice.web_lines, splice.web_bolts), pitch, (4, 12))
    sketch.callout(at(web_tip, web_top), "2 × (" & labelled(splice.web_t) & ")", (10, -4))
    sketch.callout(at(last, face + t), labelled(t), (5, 3))
    dimension(
        sketch,
        (-cut, web_top - edge),
        (-cut, edge - web_top),
        "left",
        spaces(splice.web_bolts, pitch),
        1,
    )
    base = -face - t
    dimension(
        sketch, (-splice.gap / 2, base), (splice.gap / 2, base), "below", labelled(splice.gap), 1
    )

    flange, side, line = sketch.view(_("Flange")), splice.width / 2, splice.gauge / 2
    reach = fn.MAX(member.bf, splice.width) / 2
    ends(flange, member.bf / 2)
    flange.rectangle(at(-tip, -side), at(tip, side))
    bolts(flange, line, (splice.bolts, 2), splice.gauge, (12, 2))
    flange.bolt_callout(
        at(-last, line), 4 * splice.bolts, *splice.bolt, (4, -9) if upright else (4, 9)
    )
    dimension(flange, (cut, line), (cut, -line), "right", labelled(splice.gauge), 1)
    dimension(flange, (cut, side), (cut, -side), "right", labelled(splice.width), 2)
    dimension(flange, (first, -reach), (last, -reach), "below", spaces(splice.bolts, pitch), 1)
    dimension(flange, (-tip, -reach), (-last, -reach), "below", labelled(edge), 1)
    dimension(flange, (-first, -reach), (-splice.gap / 2, -reach), "below", labelled(splice.end), 2)
