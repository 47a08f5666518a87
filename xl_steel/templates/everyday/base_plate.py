"""A column's base plate on a pedestal or footing, with two lines of cast-in rods."""

from functools import partial
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import AREA, FORCE, LENGTH, MOMENT, STRESS
from xl_steel.templates import details
from xl_steel.templates.builder import (
    BOLT_SIZES,
    ELECTRODES,
    RODS,
    STEELS,
    Call,
    Expr,
    Sheet,
    Sketch,
    either,
    f,
    fn,
    labelled,
    template,
)
from xl_steel.templates.everyday._section_drawing import Outline, draw_outline

_MOST_IN_A_LINE = 6
_FRICTION, _TWO_RODS, _WASHERS = _("friction"), _("two rods"), _("welded washers")


class Case(NamedTuple):
    """One combination of loads."""

    mark: str
    axial: Expr
    moment: Expr
    shear: Expr


class Plate(NamedTuple):
    column: Expr
    column_steel: Expr
    length: Expr
    width: Expr
    t: Expr
    steel: Expr
    leg: Expr
    electrode: Expr
    bears: Expr


class Rods(NamedTuple):
    d: Expr
    steel: Expr
    in_line: Expr
    offset: Expr
    gauge: Expr
    hef: Expr
    head: Expr
    by_friction: Expr
    has_washers: Expr
    washer: Expr
    has_plates: Expr
    head_area: Expr

    @property
    def pitch(self) -> Expr:
        return self.gauge / (self.in_line - 1)

    def grid(self, lines: int) -> Expr:
        return f.bolt_grid(self.in_line, lines, self.pitch, 2 * self.offset)


class Concrete(NamedTuple):
    fc: Expr
    length: Expr
    width: Expr
    depth: Expr
    bars: Expr
    ties: Expr
    bar_fy: Expr


class Base(NamedTuple):
    plate: Plate
    rods: Rods
    concrete: Concrete


@template(
    _("Column base plate"),
    _("An I-shape or a tube on concrete, by AISC Design Guide 1, with its rods and welds"),
    codes=("CIRSOC-2018", "CIRSOC-2005", "AISC360-22 LRFD"),
    units="mm",
)
def workbook(s: Sheet) -> None:
    s.section(_("Data"))
    cases = _loads(s)
    base = Base(_plate(s), _rods(s), _concrete(s))
    _draw(s.sketch(height=16.5), base)
    edges, plate_end = _edges(s, base), _plate_end(s, base)
    for case in cases:
        s.section(_("Combination {n}", n=case.mark))
        pull = _under_plate(s, base, case)
        _anchors(s, base, case, pull, edges, plate_end)
    _limits(s, base)
    s.also_try(P_1=100, M_1=5, shear_by=_WASHERS)
    s.also_try(shear_by=_FRICTION, bears=_("yes"))
    s.not_checked(
        _("Other load combinations"),
        _("The column as a member"),
        _("The plate's holes, and the washers that bridge them"),
    )


def _loads(s: Sheet) -> list[Case]:
    s.subsection(_("Loads"))
    s.instruction(
        _(
            "Give factored loads. A column's weight is negative. Take the heaviest combination, "
            "and the one with the most moment and shear for its weight, or with uplift."
        )
    )
    cases = []
    for mark, forces in (("1", (-600, 15, 20)), ("2", (-120, 45, 30))):
        rows = (
            ("P", _("{n}: axial force, tension positive", n=mark), FORCE),
            ("M", _("{n}: moment", n=mark), MOMENT),
            ("V", _("{n}: shear", n=mark), FORCE),
        )
        inputs = (
            s.input(f"{symbol}_{mark}", label, value, unit, signed=True, load=True)
            for (symbol, label, unit), value in zip(rows, forces, strict=True)
        )
        cases.append(Case(mark, *inputs))
    return cases


