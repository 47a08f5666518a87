"""A workbook's sketches, as lines, dots and labels for `drawing.typ`.

A sketch is a scatter chart whose axes are fixed and hidden. Any other chart needs its axes to be
read, and is not printed.
"""

import re
from collections.abc import Iterator

from xl_steel.books.book import Book
from xl_steel.books.errors import BookError
from xl_steel.books.report.equations import lowered
from xl_steel.books.report.workings import Data, plain
from xl_steel.books.xlsx.package import Element
from xl_steel.books.xlsx.sheets import Value
from xl_steel.core.i18n import Style

_EMU_PER_POINT = 12700
_MOST_DRAWINGS = 12
_WIDEST = 170.0
_OUT_OF_SIGHT = -9000
"""A sketch hides a part by moving it far off its axes."""
_LETTER, _LINE = 1.45, 3.6
"""The room that a label takes, in millimetres."""
_DECIMAL_MARK = re.compile(r"((?:^|= )-?\d+)[.,](?=\d+(?:$|[ )°]))")
_SYMBOL = re.compile(r"[\w′]+(?= = )|^[A-Z][a-z\d]$")
_DASHES = {"dash": "dashed", "sysDash": "dashed", "dashDot": "dash-dotted", "sysDot": "dotted"}
# Where a label's middle lies from its point, in halves of its own size.
_SIDES = {"t": (0, 1), "b": (0, -1), "l": (-1, 0), "r": (1, 0), "ctr": (0, 0)}

_Point = tuple[float, float]


def drawings(book: Book, style: Style) -> list[Data]:
    """Each sketch, cropped to its ink. Its points are in millimetres from the top left."""
    with book.package.reading():
        parts = sorted(book.package.linked("chart"), key=lambda part: (len(part), part))
        charts = [book.package.xml(part).find(".//{*}plotArea") for part in parts]
        found = [_drawing(book, chart, style) for chart in charts if chart is not None]
    return [drawing for drawing in found if drawing][:_MOST_DRAWINGS]


def _drawing(book: Book, chart: Element, style: Style) -> Data | None:
    axes = chart.findall("{*}valAx")
    if len(axes) != 2 or not all(map(_is_fixed_and_hidden, axes)):
        return None
    try:
        series = [_series(book, each, style) for each in chart.iterfind("{*}scatterChart/{*}ser")]
    except BookError:
        return None  # its points are in another workbook
    series = [each for each in series if _shows(each)]
    if not any(each["pen"] for each in series):
        return None
    xs, ys = zip(*(corner for each in series for corner in _extent(each)), strict=True)
    left, top = min(xs), max(ys)
    shrink = min(1.0, _WIDEST / max(max(xs) - left, top - min(ys), 1e-9))
    for each in series:
        each["points"] = [((x - left) * shrink, (top - y) * shrink) for x, y in each["points"]]
    size = {"width": (max(xs) - left) * shrink, "height": (top - min(ys)) * shrink}
    return {**size, "series": series} if all(size.values()) else None


def _is_fixed_and_hidden(axis: Element) -> bool:
    ends = (axis.find(f"{{*}}scaling/{{*}}{end}") for end in ("min", "max"))
    return all(end is not None for end in ends) and _setting(axis, "delete") in ("1", "true")


def _series(book: Book, series: Element, style: Style) -> Data:
    def cells(tag: str) -> list[Value]:
        reference = series.findtext(f"{{*}}{tag}//{{*}}f")
        return [value for row in book.rows(reference) for value in row] if reference else []

    pairs = zip(cells("xVal"), cells("yVal"), strict=False)
    is_labelled = _setting(series, "dLbls", "showSerName") in ("1", "true")
    line = series.find("{*}spPr/{*}ln")
    points = [(x, y) for x, y in pairs if isinstance(x, float) and isinstance(y, float)]
    return {
        "points": [point for point in points if min(point) > _OUT_OF_SIGHT],
        "pen": None if line is None or line.find("{*}noFill") is not None else _pen(line),
        "marker": _setting(series, "marker", "symbol") not in ("", "none"),
        "text": _label(next(iter(cells("tx")), None), style) if is_labelled else "",
        "side": _SIDES.get(_setting(series, "dLbls", "dLblPos"), (0, 1)),
        "upright": series.find("{*}dLbls//{*}bodyPr[@rot='-5400000']") is not None,
        "ink": _colour(series),
    }


def _label(text: Value, style: Style) -> str:
    """A dimension takes the report's decimal mark, whichever the workbook was saved with, and the
    symbol that it has in the working."""
    label = _DECIMAL_MARK.sub(rf"\g<1>{style.number(0.5)[1]}", plain(text, style)[:80])
    return _SYMBOL.sub(lambda name: lowered(name[0]), label)


def _pen(line: Element) -> Data:
    width = line.get("w", "")
    return {
        "width": min(int(width) / _EMU_PER_POINT, 6.0) if width.isdecimal() else 1.0,
        "dash": _DASHES.get(_setting(line, "prstDash"), "solid"),
    }


def _colour(series: Element) -> str:
    """That of what shows. Calc also saves a white fill for a series that is only a label."""
    parts = ("{*}spPr/{*}ln", "{*}marker", "{*}dLbls/{*}txPr")
    colours = (series.find(f"{part}//{{*}}srgbClr") for part in parts)
    colour = next((colour for colour in colours if colour is not None), None)
    code = "" if colour is None else colour.get("val", "")
    return code if len(code) == 6 and set(code) <= set("0123456789abcdefABCDEF") else "000000"


def _shows(series: Data) -> bool:
    """A line that an input has folded into one point is not there."""
    points = series["points"]
    is_line = series["pen"] and len(set(points)) > 1
    return bool(points and (is_line or series["marker"] or series["text"]))


def _extent(series: Data) -> Iterator[_Point]:
    yield from series["points"]
    if series["text"]:
        (x, y), (right, up) = series["points"][0], series["side"]
        half_width, half_height = len(series["text"]) * _LETTER / 2 + 1, _LINE / 2
        if series["upright"]:
            half_width, half_height = half_height, half_width
        for corner in (-1, 1):
            yield x + (right + corner) * half_width, y + (up + corner) * half_height


def _setting(element: Element, *path: str) -> str:
    found = element.find("/".join(f"{{*}}{tag}" for tag in path))
    return "" if found is None else found.get("val", "1")
