"""A flush or extended end plate, bolted to a column's flange or to a plate like itself."""

from functools import partial
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import Expr, Sheet, Sketch, either, f, fn, template
from xl_steel.templates.everyday._shared import LOAD_LEVEL
from xl_steel.templates.everyday.framing import moments, parts
from xl_steel.templates.everyday.framing.moments import Column, Forces, OnFlanges
from xl_steel.templates.everyday.framing.parts import Bolt, Sized

_KINDS = _FLUSH, _FLUSH_FOUR, _EXTENDED, _STIFFENED = (
    _("flush, 2 bolts"),
    _("flush, 4 bolts"),
    _("extended"),
    _("extended, stiffened"),
)
_COLUMN, _PLATE = _("a column"), _("an equal plate")
_PRETENSIONED, _SNUG = _("pretensioned"), _("snug-tight")


class Plate(NamedTuple):
    """The inputs of the plate and its bolts, which lie alike at both flanges."""

    kind: Expr
    on_column: Expr
    width: Expr
    t: Expr
    steel: Expr
    bolt: Bolt
    is_snug: Expr
    gauge: Expr
    inner: Expr
    pitch: Expr
    outer: Expr
    edge: Expr

    @property
    def is_extended(self) -> Expr:
        return fn.OR(self.kind.equals(_EXTENDED), self.kind.equals(_STIFFENED))

    @property
    def has_two_inner_rows(self) -> Expr:
        return self.kind.equals(_FLUSH_FOUR)

    @property
    def to_last_row(self) -> Expr:
        return self.inner + fn.IF(self.has_two_inner_rows, self.pitch, 0)

    @property
    def to_nearest_row(self) -> Expr:
        return fn.IF(self.is_extended, fn.MIN(self.inner, self.outer), self.inner)


class Welds(NamedTuple):
    has_fillets: Expr
    """Whether the flanges do. The web always has."""
    flange: Expr
    web: Expr
    electrode: Expr
    low_hydrogen: Expr

    @property
    def on_flange(self) -> Expr:
        return fn.IF(self.has_fillets, self.flange, 0)


@template(
    _("Moment end plate"),
    _("For static and wind loads, after AISC Design Guides 4, 16 and 39"),
    codes=parts.CODES_IN_FORCE,
    units="US",
)
def workbook(s: Sheet) -> None:
    s.instruction(LOAD_LEVEL)
    s.instruction(_("The bolts lie alike at both flanges, so the moment may have either sign."))
    s.section(_("Data"))
    s.subsection(_("Beam"))
    forces = moments.force_inputs(s, (240, 130), (40, 100))
    member = parts.beam_inputs(s, "W21x55", "IPE 400")
    plate, welds = _plate_inputs(s), _weld_inputs(s)
    sketch = s.sketch(height=13)
    column = moments.column_inputs(s, "W14x109", "IPB 300")
    s.section(_("Geometry and forces"))
    beam = parts.beam_sizes(s, member)
    with s.only_if(plate.on_column):
        behind = moments.column_sizes(s, column.member)
    flanges = moments.on_flanges(s, forces.moment, forces.axial, beam.depth - beam.tf)
    _draw(sketch, beam, plate, welds, column, behind)
    _moment(s, beam, plate, forces, flanges)
    _shear(s, beam, plate, welds, forces, behind)
    _welds(s, beam, plate, welds, flanges)
    s.section(_("Column"))
    with s.only_if(plate.on_column):
        _column(s, beam, plate, welds, column, behind, flanges)
    _details(s, beam, plate, welds)
    s.used_only("pb", when=plate.has_two_inner_rows)
    s.used_only("pfo", "de", when=plate.is_extended)
    s.used_only("wf", when=welds.has_fillets)
    s.not_checked(parts.SEISMIC)
    s.also_try(kind=_FLUSH_FOUR, ts=0.5)


