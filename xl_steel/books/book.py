"""A workbook that recalculates and saves without a spreadsheet program."""

import math
import os
from collections import defaultdict
from functools import cached_property
from pathlib import Path

from xl_steel.books import limits
from xl_steel.books.check.findings import Check, Findings, Outcome, Problem
from xl_steel.books.engine.calculator import Call, Engine, argument_areas
from xl_steel.books.engine.proof import Cause, Proof
from xl_steel.books.errors import BookError
from xl_steel.books.xlsx import syntax
from xl_steel.books.xlsx.addresses import Area, Cell, quoted
from xl_steel.books.xlsx.charts import refreshed_charts
from xl_steel.books.xlsx.merges import merged_areas
from xl_steel.books.xlsx.outline import DefinedName, Outline
from xl_steel.books.xlsx.package import Package
from xl_steel.books.xlsx.sheets import SheetXml, Value, formulas_in, patch
from xl_steel.books.xlsx.syntax import FormulaError, Name, Reference
from xl_steel.cells import CellError
from xl_steel.core.i18n import _
from xl_steel.core.text import nearest

Target = str | Cell | Area
"""A defined name in any case, `Sheet!name`, `Sheet!B7`, `B7` (first sheet) or a range."""


class Book:
    """An .xlsx or .xlsm file in memory. It recalculates when read, and only what has changed.

        book = Book.open("joint.xlsx")
        book.set("Vu", 250)
        worst = max(check.ratio for check in book.checks())
        book.save("joint-250.xlsx")
        book.reset()

    Whatever is wrong with the file or with a name raises `BookError`, with one line for the user.
    With `engine="calc"` LibreOffice calculates. With `checks_only`, an error that no check rests
    on is no problem.
    """

    def __init__(
        self, package: Package, *, engine: str | None = None, checks_only: bool = False
    ) -> None:
        self.package = package
        self._checks_only = checks_only
        calculator = _engine_named(engine)
        with package.reading():
            self.outline = Outline(package)
            self.engine = calculator(package, self.outline)
        parts = ((sheet, package.parts[part]) for sheet, part in self.outline.sheets.items())
        merged = {
            a: Area.starting(a.first) for sheet, xml in parts for a in merged_areas(sheet, xml)
        }
        self.names: dict[str, Area] = {
            _key(defined): merged.get(area, area)
            for defined in self.outline.defined.values()
            if not defined.is_internal and (area := self.outline.area(defined))
        }
        """The names that stand for cells. One that belongs to a sheet reads `Sheet!name`, and
        one that covers a merged cell stands for the cell that holds its value."""
        self._findings: Findings | None = None

    @classmethod
    def open(
        cls,
        source: str | os.PathLike[str] | bytes,
        *,
        engine: str | None = None,
        checks_only: bool = False,
    ) -> "Book":
        package = Package(source if isinstance(source, bytes) else Path(source))
        return cls(package, engine=engine, checks_only=checks_only)

    @cached_property
    def proof(self) -> Proof:
        """How the workbook as saved compares with its stored values."""
        return Proof(self.engine, self.package)

    @property
    def sheets(self) -> list[str]:
        return list(self.outline.sheets)

    def area(self, target: Target) -> Area:
        """The cells that a name or a reference stands for."""
        if not isinstance(target, str):
            return target if isinstance(target, Area) else Area.starting(target)
        if area := self.names.get(target) or self._find(target.strip()):
            return area
        if near := nearest(target, self.names):
            raise BookError(
                _("No cell is named {name}. Did you mean {near}?", name=target, near=near)
            )
        raise BookError(_("No cell is named {name}.", name=target))

    def value(self, target: Target) -> Value:
        """What one cell holds: a float, text, a bool, a `CellError`, or None if it is blank."""
        cell = self._cell(target)
        self._calculate()
        return self.engine.value(cell)

    def rows(self, target: Target) -> list[list[Value]]:
        """What a range holds."""
        area = self.area(target)
        if area.size > limits.CELLS:
            raise BookError(_("{name} has more than {limit} cells.", name=area, limit=limits.CELLS))
        self._calculate()
        return self.engine.rows(area)

    def is_input(self, target: Target) -> bool:
        """Whether the target is one cell that no formula fills, so that `set` takes it."""
        area, contents = self.area(target), self.engine.contents
        filled = any(stored.holds(area.first) for stored in contents.arrays.values())
        return area.size == 1 and area.first not in contents.cells and not filled

    def set(self, target: Target, value: Value) -> None:
        """Change an input. Text is never read as a number or a formula. None empties the cell."""
        cell = self._cell(target)
        if not self.is_input(cell):
            raise BookError(_("{name} holds a formula. Only an input can be set.", name=target))
        if isinstance(value, str):
            if len(value) > limits.TEXT_LENGTH or "\0" in value:
                raise BookError(_("The text for {name} does not fit in a cell.", name=target))
            value = value.encode(errors="replace").decode()
        elif value is not None and not isinstance(value, bool | CellError):
            value = float(value)
            if not math.isfinite(value):
                raise BookError(_("{name} must be a finite number.", name=target))
        self.proof  # noqa: B018  (it needs the inputs as saved)
        self.engine.set(cell, value)
        self._findings = None

    def reset(self) -> None:
        """Undo every `set`."""
        self.engine.reset()
        self._findings = None

    @property
    def findings(self) -> Findings:
        if self._findings is None:
            self._calculate()
            self._findings = Findings(self.engine, self.names, self.proof, self._checks_only)
        return self._findings

    def calls(self) -> list[Call]:
        """Each call of our formulas, in reading order. A branch of IF not taken makes no call."""
        return [call for calls in self.findings.calls.values() for call in calls]

    def argument_areas(self, call: Call) -> list[Area | None]:
        """For each argument of a call, its cells if it is just a reference or a name."""
        return argument_areas(self.engine.contents.cells[call.cell], call.cell, call.place)

    def checks(self) -> list[Check]:
        """Each STEEL_CHECK and STEEL_VERIFICA, in reading order."""
        return self.findings.checks

    def problems(self) -> list[Problem]:
        """Each error cell, formula that cannot be evaluated, and check that has no verdict."""
        return self.findings.problems

    def outcome(self) -> Outcome:
        """The verdict on the whole workbook."""
        return self.findings.outcome

    def to_bytes(self, *, refresh_charts: bool = False) -> bytes:
        """The file with today's values. Parts other than sheets are copied byte for byte.

        `refresh_charts` also rewrites the points stored in charts, for our own templates.
        """
        changes = self.changed_parts()
        if refresh_charts:
            changes.update(refreshed_charts(self.package, self.rows))
        return self.package.to_bytes(changes)

    def save(self, path: str | os.PathLike[str], *, refresh_charts: bool = False) -> None:
        """Write the whole file or nothing, and never over the file that was opened."""
        self.package.save(Path(path), self.to_bytes(refresh_charts=refresh_charts))

    def changed_parts(self) -> dict[str, bytes]:
        """The parts that saving replaces."""
        self._calculate()
        edits: dict[str, dict[int, dict[int, Value]]] = defaultdict(lambda: defaultdict(dict))
        stored, spills = self.engine.contents.arrays, self.engine.spills
        extents = {anchor: spills.extent(anchor) for anchor in stored if spills.fills_cells(anchor)}
        resized = {anchor: area for anchor, area in extents.items() if area != stored[anchor]}
        vacated = [(cell, None) for anchor in resized for cell in stored[anchor].cells()]
        for values in (vacated, self.engine.results(), self.engine.inputs.items()):
            for (sheet, row, column), value in values:
                edits[sheet][row][column] = value
        changes: dict[str, bytes] = {}
        for sheet, rows in edits.items():
            part = self.outline.sheets[sheet]
            xml = SheetXml(self.package.parts[part])
            for batch in patch(xml, rows):
                for row, column, __, element in formulas_in(batch) if resized else ():
                    if extent := resized.get(Cell(sheet, row, column)):
                        element.set("ref", extent.address)
            changes[part] = xml.to_bytes()
        if self.engine.refused or any(d.cause is Cause.UNKNOWN for d in self.proof.differences):
            # Excel can evaluate what we could not, once told that the stored values are stale.
            changes.update(self.package.recalculating_on_load())
        return changes

    def _calculate(self) -> None:
        self.proof  # noqa: B018  (it settles the decimal mark)
        self.engine.calculate()

    def _cell(self, target: Target) -> Cell:
        area = self.area(target)
        if area.size > 1:
            raise BookError(_("{name} is a range, not one cell.", name=target))
        return area.first

    def _find(self, text: str) -> Area | None:
        prefix, mark, rest = text.rpartition("!")
        sheet = self.outline.sheet(syntax.sheet_of(prefix + mark)) if mark else ""
        try:
            node = syntax.only(syntax.parse(rest))
        except FormulaError:
            return None
        if sheet is None or not self.sheets:
            return None
        if isinstance(node, Reference):
            return node.area(sheet or self.sheets[0])
        if not isinstance(node, Name):
            return None
        defined = self.outline.lookup(rest, sheet)
        if defined is None and not sheet:  # a name of one sheet needs no prefix if it is unique
            local = [d for (__, key), d in self.outline.defined.items() if key == rest.casefold()]
            defined = local[0] if len(local) == 1 else None
        return self.names.get(_key(defined)) if defined else None


def _key(defined: DefinedName) -> str:
    return f"{quoted(defined.scope)}!{defined.name}" if defined.scope else defined.name


def _engine_named(name: str | None) -> type[Engine]:
    if name is None or name.lower() == "builtin":
        return Engine
    if name.lower() != "calc":
        raise BookError(_("--engine takes calc or builtin, not {value}.", value=repr(name)))
    from xl_steel.books.engine.calc import CalcEngine

    return CalcEngine
