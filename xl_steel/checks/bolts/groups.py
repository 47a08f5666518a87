"""Groups of bolts under an eccentric load in their own plane."""

from contextlib import suppress
from typing import Annotated, Literal, get_args

from xl_steel.checks.bolts.instantaneous_centre import collapse
from xl_steel.checks.bolts.layouts import Group, Layout, Point
from xl_steel.checks.inputs import distance, force, moment
from xl_steel.codes import Code
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.sources import AISC_MANUAL
from xl_steel.core.arguments import Choice, Measure, Rows
from xl_steel.core.catalogue import Table, formula
from xl_steel.core.errors import InputError, NotInCodeError, OutOfRangeError
from xl_steel.core.guards import NOISE
from xl_steel.core.i18n import _
from xl_steel.core.terms import cos, greatest, hypot, picked, place_of_greatest, plain, sin, sqrt
from xl_steel.core.units import ANGLE, FORCE, LENGTH, NUMBER, Kind
from xl_steel.core.working import caution, note, step
from xl_steel.parts.bolts import BoltSize

_GREATEST = _("Greatest force on a bolt")
_ARM = _("Moment on the group over the strength of one bolt")
_MANUAL = AISC_MANUAL.part("7")
_COEFFICIENT = _("Load on the group over the strength of one bolt")

EccentricityX = Annotated[
    float,
    distance("e_x", _("From the centroid to the load, horizontally: right is positive"), -1e6, 1e6),
]
EccentricityY = Annotated[
    float,
    distance("e_y", _("From the centroid to the load, vertically: up is positive"), -1e6, 1e6),
]
LoadAngle = Annotated[
    float,
    Measure(
        ANGLE,
        "θ",
        _("Angle of the load from the vertical: 0 points down, 90 to the right"),
        -360,
        360,
    ),
]
GroupMethod = Annotated[
    Literal["elastic", "ic"],
    Choice(
        _("elastic, or ic for the instantaneous centre (ultimate strength)"),
        "elastic",
        "ic",
        also={"elástico": "elastic", "icr": "ic", "ci": "ic", "cir": "ic"},
    ),
]
Diameters = Annotated[
    list[tuple[float]],
    Rows(
        _("For unequal bolts, a column with the diameter of each"),
        {"d": get_args(BoltSize)[1]},
        most=500,
    ),
]


@formula(FORCE)
def bolt_group_force(
    xy: Layout,
    vx: Annotated[float, force("V_x", _("Horizontal force: to the right is positive"))],
    vy: Annotated[float, force("V_y", _("Vertical force: up is positive"))],
    moment: Annotated[
        float, moment("M", _("Moment about the centroid: anticlockwise is positive"))
    ],
    *,
    code: Code,
) -> float:
    """Greatest force on one of a group of equal bolts, by the elastic method.

    The signs count, unless the layout is symmetric: a downward load to the right of the centroid
    has a negative `vy` and a negative `moment`.

    Example: =BOLT_GROUP_FORCE({0, 0; 0, 8; 0, 16}, 0, -90, -6.4) gives 50.0 kN.
    """
    return greatest_force(Group.of(xy), vx, vy, moment)


@formula(NUMBER)
def bolt_group_c(
    xy: Layout,
    ex: EccentricityX,
    angle: LoadAngle = 0,
    method: GroupMethod = "elastic",
    *,
    code: Code,
    ey: EccentricityY = 0,
) -> float:
    """Coefficient C of an eccentrically loaded group: its strength over that of one bolt.

    The load passes through the point `ex`, `ey` from the centroid. The elastic method is on the
    safe side. The instantaneous centre gives the coefficients of the AISC Manual's tables, for any
    layout; it needs bolts and plies that can deform, so keep to the elastic method under fatigue.
    CIRSOC 301-2018 (J.1.1) asks for the elastic method in every connection.

    As in those tables, a concentric load gives the number of bolts, while the least eccentricity
    gives 0.98 of it by the instantaneous centre. One bolt under an eccentric load is `#NUM!`.

    Example: =BOLT_GROUP_C({0, 0; 0, 8; 0, 16}, 8) gives 1.664.
    Example: =BOLT_GROUP_C({0, 0; 3, 0; 0, 3; 3, 3; 0, 6; 3, 6}, 6, 0, "ic", , "US") gives 2.25.
    """
    group = Group.of(xy)
    vx, vy, arm = _unit_load(group, ex, ey, angle)
    if not arm:
        return step("C", group.bolts, NUMBER, _("A concentric load is shared equally"))
    if method == "elastic":
        return step("C", 1 / greatest_force(group, vx, vy, arm, NUMBER), NUMBER, _COEFFICIENT)
    remark_on_ultimate(code)
    return step("C", _ultimate(group, vx, vy, arm)[0], NUMBER, _COEFFICIENT, _MANUAL)


@formula(LENGTH)
def bolt_group_c_moment(xy: Layout, method: GroupMethod = "elastic", *, code: Code) -> float:
    """Coefficient C′ of a group under a pure moment: its moment strength over the strength of one
    bolt, which is a length.

    Example: =BOLT_GROUP_C_MOMENT({0, 0; 0, 3; 0, 6}, "ic", , "US") gives 5.89 in.
    """
    group = Group.of(xy)
    _check_can_turn(group)
    if method == "ic":
        remark_on_ultimate(code)
        return ultimate_arm(group)
    farthest = greatest(*[hypot(x, y) for x, y in group.points])
    farthest = step("r", farthest, LENGTH, _("Radius of the farthest bolt"))
    return step("C′", group.polar / farthest, LENGTH, _ARM)


