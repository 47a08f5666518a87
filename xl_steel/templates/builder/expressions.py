"""Cell formulas written as Python: `f.bolt_shear(d, grade, n) / 2`, `fn.MAX(a, b)`."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from string import Formatter
from typing import NamedTuple, TypeAlias

from xl_steel import cells
from xl_steel.core.catalogue import Formula, Parameter
from xl_steel.core.i18n import Message, Renderable, Style
from xl_steel.core.units import Kind

Text: TypeAlias = Renderable | str
Operand: TypeAlias = "Expr | float | Text"

_COMPARISON, _JOIN, _SUM, _PRODUCT, _POWER, _ATOM = range(6)
_LONGEST_LITERAL = 255
_SPANISH = {
    "STEEL_CHECK": "STEEL_VERIFICA",
    "STEEL_WHY": "STEEL_MOTIVO",
    "STEEL_STEPS": "STEEL_PASOS",
    "STEEL_STATES": "STEEL_ESTADOS",
}


class Holder(NamedTuple):
    """A cell with the result of a call. Where it is blank, the call has yet to be made."""

    cell: "Ref"
    is_never_blank: bool = False


class Place(NamedTuple):
    """Where a formula is written."""

    language: str = "en"
    sheet: str = ""
    row: int = 0
    holders: Mapping[str, Holder] = {}
    """By the text of their calls."""


def _operator(sign: str, rank: int, *, reflected: bool = False) -> "Callable[..., Expr]":
    def apply(self: "Expr", other: Operand) -> "Expr":
        left, right = (lift(other), self) if reflected else (self, lift(other))
        return Expr(left.within(rank), sign, right.within(rank + 1), rank=rank)

    return apply


class Expr:
    """A formula, or a part of one. `&` joins text; `==` is spelt `a.equals(b)`."""

    follows_its_row = False
    """Whether it stands for another cell in each row of a table."""

    def __init__(self, *parts: "str | Expr", rank: int = _ATOM) -> None:
        self.parts = parts
        self.rank = rank
        self.source: Expr | None = None
        """For a cell, the formula that it holds."""
        self.named: tuple[str, Ref] | None = None
        """For an input or a named result: its name, and its number in the unit beside it."""
        self.typed: tuple[Expr, Kind] | None = None
        """For the number of an input that may carry a unit: its cell, and what it measures. Our
        formulas get the cell, since a unit is how a user tells them that an odd value is meant."""

    def render(self, place: Place) -> str:
        return "".join(
            [part if isinstance(part, str) else part.render(place) for part in self.parts]
        )

    def walk(self) -> list["Expr"]:
        """Every part, innermost first."""
        found = []
        for part in self.parts:
            if isinstance(part, Expr):
                found += part.walk()
        found.append(self)
        return found

    def branches(self, *conditions: "Expr") -> Iterator[tuple["Expr", tuple["Expr", ...]]]:
        """Every part, innermost first, with the conditions under which it is worked out."""
        for part in self.parts:
            if isinstance(part, Expr):
                yield from part.branches(*conditions)
        yield self, conditions

    def calls(self) -> list["Call"]:
        """The outermost calls of our formulas that have a working to show."""
        return [call for part in self.parts if isinstance(part, Expr) for call in part.calls()]

    def within(self, rank: int) -> "Expr":
        return self if self.rank >= rank else Expr("(", self, ")")

    __add__, __radd__ = _operator("+", _SUM), _operator("+", _SUM, reflected=True)
    __sub__, __rsub__ = _operator("-", _SUM), _operator("-", _SUM, reflected=True)
    __mul__, __rmul__ = _operator("*", _PRODUCT), _operator("*", _PRODUCT, reflected=True)
    __truediv__ = _operator("/", _PRODUCT)
    __rtruediv__ = _operator("/", _PRODUCT, reflected=True)
    __pow__ = _operator("^", _POWER)
    __and__, __rand__ = _operator("&", _JOIN), _operator("&", _JOIN, reflected=True)
    __lt__, __le__ = _operator("<", _COMPARISON), _operator("<=", _COMPARISON)
    __gt__, __ge__ = _operator(">", _COMPARISON), _operator(">=", _COMPARISON)
    equals, differs = _operator("=", _COMPARISON), _operator("<>", _COMPARISON)

    def __neg__(self) -> "Expr":
        # A spreadsheet reads -a^2 as (-a)^2, so a sign never goes without its brackets.
        return Expr("-", self.within(_ATOM), rank=_SUM)

    def __bool__(self) -> bool:
        raise TypeError("a cell has no value yet: use fn.IF, fn.MAX or fn.MIN")


class Ref(Expr):
    """Cells, by name or by address."""

    def __init__(self, address: str, sheet: str = "", source: Expr | None = None) -> None:
        super().__init__(address)
        self.address = address
        self.sheet = sheet
        self.source = source

    def render(self, place: Place) -> str:
        if self.sheet in ("", place.sheet):
            return self.address
        return "'{}'!{}".format(self.sheet.replace("'", "''"), self.address)


class _Words(Expr):
    """Text in the workbook's language. The fields of a message may be live cells."""

    def __init__(self, text: Text) -> None:
        fields = text.fields if isinstance(text, Message) else {}
        self.live = {name: field for name, field in fields.items() if isinstance(field, Expr)}
        super().__init__(*self.live.values(), rank=_JOIN if self.live else _ATOM)
        self.text = text

    def render(self, place: Place) -> str:
        style = Style(place.language)
        if not (self.live and isinstance(self.text, Message)):
            return _quoted(style.show(self.text))
        pieces = []
        for words, name, *_rest in Formatter().parse(Message(self.text.template).render(style)):
            pieces += [_quoted(words)] if words else []
            if name in self.live:
                pieces.append(self.live[name].within(_SUM).render(place))
            elif name:
                pieces.append(_quoted(style.show(self.text.fields[name])))
        return "&".join(pieces)


