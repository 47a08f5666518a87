"""The arguments of the column base formulas."""

import re
from typing import Annotated, Any, Literal, NamedTuple

from xl_steel.checks.inputs import area, distance, force, member_depth, moment
from xl_steel.core.arguments import Argument, Choice, Flag, Measure, Whole, as_rows
from xl_steel.core.errors import InputError
from xl_steel.core.i18n import Joined, _
from xl_steel.core.text import fold
from xl_steel.core.units import AREA, LENGTH, STRESS, UnitSystem
from xl_steel.parts.sections import IShape, Section, SectionName, Tube
from xl_steel.parts.steels import Steel, SteelName

HeadShape = Literal["hex", "heavy-hex", "hook"]


class _Concrete(Measure):
    """A strength, or an Argentine class such as H-25."""

    choices = tuple(f"H-{strength}" for strength in (20, 25, 30, 35, 40))

    def parse(self, raw: object, units: UnitSystem) -> float:
        if isinstance(raw, str) and (named := re.fullmatch(r"h[ -]?(\d\d)", fold(raw))):
            raw = f"{named[1]} MPa"
        return super().parse(raw, units)


class _Column(SectionName):
    def parse(self, raw: object, units: UnitSystem) -> Section:
        section = super().parse(raw, units)
        if not isinstance(section, (IShape, Tube)):
            raise InputError(_("the rules for a base plate are for an I-shape or a tube."))
        return section


class Edges(NamedTuple):
    """From the outer rods to the faces of the concrete."""

    left: float
    right: float
    bottom: float
    top: float


class _Edges(Argument):
    """Four cells in a row or a column, or one for all."""

    takes_range = True
    kind = LENGTH
    _SIDES = tuple(
        distance(symbol, help, 10, 1e6)
        for symbol, help in (
            ("c_l", _("From the rods to the left face")),
            ("c_r", _("From the rods to the right face")),
            ("c_b", _("From the rods to the bottom face, in plan")),
            ("c_t", _("From the rods to the top face, in plan")),
        )
    )

    def read(self, name: object, raw: object, units: UnitSystem) -> Edges:
        cells = [cell for row in as_rows(raw) for cell in row]
        if len(cells) == 1:
            return Edges(*(side.read(name, cells[0], units) for side in self._SIDES))
        if len(cells) != len(self._SIDES):
            raise InputError(
                _("{name} must be one value, or four: left, right, bottom and top.", name=name)
            )
        return Edges(
            *(
                side.read(Joined([name, f"({side.symbol})"], " "), cell, units)
                for side, cell in zip(self._SIDES, cells, strict=True)
            )
        )

    def trace(self, value: Edges, suffix: str = "") -> Edges:
        return Edges(*(side.trace(edge) for side, edge in zip(self._SIDES, value, strict=True)))


class _Head(Choice):
    """A shape, or the area that bears."""

    _AREA = area("A_brg", _("Bearing area of the head"), 20)
    kind = AREA

    def parse(self, raw: object, units: UnitSystem) -> Any:
        if isinstance(raw, str) and raw.strip()[:1].isalpha():
            return super().parse(raw, units)
        return self._AREA.parse(raw, units)

    def trace(self, value: Any, suffix: str = "") -> Any:
        return value if isinstance(value, str) else self._AREA.trace(value)


Concrete = Annotated[
    float,
    _Concrete(
        STRESS,
        "f′_c",
        _("Specified strength of the concrete, or its class, such as H-25"),
        10,
        120,
        label=_("Specified strength of the concrete"),
    ),
]
Column = Annotated[
    IShape | Tube, _Column(_("Column: an I-shape or a tube, with its depth along the plate"))
]
PlateLength = Annotated[
    float, member_depth("N", _("Length of the plate, along the column's depth"), 20)
]
PlateWidth = Annotated[float, member_depth("B", _("Width of the plate"), 20)]
SupportLength = Annotated[
    float, distance("N_2", _("Length of the concrete, centred on the plate"), 20, 1e5)
]
SupportWidth = Annotated[
    float, distance("B_2", _("Width of the concrete, centred on the plate"), 20, 1e5)
]
Axial = Annotated[float, force("P", _("Axial force, negative in compression"))]
BaseMoment = Annotated[float, moment("M", _("Moment in the plane of the column's depth"))]
RodOffset = Annotated[
    float, distance("f", _("From the plate's centre to each of the two lines of rods"), 0)
]
Rods = Annotated[float, Whole("n_r", _("Number of rods in the two lines together"), 2, 40)]
RodGauge = Annotated[float, distance("g", _("Between the outer rods of a line"), 10)]

RodSteel = Annotated[Steel, SteelName(_("Steel of the rods, such as F1554-36 or F-24"), "a")]
Embedment = Annotated[
    float, member_depth("h_ef", _("Depth of the head's bearing face in the concrete"), 40)
]
EdgeDistances = Annotated[
    Edges,
    _Edges(
        _(
            "From the outer rods to the left, right, bottom and top faces of the concrete: four "
            "cells, or one value for all"
        )
    ),
]
Head = Annotated[
    HeadShape | float,
    _Head(
        _("hex, heavy-hex, hook (three diameters long), or the bearing area of a plate"),
        *("hex", "heavy-hex", "hook"),
        also={"tuerca": "hex", "hexagonal": "hex", "tuerca pesada": "heavy-hex", "gancho": "hook"},
    ),
]
ConcreteDepth = Annotated[float, distance("h_a", _("Thickness of the concrete"), 50, 1e5)]
Cracked = Annotated[bool, Flag(_("Whether the concrete may be cracked under service loads"))]
AnchorBars = Annotated[
    float, area("A_sr", _("Area of the bars that are designed to tie the breakout back"), 0)
]
BarYield = Annotated[float, Measure(STRESS, "f_y", _("Yield stress of those bars"), 200, 550)]
Reinforced = Annotated[
    bool, Flag(_("Whether supplementary bars cross the surface that would break out"))
]
