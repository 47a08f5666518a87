"""Checks as rows of the report's tables: one by one, or by member for a schedule."""

import re
from typing import NamedTuple

from xl_steel.books.check.findings import Check
from xl_steel.books.check.head import BOUNDS
from xl_steel.books.check.verdicts import WORDS, outcome_of, ratio_text
from xl_steel.books.report.calculations import Calculations, Worked, is_look_up, step_with
from xl_steel.books.report.schedules import Schedule
from xl_steel.books.report.shares import share
from xl_steel.books.report.title import shown
from xl_steel.books.report.workings import RECALLED, STAND_IN, Data, cited, plain
from xl_steel.books.xlsx.addresses import Area
from xl_steel.cells import Explanation
from xl_steel.core.arguments import is_bare
from xl_steel.core.i18n import Joined, _
from xl_steel.core.working import Role, Step

_LAST_COLUMN = 64
_CLAUSE = re.compile(r"[^:;]{,26}[^.\s†‡][\s†‡]*")
"""A title and a number, or a few words, and no sentence."""


class Source(NamedTuple):
    worked: Worked
    found: Explanation
    step: Step

    @property
    def deciding(self) -> list[Step]:
        return (self.step is self.found.outcome and self.found.governing) or [self.step]


class CheckRows:
    def __init__(self, calculations: Calculations, usual: str) -> None:
        """The clauses of the document titled `usual` print by their numbers alone."""
        self._calculations, self._usual = calculations, usual
        self._book, self._style = calculations.book, calculations.style
        self._reasons = {problem.cell: problem.reason for problem in self._book.problems()}

    def row(self, check: Check) -> Data:
        style = self._style
        demand, strength = self._sides(check)
        bound = self._book.findings.head.bound(check.cell)
        if bound == "min":
            demand = plain(Joined([BOUNDS[bound], demand], " "), style)
        elif bound == "max":
            strength = plain(Joined([BOUNDS[bound], strength], " "), style)
        reason = self._reasons.get(check.cell) if check.passed is None else None
        return {
            "label": plain(check.label or check.cell, style),
            "group": plain(self.group(check), style),
            "clause": self._clause(check),
            "demand": demand,
            "strength": strength,
            "is-limit": bool(bound),
            "reason": plain(reason and reason.render(style.language), style),
            **self._judged(check),
        }

    def member_table(self, schedule: Schedule, numbers: dict[int, str]) -> Data:
        """The governing row of each member. `numbers` has the sections of the rows worked out."""
        style = self._style
        rows = [
            {
                "number": numbers.get(id(check), ""),
                "cells": [
                    shown(self._book, check.cell._replace(column=column), style)
                    for column in schedule.columns
                ],
                "cases": len(cases),
                "governs": plain(self._governing_state(check, schedule), style),
                "clause": self._clause(check),
                **self._judged(check),
            }
            for check, cases in zip(schedule.governing, schedule.members.values(), strict=True)
        ]
        count = _(
            "Rows checked: {rows}. Each of the {members} names is shown with its governing row.",
            rows=len(schedule.checks),
            members=len(rows),
        )
        return {
            "title": plain(schedule.title, style),
            "count": plain(count, style) if len(schedule.checks) > len(rows) else "",
            "headers": [[plain(t, style) for t in texts] for texts in schedule.columns.values()],
            "rows": rows,
        }

    def member_line(self, schedule: Schedule, check: Check) -> str:
        """The cells of a schedule's row, after its name, to head its working."""
        said = []
        for column, (header, unit) in list(schedule.columns.items())[1:]:
            cell = check.cell._replace(column=column)
            if (text := shown(self._book, cell, self._style)).strip("–"):
                said.append(f"{header}: {text} {unit * is_bare(self._book.value(cell))}".strip())
        return plain(" · ".join(said), self._style)

    def _judged(self, check: Check) -> Data:
        outcome = outcome_of(check)
        return {
            "ratio": min(check.ratio or 0.0, 2.0),
            "ratio-text": ratio_text(check.ratio, check.passed, self._style),
            "outcome": outcome.value,
            "verdict": plain(WORDS[outcome] if check.counts else _("rejected"), self._style),
        }

    def group(self, check: Check) -> str:
        """Our templates title each row "section: label" in a hidden column."""
        sheet, row, column = check.cell
        if not check.label or column >= _LAST_COLUMN:
            return ""
        (values,) = self._book.rows(Area(sheet, row, column + 1, row, _LAST_COLUMN))
        texts = (" ".join(value.split()) for value in values if isinstance(value, str))
        titles = (text for text in texts if text.endswith(f": {check.label}"))
        return next(titles, "").removesuffix(f": {check.label}")

    def source(self, check: Check) -> Source | None:
        """The step of a formula whose value is one of the check's sides."""
        if check.passed is None:
            return None
        behind = reversed(self._calculations.behind(check))
        calls = [w for w in behind if isinstance(w, Worked) and not is_look_up(w)]
        # The 1 that a ratio is held to is no step's value, though a step may happen to equal it.
        is_limit = self._book.findings.head.bound(check.cell)
        sides = [side for side in (check.strength, check.demand) if side != 1 or is_limit]
        return next(filter(None, (_giving(w, side) for side in sides for w in calls)), None)

    def _clause(self, check: Check) -> str:
        """The deciding clauses, with the marks of every step that led to them."""
        if not (source := self.source(check)):
            return self._typed_clause(check)
        (worked, found, _step), style = source, self._style
        clauses = (cited(found, step.clause, style, self._usual) for step in source.deciding)
        text = "; ".join(filter(None, dict.fromkeys(clauses))) or self._typed_clause(check)
        places = share(found, worked.state) if worked.state else range(len(found.steps))
        marks = "".join(cited(found, found.steps[place].clause, style) for place in places)
        more = "".join(mark for mark in STAND_IN + RECALLED if mark in marks and mark not in text)
        return f"{text}\N{NO-BREAK SPACE}{more}".strip()

    def _typed_clause(self, check: Check) -> str:
        """The one that a template of ours gives to a row where no formula does."""
        if not self.group(check) or check.passed is None:
            return ""
        text = self._book.value(check.cell._replace(column=check.cell.column + 1))
        text = text if isinstance(text, str) and _CLAUSE.fullmatch(text) else ""
        return plain(text, self._style).removeprefix(f"{self._usual} ")

    def _governing_state(self, check: Check, schedule: Schedule) -> object:
        """Where the sheet's own arithmetic makes the ratio, its remark says what governs."""
        if source := self.source(check):
            return source.deciding[0].description
        remarks = (self._book.value(check.cell._replace(column=c)) for c in schedule.remarks)
        return next((text for text in remarks if text and isinstance(text, str)), "")

    def _sides(self, check: Check) -> list[str]:
        """Demand and strength, with more digits if four would not tell a failure from a pass."""
        sides, style = (check.demand, check.strength), self._style
        while check.passed is False and style.digits < 12:
            if len({style.number(abs(side or 0.0)) for side in sides}) > 1:
                break
            style = style._replace(digits=style.digits + 1)
        unit = self._unit(check)
        return ["—" if side is None else f"{plain(side, style)} {unit}".rstrip() for side in sides]

    def _unit(self, check: Check) -> str:
        """That of a formula whose result is one of the sides, else the one in the sheet."""
        if check.unit:
            return check.unit
        if source := self.source(check):
            _worked, found, step = source
            if step is found.outcome or step.role is Role.LIMIT_STATE:
                return found.call.units.of[step.kind].label
        areas = self._book.argument_areas(check.call)
        units = {self._calculations.labels.unit(area.first) for area in areas if area} - {""}
        return units.pop() if len(units) == 1 else ""


def _giving(worked: Worked, side: float | None) -> Source | None:
    found, step = worked.found, worked.state
    if not isinstance(found, Explanation) or not side:
        return None
    step = step or step_with(found, side)
    if step is None or step.role is Role.GIVEN or found.call.shown(step.value, step.kind) != side:
        return None
    return Source(worked, found, step)
