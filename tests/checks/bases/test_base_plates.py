"""Base plates against statics worked out here. The plate is 450 by 300, on 25 MPa concrete."""

import math
import random

import pytest

import xl_steel
from tests.checks.joints.cases import ASD, LRFD, STEEL, error, explained, kn, states, value

COLUMN = "I 200x200x9x15"
PLATE = COLUMN, 450, 300, STEEL, 25
LIMIT, BENDING = 0.6 * 0.85 * 25, 0.9 * 300


def thickness(moment):
    return pytest.approx(math.sqrt(4 * moment / BENDING))


def needed(*arguments, state="t_p", **keywords):
    value("BASE_PLATE_THICKNESS", *arguments, **keywords)
    return explained("BASE_PLATE_THICKNESS", *arguments, **keywords).state(state)


def test_confinement_goes_by_the_nearer_side_and_stops_at_two():
    plain = LIMIT * 450 * 300
    assert value("CONCRETE_BEARING", 450, 300, "H-25") == kn(plain)
    assert value("CONCRETE_BEARING", 450, 300, 25, 5000, 360) == kn(1.2 * plain)
    assert value("CONCRETE_BEARING", 450, 300, 25, 495, 5000) == kn(1.1 * plain)
    assert value("CONCRETE_BEARING", 450, 300, 25, 5000, 5000) == kn(2 * plain)
    assert "support_width is missing" in error("CONCRETE_BEARING", 450, 300, 25, 900)
    assert "length of the concrete" in error("CONCRETE_BEARING", 450, 300, 25, 400, 900)


def test_the_concrete_and_the_rods_balance_any_load():
    generator, seen = random.Random(1), set()
    for _trial in range(200):
        axial, moment = generator.uniform(-900, 400), generator.uniform(-90, 90)
        call = explained("BASE_PLATE_ROD_FORCE", *PLATE, axial, moment, 175)
        tension, lines, length = call.result, call.state("lines"), call.state("area") / 300
        pressed, line = tension - axial, 2 * call.state("rod")
        turning = pressed * (450 - length) / 2 + (2 * line - tension) * 175
        assert turning == pytest.approx(abs(moment) * 1000)
        assert -1e-9 <= pressed <= LIMIT * 0.3 * length + 1e-9
        seen.add(lines)
    assert seen == {0, 1, 2}


def test_more_moment_never_needs_less_plate_or_less_of_the_rods():
    for column in (COLUMN, "SHS 200x8", "CHS 200x8"):
        for axial in (-700, -100, 0, 150):
            for name in ("base_plate_thickness", "base_plate_rod_force"):
                formula = getattr(xl_steel, name)
                results = [
                    formula(column, *PLATE[1:], axial, moment, 175, units="mm")
                    for moment in range(0, 100, 3)
                ]
                assert results == sorted(results), (column, axial, name)


def test_a_slight_moment_does_not_excuse_a_tight_plate():
    tight = COLUMN, 210, 210, STEEL, 25, -550
    assert needed(*tight, 0.001) == pytest.approx(needed(*tight), rel=1e-3)
    assert needed(*tight) == thickness(550e3 / 210**2 * 50**2 / 2)


def test_a_tight_plate_spans_between_the_walls_of_a_tube():
    assert needed("SHS 300x10", 320, 320, STEEL, 25, -1024) == thickness(10 * 280**2 / 24)


def test_a_round_column_overhangs_from_0_8_of_its_diameter():
    assert needed("CHS 200x8", 450, 300, STEEL, 25, -675) == thickness(5 * 145**2 / 2)


def test_uplift_spreads_at_45_degrees_and_not_over_the_whole_width():
    wide = COLUMN, 450, 600, STEEL, 25, 200, 0, 150
    assert needed(*wide) == thickness(100e3 / 4)
    assert needed(*wide, gauge=80) == thickness(100e3 * 57.5 / (80 + 115))


