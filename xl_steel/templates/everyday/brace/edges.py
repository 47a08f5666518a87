"""The gusset's welded edges: one, or the two of a corner."""

from typing import NamedTuple

from xl_steel.codes.sources import AISC_MANUAL
from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import (
    TO_LINE_LOAD,
    TO_MOMENT,
    Call,
    Expr,
    Operand,
    Sheet,
    Text,
    f,
    fn,
    recalled,
)
from xl_steel.templates.builder.expressions import lift
from xl_steel.templates.everyday._shared import INTERACTION
from xl_steel.templates.everyday.brace.data import Brace, Gusset, Welds

_UNIFORM = _("In a corner, by the uniform force method")
_ALONG, _ACROSS = _("Force along the weld"), _("Force across it")
_DUCTILITY = 1.25


class Edge(NamedTuple):
    """`angle` is that of the force to the weld, for the codes that credit it."""

    length: Expr
    along: Operand
    across: Expr
    moment: Operand
    angle: Operand

    def at_peak(self, welds: Welds) -> Expr:
        """The concentric force that stresses the whole edge as its worst point is."""
        line = f.weld_shape("line", self.length)
        on_each = (lift(action) / 2 for action in (self.across, self.along, self.moment))
        one_fillet = f.weld_group_leg(line, welds.electrode, *on_each, end_loaded=False)
        return 2 * one_fillet.state("force") / TO_LINE_LOAD * self.length


def check(s: Sheet, brace: Brace, gusset: Gusset, welds: Welds) -> None:
    s.section(_("Weld and support"))
    s.note(_("Each fillet of an edge takes half of its forces: Vx across it, and Vy along it."))
    edge = _first_edge(s, brace, welds)
    peak = s.value(
        "N_eq",
        _("Force across it, with its moment"),
        edge._replace(along=0).at_peak(welds),
        FORCE,
        note=_("The greatest force on a unit length, times the length"),
        working=False,
    )
    labels = _("Gusset at the weld"), _("Weld metal"), _("Support in shear at the welds")
    _check_edge(s, edge, peak, gusset, welds, labels)
    s.at_least(_("Least leg"), welds.leg, f.fillet_min_leg(gusset.t, welds.support_t), LENGTH)
    details.check_greatest_leg(s, welds.leg, fn.MIN(gusset.t, welds.support_t), added=False)
    s.not_checked(_("The supporting member's web or wall under the gusset's forces"))

    s.section(_("Edge on the column, if there is one"))
    with s.only_if(welds.on_column):
        along, across = (
            s.value(name, label, _uniform(name, brace, welds), FORCE)
            for name, label in (("Vc", _ALONG), ("Hc", _ACROSS))
        )
        labels = _("Gusset at the column"), _("Weld metal at the column"), _("Column at the welds")
        _check_edge(
            s, Edge(welds.column_length, along, across, 0, 0), across, gusset, welds, labels
        )


def _uniform(name: str, brace: Brace, welds: Welds) -> Call:
    beta, alpha = (welds.clip + side / 2 for side in (welds.column_length, welds.length))
    corner = 90 - welds.angle, welds.eb, welds.ec, fn.IF(welds.on_column, beta, 0)
    return f.gusset_force(brace.force, *corner, name, alpha, stand_in=True)


def _first_edge(s: Sheet, brace: Brace, welds: Welds) -> Edge:
    s.note(
        _("The force's two offsets from the middle of the weld are each taken on the worse side.")
    )
    force, corner = brace.force, welds.in_corner
    greater = s.page.document.show(_("max(Pt, Pc)"))
    along, across = (
        s.value(
            name,
            label,
            fn.IF(corner, fn.ABS(_uniform(share, brace, welds)), force * part),
            FORCE,
            note=fn.IF(corner, _UNIFORM, f"= {greater} · {function} θ"),
            working=False,
        )
        for name, label, share, part, function in (
            ("H", _ALONG, "Hb", welds.cosine, "cos"),
            ("N_w", _ACROSS, "Vb", welds.sine, "sin"),
        )
    )
    arm = fn.ABS(welds.along) * welds.sine + fn.ABS(welds.across) * fn.ABS(welds.cosine)
    moment = s.value(
        "M",
        _("Moment on the weld"),
        fn.IF(corner, _uniform("Mb", brace, welds), 0) + force * arm * TO_MOMENT,
        MOMENT,
        note=fn.IF(corner, "= Mb + ", "= ") & f"{greater} · (|e| · sin θ + |en| · cos θ)",
        working=False,
    )
    return Edge(welds.length, along, across, moment, fn.IF(corner, 0, welds.angle))


def _check_edge(
    s: Sheet, edge: Edge, across: Expr, gusset: Gusset, welds: Welds, labels: tuple[Text, ...]
) -> None:
    """`across` takes in the edge's moment."""
    plate, force = (edge.length, gusset.t, gusset.steel), edge.at_peak(welds)
    both = (edge.along / f.plate_shear(*plate)) ** 2 + (across / f.plate_tension(*plate)) ** 2
    s.check(labels[0], both, 1, clause=INTERACTION)
    pair = f.fillet_weld(welds.leg, edge.length, welds.electrode, 2, edge.angle, end_loaded=False)
    strength = s.check(labels[1], force, pair, FORCE)
    with s.only_if(welds.in_corner):
        label = recalled(_("Ductility, on 1.25 times the mean force"))
        mean = edge._replace(moment=0).at_peak(welds)
        clause = AISC_MANUAL.part("13")
        s.check(label, _DUCTILITY * mean, strength, FORCE, clause=clause, working=False)
    support = f.shear_rupture(2 * edge.length * welds.support_t, welds.support_steel)
    s.check(labels[2], force, support, FORCE)
