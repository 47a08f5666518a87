// The working: each check, then the steps that it rests on.
#import "equations.typ": chain, equalities, inline
#import "style.typ": *

#let measure-of-equations = if data.full { 118mm } else { 119mm }

// The items in lists of one, but for neighbours that both pass the test.
#let runs(items, test) = {
  let found = ()
  for item in items {
    let joins = found != () and test(item) and test(found.last().last())
    if joins { found.at(-1).push(item) } else { found.push((item,)) }
  }
  found
}

#let described(line) = {
  line.text
  if line.governs { [ ] + text(weight: "bold", fill: navy, "(" + words.governs + ")") }
  if line.clause != "" { if data.full { linebreak() } else [ ] + box(small(line.clause)) }
  if line.see != "" { [ ] + box(small([(§#section-link(line.see))])) }
}

#let step(line) = if line.sides == () {
  let clause = if line.clause != "" { [ ] + small(line.clause) }
  let body = if line.warning == "" { emph(line.text) } else { strong(line.warning + ": ") + line.text }
  let fill = if line.warning != "" { tint(inks.error) }
  let cell = table.cell(colspan: 2, fill: fill, text(8pt, body + clause))
  // As a header, it is never left at the foot of a page.
  (if line.text.ends-with(".") { cell } else { table.header(repeat: false, cell) },)
} else {
  let is-long = json.encode(line.sides, pretty: false).len() > 4000
  let cells = (text(8pt, described(line)), chain(line.sides, measure-of-equations - 8pt))
  cells.map(table.cell.with(fill: if line.is-result { tint(navy) }, breakable: is-long))
}

#let stated(line) = if line.sides != () { equalities(line.sides) + [~] } + small(described(line))

#let in-pairs(lines) = {
  set par(leading: 0.35em, hanging-indent: 1em)
  grid(columns: (1fr, 1fr), column-gutter: 8pt, row-gutter: 3pt, ..lines.map(stated))
}

#let given(lines) = if data.full {
  let cells(line) = (text(8.5pt, described(line)), align(right, equalities(line.sides)))
  let count = lines.len()
  block(breakable: count > 30, sticky: count < 9, two-columns(lines, (1fr, auto), cells))
} else {
  block(inset: (x: 4pt), sticky: true, in-pairs(lines))
}

// Values with no arithmetic share a row, where several come together.
#let steps(lines) = {
  let is-bare(line) = not (data.full or line.is-result or line.governs) and line.sides.len() == 2
  let rows(run) = if run.len() > 1 { table.cell(colspan: 2, in-pairs(run)) } else { step(..run) }
  runs(lines, is-bare).map(rows)
}

#let caption(item) = block(sticky: true, above: 7pt, below: 4pt, {
  let number = if data.full { text(weight: "bold", fill: navy, item.number) + h(0.6em) }
  grid(columns: (1fr, auto), gutter: 1em, number + text(8.5pt, strong(item.gives)), small(clipped(item.cell, 45)))
  if item.call != "" { block(above: 4pt, text(fill: grey, mono(item.call))) }
})

#let working(item, title) = {
  set block(spacing: 3.5pt)
  if item.at("gives", default: "") not in ("", title) or item.at("call", default: "") != "" { caption(item) }
  if item.at("error", default: "") != "" { return callout(inks.error, item.error) }
  if item.at("given", default: ()) != () { given(item.given) }
  if item.at("steps", default: ()) != () { table(
    columns: (1fr, measure-of-equations), inset: (x: 4pt, y: if data.full { 4.5pt } else { 2.6pt }),
    ..steps(item.steps.filter(line => line.sides != () or line.text != title)).flatten(),
  ) }
  if item.at("table", default: ()) != () {
    let entry(cell) = if type(cell) == str { cell } else { inline(cell) }
    let rows = table(
      columns: item.table.first().len(), inset: (x: 6pt, y: 3pt), stroke: none,
      ..item.table.map(row => row.map(entry)).flatten(),
    )
    block(fill: tint(navy), breakable: item.table.len() > 20, grid(
      columns: (1fr, measure-of-equations),
      block(inset: 4pt, text(8.5pt, words.result)), text(9pt, rows),
    ))
  }
}

#let sheet-formulas(formulas) = block(spacing: 8pt, {
  set text(8.5pt)
  table(
    columns: (1fr, 31mm, 77mm, 21mm),
    ..formulas.map(f => (
      f.label, mono(f.cell), f.formula.map(mono).join(linebreak()), align(right, f.value),
    )).flatten(),
  )
})

#let calculations(section, title) = {
  let earlier = if data.full and section.earlier != () {
    [#words.earlier #section.earlier.map(section-link).join(", "). ]
  }
  if earlier != none or section.more != "" {
    block(sticky: section.blocks != (), above: 6pt, small(earlier + section.more))
  }
  let heading = title
  for item in section.blocks {
    if "formulas" in item { sheet-formulas(item.formulas) } else { working(item, heading) }
    heading = item.at("gives", default: heading)
  }
}

#let conclusion(check) = callout(inks.at(check.outcome), grid(
  columns: (1fr, auto, auto), column-gutter: 10pt, row-gutter: 5pt, align: horizon,
  if check.outcome == "error" { check.reason } else {
    let relation = if check.outcome == "pass" { $<=$ } else { $>$ }
    let size = if check.demand.starts-with("−") { "|" + check.demand + "|" } else { check.demand }
    [#words.demand #strong(size) #h(2pt) #relation #h(2pt) #words.strength #strong(check.strength)]
  },
  if check.outcome != "error" [#words.ratio #strong(check.ratio-text) #h(4pt) #bar(check)],
  verdict(check),
  grid.cell(colspan: 3, text(fill: grey, mono(check.formula))),
))

#let numbered(number, title, aside) = {
  let name = number + sym.space.en + title
  let level = if data.full { 1 } else { 2 }
  [#heading(level: level, bookmarked: true, name + h(1fr) + aside)#label("section-" + number)]
}

#let section(check) = {
  let aside = if check.formula == "" [#check.ratio-text #verdict(check)]
  numbered(check.number, clipped(check.title, 200), aside)
  if check.row != "" { block(sticky: true, spacing: 4pt, inset: (x: 4pt), text(8pt, check.row)) }
  if check.formula != "" { block(sticky: check.blocks != (), conclusion(check)) }
  calculations(check, check.label)
}

#let workings() = {
  if not data.full and (sections != () or data.others != none) {
    heading(words.working + h(1fr) + text(weight: "regular", small(data.usual-source)))
  }
  for check in data.checks.filter(has-section) {
    let count = check.blocks.map(item => item.at("steps", default: ()).len()).sum(default: 0)
    // The last page never holds the tail of a short section alone.
    let is-kept = check.number == sections.last() and check.formula == "" and count < 5
    if is-kept { block(breakable: false, above: 7pt, section(check)) } else { section(check) }
  }
  if data.others != none {
    numbered(data.others.number, words.others, none)
    calculations(data.others, "")
  }
}
