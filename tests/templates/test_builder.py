"""The builder, on a small workbook that has one of everything."""

import math
from functools import cache
from io import BytesIO

import openpyxl
import pytest

import xl_steel
from tests.workbooks import FOLDER, failures, problems, stripped
from xl_steel.books.book import Book
from xl_steel.books.report.drawings import drawings
from xl_steel.core.i18n import Style, _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates.builder import TO_MOMENT, f, fn, labelled, quantity, template
from xl_steel.templates.builder.document import is_valid_name
from xl_steel.templates.builder.expressions import Place, Ref
from xl_steel.templates.builder.listing import OUTGROWN
from xl_steel.templates.builder.notation import by_hand


@template(_("Sample"), "=source")
def sample(s):
    s.section("Data")
    load = s.input("V", "Load", 50, FORCE)
    arm = s.input("arm", "Arm", 0.1, "m", signed=True)
    bolts = s.input("n", "Bolts", 2)
    s.input("rows", "Rows", 2, whole=True)
    beam = s.input("beam_name", "Beam", "W16x50")
    s.choice("side", "Side", "left", ("left", "right"))
    table = s.table("Holes", 3, spare=2)
    x, y = table.input("x", [0, 10, 0], LENGTH), table.input("y", [0, 0, 20], LENGTH)
    sketch = s.sketch()
    sketch.bolt_table(x, y)
    sketch.circle((5, 5), 4)
    with sketch.only_if(bolts > 3):
        sketch.label((500, 500), "Far")
    sketch.label((0, f.section_prop(beam, "tf")), labelled(load))
    sketch.mark((fn.AVERAGE(x.all), fn.AVERAGE(y.all)), "G")
    s.section("Results")
    s.value("Mu", "Moment", load * arm * TO_MOMENT, MOMENT)
    s.value("depth", "Depth", f.section_prop(beam, "D"), LENGTH)
    s.value("in_kgf", "Load", load, "kgf")
    s.value("gap", "Gap", quantity(2, "mm"), LENGTH)
    s.value("C_group", "Coefficient", f.bolt_group_c(x.to(y), arm))
    s.note(_("Use {n} bolts.", n=bolts))
    s.listing("Grid", f.bolt_grid(bolts, 1, 7), ("x", "y"), 4, labels=False)
    s.check("Shear", load, f.bolt_shear("M20", "8.8", bolts), FORCE, name="Rv")
    s.at_least("Pitch", s.input("s", "Pitch", 6, LENGTH), f.bolt_min_pitch("M20"), LENGTH)
    cases = s.table("Cases", ["Dead", "Wind"], spare=1)
    cases.check(cases.input("V", [10, 20], FORCE), f.bolt_shear("M20", "8.8"))
    forces = s.table("Forces", ["Left", "Right"]).input("V", [10, 20], FORCE)
    s.check("Either side", fn.MAX(forces.all), 100, FORCE)
    with s.rejected("First try"):
        s.check("Shear", load, f.bolt_shear("M12", "4.6"), FORCE)
    schedule = s.table("Schedule", ["B1", "B2"], spare=2, own_page=True)
    size, force = schedule.input("d", ["M20", "M16"]), schedule.input("V", [20, 5], FORCE)
    schedule.check(force, schedule.value("R", f.bolt_shear(size, "8.8"), FORCE))
    s.compare("sample_share", "Share", load / 200, 24, "%")


@cache
def built():
    return sample.build()


@cache
def opened():
    return Book.open(stripped(built()))


@pytest.fixture
def book():
    yield opened()
    opened().reset()


def find(book, text, sheet="Checks", column="B"):
    """The number of the first row with that label."""
    return [row[0] for row in book.rows(f"{sheet}!{column}1:{column}200")].index(text) + 1


a, b, c = Ref("a"), Ref("b"), Ref("c")


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        (a - (b - c), "a-(b-c)"),
        (a / (b * c), "a/(b*c)"),
        ((a + b) * c, "(a+b)*c"),
        (-(a**2), "-(a^2)"),
        ((-a) ** 2, "(-a)^2"),
        (a * -2, "a*(-2)"),
        (1 - a / 2, "1-a/2"),
        (fn.IF(a >= b + 1, 'say "x"', True), 'IF(a>=b+1,"say ""x""",TRUE)'),
        (f.bolt_shear(a, b, planes=2), "BOLT_SHEAR(a,b,,2,code,units)"),
        (f.bolt_hole(a, code="AISC-1978").why(), 'STEEL_WHY("BOLT_HOLE",a,,"AISC-1978",units)'),
    ],
)
def test_an_expression_keeps_its_meaning(expression, text):
    assert expression.render(Place()) == text


@pytest.mark.parametrize(
    ("expression", "english", "spanish"),
    [
        (a * b * TO_MOMENT, "= a · b", "= a · b"),
        (quantity(a, "m") - quantity(2.5, "mm"), "= a − 2.5 mm", "= a − 2,5 mm"),
        (fn.MAX(a**2, -b), "= max(a², -b)", "= max(a²; -b)"),
        (fn.SIN(fn.RADIANS(a)) / fn.PI(), "= sin(a) / π", "= sin(a) / π"),
        (fn.IF(a > 1, a, b), None, None),
    ],
)
def test_arithmetic_is_printed_as_by_hand(expression, english, spanish):
    assert (by_hand(expression, "en"), by_hand(expression, "es")) == (english, spanish)


