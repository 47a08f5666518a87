"""What holds for every template. Each is built once in each language."""

import re
from io import BytesIO
from zipfile import ZipFile

import pytest

from tests.workbooks import FOLDER, problems
from xl_steel import templates
from xl_steel.books.book import Book
from xl_steel.books.check.reservations import NOTHING
from xl_steel.cells import formulas
from xl_steel.core.units import SYSTEMS, Kind
from xl_steel.templates.builder.comparison import ABSENT
from xl_steel.templates.builder.document import is_valid_name
from xl_steel.templates.builder.expressions import Place
from xl_steel.templates.builder.listing import OUTGROWN

# All of them are in Excel 2007 and in LibreOffice.
CLASSIC = """
    ABS ACOS AND ASIN ATAN ATAN2 AVERAGE CEILING CHOOSE COLUMN COLUMNS COS COUNT COUNTA COUNTIF
    DEGREES EVEN EXP FIND FIXED FLOOR HLOOKUP IF IFERROR INDEX INT ISBLANK ISERROR ISNA ISNUMBER
    ISTEXT LARGE LEFT LEN LN LOOKUP MATCH MAX MEDIAN MID MIN MOD NA NOT OR PI PRODUCT RADIANS RIGHT
    ROUND ROUNDDOWN ROUNDUP ROW ROWS SEARCH SIGN SIN SMALL SQRT SUM SUMIF SUMPRODUCT SUMSQ TAN TRIM
    SUBSTITUTE VLOOKUP
"""
LONGEST_FORMULA = 8192
RELEASED_NAMES = {"quick_checks": {"JOINT_GAP"}}
DECIMAL = re.compile(rb"<((?:c:)?v)>(-?[\d.]+(?:[eE][-+]?\d+)?)</\1>")


@pytest.fixture(scope="module", params=templates.names())
def name(request):
    """Its scope runs the tests template by template, so that each is opened once."""
    return request.param


@pytest.fixture(scope="module")
def opened(name):
    return Book.open(FOLDER / f"{name}.xlsx")


@pytest.fixture
def book(opened):
    yield opened
    opened.reset()


@pytest.fixture(scope="module")
def spanish_draft(name):
    return templates.load(name).draft("es")


@pytest.fixture(scope="module")
def draft(name):
    return templates.load(name).draft()


@pytest.fixture
def inputs(draft):
    return [(cell.render(Place()), unit) for cell, unit in draft.inputs]


def contents(data):
    """Each part of the file with its stored numbers taken out, and those numbers."""
    with ZipFile(BytesIO(data)) as file:
        parts = {name: file.read(name) for name in file.namelist() if name.startswith("xl/")}
    numbers = [float(match[2]) for xml in parts.values() for match in DECIMAL.finditer(xml)]
    return {name: DECIMAL.sub(b"", xml) for name, xml in parts.items()}, numbers


def sheets_of(file):
    with ZipFile(FOLDER / file) as parts:
        return "".join(parts.read(part).decode() for part in parts.namelist() if "sheets/s" in part)


def ratios(book):
    assert problems(book) == []
    return [check.ratio for check in book.checks()]


def test_the_folder_holds_the_templates_and_nothing_else():
    paths = (*FOLDER.glob("*.xlsx"), *FOLDER.glob("es/*.xlsx"))
    files = {path.relative_to(FOLDER).as_posix() for path in paths}
    assert files == {file for name in templates.names() for file in templates.shipped(name)}


def test_the_shipped_files_are_up_to_date(name):
    for file, build in templates.shipped(name).items():
        parts, numbers = contents(build())
        shipped, shipped_numbers = contents((FOLDER / file).read_bytes())
        stale = [part for part in parts | shipped if parts.get(part) != shipped.get(part)]
        assert stale == [], f"run: python -m xl_steel.templates {name}"
        assert shipped_numbers == pytest.approx(numbers, rel=1e-9, abs=1e-9)


def test_it_stores_its_values_and_no_error(name, book):
    for file in templates.shipped(name):
        xml = sheets_of(file)
        assert 't="e"' not in xml
        assert re.search(r"</f><v>(OK|VERIFICA|FAIL)</v>", xml)
        assert f"<v>{OUTGROWN}</v>" not in xml
    if "Comparison" in book.sheets:
        assert [ABSENT] not in book.rows("Comparison!D1:D500")


