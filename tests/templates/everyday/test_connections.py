"""The workbooks for a beam's connections: published figures, and designs that must not pass."""

import math
from functools import cache

import pytest

from tests.workbooks import FOLDER, failures, problems, strength
from xl_steel.books.book import Book

NAMES = (
    "shear_tab",
    "double_angle",
    "moment_end_plate",
    "flange_plates",
    "beam_splice",
    "column_splice",
    "connection_schedule",
)
CIRSOC = "CIRSOC-2018"
EXTENDED_TAB = {"kind": "extended", "beam": "W16x36", "lines": 2, "a": 9, "setback": 7.5}
EXTENDED_TAB |= {"V": 36, "tp": 0.5, "Leh": 1.25, "w": 0.3125, "ts": 0.44, "underrun": 0}
COPED = {"cope": 4, "dct": 1.5}
WIDE_GAUGE = {"angle": "L4x8x1/2", "g": 13, "support": "W24x76", "face": "girder web", "V": 100}


@cache
def _opened(name):
    return Book.open(FOLDER / f"{name}.xlsx")


def given(name, /, **inputs):
    book = _opened(name)
    book.reset()
    for cell, value in inputs.items():
        book.set(cell, value)
    return book


def assert_strengths(book, published):
    assert {label: strength(book, label) for label in published} == pytest.approx(
        published, rel=7e-3
    )
    assert failures(book) == []


@pytest.mark.parametrize("name", NAMES)
def test_the_design_that_it_ships_with_passes(name):
    assert failures(given(name)) == []


def test_shear_tab_is_design_example_ii_a_17a():
    book = given("shear_tab", tp=0.25, Lev=1.25, w=0.1875, V=49.6)
    published = {"e": 1.5, "C_ic": 3.54, "R_bolts": 3 * 17.9 + 12.4, "Lp": 11.5, "Lev_web": 3}
    assert {name: book.value(name) for name in published} == pytest.approx(published, rel=7e-3)
    assert book.value("F_weld") == pytest.approx(math.hypot(49.6, 6 * 49.6 * 3 / 11.5))
    assert book.value("M") == pytest.approx(49.6 * 3 / 12)
    assert_strengths(book, {"Eccentric shear": 58.5, "Shear rupture of the plate": 58.5})


def test_an_extended_tab_is_design_example_ii_a_19a():
    # The example leaves out tear-out towards the beam's end, which a longer end puts aside.
    book = given("shear_tab", **EXTENDED_TAB | {"setback": 7.25})
    assert_strengths(book, {"Eccentric shear": 41.7, "Block shear of the plate": 145})


def test_under_cirsoc_the_tab_has_elastic_bolts_unless_told():
    book = given("shear_tab", code=CIRSOC)
    assert book.value("C_used") == pytest.approx(1 / math.hypot(1 / 4, 1.5 * 4.5 / 45))
    book.set("method", "ic")
    assert book.value("C_used") == pytest.approx(book.value("C_ic"))


def test_the_tab_keeps_its_allowable_stress_codes():
    book = given("shear_tab", code="AISC-1978", V=25)
    assert_strengths(book, {"Web of the beam in shear": 0.4 * 50 * 16.3 * 0.38})


def test_the_tab_takes_a_channel():
    book = given("shear_tab", beam="C15x50", V=30)
    assert_strengths(book, {"Web of the beam in shear": 0.9 * 0.6 * 50 * 15 * 0.716})
    assert "Twisting" in book.value("not_checked")


def test_an_ipe_300_on_an_heb_200_passes_under_cirsoc():
    steels = dict.fromkeys(("steel", "beam_steel", "support_steel"), "F-24")
    job = {"beam": "IPE 300", "support": "HEB 200", "d": "M20", "grade": "8.8", "V": 120, "n": 3}
    sizes = {"setback": 10, "top": 80, "s": 70, "tp": 6.4, "a": 60, "Lev": 40, "Leh": 40, "w": 6}
    book = given("shear_tab", code=CIRSOC, units="mm", ts=15, **steels, **job, **sizes)
    assert_strengths(book, {"Shear yielding of the plate": 0.9 * 0.6 * 235 * 220 * 6.4 / 1e3})


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("shear_tab", {"tp": 0.25, "w": 0.25, "ts": 1, "V": 30}),
        ("moment_end_plate", {"beam": "W21x55", "ww": 0.3, "beam_steel": "F-24", "M": 100}),
        ("flange_plates", {"support": "W14x109", "M": 100, "V": 20}),
    ],
)
def test_under_cirsoc_a_small_leg_on_a_thick_part_needs_its_welding_specified(name, inputs):
    def fails_the_leg(**welding):
        return "Least leg" in " ".join(failures(given(name, code=CIRSOC, **inputs, **welding)))

    assert fails_the_leg()
    assert not fails_the_leg(low_hydrogen="yes")


