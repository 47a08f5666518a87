"""Square and rectangular tubes as members, in the forms that the editions share."""

from functools import cached_property
from typing import NamedTuple

from xl_steel.codes.base.tubes import (
    PLASTIC,
    SLENDER_LIMIT,
    Axis,
    TubeMember,
    about_each_axis,
)
from xl_steel.codes.edition import Resistance
from xl_steel.core.clauses import Clause
from xl_steel.core.guards import at_most, exceeds
from xl_steel.core.i18n import Message, _
from xl_steel.core.terms import greatest, least, pi, sqrt, total
from xl_steel.core.units import AREA, LENGTH, MODULUS, MOMENT, NUMBER
from xl_steel.core.working import note, step
from xl_steel.parts.sections import RectangularTube

_FLANGE = about_each_axis("flange buckling", "M_F", _("Local buckling of the flange"))
_WEB = about_each_axis("web buckling", "M_W", _("Local buckling of the webs"))
_LATERAL = about_each_axis("lateral buckling", "M_LT", _("Lateral-torsional buckling"))

EFFECTIVE_WIDTH = _("Effective width")

Limit = tuple[float, Clause]
"""A limit on a wall's slenderness, as a multiple of √(E/Fy)."""


class Wall(NamedTuple):
    """Two facing walls: `h` for those along the depth and `b` for those along the width."""

    name: str
    side: float
    flat: float
    slenderness: float


class Lateral(NamedTuple):
    """The coefficients of Lp and of Lr, and the share of Fy that is left at Lr, if not all."""

    plastic: float
    elastic: float
    residual: float | None
    clause: Clause
    elastic_clause: Clause


