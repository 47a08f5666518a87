"""CIRSOC 301, example 1: an angle in tension, bolted to a gusset by one line of bolts."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import AREA, FORCE, LENGTH
from xl_steel.templates import details
from xl_steel.templates.builder import (
    BOLT_SIZES,
    CODE,
    GRADES,
    STEELS,
    Expr,
    Sheet,
    Sketch,
    f,
    fn,
    quantity,
    template,
)
from xl_steel.templates.everyday import _shared as joints

_OWN = "CIRSOC-2005"


class Tie(NamedTuple):
    """The inputs."""

    force: Expr
    length: Expr
    steel: Expr
    leg: Expr
    t: Expr
    area: Expr
    x_bar: Expr
    r_min: Expr
    d: Expr
    grade: Expr
    bolts: Expr
    pitch: Expr
    end: Expr
    toe: Expr
    gusset_t: Expr
    gusset_steel: Expr
    gusset_end: Expr
    gusset_side: Expr
    aim: Expr


@template(
    _("Angle in tension, bolted to a gusset"),
    _("After INTI-CIRSOC, worked example 1 for CIRSOC 301-2005"),
    codes=(_OWN, "CIRSOC-2018", "AISC360-22 LRFD"),
)
def workbook(s: Sheet) -> None:
    tie = _inputs(s)
    _draw(s.sketch(), tie)
    joint = _sizing(s, tie)
    _angle(s, tie, joint)
    _bolts(s, tie, joint)
    _gusset(s, tie, joint)
    _detailing(s, tie)


def _inputs(s: Sheet) -> Tie:
    s.section(_("Data"))
    return Tie(
        force=s.input("Tu", _("Required tension"), 180, FORCE),
        length=s.input("L", _("Length of the member"), 400, LENGTH),
        steel=s.input("steel", _("Steel of the angle"), "F-24", choices=STEELS),
        leg=s.input("b", _("Connected leg"), 7.62, LENGTH),
        t=s.input("t", _("Thickness of the angle"), 0.635, LENGTH),
        area=s.input("Ag", _("Gross area"), 9.27, AREA),
        x_bar=s.input("x_bar", _("Centroid, from the connected face"), 2.14, LENGTH),
        r_min=s.input("r_min", _("Least radius of gyration"), 1.5, LENGTH),
        d=s.input("d", _("Bolt diameter"), "5/8 in", choices=BOLT_SIZES),
        grade=s.input("grade", _("Bolt grade"), "A325-X", choices=GRADES),
        bolts=s.input("n", _("Number of bolts"), 3),
        pitch=s.input("s", _("Pitch"), 7.5, LENGTH),
        end=s.input("Le", _("End distance in the angle"), 3.5, LENGTH),
        toe=s.input("Ls", _("From the bolt line to the toe"), 3.62, LENGTH),
        gusset_t=s.input("tg", _("Thickness of the gusset"), 0.635, LENGTH),
        gusset_steel=s.input("gusset_steel", _("Steel of the gusset"), "F-24", choices=STEELS),
        gusset_end=s.input("Le_g", _("End distance in the gusset"), 3.5, LENGTH),
        gusset_side=s.input("Ls_g", _("To the gusset's nearer side (0: far)"), 0, LENGTH),
        aim=s.input("U_aim", _("Shear lag factor aimed at"), 0.85),
    )


def _sizing(s: Sheet, tie: Tie) -> Expr:
    """What the member needs before it is chosen. Returns the length of the joint."""
    s.section(_("Sizing"))
    # Strength is in proportion to area, so the strength of any area gives the one required.
    yields, breaks = f.tension_yield(tie.area, tie.steel), f.tension_rupture(tie.area, tie.steel)
    gross, effective = (
        s.value(name, label, tie.area * tie.force / strength, AREA, note=note, working=False)
        for name, label, strength, note in (
            ("Ag_req", _("Gross area required"), yields, "= Tu / (φ · Fy)"),
            ("Ae_req", _("Effective area required"), breaks, "= Tu / (φ · Fu)"),
        )
    )
    net = s.value("An_req", _("Net area required"), effective / tie.aim, AREA)
    needed = s.value(
        "Lj_req", _("Length of joint for that factor"), tie.x_bar / (1 - tie.aim), LENGTH
    )
    s.compare("cirsoc301_1_ag_required", _("Gross area required"), gross, 8.51, "cm²")
    s.compare("cirsoc301_1_ae_required", _("Effective area required"), effective, 6.49, "cm²")
    s.compare(None, _("Net area required"), net, 7.64, "cm²")
    s.compare(None, _("Length of joint for that factor"), needed, 14.27, "cm")
    return s.value("Lj", _("Length of the joint"), (tie.bolts - 1) * tie.pitch, LENGTH)


def _angle(s: Sheet, tie: Tie, joint: Expr) -> None:
    s.section(_("Angle"))
    net = s.value("An", _("Net area"), f.net_area(tie.area, tie.t, tie.d, 1), AREA)
    u = s.value("U", _("Shear lag factor"), f.shear_lag(tie.x_bar, joint))
    effective = s.value("Ae", _("Effective net area"), u * net, AREA)
    s.check(
        _("Yielding of the gross section"), tie.force, f.tension_yield(tie.area, tie.steel), FORCE
    )
    s.check(
        _("Rupture of the net section"), tie.force, f.tension_rupture(effective, tie.steel), FORCE
    )
    block = f.block_shear_bolted(tie.d, tie.t, tie.steel, tie.bolts, tie.pitch, tie.end, tie.toe)
    block_shear = s.check(_("Block shear"), tie.force, block, FORCE)
    s.at_most(_("Slenderness"), tie.length / tie.r_min, f.slenderness_limit("tension"))
    rounded = _("The example rounds the hole in the net section from 1.95 cm to 2 cm.")
    s.compare("cirsoc301_1_net_area", _("Net area"), net, 8, "cm²", rounded)
    s.compare("cirsoc301_1_block_shear", _("Block shear"), block_shear, 183.2, "kN", rounded)


def _bolts(s: Sheet, tie: Tie, joint: Expr) -> None:
    s.section(_("Bolts"))
    in_shear = f.bolt_shear(tie.d, tie.grade, tie.bolts, joint_length=joint)
    shear = s.check(_("Bolt shear"), tie.force, in_shear, FORCE)
    on_angle = f.bolt_bearing(tie.d, tie.t, tie.steel, tie.end, tie.bolts, tie.pitch)
    bearing = s.check(_("Bearing on the angle"), tie.force, on_angle, FORCE)
    on_gusset = f.bolt_bearing(
        tie.d, tie.gusset_t, tie.gusset_steel, tie.gusset_end, tie.bolts, tie.pitch
    )
    s.check(_("Bearing on the gusset"), tie.force, on_gusset, FORCE, added=True)
    _bolt_by_bolt(s, tie)

    hole = f.bolt_hole(tie.d)
    tear_out = f.hole_tearout(tie.end - hole / 2, tie.t, tie.steel) + (
        tie.bolts - 1
    ) * f.hole_tearout(tie.pitch - hole, tie.t, tie.steel)
    cap = tie.bolts * f.hole_bearing(tie.d, tie.t, tie.steel)
    s.compare("cirsoc301_1_bolt_shear", _("Bolt shear"), shear, 184.88, "kN")
    s.compare(
        "cirsoc301_1_tear_out",
        _("Tear-out, all the holes"),
        tear_out,
        296,
        "kN",
        _("The example rounds the hole from 1.75 cm to 1.8 cm."),
    )
    s.compare("cirsoc301_1_bearing_cap", _("Bearing, all the holes"), cap, 201.4, "kN")
    s.compare(
        "cirsoc301_1_bearing_governing",
        _("Bearing and tear-out, hole by hole"),
        bearing,
        201.4,
        "kN",
        _(
            "Erratum. The example compares two totals, but the limit is for each bolt, and "
            "tear-out governs the end hole. The verdict stands."
        ),
    )


def _bolt_by_bolt(s: Sheet, tie: Tie) -> None:
    """The later codes' rule. The example, our only source for 2005, keeps the two totals apart."""
    both = joints.plies(
        s,
        joints.Ply(_("Angle"), tie.t, tie.steel, tie.end),
        joints.Ply(_("Gusset"), tie.gusset_t, tie.gusset_steel, tie.gusset_end),
    )
    joint, of_2005 = f.bolt_joint(tie.d, tie.grade, tie.bolts, tie.pitch, both), CODE.equals(_OWN)
    with s.only_if(fn.NOT(of_2005)):
        s.check(details.BOLT_BY_BOLT, tie.force, joint, FORCE, added=True)
    s.not_checked(
        _("Shear and bearing bolt by bolt, as CIRSOC 301-2018 asks, which would fail"),
        when=fn.AND(of_2005, fn.IFERROR(tie.force > joint, False)),
    )
    remark = _("Not in the example. By this rule of CIRSOC 301-2018 J.3.10 the joint fails by 4 %.")
    s.compare(None, details.BOLT_BY_BOLT, joint, None, "kN", remark)


