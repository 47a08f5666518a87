"""What the workbooks of beam connections and hangers share."""

from xl_steel.core.i18n import Message, _
from xl_steel.core.units import FORCE, LENGTH
from xl_steel.templates import details
from xl_steel.templates.builder import BOLT_SIZES, GRADES, Expr, Operand, Sheet, Sketch, f

OF_1978 = ("AISC-1978", "RCSC-1985")
EVERY_CODE = (*OF_1978, "AISC360-22 ASD", "AISC360-22 LRFD", "CIRSOC-2018", "CIRSOC-2005")

CARRIED = _("Carried from the erratum above.")


def source(example: str) -> Message:
    return _("After R. M. Márquez Flores (UNAM, 1987), example {n}", n=example)


def note_on_loads(s: Sheet) -> None:
    s.instruction(
        _("Type service loads for the 1978, 1985 and ASD codes, and factored loads for the rest.")
    )


def bolt_inputs(s: Sheet, size: str) -> tuple[Expr, Expr]:
    return (
        s.input("d", _("Bolt diameter"), size, choices=BOLT_SIZES),
        s.input("grade", _("Bolt grade"), "A325-N", choices=GRADES),
    )


def surface_input(s: Sheet) -> Expr:
    return s.choice("surface", _("Class of the faying surface"), "A", tuple("ABC"))


def dimensions(section: Expr, *names: str) -> list[Expr]:
    return [f.section_prop(section, name) for name in names]


def check_web_shear(s: Sheet, section: Expr, steel: Expr, shear: Expr) -> None:
    depth, web = dimensions(section, "D", "tw")
    strength = f.shear_yield(depth * web, steel)
    s.check(_("Shear yielding of the beam's web"), shear, strength, FORCE, added=True)
    buckling = f.member_shear(section, steel, code=details.MEMBER_CODE)
    with s.only_if(buckling < strength):
        s.check(_("Shear buckling of the beam's web"), shear, buckling, FORCE, added=True)


def check_hanger_layout(s: Sheet, d: Expr, rows: Expr, length: Expr, a: Expr, b: Expr) -> None:
    """`a` runs from the bolts to the flange's edge, and `b` to the stem."""
    s.section(_("Spacing and edge distances"))
    s.at_least(
        _("Least distance to the rolled toe"), a, f.bolt_min_edge(d, "rolled"), LENGTH, added=True
    )
    details.check_nut(s, _("From the bolts to the stem"), b, d)
    needed = details.line_of_bolts(d, rows, f.bolt_min_edge(d, "rolled"))
    details.check_room(s, _("Length for the rows"), length, needed)
    s.not_checked(
        _("Bending and prying of the flange above the hanger"),
        _("The connection of the load to the stem"),
        details.FATIGUE,
    )


def draw_beam(sketch: Sketch, start: Operand, end: Operand, depth: Expr, flange: Expr) -> None:
    """A beam from the side, cut at its far `end`, with its axis on y = 0."""
    top = depth / 2
    sketch.line((end, top), (start, top), (start, -top), (end, -top))
    for level in (top - flange, flange - top):
        sketch.line((start, level), (end, level))


def draw_column(sketch: Sketch, depth: Expr, flange: Expr, reach: Expr) -> None:
    """A column from the side, with its face on x = 0."""
    for x in (0, -flange, flange - depth, -depth):
        sketch.line((x, -reach), (x, reach), pen="plate")


def draw_hanger(sketch: Sketch, width: Expr, t: Expr, stem: Expr, gauge: Expr) -> None:
    """A tee from its end, hanging from y = 0."""
    half, face, foot = width / 2, stem / 2, -0.55 * width
    sketch.line((-0.6 * width, 0), (0.6 * width, 0), pen="plate")
    under = (half, -t), (face, -t), (face, foot), (-face, foot), (-face, -t), (-half, -t)
    sketch.line((-half, 0), (half, 0), *under, closed=True)
    for x in (-gauge / 2, gauge / 2):
        sketch.line((x, 0.08 * width), (x, -t - 0.08 * width), pen="axis")
    sketch.bolts((-gauge / 2, -t / 2), (gauge / 2, -t / 2))
    sketch.arrow((0, foot), -90, "P", "right")
    sketch.dimension((-gauge / 2, 0.06 * width), (gauge / 2, 0.06 * width), "above")
    sketch.dimension((gauge / 2, 0.06 * width), (half, 0.06 * width), "above")
    sketch.dimension((-0.6 * width, -t), (-0.6 * width, 0), "left")