def test_rods_close_together_between_the_flanges_share_the_web():
    assert needed(*PLATE, 200, 0, 40, gauge=149) == thickness(50e3 * 70 / (40 + 60))


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ((*PLATE, -1800), "#NUM! The concrete fails"),
        ((*PLATE, -200, 300, 175), "#NUM! The concrete fails under this moment"),
        ((*PLATE, -1700, 10, 175), "#NUM! The concrete fails under this moment"),
        ((*PLATE, -1600, 26, 175), "#NUM! The concrete fails under this moment"),
        ((*PLATE, -200, 60), "#VALUE! rod_offset is missing"),
        ((*PLATE, -200, 0, 225), "#NUM! The plate beyond the rods"),
        ((*PLATE, 200, 0, 95), "#NUM! The rods stand in the column"),
        (("SHS 200x8", *PLATE[1:], 200, 0, 50), "#NUM! The rods stand in the column"),
        ((COLUMN, 190, 300, STEEL, 25, -200), "#NUM! The length of the plate"),
        (("L 50x5", *PLATE[1:], -20), "#VALUE! column"),
    ],
)
def test_what_cannot_be_is_refused(arguments, reason):
    assert error("BASE_PLATE_THICKNESS", *arguments).startswith(reason)


def test_the_welds_of_each_shape():
    per_leg = 0.36 * 480 / math.sqrt(2)
    for column, force in (
        (COLUMN, (30e6 / 185 + 50e3) / 391),
        ("SHS 200x8", (30e6 / 192 + 50e3) / 200),
        ("CHS 200x8", math.hypot(600e3 + 100e3, 80e3) / (200 * math.pi)),
    ):
        leg = value("BASE_PLATE_WELD", column, STEEL, 480, 100, -30, 40)
        assert leg == pytest.approx(force / per_leg)
    assert value("BASE_PLATE_WELD", COLUMN, STEEL, 480, -500, 0, 34) == pytest.approx(100 / per_leg)
    assert "column's normal stress" in error("BASE_PLATE_WELD", "SHS 200x4", STEEL, 480, 0, 50)


def test_the_room_round_a_rod():
    rooms = [
        value("BASE_PLATE_CLEARANCE", COLUMN, *layout)
        for layout in ((150, 100), (50, 100), (20, 100), (95, 100), (20, 100, 6))
    ]
    assert rooms == [50, 35, 45.5, 0, 0]
    assert value("BASE_PLATE_CLEARANCE", COLUMN, 20, 150, 8) == 20.5


def test_friction_needs_compression_and_factored_loads():
    assert value("BASE_PLATE_FRICTION", 100, 135000, 25) == 0
    assert value("BASE_PLATE_FRICTION", -5000, 135000, 25) == kn(0.75 * 5 * 135000)
    assert value("BASE_PLATE_FRICTION", -100, 135000, 25) == kn(0.65 * 0.4 * 100e3)
    assert value("BASE_PLATE_FRICTION", -900, 100, 8, LRFD, units="US") == pytest.approx(60)
    assert value("BASE_PLATE_FRICTION", 100, 0, 25) == 0
    assert LRFD in error("BASE_PLATE_FRICTION", -100, 135000, 25, ASD)


def test_a_deep_lug_bears_over_twice_its_thickness():
    wedge = 3.7 * 5 * 200**1.5 / (4.5 * 200**2)
    assert states("SHEAR_LUG", 200, 100, 20, STEEL, 25, 30, 200, uplift=0.25) == {
        "bearing": kn(0.65 * 1.7 * 25 * 8000 * 0.75),
        "breakout": kn(0.65 * wedge * (800 * 340 - 8000)),
        "flexure": kn(BENDING * 200 * 400 / 4 / 80),
    }
    narrow = states("SHEAR_LUG", 200, 100, 20, STEEL, 25, 30, 200, side=150)
    assert narrow["breakout"] == kn(0.65 * wedge * (500 * 340 - 8000) * 0.85)


def test_a_lug_along_a_side_face():
    beside = states("SHEAR_LUG", 100, 40, 20, STEEL, 25, 30, 2000, side=20)
    assert beside["breakout"] == kn(0.65 * 2 * 3.7 * 5 * 70**1.5)