class _OurName(Expr):
    def render(self, place: Place) -> str:
        name = super().render(place)
        return _SPANISH.get(name, name) if place.language == "es" else name


CODE, UNITS = Ref("code"), Ref("units")


class Single(Expr):
    """One call of ours. Where a cell holds its result, that is read instead."""

    fits_a_cell = True

    @cached_property
    def text(self) -> str:
        """What tells it from other calls. One that follows its row has none."""
        return "" if any(p.follows_its_row for p in self.walk()) else super().render(Place())

    def render(self, place: Place) -> str:
        holder = place.holders.get(self.text)
        if holder is None:
            return self.text if self.text and place == Place() else super().render(place)
        cell = holder.cell.render(place)
        return cell if holder.is_never_blank else f'IF({cell}="",{super().render(place)},{cell})'


class Call(Single):
    """A call of one of our formulas, from which its reason and its working are derived."""

    def __init__(self, formula: Formula, arguments: Sequence[Expr]) -> None:
        super().__init__(*_applied(_OurName(formula.name), arguments).parts)
        self.formula = formula
        self.arguments = arguments
        self.fits_a_cell = not formula.table

    def calls(self) -> list["Call"]:
        has_working = "code" in self.formula.positions and not self.is_look_up
        return [self] if has_working else super().calls()

    @property
    def is_look_up(self) -> bool:
        """Whether it only reads a property of the part that is its first argument."""
        return self.formula.name in ("SECTION_PROP", "BOLT_PROP")

    def why(self) -> Expr:
        return Why(self._through("STEEL_WHY"), self)

    def steps(self) -> Expr:
        return self._through("STEEL_STEPS")

    def states(self) -> Expr:
        return self._through("STEEL_STATES")

    def state(self, name: str) -> Expr:
        """One limit state or named step."""
        return State(self._through("STEEL_STATE", name), self, name)

    def _through(self, explainer: str, *first: str) -> Expr:
        leading = [lift(text) for text in (*first, self.formula.name)]
        return _applied(_OurName(explainer), [*leading, *self.arguments])


class State(Single):
    """It has the working of its call, but not its reason: another state may govern."""

    def __init__(self, written: Expr, call: Call, name: str) -> None:
        super().__init__(written)
        self.call, self.name = call, name

    def branches(self, *conditions: Expr) -> Iterator[tuple[Expr, tuple[Expr, ...]]]:
        yield from self.call.branches(*conditions)
        yield self, conditions

    def calls(self) -> list[Call]:
        return []


class Why(Expr):
    """STEEL_WHY of a call."""

    def __init__(self, written: Expr, call: Call) -> None:
        super().__init__(written)
        self.call = call

    def stand_for(self, text: Expr) -> None:
        """Show that text, which is made from the reason, and do not ask for it again."""
        self.parts = (text.within(_ATOM),)


class If(Expr):
    """Only the branch that is taken has a reason, a working and reservations."""

    def __init__(self, test: Expr, then: Expr, otherwise: Expr) -> None:
        super().__init__(*_applied("IF", (test, then, otherwise)).parts)
        self.test, self.then, self.otherwise = test, then, otherwise

    def branches(self, *conditions: Expr) -> Iterator[tuple[Expr, tuple[Expr, ...]]]:
        yield from self.test.branches(*conditions)
        yield from self.then.branches(*conditions, self.test)
        yield from self.otherwise.branches(*conditions, fn.NOT(self.test))
        yield self, conditions


