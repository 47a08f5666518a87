"""The text that users type for quantities, counts and choices."""

import datetime
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xl_steel import SteelError
from xl_steel.core import units
from xl_steel.core.arguments import Flag, Measure, Whole
from xl_steel.core.i18n import _
from xl_steel.core.numbers import read_number
from xl_steel.core.units import ANGLE, AREA, CM, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, STRESS


def read(kind, raw, system=CM, low=-1e12, high=1e12):
    return Measure(kind, "x", _("A quantity"), low, high).read("x", raw, system)


@pytest.mark.parametrize(
    ("kind", "texts", "expected"),
    [
        (
            LENGTH,
            (
                "16 mm",
                "16MM",
                "1,6 cm",
                "1.6",
                " 1,6\xa0",
                "0,016 m",
                "1.6e1 mm",
                1.6,
                Decimal("1.6"),
            ),
            16,
        ),
        (
            LENGTH,
            ('5/8"', "5/8 in", "5 / 8 pulg.", "⅝ in", "5/8”", "5/8''", "5/8″", ".625 Pulgadas"),
            15.875,
        ),
        (LENGTH, ("1 1/8 in", '1-1/8"', "1⅛ in", "1 ⅛ in", "9/8 in"), 28.575),
        (LENGTH, ("-1 1/8 in", "−1-1/8 in"), -28.575),
        (LENGTH, ("12 ft", "12'", "12 pies"), 3657.6),
        (LENGTH, ("1.250,5 mm", "1,250.5 mm", "1 250,5 mm", "1250,5mm"), 1250.5),
        (LENGTH, ("1.250.000 mm", "1,250,000 mm"), 1_250_000),
        (LENGTH, ("0.500", "0,500"), 5),
        (AREA, ("2 cm2", "2 cm²", "200 mm^2", 2), 200),
        (STRESS, ("2530 kg/cm2", "2530 kgf/cm²", "2,53 t/cm2"), 248.108245),
        (STRESS, ("36 ksi", "36000 psi", "36 kip/in2"), 248.211263),
        (STRESS, ("235 N/mm2", "23,5 kN/cm2", "0.235 GPa"), 235),
        (
            FORCE,
            ("18 t", "18 ton", "18 Tn", "18000 kg", "18 toneladas", "18 t.-"),
            176_519.7,
        ),
        (FORCE, ("44 kips", "44000 lb"), 195_721.751),
        (MOMENT, ("3,9 kNm", "3.9 kN·m", "3.9 kN.m", "3.9 kN-m", "390 kN cm"), 3.9e6),
        (MOMENT, ("1 kip-ft", "12 kip·in", "1 ft-kip"), 1_355_817.95),
        (MOMENT, ("1 tm", "100000 kgf*cm"), 9_806_650),
        (LINE_LOAD, ("2 kN/m", "2 N/mm"), 2),
        (ANGLE, ("45°", "45º", "45 grados", 45), 45),
        (NUMBER, ("85 %", "0,85"), 0.85),
    ],
)
def test_quantities(kind, texts, expected):
    assert [read(kind, text) for text in texts] == pytest.approx([expected] * len(texts))


@pytest.mark.parametrize("system", units.SYSTEMS.values(), ids=str)
def test_every_label_of_a_unit_system_reads_back(system):
    for kind, unit in system.of.items():
        assert read(kind, f"2 {unit.label}") == pytest.approx(read(kind, 2, system))


def test_the_sizes_of_the_us_units():
    sizes = [units.US.of[kind].size for kind in (LINE_LOAD, units.MASS, units.INERTIA)]
    assert sizes == pytest.approx([14.593903, 1.488164, 416_231.43])


@pytest.mark.parametrize("text", ["120 kN-", "120 kN -", "120kN−", "12 t –"])
def test_a_minus_sign_after_the_unit_is_not_dropped(text):
    with pytest.raises(SteelError):
        read(FORCE, text)


@pytest.mark.parametrize("text", ["1.500", "1,500"])
def test_three_decimals_take_the_plausible_reading(text):
    assert read(LENGTH, text, high=300) == 15
    assert read(LENGTH, text, low=300) == 15_000
    with pytest.raises(SteelError, match=r"could be 1\.5 or 1500"):
        read(LENGTH, text)


@pytest.mark.parametrize(
    ("raw", "cause"),
    [
        ("16 kN", "a force, not a length"),
        ("16 furlongs", "furlongs is not a known unit"),
        ("5/8", "fraction needs its unit"),
        ("11/8 in", "as 1 1/8 in"),
        ("1¹/₈ in", "as 1 1/8 in"),
        ("1² mm", "not a number"),
        (16, "Did you mean 16 mm?"),
        (46_239, "became a date"),
        (datetime.datetime(2026, 8, 5), "is a date"),
        *(
            (text, "not a number")
            for text in ("abc", "1,2,3", "1.2.3", "1 9/8 in", "1/0 in", "2 3", "1e999", "--1", True)
        ),
        *((number, "plausible range") for number in (float("nan"), float("inf"), -1, 0, 10**30)),
    ],
)
def test_refusals_name_the_argument_and_the_cause(raw, cause):
    with pytest.raises(SteelError, match=r"^x = ") as caught:
        read(LENGTH, raw, low=1, high=100)
    assert cause in str(caught.value)


def test_counts():
    count = Whole("n", _("A count"))
    assert [count.read("n", raw, CM) for raw in (4, 4.0, "4", "4,0", 0.1 * 3 / 0.075)] == [4] * 5
    with pytest.raises(SteelError, match="whole number"):
        count.read("n", 4.5, CM)


def test_yes_and_no():
    flag = Flag(_("A flag"))
    assert all(
        flag.read("f", raw, CM) is True for raw in (True, 1, 1.0, "YES", "Sí", "si", "VERDADERO")
    )
    assert all(flag.read("f", raw, CM) is False for raw in (False, 0, 0.0, "no", "False"))
    with pytest.raises(SteelError):
        flag.read("f", 2, CM)


@settings(max_examples=500)
@given(st.text() | st.text("0123456789.,/ -+e¾\"'inmck²", max_size=14))
def test_any_text_gives_a_number_in_range_or_a_refusal(text):
    try:
        value = read(LENGTH, text, low=1, high=100)
    except SteelError:
        return
    assert 1 - 1e-6 <= value <= 100 + 1e-6


@given(st.integers(-(10**10), 10**10))
def test_grouped_numbers_read_back_in_both_conventions(hundredths):
    english = f"{hundredths / 100:,.2f}"
    for text in (english, english.translate(str.maketrans(".,", ",."))):
        assert read_number(text).readings == (hundredths / 100,)
