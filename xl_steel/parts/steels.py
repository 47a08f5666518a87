"""Structural steels, by name or by their two strengths."""

import re
from typing import Annotated, NamedTuple

from xl_steel.core.arguments import Argument, Measure, as_text, as_written, subscripted
from xl_steel.core.clauses import Clause, Source
from xl_steel.core.errors import InputError
from xl_steel.core.i18n import Message, _
from xl_steel.core.numbers import read_number
from xl_steel.core.text import fold, key
from xl_steel.core.units import KSI, STRESS, UnitSystem
from xl_steel.core.working import given


class Steel(NamedTuple):
    """Yield and tensile strength. A tube steel also has a yield stress for each shape of tube."""

    name: str
    fy: float
    fu: float
    fy_round: float | None = None
    fy_rectangular: float | None = None
    source: Clause | None = None
    thickest: float | None = None
    """The thickness above which its standard lowers the yield stress."""

    def __str__(self) -> str:
        return str(self.name)

    def in_tube(self, *, is_round: bool) -> "Steel":
        """This steel with the yield stress of a round or of a rectangular tube."""
        return self._replace(fy=(self.fy_round if is_round else self.fy_rectangular) or self.fy)


def _tube_steel(name: str, fy_round: float, fy_rectangular: float, fu: float) -> Steel:
    return Steel(name, min(fy_round, fy_rectangular), fu, fy_round, fy_rectangular)


def _steels(
    source: Clause, unit: float, *rows: tuple[str, float, float], thickest: float | None = None
) -> tuple[Steel, ...]:
    return tuple(
        Steel(name, fy * unit, fu * unit, source=source, thickest=thickest) for name, fy, fu in rows
    )


def _standard(title: str, *, recalled: bool = False) -> Clause:
    return Source(title, general=True).clause(recalled=recalled)


_IRAM = _standard("IRAM-IAS U 500-42, U 500-503", recalled=True)

RODS = _steels(
    _standard("ASTM F1554", recalled=True),
    KSI,
    ("F1554-36", 36, 58),
    ("F1554-55", 55, 75),
    ("F1554-105", 105, 125),
)
# F-24, TE 20 and TE 22 as in the INTI-CIRSOC worked examples; the A grades are the ASTM minima.
# Where the IRAM standards for plate and for shapes differ, the lower figure is taken.
STEELS = (
    Steel("F-24", 235, 370, thickest=16),
    *_steels(_IRAM, 1, ("F-24 >16", 225, 360), thickest=30),
    *_steels(_IRAM, 1, ("F-20", 195, 310), ("F-22", 215, 310), thickest=16),
    *_steels(_IRAM, 1, ("F-26", 250, 400), ("F-36", 355, 490), thickest=16),
    _tube_steel("TE 20", 228, 269, 310),
    _tube_steel("TE 22", 216, 225, 363),
    Steel("TE 30", 295, 400, source=_standard("IRAM-IAS U 500-2592", recalled=True)),
    Steel("SAE 1010", 180, 320, source=_standard("Shigley, A-20")),
    Steel("A36", 36 * KSI, 58 * KSI),
    Steel("A529-50", 50 * KSI, 65 * KSI),
    Steel("A572-50", 50 * KSI, 65 * KSI),
    Steel("A992", 50 * KSI, 65 * KSI),
    _tube_steel("A500-B", 42 * KSI, 46 * KSI, 58 * KSI),
    _tube_steel("A500-C", 46 * KSI, 50 * KSI, 62 * KSI),
    Steel("A53-B", 35 * KSI, 60 * KSI),
    Steel("B-254", 36 * KSI, 58 * KSI, source=_standard("NMX-B-254 (ASTM A36)")),
    *_steels(
        _standard("EN 1993-1-1, 3.2.1"),
        1,
        ("S235", 235, 360),
        ("S275", 275, 430),
        ("S355", 355, 490),
        thickest=40,
    ),
)
_BY_KEY = {key(steel.name): steel for steel in (*STEELS, *RODS)}
_NAME = re.compile(
    r"(?:acero)?(?:astm|iram|nmx|nom)?(?P<name>.+?)(?:(?<=s\d{3})(?:j[r02]|k2)|(?<=>16)mm)?"
    r"(?:(?:grade|grado|gr\.?)(?P<grade>\w+?))?(?P<shape>[crs]hs)?"
)
_BETWEEN_STRENGTHS = re.compile(r"/(?= ?\d)")

YIELD_STRESS = Measure(STRESS, "F_y", _("Yield stress"), 140, 1000)
TENSILE_STRENGTH = Measure(STRESS, "F_u", _("Tensile strength"), 250, 1200)


class SteelName(Argument):
    """A steel. `mark` tells a second steel's symbols apart: "b" gives F_yb and F_ub."""

    choices = tuple(steel.name for steel in STEELS)

    def __init__(self, help: Message, mark: str = "") -> None:
        super().__init__(help)
        self.mark = mark

    def parse(self, raw: object, units: UnitSystem) -> Steel:
        return _steel(as_text(raw), units)

    def trace(self, value: Steel, suffix: str = "") -> Steel:
        mark = self.mark + suffix
        yields = _("Yield stress of {steel}", steel=value.name)
        breaks = _("Tensile strength of {steel}", steel=value.name)

        def fy(stress: float, what: Message = yields) -> float:
            return given(subscripted("F_y", mark), stress, STRESS, what, value.source)

        return Steel(
            value.name,
            fy(value.fy),
            given(subscripted("F_u", mark), value.fu, STRESS, breaks, value.source),
            value.fy_round and fy(value.fy_round, _("{text}, round tube", text=yields)),
            value.fy_rectangular
            and fy(value.fy_rectangular, _("{text}, rectangular tube", text=yields)),
            thickest=value.thickest,
        )


def own_steel(name: str, fy: float, fu: float) -> Steel:
    if fy > fu:
        raise InputError(_("the yield stress is above the tensile strength. Give Fy first."))
    return Steel(name, fy, fu)


def _steel(text: str, units: UnitSystem) -> Steel:
    if len(strengths := _BETWEEN_STRENGTHS.split(fold(text))) == 2:
        return _from_strengths(text.strip(), *strengths, units=units)
    match = _NAME.fullmatch(key(text)[:40])
    if not match or not (steel := _BY_KEY.get(match["name"] + (match["grade"] or ""))):
        raise InputError(_unknown(text))
    return steel.in_tube(is_round=match["shape"] == "chs") if match["shape"] else steel


def _from_strengths(name: str, *texts: str, units: UnitSystem) -> Steel:
    fy, fu = texts
    if not as_written(fy).unit:
        fy += " " + as_written(fu).unit
    return own_steel(name, YIELD_STRESS.parse(fy, units), TENSILE_STRENGTH.parse(fu, units))


def _unknown(text: str) -> Message:
    if (number := read_number(text)) and number.unit:
        return _("give both strengths as Fy/Fu, such as 2400/3700 kg/cm2, or a name such as F-24.")
    # No guess: steels whose names are one letter apart are not alike.
    names = ", ".join(steel.name for steel in _BY_KEY.values())
    return _("it is not known. Use {names}, or your own Fy/Fu, such as 235/370 MPa.", names=names)


SteelGrade = Annotated[
    Steel, SteelName(_("Steel: a name such as F-24 or A36, or your own Fy/Fu such as 235/370 MPa"))
]
