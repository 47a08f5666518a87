"""What the workbooks of welded tube trusses share: welds, deflection, limits and drawings."""

from collections.abc import Sequence
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH
from xl_steel.templates.builder import Call, Expr, Operand, Sheet, Sketch, Text, f, fn
from xl_steel.templates.details import check_divisor

_MOST_PANELS = 24


def sine(angle: Operand) -> Expr:
    return fn.SIN(fn.RADIANS(angle))


def cosine(angle: Operand) -> Expr:
    return fn.COS(fn.RADIANS(angle))


def wall(tube: Expr) -> Call:
    return f.section_prop(tube, "t")


class Fillets(NamedTuple):
    """Welds of one size round the ends of tubes."""

    leg: Expr
    steel: Expr
    electrode: Expr

    def check(
        self, s: Sheet, label: Text, force: Expr, length: Expr, t: Expr, *, added: bool = False
    ) -> Call:
        """`t` is the thinner of the parts that the weld joins."""
        weld = f.tube_weld(self.leg, length, t, self.steel, self.electrode, 1, "across")
        s.check(label, force, weld, FORCE, added=added)
        return weld


def compare_weld(s: Sheet, name: str, where: Text, weld: Call, printed: Sequence[float]) -> None:
    """The two limit states of a weld, as `<name>_base` and `<name>_metal`."""
    base, metal = _("{weld}: base metal", weld=where), _("{weld}: weld metal", weld=where)
    s.compare(f"{name}_base", base, weld.state("base metal"), printed[0], "kN")
    rounded = _("The example rounds the throat down.")
    s.compare(f"{name}_metal", metal, weld.state("weld metal"), printed[1], "kN", rounded)


def check_deflection(s: Sheet, deflection: Call, span: Expr, usual_divisor: float) -> None:
    divisor = s.input("span_ratio", _("Least span over deflection"), usual_divisor)
    for name, label, state in (
        ("f_chords", _("Deflection from the chords"), "bending"),
        ("f_web", _("Deflection from the web"), "shear"),
    ):
        s.value(name, label, deflection.state(state), LENGTH)
    s.at_most(_("Deflection"), deflection, span / divisor, LENGTH, added=True)
    check_divisor(s, divisor)
    s.erratum(_("The example asks for the deflection, with its shear part, and leaves it undone."))


def list_limits(s: Sheet, label: Text, limits: Call, rows: int) -> None:
    s.listing(label, limits, (_("Quantity"), _("Value"), "", _("Limit"), _("Met")), rows)


def draw_warren(
    sketch: Sketch, panel: Expr, depth: Expr, half_panels: Expr, slope: Operand = 0
) -> None:
    """The top chord and the diagonals of so many half panels, from the top of the left end."""

    def node(index: int) -> tuple[Expr, Expr]:
        # A chart cannot leave a point out, so the spare ones coincide with the last.
        count = fn.MIN(index, half_panels)
        x = count * panel / 2
        return x, x * slope + depth * (1 - fn.MOD(count, 2))

    end = half_panels * panel / 2
    sketch.line((0, depth), (end, end * slope + depth))
    sketch.line(*map(node, range(2 * _MOST_PANELS + 1)))


def draw_joint(
    sketch: Sketch,
    label: Text,
    x: Operand,
    chord: Expr,
    branches: Sequence[tuple[Expr, Operand]],
    gap: Expr,
    *,
    hanging: bool,
) -> None:
    """A K joint with the middle of its gap at x, and its branches above the chord or hanging."""
    h = f.section_prop(chord, "H")
    up, reach = -1 if hanging else 1, 1.7 * h
    face, back = up * h / 2, -up * h / 2
    for y in (face, back):
        sketch.line((x - reach, y), (x + reach, y))
    sketch.line((x - reach, 0), (x + reach, 0), pen="axis")
    for side, (tube, angle) in zip((-1, 1), branches, strict=True):
        footprint = f.section_prop(tube, "H") / sine(angle)
        toe, run = x + side * gap / 2, side * h * cosine(angle) / sine(angle)
        for foot in (toe, toe + side * footprint):
            sketch.line((foot, face), (foot + run, 3 * face))
        middle = toe + side * footprint / 2
        sketch.line((middle - 0.7 * run, -0.4 * face), (middle + run, 3 * face), pen="axis")
    sketch.label((x, back), label, "above" if hanging else "below")
