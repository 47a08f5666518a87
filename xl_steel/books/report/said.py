"""What a report has said so far, so that it repeats nothing and leaves no symbol in doubt."""

from xl_steel.books.report.workings import Data


class Said:
    def __init__(self) -> None:
        self.section = ""
        """The number of the check that is being written."""
        self._sections: dict[str, str] = {}
        """Where each line was printed."""
        self._meanings: dict[str, object] = {}

    def means_anew(self, line: Data) -> bool:
        """Whether its symbol stood for another value, or for none, until now."""
        name, value = repr(line["sides"][0]), line["sides"][-1]
        is_new: bool = self._meanings.get(name) != value
        self._meanings[name] = value
        return is_new

    def unsaid(self, lines: list[Data]) -> list[Data]:
        """The new lines. An old one gives its value alone, if that is a result or its symbol has
        had another since. A heading stays while anything is left under it."""
        kept: list[Data] = []
        for line in filter(None, map(self._to_print, lines)):
            if kept and is_heading(kept[-1]) and is_heading(line):
                kept.pop()
            kept.append(line)
        return kept[:-1] if kept and is_heading(kept[-1]) else kept

    def _to_print(self, line: Data) -> Data | None:
        key, sides = repr((line["text"], line["sides"])), line["sides"]
        is_needed = (sides and self.means_anew(line)) or line["is-result"] or line["governs"]
        if is_heading(line) or key not in self._sections:
            self._sections[key] = self.section
            return line
        if not is_needed:
            return None
        first = self._sections[key]
        is_worked_there = len(sides) > 2 and first != self.section
        return line | {"sides": [sides[0], sides[-1]], "see": first if is_worked_there else ""}


def is_heading(line: Data) -> bool:
    return not (line["sides"] or line["warning"] or line["text"].endswith((".", ":")))
