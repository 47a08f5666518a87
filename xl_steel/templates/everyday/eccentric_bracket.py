"""A bracket plate bolted to a column's flange, under a vertical load in the plane of its bolts."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import (
    BOLT_SIZES,
    CODE,
    GRADES,
    STEELS,
    TO_MOMENT,
    Expr,
    Sheet,
    Sketch,
    f,
    fn,
    labelled,
    spaces,
    template,
)
from xl_steel.templates.everyday._shared import (
    LOAD_LEVEL,
    UNTRIMMED,
    every_code,
    method_input,
    spacing,
)

_TRIMMED, _FULL = _("trimmed"), _("full")


class Bracket(NamedTuple):
    """The inputs."""

    load: Expr
    e: Expr
    method: Expr
    d: Expr
    grade: Expr
    rows: Expr
    columns: Expr
    pitch: Expr
    gauge: Expr
    t: Expr
    steel: Expr
    end: Expr
    side: Expr
    shape: Expr
    tip: Expr
    bearing: Expr
    flange_t: Expr
    flange_steel: Expr
    flange_edge: Expr

    @property
    def height(self) -> Expr:
        return (self.rows - 1) * self.pitch + 2 * self.end

    @property
    def half_width(self) -> Expr:
        return (self.columns - 1) * self.gauge / 2

    @property
    def is_trimmed(self) -> Expr:
        return self.shape.equals(_TRIMMED)

    @property
    def spacings(self) -> list[Expr]:
        """The pitch and the gauge. One that the layout lacks repeats the other."""
        return [
            fn.IF(self.rows > 1, self.pitch, self.gauge),
            fn.IF(self.columns > 1, self.gauge, self.pitch),
        ]


@template(
    _("Eccentric bolted bracket"),
    _("A plate on a column's flange, by the elastic method and by the instantaneous centre"),
    codes=every_code("CIRSOC-2018"),
    units="mm",
)
def workbook(s: Sheet) -> None:
    bracket = _inputs(s)
    _draw(s.sketch(), bracket)
    s.instruction(LOAD_LEVEL)
    _group(s, bracket, _one_bolt(s, bracket))
    _plate(s, bracket)
    s.section(_("Spacing and edge distances"))
    thinner = fn.MIN(bracket.t, bracket.flange_t)
    spacing(s, bracket.d, thinner, bracket.spacings, [bracket.end, bracket.side])
    rolled = f.bolt_min_edge(bracket.d, "rolled")
    s.at_least(_("Least distance to the flange's rolled edge"), bracket.flange_edge, rolled, LENGTH)
    s.not_checked(
        _("The column under the bracket"), _("Horizontal loads"), details.SLIP, details.FATIGUE
    )


def _inputs(s: Sheet) -> Bracket:
    s.section(_("Data"))
    return Bracket(
        load=s.input("P", _("Vertical load"), 190, FORCE, load=True),
        e=s.input("e", _("From the centroid to the load"), 250, LENGTH, us=10),
        method=method_input(s, "method", _("Method adopted"), auto=False),
        d=s.input("d", _("Bolt diameter"), "7/8 in", choices=BOLT_SIZES),
        grade=s.input("grade", _("Bolt grade"), "A325-N", choices=GRADES),
        rows=s.choice("n_rows", _("Rows of bolts"), 4, range(1, 13)),
        columns=s.choice("n_columns", _("Columns of bolts"), 2, range(1, 5)),
        pitch=s.input("s", _("Pitch"), 80, LENGTH, us=3.25),
        gauge=s.input("g", _("Gauge"), 140, LENGTH, us=5.5),
        t=s.input(
            "tp", _("Thickness of the plate"), 12.7, LENGTH, by_code={"AISC-1978": 16, "RCSC": 16}
        ),
        steel=s.input("steel", _("Steel of the plate"), "F-24", choices=STEELS),
        end=s.input("Lev", _("Vertical edge distance in the plate"), 45, LENGTH, us=1.75),
        side=s.input("Leh", _("Horizontal edge distance in the plate"), 45, LENGTH, us=1.75),
        shape=s.choice(
            "shape", _("Plate: trimmed, or full in height"), _TRIMMED, (_TRIMMED, _FULL)
        ),
        # In a unit of their own, so that data in any units that leave them out are still sound.
        tip=s.input("Lt", _("From the load to the plate's tip"), 120, "mm"),
        bearing=s.input("lb_load", _("Bearing length of the load (0: none)"), 80, "mm"),
        flange_t=s.input("tf", _("Thickness of the column's flange"), 14, LENGTH, us=0.5625),
        flange_steel=s.input("column_steel", _("Steel of the column"), "F-24", choices=STEELS),
        flange_edge=s.input("Lef", _("From the bolts to the flange's edge"), 50, LENGTH, us=2),
    )


def _one_bolt(s: Sheet, bracket: Bracket) -> Expr:
    s.section(_("Strength of one bolt"))
    d, length = bracket.d, (bracket.rows - 1) * bracket.pitch
    to_next_hole = fn.MIN(*bracket.spacings) - f.bolt_hole(d) / 2
    any_way = _("A bolt may push any way, so bearing takes the nearest edge or hole")
    gap = s.value(
        "L_hole", _("From a bolt to the next hole's edge"), to_next_hole, LENGTH, note=any_way
    )
    bolt = f.bolt_shear(d, bracket.grade, joint_length=length, grip=bracket.t + bracket.flange_t)
    on_plate = f.bolt_bearing(d, bracket.t, bracket.steel, fn.MIN(bracket.end, bracket.side, gap))
    on_flange = f.bolt_bearing(
        d, bracket.flange_t, bracket.flange_steel, fn.MIN(bracket.flange_edge, gap)
    )
    strengths = (
        s.value("R_shear", _("Bolt shear"), bolt, FORCE),
        s.value("R_plate", _("Bearing on the plate"), on_plate, FORCE),
        s.value("R_flange", _("Bearing on the flange"), on_flange, FORCE),
    )
    return s.value(
        "R_bolt",
        _("Strength of one bolt"),
        fn.MIN(*strengths),
        FORCE,
        note=_("The least of the limit states"),
    )


def _group(s: Sheet, bracket: Bracket, bolt: Expr) -> None:
    s.section(_("Bolt group"))
    xy = f.bolt_grid(bracket.rows, bracket.columns, bracket.pitch, bracket.gauge)
    worst = f.bolt_group_force(xy, 0, -bracket.load, -bracket.load * bracket.e * TO_MOMENT)
    s.value("F_bolt", _("Greatest force on a bolt, elastic"), worst, FORCE)
    c_elastic = s.value(
        "C_elastic", _("Coefficient C, elastic"), f.bolt_group_c(xy, bracket.e, 0, "elastic")
    )
    by_centre = bracket.method.equals("ic")
    # C is the same under every code. CIRSOC's caution on the method is due only where it decides.
    centre = f.bolt_group_c(xy, bracket.e, 0, "ic", code=fn.IF(by_centre, CODE, "AISC360-22 LRFD"))
    c_ic = s.value("C_ic", _("Coefficient C, instantaneous centre"), centre)
    elastic = s.value("P_elastic", _("Strength, elastic"), c_elastic * bolt, FORCE)
    ultimate = s.value("P_ic", _("Strength, instantaneous centre"), c_ic * bolt, FORCE)
    which = fn.IF(by_centre, _("Strength, instantaneous centre"), _("Strength, elastic"))
    strength = fn.IF(by_centre, ultimate, elastic)
    s.check(_("Eccentric shear"), bracket.load, strength, FORCE, clause=which)
    adopted = fn.IF(by_centre, _("by its instantaneous centre"), _("by the elastic method"))
    s.note(_("The bolt group is checked {how}. The other figure is for comparison.", how=adopted))
    s.instruction(
        _("The instantaneous centre (ic) counts on ductility: keep to elastic under fatigue.")
    )


def _plate(s: Sheet, bracket: Bracket) -> None:
    s.section(_("Plate"))
    d, t, steel, rows = bracket.d, bracket.t, bracket.steel, bracket.rows
    height = s.value("h", _("Height of the plate"), bracket.height, LENGTH)
    overhang = fn.MAX(bracket.e - bracket.half_width, 0)
    arm = s.value("a", _("From the nearest bolts to the load"), overhang, LENGTH)
    moment = s.value("M", _("Moment at those bolts"), bracket.load * arm * TO_MOMENT, MOMENT)
    free = _("Twice the overhang, for a tip that is not braced")
    lb = s.value("Lb", _("Unbraced length"), 2 * fn.MAX(arm, 2 * t), LENGTH, note=free)
    shear = f.plate_shear(height, t, steel, d, rows)
    s.check(_("Plate in shear"), bracket.load, shear, FORCE)
    bending = f.plate_bending(height, t, steel, "strong", lb, d, rows, bracket.pitch)
    s.check(_("Plate in bending"), moment, bending, MOMENT)
    details.check_shear_with_bending(s, (bracket.load, shear), (moment, bending), added=False)
    block = f.block_shear_bolted(
        d,
        t,
        steel,
        rows,
        bracket.pitch,
        bracket.end,
        bracket.side,
        bracket.columns,
        bracket.gauge,
        0.5,
        path="L",
    )
    s.check(_("Block shear of the plate"), bracket.load, block, FORCE)
    with s.only_if(fn.AND(bracket.is_trimmed, arm > 0)):
        edge = f.bracket_plate(height, arm + bracket.tip, t, steel, arm)
        s.check(_("Free edge of the trimmed plate"), bracket.load, edge, FORCE)
    _entry(s, bracket)


def _entry(s: Sheet, bracket: Bracket) -> None:
    """The load bears on the plate's top edge, over a length that is centred on it."""
    bears = bracket.bearing > 0
    with s.only_if(bears):
        length = fn.MIN(bracket.bearing, 2 * bracket.tip)
        strength = f.milled_bearing(length * bracket.t, bracket.steel)
        s.check(_("Bearing of the load on the plate"), bracket.load, strength, FORCE)
    s.not_checked(_("The connection of the load to the plate"), when=fn.NOT(bears))
    s.not_checked(UNTRIMMED, when=fn.AND(bears, fn.NOT(bracket.is_trimmed)))


