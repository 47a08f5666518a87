"""The thesis, example 3.11: bolts in tension and shear under a load off their plane."""

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH, MOMENT
from xl_steel.templates.builder import TO_MOMENT, Call, Operand, Sheet, f, fn, template
from xl_steel.templates.unam._bolting import SERVICE_CODES, Bolt, after_example
from xl_steel.templates.unam._tee import NOT_CHECKED, SPACING, draw_tee

_METHODS = ("neutral-axis", "h/7", "pretensioned")


@template(
    _("Bolt group under an out-of-plane moment"),
    after_example("3.11"),
    codes=(*SERVICE_CODES, "RCSC-1985"),
    units="MKS",
)
def workbook(s: Sheet) -> None:
    s.section(_("Data"))
    load = s.input("P", _("Service load"), 18, FORCE)
    arm = s.input("e", _("Its distance from the bolted face"), 20.5, LENGTH)
    d, grade = Bolt.inputs(s, "19 mm", "A325-X")
    rows = s.input("n_rows", _("Rows of bolts"), 6)
    columns = s.input("n_columns", _("Columns of bolts"), 2)
    pitch = s.input("s", _("Pitch"), 7.5, LENGTH)
    gauge = s.input("g", _("Gauge, for two or more columns"), 14, LENGTH)
    edge = s.input("Le", _("Edge distance"), 5, LENGTH)
    width = s.input("b", _("Width of the area in contact"), 20.4, LENGTH)
    method = s.choice("method", _("Method"), _METHODS[0], _METHODS)
    sketch = s.sketch(height=7.5)
    depth = draw_tee(sketch, rows, pitch, edge, arm + edge)
    sketch.arrow((arm, depth), -90, "P", "left")
    sketch.dimension((0, depth * 9 / 8), (arm, depth * 9 / 8), "above")
    sketch.dimension((-depth / 25, 0), (-depth / 25, depth), "left")

    s.section(_("Bolts"))
    moment = s.value("M", _("Moment on the group"), load * arm * TO_MOMENT, MOMENT)

    def tension_by(way: Operand) -> Call:
        grid = f.bolt_grid(rows, columns, pitch, gauge)
        return f.bolt_group_tension(grid, d, moment, width, edge, way, grade)

    tension = s.value("T", _("Tension in a top bolt"), tension_by(method), FORCE)
    shear = s.value("V", _("Shear on each bolt"), load / (rows * columns), FORCE)
    in_shear = s.check(_("Bolt shear"), shear, f.bolt_shear(d, grade), FORCE)
    # Bolts that fail in shear have no tension strength: the cap keeps that a FAIL, not an error.
    combined = f.bolt_tension(d, grade, 1, fn.MIN(shear, in_shear))
    s.check(_("Bolt tension with shear"), tension, combined, FORCE)
    s.not_checked(_("Bearing and tear-out of the plies"), *NOT_CHECKED)

    s.section(SPACING)
    closest = fn.MIN(fn.IF(rows > 1, pitch, gauge), fn.IF(columns > 1, gauge, pitch))
    s.at_least(_("Least pitch"), closest, f.bolt_min_pitch(d), LENGTH, added=True)
    s.at_least(_("Least end distance"), edge, f.bolt_min_edge(d), LENGTH, added=True)
    side = fn.MAX(width - (columns - 1) * gauge, 0) / 2
    rolled = f.bolt_min_edge(d, "rolled")
    s.at_least(_("Least distance to the rolled toe"), side, rolled, LENGTH, added=True)

    solved = tension_by("neutral-axis")
    miscounted = _("Erratum. The example counts eight bolts in tension, but ten are.")
    axis, stress = solved.state("neutral axis"), solved.state("stress")
    s.compare("asd_3_11_neutral_axis", _("Neutral axis"), axis, 7.29, "cm", miscounted)
    s.compare(None, _("Tensile stress in the top bolts"), stress, 0.724, "tf/cm²", miscounted)
    s.compare("asd_3_11_bolt_tension", _("Tension in a top bolt"), solved, 2.1, "tf")
    s.compare(
        "asd_3_11_tension_stress_simplified",
        _("The same stress, by h/7"),
        tension_by("h/7").state("stress"),
        0.786,
        "tf/cm²",
    )
    s.erratum(_("The figure is lost. The gauge is assumed, and does not affect the results."))
