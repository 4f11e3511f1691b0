package scan

import "strings"

func (d Dialect) mayQuoteInBrackets() bool {
	return d != Postgres && d != Snowflake && d != BigQuery
}

// endsOracleBlock tells the slash that runs a block from one that divides.
func (s *Scanner) endsOracleBlock() bool {
	return s.LineStart && (s.ended || *s.dialect == Oracle) && s.LineAhead() == ""
}

// oracleText reads the rest of q'[it's]', if that is what follows the q.
func (s *Scanner) oracleText() bool {
	ahead, _ := s.in.Peek(2)
	if len(ahead) < 2 {
		return false
	}
	closer := ahead[1]
	bracket := strings.IndexByte("[{(<", closer)
	if *s.dialect != Oracle && (*s.dialect != Unknown || bracket < 0) {
		return false
	}
	if bracket >= 0 {
		closer = "]})>"[bracket]
	}
	s.advance(2)
	s.Kind, s.raw = Text, s.raw[:0]
	s.through(string([]byte{closer, '\''}))
	return true
}

// bigQueryText reads a text after its first quote, which may be one of three.
func (s *Scanner) bigQueryText(quote byte) {
	two := string([]byte{quote, quote})
	if !s.skip(two) {
		s.quoted(Text, quote, true)
		return
	}
	for s.Kind = Text; !s.skip(two + two[:1]); {
		c := s.read()
		if c == '\\' {
			if c = s.read(); c == 'n' {
				c = '\n'
			}
		}
		if c < 0 {
			s.Unclosed = s.Line
			return
		}
		s.keep(c)
	}
}
