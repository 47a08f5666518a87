"""A bracket plate welded to a column's flange: lapped on its face, or butted against it."""

from functools import partial
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import (
    ELECTRODES,
    STEELS,
    TO_MOMENT,
    Expr,
    Sheet,
    Sketch,
    f,
    fn,
    labelled,
    template,
)
from xl_steel.templates.everyday._section_drawing import Outline, draw_outline
from xl_steel.templates.everyday._shared import INTERACTION, LOAD_LEVEL, UNTRIMMED, every_code

_room = partial(details.check_room, added=False)
_BUTTED, _BY_CENTRE = _("butted"), _("ic")


class Bracket(NamedTuple):
    """The inputs. Lengths along the bracket run from the column's edge or face."""

    load: Expr
    e: Expr
    bearing: Expr
    is_lapped: Expr
    h: Expr
    b: Expr
    t: Expr
    lap: Expr
    is_trimmed: Expr
    steel: Expr
    leg: Expr
    electrode: Expr
    method: Expr
    column: Expr
    column_steel: Expr
    column_axial: Expr

    @property
    def flange(self) -> Expr:
        return f.section_prop(self.column, "tf")


@template(
    _("Welded bracket"),
    _("A plate on a column's flange, with the load in the plane of its fillets or out of it"),
    codes=every_code("CIRSOC-2018"),
    units="mm",
)
def workbook(s: Sheet) -> None:
    bracket = _inputs(s)
    s.instruction(LOAD_LEVEL)
    _draw(s.sketch(wide=True, height=11), bracket)
    _welds(s, bracket)
    moment = _plate(s, bracket)
    _column(s, bracket, moment)
    _limits(s, bracket)
    s.also_try(kind=_BUTTED, trimmed=_("yes"), method=_BY_CENTRE)
    s.not_checked(_("The column as a member"), _("Horizontal loads"), details.FATIGUE)
    s.not_checked(_("The twist and weak-axis bending of the column"), when=bracket.is_lapped)
    s.not_checked(UNTRIMMED, when=fn.NOT(bracket.is_trimmed))


def _inputs(s: Sheet) -> Bracket:
    s.section(_("Data"))
    lapped, elastic, yes, no = _("lapped"), _("elastic"), _("yes"), _("no")
    return Bracket(
        load=s.input("P", _("Vertical load"), 120, FORCE, load=True, us=27),
        e=s.input("e", _("From the column to the load"), 150, LENGTH, us=6),
        bearing=s.input("lb", _("Length of plate under the load"), 80, LENGTH, us=3),
        is_lapped=s.choice("kind", _("Plate on the flange"), lapped, (lapped, _BUTTED)).equals(
            lapped
        ),
        h=s.input("h", _("Height of the plate"), 300, LENGTH, us=12),
        b=s.input("b", _("From the column to the tip"), 220, LENGTH, us=9),
        t=s.input("tp", _("Thickness of the plate"), 12.7, LENGTH, us=0.5),
        lap=s.input("lap", _("Lap, if it is lapped"), 150, LENGTH, us=6),
        is_trimmed=s.choice("trimmed", _("Trimmed to a triangle"), no, (yes, no)).equals(yes),
        steel=s.input("steel", _("Steel of the plate"), "F-24", choices=STEELS, us="A36"),
        leg=s.input("w", _("Leg of the fillets"), 6, LENGTH, us=0.25),
        electrode=s.input("electrode", _("Electrode"), "E70", choices=ELECTRODES),
        method=s.choice("method", _("Method adopted"), elastic, (elastic, _BY_CENTRE)),
        column=s.input("column", _("Column"), "IPB 200", us="W8x40"),
        column_steel=s.input(
            "column_steel", _("Steel of the column"), "F-24", choices=STEELS, us="A992"
        ),
        column_axial=s.input(
            "P_col", _("Axial force in the column"), 0, FORCE, signed=True, load=True
        ),
    )


def _welds(s: Sheet, bracket: Bracket) -> None:
    s.used_only("lap", when=bracket.is_lapped)
    s.section(_("Welds"))
    load, is_lapped, electrode = bracket.load, bracket.is_lapped, bracket.electrode
    width = fn.IF(is_lapped, bracket.lap, bracket.t)
    lines = f.weld_shape(fn.IF(is_lapped, "C", "two-vertical"), bracket.h, width)
    with s.only_if(is_lapped):
        centroid = f.weld_centroid(lines)
        x = s.value("xc", _("From the back weld to the centroid"), centroid, LENGTH, working=False)
        arm = s.value("ex", _("From the centroid to the load"), bracket.lap + bracket.e - x, LENGTH)
    group = f.weld_group(
        lines,
        bracket.leg,
        electrode,
        fn.IF(is_lapped, arm, 0),
        0,
        bracket.method,
        ez=fn.IF(is_lapped, 0, bracket.e),
        end_loaded=False,
    )
    weld = s.check(_("Weld metal"), load, group, FORCE, name="R_weld")
    sides = fn.IF(is_lapped, 1, 2)
    needed = partial(f.fillet_base_thickness, bracket.leg, electrode, used=load / weld)
    s.check(_("Plate along the welds"), needed(bracket.steel, sides), bracket.t, LENGTH)
    s.check(_("Flange along the welds"), needed(bracket.column_steel, 1), bracket.flange, LENGTH)
    s.instruction(
        _("The instantaneous centre (ic) counts on ductility: keep to elastic under fatigue.")
    )


