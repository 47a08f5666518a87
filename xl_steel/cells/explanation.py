"""The working of one call: its steps, what governs, and what the rule rests on."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import Any, NamedTuple, TypeVar

from xl_steel.cells.calls import Call, Result, Value
from xl_steel.cells.defaults import defaults
from xl_steel.codes.edition import Edition
from xl_steel.core.arguments import OMITTED
from xl_steel.core.catalogue import Formula
from xl_steel.core.clauses import Clause
from xl_steel.core.errors import InputError
from xl_steel.core.i18n import LANGUAGE, Joined, Renderable, Style, _
from xl_steel.core.notation import in_symbols_and_numbers
from xl_steel.core.terms import Operation
from xl_steel.core.text import advice, key
from xl_steel.core.units import NUMBER, Amount, Kind
from xl_steel.core.working import RECORD, Role, Step, Symbol, symbols_in

_R = TypeVar("_R", bound=Renderable)

_PLAIN = frozenset((float, str, bool, type(None), type(OMITTED)))
_RESULT = _("Result")
_LESSER = _("The least of the limit states")


class Explanation(NamedTuple):
    """A call with its working: inputs first, and the result last where it is one number."""

    call: Call
    result: Result
    steps: list[Step]
    outcome: Step | None
    """The step that holds the result, unless the result is text or a table."""

    @classmethod
    def of(cls, formula: Formula, arguments: Sequence[object]) -> "Explanation":
        """A sheet asks one call for each of its states, its reason and its steps, so the latest
        workings are kept. They are shared: do not change one."""
        types = tuple(map(type, arguments))
        if not _PLAIN.issuperset(types):
            return cls.anew(formula, arguments)
        return _remembered(formula, tuple(arguments), (types, LANGUAGE.get()))

    @classmethod
    def anew(cls, formula: Formula, arguments: Sequence[object]) -> "Explanation":
        call = Call(formula, arguments)
        steps: list[Step] = []
        token = RECORD.set(steps)
        try:
            values = traced_values(call)
            result = call.run(values)
        finally:
            RECORD.reset(token)
        outcome = _outcome(result, formula.returns or NUMBER, steps)
        if outcome and not (steps and steps[-1] is outcome):
            steps.append(outcome)
        steps = [*defaults(formula, tuple(call.values)), *_inputs(call, values, steps), *steps]
        return cls(call, call.shown(result), steps, outcome)

    @property
    def code(self) -> Edition | None:
        return self.call.values.get("code")

    @property
    def governing(self) -> list[Step]:
        """The limit states that decide the result."""
        return (
            list({id(step): step for step in _deciding(self.outcome)}.values())
            if self.outcome
            else []
        )

    @property
    def stand_ins(self) -> list[Clause]:
        """The clauses of other documents that stand in for the edition's own."""
        return _distinct([s.clause for s in self.steps if s.clause and self._is_borrowed(s.clause)])

    @property
    def recalled(self) -> list[Clause]:
        """The clauses that could not be checked against their text."""
        return _distinct([s.clause for s in self.steps if s.clause and s.clause.recalled])

    @property
    def cautions(self) -> list[Renderable]:
        return _distinct(step.description for step in self.steps if step.role is Role.CAUTION)

    @property
    def not_checked(self) -> list[Step]:
        """What the call leaves out. A step's `name` is the formula that checks it, if one does."""
        left_out = [step for step in self.steps if step.role is Role.NOT_CHECKED]
        return list({step.description.render(Style()): step for step in left_out}.values())

    def cite(self, clause: Clause) -> Renderable:
        """A clause, with what it rests on."""
        cited = _("{clause} (stand-in)", clause=clause) if self._is_borrowed(clause) else clause
        return _("{clause} (recalled)", clause=cited) if clause.recalled else cited

    def why(self) -> Renderable:
        """One line: the edition, what governs and its clause, then every reservation."""
        return Joined([self.opening(), *self.closing()], " ")

    def opening(self) -> Renderable:
        """The first sentence of `why`."""
        reason: Renderable
        if len(governing := self.governing) > 1:
            reason = _("{states} govern.", states=_by_clause(governing))
        elif governing:
            reason = _("{states} governs.", states=_by_clause(governing))
        elif self.outcome:
            reason = _("{text}.", text=_by_clause([self.outcome]))
        else:
            reason = self.call.formula.summary
        return Joined([self.code, reason], ": ") if self.code else reason

    def closing(self) -> list[Renderable]:
        """The other sentences of `why`."""
        cautions = [_("Caution: {text}", text=text) for text in self.cautions]
        return [*cautions, *self.reservations()[len(cautions) :]]

    def reservations(self) -> list[Renderable]:
        """The cautions, what is left out, stand-ins and recalled rules, a sentence each."""
        sentences = self.cautions
        if left_out := [step.description for step in self.not_checked]:
            sentences.append(_("Not checked: {items}.", items=Joined(left_out, "; ")))
        if stand_ins := self.stand_ins:
            sentences.append(_("Stand-in: {clauses}.", clauses=Joined(stand_ins, "; ")))
        if recalled := self.recalled:
            sentences.append(
                _(
                    "Recalled, not checked against the text: {clauses}.",
                    clauses=Joined(recalled, "; "),
                )
            )
        return sentences

    def table(self, language: str = "en", digits: int = 4) -> list[list[Value]]:
        """One step a row: symbol, description, formula, with numbers, value, unit, clause.

        What is not checked comes first, where it cannot be missed.
        """
        style = Style(language, self.call.units, digits)
        steps = [step for step in self.steps if step.role is not Role.NOT_CHECKED]
        left_out = self.not_checked if len(steps) < len(self.steps) else []
        return [self._row(step, style) for step in (*left_out, *_each_once(steps))]

    def states(self, language: str = "en") -> list[list[Value]]:
        """One limit state a row: name, description, strength, unit, clause, whether it governs.

        A formula with no limit states has its result there. What is not checked follows.
        """
        style = Style(language, self.call.units)
        states = [step for step in self.steps if step.role is Role.LIMIT_STATE]
        if not (states or self.outcome):
            raise InputError(_("{name} has no limit states.", name=self.call.formula.name))
        governing = {id(step) for step in self.governing}
        rows = []
        for step in states or filter(None, [self.outcome]):
            _symbol, description, _formula, _numbers, *figures = self._row(step, style)
            mark = _("governs").render(style) if id(step) in governing else ""
            rows.append([step.name or step.symbol, description, *figures, mark])
        heading = _("Not checked").render(style)
        for step in self.not_checked:
            clause = self._row(step, style)[-1]
            rows.append([heading, step.description.render(style), "", "", clause, ""])
        return rows

    def named(self, name: str) -> list[Step]:
        """The limit states or steps of that name, or else of that symbol."""
        valued = [step for step in self.steps if step.value is not None]
        wanted = key(name)
        return (
            [step for step in valued if step.name and key(step.name) == wanted]
            or [step for step in valued if step.symbol == name]
            or [step for step in valued if key(step.symbol) == wanted]
        )

    def state(self, name: str) -> float:
        """The value of a limit state or a step."""
        if not (found := self.named(name)):
            names = dict.fromkeys(
                step.name or step.symbol
                for step in self.steps
                if step.value is not None and step.role is not Role.GIVEN
            )
            raise InputError(
                _(
                    "This call has no step {name}. {advice}",
                    name=name[:60],
                    advice=advice(name, names),
                )
            )
        if len({float(step.value or 0) for step in found}) > 1:
            raise InputError(_("This call has several steps called {name}.", name=name))
        return float(self.call.shown(found[0].value, found[0].kind))

    def _row(self, step: Step, style: Style) -> list[Value]:
        description = step.description.render(style)
        if step.role is Role.NOT_CHECKED:
            description = _("Not checked: {what}", what=description).render(style)
        clause = self.cite(step.clause).render(style) if step.clause else ""
        if step.value is None:
            return ["", description, "", "", "", "", clause]
        expression = step.expression
        symbols, numbers = (
            ("", "") if expression is None else in_symbols_and_numbers(expression, style)
        )
        unit = self.call.units.of[step.kind]
        return [
            step.symbol,
            description,
            symbols,
            numbers,
            float(step.value) / unit.size,
            unit.label,
            clause,
        ]

    def _is_borrowed(self, clause: Clause) -> bool:
        return self.code is not None and self.code.borrows(clause)


