"""A section of any shape to scale, with its dimensions and its axes. Fillets are left out."""

from collections.abc import Callable
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import LENGTH
from xl_steel.templates.builder import Expr, Operand, Sketch, f, fn, units
from xl_steel.templates.builder.sketch import Shared

_Point = tuple[Operand, Operand]


class Outline(NamedTuple):
    """A section's shape and sizes. One that it lacks is 0."""

    shape: Expr
    h: Expr
    b: Expr
    t: Expr
    tw: Expr
    tf: Expr
    gap: Expr

    @classmethod
    def of(cls, section: Expr) -> "Outline":
        sizes = (_size(section, name) for name in ("H", "B", "t", "tw", "tf", "gap"))
        return cls(Shared(fn.IFERROR(f.section_shape(section), "")), *sizes)

    @property
    def width(self) -> Expr:
        return Shared(fn.IF(self.shape.equals("double angle"), 2 * self.b + self.gap, self.b))


def draw_outline(
    sketch: Sketch, outline: Outline, place: Callable[[Operand, Operand], _Point]
) -> None:
    """`place` moves each point, which is measured from the bottom left of the section's box."""
    (shape, h, b, t, tw, tf, gap), width = outline, outline.width
    left, right = Shared((b - tw) / 2), Shared((b + tw) / 2)
    far = Shared(b + gap)

    lower: list[_Point] = [(left, tf), (0, tf), (0, 0), (b, 0), (b, tf), (right, tf)]
    upper: list[_Point] = [
        (right, h - tf),
        (b, h - tf),
        (b, h),
        (0, h),
        (0, h - tf),
        (left, h - tf),
    ]
    outlines: dict[str, list[list[_Point]]] = {
        "I": [[*lower, *upper]],
        "channel": [[(0, 0), (b, 0), (b, tf), (tw, tf), (tw, h - tf), (b, h - tf), (b, h), (0, h)]],
        "tee": [[(left, 0), (right, 0), *upper]],
        "angle": [[(0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h)]],
        "double angle": [
            [(0, h), (b, h), (b, 0), (b - t, 0), (b - t, h - t), (0, h - t)],
            [(width, h), (far, h), (far, 0), (far + t, 0), (far + t, h - t), (width, h - t)],
        ],
        "flat bar": [_box(0, b, h)],
        "rectangular tube": [_box(0, b, h), _box(t, b, h)],
    }
    for name, paths in outlines.items():
        with sketch.only_if(shape.equals(name)):
            for path in paths:
                sketch.line(*(place(*point) for point in path), closed=True)
    is_round = fn.LEFT(shape, 5).equals("round")
    with sketch.only_if(is_round):
        sketch.circle(place(h / 2, h / 2), h)
    with sketch.only_if(shape.equals("round tube")):
        sketch.circle(place(h / 2, h / 2), h - 2 * t)


def draw_section(sketch: Sketch, section: Expr) -> Expr:
    """The origin is at the bottom left of the box that holds it. It gives the box's longer side."""
    sketch.title = _("{section}, in {unit}", section=section, unit=units.label(LENGTH))
    outline = Outline.of(section)
    draw_outline(sketch, outline, lambda x, y: (x, y))
    (shape, h, b, t, tw, tf, gap), width = outline, outline.width
    x_bar, y_bar = _size(section, "x_bar"), _size(section, "y_bar")
    is_pair, right = shape.equals("double angle"), (b + tw) / 2

    x = Shared(fn.IF(x_bar > 0, x_bar, width / 2))
    y = Shared(fn.IF(y_bar > 0, fn.IF(shape.equals("angle"), y_bar, h - y_bar), h / 2))
    longer = Shared(fn.MAX(h, width))
    beyond = longer / 12
    with sketch.only_if(shape.differs("")):
        sketch.line((0, y), (width + beyond, y), pen="axis")
        sketch.line((x, 0), (x, h + beyond), pen="axis")
        sketch.label((width + beyond, y), "x", "right")
        sketch.label((x, h + beyond), "y")
        sketch.dimension((0, 0), (0, h), "left")
        sketch.dimension((0, 0), (width, 0), "below")
    with sketch.only_if(tf > 0):
        sketch.callout((b, h - tf / 2), _figure("tf", tf), (6, 3))
        web = fn.IF(shape.equals("channel"), tw, right)
        sketch.callout((web, h / 4), _figure("tw", tw), (6, 3))
    with sketch.only_if(fn.AND(t > 0, shape.differs("flat bar"))):
        at = width, fn.IF(shape.equals("angle"), t / 2, fn.IF(is_pair, h - t / 2, h / 2))
        sketch.callout(at, _figure("t", t), (6, 4))
    with sketch.only_if(gap > 0):
        sketch.callout((width / 2, h / 4), _figure("s", gap), (8, -3))
    return longer


def _size(section: Expr, name: str) -> Expr:
    return Shared(fn.IFERROR(f.section_prop(section, name), 0))


def _box(inset: Operand, b: Expr, h: Expr) -> list[_Point]:
    return [(inset, inset), (b - inset, inset), (b - inset, h - inset), (inset, h - inset)]


def _figure(symbol: str, value: Expr) -> Expr:
    return f"{symbol} = " & fn.ROUND(value, 3)
