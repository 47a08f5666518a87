"""What a report says once about its sources, so that no step need repeat it."""

from collections import Counter
from collections.abc import Iterable

from xl_steel.books.report.workings import RECALLED, STAND_IN
from xl_steel.cells import Explanation
from xl_steel.core.i18n import Style, _


def usual_source(found: Iterable[Explanation], style: Style) -> str:
    """The title of the code's own document that most of the workings cite."""
    titles: Counter[str] = Counter()
    for each in found:
        clauses = (s.clause for s in each.steps if s.clause and not s.clause.source.general)
        own = (clause for clause in clauses if each.code and not each.code.borrows(clause))
        titles.update(list(dict.fromkeys(style.show(clause.source.title) for clause in own)))
    return next((title for title, _count in titles.most_common(1)), "")


def sources_note(found: Iterable[Explanation], labels: Iterable[str], style: Style) -> list[str]:
    """A sentence for each mark that the working or a check's label uses. Its subject is xl_steel,
    not the signer."""
    borrowed: dict[str, None] = {}
    recalled = {text.replace(RECALLED, "").strip(): None for text in labels if RECALLED in text}
    for explanation in found:
        borrowed |= {clause.render(style): None for clause in explanation.stand_ins}
        recalled |= {clause.render(style): None for clause in explanation.recalled}
    stand_ins = _(
        "Where its sources for the chosen code have no rule, xl_steel applies that of another "
        "document: {clauses}.",
        clauses="; ".join(borrowed),
    )
    unread = _(
        "xl_steel's version of these rules has not been compared with their printed text: "
        "{clauses}.",
        clauses="; ".join(recalled),
    )
    notes = ((STAND_IN, borrowed, stand_ins), (RECALLED, recalled, unread))
    return [f"{mark} {text.render(style)}" for mark, clauses, text in notes if clauses]
