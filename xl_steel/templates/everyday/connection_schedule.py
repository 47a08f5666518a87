"""A schedule of beam ends: one row checks one single plate, pair of angles or shear end plate.

A row's formulas read only that row and the named inputs, so a copy of it works anywhere.
"""

from functools import partial
from typing import NamedTuple

from xl_steel.checks.connections.copes import BRACED_CB
from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH
from xl_steel.templates import details
from xl_steel.templates.builder import (
    Expr,
    Operand,
    Sheet,
    Sketch,
    Table,
    Text,
    either,
    f,
    fn,
    labelled,
    template,
)
from xl_steel.templates.builder.expressions import Either
from xl_steel.templates.everyday._shared import LOAD_LEVEL
from xl_steel.templates.everyday.framing import parts
from xl_steel.templates.everyday.framing.parts import Bolt, Member

_ROWS = 60
_TAB, _ANGLES, _END_PLATE = _KINDS = "SP", "DA", "EP"
# Mark: kind, V, beam, n, t, w, ts, cope, dct.
_SAMPLE = {
    "B1": (_TAB, 45, "W16x50", 4, 0.3125, 0.25, 0.71, 0, 0),
    "B2": (_TAB, 30, "W18x35", 4, 0.25, 0.1875, 0.4, 4, 1.5),
    "B3": (_ANGLES, 60, "W18x50", 4, 0.3125, 0, 0.4, 4, 1.5),
    "B4": (_ANGLES, 110, "W24x55", 6, 0.3125, 0, 0.71, 0, 0),
    "B5": (_END_PLATE, 40, "W14x22", 3, 0.25, 0.1875, 0.44, 0, 0),
}
_METRIC: tuple[tuple[float | str, ...], ...] = (
    (_TAB, 150, "IPE 400", 4, 9.5, 6, 15, 0, 0),
    (_TAB, 70, "IPE 300", 3, 7.9, 5, 9.4, 100, 40),
    (_ANGLES, 150, "IPE 400", 4, 7.9, 0, 10.2, 100, 40),
    (_ANGLES, 300, "IPE 500", 5, 9.5, 0, 16, 0, 0),
    (_END_PLATE, 120, "IPE 300", 3, 7.9, 5, 9, 0, 0),
)


class Standard(NamedTuple):
    """What all the rows share."""

    beam_steel: Expr
    steel: Expr
    support_steel: Expr
    bolt: Bolt
    electrode: Expr
    low_hydrogen: Expr
    top: Expr
    pitch: Expr
    edge: Expr
    side: Expr
    a: Expr
    setback: Expr
    underrun: Expr


class Row(NamedTuple):
    kind: Expr
    shear: Expr
    beam: Expr
    bolts: Expr
    t: Expr
    leg: Expr
    support_t: Expr
    cope: Expr
    top_cope: Expr

    def by_kind(self, tab: Operand, angles: Operand, end_plate: Operand) -> Expr:
        """Any other kind is an error."""
        return fn.CHOOSE(fn.MATCH(self.kind, [list(_KINDS)], 0), tab, angles, end_plate)

    @property
    def one_if_known(self) -> Expr:
        """Or else an error, even for a kind such as "??", which MATCH takes for a pattern."""
        return 1 / self.by_kind(*(fn.IF(self.kind.equals(kind), 1, 0) for kind in _KINDS))

    def length(self, standard: Standard) -> Expr:
        return (self.bolts - 1) * standard.pitch + 2 * standard.edge


@template(
    _("Schedule of beam connections"),
    _("Single plates, double angles and shear end plates, after the AISC Manual, Part 10"),
    codes=parts.CODES_IN_FORCE,
    units="US",
)
def workbook(s: Sheet) -> None:
    s.instruction(LOAD_LEVEL)
    s.instruction(
        _(
            "Paste values only on the next sheet, one row for each beam's end. Fill every cell, "
            "with 0 for a weld or a cope that is absent. For more rows, use xl-steel fill --rows."
        )
    )
    s.section(_("Data"))
    s.subsection(_("All the connections"))
    standard = _standard_inputs(s)
    _draw(s.sketch(height=8), standard)
    s.note(
        _(
            "SP is a conventional single plate, DA two bolted angles and EP a shear end plate, all "
            "in standard holes. A row has n bolts in each line, a plate or angles of thickness t, "
            "fillets of leg w, a support of thickness ts, and a top cope of depth dct."
        )
    )
    s.note(
        _(
            "Three strengths follow: of the bolts and fitting, of a single plate's welds, and of "
            "the beam. The detail ratio is that of the closest limit, and counts only above 1."
        )
    )
    s.section(_("Result"))
    d, edges = standard.bolt.d, (standard.edge, standard.side, standard.a - standard.setback)
    s.at_least(_("Least pitch"), standard.pitch, f.bolt_min_pitch(d), LENGTH)
    s.at_least(_("Least edge distance"), fn.MIN(*edges), f.bolt_min_edge(d), LENGTH)
    table = s.table(_("Connections"), list(_SAMPLE), spare=_ROWS - len(_SAMPLE), own_page=True)
    _check_rows(table, _row_inputs(table), standard, fn.MAX(*edges))
    fit = _("Fit of the bolts and the plates on the support")
    s.not_checked(fit, _("Beams on both faces of one support"), parts.SEISMIC)


