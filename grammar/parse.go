// Package grammar reads and writes the text of LISA-D. It knows no schema.
//
// [Parse] turns a file into statements, each with a typed tree or one error.
// [Format] lays a file out, and [Quote] writes a name so that it reads back.
package grammar

//go:generate sh generate.sh

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"lisad-ls/grammar/internal/parser"
)

// A File is a text cut into statements, which together cover all of it.
type File struct {
	Statements []Placed
	chunks     []chunk
	size       int
}

// A chunk is the text up to a semicolon, and the statements in it.
type chunk struct {
	text   string
	offset int
	parsed []*Statement
}

// A Placed is a statement at its byte offset in a file.
type Placed struct {
	Offset int
	*Statement
}

// A Statement is immutable, and does not know where in a file it stands.
type Statement struct {
	// Text includes the comments above the statement and after it on its line.
	Text   string
	Tokens []Token
	// Node is nil if the statement is empty, or if Err is set.
	Node Node
	Err  *Error

	readings []*Statement
}

// Readings returns the ways to read the statement, of which it is one. Most have
// no other. But in "FROM sale group by customer" the words may be a clause or a
// reading, and only a schema can tell. The first that has a meaning is the one
// meant, so that a newer keyword never changes an older file.
func (s *Statement) Readings() []*Statement {
	if s.readings == nil {
		return []*Statement{s}
	}
	return s.readings
}

// Parse reads a file. Statements whose text is also in previous, which may be
// nil, are shared with it and not parsed again.
func Parse(text string, previous *File) *File {
	if previous == nil {
		previous = &File{}
	}
	f := &File{make([]Placed, 0, len(previous.Statements)+1), make([]chunk, 0, len(previous.chunks)+1), len(text)}
	known := memory{before: previous.chunks, after: previous.chunks, all: previous.chunks, shift: len(text) - previous.size}
	for offset := 0; offset < len(text); {
		c := known.recall(text[offset:statementEnd(text, offset)], offset)
		c.offset = offset
		f.chunks = append(f.chunks, c)
		for _, s := range c.parsed {
			f.Statements = append(f.Statements, Placed{offset, s})
			offset += len(s.Text)
		}
	}
	return f
}

// A memory finds a text among an earlier file's chunks. After one edit, each is
// as far from the file's start as it was, or as far from its end.
type memory struct {
	before, after, all []chunk
	shift, misses      int
	byText             map[string]chunk // made once there have been several misses
}

// chunkAt passes the chunks before an offset, and reports whether the next is text.
func chunkAt(chunks *[]chunk, offset int, text string) bool {
	for len(*chunks) > 0 && (*chunks)[0].offset < offset {
		*chunks = (*chunks)[1:]
	}
	return len(*chunks) > 0 && (*chunks)[0].text == text
}

func (m *memory) recall(text string, offset int) chunk {
	if chunkAt(&m.before, offset, text) {
		return m.before[0]
	} else if chunkAt(&m.after, offset-m.shift, text) {
		return m.after[0]
	}
	m.misses++
	if m.misses == 3 {
		m.byText = map[string]chunk{}
		for _, c := range m.all {
			m.byText[c.text] = c
		}
	}
	c, ok := m.byText[text]
	if !ok {
		c.text = strings.Clone(text) // so that a kept statement does not keep an old file
		c.parsed = parsePiece(c.text)
		if m.byText != nil {
			m.byText[c.text] = c
		}
	}
	return c
}

// maxRecoveries bounds the statements without a semicolon that are told apart
// in one piece of text, since each costs a parse of the rest.
const maxRecoveries = 16

// parsePiece parses the text up to a semicolon. That is one statement, unless
// an unfinished one runs on into the next.
func parsePiece(text string) []*Statement {
	var parsed []*Statement
	for {
		s := parseStatement(text)
		cut := runOn(s)
		if cut == 0 || len(parsed) == maxRecoveries {
			return append(parsed, s)
		}
		first := parseStatement(text[:cut])
		if first.Err == nil {
			end := first.Node.Range().End
			first.Node = nil
			first.Err = &Error{Span{end, end}, `a ";" is missing after this statement`, ";"}
		}
		parsed = append(parsed, first)
		text = text[cut:]
	}
}

// maxStatement bounds the bytes of one statement, since ANTLR needs a hundred
// times as many to parse it.
const maxStatement = 2 << 20

