"""The complete trail: every call and every formula of the sheet, with its cell, printed once."""

from itertools import count

from xl_steel.books.check.findings import Check
from xl_steel.books.errors import BookError
from xl_steel.books.report.calculations import Calculations, Item, Worked, identity
from xl_steel.books.report.title import shown
from xl_steel.books.report.workings import Data, plain, working
from xl_steel.books.xlsx.addresses import Cell
from xl_steel.cells import Explanation
from xl_steel.core.i18n import _

MOST_STEPS = 6000
"""Lines of working in one report: some 250 pages, for which Typst takes about 1 GB."""

_HEADING_LINES = 3
_MOST_FORMULAS = 60  # of the sheet's own, under one check


class FullWorking:
    """Ask for the section of each check in turn, then for that of the rest."""

    def __init__(self, calculations: Calculations) -> None:
        self.calculations = calculations
        self.book, self.style = calculations.book, calculations.style
        self.labels, self.trail = calculations.labels, calculations.trail
        self._formulas = self.book.engine.contents.cells
        self._numbers: dict[object, str] = {}
        self._steps = 0

    def rest(self) -> list[Item]:
        """The workings that no section has printed."""
        return [w for w in self.calculations.everything() if w.identity not in self._numbers]

    def section(self, number: str, items: list[Item], source: Worked | None = None) -> Data:
        """The items not yet printed, numbered under `number`, and where the others are.

        `source` is the one that gives the check its figure.
        """
        self.spend(_HEADING_LINES)
        places = {self._numbers.get(identity(item)) for item in items}
        earlier = sorted(filter(None, places), key=lambda text: list(map(int, text.split("."))))
        cells = [item for item in items if isinstance(item, Cell) and item not in self._numbers]
        left_out = set(cells[:-_MOST_FORMULAS])
        blocks: list[Data] = []
        numbers = (f"{number}.{n}" for n in count(1))
        for item in items:
            if identity(item) in self._numbers:
                continue
            if isinstance(item, Worked):
                self._numbers[item.identity] = next(numbers)
                blocks.append({"number": self._numbers[item.identity], **self._working(item)})
            elif item not in left_out:
                if not blocks or "formulas" not in blocks[-1]:
                    blocks.append({"formulas": []})
                blocks[-1]["formulas"].append(self._sheet_formula(item))
                self._numbers[item] = number
        more = _("Formulas of the sheet that are not listed: {n}.", n=len(left_out))
        return {
            "blocks": blocks,
            "earlier": earlier,
            "more": plain(more, self.style) if left_out else "",
        }

    def origin(self, check: Check) -> str:
        """The check's own formula, and those of its sides that only repeat another cell."""
        home = check.call.cell
        sides = [area.first for area in self.book.argument_areas(check.call) if area]
        links = [cell for cell in sides if cell in self._formulas and self.trail.is_link(cell)]
        places = {home: home, **{c: c.address if c.sheet == home.sheet else c for c in links}}
        return " · ".join(f"{place} {self.trail.written(cell)}" for cell, place in places.items())

    def _working(self, worked: Worked) -> Data:
        self.spend(len(worked.found.steps) if isinstance(worked.found, Explanation) else 1)
        block = working(worked.formula, worked.arguments, worked.found, self.style.language)
        place = self.labels.names.get(worked.cell, "")
        return {**block, "cell": plain(f"{place} · {worked.cell}".lstrip(" ·"), self.style)}

    def _sheet_formula(self, cell: Cell) -> Data:
        self.spend(1)
        style, trail = self.style, self.trail
        name, label = self.labels.names.get(cell, cell), self.labels.label(cell)
        is_hidden = cell.sheet in self.book.outline.hidden
        lines = () if is_hidden else (trail.written(cell), trail.with_numbers(cell))
        value = "" if self._formulas[cell].array else shown(self.book, cell, style)
        return {
            "cell": plain(name, style),
            "label": "" if label == name else plain(label, style),
            "formula": list(filter(None, dict.fromkeys(lines))),
            "value": f"{value} {self.labels.unit(cell)}".strip(),
        }

    def spend(self, lines: int) -> None:
        self._steps += lines
        if self._steps > MOST_STEPS:
            raise BookError(
                _(
                    "The report would print more than {limit} steps. Add --summary to leave "
                    "out the working.",
                    limit=MOST_STEPS,
                )
            )
