"""UNAM thesis, example 3.3: a beam on an unstiffened seat angle, bolted to a column."""

from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT, STRESS
from xl_steel.templates import details
from xl_steel.templates.builder import (
    STEELS,
    TO_MOMENT,
    TO_STRESS,
    Expr,
    Sheet,
    Sketch,
    f,
    fn,
    template,
)
from xl_steel.templates.unam import _beam_ends as shared


class Seat(NamedTuple):
    """The inputs."""

    reaction: Expr
    beam: Expr
    steel: Expr
    setback: Expr
    angle_steel: Expr
    length: Expr
    leg: Expr
    upright: Expr
    t: Expr
    bolt: tuple[Expr, Expr]
    surface: Expr
    rows: Expr
    top: Expr
    pitch: Expr
    gauge: Expr


@template(
    _("Beam on an unstiffened seat angle"),
    shared.source("3.3"),
    codes=[code for code in shared.EVERY_CODE if code != "RCSC-1985"],
    units="MKS",
)
def workbook(s: Sheet) -> None:
    seat = _inputs(s)
    _draw(s.sketch(), seat)
    shared.note_on_loads(s)
    eccentricity = _seat(s, seat)
    lowest = _bolts(s, seat, eccentricity)
    _detailing(s, seat, lowest)


def _inputs(s: Sheet) -> Seat:
    s.section(_("Data"))
    return Seat(
        reaction=s.input("Rb", _("Reaction of the beam"), 13, FORCE),
        beam=s.input("beam", _("Beam"), "I 413x180x9.52x16x29.4"),
        steel=s.input("steel", _("Steel of the beam"), "A36", choices=STEELS),
        setback=s.input("setback", _("Setback of the beam's end"), 1.9, LENGTH),
        angle_steel=s.input("angle_steel", _("Steel of the angle"), "A36", choices=STEELS),
        length=s.input("L", _("Length of the angle"), 20.32, LENGTH),
        leg=s.input("b", _("Leg under the beam"), 12.7, LENGTH),
        upright=s.input("h", _("Leg on the column"), 12.7, LENGTH),
        t=s.input("t", _("Thickness of the angle"), 1.9, LENGTH),
        bolt=shared.bolt_inputs(s, "3/4 in"),
        surface=shared.surface_input(s),
        rows=s.input("n_rows", _("Rows of two bolts"), 2, whole=True),
        top=s.input("Le", _("From the seat to the top row"), 5, LENGTH),
        pitch=s.input("s", _("Pitch"), 5.1, LENGTH),
        gauge=s.input("g", _("Gauge"), 13.9, LENGTH),
    )


def _seat(s: Sheet, seat: Seat) -> Expr:
    """Returns the distance from the column to the reaction."""
    beam, angle = (
        (seat.beam, seat.steel),
        {"angle_steel": seat.angle_steel, "setback": seat.setback},
    )
    s.section(_("Seat"))
    bearing: Expr = f.seat_bearing(*beam, seat.reaction)
    bearing = s.value("N", _("Length of bearing required"), bearing, LENGTH)
    sizing = f.seat_thickness(*beam, seat.length, seat.reaction, **angle)
    s.value("t_req", _("Thickness required"), sizing, LENGTH)
    eccentricity = seat.setback + bearing / 2
    eccentricity = s.value("ef", _("From the support to the reaction"), eccentricity, LENGTH)
    arm = fn.MAX(sizing.state("reach") - seat.t, 0)
    arm = s.value("e", _("Lever arm of the leg"), arm, LENGTH, working=False)
    stress = 6 * seat.reaction * arm / (seat.length * seat.t**2) * TO_STRESS
    stress = s.value("fb", _("Elastic bending stress of the leg"), stress, STRESS)
    s.at_least(_("Leg under the beam"), seat.leg, seat.setback + bearing, LENGTH)
    strength = f.seat_angle(*beam, seat.length, seat.t, seat.leg, **angle)
    s.check(_("Seat and beam web"), seat.reaction, strength, FORCE)
    shared.check_web_shear(s, *beam, seat.reaction)
    s.note(_("A top angle, which carries no load, must hold the beam upright."))

    s.compare("asd_3_3_bearing_length", _("Length of bearing required"), bearing, 4.27, "cm")
    s.compare(None, _("Lever arm of the leg"), arm, 1.19, "cm")
    label = _("Elastic bending stress of the leg")
    s.compare("asd_3_3_seat_bending_stress", label, stress, 1.266, "tf/cm²")
    return eccentricity