def test_the_angles_holes_count_at_the_cope_and_in_the_support():
    book = given("double_angle", **COPED, hole="oversize")
    net = (18 - 1.5 - 4 * (15 / 16 + 1 / 16)) * 0.355
    assert strength(book, "Shear rupture at the cope") == pytest.approx(0.75 * 0.6 * 65 * net)
    book = given("double_angle", hole="long-across")
    bearing = 8 * 0.75 * 2.0 * 0.75 * 0.71 * 65
    assert strength(book, "Bearing of both beams on the support") == pytest.approx(bearing)


def test_a_wide_gauge_is_eccentric():
    book, arm = given("double_angle", **WIDE_GAUGE), (13 - 0.355) / 2
    bolts = 2 * 17.892 / math.hypot(1 / 4, arm * 4.5 / 45)
    assert strength(book, "Bolts in the support, on a wide gauge") == pytest.approx(bolts, rel=1e-4)


def test_the_panel_zone_takes_the_flange_force_of_a_thick_flanged_beam():
    book = given("moment_end_plate", beam="W10x112", bp=11, M=200)
    (panel,) = (check for check in book.checks() if check.label.startswith("Panel zone"))
    shear = 200 * 12 / (11.4 - 1.25)
    assert panel.ratio == pytest.approx(shear / (0.9 * 0.6 * 50 * 14.3 * 0.525))


def test_a_splice_checks_its_member_where_the_shear_has_raised_the_moment():
    strong = {"n": 6, "tp": 1.125, "grade": "A490-X", "lines": 2}
    book = given("beam_splice", **strong, M=290, V=-40)
    (holes,) = (check for check in book.checks() if "farthest" in check.label)
    assert holes.ratio == pytest.approx((290 + 40 * 17 / 12) / 318, rel=3e-3)
    assert failures(book) == [holes.label]


def test_double_angle_is_design_example_ii_a_4():
    beam = {"cope": 4, "dct": 2, "top": 3.25, "n": 3, "a": 2.125, "angle": "L3-1/2x4x1/4"}
    book = given("double_angle", **beam, support="W21x62", face="girder web")
    published = {"Bolts in the web": 73.5, "Bolts in the support": 96.4}
    published |= {"Block shear of the coped web": 68.6, "Bending and buckling at the cope": 374}
    assert_strengths(book, published)


def test_flange_plates_are_design_example_ii_b_1():
    published = {"Bending of the member at its holes": 318, "Bolts in the web": 71.2}
    published |= {"Web plate in shear": 65.9, "Block shear of the web plate": 82.2}
    published |= {"Fillets of the web plate": 100, "Local bending of the flange": 171}
    published |= {"Local yielding of the web": 186, "Crippling of the web": 233}
    assert_strengths(given("flange_plates"), published)


