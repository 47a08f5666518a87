"""What is printed beside a result: its symbol, and its arithmetic or its clause."""

import re
from collections.abc import Iterable, Mapping

from xl_steel.books.check.head import NUMBER_OF
from xl_steel.books.check.symbols import SYMBOLS, only_names_a_word, symbol_of
from xl_steel.templates.builder.document import Page
from xl_steel.templates.builder.expressions import Call, Expr, Operand, Place
from xl_steel.templates.builder.layout import NAME, VALUE, reasons

_LONGEST = 80
_PLAIN = re.compile(r"[\w.,()+*/^-]+")
_FUNCTION = re.compile(r"\b([A-Z][A-Z0-9]+)\(")
_FUNCTIONS = {
    "MIN": "min",
    "MAX": "max",
    "ABS": "abs",
    "SQRT": "√",
    "SIN": "sin",
    "COS": "cos",
    "TAN": "tan",
    "RADIANS": "",
    "PI": "π",
}
_SYMBOL = re.compile(r"([A-Za-z][a-z0-9]{0,2}|[A-Z][A-Za-z0-9]{0,3})(_\w+)?")
_REWRITES = (
    (rf"{NUMBER_OF}\b", ""),
    (r"\b([\d.]+)\*one_([a-z]+)\b", r"\1 \2"),
    (r"[*/](?:one_\w+|to_moment|to_stress|to_line_load)\b", ""),
    (r"π\(\)", "π"),
    (r"\(\((\w+)\)\)", r"(\1)"),
    (r"\^2(?![\d.])", "²"),
    (r"\^3(?![\d.])", "³"),
    (r"(?<=[^(,])-", " − "),
    (r"[+/]", r" \g<0> "),
    (r"\*", " · "),
    (r",", "; "),
)


def write_symbols(page: Page, names: Mapping[int, str], contents: Iterable[str]) -> None:
    """Print the names that read as symbols, or that a remark or a drawing uses. `beam_steel` only
    names a cell. `contents` are the page's texts and formulas."""
    texts = (
        " ".join(re.findall(r'"([^"]*)"', text)) if re.match(r"=\S", text) else text
        for text in contents
    )
    used = {w for text in texts if re.search("[=·/]", text) for w in re.findall(r"\w+", text)}
    for row, name in names.items():
        symbol = symbol_of(name, page.document.language)
        holds_text = page.sheet.cell(row, VALUE).data_type == "s"
        is_symbol = _SYMBOL.fullmatch(symbol) and not only_names_a_word(name, holds_text)
        prints = is_symbol or name in SYMBOLS or symbol in used
        page.put(row, NAME, symbol if prints else None, "name")


def origin(formula: Expr, language: str) -> "Operand | None":
    """Where a value comes from: a part's name, a clause, or arithmetic."""
    if isinstance(formula, Call) and formula.is_look_up:
        return formula.arguments[0]
    return reasons(formula) if formula.calls() else by_hand(formula, language)


def by_hand(formula: Expr, language: str) -> str | None:
    """A short formula of names, numbers and everyday functions, without its factors of units."""
    text = formula.render(Place())
    if not _PLAIN.fullmatch(text) or not set(_FUNCTION.findall(text)) <= _FUNCTIONS.keys():
        return None
    text = _FUNCTION.sub(lambda match: _FUNCTIONS[match[1]] + "(", text)
    for pattern, written in _REWRITES:
        text = re.sub(pattern, written, text)
    text = re.sub(r"\w+", lambda name: symbol_of(name[0], language), text)
    text = text.replace(";", ",") if language == "en" else text.replace(".", ",")
    return f"= {text}" if len(text) <= _LONGEST else None
