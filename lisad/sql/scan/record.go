package scan

import "lisad-ls/lisad/textfile"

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
