"""The top of the first page: what is checked, by whom and to which code, and the verdict."""

from collections.abc import Sequence

from openpyxl.utils import get_column_letter

from xl_steel.books.check.head import INCOMPLETE
from xl_steel.core.i18n import Joined, _
from xl_steel.hosts import PRINT_ROWS
from xl_steel.templates.builder import styles
from xl_steel.templates.builder.defaults import Setting
from xl_steel.templates.builder.document import Page, span
from xl_steel.templates.builder.expressions import Expr, Operand, Ref, Text, f, fn
from xl_steel.templates.builder.layout import (
    BAD_INPUTS,
    CLAUSE,
    DEMAND,
    LABEL,
    RATIO,
    ROW_HEIGHT,
    TALLY,
    UNIT,
    VALUE,
    VERDICT,
    is_fit,
    one_if,
    tally,
)
from xl_steel.templates.builder.remarks import SOURCES_NOTE, Remarks

_HOW_TO = _(
    "Type in the cream cells only. A quantity may carry its unit, as in 12 t or 3/8 in. The Name "
    "Box shows the name of each input."
)
_RETYPE = _("Changing the units converts nothing: retype the inputs.")
_MARGIN, _MARGIN_WIDTH = CLAUSE + 2, 75


def banner(page: Page, title: Text, subtitle: Operand) -> None:
    """Its last row is free for a warning."""
    for text, look, height in ((title, "title", 28), (subtitle, "subtitle", 16)):
        page.line(text, look, height)
        for column in range(page.last_across + 1, page.last_column + 1):
            page.dress(page.row, column, look)
    page.next_row(6)


def print_down_to(page: Page, last_row: Expr) -> Expr:
    """Have the add-ins end the print area on that row. It gives the warning for rows left out."""
    needed = page.put(1, TALLY.title, last_row)
    fitted = page.put(1, TALLY.title + 1, page.last_printed)
    page.define(PRINT_ROWS, page.ref(1, TALLY.title, 1, TALLY.title + 1))
    text = _(
        "This sheet runs to row {row}. The add-in extends the print area when you print; without "
        "it, extend that yourself.",
        row=needed,
    )
    return fn.IF(needed > fitted, text, "")


