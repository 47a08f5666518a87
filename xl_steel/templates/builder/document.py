"""The workbook being written: its pages, its names, and the hidden page of lists."""

import re
from collections.abc import Sequence
from datetime import datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from xl_steel.core.i18n import Style, _
from xl_steel.core.units import SYSTEMS
from xl_steel.templates.builder import styles
from xl_steel.templates.builder.expressions import (
    UNITS,
    Expr,
    Operand,
    Place,
    Ref,
    Text,
    fn,
    is_live,
    lift,
)
from xl_steel.templates.builder.holders import Holders
from xl_steel.templates.builder.units import ByUnits

_UNLISTED = _(
    "This is not in the list. It is kept if you accept, and the sheet says so if it cannot read it."
)
_NOT_A_CHOICE = _("Choose one from the list.")
_LONGEST_TEXT = 200
_EPOCH = datetime(2000, 1, 1)
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,254}")
# A1, and R1C1 with its Spanish form F1C1.
_NOT_A_NAME = re.compile(r"[a-z]{1,3}\d+|[rf]?c?|(?:[rf]?c|[rf])\d.*|true|false", re.IGNORECASE)


def is_valid_name(name: str) -> bool:
    """Whether Excel takes it as the name of a cell."""
    return bool(_NAME.fullmatch(name)) and not _NOT_A_NAME.fullmatch(name)


class Document:
    def __init__(self, title: Text, language: str) -> None:
        self.language = language
        self.title = self.show(title)
        self.passed, self.failed = (
            ("VERIFICA", "NO VERIFICA") if language == "es" else ("OK", "FAIL")
        )
        self.workbook = _new_workbook(self.title)
        self.pages: list[Page] = []
        self._names: set[str] = set()
        self._lists: dict[tuple[float | str, ...], Ref] = {}
        self._by_units: set[str] = set()
        self._data = Page(self, _("Lists"))
        self.holders = Holders(self.aside)

    def show(self, text: object) -> str:
        return Style(self.language).show(text)

    def define(self, name: str, cells: Ref) -> Ref:
        """Give cells a workbook-level name."""
        if not is_valid_name(name):
            raise ValueError(f"Excel does not take {name} as a name: it may read as an address")
        if name.lower() in self._names:
            raise ValueError(f"{name} is defined twice (letter case makes no difference)")
        self._names.add(name.lower())
        self.workbook.defined_names[name] = DefinedName(name, attr_text=cells.render(Place()))
        return Ref(name, source=cells.source)

    def listed(self, items: Sequence[float | str]) -> Ref:
        """A row of the hidden page that holds these items."""
        if (key := tuple(items)) not in self._lists:
            row = self._data.next_row()
            for column, item in enumerate(items, 3):
                self._data.put(row, column, item)
            self._lists[key] = self._data.ref(row, 3, row, len(items) + 2)
        return self._lists[key]

    def provide(self, expression: Expr) -> None:
        """Define the unit labels and factors that a formula is the first to use."""
        for part in expression.walk():
            if isinstance(part, ByUnits) and part.address not in self._by_units:
                self._by_units.add(part.address)
                place = fn.MATCH(fn.TRIM(UNITS), self.listed(list(SYSTEMS)), 0)
                chosen = fn.INDEX(self.listed(part.values), 1, place)
                self.keep(part.address, chosen)

    def keep(self, name: str, content: Operand) -> Ref:
        """A named cell of the hidden page."""
        row = self._data.next_row()
        self._data.put(row, 1, name)
        return self.define(name, self._data.put(row, 2, content))

    def aside(self, formula: Expr) -> Ref:
        """A cell of the hidden page, with no name."""
        return self._data.put(self._data.next_row(), 2, formula)

    def live(self, content: Operand) -> Expr:
        """Anything as a part of a formula, which can hold only short texts."""
        if is_live(content) or len(text := self.show(content)) < _LONGEST_TEXT:
            return lift(content)
        return self.listed([text])

    def remove(self, page: "Page") -> None:
        self.pages.remove(page)
        self.workbook.remove(page.sheet)

    def to_bytes(self) -> bytes:
        """The file, with formulas and no values. Pages that are not printed are hidden."""
        for page in sorted(self.pages, key=lambda page: (not page.printed, page.order)):
            page.sheet.sheet_state = "visible" if page.printed else "hidden"
            self.workbook.move_sheet(page.sheet, len(self.pages))
        buffer = BytesIO()
        ExcelWriter(self.workbook, ZipFile(buffer, "w")).save()
        return buffer.getvalue()


