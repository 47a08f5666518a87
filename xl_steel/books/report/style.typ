// The data of document.py, and the inks and small pieces that every part of the report uses.

#let data = json("report.json")
#let words = data.words
#let logo = bytes(data.logo)

#let navy = rgb("1f3a5f")
#let grey = luma(95)
#let hairline = 0.4pt + luma(200)
#let inks = (pass: rgb("1b6e3c"), fail: rgb("b3261e"), error: rgb("8a4b00"), "no checks": grey)
#let tint(ink) = ink.lighten(90%)

#let small(body) = text(8pt, fill: grey, body)
#let mono(body) = text(
  7.5pt, font: "DejaVu Sans Mono",
  body.replace(regex("[(;+*/!]|,[^0-9]"), m => m.text.first() + "\u{200b}" + m.text.slice(1)),
)
#let clipped(line, most) = {
  let letters = line.clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { line }
}
#let verdict(item) = text(
  weight: "bold", fill: inks.at(item.outcome), item.verdict.replace(" ", "\u{a0}"),
)
#let callout(ink, body) = block(
  width: 100%, fill: tint(ink), stroke: (left: 2pt + ink), inset: (x: 7pt, y: 6pt),
  breakable: false, body,
)
#let has-section(check) = data.working and (check.blocks != () or check.formula != "")
#let sections = data.checks.filter(has-section).map(check => check.number)
#let section-link(number) = if number.split(".").first() in sections {
  link(label("section-" + number.split(".").first()), number)
} else { number }

#let header(..titles) = table.header(
  ..titles.pos().map(text.with(8.5pt, fill: white, weight: "bold"))
    .map(table.cell.with(fill: navy)),
)

// The tick is at a ratio of 1.
#let bar(check) = box(width: 10mm, height: 6pt, fill: white, stroke: hairline, {
  let ink = inks.at(check.outcome).lighten(20%)
  place(rect(width: calc.min(check.ratio, 1.25) * 8mm, height: 100%, fill: ink))
  place(dx: 8mm, dy: -1.5pt, line(angle: 90deg, length: 9pt, stroke: 0.6pt))
})

#let two-columns(items, columns, cells) = {
  let half = calc.ceil(items.len() / 2)
  if half > 1 and type(items.at(half - 1)) == str { half += 1 } // A heading keeps a row under it.
  let rows = range(half).map(n => (
    ..cells(items.at(n)),
    table.cell(stroke: none)[],
    ..if n + half < items.len() { cells(items.at(n + half)) } else {
      (table.cell(stroke: none)[],) * columns.len()
    },
  ))
  table(columns: (..columns, 4mm, ..columns), inset: (x: 3pt, y: 2.6pt), ..rows.flatten())
}