def _gusset(s: Sheet, tie: Tie, joint: Expr) -> None:
    s.section(_("Gusset"))
    spread, is_far = f.whitmore_width(joint), tie.gusset_side.equals(0)
    cut = fn.IF(is_far, spread, fn.MIN(spread, 2 * tie.gusset_side))
    width = s.value("bw", _("Whitmore width"), cut, LENGTH, note="")
    tension = f.plate_tension(width, tie.gusset_t, tie.gusset_steel, tie.d, 1)
    s.check(_("Tension on the Whitmore section"), tie.force, tension, FORCE)
    layout = tie.bolts, tie.pitch, tie.gusset_end, fn.IF(is_far, spread / 2, tie.gusset_side)
    block = f.block_shear_bolted(tie.d, tie.gusset_t, tie.gusset_steel, *layout)
    s.check(_("Block shear of the gusset"), tie.force, block, FORCE, added=True)
    s.not_checked(_("A side of the gusset within the Whitmore width: give Ls_g"), when=is_far)
    s.not_checked(_("The gusset's own connection"), details.SLIP, details.FATIGUE)

    wider = width + f.bolt_prop(tie.d, "d")
    printed = f.plate_tension(wider, tie.gusset_t, tie.gusset_steel, tie.d, 1)
    looser = _("On the example's width, which adds one bolt diameter to Whitmore's.")
    used = _("On the Whitmore width, as the checks take it. The verdict stands.")
    s.compare(None, _("Width of the gusset"), wider, 19, "cm", looser)
    s.compare(
        "cirsoc301_1_gusset_yield",
        _("Gusset yielding"),
        printed.state("yield"),
        255.1,
        "kN",
        looser,
    )
    s.compare(
        "cirsoc301_1_gusset_rupture",
        _("Gusset rupture"),
        printed.state("rupture"),
        284.4,
        "kN",
        looser,
    )
    s.compare(None, _("Gusset yielding"), tension.state("yield"), 255.1, "kN", used)
    s.compare(None, _("Gusset rupture"), tension.state("rupture"), 284.4, "kN", used)
    s.erratum(
        _(
            "The example gives no end distance for the gusset and does not check bearing on it. "
            "The angle's end distance is taken."
        )
    )


