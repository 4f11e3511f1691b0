package grammar

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// lineWidth is the length past which a statement is broken over lines.
const lineWidth = 100

// Format returns the file in its canonical layout, with its comments, and with
// newline to end lines. A statement with an error stays as it was written.
func Format(f *File, newline string) string {
	var b strings.Builder
	blank := false
	for _, s := range f.Statements {
		if s.Err != nil && s.Tokens == nil {
			b.WriteString(s.Text)
			continue
		}
		end := 0
		gap := func(to int) {
			blank = blank || countLines(s.Text[end:to]) > min(end, 1)
			if blank && b.Len() > 0 {
				b.WriteString(newline)
			}
			blank = false
		}
		tokens := s.Tokens
		for ; len(tokens) > 0 && (tokens[0].Kind == Comment || tokens[0].is(";")); tokens = tokens[1:] {
			if tokens[0].Kind == Comment {
				gap(tokens[0].Start)
				b.WriteString(strings.TrimSpace(tokens[0].Text) + newline)
			}
			end = tokens[0].End
		}
		if len(tokens) == 0 {
			continue
		}
		gap(tokens[0].Start)
		if s.Err != nil {
			b.WriteString(s.Text[tokens[0].Start:tokens[len(tokens)-1].End])
		} else {
			layOut(&b, s.Text, tokens, newline)
		}
		b.WriteString(newline)
		blank = countLines(s.Text[tokens[len(tokens)-1].End:]) > 1
	}
	return b.String()
}

func countLines(space string) int {
	return strings.Count(space, "\n") + strings.Count(space, "\r") - strings.Count(space, "\r\n")
}

// A piece is a token with what layout needs to know of it.
type piece struct {
	text   string
	space  bool // a space goes before it
	depth  int
	rank   int // how readily a line breaks before it; see the constants
	isNote bool
	alone  bool // a comment on a line of its own
	// step is its level among [stepLevels], and apart says that it begins a line for that reason.
	step     int
	apart    bool
	endsPath bool // it joins two conditions or values, so no path runs across it
	// inner holds what stands between a subquery's brackets, or between CASE and
	// END, and innerWidth is its length on one line.
	inner      []piece
	innerWidth int
}

// width returns the piece's length on one line, with the space before it.
func (p piece) width() int {
	width := utf8.RuneCountInString(p.text) + p.innerWidth
	if p.space {
		width++
	}
	return width
}

// Lines break at clauses first, then after commas, then at connectors.
const (
	atClause = 1 + iota
	atEntry
	atConnector
)

var clauseWords = wordSet(`FROM WHERE GROUP HAVING ORDER LIMIT UNION INTERSECTION MINUS BUT
	READ TABLE COLUMNS NOTE ALIAS COVERS IDENTIFIED WHEN`)

func layOut(b *strings.Builder, text string, tokens []Token, newline string) {
	// The semicolon comes straight after the last code, before any comment.
	tokens = slices.DeleteFunc(slices.Clone(tokens), func(t Token) bool { return t.is(";") })
	last := len(tokens)
	for tokens[last-1].Kind == Comment {
		last--
	}
	pieces := toPieces(text, tokens)
	pieces[last-1].text += ";"
	w := lineWriter{b: b, newline: newline}
	w.write(nest(pieces[:last], tokens), 0, "")
	for i, p := range pieces[last:] {
		if i > 0 || p.alone {
			b.WriteString(newline + p.text)
		} else {
			b.WriteString(" " + p.text)
		}
	}
}

func toPieces(text string, tokens []Token) []piece {
	pieces := make([]piece, len(tokens))
	var before, earlier Token
	var outer []int
	depth := 0
	steps := stepLevels(tokens, true)
	for i, t := range tokens {
		p := piece{text: text[t.Start:t.End], space: i > 0, step: steps[i]}
		if t.Kind == Comment {
			p.text = strings.TrimSpace(p.text)
			p.isNote = true
			p.depth = depth
			p.alone = strings.ContainsAny(text[tokens[i-1].End:t.Start], "\r\n")
			pieces[i] = p
			continue
		}
		if closes(t) {
			depth = outer[len(outer)-1]
			outer = outer[:len(outer)-1]
		}
		p.depth = depth
		if opens(t) {
			outer = append(outer, depth)
			depth = depthInside(t, depth)
		}
		if t.Kind == Keyword {
			p.text = t.Text
		}
		if clings(earlier, before, t) {
			p.space = false
		}
		pair := i+1 < len(tokens) && isOperatorPair(t, tokens[i+1])
		otherwise := t.is("ELSE") && !before.is("OR")
		p.endsPath = !pair && t.isAny("AND", "OR", "||", "THEN")
		beginsClause := t.Kind == Keyword && (clauseWords[t.Text] || pair || otherwise)
		opensEntries := before.is("(") && (earlier.is("COLUMNS") || tokens[0].is("FACT"))
		switch {
		case before.is("LEARN"): // its FROM begins no clause
		case beginsClause && p.depth == 0:
			p.rank = atClause
		case before.is(",") && p.depth <= 1, opensEntries && p.depth == 1:
			p.rank = atEntry
		case t.composes() || pair || p.endsPath || beginsPhrase(before, t):
			p.rank = atConnector
		}
		pieces[i] = p
		earlier, before = before, t
	}
	return pieces
}

func opens(t Token) bool      { return t.is("(") || t.is("CASE") }
func opensBlock(t Token) bool { return t.nested || t.is("CASE") }
func closes(t Token) bool     { return t.is(")") || t.is("END") }