def _draw(sketch: Sketch, bracket: Bracket) -> None:
    """The centroid of the bolts is the origin."""
    half, top, e = bracket.half_width, bracket.height / 2, bracket.e
    back, tip = -half - bracket.side, fn.MAX(e + bracket.tip, half + bracket.side)
    flange, reach = half + bracket.flange_edge, top * 1.15
    for x in (-flange, flange):
        sketch.line((x, -reach), (x, reach), pen="plate")
    nose = tip, fn.IF(bracket.is_trimmed, top - bracket.end / 2, -top)
    corners = (back, -top), (back, top), (tip, top), nose, (half + bracket.side, -top)
    sketch.line(*corners, closed=True)
    low = bracket.end - top
    counts, spacings = (bracket.columns, bracket.rows), (bracket.gauge, bracket.pitch)
    sketch.bolt_grid((-half, low), counts, spacings)
    sketch.mark((0, 0))
    ends = e - bracket.bearing / 2, e + bracket.bearing / 2
    sketch.line(*((x, top) for x in ends), pen="load")
    sketch.arrow((e, top), -90, "P", "right", pushes=True)
    sketch.label((e, top), labelled(bracket.bearing), "below")

    sketch.dimension((0, reach), (e, reach), "above", of=e, tier=2)
    sketch.dimension((e, reach), (tip, reach), "above", of=bracket.tip, tier=2)
    sketch.dimension((back, reach), (-half, reach), "above", of=bracket.side)
    sketch.dimension((-half, -reach), (half, -reach), text=spaces(counts[0], bracket.gauge))
    sketch.dimension((half, -reach), (flange, -reach), of=bracket.flange_edge, tier=2)
    left = fn.MIN(back, -flange)
    sketch.dimension((left, low), (left, -low), "left", spaces(counts[1], bracket.pitch))
    sketch.dimension((left, -low), (left, top), "left", of=bracket.end, tier=2)
    sketch.bolt_callout((half, low), counts[0] * counts[1], bracket.d, bracket.grade, (9, -5))
    sketch.callout(((flange + tip) / 2, top / 2), labelled(bracket.t), (5, -9))
    sketch.callout((-flange, -reach), labelled(bracket.flange_t), (-2, -10))
