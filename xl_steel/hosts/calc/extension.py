"""The .oxt file. LibreOffice reads plain IDL as a type library, so no SDK is needed to build it."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.sax.saxutils import escape

from xl_steel import cells
from xl_steel.core.catalogue import Formula
from xl_steel.core.i18n import LANGUAGES, Style
from xl_steel.core.version import VERSION
from xl_steel.hosts import wizard
from xl_steel.hosts.calc import IMPLEMENTATION, MENU, PRINTING, menu, method_name, printing

IDENTIFIER = "org.xlsteel"
FILE_NAME = "xl_steel.oxt"

_PACKAGE = Path(__file__).parents[2]
_BUNDLED = ("core", "parts", "codes", "checks", "cells", "hosts/calc")
_SHARED = ("__init__.py", "explaining.py", "wizard.py")
_LOCALES = {"en": "en-US"}
_SPREADSHEET = "com.sun.star.sheet.SpreadsheetDocument"

_ENTRY = "from xl_steel.hosts.calc.component import implementations as g_ImplementationHelper\n"
_DESCRIPTION = """<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{identifier}"/>
  <version value="{version}"/>
  <display-name><name lang="en">xl_steel</name></display-name>
</description>
"""
_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<m:manifest xmlns:m="http://openoffice.org/2001/manifest">
  <m:file-entry m:full-path="steel.idl"
    m:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
  <m:file-entry m:full-path="addin.py"
    m:media-type="application/vnd.sun.star.uno-component;type=Python"/>
  <m:file-entry m:full-path="CalcAddIns.xcu"
    m:media-type="application/vnd.sun.star.configuration-data"/>
  <m:file-entry m:full-path="Addons.xcu"
    m:media-type="application/vnd.sun.star.configuration-data"/>
  <m:file-entry m:full-path="Jobs.xcu"
    m:media-type="application/vnd.sun.star.configuration-data"/>
</m:manifest>
"""


def build() -> bytes:
    """The extension, with every formula and the code that works it out."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("META-INF/manifest.xml", _MANIFEST)
        description = _DESCRIPTION.format(identifier=IDENTIFIER, version=version())
        archive.writestr("description.xml", description)
        archive.writestr("steel.idl", _interface())
        archive.writestr("CalcAddIns.xcu", _configuration())
        archive.writestr("Addons.xcu", _menu())
        archive.writestr("Jobs.xcu", _jobs())
        archive.writestr("addin.py", _ENTRY)
        for name, content in bundled():
            archive.writestr(name, content)
    return buffer.getvalue()


def version() -> str:
    """Ours, then a checksum of the code inside, by which an outdated extension is known."""
    return f"{VERSION}.{zlib.crc32(b''.join(content for _name, content in bundled()))}"


def bundled() -> Iterator[tuple[str, bytes]]:
    """The files of this package that run inside LibreOffice, by their paths in the extension."""
    paths = [_PACKAGE / "__init__.py", *(_PACKAGE / "hosts" / name for name in _SHARED)]
    paths += [path for folder in _BUNDLED for path in sorted((_PACKAGE / folder).rglob("*"))]
    for path in paths:
        if path.is_file() and "__pycache__" not in path.parts:
            yield f"pythonpath/{path.relative_to(_PACKAGE.parent).as_posix()}", path.read_bytes()


def arguments(formula: Formula, language: str) -> dict[str, str]:
    """The help of each argument. A variadic formula has as many more as any formula takes.

    A true variable list would not do: Calc splits an array in one into a call for each cell.
    Calc's wizard calls every argument optional, so the help says which are not.
    """
    helps = wizard.arguments(formula, language, say_required=True)
    if formula.variadic:
        text = helps.pop(wizard.REST)
        most = max(len(other.parameters) for other in cells.formulas().values())
        helps |= {f"argument{number}": text for number in range(1, most + 1)}
    return helps


def _interface() -> str:
    methods = "\n".join(map(_declaration, cells.formulas().values()))
    return (
        "module org { module xlsteel {\n"
        f"interface XSteel : com::sun::star::uno::XInterface {{\n{methods}\n}};\n"
        "}; };\n"
    )


def _declaration(formula: Formula) -> str:
    """Calc passes the document itself. Arguments are numbered, since a name may be a keyword."""
    parameters = ["[in] com::sun::star::beans::XPropertySet document"]
    parameters += [f"[in] any a{place}" for place in range(len(arguments(formula, "en")))]
    result = "sequence< sequence< any > >" if formula.table else "any"
    return f"  {result} {method_name(formula.name)}({', '.join(parameters)});"


def _configuration() -> str:
    functions = "\n".join(map(_function, cells.formulas().values()))
    add_in = _node(IMPLEMENTATION, f'<node oor:name="AddInFunctions">\n{functions}\n</node>')
    return _component("CalcAddIns", f'<node oor:name="AddInInfo">{add_in}</node>')


def _menu() -> str:
    in_calc = _property("Context", _SPREADSHEET)
    entries = "".join(
        _node(
            f"m{place}",
            _property("URL", f"service:{MENU}?{entry}"),
            _localised("Title", {each: title.render(Style(each)) for each in LANGUAGES}),
            in_calc,
        )
        for place, (entry, title) in enumerate(menu.ENTRIES.items())
    )
    title = _localised("Title", dict.fromkeys(LANGUAGES, "xl_steel"))
    ours = _node(MENU, title, in_calc, f'<node oor:name="Submenu">{entries}</node>')
    bar = f'<node oor:name="AddonUI"><node oor:name="OfficeMenuBar">{ours}</node></node>'
    return _component("Addons", bar)


def _jobs() -> str:
    job = _node(PRINTING, _property("Service", PRINTING), _property("Context", _SPREADSHEET))
    listed = f'<node oor:name="JobList">{_node(PRINTING)}</node>'
    # To replace an event would take away the jobs of other extensions.
    events = "".join(
        f'<node oor:name="{event}" oor:op="fuse">{listed}</node>' for event in printing.EVENTS
    )
    return _component(
        "Jobs", f'<node oor:name="Jobs">{job}</node><node oor:name="Events">{events}</node>'
    )


def _component(name: str, content: str) -> str:
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"'
        f' oor:name="{name}" oor:package="org.openoffice.Office">\n'
        f"{content}\n</oor:component-data>\n"
    )


def _function(formula: Formula) -> str:
    helps = {language: arguments(formula, language) for language in LANGUAGES}
    parameters = "".join(
        _node(
            f"a{place}",
            _localised("DisplayName", {"en": name}),
            _localised("Description", {language: helps[language][name] for language in LANGUAGES}),
        )
        for place, name in enumerate(helps["en"])
    )
    summaries = {each: wizard.summary(formula, each, spills=False) for each in LANGUAGES}
    return _node(
        method_name(formula.name),
        _localised("DisplayName", {"en": formula.name}),
        _localised("CompatibilityName", {"en": formula.name}),
        _localised("Description", summaries),
        _property("Category", "Add-In"),
        f'<node oor:name="Parameters">{parameters}</node>',
    )


def _node(name: str, *children: str) -> str:
    return f'<node oor:name="{name}" oor:op="replace">{"".join(children)}</node>'


def _property(name: str, value: str) -> str:
    return f'<prop oor:name="{name}"><value>{value}</value></prop>'


def _localised(name: str, texts: Mapping[str, str]) -> str:
    values = "".join(
        f'<value xml:lang="{_LOCALES.get(language, language)}">{escape(text)}</value>'
        for language, text in texts.items()
    )
    return f'<prop oor:name="{name}">{values}</prop>'