class RectangularMember(TubeMember[RectangularTube]):
    slender_in_compression: Limit
    compact_flange: Limit
    slender_flange: Limit
    compact_web: Limit
    slender_web: Limit
    flange_buckling: Resistance
    web_buckling: Resistance
    effective_flange: Resistance
    effective_width: tuple[float, float, Clause]
    """The two coefficients of the effective width of a wall at its yield stress."""

    @cached_property
    def walls(self) -> tuple[Wall, Wall]:
        """The webs and the flanges of bending about x."""
        return (
            self._wall("h", self.tube.h, _("Flat width of the walls along H")),
            self._wall("b", self.tube.b, _("Flat width of the walls along B")),
        )

    @cached_property
    def root(self) -> float:
        return sqrt(self.young / self.fy)

    def web_and_flange(self, axis: Axis) -> tuple[Wall, Wall]:
        return self.walls if axis == "x" else self.walls[::-1]

    def limit(self, symbol: str, limit: Limit, what: Message = SLENDER_LIMIT) -> float:
        factor, clause = limit
        return step(symbol, factor * self.root, NUMBER, what, clause)

    def width_at_yield(self, wall: Wall) -> float:
        factor, loss, clause = self.effective_width
        width = factor * self.tube.t * self.root * (1 - loss * self.root / wall.slenderness)
        return step(f"{wall.name}_e", least(width, wall.flat), LENGTH, EFFECTIVE_WIDTH, clause)

    def effective_area(self, lost_widths: list[float], clause: Clause) -> float:
        area = self.tube.area - 2 * self.tube.t * total(lost_widths)
        return step("A_e", area, AREA, _("Effective area"), clause)

    def buckles_laterally(self, axis: Axis) -> bool:
        return self.tube.h > self.tube.b if axis == "x" else self.tube.b > self.tube.h

    def flexural_strength(self, axis: Axis, lb: float, cb: float, load_on_top: bool) -> float:
        web, flange = self.web_and_flange(axis)
        plastic = self.plastic_moment(axis)
        strengths = [
            self.code.strength(PLASTIC[axis], self.flexure, plastic),
            self._flange_strength(axis, flange, plastic),
            self._web_strength(axis, web, plastic),
        ]
        if self.buckles_laterally(axis):
            rule = self.lateral_buckling(load_on_top)
            strengths.append(self._lateral_strength(axis, rule, plastic, lb, cb))
        return least(*[strength for strength in strengths if strength is not None])

    def torsion_stress(self, length: float | None) -> float:
        wall = greatest(*[wall.slenderness for wall in self.walls])
        return self.wall_shear_stress(wall, self.torsion.clause)

    def wall_shear_stress(self, wall: float, clause: Clause | None) -> float:
        at_most(_("The slenderness of the wall"), wall, 260, NUMBER, clause)
        if wall <= 2.45 * self.root:
            return 0.6 * self.fy
        if wall <= 3.07 * self.root:
            return 0.6 * self.fy * 2.45 * self.root / wall
        return 0.458 * self.young * (pi / wall) ** 2

    def lateral_buckling(self, load_on_top: bool) -> Lateral:
        raise NotImplementedError

    def slender_web_moment(self, axis: Axis, limit: float) -> float:
        """The nominal moment of a tube whose webs are beyond the limit."""
        raise NotImplementedError

    def side_plates_shear_lag(self, length: float) -> float:
        """U for two plates on the walls along the depth."""
        raise NotImplementedError

    def _wall(self, name: str, side: float, what: Message) -> Wall:
        flat = step(name, side - 2 * self.tube.corner, LENGTH, what)
        what = _("Slenderness of those walls")
        return Wall(name, side, flat, step(f"λ_{name}", flat / self.tube.t, NUMBER, what))

    def _flange_strength(self, axis: Axis, flange: Wall, plastic: float) -> float | None:
        compact = self.limit(
            "λ_pf", self.compact_flange, _("Greatest slenderness of a compact flange")
        )
        if not exceeds(flange.slenderness, compact):
            return None
        slender = self.limit("λ_rf", self.slender_flange)
        if flange.slenderness <= slender:
            nominal = self._noncompact(axis, plastic, flange.slenderness, compact, slender)
            return self.code.strength(_FLANGE[axis], self.flange_buckling, nominal)
        nominal = self.fy * self._effective_modulus(axis)
        return self.code.strength(_FLANGE[axis], self.effective_flange, nominal)

    def _web_strength(self, axis: Axis, web: Wall, plastic: float) -> float | None:
        compact = self.limit("λ_pw", self.compact_web, _("Greatest slenderness of a compact web"))
        if not exceeds(web.slenderness, compact):
            return None
        slender = self.limit("λ_rw", self.slender_web)
        if web.slenderness <= slender:
            nominal = self._noncompact(axis, plastic, web.slenderness, compact, slender)
        else:
            nominal = self.slender_web_moment(axis, slender)
        return self.code.strength(_WEB[axis], self.web_buckling, nominal)

    def _noncompact(
        self, axis: Axis, plastic: float, wall: float, compact: float, slender: float
    ) -> float:
        first_yield = self.fy * self.elastic_modulus(axis)
        return plastic - (plastic - first_yield) * (wall - compact) / (slender - compact)

    def _effective_modulus(self, axis: Axis) -> float:
        web, flange = self.web_and_flange(axis)
        t, inertia = self.tube.t, self.tube.ix if axis == "x" else self.tube.iy
        lost = flange.flat - self.width_at_yield(flange)
        note(_("The lost width is taken from both flanges, which is on the safe side."))
        modulus = 2 * (inertia - lost * t * ((web.side - t) ** 2 / 2 + t**2 / 6)) / web.side
        what = _("Effective section modulus")
        return step(f"S_e{axis}", modulus, MODULUS, what, self.effective_flange.clause)

    def _lateral_strength(
        self, axis: Axis, rule: Lateral, plastic: float, lb: float, cb: float
    ) -> float | None:
        tube, clause = self.tube, rule.clause
        stiffness = self.young * (tube.ry if axis == "x" else tube.rx) * sqrt(tube.j * tube.area)
        what = _("Greatest unbraced length for the plastic moment")
        lp = step("L_p", rule.plastic * stiffness / plastic, LENGTH, what, clause)
        if not exceeds(lb, lp):
            return None
        stress = rule.residual * self.fy if rule.residual else self.fy
        residual = stress * self.elastic_modulus(axis)
        residual = step(
            "M_r", residual, MOMENT, _("Moment at which buckling turns elastic"), clause
        )
        what = _("Unbraced length at which buckling turns elastic")
        lr = step("L_r", rule.elastic * stiffness / residual, LENGTH, what, clause)
        if not exceeds(lb, lr):
            nominal = cb * (plastic - (plastic - residual) * (lb - lp) / (lr - lp))
        else:
            nominal, clause = rule.elastic * cb * stiffness / lb, rule.elastic_clause
        resistance = self.flexure._replace(clause=clause)
        return self.code.strength(_LATERAL[axis], resistance, least(nominal, plastic))
