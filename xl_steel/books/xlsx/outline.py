"""What a workbook declares apart from its cells: sheets, names, tables and date styles."""

import re
from dataclasses import dataclass
from datetime import datetime

from xl_steel.books.xlsx import syntax
from xl_steel.books.xlsx.addresses import Area, Cell, quoted
from xl_steel.books.xlsx.package import Element, Package, relation_id
from xl_steel.books.xlsx.sheets import unescaped
from xl_steel.books.xlsx.syntax import Corner, FormulaError, Reference
from xl_steel.core.i18n import _
from xl_steel.hosts import PRINT_ROWS

_BUILT_IN_FORMATS = {
    **dict.fromkeys(("1", "3", "5", "6", "37", "38", "41", "42"), "0"),
    **dict.fromkeys(("2", "4", "7", "8", "39", "40", "43", "44"), "0.00"),
    **dict.fromkeys(("14", "15", "16", "17", "22"), "d/m/yy"),
    "9": "0%",
    "10": "0.00%",
    "11": "0.00E+00",
}
"""As far as they tell the digits that are shown, or a date."""
_ITEM = re.compile(r"\[((?:'.|[^\]])*)\]|([^\[,:\s][^,:]*)")
_NOT_FORMAT_CODES = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General', re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    """An Excel table. The area includes its header and totals rows, if it has them."""

    area: Area
    columns: list[str]
    header_rows: int
    totals_rows: int

    def reference(self, specifier: str, cell: Cell) -> Reference:
        """What `Table[specifier]` means in a formula at `cell`."""
        text = specifier.strip().removeprefix("@")
        items = [a or b for a, b in _ITEM.findall(text)] if text.startswith("[") else [text]
        parts = [item.casefold() for item in items if item.startswith("#")]
        names = [re.sub("'(.)", r"\1", item) for item in items if item and item[0] != "#"]
        columns = [self._column(name) for name in names] or [self.area.left, self.area.right]
        this_row = "#this row" in parts or specifier.startswith("@")
        rows = [cell.row] if this_row else [r for p in parts or ["#data"] for r in self._rows(p)]
        first = Corner(min(rows), min(columns), row_fixed=not this_row)
        last = Corner(max(rows), max(columns), row_fixed=not this_row)
        return Reference(
            f"{quoted(self.area.sheet)}!", (first,) if first == last else (first, last)
        )

    def _column(self, name: str) -> int:
        if name.casefold() not in self.columns:
            raise FormulaError(_("The table has no {part}.", part=f"[{name}]"))
        return self.area.left + self.columns.index(name.casefold())

    def _rows(self, part: str) -> tuple[int, ...]:
        top, bottom = self.area.top, self.area.bottom
        rows = {
            "#all": (top, bottom),
            "#data": (top + self.header_rows, bottom - self.totals_rows),
            "#headers": (top,) if self.header_rows else (),
            "#totals": (bottom,) if self.totals_rows else (),
        }.get(part)
        if not rows:
            raise FormulaError(_("The table has no {part}.", part=f"[{part}]"))
        return rows


@dataclass(frozen=True)
class DefinedName:
    """A name and its formula. `scope` is its sheet, or empty for the whole workbook."""

    name: str
    scope: str
    formula: str

    @property
    def is_internal(self) -> bool:
        """Whether it serves Excel or our add-ins, and no formula or user."""
        return self.name.startswith("_xl") or self.name == PRINT_ROWS


class Outline:
    """The declarations of one workbook. Excel ignores the case of all of them, and so do we."""

    def __init__(self, package: Package) -> None:
        root = package.xml(package.workbook)
        parts = {r.id: r for r in package.relations(package.workbook)}
        tabs = {
            s.get("name", ""): parts[relation_id(s) or ""] for s in root.iterfind("{*}sheets/*")
        }
        self.sheets = {name: tab.part for name, tab in tabs.items() if tab.kind == "worksheet"}
        self.hidden = {
            s.get("name", "")
            for s in root.iterfind("{*}sheets/*")
            if s.get("state", "visible") != "visible"
        }
        self._spellings = {name.casefold(): name for name in self.sheets}
        declared = [_defined_name(e, list(tabs)) for e in root.iter("{*}definedName")]
        self.defined = {(d.scope, d.name.casefold()): d for d in declared}
        self._tables = dict(
            _table(package.xml(relation.part), sheet)
            for sheet, part in self.sheets.items()
            for relation in package.relations(part, "table")
        )
        self.from_1904 = any(e.get("date1904") in ("1", "true") for e in root.iter("{*}workbookPr"))
        styles = package.relations(package.workbook, "styles")
        formats = _number_formats(package.xml(styles[0].part)) if styles else {}
        self.date_styles = {style for style, code in formats.items() if _is_date(code)}
        """The values of a cell's `s` that show a number as a date."""
        self.calculation = {key: value for e in root.iter("{*}calcPr") for key, value in e.items()}
        """The settings, such as `calcMode` and `iterate`."""
        as_displayed = self.calculation.get("fullPrecision") in ("0", "false")
        self.rounding_formats = formats if as_displayed else {}
        """Under "precision as displayed", the number format for each value of `s`."""

    @property
    def epoch(self) -> datetime:
        return datetime(1904, 1, 1) if self.from_1904 else datetime(1899, 12, 30)

    def sheet(self, name: str) -> str | None:
        """A sheet's name as the workbook spells it."""
        return self._spellings.get(name.casefold())

    def table(self, name: str, cell: Cell) -> Table | None:
        """The table of that name. Inside a table, a formula may leave its name out."""
        if name:
            return self._tables.get(name.casefold())
        return next((table for table in self._tables.values() if table.area.holds(cell)), None)

    def lookup(self, name: str, sheet: str) -> DefinedName | None:
        """What a name means on a sheet: the sheet's own name, else the workbook's."""
        key = name.casefold()
        return self.defined.get((sheet, key)) or self.defined.get(("", key))

    def area(self, defined: DefinedName) -> Area | None:
        """The cells of a name that stands for a fixed range."""
        try:
            target = syntax.only(syntax.parse(defined.formula))
        except FormulaError:
            return None
        if not isinstance(target, Reference) or target != target.moved(1, 1):
            return None
        area = target.area(defined.scope)
        sheet = self.sheet(area.sheet)
        return area._replace(sheet=sheet) if sheet else None


def _defined_name(element: Element, tabs: list[str]) -> DefinedName:
    scope = element.get("localSheetId")
    formula = (element.text or "").removeprefix("=")
    return DefinedName(element.get("name", ""), tabs[int(scope)] if scope else "", formula)


def _table(root: Element, sheet: str) -> tuple[str, Table]:
    columns = [unescaped(c.get("name", "")).casefold() for c in root.iter("{*}tableColumn")]
    headers, totals = int(root.get("headerRowCount", "1")), int(root.get("totalsRowCount", "0"))
    table = Table(Area.at(sheet, root.get("ref", "")), columns, headers, totals)
    return root.get("displayName", "").casefold(), table


def _number_formats(root: Element) -> dict[str, str]:
    codes = _BUILT_IN_FORMATS | {
        code.get("numFmtId", ""): code.get("formatCode", "")
        for code in root.iterfind("{*}numFmts/*")
    }
    styles = enumerate(root.iterfind("{*}cellXfs/*"))
    return {str(index): codes.get(style.get("numFmtId", ""), "") for index, style in styles}


def _is_date(code: str) -> bool:
    return bool(code and re.search("[dDyY]", _NOT_FORMAT_CODES.sub("", code)))
