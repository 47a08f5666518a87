"""Rows that connections of every family have: whether the parts fit, and how plates combine."""

from xl_steel.core.i18n import _
from xl_steel.core.units import LENGTH
from xl_steel.templates.builder import CODE, Call, Expr, Operand, Sheet, Text, f, fn

UNDER_CIRSOC = fn.LEFT(CODE, 6).equals("CIRSOC")
_BY_STRESSES = fn.OR(CODE.equals("AISC-1978"), CODE.equals("RCSC-1985"))
_LEAST_DIVISOR = 50
MEMBER_CODE = fn.IF(_BY_STRESSES, "AISC360-22 ASD", CODE)
"""The book's code, or its stand-in where that has no rules for whole members."""
FATIGUE = _("Fatigue")
SLIP = _("Slip of the bolts")
BOLT_BY_BOLT = _("Shear and bearing, bolt by bolt")
SUPPORT = _("The supporting member")


def check_room(
    s: Sheet, label: Text, available: Operand, needed: Operand, *, added: bool = True
) -> None:
    """One part within another, or a line of bolts within its part."""
    why = _("For the parts to fit")
    s.at_least(label, fn.MAX(available, 0), needed, LENGTH, clause=why, added=added, working=False)


def check_nut(s: Sheet, label: Text, distance: Expr, d: Expr, *, added: bool = True) -> None:
    """From a bolt's centre to a face that stands beside it."""
    why, least = _("One bolt diameter, to leave room for the nut"), f.bolt_prop(d, "d")
    s.at_least(label, fn.MAX(distance, 0), least, LENGTH, clause=why, added=added, working=False)


def check_greatest(
    s: Sheet, t: Expr, pitch: Operand, edge: Operand, *, edge_t: Expr | None = None
) -> None:
    """The upper limits on a pitch and an edge distance. `t` is the thinner part's, and `edge_t`
    that of the part with the edge, if it is another."""
    for label, distance, limit in (
        (_("Greatest spacing"), pitch, f.bolt_max_pitch(t)),
        (_("Greatest edge distance"), edge, f.bolt_max_edge(t if edge_t is None else edge_t)),
    ):
        s.at_most(label, distance, limit, LENGTH, added=True, working=False)


def check_greatest_leg(s: Sheet, leg: Expr, thinner: Expr, *, added: bool = True) -> None:
    """For the fillets of a tee joint, which AISC does not limit."""
    limit = f.fillet_max_leg(thinner, tee=True)
    with s.only_if(UNDER_CIRSOC):
        s.at_most(_("Greatest leg"), leg, limit, LENGTH, added=added, working=False)


def check_shear_with_bending(
    s: Sheet, shear: tuple[Expr, Call], moment: tuple[Expr, Call], *, added: bool = True
) -> None:
    """Each pair is a demand, and the call of PLATE_SHEAR or PLATE_BENDING that meets it.

    An elastic section has its greatest shear and bending in different fibres, and needs neither.
    """
    for label, state in (
        (_("Plate in shear and bending"), "yield"),
        (_("Net section in shear and bending"), "rupture"),
    ):
        first, second = ((demand / call.state(state)) ** 2 for demand, call in (shear, moment))
        why = _("The sum of the squares of the two ratios")
        with s.only_if(fn.NOT(_BY_STRESSES)):
            s.check(label, first + second, 1, clause=why, added=added, working=False)


def check_divisor(s: Sheet, divisor: Expr, *, added: bool = True) -> None:
    """Of a span, for its deflection. A small one is the limit itself, or its share of the span."""
    with s.only_if(divisor < _LEAST_DIVISOR):
        why = _("For a limit of L/300, type 300.")
        s.at_least(_("Divisor of the span"), divisor, _LEAST_DIVISOR, clause=why, added=added)


def clear_web(section: Expr) -> Expr:
    """Between the flanges of an I-section."""
    return f.section_prop(section, "D") - 2 * f.section_prop(section, "tf")


def line_of_bolts(d: Expr, bolts: Expr, edge: Expr) -> Expr:
    """The length that so many bolts take up at their least pitch, from edge to edge."""
    return (bolts - 1) * f.bolt_min_pitch(d) + 2 * edge
