"""A copy of a workbook that stays live with no add-in: our calls become plain formulas.

`paths` runs each check on `symbols`, `merging` makes one set of rows of its paths, `blocks` writes
them, and `rewriting` puts their results in place of the calls.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from xl_steel.books import limits, share
from xl_steel.books.book import Book
from xl_steel.books.engine.values import agree
from xl_steel.books.errors import BookError
from xl_steel.books.export.blocks import Block, Sheets
from xl_steel.books.export.givens import Givens, label
from xl_steel.books.export.inputs import Listing, Number
from xl_steel.books.export.nodes import reached
from xl_steel.books.export.pages import CLAUSE, NOT_TAKEN, SYMBOL, VALUE, Page, Store, Written
from xl_steel.books.export.parts import HEADER_ROW, add_sheets
from xl_steel.books.export.paths import Row
from xl_steel.books.export.printing import quoted
from xl_steel.books.export.requests import Request, Requests
from xl_steel.books.export.rewriting import Rewriter
from xl_steel.books.export.sites import Names, Site
from xl_steel.books.share.links import mend_calls
from xl_steel.books.xlsx import syntax
from xl_steel.books.xlsx.addresses import Area, Cell
from xl_steel.books.xlsx.package import Element, Package
from xl_steel.books.xlsx.sheets import SheetXml, formulas_in
from xl_steel.cells import CellError
from xl_steel.core.i18n import LANGUAGE, Style, _
from xl_steel.core.version import VERSION

_WORK = 450_000
"""Operations on symbols for a whole workbook. Unlike a time, it gives the same copy each time."""
_IDLE_WEIGHT = 4
"""A call in a branch that is not taken gets so many times less of it."""
_SPANISH = {"STEEL_VERIFICA", "STEEL_MOTIVO", "STEEL_PASOS", "STEEL_ESTADOS"}


class Pin(NamedTuple):
    """A call that keeps its value only while these inputs stand."""

    cell: Cell
    name: str
    inputs: list[str]


class Exported(NamedTuple):
    data: bytes
    sheet: str
    """The name of the sheet with the steps."""
    live: int
    pins: list[Pin]


def export(book: Book) -> Exported:
    """The copy has been recalculated and compared with the workbook, cell by cell."""
    if not any(formula.calls for formula in book.engine.contents.formulas):
        raise BookError(_("{file} has no formula of xl_steel.", file=book.package.label))
    package = book.package.changed(book.changed_parts())
    share.refuse_unevaluated(book)
    _refuse_quantities(book)
    language = "es" if any(call.name in _SPANISH for call in book.calls()) else LANGUAGE.get()
    show = Style(language).show
    page, store = Page(_free(book, show(_("Formulas")))), Store(_free(book, show(_("Tables"))))

    names, requests = Names(book), Requests(book)
    sites = {cell: Site(names, cell) for cell in book.engine.contents.cells}
    for site in sites.values():
        requests.enter(site, site.tree if site.formula.calls else ())
    _explore(list(requests.all.values()))

    rewriter = Rewriter(book, sites, requests, store, show(_("needs xl_steel")))
    sheets = Sheets(page, store, Givens(rewriter, store), language)
    _write_head(page, Style(language))
    statuses = {r: Block(r, sheets).write(_title(book, r)) for r in requests.all.values()}
    _write_alert(sheets, {r: cell for r, cell in statuses.items() if cell})
    texts = {c: rewriter.text(s, s.tree) for c, s in sites.items() if rewriter.is_touched(s)}
    with package.reading():
        if package.relations(package.workbook, "externalLink"):
            mend_calls(package)  # which takes the link to the add-in with it
        _write_formulas(package, book, sites, texts)
        share.remove_leftover_calls(package)
        share.remove_calculation_chain(package)
        add_sheets(package, page, store)

    copy = Book(package)
    _compare(book, copy)
    made = [r for r in requests.all.values() if r.is_made and "code" in r.formula.positions]
    pins = [pin for request in made if (pin := _pin(request))]
    return Exported(copy.to_bytes(), page.name, len(made) - len(pins), pins)


def _refuse_quantities(book: Book) -> None:
    for check in book.checks():
        if check.unit:
            reason = _("A plain formula cannot read a unit. Put that side in STEEL_CONVERT.")
            raise _cannot(check.cell, reason)


def _explore(requests: list[Request]) -> None:
    """Each call finds today's path. Then the one that has cost least so far has the next trial."""
    calls = [(r.explorer, 1 if r.is_made else _IDLE_WEIGHT) for r in requests if r.explorer]
    searches = [explorer.explore() for explorer, _weight in calls]
    queue, spent = [(0, number) for number in range(len(calls))], 0
    while queue and (spent < _WORK or not queue[0][0]):
        number = heappop(queue)[1]
        explorer, weight = calls[number]
        spent -= explorer.work
        if next(searches[number], False) is None:
            heappush(queue, (explorer.work * weight, number))
        spent += explorer.work


def _free(book: Book, name: str) -> str:
    taken = {tab.get("name", "").casefold() for tab in _tabs(book.package)}
    names = (f"{name} {n}" if n > 1 else name for n in count(1))
    return next(name for name in names if name.casefold() not in taken)


