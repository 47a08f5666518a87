import math
import random

import pytest

import xl_steel
from tests.working import assert_working_holds as value
from xl_steel import InputError, OutOfRangeError, bolt_grid, bolt_group_c, steel_state
from xl_steel.cells import CellError, evaluate
from xl_steel.codes import EDITIONS

ELL = [[0, 0], [0, 9], [9, 0]]
METHODS = ["elastic", "ic"]


def test_a_grid_is_listed_from_the_top_left_about_its_centroid():
    assert bolt_grid(2, 3, 8, 5) == [[-5, 4], [0, 4], [5, 4], [-5, -4], [0, -4], [5, -4]]
    assert bolt_grid(1, 1, 0) == [[0, 0]]
    assert bolt_grid(2, 1, "3 in", units="mm")[0] == pytest.approx([0, 38.1])


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ((3, 2, 8), InputError, "gauge is missing"),
        ((3, 2, 8, 0), InputError, "gauge is zero"),
        ((3, 1, 0), InputError, "pitch is zero"),
        ((100, 6, 8, 8), OutOfRangeError, "500"),
    ],
)
def test_a_grid_that_cannot_be_is_refused(arguments, error, words):
    with pytest.raises(error, match=words):
        bolt_grid(*arguments)


def test_the_signs_count_in_an_unsymmetric_group():
    # About the centroid (3, 3), Σr² = 108 cm², and 5.4 kN·m gives 5 kN for each cm of radius.
    assert value("BOLT_GROUP_FORCE", ELL, 0, -30, -5.4) == pytest.approx(math.hypot(15, 40))
    assert value("BOLT_GROUP_FORCE", ELL, 0, -30, 5.4) == pytest.approx(math.hypot(30, 25))
    assert value("BOLT_GROUP_FORCE", ELL, 30, 0, -5.4) == pytest.approx(math.hypot(40, 15))
    assert value("BOLT_GROUP_FORCE", ELL, 9, 12, 0) == pytest.approx(5)


@pytest.mark.parametrize("method", METHODS)
def test_c_does_not_depend_on_the_origin_the_scale_the_axes_or_the_code(method):
    generator = random.Random(method)
    for _trial in range(30):
        points = [complex(generator.uniform(-9, 9), generator.uniform(-9, 9)) for _ in range(5)]
        ex, angle, turn = (generator.uniform(-80, 80) for _ in range(3))
        expected = value("BOLT_GROUP_C", [[p.real, p.imag] for p in points], ex, angle, method)
        factor = 2.5 * complex(math.cos(math.radians(turn)), math.sin(math.radians(turn)))
        moved = [[(q := p * factor + 40 - 7j).real, q.imag] for p in points]
        e, code = ex * factor, generator.choice(list(EDITIONS))
        c = value("BOLT_GROUP_C", moved, e.real, angle + turn, method, code, ey=e.imag)
        assert c == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("method", METHODS)
def test_c_falls_as_the_eccentricity_grows(method):
    [values] = bolt_group_c(bolt_grid(4, 2, 8, 10), [[0, 0.1, 1, 5, 20, 100, 1000]], 30, method)
    assert values == sorted(set(values), reverse=True)


@pytest.mark.parametrize("method", METHODS)
def test_a_load_through_the_centroid_is_shared_equally_and_has_no_centre(method):
    assert value("BOLT_GROUP_C", ELL, 25, 90, method) == 3
    assert value("BOLT_GROUP_C", ELL, 5, 45, method, ey=-5) == 3
    assert value("BOLT_GROUP_C", [[4, 2]], 0, 30, method) == 1
    assert evaluate("BOLT_GROUP_CENTRE", [ELL, 0, 0, method]) == CellError("#NUM!")


