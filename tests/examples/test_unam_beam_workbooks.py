"""R. M. Márquez Flores, "Conexiones atornilladas en estructuras de acero" (UNAM, 1987): examples
3.3 to 3.8, 3.12 and 3.14, on beam connections and hangers.

The figures are model-recomputed from each example's data, with its slips put right. Each
workbook's comparison sheet has the printed ones.
"""

from functools import cache

import pytest

from tests.workbooks import assert_reproduces, failures, recalculated, verdicts

SEAT, WEB_ANGLES = "asd_3_3_seat_angle", "asd_3_4_web_angles"
TEE, PRYING, HANGER = "asd_3_5_tee_hanger", "asd_3_6_tee_prying", "asd_3_8_angle_hanger"
CANTILEVER, END_PLATE = "asd_3_7_cantilever_end_plate", "asd_3_14_extended_end_plate"
FLANGE_PLATES = "asd_3_12_flange_plates"

FIGURES = {
    SEAT: {
        "asd_3_3_bearing_length": 4.2566,
        "asd_3_3_seat_bending_stress": 1.2529,
        "asd_3_3_group_slip_capacity": 14.022,
    },
    WEB_ANGLES: {
        "asd_3_4_bolts_required": 2.4248,
        "asd_3_4_edge_distance": 4.3299,
        "asd_3_4_bearing_stress": 3.7281,
    },
    TEE: {"asd_3_5_allowable_load": 7187.3},
    PRYING: {
        "asd_3_6_prying_force": 6.1838,
        "asd_3_6_bolt_force": 17.184,
        "asd_3_6_flange_stress": 23.838,
    },
    CANTILEVER: {
        "asd_3_7_resisting_moment": 811_840,
        "asd_3_7_bolt_tension": 8.6064,
        "asd_3_7_plate_thickness": 2.673,
    },
    HANGER: {
        "asd_3_8_alpha": 0.38574,
        "asd_3_8_bolt_force": 5.7931,
        "asd_3_8_prying_force": 0.7931,
    },
    FLANGE_PLATES: {
        "asd_3_12_net_modulus_spec_holes": 1179.7,
        "asd_3_12_flange_bolts_required": 9.1609,
        "asd_3_12_web_bolts": 5,
        "asd_3_12_weld_size": 0.30901,
        "asd_3_12_panel_thickness": 0.88811,
        "asd_3_12_factored_flange_force": 68.981,
        "asd_3_12_stiffener_width": 5.2767,
    },
    END_PLATE: {
        "asd_3_14_flange_force": 60.945,
        "asd_3_14_flange_weld": 1.644,
        "asd_3_14_effective_bolt_distance": 1.9508,
        "asd_3_14_plate_thickness_manual": 2.035,
    },
}
WEAK_MEMBERS = [
    "Bending of the beam (added)",
    "Local bending of the flange (added)",
    "Local yielding of the web (added)",
    "Web crippling (added)",
    "Compression buckling of the web (added)",
    "Shear of the panel zone (added)",
    "Plate within the column's flange (added)",
]
# How many checks there are, and those that fail.
VERDICTS = {
    SEAT: (14, []),
    WEB_ANGLES: (
        14,
        ["End distance against tear-out", "Least pitch", "Least end distance (added)"],
    ),
    TEE: (6, ["Least distance to the rolled toe (added)"]),
    PRYING: (7, []),
    CANTILEVER: (6, ["Bending of the end plate", "From the flange to the bolts (added)"]),
    HANGER: (6, []),
    FLANGE_PLATES: (33, ["Bending at the holes", "Slip of the web bolts"]),
    END_PLATE: (20, ["Plate and tension bolts", *WEAK_MEMBERS]),
}
SOUND = {"beam": "W16x57", "n_web": 5}
UNSTIFFENED = {**SOUND, "bs": 0, "tst": 0, "Lst": 0}
STIFFENERS = [
    "Area of the stiffeners",
    "Width of one stiffener",
    "Thickness of the stiffeners",
    "Length of the stiffeners",
]

opened = cache(recalculated)


@pytest.fixture
def book(name):
    yield opened(name)
    opened(name).reset()


@pytest.mark.parametrize("name", FIGURES)
def test_the_figures_and_the_exact_verdicts(name, book):
    assert_reproduces(book, FIGURES[name])
    assert (len(verdicts(book)), failures(book)) == VERDICTS[name]
    assert book.value("verdict") == ("FAIL" if VERDICTS[name][1] else "OK")


@pytest.mark.parametrize(
    ("name", "inputs", "failing"),
    [
        (SEAT, {"t": 1.59}, ["Seat and beam web"]),
        (
            SEAT,
            {"Rb": 18},
            ["Seat and beam web", "Slip", "Bolt shear (added)", "Tension in a top bolt"],
        ),
        (SEAT, {"Rb": 5, "n_rows": 1}, []),
        (WEB_ANGLES, {"s": 5.5, "Le": 3.5, "Lw": 3.5}, []),
        (TEE, {"P": 7432}, ["Bending of the flange", "Least distance to the rolled toe (added)"]),
        (TEE, {"ends": "PL/6", "g": 5.4, "P": 7600}, ["Bending of the flange"]),
        (PRYING, {"d": "5/8 in"}, ["Bolt tension with prying", "Bolt and flange with prying"]),
        (PRYING, {"P": 50}, ["Bolt and flange with prying"]),
        (CANTILEVER, {"tp": 2.857}, ["From the flange to the bolts (added)"]),
        (HANGER, {"a": 1}, []),
        (HANGER, {"s": 2}, ["Bolt and flange with prying"]),
        (HANGER, {"P": 60}, ["Bolt tension with prying", "Bolt and flange with prying"]),
        (FLANGE_PLATES, SOUND, []),
        (FLANGE_PLATES, UNSTIFFENED, STIFFENERS),
        (FLANGE_PLATES, {**UNSTIFFENED, "M": 17}, []),
        (END_PLATE, {"tp": 2.22}, WEAK_MEMBERS),
        (END_PLATE, {"tp": 2.54, "bp": 21, "beam": "W18x60", "col": "W14x159"}, []),
    ],
)
def test_what_the_errata_say_and_other_designs(book, inputs, failing):
    for cell, value in inputs.items():
        book.set(cell, value)
    assert failures(book) == failing
