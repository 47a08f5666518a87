"""What a workbook's module is written with. `Sheet` has the methods; see `cirsoc301_1_…`."""

from xl_steel.templates.builder.choices import (
    BOLT_SIZES,
    ELECTRODES,
    GRADES,
    HOLES,
    RODS,
    SECTION_FAMILIES,
    STEELS,
)
from xl_steel.templates.builder.expressions import (
    CODE,
    UNITS,
    Call,
    Expr,
    Operand,
    Text,
    either,
    f,
    fn,
)
from xl_steel.templates.builder.layout import recalled
from xl_steel.templates.builder.sheet import Sheet
from xl_steel.templates.builder.sketch import Sketch, labelled, spaces
from xl_steel.templates.builder.tables import Column, Table
from xl_steel.templates.builder.template import Template, template
from xl_steel.templates.builder.units import TO_LINE_LOAD, TO_MOMENT, TO_STRESS, quantity

__all__ = [
    "BOLT_SIZES",
    "CODE",
    "ELECTRODES",
    "GRADES",
    "HOLES",
    "RODS",
    "SECTION_FAMILIES",
    "STEELS",
    "TO_LINE_LOAD",
    "TO_MOMENT",
    "TO_STRESS",
    "UNITS",
    "Call",
    "Column",
    "Expr",
    "Operand",
    "Sheet",
    "Sketch",
    "Table",
    "Template",
    "Text",
    "either",
    "f",
    "fn",
    "labelled",
    "quantity",
    "recalled",
    "spaces",
    "template",
]
