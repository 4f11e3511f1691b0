package ddl

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/sqltext/scan"
	"lisad-ls/lisad/internal/text/textfile"
)

// A token has its own copy of its text.
type token struct {
	text      string
	line      int32
	kind      scan.Kind
	lineStart bool
	glued     bool // no space comes before it
	mark      byte // the quote that opens a name
}

func kept(s *scan.Scanner) token {
	return token{text: textfile.Mend(s.Raw()), line: s.Line, kind: s.Kind, lineStart: s.LineStart, glued: s.Glued, mark: s.Mark}
}

// A cursor walks the tokens of a statement, or of a part of one.
type cursor struct {
	tokens []token
	line   int32 // of the last token taken
}

func (c *cursor) done() bool { return len(c.tokens) == 0 }

func (c *cursor) at(i int) token {
	if i < len(c.tokens) {
		return c.tokens[i]
	}
	return token{line: c.line}
}

func (c *cursor) take() token {
	t := c.at(0)
	c.tokens, c.line = c.tokens[min(1, len(c.tokens)):], t.line
	return t
}

func (t token) is(choices ...string) bool {
	for _, s := range choices {
		if (t.kind == scan.Word || t.kind == scan.Sign) && strings.EqualFold(t.text, s) {
			return true
		}
	}
	return false
}

// isName allows single quotes, as SQLite does.
func (t token) isName() bool {
	return t.kind == scan.Word || t.kind == scan.QuotedName || t.kind == scan.Text
}

func (t token) ident() orm.Ident { return orm.Ident{Name: t.text, Exact: t.kind != scan.Word} }

// accept takes a sequence of keywords and signs, if all of it is there.
func (c *cursor) accept(sequence ...string) bool {
	for i, s := range sequence {
		if !c.at(i).is(s) {
			return false
		}
	}
	for range sequence {
		c.take()
	}
	return true
}

// acceptAny takes tokens for as long as they are among the choices.
func (c *cursor) acceptAny(choices ...string) (any bool) {
	for ; c.at(0).is(choices...); any = true {
		c.take()
	}
	return any
}

func (c *cursor) ifExists() bool {
	return c.accept("IF", "EXISTS") || c.accept("IF", "NOT", "EXISTS")
}

// name takes a name with its qualifiers, or nothing.
func (c *cursor) name() []orm.Ident {
	var parts []orm.Ident
	for c.at(0).isName() {
		if parts = append(parts, c.take().ident()); !c.acceptAny(".") {
			break
		}
	}
	return parts
}

// group takes a bracket and returns what is in it. A bracket that never closes
// gives all the rest, and false.
func (c *cursor) group() (*cursor, bool) {
	inner := &cursor{line: c.line}
	if !c.accept("(") {
		return inner, false
	}
	depth := 1
	for i, t := range c.tokens {
		if depth += nesting(t); depth == 0 {
			inner.tokens, c.tokens = c.tokens[:i], c.tokens[i+1:]
			return inner, true
		}
	}
	inner.tokens, c.tokens = c.tokens, nil
	return inner, false
}

func nesting(t token) int {
	if t.kind == scan.Sign && t.text == "(" {
		return 1
	} else if t.kind == scan.Sign && t.text == ")" {
		return -1
	}
	return 0
}

// skip passes one token, or one whole bracket.
func (c *cursor) skip() {
	if c.at(0).is("(") {
		c.group()
	} else {
		c.take()
	}
}

// seek passes everything up to and including a sequence outside brackets.
func (c *cursor) seek(sequence ...string) bool {
	for probe := *c; !probe.done(); probe.skip() {
		if probe.accept(sequence...) {
			*c = probe
			return true
		}
	}
	return false
}

// has is seek, but takes nothing.
func (c *cursor) has(sequence ...string) bool {
	probe := *c
	return probe.seek(sequence...)
}

// until takes and returns what comes before one of some words outside brackets, or all the rest.
func (c *cursor) until(choices ...string) *cursor {
	start, line := c.tokens, c.at(0).line
	for !c.done() && !c.at(0).is(choices...) {
		c.skip()
	}
	return &cursor{start[:len(start)-len(c.tokens)], line}
}

// split returns the parts between some words, and takes nothing.
func (c *cursor) split(separators ...string) []*cursor {
	var parts []*cursor
	for rest := *c; !rest.done(); rest.take() {
		if part := rest.until(separators...); !part.done() {
			parts = append(parts, part)
		}
	}
	return parts
}

// list cuts the rest at its commas.
func (c *cursor) list() []*cursor {
	parts := c.split(",")
	if n := len(c.tokens); n > 0 {
		c.tokens, c.line = nil, c.tokens[n-1].line
	}
	return parts
}

// bracketed returns what is in a bracket, if that bracket is all the rest.
func (c *cursor) bracketed() (*cursor, bool) {
	rest := *c
	inner, closed := rest.group()
	return inner, closed && rest.done()
}

// A keyPart is one entry in the list of a key's columns.
type keyPart struct {
	name      orm.Ident
	collation string
	asText    bool // it names one of PostgreSQL's operator classes for plain text
	period    bool // PERIOD name
	overlaps  bool // name WITHOUT OVERLAPS
}

// keyParts takes a list of columns in brackets. It reports false if there is
// none, or if an entry is an expression.
func (c *cursor) keyParts() ([]keyPart, bool) {
	inner, closed := c.group()
	var parts []keyPart
	for _, entry := range inner.list() {
		prefix := entry.at(1).is("(") && entry.at(3).is(")") && strings.Trim(entry.at(2).text, "0123456789") == ""
		if !entry.at(0).isName() || entry.at(1).kind == scan.Sign && !prefix {
			return nil, false
		}
		part := keyPart{collation: collationIn(*entry), overlaps: entry.has("WITHOUT", "OVERLAPS")}
		part.period = len(parts) > 0 && len(entry.tokens) == 2 && !entry.at(1).is("ASC", "DESC") && entry.accept("PERIOD")
		part.name = entry.take().ident()
		part.asText = slices.ContainsFunc(entry.tokens, func(t token) bool {
			return t.is("text_ops", "text_pattern_ops", "varchar_ops", "varchar_pattern_ops")
		})
		parts = append(parts, part)
	}
	return parts, closed && parts != nil
}

func namesOf(parts []keyPart) []orm.Ident {
	var names []orm.Ident
	for _, part := range parts {
		names = append(names, part.name)
	}
	return names
}
