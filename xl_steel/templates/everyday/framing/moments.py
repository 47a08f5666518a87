"""A beam that is fixed to the flange of a column: its forces, and the column behind it."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import Call, Expr, Operand, Sheet, Sketch, Text, f, fn, labelled
from xl_steel.templates.builder.expressions import Either
from xl_steel.templates.everyday.framing.parts import (
    Holes,
    Member,
    Sized,
    check_states,
    steel_input,
)

FILLETS, GROOVE = _("fillets"), _("CJP")
MATCHING = _("That the groove weld's electrode matches the steel")

_FLANGE_STATES = {
    "bolts": _("Bolts in the flange"),
    "yield": _("Yielding of the plate in tension"),
    "rupture": _("Rupture of the plate in tension"),
    "block shear": _("Block shear of the plate"),
    "compression": _("Compression of the plate"),
    "flange block shear": _("Block shear of the flange"),
    "net flexure": _("Bending of the member at its holes"),
}


class Forces(NamedTuple):
    moment: Expr
    shear: Expr
    axial: Expr


class OnFlanges(NamedTuple):
    """The moment and the axial force together, as a moment and as the force in one flange."""

    moment: Expr
    force: Expr
    arm: Expr


class Column(NamedTuple):
    """The inputs."""

    member: Member
    from_end: Expr
    axial: Expr
    other_moment: Expr
    stiffener_t: Expr
    stiffener_width: Expr
    doubler: Expr

    @property
    def is_stiffened(self) -> Expr:
        return self.stiffener_t > 0


def force_inputs(s: Sheet, moment: tuple[float, float], shear: tuple[float, float]) -> Forces:
    """Each pair is the example's value in US units, and the one for a metric copy."""
    return Forces(
        s.input("M", _("Moment"), moment[0], MOMENT, signed=True, metric=moment[1], load=True),
        s.input("V", _("Shear"), shear[0], FORCE, signed=True, metric=shear[1], load=True),
        s.input("P", _("Axial force, positive in tension"), 0, FORCE, signed=True, load=True),
    )


def on_flanges(s: Sheet, moment: Expr, axial: Expr, arm: Expr) -> OnFlanges:
    label, together = _("Moment with the axial force"), f.connection_moment(moment, arm, axial)
    return OnFlanges(
        s.value("M_eq", label, together, MOMENT),
        s.value("F_flange", _("Force in the flange"), f.flange_force(moment, arm, axial), FORCE),
        arm,
    )


def check_flange_plates(
    s: Sheet, member: Sized, plates: Call | Either, moment: Expr, axial: Expr, d: Expr, holes: Holes
) -> None:
    """The web lags behind the flanges in tension, so they are checked for all of it."""
    check_states(s, moment, plates, MOMENT, _FLANGE_STATES)
    flange = f.plate_tension(member.bf, member.tf, member.steel, d, 2, hole=holes.kind)
    with s.only_if(axial > 0):
        s.check(_("Flange under half the tension"), axial / 2, flange, FORCE)


def weld_kind_input(s: Sheet, label: Text) -> Expr:
    """Whether the weld is a pair of fillets, and not a groove weld of complete penetration."""
    return s.choice("weld", label, FILLETS, (FILLETS, GROOVE)).equals(FILLETS)


def column_inputs(s: Sheet, section: str, metric: str) -> Column:
    s.section(_("Data of the column"))
    member = Member(
        s.input("support", _("Column"), section, metric=metric),
        steel_input(s, "support_steel", _("Steel of the column"), "A992", thick=True),
    )
    to_end, other = _("From the beam to the column's end"), _("Far beam's moment, if it adds")
    column = Column(
        member,
        s.input("x_end", to_end, 60, LENGTH, metric=1500),
        s.input("P_col", _("Axial force in the column"), 0, FORCE, signed=True, load=True),
        s.input("M_other", other, 0, MOMENT, load=True),
        s.input("ts", _("Thickness of any stiffeners"), 0, LENGTH),
        s.input("bs", _("Width of one stiffener"), 4, LENGTH, metric=100),
        s.input("td", _("Thickness of any web doublers"), 0, LENGTH),
    )
    s.used_only("bs", when=column.is_stiffened)
    return column


