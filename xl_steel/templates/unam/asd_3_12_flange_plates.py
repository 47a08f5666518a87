"""UNAM thesis, example 3.12: a moment connection with bolted flange plates and a web plate."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import AREA, FORCE, LENGTH, MODULUS, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import (
    ELECTRODES,
    STEELS,
    Expr,
    Sheet,
    Sketch,
    f,
    fn,
    template,
)
from xl_steel.templates.everyday import _shared as joints
from xl_steel.templates.unam import _beam_ends as shared


class Joint(NamedTuple):
    """The loads, the members, and what all the plates and bolts have in common."""

    moment: Expr
    shear: Expr
    axial: Expr
    beam: Expr
    column: Expr
    from_end: Expr
    steel: Expr
    plate_steel: Expr
    bolt: tuple[Expr, Expr]
    surface: Expr
    pitch: Expr
    edge: Expr


class Plates(NamedTuple):
    width: Expr
    t: Expr
    rows: Expr
    gauge: Expr
    first: Expr
    web_t: Expr
    web_bolts: Expr
    leg: Expr
    electrode: Expr


@template(
    _("Moment connection with bolted flange plates"),
    shared.source("3.12"),
    codes=shared.EVERY_CODE,
    units="MKS",
)
def workbook(s: Sheet) -> None:
    s.fails_on_purpose(
        _("Its beam and its web bolts fall short. A W16x57 with five bolts in the web passes.")
    )
    s.section(_("Data"))
    joint, plates = _joint(s), _plates(s)
    _draw(s.sketch(), joint, plates)
    shared.note_on_loads(s)
    _beam(s, joint)
    _flange_plates(s, joint, plates)
    _web_plate(s, joint, plates)
    force = _column(s, joint, plates)
    _stiffeners(s, joint, plates, force)
    _detailing(s, joint, plates)


def _joint(s: Sheet) -> Joint:
    return Joint(
        moment=s.input("M", _("Moment at the section"), 18, MOMENT),
        shear=s.input("V", _("Reaction of the beam"), 20, FORCE),
        axial=s.input("Pc", _("Axial force in the column"), 0, FORCE, signed=True),
        beam=s.input("beam", _("Beam"), "W16x50"),
        column=s.input("col", _("Column"), "I 461.2x298.5x13x21.1x36.5"),
        from_end=s.input("x", _("From the joint to the column's end"), 300, LENGTH),
        steel=s.input("steel", _("Steel of the beam and the column"), "A36", choices=STEELS),
        plate_steel=s.input("plate_steel", _("Steel of the plates"), "A36", choices=STEELS),
        bolt=shared.bolt_inputs(s, "7/8 in"),
        surface=shared.surface_input(s),
        pitch=s.input("s", _("Pitch"), 7, LENGTH),
        edge=s.input("Le", _("End distance"), 5, LENGTH),
    )


def _plates(s: Sheet) -> Plates:
    return Plates(
        width=s.input("bp", _("Width of the flange plates"), 17.78, LENGTH),
        t=s.input("tp", _("Thickness of the flange plates"), 2.22, LENGTH),
        rows=s.input("n_rows", _("Rows of two bolts in each flange"), 5),
        gauge=s.input("g", _("Gauge"), 10, LENGTH),
        first=s.input("a", _("From the column to the first bolts"), 7, LENGTH),
        web_t=s.input("ts", _("Thickness of the web plate"), 0.79, LENGTH),
        web_bolts=s.input("n_web", _("Bolts in the web"), 4),
        leg=s.input("w", _("Leg of the web plate's fillets"), 0.8, LENGTH),
        electrode=s.input("electrode", _("Electrode"), "E70", choices=ELECTRODES),
    )


def _beam(s: Sheet, joint: Joint) -> None:
    s.section(_("Beam"))
    holed = joint.beam, joint.steel, joint.bolt[0], 2
    modulus = s.value(
        "Sn", _("Modulus of the net section"), f.net_modulus(*holed), MODULUS, working=False
    )
    s.check(_("Bending at the holes"), joint.moment, f.net_moment(*holed), MOMENT)
    shared.check_web_shear(s, joint.beam, joint.steel, joint.shear)
    remark = _(
        "Erratum. The example takes the excess over 15 % from the net flange, and holes 1/16 in "
        "too narrow. The beam needs 1186 cm³, so it FAILS by 0.5 %."
    )
    label = _("Modulus of the net section")
    s.compare("asd_3_12_net_modulus_spec_holes", label, modulus, 1234, "cm³", remark)


def _flange_plates(s: Sheet, joint: Joint, plates: Plates) -> None:
    s.section(_("Flange plates"))
    d, (depth, width, flange) = joint.bolt[0], shared.dimensions(joint.beam, "D", "bf", "tf")
    force = s.value("T", _("Force in the flange"), f.flange_force(joint.moment, depth), FORCE)
    one: Expr = f.bolt_slip(*joint.bolt, 1, 1, joint.surface)
    one = s.value("rv", _("Slip strength of one bolt"), one, FORCE)
    needed = s.value("n_flange_req", _("Bolts required"), force / one)
    slip = f.bolt_slip(*joint.bolt, 2 * plates.rows, 1, joint.surface)
    s.check(_("Slip of the flange bolts"), force, slip, FORCE, working=False)
    shear = f.bolt_shear(*joint.bolt, 2 * plates.rows, joint_length=(plates.rows - 1) * joint.pitch)
    s.check(_("Shear of the flange bolts"), force, shear, FORCE, added=True)
    plate = plates.width, plates.t, joint.plate_steel
    s.check(_("Tension in the plate"), force, f.plate_tension(*plate, d, 2), FORCE)
    strut = f.plate_compression(*plate, fn.MAX(plates.first, joint.pitch))
    s.check(_("Compression in the plate"), force, strut, FORCE, added=True)
    plies = (
        (_("Bearing on the plate"), _("Block shear of the plate"), *plate),
        (_("Bearing on the flange"), _("Block shear of the flange"), width, flange, joint.steel),
    )
    for bearing_label, block_label, across, t, steel in plies:
        bearing = f.bolt_bearing(d, t, steel, joint.edge, plates.rows, joint.pitch, 2)
        s.check(bearing_label, force, bearing, FORCE, added=True)
        layout = plates.rows, joint.pitch, joint.edge, (across - plates.gauge) / 2, 2, plates.gauge
        s.check(block_label, force, f.block_shear_bolted(d, t, steel, *layout), FORCE, added=True)
    both = joints.plies(
        s,
        joints.Ply(_("Flange plates"), plates.t, joint.plate_steel, joint.edge),
        joints.Ply(_("Flange"), flange, joint.steel, joint.edge),
    )
    together = f.bolt_joint(*joint.bolt, plates.rows, joint.pitch, both, 1, 2)
    s.check(details.BOLT_BY_BOLT, force, together, FORCE, added=True)
    s.note(_("The flange plates are taken as joined to the column by full-penetration welds."))
    s.compare(None, _("Force in the flange"), force, 43.61, "tf")
    s.compare("asd_3_12_flange_bolts_required", _("Bolts in each flange"), needed, 9.15)


def _web_plate(s: Sheet, joint: Joint, plates: Plates) -> None:
    s.section(_("Web plate"))
    d, bolts, shear = joint.bolt[0], plates.web_bolts, joint.shear
    (web,) = shared.dimensions(joint.beam, "tw")
    count: Expr = f.bolt_count(shear, f.bolt_slip(*joint.bolt, 1, 1, joint.surface))
    count = s.value("n_web_req", _("Bolts required"), count, working=False)
    length = (bolts - 1) * joint.pitch + 2 * joint.edge
    length = s.value("L", _("Length of the web plate"), length, LENGTH)
    slip = f.bolt_slip(*joint.bolt, bolts, 1, joint.surface)
    s.check(_("Slip of the web bolts"), shear, slip, FORCE, working=False)
    in_shear = f.bolt_shear(*joint.bolt, bolts)
    s.check(_("Shear of the web bolts"), shear, in_shear, FORCE, added=True, working=False)
    plate = plates.web_t, joint.plate_steel
    for label, ply in (
        (_("Bearing on the web"), (web, joint.steel)),
        (_("Bearing on the web plate"), plate),
    ):
        s.check(label, shear, f.bolt_bearing(d, *ply, joint.edge, bolts, joint.pitch), FORCE)
    s.check(_("Shear of the web plate"), shear, f.plate_shear(length, *plate, d, bolts), FORCE)
    block = f.block_shear_bolted(d, *plate, bolts, joint.pitch, joint.edge, joint.edge)
    s.check(_("Block shear of the web plate"), shear, block, FORCE, added=True)
    weld = f.fillet_weld(plates.leg, length, plates.electrode, 2, end_loaded=False)
    s.check(_("Fillet welds"), shear, weld, FORCE)

    remark = _("Erratum. The example rounds 4.2 down, and its four bolts FAIL.")
    s.compare("asd_3_12_web_bolts", _("Bolts in the web"), count, 4, "", remark)
    leg = f.fillet_leg(shear, length, plates.electrode, 2, end_loaded=False)
    s.compare("asd_3_12_weld_size", _("Leg required"), leg, 0.309, "cm")


def _column(s: Sheet, joint: Joint, plates: Plates) -> Expr:
    """Returns the force that each flange plate puts on the column."""
    s.section(_("Column, with a beam on one side"))
    column, (depth,) = (joint.column, joint.steel), shared.dimensions(joint.beam, "D")
    force: Expr = f.flange_force(joint.moment, depth + plates.t)
    force = s.value("Pf", _("Force in a flange plate"), force, FORCE)
    bending = f.flange_bending(*column, joint.from_end)
    s.value("R_flange", _("Flange bending, unstiffened"), bending, FORCE, working=False)
    yielding = f.web_yielding(*column, plates.t, joint.from_end, column=True)
    s.value("R_web", _("Web yielding, unstiffened"), yielding, FORCE, working=False)
    panel = f.panel_zone_thickness(*column, joint.moment, depth + 2 * plates.t, joint.axial)
    (web,) = shared.dimensions(joint.column, "tw")
    s.check(_("Web thickness for panel shear"), panel, web, LENGTH, clause=panel.why())

    s.compare("asd_3_12_panel_thickness", _("Web thickness for panel shear"), panel, 0.88, "cm")
    factor = f.flange_bending(*column, joint.from_end, code="AISC-1978").state("load factor")
    label = _("Force in a flange plate, times 5/3")
    s.compare("asd_3_12_factored_flange_force", label, factor * force, 69, "tf")
    return force


def _stiffeners(s: Sheet, joint: Joint, plates: Plates, force: Expr) -> None:
    s.section(_("Stiffeners, a pair opposite each plate"))
    width = s.input("bs", _("Width of one stiffener"), 8, LENGTH)
    t = s.input("tst", _("Thickness of the stiffeners"), 1.27, LENGTH)
    length = s.input("Lst", _("Length of the stiffeners"), 21, LENGTH)
    column, at = (joint.column, joint.steel), (plates.t, joint.from_end)
    pull: Expr = f.stiffener_area(*column, force, *at, joint.plate_steel, False)
    pull = s.value("Ast_tension", _("Area required at the tension flange"), pull, AREA)
    push: Expr = f.stiffener_area(*column, -force, *at, joint.plate_steel, False)
    push = s.value("Ast_compression", _("Area required at the compression flange"), push, AREA)
    area = fn.MAX(pull, push)
    s.check(_("Area of the stiffeners"), area, 2 * width * t, AREA)
    narrowest = f.stiffener_width(joint.column, plates.width)
    thinnest = f.stiffener_thickness(fn.MAX(width, narrowest), joint.plate_steel, plates.t)
    shortest = f.stiffener_length(joint.column, False, force > f.web_crippling(*column, *at))
    for label, size, least in (
        (_("Width of one stiffener"), width, narrowest),
        (_("Thickness of the stiffeners"), t, thinnest),
        (_("Length of the stiffeners"), length, shortest),
    ):
        s.at_least(label, size, fn.IF(area > 0, least, 0), LENGTH)
    flange, web = shared.dimensions(joint.column, "bf", "tw")
    details.check_room(s, _("Width of column for a stiffener"), (flange - web) / 2, width)
    s.not_checked(_("The welds of the stiffeners"), when=area > 0)
    s.note(_("Where no area is required, the stiffeners can be left out: type 0 for their sizes."))

    remark = _("A small difference of large numbers, so it follows the rounding of the data.")
    s.compare(None, _("Area of the stiffeners"), area, 0.66, "cm²", remark)
    remark = _("Erratum. The example takes b/2 for b/3. The verdict stands.")
    label = _("Width of one stiffener")
    s.compare("asd_3_12_stiffener_width", label, narrowest, 8.24, "cm", remark)


def _detailing(s: Sheet, joint: Joint, plates: Plates) -> None:
    s.section(_("Spacing and edge distances"))
    d, (width,) = joint.bolt[0], shared.dimensions(joint.beam, "bf")
    closest = fn.MIN(joint.pitch, plates.gauge)
    s.at_least(_("Least pitch"), closest, f.bolt_min_pitch(d), LENGTH, added=True)
    nearest = fn.MIN(joint.edge, (fn.MIN(width, plates.width) - plates.gauge) / 2)
    s.at_least(_("Least edge distance"), nearest, f.bolt_min_edge(d), LENGTH, added=True)
    flange, web = shared.dimensions(joint.beam, "tf", "tw")
    farthest = fn.MAX(joint.edge, (plates.width - plates.gauge) / 2)
    details.check_greatest(s, fn.MIN(plates.t, flange, plates.web_t), joint.pitch, farthest)
    details.check_nut(s, _("From the flange bolts to the web"), (plates.gauge - web) / 2, d)
    details.check_room(s, _("From the support to the bolts"), plates.first, joint.edge)
    web_plate = (plates.web_bolts - 1) * joint.pitch + 2 * joint.edge
    details.check_room(s, _("Depth of web for the plate"), details.clear_web(joint.beam), web_plate)
    column_width, column_flange = shared.dimensions(joint.column, "bf", "tf")
    details.check_room(s, _("Plate within the column's flange"), column_width, plates.width)
    details.check_greatest_leg(s, plates.leg, fn.MIN(plates.web_t, column_flange))
    s.not_checked(
        _("The beam and the column as members"),
        _("Axial force in the member"),
        _("A beam on the column's other side"),
        details.FATIGUE,
    )
    smallest: Expr = f.fillet_min_leg(plates.web_t, column_flange)
    smallest = s.at_least(_("Least leg"), plates.leg, smallest, LENGTH)
    remark = _("Erratum. The column's flange is thicker than 3/4 in. The 5/16 in adopted is right.")
    s.compare(None, _("Least leg"), smallest, 0.125, "in", remark)
    s.erratum(
        _(
            "The beam's figures are those of a W16x50. The layout of the flange bolts is lost, and "
            "is assumed; so is a column that runs on past the joint, with no axial force."
        )
    )
    s.erratum(_("Five bolts in the web and a W16x57 beam pass every check."))


def _draw(sketch: Sketch, joint: Joint, plates: Plates) -> None:
    depth, flange = shared.dimensions(joint.beam, "D", "tf")
    column_depth, column_flange = shared.dimensions(joint.column, "D", "tf")
    top, end = depth / 2, plates.first + (plates.rows - 1) * joint.pitch + joint.edge
    shared.draw_column(sketch, column_depth, column_flange, 0.85 * depth)
    shared.draw_beam(sketch, plates.first - joint.edge, 1.25 * end, depth, flange)
    for side in (1, -1):
        sketch.rectangle((0, side * top), (end, side * (top + plates.t)))
        level = side * (top + plates.t / 2)
        sketch.line((-column_flange, level), (-column_depth / 2, level), pen="hidden")
        sketch.bolt_grid((plates.first, side * top), (plates.rows, 1), (joint.pitch, 0), (10, 1))
    half = (plates.web_bolts - 1) * joint.pitch / 2
    sketch.rectangle((0, -half - joint.edge), (plates.first + joint.edge, half + joint.edge))
    sketch.bolt_grid((plates.first, -half), (1, plates.web_bolts), (0, joint.pitch), (1, 10))
    sketch.dimension((0, top + plates.t), (end, top + plates.t), "above")
    sketch.dimension((1.25 * end, -top), (1.25 * end, top), "right")
    sketch.arrow((0.7 * end, top / 2), -90, "V", "right")
