"""A formula of the sheet as a term, so that it prints like a step of ours and not like a cell."""

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from xl_steel.books.xlsx import syntax
from xl_steel.books.xlsx.syntax import Expression, Function, Node
from xl_steel.core import terms
from xl_steel.core.terms import Constant, Operation, Term
from xl_steel.core.working import Symbol

Leaf = Callable[[Node], object]
"""The value of a reference or of a call of ours, as a symbol if it has one; else None."""

_LEVELS: tuple[dict[str, Callable[[Any, Any], Any]], ...] = (
    {
        "=": operator.eq,
        "<>": operator.ne,
        "<": operator.lt,
        "<=": operator.le,
        ">": operator.gt,
        ">=": operator.ge,
    },
    {"+": operator.add, "-": operator.sub},
    {"*": operator.mul, "/": operator.truediv},
    {"^": operator.pow},
)
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "": lambda inside: inside,
    "ABS": abs,
    "AND": lambda *tests: all(tests),
    "OR": lambda *tests: any(tests),
    "NOT": operator.not_,
    "MAX": lambda *values: _among(terms.greatest, values),
    "MIN": lambda *values: _among(terms.least, values),
    "PI": lambda: terms.pi,
    "SQRT": terms.sqrt,
    "SUM": lambda *values: terms.total(values),
}
_OF_DEGREES = {"SIN": terms.sin, "COS": terms.cos, "TAN": terms.tan}
_TO_DEGREES = {"ATAN": terms.atan, "ACOS": terms.acos}


def as_term(expression: Expression, leaf: Leaf, value: float) -> Operation | None:
    """None unless the formula is arithmetic that comes to the cell's own value.

    An `IF` reads as the branch that was taken.
    """
    try:
        term = _Reader(expression, leaf).whole()
    except (ArithmeticError, LookupError, TypeError, ValueError):
        return None
    if isinstance(term, Operation) and math.isclose(term, value, abs_tol=1e-9):
        return term
    return None


def _among(choose: Callable[..., float], values: tuple[float, ...]) -> float:
    """Each symbol once: an `IF` may have fallen back on one that is already there."""
    distinct = {(v.step.symbol, float(v)) if isinstance(v, Symbol) else id(v): v for v in values}
    return choose(*distinct.values()) if len(distinct) > 1 else values[0]


class _Reader:
    def __init__(self, expression: Expression, leaf: Leaf) -> None:
        self._nodes = list(_joined(expression))[::-1]
        self._leaf = leaf

    def whole(self) -> Any:
        value = self._level(0)
        if self._nodes:
            raise ValueError(self._nodes[-1])
        return value

    def _level(self, level: int) -> Any:
        if level == len(_LEVELS):
            return self._operand(self._nodes.pop())
        value = self._level(level + 1)
        while self._nodes and (sign := self._nodes[-1]) in _LEVELS[level]:
            self._nodes.pop()
            other = self._level(level + 1)
            scales = sign == "*" and not isinstance(value, Term)
            if scales and isinstance(other, Constant) and value != 0:
                value = Constant.of(value * float(other), other.kind)
            elif not (scales and value == 0):
                value = _LEVELS[level][str(sign)](value, other)
        return value

    def _operand(self, node: Node) -> Any:
        if node in ("-", "+"):
            value = self._operand(self._nodes.pop())
            return -value if node == "-" else value
        if isinstance(node, str):
            return node[1:-1] if node[0] == '"' else float(node)
        if (value := self._leaf(node)) is not None:
            return value
        if not isinstance(node, Function):
            raise ValueError(node)
        return self._function(node.name.upper(), node.arguments)

    def _function(self, name: str, arguments: tuple[Expression, ...]) -> Any:
        def read(argument: Expression) -> Any:
            return _Reader(argument, self._leaf).whole()

        if name == "IF":
            return read(arguments[1 if read(arguments[0]) else 2])
        inner = syntax.only(arguments[0]) if len(arguments) == 1 else None
        if isinstance(inner, Function):
            if name in _OF_DEGREES and inner.name == "RADIANS":
                return _OF_DEGREES[name](read(inner.arguments[0]))
            if name == "DEGREES":
                return _TO_DEGREES[inner.name](read(inner.arguments[0]))
        return _FUNCTIONS[name](*map(read, arguments))


def _joined(expression: Expression) -> Iterator[Node]:
    """The nodes with no spaces, and with `<=` as one."""
    nodes = [node for node in expression if not syntax.is_space(node)]
    while nodes:
        node = nodes.pop(0)
        if nodes and f"{node}{nodes[0]}" in ("<=", ">=", "<>"):
            node = f"{node}{nodes.pop(0)}"
        yield node
