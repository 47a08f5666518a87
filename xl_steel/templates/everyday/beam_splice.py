"""A beam's bolted splice, with plates on its flanges and on its web."""

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, MOMENT
from xl_steel.templates.builder import Sheet, f, template
from xl_steel.templates.everyday._shared import LOAD_LEVEL
from xl_steel.templates.everyday.framing import moments, parts, splices

_SAMPLE = splices.Sample(
    gap=(0.5, 10), width=(7.5, 180), t=(0.75, 12.7), gauge=(4, 100), flange_bolts=4, web_bolts=4
)


@template(
    _("Bolted beam splice"),
    _("The flange plates take the moment and the axial force, and the web plates the shear"),
    codes=parts.CODES_IN_FORCE,
    units="US",
)
def workbook(s: Sheet) -> None:
    s.instruction(LOAD_LEVEL)
    s.instruction(_("Bolts are counted on one side of the joint."))
    s.section(_("Data"))
    s.subsection(_("Beam"))
    forces = moments.force_inputs(s, (200, 110), (40, 100))
    peak_moment = s.input(
        "M_max", _("Greatest moment in the beam"), 300, MOMENT, signed=True, metric=200, load=True
    )
    peak_shear = s.input(
        "V_max", _("Greatest shear in the beam"), 60, FORCE, signed=True, metric=160, load=True
    )
    member = parts.beam_inputs(s, "W18x50", "IPE 400")
    splice = splices.splice_inputs(s, _SAMPLE)
    sketch = s.sketch(height=13)

    s.section(_("Geometry and forces"))
    beam = parts.beam_sizes(s, member)
    splices.draw(sketch, beam, splice)
    moment = f.splice_beam_moment(forces.moment, peak_moment)
    moment_used = s.value("M_splice", _("Moment on the splice"), moment, MOMENT)
    shear = f.splice_beam_shear(forces.shear, peak_shear)
    shear_used = s.value("V_splice", _("Shear on the splice"), shear, FORCE)
    flanges = moments.on_flanges(s, moment_used, forces.axial, beam.depth + splice.t)

    s.section(_("Plates on the flanges"))
    plates, d = splice.on_flanges(f.flange_plate, beam), splice.bolt.d
    moments.check_flange_plates(s, beam, plates, flanges.moment, forces.axial, d, splice.holes)
    splices.check_outer_holes(s, beam, splice, *forces)
    splices.check_web(s, beam, splice, shear_used)
    splices.check_details(s, beam, splice)
