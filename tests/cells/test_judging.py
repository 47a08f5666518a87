import pytest
from pytest import approx

import xl_steel
from xl_steel.cells import OMITTED, CellError, evaluate

SHEAR = ("BOLT_SHEAR", "5/8 in", "A325-X", 3)


@pytest.mark.parametrize(
    ("demand", "strength", "passes"),
    [
        (1, 1, True),
        (0.1 + 0.2, 0.3, True),
        (0, 0, True),
        (-1, 2, True),
        (1 + 1e-8, 1, False),
        (-3, 2, False),
        (0, -1, False),
    ],
)
def test_verdicts(demand, strength, passes):
    assert xl_steel.steel_check(demand, strength) == ("OK" if passes else "FAIL")
    assert xl_steel.steel_verifica(demand, strength) == ("VERIFICA" if passes else "NO VERIFICA")


@pytest.mark.parametrize(
    "bad", [None, "", "5", "OK", True, OMITTED, float("nan"), float("inf"), CellError("#NUM!")]
)
def test_anything_but_two_numbers_is_an_error(bad):
    assert isinstance(evaluate("STEEL_CHECK", [bad, 10.0]), CellError)
    assert isinstance(evaluate("STEEL_CHECK", [1.0, bad]), CellError)


def test_why_names_what_governs():
    assert "Yielding of the gross section (CIRSOC 301-2005 D.1(a)) governs" in xl_steel.steel_why(
        "MEMBER_TENSION", 10, 10, 1, "F-24"
    )
    assert "Rupture of the net section (AISC 360-22 D2(b)) governs" in xl_steel.steel_why(
        "member tension", 10, 6, 1, "F-24", code="aisc360-22 asd"
    )


def test_why_names_a_shared_clause_once():
    why = xl_steel.steel_why("BOLT_BEARING", "5/8 in", 1, "F-24", 3.5, 3, 7.5)
    assert "Tear-out at the end hole; Bearing at a hole (CIRSOC 301-2005 J.3.10) govern." in why


def test_why_says_what_the_rule_rests_on():
    assert "Stand-in: CIRSOC 301-2018 Table J.3.2." in xl_steel.steel_why(
        "BOLT_SHEAR", "M20", "A490"
    )
    assert "Recalled" in xl_steel.steel_why("BOLT_SHEAR", "M20", "8.8")
    for grade, code in (("8.8-X", "CIRSOC-2005"), ("A490", "CIRSOC-2018")):
        assert xl_steel.steel_why("BOLT_SHEAR", "M20", grade, code=code).endswith("governs.")


def test_why_gives_the_reason_that_python_raises():
    with pytest.raises(xl_steel.SteelError) as caught:
        xl_steel.bolt_shear(20, "A325", units="US")
    assert xl_steel.steel_why("BOLT_SHEAR", 20, "A325", units="US") == str(caught.value)
    assert "20 in is outside" in str(caught.value)
    assert "¿Quiso decir 20 mm?" in xl_steel.steel_motivo("BOLT_SHEAR", 20, "A325")
    assert "Did you mean BOLT_SHEAR?" in xl_steel.steel_why("BOLT_SHER", "M20", "A325")
    assert (
        evaluate("STEEL_WHY", ["BOLT_SHEAR", CellError("#REF!"), "8.8"])
        == "d holds the error #REF!."
    )


@pytest.mark.parametrize("result", [184.8, CellError("#NUM!")])
def test_why_round_the_call_itself_shows_how_to_ask(result):
    assert "name in quotes" in evaluate("STEEL_WHY", [result])


def test_steps():
    *_inputs, area, strength = xl_steel.steel_steps(*SHEAR, 1, "CIRSOC-2005", "mm")
    assert area == [
        "A_b",
        "Area of the bolt's body",
        "π·d²/4",
        "π × (15.88 mm)² / 4",
        approx(197.933, rel=1e-5),
        "mm²",
        "",
    ]
    assert strength == [
        *("R_v", "Bolt shear", "φ·F_nv·A_b·n·m", "0.75 × 415 MPa × 197.9 mm² × 3 × 1"),
        *(approx(184.82, rel=1e-4), "kN", "CIRSOC 301-2005 J.3.6"),
    ]


def test_steps_own_up_to_defaults_and_stand_ins():
    text = str(xl_steel.steel_steps("BOLT_SHEAR", "M20", "A490"))
    assert "Defaults: bolts = 1; planes = 1" in text
    assert "Threads are taken as in the shear plane" in text
    assert "Table J.3.2 (stand-in)" in text


def test_spanish_steps_have_decimal_commas_and_the_same_values():
    english, spanish = xl_steel.steel_steps(*SHEAR), xl_steel.steel_pasos(*SHEAR)
    assert [row[4] for row in spanish] == [row[4] for row in english]
    assert spanish[-1][1:4] == [
        "Corte de los bulones",
        "φ·F_nv·A_b·n·m",
        "0,75 × 415 MPa × 1,979 cm² × 3 × 1",
    ]


def test_state_by_name_or_symbol_and_over_a_range():
    call = ("MEMBER_TENSION", 10, 6, 1, "F-24")
    assert xl_steel.steel_state("Yield", *call) == approx(211.5)
    assert xl_steel.steel_state("A_e", *call) == approx(6)
    assert xl_steel.steel_state("yield", "MEMBER_TENSION", [10, 20], 6, 1, "F-24") == [
        [approx(211.5)],
        [approx(423)],
    ]
    assert "Did you mean rupture?" in str(evaluate("STEEL_STATE", ["ruptur", *call]).reason)


