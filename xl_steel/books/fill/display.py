"""The sheets of our own templates that only show things: the working, and a sketch's points."""

import re
from string import digits
from xml.sax.saxutils import escape

from xl_steel.books.xlsx.outline import Outline
from xl_steel.books.xlsx.package import Package
from xl_steel.books.xlsx.spellings import CHECKS
from xl_steel.core.i18n import LANGUAGES, Style, _

_TITLES = {
    title.render(Style(language))
    for title in (_("Working"), _("Steps"), _("Sketch"))
    for language in LANGUAGES
}
_EMPTY = (
    b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    b"<sheetData/></worksheet>"
)


def without_display(package: Package) -> Package:
    """The workbook with those sheets empty, which gives the same verdicts several times sooner."""
    with package.reading():
        outline = Outline(package)
    parts = [outline.sheets[sheet] for sheet in display_sheets(package, outline)]
    return package.changed(dict.fromkeys(parts, _EMPTY))


def display_sheets(package: Package, outline: Outline) -> set[str]:
    """Those of them that no check, no name and no other sheet rests on.

    They are told from the file's text, so that none is calculated. A sheet that a user added is
    never one: a table's name or INDIRECT can read it unseen, and an error in it counts.
    """

    def named_in(text: bytes) -> set[str]:
        return {sheet for sheet, mention in mentions.items() if mention.search(text)}

    if not outline.lookup("bad_inputs", ""):
        return set()
    mentions = {
        sheet: re.compile(re.escape(escape(sheet).upper().encode()) + b"(?:'|&APOS;)?!")
        for sheet in outline.sheets
    }
    texts = {
        sheet: package.parts[part].decode(errors="replace").upper().encode()
        for sheet, part in outline.sheets.items()
    }
    sources = {sheet: named_in(text) for sheet, text in texts.items()}
    defined = (d.formula for d in outline.defined.values() if not d.is_internal)
    needed = named_in(escape(" ".join(defined)).upper().encode())
    needed |= {sheet for sheet in outline.sheets if sheet.rstrip(digits) not in _TITLES}
    needed |= {sheet for sheet, text in texts.items() if any(c.encode() in text for c in CHECKS)}
    if any(b"INDIRECT(" in text for text in texts.values()):
        return set()
    for __ in outline.sheets:
        needed = needed.union(*(sources[sheet] for sheet in needed))
    return outline.sheets.keys() - needed
