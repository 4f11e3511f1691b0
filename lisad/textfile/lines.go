package textfile

import (
	"strings"
	"unicode/utf8"
)

// LineEnd returns what ends a text's first line.
func LineEnd(text string) string {
	switch i := strings.IndexAny(text, "\r\n"); {
	case i < 0 || text[i] == '\n':
		return "\n"
	case strings.HasPrefix(text[i:], "\r\n"):
		return "\r\n"
	}
	return "\r"
}

// Position returns the line and the column, in characters, of a byte offset.
// Both count from 1.
func Position(text string, offset int) (line, column int) {
	before := text[:min(offset, len(text))]
	lineEnds := strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	lineStart := strings.LastIndexAny(before, "\r\n") + 1
	return 1 + lineEnds, 1 + utf8.RuneCountInString(before[lineStart:])
}
