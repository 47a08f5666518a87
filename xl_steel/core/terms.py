"""Numbers that remember how they were worked out.

A check runs on plain floats for its value, and on terms for its working. Use the functions here
in place of `math`, `min` and `max`, which would drop the record. Angles are in degrees.

For `export` it runs on `Symbolic` numbers, which stand for whatever a cell will hold. `float()` or
`math` ties such a number to today's value: `plain` drops the working and lets it through.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from typing import Any, NamedTuple, TypeVar

from xl_steel.core.units import Kind

_T = TypeVar("_T")

pi = math.pi
"""Prints as π. Multiply it by a quantity first: `2 * pi` is folded to 6.283."""


def _binary(
    sign: str, function: Callable[[float, float], float], neutral: float | None = None
) -> tuple[Any, Any]:
    """The operator and its reflection. A `neutral` number with no symbol leaves no trace."""

    def forward(left: float, right: float) -> float:
        if right == neutral and not isinstance(right, Term):
            return left
        return Operation(function(float(left), float(right)), sign, (left, right))

    def reflected(right: float, left: float) -> float:
        return right if left == neutral and sign in "+*" else forward(left, right)

    return forward, reflected


class Traced:
    """A number that keeps a record of what is done with it."""

    __slots__ = ()

    def applied(self, name: str, function: Callable[..., float], *operands: float) -> float:
        """The function of that name, of operands among which this number is."""
        raise NotImplementedError


class Symbolic(Traced):
    """A number that is no float, since its value is left to a spreadsheet."""

    __slots__ = ()

    def __mul__(self, other: float) -> float:
        raise NotImplementedError

    def looked_up(self, table: Callable[[float], _T]) -> _T:
        """What a table gives for it."""
        raise NotImplementedError


class Term(float, Traced):
    """A float whose arithmetic gives terms again."""

    __slots__ = ()

    def applied(self, name: str, function: Callable[..., float], *operands: float) -> float:
        if name in ("min", "max"):
            operands = tuple(each for operand in operands for each in _among(name, operand))
        return Operation(function(*operands), name, operands)

    __add__, __radd__ = _binary("+", operator.add, 0)
    __sub__, __rsub__ = _binary("-", operator.sub, 0)
    __mul__, __rmul__ = _binary("*", operator.mul, 1)
    __truediv__, __rtruediv__ = _binary("/", operator.truediv, 1)
    __pow__, __rpow__ = _binary("^", math.pow)

    def __neg__(self) -> float:
        return Operation(-float(self), "neg", (self,))

    def __abs__(self) -> float:
        return Operation(abs(float(self)), "abs", (self,))


class Constant(Term):
    """A number of the rule that has a unit, such as the 2 mm added to a hole."""

    __slots__ = ("kind",)
    kind: Kind

    @classmethod
    def of(cls, value: float, kind: Kind) -> "Constant":
        term = cls(value)
        term.kind = kind
        return term


class Operation(Term):
    """An operator (`+ - * / ^ neg`) or a function's name, and its operands."""

    __slots__ = ("operands", "sign")
    sign: str
    operands: tuple[float, ...]

    def __new__(cls, value: float, sign: str, operands: tuple[float, ...]) -> "Operation":
        term = float.__new__(cls, value)
        term.sign = sign
        term.operands = operands
        return term


def _among(name: str, operand: float) -> tuple[float, ...]:
    """min(a, min(b, c)) reads min(a, b, c)."""
    return operand.operands if type(operand) is Operation and operand.sign == name else (operand,)


def _function(name: str, function: Callable[[float], float]) -> Callable[[float], float]:
    def apply(x: float) -> float:
        return x.applied(name, of_any, x) if isinstance(x, Traced) else function(x)

    def of_any(x: float) -> float:
        return function(float(x))

    return apply


