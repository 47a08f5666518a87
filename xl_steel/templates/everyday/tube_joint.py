"""A welded T, Y, X or K joint between tubes, with the fillets round its branches."""

from typing import NamedTuple

from xl_steel.books.check.symbols import SYMBOLS
from xl_steel.core.i18n import _
from xl_steel.core.units import ANGLE, FORCE, LENGTH, MOMENT, STRESS
from xl_steel.templates import details
from xl_steel.templates.builder import (
    ELECTRODES,
    STEELS,
    Call,
    Expr,
    Operand,
    Sheet,
    Sketch,
    Text,
    either,
    f,
    fn,
    labelled,
    template,
    units,
)
from xl_steel.templates.builder.expressions import Either
from xl_steel.templates.builder.sketch import Point, Shared, Side
from xl_steel.templates.everyday._section_drawing import Outline, draw_outline
from xl_steel.templates.everyday._shared import LOAD_LEVEL

_MOST_LIMITS = 38
_BALANCED = 0.9
_STUB = 6
"""In depths, the shortest member that is not taken for a slip of units."""


class Branch(NamedTuple):
    mark: str
    tube: Expr
    angle: Expr
    force: Expr


class Joint(NamedTuple):
    """The inputs. The second branch and the gap count only in a K joint."""

    kind: Expr
    chord: Expr
    steel: Expr
    left: Expr
    right: Expr
    moment: Expr
    end: Expr
    branch_steel: Expr
    first: Branch
    second: Branch
    gap: Expr
    leg: Expr
    electrode: Expr

    @property
    def is_k(self) -> Expr:
        return self.kind.equals("K")

    def described(self, name: str, *more: Operand) -> Either:
        """A formula that takes the joint as JOINT_LIMITS does. `more` is for a K joint."""
        call, first, second = getattr(f, name), self.first, self.second
        single = self.kind, self.chord, first.tube, self.steel, first.angle
        double = *single, second.tube, second.angle, self.gap, *more
        steel = {"branch_steel": self.branch_steel}
        return either(self.is_k, call(*double, **steel), call(*single, **steel))


@template(
    _("Welded joint between tubes"),
    _("T, Y, X and K joints of round or rectangular tubes, with a gap or an overlap"),
    codes=("CIRSOC-2018", "CIRSOC-2005", "AISC360-22 LRFD", "AISC360-22 ASD"),
    units="mm",
)
def workbook(s: Sheet) -> None:
    joint = _inputs(s)
    _draw(s.sketch(wide=True, height=9), joint)
    s.used_only("branch2", "theta2", "P_2", "g", when=joint.is_k)
    s.note(_("Forces are positive in tension, which is the sense of the arrows."))
    _chord(s, joint)
    s.section(_("Branches"))
    strength = _branch(s, joint, joint.first)
    with s.only_if(joint.is_k):
        _branch(s, joint, joint.second)
    s.section(_("Limits of validity"))
    within = _("The joint is within all the limits of validity of its code.")
    s.note(fn.IF(fn.ISNUMBER(strength), within, ""))
    headers = (_("Quantity"), _("Value"), "", _("Limit"), _("Met"))
    label = _(
        "Proportions, in {length}, {stress} and degrees",
        length=units.label(LENGTH),
        stress=units.label(STRESS),
    )
    s.listing(label, joint.described("joint_limits"), headers, _MOST_LIMITS)
    s.also_try(Mo=2)
    s.also_try(joint="X")
    s.not_checked(
        _("The tubes as members, with the moment from any eccentricity"),
        _("Branches in another plane"),
        details.FATIGUE,
    )


def _inputs(s: Sheet) -> Joint:
    def branch(mark: str, force: float, us: float) -> Branch:
        return Branch(
            mark,
            s.input(f"branch{mark}", _("Branch {n}", n=mark), "SHS 60x3.2", us="HSS3x3x3/16"),
            s.input(f"theta{mark}", _("Angle of branch {n}", n=mark), 45, ANGLE),
            load(f"P_{mark}", _("Force in branch {n}", n=mark), force, us),
        )

    def load(name: str, label: Text, value: float, us: float) -> Expr:
        return s.input(name, label, value, FORCE, signed=True, load=True, us=us)

    s.section(_("Data"))
    s.instruction(LOAD_LEVEL)
    s.instruction(
        _(
            "Compression is negative. An RHS has its depth in the truss's plane first. Branch 2 "
            "and the gap count only in a K joint. With an overlap, branch 1 is the one on top."
        )
    )
    return Joint(
        kind=s.choice("joint", _("Type of joint"), "K", ("T", "Y", "X", "K")),
        chord=s.input("chord", _("Chord"), "SHS 100x4.75", us="HSS5x5x1/4"),
        steel=s.input("steel", _("Steel of the chord"), "TE 22", choices=STEELS, us="A500-C"),
        left=load("N_left", _("Force in the chord, left"), -80, -18),
        right=load("N_right", _("Force in the chord, right"), -179, -41),
        moment=s.input("Mo", _("Moment in the chord"), 0, MOMENT, signed=True, load=True),
        end=s.input("Le", _("To an open end of the chord"), 1000, LENGTH, us=40),
        branch_steel=s.input(
            "branch_steel", _("Steel of the branches"), "TE 22", choices=STEELS, us="A500-C"
        ),
        first=branch("1", -70, -16),
        second=branch("2", 70, 16),
        gap=s.input("g", _("Gap, negative for an overlap"), 30, LENGTH, signed=True, us=1.25),
        leg=s.input("w", _("Leg of the fillets"), 4, LENGTH, us=0.1875),
        electrode=s.input("electrode", _("Electrode"), "E70", choices=ELECTRODES),
    )


