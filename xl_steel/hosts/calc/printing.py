"""Fitting the print areas of a template to its rows, just before it is printed."""

from typing import Any

from xl_steel.hosts import PRINT_ROWS

EVENTS = ("OnPrint", "OnCopyTo")
"""The second comes before an export, as to PDF."""


def fit_print_areas(document: Any) -> None:
    for sheet in document.Sheets:
        if sheet.NamedRanges.hasByName(PRINT_ROWS):
            _fit(sheet, sheet.NamedRanges.getByName(PRINT_ROWS).ReferredCells)


def _fit(sheet: Any, rows: Any) -> None:
    areas = sheet.getPrintAreas()
    if rows is None or len(areas) != 1 or areas[0].StartRow:
        return
    needed, fitted = (rows.getCellByPosition(column, 0) for column in (0, 1))
    if needed.Value and needed.Value != fitted.Value:
        areas[0].EndRow = int(needed.Value) - 1
        sheet.setPrintAreas(areas)
        fitted.Value = needed.Value
