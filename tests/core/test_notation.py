import random

import pytest

from tests.working import worked_out
from xl_steel.core.i18n import Style, _
from xl_steel.core.notation import in_symbols_and_numbers
from xl_steel.core.terms import Term, greatest, least, pi, sqrt
from xl_steel.core.units import CM, LENGTH, NUMBER
from xl_steel.core.working import RECORD, given


@pytest.fixture(autouse=True)
def _recording():
    token = RECORD.set([])
    yield
    RECORD.reset(token)


@pytest.mark.parametrize(
    ("build", "symbols", "numbers"),
    [
        (lambda d, a: pi * d**2 / 4, "π·d²/4", "π × (1.6 cm)² / 4"),
        (lambda d, a: d - (d + d), "d − (d + d)", "1.6 cm − (1.6 cm + 1.6 cm)"),
        (lambda d, a: d / (a * d), "d/(a·d)", "1.6 cm / ((−2) × 1.6 cm)"),
        (lambda d, a: d / d * a, "(d/d)·a", "(1.6 cm / (1.6 cm)) × (−2)"),
        (lambda d, a: 1 - a**2, "1 − a²", "1 − (−2)²"),
        (lambda d, a: 0.658 ** (a**2), "0.658^(a²)", "0.658^((−2)²)"),
        (lambda d, a: sqrt(abs(a)) ** 2, "(√(|a|))²", "(√(|−2|))²"),
        (lambda d, a: 1 * d * 1 / 1 + 0, "d", "1.6 cm"),
        (lambda d, a: 0 - 1 / a, "0 − 1/a", "0 − 1 / (−2)"),
        (
            lambda d, a: least(a, least(3, a), greatest(a, 4)),
            "min(a, 3, a, max(a, 4))",
            "min(−2, 3, −2, max(−2, 4))",
        ),
        (lambda d, a: -least(a, 1.5), "−min(a, 1.5)", "−min(−2, 1.5)"),
    ],
)
def test_brackets(build, symbols, numbers):
    term = build(given("d", 16, LENGTH, _("A length")), given("a", -2, NUMBER, _("A number")))
    assert in_symbols_and_numbers(term, Style("en", CM)) == (symbols, numbers)


def test_spanish_has_decimal_commas_and_so_semicolons():
    term = least(given("d", 16, LENGTH, _("A length")), 1.5)
    assert in_symbols_and_numbers(term, Style("es", CM))[1] == "min(1,6 cm; 1,5)"


def test_random_expressions_print_as_they_evaluate():
    generator = random.Random(3)
    operations = [
        *(lambda a, b: a + b, lambda a, b: a - b, lambda a, b: a * b, lambda a, b: a / b),
        *(lambda a, b: a**2, lambda a, b: -a, lambda a, b: 3 - a, lambda a, b: 2 / a, greatest),
    ]

    def expression(depth):
        if depth == 0:
            return given("x", generator.uniform(-9, 9), NUMBER, _("A number"))
        return generator.choice(operations)(
            expression(depth - 1), expression(generator.randrange(depth))
        )

    for _trial in range(300):
        term = expression(4)
        assert isinstance(term, Term)
        assert worked_out(in_symbols_and_numbers(term, Style(digits=13))[1]) == pytest.approx(
            float(term)
        )