def _standard_inputs(s: Sheet) -> Standard:
    return Standard(
        parts.steel_input(s, "beam_steel", _("Steel of the beams"), "A992"),
        parts.steel_input(s, "steel", _("Steel of the plates and angles")),
        parts.steel_input(s, "support_steel", _("Steel of the supports"), "A992"),
        parts.bolt_inputs(s),
        parts.electrode_input(s),
        parts.low_hydrogen_input(s),
        s.input("top", _("From the beam's top to the first bolt"), 3, LENGTH, metric=80),
        s.input("s", _("Pitch"), 3, LENGTH, metric=70),
        s.input("Lev", _("Vertical edge distance"), 1.25, LENGTH, metric=40),
        s.input("Leh", _("Horizontal edge distance"), 1.5, LENGTH, metric=40),
        s.input("a", _("From the support to the bolts"), 2.5, LENGTH, metric=60),
        s.input("setback", _("From the support to the beam's end"), 0.5, LENGTH, metric=10),
        parts.underrun_input(s),
    )


def _row_inputs(table: Table) -> Row:
    samples = zip(zip(*_SAMPLE.values(), strict=True), zip(*_METRIC, strict=True), strict=True)
    (kinds, _same), shears, beams, bolts, *lengths = samples
    return Row(
        table.input(_("Kind"), kinds, choices=_KINDS, width=5),
        table.quantity("V", shears[0], FORCE, signed=False, width=6, metric=shears[1], load=True),
        table.input(_("Beam"), beams[0], width=11, metric=beams[1]),
        table.input("n", bolts[0], signed=False, width=3.5, metric=bolts[1]),
        *(
            table.quantity(name, us, LENGTH, signed=False, width=6, metric=metric)
            for name, (us, metric) in zip(("t", "w", "ts", "cope", "dct"), lengths, strict=True)
        ),
    )


def _check_rows(table: Table, row: Row, standard: Standard, farthest_edge: Expr) -> None:
    connection, is_tab = _connection(row, standard), row.kind.equals(_TAB)
    welds = f.single_plate_weld(
        row.length(standard),
        standard.a,
        row.leg,
        standard.electrode,
        row.support_t,
        standard.support_steel,
    )
    member = row.beam, standard.beam_steel
    # An end plate has no holes in the web, and sets the beam's end back by its own thickness.
    setback, holes = (
        row.by_kind(standard.setback, standard.setback, row.t),
        row.by_kind(row.bolts, row.bolts, 0),
    )
    cope = partial(f.coped_beam, *member, row.cope, row.top_cope, setback=setback)
    coped, is_coped = (
        either(holes > 0, cope(d=standard.bolt.d, holes=holes), cope()),
        row.cope + row.top_cope > 0,
    )
    whole = f.member_shear(*member)
    plate = row.length(standard), row.t, standard.steel, standard.a
    bent = f.plate_cantilever(*plate, standard.bolt.d, row.bolts, standard.pitch, cb=BRACED_CB)
    least = fn.IF(is_tab, fn.MIN(connection, bent), connection)

    fitting = table.value(_("Bolts, plate"), row.one_if_known * least, FORCE, width=7)
    weld = table.value(_("Tab's weld"), fn.IF(is_tab, welds, "–"), FORCE, width=7)
    beam = table.value(
        _("Beam's end"), fn.IF(is_coped, fn.MIN(whole, coped), whole), FORCE, width=7
    )
    limits = _limits(row, standard, connection, farthest_edge)
    worst = table.value(_("Detail ratio"), fn.MAX(*limits.values()), width=6)
    strength, breaks = fn.MIN(fitting, weld, beam), worst > 1 + 1e-9

    broken: Operand = ""
    for text, ratio in limits.items():
        broken = fn.IF(ratio >= worst, text, broken)

    def decides(value: Expr) -> Expr:
        """Whether this strength has no result, or else governs the row."""
        return fn.IF(
            fn.ISERROR(value), True, fn.IFERROR(fn.AND(value <= strength, fn.NOT(breaks)), False)
        )

    by_beam = fn.IF(fn.AND(is_coped, fn.IFERROR(beam < whole, True)), coped.why(), whole.why())
    why = fn.IFERROR(broken, "")
    why = fn.IF(fn.IF(is_tab, decides(weld), False), welds.why(), why)
    bends = fn.IF(is_tab, fn.IFERROR(bent <= fitting, False), False)
    by_fitting = fn.IF(bends, bent.why(), connection.why())
    why = fn.IF(decides(fitting), by_fitting, fn.IF(decides(beam), by_beam, why))
    why = fn.IF(fn.ISERROR(row.one_if_known), _("The kind is SP, DA or EP."), why)
    table.check(fn.MAX(row.shear / strength, fn.IF(breaks, worst, 0)), 1, why=why, width=30)


