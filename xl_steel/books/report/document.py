"""Everything that a report says, in its language, as the data that `report.typ` lays out."""

import datetime
from collections import Counter
from collections.abc import Iterable
from heapq import nlargest

from xl_steel.books.book import Book
from xl_steel.books.check.findings import Check
from xl_steel.books.check.head import NUMBER_OF
from xl_steel.books.check.symbols import only_names_a_word
from xl_steel.books.check.verdicts import ratio_text
from xl_steel.books.errors import BookError
from xl_steel.books.report import title
from xl_steel.books.report.calculations import Calculations, explanations
from xl_steel.books.report.check_rows import CheckRows
from xl_steel.books.report.drawings import drawings
from xl_steel.books.report.equations import GREEK, symbol
from xl_steel.books.report.full_working import FullWorking
from xl_steel.books.report.reservations import sources_note, usual_source
from xl_steel.books.report.schedules import Schedule, schedules, severity
from xl_steel.books.report.sheet_steps import SheetSteps
from xl_steel.books.report.short_working import ShortWorking
from xl_steel.books.report.workings import Data, plain
from xl_steel.books.xlsx.addresses import Cell
from xl_steel.cells import Explanation
from xl_steel.core.arguments import is_bare
from xl_steel.core.i18n import Joined, Renderable, Style, _
from xl_steel.core.terms import Operation
from xl_steel.core.version import VERSION

MOST_CHECKS = 5000
"""Rows of the tables of checks: some 100 pages."""
WORKED_MEMBERS = 3
"""The worst members of a schedule, whose working is printed."""
_MOST_ERRORS = 60
_STEPS_OF_A_PLAIN_LIMIT = 3

HEADINGS = {
    "report": _("Calculation report"),
    "summary": _("Checks"),
    "errors": _("Errors"),
    "not-checked": _("Not checked"),
    "cautions": _("Cautions"),
    "sources": _("Note on the sources of xl_steel"),
    "inputs": _("Inputs"),
    "notes": _("Assumptions and notes"),
    "limits": _("A limit (min., max.) counts towards the worst ratio only if it fails."),
    "worked": _("The working of the worst members is under their numbers."),
    "working": _("Working"),
    "others": _("Calculations that no check uses"),
    "result": _("Result"),
    "earlier": _("See also"),
    "check": _("Check"),
    "clause": _("Clause"),
    "cell": _("Cell"),
    "demand": _("Demand"),
    "strength": _("Strength"),
    "ratio": _("Ratio"),
    "verdict": _("Verdict"),
    "error": _("Error"),
    "reason": _("Reason"),
    "governs": _("governs"),
    "state": _("Limit state"),
    "prepared": _("Prepared by"),
    "checked": _("Checked by"),
    "page": _("Page"),
}


def document(book: Book, language: str, *, working: bool = True, full: bool = False) -> Data:
    if not book.calls() and not book.problems():
        raise BookError(_("{file} uses none of xl_steel's formulas.", file=book.package.label))
    return _Document(book, Style(language), working, full).data()


