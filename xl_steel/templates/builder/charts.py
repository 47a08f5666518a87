"""Drawings, as scatter charts of live cells.

A chart's axes would rescale each on its own and distort the drawing. So they are fixed, in
millimetres of paper, and formulas on a hidden page scale and centre the points to fit.
"""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

from openpyxl.chart import ScatterChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import (
    CharacterProperties,
    Font,
    Paragraph,
    ParagraphProperties,
    RichTextProperties,
)

from xl_steel.core.i18n import _
from xl_steel.templates.builder import styles
from xl_steel.templates.builder.document import Page, span
from xl_steel.templates.builder.expressions import Expr, Place, Ref, fn, lift
from xl_steel.templates.builder.layout import BAD_INPUTS, CLAUSE, LABEL, RATIO, TALLY, only
from xl_steel.templates.builder.sketch import Dot, Series, Shared, Sketch

_PENS: dict[str, tuple[str, float, Any]] = {
    "part": (styles.NAVY, 1.5, "solid"),
    "plate": ("8793A3", 1.25, "solid"),
    "hidden": ("8793A3", 0.75, "dash"),
    "axis": ("8793A3", 0.5, "dashDot"),
    "weld": ("C77700", 4, "solid"),
    "load": (styles.RED, 1.5, "solid"),
    "bolt": (styles.INK, 1, "solid"),
    "thin": (styles.GREY, 0.5, "solid"),
}
_POSITIONS: dict[str | None, Any] = {"above": "t", "below": "b", "left": "l", "right": "r"}
_EMU_PER_POINT = 12700
_MM_PER_POINT = 25.4 / 72
_MM_PER_DIGIT = 7 * 25.4 / 96
_MARGIN_X, _MARGIN_Y = 15, 11
_TALLEST, _TALLEST_STACK, _TITLE = 150, 165, 5
_STACKED = 1.4
_SLACK = 6
"""Left free under a drawing: Calc fits its rows a little tighter than they are estimated."""
_MOST_SERIES = 255
_LOST, _OUT_OF_SIGHT = "lost", -9999


class _Frame(NamedTuple):
    sketch: Sketch
    row: int
    column: int
    width: float
    height: float


class Sketches:
    """The drawings of one page, and the hidden page that holds their points."""

    def __init__(self, page: Page) -> None:
        self._page = page
        self._frames: list[_Frame] = []
        self._beside: dict[int, tuple[int, int]] = {}
        """For a wide frame, the rows of a long run of inputs above it."""

    def add(self, top: int, least_height: float, *, wide: bool) -> Sketch:
        """A drawing beside the rows from `top` to the page's last, or else under them."""
        page, sketch, least = self._page, Sketch(), least_height * 10
        if wide:
            if self._height(top, page.row) >= _STACKED * least:
                self._beside[len(self._frames)] = top, page.row
            top = page.row + 1
        if (missing := least - self._height(top, page.row)) > 0:
            page.next_row(round(missing / _MM_PER_POINT + 1))
        tallest = max(least, _TALLEST)
        self._frames.append(self._frame(sketch, top, page.row, LABEL if wide else RATIO, tallest))
        return sketch

    def _height(self, top: int, bottom: int) -> float:
        rows = self._page.sheet.row_dimensions
        return float(sum(rows[row].height or 0 for row in range(top, bottom + 1))) * _MM_PER_POINT

    def _frame(self, sketch: Sketch, top: int, bottom: int, left: int, tallest: float) -> _Frame:
        width = sum(self._page.widths[n] for n in range(left, CLAUSE + 1)) * _MM_PER_DIGIT
        height = min(self._height(top, bottom), tallest)
        return _Frame(sketch, top, left, round(width - 3), round(height - _SLACK))

    def _placed(self, index: int) -> _Frame:
        """Several views are better stacked beside a long run of inputs than left for the next
        page, and there each has the width that it would have had in a row."""
        frame, page = self._frames[index], self._page
        if index in self._beside and len(frame.sketch.views) > 1:
            page.sheet.row_dimensions[frame.row].height = 1
            frame = self._frame(frame.sketch, *self._beside[index], RATIO, _TALLEST_STACK)
        page.figures[frame.row] = frame.height / _MM_PER_POINT
        return frame

    def texts(self) -> Iterator[str]:
        """The formulas of the labels."""
        for view in (view for frame in self._frames for view in frame.sketch.views):
            labels = (series.text for series in view.series if isinstance(series.text, Expr))
            yield from ("=" + label.render(Place()) for label in labels)

    def draw(self) -> None:
        if not self._frames:
            return
        data = Page(self._page.document, _("Sketch"))
        errors = self._page.ref(1, TALLY.error, 1, TALLY.error)
        for frame in map(self._placed, range(len(self._frames))):
            if sum(len(view.series) + 1 for view in frame.sketch.views) > _MOST_SERIES:
                raise ValueError(f"Excel draws {_MOST_SERIES} lines and labels: join some")
            chart = _chart(frame.width, frame.height)
            for index, series in enumerate(_plotted(data, frame, errors)):
                series.idx = series.order = index
                chart.series.append(series)
            self._page.sheet.add_chart(
                chart, span(frame.row, frame.column, frame.row, frame.column)
            )