@lru_cache(128)
def _remembered(formula: Formula, arguments: tuple[object, ...], _key: object) -> Explanation:
    """The key has the language, and the types, since Python has True equal to 1."""
    return Explanation.anew(formula, arguments)


def traced_values(call: Call) -> dict[str, Any]:
    """The call's arguments, with their numbers as symbols of the working."""
    values = {}
    for name, argument, default in call.formula.parameters:
        if name != "units":
            value = call.values.get(name, default)
            values[name] = None if value is None else argument.trace(value)
            if value is not None:
                argument.remark(value, call.values)
    return values


def _outcome(result: object, kind: Kind, steps: list[Step]) -> Step | None:
    if isinstance(result, Amount):
        return _outcome(result.value, result.kind, steps)
    if not isinstance(result, (int, float)):
        return None
    if isinstance(result, Symbol) and steps and result.step is steps[-1]:
        return result.step
    if isinstance(result, Symbol):
        last = result.step
        return Step(Role.STEP, last.symbol, last.description, result, kind, last.clause)
    is_least = isinstance(result, Operation) and result.sign == "min"
    return Step(Role.STEP, "R", _LESSER if is_least else _RESULT, result, kind)


def _inputs(call: Call, values: dict[str, Any], steps: list[Step]) -> list[Step]:
    """The numbers that the user gave, then the defaults and properties that the steps use."""
    typed = [value.step for name in call.values if isinstance(value := values[name], Symbol)]
    used = [s for s in symbols_in(*[step.value for step in steps]) if s.role is Role.GIVEN]
    return list({(step.symbol, step.value): step for step in (*typed, *used)}.values())


def _each_once(steps: list[Step]) -> list[Step]:
    """Without the steps that only work out again what their symbol already stands for."""
    meanings: dict[str, object] = {}
    kept = []
    for step in steps:
        meaning = step.value, getattr(step.description, "template", step.description)
        if step.role is not Role.STEP or meanings.get(step.symbol) != meaning or step is steps[-1]:
            kept.append(step)
        meanings[step.symbol] = meaning
    return kept


def _deciding(step: Step) -> Iterator[Step]:
    if step.role is Role.LIMIT_STATE:
        yield step
    else:
        for earlier in symbols_in(step.value, deciding=True):
            yield from _deciding(earlier)


def _by_clause(steps: list[Step]) -> Renderable:
    """What the steps are, with each clause named once."""
    parts: list[Renderable] = []
    for _text, group in groupby(steps, lambda step: str(step.clause)):
        same = list(group)
        what, clause = Joined([step.description for step in same], "; "), same[0].clause
        parts.append(_("{what} ({clause})", what=what, clause=clause) if clause else what)
    return Joined(parts, "; ")


def _distinct(items: Iterable[_R]) -> list[_R]:
    return list({item.render(Style()): item for item in items}.values())
