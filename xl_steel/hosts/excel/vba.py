"""The add-in's VBA: the files of `modules/`, filled in from the catalogue. It is plain ASCII."""

import json
import re
from pathlib import Path
from string import Template
from typing import NamedTuple

from xl_steel import cells
from xl_steel.core.catalogue import Formula
from xl_steel.core.i18n import Style, _
from xl_steel.hosts import PRINT_ROWS, explaining, wizard
from xl_steel.hosts.excel import ERROR_NUMBERS

MODULE = "xl_steel"
"""The module of the formulas."""
EVENTS = "ThisWorkbook"
BUTTONS = "xl_steel.cli.ribbon.buttons"
"""The Python module that answers the ribbon."""

_RECORD = "Built for "
_LINE = 500
"""VBA refuses a line of 1024 characters."""
_PER_LINE = 10

# The reserved identifiers of MS-VBAL 3.3.5.2 that could be an argument's name.
_RESERVED = re.compile(
    "abs|addressof|and|any|array|as|attribute|boolean|byref|byte|byval|call|case|circle|close|const"
    "|currency|date|debug|decimal|declare|dim|do|double|each|else|elseif|empty|end|endif|enum|eqv"
    "|erase|event|exit|false|fix|for|friend|function|get|global|gosub|goto|if|imp|implements|in"
    "|input|int|integer|is|lbound|len|let|like|local|lock|long|loop|me|mod|new|next|not|nothing"
    "|null|on|open|option|optional|or|preserve|print|private|public|put|redim|rem|resume|return"
    "|scale|seek|select|set|sgn|shared|single|spc|static|stop|string|sub|tab|then|to|true|type"
    "|typeof|ubound|unlock|until|variant|wend|while|with|write|xor|lset|rset|raiseevent"
)

_TEXTS = {
    "no_dll": _("This file is missing or blocked:"),
    "no_start": _(
        "xl_steel did not start. Run xl-steel doctor (in the Start menu: Check the set-up), then "
        "press Mend on the xl_steel tab, or restart Excel. The cause:"
    ),
    "offer": _(
        "This workbook's xl_steel formulas are not tied to the add-in on this computer. Enter them "
        "again now? Nothing else is changed, and nothing is saved."
    ),
    "mended": _("Nothing was saved. Formulas entered again:"),
    "not_mended": _(
        "Unprotect the sheet, or select the cell and press F2 and Enter (Ctrl+Shift+Enter for an "
        "array). Formulas not mended:"
    ),
    "still_linked": _(
        "Excel still lists a link to another copy of the add-in. If it is there after you save and "
        "reopen the workbook, run xl-steel relink."
    ),
    "no_workbook": _("Open a workbook first."),
    "replace": _("This file exists already. Replace it?"),
    "choose_data": _("Choose the table of data: one row for each workbook"),
    "working": _("xl_steel is working…"),
}
_ASK_FOR_HELP = """
Public Sub Auto_Open()
    Application.OnTime DateAdd("s", 2, Now), "'" & ThisWorkbook.Name & "'!XsDescribeAll"
End Sub
"""


class Target(NamedTuple):
    """The Python that a module starts, and the xlwings whose DLL it loads from that folder."""

    python: str
    xlwings: str
    dll_folder: str

    @classmethod
    def of(cls, source: str) -> "Target":
        """What a module was built for."""
        return cls(**json.loads(source.partition(_RECORD)[2].partition("\n")[0]))

    @property
    def command(self) -> str:
        """-E and -P keep PYTHONPATH and the current folder, often a workbook's, off the path."""
        return f'"{self.python}" -E -P -m xl_steel.hosts.excel.server $(CLSID)'

    def dll(self, bits: int = 64) -> Path:
        return Path(self.dll_folder, f"xlwings{bits}-{self.xlwings}.dll")


def modules(target: Target, language: str) -> dict[str, str]:
    """The source of each module of the add-in, by name."""
    widths = ", ".join(map(str, explaining.WIDTHS))
    sources = {
        MODULE: _formulas(target, language),
        f"{MODULE}_help": "Option Explicit\n\n" + _helps(language),
        f"{MODULE}_mending": _filled("mending.bas", language),
        f"{MODULE}_buttons": _filled("buttons.bas", language, widths=widths),
        f"{MODULE}_printing": _filled("printing.bas", language, name=PRINT_ROWS),
        EVENTS: _filled("events.cls", language),
    }
    return {name: source.replace("\n", "\r\n") for name, source in sources.items()}


