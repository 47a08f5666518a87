"""Where a rule comes from."""

from typing import NamedTuple

from xl_steel.core.i18n import Fixed, Joined, Message, Renderable, _


class Source(NamedTuple):
    """A document that rules are cited from.

    A rule from a document that is not the chosen edition's own is reported as a stand-in.
    A `general` source, such as a product standard, serves under every edition.
    """

    title: str | Message
    general: bool = False

    def clause(self, number: str = "", *, recalled: bool = False) -> "Clause":
        return Clause(self, number, recalled)

    def table(self, number: str, *, recalled: bool = False) -> "Clause":
        return Clause(self, _("Table {number}", number=number), recalled)

    def part(self, number: str, *, recalled: bool = False) -> "Clause":
        return Clause(self, _("Part {number}", number=number), recalled)


class Clause(Fixed):
    """A place in a source. A `recalled` rule was not checked against the text."""

    __slots__ = ("place", "recalled", "source")

    def __init__(self, source: Source, place: str | Renderable, recalled: bool = False) -> None:
        super().__init__(Joined(filter(None, [source.title, place]), " "))
        self.source = source
        self.place = place
        self.recalled = recalled

    def together_with(self, other: "Clause | None") -> "Clause":
        """Both places, if they are in one source."""
        if other is None or other.source != self.source:
            return self
        both = Joined([self.place, other.place])
        return Clause(self.source, both, self.recalled or other.recalled)
