"""Kinds of quantity, the units that users write, and the four unit systems.

Inside the package every value is in newtons, millimetres and degrees.
"""

import re
from collections.abc import Mapping
from functools import cache

from xl_steel.core.i18n import Message, Renderable, Style, Unit, _

INCH = 25.4
FOOT = 12 * INCH
KGF = 9.80665
TONNE = 1000 * KGF
POUND = 0.45359237 * KGF
KIP = 1000 * POUND
KSI = KIP / INCH**2
KN = 1000.0


class Kind:
    """What a quantity measures."""

    __slots__ = ("name",)

    def __init__(self, name: Message) -> None:
        self.name = name


NUMBER = Kind(_("a plain number"))
ANGLE = Kind(_("an angle"))
LENGTH = Kind(_("a length"))
AREA = Kind(_("an area"))
MODULUS = Kind(_("a section modulus"))
INERTIA = Kind(_("a second moment of area"))
WARPING = Kind(_("a warping constant"))
STRESS = Kind(_("a stress"))
FORCE = Kind(_("a force"))
MOMENT = Kind(_("a moment"))
LINE_LOAD = Kind(_("a line load"))
MASS = Kind(_("a mass per length"))


class UnitSystem:
    """The units of bare numbers and of results."""

    __slots__ = ("name", "of")

    def __init__(self, name: str, length: Unit, others: Mapping[Kind, Unit]) -> None:
        self.name = name
        self.of: Mapping[Kind, Unit] = {
            NUMBER: Unit("", 1.0),
            ANGLE: Unit("°", 1.0),
            LENGTH: length,
            AREA: Unit(length.label + "²", length.size**2),
            MODULUS: Unit(length.label + "³", length.size**3),
            INERTIA: Unit(length.label + "⁴", length.size**4),
            WARPING: Unit(length.label + "⁶", length.size**6),
            **others,
        }

    def __str__(self) -> str:
        return self.name


_SI = {
    STRESS: Unit("MPa", 1.0),
    FORCE: Unit("kN", KN),
    MOMENT: Unit("kN·m", KN * 1000),
    LINE_LOAD: Unit("kN/m", KN / 1000),
    MASS: Unit("kg/m", 1.0),
}
CM = UnitSystem("cm", Unit("cm", 10.0), _SI)
MM = UnitSystem("mm", Unit("mm", 1.0), _SI)
MKS = UnitSystem(
    "MKS",
    Unit("cm", 10.0),
    {
        STRESS: Unit("kgf/cm²", KGF / 100),
        FORCE: Unit("tf", TONNE),
        MOMENT: Unit("tf·m", TONNE * 1000),
        LINE_LOAD: Unit("tf/m", TONNE / 1000),
        MASS: _SI[MASS],
    },
)
US = UnitSystem(
    "US",
    Unit("in", INCH),
    {
        STRESS: Unit("ksi", KSI),
        FORCE: Unit("kip", KIP),
        MOMENT: Unit("kip·ft", KIP * FOOT),
        LINE_LOAD: Unit("kip/ft", KIP / FOOT),
        MASS: Unit("lb/ft", POUND / KGF / (FOOT / 1000)),
    },
)
SYSTEMS = {system.name: system for system in (CM, MM, MKS, US)}


class Amount(Renderable):
    """A value that knows its kind, so that it can be shown in the user's units."""

    __slots__ = ("kind", "value")

    def __init__(self, value: float, kind: Kind) -> None:
        self.value = value
        self.kind = kind

    def render(self, style: Style) -> str:
        return written(self.value, (style.units or MM).of[self.kind], style)


def written(value: float, unit: Unit, style: Style) -> str:
    """A value in newtons and millimetres, as text in that unit."""
    number = style.number(float(value) / unit.size)
    return number + unit.label if unit.label in ("", "°") else f"{number} {unit.label}"


def _named(*sizes: tuple[float, str]) -> dict[str, float]:
    return {name: size for size, names in sizes for name in names.split()}


@cache
def _spellings() -> dict[Kind, dict[str, float]]:
    lengths = _named(
        (1, "mm milimetro milimetros"),
        (10, "cm centimetro centimetros"),
        (1000, "m metro metros mete meter meters"),
        (INCH, "in inch inches \" '' pulg plg pulgada pulgadas"),
        (FOOT, "ft foot feet ' pie pies"),
    )
    forces = _named(
        (1, "n"),
        (10, "dan"),
        (KN, "kn"),
        (1e6, "mn"),
        (KGF, "kg kgs kgf kp kilo kilos"),
        (TONNE, "t tf tn ton tons tonf mton mtons tonne tonnes tonelada toneladas"),
        (POUND, "lb lbs lbf"),
        (KIP, "k kip kips klb"),
    )
    pairs = [(f, force, n, length) for f, force in forces.items() for n, length in lengths.items()]
    return {
        NUMBER: {"%": 0.01},
        ANGLE: _named((1, "° deg degree degrees grado grados")),
        LENGTH: lengths,
        AREA: {f"{name}2": size**2 for name, size in lengths.items()},
        MODULUS: {f"{name}3": size**3 for name, size in lengths.items()},
        INERTIA: {f"{name}4": size**4 for name, size in lengths.items()},
        WARPING: {f"{name}6": size**6 for name, size in lengths.items()},
        STRESS: {f"{f}/{n}2": force / length**2 for f, force, n, length in pairs}
        | _named((1e-3, "kpa"), (1, "mpa"), (1e3, "gpa"), (KSI / 1000, "psi"), (KSI, "ksi")),
        FORCE: forces,
        MOMENT: {f + n: force * length for f, force, n, length in pairs}
        | _named((KIP * FOOT, "ftkip ftkips"), (KIP * INCH, "inkip inkips")),
        LINE_LOAD: {f"{f}/{n}": force / length for f, force, n, length in pairs}
        | _named((KIP / FOOT, "klf"), (POUND / FOOT, "plf")),
        MASS: {"kg/m": 1.0, "lb/ft": US.of[MASS].size},
    }


_UNIT_PUNCTUATION = re.compile(r"\.-|[\s.·⋅*^]|-(?!\s*$)")
"""A last hyphen may be a minus sign, unless it is the ".-" that closes a figure in Spanish."""


def unit_size(folded_unit: str, kind: Kind) -> float | None:
    """The size of a written unit, such as `kn.m`, if it is a unit of that kind."""
    sizes = _spellings()[kind]
    return sizes.get(folded_unit) or sizes.get(_UNIT_PUNCTUATION.sub("", folded_unit))


def unit_kind(folded_unit: str) -> Kind | None:
    """What a written unit measures, if it is a unit at all."""
    return next((kind for kind in _spellings() if unit_size(folded_unit, kind)), None)
