"""The look of a workbook: named cell styles, and the colours that follow a result."""

import re
from typing import Any

from openpyxl.formatting.rule import DataBar, FormatObject, Rule
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet.worksheet import Worksheet

from xl_steel.books.check.head import BOUNDS
from xl_steel.core.i18n import LANGUAGES, Style

INK, NAVY, GREY, RULE, PALE = "1F2933", "1F3A5F", "5F6B7A", "D5DAE1", "EEF2F7"
BLUE, CREAM, RED, WHITE = "0B3FB0", "FFF9E5", "B3261E", "FFFFFF"
FONT = "Arial"

_HUGE, _EXPONENT = 100_000_000, "0.00E+00"
_FORMATS = ((100_000, "0"), (100, "0.0"), (10, "0.0#"), (0, "0.0##"))
"""With no trailing zeros, since 8,600 may be read as thousands."""
_FIRST_OWN_FORMAT = 200
_RATIO_FORMAT = '[>=100]">99";0.000'
_LINE = Side("thin", color=RULE)
_UNDERLINED = Border(bottom=_LINE)
_BOXED = Border(left=_LINE, right=_LINE, top=_LINE, bottom=_LINE)


def _look(
    size: float = 9,
    colour: str = INK,
    align: Any = "left",
    *,
    bold: bool = False,
    fill: str | None = None,
    border: Border = _UNDERLINED,
    number: str = "General",
    shrink: bool = False,
    wrap: bool = True,
    vertical: Any = "center",
) -> dict[str, Any]:
    indent = 1 if align == "left" else 0
    return {
        "font": Font(name=FONT, size=size, color=colour, bold=bold),
        "fill": PatternFill("solid", fgColor=fill) if fill else PatternFill(),
        "border": border,
        "number_format": number,
        "alignment": Alignment(
            align, vertical, wrap_text=wrap and not shrink, shrink_to_fit=shrink, indent=indent
        ),
    }


LOOKS = {
    "title": _look(15, WHITE, bold=True, fill=NAVY, border=Border()),
    "subtitle": _look(9, WHITE, fill=NAVY, border=Border()),
    "heading": _look(11, NAVY, bold=True, border=Border(bottom=Side("medium", color=NAVY))),
    "subheading": _look(9, NAVY, bold=True, fill=PALE),
    "warning": _look(9, RED, bold=True, fill=PALE),
    "alert": _look(9, RED, bold=True, border=Border()),
    "reason": _look(9, RED, border=Border(), wrap=False),
    "margin": _look(9, GREY, border=Border(), vertical="top"),
    "mirror": _look(9, WHITE, border=Border()),
    "strut": _look(12, border=Border(), wrap=False),
    "header": _look(9, GREY, bold=True, fill=PALE),
    "header right": _look(9, GREY, "right", bold=True, fill=PALE),
    "header centre": _look(9, GREY, "center", bold=True, fill=PALE),
    "label": _look(),
    "reservations": _look(fill=PALE),
    "name": _look(9, GREY, "center", shrink=True),
    "unit": _look(9, GREY, shrink=True),
    "remark": _look(9, GREY),
    "note": _look(9, GREY, border=Border()),
    "input": _look(9, BLUE, "right", fill=CREAM, border=_BOXED, shrink=True),
    "input text": _look(9, BLUE, "right", fill=CREAM, border=_BOXED, number="@", shrink=True),
    "input name": _look(9, BLUE, "center", fill=CREAM, border=_BOXED, number="@", shrink=True),
    "input long": _look(9, BLUE, "center", fill=CREAM, border=_BOXED, number="@"),
    "input left": _look(9, BLUE, fill=CREAM, border=_BOXED),
    "number": _look(9, INK, "right", number="0.000"),
    **{bound: _look(9, INK, "right", number="0.000", shrink=True) for bound in BOUNDS},
    "figure": _look(9, INK, "right"),
    "ratio": _look(9, INK, "center", bold=True, number=_RATIO_FORMAT),
    "verdict": _look(9, INK, "center", bold=True, shrink=True),
    "overall": _look(14, INK, "center", bold=True, fill=PALE, border=Border(), shrink=True),
    "overall ratio": _look(14, INK, "center", bold=True, number=_RATIO_FORMAT, fill=PALE),
    "overall text": _look(10, INK, bold=True, fill=PALE),
    "step": _look(border=Border()),
    "step number": _look(9, INK, "right", number="0.000", border=Border()),
}


def named_styles() -> list[NamedStyle]:
    return [NamedStyle(style_name(look), **settings) for look, settings in LOOKS.items()]


