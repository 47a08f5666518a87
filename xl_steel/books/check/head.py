"""The head of one of our own templates, whose verdict the commands must share."""

from collections import defaultdict
from collections.abc import Iterator

from xl_steel.books.engine.calculator import Engine
from xl_steel.books.xlsx.addresses import Area, Cell
from xl_steel.books.xlsx.sheets import Value
from xl_steel.core.i18n import LANGUAGES, Joined, Message, Renderable, Style, _

INCOMPLETE = _("INCOMPLETE")
COUNT_REJECTED = _("count them")
"""The choice of `judge_rejected` under which a rejected design counts in the verdict."""
NUMBER_OF = "_num"
"""`V_num` is the input `V` as a number, also where it was typed with its unit."""
BOUNDS = {"min": _("min."), "max": _("max.")}
"""What a detailing limit is, by its word in a hidden column, and what prints before its figure."""
UNUSED = "unused"

_NAMES = ("bad_inputs", "governing", "worst_ratio")
# Hidden columns, counted from that of `bad_inputs`. Saved workbooks have them there.
_TITLE, _EXCUSED, _ROLE = -1, 3, 7
_LABEL = 2
_ROWS_PAST_THE_END = 200


class Head:
    """In any other workbook it says nothing."""

    def __init__(self, engine: Engine, names: dict[str, Area]) -> None:
        self._engine = engine
        self._names = names if all(name in names for name in _NAMES) else {}

    def says(self, name: str) -> Value:
        return self._engine.value(self._names[name].first) if name in self._names else None

    def excuses(self, cell: Cell) -> bool:
        """Whether a check belongs to a rejected design, and the user has not asked to count it."""
        if "judge_rejected" not in self._names or _is(self.says("judge_rejected"), COUNT_REJECTED):
            return False
        tally = self._hidden(cell, _EXCUSED)
        if (
            cell.sheet != self._names["bad_inputs"].sheet
            or tally not in self._engine.contents.cells
        ):
            return False
        return Area.starting(cell) in self._engine.reads(tally)

    def bound(self, cell: Cell) -> str:
        """For the row of a detailing limit, its key in `BOUNDS`."""
        return role if (role := self._role(cell)) in BOUNDS else ""

    def is_unused(self, cell: Cell) -> bool:
        """Whether an input has no part in this design, as the spacing of a single line has not."""
        return self._role(cell) == UNUSED

    def numbered_row(self, cell: Cell) -> str:
        """The title of a table's row whose label is a number, as in "Members: 12"."""
        if self._names and isinstance(self._engine.value(cell._replace(column=_LABEL)), float):
            return str(self._engine.value(self._hidden(cell, _TITLE)) or "")
        return ""

    def refusal(self) -> tuple[Cell, Renderable] | None:
        """Where and why the workbook is incomplete, if it is."""
        if _is(self.says("verdict"), INCOMPLETE):
            return self._names["verdict"].first, Joined([self.says("governing")])
        for cell in self._past_the_end():
            return cell, _("This row is past the end of its table, so nothing checks it.")
        return None

    def tables(self) -> list[Area]:
        """The rows of each table of inputs that has a sheet of its own, from their labels to the
        hidden columns. The two rows above hold the headers and the units."""
        if not self._names:
            return []
        home, formulas = self._names["bad_inputs"].first, self._engine.contents.cells
        titles = self._hidden(home, _TITLE).column
        rows = defaultdict(list)
        for cell in formulas:
            if cell.column == titles and cell._replace(column=home.column) in formulas:
                rows[cell.sheet].append(cell.row)
        rows.pop(home.sheet, None)
        return [Area(sheet, r[0], _LABEL, r[-1], titles - 1) for sheet, r in rows.items()]

    def _role(self, cell: Cell) -> str:
        is_home = self._names and cell.sheet == self._names["bad_inputs"].sheet
        return str(self._engine.value(self._hidden(cell, _ROLE))) if is_home else ""

    def _hidden(self, cell: Cell, offset: int) -> Cell:
        return cell._replace(column=self._names["bad_inputs"].left + offset)

    def _past_the_end(self) -> Iterator[Cell]:
        """Rows under a table with a sheet of its own, which a head from 0.1.0 does not see."""
        for table in self.tables():
            sheet, end = table.sheet, table.bottom
            below = table._replace(top=end + 1, bottom=end + _ROWS_PAST_THE_END)
            for row, values in enumerate(self._engine.rows(below), end + 1):
                if sum(value is not None for value in values) > 1:
                    yield Cell(sheet, row, _LABEL)


def _is(value: Value, word: Message) -> bool:
    """As a spreadsheet compares text, in whichever language the workbook has."""
    return str(value).lower() in {word.render(Style(language)).lower() for language in LANGUAGES}
