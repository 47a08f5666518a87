"""What can be drawn: lines, bolts, forces, dimensions and call-outs, all from live cells."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Literal, NamedTuple, TypeAlias

from xl_steel.books.check.symbols import symbol_of
from xl_steel.templates.builder.expressions import Expr, Operand, Text, all_of, fn, lift
from xl_steel.templates.builder.tables import Column

Point: TypeAlias = tuple[Operand, Operand]
Pen = Literal["part", "plate", "hidden", "axis", "weld", "load", "thin", "bolt"]
Side = Literal["above", "below", "left", "right"]

DIRECTIONS = {"above": (0, 1), "below": (0, -1), "left": (-1, 0), "right": (1, 0)}
# Millimetres of paper.
_ARROW, _FIRST_TIER, _TIER, _CLEAR, _WELD_LINE = 10, 4, 6, 2.7, 21
_ARC = 12
# From the head (0) or the nut (1), so many diameters along the bolt and across it.
_BOLT_OUTLINE = (
    *((0, 0, 0.8), (0, -0.65, 0.8), (0, -0.65, -0.8), (0, 0, -0.8), (0, 0, 0.8), (0, 0, 0)),
    *((1, 0, 0), (1, 0, 0.8), (1, 0.9, 0.8), (1, 0.9, -0.8), (1, 0, -0.8), (1, 0, 0), (1, 1.4, 0)),
)


class Dot(NamedTuple):
    """A point of the drawing, moved by so many millimetres on the paper."""

    x: Operand
    y: Operand
    right: Operand = 0
    up: Operand = 0


class Series(NamedTuple):
    dots: Sequence[Dot]
    pen: Pen | None = None
    marker: Any = "none"
    text: "Operand | None" = None
    side: Side | None = "above"
    """With none, the text is centred on its point."""
    upright: bool = False
    when: Expr | None = None
    at_edge: bool = False
    """Whether it is the text of a dimension, for which the view keeps a margin."""


class Shared(Expr):
    """A part of many points, which is worked out in one cell of its own."""

    def __init__(self, formula: Expr) -> None:
        super().__init__(formula.within(lift(0).rank))
        self.formula = formula


class Sketch:
    """A drawing to scale. Points are (x, y) in any one unit, with y upwards."""

    def __init__(self) -> None:
        self.series: list[Series] = []
        self.title: Text | None = None
        self.views = [self]
        """The views that share this frame and its scale."""

    def view(self, title: Text | None = None) -> "Sketch":
        """Another view, with an origin of its own. It stands beside or below, as fits best."""
        other = Sketch()
        other.title, other.views = title, self.views
        self.views.append(other)
        return other

    @contextmanager
    def only_if(self, condition: Expr) -> Iterator[None]:
        """What is drawn on this view within the block shows only under the condition."""
        first = len(self.series)
        yield
        self.series[first:] = [
            series._replace(when=all_of(condition, series.when)) for series in self.series[first:]
        ]

    def line(self, *points: Point, pen: Pen = "part", closed: bool = False) -> None:
        path = [*points, points[0]] if closed else points
        self.series.append(Series([Dot(*point) for point in path], pen))

    def rectangle(self, corner: Point, opposite: Point, pen: Pen = "part") -> None:
        (left, bottom), (right, top) = corner, opposite
        self.line(corner, (right, bottom), opposite, (left, top), pen=pen, closed=True)

    def circle(self, centre: Point, diameter: Operand, pen: Pen = "part") -> None:
        (x, y), d = map(lift, centre), lift(diameter)
        turns = (step * math.pi / 12 for step in range(24))
        halves = ((round(math.cos(a) / 2, 4), round(math.sin(a) / 2, 4)) for a in turns)
        self.line(*((x + d * dx, y + d * dy) for dx, dy in halves), pen=pen, closed=True)

    def bolts(self, *points: Point) -> None:
        self.series.append(Series([Dot(*point) for point in points], marker="circle"))

    def bolt_grid(
        self,
        first: Point,
        counts: tuple[Operand, Operand],
        spacings: tuple[Operand, Operand],
        most: tuple[int, int] = (4, 12),
    ) -> None:
        """Bolts in so many columns and rows, of which it can draw up to `most`."""
        xs, ys = map(_spaced, first, counts, spacings, most)
        self.bolts(*((x, y) for x in xs for y in ys))

    def bolts_from_side(
        self,
        head: Point,
        nut: Point,
        d: Operand,
        count: Operand = 1,
        step: Point = (0, 0),
        most: int = 12,
    ) -> None:
        """A bolt of diameter `d` (a length) between the faces under its head and its nut.

        `count` of them stand `step` apart, of which it can draw up to `most`.
        """
        (x1, y1), (x2, y2) = map(lift, head), map(lift, nut)
        grip = fn.SQRT((x2 - x1) ** 2 + (y2 - y1) ** 2)
        dx, dy = Shared((x2 - x1) / grip * d), Shared((y2 - y1) / grip * d)
        outline = [
            (Shared(x + along * dx - across * dy), Shared(y + along * dy + across * dx))
            for end, along, across in _BOLT_OUTLINE
            for x, y in [(x2, y2) if end else (x1, y1)]
        ]
        for index in _spaced(0, count, 1, most):
            right, up = (Shared(index * lift(part)) for part in step)
            self.line(*((x + right, y + up) for x, y in outline), pen="bolt")

    def bolt_table(self, x: Column, y: Column) -> None:
        """The bolts of a table's rows. Spare rows repeat the first."""
        filled = [fn.COUNT(x[i], y[i]).equals(2) for i in range(len(x.table.rows))]
        self.bolts(*((fn.IF(c, x[i], x[0]), fn.IF(c, y[i], y[0])) for i, c in enumerate(filled)))

    def mark(self, point: Point, text: "Operand | None" = None, side: Side = "above") -> None:
        """A cross, as for a centroid."""
        for right, up in ((1.5, 0), (0, 1.5)):
            self.series.append(Series([Dot(*point, -right, -up), Dot(*point, right, up)], "load"))
        if text is not None:
            self.label(point, text, side)

    def label(self, point: Point, text: Operand, side: Side = "above") -> None:
        self.series.append(Series([Dot(*point)], text=text, side=side))

    def arrow(
        self,
        start: Point,
        angle: Operand,
        text: Operand,
        side: Side = "above",
        *,
        pushes: bool = False,
        at_tip: bool = False,
    ) -> None:
        """A force at an angle anticlockwise from the x axis. It pulls at a point, or `pushes`.

        Its text stands beside its middle, or `at_tip`.
        """
        cosine, sine = fn.COS(fn.RADIANS(angle)), fn.SIN(fn.RADIANS(angle))

        def dot(along: float, across: float = 0) -> Dot:
            along -= _ARROW * pushes
            return Dot(*start, along * cosine - across * sine, along * sine + across * cosine)

        tip, barbs = dot(_ARROW), [dot(_ARROW - 2.5, across) for across in (0.9, -0.9)]
        self.series.append(Series([dot(0), tip, *barbs, tip], "load"))
        self.series.append(
            Series([tip if at_tip else dot(_ARROW / 2)], "load", text=text, side=side)
        )

    def moment(self, centre: Point, text: Operand, towards: float = 0) -> None:
        """A clockwise arrow round a point, bulging at that angle from the x axis."""

        def dot(turn: float, radius: float = _ARC) -> Dot:
            angle = math.radians(towards + turn)
            return Dot(*centre, *(round(radius * part(angle), 2) for part in (math.cos, math.sin)))

        arc = [dot(turn) for turn in range(45, -46, -15)]
        barbs = [dot(-33, _ARC + across) for across in (0.9, -0.9)]
        self.series.append(Series([*arc, *barbs, arc[-1]], "load"))
        self.series.append(Series([dot(58)], "load", text=text, side=None))

    def dimension(
        self,
        start: Point,
        end: Point,
        side: Side = "below",
        text: "Operand | None" = None,
        *,
        of: Expr | None = None,
        tier: int = 1,
        past: Side | None = None,
    ) -> None:
        """A horizontal or vertical dimension, set off to one side. It shows the distance, or the
        symbol and value `of` an input or a named result. `tier` 2 clears those of `tier` 1.

        The text of a short one may stand in line with it, `past` its end, which lies that way.
        """
        right, up = DIRECTIONS[side]
        (x1, y1), (x2, y2) = map(lift, start), map(lift, end)
        off = _FIRST_TIER + (tier - 1) * _TIER
        offsets = [(start, 1), (start, off + 1), (start, off), (end, off), (end, off + 1), (end, 1)]
        dots = [Dot(*point, right * far, up * far) for point, far in offsets]
        if text is None:
            text = labelled(of) if of is not None else _figure(fn.ABS(x2 - x1 if up else y2 - y1))
        middle = Dot((x1 + x2) / 2, (y1 + y2) / 2, right * (off + _CLEAR), up * (off + _CLEAR))
        place = middle if past is None else Dot(*end, right * off, up * off)
        self.series += [
            Series(dots, "thin"),
            Series([place], text=text, side=past, upright=not up, at_edge=True),
        ]

    def callout(self, point: Point, text: Operand, offset: tuple[float, float] = (8, 8)) -> None:
        """A note on a leader, whose knee is so many millimetres of paper to the right and up."""
        right, up = offset
        shelf = Dot(*point, right + math.copysign(2, right), up)
        self.series += [
            Series([Dot(*point), Dot(*point, right, up), shelf], "thin"),
            Series([shelf], text=text, side="right" if right >= 0 else "left"),
        ]

    def bolt_callout(
        self,
        point: Point,
        count: Operand,
        d: Operand,
        grade: Operand,
        offset: tuple[float, float] = (8, 8),
    ) -> None:
        """As in "4 × M20 8.8-N"."""
        self.callout(point, lift(count) & " × " & d & " " & grade, offset)

    def weld_callout(
        self,
        point: Point,
        leg: Operand,
        electrode: "Operand | None" = None,
        offset: tuple[float, float] = (8, 8),
        *,
        both_sides: bool = False,
        all_round: bool = False,
    ) -> None:
        """The AWS symbol of a fillet weld, with its leg and, at its tail, the electrode."""
        right, up = offset
        tail = right + math.copysign(_WELD_LINE, right)
        sign = max(right, tail) - 4

        def stroke(*places: tuple[float, float]) -> None:
            self.series.append(Series([Dot(*point, *place) for place in places], "thin"))

        stroke((0, 0), offset, (tail, up))
        apexes = [(sign, up - 2.5), *[(sign, up + 2.5)] * both_sides]
        stroke((sign, up), (sign + 2.5, up), *apexes, (sign + 2.5 * both_sides, up))
        if all_round:
            turns = (step * math.pi / 4 for step in range(9))
            stroke(*((right + math.cos(a), up + math.sin(a)) for a in turns))
        size = labelled(leg) if isinstance(leg, Expr) and leg.named is not None else _figure(leg)
        self.series.append(Series([Dot(*point, sign - 0.3, up - 2)], text=size, side="left"))
        if electrode is not None:
            side: Side = "right" if right >= 0 else "left"
            self.series.append(Series([Dot(*point, tail, up)], text=electrode, side=side))


def labelled(value: Expr) -> Expr:
    """An input or a named result as text for a drawing, such as "s = 70"."""
    if value.named is None:
        raise ValueError("only an input or a named result has a symbol")
    name, number = value.named
    return f"{symbol_of(name, 'en')} = " & _figure(number)


def spaces(bolts: Expr, pitch: Expr) -> Expr:
    """The text of a dimension over a line of bolts, as "3 × (s = 70)"."""
    several = fn.IF(bolts > 2, (bolts - 1) & " × (" & labelled(pitch) & ")", labelled(pitch))
    return fn.IF(bolts > 1, several, "")


def _figure(value: Operand) -> Expr:
    return fn.ROUND(value, fn.IF(fn.ABS(value) < 10, 3, 1)) & ""


def _spaced(start: Operand, count: Operand, spacing: Operand, most: int) -> list[Operand]:
    if isinstance(count, int):
        return [start + index * lift(spacing) for index in range(count)]
    # A chart cannot leave a point out without an error cell, so spare ones coincide.
    return [start + fn.MIN(index, lift(count) - 1) * spacing for index in range(most)]