def _plate_inputs(s: Sheet) -> Plate:
    s.subsection(_("Plate and bolts"))
    tight = _PRETENSIONED, _SNUG
    return Plate(
        kind=s.choice("kind", _("Kind of plate"), _EXTENDED, _KINDS),
        on_column=s.choice("against", _("Bolted to"), _COLUMN, (_COLUMN, _PLATE)).equals(_COLUMN),
        width=s.input("bp", _("Width of the plate"), 9, LENGTH, metric=200),
        t=s.input("tp", _("Thickness of the plate"), 0.875, LENGTH, metric=22.2),
        steel=parts.steel_input(s, "steel", _("Steel of the plate"), thick=True),
        bolt=parts.bolt_inputs(s, "1 in"),
        is_snug=s.choice("tightening", _("Tightening"), _PRETENSIONED, tight).equals(_SNUG),
        gauge=s.input("g", _("Gauge"), 5.5, LENGTH, metric=110),
        inner=s.input("pfi", _("From the flange to the inner row"), 2, LENGTH, metric=45),
        pitch=s.input("pb", _("To the next row (flush, 4 bolts)"), 3, LENGTH, metric=70),
        outer=s.input("pfo", _("To the outer row (extended)"), 2, LENGTH, metric=45),
        edge=s.input("de", _("From there to the plate's end"), 1.625, LENGTH, metric=40),
    )


def _weld_inputs(s: Sheet) -> Welds:
    s.subsection(_("Welds"))
    return Welds(
        moments.weld_kind_input(s, _("Weld of the flanges")),
        s.input("wf", _("Leg of the flanges' fillets"), 0.375, LENGTH, metric=10),
        s.input("ww", _("Leg of the web's fillets"), 0.3125, LENGTH, metric=8),
        parts.electrode_input(s),
        parts.low_hydrogen_input(s),
    )


def _moment(s: Sheet, beam: Sized, plate: Plate, forces: Forces, flanges: OnFlanges) -> None:
    s.section(_("Moment"))
    shared = beam.name, plate.steel, plate.width, plate.t, *plate.bolt, plate.gauge, plate.inner
    stiffened = plate.kind.equals(_STIFFENED)
    extended = f.end_plate_extended(*shared, plate.outer, plate.edge, stiffened, snug=plate.is_snug)
    flush = partial(f.end_plate_flush, *shared, snug=plate.is_snug)
    rows = parts.with_optional(flush, pitch=(plate.has_two_inner_rows, plate.pitch))
    strength = either(plate.is_extended, extended, rows)
    s.check(_("End plate and tension bolts"), flanges.moment, strength, MOMENT, name="M_plate")
    extension = f.plate_shear(plate.width, plate.t, plate.steel, plate.bolt.d, 2)
    with s.only_if(plate.kind.equals(_EXTENDED)):
        s.check(_("Shear of the extension"), flanges.force / 2, extension, FORCE)
    s.check(_("Bending of the beam"), flanges.moment, f.net_moment(beam.name, beam.steel), MOMENT)
    why = _("The bolts at the compression flange must have no tension, since they take the shear")
    with s.only_if(forces.axial > 0):
        label, pull = _("Axial tension, up to the flange force"), forces.axial
        s.at_most(label, pull, flanges.force, FORCE, clause=why)


def _shear(
    s: Sheet, beam: Sized, plate: Plate, welds: Welds, forces: Forces, column: Sized
) -> None:
    s.section(_("Shear"))
    call = partial(
        f.end_plate_shear,
        *(beam.name, beam.steel, plate.t, *plate.bolt, plate.inner),
        *(fn.IF(plate.on_column, column.tf, plate.t), welds.web, welds.electrode),
        plate_steel=plate.steel,
        support_steel=fn.IF(plate.on_column, column.steel, plate.steel),
    )
    flush = parts.with_optional(call, pitch=(plate.has_two_inner_rows, plate.pitch))
    states = {
        "bolts": _("Bolts at the compression flange"),
        "weld": _("Fillets on the web"),
        "web": _("Shear rupture of the web at the fillets"),
        "web yield": _("Shear yielding of the web at the fillets"),
    }
    shear = either(plate.is_extended, call(plate.outer, plate.edge), flush)
    parts.check_states(s, forces.shear, shear, FORCE, states)
    parts.check_beam_shear(s, beam, forces.shear)