class Page:
    """One worksheet, filled from the top. With `widths`, it is shown and printed from column B."""

    def __init__(
        self, document: Document, title: Text, widths: Sequence[float] = (), *, wide: bool = False
    ) -> None:
        self.document = document
        self.sheet = document.workbook.create_sheet(document.show(title))
        self.title: str = self.sheet.title
        self.widths: dict[int, float] = {}
        self.printed = bool(widths)
        self.wide = wide
        self.order = 0
        """Pages stand in this order, and then in that of their making."""
        self.row = 0
        self.last_printed = 0
        """The last row of the print area, where that is not the last of the page."""
        self.last_column = 1
        self.fold = 0
        """The last column of the first sheet of paper, if the page takes two across."""
        self.texts: list[tuple[int, int, int, str]] = []
        """The row, first and last column and look of each cell that its row must fit."""
        self.kept_with_next: set[int] = set()
        self.figures: dict[int, float] = {}
        """By its first row, the height in points of each drawing."""
        self.section_ends: set[int] = set()
        document.pages.append(self)
        for width in widths:
            self.add_column(width)
        if widths:
            self._set_up()

    @property
    def last_across(self) -> int:
        return self.fold or self.last_column

    def add_column(self, width: float) -> None:
        self.last_column += 1
        self.resize(self.last_column, width)

    def resize(self, column: int, width: float) -> None:
        self.widths[column] = width
        self.sheet.column_dimensions[get_column_letter(column)].width = width

    def hide(self, first: int, last: int) -> None:
        letters = map(get_column_letter, (first, last))
        self.sheet.column_dimensions.group(*letters, outline_level=0, hidden=True)

    def next_row(self, height: float | None = None, *, keep: bool = False) -> int:
        """Start a row, of at least that height. With `keep`, no page ends on it."""
        self.row += 1
        if height:
            self.sheet.row_dimensions[self.row].height = height
        if keep:
            self.kept_with_next.add(self.row)
        return self.row

    def put(
        self, row: int, column: int, content: "Operand | None", look: str = "", last: int = 0
    ) -> Ref:
        """Write a constant or a formula, in cells merged up to the column `last`."""
        cell = self.sheet.cell(row, column)
        source = lift(content) if is_live(content) else None
        if source is not None:
            cell.value = self._formula(source, row)
        elif isinstance(content, (int, float)):
            cell.value = content
        elif content is not None and (text := self.document.show(content)):
            cell.value = text
            cell.data_type = "s"
        if last > column:
            self.sheet.merge_cells(None, row, column, row, last)
        if look:
            for covered in range(column, max(column, last) + 1):
                self.dress(row, covered, look)
            self.texts.append((row, column, max(column, last), look))
        return Ref(f"${get_column_letter(column)}${row}", self.title, source)

    def define(self, name: str, cells: Ref) -> None:
        """Give cells a name that belongs to this page."""
        self.sheet.defined_names[name] = DefinedName(name, attr_text=cells.render(Place()))

    def dress(self, row: int, column: int, look: str) -> None:
        self.sheet.cell(row, column).style = styles.style_name(look)

    def put_array(self, row: int, column: int, rows: int, columns: int, formula: Expr) -> Ref:
        """A legacy array formula, which every version of Excel and Calc reads alike."""
        corners = row, column, row + rows - 1, column + columns - 1
        array = ArrayFormula(span(*corners), self._formula(formula, row))
        self.sheet.cell(row, column).value = array
        return self.ref(*corners)

    def line(self, text: Operand, look: str, height: float = 15, *, keep: bool = False) -> None:
        """A row of text across the page."""
        self.put(self.next_row(height, keep=keep), 2, text, look, self.last_across)

    def ref(self, top: int, left: int, bottom: int, right: int) -> Ref:
        return Ref(re.sub(r"([A-Z]+)(\d+)", r"$\1$\2", span(top, left, bottom, right)), self.title)

    def beside(self, row: int, column: int) -> Ref:
        """A cell of this page, by an address that follows when its row is copied."""
        return Ref(f"${get_column_letter(column)}{row}")

    def offer(self, cells: str, choices: Sequence[float | str], *, strict: bool) -> None:
        """A drop-down. Unless it is strict, anything else can be typed too."""
        items = self.document.listed(choices).render(Place())
        rule = DataValidation("list", formula1=items, sqref=cells)
        self._validate(rule, _NOT_A_CHOICE if strict else _UNLISTED, strict=strict)

    def expect_number(self, cells: str, otherwise: Text) -> None:
        """Say something when text is typed, and keep it if the user accepts."""
        rule = DataValidation("decimal", "-1E+300", operator="greaterThan", sqref=cells)
        self._validate(rule, otherwise, strict=False)

    def _validate(self, rule: DataValidation, message: Text, *, strict: bool) -> None:
        # With no message, Calc drops an entry that breaks the rule and keeps the old value.
        rule.showErrorMessage, rule.errorStyle = True, "stop" if strict else "information"
        rule.errorTitle, rule.error = "xl_steel", self.document.show(message)
        self.sheet.add_data_validation(rule)

    def _formula(self, expression: Expr, row: int) -> str:
        document = self.document
        document.provide(expression)
        place = Place(document.language, self.title, row, document.holders.by_call)
        return "=" + expression.render(place)

    def _set_up(self) -> None:
        sheet = self.sheet
        sheet.sheet_view.showGridLines = False
        sheet.column_dimensions["A"].width = 1
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.paperSize = 9  # A4
        sheet.page_setup.orientation = "landscape" if self.wide else "portrait"
        sheet.page_setup.fitToHeight = 0
        margins = sheet.page_margins
        margins.left, margins.right, margins.top, margins.bottom = 0.55, 0.35, 0.5, 0.7
        margins.footer = 0.35
        assert sheet.oddFooter is not None
        footer = sheet.oddFooter
        texts = (self.document.title.replace("&", "&&"), "&A  ·  &P / &N")
        for part, text in zip((footer.left, footer.right), texts, strict=True):
            part.text, part.size, part.font = text, 9, f"{styles.FONT},Regular"


def span(top: int, left: int, bottom: int, right: int) -> str:
    first, last = f"{get_column_letter(left)}{top}", f"{get_column_letter(right)}{bottom}"
    return first if first == last else f"{first}:{last}"


def undated(data: bytes) -> bytes:
    """The same file with no trace of when or where it was made."""
    buffer = BytesIO()
    with ZipFile(BytesIO(data)) as source, ZipFile(buffer, "w") as target:
        for name in source.namelist():
            entry = ZipInfo(name, _EPOCH.timetuple()[:6])
            entry.create_system = 0
            target.writestr(entry, source.read(name), ZIP_DEFLATED)
    return buffer.getvalue()


def _new_workbook(title: str) -> Workbook:
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    # Column widths count in digits of the first font, so it must be one that every system has.
    font = Font(name=styles.FONT, size=10)
    workbook._fonts = IndexedList([font])  # type: ignore[attr-defined]
    workbook._named_styles["Normal"].font = font  # type: ignore[attr-defined]
    for style in styles.named_styles():
        workbook.add_named_style(style)
    properties = workbook.properties
    properties.title, properties.creator = title, "xl_steel"
    properties.created = properties.modified = _EPOCH
    return workbook
