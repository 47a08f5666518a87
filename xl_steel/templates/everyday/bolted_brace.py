"""A brace of one or two angles, bolted to a gusset that is welded along one edge or in a corner."""

from xl_steel.core.i18n import _
from xl_steel.core.units import AREA, FORCE, LENGTH
from xl_steel.templates import details
from xl_steel.templates.builder import CODE, TO_MOMENT, Expr, Sheet, f, fn, template
from xl_steel.templates.everyday._shared import LOAD_LEVEL, Ply, every_code, plies, spacing
from xl_steel.templates.everyday.brace import data, drawing, edges
from xl_steel.templates.everyday.brace.data import Brace, Gusset, Sides, Welds


@template(
    _("Bolted brace on a gusset"),
    _("One or two angles, bolted in bearing through standard holes to a welded gusset"),
    codes=every_code("CIRSOC-2018"),
    units="mm",
)
def workbook(s: Sheet) -> None:
    s.section(_("Data"))
    brace, gusset, of_bolts = data.brace(s), data.gusset(s), s.sketch()
    welds, of_welds = data.welds(s), s.sketch(height=8)
    s.instruction(LOAD_LEVEL)
    t = _angles(s, brace)
    _member(s, brace, gusset)
    _bolts(s, brace, gusset, t)
    sides = _gusset(s, brace, gusset)
    edges.check(s, brace, gusset, welds)
    _detailing(s, brace, gusset, sides, t)
    _clearance(s, brace, gusset, welds)
    drawing.bolts(of_bolts, brace, gusset, sides)
    drawing.support(of_welds, brace, gusset, sides, welds)
    s.used_only("g", when=brace.lines > 1)
    s.used_only("n_stitch", when=fn.AND(brace.length > 0, brace.angles > 1))
    s.used_only("Ls_i", when=gusset.inner_side > 0)
    s.used_only("Lw_c", "clip", "eb", "ec", when=welds.in_corner)
    s.not_checked(details.SLIP, details.FATIGUE)


def _angles(s: Sheet, brace: Brace) -> Expr:
    """Returns the thickness of an angle."""
    s.section(_("Each angle"))
    area, t, _x_bar = (
        s.value(name, label, f.section_prop(brace.section, field), kind)
        for name, label, field, kind in (
            ("Ag", _("Gross area"), "A", AREA),
            ("t", _("Thickness of the angle"), "t", LENGTH),
            ("x_bar", _("Centroid, from the connected face"), "x_bar", LENGTH),
        )
    )
    net = s.value("An", _("Net area"), f.net_area(area, t, brace.d, brace.lines), AREA)
    lag = f.shear_lag_angle(brace.section, brace.d, brace.bolts, brace.pitch, brace.lines)
    u = s.value("U", _("Shear lag factor"), lag)
    share = brace.tension / brace.angles
    s.check(_("Angle in tension"), share, f.member_tension(area, net, u, brace.steel), FORCE)
    layout = brace.bolts, brace.pitch, brace.end, brace.toe, brace.lines, brace.gauge
    block = f.block_shear_bolted(brace.d, t, brace.steel, *layout, path="L")
    s.check(_("Block shear of the angle"), share, block, FORCE)
    with s.only_if(brace.lines > 1):
        inner = f.block_shear_bolted(brace.d, t, brace.steel, *layout, path="U").state("inner")
        s.check(_("Block shear between the angle's lines"), share, inner, FORCE, working=False)
    crushing = f.compression_yield(area, brace.steel)
    s.check(_("Angle yielding in compression"), brace.compression / brace.angles, crushing, FORCE)
    return t


def _member(s: Sheet, brace: Brace, gusset: Gusset) -> None:
    s.section(_("Brace as a member"))
    s.instruction(_("The brace's length is between its work points."))
    borrowed = _("As a member, the brace is checked to {code}.", code=details.MEMBER_CODE)
    no_length = _("With no length L, the brace is not checked as a member.")
    s.note(
        fn.IF(brace.length > 0, fn.IF(details.MEMBER_CODE.equals(CODE), "", borrowed), no_length)
    )
    angle, length = (brace.section, brace.steel), brace.length
    is_given, is_single, between = length > 0, brace.angles.equals(1), length / (brace.stitches + 1)
    is_pushed, one_bolt = fn.AND(is_given, brace.compression > 0), brace.bolts * brace.lines < 2
    first, second, rx, ry, rmin, x_bar = (
        f.section_prop(brace.section, name) for name in ("D", "B", "rx", "ry", "rmin", "x_bar")
    )
    leg, code = fn.IF(first < second, "short", "long"), details.MEMBER_CODE
    with s.only_if(fn.AND(is_pushed, is_single, fn.NOT(one_bolt))):
        alone = f.angle_compression(*angle, length, "plane", leg, code=code)
        s.check(_("Buckling of the single angle"), brace.compression, alone, FORCE)
    with s.only_if(fn.AND(is_pushed, fn.NOT(is_single))):
        pair = f.angle_pair_compression(*angle, length, gusset.t, between, code=code)
        s.check(_("Buckling of the two angles"), brace.compression, pair, FORCE)
    with s.only_if(is_given):
        of_pair = fn.MIN(rx, fn.SQRT(ry**2 + (x_bar + gusset.t / 2) ** 2))
        slenderness = fn.IF(is_single, length / rmin, fn.MAX(length / of_pair, between / rmin))
        limit = f.slenderness_limit("tension")
        s.at_most(_("Slenderness of the brace"), slenderness, limit, working=False)
        ends = gusset.free_length + 2 * (brace.joint_length + gusset.end)
        details.check_room(s, _("Length of the brace, for its two ends"), length, ends, added=False)
    s.not_checked(
        _("Buckling and slenderness of the brace, whose length L is not given"),
        when=fn.NOT(is_given),
    )
    s.not_checked(
        _("Buckling of a single angle on one bolt"), when=fn.AND(is_pushed, is_single, one_bolt)
    )


