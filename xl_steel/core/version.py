"""The version of xl_steel, which the build reads too."""

VERSION = "0.3.0"
