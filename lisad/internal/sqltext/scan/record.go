package scan

import "lisad-ls/lisad/internal/text/textfile"

// MaxRecord bounds the bytes of one recording. The rest is passed over.
const MaxRecord = 4 << 20

// Record begins to keep the text that follows the token.
func (s *Scanner) Record() {
	s.recording, s.record, s.recordStart = true, s.record[:0], s.offset
}

// Recorded ends a recording, and returns its text up to the token.
func (s *Scanner) Recorded() string {
	s.recording = false
	return textfile.Mend(s.record[:min(len(s.record), s.Start-s.recordStart)])
}

// versionedComment deals with a comment that MySQL would run, after its "/*".
// It reports false if nobody wants what is in it.
func (s *Scanner) versionedComment() bool {
	if !s.Queries && (s.OnVersioned == nil || *s.dialect != MySQL) {
		return false
	}
	s.skip("M")
	s.skip("!")
	for isDigit(s.peek()) {
		s.read()
	}
	if s.Queries {
		s.versioned = true
		return true
	}
	var inside []byte
	for !s.skip("*/") {
		c := s.read()
		if c < 0 {
			s.Unclosed = s.Line
			return true
		}
		if len(inside) < MaxRecord {
			inside = append(inside, byte(c))
		}
	}
	s.OnVersioned(s.Line, textfile.Mend(inside))
	return true
}
