"""What can be set only once the results are known: row heights, number formats, page breaks."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from itertools import accumulate
from math import inf

from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.dimensions import RowDimension
from openpyxl.worksheet.pagebreak import Break

from xl_steel.books.check.head import BOUNDS
from xl_steel.templates.builder import styles
from xl_steel.templates.builder.document import Page, span
from xl_steel.templates.builder.expressions import fn

Results = Mapping[tuple[str, int, int], list[object]]
"""By page, row and column, what a cell shows under each code of the drop-down."""
_Shown = Callable[[int, int], list[object]]

# The widths of Arial's letters, where they are not the usual ones.
_EMS = {
    letter: ems
    for ems, letters in (
        (0.23, "ijlí"),
        (0.28, " ftI.,:;/·"),
        (0.34, "r()-"),
        (0.5, "cksvxyz"),
        (0.85, "mM"),
    )
    for letter in letters
}
_BOLD = 1.08
_LEADING, _PADDING, _ONE_LINE = 1.17, 4, 10
_TIGHTER, _STRUT = 3, 15
"""In points: how much less than the estimate Calc gives a row that it fits, and the least."""
_DRIFT = 20
"""In points: how far down Calc may place a drawing."""
_GROWING = ("remark", "reservations")
"""Cells that may come to hold a caution, one more thing not checked, or the reason for an error."""
_MIRRORS = 30
_POINTS_PER_DIGIT = 5.56
# The printable part of A4 within the page's margins, in points.
_PRINTABLE = 530, 755
_FULL_ENOUGH = 0.55
_SCALE, _WIDEST = 90, 153
"""In per cent, and the digits that a landscape page then holds."""
PROSE = 20
"""A column any wider holds sentences."""


class _Estimated(RowDimension):
    """A row that the program still fits. Calc places a drawing by the stored heights above it."""

    @property
    def customHeight(self) -> bool:  # noqa: N802
        return False


def fit(page: Page, results: Results) -> None:
    def shown(row: int, column: int) -> list[object]:
        cell = page.sheet.cell(row, column)
        typed = None if cell.data_type == "f" else cell.value
        return results.get((page.title, row, column), [typed])

    _format_numbers(page, shown)
    free = _fit_rows(page, shown)
    page.sheet.print_area = span(1, 2, page.last_printed or page.row, page.last_column)
    rows = page.sheet.row_dimensions
    if all(rows[row].height for row in range(1, page.row + 1)) and not page.wide:
        _break_pages(page)
    for row in free:
        if row < max(page.figures, default=0):
            fitted = max((rows[row].height or 0) - _TIGHTER, _STRUT)
            rows[row] = _Estimated(page.sheet, row, ht=fitted)
        else:
            rows[row].height = None
        page.dress(row, 1, "strut")  # Its larger type keeps a row of one line from shrinking.


def fit_across(page: Page) -> None:
    """Keep the type of a wide table at 8 pt: narrow its prose, or else fold it onto two sheets."""
    widths = page.widths
    excess = sum(widths.values()) - _WIDEST
    to_spare = {column: width - PROSE for column, width in widths.items() if width > PROSE}
    if excess <= 0:
        return
    if excess < sum(to_spare.values()):
        for column, spare in to_spare.items():
            page.resize(column, widths[column] - spare * excess / sum(to_spare.values()))
        return
    reach = dict(zip(widths, accumulate(widths.values()), strict=True))
    page.fold = max(column for column in widths if reach[column] <= _WIDEST)
    page.sheet.col_breaks.append(Break(page.fold))
    page.sheet.print_title_cols = "B:B"
    page.sheet.sheet_properties.pageSetUpPr, page.sheet.page_setup.scale = None, _SCALE


def _format_numbers(page: Page, shown: _Shown) -> None:
    """A format for today's value, which previewers use, and one that follows later values."""
    by_column = defaultdict(list)
    for row, column, _last, look in page.texts:
        if look in ("number", "step number", *BOUNDS):
            word = page.document.show(BOUNDS.get(look, ""))
            by_column[column, word].append(span(row, column, row, column))
            if isinstance(value := shown(row, column)[0], (int, float)):
                page.sheet.cell(row, column).number_format = styles.number_format(value, word)
    for (_column, word), cells in by_column.items():
        styles.follow_size(page.sheet, " ".join(cells), word)