def _bolts(s: Sheet, brace: Brace, gusset: Gusset, t: Expr) -> None:
    s.section(_("Bolts"))
    both = plies(
        s,
        Ply(_("Angles"), brace.angles * t, brace.steel, brace.end),
        Ply(_("Gusset"), gusset.t, gusset.steel, gusset.end),
    )
    joint = f.bolt_joint(
        brace.d, brace.grade, brace.bolts, brace.pitch, both, brace.angles, brace.lines
    )
    s.check(_("Shear, bearing and tear-out"), brace.force, joint, FORCE)


def _gusset(s: Sheet, brace: Brace, gusset: Gusset) -> Sides:
    s.section(_("Gusset"))
    sides = data.sides(s, brace, gusset)
    near, far = (fn.MIN(brace.spread, side) for side in sides)
    cut = _("The Whitmore width, cut by each side of the gusset")
    width = s.value("bw", _("Effective width"), near + brace.joint_width + far, LENGTH, note=cut)
    tension = f.plate_tension(width, gusset.t, gusset.steel, brace.d, brace.lines)
    s.check(_("Tension on the Whitmore section"), brace.tension, tension, FORCE)
    free = s.value("KL_g", _("Buckling length"), gusset.k * gusset.free_length, LENGTH)
    buckling = f.plate_compression(width, gusset.t, gusset.steel, free)
    s.check(_("Gusset in compression"), brace.compression, buckling, FORCE)
    with s.only_if(sides.far > sides.near):
        _off_centre(s, brace, gusset, sides)
    side = fn.MIN(gusset.side, sides.near)
    layout = brace.bolts, brace.pitch, gusset.end, side, brace.lines, brace.gauge
    block = f.block_shear_bolted(brace.d, gusset.t, gusset.steel, *layout)
    s.check(_("Block shear of the gusset"), brace.tension, block, FORCE)
    s.instruction(_("K = 1.2 is for a gusset that is held along one edge and can sway."))
    s.not_checked(
        _("Bending of the gusset by a single angle in compression"),
        when=fn.AND(brace.angles.equals(1), brace.compression > 0),
    )
    return sides


def _off_centre(s: Sheet, brace: Brace, gusset: Gusset, sides: Sides) -> None:
    """The brace is pinned, so a section with unequal sides bends. It is taken as plastic."""
    label = _("From the force to the middle of the width")
    e = s.value("eg", label, (sides.far - sides.near) / 2, LENGTH)
    plate, code = (gusset.width, gusset.t, gusset.steel), details.MEMBER_CODE
    axial = brace.force / f.plate_tension(*plate, brace.d, brace.lines, code=code)
    bending = brace.force * e * TO_MOMENT / f.plate_bending(*plate, "strong", 0, code=code)
    why = _("The square of the axial ratio, plus that for bending")
    s.check(_("Whole width, under the eccentric force"), axial**2 + bending, 1, clause=why)


def _detailing(s: Sheet, brace: Brace, gusset: Gusset, sides: Sides, t: Expr) -> None:
    s.section(_("Spacing and edge distances"))
    d, several = brace.d, brace.bolts > 1
    # A spacing that the layout does not have gives way to the other, and a lone bolt has neither.
    along = fn.IF(several, brace.pitch, fn.IF(brace.lines > 1, brace.gauge, f.bolt_min_pitch(d)))
    pitches = [along, fn.IF(brace.lines > 1, brace.gauge, along)]
    spacing(s, d, fn.MIN(t, gusset.t), pitches, [brace.end, gusset.end])
    s.at_least(
        _("Least distance to the rolled toe"), brace.toe, f.bolt_min_edge(d, "rolled"), LENGTH
    )
    side = fn.MIN(gusset.side, sides.near)
    s.at_least(_("Least distance to the gusset's side"), side, f.bolt_min_edge(d), LENGTH)
    room = f.section_prop(brace.section, "D") - t - brace.toe - brace.joint_width
    details.check_nut(s, _("From the bolts to the other leg"), room, d, added=False)


def _clearance(s: Sheet, brace: Brace, gusset: Gusset, welds: Welds) -> None:
    """A brace that runs along the weld has to stand off it, and so has a moment on it."""
    height = fn.ABS(welds.across) + gusset.free_length * welds.sine
    clear = height - brace.joint_width / 2 * welds.cosine - welds.leg
    details.check_nut(s, _("From the bolts to the weld"), clear, brace.d, added=False)
    # The angle may be turned either way, so the nearer of its toe and its heel counts.
    toe = brace.toe + brace.joint_width / 2
    corner = fn.MIN(toe, f.section_prop(brace.section, "D") - toe)
    end = welds.entry + gusset.free_length - brace.end
    over = end * welds.sine - welds.eb + fn.ABS(welds.across) - corner * welds.cosine
    beside = end * welds.cosine - welds.ec - corner * welds.sine
    room = fn.IF(welds.on_column, fn.MIN(over, beside), over)
    details.check_room(s, _("From the angle's end to the support"), room, welds.leg, added=False)