def _plate(s: Sheet) -> Plate:
    s.subsection(_("Column and plate"))
    yes, no = _("yes"), _("no")
    return Plate(
        column=s.input("column", _("Column"), "IPB 200", us="W8x40"),
        column_steel=s.input(
            "column_steel", _("Steel of the column"), "F-24", choices=STEELS, us="A992"
        ),
        length=s.input("N", _("Length of the base plate"), 400, LENGTH, us=16),
        width=s.input("B", _("Width of the base plate"), 300, LENGTH, us=12),
        t=s.input("tp", _("Thickness of the base plate"), 38.1, LENGTH, us=1.5),
        steel=s.input("steel", _("Steel of the base plate"), "A36", choices=STEELS),
        leg=s.input("w", _("Leg of the fillets"), 8, LENGTH, us=0.3125),
        electrode=s.input("electrode", _("Electrode"), "E70", choices=ELECTRODES),
        bears=s.choice("bears", _("Column's end finished to bear"), no, (yes, no)).equals(yes),
    )


def _rods(s: Sheet) -> Rods:
    s.subsection(_("Anchor rods"))
    heads = _hex, heavy, _hook, plate = _("hex"), _("heavy-hex"), _("hook"), _("anchor plate")
    counts = range(2, _MOST_IN_A_LINE + 1)
    rods = (
        s.input("d", _("Diameter of the rods"), "1 in", choices=BOLT_SIZES),
        s.input("rod", _("Steel of the rods"), "F1554-36", choices=RODS),
        s.choice("n_line", _("Rods in each of the two lines"), 2, counts),
        s.input("f_rods", _("From the centre to each line"), 150, LENGTH, us=6),
        s.input("g", _("Between the outer rods of a line"), 200, LENGTH, us=8),
        s.input("hef", _("Embedment"), 400, LENGTH, us=16),
    )
    shape = s.choice("head", _("Head of the rods"), heavy, heads)
    area = s.input("A_head", _("Bearing area of each anchor plate"), 3000, AREA, us=4.5)
    head = fn.IF(shape.equals(plate), area, shape)
    path = s.choice(
        "shear_by", _("Shear is carried by"), _TWO_RODS, (_FRICTION, _TWO_RODS, _WASHERS)
    )
    washer = s.input("t_washer", _("Thickness of any welded washers"), 10, LENGTH, us=0.375)
    s.used_only("A_head", when=shape.equals(plate))
    s.used_only("t_washer", when=path.equals(_WASHERS))
    shear = path.equals(_FRICTION), path.equals(_WASHERS), washer
    return Rods(*rods, head, *shear, shape.equals(plate), area)


def _concrete(s: Sheet) -> Concrete:
    s.subsection(_("Concrete"))
    concrete = Concrete(
        fc=s.input("f_c", _("Strength of the concrete"), 25, STRESS, us=4),
        length=s.input("N_c", _("Length, centred on the plate"), 1000, LENGTH, us=40),
        width=s.input("B_c", _("Width, centred on the plate"), 900, LENGTH, us=36),
        depth=s.input("h_c", _("Thickness of the concrete"), 600, LENGTH, us=24),
        bars=s.input("As_N", _("Bars that tie one line of rods down"), 0, AREA),
        ties=s.input("As_V", _("Ties that hold the rods in shear"), 0, AREA),
        bar_fy=s.input("fy_bars", _("Yield stress of those bars"), 420, STRESS, us=60),
    )
    s.instruction(
        _(
            "The concrete is taken as cracked. Give an area of bars only if they are designed and "
            "developed to carry the rods' force across the piece that would break out."
        )
    )
    s.instruction(
        _("Off the concrete's centre, give twice the distance from the column to the nearer face.")
    )
    s.used_only("fy_bars", when=concrete.bars + concrete.ties > 0)
    return concrete


def _edges(s: Sheet, base: Base) -> list[Expr]:
    """The distances to the four faces, from one line of rods and from both."""
    _plate, rods, concrete = base
    end, side = concrete.length / 2 - rods.offset, (concrete.width - rods.gauge) / 2
    s.section(_("Geometry"))
    faces = _("To the left face"), _("To the right face"), _("To one side"), _("To the other side")
    table = s.table(_("From the rods to the faces"), faces)
    return [
        table.value(header, [end, right, side, side], LENGTH).all
        for header, right in ((_("One line"), end + 2 * rods.offset), (_("Both lines"), end))
    ]


def _plate_end(s: Sheet, base: Base) -> Expr:
    """The end distance at which a standard hole leaves as much plate as the oversize one does."""
    plate, rods, _concrete = base
    excess = f.bolt_hole(rods.d, "oversize") - f.bolt_hole(rods.d)
    end = plate.length / 2 - rods.offset - excess / 2
    why = _("Less half of what an oversize hole adds to a standard one")
    return s.value("Le", _("From a rod to the plate's end"), end, LENGTH, note=why)


