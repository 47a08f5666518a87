"""A column's bolted splice, with plates on its flanges and on its web, under both axes."""

from typing import NamedTuple

from xl_steel.codes.sources import CIRSOC_301_2018
from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, INERTIA, MOMENT, Kind
from xl_steel.templates import details
from xl_steel.templates.builder import CODE, Expr, Sheet, Text, f, fn, template
from xl_steel.templates.everyday._shared import LOAD_LEVEL
from xl_steel.templates.everyday.framing import moments, parts, splices
from xl_steel.templates.everyday.framing.parts import Member, Sized
from xl_steel.templates.everyday.framing.splices import Splice

_MILLED, _PLAIN = _("milled"), _("plain")
_SAMPLE = splices.Sample(
    gap=(0, 0), width=(12, 260), t=(0.75, 15.9), gauge=(5.5, 130), flange_bolts=5, web_bolts=2
)


class Forces(NamedTuple):
    axial: Expr
    mx: Expr
    vy: Expr
    my: Expr
    vx: Expr


@template(
    _("Bolted column splice"),
    _("The flange plates take all but the shear along the web, which the web plates take"),
    codes=parts.CODES_IN_FORCE,
    units="US",
)
def workbook(s: Sheet) -> None:
    s.instruction(LOAD_LEVEL)
    s.instruction(_("Bolts are counted on one side of the joint."))
    s.instruction(_("A compression is negative. Check each combination, and any with uplift."))
    s.section(_("Data"))
    s.subsection(_("Column"))
    acting = _force_inputs(s)
    member = Member(
        s.input("section", _("The lighter column"), "W12x65", metric="IPB 240"),
        parts.steel_input(s, "column_steel", _("Steel of the column"), "A992"),
    )
    is_milled = s.choice(
        "ends", _("Ends (they bear if there is no gap)"), _MILLED, (_MILLED, _PLAIN)
    ).equals(_MILLED)
    splice = splices.splice_inputs(s, _SAMPLE)
    sketch = s.sketch(height=15)

    s.section(_("Geometry and forces"))
    column = moments.column_sizes(s, member)
    splices.draw(sketch, column, splice, upright=True)
    forces = _on_the_splice(s, acting, fn.AND(is_milled, splice.gap.equals(0)))
    flanges = moments.on_flanges(s, forces.mx, forces.axial, column.depth + splice.t)

    s.section(_("Plates on the flanges"))
    plates, d = splice.on_flanges(f.flange_plate, column), splice.bolt.d
    moments.check_flange_plates(s, column, plates, flanges.moment, acting.axial, d, splice.holes)
    # Past the plates the column has all of its load, whatever its ends pass by bearing.
    strong = splices.check_outer_holes(s, column, splice, acting.mx, acting.vy, acting.axial)
    with s.only_if(fn.ABS(acting.my) + fn.ABS(acting.vx) > 0):
        _outer_holes_both_ways(s, column, splice, acting, strong)
    both_axes = splice.on_flanges(
        f.splice_flange_ratio, column, mx=flanges.moment, my=forces.my, vx=forces.vx
    )
    with s.only_if(fn.ABS(forces.my) + forces.vx > 0):
        s.check(
            _("Bolts in the flange, under both axes"),
            both_axes.state("bolts"),
            1,
            clause=_("Elastic method"),
        )
        s.check(
            _("Flange splice, under both axes"),
            both_axes.state("plates"),
            1,
            clause=_("The sum of the ratios"),
        )
    splices.check_web(s, column, splice, forces.vy)
    _continuity(s, column, splice, acting.axial)
    splices.check_details(s, column, splice)
    s.also_try(hole=parts.HOLE_NAMES[4], slip="A")


def _force_inputs(s: Sheet) -> Forces:
    def load(name: str, label: Text, kind: Kind, value: float, metric: float) -> Expr:
        return s.input(name, label, value, kind, signed=True, metric=metric, load=True)

    return Forces(
        load("P", _("Axial force, positive in tension"), FORCE, -400, -900),
        load("Mx", _("Moment about the strong axis"), MOMENT, 50, 30),
        load("Vy", _("Shear along the web"), FORCE, 15, 30),
        load("My", _("Moment about the weak axis"), MOMENT, 5, 3),
        load("Vx", _("Shear along the flanges"), FORCE, 2, 5),
    )


def _on_the_splice(s: Sheet, acting: Forces, bears: Expr) -> Forces:
    # AISC asks only that milled ends be held in place, so CIRSOC's half stands in for a figure.
    code = fn.IF(details.UNDER_CIRSOC, CODE, "CIRSOC-2018")
    axial = f.splice_column_load(acting.axial, fn.IF(bears, "milled", "plain"), code=code)
    vy, vx = (f.splice_column_shear(shear, acting.axial) for shear in (acting.vy, acting.vx))
    half = _("The milled ends pass half of a compression by bearing, as in CIRSOC 301-2018 J.6.")
    s.note(fn.IF(fn.AND(bears, acting.axial < 0), half, ""))
    return acting._replace(
        axial=s.value("P_splice", _("Axial force on the splice"), axial, FORCE),
        vy=s.value("Vy_splice", _("Shear on the splice, along the web"), vy, FORCE),
        vx=s.value("Vx_splice", _("Shear on the splice, along the flanges"), vx, FORCE),
    )


def _outer_holes_both_ways(
    s: Sheet, column: Sized, splice: Splice, acting: Forces, strong: Expr
) -> None:
    """`strong` is the ratio for the axial force and the strong axis. Each flange takes half of the
    weak axis's moment."""
    label = _("Weak-axis moment at those holes")
    weak = s.value("M_hy", label, splice.at_outer_holes(acting.my, acting.vx), MOMENT)
    plate, holes = (column.bf, column.tf, column.steel), (splice.bolt.d, 2, splice.gauge)
    flange = f.plate_bending(*plate, "strong", 0, *holes, hole=splice.holes.kind)
    one = s.value("M_fy", _("Strength of one flange in its own plane"), flange, MOMENT)
    label = _("The farthest holes, under both axes")
    s.check(label, strong + weak / (2 * one), 1, clause=_("The sum of the ratios"))


def _continuity(s: Sheet, column: Sized, splice: Splice, axial: Expr) -> None:
    s.section(_("Continuity"))
    sizes, clause = (
        (splice.width, splice.t, splice.web_length, splice.web_t),
        CIRSOC_301_2018.clause("J.6"),
    )
    labels = {"x": _("Stiffness about the strong axis"), "y": _("Stiffness about the weak axis")}
    with s.only_if(fn.AND(details.UNDER_CIRSOC, axial < 0)):
        for axis, label in labels.items():
            plates, own = (
                f.splice_inertia(column.name, axis, *sizes),
                f.section_prop(column.name, "I" + axis),
            )
            s.at_least(label, plates, own, INERTIA, clause=clause)