def test_a_short_bearing_bends_the_plate_along_it_or_across_it():
    """A pure moment of 20 kN·m bears over less than the overhang of 130 mm."""
    for width, across in ((200, 20), (500, 170)):
        y = 400 - math.sqrt(400**2 - 2 * 20e6 / (LIMIT * width))
        expected = thickness(LIMIT * max(y * (130 - y / 2), across**2 / 2))
        assert needed(COLUMN, 450, width, STEEL, 25, 0, 20, 175, state="compression") == expected


def test_a_lightly_loaded_tight_plate():
    """X = 0.36 makes λ = 1.2/1.8."""
    pressure = 0.36 * LIMIT
    load = pressure * 210**2 / 1000
    assert needed(COLUMN, 210, 210, STEEL, 25, -load) == thickness(pressure * (100 / 3) ** 2 / 2)


def test_rods_wider_than_the_column_spread_only_as_far_as_the_plates_side():
    for column, arm in ((COLUMN, 57.5), ("CHS 200x8", 70), ("SHS 200x8", 55)):
        arguments = column, 450, 400, STEEL, 25, 0, 20, 150
        tension = 1000 * value("BASE_PLATE_ROD_FORCE", *arguments)
        expected = thickness(tension * arm / (2 * arm + 80))
        assert needed(*arguments, gauge=320, state="tension") == expected


def test_a_thick_plate_of_a_steel_that_weakens_says_so():
    def remarks(steel, load):
        call = explained("BASE_PLATE_THICKNESS", COLUMN, 450, 300, steel, 25, load)
        return " ".join(str(step.description) for step in call.steps)

    assert "thicker than 16 mm" in remarks("F-24", -600)
    assert "thicker than 16 mm" not in remarks("F-24", -100)
    assert "lower yield stress" in remarks("F-36", -600)


def test_a_column_that_does_not_bear_passes_its_weight_through_the_welds():
    per_leg = 0.36 * 480 / math.sqrt(2)
    for column, force in (
        (COLUMN, lambda stress: (10e6 / 185 + stress * 3000) / 391),
        ("SHS 200x8", lambda stress: 10e6 / 192 / 200 + stress * 8),
        ("CHS 200x8", lambda stress: 10e6 / (math.pi * 100**2) + stress * 8),
    ):
        stress = 500e3 / xl_steel.section_prop(column, "A", units="mm")
        leg = value("BASE_PLATE_WELD", column, STEEL, 480, -500, 10, bears=False)
        assert leg == pytest.approx(force(stress) / per_leg)
        assert value("BASE_PLATE_WELD", column, STEEL, 480, -500, 10) == 0


@pytest.mark.parametrize(
    ("column", "loads", "stress"),
    [
        (COLUMN, (0, 0.9 * 300 * 7.5 * 391 * 185e-6, 0), "normal"),
        (COLUMN, (0, 0, 0.9 * 180 * 9 * 0.170), "shear"),
        ("SHS 200x8", (0, 0, 0.9 * 180 * 8 * 0.400), "shear"),
    ],
)
def test_no_weld_serves_once_the_column_yields(column, loads, stress):
    below, above = ([share * load for load in loads] for share in (0.99, 1.01))
    assert value("BASE_PLATE_WELD", column, STEEL, 480, *below) > 0
    assert f"column's {stress} stress" in error("BASE_PLATE_WELD", column, STEEL, 480, *above)


@pytest.mark.parametrize("in_line", [2, 3, 5, 7])
def test_every_rod_beyond_the_columns_side_bends_the_plate_across(in_line):
    """Under uplift, against the statics of the strip beyond 0.8 of the flange."""
    places = (400 - n * 800 / (in_line - 1) for n in range(in_line))
    moment = 300e3 / in_line * sum(max(y - 80, 0) for y in places) / 370
    found = needed(COLUMN, 370, 900, STEEL, 25, 300, 0, 135, rods=2 * in_line, gauge=800)
    assert 1 - 1e-9 < found / math.sqrt(4 * moment / BENDING) < 1.07