def _chord(s: Sheet, joint: Joint) -> None:
    s.section(_("Chord"))
    chord, first, second = joint.chord, joint.first, joint.second
    greatest = fn.MAX(fn.ABS(joint.left), fn.ABS(joint.right))
    section = _yielding(chord, joint.steel, fn.MIN(joint.left, joint.right))
    s.check(_("Yielding of the section"), greatest, section, FORCE)
    with s.only_if(joint.moment.differs(0)):
        # As a stub: its buckling between joints is the member's own check.
        stub = _STUB * fn.MAX(*(f.section_prop(chord, side) for side in "HB"))
        axial = fn.IF(fn.ABS(joint.left) > fn.ABS(joint.right), joint.left, joint.right)
        both = f.tube_ratio(chord, joint.steel, stub, stub, axial, joint.moment, cm="none")
        s.check(_("Axial force and moment"), both, 1)
    imbalance = f.joint_imbalance(first.force, first.angle, second.force, second.angle)
    with s.only_if(joint.is_k):
        layout = chord, first.tube, second.tube, first.angle, second.angle, joint.gap
        e = s.value("ecc", _("Eccentricity of the joint"), f.joint_eccentricity(*layout), LENGTH)
        s.at_most(_("Share that is not balanced"), imbalance, imbalance.state("limit"))
    told = _(
        "The eccentricity of the joint is {e} {unit}.", e=fn.ROUND(e, 2), unit=units.label(LENGTH)
    )
    s.note(fn.IF(fn.ISNUMBER(e), told, ""))
    s.not_checked(
        _("Whether the chord's two forces are its worst: they do not balance the branches"),
        when=_is_understated(joint),
    )
    has_gap = fn.AND(joint.is_k, joint.gap >= 0)
    in_gap = f.joint_chord_axial(chord, joint.steel, joint.gap, imbalance.state("shear"))
    with s.only_if(fn.AND(has_gap, fn.NOT(fn.ISNA(in_gap)))):
        s.check(_("Chord in the gap"), greatest, in_gap, FORCE)


def _is_understated(joint: Joint) -> Expr:
    """Whether the chord's force changes by clearly less than the branches bring along it."""
    first, second = (b.force * fn.COS(fn.RADIANS(b.angle)) for b in (joint.first, joint.second))
    brought = fn.IF(joint.is_k, first - second, fn.IF(joint.kind.equals("X"), 0, first))
    return fn.ABS(joint.right - joint.left) < _BALANCED * fn.ABS(brought) - 1e-6


def _branch(s: Sheet, joint: Joint, branch: Branch) -> Expr:
    """It gives the strength of the joint under this branch."""
    n, tube, force, leg = branch.mark, branch.tube, branch.force, joint.leg
    label = _("Branch {n}: joint", n=n)
    strength = s.check(label, force, _strength(joint, branch), FORCE, name=f"R_{n}")
    section = _yielding(tube, joint.branch_steel, force)
    s.check(_("Branch {n}: section", n=n), force, section, FORCE)

    wall, below = f.section_prop(tube, "t"), f.section_prop(joint.chord, "t")
    effective = joint.described("joint_weld_length", n)
    with s.only_if(fn.ISNUMBER(effective)):
        length = s.value(f"Lw_{n}", _("Branch {n}: effective weld", n=n), effective, LENGTH)
        for label, part, steel in (
            (_("Branch {n}: weld, on its wall", n=n), tube, joint.branch_steel),
            (_("Branch {n}: weld, on the chord", n=n), joint.chord, joint.steel),
        ):
            weld = f.tube_weld(leg, length, part, steel, joint.electrode, 1, "across")
            s.check(label, force, weld, FORCE)
    # Where the code gives no effective length, the fillet must be as strong as the wall.
    with s.only_if(fn.ISERROR(effective)):
        around = f.section_prop(tube, "A") / wall
        weld = f.fillet_weld(leg, around, joint.electrode, end_loaded=False)
        pulled = f.tension_yield(_area(tube, joint.branch_steel), joint.branch_steel)
        s.check(_("Branch {n}: weld develops the wall", n=n), pulled, weld, FORCE)
    s.at_least(_("Branch {n}: least leg", n=n), leg, f.fillet_min_leg(wall, below), LENGTH)
    # A corner has a radius of two walls, and the sides of a wider branch stand over it.
    flat = f.section_prop(joint.chord, "B") - 4 * below
    is_boxed = f.section_shape(joint.chord).differs("round tube")
    s.not_checked(
        _("The groove welds over the chord's corners, which must be as strong as the fillets"),
        when=fn.AND(is_boxed, f.section_prop(tube, "B") > flat),
    )
    return strength


