"""The inputs of the brace, its gusset and the gusset's welded edges."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import ANGLE, FORCE, LENGTH
from xl_steel.templates.builder import (
    BOLT_SIZES,
    ELECTRODES,
    GRADES,
    STEELS,
    Expr,
    Sheet,
    Text,
    f,
    fn,
)


class Brace(NamedTuple):
    tension: Expr
    compression: Expr
    section: Expr
    angles: Expr
    steel: Expr
    length: Expr
    stitches: Expr
    d: Expr
    grade: Expr
    bolts: Expr
    lines: Expr
    pitch: Expr
    gauge: Expr
    end: Expr
    toe: Expr

    @property
    def force(self) -> Expr:
        return fn.MAX(self.tension, self.compression)

    @property
    def joint_length(self) -> Expr:
        return (self.bolts - 1) * self.pitch

    @property
    def joint_width(self) -> Expr:
        return fn.IF(self.lines > 1, self.gauge, 0)

    @property
    def spread(self) -> Expr:
        """How far the Whitmore section reaches beyond the bolts on each side. One row has no
        length to spread from, and counts on the least edge distance."""
        return fn.IF(
            self.bolts > 1, f.whitmore_width(self.joint_length) / 2, f.bolt_min_edge(self.d)
        )


class Gusset(NamedTuple):
    t: Expr
    steel: Expr
    end: Expr
    side: Expr
    width: Expr
    inner_side: Expr
    free_length: Expr
    k: Expr


class Welds(NamedTuple):
    """One welded edge or, in a corner, one on the beam and a second on the column."""

    angle: Expr
    length: Expr
    along: Expr
    across: Expr
    leg: Expr
    electrode: Expr
    support_t: Expr
    support_steel: Expr
    column_length: Expr
    clip: Expr
    eb: Expr
    ec: Expr

    @property
    def in_corner(self) -> Expr:
        return fn.MAX(self.column_length, self.eb, self.ec) > 0

    @property
    def on_column(self) -> Expr:
        return self.column_length > 0

    @property
    def sine(self) -> Expr:
        return fn.SIN(fn.RADIANS(self.angle))

    @property
    def cosine(self) -> Expr:
        return fn.COS(fn.RADIANS(self.angle))

    @property
    def entry(self) -> Expr:
        """Along the axis from a corner's work point to the gusset, through the farther face."""
        return fn.MAX(self.eb / fn.MAX(self.sine, 1e-9), self.ec / fn.MAX(self.cosine, 1e-9))


class Sides(NamedTuple):
    """From the innermost bolts to each side of the gusset."""

    near: Expr
    far: Expr


def brace(s: Sheet) -> Brace:
    s.subsection(_("Brace and bolts"))
    return Brace(
        tension=s.input("Pt", _("Tension"), 420, FORCE, load=True),
        compression=s.input("Pc", _("Compression"), 300, FORCE, load=True),
        section=s.input("section", _("Angle, with the bolted leg first"), "L4x4x5/16"),
        angles=s.choice("angles", _("Number of angles"), 2, (1, 2)),
        steel=_steel(s, "steel", _("Steel of the angle")),
        length=s.input("L", _("Brace's length (0: not checked)"), 0, LENGTH),
        stitches=s.input("n_stitch", _("Stitch bolts between two angles"), 2, whole=True),
        d=s.input("d", _("Bolt diameter"), "3/4 in", choices=BOLT_SIZES),
        grade=s.input("grade", _("Bolt grade"), "A325-N", choices=GRADES),
        bolts=s.input("n", _("Bolts in each line"), 4),
        lines=s.choice("lines", _("Lines of bolts"), 1, (1, 2)),
        pitch=s.input("s", _("Pitch"), 70, LENGTH, us=3),
        gauge=s.input("g", _("Gauge, for two lines"), 60, LENGTH, us=2.5),
        end=s.input("Le", _("End distance in the angle"), 40, LENGTH, us=1.75),
        toe=s.input("Ls", _("From the bolt line to the toe"), 40, LENGTH, us=1.5),
    )


def gusset(s: Sheet) -> Gusset:
    s.subsection(_("Gusset"))
    return Gusset(
        t=s.input("tg", _("Thickness of the gusset"), 12.7, LENGTH),
        steel=_steel(s, "gusset_steel", _("Steel of the gusset")),
        end=s.input("Le_g", _("End distance in the gusset"), 40, LENGTH, us=1.75),
        side=s.input("Ls_g", _("From the outermost bolts to the side"), 75, LENGTH, us=3),
        width=s.input("bg", _("Width at the innermost bolts"), 260, LENGTH, us=10),
        inner_side=s.input("Ls_i", _("From them to one side (0: as Ls_g)"), 0, LENGTH),
        free_length=s.input("Lg", _("From those bolts to the weld"), 180, LENGTH, us=7),
        k=s.input("K", _("Buckling length factor"), 1.2),
    )


def welds(s: Sheet) -> Welds:
    s.subsection(_("Welded edge"))
    edge = (
        s.input("theta", _("Angle between brace and weld"), 45, ANGLE),
        s.input("Lw", _("Length of the welded edge"), 400, LENGTH, us=16),
        s.input("e", _("Force's offset along the weld"), 0, LENGTH, signed=True),
        s.input("en", _("Force's offset across the weld"), 0, LENGTH, signed=True),
        s.input("w", _("Leg of the two fillets"), 6, LENGTH, us=0.25),
        s.input("electrode", _("Electrode"), "E70", choices=ELECTRODES),
        s.input("ts", _("Thickness of the support"), 12.7, LENGTH),
        _steel(s, "support_steel", _("Steel of the support")),
    )
    s.subsection(_("In a corner, where that edge is on the beam"))
    return Welds(
        *edge,
        column_length=s.input("Lw_c", _("Edge on the column (0: none)"), 0, LENGTH),
        clip=s.input("clip", _("From the corner to each weld"), 0, LENGTH),
        eb=s.input("eb", _("From the beam's face to its axis"), 0, LENGTH),
        ec=s.input("ec", _("From the column's face to its axis"), 0, LENGTH),
    )


def sides(s: Sheet, brace: Brace, gusset: Gusset) -> Sides:
    """With no `inner_side`, one side runs straight along the bolts: the weaker shape."""
    beside = gusset.width - brace.joint_width
    given = fn.MIN(gusset.inner_side, beside - gusset.inner_side)
    nearer = fn.IF(gusset.inner_side > 0, given, fn.MIN(gusset.side, beside / 2))
    where = _("At the innermost bolts")
    near = s.value("Ls_near", _("To the nearer side"), nearer, LENGTH, note=where)
    return Sides(
        near, s.value("Ls_far", _("To the farther side"), beside - near, LENGTH, note=where)
    )


def _steel(s: Sheet, name: str, label: Text) -> Expr:
    return s.input(name, label, "F-24", choices=STEELS, by_code={"AISC": "A36", "RCSC": "A36"})
