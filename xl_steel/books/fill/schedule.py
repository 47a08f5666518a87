"""The rows of a data file as those of a schedule's table, which grows to hold them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from xl_steel.books import limits
from xl_steel.books.book import Book
from xl_steel.books.check.head import Head
from xl_steel.books.check.labels import as_unit
from xl_steel.books.errors import BookError
from xl_steel.books.files import refuse_input
from xl_steel.books.fill.decimals import decimal_marks
from xl_steel.books.fill.headers import Header, Names, one_line, pair
from xl_steel.books.fill.inputs import BAD, Column, Holds, Input
from xl_steel.books.fill.matching import Matching
from xl_steel.books.fill.options import Options
from xl_steel.books.fill.plan import Settings
from xl_steel.books.fill.soundness import with_sound_units
from xl_steel.books.fill.sources import Row
from xl_steel.books.fill.table import Table
from xl_steel.books.xlsx.addresses import LAST_ROW, Area, Cell
from xl_steel.books.xlsx.growth import Growth
from xl_steel.books.xlsx.sheets import SheetXml, Value, patch
from xl_steel.core.i18n import Renderable, _
from xl_steel.hosts import PRINT_ROWS


class Schedule:
    """A schedule and its data. Making one reads and checks both; `save` writes the workbook.

        book = Schedule(Path("member_schedule.xlsx"), Path("forces.csv")).save(Path("job.xlsx"))

    The data takes the place of the rows that the schedule had.
    """

    def __init__(self, template: Path, data: Path, options: Options | None = None) -> None:
        self._options = options = options or Options()
        self._files = template, data
        self._book = book = Book.open(template, engine=options.engine)
        self._area = _table_of(book)
        self._inputs = dict(self._find_inputs())
        names = Names(self._inputs, options.mapping)
        self._table = Table(data, names, options.sheet, options.ignore)
        if self._table.count > limits.SCHEDULE_ROWS:
            raise BookError(
                _("{file} has more than {limit} rows.", file=data, limit=limits.SCHEDULE_ROWS)
            )
        self.faults: list[Renderable] = []
        """One for each bad value, once saved."""
        self.warnings: list[Renderable] = []
        same = self._apply_settings(names)
        self._units = {target.cell: self._unit(target.cell) for target in self._inputs.values()}
        self._constants = dict(self._constant(name, text) for name, text in same.items())
        free = [name for name in self._inputs if name not in same]
        matching = Matching(self._table, options, free, self._inputs_of, schedule=True)
        self.warnings += matching.warnings
        self._identity = matching.identity
        self._columns = with_sound_units(self._table, matching.columns, self._units, self.warnings)
        self._marks = options.decimal or decimal_marks(self._table, self._columns, self.warnings)
        given = {column.input.name for column in self._columns}
        self._case = next((n for n in free if n not in given and self._names_the_row(n)), None)
        if empty := [name for name in free if name not in given and name != self._case]:
            self.warnings.append(
                _("These columns are left empty: {names}.", names=", ".join(empty))
            )

    def __len__(self) -> int:
        return self._table.count

    def save(self, path: Path) -> Book:
        """Write the recalculated workbook, and give it."""
        refuse_input(path, *self._files)
        package = self._book.package
        edits: dict[str, dict[int, dict[int, Value]]] = defaultdict(lambda: defaultdict(dict))
        for (sheet, row, column), value in self._book.engine.inputs.items():
            edits[sheet][row][column] = value
        edits[self._area.sheet].update(self._rows())
        if ends := self._print_rows():
            edits[ends.sheet][ends.top][ends.right] = float(self._last_row)
        with package.reading():
            parts = self._grown()
            for sheet, rows in edits.items():
                xml = SheetXml(parts[part := self._book.outline.sheets[sheet]])
                for __ in patch(xml, rows):
                    pass
                parts[part] = xml.to_bytes()
        options = self._options
        book = Book(package.changed(parts), engine=options.engine, checks_only=options.checks_only)
        book.save(path)
        return book

    def _find_inputs(self) -> Iterator[tuple[str, Input]]:
        """By header. The first row of the table shows what each column holds."""
        book, (sheet, top, left, __, right) = self._book, self._area
        for column in range(left + 1, right + 1):
            cell = Cell(sheet, top, column)
            name, sample = one_line(book.value(cell._replace(row=top - 2))), book.value(cell)
            if name and book.is_input(cell):
                holds = Holds.NAME if isinstance(sample, str) else Holds.QUANTITY
                if self._unit(cell) or isinstance(sample, float):
                    holds = Holds.NUMBER
                yield name, Input(name, cell, holds, isinstance(sample, float), book.outline.epoch)

    def _unit(self, cell: Cell) -> str:
        return as_unit(one_line(self._book.value(cell._replace(row=self._area.top - 1))))

    def _inputs_of(self, header: Header) -> list[Input]:
        targets = [self._inputs[name] for name in header.names]
        if fixed := next((t.name for t in targets if t.cell.column in self._constants), None):
            raise BookError(_("{name} has both a column and --set.", name=fixed))
        return [t._replace(holds=Holds.TEXT) if self._names_the_row(t.name) else t for t in targets]

    def _names_the_row(self, name: str) -> bool:
        """Whether the column is part of the title under which a row governs, as a load case is."""
        title = Cell(self._area.sheet, self._area.top, self._area.right + 1)
        read = self._book.findings.precedents.areas(title)
        return any(area.holds(self._inputs[name].cell) for area in read)

    def _apply_settings(self, names: Names) -> dict[str, str]:
        """Sets the named cells, and gives the values that are for a whole column."""
        named, same, others = Names(self._book.names), {}, []
        for setting in self._options.settings:
            name, text = pair("--set", "NAME=VALUE", setting)
            if (columns := names.find(name)) and not named.find(name):
                same[columns[0]] = text
            else:
                others.append(setting)
        settings = Settings(self._book, others)
        settings.refuse_relabelling(self._book.names)
        self.warnings += settings.notes
        return same

    def _constant(self, name: str, text: str) -> tuple[int, Value]:
        target = self._inputs[name]
        column = Column(Header(0, name, name, "", [name]), target)
        value, fault = column.entry(Row(0, [text]), self._units[target.cell], ".,")
        if fault:
            raise BookError(fault)
        return target.cell.column, value

    def _rows(self) -> Iterator[tuple[int, dict[int, Value]]]:
        """What is typed in each row of the table. Those past the data are emptied."""
        area = self._area
        blank = dict.fromkeys([area.left, *(t.cell.column for t in self._inputs.values())])
        self.faults.clear()
        for number, (row, tag) in enumerate(self._identity.tagged(self._table.rows()), area.top):
            values: dict[int, Value] = {**blank, **self._constants, **dict(self._entries(row))}
            label = tag.member or str(_("row {row}", row=row.number))
            if self._case:
                values[self._inputs[self._case].cell.column] = tag.case or None
            values[area.left] = f"{label}, {tag.case}" if tag.case and not self._case else label
            yield number, values
        for number in range(area.top + len(self), area.bottom + 1):
            yield number, blank

    def _entries(self, row: Row) -> Iterator[tuple[int, Value]]:
        misaligned = self._table.misalignment(row)
        faults: list[Renderable] = [misaligned] if misaligned else []
        for column in self._columns:
            cell = column.input.cell
            value, fault = column.entry(row, self._units[cell], self._marks)
            faults += [fault] if fault and not misaligned else []
            yield cell.column, BAD if misaligned else value
        self.faults += [_("Row {row}: {reason}", row=row.number, reason=fault) for fault in faults]

    @property
    def _last_row(self) -> int:
        return self._area.top + len(self) - 1

    def _print_rows(self) -> Area | None:
        outline = self._book.outline
        defined = outline.lookup(PRINT_ROWS, self._area.sheet)
        return outline.area(defined) if defined else None

    def _grown(self) -> dict[str, bytes]:
        book, area = self._book, self._area
        extra, printed = max(0, len(self) - area.height), self._last_row
        formulas = {
            cell.column: formula.stencil.text(cell.row - formula.origin.row)
            for cell, formula in book.engine.contents.cells.items()
            if cell[:2] == (area.sheet, area.bottom)
        }
        strays = re.compile(rf"\$[A-Z]+\$1\b[^\"]*\"[^\"]*?\b({area.height})\b")

        def reword(formula: str, was_printed: int) -> str:
            """The warning of stray rows has the table's size in its text, as that of unprinted
            rows has in a schedule from 0.2.0."""
            if found := strays.search(formula):
                formula = (
                    f"{formula[: found.start(1)]}{area.height + extra}{formula[found.end() :]}"
                )
            return re.sub(rf"(ROW\([^()]*\)\)\)>){was_printed}\b", rf"\g<1>{printed}", formula)

        return Growth(book.package, book.outline, area, extra).parts(formulas, printed, reword)


def _table_of(book: Book) -> Area:
    """The one table of a schedule, with nothing under it that new rows would cover."""
    tables = Head(book.engine, book.names).tables()
    if len(tables) != 1:
        raise BookError(
            _(
                "{file} is not a schedule. --rows takes a workbook from: xl-steel new "
                "member_schedule, or connection_schedule.",
                file=book.package.label,
            )
        )
    (area,) = tables
    for column, values in book.engine.grid.sheets[area.sheet].items():
        for row, value in enumerate(values[area.bottom + 1 : LAST_ROW], area.bottom + 1):
            if value is not None:
                cell = Cell(area.sheet, row, column)
                raise BookError(
                    _("{cell} is under the table, which must grow. Clear it.", cell=cell)
                )
    return area
