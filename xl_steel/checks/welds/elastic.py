"""The force along a weld group that stays plane and elastic."""

from typing import NamedTuple

from xl_steel.checks.welds.layouts import Group
from xl_steel.core.errors import OutOfRangeError
from xl_steel.core.i18n import _
from xl_steel.core.terms import ceil, hypot, picked, place_of_greatest, sqrt, total
from xl_steel.core.units import LENGTH, LINE_LOAD, MODULUS, MOMENT
from xl_steel.core.working import note, step

_NOISE = 1e-7
_STRAIGHT = 1e-11


class Actions(NamedTuple):
    """Forces and right-handed moments at the centroid. The z axis points at the viewer."""

    vx: float
    vy: float
    moment: float
    axial: float = 0.0
    mx: float = 0.0
    my: float = 0.0


def peak_force(group: Group, actions: Actions) -> float:
    """The greatest force on a unit length of weld. It is at the end of a line."""
    bending = _bending(group, actions.mx, actions.my)
    ends = [end for line in group.lines for end in (line[:2], line[2:])]
    sizes = [hypot(*_parts(group, actions, bending, x, y)) for x, y in ends]
    worst = place_of_greatest(sizes)
    x, y = (picked(worst, places) for places in zip(*ends, strict=True))
    if actions.moment or bending:
        note(_("The most loaded point, an end of line {n}, is at:", n=ceil(worst / 2)))
        x = step("x", x, LENGTH, _("From the centroid to that end, x"))
        y = step("y", y, LENGTH, _("From the centroid to that end, y"))
    fx, fy, fz = _parts(group, actions, bending, x, y)
    parts = [
        step("f_x", fx, LINE_LOAD, _("Force on the weld, along x")),
        step("f_y", fy, LINE_LOAD, _("Force on the weld, along y")),
    ]
    if actions.axial or bending:
        parts.append(step("f_z", fz, LINE_LOAD, _("Force on the weld, out of its plane")))
    resultant = sqrt(total(part**2 for part in parts))
    return step("f", resultant, LINE_LOAD, _("Greatest force on the weld"), name="force")


class _Bending(NamedTuple):
    """Moments and second moments that give the force out of plane as mx·y/ix − my·x/iy."""

    mx: float
    ix: float
    my: float
    iy: float


def _parts(
    group: Group, actions: Actions, bending: _Bending | None, x: float, y: float
) -> tuple[float, float, float]:
    vx, vy, moment, axial, _mx, _my = actions
    fx, fy, fz = vx / group.length, vy / group.length, axial / group.length
    if moment:
        fx, fy = fx - moment * y / group.polar, fy + moment * x / group.polar
    if bending and bending.mx:
        fz += bending.mx * y / bending.ix
    if bending and bending.my:
        fz -= bending.my * x / bending.iy
    return fx, fy, fz


def _bending(group: Group, mx: float, my: float) -> _Bending | None:
    if not (mx or my):
        return None
    ix, iy, ixy, polar = group.ix, group.iy, group.ixy, group.polar
    if ix * iy - ixy**2 <= _STRAIGHT * polar**2:
        x1, y1, x2, y2 = group.lines[0]
        about_the_line = (mx * (x2 - x1) + my * (y2 - y1)) / hypot(x2 - x1, y2 - y1)
        if abs(about_the_line) > _NOISE * hypot(mx, my):
            raise OutOfRangeError(_("Welds in one line cannot carry a moment about that line."))
        return _Bending(mx, polar, my, polar)
    if abs(ixy) <= _NOISE * polar:
        return _Bending(mx, ix, my, iy)
    ixy = step("I_xy", ixy, MODULUS, _("Product of inertia of the welds as lines"))
    coupling = 1 - ixy**2 / (ix * iy)
    description = _("Moment that stands for both, since x and y are not principal axes")
    return _Bending(
        step("M′_x", (mx + my * ixy / iy) / coupling, MOMENT, description),
        ix,
        step("M′_y", (my + mx * ixy / ix) / coupling, MOMENT, description),
        iy,
    )
