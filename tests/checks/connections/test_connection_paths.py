"""Each path of the copes and the whole connections, worked by hand where it governs."""

import math

import pytest

import xl_steel
from tests.checks.connections.test_whole_connections import US, state, tee_by_slices

HALF_HOLE, NET_HOLE = 13 / 32, 7 / 8
BOLT = 0.75 * 54 * math.pi * 0.75**2 / 4
THIN = {"section": "W16x26"}


def tear_out(clear, t, fu):
    return 0.75 * 1.2 * clear * t * fu


def block(length, rows, across, holes_across, t, fy, fu, ubs=1):
    shear = 0.6 * min(fy * length, fu * (length - (rows - 0.5) * NET_HOLE))
    return 0.75 * t * (shear + ubs * fu * (across - holes_across * NET_HOLE))


@pytest.mark.parametrize(
    ("length", "top", "k1"), [(6, 2, 2 * 6 / 18 * 2.2 * (16 / 6) ** 1.65), (36, 9, 3 * 2.2 / 4)]
)
def test_a_top_cope_between_its_plastic_and_its_yield_moment(length, top, k1):
    elastic, plastic = tee_by_slices(18 - top, 7.5, 0.57, 0.355)
    beyond = (18 - top) / 0.355 / (0.475 * math.sqrt(k1 * 29000 / 50)) - 1
    assert 0 < beyond < 1
    expected = 0.9 * 50 * (plastic - beyond * (plastic - elastic)) / (length + 0.5)
    found = state("flexure", "COPED_BEAM", length=length, top=top)
    assert found == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize(("length", "cb"), [(12, (3 + math.log(12 / 18)) * 16 / 18), (3, 1.84)])
def test_the_moment_gradient_between_two_copes(length, cb):
    assert state("Cb", "COPED_BEAM", length=length, bottom=3) == pytest.approx(cb)


def test_block_shear_of_a_coped_web_runs_to_the_beams_end():
    expected = block(10.25, 4, 2, 0.5, 0.355, 50, 65)
    assert state("web block shear", "DOUBLE_ANGLE", top=1.25, end=2) == pytest.approx(expected)


def test_two_lines_of_bolts_halve_the_tension_of_a_block_and_move_the_shear_out():
    expected = block(10.5, 4, 4.5, 1.5, 0.25, 36, 58, ubs=0.5)
    assert state("block shear", "SINGLE_PLATE_EXTENDED") == pytest.approx(expected)
    assert state("eccentricity", "SINGLE_PLATE_EXTENDED") == pytest.approx(10.5)


@pytest.mark.parametrize(
    ("changes", "clear"),
    [({"side": 1}, 1 - HALF_HOLE), ({"gauge": 2, "edge": 2, "side": 2}, 2 - 2 * HALF_HOLE)],
)
def test_an_extended_plate_tears_out_across_the_shear_too(changes, clear):
    found = state("one bolt", "SINGLE_PLATE_EXTENDED", **changes)
    assert found == pytest.approx(tear_out(clear, 0.25, 58))


def test_the_first_bolt_tears_out_towards_a_cope():
    first, coped = tear_out(1 - HALF_HOLE, 0.25, 65), THIN | {"top": 1, "t": 0.375}
    assert state("concentric", "SINGLE_PLATE", **coped) == pytest.approx(first + 3 * BOLT)
    bearing = 0.75 * 2.4 * 0.75 * 0.25 * 65
    assert state("bolts", "DOUBLE_ANGLE", **coped) == pytest.approx(first + 3 * bearing)


def test_a_flange_tears_out_and_tears_off_at_the_beams_end():
    short = THIN | {"gauge": 3, "end": 1}
    bolts = 2 * (tear_out(1 - HALF_HOLE, 0.345, 65) + 3 * BOLT)
    strips = 2 * block(10, 4, 1.25, 0.5, 0.345, 50, 65)
    assert state("bolts", "FLANGE_PLATE", **short) == pytest.approx(bolts * 15.7 / 12)
    assert state("flange block shear", "FLANGE_PLATE", **short) == pytest.approx(strips * 15.7 / 12)


@pytest.mark.parametrize(("moment", "axial"), [(100, -24), (-100, 24)])
def test_a_moment_and_an_axial_force_add_whatever_their_signs(moment, axial):
    assert xl_steel.connection_moment(moment, 20, axial, **US) == pytest.approx(120)


@pytest.mark.parametrize("edge", [1.25, 2.5, 4, 6.75])
def test_holes_off_the_middle_of_a_coped_web_never_count_for_more_than_they_are(edge):
    """Against the plastic modulus of 14 in of web, summed over fibres."""
    fibres = ((n + 0.5) / 1000 for n in range(14000))
    solid = [y for y in fibres if all(abs(y - edge - 3 * n) > NET_HOLE / 2 for n in range(3))]
    modulus = 0.355 * sum(abs(y - solid[len(solid) // 2]) for y in solid) / 1000
    holes = {"d": "3/4 in", "holes": 3, "pitch": 3, "edge": edge, "a": 6}
    found = xl_steel.steel_state(
        "net flexure", "COPED_BEAM", "W18x50", "A992", 8, 2, 2, **holes, **US
    )
    assert 0.9 < found / (0.75 * 65 * modulus / 6) < 1.001


def test_a_double_cope_says_when_its_holes_are_not_placed():
    cope = "COPED_BEAM", "W18x50", "A992", 8, 2, 2
    assert "through the holes" in xl_steel.steel_why(*cope, d="3/4 in", holes=3, **US)
    assert "together" in xl_steel.steel_why(*cope, d="3/4 in", holes=3, pitch=3, **US)


def test_the_bolts_of_a_joint_that_must_not_slip_cite_its_clause():
    plates = "FLANGE_PLATE", "W18x50", "A992", "7/8 in", "A325", 4, 3, 4, 7, 0.75, 1.5, 2
    assert "J3.9" in xl_steel.steel_why(*plates, surface="A", **US)
    assert "J3.9" not in xl_steel.steel_why(*plates, **US)