def _welds(s: Sheet, beam: Sized, plate: Plate, welds: Welds, flanges: OnFlanges) -> None:
    s.section(_("Welds"))
    leg = partial(f.end_plate_leg, beam.name, beam.steel, welds.electrode)
    with s.only_if(welds.has_fillets):
        s.check(_("Fillets on the flanges"), leg("flange", flanges.force), welds.flange, LENGTH)
        parts.check_leg(
            s, _("Least leg on the flanges"), welds.flange, beam.tf, plate.t, welds.low_hydrogen
        )
    s.check(_("Fillets that develop the web"), leg("web"), welds.web, LENGTH)
    parts.check_leg(s, _("Least leg on the web"), welds.web, beam.tw, plate.t, welds.low_hydrogen)
    s.not_checked(moments.MATCHING, when=fn.NOT(welds.has_fillets))


def _column(
    s: Sheet,
    beam: Sized,
    plate: Plate,
    welds: Welds,
    column: Column,
    sizes: Sized,
    flanges: OnFlanges,
) -> None:
    call = partial(
        f.end_plate_column,
        *(*column.member, beam.name, plate.t, plate.gauge, plate.inner),
        stiffener_t=column.stiffener_t,
        from_end=column.from_end,
        leg=welds.on_flange,
    )
    strength = parts.with_optional(call, outer=(plate.is_extended, plate.outer))
    s.check(_("The column's flange, with no prying"), flanges.force, strength.state("thick"), FORCE)
    # A flush plate pulls at its bolts, within the flange, and so on a shorter arm.
    rows = fn.IF(plate.is_extended, 0, (beam.tf + plate.inner + plate.to_last_row) / 2)
    arm = s.value("h_web", _("Arm of the forces on the column's web"), flanges.arm - rows, LENGTH)
    couple = f.flange_force(flanges.moment, arm, 0)
    force = s.value("F_web", _("Force on the column's web"), couple, FORCE)
    states = {
        "yield": _("Local yielding of the web"),
        "crippling": _("Crippling of the web"),
        "buckling": _("Compression buckling of the web"),
    }
    with s.only_if(fn.NOT(column.is_stiffened)):
        label = _("Yield lines in the column's flange")
        s.check(label, flanges.force, strength.state("flange"), FORCE)
        parts.check_states(s, force, strength, FORCE, states)
    moments.check_panel(s, column, sizes, flanges._replace(arm=arm), beam.depth, plate.steel)
    with s.only_if(column.is_stiffened):
        area = moments.stiffener_area(s, column, sizes, beam.bf, beam.tf, plate.steel)
        together = strength.state("unstiffened") + f.compression_yield(area, plate.steel)
        s.check(_("Column with its stiffeners"), force, together, FORCE)
        to_stiffener = plate.to_nearest_row + (beam.tf - column.stiffener_t) / 2
        label = _("From the bolts to the stiffener")
        details.check_nut(s, label, to_stiffener, plate.bolt.d, added=False)
    s.at_least(_("To the column's end"), column.from_end, strength.state("room"), LENGTH)
    parts.check_bolts_in_flange(s, sizes, plate.gauge, plate.bolt.d)


