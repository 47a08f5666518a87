"""Cast-in anchors and shear lugs: chapter 17 of the concrete code, which has no ASD.

Its equations are fitted to tests, each in one set of units. Here they are written on the stress
√(f′c·f₁) and on lengths over l₁, where f₁ and l₁ are those units, so that they hold in any others.
"""

from xl_steel.codes.edition import Edition, Method, Provisions, Resistance
from xl_steel.core.clauses import Clause, Source
from xl_steel.core.guards import exceeds
from xl_steel.core.i18n import _
from xl_steel.core.terms import least, sqrt
from xl_steel.core.units import FORCE, LENGTH, STRESS
from xl_steel.core.working import constant, step


class AnchorRules(Provisions):
    source: Source
    recalled = False
    unit_stress: float
    unit_length: float
    strongest_concrete: float
    strongest_rod: float
    cone: float
    deep_cone: float
    deep_range: tuple[float, float]
    """The embedments at which a headed rod takes `deep_cone`."""
    blowout: float
    edge_by_rod: float
    edge: float
    shallow_pryout: float
    """Below this embedment, pryout is the breakout in tension and not twice that."""

    def __init__(self, code: Edition) -> None:
        if code.method is not Method.LRFD:
            raise code.lacks()
        super().__init__(code)

    def clause(self, number: str) -> Clause:
        return self.source.clause(number, recalled=self.recalled)

    @property
    def development(self) -> Clause:
        return self.source.clause("25.4.3.1", recalled=True)

    def resistance(self, number: str, phi: float) -> Resistance:
        return Resistance(self.clause(number), phi)

    def breaking_out(self, number: str, *, reinforced: bool) -> Resistance:
        return self.resistance(number, 0.75 if reinforced else 0.70)

    def counted(self, fc: float) -> float:
        """The concrete's strength as far as it counts."""
        if not exceeds(fc, self.strongest_concrete):
            return fc
        cap, what = constant(self.strongest_concrete, STRESS), _("Concrete strength that counts")
        return step("f′_ce", least(fc, cap), STRESS, what, self.clause("17.3.1"))

    def root(self, fc: float) -> float:
        """√f′c, as a stress."""
        root = sqrt(fc * constant(self.unit_stress, STRESS))
        return step("f_r", root, STRESS, _("Square root of the concrete's strength"))

    def cone_of_one(self, root: float, hef: float, *, headed: bool) -> float:
        unit, (shallowest, deepest) = constant(self.unit_length, LENGTH), self.deep_range
        if headed and not (exceeds(shallowest, hef) or exceeds(hef, deepest)):
            value = self.deep_cone * root * unit**2 * (hef / unit) ** (5 / 3)
        else:
            value = self.cone * root * sqrt(unit * hef) * hef
        what = _("Breakout of one rod in tension, far from any edge")
        return step("N_b", value, FORCE, what, self.clause("17.6.2.2"))

    def wedge_of_one(self, root: float, edge: float, rod: tuple[float, float] | None) -> float:
        """Towards an edge: for a rod of this diameter and embedment, or else for a lug."""
        unit, factor = constant(self.unit_length, LENGTH), self.edge
        if rod:
            d, hef = rod
            factor = least(self.edge_by_rod * least(hef / d, 8) ** 0.2 * sqrt(d / unit), factor)
        what = _("Breakout of one rod or lug in shear, far from other edges")
        value = factor * root * sqrt(unit * edge) * edge
        return step("V_b", value, FORCE, what, self.clause("17.7.2.2"))
