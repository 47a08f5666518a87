"""Where a sheet takes the states of one call in several checks: the steps that belong to each."""

from xl_steel.cells import Explanation
from xl_steel.core.working import Role, Step, symbols_in


def share(found: Explanation, state: Step) -> list[int]:
    """The places of the steps that a state rests on.

    A remark, or a step that only decides a branch, goes with the step after it.
    """
    ends = (s for s in found.steps if s.name or s.role is Role.LIMIT_STATE or s is found.outcome)
    claimed, wanted = _behind(*ends, state), _behind(state)
    goes_with_it = False
    for step in reversed(found.steps):
        if id(step) in claimed:
            goes_with_it = id(step) in wanted
        elif goes_with_it:
            wanted |= _behind(step)
    return [place for place, step in enumerate(found.steps) if id(step) in wanted]


def _behind(*steps: Step) -> set[int]:
    seen, pending = set(), list(steps)
    while pending:
        if id(step := pending.pop()) not in seen:
            seen.add(id(step))
            pending += symbols_in(step.value)
    return seen