def test_a_cell_cannot_be_tested_while_building():
    with pytest.raises(TypeError, match="no value yet"):
        max(a, b)


@pytest.mark.parametrize("name", ["t1", "Fy2", "XFD1", "r", "C", "rc", "R1C1", "F1C1", "2a", "a b"])
def test_names_that_excel_refuses(name):
    assert not is_valid_name(name)


def test_a_name_is_defined_once_whatever_its_case():
    twice = template(_("Sample"), "")(lambda s: [s.input(name, "", 1) for name in "Ll"])
    with pytest.raises(ValueError, match="defined twice"):
        twice.draft()


def test_the_build_is_deterministic():
    assert sample.build() == built()


def test_no_format_of_a_signed_number_has_a_condition():
    """LibreOffice drops the minus sign under a format such as [>=100]0.0;[>=10]0.00;0.000."""
    cells = (
        cell for sheet in openpyxl.load_workbook(BytesIO(built())) for row in sheet for cell in row
    )
    assert {cell.style for cell in cells if "[" in cell.number_format} == {
        "Steel ratio",
        "Steel overall ratio",
    }


def test_text_stays_text(book):
    assert book.value("Checks!B2") == "=source"
    assert find(book, "Use 2 bolts.")


def test_units_of_a_cells_own_are_converted(book):
    assert book.value("Mu") == pytest.approx(5)
    assert book.value("in_kgf") == pytest.approx(50_000 / 9.80665)
    assert book.value("sample_share") == pytest.approx(25)
    book.set("units", "US")
    assert book.value("Mu") == pytest.approx(50 * 0.1 / 0.3048)
    assert book.value("gap") == pytest.approx(2 / 25.4)
    assert book.value(f"Checks!E{find(book, 'Moment')}") == "kip·ft"


def test_a_rejected_design_fails_without_failing_the_book(book):
    assert failures(book) == ["Shear (rejected design)"]
    assert book.value("verdict") == "OK"
    book.set("judge_rejected", "no")
    assert failures(book) == []


def test_a_limit_governs_only_when_it_fails(book):
    assert book.value("governing") == "Results: Shear"
    assert book.value("worst_ratio") == pytest.approx(50 / book.value("Rv"))
    book.set("s", 5)
    assert (book.value("verdict"), book.value("governing")) == ("FAIL", "Results: Pitch")
    assert book.value("worst_ratio") == pytest.approx(6 / 5)


@pytest.mark.parametrize("typed", [None, "", "18 cm", "1.500 kN", "many", -5, "-5 t"])
def test_an_unfit_input_leaves_no_check_passing(book, typed):
    book.set("V", typed)
    assert book.value("verdict") == "INCOMPLETE"
    assert book.value("governing").endswith(": Load")
    assert not any(check.passed for check in book.checks())


@pytest.mark.parametrize(("typed", "number"), [("12 t", 117.6798), ("2,5 kip", 11.12055), ("7", 7)])
def test_a_quantity_may_be_typed_with_its_unit(book, typed, number):
    book.set("V", typed)
    book.set("arm", "10 in")
    assert book.checks()[0].demand == pytest.approx(number)
    assert book.value("Mu") == pytest.approx(number * 0.254)


@pytest.mark.parametrize(
    ("name", "typed", "reason"),
    [
        ("V", None, "Fill it in."),
        ("V", -1, "It cannot be negative."),
        ("V", "3 mm", "that is a length, not a force"),
        ("s", "3/8", "a fraction needs its unit"),
        ("rows", 2.5, "It must be a whole number."),
        ("rows", "two", "Type a number."),
        ("side", "lft", "Choose one from the list."),
        ("beam_name", "W16x51", "W16x50"),
        ("n", 2.5, "whole number"),
    ],
)
def test_a_bad_input_has_its_reason_beside_it_and_no_other_has(book, name, typed, reason):
    book.set(name, typed)
    last = book.area("side").top
    beside = {
        row: book.value(f"F{row}")
        for row in (*range(book.area("V").top, last + 1), book.area("s").top)
    }
    assert reason in beside.pop(book.area(name).top)
    assert set(beside.values()) == {""}
    assert book.value("verdict") in ("INCOMPLETE", "ERROR")


@pytest.mark.parametrize(("name", "typed"), [("V", None), ("beam_name", "W16x51")])
def test_an_invalid_input_draws_nothing(book, name, typed):
    def drawn():
        return [each["text"] for found in drawings(book, Style()) for each in found["series"]]

    assert "V = 50" in drawn()
    assert "Far" not in drawn()
    book.set(name, typed)
    assert drawn() == []


