"""The everyday sketches can be read, and leave no dimension out."""

import re
from itertools import combinations, pairwise

import pytest

from tests.workbooks import FOLDER
from xl_steel import templates
from xl_steel.books.book import Book
from xl_steel.books.report.drawings import _series, drawings
from xl_steel.core.i18n import Style
from xl_steel.core.units import ANGLE, LENGTH
from xl_steel.templates.builder.fitting import ems

EVERYDAY = templates.of_family("everyday")
FILES = [file for name in EVERYDAY for file in templates.shipped(name)]
EM, HEIGHT, PADDING = 9 / 72 * 25.4, 2.6, 0.8
"""Millimetres: the type of 9 pt, its letters, and the gap from a label to its point."""


def box(label):
    half = ems(label["text"].replace("_", "")) * EM / 2, HEIGHT / 2
    half = half[::-1] if label["upright"] else half
    (x, y), (right, up) = label["points"][0], label["side"]
    x, y = x + right * (half[0] + PADDING), y - up * (half[1] + PADDING)
    return x - half[0], y - half[1], x + half[0], y + half[1]


def crosses(start, end, area):
    """The part of the line that is inside the box, clipped one axis at a time."""
    first, last = 0, 1
    for a, b, low, high in zip(start, end, area[:2], area[2:], strict=True):
        if abs(b - a) > 1e-9:
            enters, leaves = sorted(((low - a) / (b - a), (high - a) / (b - a)))
            first, last = max(first, enters), min(last, leaves)
        elif not low < a < high:
            return False
    return first < last


def overlap(one, other):
    return all(one[n] < other[n + 2] and other[n] < one[n + 2] for n in (0, 1))


def collisions(drawing):
    labels = [(each["text"], box(each)) for each in drawing["series"] if each["text"]]
    solid = (s for s in drawing["series"] if s["pen"] and s["pen"]["dash"] == "solid")
    lines = [line for each in solid for line in pairwise(each["points"])]
    dots = [point for each in drawing["series"] if each["marker"] for point in each["points"]]
    lines += [((x - 1.2, y), (x + 1.2, y)) for x, y in dots]
    found = [text for text, area in labels if any(crosses(*line, area) for line in lines)]
    return found + [(a, b) for (a, p), (b, q) in combinations(labels, 2) if overlap(p, q)]


def test_a_label_on_a_line_or_on_another_label_is_found():
    def series(points, text=""):
        pen = None if text else {"dash": "solid"}
        return {"points": points, "text": text, "pen": pen, "side": (0, 0)} | dict.fromkeys(
            ("marker", "upright"), False
        )

    drawn = [series([(0, -9), (1, 9)]), series([(3, 0)], "a = 60"), series([(11, 1)], "s = 70")]
    assert collisions({"series": drawn}) == ["a = 60", ("a = 60", "s = 70")]


@pytest.mark.parametrize("file", FILES)
def test_no_label_touches_a_line_or_another_label(file):
    found = drawings(Book.open(FOLDER / file), Style())
    assert [each for drawing in found for each in collisions(drawing)] == []


@pytest.mark.parametrize("file", FILES)
def test_no_label_is_cut_by_the_edge_of_its_chart(file):
    book = Book.open(FOLDER / file)
    for part in book.package.linked("chart"):
        chart = book.package.xml(part)
        width, height = (float(end.get("val")) for end in chart.iterfind(".//{*}scaling/{*}max"))
        for label in (_series(book, each, Style()) for each in chart.iterfind(".//{*}ser")):
            if label["text"] and label["points"]:
                left, top, right, bottom = box(
                    label | {"points": [(x, -y) for x, y in label["points"]]}
                )
                assert min(left, width - right, height + top, -bottom) > -1, label["text"]


NOT_DRAWN = {
    "underrun": "a tolerance",
    "holes": "a width that is deducted",
    "Ls_i": "the distance that it gives is drawn, as Ls1",
}


@pytest.mark.parametrize("name", EVERYDAY)
def test_every_length_and_angle_that_is_an_input_is_on_a_sketch(name):
    sheet = templates.load(name).draft()
    labels = " ".join(sheet.sketches.texts())
    sizes = [name for name, unit in sheet.units.items() if unit in (LENGTH, ANGLE, "mm", "in")]
    missing = [size for size in sizes if not re.search(rf"\b{size}(_num)?\b", labels)]
    assert [size for size in missing if size not in NOT_DRAWN] == []