def _area(tube: Expr, steel: Expr) -> Expr:
    return f.section_prop(tube, "A", steel=steel)


def _yielding(tube: Expr, steel: Expr, force: Expr) -> Either:
    """CIRSOC gives a section less in compression than in tension."""
    area = _area(tube, steel)
    return either(force < 0, f.compression_yield(area, steel), f.tension_yield(area, steel))


def _strength(joint: Joint, branch: Branch) -> Expr:
    """The chord counts with its more compressed side, which is the safe one for any shape."""
    first, second, chord, steel = joint.first, joint.second, joint.chord, joint.steel
    stress = fn.MIN(joint.left, joint.right), joint.moment
    rare = {"branch_steel": joint.branch_steel, "end_distance": joint.end}

    def as_k(one: Branch, other: Branch) -> Call:
        layout = chord, one.tube, other.tube, steel, one.angle, other.angle, joint.gap
        return f.joint_k(*layout, *stress, 1 if branch is one else 2, **rare)

    # With a gap the formula wants the compressed branch first, whichever the user has put there.
    is_reversed = fn.AND(joint.gap >= 0, first.force > second.force)
    double = either(is_reversed, as_k(second, first), as_k(first, second))
    if branch is second:
        return double
    single = chord, first.tube, steel, first.angle, *stress
    alone = either(joint.kind.equals("X"), f.joint_x(*single, **rare), f.joint_t(*single, **rare))
    return either(joint.is_k, double, alone)


def _draw(sketch: Sketch, joint: Joint) -> None:
    """The origin is on the chord's axis, under the middle of the gap."""
    chord, is_k = Outline.of(joint.chord), joint.is_k
    face, toe = Shared(chord.h / 2), Shared(fn.IF(is_k, joint.gap / 2, 0))

    def branch(of: Branch, side: int, *, twin: bool = False) -> Expr:
        """It leans to one side, or is its `twin` across the chord. Gives its heel."""
        turn, depth = fn.RADIANS(of.angle), Outline.of(of.tube).h
        cosine, sine = Shared(fn.COS(turn)), Shared(fn.MAX(fn.SIN(turn), 0.1))
        foot = Shared(depth / sine)
        reach = Shared(1.2 * chord.h + foot * cosine / 2)
        centre = Shared(toe + foot / 2 - face * cosine / sine)

        def at(along: Operand, off: float) -> Point:
            x = toe + foot / 2 + cosine * along + sine * off * depth
            y = face + sine * along - cosine * off * depth
            return (side * (2 * centre - x), -y) if twin else (side * x, y)

        start = foot * cosine / 2
        sketch.line(at(-start, -0.5), at(reach, -0.5), at(reach, 0.5), at(start, 0.5))
        sketch.line(at(-start, -0.5), at(start, 0.5), pen="weld")
        sketch.line(at(-face / sine, 0), at(reach, 0), pen="axis")
        heading = 90 - side * (90 - of.angle) + 180 * twin
        outer: Side = "left" if side < 0 else "right"
        sketch.arrow(at(reach, 0), heading, f"P_{of.mark}", outer, at_tip=True)
        if not twin:
            sketch.callout(at(reach * 0.9, 0.5), of.tube, (side * 8, 0))
            sketch.label((side * (toe + foot * 1.3), face * 1.25), labelled(of.angle) & "°", outer)
        return Shared(toe + foot)

    sketch.title = _("Elevation")
    heel = branch(joint.first, -1)
    with sketch.only_if(joint.kind.equals("X")):
        branch(joint.first, -1, twin=True)
    with sketch.only_if(is_k):
        branch(joint.second, 1)
        sketch.dimension((-toe, face), (toe, face), "below", of=joint.gap, tier=2)
    left, right = Shared(-heel - fn.MIN(joint.end, 2 * chord.h)), Shared(heel + 2 * chord.h)
    sketch.line((right, face), (left, face), (left, -face), (right, -face))
    sketch.line((left, 0), (right, 0), pen="axis")
    sketch.arrow((left, 0), 180, SYMBOLS["N_left"], "above")
    sketch.arrow((right, 0), 0, SYMBOLS["N_right"], "above")
    sketch.dimension((left, -face), (-heel, -face), of=joint.end)

    section, over = sketch.view(_("Section")), Outline.of(joint.first.tube).b / 2
    draw_outline(section, chord, lambda x, y: (x - chord.b / 2, y - face))
    is_round = chord.shape.equals("round tube")
    seat = Shared(fn.IF(is_round, fn.SQRT(fn.MAX(face**2 - over**2, 0)), face))
    section.line((-over, seat), (-over, 2.5 * face), (over, 2.5 * face), (over, seat))
    section.label((0, -face), joint.chord, "below")
    section.weld_callout((-over, seat), joint.leg, None, (-3, 17), all_round=True)