def module(target: Target, language: str) -> str:
    """The formulas and their help as one file, to import by hand."""
    parts = [f'Attribute VB_Name = "{MODULE}"', _formulas(target, language), _helps(language)]
    return ("\n".join(parts) + _ASK_FOR_HELP).replace("\n", "\r\n")


def is_current(source: str) -> bool:
    """Whether a module has today's wrapper of every formula."""
    source = source.replace("\r\n", "\n")
    return all(_wrapper(formula) in source for formula in cells.formulas().values())


def literal(text: str) -> str:
    """Any text as a VBA expression, whatever the computer's code page."""
    lines = [""]
    for plain, other in re.findall(r"([ -~]{1,200})|(.)", text, re.DOTALL):
        if len(lines[-1]) > _LINE:
            lines.append("")
        lines[-1] += (" & " if lines[-1] else "") + (_quoted(plain) if plain else _coded(other))
    return " & _\n        ".join(lines) or '""'


def identifier(name: str) -> str:
    """An argument's name, with `_` after it if VBA or another formula has taken it."""
    return f"{name}_" if _RESERVED.fullmatch(name) or name.upper() in cells.formulas() else name


def _filled(file: str, language: str, **fields: str) -> str:
    template = Template((Path(__file__).with_name("modules") / file).read_text("ascii"))
    texts = {name: literal(text.render(Style(language))) for name, text in _TEXTS.items()}
    return template.substitute(texts, language=language, buttons=BUTTONS, **fields)


def _formulas(target: Target, language: str) -> str:
    return _filled(
        "formulas.bas",
        language,
        record=_RECORD + json.dumps(target._asdict()),
        xlwings=target.xlwings,
        command=literal(target.command),
        dll_folder=literal(target.dll_folder),
        error_cases="\n".join(
            f'        Case "{code}": XsCell = CVErr({number})'
            for code, number in ERROR_NUMBERS.items()
        ),
        procedures="\n\n".join(map(_wrapper, cells.formulas().values())),
    )


def _helps(language: str) -> str:
    formulas = cells.formulas()
    return _filled(
        "help.bas",
        language,
        category=wizard.CATEGORY,
        help_calls="\n".join(f"    XsHelp_{name}" for name in formulas),
        procedures="\n\n".join(_help(formula, language) for formula in formulas.values()),
    )


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _coded(character: str) -> str:
    return " & ".join(
        f"ChrW({int(unit, 16)})" for unit in character.encode("utf-16-be").hex(" ", 2).split()
    )


def _wrapper(formula: Formula) -> str:
    names = [identifier(parameter.name) for parameter in formula.parameters]
    declared = [
        name if parameter.required else f"Optional {name}"
        for name, parameter in zip(names, formula.parameters, strict=True)
    ]
    body, rest = [], "Array()"
    if formula.variadic:
        declared.append(f"ParamArray {wizard.REST}()")
        body, rest = ["Dim xsRest As Variant", f"xsRest = {wizard.REST}"], "xsRest"
    call = f'XsCall("{formula.name}", Array({", ".join(names)}), {rest})'
    if formula.name == "STEEL_VERSION":
        call = f"XsOrFault({call})"
    body.append(f"{formula.name} = {call}")
    lines = [", ".join(declared[at : at + _PER_LINE]) for at in range(0, len(declared), _PER_LINE)]
    heading = f"Public Function {formula.name}(" + ", _\n        ".join(lines) + ") As Variant"
    return "\n    ".join([heading, *body]) + "\nEnd Function"


def _help(formula: Formula, language: str) -> str:
    """A procedure for each formula, since VBA limits the size of one."""
    helps = wizard.arguments(formula, language).values()
    body = [f"helps({place}) = {literal(text)}" for place, text in enumerate(helps, 1)]
    call = f'XsDescribe "{formula.name}", {literal(wizard.summary(formula, language))}'
    body = [f"Dim helps(1 To {len(helps)}) As String", *body, f"{call}, helps"] if helps else [call]
    return "\n    ".join([f"Private Sub XsHelp_{formula.name}()", *body]) + "\nEnd Sub"
