// The calculation report: page 1, the tables of checks, then the working.
#import "drawing.typ": drawings
#import "equations.typ": inline
#import "style.typ": *
#import "working.typ": workings

#set document(title: words.report + ": " + data.title)
#set text(9pt, font: ("Libertinus Serif", "New Computer Modern Math"), lang: data.language)
#set par(leading: 0.5em)
#set table(stroke: (x, y) => (bottom: hairline), inset: (x: 4pt, y: 4pt), align: horizon)
#set table.cell(breakable: false)
#show math.equation: set text(if data.full { 9pt } else { 8.5pt })
// A long name or formula has no space to break at.
#show regex("[^\s\u{200b}\u{2060}]{26,}"): word => {
  word.text.clusters().chunks(8).map(c => c.join()).join("\u{200b}")
}
#show heading: set text(fill: navy)
#show heading.where(level: 1): it => block(
  width: 100%, above: 13pt, below: 6pt, inset: (bottom: 4pt), stroke: (bottom: 0.8pt + navy),
  sticky: true,
  text(11pt, it.body),
)
#show heading.where(level: 2): it => block(
  width: 100%, above: 7pt, below: 3pt, inset: (bottom: 2.5pt), stroke: (bottom: 0.5pt + navy),
  sticky: true,
  text(9pt, it.body),
)
#set page(
  paper: "a4",
  margin: (left: 20mm, right: 16mm, top: 16mm, bottom: 16mm),
  header: context if here().page() > 1 {
    grid(columns: (1fr, auto), small(clipped(data.title, 90)), small(words.report))
  },
  footer: context {
    set text(8pt, fill: grey)
    let pages = [#words.page #counter(page).display() / #counter(page).final().first()]
    let origin = (data.codes, data.version, data.printed).filter(text => text != "").join(" · ")
    let rule = grid.hline(stroke: hairline)
    grid(columns: (1fr, auto), gutter: 1em, inset: (top: 4pt), rule, origin, pages)
  },
)

#let title-block() = {
  let name = [
    #text(9pt, fill: grey, tracking: 0.8pt, upper(words.report)) \ #v(-3pt)
    #text(16pt, weight: "bold", fill: navy, clipped(data.title, 160))
    #if data.subtitle != "" { block(above: 6pt, text(fill: grey, clipped(data.subtitle, 200))) }
  ]
  let picture = if logo.len() > 0 {
    box(width: 42mm, align(right, image(logo, height: 14mm, fit: "contain")))
  }
  grid(columns: (1fr, auto), gutter: 6mm, align: horizon, name, picture)
  let field(label, body) = [#text(8pt, fill: grey, label) \ #body]
  let fields = data.facts.map(((label, value)) => field(label, clipped(value, 160)))
  let spare = calc.rem(3 - calc.rem(fields.len(), 3), 3)
  table(
    columns: (1fr,) * 6, stroke: 0.5pt + luma(150), align: top, inset: 4pt,
    ..fields.enumerate().map(((n, body)) => {
      table.cell(colspan: if n == 0 { 2 + 2 * spare } else { 2 }, body)
    }),
    ..(words.prepared, words.checked).map(label => table.cell(colspan: 3, field(label, v(7pt)))),
  )
  callout(inks.at(data.outcome), grid(
    columns: (auto, 1fr), gutter: 10pt, align: horizon, text(14pt, verdict(data)), data.conclusion,
  ))
}

#let remarks(title, items, ink) = if items != () {
  block(width: 100%, stroke: (left: 2pt + ink), inset: (x: 7pt, y: 3pt), spacing: 6pt, {
    strong(title)
    set text(8.5pt)
    let half = calc.ceil(items.len() / 2)
    block(above: 5pt, if items.len() < 4 { list(..items) } else {
      grid(columns: (1fr, 1fr), gutter: 4mm, list(..items.slice(0, half)), list(..items.slice(half)))
    })
  })
}

