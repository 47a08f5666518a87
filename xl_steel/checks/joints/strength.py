"""The strength of welded truss joints between tubes."""

from math import floor
from typing import Annotated

from xl_steel.checks.joints.inputs import (
    Angle,
    Angle1,
    Angle2,
    Branch,
    Branch1,
    Branch2,
    BranchSteel,
    Chord,
    ChordAxial,
    ChordMoment,
    ChordShear,
    EndDistance,
    Gap,
    WhichBranch,
    bar,
    joint_of,
    require_valid,
)
from xl_steel.checks.joints.states import LoadedJoint
from xl_steel.codes import Code
from xl_steel.codes.base.joints import JointRules
from xl_steel.core.arguments import Choice, Measure
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import at_least, at_most, positive
from xl_steel.core.i18n import _
from xl_steel.core.terms import least, sqrt
from xl_steel.core.units import ANGLE, FORCE, LENGTH, NUMBER
from xl_steel.core.working import LimitState, not_checked, step
from xl_steel.parts.joints import Joint
from xl_steel.parts.sections import RoundTube
from xl_steel.parts.steels import SteelGrade

CHORD_IN_GAP = LimitState("chord in the gap", "P_g", _("Axial strength of the chord in the gap"))


@formula(FORCE)
def joint_t(
    chord: Chord,
    branch: Branch,
    steel: SteelGrade,
    angle: Angle,
    chord_axial: ChordAxial,
    chord_moment: ChordMoment = 0,
    *,
    code: Code,
    branch_steel: BranchSteel | None = None,
    end_distance: EndDistance | None = None,
) -> float:
    """Axial strength of the branch of a welded T or Y joint between tubes.

    The branch is taken as compressed, and the moment as compressing the face that it stands on.
    Outside the limits that `JOINT_LIMITS` lists the result is `#NUM!`. Check the welds with
    `TUBE_WELD`.

    Near an open end of the chord the strength falls by up to a half: give `end_distance`. The step
    named `end distance` is how near that is. AISC 360-22's rule stands in under CIRSOC.

    On a rectangular chord, a branch of more than 0.85 of its width loads the side walls, which are
    checked as two webs. For the other limit states the forms of AISC 360-10 stand in. Our sources
    for CIRSOC 302 have round chords only, so all of these stand in there.

    Example: =JOINT_T("CHS 76.2x4", "CHS 25.4x2.5", "TE 22", 90, -123.5, 0.23) gives 14.53 kN.
    """
    joint = joint_of("T", chord, steel, [(branch, angle)], branch_steel, code)
    return _strength(joint, 0, chord_axial, chord_moment, end_distance, code)


@formula(FORCE)
def joint_x(
    chord: Chord,
    branch: Branch,
    steel: SteelGrade,
    angle: Angle,
    chord_axial: ChordAxial,
    chord_moment: ChordMoment = 0,
    *,
    code: Code,
    branch_steel: BranchSteel | None = None,
    end_distance: EndDistance | None = None,
) -> float:
    """Axial strength of the branches of a welded cross joint between tubes.

    The two branches are alike, in line and taken as compressed. Outside the limits that
    `JOINT_LIMITS` lists the result is `#NUM!`. Rectangular chords and `end_distance` are as in
    `JOINT_T`.

    Our sources for CIRSOC 302 have no cross joint, and AISC 360 stands in. A round chord then takes
    φ = 0.85, since the regulation's other round joints are 5 % below AISC's.

    Example: =JOINT_X("HSS6.000x0.375", "HSS4.000x0.250", "A500-B", 90, 0, , "AISC360-22 LRFD",
    "US") gives 57.05 kip.
    """
    joint = joint_of("X", chord, steel, [(branch, angle)], branch_steel, code)
    return _strength(joint, 0, chord_axial, chord_moment, end_distance, code)


