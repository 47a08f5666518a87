"""The UNO component. Only LibreOffice can import this, from the installed extension."""

from collections.abc import Callable, Sequence
from typing import Any

import uno
import unohelper
from com.sun.star.beans import NamedValue
from com.sun.star.sheet import ResultEvent, XVolatileResult
from com.sun.star.task import XJob, XJobExecutor

from xl_steel import cells
from xl_steel.core.catalogue import Formula
from xl_steel.core.i18n import Style
from xl_steel.hosts import wizard
from xl_steel.hosts.calc import IMPLEMENTATION, MENU, PRINTING, method_name
from xl_steel.hosts.calc.blanks import Blanks
from xl_steel.hosts.calc.menu import Menu
from xl_steel.hosts.calc.printing import fit_print_areas
from xl_steel.hosts.calc.values import Array, as_array, as_value, received
from xl_steel.hosts.explaining import LISTENER


class Spread(unohelper.Base, XVolatileResult):  # type: ignore[misc]
    """An array, from a method that otherwise returns one value.

    Python cannot return a typed array as an `any`, but an event can carry one. Returning arrays
    always would not do: in an array, `NOT(error)` is FALSE.
    """

    def __init__(self, rows: Array) -> None:
        self._rows = rows

    def addResultListener(self, listener: Any) -> None:  # noqa: N802
        event = ResultEvent()
        event.Value = uno.Any("[][]any", self._rows)
        self._rows = ()
        listener.modified(event)

    def removeResultListener(self, listener: Any) -> None:  # noqa: N802
        """No listener is kept: the result never changes."""


class MenuJob(unohelper.Base, XJobExecutor):  # type: ignore[misc]
    """What the entries of the menu call."""

    def __init__(self, context: Any) -> None:
        self._menu = Menu(context.ServiceManager.createInstance, _language(context))

    def trigger(self, entry: str) -> None:
        self._menu.choose(entry)


class PrintingJob(unohelper.Base, XJob):  # type: ignore[misc]
    """What LibreOffice runs before it prints or exports a spreadsheet."""

    def __init__(self, _context: Any) -> None:
        pass

    def execute(self, arguments: Sequence[Any]) -> None:
        (environment,) = (each.Value for each in arguments if each.Name == "Environment")
        for document in (each.Value for each in environment if each.Name == "Model"):
            fit_print_areas(document)


def _language(context: Any) -> str:
    """That of LibreOffice's menus."""
    provider = context.ServiceManager.createInstance(
        "com.sun.star.configuration.ConfigurationProvider"
    )
    settings = provider.createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationAccess",
        (NamedValue("nodepath", "/org.openoffice.Setup/L10N"),),
    )
    return str(settings.getByName("ooLocale")).partition("-")[0]


def _method(formula: Formula, blanks: Blanks, hint: str) -> Callable[..., object]:
    name = method_name(formula.name)

    def method(_self: object, document: object, *arguments: Any) -> object:
        values = [received(argument) for argument in arguments]
        with blanks.among(document, name, arguments) as places:
            for place in places:
                values[place] = None
            LISTENER.hear(formula.name, values)
            shown = cells.evaluate(formula.name, values)
            # Entered with Enter alone, a table shows its first cell, which may be empty.
            table = shown if formula.table and isinstance(shown, list) else None
            if table and table[0][0] == "" and blanks.is_alone(document, name):
                table[0][0] = hint
        if formula.table:
            return as_array(shown)
        return Spread(as_array(shown)) if isinstance(shown, list) else as_value(shown)

    return method


def create(context: object) -> object:
    """The add-in, with one method for each formula."""
    from org.xlsteel import XSteel  # Not known yet while the extension is installed for all users.

    formulas = {method_name(name): formula for name, formula in cells.formulas().items()}
    blanks = Blanks(name for name, formula in formulas.items() if formula.table)
    hint = wizard.AS_ARRAY.render(Style(_language(context)))
    methods = {name: _method(formula, blanks, hint) for name, formula in formulas.items()}
    return type("AddIn", (unohelper.Base, XSteel), methods)()


implementations = unohelper.ImplementationHelper()
implementations.addImplementation(create, IMPLEMENTATION, ("com.sun.star.sheet.AddIn",))
implementations.addImplementation(MenuJob, MENU, (MENU,))
implementations.addImplementation(PrintingJob, PRINTING, ("com.sun.star.task.Job",))
