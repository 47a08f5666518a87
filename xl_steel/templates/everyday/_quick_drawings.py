"""A small sketch for each block of the quick checks that has a length among its inputs."""

from xl_steel.core.i18n import _
from xl_steel.templates.builder import Expr, Sketch, f, fn, labelled


def group(sketch: Sketch, rows: Expr, columns: Expr, pitch: Expr, e: Expr) -> None:
    """The origin is the centroid."""
    sketch.title = _("Eccentric bolt group")
    right, top = (columns - 1) * pitch / 2, (rows - 1) * pitch / 2
    sketch.bolt_grid((-right, top), (columns, rows), (pitch, -pitch))
    sketch.mark((0, 0))
    sketch.arrow((e, top), -90, "P", "right")
    sketch.dimension((0, top), (e, top), "above", of=e)
    sketch.dimension((-right, top), (-right, top - pitch), "left", of=pitch)


def hanger(sketch: Sketch, t: Expr, a: Expr, b: Expr, p: Expr) -> None:
    """A tee, with one face of its stem at x = 0. The stem is drawn as thick as the flange."""
    sketch.title = _("Hanger with prying")
    toe, foot = a + b, -2.5 * t
    far = -t - toe
    sketch.line((-t, foot), (-t, -t), (far, -t), (far, 0), (toe, 0), (toe, -t), (0, -t), (0, foot))
    for x in (b, -t - b):
        sketch.line((x, t / 2), (x, -1.5 * t), pen="axis")
    sketch.dimension((b, 0), (0, 0), "above", of=b, past="left")
    sketch.dimension((b, 0), (toe, 0), "above", of=a, past="right")
    sketch.callout((toe, -t / 2), labelled(t), (2, -2))
    sketch.label((far / 2 - t, foot), labelled(p), "below")


def tie(sketch: Sketch, angle: Expr, length: Expr) -> None:
    """The first bolt is the origin."""
    sketch.title = _("Bolted angle in tension")
    half = fn.IFERROR(f.section_prop(angle, "D"), 0) / 2
    cut = length + 2 * half
    sketch.line((cut, half), (-half, half), (-half, -half), (cut, -half))
    sketch.bolts((0, 0), (length, 0))
    sketch.arrow((cut, 0), 0, "T")
    sketch.dimension((0, -half), (length, -half), of=length)


def fillets(sketch: Sketch, leg: Expr, length: Expr) -> None:
    """A strap on a plate, of any width. Its end is x = 0."""
    sketch.title = _("Fillet welds")
    half, cut = length / 5, 1.3 * length
    sketch.line((cut, half), (0, half), (0, -half), (cut, -half))
    for y in (half, -half):
        sketch.line((0, y), (length, y), pen="weld")
    sketch.arrow((cut, 0), 0, "P")
    sketch.dimension((0, -half), (length, -half), of=length)
    sketch.weld_callout((length / 4, half), leg, None, (4, 7))


def seat(sketch: Sketch, beam: Expr, bearing: Expr) -> None:
    """The origin is the lower corner of the beam's end."""
    sketch.title = _("Web at a beam's end")
    depth, flange = (fn.IFERROR(f.section_prop(beam, name), 0) for name in ("D", "tf"))
    cut, under = bearing + depth, -depth / 8
    sketch.line((cut, depth), (0, depth), (0, 0), (cut, 0))
    for y in (flange, depth - flange):
        sketch.line((0, y), (cut, y), pen="thin")
    sketch.rectangle((0, 0), (bearing, under), "plate")
    sketch.dimension((bearing, under), (0, under), of=bearing, past="left")


def strut(sketch: Sketch, tube: Expr, length: Expr) -> None:
    """One end of its axis is the origin."""
    sketch.title = _("Tube under axial force and bending")
    half = fn.IFERROR(f.section_prop(tube, "H"), 0) / 2
    sketch.rectangle((0, -half), (length, half))
    sketch.arrow((length, 0), 0, "N")
    sketch.dimension((0, -half), (length, -half), of=length)


def k_joint(sketch: Sketch, chord: Expr, branch: Expr, angle: Expr, gap: Expr) -> None:
    """The origin is on the chord's face, in the middle of the gap."""
    sketch.title = _("Welded K joint of tubes")
    depth, width = (fn.IFERROR(f.section_prop(tube, "H"), 0) for tube in (chord, branch))
    sine, cosine = fn.MAX(fn.SIN(fn.RADIANS(angle)), 0.1), fn.COS(fn.RADIANS(angle))
    heel = gap / 2 + width / sine
    for side in (-1, 1):
        for x in (gap / 2, heel):
            sketch.line((side * x, 0), (side * (x + depth * cosine), depth * sine))
    for y in (0, -depth):
        sketch.line((-heel - depth, y), (heel + depth, y))
    sketch.dimension((-gap / 2, 0), (gap / 2, 0), of=gap, past="right")
    sketch.callout((heel + width / 2, 0), labelled(angle) & "°", (12, 3))


def lap_joint(sketch: Sketch, t: Expr, bolts: Expr, pitch: Expr, edge: Expr) -> None:
    """The first bolt is the origin."""
    sketch.title = _("Lap joint of two plates")
    end, low, high = (bolts - 1) * pitch + edge, -pitch - edge, edge
    sketch.line((end + pitch, high), (-edge, high), (-edge, low), (end + pitch, low))
    sketch.line((-edge - pitch, high), (end, high), (end, low), (-edge - pitch, low), pen="hidden")
    sketch.bolt_grid((0, 0), (bolts, 2), (pitch, -pitch), (12, 2))
    sketch.dimension((0, high), (-edge, high), "above", of=edge, past="left")
    sketch.dimension((-edge - pitch, 0), (-edge - pitch, -pitch), "left", of=pitch)
    sketch.callout((end + pitch / 2, high), labelled(t), (3, 4))