class TitleBlock:
    def __init__(
        self, page: Page, source: Text, codes: Sequence[str], units: Sequence[str], start: Setting
    ) -> None:
        self._page = page
        self._start = start
        self.instructions: list[Text] = [_HOW_TO, _RETYPE] if len(units) > 1 else [_HOW_TO]
        """They stand in the margin, and do not print."""
        self.expected_failure: Text | None = None
        self.failing_ratio: Ref | None = None
        """The hidden cell for the ratio at which the example fails as published."""
        banner(page, page.document.title, source)
        page.document.define("title", page.ref(1, LABEL, 1, LABEL))
        self._field("project", _("Project"), last=CLAUSE)
        self._field("author", _("Author"))
        self._beside(_("Date"), "date")
        self._setting(
            "code",
            _("Code"),
            codes,
            _("Calculated with xl_steel {version}", version=f.steel_version()),
        )
        self._setting("units", _("Units"), units, None)
        page.next_row(8)
        row = page.next_row(14)
        page.put(row, LABEL, _("Verdict"), "header centre")
        page.put(row, DEMAND, _("Ratio"), "header centre")
        page.put(row, VALUE, _("Governing check"), "header", CLAUSE)
        self._row = page.next_row(32)
        self._failure_row = page.next_row(1)
        self._reservations_row = page.next_row(ROW_HEIGHT)

    def conclude(self, remarks: Remarks, *, has_marks: bool) -> None:
        """Write the verdict and what goes with it, once every row below is known."""
        page, document, row = self._page, self._page.document, self._reservations_row
        left_out, cautions, is_marked = remarks.write()
        self._write_verdict(page.next_row(4))
        self._write_expected_failure()
        page.put(row, LABEL, _("Not checked"), "subheading")
        document.define("not_checked", page.put(row, DEMAND, left_out, "reservations", CLAUSE))
        count = document.keep("caution_count", cautions)
        told = _("Cautions: {n}. They stand beside their checks.", n=count)
        page.put(self._row - 3, RATIO, fn.IF(count > 0, told, ""), "alert", CLAUSE)
        # The note may be empty, and must not make a page of its own.
        page.kept_with_next.update(range(page.row - 3, page.row + 1))
        note = document.live(SOURCES_NOTE)
        page.line(note if has_marks else fn.IF(is_marked, note, ""), "note", 38)
        page.sheet.column_dimensions[get_column_letter(_MARGIN - 1)].width = 2
        page.sheet.column_dimensions[get_column_letter(_MARGIN)].width = _MARGIN_WIDTH
        page.put(1, _MARGIN, Joined(self.instructions, "\n"))
        page.dress(1, _MARGIN, "margin")
        page.sheet.merge_cells(None, 1, _MARGIN, row, _MARGIN)
        page.hide(min(TALLY), max(page.sheet.max_column, *TALLY))

    def _write_verdict(self, end: int) -> None:
        page, row, document = self._page, self._row, self._page.document

        def below(first: int, last: int = 0) -> Ref:
            return page.ref(self._reservations_row + 1, first, end, last or first)

        def whole(column: int) -> Ref:
            return page.ref(3, column, end, column)

        def first(wanted: int, mark: Operand, column: int) -> Expr:
            return fn.IFERROR(fn.INDEX(whole(wanted), fn.MATCH(mark, whole(column), 0)) & "", "")

        def title_of(mark: Operand, column: int) -> Expr:
            return first(TALLY.title, mark, column)

        document.define(
            BAD_INPUTS.address, page.put(1, TALLY.bad_input, fn.SUM(whole(TALLY.bad_input)))
        )
        # The page itself is searched, so that a row which the user adds counts too.
        errors = page.put(1, TALLY.error, fn.SUMPRODUCT(fn.ISERROR(below(DEMAND, VERDICT)) * 1))
        worst = page.put(1, TALLY.ratio, fn.MAX(whole(TALLY.ratio)))
        unfinished = page.put(1, TALLY.unfinished, fn.SUM(whole(TALLY.unfinished)))
        page.put(1, TALLY.failure, first(TALLY.failure, 1, TALLY.error))
        passes, failures = (
            fn.COUNTIF(below(VERDICT), w) for w in (document.passed, document.failed)
        )

        def unless_broken(no_input: Operand, error: Operand, otherwise: Operand) -> Expr:
            return fn.IF(BAD_INPUTS + unfinished > 0, no_input, fn.IF(errors > 0, error, otherwise))

        judged = fn.IF(
            failures > fn.SUM(whole(TALLY.excused)),
            document.failed,
            fn.IF(passes > 0, document.passed, _("NO CHECKS")),
        )
        verdict = unless_broken(INCOMPLETE, _("ERROR"), judged)
        unfit = fn.IF(BAD_INPUTS > 0, title_of(1, TALLY.bad_input), title_of(1, TALLY.unfinished))
        governing = unless_broken(
            _("Empty or not valid: {name}", name=unfit),
            _("This has no result: {name}", name=title_of(1, TALLY.error)),
            title_of(worst, TALLY.ratio),
        )
        ratio = unless_broken("", "", worst)
        document.define("verdict", page.put(row, LABEL, verdict, "overall"))
        document.define("worst_ratio", page.put(row, DEMAND, ratio, "overall ratio"))
        document.define("governing", page.put(row, VALUE, governing, "overall text", CLAUSE))
        styles.colour_verdicts(
            page.sheet, span(row, LABEL, row, LABEL), document.passed, document.failed
        )

    def _write_expected_failure(self) -> None:
        """It excuses the example's own failure, and not one that the user's inputs bring."""
        if self.expected_failure is None:
            return
        page, row, document = self._page, self._failure_row, self._page.document
        why = _("With its own inputs this example fails. {why}", why=self.expected_failure)
        self.failing_ratio = page.put(row, TALLY.filled, 0)
        is_unchanged = fn.IFERROR(fn.ABS(Ref("worst_ratio") / self.failing_ratio - 1) < 1e-4, False)
        text = fn.IF(is_unchanged, document.live(why), "")
        document.define("expected_failure", page.put(row, LABEL, text, "alert", CLAUSE))

    def _field(self, name: str, label: Text, value: str = "", last: int = UNIT) -> Ref:
        page = self._page
        row = page.next_row(ROW_HEIGHT)
        page.put(row, LABEL, label, "label")
        return page.document.define(name, page.put(row, DEMAND, value, "input left", last))

    def _beside(self, label: Text, name: str) -> None:
        page = self._page
        page.put(page.row, RATIO, label, "label", VERDICT)
        page.document.define(name, page.put(page.row, CLAUSE, None, "input left"))
        page.sheet.cell(page.row, CLAUSE).number_format = "yyyy-mm-dd"

    def _setting(self, name: str, label: Text, choices: Sequence[str], note: Text | None) -> None:
        page = self._page
        cell = self._field(name, label, getattr(self._start, name))
        page.offer(span(page.row, DEMAND, page.row, DEMAND), choices, strict=True)
        page.put(page.row, RATIO, note, "remark", CLAUSE)
        fit = is_fit(cell, "", signed=False)
        if name == "units":
            fit = fn.ISNUMBER(fn.MATCH(fn.TRIM(cell), page.document.listed(choices), 0))
        tally(page, page.row, title=label, bad_input=one_if(fn.NOT(fit)))