def _under_plate(s: Sheet, base: Base, case: Case) -> Call:
    """The concrete, the plate and the welds. It gives the call that has the rods' tension."""
    plate, rods, concrete = base
    support = concrete.length, concrete.width
    bearing = f.concrete_bearing(plate.length, plate.width, concrete.fc, *support)
    s.check(_("Bearing of the axial force alone"), fn.MAX(-case.axial, 0), bearing, FORCE)
    arguments = (
        *(plate.column, plate.length, plate.width, plate.steel, concrete.fc),
        *(case.axial, case.moment, rods.offset, *support),
    )
    layout = {"rods": 2 * rods.in_line, "gauge": rods.gauge}
    needed = f.base_plate_thickness(*arguments, **layout)
    s.check(_("Thickness of the base plate"), needed, plate.t, LENGTH)
    pull = f.base_plate_rod_force(*arguments, **layout)
    weld = f.base_plate_weld(
        *(plate.column, plate.column_steel, plate.electrode, case.axial, case.moment, case.shear),
        rod_force=pull.state("rod"),
        rod_offset=rods.offset,
        gauge=rods.gauge,
        bears=plate.bears,
    )
    s.check(_("Leg of the fillets"), weld, plate.leg, LENGTH)
    return pull


def _anchors(
    s: Sheet, base: Base, case: Case, pull: Call, edges: list[Expr], plate_end: Expr
) -> None:
    plate, rods, concrete = base
    shear, is_sheared = fn.ABS(case.shear), case.shear.differs(0)
    on_rods = fn.AND(is_sheared, fn.NOT(rods.by_friction))
    tension = s.value(f"T_{case.mark}", _("Tension in the rods"), pull, FORCE)
    anchor = rods.d, rods.steel, concrete.fc, rods.hef

    def held(lines: int) -> Call:
        return f.anchor_tension(
            *(*anchor, rods.grid(lines), edges[lines - 1], rods.head),
            eccentricity=pull.state("eccentricity"),
            bars=lines * concrete.bars,
            bar_fy=concrete.bar_fy,
        )

    with s.only_if(tension > 0):
        strength = either(pull.state("lines").equals(2), held(2), held(1))
        in_tension = s.check(_("Anchors in tension"), tension, strength, FORCE)
    with s.only_if(fn.AND(is_sheared, rods.by_friction)):
        friction = f.base_plate_friction(case.axial, pull.state("area"), concrete.fc)
        s.check(_("Friction"), shear, friction, FORCE)
    sharing = fn.IF(rods.has_washers, 2 * rods.in_line, 2)
    with s.only_if(on_rods):
        pushed = f.anchor_shear(
            *(*anchor, rods.grid(2), edges[1], concrete.depth),
            head=rods.head,
            rods=sharing,
            bars=concrete.ties,
            bar_fy=concrete.bar_fy,
        )
        in_shear = s.check(_("Anchors in shear"), shear, pushed, FORCE)
        bearing = f.bolt_bearing(rods.d, plate.t, plate.steel, plate_end)
        s.check(_("Bearing of a rod on the plate"), shear / sharing, bearing, FORCE)
    with s.only_if(fn.AND(on_rods, tension > 0)):
        both = f.anchor_ratio(tension, in_tension, shear, in_shear)
        s.check(_("Anchors in tension and shear"), both, 1)
    with s.only_if(fn.OR(on_rods, tension > 0)):
        one = rods.d, rods.steel, fn.IF(on_rods, shear / sharing, 0)
        left = either(
            rods.has_washers, f.anchor_rod(*one, plate.t, rods.washer), f.anchor_rod(*one)
        )
        s.check(_("One rod as a threaded part"), pull.state("rod"), left, FORCE)


