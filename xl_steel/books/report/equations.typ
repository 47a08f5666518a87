// Typesets the trees of equations.py. What is too wide for its line is taken apart, outermost
// node first, until the pieces fit: a fraction then becomes (a) / (b), and a root (a)^½.

#let letters(name) = {
  let is-word = name.match(regex("^[A-Z]{2,}$|min|max|[a-zA-Z]{4,}")) != none
  let letter(c) = if c.match(regex("^[a-zA-Zα-ω]")) == none { math.upright(text(c)) } else {
    math.italic(symbol(c.replace("φ", "ϕ")))
  }
  if is-word { math.upright(text(name)) } else { name.clusters().map(letter).join(h(0.01em)) }
}

#let whole(node) = {
  let (kind, ..parts) = node
  if kind == "text" {
    math.upright(text(parts.first()))
  } else if kind == "symbol" {
    let (base, below, above) = parts
    let mark = if above == "" { none } else if above.starts-with("′") {
      math.primes(above.clusters().len())
    } else { text(above) }
    math.attach(letters(base), br: if below != "" { letters(below) }, tr: mark)
  } else if kind == "row" {
    parts.map(whole).join()
  } else if kind == "operator" {
    math.class("binary", symbol(parts.first()))
  } else if kind == "equals" {
    math.class("relation", symbol("="))
  } else if kind == "tight" {
    math.class("normal", symbol(parts.first()))
  } else if kind == "comma" {
    math.class("punctuation", symbol(parts.first())) + h(0.15em)
  } else if kind == "function" {
    math.op(parts.first())
  } else if kind == "fraction" {
    math.frac(..parts.map(whole))
  } else if kind == "power" {
    let (base, exponent) = parts
    math.attach(whole(base), tr: whole(exponent))
  } else if kind == "root" {
    math.sqrt(whole(parts.first()))
  } else if kind == "fence" {
    let (open, close, inside) = parts
    math.lr(symbol(open) + whole(inside) + symbol(close))
  } else {
    panic("unknown node", kind)
  }
}

// Its box is as tall as its ink, so that lines with fractions never touch.
#let inline(node) = box({
  set text(top-edge: "bounds", bottom-edge: "bounds")
  math.equation(math.display(whole(node)))
})

#let sign(mark) = inline(("tight", mark))

// Call it in a context.
#let fitted(node, width) = {
  let piece = inline(node)
  let (kind, ..parts) = node
  let bracketed(inside) = sign("(") + sym.wj + fitted(inside, width) + sym.wj + sign(")")
  if kind == "operator" {
    [ #piece~]
  } else if kind == "comma" {
    [#sym.wj#piece ]
  } else if kind in ("function", "tight") {
    piece + sym.wj
  } else if kind in ("text", "symbol") or measure(piece).width <= width {
    piece
  } else if kind == "row" {
    // A function's name never parts from its bracket.
    let names = parts.filter(part => part.first() == "function").map(inline).map(measure)
    let room = width - calc.max(0pt, ..names.map(size => size.width))
    parts.map(part => fitted(part, room)).join()
  } else if kind == "fraction" {
    let under = parts.last()
    let is-figure = under.first() == "text" and "\u{a0}" not in under.last()
    [#bracketed(parts.first()) #sign("/")~#if is-figure { inline(under) } else { bracketed(under) }]
  } else if kind == "root" {
    fitted(("power", ("fence", "(", ")", parts.first()), ("text", "1/2")), width)
  } else if kind == "power" {
    let raised = inline(("power", ("text", "\u{200b}"), parts.last()))
    let (base, exponent) = parts
    let is-short = measure(raised).width <= width / 2
    fitted(base, width) + sym.wj + if is-short { raised } else { sign("^") + bracketed(exponent) }
  } else {
    let (open, close, inside) = parts
    sign(open) + sym.wj + fitted(inside, width) + sym.wj + sign(close)
  }
}

#let equalities(sides) = inline(("row", ..sides.intersperse(("equals",))))

// In as few lines as fit, which start under the first "=". Call it in a context.
#let stacked(sides, width) = {
  let (name, ..rest, value) = sides
  let lead = inline(name)
  if measure(lead).width > width / 4 { // It starts with its expression, and has no name.
    return par(hanging-indent: 1.2em, fitted(name, width - 2em.to-absolute())) + stacked((("text", ""), ..rest, value), width)
  }
  let indent = measure(lead).width + measure([~]).width
  let room = width - indent - 2.5em.to-absolute()
  let (lines, used) = ((), width)
  for side in (..rest, value) {
    let piece = [#sign("=")~#fitted(side, room)]
    let size = measure(piece).width + measure([~]).width
    let ends-a-broken-side = side == value and used > width and lines != ()
    if used + size <= width - indent or ends-a-broken-side {
      lines.at(-1) += [ #piece]
      used += size
    } else {
      lines.push(piece)
      used = size
    }
  }
  set par(leading: 0.55em, spacing: 0.6em, justify: false)
  for (index, line) in lines.enumerate() {
    let start = if index == 0 { lead + [~] } else { box(width: indent) }
    par(hanging-indent: indent + 1.2em, start + sym.wj + line)
  }
}

// symbol = expression = numbers = value
#let chain(sides, width) = context {
  let one-line = equalities(sides)
  if measure(one-line).width <= width { one-line } else { stacked(sides, width) }
}
