"""Two views of the brace's end: its bolts, with the brace level, and the gusset on its support."""

from xl_steel.core.i18n import _
from xl_steel.templates.builder import Expr, Operand, Sketch, f, fn, labelled, spaces
from xl_steel.templates.builder.sketch import Point, Shared
from xl_steel.templates.everyday.brace.data import Brace, Gusset, Sides, Welds


def _outline(brace: Brace, gusset: Gusset, sides: Sides) -> list[Point]:
    """The gusset round the bolts, from its nearer side. The innermost bolts are at x = 0."""
    half, edge = brace.joint_width / 2, brace.joint_length + gusset.end
    tip = half + gusset.side
    far = half + sides.far
    return [(0, half + sides.near), (edge, tip), (edge, -fn.MIN(tip, far)), (0, -far)]


def _angle(brace: Brace, gusset: Gusset) -> list[Point]:
    cut, toe = brace.joint_length + gusset.end + brace.pitch, brace.joint_width / 2 + brace.toe
    heel = toe - f.section_prop(brace.section, "D")
    return [(cut, toe), (-brace.end, toe), (-brace.end, heel), (cut, heel)]


def bolts(sketch: Sketch, brace: Brace, gusset: Gusset, sides: Sides) -> None:
    half, last, back = brace.joint_width / 2, brace.joint_length, -gusset.free_length
    outline, angle = _outline(brace, gusset, sides), _angle(brace, gusset)
    (_x, top), (edge, tip), _corner, (_x, bottom) = outline
    cut, toe = angle[0]
    sketch.line((back, top), *outline, (back, bottom), pen="plate")
    sketch.line(*angle)
    sketch.line((back, 0), (cut, 0), pen="axis")
    up, down = (half + fn.MIN(brace.spread, side) for side in sides)
    sketch.line((last, half), (0, up), (0, -down), (last, -half), pen="hidden")
    sketch.bolt_grid((0, -half), (brace.bolts, brace.lines), (brace.pitch, brace.gauge), (12, 2))

    high, pitches = fn.MAX(top, tip), spaces(brace.bolts, brace.pitch)
    sketch.dimension((back, bottom), (0, bottom), of=gusset.free_length)
    sketch.dimension((0, bottom), (last, bottom), text=pitches)
    sketch.dimension((-brace.end, high), (0, high), "above", of=brace.end)
    sketch.dimension((last, high), (edge, high), "above", of=gusset.end)
    sketch.dimension((back, half), (back, top), "left", of=sides.near, past="above")
    sketch.dimension((back, bottom), (back, top), "left", of=gusset.width, tier=2)
    sketch.dimension((cut, toe), (cut, half), "right", of=brace.toe, past="below")
    sketch.dimension((cut, half), (cut, tip), "right", of=gusset.side, tier=2)
    with sketch.only_if(brace.lines > 1):
        sketch.dimension((cut, -half), (cut, half), "right", of=brace.gauge, tier=3)
    sketch.bolt_callout((last, -half), brace.bolts * brace.lines, brace.d, brace.grade, (5, -22))
    sketch.label((back / 2, -down / 2), labelled(gusset.t), "below")


def support(sketch: Sketch, brace: Brace, gusset: Gusset, sides: Sides, welds: Welds) -> None:
    """The first weld lies on y = 0, and its middle is the origin."""
    sine, cosine, corner = Shared(welds.sine), Shared(welds.cosine), welds.in_corner
    right, low = welds.length / 2, -welds.eb
    face = -right - welds.clip
    work = face - welds.ec
    x = Shared(fn.IF(corner, work + welds.entry * cosine, 0) - welds.along)
    y = Shared(fn.IF(corner, low + welds.entry * sine, 0) + fn.ABS(welds.across))

    def at(along: Operand, across: Operand = 0) -> tuple[Expr, Expr]:
        far = gusset.free_length + along
        return x + far * cosine - across * sine, fn.MAX(y + far * sine + across * cosine, 0)

    foot = fn.IF(corner, face, -right), fn.IF(corner, welds.clip, 0)
    head = foot[0], foot[1] + welds.column_length
    round_bolts = (at(*point) for point in _outline(brace, gusset, sides))
    sketch.line((-right, 0), foot, head, *round_bolts, (right, 0), pen="plate")
    sketch.rectangle((foot[0], 0), (right, -welds.support_t), "hidden")
    sketch.line((-right, 0), (right, 0), pen="weld")
    sketch.line(foot, head, pen="weld")
    angle = _angle(brace, gusset)
    sketch.line(*(at(*point) for point in angle))
    start = fn.IF(corner, work, x), fn.IF(corner, low, y)
    sketch.line(start, at(angle[0][0]), pen="axis")
    sketch.arrow(at(angle[0][0]), welds.angle, "Pt", "right", at_tip=True)
    sketch.callout(
        at(brace.joint_length / 2),
        labelled(welds.angle) & _("° to the weld"),
        (-12, 12),
    )
    length = fn.IF(brace.length > 0, ", " & labelled(brace.length), "")
    sketch.callout(at(*angle[0]), brace.angles & " × " & brace.section & length, (-8, 5))
    sketch.mark((0, 0))

    under = fn.MIN(-welds.support_t, start[1])
    sketch.dimension((-welds.along, under), (0, under), of=welds.along)
    sketch.dimension((-right, under), (right, under), of=welds.length, tier=2)
    left = fn.MIN(foot[0], start[0], at(0, brace.joint_width / 2 + sides.near)[0])
    sketch.dimension((left, 0), (left, fn.ABS(welds.across)), "left", of=welds.across)
    sketch.callout((right, -welds.support_t / 2), labelled(welds.support_t), (2, -5))
    # The symbol stands clear of the dimensions, which a corner moves down.
    for when, down in ((corner, -8), (fn.NOT(corner), -18)):
        with sketch.only_if(when):
            fillets = welds.leg, welds.electrode
            sketch.weld_callout((0.9 * right, 0), *fillets, (-1, down), both_sides=True)
    with sketch.only_if(corner):
        sketch.dimension((left, foot[1]), (left, head[1]), "left", of=welds.column_length, tier=2)
        sketch.dimension((left, start[1]), (left, 0), "left", of=welds.eb, tier=2)
        sketch.dimension((start[0], under), (foot[0], under), of=welds.ec)
        sketch.callout((foot[0], 0), labelled(welds.clip), (2, 4))