FAILING = [
    ("shear_tab", {"V": 70}, "Eccentric shear"),
    ("shear_tab", {"beam": "I 1000x250x6.35x12.7", "n": 10, "V": 140, "top": 4}, "Web of the beam"),
    ("shear_tab", {"n": 6, "beam": "W24x76", "tp": 0.375}, "The thinner of plate and web"),
    ("shear_tab", {"a": 3.51}, "From the support to the bolts"),
    ("shear_tab", {"s": 1.75}, "Least pitch"),
    ("shear_tab", {"Lev": 0.625}, "Least edge distance"),
    ("shear_tab", {"n": 6}, "From the fitting to the beam's faces"),
    ("shear_tab", COPED | {"a": 2, "V": 10}, "Horizontal edge distances"),
    ("shear_tab", {"cope": 4, "dct": 2.5, "V": 10}, "From the bolts to a cope"),
    ("shear_tab", {"lines": 2}, "Lines of bolts"),
    ("shear_tab", {"setback": 1.75}, "Horizontal edge distances"),
    ("shear_tab", {"top": 2}, "From the fitting to the beam's faces"),
    ("shear_tab", {"electrode": "E60", "w": 0.21, "V": 30}, "Leg that develops"),
    ("shear_tab", {"ts": 0.125}, "Support in shear"),
    ("shear_tab", {"support": "W12x14", "face": "web", "V_other": 55}, "Support in shear"),
    ("shear_tab", {"cope": 30, "dct": 1.5}, "Bending and buckling at the cope"),
    ("shear_tab", COPED | {"beam": "W16x26", "a": 2.25, "V": 68}, "Block shear of the coped web"),
    ("shear_tab", {"cope": 4, "dcb": 3.75, "V": 10}, "From the bolts to a cope"),
    ("shear_tab", EXTENDED_TAB | {"underrun": 0.5}, "Eccentric shear"),
    ("shear_tab", EXTENDED_TAB | {"tp": 0.1875, "V": 20}, "Plate in shear and bending"),
    ("shear_tab", {"code": CIRSOC, "w": 0.375, "V": 30}, "Greatest leg"),
    ("double_angle", {"support": "W16x26", "face": "girder web", "V_other": 130}, "both beams"),
    ("double_angle", {"support": "W12x26"}, "flange's rolled edge"),
    ("double_angle", {"support": "W8x31", "face": "column web"}, "flat of the support's web"),
    ("double_angle", {"hole": "oversize", "V": 70, "Lev": 1.5}, "Bolts in the web"),
    ("double_angle", {"slip": "A", "V": 80}, "Bolts in the support"),
    ("double_angle", {"g": 2.25, "angle": "L4x3x5/16"}, "the other leg"),
    ("double_angle", {"angle": "L6x4x5/16", "a": 4.5}, "no eccentricity"),
    ("double_angle", COPED | {"V": 100}, "Block shear of the coped web"),
    ("double_angle", WIDE_GAUGE, "on a wide gauge"),
    ("moment_end_plate", {"kind": "flush, 2 bolts"}, "End plate and tension bolts"),
    ("moment_end_plate", {"M": -380, "td": 0.5, "wf": 0.5}, "End plate and tension bolts"),
    ("moment_end_plate", {"P": 150, "td": 0.5, "wf": 0.5}, "End plate and tension bolts"),
    ("moment_end_plate", {"M": 10, "P": 100}, "Axial tension"),
    ("moment_end_plate", {"support": "W14x61", "td": 0.5}, "with no prying"),
    ("moment_end_plate", {"M_other": 150}, "Panel zone"),
    ("moment_end_plate", {"P_col": -1200}, "Panel zone"),
    ("moment_end_plate", {"x_end": 0}, "To the column's end"),
    ("moment_end_plate", {"wf": 0.25}, "Fillets on the flanges"),
    ("moment_end_plate", {"ww": 0.1875}, "Fillets that develop the web"),
    ("moment_end_plate", {"V": -130}, "Bolts at the compression flange"),
    ("moment_end_plate", {"ts": 0.1875}, "Thickness of the stiffeners"),
    ("moment_end_plate", {"kind": "flush, 4 bolts", "pb": 7, "M": 50}, "two sets of bolts"),
    ("flange_plates", {"P": -80}, "Bolts in the flange"),
    ("flange_plates", {"hole": "oversize"}, "Bolts in the flange"),
    ("flange_plates", {"w": 0.3125}, "Fillets of the flange plate"),
    ("flange_plates", {"x_end": 3}, "Local bending of the flange"),
    ("flange_plates", {"support": "W14x53", "ts": 0.375, "bs": 1.75}, "Area of the stiffeners"),
    ("flange_plates", {"support": "W18x35", "M": 30}, "within the column's flange"),
    ("flange_plates", {"V": 70}, "Web plate in shear"),
    ("flange_plates", {"setback": 8, "a": 10, "aw": 10, "M": 50}, "no eccentricity"),
    ("flange_plates", {"nw": 6}, "flat of the web"),
    ("beam_splice", {"code": CIRSOC, "M": 0, "M_max": 600}, "Bolts in the flange"),
    ("beam_splice", {"code": CIRSOC, "V": 0, "V_max": -180}, "Bolts in the web"),
    ("beam_splice", {"M": 0, "P": 330, "n": 6}, "Flange under half the tension"),
    ("beam_splice", {"tp": 0.375}, "Rupture of the plate"),
    ("beam_splice", {"gap": 6}, "Greatest spacing"),
    ("column_splice", {"ends": "plain"}, "Bolts in the flange"),
    ("column_splice", {"gap": 0.5}, "Bolts in the flange"),
    # 600 kip on a lever of 12.85 in, with 50 kip·ft, is over 0.9 · 50 ksi · 96.8 in³ = 363 kip·ft.
    ("column_splice", {"P": -600, "n": 8}, "at the holes farthest"),
    ("column_splice", {"P": 400}, "Bolts in the flange"),
    ("column_splice", {"My": -80}, "under both axes"),
    ("column_splice", {"code": CIRSOC, "bp": 10}, "Stiffness about the weak axis"),
    ("column_splice", {"code": CIRSOC, "P": -1600, "Vy": 0}, "Bolts in the web"),
]


