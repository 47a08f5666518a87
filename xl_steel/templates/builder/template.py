"""A template, and the steps from its module to a finished file."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from xl_steel.books.book import Book
from xl_steel.core.i18n import Message, Style, _
from xl_steel.core.units import SYSTEMS
from xl_steel.templates.builder import fitting
from xl_steel.templates.builder.defaults import Setting, Start
from xl_steel.templates.builder.document import Document, undated
from xl_steel.templates.builder.expressions import Text
from xl_steel.templates.builder.rehearsal import Rehearsal
from xl_steel.templates.builder.sheet import Sheet


class Template(NamedTuple):
    title: Message
    source: Text
    codes: Sequence[str]
    systems: Sequence[str]
    write: Callable[[Sheet], None]

    @property
    def editions(self) -> str:
        """Its codes for a list, with the two methods of one edition named once."""
        return ", ".join(dict.fromkeys(code.split()[0] for code in self.codes))

    @property
    def metric(self) -> str:
        """Its own units if they are metric or fixed, and else millimetres."""
        return "mm" if self.systems[0] == "US" and "mm" in self.systems else self.systems[0]

    def draft(self, language: str = "en", *, code: str = "", units: str = "") -> Sheet:
        """What the module writes, with nothing calculated yet."""
        own = Setting(self.codes[0], self.systems[0])
        start = Start(own, Setting(code or own.code, units or own.units))
        sheet = Sheet(Document(self.title, language), self.source, self.codes, self.systems, start)
        self.write(sheet)
        if sheet.is_published and start.asked.code != own.code:
            sheet.fails_on_purpose(_("It was designed to {code}.", code=own.code))
        sheet.finish()
        return sheet

    def build(self, language: str = "en", *, code: str = "", units: str = "") -> bytes:
        """The .xlsx file, with its values stored. The same code always gives the same bytes."""
        sheet = self.draft(language, code=code, units=units)
        document = sheet.page.document
        codes = list(dict.fromkeys([code or self.codes[0], *self.codes]))
        rehearsal = Rehearsal(sheet, codes)
        sheet.working.write(rehearsal.lengths, rehearsal.other_lengths)
        sheet.sketches.draw()
        for page in document.pages:
            if page.printed:
                fitting.fit(page, rehearsal.results)
        book = Book.open(document.to_bytes())
        book.engine.region.mark = Style(language).number(0.5)[1]  # For the figures in its texts.
        return undated(book.to_bytes(refresh_charts=True))


def template(
    title: Message,
    source: Text,
    *,
    codes: Sequence[str] = ("CIRSOC-2005",),
    units: str = "cm",
    fixed_units: bool = False,
) -> Callable[[Callable[[Sheet], None]], Template]:
    """Mark a module's `workbook` function. The module's name is the template's.

    `codes` fill the drop-down, and the first is the default. The workbook must calculate under each
    of them, and in every system of units unless it has `fixed_units`.
    """
    systems = [units] if fixed_units else [units, *(name for name in SYSTEMS if name != units)]
    return lambda write: Template(title, source, codes, systems, write)