func parseStatement(text string) *Statement {
	s := parseAs(text, newest)
	switch n := s.Node.(type) {
	case *Learn:
		if len(n.Patterns) == 1 {
			n.AsPath = parseAs(text, noLearn)
		}
	case *Zone:
		n.AsPath = parseAs(text, second)
		n.InCapitals = strings.HasPrefix(text[n.Start:], "ZONE")
	}
	readings := slices.DeleteFunc(append(earlierReadings(s), s), func(r *Statement) bool { return r.Err != nil })
	if len(readings) == 0 {
		return s
	}
	likely := readings[len(readings)-1]
	for _, earlier := range slices.Backward(readings[:len(readings)-1]) {
		if onlyEnglishWords(likely, earlier) {
			likely = earlier
		}
	}
	if len(readings) > 1 {
		likely.readings = readings
	}
	return likely
}

// earlierReadings returns those that may differ from the newest, the earliest first.
func earlierReadings(s *Statement) (readings []*Statement) {
	if laterTokens(s) != nil {
		earlier := parseAs(s.Text, earliest)
		// No such file has a LIST with no FROM, where an item's name could swallow GROUP BY.
		if q, isQuery := earlier.Node.(*Query); s.Err != nil || !isQuery || q.HasFrom() {
			readings = append(readings, earlier)
		}
	}
	code := withoutComments(s.Tokens)
	for i, t := range code {
		if t.isAny("PER", "FULL") || t.is("DISTINCT") && code[i-1].is("LIST") {
			return append(readings, parseAs(s.Text, second))
		}
	}
	return readings
}

// laterTokens returns those that the earliest reading may take otherwise.
func laterTokens(s *Statement) (later []Token) {
	inLet := false
	for _, t := range s.Tokens {
		inLet = inLet || t.is("LET")
		word := t.isAny("CASE", "GROUP", "MAYBE", "CONNECT") || inLet && t.is("LIST")
		if word || t.nested || hasExponent(t) {
			later = append(later, t)
		}
	}
	return later
}

func hasExponent(t Token) bool { return t.Kind == Number && strings.ContainsAny(t.Text, "eE") }

// onlyEnglishWords reports whether nothing but words such as "group by" and "per", not
// in capitals, sets two readings apart. Format must not put English in capitals.
func onlyEnglishWords(later, earlier *Statement) bool {
	if len(later.Tokens) != len(earlier.Tokens) {
		return false
	}
	for i, t := range later.Tokens {
		mayBeEnglish := t.isAny("GROUP", "BY", "MAYBE", "LIST", "PER", "FULL", "DISTINCT")
		isEnglish := mayBeEnglish && later.Text[t.Start:t.End] != t.Text
		if t.Kind == Keyword && earlier.Tokens[i].Kind != Keyword && !isEnglish {
			return false
		}
	}
	return true
}

// parseAs reads one statement in one way.
func parseAs(text string, how reading) *Statement {
	s := &Statement{Text: text}
	if len(text) > maxStatement {
		s.Err = &Error{Message: fmt.Sprintf("this statement is longer than %d MB, which is the limit", maxStatement>>20)}
		return s
	}
	lexer := parser.NewLisaDLexer(antlr.NewInputStream(text))
	s.Tokens, s.Err = tokenize(lexer, text, how)
	if s.Err != nil {
		return s
	}
	code := withoutComments(s.Tokens)
	if len(code) == 0 {
		return s
	}
	s.Err = checkNesting(code)
	if s.Err != nil {
		return s
	}
	p := parser.NewLisaDParser(antlr.NewCommonTokenStream(&replay{lexer, code}, antlr.TokenDefaultChannel))
	listener := &firstError{text: text, code: code}
	p.RemoveErrorListeners()
	p.AddErrorListener(listener)
	p.SetErrorHandler(&noRecovery{antlr.NewDefaultErrorStrategy()})
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	if tree := listener.catch(p.Statement); tree != nil {
		s.Node = builder{code}.statement(tree)
	}
	s.Err = listener.err
	return s
}

// replay feeds the parser the tokens as classify left them.
type replay struct {
	*parser.LisaDLexer
	left []Token
}

func (r *replay) NextToken() antlr.Token {
	kind := antlr.TokenEOF
	if len(r.left) > 0 {
		kind = r.left[0].symbol
		r.left = r.left[1:]
	}
	return antlr.NewCommonToken(r.GetTokenSourceCharStreamPair(), kind, antlr.TokenDefaultChannel, 0, 0)
}
