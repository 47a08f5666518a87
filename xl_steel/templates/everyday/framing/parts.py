"""The inputs, rows and outlines that every connection of a beam has."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from xl_steel.core.i18n import _
from xl_steel.core.units import FORCE, LENGTH
from xl_steel.templates import details
from xl_steel.templates.builder import (
    BOLT_SIZES,
    ELECTRODES,
    GRADES,
    STEELS,
    Call,
    Expr,
    Operand,
    Sheet,
    Sketch,
    Text,
    either,
    f,
    fn,
    quantity,
)
from xl_steel.templates.builder.expressions import Either
from xl_steel.templates.builder.units import CellUnit
from xl_steel.templates.everyday._shared import spacing

CODES_IN_FORCE = ("AISC360-22 LRFD", "AISC360-22 ASD", "CIRSOC-2018", "CIRSOC-2005")
_ASTM_ONLY = dict.fromkeys(("AISC", "RCSC"), "A325-N")
_WEB_SHEAR = _("Web of the beam in shear")
SEISMIC = _("Fatigue and seismic detailing")
CONCENTRIC_REACH = quantity(3, "in")
"""Up to this far from the support, the bolts of two angles are taken to have no eccentricity."""


HOLE_NAMES = (
    _("standard"),
    _("oversize"),
    _("short-across"),
    _("short-along"),
    _("long-across"),
    _("long-along"),
)
"""The formulas read them in either language."""
_LOOSE_HOLES = [HOLE_NAMES[n] for n in (1, 3, 5)]
"""They may not work in bearing alone, so the formulas check them for slip in any case."""


class Member(NamedTuple):
    """An I-shape by its name, and its steel."""

    name: Expr
    steel: Expr

    @property
    def depth(self) -> Expr:
        return f.section_prop(self.name, "D")

    @property
    def bf(self) -> Expr:
        return f.section_prop(self.name, "bf")

    @property
    def tw(self) -> Expr:
        return f.section_prop(self.name, "tw")

    @property
    def tf(self) -> Expr:
        return f.section_prop(self.name, "tf")

    @property
    def k(self) -> Expr:
        return f.section_prop(self.name, "k")

    def sized(self, s: Sheet, names: str, labels: tuple[Text, ...]) -> "Sized":
        """Its dimensions as rows of the sheet, so that each is looked up once."""
        sizes = self.depth, self.bf, self.tw, self.tf, self.k
        rows = zip(names.split(), labels, sizes, strict=True)
        return Sized(self.name, self.steel, *(s.value(*row, LENGTH) for row in rows))


class Sized(NamedTuple):
    name: Expr
    steel: Expr
    depth: Expr
    bf: Expr
    tw: Expr
    tf: Expr
    k: Expr


class Bolt(NamedTuple):
    d: Expr
    grade: Expr

    @property
    def diameter(self) -> Expr:
        return f.bolt_prop(self.d, "d")


class Holes(NamedTuple):
    kind: Expr
    surface: tuple[Expr, Expr]
    """Whether the joint must not slip, and its class of surface then."""


def steel_input(
    s: Sheet, name: str, label: Text, usual: str = "A572-50", *, thick: bool = False
) -> Expr:
    return s.input(name, label, usual, choices=STEELS, metric="F-24 >16" if thick else "F-24")


def beam_inputs(s: Sheet, section: str, metric: str) -> Member:
    return Member(
        s.input("beam", _("Beam"), section, metric=metric),
        steel_input(s, "beam_steel", _("Steel of the beam"), "A992"),
    )


def beam_sizes(s: Sheet, beam: Member) -> Sized:
    labels = (
        _("Depth of the beam"),
        _("Width of the beam's flange"),
        _("Thickness of the web"),
        _("Thickness of the beam's flange"),
        _("Flange and fillet of the beam"),
    )
    return beam.sized(s, "db bf tw tf k", labels)


def bolt_inputs(s: Sheet, size: str = "3/4 in", metric: str = "M20") -> Bolt:
    return Bolt(
        s.input("d", _("Bolt diameter"), size, choices=BOLT_SIZES, metric=metric),
        s.input(
            "grade", _("Bolt grade"), "A325-N", choices=GRADES, metric="8.8-N", by_code=_ASTM_ONLY
        ),
    )


def hole_inputs(s: Sheet) -> Holes:
    kind, bearing = s.choice("hole", _("Holes"), HOLE_NAMES[0], HOLE_NAMES), _("bearing")
    surface = s.choice("slip", _("Joint: bearing, or slip class"), bearing, (bearing, "A", "B"))
    is_loose = fn.OR(*(kind.equals(name) for name in _LOOSE_HOLES))
    s.not_checked(
        _("The pretension and the class A faces that these holes require"),
        when=fn.AND(is_loose, surface.equals(bearing)),
    )
    return Holes(kind, (surface.differs(bearing), surface))


def electrode_input(s: Sheet) -> Expr:
    return s.input("electrode", _("Electrode"), "E70", choices=ELECTRODES)


def low_hydrogen_input(s: Sheet) -> Expr:
    """Whether the thinner part decides the least leg of a fillet under CIRSOC."""
    no, yes = _("no"), _("yes")
    label = _("Low-hydrogen or preheated welds")
    return s.choice("low_hydrogen", label, no, (no, yes)).equals(yes)


def underrun_input(s: Sheet) -> Expr:
    return s.input("underrun", _("Tolerance on the beam's length"), 0.25, LENGTH, metric=5)


def with_optional(call: Callable[..., Call], /, **optional: tuple[Expr, Operand]) -> Call | Either:
    """The call with each of these arguments passed only under its condition."""
    if not optional:
        return call()
    name, (condition, value) = optional.popitem()
    given = with_optional(lambda **more: call(**{name: value}, **more), **optional)
    return either(condition, given, with_optional(call, **optional))


def check_states(
    s: Sheet, demand: Expr, call: Call | Either, unit: CellUnit, states: Mapping[str, Text]
) -> None:
    """One row for each of these limit states of a formula."""
    for state, label in states.items():
        s.check(label, demand, call.state(state), unit)


def check_beam_shear(s: Sheet, beam: Member | Sized, shear: Expr, label: Text = _WEB_SHEAR) -> None:
    strength = f.member_shear(beam.name, beam.steel, code=details.MEMBER_CODE)
    s.check(label, shear, strength, FORCE)


def check_spacing(
    s: Sheet, d: Expr, t: Expr, pitches: Sequence[Expr], edges: Sequence[Expr], hole: Expr
) -> None:
    """The limits of any bolted joint, and the greater ones that a large hole brings."""
    spacing(s, d, t, pitches, edges)
    with s.only_if(hole.differs(HOLE_NAMES[0])):
        least = f.bolt_min_edge(d, "sheared", hole)
        s.at_least(_("Least edge distance for these holes"), fn.MIN(*edges), least, LENGTH)


def check_bolts_in_flange(
    s: Sheet, member: Member | Sized, gauge: Expr, d: Expr, hole: Operand = "standard"
) -> None:
    """Two lines of bolts, between the toes of a flange and the fillets of its web."""
    toe, least = (member.bf - gauge) / 2, f.bolt_min_edge(d, "rolled", hole)
    s.at_least(_("From the bolts to the flange's rolled edge"), toe, least, LENGTH)
    inside = (gauge - member.tw) / 2 - (member.k - member.tf)
    details.check_nut(s, _("From the bolts to the web's fillet"), inside, d, added=False)


def check_leg(s: Sheet, label: Text, leg: Expr, one: Expr, other: Expr, low_hydrogen: Expr) -> None:
    """The limits on the fillets of a tee joint between parts of these two thicknesses."""
    s.at_least(label, leg, f.fillet_min_leg(one, other, low_hydrogen=low_hydrogen), LENGTH)
    details.check_greatest_leg(s, leg, fn.MIN(one, other), added=False)


def draw_side(sketch: Sketch, beam: Sized, end: Operand, cut: Operand) -> None:
    """A beam in elevation, from its end to where the drawing cuts it. Its top is y = 0."""
    foot = -beam.depth
    sketch.line((cut, 0), (end, 0), (end, foot), (cut, foot), pen="plate")
    for y in (-beam.tf, foot + beam.tf):
        sketch.line((end, y), (cut, y), pen="plate")


def draw_section(sketch: Sketch, beam: Sized) -> None:
    """A beam's cross-section, with its top at y = 0 and its web on x = 0."""
    toe, web, foot = beam.bf / 2, beam.tw / 2, -beam.depth
    xs = toe, toe, web, web, toe, toe
    ys: tuple[Operand, ...] = 0, -beam.tf, -beam.tf, foot + beam.tf, foot + beam.tf, foot
    right = list(zip(xs, ys, strict=True))
    sketch.line(*right, *((-x, y) for x, y in reversed(right)), pen="plate", closed=True)
