"""STEEL_CHECK as a plain formula, short enough to stand in its own cell."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from xl_steel import cells
from xl_steel.books.export.pages import Store
from xl_steel.books.export.printing import Printer
from xl_steel.books.export.symbols import Live, Run, Trace
from xl_steel.books.xlsx import syntax


class _Side(NamedTuple):
    text: str
    size: float = 1.0


def verdict(name: str, arguments: Sequence[str]) -> str:
    """Anything but two numbers is an error: that of either side, if it has one."""
    if len(arguments) not in (2, 3) or not all(map(str.strip, arguments[:2])):
        return "#VALUE!"
    sides = [a if syntax.only(syntax.parse(a)) else f"({a})" for a in map(str.strip, arguments[:2])]
    return f"IF(ISNUMBER({{0}})*ISNUMBER({{1}}),{_rule(name)},{{0}}&{{1}}&#VALUE!)".format(*sides)


@cache
def _rule(name: str) -> str:
    """The formula's two paths, with {0} for the demand and {1} for the strength."""
    trace = Trace()
    graph, outcomes = trace.graph, {}
    for values in ((1.0, 2.0), (2.0, 1.0)):
        run = Run(trace)
        sides = (graph.leaf("cell", _Side(text)) for text in ("{0}", "{1}"))
        word = cells.find(name).function(*map(Live, (run, run), sides, values))
        [(test, holds)] = run.decisions.items()
        outcomes[holds] = graph.text(word)
    rule = graph.either(test, outcomes[True], outcomes[False])
    return Printer([rule], Store(""), lambda side: str(side.text), str).formula(rule)
