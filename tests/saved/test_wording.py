"""The formulas of a saved template find their way through STEEL_WHY and STEEL_STEPS by words.

Were "Caution:" reworded, the head of every saved copy would count no cautions. `wording.txt` has
each such text, in English and in Spanish. Lines may be added to it, and none may change.
"""

from pathlib import Path

import openpyxl

from tests import translations
from tests.workbooks import FOLDER
from xl_steel.templates.builder import remarks, working

PINNED = dict(
    line.split(" | ")
    for line in Path(__file__).with_name("wording.txt").read_text("utf-8").splitlines()
)


def relied_on():
    """The openings of sentences, and what a formula leaves out that its sheet checks."""
    texts = {text.template for text in (*remarks.OPENINGS, *remarks.MARKED, *working.UNPRINTED)}
    rules = (
        path for room in ("checks", "codes") for path in (translations.PACKAGE / room).rglob("*.py")
    )
    of_formulas = set(translations.messages(sorted(rules)))
    for path in FOLDER.glob("*.xlsx"):
        page = openpyxl.load_workbook(path, read_only=True)["Remarks"]
        texts |= of_formulas & {text for (text,) in page.iter_rows(max_col=1, values_only=True)}
    return texts


def test_no_text_that_a_saved_workbook_looks_for_has_changed():
    spanish = translations.spanish()
    assert {text: spanish.get(text) for text in PINNED} == PINNED


def test_every_such_text_is_pinned():
    spanish = translations.spanish()
    assert [f"{text} | {spanish[text]}" for text in sorted(relied_on() - PINNED.keys())] == []
