"""A trial calculation of a draft, for what only its results can tell."""

from collections import defaultdict
from collections.abc import Sequence

from xl_steel.books.book import Book
from xl_steel.books.xlsx.addresses import Area
from xl_steel.templates.builder.document import Page
from xl_steel.templates.builder.expressions import Place, Ref, fn
from xl_steel.templates.builder.remarks import SEPARATOR
from xl_steel.templates.builder.sheet import Sheet


class Rehearsal:
    """It tries the example under each code, and then the template's other cases under the first."""

    def __init__(self, sheet: Sheet, codes: Sequence[str]) -> None:
        self._sheet, self._document = sheet, sheet.page.document
        self._scratch = scratch = Page(self._document, "Scratch")
        # Measuring makes the calls of branches that are not taken, so it waits to be asked.
        self._is_measuring = scratch.put(1, 2, 0)
        for formula in sheet.working.lengths():
            scratch.put(scratch.next_row(), 1, fn.IF(self._is_measuring > 0, formula, 0))
        self._book = Book.open(self._document.to_bytes())
        self._covered: dict[str, set[str]] = defaultdict(set)
        self.results: dict[tuple[str, int, int], list[object]] = defaultdict(list)
        """By page, row and column, what a cell shows under each code."""
        self.lengths = [self._try_code(code, is_first=code == codes[0]) for code in codes]
        self.other_lengths = [self._try_case({"code": codes[0], **case}) for case in sheet.cases]
        sheet.remarks.cover(self._covered)
        self._document.remove(scratch)

    def _try_code(self, code: str, *, is_first: bool) -> list[int]:
        book, sheet, document = self._book, self._sheet, self._document
        book.set("code", code)
        listed = str(book.value("not_checked"))
        missed = [t for t in map(document.show, book.findings.not_checked) if t not in listed]
        covered = self._note_covered()
        self._enter(sheet.remarks.missed(code), "".join(text + SEPARATOR for text in missed))
        book.set(sheet.remarks.covered.render(Place()), SEPARATOR.join([*covered, ""]))
        failing = sheet.title_block.failing_ratio
        if failing is not None and is_first and book.value("verdict") == document.failed:
            self._enter(failing, float(f"{book.value('worst_ratio'):.9g}"))
        for page in (page for page in document.pages if page.printed):
            area = Area(page.title, 1, 1, page.row, page.last_column)
            for row, values in enumerate(book.rows(area), 1):
                for column, value in enumerate(values, 1):
                    self.results[page.title, row, column].append(value)
        return self._measure()

    def _try_case(self, inputs: dict[str, float | str]) -> list[int]:
        self._book.reset()
        for name, value in inputs.items():
            self._book.set(name, value)
        self._note_covered()
        return self._measure()

    def _note_covered(self) -> list[str]:
        found = self._book.findings.reservations.covered
        covered = {self._document.show(text): formulas for text, formulas in found.items()}
        for text, formulas in covered.items():
            self._covered[text].update(formulas)
        return list(covered)

    def _measure(self) -> list[int]:
        book, scratch, switch = self._book, self._scratch, self._is_measuring.render(Place())
        book.set(switch, 1)
        rows = book.rows(Area(scratch.title, 1, 1, scratch.row, 1)) if scratch.row else []
        book.set(switch, 0)
        return [int(value) if isinstance(value, float) else 1 for (value,) in rows]

    def _enter(self, cell: Ref, value: float | str) -> None:
        self._document.workbook[cell.sheet][cell.address.replace("$", "")] = value or None
        self._book.set(cell.render(Place()), value)