class _View(NamedTuple):
    """Where the points of a view stand on the hidden page, and the room that they take."""

    series: list[Series]
    first_row: int
    middle: list[Ref]
    size: list[Ref]
    margins: list[tuple[float, float]]
    """For each axis, the paper that dimensions and texts take before and after the points."""


def _plotted(data: Page, frame: _Frame, errors: Ref) -> Iterator[XYSeries]:
    """Write a drawing's points in columns A and B, and their places on paper in C and D."""
    views = [_write_points(data, view) for view in frame.sketch.views if view.series]
    if not views:
        return
    # Half a figure would mislead, and would cover the reason beside the input.
    lost = fn.COUNTIF(data.ref(views[0].first_row, 1, data.row, 2), _LOST)
    is_broken = data.put(data.next_row(), 1, fn.OR(BAD_INPUTS > 0, fn.AND(errors > 0, lost > 0)))
    scale, centres = _arrange(data, views, (frame.width, frame.height), is_broken)
    for view, centre in zip(views, centres, strict=True):
        row = view.first_row
        for series in view.series:
            first = row
            for dot in series.dots:
                for axis in (0, 1):
                    real = data.ref(row, axis + 1, row, axis + 1)
                    place = (real - view.middle[axis]) * scale + centre[axis] + dot[axis + 2]
                    data.put(row, axis + 3, fn.IFERROR(place, _OUT_OF_SIGHT))
                row += 1
            text = None
            if series.text is not None:
                is_drawn = data.beside(first, 3) > _OUT_OF_SIGHT
                data.document.holders.hold(lift(series.text), series.when, outermost=True)
                text = data.put(first, 5, fn.IFERROR(only(is_drawn, series.text), ""))
            xs, ys = (data.ref(first, column, row - 1, column) for column in (3, 4))
            yield _series(series, xs, ys, text)


def _write_points(data: Page, view: Sketch) -> _View:
    dots = [dot for series in view.series for dot in series.dots]
    hold = data.document.holders.hold
    for part in (part for dot in dots for place in dot[:2] for part in lift(place).walk()):
        if isinstance(part, Shared) and not isinstance(part.parts[0], Ref):
            hold(part.formula, None, outermost=True)
            part.parts = (data.put(data.next_row(), 1, fn.IFERROR(part.formula, _LOST)),)
    head = data.next_row()
    spans = [data.ref(head + 1, column, head + len(dots), column) for column in (1, 2)]
    middle = [data.put(head, n, (fn.MAX(v) + fn.MIN(v)) / 2) for n, v in enumerate(spans, 1)]
    size = [data.put(head, n, fn.MAX(fn.MAX(v) - fn.MIN(v), 1e-9)) for n, v in enumerate(spans, 3)]
    margins, drawn = _margins(view), list(view.series)
    if view.title is not None:
        below, above = margins[1]
        margins[1] = below + _TITLE, above
        foot = Dot(middle[0], middle[1] - size[1] / 2, 0, -below - _TITLE / 2)
        is_drawn = fn.COUNT(spans[0]) > 0
        drawn.append(Series([foot], text=view.title, side=None, when=is_drawn))
    for series in drawn:
        for dot in series.dots:
            row = data.next_row()
            for axis in (0, 1):
                place = lift(only(series.when, lift(dot[axis]) + 0))
                hold(place, None, outermost=True)
                # A bad input shows among the checks. Here its errors would only be noise.
                data.put(row, axis + 1, fn.IFERROR(place, _LOST))
    return _View(drawn, head + 1, middle, size, margins)


