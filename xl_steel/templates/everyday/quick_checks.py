"""One small block for each family of formulas, and one connection under every edition."""

from xl_steel.codes import EDITIONS
from xl_steel.core.i18n import _
from xl_steel.core.units import ANGLE, AREA, FORCE, LENGTH, MOMENT
from xl_steel.templates import details
from xl_steel.templates.builder import (
    BOLT_SIZES,
    CODE,
    ELECTRODES,
    GRADES,
    STEELS,
    Expr,
    Sheet,
    Text,
    f,
    fn,
    template,
)
from xl_steel.templates.everyday import _quick_drawings
from xl_steel.templates.everyday._shared import LOAD_LEVEL, Ply, method_input, plies


@template(
    _("Quick checks"),
    _("A small block for each family of formulas"),
    # The 1978 and 1985 rules have no tubes. The last block shows them for a bolted joint.
    codes=("CIRSOC-2018", "CIRSOC-2005", "AISC360-22 LRFD", "AISC360-22 ASD"),
    units="mm",
)
def workbook(s: Sheet) -> None:
    s.instruction(LOAD_LEVEL)
    s.instruction(_("Click on a strength to see its formula."))
    s.section(_("Bolts and steel for every block"))
    d = s.input("d", _("Bolt diameter"), "3/4 in", choices=BOLT_SIZES)
    grade = s.input("grade", _("Bolt grade"), "A325-N", choices=GRADES)
    steel = s.input("steel", _("Steel"), "F-24", choices=STEELS)
    tube_steel = s.input("tube_steel", _("Steel of the tubes"), "TE 22", choices=STEELS)
    s.not_checked(
        _("In each block, every limit state but its own rows: no block is a whole connection"),
        _("Bearing and tear-out, spacing and edges of the bolts, other than those shown"),
        _("The parts that the welds join, and the least leg"),
        _("Block shear and slenderness of the angle"),
        _("Shear in the tube, and the welds and members of the K joint"),
        details.SLIP,
        details.FATIGUE,
    )
    _bolts(s, d, grade)
    _bolt_group(s, d, grade)
    _prying(s, d, grade, steel)
    _tension_member(s, d, steel)
    _weld(s)
    _web(s, steel)
    _tube(s, tube_steel)
    _tube_joint(s, tube_steel)
    _lap_joint(s, d, grade, steel)


def _bolts(s: Sheet, d: Expr, grade: Expr) -> None:
    s.section(_("Bolts in shear and tension"))
    bolts = s.input("bolts_n", _("Number of bolts"), 4)
    shear = s.input("bolts_V", _("Shear"), 100, FORCE, load=True)
    tension = s.input("bolts_T", _("Tension"), 150, FORCE, load=True)
    available = s.check(_("Bolt shear"), shear, f.bolt_shear(d, grade, bolts), FORCE)
    # Past their shear strength the bolts have no tension strength, and the row above fails.
    left = f.bolt_tension(d, grade, bolts, fn.MIN(shear, available))
    s.check(_("Bolt tension, with that shear"), tension, left, FORCE)


def _bolt_group(s: Sheet, d: Expr, grade: Expr) -> None:
    s.section(_("Eccentric bolt group"))
    rows = s.input("group_rows", _("Rows of bolts"), 3)
    columns = s.input("group_columns", _("Columns of bolts"), 2)
    pitch = s.input("group_s", _("Pitch and gauge"), 75, LENGTH)
    load = s.input("group_P", _("Vertical load"), 90, FORCE, load=True)
    e = s.input("group_e", _("From the centroid to the load"), 150, LENGTH)
    label = _("Method (auto: elastic under CIRSOC)")
    asked = method_input(s, "group_method", label)
    _quick_drawings.group(s.sketch(height=5.5), rows, columns, pitch, e)
    method = fn.IF(asked.equals("auto"), fn.IF(details.UNDER_CIRSOC, "elastic", "ic"), asked)
    group = f.bolt_group_c(f.bolt_grid(rows, columns, pitch, pitch), e, 0, method)
    coefficient = s.value("group_C", _("Coefficient C of the group"), group)
    bolt = f.bolt_shear(d, grade, joint_length=(rows - 1) * pitch)
    one = s.value("group_R", _("Strength of one bolt"), bolt, FORCE)
    s.check(_("Eccentric shear"), load, coefficient * one, FORCE)
    s.at_least(_("Least pitch of the group"), pitch, f.bolt_min_pitch(d), LENGTH, working=False)


