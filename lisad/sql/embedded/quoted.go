package embedded

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// softBreak stands for a line break that the SQL has and the file has not, such
// as \n. It ends as a space, but first it must end any -- comment.
const softBreak = "\x00"

type escapes int

const (
	noEscapes    escapes = iota
	quoteEscapes         // a backslash only protects a delimiter or a backslash
	allEscapes
)

// A quote says how a string is read.
type quote struct {
	end          string // empty for a heredoc, which ends with the text
	nests        byte   // the opening bracket, if end is a closing one
	escapes      escapes
	interpolates bool
	oneLine      bool // a stray quote then spoils only its own line
}

// quoted reads the rest of a string. The result has the same line breaks.
func (s *scanner) quoted(q quote) string {
	var out strings.Builder
	nested := 0
	for s.at < len(s.text) {
		start := s.at
		c := s.peek(0)
		switch {
		case c == '\n' && q.oneLine:
			return out.String()
		case c == '\\' && q.escapes != noEscapes:
			out.WriteString(s.escape(q))
		case q.end != "" && s.sees(q.end) && nested > 0:
			nested--
			s.at++
			out.WriteByte(c)
		case q.end == `"""` && q.escapes == noEscapes && s.sees(`""""`):
			s.at++
			out.WriteByte(c)
		case q.end != "" && s.take(q.end):
			return out.String()
		case q.interpolates && s.lang == python && (s.take("{{") || s.take("}}")):
			out.WriteByte(c)
		case q.interpolates && s.interpolation(q):
			out.WriteString(parameterFor(s.text[start:s.at]))
		default:
			if c == q.nests {
				nested++
			}
			s.at++
			out.WriteByte(c)
		}
	}
	return out.String()
}

func parameterFor(code string) string {
	return "?" + strings.Repeat("\n", strings.Count(code, "\n"))
}

func (s *scanner) escape(q quote) string {
	s.at++
	c := s.peek(0)
	if c == 0 {
		return ""
	}
	s.at++
	same := s.text[s.at-1 : s.at]
	switch {
	case c == '\r' && s.take("\n"), c == '\n':
		return "\n"
	case c == '\\' || c == q.nests || strings.HasPrefix(q.end, same):
		return same
	case q.escapes == quoteEscapes:
		return `\` + same
	case c == 'n':
		return softBreak
	case strings.Contains("rtfvs", same):
		return " "
	case c == 'x':
		return s.codePoint(2)
	case c == 'u':
		return s.codePoint(4)
	}
	return same
}

func (s *scanner) codePoint(digits int) string {
	end := min(s.at+digits, len(s.text))
	code, err := strconv.ParseUint(s.text[s.at:end], 16, 16)
	if err != nil {
		return ""
	}
	s.at = end
	if code < ' ' || !utf8.ValidRune(rune(code)) {
		return " "
	}
	return string(rune(code))
}

// interpolation skips ${x}, #{x}, {x}, $x or {$x}, as the language has it.
func (s *scanner) interpolation(q quote) bool {
	hasVariables := s.lang != javascript && s.lang != ruby && s.lang != python
	lexed := s.lang == javascript || s.lang == kotlin || s.lang == scala
	switch {
	case s.lang == ruby && s.take("#{"), lexed && s.take("${"):
		s.innerCode()
	case s.lang == python && s.sees("{"), s.lang == php && s.sees("{$"):
		s.skipBrackets(q)
	case hasVariables && s.sees("${"), s.lang == perl && s.sees("@{"):
		s.at++
		s.skipBrackets(q)
	case hasVariables && s.sees("$") && isLetter(s.peek(1)):
		s.at++
		s.name()
		if !lexed {
			s.skipMembers(q)
		}
	default:
		return false
	}
	return true
}

// innerCode scans an interpolation as code, since it may hold strings of its own.
func (s *scanner) innerCode() {
	if s.depth == maxDepth {
		return
	}
	tokens := s.tokens
	startsLine := s.startsLine
	spaced := s.spaced
	s.tokens = nil
	s.depth++
	s.code()
	s.depth--
	s.finished = append(s.finished, s.tokens)
	s.tokens = tokens
	s.startsLine = startsLine
	s.spaced = spaced
}

// skipMembers skips what follows the name in $row[0], $this->id and $self->{id}.
func (s *scanner) skipMembers(q quote) {
	for {
		seesMember := s.lang == php && s.sees("->") || s.lang == perl && s.sees("::")
		switch {
		case s.sees("["), s.lang == perl && s.sees("{"):
			s.skipBrackets(q)
		case s.lang == perl && (s.sees("->{") || s.sees("->[")):
			s.at += 2
		case seesMember && isLetter(s.peek(2)):
			s.at += 2
			s.name()
		default:
			return
		}
	}
}

func (s *scanner) skipBrackets(q quote) {
	depth := 0
	for s.at < len(s.text) {
		switch s.peek(0) {
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		case '\n':
			if q.oneLine {
				return
			}
		}
		s.at++
		if depth == 0 {
			return
		}
	}
}
