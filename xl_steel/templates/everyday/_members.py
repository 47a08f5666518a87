"""What the workbooks for members share."""

from xl_steel.core.i18n import _
from xl_steel.templates.builder import Expr, Sheet

CODES = ("CIRSOC-2018", "CIRSOC-2005", "AISC360-22 LRFD", "AISC360-22 ASD")
LOAD_LEVEL = _(
    "Give factored forces under CIRSOC and LRFD, and service forces under ASD. Changing the code "
    "does not change them."
)
AXES = _(
    "N is positive in tension. Mx and Vx go with bending about x, across the section's first "
    "dimension; T is torsion, which only a tube takes. Check these against your program's axes."
)


def moment_factors(s: Sheet) -> tuple[Expr, Expr]:
    cb = s.input("Cb", _("Moment gradient factor"), 1)
    s.instruction(_("Choose none for Cm if the forces are of second order already."))
    choices = "1", s.page.document.show(_("none"))
    return cb, s.input("Cm", _("Equivalent uniform moment factor"), "1", choices=choices)


def stitching(s: Sheet) -> tuple[Expr, Expr]:
    """How many connectors a double angle has in each length KLy, and their kind."""
    count = s.input("spacers", _("Double angle: connectors in KLy"), 2, whole=True)
    kinds = _("snug"), _("welded")
    return count, s.choice("connectors", _("Double angle: their kind"), kinds[0], kinds)
