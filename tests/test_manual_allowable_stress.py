"""The page that maps the thesis's methods to formulas."""

import re
from pathlib import Path

from xl_steel import cells, templates

PAGE = (Path(__file__).parents[1] / "udf_docs" / "allowable_stress.md").read_text("utf-8")
METHODS = PAGE.partition("## From the thesis to the formulas")[2].partition("\n## ")[0]
ROWS = re.findall(r"^\| (?!.*\| Formula \|)(.+) \| (.+) \|$", METHODS, re.MULTILINE)
FORMULA = re.compile(r"\b[A-Z]{3,}(?:_[A-Z]+)+\b")


def test_each_of_the_62_methods_has_a_formula():
    assert len(ROWS) == 62
    assert [row for row in ROWS if not (FORMULA.search(row[1]) or "The same" in row[1])] == []


def test_every_formula_that_it_names_exists():
    assert set(FORMULA.findall(PAGE)) <= set(cells.formulas())


def test_every_argument_that_it_names_belongs_to_the_formula_before_it():
    pairs = re.findall(r"`([A-Z_]+)`(?: \([^)]*\))?,? with (?:its )?`(\w+)`", PAGE)
    assert len(pairs) > 10
    assert [pair for pair in pairs if pair[1] not in cells.find(pair[0]).positions] == []


def test_every_template_that_it_names_exists():
    assert sum(name.startswith("asd_") for name in templates.names()) == 19
    for name in re.findall(r"asd_\d+_\d+", PAGE):
        assert templates.find(name).startswith(name)