def _plate(s: Sheet, bracket: Bracket) -> Expr:
    s.section(_("Plate"))
    load, h, t, steel = bracket.load, bracket.h, bracket.t, bracket.steel
    moment = s.value("M", _("Moment at the column"), load * bracket.e * TO_MOMENT, MOMENT)
    free = _("Twice the overhang, for a tip that is not braced")
    lb = s.value("Lu", _("Unbraced length"), 2 * fn.MAX(bracket.e, 2 * t), LENGTH, note=free)
    shear, bending = f.plate_shear(h, t, steel), f.plate_bending(h, t, steel, "strong", lb)
    s.check(_("Plate in shear"), load, shear, FORCE)
    s.check(_("Plate in bending"), moment, bending, MOMENT)
    both = (load / shear.state("yield")) ** 2 + (moment / bending.state("yield")) ** 2
    s.check(_("Plate in shear and bending"), both, 1, clause=INTERACTION)
    with s.only_if(bracket.is_trimmed):
        edge = f.bracket_plate(h, bracket.b, t, steel, bracket.e)
        s.check(_("Free edge of the trimmed plate"), load, edge, FORCE)
    s.check(_("Bearing under the load"), load, f.milled_bearing(bracket.bearing * t, steel), FORCE)
    return moment


def _column(s: Sheet, bracket: Bracket, moment: Expr) -> None:
    """A butted plate stands over the web, and pushes on it with the lower half of its height."""
    column, steel, half = bracket.column, bracket.column_steel, bracket.h / 2
    s.section(_("Column"))
    with s.only_if(fn.NOT(bracket.is_lapped)):
        push = s.value("F_web", _("Force on the column's web"), moment / half / TO_MOMENT, FORCE)
        s.check(_("Web yielding"), push, f.web_yielding(column, steel, half), FORCE)
        s.check(_("Web crippling"), push, f.web_crippling(column, steel, half), FORCE)
        s.check(_("Web in shear"), push, f.panel_zone(column, steel, bracket.column_axial), FORCE)
    s.used_only("P_col", when=fn.NOT(bracket.is_lapped))


def _limits(s: Sheet, bracket: Bracket) -> None:
    s.section(_("Detailing"))
    leg, t, flange = bracket.leg, bracket.t, bracket.flange
    s.at_least(_("Least leg"), leg, f.fillet_min_leg(t, flange), LENGTH)
    with s.only_if(fn.NOT(bracket.is_lapped)):
        details.check_greatest_leg(s, leg, fn.MIN(t, flange), added=False)
    reach = bracket.e + bracket.bearing / 2
    _room(s, _("The load stands on the plate"), bracket.b, reach)
    _room(s, _("The load clears the column"), bracket.e, bracket.bearing / 2)
    with s.only_if(bracket.is_lapped):
        s.at_most(_("Greatest leg along the edge"), leg, f.fillet_max_leg(t, t2=flange), LENGTH)
        s.at_least(_("Least lap"), bracket.lap, f.fillet_min_lap(t, flange), LENGTH)
        width = f.section_prop(bracket.column, "bf")
        _room(s, _("The welds lie on the flange"), width, bracket.lap + leg)


def _draw(sketch: Sketch, bracket: Bracket) -> None:
    """The origin is where the plate's bottom edge leaves the column."""
    h, b, e, t, is_lapped = bracket.h, bracket.b, bracket.e, bracket.t, bracket.is_lapped
    column, is_butted = Outline.of(bracket.column), fn.NOT(is_lapped)
    back, far = fn.IF(is_lapped, -bracket.lap, 0), -fn.IF(is_lapped, column.b, column.h)
    low, high, top = -h / 6, h * 7 / 6, h + bracket.bearing / 4

    sketch.title = _("Elevation")
    for x in (far, 0):
        sketch.line((x, low), (x, high), pen="plate")
    tip = fn.IF(bracket.is_trimmed, h, 0)
    sketch.line((back, 0), (0, 0), (b, tip), (b, h), (back, h), closed=True)
    sketch.line((0, 0), (back, 0), (back, h), (0, h), pen="weld")
    left, right = e - bracket.bearing / 2, e + bracket.bearing / 2
    sketch.rectangle((left, h), (right, top), "plate")
    sketch.arrow((e, top), -90, "P", "right", pushes=True)
    sketch.dimension((0, high), (e, high), "above", of=e, tier=2)
    sketch.dimension((left, h), (right, h), "below", of=bracket.bearing)
    sketch.dimension((0, low), (b, low), of=b)
    sketch.dimension((b, 0), (b, h), "right", of=h)
    with sketch.only_if(is_lapped):
        sketch.dimension((back, low), (0, low), of=bracket.lap)
        sketch.weld_callout((back / 2, h), bracket.leg, bracket.electrode, (-3, 13))
    with sketch.only_if(is_butted):
        sketch.weld_callout((0, h / 2), bracket.leg, bracket.electrode, (6, 6), both_sides=True)

    plan = sketch.view(_("Plan"))
    with plan.only_if(is_lapped):
        draw_outline(plan, column, lambda x, y: (x - column.b, y))
    with plan.only_if(is_butted):
        draw_outline(plan, column, lambda x, y: (y - column.h, x - (column.b + t) / 2))
    plan.rectangle((back, -t), (b, 0))
    plan.callout((b * 0.6, 0), labelled(t), (4, 8))
    plan.label((far / 2, fn.IF(is_lapped, column.h, column.b / 2)), bracket.column)