def _tabs(package: Package) -> Iterator[Element]:
    return package.xml(package.workbook).iterfind("{*}sheets/*")


def _home(request: Request) -> Cell:
    """The first cell that takes a number from it."""
    asking = (
        a for a in request.answers.values() if a.name in (request.formula.name, "STEEL_STATE")
    )
    return next((answer.cells[0] for answer in asking), request.site.cell)


def _title(book: Book, request: Request) -> str:
    sheet, row, column = _home(request)
    before = book.engine.grid.flat(Area(sheet, row, 1, row, column))[:-1]
    words = next((value for value in before if isinstance(value, str) and value.strip()), "")
    return f"{request.formula.name} · {words}" if words else request.formula.name


def _write_head(page: Page, style: Style) -> None:
    note = _(
        "Written by xl_steel {version}, and calculated with no add-in. Change the inputs on the "
        "other sheets, never here. Each value is a formula: select it to read it. A step that the "
        "inputs pass by shows a dash. #N/A means that a change needs the add-in: its heading says "
        "which.",
        version=VERSION,
    )
    headers = _("Symbol"), _("Description"), _("Value"), _("Unit"), _("Clause")
    for column, header in enumerate(headers, SYMBOL):
        page.put(1, column, style.show(_("Formulas")) if column == SYMBOL else None, "title")
        look = "header right" if column == VALUE else "header"
        page.put(HEADER_ROW, column, style.show(header), look)
    page.put(2, SYMBOL, style.show(note), "note")


def _write_alert(sheets: Sheets, statuses: Mapping[Request, str]) -> None:
    """The head names the first call in use that needs the add-in."""
    page, store, _givens, language = sheets
    alert = '""'
    for request, status in reversed(list(statuses.items())):
        if request.is_made and not request.is_search:
            where = Style(language).show(_("Row {row}", row=status.rpartition("$")[2]))
            alert = store.cell(f'IF({status}="",{alert},{quoted(where + ". ")}&{status})')
    page.put(HEADER_ROW - 1, SYMBOL, Written(alert), "alert")
    rows = Area("", HEADER_ROW + 1, SYMBOL, max(page.last_row, HEADER_ROW + 1), CLAUSE)
    page.rules.append((rows, f"$C{rows.top}={quoted(NOT_TAKEN)}", "faint"))


def _write_formulas(
    package: Package, book: Book, sites: Mapping[Cell, Site], texts: Mapping[Cell, str]
) -> None:
    changed: dict[str, dict[Cell, str]] = defaultdict(dict)
    for cell, text in texts.items():
        if len(text) > limits.FORMULA_LENGTH:
            raise _cannot(cell, syntax.too_long().message)
        if text != syntax.write(sites[cell].tree):
            # The links to other workbooks may have been renumbered since the cell was read.
            if sites[cell].formula.fault and any(
                "[" in (token["prefix"] or "") for token in syntax.tokens(text)
            ):
                raise _cannot(cell, sites[cell].formula.fault)
            changed[cell.sheet][cell] = text
    for sheet, new in changed.items():
        # Each copy of a shared formula now has a text of its own.
        groups = {sites[cell].formula.shared_id for cell in new} - {None}
        xml = SheetXml(package.parts[book.outline.sheets[sheet]])
        for batch in xml.batches():
            for row, column, _holder, element in formulas_in(batch):
                cell = Cell(sheet, row, column)
                if element.get("t") == "shared" and element.get("si") in groups:
                    element.attrib.clear()
                    element.text = syntax.write(sites[cell].tree)
                element.text = new.get(cell, element.text)
        package.replace(book.outline.sheets[sheet], xml.to_bytes())


def _compare(book: Book, copy: Book) -> None:
    copy.value(Cell(copy.sheets[-1], 1, 1))
    for cell, reason in copy.engine.refused.items():
        if cell not in book.engine.refused:
            raise _cannot(cell, reason)
    for cell, value in book.engine.results():
        found = copy.engine.value(cell)
        if not agree(value, found) and not (type(value) is type(found) is CellError):
            text = _("It would show {found} in place of {value}.", found=found, value=value)
            raise _cannot(cell, text)


def _cannot(cell: Cell, reason: object) -> BookError:
    return BookError(_("{cell} cannot be exported. {reason}", cell=cell, reason=reason))


def _pin(request: Request) -> Pin | None:
    """All the inputs of a call that could not be traced, or those that reach its solver."""
    explorer, inputs = request.explorer, request.inputs
    if explorer and explorer.paths:
        path, tied = explorer.paths[0], set[object]()
        pending = [d[0] for d in path.decisions if d in explorer.trace.pinned]
        while pending:
            leaves = {node.data for node in reached(pending) if node.sign in ("cell", "column")}
            pending = [path.rows[leaf] for leaf in leaves - tied if isinstance(leaf, Row)]
            tied |= leaves
        readings = (getattr(leaf, "listing", leaf) for leaf in tied)
        given = {reading.given for reading in readings if isinstance(reading, Number | Listing)}
        inputs = [each for each in inputs if each in given]
    names = list(dict.fromkeys(map(label, inputs)))
    return Pin(_home(request), request.formula.name, names) if names else None
