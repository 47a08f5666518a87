// Draws the sketches of drawings.py as vectors.

#let drawing(sketch, zoom) = box(width: sketch.width * zoom * 1mm, height: sketch.height * zoom * 1mm, {
  show regex("_[\\p{L}\\d,]+"): index => sub(index.text.slice(1))
  for series in sketch.series {
    let ink = rgb(series.ink)
    let points = series.points.map(((x, y)) => (x * zoom * 1mm, y * zoom * 1mm))
    if series.pen != none and points.len() > 1 {
      let pen = (paint: ink, thickness: series.pen.width * 0.7pt, dash: series.pen.dash, join: "round")
      place(top + left, curve(stroke: pen, curve.move(points.first()), ..points.slice(1).map(curve.line)))
    }
    if series.marker {
      for (x, y) in points.dedup() {
        place(top + left, dx: x - 0.9mm, dy: y - 0.9mm, circle(radius: 0.9mm, fill: ink))
      }
    }
    if series.text != "" {
      let ((x, y), (rightward, upward)) = (points.first(), series.side)
      let words = box(inset: 0.6mm, text(8pt, fill: ink, series.text.replace(" ", "\u{a0}")))
      if series.upright { words = rotate(-90deg, reflow: true, words) }
      context {
        let (width, height) = measure(words)
        let (dx, dy) = (x + (rightward - 1) * width / 2, y - (upward + 1) * height / 2)
        place(top + left, dx: dx, dy: dy, box(width: width + 1pt, words))
      }
    }
  }
})

// Side by side where they fit, and otherwise one under another. Their labels keep their size, so
// they are never shrunk by much.
#let drawings(sketches, room) = {
  let gap = 8
  let zoom = (room - gap * (sketches.len() - 1)) / sketches.map(s => s.width).sum()
  let zoom = if zoom >= 0.9 { calc.min(zoom, 1) } else { 1 }
  set par(leading: 7mm)
  align(center, sketches.map(s => drawing(s, zoom)).join(h(gap * 1mm, weak: true)))
}
