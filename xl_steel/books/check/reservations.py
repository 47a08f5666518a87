"""What goes with a verdict: the limit states that were not checked, and the cautions."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from xl_steel.books.engine import arrays
from xl_steel.books.engine.calculator import Call
from xl_steel.books.xlsx.sheets import Value
from xl_steel.cells import Explanation, find, with_working
from xl_steel.cells.calls import each, single
from xl_steel.core.catalogue import Formula
from xl_steel.core.errors import SteelError
from xl_steel.core.i18n import LANGUAGES, Joined, Renderable, Style
from xl_steel.core.text import key
from xl_steel.core.units import UnitSystem
from xl_steel.core.working import Role

DECLARING_NAMES = ("not_checked", "no_verificado")
NOTHING = "–"
"""What such a cell shows when it has nothing to declare."""


class _InUnits(Renderable):
    """A remark, in the units of the call that made it."""

    def __init__(self, text: Renderable, units: UnitSystem) -> None:
        self._text, self._units = text, units

    def render(self, style: Style) -> str:
        return self._text.render(style._replace(units=self._units))


class _Remark(NamedTuple):
    role: Role
    text: Renderable
    see: list[str]


_REMEMBERED = 500
_KNOWN: dict[tuple[str, str], list[_Remark]] = {}
"""By formula and arguments: from one row of a batch to the next, most calls stay the same."""


class Reservations:
    """`is_checked` says whether some check of the workbook rests on the formula of that name."""

    def __init__(
        self, calls: Iterable[Call], declared: Iterable[Value], is_checked: Callable[[str], bool]
    ) -> None:
        remarks = {(r.role, r.text.render(Style())): r for r in _remarks(calls)}.values()
        left_out = [remark for remark in remarks if remark.role is Role.NOT_CHECKED]
        self.cautions = [remark.text for remark in remarks if remark.role is Role.CAUTION]
        self.covered = {r.text: r.see for r in left_out if any(map(is_checked, r.see))}
        """What one formula leaves out and another checks, with the formulas that can check it."""
        # The head of our templates repeats what their formulas declare, in its own language.
        repeated = {
            item.casefold()
            for language in LANGUAGES
            for item in _items(remark.text.render(Style(language)) for remark in left_out)
        }
        own = dict.fromkeys(item for item in _items(declared) if item.casefold() not in repeated)
        self.not_checked: list[Renderable] = [
            *(Joined([item]) for item in own),
            *(remark.text for remark in left_out if remark.text not in self.covered),
        ]


def whole_checks(calls: Iterable[Call]) -> set[str]:
    """The formulas that are called, or whose every limit state is taken with STEEL_STATE."""
    names: set[str] = set()
    taken: dict[str, tuple[Formula, Sequence[object], set[str]]] = {}
    for call in calls:
        names.add(call.name)
        if call.name == "STEEL_STATE" and (made := subject(call)):
            states = taken.setdefault(repr(call.arguments[1:]), (*made, set()))[2]
            states.add(key(str(call.arguments[0])))
    for formula, arguments, states in taken.values():
        with suppress(SteelError):
            steps = Explanation.of(formula, single(formula, arguments)).steps
            every = [step for step in steps if step.role is Role.LIMIT_STATE]
            if every and all(states & {key(step.name), key(step.symbol)} for step in every):
                names.add(formula.name)
    return names


def subject(call: Call) -> tuple[Formula, Sequence[object]] | None:
    """The check that a call makes or explains, with its arguments."""
    formula, arguments = find(call.name), call.arguments
    if formula.variadic:
        own = len(formula.parameters)
        try:
            formula, arguments = with_working(arguments[own - 1]), arguments[own:]
        except (SteelError, IndexError):
            return None
    # A search only suggests a section, so what it says of that one is no part of the verdict.
    is_check = "code" in formula.positions and "candidates" not in formula.positions
    return (formula, arguments) if is_check else None


def _remarks(calls: Iterable[Call]) -> Iterator[_Remark]:
    subjects = {(made[0].name, repr(made[1])): made for made in map(subject, calls) if made}
    for identity, (formula, arguments) in subjects.items():
        if identity not in _KNOWN:
            if len(_KNOWN) >= _REMEMBERED:
                _KNOWN.clear()
            _KNOWN[identity] = _remarks_of(formula, arguments)
        yield from _KNOWN[identity]


def _remarks_of(formula: Formula, arguments: Sequence[object]) -> list[_Remark]:
    try:
        grid = arrays.as_rows(each(formula, arguments, _remarks_of_one))
    except SteelError:
        return []  # It is among the problems.
    return [r for row in grid for found in row if isinstance(found, tuple) for r in found]


def _remarks_of_one(formula: Formula, arguments: Sequence[object]) -> tuple[_Remark, ...]:
    explanation = Explanation.of(formula, arguments)
    return tuple(
        _Remark(step.role, _InUnits(step.description, explanation.call.units), step.name.split())
        for step in explanation.steps
        if step.role in (Role.CAUTION, Role.NOT_CHECKED)
    )


def _items(values: Iterable[Value]) -> Iterator[str]:
    """One for each cell, line or part between semicolons."""
    parts = (part for v in values if isinstance(v, str) for part in re.split(r"[;\n]", v))
    return (item for part in parts if (item := " ".join(part.split())) not in ("", NOTHING))