def _prying(s: Sheet, d: Expr, grade: Expr, steel: Expr) -> None:
    s.section(_("Hanger with prying"))
    t = s.input("prying_tf", _("Thickness of the flange"), 19, LENGTH)
    a = s.input("prying_a", _("From the bolt to the edge"), 40, LENGTH)
    b = s.input("prying_b", _("From the bolt to the stem"), 45, LENGTH)
    p = s.input("prying_p", _("Length of flange for each bolt"), 80, LENGTH)
    tension = s.input("prying_T", _("Tension on one bolt"), 45, FORCE, load=True)
    _quick_drawings.hanger(s.sketch(height=5), t, a, b, p)
    s.check(_("Bolt and flange"), tension, f.prying_tension(d, grade, t, steel, a, b, p), FORCE)
    details.check_nut(s, _("From the bolts to the stem"), b, d, added=False)


def _tension_member(s: Sheet, d: Expr, steel: Expr) -> None:
    s.section(_("Bolted angle in tension"))
    section = s.input("tie_section", _("Angle, with the bolted leg first"), "L3x3x1/4")
    length = s.input("tie_Lj", _("Length of the joint"), 150, LENGTH)
    tension = s.input("tie_T", _("Tension"), 110, FORCE, load=True)
    _quick_drawings.tie(s.sketch(height=4.6), section, length)
    area, t = (f.section_prop(section, name) for name in ("A", "t"))
    net = s.value("tie_An", _("Net area"), f.net_area(area, t, d, 1), AREA)
    # These codes go by the joint's length alone, so its two end bolts stand for all.
    u = s.value("tie_U", _("Shear lag factor"), f.shear_lag_angle(section, d, 2, length))
    s.check(_("Angle in tension"), tension, f.member_tension(area, net, u, steel), FORCE)
    needed = t + f.bolt_prop(d, "d") + f.bolt_min_edge(d, "rolled")
    leg = f.section_prop(section, "D")
    details.check_room(s, _("Leg for the nut and the edge"), leg, needed, added=False)


def _weld(s: Sheet) -> None:
    s.section(_("Fillet welds"))
    leg = s.input("weld_w", _("Leg of the two fillets"), 6, LENGTH)
    length = s.input("weld_L", _("Length of each"), 150, LENGTH)
    electrode = s.input("weld_electrode", _("Electrode"), "E70", choices=ELECTRODES)
    force = s.input("weld_P", _("Force along the weld"), 160, FORCE, load=True)
    _quick_drawings.fillets(s.sketch(height=4.5), leg, length)
    s.check(_("Weld metal"), force, f.fillet_weld(leg, length, electrode, 2), FORCE)


def _web(s: Sheet, steel: Expr) -> None:
    s.section(_("Web at a beam's end"))
    beam = s.input("web_section", _("Beam"), "W16x50")
    bearing = s.input("web_N", _("Length of bearing"), 100, LENGTH)
    reaction = s.input("web_R", _("Reaction of the beam"), 170, FORCE, load=True)
    _quick_drawings.seat(s.sketch(height=5.5), beam, bearing)
    s.check(_("Web yielding"), reaction, f.web_yielding(beam, steel, bearing), FORCE)
    s.check(_("Web crippling"), reaction, f.web_crippling(beam, steel, bearing), FORCE)
    s.check(_("Shear of the beam"), reaction, f.member_shear(beam, steel), FORCE)