@formula(FORCE)
def joint_k(
    chord: Chord,
    branch1: Branch1,
    branch2: Branch2,
    steel: SteelGrade,
    angle1: Angle1,
    angle2: Angle2,
    gap: Gap,
    chord_axial: ChordAxial,
    chord_moment: ChordMoment = 0,
    branch: WhichBranch = "1",
    *,
    code: Code,
    branch_steel: BranchSteel | None = None,
    end_distance: EndDistance | None = None,
) -> float:
    """Axial strength of one branch of a welded K or N joint between tubes, with a gap or an
    overlap.

    The branches' forces must balance across the chord; check a share that does not with `JOINT_T`
    or `JOINT_X`. With a gap, branch 1 is the compressed one. A negative gap is an overlap of
    branch 1 on branch 2, and either may then be compressed. Outside the limits that
    `JOINT_LIMITS` lists the result is `#NUM!`. Check the welds with `TUBE_WELD`. Within
    reach of an open end of the chord the strength is halved: give `end_distance`.

    Under CIRSOC, also check a rectangular chord in the gap with `JOINT_CHORD_AXIAL`. A square
    chord takes the limit states of any rectangular one as well as its own. Our sources lack round
    tubes with an overlap, and above an overlap of 50 % AISC 360-22 stands in.

    Example: =JOINT_K("RHS 100x140x4.76", "RHS 40x80x3.2", "RHS 40x80x3.2", "TE 22", 55.54, 55.54,
    3.4, -43.08, 2.34) gives 90.44 kN.
    """
    branches = [(branch1, angle1), (branch2, angle2)]
    joint = joint_of("K", chord, steel, branches, branch_steel, code, gap)
    return _strength(joint, int(branch) - 1, chord_axial, chord_moment, end_distance, code)


@formula(FORCE)
def joint_chord_axial(
    chord: Chord, steel: SteelGrade, gap: Gap, shear: ChordShear, *, code: Code
) -> float:
    """Axial strength of a rectangular chord in the gap of a K or N joint, under the shear there.

    The shear is a branch's force times the sine of its angle, plus the chord's own. If it yields
    the chord the result is `#NUM!`.

    Example: =JOINT_CHORD_AXIAL("RHS 100x140x4.76", "TE 22", 3.4, 62.7) gives 452.9 kN.
    """
    rules = code.rules(JointRules)
    if rules.gap_axial is None or isinstance(chord, RoundTube):
        raise code.lacks()
    positive(_("The gap"), gap, LENGTH)
    tube, clause = bar(chord, steel, code), rules.gap_axial.clause
    area = rules.shear_area(tube, gap)
    plastic = rules.shear_share * tube.fy * area
    plastic = step("V_p", plastic, FORCE, _("Shear strength of the chord"), clause)
    at_most(_("The shear in the gap"), abs(shear), plastic, FORCE, clause)
    left = tube.tube.area - area + area * sqrt(1 - least(abs(shear) / plastic, 1) ** 2)
    return code.strength(CHORD_IN_GAP, rules.gap_axial, tube.fy * left)


@formula(NUMBER)
def joint_multiplanar(
    chord: Chord,
    joint: Annotated[
        str,
        Choice(
            _("The joint in each of the two planes: KK, TT or XX"),
            *("KK", "TT", "XX"),
            also={"NN": "KK", "KT": "KK", "TK": "KK", "YY": "TT", "YT": "TT", "TY": "TT"},
        ),
    ],
    plane_angle: Annotated[float, Measure(ANGLE, "ψ", _("Angle between the two planes"), 10, 180)],
    *,
    code: Code,
) -> float:
    """Factor on the strength of a plane joint whose chord has branches in a second plane.

    A K in one plane with a T in the other counts as KK, and a Y as a T. The planes must be 60° to
    90° apart, to the nearest degree; the upper limit is recalled from CIDECT's rules, on which
    CIRSOC 302 rests. Our sources have round chords only, and no factor for XX.

    Example: =JOINT_MULTIPLANAR("CHS 76.2x4", "KK", 59.74) gives 0.9.
    """
    rule = code.rules(JointRules).multiplanar
    if rule is None or joint not in rule.factors or not isinstance(chord, RoundTube):
        raise code.lacks()
    what, degrees = _("The angle between the planes"), floor(plane_angle + 0.5)
    at_least(what, degrees, rule.least_angle, ANGLE, rule.clause)
    at_most(what, degrees, rule.greatest_angle, ANGLE)
    return step("C_mp", rule.factors[joint], NUMBER, _("Multiplanar factor"), rule.clause)


def _strength(
    joint: Joint, index: int, axial: float, moment: float, end_distance: float | None, code: Code
) -> float:
    rules = code.rules(JointRules)
    require_valid(joint, code)
    rules.remark(joint)
    not_checked(_("Welds of the branches"), see="TUBE_WELD")
    not_checked(_("Moments in the branches"))
    if joint.kind == "gap" and rules.gap_axial and not joint.chord.is_round:
        not_checked(
            _("Axial force in the chord, in the gap"),
            rules.gap_axial.clause,
            see="JOINT_CHORD_AXIAL",
        )
    return LoadedJoint(rules, joint, joint.branches[index], axial, moment, end_distance).strength()