def _fit_rows(page: Page, shown: _Shown) -> set[int]:
    """Make each row tall enough under every code, and return those that would be too tall.

    The spreadsheet program is left to fit these, which it can do unless their cells are merged.
    """
    usual, tallest, merged = defaultdict[int, float](float), defaultdict[int, float](float), set()
    for row, first, last, look in page.texts:
        if styles.LOOKS[look]["alignment"].wrap_text:
            width = sum(page.widths[column] for column in range(first, last + 1))
            width -= 2.2 if styles.LOOKS[look]["alignment"].indent else 0.4
            heights = [_height(t, width, styles.LOOKS[look]["font"]) for t in shown(row, first)]
            if look == "reservations":  # Excel keeps a stored height, and the list may grow.
                heights = [max(heights) + _ONE_LINE]
            usual[row], tallest[row] = max(usual[row], heights[0]), max(tallest[row], *heights)
            if look in _GROWING and page.sheet.cell(row, first).data_type == "f":
                tallest[row] = inf
                if last > first:
                    _mirror(page, row, first, last)
            elif last > first:
                merged.add(row)
    free = {row for row in usual.keys() - merged if tallest[row] > usual[row] + _ONE_LINE}
    free |= {row for row in merged if tallest[row] == inf}
    rows = page.sheet.row_dimensions
    for row in usual:
        height = usual[row] if row in free else tallest[row]
        rows[row].height = max(rows[row].height or 0, height)
    return free


def _mirror(page: Page, row: int, first: int, last: int) -> None:
    """No program fits a row to merged cells, so a white copy as wide stands far to the right."""
    column, width = _MIRRORS + first, sum(page.widths[n] for n in range(first, last + 1))
    page.sheet.column_dimensions[get_column_letter(column)].width = width
    page.put(row, column, fn.IFERROR(page.beside(row, first), ""))
    page.dress(row, column, "mirror")


def least_width(header: str) -> float:
    """In digits, a column that breaks no word of its header."""
    return round(max(map(ems, header.split(" "))) * _BOLD * 9 / _POINTS_PER_DIGIT + 0.8, 1)


def ems(word: str) -> float:
    """Its width in Arial, in sizes of the type."""
    return sum(_EMS.get(letter, 0.70 if letter.isupper() else 0.56) for letter in word)


def _height(text: object, width: float, font: Font) -> float:
    size, lines = font.size or 10, 1
    room = left = width * _POINTS_PER_DIGIT / size / (_BOLD if font.bold else 1)
    for word in text.split(" ") if isinstance(text, str) else ():
        length = ems(word)
        if length > left < room:
            lines, left = lines + 1, room
        left -= length + _EMS[" "]
    return round(lines * size * _LEADING + _PADDING)


def _break_pages(page: Page) -> None:
    """End a page with a section if that wastes little, and never on a heading or in a sketch."""
    width, height = _PRINTABLE
    room = 0.97 * height / min(1, width / (sum(page.widths.values()) * _POINTS_PER_DIGIT))
    rows = page.sheet.row_dimensions
    depth = [0, *accumulate(rows[row].height or 0 for row in range(1, page.row + 1))]
    for first, tall in page.figures.items():
        covered = (
            row for row in range(first, page.row) if depth[row] - depth[first - 1] < tall + _DRIFT
        )
        page.kept_with_next.update(covered)
    top = 0
    while depth[page.row] - depth[top] > room:
        fitting = [row for row in range(top + 1, page.row) if depth[row] - depth[top] <= room]
        late = [row for row in fitting if depth[row] - depth[top] > _FULL_ENOUGH * room]
        top = max(
            [row for row in late if row in page.section_ends - page.kept_with_next]
            or [row for row in fitting if row not in page.kept_with_next]
            or fitting
        )
        page.sheet.row_breaks.append(Break(top))