def _choice(name: str, choose: Callable[..., float]) -> Callable[..., float]:
    def apply(*values: float) -> float:
        for value in values:
            if isinstance(value, Traced) and len(values) > 1:
                return value.applied(name, choose, *values)
        return choose(values)

    return apply


least = _choice("min", min)
greatest = _choice("max", max)
sqrt = _function("sqrt", math.sqrt)
exp = _function("exp", math.exp)
ln = _function("ln", math.log)
sin = _function("sin", lambda x: math.sin(math.radians(x)))
cos = _function("cos", lambda x: math.cos(math.radians(x)))
tan = _function("tan", lambda x: math.tan(math.radians(x)))
acos = _function("acos", lambda x: math.degrees(math.acos(x)))
atan = _function("atan", lambda x: math.degrees(math.atan(x)))
ceil = _function("ceil", lambda x: float(math.ceil(x - 1e-9 * abs(x))))
"""Rounds up, but not for rounding noise: 3.0000000000000004 gives 3."""


def total(values: Iterable[float]) -> float:
    """The sum of one or more values, with no leading `0 +` in the working."""
    return reduce(operator.add, values)


def plain(value: float) -> float:
    """The number without its working, for a trial or a sum that the working does not show."""
    return value if type(value) is float or isinstance(value, Symbolic) else float(value)


def hypot(x: float, y: float, z: float = 0.0) -> float:
    """The length of a vector, with no working."""
    if type(x) is type(y) is type(z) is float or _symbolic((x, y, z)) is None:
        return math.hypot(x, y, z)
    return sqrt(x**2 + y**2 + z**2)


def dist(one: Sequence[float], other: Sequence[float]) -> float:
    """The distance between two points of a plane, with no working."""
    return hypot(one[0] - other[0], one[1] - other[1])


def place_of_greatest(sizes: Sequence[float]) -> float:
    """Which of them is the greatest, counted from 1. Of those equal but for noise, the first."""
    if (symbol := _symbolic(sizes)) is not None:
        return symbol.applied("place", _first_to_reach, (1 - 1e-9) * greatest(*sizes), *sizes)
    return _first_to_reach((1 - 1e-9) * max(sizes), *sizes)


def picked(place: float, values: Sequence[float]) -> float:
    """The value at that place, counted from 1."""
    if isinstance(place, Symbolic):
        return place.applied("choose", lambda n, *among: among[int(n) - 1], place, *values)
    return values[int(place) - 1]


def distinct(values: Sequence[_T]) -> list[_T]:
    """Numbers or points, each once."""
    try:
        return list(dict.fromkeys(values))
    except TypeError:  # A symbolic number has no hash.
        return [value for n, value in enumerate(values) if value not in values[:n]]


class Maths(NamedTuple):
    """What a solver's inner loop needs, where the functions above would slow it down."""

    hypot: Callable[..., float]
    expm1: Callable[[float], float]
    farthest: Callable[[list[float], list[tuple[float, float]]], tuple[float, tuple[float, float]]]
    """Given how far each point is, the greatest distance and its point."""


def maths_for(value: float) -> Maths:
    """Those of `math`, unless the value is symbolic."""
    return _PLAIN if type(value) is float else _SYMBOLIC


def _farthest(sizes: list[float], points: list[tuple[float, float]]) -> Any:
    place = place_of_greatest(sizes)
    return greatest(*sizes), tuple(picked(place, axis) for axis in zip(*points, strict=True))


_SYMBOLIC = Maths(hypot, lambda x: exp(x) - 1, _farthest)
_PLAIN = Maths(math.hypot, math.expm1, lambda sizes, at: (top := max(sizes), at[sizes.index(top)]))


def _first_to_reach(bar: float, *sizes: float) -> float:
    place = 1
    for size in sizes:
        if size >= bar:
            break
        place += 1
    return place


def _symbolic(values: Sequence[float]) -> Symbolic | None:
    if {*map(type, values)} == {float}:
        return None
    return next((value for value in values if isinstance(value, Symbolic)), None)