def _limits(s: Sheet, base: Base) -> None:
    s.section(_("Detailing"))
    plate, rods, concrete = base
    d, room = f.bolt_prop(rods.d, "d"), partial(details.check_room, s, added=False)
    edge = fn.MIN(plate.length / 2 - rods.offset, (plate.width - rods.gauge) / 2)
    s.at_least(_("Least edge distance"), edge, f.bolt_min_edge(rods.d, hole="oversize"), LENGTH)
    closest = fn.MIN(rods.pitch, 2 * rods.offset)
    s.at_least(_("Least pitch"), closest, f.anchor_min_spacing(rods.d), LENGTH)
    clear = f.base_plate_clearance(plate.column, rods.offset, rods.gauge, 2 * rods.in_line)
    room(_("Room for a nut beside the weld"), clear, d + plate.leg)
    depth, width = (f.section_prop(plate.column, side) + 2 * plate.leg for side in "HB")
    room(_("Length of plate for the welds"), plate.length, depth)
    room(_("Width of plate for the welds"), plate.width, width)
    room(_("Concrete for the rods' heads"), concrete.depth, rods.hef + 2 * d)
    faces = concrete.length - 2 * rods.offset, concrete.width - rods.gauge
    with s.only_if(rods.has_plates):
        room(_("Room for square anchor plates"), fn.MIN(closest, *faces), fn.SQRT(rods.head_area))
    wall = fn.IFERROR(f.section_prop(plate.column, "tf"), f.section_prop(plate.column, "t"))
    least = s.at_least(_("Least leg"), plate.leg, f.fillet_min_leg(wall, plate.t), LENGTH)
    # On a thick plate the least leg may be more than a thin column's wall, and then prevails.
    details.check_greatest_leg(s, plate.leg, fn.MAX(fn.MIN(wall, plate.t), least), added=False)
    web = fn.IFERROR(f.section_prop(plate.column, "tw"), wall)
    is_large = fn.AND(details.UNDER_CIRSOC, plate.leg > fn.MAX(web, least))
    s.not_checked(_("The greatest leg on the column's web"), when=is_large)


def _draw(sketch: Sketch, base: Base) -> None:
    """The origin is the centre of the plate's underside."""
    plate, rods, concrete = base
    column, offset, t = Outline.of(plate.column), rods.offset, plate.t
    half, block, top = plate.length / 2, concrete.length / 2, t + 1.3 * column.h
    d = fn.IFERROR(f.bolt_prop(rods.d, "d"), 0)

    sketch.title = _("Elevation")
    sketch.rectangle((-block, -concrete.depth), (block, 0), "plate")
    sketch.rectangle((-half, 0), (half, t))
    sketch.line((-column.h / 2, top), (-column.h / 2, t), (column.h / 2, t), (column.h / 2, top))
    sketch.bolts_from_side((-offset, -rods.hef), (-offset, t), d, 2, (2 * offset, 0))
    sketch.arrow((0, top), 90, "P", "left")
    sketch.arrow((-column.h / 2, top), 0, "V", "above", pushes=True)
    sketch.moment((0, 0.85 * top), "M")
    sketch.weld_callout((-column.h / 2, t), plate.leg, None, (-5, 7), all_round=True)
    sketch.callout((half, t / 2), labelled(t), (3, 6))
    sketch.dimension((-offset - d, -rods.hef), (-offset - d, 0), "left", of=rods.hef)
    sketch.dimension((block, -concrete.depth), (block, 0), "right", of=concrete.depth)
    with sketch.only_if(rods.has_washers):
        sketch.callout((offset, t), labelled(rods.washer), (5, 11))

    plan, side, across = sketch.view(_("Plan")), plate.width / 2, concrete.width / 2
    plan.rectangle((-block, -across), (block, across), "plate")
    plan.rectangle((-half, -side), (half, side))
    draw_outline(plan, column, lambda x, y: (y - column.h / 2, x - column.b / 2))
    first, counts = (-offset, -rods.gauge / 2), (2, rods.in_line)
    plan.bolt_grid(first, counts, (2 * offset, rods.pitch), (2, _MOST_IN_A_LINE))
    plan.dimension((0, -side), (offset, -side), of=offset)
    plan.dimension((-half, -side), (half, -side), of=plate.length, tier=2)
    plan.dimension((-half, -rods.gauge / 2), (-half, rods.gauge / 2), "left", of=rods.gauge)
    plan.dimension((half, -side), (half, side), "right", of=plate.width)
    plan.dimension((-block, -across), (block, -across), of=concrete.length)
    plan.dimension((block, -across), (block, across), "right", of=concrete.width)
    plan.bolt_callout((-offset, rods.gauge / 2), 2 * rods.in_line, rods.d, rods.steel, (1, 9))