def _detailing(s: Sheet, tie: Tie) -> None:
    s.section(_("Spacing and edge distances"))
    thinner = fn.MIN(tie.t, tie.gusset_t)
    s.at_least(_("Least pitch"), tie.pitch, f.bolt_min_pitch(tie.d), LENGTH)
    s.at_most(_("Greatest spacing"), tie.pitch, f.bolt_max_pitch(thinner), LENGTH)
    ends = tie.end, tie.gusset_end
    nearest = fn.MIN(*ends, fn.IF(tie.gusset_side > 0, tie.gusset_side, tie.end))
    s.at_least(_("Least end distance"), nearest, f.bolt_min_edge(tie.d), LENGTH)
    s.at_least(
        _("Least distance to the rolled toe"),
        tie.toe,
        f.bolt_min_edge(tie.d, "rolled"),
        LENGTH,
        added=True,
    )
    s.at_most(_("Greatest edge distance"), fn.MAX(*ends, tie.toe), f.bolt_max_edge(thinner), LENGTH)
    details.check_nut(s, _("From the bolts to the other leg"), tie.leg - tie.toe - tie.t, tie.d)


def _draw(sketch: Sketch, tie: Tie) -> None:
    """The bolt line is y = 0, and the angle ends at x = 0."""
    last = tie.end + (tie.bolts - 1) * tie.pitch
    edge, heel = last + tie.gusset_end, tie.toe - tie.leg
    cut = edge + tie.leg * 0.7
    spread = f.whitmore_width(last - tie.end) / 2
    half = fn.MAX(spread, tie.leg) + quantity(10, "mm")
    back = -tie.leg / 3
    sketch.line(
        (back, half),
        (tie.end, half),
        (edge, tie.leg * 0.7),
        (edge, -tie.leg * 0.7),
        (tie.end, -half),
        (back, -half),
        pen="plate",
        closed=True,
    )
    sketch.line((cut, tie.toe), (0, tie.toe), (0, heel), (cut, heel))
    sketch.line((0, heel + tie.t), (cut, heel + tie.t))
    sketch.line((last, 0), (tie.end, spread), (tie.end, -spread), pen="hidden", closed=True)
    sketch.bolt_grid((tie.end, 0), (tie.bolts, 1), (tie.pitch, 0), most=(12, 1))
    sketch.arrow((cut, 0), 0, "Tu")
    sketch.dimension((0, -half), (tie.end, -half))
    sketch.dimension(
        (tie.end, -half), (last, -half), text=(tie.bolts - 1) & " × " & fn.ROUND(tie.pitch, 2)
    )
    sketch.dimension((last, -half), (edge, -half))
    sketch.dimension((back, -spread), (back, spread), "left")