def test_a_formula_gets_the_unit_that_was_typed_and_arithmetic_gets_the_number():
    t = template(_("Sample"), "")(lambda s: None).draft().input("t", "Thickness", 1, LENGTH)
    assert f.bolt_max_pitch(t).render(Place()).startswith("BOLT_MAX_PITCH(t,")
    assert f.bolt_max_pitch(t / 2).render(Place()).startswith("BOLT_MAX_PITCH(t_num/2,")
    assert f.steel_check(t, 1).render(Place()) == "STEEL_CHECK(t_num,1)"


def test_a_copy_starts_with_the_values_for_its_code_and_units():
    def write(s):
        s.input("V", "Load", 60, FORCE, load=True)
        s.input("s", "Pitch", 3, LENGTH, metric=70)
        s.input("t", "Thickness", 0.5, LENGTH)
        s.input("steel", "Steel", "A36", by_code={"CIRSOC": "F-24"})

    def start(**setting):
        codes = "AISC360-22 LRFD", "AISC360-22 ASD", "CIRSOC-2018"
        sheet = template(_("Sample"), "", codes=codes, units="US")(write).draft(**setting)
        return [sheet.page.sheet[cell.address.replace("$", "")].value for cell, _u in sheet.inputs]

    assert start() == [60, 3, 0.5, "A36"]
    assert start(code="AISC360-22 ASD") == [40, 3, 0.5, "A36"]
    assert start(code="CIRSOC-2018", units="cm") == [267, 7, 1.27, "F-24"]


def test_a_choice_takes_its_options_alone(book):
    book.set("side", "lft")
    assert book.value("verdict") == "INCOMPLETE"


def test_an_error_is_never_a_pass_and_the_working_says_why(book):
    book.set("n", 2.5)
    assert book.value("verdict") == "ERROR"
    assert "whole number" in book.value(
        f"Working!C{find(book, 'Results: Shear', 'Working', 'C') + 1}"
    )


def test_a_table_that_outgrows_its_room_says_so(book):
    row = find(book, "Grid")
    assert book.rows(f"Checks!D{row + 2}:D{row + 4}") == [[3.5], [-3.5], [""]]
    book.set("n", 4)
    assert book.value("verdict") == "OK"
    book.set("n", 5)
    assert book.value(f"Checks!G{row}") == str(OUTGROWN)
    assert book.value("verdict") == "ERROR"


def test_a_spare_row_counts_once_it_is_filled(book):
    row = find(book, "Wind") + 1
    book.set(f"Checks!B{row}", "Snow")
    book.set(f"Checks!C{row}", 500)
    assert (book.value("verdict"), book.value("governing")) == ("FAIL", "Cases: Snow")


def test_a_table_on_its_own_page_counts_and_a_bad_row_spoils_only_itself(book):
    row = find(book, "B2", "Schedule")
    book.set(f"Schedule!D{row}", 500)
    assert (book.value("verdict"), book.value("governing")) == ("FAIL", "Schedule: B2")
    book.set(f"Schedule!D{row}", None)
    assert book.value("verdict") == "INCOMPLETE"
    assert book.value("governing").endswith("Schedule: B2")
    assert book.value(f"Schedule!G{row - 1}") == "OK"


def test_half_a_row_of_a_table_is_an_unfit_input(book):
    book.set(f"Checks!C{find(book, 'Holes') + 5}", 30)
    assert book.value("verdict") == "INCOMPLETE"


def test_a_row_past_the_end_of_a_table_is_an_unfit_input(book):
    book.set(f"Checks!C{find(book, 'Right') + 1}", 500)
    assert book.value("verdict") == "INCOMPLETE"
    assert book.value("governing").endswith("Forces: a row outside its 2 rows")


def test_a_table_with_no_spare_rows_needs_every_row(book):
    book.set(f"Checks!C{find(book, 'Right')}", None)
    assert book.value("verdict") == "INCOMPLETE"


@pytest.mark.parametrize("width", [10, 200])
def test_a_sketch_is_undistorted_and_stays_in_its_frame(book, width):
    book.set(f"Checks!C{find(book, 'Holes') + 3}", width)
    assert problems(book) == []
    origin, right, up = book.rows("Sketch!C2:D4")
    assert math.dist(origin, right) / math.dist(origin, up) == pytest.approx(width / 20)
    (chart,) = openpyxl.load_workbook(BytesIO(built()))["Checks"]._charts
    frame = chart.x_axis.scaling.max, chart.y_axis.scaling.max
    assert chart.anchor.ext.width / chart.anchor.ext.height == pytest.approx(frame[0] / frame[1])
    assert all(0 < x < frame[0] and 0 < y < frame[1] for x, y in (origin, right, up))


def test_the_working_page_has_every_step_and_no_word_for_a_formulas_author():
    book = Book.open(FOLDER / "es" / "shear_tab.xlsx")
    texts = [row[0] for row in book.rows("Desarrollo!C6:C400") if row[0]]
    plate = "IPE 400", "F-24", "M20", "8.8-N", 4, 70, 9.5, 40, 40, 60, "F-24", "CIRSOC-2018", "mm"
    own = [row[1] for row in xl_steel.steel_pasos("SINGLE_PLATE", *plate, end=50)]
    start = own.index("Hipótesis: agujeros normales.")
    assert start > 1
    assert not set(own[:start]) & set(texts)
    assert set(own[start:]) <= set(texts)
