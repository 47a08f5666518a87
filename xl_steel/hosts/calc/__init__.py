"""LibreOffice Calc: an extension with the core inside, run by LibreOffice's own Python."""

# An .ods stores each call as `org.xlsteel.Impl.boltShear(…)`, so neither part may ever change.
IMPLEMENTATION = "org.xlsteel.Impl"
MENU = "org.xlsteel.Menu"
PRINTING = "org.xlsteel.Printing"


def method_name(formula: str) -> str:
    """`BOLT_SHEAR` is `boltShear`."""
    first, *rest = formula.lower().split("_")
    return first + "".join(word.capitalize() for word in rest)