@pytest.mark.parametrize(
    ("name", "inputs", "label"), FAILING, ids=[f"{n} {i}" for n, i, _ in FAILING]
)
def test_a_design_that_fails(name, inputs, label):
    book = given(name, **inputs)
    assert [failed for failed in failures(book) if label in failed]
    assert book.value("verdict") == "FAIL"


@pytest.mark.parametrize(
    ("name", "inputs", "reason"),
    [
        ("shear_tab", {"cope": 4}, "no cope"),
        ("shear_tab", {"dct": 1.5}, "length"),
        ("shear_tab", COPED | {"code": "AISC-1978"}, "no such rule"),
        ("shear_tab", EXTENDED_TAB | {"tp": 0.75}, "plate's thickness"),
        ("double_angle", {"angle": "2L4x4x5/16"}, "Iw"),
        ("moment_end_plate", {"x_end": 3}, "column's end"),
        ("moment_end_plate", {"grade": "A490-N", "tightening": "snug-tight"}, "snug-tight"),
    ],
)
def test_a_design_that_has_no_strength(name, inputs, reason):
    book = given(name, **inputs)
    assert reason in " ".join(problems(book))
    assert book.value("verdict") == "ERROR"


@pytest.mark.parametrize(
    "inputs",
    [
        {"kind": "flush, 2 bolts", "M": 120},
        {"kind": "flush, 4 bolts", "M": 180, "ts": 0.5, "x_end": 0.5},
        {"kind": "extended, stiffened", "against": "an equal plate", "weld": "CJP", "support": "-"},
    ],
)
def test_each_kind_of_end_plate_can_pass(inputs):
    assert failures(given("moment_end_plate", **inputs)) == []


def with_row(**changes):
    """The schedule, with these cells of its first row changed."""
    book = given("connection_schedule")
    columns = ("kind", "V", "beam", "n", "t", "w", "ts", "cope", "dct")
    row = next(n for n, (mark,) in enumerate(book.rows("Connections!B1:B12"), 1) if mark == "B1")
    for name, value in changes.items():
        book.set(f"Connections!{'CDEFGHIJK'[columns.index(name)]}{row}", value)
    return book, book.rows(f"Connections!P{row}:R{row}")[0]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"V": 70}, "Bolt"),
        ({"w": 0.1875, "V": 20}, "Leg of the fillets"),
        ({"ts": 0.1}, "Support in shear"),
        ({"cope": 30, "dct": 1.5}, "at the cope"),
        ({"n": 5}, "flat of the web"),
        ({"kind": "DA", "beam": "W30x99"}, "length of the plate"),
        ({"kind": "EP", "w": 0.125, "V": 10}, "Leg of the fillets"),
    ],
)
def test_a_row_of_the_schedule_that_fails_says_why(changes, reason):
    book, (_ratio, verdict, why) = with_row(**changes)
    assert (verdict, book.value("verdict")) == ("FAIL", "FAIL")
    assert reason in why


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"kind": "XX"}, "SP, DA or EP"),
        ({"kind": "??"}, "SP, DA or EP"),
        ({"w": 0}, "leg"),
        ({"cope": 4}, "no cope"),
        ({"n": 9}, "web"),
    ],
)
def test_a_row_of_the_schedule_that_cannot_be_checked_says_why(changes, reason):
    book, (_ratio, _verdict, why) = with_row(**changes)
    assert book.value("verdict") == "ERROR"
    assert reason in why


def test_common_bolts_in_a_shear_tab_are_counted_among_the_cautions():
    book = given("shear_tab", grade="A307", V=10)
    assert problems(book) == []
    assert any("high-strength" in str(caution) for caution in book.findings.cautions)


def test_a_row_of_the_schedule_takes_quantities_with_their_units():
    _book, bare = with_row()
    _book, typed = with_row(V="45000 lb", t="5/16 in", w="6,35 mm", ts="1.8034 cm")
    assert typed[:2] == [pytest.approx(bare[0]), "OK"]
    assert with_row(V="45 t")[1][1] == "FAIL"