def _tube(s: Sheet, steel: Expr) -> None:
    s.section(_("Tube under axial force and bending"))
    tube = s.input("tube_section", _("Tube"), "SHS 100x4")
    length = s.input("tube_L", _("Buckling and unbraced length"), 3000, LENGTH)
    axial = s.input("tube_N", _("Axial force, tension positive"), -70, FORCE, load=True)
    moment = s.input("tube_M", _("Moment"), 2.5, MOMENT, signed=True, load=True)
    _quick_drawings.strut(s.sketch(height=3.5), tube, length)
    member = steel, length, length, axial, moment
    s.check(_("Worst ratio of the member"), f.tube_ratio(tube, *member, lb=length), 1)


def _tube_joint(s: Sheet, steel: Expr) -> None:
    s.section(_("Welded K joint of tubes"))
    chord = s.input("joint_chord", _("Chord"), "CHS 114.3x4")
    branch = s.input("joint_branch", _("Both branches"), "CHS 60.3x3.2")
    angle = s.input("joint_angle", _("Angle of the branches"), 45, ANGLE)
    gap = s.input("joint_gap", _("Gap"), 30, LENGTH, signed=True)
    label = _("Force in the chord's more compressed side, tension positive")
    in_chord = s.input("joint_Np", label, -50, FORCE, load=True)
    force = s.input("joint_N", _("Force in a branch"), 45, FORCE, signed=True, load=True)
    _quick_drawings.k_joint(s.sketch(height=5), chord, branch, angle, gap)
    joint = f.joint_k(chord, branch, branch, steel, angle, angle, gap, in_chord)
    s.check(_("Strength of the joint"), force, joint, FORCE)


def _lap_joint(s: Sheet, d: Expr, grade: Expr, steel: Expr) -> None:
    s.section(_("Lap joint of two plates"))
    t = s.input("lap_t", _("Thickness of the plate"), 9.5, LENGTH)
    bolts = s.input("lap_n", _("Bolts in each of two lines"), 2)
    pitch = s.input("lap_s", _("Pitch and gauge"), 70, LENGTH)
    edge = s.input("lap_Le", _("End and side distance"), 35, LENGTH)
    force = s.input("lap_P", _("Tension"), 160, FORCE, load=True)
    _quick_drawings.lap_joint(s.sketch(height=5.5), t, bolts, pitch, edge)

    def limit_states(code: Expr) -> list[tuple[Text, Expr]]:
        block = f.block_shear_bolted(d, t, steel, bolts, pitch, edge, edge, 2, pitch, code=code)
        length = (bolts - 1) * pitch
        return [
            (_("Bolt shear"), f.bolt_shear(d, grade, 2 * bolts, code=code, joint_length=length)),
            (_("Bearing"), f.bolt_bearing(d, t, steel, edge, bolts, pitch, 2, code=code)),
            (_("Tension"), f.plate_tension(pitch + 2 * edge, t, steel, d, 2, code=code)),
            (_("Block shear"), block),
        ]

    s.at_least(_("Least pitch"), pitch, f.bolt_min_pitch(d), LENGTH, working=False)
    s.at_least(_("Least edge distance"), edge, f.bolt_min_edge(d), LENGTH, working=False)
    both = plies(s, Ply(_("One side"), t, steel, edge), Ply(_("Other side"), t, steel, edge))
    joint = f.bolt_joint(d, grade, bolts, pitch, both, 1, 2)
    s.check(details.BOLT_BY_BOLT, force, joint, FORCE)
    for label, strength in limit_states(CODE):
        s.check(label, force, strength, FORCE)

    s.section(_("The same lap joint under every edition"))
    editions = s.table(_("Code"), list(EDITIONS))
    strengths = [strength for _label, strength in limit_states(editions.label)]
    headers = _("Bolt shear"), _("At the holes"), _("Tension"), _("Block shear")
    columns = [editions.value(*column, FORCE) for column in zip(headers, strengths, strict=True)]
    editions.value(_("Strength"), fn.MIN(*columns), FORCE)
    s.note(
        _(
            "The sheet's table of editions is for comparison alone: CIRSOC and LRFD strengths "
            "stand against factored loads, and the others against service loads."
        )
    )