class Either(If):
    """One of two calls. See `either`."""

    def __init__(self, test: Expr, then: "Call | Either", otherwise: "Call | Either") -> None:
        super().__init__(test, then, otherwise)
        self._both = then, otherwise

    def why(self) -> Expr:
        return fn.IF(self.test, *(call.why() for call in self._both))

    def state(self, name: str) -> Expr:
        return fn.IF(self.test, *(call.state(name) for call in self._both))


def either(condition: Expr, then: Call | Either, otherwise: Call | Either) -> Either:
    """`fn.IF` between two calls, which keeps their `.state()` and `.why()`."""
    return Either(condition, then, otherwise)


class _OurFormulas:
    """`f.bolt_shear(d, grade, bolts=n)`. The book's code and units are passed unless given."""

    def __getattr__(self, name: str) -> Callable[..., Call]:
        if name.startswith("_"):
            raise AttributeError(name)

        def call(*arguments: Operand, **keywords: Operand) -> Call:
            formula = cells.formulas().get(name.upper())
            if formula is None or formula.variadic:
                raise AttributeError(f"f.{name}: no such formula; see also .why() and .state()")
            shared = {"code": CODE, "units": UNITS} if "code" in formula.positions else {}
            placed = cells.positional(formula, arguments, shared | keywords)
            return Call(formula, list(map(_argument, placed, formula.parameters)))

        return call


class _SpreadsheetFunctions:
    """`fn.MAX(a, b)`. Use only those of Excel 2007."""

    def __getattr__(self, name: str) -> Callable[..., Expr]:
        if not name.isupper():
            raise AttributeError(name)

        def apply(*given: Operand) -> Expr:
            arguments = [lift(argument) for argument in given]
            return If(*arguments) if (name, len(given)) == ("IF", 3) else _applied(name, arguments)

        return apply


f = _OurFormulas()
fn = _SpreadsheetFunctions()


def lift(value: object) -> Expr:
    """A Python value as a part of a formula. A list of rows is an array constant."""
    if isinstance(value, Expr):
        return value
    if isinstance(value, bool):
        return Expr(str(value).upper())
    if isinstance(value, (int, float)):
        return Expr(f"{value:.15G}", rank=_SUM if value < 0 else _ATOM)
    if isinstance(value, (str, Renderable)):
        return _Words(value)
    if isinstance(value, list):
        rows = (",".join(lift(cell).render(Place()) for cell in row) for row in value)
        return Expr("{" + ";".join(rows) + "}")
    raise TypeError(f"{value!r} cannot stand in a formula")


def is_live(content: object) -> bool:
    """Whether it needs a formula, rather than a constant."""
    fields = content.fields.values() if isinstance(content, Message) else ()
    return any(isinstance(item, Expr) for item in (content, *fields))


def all_of(*conditions: Expr | None) -> Expr | None:
    """None stands for a condition that always holds. A later one may rest on an earlier one."""
    joined = None
    for condition in reversed(conditions):
        if condition is not None:
            joined = condition if joined is None else fn.IF(condition, joined, False)
    return joined


def worked_calls(expression: Expr) -> list[tuple[Call, Expr | None]]:
    """Every call that has a working, innermost first, and the condition under which it is made."""
    return [
        (part, all_of(*conditions))
        for part, conditions in expression.branches()
        if isinstance(part, Call) and part in part.calls()
    ]


def behind(expression: Expr) -> Expr:
    """The formula that explains a result: its own, or that of the cell that it repeats."""
    return expression if expression.source is None else behind(expression.source)


def _argument(value: object, parameter: Parameter) -> Expr:
    if isinstance(value, Expr) and value.typed and value.typed[1] is parameter.argument.kind:
        return value.typed[0]
    return Expr() if value is cells.OMITTED else lift(value)


def _applied(name: str | Expr, arguments: Sequence[Expr]) -> Expr:
    separated: list[str | Expr] = [part for argument in arguments for part in (",", argument)]
    return Expr(name, "(", *separated[1:], ")")


def _quoted(text: str) -> str:
    if len(text) > _LONGEST_LITERAL:
        raise ValueError(f"Excel takes {_LONGEST_LITERAL} characters in a formula's text: {text}")
    return '"{}"'.format(text.replace('"', '""'))
