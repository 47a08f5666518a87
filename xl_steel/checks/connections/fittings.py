"""What the whole connections share: their arguments, and the checks of a bolted plate or angle."""

from typing import Annotated, Literal, NamedTuple

from xl_steel.checks.bolts.bearing import Ply, bolt_joint
from xl_steel.checks.bolts.strength import Surface
from xl_steel.checks.inputs import distance, out_of_scale_with_bolt, thickness
from xl_steel.checks.plates.block_shear import block_shear_bolted
from xl_steel.checks.plates.strength import plate_shear
from xl_steel.codes.base.bolts import BoltRules
from xl_steel.codes.base.connections import ConnectionRules
from xl_steel.codes.base.holes import HoleRules
from xl_steel.codes.base.plates import PlateRules
from xl_steel.codes.edition import Edition
from xl_steel.core.arguments import Whole
from xl_steel.core.clauses import Clause
from xl_steel.core.errors import OutOfRangeError
from xl_steel.core.guards import at_least, exceeds
from xl_steel.core.i18n import Message, _
from xl_steel.core.terms import least
from xl_steel.core.units import LENGTH, MM, Amount
from xl_steel.core.working import LimitState, limit_state, nested, not_checked, note, quietly, step
from xl_steel.parts.bolts import Grade
from xl_steel.parts.holes import Hole
from xl_steel.parts.sections import Channel, IShape, SectionName, TwoFlanged
from xl_steel.parts.steels import Steel, SteelName

BOLTS = LimitState("bolts", "R_j", _("Bolts in the web: shear, bearing and tear-out"))
WEB_BLOCK = LimitState("web block shear", "R_bw", _("Block shear of the coped web"))

_near_bolt = out_of_scale_with_bolt(12)
_PLATE_STEEL = SteelName(_("Steel of the plate: A36, or F-24 under CIRSOC, if left out"), "p")

FramedBeam = Annotated[
    IShape | Channel,
    SectionName(_("I-shape or channel, as W16x50, IPE 300 or UPN 200"), (IShape, Channel), "s"),
]
"""A beam of which only the web is bolted. Its depth is d_s in the working."""
BoltsInRow = Annotated[float, Whole("n", _("Bolts in each line along the force"), 2, 100)]
PlateThickness = Annotated[float, thickness("t", _("Thickness of the plate"))]
Side = Annotated[
    float,
    distance("L_s", _("From the outer bolts to the edge, across the force"), suspect=_near_bolt),
]
Reach = Annotated[
    float,
    distance("a", _("From the weld to the first bolts"), suspect=out_of_scale_with_bolt(40)),
]
Top = Annotated[
    float,
    distance("L_t", _("From the cope to the first bolt, if the beam is coped"), suspect=_near_bolt),
]
BeamEnd = Annotated[
    float,
    distance(
        "L_b",
        _("From the bolts to the beam's end, less any underrun"),
        suspect=_near_bolt,
        label=_("From the bolts to the member's end"),
    ),
]
PlateSteel = Annotated[Steel, _PLATE_STEEL]
SupportThickness = Annotated[
    float, thickness("t_s", _("Thickness of the support at the bolts"), steel="support_steel")
]
SupportSteel = Annotated[
    Steel, SteelName(_("Steel of the support, if it is not the beam's"), mark="s")
]


def fitting_steel(steel: Steel | None, rules: ConnectionRules) -> Steel:
    """The steel that was given, or else the edition's ordinary one."""
    if steel is not None:
        return steel
    note(_("The plates or angles are taken to be of {steel}.", steel=rules.fitting_steel))
    usual: Steel = _PLATE_STEEL.trace(_PLATE_STEEL.parse(rules.fitting_steel, MM))
    return usual


class Web(NamedTuple):
    """The beam at its bolts. `top` is None unless it is coped."""

    section: TwoFlanged
    steel: Steel
    top: float | None = None
    end: float | None = None


