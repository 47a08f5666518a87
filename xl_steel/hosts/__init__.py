"""The spreadsheet programs. Each host is generated from the catalogue and calls `cells`."""

PRINT_ROWS = "xl_steel_print_rows"
"""On a template's sheet whose length follows its inputs, the name of two cells side by side: the
last row that should print, and the one to which the print area was last fitted.

No print area follows its contents in both Excel and Calc, so the add-ins fit it before printing.
They leave alone one that is in pieces or starts below the first row: it is the user's own.
"""