def style_name(look: str) -> str:
    return f"Steel {look}"


def colour_verdicts(
    sheet: Worksheet, cells: str, passed: str, failed: str, *, alone: bool = True
) -> None:
    """Green for a pass and red for a failure. If verdicts stand `alone`, amber for all else."""
    first = cells.partition(":")[0]
    _highlight(sheet, cells, f'{first}="{passed}"', "1B6B34", "DCF2E1")
    _highlight(sheet, cells, f'{first}="{failed}"', WHITE, RED)
    if alone:
        _highlight(sheet, cells, f'IFERROR({first}<>"",TRUE)', "7A4100", "FFD98A")


def mark_if(sheet: Worksheet, cells: str, condition: str) -> None:
    _highlight(sheet, cells, condition, RED, "F9C9C5")


def blank_if(sheet: Worksheet, cells: str, condition: str) -> None:
    _style_if(sheet, cells, condition, DifferentialStyle(font=Font(color=WHITE)))


def fade_if(sheet: Worksheet, cells: str, condition: str) -> None:
    _style_if(sheet, cells, condition, DifferentialStyle(font=Font(color="9AA4B1", italic=True)))


def spare_if(sheet: Worksheet, cells: str, marker: str, condition: str) -> None:
    """A spare row prints as white paper. Its `marker`, off the print area, shows where it is."""
    line = Side("thin", color=WHITE)
    white = PatternFill("solid", fgColor=WHITE, bgColor=WHITE)
    border = Border(left=line, right=line, bottom=line)
    style = DifferentialStyle(font=Font(color=WHITE), fill=white, border=border)
    _style_if(sheet, cells, condition, style)
    _highlight(sheet, marker, condition, INK, "F2D98A")


def dress_lines(
    sheet: Worksheet, cells: str, used: str, *, heading: str = "", trouble: str = ""
) -> None:
    """Rule the rows of a listing that are in use, and set off those that are not steps."""
    pale = PatternFill("solid", fgColor=PALE, bgColor=PALE)
    for condition, ink in ((heading, NAVY), (trouble, RED)):
        if condition:
            style = DifferentialStyle(font=Font(color=ink, bold=True), fill=pale)
            _style_if(sheet, cells, condition, style)
    _style_if(sheet, cells, used, DifferentialStyle(border=_UNDERLINED))


def number_format(value: float, word: str = "") -> str:
    """About four digits, and no decimals for a count, after the word."""
    if abs(value) >= _HUGE:
        return _after(word, _EXPONENT)
    if abs(value - round(value)) < 1e-9:
        return _after(word, "0")
    return _after(word, next(code for least, code in _FORMATS if abs(value) >= least))


def follow_size(sheet: Worksheet, cells: str, word: str = "", *, ruled: bool = False) -> None:
    """`number_format` for whatever these cells, all in one column, come to hold.

    One format with conditions would do the same, but LibreOffice then drops the minus sign.
    """
    first = re.split("[: ]", cells)[0]
    cases = [(f"ABS({first})>={_HUGE}", _EXPONENT), (f"ABS({first}-ROUND({first},0))<1E-9", "0")]
    cases += [(f"ABS({first})>={least}", code) for least, code in _FORMATS]
    words = ["", *(each.render(Style(tongue)) for each in BOUNDS.values() for tongue in LANGUAGES)]
    first_number = _FIRST_OWN_FORMAT + words.index(word) * len(cases)
    for number, (condition, code) in enumerate(cases, first_number):
        border = _UNDERLINED if ruled else None
        style = DifferentialStyle(numFmt=NumberFormat(number, _after(word, code)), border=border)
        _style_if(sheet, cells, condition, style)


def ratio_bars(sheet: Worksheet, cells: str) -> None:
    ends = [FormatObject("num", 0), FormatObject("num", 1)]
    bar = DataBar(minLength=0, maxLength=100, cfvo=ends, color="8FB4DE")
    sheet.conditional_formatting.add(cells, Rule("dataBar", dataBar=bar))


def _after(word: str, code: str) -> str:
    return f'"{word} "{code}' if word else code


def _highlight(sheet: Worksheet, cells: str, condition: str, ink: str, paper: str) -> None:
    fill = PatternFill("solid", fgColor=paper, bgColor=paper)
    _style_if(sheet, cells, condition, DifferentialStyle(font=Font(color=ink), fill=fill))


def _style_if(sheet: Worksheet, cells: str, condition: str, style: DifferentialStyle) -> None:
    rule = Rule("expression", formula=[condition], stopIfTrue=True, dxf=style)
    sheet.conditional_formatting.add(cells, rule)
