"""A term as a tree for `equations.typ`, once in symbols and once in numbers.

A node is a list that starts with its kind. Brackets are decided here, and line breaks there.
"""

import math
import re
from typing import Any

from xl_steel.core.i18n import Style
from xl_steel.core.terms import Constant, Operation, Term
from xl_steel.core.units import MM, NUMBER, Kind
from xl_steel.core.working import Symbol

Node = list[Any]

# How tightly a node holds together. `15 cm` is looser than `15`: its square has brackets.
_NEGATIVE, _SUM, _QUOTIENT, _PRODUCT, _FRACTION, _QUANTITY, _POWER, _ATOM = range(8)
_Held = tuple[Node, int]

_SYMBOL = re.compile(
    r"(?P<base>[^_′'²³⁴]+)(?P<primes>[′']*)(?:_(?P<sub>[^/²³⁴]+))?(?P<power>[²³⁴]?)"
)
_POWERS = {"": "", "²": "2", "³": "3", "⁴": "4"}
GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "theta": "θ", "mu": "μ"}
_RUN_TOGETHER = re.compile(r"(KL|[A-Za-zθ])([a-zδ\d]{1,3})(_\w+)?(′)?")
_WHOLE_NAMES = {*GREEK, "span", "gap", "top", "phi"}
_FUNCTIONS = {"acos": "arccos", "atan": "arctan"}
_LARGE = 1e7
"""From here a number prints with a power of ten, as a second moment in mm⁴ does."""
_FENCES = {"abs": "||", "ceil": "⌈⌉"}


def equation(term: float, style: Style, *, numbers: bool) -> Node:
    """A term in its symbols, or with their values put in."""
    return _Writer(style, numbers).write(term)[0]


def symbol(name: str) -> Node:
    """`F′_nt` is F with a prime and the subscript nt."""
    if match := _SYMBOL.fullmatch(name):
        base, primes, sub, power = match.groups("")
        if "/" not in base:
            return ["symbol", GREEK.get(base, base), sub, "′" * len(primes) + _POWERS[power]]
    over, slash, under = name.partition("/")
    if over and under:
        return ["row", symbol(over), ["tight", slash], symbol(under)]
    return ["text", name]


def lowered(name: str) -> str:
    """A sheet's `tp`, `KLx` and `Lev_web` as they are typeset: t_p, KL_x and L_ev,web."""
    match = _RUN_TOGETHER.fullmatch(name)
    if not match or name in _WHOLE_NAMES:
        return name
    base, first, second, prime = match.groups("")
    return f"{base}{prime}_{first}{second.replace('_', ',')}"


def quantity(value: float, kind: Kind, style: Style) -> Node:
    """A value with its unit."""
    unit = (style.units or MM).of[kind]
    number = float(value) / unit.size
    thousands = int(math.log10(abs(number))) // 3 * 3 if _LARGE <= abs(number) < math.inf else 0
    text = style.number(number / 10**thousands) + (f"e+{thousands}" if thousands else "")
    digits, __, exponent = text.replace("-", "−").partition("e")
    label = unit.label if unit.label in ("", "°") else f"\N{NO-BREAK SPACE}{unit.label}"
    if not exponent:
        return ["text", digits + label]
    power = re.sub(r"^(?:\+|(−))0*", r"\1", exponent)
    return ["row", ["power", ["text", f"{digits}×10"], ["text", power]], ["text", label]]


class _Writer:
    def __init__(self, style: Style, numbers: bool, *, stacks: bool = True) -> None:
        self._style = style
        self._numbers = numbers
        self._stacks = stacks

    @property
    def _inner(self) -> "_Writer":
        """Inside a fraction or an exponent, a stacked fraction would be too small to read."""
        return _Writer(self._style, self._numbers, stacks=False)

    def write(self, term: float) -> _Held:
        if isinstance(term, Operation):
            return self._operation(term.sign, term.operands)
        if isinstance(term, Symbol) and not self._numbers:
            name = term.step.symbol
            hold = _PRODUCT if "/" in name else _POWER if name[-1:] in "²³⁴" else _ATOM
            return symbol(name), hold
        if isinstance(term, Symbol):
            return self._quantity(term, term.step.kind)
        if term == math.pi:
            return symbol("π"), _ATOM
        return self._quantity(term, term.kind if isinstance(term, Constant) else NUMBER)

    def _quantity(self, value: float, kind: Kind) -> _Held:
        node = quantity(value, kind, self._style)
        if value < 0:
            return node, _NEGATIVE
        return node, _ATOM if kind is NUMBER and node[0] == "text" else _QUANTITY

    def _operation(self, sign: str, operands: tuple[float, ...]) -> _Held:
        left, right = operands[0], operands[-1]
        match sign:
            case "+" | "-":
                operator = "+" if sign == "+" else "−"
                return _row(self._at(left, _NEGATIVE), operator, self._at(right, _QUOTIENT)), _SUM
            case "*":
                operator = "×" if self._numbers else "⋅"
                return _row(self._at(left, _PRODUCT), operator, self._at(right, _PRODUCT)), _PRODUCT
            case "/" if self._stacks and (isinstance(left, Operation) or isinstance(right, Term)):
                over, under = (self._inner.write(side)[0] for side in operands)
                return ["fraction", over, under], _FRACTION
            case "/":  # As in d/2, too.
                over, under = self._at(left, _PRODUCT), self._at(right, _POWER)
                return ["row", over, ["tight", "/"], under], _QUOTIENT
            case "^":
                return ["power", self._at(left, _ATOM), self._inner.write(right)[0]], _POWER
            case "neg":
                return ["row", ["tight", "−"], self._at(left, _PRODUCT)], _NEGATIVE
            case "sqrt":
                return ["root", self.write(left)[0]], _POWER
        return self._function(sign, operands), _POWER

    def _function(self, name: str, operands: tuple[float, ...]) -> Node:
        comma = ["comma", "," if self._style.language == "en" else ";"]
        inside = ["row", *(n for o in operands for n in (comma, self.write(o)[0]))]
        del inside[1]
        if name in _FENCES:
            return ["fence", *_FENCES[name], inside]
        return ["row", ["function", _FUNCTIONS.get(name, name)], ["fence", "(", ")", inside]]

    def _at(self, term: float, least_hold: int) -> Node:
        node, hold = self.write(term)
        return node if hold >= least_hold else ["fence", "(", ")", node]


def _row(left: Node, operator: str, right: Node) -> Node:
    """Flat, so that a long sum does not nest deeper than Typst allows."""
    is_chain = left[0] == "row" and left[-2][0] == "operator"
    return [*(left if is_chain else ["row", left]), ["operator", operator], right]
