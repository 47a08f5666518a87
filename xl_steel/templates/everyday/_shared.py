"""What the workbooks for everyday connections share."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from xl_steel.codes import EDITIONS
from xl_steel.core.i18n import _
from xl_steel.core.units import LENGTH
from xl_steel.templates.builder import Expr, Operand, Sheet, Text, f, fn

LOAD_LEVEL = _(
    "Give factored loads under CIRSOC and LRFD, and service loads under ASD, AISC-1978 and "
    "RCSC-1985. Changing the code does not change them."
)
UNTRIMMED = _("Local buckling of the plate under the load")
INTERACTION = _("The sum of the squares of the two ratios, for yielding")


class Ply(NamedTuple):
    """All the parts of a joint that bear one way."""

    label: Text
    t: Operand
    steel: Operand
    edge: Operand


def method_input(s: Sheet, name: str, label: Text, *, auto: bool = True) -> Expr:
    """How an eccentric bolt group is analysed. The formulas read it in either language."""
    options = ("auto", _("elastic"), "ic")[not auto :]
    return s.choice(name, label, options[0], options, also=["elastic"])


def every_code(first: str) -> list[str]:
    return [first, *(name for name in EDITIONS if name != first)]


def plies(s: Sheet, one: Ply, other: Ply) -> Expr:
    """The range that BOLT_JOINT takes, for two plies that tear out at opposite ends."""
    table = s.table(_("Plies"), [one.label, other.label])
    first = table.value(_("Thickness"), [one.t, other.t], LENGTH)
    table.value(_("Steel"), [one.steel, other.steel])
    table.value(_("To edge"), [one.edge, other.edge], LENGTH)
    return first.to(table.value(_("No."), [1, 2]))


def spacing(s: Sheet, d: Expr, t: Expr, pitches: Sequence[Expr], edges: Sequence[Expr]) -> None:
    """The limits on spacings and on distances to sheared edges. `t` is the thinnest part's."""
    s.at_least(_("Least pitch"), _of(fn.MIN, pitches), f.bolt_min_pitch(d), LENGTH)
    s.at_most(_("Greatest spacing"), _of(fn.MAX, pitches), f.bolt_max_pitch(t), LENGTH)
    s.at_least(_("Least edge distance"), _of(fn.MIN, edges), f.bolt_min_edge(d), LENGTH)
    s.at_most(_("Greatest edge distance"), _of(fn.MAX, edges), f.bolt_max_edge(t), LENGTH)


def _of(extreme: Callable[..., Expr], values: Sequence[Expr]) -> Expr:
    return extreme(*values) if len(values) > 1 else values[0]
