"""The row of one check: its two sides, ratio, verdict and clause."""

from typing import NamedTuple

from xl_steel.books.check.head import BOUNDS
from xl_steel.core.i18n import _
from xl_steel.templates.builder import styles, units
from xl_steel.templates.builder.document import Page, span
from xl_steel.templates.builder.expressions import (
    Expr,
    Operand,
    Ref,
    State,
    Text,
    all_of,
    behind,
    f,
    fn,
    lift,
)
from xl_steel.templates.builder.layout import (
    BAD_INPUTS,
    CLAUSE,
    DEMAND,
    LABEL,
    RATIO,
    STRENGTH,
    TALLY,
    UNIT,
    VERDICT,
    failure,
    one_if,
    only,
    ratio_of,
    reasons,
    tally,
    titled,
)
from xl_steel.templates.builder.remarks import Remarks
from xl_steel.templates.builder.units import CellUnit

_CHECK_HEADERS = (_("Limit state"), _("Demand"), _("Strength"))
_LIMIT_HEADERS = (_("Limit"), _("Values"), None)


class Rejection(NamedTuple):
    """Whether the checks of a rejected design show a verdict, and whether it counts."""

    is_judged: Expr
    counts: Expr


class Context(NamedTuple):
    """Where a row stands: under which heading and condition, and in which design."""

    remarks: Remarks
    section: Text = ""
    when: Expr | None = None
    rejection: Rejection | None = None

    def write_remark(
        self, page: Page, column: int, remark: "Operand | None", *formulas: Expr
    ) -> None:
        """The last cell of the page's last row. If the row has no result, it says why."""
        row, live = page.row, page.document.live
        remark = self.remarks.for_row(remark, formulas, self.when)
        if (reason := failure(*formulas)) is not None:
            has_failed = fn.AND(page.beside(row, TALLY.error) > 0, BAD_INPUTS.equals(0))
            tally(page, row, failure=fn.IF(has_failed, fn.IFERROR(reason, ""), ""))
            told = page.beside(row, TALLY.failure)
            remark = fn.IF(told.equals(""), live("" if remark is None else remark), told)
        if self.when is not None:
            remark = fn.IF(self.when, live("" if remark is None else remark), _("Does not apply"))
        page.put(row, column, remark, "remark", CLAUSE)


class CheckRow(NamedTuple):
    label: Text
    unit: CellUnit
    clause: "Operand | None"
    added: bool
    name: str | None = None
    bound: str = ""
    """For a detailing limit, "min" or "max"."""

    @property
    def is_limit(self) -> bool:
        return bool(self.bound)

    def write_headers(self, page: Page) -> None:
        first = _LIMIT_HEADERS if self.is_limit else _CHECK_HEADERS
        texts = (*first, None, _("Ratio"), _("Verdict"), _("Clause"))
        looks = ("", " right", " right", "", " centre", " centre", "")
        for column, (text, look) in enumerate(zip(texts, looks, strict=True), LABEL):
            last = STRENGTH if self.is_limit and column == DEMAND else 0
            if text is not None or column != STRENGTH:
                page.put(page.row, column, text, "header" + look, last)

    def write(self, page: Page, context: Context, demand: Expr, strength: Expr) -> list[Expr]:
        """Fill the page's last row, and give its two sides."""
        row, unit, when = page.row, self.unit, context.when
        label = _("{check} (added)", check=self.label) if self.added else self.label
        if context.rejection:
            label = _("{check} (rejected design)", check=label)
        page.put(row, LABEL, label, "label")
        # Any input can change the guard, so the calls of the demand are made apart from it.
        page.document.holders.hold(demand, when, outermost=True)
        page.document.holders.hold(strength, when)
        guarded = fn.IF(BAD_INPUTS > 0, fn.NA(), units.shown_in(demand, unit))
        left, right = (bound if self.bound == bound else "number" for bound in BOUNDS)
        acts = page.put(row, DEMAND, only(when, guarded), left)
        resists = page.put(row, STRENGTH, only(when, units.shown_in(strength, unit)), right)
        page.put(row, UNIT, units.label(unit), "unit")
        # The title follows the label's cell, so that a user's copy of the row has its own.
        self._write_verdict(
            page, lift(titled(context.section, "")) & page.beside(row, LABEL), context
        )
        why = [reasons(strength, demand), reasons(behind(strength))]
        # One limit state of a call has a clause of its own, which says more than the demand's.
        if not any(isinstance(part, State) for part, _conditions in strength.branches()):
            why.append(reasons(behind(demand)))
        clause = next((text for text in (self.clause, *why) if text is not None), None)
        context.write_remark(page, CLAUSE, clause, strength, demand)
        if self.name:
            resists = page.document.define(self.name, resists)
        return [units.quantity(side, unit) for side in (acts, resists)]

    def _write_verdict(self, page: Page, title: Expr, context: Context) -> None:
        row, document, rejection = page.row, page.document, context.rejection
        # Relative addresses, so that a user can copy the row for a check of their own.
        demand, strength, ratio, verdict = (
            Ref(span(row, column, row, column)) for column in (DEMAND, STRENGTH, RATIO, VERDICT)
        )
        judged, fails = f.steel_check(demand, strength), verdict.equals(document.failed)
        page.put(row, RATIO, only(context.when, ratio_of(demand, strength)), "ratio")
        is_judged = all_of(context.when, rejection.is_judged if rejection else None)
        page.put(row, VERDICT, only(is_judged, judged), "verdict")
        weight = fn.IF(fails, ratio, 0) if self.is_limit else ratio
        if rejection:
            weight = fn.IF(rejection.counts, weight, 0)
            tally(page, row, excused=fn.IFERROR(fn.IF(rejection.counts, 0, one_if(fails)), 0))
        error = one_if(fn.OR(fn.ISERROR(ratio), fn.ISERROR(verdict)))
        tally(page, row, title=title, error=error, ratio=fn.IFERROR(weight, 0))
        if self.is_limit:
            tally(page, row, role=self.bound)
        else:
            styles.ratio_bars(page.sheet, ratio.address)
        styles.colour_verdicts(page.sheet, verdict.address, document.passed, document.failed)
