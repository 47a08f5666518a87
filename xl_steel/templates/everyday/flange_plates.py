"""Two flange plates and a web plate, welded to a column's flange and bolted to a beam."""

from functools import partial
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import AREA, FORCE, LENGTH
from xl_steel.templates import details
from xl_steel.templates.builder import Expr, Sheet, Sketch, f, fn, labelled, spaces, template
from xl_steel.templates.everyday._shared import LOAD_LEVEL, Ply, plies, spacing
from xl_steel.templates.everyday.framing import moments, parts
from xl_steel.templates.everyday.framing.moments import Column, OnFlanges
from xl_steel.templates.everyday.framing.parts import Bolt, Holes, Sized


class Shared(NamedTuple):
    """The inputs that serve all three plates."""

    setback: Expr
    underrun: Expr
    steel: Expr
    bolt: Bolt
    pitch: Expr
    edge: Expr
    electrode: Expr
    low_hydrogen: Expr


class FlangePlates(NamedTuple):
    width: Expr
    t: Expr
    bolts: Expr
    gauge: Expr
    a: Expr
    holes: Holes
    has_fillets: Expr
    leg: Expr


class WebPlate(NamedTuple):
    """It lies on the middle of the web, and its holes are standard."""

    t: Expr
    bolts: Expr
    a: Expr
    side: Expr
    leg: Expr

    def length(self, shared: Shared) -> Expr:
        return (self.bolts - 1) * shared.pitch + 2 * shared.edge


@template(
    _("Bolted flange plates"),
    _("A beam fixed to a column's flange, after the AISC Manual, Part 11"),
    codes=parts.CODES_IN_FORCE,
    units="US",
)
def workbook(s: Sheet) -> None:
    s.instruction(LOAD_LEVEL)
    s.instruction(
        _("The flange plates take the moment and the axial force, and the web the shear.")
    )
    s.section(_("Data"))
    s.subsection(_("Beam"))
    forces = moments.force_inputs(s, (252, 120), (42, 120))
    member = parts.beam_inputs(s, "W18x50", "IPE 400")
    shared, plates, web = _shared_inputs(s), _flange_inputs(s), _web_inputs(s)
    sketch = s.sketch(height=15.5)
    column = moments.column_inputs(s, "W14x99", "IPB 300")
    s.section(_("Geometry and forces"))
    beam, behind = parts.beam_sizes(s, member), moments.column_sizes(s, column.member)
    flanges = moments.on_flanges(s, forces.moment, forces.axial, beam.depth + plates.t)
    _draw(sketch, beam, shared, plates, web, column, behind)
    _flanges(s, beam, shared, plates, flanges, forces.axial, behind)
    _web(s, beam, shared, web, forces.shear, behind)
    _column(s, beam, shared, plates, column, behind, flanges)
    _details(s, beam, shared, plates, web, behind)
    s.not_checked(_("Shims between the plates and the flanges"), parts.SEISMIC)
    s.also_try(ts=0.5, slip="A", P=10)


def _shared_inputs(s: Sheet) -> Shared:
    setback = s.input("setback", _("From the support to the beam's end"), 0.5, LENGTH, metric=10)
    underrun = parts.underrun_input(s)
    s.subsection(_("All the plates"))
    return Shared(
        setback,
        underrun,
        steel=parts.steel_input(s, "steel", _("Steel of the plates")),
        bolt=parts.bolt_inputs(s, "7/8 in"),
        pitch=s.input("s", _("Pitch"), 3, LENGTH, metric=70),
        edge=s.input("Le", _("Edge distance along the force"), 1.5, LENGTH, metric=40),
        electrode=parts.electrode_input(s),
        low_hydrogen=parts.low_hydrogen_input(s),
    )


def _flange_inputs(s: Sheet) -> FlangePlates:
    s.subsection(_("Flange plates"))
    return FlangePlates(
        width=s.input("bp", _("Width of the plate"), 7, LENGTH, metric=180),
        t=s.input("tp", _("Thickness of the plate"), 0.75, LENGTH, metric=12.7),
        bolts=s.choice("n", _("Bolts in each line"), 4, range(2, 13)),
        gauge=s.input("g", _("Gauge"), 4, LENGTH, metric=100),
        a=s.input("a", _("From the support to the bolts"), 2, LENGTH, metric=60),
        holes=parts.hole_inputs(s),
        has_fillets=moments.weld_kind_input(s, _("Weld to the column")),
        leg=s.input("w", _("Leg of the two fillets"), 0.375, LENGTH, metric=8),
    )