def column_sizes(s: Sheet, column: Member) -> Sized:
    labels = (
        _("Depth of the column"),
        _("Width of the column's flange"),
        _("Thickness of the column's web"),
        _("Thickness of the column's flange"),
        _("Flange and fillet of the column"),
    )
    return column.sized(s, "dc bfc twc tfc kc", labels)


def stiffener_area(
    s: Sheet, column: Column, sizes: Sized, width: Expr, t: Expr, steel: Expr
) -> Expr:
    """The limits on a pair of stiffeners opposite a flange or a plate, and their area at it."""
    own, clip = column.stiffener_width, sizes.k - sizes.tf
    s.at_least(_("Width of one stiffener"), own, f.stiffener_width(sizes.name, width), LENGTH)
    thinnest = f.stiffener_thickness(own, steel, t)
    s.at_least(_("Thickness of the stiffeners"), column.stiffener_t, thinnest, LENGTH)
    within, outstand = _("Stiffeners within the flange"), (sizes.bf - sizes.tw) / 2
    details.check_room(s, within, outstand, own, added=False)
    s.not_checked(_("Welds of the stiffeners"))
    return 2 * (own - clip) * column.stiffener_t


def check_panel(
    s: Sheet, column: Column, sizes: Sized, flanges: OnFlanges, depth: Expr, steel: Expr
) -> None:
    """The column's own shear would relieve the panel, and is left out. `steel` is the doublers'."""
    both = flanges.moment + column.other_moment
    needed = f.panel_zone_thickness(*column.member, both, depth, column.axial, arm=flanges.arm)
    is_doubled = column.doubler > 0
    own, of_web = (f.shear_yield(sizes.depth * sizes.tw, each) for each in (steel, sizes.steel))
    with s.only_if(is_doubled):
        label, why = _("Thickness of doublers that counts"), _("They are of the plates' steel")
        counted = column.doubler * fn.MIN(own / of_web, 1)
        counted = s.value("td_used", label, counted, LENGTH, note=why, working=False)
    thickness = sizes.tw + fn.IF(is_doubled, counted, 0)
    s.check(_("Panel zone, by its thickness"), needed, thickness, LENGTH)
    far = _("The far beam's connection, and the panel's greater shear if that beam is shallower")
    s.not_checked(far, when=column.other_moment > 0)
    s.not_checked(_("The column as a member"))


def draw_column(
    sketch: Sketch,
    column: Column,
    sizes: Sized,
    face: Operand,
    levels: tuple[Expr, Expr],
    over: Expr,
) -> None:
    """In elevation, to the left of x = `face`, with its stiffeners at the two `levels`."""
    back, top, foot = face - sizes.depth, levels[0] + over, levels[1] - over
    near, far = back + sizes.depth - sizes.tf, back + sizes.tf
    for x in (face, near, far, back):
        sketch.line((x, top), (x, foot), pen="plate")
    sketch.label((back + sizes.depth / 2, (top + foot) / 2), sizes.name)
    half = column.stiffener_t / 2
    with sketch.only_if(column.is_stiffened):
        for y in levels:
            sketch.rectangle((far, y - half), (near, y + half))
        text = labelled(column.stiffener_width) & ", " & labelled(column.stiffener_t)
        sketch.label((back + sizes.depth / 2, levels[0] + half), text)
    with sketch.only_if(column.doubler > 0):
        sketch.rectangle((far, levels[1]), (near, levels[0]), "hidden")
        sketch.label((back + sizes.depth / 2, (top + foot) / 2), labelled(column.doubler), "below")
    sketch.label((back + sizes.depth / 2, top), "↑ " & labelled(column.from_end))


def draw_forces(sketch: Sketch, cut: Expr, depth: Expr) -> None:
    """At the beam's cut end, whose top is y = 0."""
    sketch.moment((cut, -depth / 2), "M")
    sketch.arrow((cut, -depth / 2), 0, "P")
    sketch.arrow((cut, -depth / 2), -90, "V", "right")