class _Document:
    def __init__(self, book: Book, style: Style, working: bool, full: bool) -> None:
        self._book, self._style, self._full = book, style, full
        self._calculations = Calculations(book, style)
        self._labels = self._calculations.labels
        self._drawings = drawings(book, style)
        self._sheet = None if full else SheetSteps.of(self._calculations)
        self._prints_working = working
        self._schedules = [] if full else schedules(book)
        scheduled = {id(check) for each in self._schedules for check in each.checks}
        self._listed = [check for check in book.checks() if id(check) not in scheduled]
        if len(self._listed) + sum(len(each.members) for each in self._schedules) > MOST_CHECKS:
            text = _(
                "{file} has more than {limit} checks.", file=book.package.label, limit=MOST_CHECKS
            )
            raise BookError(text)
        worst = [(check, each) for each in self._schedules for check in _worst(each)]
        self._schedule_of = {id(check): schedule for check, schedule in worst}
        self._worked = [*self._listed, *(check for check, _schedule in worst)]
        self._numbers = {id(check): str(n) for n, check in enumerate(self._worked, 1)}
        self._source = "" if full else usual_source(self._behind(self._worked), style)
        self._rows = CheckRows(self._calculations, self._source)
        self._fields = title.fields(book, style)
        self._input_cells = self._inputs(self._fields)
        self._working = (
            FullWorking(self._calculations)
            if full
            else ShortWorking(self._calculations, self._source, self._input_cells)
        )
        self._label_counts = Counter(check.label for check in self._listed)

    def data(self) -> Data:
        book, style = self._book, self._style
        checks = list(map(self._check, self._worked))
        # One of our templates may show another code's method beside its own, for comparison.
        chosen = self._text(book.findings.head.says("code"))
        codes = chosen or ", ".join(self._calculations.editions())
        path = book.package.path
        facts = [
            *self._fields.values(),
            (self._text(_("Workbook")), self._text(path.name if path else "")),
            (self._text(_("Code")), codes),
        ]
        findings = book.findings
        conclusion = self._conclusion(), findings.expected_failure, *findings.alarms
        inputs, labels = self._input_cells, (check.label for check in self._listed)
        usual = _("Clauses are of {title} unless noted.", title=self._source)
        return {
            "language": style.language,
            "words": {name: self._text(heading) for name, heading in HEADINGS.items()},
            "title": title.title(book, style) or self._text(path.stem if path else ""),
            "subtitle": self._text(self._sheet and self._sheet.subtitle()),
            "notes": list(map(self._text, self._sheet.notes())) if self._sheet else [],
            "facts": [fact for fact in facts if fact[1]],
            "codes": codes,
            "version": ", ".join(filter(None, [f"xl_steel {VERSION}", book.engine.title])),
            "printed": datetime.date.today().isoformat(),
            "outcome": findings.outcome.value,
            "verdict": self._text(findings.verdict),
            "conclusion": self._text(Joined(filter(None, conclusion), " ")),
            "not-checked": list(map(self._text, findings.not_checked)),
            "cautions": list(map(self._text, findings.cautions)),
            "drawings": self._drawings,
            "inputs": list(map(self._input, inputs)),
            "input-groups": [self._text(self._sheet and self._sheet.group(c)) for c in inputs],
            "checks": checks,
            "listed": len(self._listed),
            "schedules": [self._rows.member_table(s, self._numbers) for s in self._schedules],
            "sources": sources_note(self._behind(book.checks()), labels, style),
            "usual-source": self._text(self._source and usual),
            "errors": self._errors(),
            "working": self._prints_working,
            "full": self._full,
            "others": self._others(str(len(checks) + 1)),
        }

    def _text(self, value: object) -> str:
        return plain(value, self._style)

    def _behind(self, checks: Iterable[Check]) -> list[Explanation]:
        return explanations(item for check in checks for item in self._calculations.behind(check))

    def _conclusion(self) -> Renderable:
        checks, errors = self._book.findings.counted, len(self._book.problems())
        failed = sum(check.passed is False for check in checks)
        if unfit := self._book.findings.incomplete:
            return unfit.reason.message
        if errors:
            return _(
                "Cells with errors: {errors}. Checks that fail: {failed} of {count}. "
                "There is no verdict until the errors are mended.",
                errors=errors,
                failed=failed,
                count=len(checks),
            )
        if not failed and self._book.findings.outcome.exit_code:
            return _("The head of the sheet counts a failure in a row of your own.")
        if not (worst := self._book.findings.governing):
            return _("The workbook has no STEEL_CHECK, so nothing is checked.")
        number = self._numbers.get(id(worst), "")
        return _(
            "Checks that pass: {passed} of {count}. Worst ratio: {ratio}, at {where}.",
            passed=len(checks) - failed,
            count=len(checks),
            ratio=ratio_text(worst.ratio, worst.passed, self._style),
            where=f"{number and '§'}{number} {self._title(worst)[:200]}".strip(" ."),
        )

    def _check(self, check: Check) -> Data:
        number = self._numbers[id(check)]
        data = {"number": number, **self._rows.row(check), "blocks": [], "formula": ""}
        schedule = self._schedule_of.get(id(check))
        data["title"] = self._text(self._title(check))
        data["row"] = self._rows.member_line(schedule, check) if schedule else ""
        if self._prints_working and not self._is_plain_limit(check):
            source = self._rows.source(check)
            items = self._calculations.behind(check)
            data |= self._working.section(number, items, source.worked if source else None)
            data["formula"] = self._text(self._working.origin(check))
        return data

    def _title(self, check: Check) -> str:
        """Its label, after that of its group if other checks have the same."""
        group = self._rows.group(check) if self._label_counts[check.label] > 1 else ""
        return ": ".join(filter(None, [group, check.label or str(check.cell)]))

    def _is_plain_limit(self, check: Check) -> bool:
        """A limit that is met, and takes an equation or two: the table of checks says it all."""
        if self._full or not (check.passed and self._book.findings.head.bound(check.cell)):
            return False
        values = (step.value for each in self._behind([check]) for step in each.steps)
        return sum(isinstance(value, Operation) for value in values) <= _STEPS_OF_A_PLAIN_LIMIT

    def _others(self, number: str) -> Data | None:
        """The calls that no check reads. Those of a schedule's other rows are not printed."""
        rest = self._working.rest() if self._prints_working and not self._schedules else []
        section = self._working.section(number, rest)
        return {"number": number, **section} if section["blocks"] else None

    def _errors(self) -> list[list[str]]:
        """The cells where errors start. Those that only pass one on are counted."""
        rows = [
            [
                self._text(f"{cause.cell} {self._labels.label(cause.cell)[:100]}"),
                cause.code,
                self._text(cause.reason.render(self._style.language)),
            ]
            for cause in self._book.findings.causes[:_MOST_ERRORS]
        ]
        if more := len(self._book.problems()) - len(rows):
            rows.append(["…", "", self._text(_("And {n} more.", n=more))])
        return rows

    def _inputs(self, in_title: Iterable[Cell]) -> list[Cell]:
        """The named inputs that formulas read, less those that this design has no use for."""
        book, labels = self._book, self._labels
        precedents = book.findings.precedents
        read = {area for cell in book.engine.contents.cells for area in precedents.areas(cell)}
        settings = {book.names[name].first for name in ("code", "units") if name in book.names}
        left_out = {*in_title, *(() if self._full else settings)}
        return [
            cell
            for cell in sorted(labels.names, key=lambda c: (book.sheets.index(c.sheet), c))
            if cell not in left_out and book.is_input(cell) and any(a.holds(cell) for a in read)
            if self._full or not book.findings.head.is_unused(cell)
        ]

    def _input(self, cell: Cell) -> list[object]:
        """Its label, its name and its value."""
        value = title.shown(self._book, cell, self._style._replace(digits=6))
        label = self._text(self._labels.label(cell))
        shown = f"{value} {self._unit(cell)}".rstrip().replace(" °", "°")
        return [label, self._name(cell), shown]

    def _unit(self, cell: Cell) -> str:
        """The unit beside an input, unless it was typed with one of its own."""
        value = self._book.value(cell)
        return self._labels.unit(cell) if is_bare(value) else ""

    def _name(self, cell: Cell) -> object:
        """`Lev` stands in equations and on the drawing, but `beam_steel` only names a cell."""
        name, book = self._labels.names[cell], self._book
        if self._sheet is None:
            return self._text(name)
        holds_text = isinstance(book.value(cell), str) and name + NUMBER_OF not in book.names
        if only_names_a_word(name, holds_text):
            return ""
        name = self._sheet.symbol(cell)
        base = name.partition("_")[0]
        labels = (series["text"] for drawing in self._drawings for series in drawing["series"])
        is_drawn = any(f"{name} = " in label for label in labels)
        return symbol(name) if len(base) < 4 or base in GREEK or is_drawn else ""


def _worst(schedule: Schedule) -> list[Check]:
    """A row that never came to its check has no working."""
    rows = (check for check in schedule.governing if check.label or check.cell == check.call.cell)
    return nlargest(WORKED_MEMBERS, rows, key=severity)
