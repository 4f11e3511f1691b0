package grammar

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Quote writes the name of a type, role or column as it stands in a query: in
// double quotes if it has a keyword or a sign in it, and otherwise as it is.
func Quote(name string) string {
	for part := range strings.SplitSeq(name, ".") {
		if part == "" {
			return quote(name, '"')
		}
	}
	parts := strings.Split(name, ".")
	for i, part := range parts {
		words := strings.Split(part, " ")
		for j, w := range words {
			lower, dotted := strings.ToLower(w), i > 0 && j == 0 || i < len(parts)-1 && j == len(words)-1
			reserved := reservedInReadings[lower] || reservedInNames[lower] || j > 0 && reservedInDeclarations[lower]
			if !isPlain(w) || reserved && !dotted {
				parts[i] = quote(part, '"')
				break
			}
		}
	}
	return strings.Join(parts, ".")
}

// QuoteWord writes a text as one word: a word of a reading, or a name that is
// being declared.
func QuoteWord(word string) string {
	if isPlain(word) && !reservedInReadings[strings.ToLower(word)] {
		return word
	}
	return quote(word, '"')
}

// QuoteAlways writes a word in double quotes, which keep its letter case in a
// storage clause.
func QuoteAlways(word string) string { return quote(word, '"') }

// QuoteText writes a text constant.
func QuoteText(text string) string { return quote(text, '\'') }

func isPlain(word string) bool {
	for i, r := range word {
		if !isWordRune(r) || i == 0 && r != '_' && !unicode.IsLetter(r) {
			return false
		}
	}
	return word != ""
}

// needsEscape reports whether a character could break a line or steer a terminal.
func needsEscape(r rune) bool {
	return unicode.IsControl(r) || unicode.In(r, unicode.Zl, unicode.Zp, unicode.Bidi_Control)
}

func quote(text string, mark rune) string {
	var b strings.Builder
	escapes := strings.ContainsFunc(text, needsEscape)
	if escapes {
		b.WriteByte('E')
	}
	b.WriteRune(mark)
	for _, r := range text {
		switch {
		case r == mark, escapes && r == '\\':
			b.WriteRune(r)
			b.WriteRune(r)
		case r == '\n':
			b.WriteString(`\n`)
		case r == '\t':
			b.WriteString(`\t`)
		case needsEscape(r):
			fmt.Fprintf(&b, `\u%04X`, r)
		default:
			b.WriteRune(r)
		}
	}
	b.WriteRune(mark)
	return b.String()
}

func unquote(raw string) (string, error) {
	mark := raw[len(raw)-1:]
	if raw[:1] == mark {
		return strings.ReplaceAll(raw[1:len(raw)-1], mark+mark, mark), nil
	}
	var b strings.Builder
	for rest := raw[2 : len(raw)-1]; rest != ""; {
		if rest[:1] == mark {
			b.WriteString(mark)
			rest = rest[2:]
			continue
		}
		r, _, tail, err := strconv.UnquoteChar(rest, mark[0])
		if err != nil || !utf8.ValidRune(r) {
			return "", errors.New(`this has an unknown escape; after E, write \n, \t, \\ or \u and four hex digits`)
		}
		b.WriteRune(r)
		rest = tail
	}
	return b.String(), nil
}
