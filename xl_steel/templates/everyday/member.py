"""One beam, column or strut of any section: its strengths, their interaction and its deflection."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import AREA, FORCE, INERTIA, LENGTH, LINE_LOAD, MASS, MODULUS, MOMENT
from xl_steel.templates.builder import (
    SECTION_FAMILIES,
    STEELS,
    Expr,
    Sheet,
    Sketch,
    f,
    fn,
    template,
)
from xl_steel.templates.details import check_divisor
from xl_steel.templates.everyday._members import AXES, CODES, LOAD_LEVEL, moment_factors, stitching
from xl_steel.templates.everyday._section_drawing import draw_section


class Member(NamedTuple):
    """The inputs that describe it."""

    section: Expr
    steel: Expr
    klx: Expr
    kly: Expr
    klz: Expr
    lb: Expr
    cb: Expr
    cm: Expr
    on_top: Expr


class Forces(NamedTuple):
    axial: Expr
    mx: Expr
    my: Expr
    vx: Expr
    vy: Expr
    torsion: Expr


class Details(NamedTuple):
    """What only some members need, under the names that MEMBER_RATIO gives it."""

    hole_width: Expr
    u: Expr
    tip: Expr
    leg: Expr
    spacing: Expr
    connectors: Expr


@template(
    _("Beam, column or strut"),
    _("A member of any section under axial force, bending and shear"),
    codes=CODES,
)
def workbook(s: Sheet) -> None:
    s.instruction(AXES)
    s.instruction(LOAD_LEVEL)
    s.instruction(
        _("The forces come from your analysis. The service loads serve the deflection alone.")
    )
    s.section(_("Data"))
    member, forces = _member(s), _forces(s)
    details = _details(s, member)
    sketch = s.sketch()
    size = draw_section(sketch, member.section)
    s.section(_("Section"))
    inertia = _properties(s, member)
    s.section(_("Strength"))
    _axial(s, member, forces.axial, details)
    _bending_and_shear(s, member, forces, details)
    _together(s, member, forces, details)
    span = _deflection(s, member, inertia, forces)
    _draw_lengths(sketch.view(_("Lengths, to a scale of their own")), member, span, size)


def _member(s: Sheet) -> Member:
    section = s.input("section", _("Section"), "IPE 300", us="W12x30")
    steel = s.input("steel", _("Steel"), "F-24", choices=STEELS, us="A992")
    klx = s.input("KLx", _("Buckling length about x"), 600, LENGTH, us=240)
    kly = s.input("KLy", _("Buckling length about y"), 300, LENGTH, us=120)
    klz = s.input("KLz", _("Buckling length in twist"), 600, LENGTH, us=240)
    lb = s.input("Lb", _("Length between lateral braces"), 300, LENGTH, us=120)
    cb, cm = moment_factors(s)
    options = _("yes"), _("no")
    on_top = s.choice("on_top", _("Load on the top flange"), options[0], options)
    return Member(section, steel, klx, kly, klz, lb, cb, cm, on_top)


def _forces(s: Sheet) -> Forces:
    s.subsection(_("Forces"))
    rows = (
        ("N", _("Axial force, positive in tension"), -50, -12, FORCE),
        ("Mx", _("Moment about x"), 72, 70, MOMENT),
        ("My", _("Moment about y"), 2, 1.5, MOMENT),
        ("Vx", _("Shear that goes with Mx"), 48, 14, FORCE),
        ("Vy", _("Shear that goes with My"), 0, 0, FORCE),
        ("T", _("Torsional moment"), 0, 0, MOMENT),
    )
    return Forces(
        *(
            s.input(name, label, value, kind, signed=True, us=us, load=True)
            for name, label, value, us, kind in rows
        )
    )


def _details(s: Sheet, member: Member) -> Details:
    s.subsection(_("Only where it applies"))
    holes = s.input("holes", _("Tie: width of the holes in a section"), 0, LENGTH)
    u = s.input("U", _("Tie: shear lag factor"), 1)
    either = _("either")
    senses = either, _("compression"), _("tension")
    tip = s.choice("tip", _("Tee or angle: its tip is in"), either, senses)
    legs = either, _("long"), _("short"), _("both")
    leg = s.choice("leg", _("Single angle: connected leg"), either, legs)
    spacers, connectors = stitching(s)
    shape = f.section_shape(member.section)
    is_angle, is_pair = shape.equals("angle"), shape.equals("double angle")
    s.used_only("tip", when=fn.OR(is_angle, is_pair, shape.equals("tee")))
    s.used_only("leg", when=is_angle)
    s.used_only("spacers", "connectors", when=is_pair)
    return Details(holes, u, tip, leg, member.kly / (spacers + 1), connectors)


def _properties(s: Sheet, m: Member) -> Expr:
    """It gives Ix."""
    _area, inertia, *_others = (
        s.value(name, label, f.section_prop(m.section, name, steel=m.steel), kind)
        for name, label, kind in (
            ("A", _("Gross area"), AREA),
            ("Ix", _("Second moment of area about x"), INERTIA),
            ("Zx", _("Plastic modulus about x"), MODULUS),
            ("rmin", _("Least radius of gyration"), LENGTH),
            ("mass", _("Mass per length"), MASS),
        )
    )
    return inertia


def _axial(s: Sheet, m: Member, axial: Expr, details: Details) -> None:
    """MEMBER_RATIO knows how an angle is loaded and a tie is holed, so the strength is its own."""
    s.used_only("holes", "U", when=axial > 0)
    alone = f.member_ratio(m.section, m.steel, m.klx, m.kly, axial, klz=m.klz, **details._asdict())
    with s.only_if(axial.differs(0)):
        s.check(_("Axial force"), axial, fn.ABS(axial) / alone, FORCE, name="Nc", working=False)


def _bending_and_shear(s: Sheet, m: Member, forces: Forces, details: Details) -> None:
    for axis, moment, label in (
        ("x", forces.mx, _("Bending about x")),
        ("y", forces.my, _("Bending about y")),
    ):
        strength = f.member_flexure(m.section, m.steel, m.lb, axis, m.cb, m.on_top, tip=details.tip)
        with s.only_if(moment.differs(0)):
            s.check(label, moment, strength, MOMENT, name=f"Mc{axis}", working=False)
    for axis, shear, label in (
        ("x", forces.vx, _("Shear that goes with Mx")),
        ("y", forces.vy, _("Shear that goes with My")),
    ):
        with s.only_if(shear.differs(0)):
            strength = f.member_shear(m.section, m.steel, axis)
            s.check(label, shear, strength, FORCE, name=f"Vc{axis}", working=False)


def _together(s: Sheet, m: Member, forces: Forces, details: Details) -> None:
    """Its working has the steps of every row above."""
    s.working.spare = 50  # A pair of unequal angles takes half as many steps again as an I-shape.
    *others, torsion = forces
    demand = m.steel, m.klx, m.kly, *others, m.lb, m.cb, m.cm
    named = {"torsion": torsion, "klz": m.klz, "load_on_top": m.on_top, **details._asdict()}
    s.check(_("All the forces together"), f.member_ratio(m.section, *demand, **named), 1)
    label = _("Family for the lightest section")
    family = s.input("family", label, "IPE", choices=SECTION_FAMILIES, us="W")
    lightest = f.member_select(family, *demand, **named)
    s.value(
        "lightest",
        _("Lightest for these forces"),
        fn.IFERROR(lightest, _("none")),
        note=_("By strength alone, and not by deflection"),
        working=False,
    )


def _deflection(s: Sheet, m: Member, inertia: Expr, forces: Forces) -> Expr:
    """It gives the span."""
    s.section(_("Deflection"))
    span = s.input("L", _("Span"), 600, LENGTH, us=240)
    supports = _("simple"), _("fixed"), _("cantilever")
    support = s.choice("support", _("Supports"), supports[0], supports)
    q = s.input("q", _("Uniform service load"), 11, LINE_LOAD, signed=True, us=0.95)
    p = s.input("P", _("Service load at midspan or tip"), 0, FORCE, signed=True)
    divisor = s.input("limit", _("Limit: the span divided by"), 300)
    is_loaded = fn.OR(q.differs(0), p.differs(0))
    with s.only_if(is_loaded):
        deflection = f.beam_deflection(span, inertia, q, p, support)
        allowed = s.value("d_max", _("Greatest deflection allowed"), span / divisor, LENGTH)
        s.check(_("Deflection in bending about x"), deflection, allowed, LENGTH)
        check_divisor(s, divisor, added=False)
    with s.only_if(support.equals(supports[-1])):
        why = _("Cb is 1 unless the tip is braced.")
        s.at_most(_("Cb of a cantilever"), m.cb, 1, clause=why)
    unloaded = fn.AND(forces.mx.differs(0), fn.NOT(is_loaded))
    s.not_checked(_("Deflection, with no service load given"), when=unloaded)
    s.not_checked(_("Deflection in bending about y"), when=forces.my.differs(0))
    s.not_checked(_("Deflection along the span, under loads that oppose"), when=q * p < 0)
    is_angle = f.section_shape(m.section).equals("angle")
    s.not_checked(
        _("Further deflection of an angle that is free to sway"), when=fn.AND(is_loaded, is_angle)
    )
    s.not_checked(_("Strength and stiffness of the braces"), _("Fatigue and vibration"))
    return span


def _draw_lengths(view: Sketch, m: Member, span: Expr, size: Expr) -> None:
    """The longest is drawn as long as the section is large."""
    lengths = m.lb, m.kly, m.klx, m.klz, span
    scale = size / fn.MAX(*lengths, 1e-9)
    view.line((0, 0), (size, 0))
    for tier, length in enumerate(lengths, 1):
        view.dimension((length * scale, 0), (0, 0), of=length, tier=tier, past="left")
