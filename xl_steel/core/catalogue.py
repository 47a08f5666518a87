"""The one list of formulas. Hosts, commands, the manual and the Python API are views of it."""

import re
from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple, TypeVar, get_args

from xl_steel.core.arguments import OMITTED, UNITS, Argument
from xl_steel.core.examples import Example
from xl_steel.core.i18n import Message, Renderable, Style, _
from xl_steel.core.units import Amount, Kind

_F = TypeVar("_F", bound=Callable[..., Any])

Table = list[list[float | str | Amount]]
"""A result of several cells. Its bare floats are of the formula's kind."""


class Parameter(NamedTuple):
    """One argument of a formula. Its default is a parsed value, or OMITTED if it has none."""

    name: str
    argument: Argument
    default: object

    @property
    def required(self) -> bool:
        return self.default is OMITTED

    @property
    def help(self) -> Message:
        return self.argument.help

    @property
    def shown_default(self) -> object:
        """The default for a reader, or None where leaving it out means "not given"."""
        if isinstance(self.default, bool):
            return _("yes") if self.default else _("no")
        if isinstance(self.default, (int, float)) and self.argument.kind and self.default:
            return Amount(self.default, self.argument.kind)
        return None if self.required else self.default


class _Opening(Renderable):
    def __init__(self, text: Message) -> None:
        self._text = text

    def render(self, style: Style) -> str:
        return re.split(r"\. |: |\.$|, or |, o ", self._text.render(style))[0].replace("`", "")


class Formula:
    """A function, read as a spreadsheet formula.

    Its arguments are the positional ones, then `code` and `units`, then the other keywords.
    `returns` is None for text, or where the function returns each `Amount` with its own kind.
    """

    def __init__(self, function: Callable[..., Any], returns: Kind | None, table: bool) -> None:
        self.function = function
        self.returns = returns
        self.table = table
        self.name = function.__name__.upper()
        self.variadic = "arguments" in function.__annotations__
        """Whether another formula's arguments follow its own, as in `STEEL_WHY`."""

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        function, code = self.function, self.function.__code__
        positional = code.co_varnames[: code.co_argcount]
        defaults = dict(zip(positional[::-1], (function.__defaults__ or ())[::-1], strict=False))
        defaults |= function.__kwdefaults__ or {}
        parameters = []
        for name in code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]:
            argument = _argument_in(function.__annotations__[name])
            if argument is None:
                raise TypeError(f"{self.name}: the type of {name} names no kind of argument")
            parameters.append(Parameter(name, argument, defaults.get(name, argument.default)))
            if name == "code":
                parameters.append(Parameter("units", UNITS, UNITS.default))
        return tuple(parameters)

    @cached_property
    def positions(self) -> dict[str, int]:
        return {parameter.name: index for index, parameter in enumerate(self.parameters)}

    @cached_property
    def units_place(self) -> int:
        """Where `units` stands, or the place after the last argument if there is none."""
        return self.positions.get("units", len(self.parameters))

    @cached_property
    def without_own_default(self) -> list[tuple[str, object]]:
        """What the function must be passed: required arguments, and `code` with its default."""
        return [(p.name, p.default) for p in self.parameters if p.required or p.name == "code"]

    @cached_property
    def open_to_slips(self) -> list[tuple[int, Parameter]]:
        """The arguments, with their places, that are weighed against the others for unit slips."""
        return [
            (n, p)
            for n, p in enumerate(self.parameters)
            if p.argument.suspect or p.argument.takes_range
        ]

    @cached_property
    def signature(self) -> str:
        names = [p.name if p.required else f"[{p.name}]" for p in self.parameters]
        return f"{self.name}({', '.join([*names, '…'] if self.variadic else names)})"

    @cached_property
    def summary(self) -> Message:
        """The docstring's first paragraph, which the function wizard shows."""
        return Message(self._paragraphs[0])

    @cached_property
    def headline(self) -> Renderable:
        """The start of the summary, as a heading."""
        return _Opening(self.summary)

    @cached_property
    def details(self) -> list[str]:
        """The other paragraphs, for the reference page."""
        return [text for text in self._paragraphs[1:] if not text.startswith("Example: ")]

    @cached_property
    def examples(self) -> list[Example]:
        return [
            Example.parse(example.strip())
            for text in self._paragraphs
            if text.startswith("Example: ")
            for example in text.split("Example: ")[1:]
        ]

    @cached_property
    def _paragraphs(self) -> list[str]:
        return [" ".join(text.split()) for text in (self.function.__doc__ or "").split("\n\n")]


CATALOGUE: dict[str, Formula] = {}


def formula(returns: Kind | None = None, *, table: bool = False) -> Callable[[_F], _F]:
    """Enter a function in the catalogue under its name in capitals. It stays a plain function."""

    def enter(function: _F) -> _F:
        entry = Formula(function, returns, table)
        if CATALOGUE.setdefault(entry.name, entry) is not entry:
            raise TypeError(f"{entry.name} is defined twice")
        return function

    return enter


def _argument_in(annotation: object) -> Argument | None:
    if isinstance(annotation, Argument):
        return annotation
    return next(filter(None, map(_argument_in, reversed(get_args(annotation)))), None)
