"""What our templates print for a cell whose name is an English word. The name itself is fixed."""

from xl_steel.core.i18n import Style, _

SYMBOLS = {
    "angles": "na",
    "bw": "be",
    "C_used": "C",
    "clip": "cw",
    "cope": "c",
    "d_max": "δ_max",
    "ecc": "e",
    "f_rods": "f",
    "fy_bars": "fyr",
    "gap": "g0",
    "group_columns": "nx",
    "group_rows": "ny",
    "joint_angle": "θ",
    "joint_gap": "g",
    "lap": "Ls",
    "lb_load": "lb",
    "limit": "kδ",
    "lines": "nl",
    "Ls_far": "Ls2",
    "Ls_near": "Ls1",
    "M_other": "M′",
    "n_columns": "nx",
    "N_left": "Na",
    "N_right": "Nb",
    "n_line": "n",
    "n_rows": "ny",
    "n_stitch": "ns",
    "setback": "c0",
    "T_1": "Tr1",
    "T_2": "Tr2",
    "t_washer": "ta",
    "td": "tdp",
    "td_used": "tdp′",
    "theta": "θ",
    "theta1": "θ1",
    "theta2": "θ2",
    "top": "y1",
    "ts_used": "ts′",
    "underrun": "Δc",
    "V_other": "V′",
    "x_bar": "x̄",
    "x_end": "xe",
}
_BLOCKS = ("bolts", "group", "joint", "lap", "prying", "tie", "tube", "web", "weld")
"""In `tie_T` the first word only tells one block of a sheet from another."""
_SUBSCRIPTS = {
    "bolt": _("bolt"),
    "bolts": _("bolts"),
    "elastic": _("elastic"),
    "flange": _("flange"),
    "head": _("head"),
    "hole": _("hole"),
    "plate": _("plate"),
    "shear": _("shear"),
    "splice": _("splice"),
    "web": _("web"),
    "weld": _("weld"),
}


def only_names_a_word(name: str, holds_text: bool) -> bool:
    """A choice such as `tip` or `on_top` has no symbol, though a bolt's size keeps its `d`."""
    return holds_text and len(name) > 2


def symbol_of(name: str, language: str) -> str:
    """`setback` is c0 in any language, and `F_flange` is F_ala in Spanish."""
    base, __, word = name.partition("_")
    if base in _BLOCKS and 0 < len(word) < 3:
        return word
    if word in _SUBSCRIPTS:
        return f"{base}_{_SUBSCRIPTS[word].render(Style(language))}"
    return SYMBOLS.get(name, name)