@pytest.mark.parametrize("name", ["STEEL_STEPS", "STEEL_PASOS"])
@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["SHEAR_LAG", 5, 4], "#NUM!"),
        (["SHEAR_LAG", [[1], [2]], 4], "#VALUE!"),
        (["STEEL_WHY", "SHEAR_LAG"], "#VALUE!"),
        ([CellError("#REF!")], "#REF!"),
        ([None], "#VALUE!"),
        ([], "#VALUE!"),
    ],
)
def test_the_working_of_a_failed_call_is_an_error(name, arguments, code):
    assert evaluate(name, arguments) == CellError(code)


def test_a_steel_of_ones_own():
    assert xl_steel.steel_custom(235, 370.5) == "235/370.5"
    steel = xl_steel.steel_custom("2530 kg/cm2", "58 ksi")
    assert xl_steel.tension_yield(10, steel, units="MKS") == approx(0.9 * 25.3)
    for fy, fu in ((370, 300), ("16 mm", 370), ("soft", 370), (1, 2)):
        assert evaluate("STEEL_CUSTOM", [fy, fu]) == CellError("#VALUE!")


def test_states_lists_each_limit_state_and_marks_the_one_that_governs():
    call = ("MEMBER_TENSION", 9.27, 8.03, 0.85, "F-24")
    yielding, rupture = xl_steel.steel_states(*call)[:2]
    assert (yielding[0], yielding[3], yielding[5]) == ("yield", "kN", "")
    assert yielding[2] == pytest.approx(0.9 * 235 * 9.27 / 10)
    assert (rupture[0], rupture[5]) == ("rupture", "governs")
    assert rupture[2] == pytest.approx(0.75 * 370 * 8.03 * 0.85 / 10)
    assert xl_steel.steel_estados(*call)[1][5] == "rige"


def test_a_formula_that_gives_a_table_has_no_states():
    with pytest.raises(xl_steel.InputError, match="BOLT_GRID has no limit states"):
        xl_steel.steel_states("BOLT_GRID", 2, 2, 7, 7)


@pytest.mark.parametrize(
    ("arguments", "verdict"),
    [
        # 18 t is 176.5 kN, and 39.7 kip.
        (["18 t", 176.0, "cm"], "FAIL"),
        (["18 t", 177.0, "cm"], "OK"),
        (["-18 t", 39.0, "US"], "FAIL"),
        ([18.0, "177 kN", "MKS"], "OK"),
        ([18.1, "177 kN", "MKS"], "FAIL"),
        (["18 t", "176 kN"], "FAIL"),
        (["3/8 in", "9,6 mm"], "OK"),
        (["3/8 in", 0.95, "cm"], "FAIL"),
        (["2 t·m", 19.7, "mm"], "OK"),
        (["2400 kg/cm2", 34.0, "US"], "FAIL"),
        ([2.0, 1.0, "cm"], "FAIL"),
    ],
)
def test_a_side_of_a_check_may_carry_its_unit(arguments, verdict):
    assert evaluate("STEEL_CHECK", arguments) == verdict


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["18 t", 200.0], "strength = 200: the other side has a unit"),
        ([20.0, "100 kN"], "demand = 20: the other side has a unit"),
        (["50 kg/m", 42.2, "cm"], "a mass or a load"),
        (["120 kN-", "200 kN"], "demand"),
        (["18 t", "200 mm"], "that is a force, not a length"),
        (["19 t", 184.8, "t"], 'system = "t": it is not known'),
        ([1.0, 2.0, "junk"], "it is not known"),
        (["1.500 kg", "2 t"], "two ways"),
        ([1.0, "3 bolts are too few", "cm"], "that is text"),
        ([1.0, "200", "cm"], "that is text"),
    ],
)
def test_a_check_never_guesses_a_unit(arguments, said):
    with pytest.raises(xl_steel.SteelError, match=said):
        xl_steel.steel_check(*arguments)


def test_the_working_opens_with_what_is_left_out_and_says_its_assumptions_in_words():
    plate = "IPE 400", "F-24", "M20", "8.8", 4, 7, 0.95, 4, 4, 6
    texts = [row[1] for row in xl_steel.steel_steps("SINGLE_PLATE", *plate)]
    left_out = [text for text in texts if text.startswith("Not checked")]
    assert texts[: len(left_out)] == left_out != []
    assert "Assumed: standard holes." in texts
    assert texts.count("Nominal hole") == 1


def test_no_holes_are_assumed_of_a_plate_with_no_bolts():
    texts = [row[1] for row in xl_steel.steel_steps("PLATE_SHEAR", 22, 1, "F-24")]
    assert not [text for text in texts if text.startswith("Assumed")]


def test_a_rule_that_is_both_borrowed_and_recalled_says_both():
    plate = 29, 0.95, "F-24", 6, "M20", 4, 7
    rows = xl_steel.steel_steps("PLATE_CANTILEVER", *plate, code="CIRSOC-2018")
    assert any(row[6].endswith("(stand-in) (recalled)") for row in rows)
