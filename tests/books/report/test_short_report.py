"""The report that goes to a client: short, with a drawing, in engineering notation."""

import re
from functools import cache

import pytest

from tests.books.report.pages import assert_within_a4_margins, pages
from tests.books.samples import BOLT, book_of
from tests.commands import run
from tests.workbooks import FOLDER
from xl_steel import cells
from xl_steel.books.book import Book
from xl_steel.books.report import typeset
from xl_steel.books.report.by_hand import as_term
from xl_steel.books.report.document import document
from xl_steel.books.report.drawings import drawings
from xl_steel.books.report.equations import symbol
from xl_steel.books.report.sheet_steps import _symbol
from xl_steel.books.xlsx import syntax
from xl_steel.core.i18n import Style
from xl_steel.core.units import LENGTH


@cache
def shear_tab():
    content = document(Book.open(FOLDER / "shear_tab.xlsx"), "en")
    return content, typeset(content)


def schedule(forces):
    """Members in column A with two load cases each, on three bolts that carry 184.8 kN."""
    rows = {"A1": "Member", "B1": "Case", "C1": "V", "D1": "Verdict", "C2": "kN"}
    for row, force in enumerate(forces, 3):
        rows |= {f"A{row}": (row - 1) // 2, f"B{row}": f"U{1 + (row - 3) % 2}", f"C{row}": force}
        rows[f"D{row}"] = f"=STEEL_CHECK(C{row},BOLT_SHEAR({BOLT},3))"
    return book_of(rows)


def test_a_shear_tab_takes_five_pages_at_most_and_opens_with_its_drawing_and_inputs():
    content, pdf = shear_tab()
    found = pages(pdf)
    assert len(found) <= 5
    assert_within_a4_margins(pdf)
    assert content["drawings"]
    assert b"/Subtype /Image" not in pdf
    labels = [s["text"] for drawing in content["drawings"] for s in drawing["series"]]
    assert all(label in found[0] for label in labels if "W16" in label)
    assert "Reaction of the beam" in found[0]


def test_the_spanish_shear_tab_takes_five_pages_too_and_names_its_one_code():
    content = document(Book.open(FOLDER / "es" / "shear_tab.xlsx"), "es")
    assert content["codes"] == "CIRSOC-2018"
    assert len(pages(typeset(content))) <= 5


def test_a_template_prints_no_cell_no_call_and_no_look_up():
    text = " ".join(pages(shear_tab()[1]))
    assert not re.search(r"!\$?[A-Z]+\$?\d|one_in|to_moment|A property or", text)
    assert [name for name in cells.formulas() if f"{name}(" in text] == []


def test_no_step_but_a_result_is_printed_twice():
    blocks = [block for check in shear_tab()[0]["checks"] for block in check["blocks"]]
    steps = [s for b in blocks for s in b.get("steps", []) if not (s["is-result"] or s["governs"])]
    assert len(steps) > 20
    assert len({repr((s["text"], s["sides"])) for s in steps}) == len(steps)


def test_a_companys_own_formula_is_shown_and_its_look_ups_are_not():
    book = book_of(
        {
            "A1": 50,
            "A2": "=1.2*A1",
            "A3": '=SECTION_PROP("W16x50","tw")',
            "A4": '=STEEL_CHECK(A2,SHEAR_YIELD(20*A3,"F-24"))',
        }
    )
    text = " ".join(pages(typeset(document(book, "en"))))
    assert "=1.2*50" in text
    assert "A property or" not in text


def test_a_schedule_prints_each_members_governing_case_and_works_the_worst():
    content = document(schedule([10, 20, 150, 30, 40, 200, 60, 50, 170, 5]), "en")
    (table,) = content["schedules"]
    assert table["headers"] == [["Member", ""], ["Case", ""], ["V", "kN"]]
    assert [(*row["cells"], row["verdict"], row["number"]) for row in table["rows"]] == [
        ("1", "U2", "20", "OK", ""),
        ("2", "U1", "150", "OK", "3"),
        ("3", "U2", "200", "FAIL", "1"),
        ("4", "U1", "60", "OK", ""),
        ("5", "U1", "170", "OK", "2"),
    ]
    assert content["verdict"] == "FAIL"
    assert "3 U2 200 Bolt shear 1.082 FAIL" in " ".join(pages(typeset(content)))


def test_a_row_with_no_verdict_governs_its_member():
    (table,) = document(schedule([10, "x", 150, 30, 40, 200]), "en")["schedules"]
    assert [row["verdict"] for row in table["rows"]] == ["ERROR", "OK", "FAIL"]


def test_full_lists_every_row_of_a_schedule():
    content = document(schedule([10, 20, 150, 30, 40, 200]), "en", full=True)
    assert (content["schedules"], content["listed"]) == ([], 6)


def test_two_thousand_rows_have_a_report():
    content = document(schedule([n % 180 for n in range(2000)]), "en")
    assert len(content["schedules"][0]["rows"]) == 1000
    assert "Checks that pass: 2000 of 2000" in pages(typeset(content))[0]


@pytest.mark.parametrize(("setting", "said"), [("Tu=170", "170 kN"), ("Tu=20 t", "196.133 kN")])
def test_set_changes_the_report_and_not_the_workbook(tmp_path, setting, said):
    path = FOLDER / "cirsoc301_1_bolted_angle.xlsx"
    before = path.read_bytes()
    assert run("report", path, "--set", setting, "-o", tmp_path / "r.pdf").code == 0
    assert said in pages((tmp_path / "r.pdf").read_bytes())[0]
    assert path.read_bytes() == before


def test_a_cells_name_stands_on_the_step_that_gives_its_value():
    """About y, a compact flange's limit is worked out after the moment that is the result."""
    book = Book.open(FOLDER / "member.xlsx")
    blocks = [block for check in document(book, "en")["checks"] for block in check["blocks"]]
    steps = [step for block in blocks for step in block.get("steps", [])]
    named = [step for step in steps if step["sides"][:1] == [symbol("M_cy")]]
    assert {"·" in step["sides"][-1][-1] for step in named} == {True}, "no slenderness"


@cache
def in_spanish(name):
    content = document(Book.open(FOLDER / "es" / f"{name}.xlsx"), "es")
    return content, " ".join(pages(typeset(content)))


def test_a_templates_defaults_are_said_in_words():
    text = in_spanish("shear_tab")[1]
    assert "Hipótesis: agujeros normales." in text
    assert not re.search("por defecto|standard|sheared|stand_in", text)


def test_a_choice_that_falls_back_on_the_same_symbol_is_no_choice():
    leaves = {"A1": 70.0, "A2": 40.0}

    def leaf(node):
        name = node.area("Sheet").address if isinstance(node, syntax.Reference) else None
        return name and _symbol(name, leaves[name], LENGTH)

    term = as_term(syntax.parse("2*MIN(A1,IF(1>2,A2,A1))+0*A2"), leaf, 140)
    assert (term.sign, term.operands[1].step.symbol) == ("*", "A1")


def test_a_sketch_takes_the_reports_decimal_mark():
    (drawing,) = in_spanish("member")[0]["drawings"]
    assert {"t_f = 1,07", "t_w = 0,71"} <= {series["text"] for series in drawing["series"]}


def test_labels_keep_their_ink_under_the_white_fill_that_calc_saves():
    book = Book.open(FOLDER / "member.xlsx")
    part, main = "xl/charts/chart1.xml", "http://schemas.openxmlformats.org/drawingml/2006/main"
    white = f'</tx><spPr><solidFill xmlns="{main}"><srgbClr val="ffffff"/></solidFill>'.encode()
    saved = book.package.parts[part].replace(b"</tx><spPr>", white)
    assert white in saved
    (drawing,) = drawings(Book.open(book.package.to_bytes({part: saved})), Style())
    assert {series["ink"] for series in drawing["series"] if series["text"]} == {"1F2933"}


def test_inputs_keep_their_headings_and_the_symbols_of_the_equations():
    content = in_spanish("shear_tab")[0]
    found = {
        label: (group, name)
        for (label, name, _value), group in zip(
            content["inputs"], content["input-groups"], strict=True
        )
    }
    assert found["Del apoyo al extremo de la viga"] == ("Viga", symbol("c_0"))
    assert {name for _label, name, value in in_spanish("member")[0]["inputs"] if value == "sí"} == {
        ""
    }
    assert found["Electrodo"] == ("Soldadura y apoyo", "")


def test_a_schedule_says_the_governing_state_once_and_whole():
    (table,) = in_spanish("member_schedule")[0]["schedules"]
    assert "Artículo" not in [header for header, _unit in table["headers"]]
    assert table["rows"][0]["clause"] == "4.2"
    assert "los artículos son de CIRSOC 302-2005." in in_spanish("member_schedule")[1]


@pytest.mark.parametrize(
    ("folder", "flags", "is_told"),
    [("es", [], True), ("es", ["--lang=es"], False), ("", [], False)],
)
def test_a_spanish_workbook_in_an_english_report_names_the_flag(tmp_path, folder, flags, is_told):
    path = FOLDER / folder / "member.xlsx"
    done = run("report", path, "--summary", "-o", tmp_path / "r.pdf", *flags)
    assert (done.code, "--lang es" in done.err) == (0, is_told)


def report_of(file, language="en", **inputs):
    book = Book.open(FOLDER / file)
    for name, value in inputs.items():
        book.set(name, value)
    return document(book, language)


def steps_of(content, label):
    (check,) = [check for check in content["checks"] if check["label"] == label]
    return [step for block in check["blocks"] for step in block.get("steps", [])]


@pytest.mark.parametrize("plate", [{}, {"kind": "extendida", "lines": 2}])
def test_a_shear_tab_on_a_coped_beam_takes_five_pages_too(plate):
    head = {"project": "Nave 3", "author": "A. B."}
    content = report_of("es/shear_tab.xlsx", "es", cope=100, dct=40, **head, **plate)
    assert content["outcome"] == "pass"
    assert content["cautions"] == []
    assert len(pages(typeset(content))) <= 5


def test_each_state_of_a_shared_call_is_worked_under_its_own_check():
    content = shear_tab()[0]
    for label, last in (
        ("Shear yielding of the plate", "Yielding in shear"),
        ("Shear rupture of the plate", "Rupture in shear"),
        ("Block shear of the plate", "Block shear"),
    ):
        assert steps_of(content, label)[-1]["text"] == last
    assert "The least of the limit states" not in " ".join(pages(shear_tab()[1]))


def test_a_state_prints_with_its_own_check_in_whatever_order_its_call_works_them():
    content = report_of("flange_plates.xlsx")
    texts = [step["text"] for step in steps_of(content, "Yielding of the plate in tension")]
    assert not [text for text in texts if re.search("Rupture|Block|Compression", text)]
    clauses = {check["label"]: check["clause"] for check in content["checks"]}
    # These two strengths are equal, and their clauses are not.
    assert clauses["Yielding of the plate in tension"] == "J4.1(a)"
    assert clauses["Compression of the plate"] == "J4.4(a)"


def test_a_check_that_another_has_worked_gives_its_figure_and_says_where():
    content = report_of("tube_joint.xlsx")
    numbers = {check["label"]: check["number"] for check in content["checks"]}
    last = steps_of(content, "Branch 2: weld, on its wall")[-1]
    assert (last["see"], len(last["sides"])) == (numbers["Branch 1: weld, on its wall"], 2)


@pytest.mark.parametrize("name", ["connection_schedule", "double_angle", "column_splice"])
def test_a_symbol_whose_value_changes_is_stated_again(name):
    """R_v is that of a bolt in one plane or in two, from one joint to the next."""
    stated, uses = None, 0
    for check in report_of(f"{name}.xlsx")["checks"]:
        for step in (step for block in check["blocks"] for step in block.get("steps", [])):
            if step["sides"][:1] == [symbol("R_v")]:
                stated = step["sides"][-1]
            elif repr(symbol("R_v")) in repr(step["sides"][1:2]):
                uses += 1
                assert repr(stated) in repr(step["sides"][2:])
    assert uses


def test_a_row_that_cannot_be_read_governs_its_member_and_is_no_pass():
    typed = {"Members!B10": "T4-10 (1)", "Members!C10": "-1.200 kN", "Members!C7": "junk"}
    content = report_of("member_schedule.xlsx", **typed)
    verdicts = {row["cells"][0]: row["verdict"] for row in content["schedules"][0]["rows"]}
    assert (verdicts["T4-10 (1)"], verdicts["T4-6"], verdicts["T4-1"]) == ("ERROR", "ERROR", "OK")
    assert "INCOMPLETE" in pages(typeset(content))[0]


def test_a_schedule_prints_a_long_load_case_and_a_typed_unit_once():
    case = "1.2 D + 1.6 L + 0.5 S"
    content = report_of("member_schedule.xlsx", **{"Members!R6": case, "Members!C6": "-12 t"})
    assert case in content["schedules"][0]["rows"][0]["cells"]
    assert "12 t · Mx: 0 kN·m" in str(content)


def test_a_schedule_typed_wholly_with_units_is_still_a_schedule():
    texts = ["-6 t", "0 tm", "0 tm", "0 t", "0 t", "0 tm", "1,75 m", "1,75 m", "1,75 m"]
    typed = {f"Members!{column}6": text for column, text in zip("CDEFGHJKL", texts, strict=True)}
    assert report_of("member_schedule.xlsx", **typed)["schedules"]


def test_a_row_bears_the_mark_of_any_step_behind_it():
    content = report_of("es/shear_tab.xlsx", low_hydrogen="sí")
    assert "‡" in next(c["clause"] for c in content["checks"] if c["label"] == "Lado mínimo")


def test_an_input_that_the_design_does_not_use_is_left_out():
    def labels(**inputs):
        return [label for label, *_rest in report_of("shear_tab.xlsx", **inputs)["inputs"]]

    assert "Spacing of the lines" not in labels()
    assert "Spacing of the lines" in labels(kind="extended", lines=2)


def test_no_assumption_contradicts_an_input():
    assert "top flange." not in repr(report_of("member.xlsx", on_top="no")["checks"])


def test_a_limit_says_which_figure_is_the_bound_and_is_worked_once_it_fails():
    def pitches(**inputs):
        content = report_of("es/shear_tab.xlsx", **inputs)
        found = {check["label"]: check for check in content["checks"]}
        return found["Separación mínima"], found["Separación máxima"]

    least, greatest = pitches()
    # Three diameters of an M20, and 24 times the web of an IPE 400.
    assert (least["demand"], least["strength"], least["blocks"]) == ("min. 60 mm", "70 mm", [])
    assert (greatest["demand"], greatest["strength"]) == ("70 mm", "max. 206.4 mm")
    least, _greatest = pitches(s=55)
    assert least["outcome"] == "fail"
    assert least["blocks"]


def test_a_schedule_of_connections_has_its_key_and_what_governs_each_row():
    content, text = in_spanish("connection_schedule")
    assert "SP es una chapa simple convencional" in text
    assert all(row["governs"] for row in content["schedules"][0]["rows"])


def test_a_mark_in_a_checks_label_has_its_note():
    assert "despreciar la excentricidad" in in_spanish("double_angle")[0]["sources"][-1]


def test_a_method_shown_for_comparison_adds_no_code_to_the_title_block():
    assert in_spanish("eccentric_bracket")[0]["codes"] == "CIRSOC-2018"


def test_no_fraction_stands_inside_another_where_it_would_be_too_small_to_read():
    def depth(node):
        inner = max((depth(part) for part in node if isinstance(part, list)), default=0)
        return inner + (node[0] == "fraction")

    checks = in_spanish("member")[0]["checks"]
    steps = (step for c in checks for block in c["blocks"] for step in block.get("steps", []))
    assert max(depth(side) for step in steps for side in step["sides"]) == 1


def test_a_check_of_quantities_with_their_units_has_its_ratio_and_its_unit():
    (check,) = document(book_of({"A1": '=STEEL_CHECK("18 t",170,"cm")'}), "en")["checks"]
    assert (check["demand"], check["strength"], check["ratio-text"]) == (
        "176.5 kN",
        "170 kN",
        "1.038",
    )


def test_a_step_that_happens_to_equal_one_is_not_what_governs_a_ratio():
    """The least edge distance of a 3/4 in bolt is 1 in."""
    (table,) = report_of("connection_schedule.xlsx")["schedules"]
    assert not [row for row in table["rows"] if "edge" in row["governs"]]


def test_a_thick_support_is_weighed_by_its_own_steel():
    assert in_spanish("double_angle")[0]["cautions"] == []
    assert report_of("es/double_angle.xlsx", support_steel="F-24")["cautions"]