def _connection(row: Row, standard: Standard) -> Either:
    shared = [row.beam, standard.beam_steel, *standard.bolt, row.bolts, standard.pitch, row.t]
    shared += [standard.edge, standard.side]
    nominal, top = standard.a - standard.setback, standard.top - row.top_cope
    short, is_coped = nominal - standard.underrun, row.top_cope > 0
    tab = partial(f.single_plate, *shared, standard.a, standard.steel, electrode=standard.electrode)
    on_support = {"support_t": row.support_t, "support_steel": standard.support_steel}
    angles = partial(f.double_angle, *shared, angle_steel=standard.steel, end=short, **on_support)
    welds = {"leg": row.leg, "electrode": standard.electrode}
    end_plate = f.shear_end_plate(*shared, **on_support, **welds, plate_steel=standard.steel)
    return either(
        row.kind.equals(_TAB),
        either(is_coped, tab(top=top, end=short), tab(end=nominal)),
        either(row.kind.equals(_ANGLES), either(is_coped, angles(top=top), angles()), end_plate),
    )


def _limits(row: Row, standard: Standard, connection: Either, edge: Expr) -> dict[Text, Expr]:
    """Each detailing limit, as what it needs over what the row has."""
    beam, d = Member(row.beam, standard.beam_steel), standard.bolt.d
    length, thinner = row.length(standard), fn.MIN(row.t, beam.tw)
    on_flat = fn.MAX(
        (beam.k + standard.edge) / standard.top,
        (standard.top - standard.edge + length + beam.k) / beam.depth,
    )
    under_cope = fn.MAX(f.bolt_min_edge(d), row.by_kind(0, 0, standard.edge))

    def leg_against(other: Expr) -> Expr:
        greatest = fn.IF(details.UNDER_CIRSOC, row.leg / fn.MIN(row.t, other), 0)
        least = f.fillet_min_leg(row.t, other, low_hydrogen=standard.low_hydrogen)
        return fn.MAX(least / row.leg, greatest)

    develops = fn.MAX(connection.state("leg") / row.leg, leg_against(row.support_t))
    return {
        _("The plate must lie on the flat of the web"): on_flat,
        _("From the bolts to a cope"): (row.top_cope + under_cope) / standard.top,
        _("Least length of the plate or angles"): f.single_plate_limit(
            row.beam, d, row.bolts, "length"
        )
        / length,
        _("Greatest spacing"): standard.pitch / f.bolt_max_pitch(thinner),
        _("Greatest edge distance"): edge / f.bolt_max_edge(thinner),
        _("Leg of the fillets, or place of the angles' bolts"): row.by_kind(
            develops,
            fn.MAX(
                (row.t + standard.bolt.diameter) / standard.a, standard.a / parts.CONCENTRIC_REACH
            ),
            leg_against(beam.tw),
        ),
    }


def _draw(sketch: Sketch, standard: Standard) -> None:
    """The standard details, on a row of three bolts. The support's face is x = 0."""
    top, pitch, edge, a = standard.top, standard.pitch, standard.edge, standard.a
    last, tip = -top - 2 * pitch, a + standard.side
    foot, cut, start = last - top, 2 * tip, standard.setback
    sketch.line((0, pitch / 3), (0, foot - pitch / 3), pen="plate")
    sketch.line((cut, 0), (start, 0), (start, foot), (cut, foot), pen="plate")
    sketch.rectangle((0, edge - top), (tip, last - edge))
    sketch.bolt_grid((a, -top), (1, 3), (0, -pitch))
    sketch.bolt_callout((a, -top), "n", *standard.bolt, (4, 20))
    sketch.dimension((cut, 0), (cut, -top), "right", of=top)
    sketch.dimension((cut, -top), (cut, -top - pitch), "right", of=pitch, tier=2)
    sketch.dimension((0, last), (0, last - edge), "left", of=edge)
    sketch.dimension((a, foot), (0, foot), of=a, past="left")
    sketch.dimension((a, foot), (tip, foot), of=standard.side, past="right")
    sketch.callout((start / 2, -top / 4), labelled(start), (-5, 0))