def _margins(view: Sketch) -> list[tuple[float, float]]:
    """As if each dimension stood at the drawing's edge, which is where they belong."""
    texts = [series.dots[0] for series in view.series if series.at_edge]
    margins = []
    for axis, least in enumerate((_MARGIN_X, _MARGIN_Y)):
        offsets = [0, *(off for dot in texts if isinstance(off := dot[axis + 2], (int, float)))]
        margins.append((max(least, 3 - min(offsets)), max(least, 3 + max(offsets))))
    return margins


def _arrange(
    data: Page, views: Sequence[_View], room: tuple[float, float], is_broken: Ref
) -> tuple[Ref, list[list[Ref]]]:
    """The scale, and each view's centre: in a row or in a column, whichever draws them larger."""

    def free(axis: int, sharing: Sequence[_View]) -> tuple[float, Expr]:
        paper = room[axis] - sum(sum(view.margins[axis]) for view in sharing)
        return paper, fn.SUM(*(view.size[axis] for view in sharing))

    def scale_along(axis: int) -> Expr:
        limits = [free(axis, views), *(free(1 - axis, [view]) for view in views)]
        return fn.MIN(*(paper / size for paper, size in limits))

    row = data.next_row()
    in_row, in_column = (data.put(row, axis + 1, scale_along(axis)) for axis in (0, 1))
    scale = data.put(row, 3, fn.IF(is_broken, _LOST, fn.MAX(in_row, in_column)))

    def centre(axis: int, sharing: Sequence[_View], view: _View) -> Expr:
        paper, size = free(axis, sharing)
        ordered = sharing[:: -1 if axis else 1]
        place = (paper - size * scale) / 2 + view.margins[axis][0] + view.size[axis] * scale / 2
        for before in takewhile(lambda other: other is not view, ordered):
            place += sum(before.margins[axis]) + before.size[axis] * scale
        return place

    centres = []
    for view in views:
        row, is_row = data.next_row(), in_row >= in_column
        x = fn.IF(is_row, centre(0, views, view), centre(0, [view], view))
        y = fn.IF(is_row, centre(1, [view], view), centre(1, views, view))
        centres.append([data.put(row, n, fn.IFERROR(v, _LOST)) for n, v in enumerate((x, y), 1)])
    return scale, centres


def _series(drawn: Series, xs: Ref, ys: Ref, text: Ref | None) -> XYSeries:
    series = XYSeries(
        xVal=AxDataSource(NumRef(xs.render(Place()))),
        yVal=NumDataSource(NumRef(ys.render(Place()))),
        smooth=False,
    )
    colour, width, dash = _PENS[drawn.pen] if drawn.pen else (styles.INK, 0, None)
    line = LineProperties(w=round(width * _EMU_PER_POINT), solidFill=colour, prstDash=dash)
    series.spPr = GraphicalProperties(ln=line if drawn.pen else LineProperties(noFill=True))
    series.marker = Marker(drawn.marker)
    if drawn.marker != "none":
        ink = GraphicalProperties(solidFill=colour, ln=LineProperties(solidFill=colour))
        series.marker = Marker(drawn.marker, 7, ink)
    if text is not None:
        series.tx = SeriesLabel(StrRef(text.render(Place())))
        font = CharacterProperties(sz=900, solidFill=colour, latin=Font(typeface=styles.FONT))
        body = RichTextProperties(rot=-5400000 * drawn.upright, vert="horz")
        vars(body)["wrap"] = "none"  # openpyxl would take that word for no setting at all.
        series.dLbls = DataLabelList(
            txPr=RichText(
                body,
                p=[Paragraph(ParagraphProperties(defRPr=font), endParaRPr=font)],
            ),
            dLblPos=_POSITIONS.get(drawn.side, "ctr"),
            showSerName=True,
            showVal=False,
            showCatName=False,
            showLegendKey=False,
            showPercent=False,
            showBubbleSize=False,
        )
    return series


def _chart(width: float, height: float) -> ScatterChart:
    chart: Any = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    chart.width, chart.height = width / 10, height / 10
    chart.legend = None
    chart.roundedCorners = False
    chart.graphical_properties = GraphicalProperties(noFill=True, ln=LineProperties(noFill=True))
    chart.plot_area.graphicalProperties = GraphicalProperties(noFill=True)
    chart.layout = Layout(ManualLayout("inner", "edge", "edge", x=0, y=0, w=1, h=1))
    for axis, size in ((chart.x_axis, width), (chart.y_axis, height)):
        axis.scaling.min, axis.scaling.max = 0, size
        axis.delete, axis.majorGridlines = True, None
    return chart  # type: ignore[no-any-return]
