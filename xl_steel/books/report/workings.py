"""The working of one call of a formula, as data for the layout."""

from collections.abc import Sequence
from typing import Any

from xl_steel.books.report.equations import equation, quantity, symbol
from xl_steel.cells import OMITTED, Explanation
from xl_steel.core.arguments import as_rows
from xl_steel.core.catalogue import Formula
from xl_steel.core.clauses import Clause
from xl_steel.core.errors import SteelError
from xl_steel.core.i18n import Style, _
from xl_steel.core.working import Role, Step

Data = dict[str, Any]

STAND_IN, RECALLED = "†", "‡"

_WARNINGS = {Role.CAUTION: _("Caution"), Role.NOT_CHECKED: _("Not checked")}
_LONGEST_TEXT = 600
_CELLS_IN_A_CALL = 24
_CONTROLS = dict.fromkeys([*range(32), *range(127, 160), *range(0xD800, 0xE000)], " ")


def plain(value: object, style: Style) -> str:
    """Anything as one line of bounded length."""
    if isinstance(value, bool):
        value = "TRUE" if value else "FALSE"
    text = "" if value is None else style.show(value).translate(_CONTROLS).strip()
    if isinstance(value, float):
        return text.replace("-", "−")
    return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "…"


def working(
    formula: Formula, arguments: Sequence[object], found: Explanation | SteelError, language: str
) -> Data:
    """Inputs, steps and result; or the error that the call gives."""
    head = {"call": call_text(formula, arguments, Style(language, digits=6))}
    head["gives"] = formula.headline.render(Style(language))
    if isinstance(found, SteelError):
        return {**head, "error": plain(f"{found.code} {found.render(language)}", Style())}
    style = Style(language, found.call.units)
    given = [step for step in found.steps if step.role is Role.GIVEN]
    steps = [step for step in found.steps if step.role is not Role.GIVEN]
    return {
        **head,
        "error": "",
        "given": lines(found, given, style),
        "steps": lines(found, steps, style),
        "table": result_table(found, style),
    }


def lines(found: Explanation, steps: Sequence[Step], style: Style, usual: str = "") -> list[Data]:
    """Some of a working's steps. Where limit states compete, the one that governs is marked."""
    competing = sum(step.role is Role.LIMIT_STATE for step in found.steps) > 1
    governing = {id(step) for step in found.governing} if competing else set()
    return [
        line(step, style)
        | {
            "clause": cited(found, step.clause, style, usual),
            "governs": id(step) in governing,
            "is-result": step is found.outcome,
        }
        for step in steps
    ]


def line(step: Step, style: Style) -> Data:
    """symbol = expression = numbers = value, with nothing said twice."""
    sides = []
    if step.value is not None:
        sides = [symbol(step.symbol), quantity(step.value, step.kind, style)]
        if (term := step.expression) is not None:
            sides[1:1] = [equation(term, style, numbers=numbers) for numbers in (False, True)]
    distinct = [side for n, side in enumerate(sides) if side not in sides[n + 1 :]]
    return {
        "text": plain(step.description, style),
        "clause": "",
        "sides": distinct if len(distinct) != 1 else sides,
        "warning": plain(_WARNINGS.get(step.role), style),
        "governs": False,
        "is-result": False,
        "is-used": True,
        "see": "",
    }


def cited(found: Explanation, clause: Clause | None, style: Style, usual: str = "") -> str:
    """A clause, with the mark that leads to the note on stand-ins and recalled rules. It goes
    without its title if that is the `usual` one."""
    if clause is None:
        return ""
    is_borrowed = found.code is not None and found.code.borrows(clause)
    marks = STAND_IN * is_borrowed + RECALLED * clause.recalled
    return f"{clause.render(style)}\N{NO-BREAK SPACE}{marks}".rstrip().removeprefix(f"{usual} ")


def result_table(found: Explanation, style: Style) -> list[list[object]]:
    """A result that is text or a table; empty for a number."""
    rows = [] if found.outcome else as_rows(found.result)
    return [[_entry(value, style) for value in row] for row in rows]


def _entry(value: object, style: Style) -> object:
    """A cell of a result that is a table: text, or a symbol such as `D_b/t_b`."""
    is_symbol = isinstance(value, str) and "_" in value and " " not in value
    return symbol(str(value)) if is_symbol else plain(value, style)


def call_text(formula: Formula, arguments: Sequence[object], style: Style) -> str:
    """The call with its arguments named, which shows the grades and options that have no symbol."""
    comma = ", " if style.language == "en" else "; "

    def written(raw: object) -> str:
        if not isinstance(raw, list):
            return f'"{plain(raw, style)}"' if isinstance(raw, str) else plain(raw, style)
        if len(raw) * len(raw[0]) > _CELLS_IN_A_CALL:
            return f"{{{len(raw)} × {len(raw[0])}}}"
        return "{" + " | ".join(comma.join(map(written, row)) for row in raw) + "}"

    pairs = zip(formula.parameters, arguments, strict=False)
    named = [f"{p.name}={written(raw)}" for p, raw in pairs if raw is not OMITTED]
    return f"{formula.name}({comma.join(named)})"