#let summary(checks) = {
  set text(8.5pt)
  let group = ""
  let rows = for check in checks {
    if check.group not in (group, "") {
      let name = text(fill: navy, strong(check.group))
      (table.header(level: 2, table.cell(colspan: 8, align: left, fill: tint(navy), name)),)
    }
    group = check.group
    (
      section-link(check.number), clipped(check.label, 200),
      small(check.clause.replace("; ", ";\n")),
      check.demand, check.strength, check.ratio-text,
      if check.outcome == "error" or check.is-limit [] else { bar(check) }, verdict(check),
    )
  }
  table(
    columns: (auto, 1fr) + (auto,) * 6,
    inset: (x: 3pt, y: 2.6pt),
    align: (x, y) => horizon + (right, left, left, right, right, right, left, left).at(x),
    header("§", words.check, words.clause, words.demand, words.strength, words.ratio, [], words.verdict),
    ..rows,
  )
  let limits = if checks.any(check => check.is-limit) { words.limits }
  block(above: 5pt, small(data.usual-source + " " + limits))
}

#let schedule(members, is-wide) = {
  heading(members.title)
  block(sticky: true, small((members.count, if data.working { words.worked }, data.usual-source).join(" ")))
  set text(8pt)
  let titles = members.headers.map(((name, unit)) => if unit == "" { name } else [#name \ #unit])
  let state = if members.rows.any(row => row.governs != "") { words.state } else { "" }
  let governs(row) = clipped(row.governs, 240) + if is-wide { " " + small(row.clause) }
  table(
    columns: (auto,) * (titles.len() + 1) + (1fr, auto, auto), inset: (x: 3pt, y: 2.6pt),
    align: (x, y) => horizon + if x in (1, titles.len() + 1) { left } else { right },
    header("§", ..titles, state, words.ratio, words.verdict),
    ..members.rows.map(row => (
      section-link(row.number), ..row.cells.map(cell => clipped(cell, 40)), governs(row),
      row.ratio-text, verdict(row),
    )).flatten(),
  )
}

#title-block()
#remarks(words.not-checked, data.not-checked, inks.error)
#remarks(words.cautions + " (" + str(data.cautions.len()) + ")", data.cautions, inks.error)

#if data.errors != () {
  heading(words.errors)
  table(
    columns: (55mm, auto, 1fr),
    header(words.cell, words.error, words.reason),
    ..data.errors
      .map(((cell, code, reason)) => (cell, text(fill: inks.error, strong(code)), reason))
      .flatten(),
  )
}

#{
  set text(8.5pt)
  let weightless(body) = box(width: 0pt, box(width: 80mm, body)) // It widens no column.
  let cells(item) = if type(item) == str {
    (table.cell(colspan: 3, fill: tint(navy), weightless(text(fill: navy, strong(item)))),)
  } else {
    let (label, name, value) = item
    (label, if type(name) == str { mono(name) } else { inline(name) }, align(right, value))
  }
  let groups = data.input-groups
  let items = for (n, input) in data.inputs.enumerate() {
    let is-first = n == 0 or groups.at(n) != groups.at(n - 1)
    if is-first and groups.dedup().len() > 1 and groups.at(n) != "" { (groups.at(n),) }
    (input,)
  }
  let inputs = if data.inputs != () { heading(words.inputs) }
  let is-narrow = data.drawings.len() == 1 and data.drawings.first().width < 85
  if is-narrow and inputs != none and data.inputs.len() <= 36 {
    let list = table(columns: (1fr, auto, auto), inset: 2.6pt, ..items.map(cells).flatten())
    inputs
    grid(columns: (1fr, auto), gutter: 6mm, list, drawings(data.drawings, 170))
  } else {
    if data.drawings != () { block(width: 100%, above: 10pt, drawings(data.drawings, 170)) }
    // Two columns that ran over a page would be read in the wrong order.
    if inputs != none {
      inputs + block(breakable: items.len() > 80, two-columns(items, (1fr, auto, auto), cells))
    }
  }
}

#if data.notes != () {
  heading(words.notes)
  text(8.5pt, list(..data.notes))
}

#if data.listed > 0 {
  heading(words.summary)
  summary(data.checks.slice(0, data.listed))
}

#if data.sources != () {
  block(above: 8pt, text(8pt, strong(words.sources + ". ") + data.sources.join(" ")))
}

#for members in data.schedules {
  let is-wide = members.headers.len() > 7
  if is-wide { page(flipped: true, schedule(members, true)) } else { schedule(members, false) }
}

#if data.working { workings() }