func depthInside(opener Token, depth int) int {
	switch {
	case opensBlock(opener):
		return 0 // it has clauses of its own
	case opener.call:
		return depth + 2 // too deep for a line to break at its commas
	}
	return depth + 1
}

// isOperatorPair reports whether two tokens are AND ALSO or OR ELSE.
func isOperatorPair(first, second Token) bool {
	return first.is("AND") && second.is("ALSO") || first.is("OR") && second.is("ELSE")
}

// clings reports whether no space goes before a token, given the two before it.
func clings(earlier, before, t Token) bool {
	afterValue := closes(earlier) || earlier.is("NULL") || earlier.Kind != Sign && earlier.Kind != Keyword
	minus := before.is("-") && !t.is("-") && !afterValue
	followsCallee := before.isAny("PPQ", "CONNECT") || before.Kind == Plain && isAggregate(before.Text)
	call := t.call || t.is("(") && followsCallee
	return minus || call || before.isAny("(", ".") || t.isAny(")", ",", ":", ".", "←", "<-")
}

// nest moves what is inside each subquery and CASE into the piece that opens it.
func nest(pieces []piece, tokens []Token) []piece {
	var nested []piece
	var starts []int // for each open bracket, where its block begins in nested, or 0
	for i, p := range pieces {
		if closes(tokens[i]) {
			start := starts[len(starts)-1]
			starts = starts[:len(starts)-1]
			if start > 0 {
				nested[start-1].hold(slices.Clone(nested[start:]))
				nested = nested[:start]
			}
		}
		nested = append(nested, p)
		if opensBlock(tokens[i]) {
			starts = append(starts, len(nested))
		} else if opens(tokens[i]) {
			starts = append(starts, 0)
		}
	}
	return nested
}

func (p *piece) hold(inner []piece) {
	p.inner = inner
	for _, q := range inner {
		p.innerWidth += q.width()
		if q.isNote {
			p.innerWidth += lineWidth
		}
	}
}

func isAggregate(name string) bool {
	return slices.Contains([]string{"COUNT", "SUM", "AVG", "MIN", "MAX"}, strings.ToUpper(name))
}

type lineWriter struct {
	b       *strings.Builder
	newline string
	column  int
	indent  string // of the line that a pending break begins
	broken  bool   // a break is pending
	margin  string // the indent of the line being written
}

// breakLine has the next piece begin a line.
func (w *lineWriter) breakLine(indent string) {
	w.broken = true
	w.indent = indent
}

// write puts the pieces on one line if they fit, and otherwise breaks them at
// every place of the next rank.
func (w *lineWriter) write(pieces []piece, rank int, indent string) {
	if len(indent)+widthOf(pieces) <= lineWidth || rank == atEntry {
		w.fill(withStepsApart(pieces, len(indent)), indent+"  ")
		return
	}
	for start, i := 0, 1; i <= len(pieces); i++ {
		if i < len(pieces) && pieces[i].rank != rank+1 {
			continue
		}
		if start == 0 {
			w.write(pieces[:i], rank+1, indent)
		} else {
			w.breakLine(indent + "  ")
			w.write(pieces[start:i], rank+1, indent+"  ")
		}
		start = i
	}
}

// widthOf returns the length of pieces on one line. A comment at its end is free, and any other ends the line.
func widthOf(pieces []piece) (width int) {
	for i, p := range pieces {
		switch {
		case !p.isNote:
			width += p.width()
		case i < len(pieces)-1:
			width += lineWidth
		}
	}
	return width
}

// fill writes pieces in a row, breaking at steps that stand apart, at connectors and around comments.
func (w *lineWriter) fill(pieces []piece, indent string) {
	for i, p := range pieces {
		width := utf8.RuneCountInString(p.text) + 1
		for j := i + 1; p.rank == atConnector && j < len(pieces) && pieces[j].rank == 0 && !pieces[j].isNote; j++ {
			width += utf8.RuneCountInString(pieces[j].text) + 1 + pieces[j].innerWidth
		}
		if !w.broken && (p.alone || p.rank == atConnector && w.column+width > lineWidth) {
			w.breakLine(indent)
		}
		if p.apart && i > 0 {
			w.breakLine(indent + strings.Repeat("  ", p.step-1))
		}
		if w.broken {
			w.b.WriteString(w.newline + w.indent)
			w.column = len(w.indent)
			w.broken = false
			w.margin = w.indent
		} else if p.space {
			w.b.WriteByte(' ')
			w.column++
		}
		w.b.WriteString(p.text)
		w.column += utf8.RuneCountInString(p.text)
		if p.isNote {
			w.breakLine(indent)
		}
		if p.inner != nil {
			w.block(p, pieces[i+1].width())
		}
	}
}

// block writes the inside of a subquery or a CASE: on this line if it fits there
// with what closes it, and otherwise indented on lines of its own.
func (w *lineWriter) block(p piece, closerWidth int) {
	margin := w.margin
	indent := margin + "  "
	if w.column+p.innerWidth+closerWidth <= lineWidth {
		w.fill(p.inner, indent)
		return
	}
	if p.text == "CASE" {
		w.branches(p.inner, indent)
	} else {
		w.breakLine(indent)
		w.write(p.inner, 0, indent)
	}
	w.breakLine(margin)
}

// branches gives each WHEN and the ELSE a line.
func (w *lineWriter) branches(pieces []piece, indent string) {
	for start, i := 0, 1; i <= len(pieces); i++ {
		if i < len(pieces) && pieces[i].rank != atClause {
			continue
		}
		if pieces[start].rank == atClause {
			w.breakLine(indent)
		}
		w.fill(pieces[start:i], indent+"  ")
		start = i
	}
}