def _bolts(s: Sheet, seat: Seat, eccentricity: Expr) -> Expr:
    """Returns the distance from the lowest bolts to the angle's toe."""
    s.section(_("Bolts"))
    (d, grade), bolts = seat.bolt, 2 * seat.rows
    lowest = seat.upright - seat.top - (seat.rows - 1) * seat.pitch
    lowest = s.value("Lt", _("From the lowest row to the toe"), lowest, LENGTH)
    moment = seat.reaction * eccentricity * TO_MOMENT
    moment = s.value("M", _("Moment on the bolts"), moment, MOMENT)
    slip = s.check(_("Slip"), seat.reaction, f.bolt_slip(d, grade, bolts, 1, seat.surface), FORCE)
    s.check(_("Bolt shear"), seat.reaction, f.bolt_shear(d, grade, bolts), FORCE, added=True)
    layout = f.bolt_grid(seat.rows, 2, seat.pitch, seat.gauge)
    tension = f.bolt_group_tension(layout, d, moment, seat.length, lowest)
    # Bolts that fail in shear have failed above, and their tension is then judged at that limit.
    shear = fn.MIN(seat.reaction / bolts, f.bolt_shear(d, grade))
    s.check(_("Tension in a top bolt"), tension, f.bolt_tension(d, grade, 1, shear), FORCE)
    bearing = f.bolt_bearing(d, seat.t, seat.angle_steel, seat.top, seat.rows, seat.pitch, 2)
    s.check(_("Bearing on the angle"), seat.reaction, bearing, FORCE, added=True)
    top_row = f.bolt_bearing(d, seat.t, seat.angle_steel, seat.top)
    s.check(_("Bearing at a top bolt"), seat.reaction / bolts, top_row, FORCE, added=True)
    s.note(_("The moment moves the clamping force without lessening it, so slip is not reduced."))
    s.not_checked(
        _("The column, and bearing of the bolts on it"),
        _("Bending and lateral buckling of the beam"),
    )

    s.compare("asd_3_3_group_slip_capacity", _("Slip"), slip, 13.97, "tf")
    s.erratum(
        _(
            "The figure with the bolts is lost, so their layout is assumed. The example compares a "
            "contact stress with the bolts' allowable tension; here the tension in the top bolts "
            "comes from the neutral axis. The verdict stands."
        )
    )
    return lowest


def _detailing(s: Sheet, seat: Seat, lowest: Expr) -> None:
    s.section(_("Spacing and edge distances"))
    d = seat.bolt[0]
    closest = fn.IF(seat.rows > 1, fn.MIN(seat.pitch, seat.gauge), seat.gauge)
    s.at_least(_("Least pitch"), closest, f.bolt_min_pitch(d), LENGTH, added=True)
    rolled, side = f.bolt_min_edge(d, "rolled"), (seat.length - seat.gauge) / 2
    s.at_least(_("Least distance to the rolled toe"), lowest, rolled, LENGTH, added=True)
    s.at_least(_("Least end distance"), fn.MAX(side, 0), f.bolt_min_edge(d), LENGTH, added=True)
    details.check_nut(s, _("From the top bolts to the seat"), seat.top - seat.t, d)
    details.check_greatest(s, seat.t, seat.gauge, fn.MAX(side, lowest))
    (flange,) = shared.dimensions(seat.beam, "bf")
    s.not_checked(_("Bending of the seat from bolt to bolt"), when=seat.gauge > flange)


def _draw(sketch: Sketch, seat: Seat) -> None:
    """The column's face is x = 0 and the seat y = 0. Only the foot of the beam is drawn."""
    (flange,) = shared.dimensions(seat.beam, "tf")
    leg, foot, t, cut = seat.leg, -seat.upright, seat.t, 1.6 * seat.leg
    sketch.line((0, foot - t), (0, leg), pen="plate")
    sketch.line((0, 0), (leg, 0), (leg, -t), (t, -t), (t, foot), (0, foot), closed=True)
    sketch.line((seat.setback, leg), (seat.setback, 0), (cut, 0))
    sketch.line((seat.setback, flange), (cut, flange))
    sketch.bolt_grid((t / 2, -seat.top), (1, seat.rows), (0, -seat.pitch), most=(1, 4))
    sketch.arrow((leg / 3, 0.7 * leg), -90, "Rb", "right")
    sketch.dimension((0, foot), (0, 0), "left")
    sketch.dimension((0, foot - t), (leg, foot - t))
    sketch.dimension((0, leg), (seat.setback, leg), "above")