def test_its_names_are_valid_and_no_new_one_is_a_formulas(name, book):
    """A spreadsheet may take such a name for the formula."""
    assert all(map(is_valid_name, book.names))
    shadowed = {known.upper() for known in book.names} & formulas().keys()
    assert shadowed == RELEASED_NAMES.get(name, set())


def test_it_prints_at_8_pt_or_more(spanish_draft):
    """Its smallest type is 9 pt. A digit of width takes 5.56 pt, and the margins 65 pt of A4."""
    for page in spanish_draft.page.document.pages:
        digits = sum(width for n, width in page.widths.items() if n <= page.last_across)
        assert 8 / 9 * digits * 5.56 <= (842 if page.wide else 595) - 65, page.title


def test_it_uses_classic_functions_only(name):
    each = re.findall(r"<f[ >].*?</f>", sheets_of(f"{name}.xlsx"))
    assert max(map(len, each)) < LONGEST_FORMULA
    written = " ".join(each)
    used = set(re.findall(r"([\w.]+)\(", re.sub(r'"[^"]*"', "", written)))
    assert used - set(formulas()) <= set(CLASSIC.split())


def test_the_verdict_at_the_top_is_that_of_the_adopted_design(name, book):
    adopted = [check for check in book.checks() if "(rejected design)" not in check.label]
    assert book.value("verdict") == ("OK" if all(check.passed for check in adopted) else "FAIL")
    assert str(book.findings.verdict) == book.value("verdict")
    assert book.findings.governing.ratio == pytest.approx(book.value("worst_ratio"))


def test_it_opens_failing_only_if_its_head_says_why(name, book):
    assert (book.value("verdict") == "FAIL") == bool(book.findings.expected_failure)
    for file in templates.shipped(name).keys() - {f"{name}.xlsx"}:
        assert "</f><v>NO VERIFICA</v>" not in sheets_of(file)


def test_no_empty_input_passes(book, inputs):
    cells = [cell for cell, _unit in inputs]
    for cell in ("code", "units", cells[0], cells[len(cells) // 2], cells[-1]):
        book.set(cell, None)
        assert book.value("verdict") in ("INCOMPLETE", "ERROR"), cell
        assert book.outcome().exit_code == 2, cell
        book.reset()


def test_it_calculates_under_each_code_and_case_and_its_head_lists_what_check_does(
    name, book, draft
):
    for case in (*({"code": code} for code in templates.load(name).codes), *draft.cases):
        book.reset()
        for cell, value in case.items():
            book.set(cell, value)
        assert problems(book) == [], case
        listed = set(book.value("not_checked").split("; ")) - {NOTHING}
        assert listed == {i for text in book.findings.not_checked for i in str(text).split("; ")}


def test_the_same_design_in_other_units_has_the_same_ratios(name, book, inputs):
    expected = ratios(book)
    own, *others = (SYSTEMS[system] for system in templates.load(name).systems)
    numbers = [
        (cell, unit, value)
        for cell, unit in inputs
        if isinstance(unit, Kind) and isinstance(value := book.value(cell), float)
    ]
    for system in others:
        book.set("units", system.name)
        for cell, kind, value in numbers:
            book.set(cell, value * own.of[kind].size / system.of[kind].size)
        assert ratios(book) == pytest.approx(expected, rel=1e-6), system.name


def test_the_spanish_copy_has_the_same_names_and_numbers(book, spanish_draft):
    english, spanish = book, Book.open(spanish_draft.page.document.to_bytes())
    factors = ("one_", "to_")  # A sketch, which a draft lacks, may be alone in using one.
    assert all(known.startswith(factors) for known in spanish.names.keys() ^ english.names.keys())
    assert ratios(spanish) == ratios(english)
    assert {check.verdict for check in spanish.checks()} <= {"VERIFICA", "NO VERIFICA"}
    assert (
        spanish.value("verdict")
        == {"OK": "VERIFICA", "FAIL": "NO VERIFICA"}[english.value("verdict")]
    )
    assert not {"STEEL_CHECK", "STEEL_WHY", "STEEL_STEPS"} & {call.name for call in spanish.calls()}


def test_an_example_that_fails_under_another_code_says_what_it_was_designed_to():
    book = Book.open(templates.load("asd_3_12").build(code="CIRSOC-2018"))
    assert book.value("verdict") == "FAIL"
    assert "It was designed to AISC-1978." in book.findings.expected_failure
