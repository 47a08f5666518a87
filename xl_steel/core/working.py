"""The steps of a check. They cost next to nothing unless someone is recording the working."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from enum import Enum, auto
from typing import NamedTuple, TypeVar

from xl_steel.core.clauses import Clause
from xl_steel.core.i18n import Message, Renderable
from xl_steel.core.terms import Constant, Operation, Term, plain
from xl_steel.core.units import FORCE, NUMBER, Kind

_T = TypeVar("_T")


class UntraceableError(Exception):
    """No formula can stand for this run of a check. It is no `ValueError`, which checks catch."""


class Role(Enum):
    DEFAULTS = auto()
    ASSUMED = auto()
    GIVEN = auto()
    STEP = auto()
    LIMIT_STATE = auto()
    NOTE = auto()
    CAUTION = auto()
    NOT_CHECKED = auto()


class Step(NamedTuple):
    """One line of the working. A remark of any role has no symbol and no value."""

    role: Role
    symbol: str
    description: Renderable
    value: float | None = None
    kind: Kind = NUMBER
    clause: Clause | None = None
    name: str = ""

    @property
    def expression(self) -> Term | None:
        """How the value was worked out, unless it was given or looked up."""
        return self.value if isinstance(self.value, (Operation, Symbol)) else None


class Symbol(Term):
    """The value of an input or of an earlier step."""

    __slots__ = ("step",)
    step: Step


class LimitState(NamedTuple):
    """A way of failing. `name` is what `STEEL_STATE` takes."""

    name: str
    symbol: str
    description: Message
    kind: Kind = FORCE


RECORD: ContextVar[list[Step] | None] = ContextVar("record", default=None)
TRACER: ContextVar[Callable[[Step], float] | None] = ContextVar("tracer", default=None)
"""What `export` makes of a step's value, in place of a `Symbol`."""
_NESTED: ContextVar[bool] = ContextVar("nested", default=False)


def step(
    symbol: str,
    value: float,
    kind: Kind,
    description: Renderable,
    clause: Clause | None = None,
    *,
    name: str = "",
) -> float:
    """A line of the hand calculation. Later lines show its symbol in place of its expression."""
    if (steps := RECORD.get()) is None:
        return value
    return _recorded(steps, Step(Role.STEP, symbol, description, value, kind, clause, name))


def limit_state(state: LimitState, value: float, clause: Clause | None) -> float:
    """A step that can govern. For one that takes φ or Ω, use `Edition.strength`."""
    if (steps := RECORD.get()) is None:
        return value
    name, symbol, description, kind = state
    return _recorded(steps, Step(Role.LIMIT_STATE, symbol, description, value, kind, clause, name))


def given(
    symbol: str, value: float, kind: Kind, description: Renderable, clause: Clause | None = None
) -> float:
    """An input or a property of a part, listed at the top of the working if a step uses it."""
    if RECORD.get() is None:
        return value
    return _symbol(Step(Role.GIVEN, symbol, description, plain(value), kind, clause))


def factor(symbol: str, value: float) -> float:
    """A coefficient such as φ, shown by its symbol with no line of its own."""
    if RECORD.get() is None:
        return value
    return _symbol(Step(Role.STEP, symbol, _UNLISTED, value))


def constant(value: float, kind: Kind) -> float:
    """A number of the rule that has a unit, so that it prints in the user's units."""
    if RECORD.get() is None or TRACER.get():
        return value
    return Constant.of(value, kind)


def note(message: Renderable, clause: Clause | None = None) -> None:
    """A remark in the working, such as why a branch of the rule applies."""
    if (steps := RECORD.get()) is not None:
        steps.append(Step(Role.NOTE, "", message, clause=clause))


def caution(message: Renderable, clause: Clause | None = None) -> None:
    """A remark that the engineer must not miss: `STEEL_WHY` repeats it."""
    if (steps := RECORD.get()) is not None:
        steps.append(Step(Role.CAUTION, "", message, clause=clause))


def not_checked(what: Renderable, clause: Clause | None = None, *, see: str = "") -> None:
    """A limit state that the real thing needs and this call leaves out: it goes with the verdict.

    `what` is a noun phrase with no full stop. `see` names the formula that does check it.
    """
    if (steps := RECORD.get()) is not None and not _NESTED.get():
        steps.append(Step(Role.NOT_CHECKED, "", what, clause=clause, name=see))


def quietly(function: Callable[[], _T]) -> _T:
    """Run a trial or a search without leaving its steps in the working."""
    token = RECORD.set(None)
    try:
        return function()
    finally:
        RECORD.reset(token)


def by_trial(search: Callable[[], _T]) -> _T:
    """Run a search whose result no formula gives, so that `export` can only pin it."""
    if TRACER.get():
        raise UntraceableError
    return quietly(search)


@contextmanager
def nested(heading: Renderable | None = None) -> Iterator[None]:
    """For a check that is one part of a larger one, which has limit states of its own.

    Its steps stay in the working, under the `heading`, but with no names and as no limit states.
    What it leaves out is for the larger check to say.
    """
    if heading is not None:
        note(heading)
    token = _NESTED.set(True)
    try:
        yield
    finally:
        _NESTED.reset(token)


def symbols_in(*terms: float | None, deciding: bool = False) -> list[Step]:
    """The steps that terms refer to; with `deciding`, only the winner of each min or max."""
    found, pending = [], list(terms[::-1])
    while pending:
        term = pending.pop()
        if type(term) is Symbol:
            found.append(term.step)
        elif type(term) is Operation:
            if deciding and term.sign in ("min", "max"):
                pending.append(term.operands[term.operands.index(term)])
            else:
                pending += term.operands[::-1]
    return found


_UNLISTED = Message("")


def _recorded(steps: list[Step], line: Step) -> float:
    if _NESTED.get():
        line = line._replace(role=Role.STEP, name="")
    steps.append(line)
    return _symbol(line)


def _symbol(line: Step) -> float:
    if tracer := TRACER.get():
        return tracer(line)
    term = Symbol(line.value or 0.0)
    term.step = line
    return term