def _web_inputs(s: Sheet) -> WebPlate:
    s.subsection(_("Web plate"))
    return WebPlate(
        t=s.input("tpw", _("Thickness of the web plate"), 0.375, LENGTH, metric=9.5),
        bolts=s.choice("nw", _("Bolts in the web"), 3, range(2, 13)),
        a=s.input("aw", _("From the support to the web's bolts"), 3, LENGTH, metric=60),
        side=s.input("Leh", _("Horizontal edge distance in the plate"), 2, LENGTH, metric=40),
        leg=s.input("ww", _("Leg of the web plate's fillets"), 0.25, LENGTH, metric=6),
    )


def _flanges(
    s: Sheet,
    beam: Sized,
    shared: Shared,
    plates: FlangePlates,
    flanges: OnFlanges,
    axial: Expr,
    column: Sized,
) -> None:
    s.section(_("Flange plates"))
    call = partial(
        f.flange_plate,
        *(beam.name, beam.steel, *shared.bolt, plates.bolts, shared.pitch, plates.gauge),
        *(plates.width, plates.t, shared.edge, plates.a, shared.steel),
        hole=plates.holes.kind,
        end=plates.a - shared.setback - shared.underrun,
    )
    strength = parts.with_optional(call, surface=plates.holes.surface)
    moments.check_flange_plates(
        s, beam, strength, flanges.moment, axial, shared.bolt.d, plates.holes
    )
    fillets = f.fillet_weld(plates.leg, plates.width, shared.electrode, 2, 90, end_loaded=False)
    with s.only_if(plates.has_fillets):
        s.check(_("Fillets of the flange plate"), flanges.force, fillets, FORCE)
        parts.check_leg(
            s, _("Least leg on the flanges"), plates.leg, plates.t, column.tf, shared.low_hydrogen
        )
    s.used_only("w", when=plates.has_fillets)
    s.not_checked(moments.MATCHING, when=fn.NOT(plates.has_fillets))


def _web(s: Sheet, beam: Sized, shared: Shared, web: WebPlate, shear: Expr, column: Sized) -> None:
    s.section(_("Web plate"))
    s.note(
        _("The flange plates take the moment of the shear about the web plate's bolts and welds.")
    )
    d, steel, pitch, edge = shared.bolt.d, shared.steel, shared.pitch, shared.edge
    length = s.value("Lw", _("Length of the web plate"), web.length(shared), LENGTH, note="")
    label = _("Length of the support in shear, on both sides of the plate")
    beside = s.value("Lv", label, 2 * length, LENGTH)
    both = plies(s, Ply(_("Plate"), web.t, steel, edge), Ply(_("Web"), beam.tw, beam.steel, pitch))
    strengths = {
        _("Bolts in the web"): f.bolt_joint(*shared.bolt, web.bolts, pitch, both),
        _("Web plate in shear"): f.plate_shear(length, web.t, steel, d, web.bolts),
        _("Block shear of the web plate"): f.block_shear_bolted(
            d, web.t, steel, web.bolts, pitch, edge, web.side
        ),
        _("Fillets of the web plate"): f.fillet_weld(
            web.leg, length, shared.electrode, 2, end_loaded=False
        ),
        _("Support in shear at the welds"): f.plate_shear(beside, column.tf, column.steel),
    }
    for label, strength in strengths.items():
        s.check(label, shear, strength, FORCE)
    near = f.single_plate_limit(beam.name, d, web.bolts, "a")
    s.at_most(_("For no eccentricity on the web"), web.a, near, LENGTH)
    parts.check_beam_shear(s, beam, shear)
    parts.check_leg(s, _("Least leg on the web"), web.leg, web.t, column.tf, shared.low_hydrogen)


def _column(
    s: Sheet,
    beam: Sized,
    shared: Shared,
    plates: FlangePlates,
    column: Column,
    sizes: Sized,
    flanges: OnFlanges,
) -> None:
    s.section(_("Column"))
    member, end, force = column.member, column.from_end, flanges.force
    strengths = {
        _("Local bending of the flange"): f.flange_bending(*member, end),
        _("Local yielding of the web"): f.web_yielding(*member, plates.t, end),
        _("Crippling of the web"): f.web_crippling(*member, plates.t, end),
        _("Compression buckling of the web"): f.web_buckling(*member, end),
    }
    with s.only_if(fn.NOT(column.is_stiffened)):
        for label, strength in strengths.items():
            s.check(label, force, strength, FORCE)
    moments.check_panel(s, column, sizes, flanges, beam.depth + 2 * plates.t, shared.steel)
    needed = (
        f.stiffener_area(*member, pull, plates.t, end, shared.steel) for pull in (force, -force)
    )
    with s.only_if(column.is_stiffened):
        area = moments.stiffener_area(s, column, sizes, plates.width, plates.t, shared.steel)
        s.check(_("Area of the stiffeners"), fn.MAX(*needed), area, AREA)