@formula(LENGTH, table=True)
def bolt_group_centre(
    xy: Layout,
    ex: EccentricityX,
    angle: LoadAngle = 0,
    method: GroupMethod = "elastic",
    diameters: Diameters | None = None,
    *,
    code: Code,
    ey: EccentricityY = 0,
) -> Table:
    """The x and y, in two cells, of the point about which an eccentric load turns a group.

    They are in the axes of `xy`; `STEEL_STATE` gives either one, as `x` or `y`. Unequal bolts count
    by their areas, also for the centroid, and only the elastic method takes them. A concentric load
    has no centre, and is `#NUM!`.

    Example: =BOLT_GROUP_CENTRE({0, 0; 0, 9; 0, 18}, 12) gives a table with -4.5.
    """
    if diameters and method == "ic":
        raise OutOfRangeError(_("The instantaneous-centre method is for equal bolts."))
    group = Group.of(xy, _weights(diameters, len(xy)) if diameters else None)
    vx, vy, arm = _unit_load(group, ex, ey, angle)
    if not arm:
        raise OutOfRangeError(_("A concentric load does not turn the group."))
    if method == "ic":
        return [list(_ultimate(group, vx, vy, arm)[1])]
    offset = group.polar / (group.bolts * arm)
    offset = step("r_0", offset, LENGTH, _("From the centroid to the centre, across the load"))
    return [list(_centre(group.x - offset * vy, group.y + offset * vx))]


def ultimate_arm(group: Group) -> float:
    """C′ by the instantaneous centre."""
    return step("C′", _ultimate(group, 0, 0, 1)[0], LENGTH, _ARM, _MANUAL)


def remark_on_ultimate(code: Code) -> None:
    """Warn where the user has chosen the instantaneous centre against the edition's own word."""
    with suppress(NotInCodeError):
        rules = code.rules(ConnectionRules)
        if rules.group_analysis == "elastic":
            text = _(
                "{clause} asks for the elastic method in connections.", clause=rules.group_clause
            )
            caution(text)


def greatest_force(group: Group, vx: float, vy: float, moment: float, kind: Kind = FORCE) -> float:
    """The elastic force on the worst bolt. It is a plain number for a load of one."""
    rx, ry = vx / group.bolts, vy / group.bolts
    if moment:
        _check_can_turn(group)
        direct_x, direct_y, twist = plain(rx), plain(ry), plain(moment) / plain(group.polar)
        forces = [hypot(direct_x - twist * y, direct_y + twist * x) for x, y in group.points]
        worst, (xs, ys) = place_of_greatest(forces), zip(*group.points, strict=True)
        note(_("The most loaded bolt, number {n}, is at:", n=worst))
        x = step("x", picked(worst, xs), LENGTH, _("From the centroid to that bolt, x"))
        y = step("y", picked(worst, ys), LENGTH, _("From the centroid to that bolt, y"))
        rx, ry = rx - moment * y / group.polar, ry + moment * x / group.polar
    texts = _("Force on the bolt, along x"), _("Force on the bolt, along y"), _GREATEST
    along_x, along_y, whole = (
        _("{force}, for a unit load", force=text) if kind is NUMBER else text for text in texts
    )
    rx, ry = step("R_x", rx, kind, along_x), step("R_y", ry, kind, along_y)
    return step("R", sqrt(rx**2 + ry**2), kind, whole)


def _unit_load(group: Group, ex: float, ey: float, angle: float) -> tuple[float, float, float]:
    """The two components of a load of one, and its anticlockwise moment about the centroid."""
    vx = step("v_x", sin(angle), NUMBER, _("Horizontal part of a unit load"))
    vy = step("v_y", -cos(angle), NUMBER, _("Vertical part of a unit load"))
    arm = ex * vy - ey * vx if ey else ex * vy
    if abs(arm) <= NOISE * greatest(abs(ex), abs(ey), group.radius):
        return vx, vy, 0.0
    _check_can_turn(group)
    return vx, vy, step("e_0", arm, LENGTH, _("Arm of the load, anticlockwise"), name="e")


def _ultimate(group: Group, vx: float, vy: float, arm: float) -> tuple[float, Point]:
    """The multiple of a load at which the group fails, and its centre then."""
    radius = group.radius
    points = [(x / radius, y / radius) for x, y in group.points]
    factor, (a, b, w) = collapse(points, (plain(vy), -plain(vx), plain(arm) / radius))
    note(_("The centre is moved until the bolts balance the load."), _MANUAL)
    return factor, _centre(plain(group.x) - radius * a / w, plain(group.y) - radius * b / w)


def _centre(x: float, y: float) -> Point:
    return (
        step("x_0", x, LENGTH, _("Centre of rotation, x"), name="x"),
        step("y_0", y, LENGTH, _("Centre of rotation, y"), name="y"),
    )


def _weights(diameters: Diameters, bolts: int) -> list[float]:
    if len(diameters) != bolts:
        sizes = f"xy ({bolts}), diameters ({len(diameters)})"
        raise InputError(_("These ranges differ in size: {names}.", names=sizes))
    note(_("Each bolt counts for its area over the mean area."))
    squares = [plain(d) ** 2 for (d,) in diameters]
    mean = sum(squares) / bolts
    return [square / mean for square in squares]


def _check_can_turn(group: Group) -> None:
    if group.bolts < 2:
        raise OutOfRangeError(_("One bolt cannot carry a moment."))