class Bolting(NamedTuple):
    """One or more equal lines of bolts along the force."""

    d: float
    grade: Grade
    bolts: float
    pitch: float
    hole: Hole
    code: Edition
    surface: Surface | None = None
    lines: float = 1
    gauge: float | None = None

    @property
    def clause(self) -> Clause | None:
        """Those of `joint_clause`, and that of slip where the joint must resist it."""
        clause, rules = joint_clause(self.code), self.code.rules(HoleRules)
        opening = quietly(lambda: rules.loaded_opening(self.d, self.hole))
        if clause is None or not (self.surface or opening.is_loose):
            return clause
        return clause.together_with(self.code.rules(BoltRules).slip[opening.type].clause)

    def ply(self, t: float, steel: Steel, edge: float | None, end: Literal["1", "2"]) -> Ply:
        """With no `edge` the ply runs on, and its last hole counts as an inner one."""
        if edge is None:
            note(_("Ply {ply} has no free edge: the pitch stands for its end distance.", ply=end))
        return t, steel, self.pitch if edge is None else edge, end

    def joint(self, heading: Message, plies: list[Ply], planes: float = 1) -> float:
        """The sum over the bolts, under a concentric force."""
        d, grade, bolts, pitch, hole, code, surface, lines, _gauge = self
        with nested(heading):
            return bolt_joint(
                d, grade, bolts, pitch, plies, planes, lines, code=code, hole=hole, surface=surface
            )

    def block(self, t: float, steel: Steel, edge: float, side: float) -> float:
        """Block shear towards one side. With several lines the tension is not uniform."""
        d, _grade, bolts, pitch, hole, code, _surface, lines, gauge = self
        layout, ubs = (bolts, pitch, edge, side, lines, gauge), 1 if lines == 1 else 0.5
        return block_shear_bolted(d, t, steel, *layout, ubs, code=code, hole=hole, path="L")

    def check_layout(self, *edges: float | None) -> None:
        """The tables' least edges give way to the check of tear-out, down to one diameter."""
        check_spacing(_("The pitch"), self.pitch, self.d, self.hole, self.code)
        clause = self.code.rules(HoleRules).edge_clause
        for edge in edges:
            if edge is not None:
                at_least(_("The distance from a bolt to an edge"), edge, self.d, LENGTH, clause)
        not_checked(_("Limits on the edge distances"), clause, see="BOLT_MIN_EDGE")
        not_checked(_("Greatest spacing of the holes"), see="BOLT_MAX_PITCH")


def joint_clause(code: Edition) -> Clause | None:
    """That of the bolts' shear, and that of bearing: either may govern, bolt by bolt."""
    shear, bearing = code.rules(BoltRules).shear, code.rules(HoleRules).bearing("standard", True)
    return shear.clause and shear.clause.together_with(bearing.clause)


def check_spacing(what: Message, spacing: float, d: float, hole: Hole, code: Edition) -> None:
    rules = code.rules(HoleRules)
    closest = quietly(lambda: rules.min_pitch(d, rules.loaded_opening(d, hole)))
    at_least(what, spacing, closest, LENGTH, rules.pitch_clause)


def fitting_length(bolting: Bolting, edge: float, web: Web) -> float:
    """The length of a plate or an angle along a web, on which it must fit."""
    rows, section = (bolting.bolts - 1) * bolting.pitch, web.section
    length = step("L", rows + 2 * edge, LENGTH, _("Length of the plate or angles"), name="length")
    taken = length if web.top is None else web.top + rows + edge
    if exceeds(taken, room := section.d - 2 * section.tf):
        raise OutOfRangeError(
            _(
                "The connection takes {length} of a web that has {room} between its flanges.",
                length=Amount(taken, LENGTH),
                room=Amount(room, LENGTH),
            )
        )
    return length


def fitting_strengths(
    bolting: Bolting, length: float, t: float, steel: Steel, edge: float, side: float
) -> list[float]:
    """Shear yielding and rupture, and block shear. `t` is that of all the fittings together."""
    d, bolts, code = bolting.d, bolting.bolts, bolting.code
    note(_("Shear and block shear of the plate or angles"))
    return [
        plate_shear(length, t, steel, d, bolts, code=code, hole=bolting.hole),
        bolting.block(t, steel, edge, side),
    ]


def web_strengths(bolting: Bolting, web: Web, side: float) -> list[float]:
    """Block shear of a coped web, and a note of what is left to check of the beam."""
    not_checked(_("Shear of the beam"), see="MEMBER_SHEAR")
    not_checked(_("Axial force in the beam, and its least tie force"))
    if isinstance(web.section, Channel):
        not_checked(_("Twisting of the channel"))
    if web.top is None:
        return []
    not_checked(_("Bending and shear at the cope"), see="COPED_BEAM")
    with nested(WEB_BLOCK.description):
        block = bolting.block(web.section.tw, web.steel, web.top, web.end or side)
    return [limit_state(WEB_BLOCK, block, bolting.code.rules(PlateRules).block_shear.clause)]


def in_both(t: float) -> float:
    return step("Σt", 2 * t, LENGTH, _("Thickness of both plates or angles"))


def nearest(*distances: float | None) -> float:
    return least(*(distance for distance in distances if distance is not None))
