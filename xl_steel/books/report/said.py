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

    def is_new(self, line: Data) -> bool:
        return _key(line) not in self._sections

    def unsaid(self, lines: list[Data]) -> list[Data]:
        """The new lines. An old one gives its value alone, if it is a result, or if it is used and
        its symbol has had another value since. A heading stays while anything is left under it."""
        kept: list[Data] = []
        for line in filter(None, map(self._to_print, lines)):
            if kept and _is_heading(kept[-1]) and _is_heading(line):
                kept.pop()
            kept.append(line)
        return kept[:-1] if kept and _is_heading(kept[-1]) else kept

    def _to_print(self, line: Data) -> Data | None:
        key, sides = _key(line), line["sides"]
        is_new, is_figure = self.is_new(line), line["is-result"] or line["governs"]
        has_changed = sides and (is_new or is_figure or line["is-used"]) and self.means_anew(line)
        if is_new or _is_heading(line):
            self._sections[key] = self.section
            return line
        first = self._sections[key]
        if not (has_changed or (is_figure and first != self.section)):
            return None
        is_worked_there = len(sides) > 2 and first != self.section
        return line | {"sides": [sides[0], sides[-1]], "see": first if is_worked_there else ""}


def _is_heading(line: Data) -> bool:
    return not (line["sides"] or line["warning"] or line["text"].endswith((".", ":")))


def _key(line: Data) -> str:
    return repr((line["text"], line["sides"]))