def _details(s: Sheet, beam: Sized, plate: Plate, welds: Welds) -> None:
    s.section(_("Spacing and edge distances"))
    d, side = plate.bolt.d, (plate.width - plate.gauge) / 2
    middle = beam.depth - 2 * (beam.tf + plate.to_last_row)
    s.at_least(_("Between the two sets of bolts"), middle, f.bolt_min_pitch(d), LENGTH)
    edges = side, fn.IF(plate.is_extended, plate.edge, side)
    s.at_least(_("Least edge distance"), fn.MIN(*edges), f.bolt_min_edge(d), LENGTH)
    s.at_most(_("Greatest edge distance"), fn.MAX(*edges), f.bolt_max_edge(plate.t), LENGTH)
    beside = plate.to_nearest_row - welds.on_flange, (plate.gauge - beam.tw) / 2 - welds.web
    details.check_nut(s, _("From the bolts to the fillets"), fn.MIN(*beside), d, added=False)


def _draw(
    sketch: Sketch, beam: Sized, plate: Plate, welds: Welds, column: Column, behind: Sized
) -> None:
    """The beam's end is x = 0, and its top is y = 0."""
    past = fn.IF(plate.is_extended, plate.outer + plate.edge, beam.tf)
    head, foot, cut, face = past, -beam.depth - past, beam.depth / 2, -plate.t
    first = -beam.tf - plate.inner
    second = fn.IF(plate.is_extended, plate.outer, -beam.tf - plate.to_last_row)
    sketch.title = _("Elevation")
    parts.draw_side(sketch, beam, 0, cut)
    sketch.label((cut / 6, -beam.depth / 2.6), beam.name, "right")
    sketch.rectangle((face, head), (0, foot))
    with sketch.only_if(plate.on_column):
        levels = -beam.tf / 2, beam.tf / 2 - beam.depth
        moments.draw_column(sketch, column, behind, face, levels, past + beam.depth / 10)
    with sketch.only_if(fn.NOT(plate.on_column)):
        sketch.rectangle((2 * face, head), (face, foot))
        parts.draw_side(sketch, beam, 2 * face, -cut)
    with sketch.only_if(plate.kind.equals(_STIFFENED)):
        sketch.line((0, head), (past / fn.TAN(fn.RADIANS(30)), 0))
        sketch.line((0, foot), (past / fn.TAN(fn.RADIANS(30)), -beam.depth))
    nut = face - fn.IF(plate.on_column, behind.tf, plate.t)
    for y in (first, second):
        sketch.bolts_from_side((0, y), (nut, y), plate.bolt.diameter, 2, (0, -beam.depth - 2 * y))
    with sketch.only_if(welds.has_fillets):
        sketch.weld_callout((0, 0), welds.flange, welds.electrode, (8, 13), both_sides=True)
    with sketch.only_if(fn.NOT(welds.has_fillets)):
        sketch.callout((0, 0), moments.GROOVE, (8, 13))
    low = 0, -0.7 * beam.depth
    sketch.weld_callout(low, welds.web, welds.electrode, (10, -24), both_sides=True)
    sketch.dimension((face, foot), (0, foot), of=plate.t, tier=2)
    moments.draw_forces(sketch, cut, beam.depth)

    view, toe, line = sketch.view(_("End plate")), plate.width / 2, plate.gauge / 2
    view.rectangle((-toe, head), (toe, foot))
    parts.draw_section(view, beam)
    rows = [level for y in (first, second) for level in (y, -beam.depth - y)]
    view.bolts(*((x, y) for x in (-line, line) for y in rows))
    count = fn.IF(plate.kind.equals(_FLUSH), 4, 8)
    view.bolt_callout((line, -beam.depth - first), count, *plate.bolt, (10, 8))
    view.dimension((-line, foot), (line, foot), of=plate.gauge)
    view.dimension((-toe, foot), (toe, foot), of=plate.width, tier=2)
    view.dimension((toe, -beam.tf), (toe, first), "right", of=plate.inner)
    with view.only_if(plate.has_two_inner_rows):
        view.dimension((-toe, first), (-toe, second), "left", of=plate.pitch)
    with view.only_if(plate.is_extended):
        view.dimension((-toe, second), (-toe, 0), "left", of=plate.outer, past="below")
        view.dimension((-toe, second), (-toe, head), "left", of=plate.edge, tier=2)
