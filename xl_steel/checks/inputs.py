"""Arguments that several topics share, and the makers of new ones."""

from collections.abc import Mapping
from typing import Annotated, Any

from xl_steel.core.arguments import Flag, Measure, Rows, Suspicion, Whole, as_written
from xl_steel.core.guards import exceeds
from xl_steel.core.i18n import Message, _
from xl_steel.core.units import AREA, CM, FORCE, LENGTH, MOMENT, NUMBER, Amount
from xl_steel.core.working import caution, not_checked
from xl_steel.parts.steels import Steel

_LARGEST_FORCE = 1e9
_LARGEST_MOMENT = 1e13


class _Drawn(Measure):
    """A length that drawings give in millimetres, and that flatters when read in centimetres.

    A bare number of centimetres above `usual` is taken for that slip.
    """

    def __init__(self, symbol: str, help: Message, low: float, high: float, usual: float) -> None:
        super().__init__(LENGTH, symbol, help, low, high, self._unusual)
        self.usual = usual

    def check_slips(self, name: object, raw: object, value: Any, values: Mapping[str, Any]) -> None:
        if exceeds(value, self.usual) and self._is_in_centimetres(raw, value):
            super().check_slips(name, raw, value, values)

    @staticmethod
    def _is_in_centimetres(raw: object, value: float) -> bool:
        return any(number * CM.of[LENGTH].size == value for number in as_written(raw).readings)

    @staticmethod
    def _unusual(length: float, _arguments: object) -> Message:
        return _(
            "{length} is unusual here. Did you mean {number} mm? If not, add the unit.",
            length=Amount(length, LENGTH),
            number=length / CM.of[LENGTH].size,
        )


class _Thickness(_Drawn):
    """It is also weighed against the bolt, where there is one."""

    def __init__(self, symbol: str, help: Message, usual: float, steels: tuple[str, ...]) -> None:
        super().__init__(symbol, help, 0.5, 300, usual)
        self._steels = steels
        self._bolted = Measure(LENGTH, symbol, help, 0.5, 300, out_of_scale_with_bolt(3))

    def check_slips(self, name: object, raw: object, value: Any, values: Mapping[str, Any]) -> None:
        self._bolted.check_slips(name, raw, value, values)
        super().check_slips(name, raw, value, values)

    def remark(self, value: float, values: Mapping[str, Any]) -> None:
        if steel := next(filter(None, map(values.get, self._steels)), None):
            remark_on_thick_plate(steel, value)


def remark_on_thick_plate(steel: Steel, t: float) -> None:
    """Warns of a plate so thick that its steel's standard lowers the yield stress."""
    if steel.name == "F-24" and exceeds(t, 16):
        caution(
            _(
                "F-24 thicker than 16 mm may yield below 235 MPa, unless its certificate says "
                'otherwise. This check uses 235 MPa; the steel "F-24 >16" has less.'
            )
        )
    else:
        leave_out_lower_yield(steel, t)


def leave_out_lower_yield(steel: Steel, t: float) -> None:
    if steel.thickest and exceeds(t, steel.thickest):
        name, limit = steel.name, Amount(steel.thickest, LENGTH)
        not_checked(
            _("A lower yield stress of {steel} in parts over {t} thick", steel=name, t=limit)
        )


def distance(
    symbol: str,
    help: Message,
    low: float = 1,
    high: float = 1e4,
    suspect: Suspicion | None = None,
    *,
    label: Message | None = None,
) -> Measure:
    """A length within a connection, by default from 1 mm to 10 m."""
    return Measure(LENGTH, symbol, help, low, high, suspect, label=label)


def area(symbol: str, help: Message, low: float = 1) -> Measure:
    return Measure(AREA, symbol, help, low, 1e6)


def force(symbol: str, help: Message) -> Measure:
    """A force of either sign."""
    return Measure(FORCE, symbol, help, -_LARGEST_FORCE, _LARGEST_FORCE)


def moment(symbol: str, help: Message) -> Measure:
    """A moment of either sign."""
    return Measure(MOMENT, symbol, help, -_LARGEST_MOMENT, _LARGEST_MOMENT)


def strength(symbol: str, help: Message) -> Measure:
    """The result of another formula: a force above zero."""
    return Measure(FORCE, symbol, help, 1, _LARGEST_FORCE)


def thickness(
    symbol: str, help: Message, usual: float = 52, *, steel: str = "plate_steel"
) -> Measure:
    """A ply's thickness. Beside a bolt `d`, a bare one over 3d is taken for a slip of units.

    `steel` is the argument that names its steel, where that is not the call's only one.
    """
    return _Thickness(symbol, help, usual, (steel, "steel"))


def member_depth(symbol: str, help: Message, low: float) -> Measure:
    """The depth of a beam, or the arm between its flanges, by which a moment is divided."""
    return _Drawn(symbol, help, low, 1e4, usual=1500)


def out_of_scale_with_bolt(diameters: float) -> Suspicion:
    """Suspects a bare length of more than so many diameters of the bolt `d`."""

    def suspect(length: float, arguments: Mapping[str, Any]) -> Message | None:
        d = arguments.get("d")
        if d is None or not exceeds(length, diameters * d):
            return None
        return _(
            "{length} is more than {n} bolt diameters. Is it in other units? "
            "If you mean it, add the unit.",
            length=Amount(length, LENGTH),
            n=diameters,
        )

    return suspect


def too_short_for(length: float, depth: float) -> Message | None:
    """Why a bare buckling or unbraced length under three section depths is suspect."""
    if length == 0 or not exceeds(3 * depth, length):
        return None
    return _(
        "{length} is less than three depths of the section. Is it in metres? "
        "If you mean it, add the unit.",
        length=Amount(length, LENGTH),
    )


Bolts = Annotated[float, Whole("n", _("Number of bolts"))]
BoltsInLine = Annotated[float, Whole("n", _("Bolts in each line along the force"), high=100)]
Lines = Annotated[float, Whole("n_l", _("Number of bolt lines along the force"), high=100)]
Planes = Annotated[float, Whole("m", _("Shear planes of each bolt"), high=10)]
Holes = Annotated[float, Whole("n_h", _("Number of holes in the section"), low=0, high=100)]

THICKNESS = thickness("t", _("Thickness of the ply"))
EDGE = distance(
    "L_e",
    _("From the end hole's centre to the edge, along the force"),
    suspect=out_of_scale_with_bolt(12),
)
Thickness = Annotated[float, THICKNESS]
Edge = Annotated[float, EDGE]
Pitch = Annotated[
    float,
    distance("s", _("Spacing of the bolts along the force"), 0, suspect=out_of_scale_with_bolt(25)),
]
Gauge = Annotated[
    float, distance("g", _("Spacing of the bolt lines"), 0, suspect=out_of_scale_with_bolt(25))
]
Width = Annotated[float, distance("b", _("Width of the plate"))]
Deformation = Annotated[
    bool, Flag(_("Whether deformation of the hole under service load must be kept small"))
]

GrossArea = Annotated[float, area("A_g", _("Gross area"))]
NetArea = Annotated[float, area("A_n", _("Net area"))]
ShearLag = Annotated[float, Measure(NUMBER, "U", _("Shear lag factor"), 0.01, 1)]
MomentGradient = Annotated[float, Measure(NUMBER, "C_b", _("Moment gradient factor"), 1, 5)]

Points = Annotated[
    list[tuple[float, float]],
    Rows(
        _("Range with the x and y of one hole in each row"),
        {
            "x": distance("x", _("Position of a hole"), -1e4),
            "y": distance("y", _("Position of a hole"), -1e4),
        },
        most=500,
    ),
]
