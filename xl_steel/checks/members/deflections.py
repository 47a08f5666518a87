"""Elastic deflections of beams and trusses under service loads."""

from typing import Annotated

from xl_steel.checks.inputs import area, force
from xl_steel.checks.members.inputs import Inertia, member_length
from xl_steel.codes import Code
from xl_steel.codes.base.members import MemberRules
from xl_steel.core.arguments import Choice, Measure
from xl_steel.core.catalogue import formula
from xl_steel.core.guards import at_least, at_most
from xl_steel.core.i18n import _
from xl_steel.core.terms import sqrt
from xl_steel.core.units import FORCE, INERTIA, LENGTH, LINE_LOAD
from xl_steel.core.working import step

# The divisors of q·L⁴/EI and of P·L³/EI.
_DIVISORS = {"simple": (5, 384, 48), "fixed": (1, 384, 192), "cantilever": (1, 8, 3)}
_DEFLECTION = _("Deflection")

Span = Annotated[float, member_length("L", _("Span"))]
LineLoad = Annotated[float, Measure(LINE_LOAD, "q", _("Uniform service load"), -1e5, 1e5)]


@formula(LENGTH)
def beam_deflection(
    span: Span,
    inertia: Inertia,
    line_load: LineLoad,
    point_load: Annotated[
        float, force("P", _("Service load at midspan, or at the tip of a cantilever"))
    ] = 0,
    support: Annotated[
        str,
        Choice(
            _("simple, fixed (at both ends) or cantilever"),
            *_DIVISORS,
            also={"articulada": "simple", "empotrada": "fixed", "voladizo": "cantilever"},
        ),
    ] = "simple",
    *,
    code: Code,
) -> float:
    """Deflection of a beam in bending at midspan, or at a cantilever's tip, with the loads' sign.

    Example: =BEAM_DEFLECTION(500, 199.23, 1.103) gives 2.253 cm.
    """
    young = code.rules(MemberRules).young()
    value = _bending(span, young * inertia, line_load, point_load, support)
    return step("δ", value, LENGTH, _DEFLECTION)


@formula(LENGTH)
def truss_deflection(
    span: Span,
    depth: Annotated[float, Measure(LENGTH, "h", _("Depth between the chords' axes"), 100, 2e4)],
    top_area: Annotated[float, area("A_t", _("Area of the top chord or chords"), 20)],
    bottom_area: Annotated[float, area("A_b", _("Area of the bottom chord or chords"), 20)],
    diagonal_area: Annotated[
        float, area("A_d", _("Area of all the diagonals that one cross-section cuts"), 10)
    ],
    run: Annotated[
        float, Measure(LENGTH, "a", _("Length that one diagonal covers along the span"), 50, 2e4)
    ],
    line_load: LineLoad,
    point_load: Annotated[float, force("P", _("Service load at midspan"))] = 0,
    *,
    code: Code,
    diagonal_length: Annotated[
        float, Measure(LENGTH, "L_d", _("True length of a diagonal in a leaning plane"), 100, 3e4)
    ]
    | None = None,
    post_area: Annotated[float, area("A_p", _("Area of the posts, if they carry the shear"), 10)]
    | None = None,
) -> float:
    """Midspan deflection of a simply supported truss with parallel chords: bending plus shear.

    The truss is taken as a beam, which suits six panels or more. In a Warren truss `run` is half a
    panel. In a Pratt or Howe truss it is a whole one, and `post_area` is needed. For a triangular
    girder, add up the areas of its two planes and give `diagonal_length`.

    Example: =TRUSS_DEFLECTION(2400, 175, 21.36, 16.55, 7.01, 120, 3.75) gives 3.337 cm.
    """
    young = code.rules(MemberRules).young()
    inertia = depth**2 * top_area * bottom_area / (top_area + bottom_area)
    inertia = step("I", inertia, INERTIA, _("Second moment of area of the chords"))
    bending = _bending(span, young * inertia, line_load, point_load, "simple")
    bending = step("δ_M", bending, LENGTH, _("Deflection from the chords"), name="bending")
    at_most(_("The run of a diagonal"), run, span / 2, LENGTH)
    diagonal = sqrt(depth**2 + run**2)
    if diagonal_length is None:
        diagonal = step("L_d", diagonal, LENGTH, _("Length of a diagonal"))
    else:
        # A length typed to three figures may fall just short.
        at_least(_("The length of a diagonal"), diagonal_length, 0.995 * diagonal, LENGTH)
        diagonal = diagonal_length
    give = diagonal**3 / diagonal_area
    if post_area is not None:
        give += (diagonal**2 - run**2) ** 1.5 / post_area
    stiffness = step("S_v", young * run * depth**2 / give, FORCE, _("Shear stiffness of the web"))
    moment = line_load * span**2 / 8 + point_load * span / 4
    shear = step("δ_V", moment / stiffness, LENGTH, _("Deflection from the web"), name="shear")
    return step("δ", bending + shear, LENGTH, _DEFLECTION)


def _bending(span: float, ei: float, line_load: float, point_load: float, support: str) -> float:
    times, spread, concentrated = _DIVISORS[support]
    value = times * line_load * span**4 / (spread * ei)
    return value + point_load * span**3 / (concentrated * ei) if point_load else value
