"""A schedule of members: paste their forces, and each row gives its ratio and the lightest section.

A row's formulas read only that row and the named inputs, so a copy of it works anywhere.
"""

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT, NUMBER
from xl_steel.templates.builder import (
    SECTION_FAMILIES,
    STEELS,
    Column,
    Expr,
    Operand,
    Sheet,
    f,
    fn,
    template,
    units,
)
from xl_steel.templates.everyday._members import AXES, CODES, LOAD_LEVEL, moment_factors, stitching

_ROWS = 500
_FORCES = {"N": FORCE, "Mx": MOMENT, "My": MOMENT, "Vx": FORCE, "Vy": FORCE, "T": MOMENT}
# Member: N, Mx, My, Vx, Vy, T, section, KLx, KLy, Lb, list.
_SAMPLE = {
    "T4-1": (-66, 0, 0, 0, 0, 0, "RHS 40x80x3.2", 175.2, 175.2, 175.2, "RHS"),
    "T4-6": (-72.03, 0, 0, 0, 0, 0, "RHS 40x80x3.2", 159.2, 212.3, 212.3, "RHS"),
    "T4-7": (-115.5, 1.98, 0, 3.3, 0, 0, "RHS 100x140x4.76", 240.2, 480, 480, "SHS"),
    "T4-10 (1)": (220.7, 0, 0, 0, 0, 0, "SHS 110x4", 240.2, 706, 706, "SHS"),
    "T4-10 (2)": (-82.7, 0, 0, 0, 0, 0, "SHS 110x4", 240.2, 706, 706, "SHS"),
    "T5-1": (-15.72, 0.51, 0, 25.26, 0, 0, "CHS 76.2x4", 80, 80, 80, "CHS"),
    "T5-8": (-125.8, 0.23, 0, 1.684, 0, 0, "CHS 76.2x4", 80, 80, 80, "CHS"),
    "T5-10": (-31.5, 0, 0, 0, 0, 0, "CHS 38.1x2.5", 60.1, 60.1, 80.2, "CHS"),
}
_EMPTY = [""] * len(_SAMPLE)


@template(
    _("Schedule of members"),
    _("Members of any section, with one row for each member and load case"),
    codes=sorted(CODES, key=lambda code: code != "CIRSOC-2005"),
)
def workbook(s: Sheet) -> None:
    _instructions(s)
    s.section(_("Data"))
    steel = s.input("steel", _("Steel, where a row names none"), "TE 22", choices=STEELS)
    cb, cm = moment_factors(s)
    spacers, connectors = stitching(s)
    yes, no = _("yes"), _("no")
    is_short = s.choice("short", _("Accept lengths under three depths"), no, (no, yes)).equals(yes)

    def meant(length: Expr) -> Expr:
        """A length with its unit is not taken for a slip of units."""
        typed = length.typed[0] if length.typed else length
        is_bare = fn.AND(is_short, fn.ISNUMBER(typed)) if length.typed else is_short
        return fn.IF(is_bare, typed & " " & units.label(LENGTH), typed)

    s.note(_("The buckling length in twist is the greatest of KLx, KLy and Lb."))
    s.section(_("Result"))
    table = s.table(_("Members"), list(_SAMPLE), spare=_ROWS - len(_SAMPLE), own_page=True)
    samples = iter(zip(*_SAMPLE.values(), strict=True))
    *forces, torsion = (
        table.quantity(name, next(samples), kind, width=6.5, load=True)
        for name, kind in _FORCES.items()
    )
    section = table.input(_("Section"), next(samples), width=17)
    klx, kly, lb = (
        table.quantity(name, next(samples), LENGTH, signed=False, width=6.5)
        for name in ("KLx", "KLy", "Lb")
    )
    family = table.input(_("List"), next(samples), choices=SECTION_FAMILIES, width=6, optional=True)
    # The optional inputs stand after the results, so that a paste of the columns above fits.
    own_steel, holes, u = (Column(table, family.number + n, NUMBER) for n in (6, 7, 8))
    demand = _given(own_steel, steel), meant(klx), meant(kly), *forces, meant(lb), cb, cm
    details = {
        "torsion": torsion,
        "u": _given(u, 1),
        "hole_width": _given(holes, 0),
        "spacing": meant(kly / (spacers + 1)),
        "connectors": connectors,
    }
    table.check(f.member_ratio(section, *demand, **details), 1, width=30)
    lightest = f.member_select(family, *demand, **details)
    suggestion = fn.IF(fn.ISBLANK(family), "", fn.IFERROR(lightest, lightest.why()))
    table.value(_("Lightest section"), suggestion, width=21)
    table.also_named_by(table.input(_("Load case"), _EMPTY, optional=True))
    table.input(_("Steel"), _EMPTY, choices=STEELS, optional=True)
    table.input(_("Holes"), _EMPTY, LENGTH, width=6.5, optional=True)
    table.input("U", _EMPTY, width=6.5, optional=True)


def _given(cell: Expr, otherwise: Operand) -> Expr:
    return fn.IF(fn.ISBLANK(cell), otherwise, cell)


def _instructions(s: Sheet) -> None:
    for line in (
        _(
            "Paste values only on the next sheet, one row for each member and load case. Fill "
            "every cell from N to Lb, with 0 for a force that is absent. For more rows than it "
            "has, or to load an export, use xl-steel fill --rows."
        ),
        _(
            "When pasting text, part the columns at tabs alone, and check that its decimal mark is "
            "the one your spreadsheet uses."
        ),
        _("The sample rows are bars of G. Troglia's worked examples 4 and 5 for CIRSOC 302-2005"),
        AXES,
        LOAD_LEVEL,
        _(
            "KLx and KLy are the buckling lengths, and Lb is the length between lateral braces. "
            "Sections are in millimetres or by name, whatever the units."
        ),
        _(
            "The lightest section comes from the row's list, if it has one, and suits that row "
            "alone."
        ),
        _(
            "After the results, a row may give its load case, its own steel and, for a tie, the "
            "width of the holes in one section and the shear lag factor U."
        ),
    ):
        s.instruction(line)
