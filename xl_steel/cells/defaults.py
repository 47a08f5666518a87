"""What the working says of the arguments that a call leaves out."""

from functools import lru_cache

from xl_steel.core.catalogue import Formula
from xl_steel.core.i18n import Fixed, Joined, Message, Style, _
from xl_steel.core.working import Role, Step

_WORDS: dict[tuple[str, object], Message] = {
    ("at_end", True): _("stiffeners at the member's end"),
    ("axis", "x"): _("bending about x"),
    ("bears", True): _("the column's end is finished to bear"),
    ("both_flanges", True): _("forces on both flanges"),
    ("connectors", "snug"): _("snug-tight connectors"),
    ("cracked", True): _("cracked concrete"),
    ("crippling", True): _("a web that would cripple without the stiffeners"),
    ("cross", False): _("no plate on the far side"),
    ("deformation", True): _("deformation of the holes is limited"),
    ("end_loaded", True): _("end-loaded welds"),
    ("finish", "sheared"): _("sheared edges"),
    ("grout", True): _("a pad of grout"),
    ("head", "hex"): _("hexagonal heads"),
    ("hole", "standard"): _("standard holes"),
    ("load_on_top", True): _("any transverse load bears on the top flange"),
    ("low_hydrogen", False): _("no low-hydrogen electrode or preheating"),
    ("method", "elastic"): _("the elastic method"),
    ("reinforced", False): _("no supplementary reinforcement"),
    ("restrained", False): _("the loaded flange is free to rotate"),
    ("snug", False): _("pretensioned bolts"),
    ("stiffened", False): _("no stiffener on the extension"),
    ("surface", "A"): _("class A faying surfaces"),
    ("tension_field", False): _("no tension field"),
    ("weathering", False): _("not unpainted weathering steel"),
}
"""The others are numbers, which show in the steps that use them, or only leave off a special case,
or choose what the steps go on to show."""
_ONLY_WITH = {"axis": "section", "hole": "d", "load_on_top": "lb"}
"""Without that other argument, the words would be untrue."""


@lru_cache(1024)
def defaults(formula: Formula, given: tuple[str, ...]) -> tuple[Step, ...]:
    """A note for whoever writes the formula, by the arguments' names, and one for any reader."""
    named, assumed = [], []
    for parameter in formula.parameters:
        if parameter.name in (*given, "units") or (shown := parameter.shown_default) is None:
            continue
        default = parameter.default if isinstance(parameter.default, bool) else Style().show(shown)
        words, beside = _WORDS.get((parameter.name, default)), _ONLY_WITH.get(parameter.name)
        if words and (beside is None or beside in given):
            assumed.append(words)
        else:
            named.append(Joined([parameter.name, shown], " = "))
    notes = (
        (Role.DEFAULTS, named, _("Defaults: {defaults}.", defaults=Joined(named, "; "))),
        (Role.ASSUMED, assumed, _("Assumed: {assumptions}.", assumptions=Joined(assumed, "; "))),
    )
    return tuple(Step(role, "", Fixed(note)) for role, items, note in notes if items)
