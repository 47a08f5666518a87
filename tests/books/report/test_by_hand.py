"""A cell's arithmetic as a term."""

import pytest

from xl_steel.books.report.by_hand import as_term
from xl_steel.books.xlsx import syntax
from xl_steel.core.i18n import Style, _
from xl_steel.core.notation import in_symbols_and_numbers
from xl_steel.core.terms import Constant
from xl_steel.core.units import LENGTH, MM, NUMBER
from xl_steel.core.working import Role, Step, Symbol


def leaf(node):
    name = getattr(node, "name", None) if isinstance(node, syntax.Name) else None
    if name == "inch":
        return Constant.of(25.4, LENGTH)
    if (value := {"a": 6.0, "b": 8.0, "theta": 30.0}.get(name)) is None:
        return None
    term = Symbol(value)
    term.step = Step(Role.GIVEN, name, _(""), value, NUMBER)
    return term


@pytest.mark.parametrize(
    ("formula", "value", "written"),
    [
        ("a+b*2", 22, "a + b·2"),
        ("(a+b)*2", 28, "(a + b)·2"),
        ("a-b-1", -3, "a − b − 1"),
        ("-a^2", 36, "(−a)²"),  # A spreadsheet's minus binds before its power.
        ("SQRT(a^2+b^2)", 10, "√(a² + b²)"),
        ("IF(a<=5,a/2,MIN(a,b)*3)", 18, "min(a, b)·3"),
        ("a*SIN(RADIANS(theta))", 3, "a·sin(theta)"),
        ("a*1+2*inch", 56.8, "a + 50.8 mm"),
    ],
)
def test_it_reads_as_by_hand(formula, value, written):
    term = as_term(syntax.parse(formula), leaf, value)
    assert in_symbols_and_numbers(term, Style("en", MM))[0] == written


@pytest.mark.parametrize(
    ("formula", "value"),
    [("a+b", 15), ("ROUND(a/b,0)", 1), ("a/(b-8)", 0), ("a+", 6), ("a%", 0.06)],
)
def test_what_would_not_give_the_cells_value_is_not_written(formula, value):
    assert as_term(syntax.parse(formula), leaf, value) is None
