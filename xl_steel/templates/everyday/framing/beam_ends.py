"""The end of a simply supported beam, with or without copes."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH
from xl_steel.templates.builder import Expr, Sheet, Sketch, f, fn, spaces
from xl_steel.templates.everyday.framing.parts import (
    Bolt,
    Member,
    Sized,
    beam_inputs,
    check_beam_shear,
    check_states,
    underrun_input,
)

WEB_BLOCK = {"web block shear": _("Block shear of the coped web")}


class BeamEnd(NamedTuple):
    """The inputs."""

    shear: Expr
    beam: Member
    setback: Expr
    underrun: Expr
    top: Expr
    cope: Expr
    top_cope: Expr
    bottom_cope: Expr

    @property
    def is_coped(self) -> Expr:
        """Any one of the three counts, so that a cope that is half described is an error."""
        return self.cope + self.top_cope + self.bottom_cope > 0

    @property
    def is_coped_at_top(self) -> Expr:
        return self.top_cope > 0

    def below(self, beam: Sized, rows: Expr) -> Expr:
        """From the last bolt, `rows` under the first, to the bottom cope."""
        return beam.depth - self.bottom_cope - self.top - rows


def beam_end_inputs(s: Sheet, shear: tuple[float, float], beam: tuple[str, str]) -> BeamEnd:
    """Each pair is the example's value in US units, and the one for a metric copy."""
    s.subsection(_("Beam"))
    return BeamEnd(
        s.input("V", _("Reaction of the beam"), shear[0], FORCE, metric=shear[1], load=True),
        beam_inputs(s, *beam),
        s.input("setback", _("From the support to the beam's end"), 0.5, LENGTH, metric=10),
        underrun_input(s),
        s.input("top", _("From the beam's top to the first bolt"), 3, LENGTH, metric=80),
        s.input("cope", _("Length of any copes"), 0, LENGTH),
        s.input("dct", _("Depth of any top cope"), 0, LENGTH),
        s.input("dcb", _("Depth of any bottom cope"), 0, LENGTH),
    )


def other_reaction_input(s: Sheet) -> Expr:
    return s.input("V_other", _("Reaction of a beam on the far face"), 0, FORCE, load=True)


def check_beam(s: Sheet, end: BeamEnd, bolt: Bolt, bolts: Expr, **layout: Expr) -> None:
    """`layout` has the rest of what COPED_BEAM asks of the holes."""
    beam = end.beam
    s.used_only("cope", "dct", "dcb", when=end.is_coped)
    check_beam_shear(s, beam, end.shear)
    copes = end.cope, end.top_cope, end.bottom_cope
    layout |= {"d": bolt.d, "holes": bolts, "edge": end.top - end.top_cope}
    call = f.coped_beam(beam.name, beam.steel, *copes, setback=end.setback, **layout)
    states = {
        "flexure": _("Bending and buckling at the cope"),
        "yield": _("Shear yielding at the cope"),
        "rupture": _("Shear rupture at the cope"),
    }
    with s.only_if(end.is_coped):
        check_states(s, end.shear, call, FORCE, states)
    with s.only_if(fn.AND(end.is_coped_at_top, end.bottom_cope > 0)):
        label = _("Bending through the holes between the copes")
        s.check(label, end.shear, call.state("net flexure"), FORCE)


def check_fit(s: Sheet, end: BeamEnd, beam: Sized, bolt: Bolt, rows: Expr, edge: Expr) -> None:
    """Of a plate or an angle that runs `edge` past a line of bolts `rows` long."""
    clear = fn.MIN(end.top - edge, beam.depth - end.top - rows - edge)
    fits = _("It must lie on the flat of the web")
    s.at_least(_("From the fitting to the beam's faces"), clear, beam.k, LENGTH, clause=fits)
    # Where there is no cope this is the distance to a flange's face, which the row above covers.
    to_cope = fn.MIN(end.top - end.top_cope, end.below(beam, rows))
    with s.only_if(end.is_coped):
        s.at_least(_("From the bolts to a cope"), to_cope, f.bolt_min_edge(bolt.d), LENGTH)


def draw_beam_end(sketch: Sketch, end: BeamEnd, beam: Sized, cut: Expr) -> None:
    """The support's face is x = 0, and the top of the beam is y = 0."""
    start, foot = end.setback, -beam.depth
    upper, lower = (start + fn.IF(c > 0, end.cope, 0) for c in (end.top_cope, end.bottom_cope))
    head, heel = -end.top_cope, foot + end.bottom_cope
    outline = (upper, 0), (upper, head), (start, head), (start, heel), (lower, heel), (lower, foot)
    sketch.line((cut, 0), *outline, (cut, foot), pen="plate")
    sketch.line((upper, -beam.tf), (cut, -beam.tf), pen="plate")
    sketch.line((lower, foot + beam.tf), (cut, foot + beam.tf), pen="plate")
    sketch.label(((upper + cut) / 2, foot + beam.tf), beam.name)
    with sketch.only_if(end.is_coped):
        sketch.dimension((start, 0), (start + end.cope, 0), "above", of=end.cope)
    with sketch.only_if(end.is_coped_at_top):
        sketch.dimension((cut, 0), (cut, head), "right", of=end.top_cope, tier=3)
    with sketch.only_if(end.bottom_cope > 0):
        sketch.dimension((cut, foot), (cut, heel), "right", of=end.bottom_cope, tier=3)
    sketch.dimension((cut, 0), (cut, -end.top), "right", of=end.top, tier=2)


def draw_rows(sketch: Sketch, end: BeamEnd, x: Expr, bolts: Expr, pitch: Expr, edge: Expr) -> None:
    """The dimensions of a line of bolts, to the right of `x`."""
    last = -end.top - (bolts - 1) * pitch
    sketch.dimension((x, -end.top), (x, last), "right", spaces(bolts, pitch))
    sketch.dimension((x, last), (x, last - edge), "right", of=edge, tier=2)