def _details(
    s: Sheet, beam: Sized, shared: Shared, plates: FlangePlates, web: WebPlate, column: Sized
) -> None:
    s.section(_("Spacing and edge distances"))
    d, setback = shared.bolt.d, shared.setback
    edges = [shared.edge, (plates.width - plates.gauge) / 2, plates.a - setback]
    thinner = fn.MIN(plates.t, beam.tf)
    parts.check_spacing(s, d, thinner, [shared.pitch, plates.gauge], edges, plates.holes.kind)
    parts.check_bolts_in_flange(s, beam, plates.gauge, d, plates.holes.kind)
    label = _("Plate within the column's flange")
    details.check_room(s, label, column.bf, plates.width, added=False)
    to_weld = plates.a - fn.IF(plates.has_fillets, plates.leg, 0)
    details.check_nut(s, _("From the bolts to the fillets"), to_weld, d, added=False)
    s.section(_("Spacing and edges of the web plate"))
    spacing(s, d, fn.MIN(web.t, beam.tw), [shared.pitch], [shared.edge, web.side, web.a - setback])
    label, flat = _("Web plate on the flat of the web"), beam.depth - 2 * beam.k
    details.check_room(s, label, flat, web.length(shared), added=False)


def _draw(
    sketch: Sketch,
    beam: Sized,
    shared: Shared,
    plates: FlangePlates,
    web: WebPlate,
    column: Column,
    behind: Sized,
) -> None:
    """The column's face is x = 0, and the top of the beam is y = 0."""
    t, pitch, edge, diameter = plates.t, shared.pitch, shared.edge, shared.bolt.diameter
    last = plates.a + (plates.bolts - 1) * pitch
    tip, foot, over = last + edge, -beam.depth, beam.depth / 6
    cut, web_tip = tip + beam.depth / 4, web.a + web.side
    sketch.title = _("Elevation")
    moments.draw_column(sketch, column, behind, 0, (t / 2, foot - t / 2), over)
    parts.draw_side(sketch, beam, shared.setback, cut)
    sketch.label(((web_tip + cut) / 2, 0.8 * foot), beam.name)
    for outside, inside, face in ((t, -beam.tf, 0), (foot - t, foot + beam.tf, foot)):
        sketch.rectangle((0, face), (tip, outside))
        head, nut = (plates.a, outside), (plates.a, inside)
        sketch.bolts_from_side(head, nut, diameter, plates.bolts, (pitch, 0))
    top = foot / 2 + web.length(shared) / 2
    sketch.rectangle((0, top), (web_tip, foot - top))
    sketch.bolt_grid((web.a, top - edge), (1, web.bolts), (0, -pitch))
    sketch.callout((web_tip, foot / 2), labelled(web.t), (2, 3))
    with sketch.only_if(plates.has_fillets):
        sketch.weld_callout((0, t), plates.leg, shared.electrode, (6, 10), both_sides=True)
    with sketch.only_if(fn.NOT(plates.has_fillets)):
        sketch.callout((0, t), moments.GROOVE, (6, 10))
    sketch.weld_callout((0, foot - top), web.leg, None, (-1, 3), both_sides=True)
    base = foot - t - over
    sketch.dimension((web.a, base), (0, base), of=web.a, past="left")
    sketch.dimension((web.a, base), (web_tip, base), of=web.side, past="right")
    sketch.callout((tip, foot - t), labelled(t), (3, -5))
    moments.draw_forces(sketch, cut, beam.depth)

    plan, side, line = sketch.view(_("Plan")), plates.width / 2, plates.gauge / 2
    toe, reach = beam.bf / 2, fn.MAX(beam.bf, plates.width) / 2
    plan.rectangle((-behind.tf, behind.bf / 2), (0, -behind.bf / 2), "plate")
    plan.line((cut, toe), (shared.setback, toe), (shared.setback, -toe), (cut, -toe), pen="plate")
    plan.rectangle((0, side), (tip, -side))
    plan.bolt_grid((plates.a, line), (plates.bolts, 2), (pitch, -plates.gauge), (12, 2))
    plan.bolt_callout((plates.a, line), 2 * plates.bolts, *shared.bolt, (6, 10))
    plan.callout((shared.setback / 2, 0), labelled(shared.setback), (-6, 0))
    plan.dimension((cut, line), (cut, -line), "right", of=plates.gauge)
    plan.dimension((cut, side), (cut, -side), "right", of=plates.width, tier=2)
    plan.dimension((0, -reach), (plates.a, -reach), of=plates.a, tier=2)
    rows = spaces(plates.bolts, pitch)
    plan.dimension((plates.a, -reach), (last, -reach), text=rows)
    plan.dimension((last, -reach), (tip, -reach), of=edge, tier=2)