@pytest.mark.parametrize(
    "call",
    [
        ("BOLT_GROUP_C", 5, 0, "elastic"),
        ("BOLT_GROUP_C", 5, 0, "ic"),
        ("BOLT_GROUP_C_MOMENT",),
        ("BOLT_GROUP_CENTRE", 5),
        ("BOLT_GROUP_FORCE", 0, 10, 1),
    ],
)
def test_one_bolt_carries_no_moment(call):
    shown = evaluate(call[0], [[[4, 2]], *call[1:]])
    assert shown == CellError("#NUM!")
    assert "One bolt" in str(shown.reason)


def test_elastic_c_under_a_pure_moment():
    assert value("BOLT_GROUP_C_MOMENT", ELL) == pytest.approx(108 / math.sqrt(45))


def test_the_elastic_centre_lies_across_the_load_on_the_far_side():
    # r0 = Σr²/(n·e) = 108/(3 × 12)
    assert value("BOLT_GROUP_CENTRE", ELL, 12)[0] == pytest.approx([0, 3])
    assert value("BOLT_GROUP_CENTRE", ELL, 0, 90, ey=12)[0] == pytest.approx([3, 0])
    assert steel_state("x", "BOLT_GROUP_CENTRE", ELL, -12) == pytest.approx(6)


def test_unequal_bolts_count_by_their_areas():
    # Areas as 1 to 4: the centroid is at y = 8, and r0 = (64 + 4 × 4)/(5 × 10).
    xy, sizes = [[0, 0], [0, 10]], [["M12"], ["M24"]]
    assert value("BOLT_GROUP_CENTRE", xy, 10, diameters=sizes)[0] == pytest.approx([-1.6, 8])
    with pytest.raises(OutOfRangeError, match="equal bolts"):
        value("BOLT_GROUP_CENTRE", xy, 10, 0, "ic", sizes)
    with pytest.raises(InputError, match="differ in size"):
        value("BOLT_GROUP_CENTRE", ELL, 10, diameters=sizes)


def test_text_and_blank_rows_read_as_bare_numbers_do():
    typed = [["0 mm", "0"], [None, None], [0, "9,0 cm"], ["90 mm", 0.0]]
    assert bolt_group_c(typed, 12) == pytest.approx(bolt_group_c(ELL, 12))


@pytest.mark.parametrize(
    ("xy", "words"),
    [
        ([[0, 0], [0, 9], [0.0, 9.0]], "same place"),
        ([[0, 0], ["90 mm", 0], [9, 0]], "same place"),
        ([[0, 0], [0, None]], r"row 2, y\) is an empty cell"),
        ([[0, 0], [True, 9]], r"row 2, x"),
        ([[0, 0], [0, math.nan]], r"row 2, y"),
        ([[0, 0], [2000, 0]], "plausible"),
        ([[0, 0], [0, -2000]], "plausible"),
        ([[0, 0, 1], [0, 9, 1]], "columns: x, y"),
        ([0, 9], "columns: x, y"),
        (5, "columns: x, y"),
        ([], "empty range"),
        ([[n, 0] for n in range(501)], "limit is 500"),
    ],
)
def test_a_bad_layout_is_refused(xy, words):
    with pytest.raises(InputError, match=words):
        bolt_group_c(xy, 10)


def test_the_working_names_the_most_loaded_bolt():
    steps = evaluate("STEEL_STEPS", ["BOLT_GROUP_FORCE", [[0, 0], [0, 3], [0, 12]], 0, 0, 5])
    assert "bolt, number 3," in str(steps)


@pytest.mark.parametrize(
    ("code", "method", "warns"),
    [
        ("CIRSOC-2018", "ic", True),
        ("CIRSOC-2005", "elastic", False),
        ("AISC360-22 LRFD", "ic", False),
    ],
)
def test_cirsoc_asks_for_the_elastic_method(code, method, warns):
    why = xl_steel.steel_why("BOLT_GROUP_C", [[0, 0], [0, 8], [0, 16]], 8, 0, method, code)
    assert ("J.1.1 asks for the elastic method" in why) is warns
