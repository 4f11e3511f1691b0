// Package words takes names apart and compares them as a person would.
package words

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Key is what two spellings of one name share: it ignores letter case, spaces,
// underscores and how accents are encoded.
func Key(name string) string {
	if key, ok := asciiKey(name); ok {
		return key
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '_' || unicode.IsSpace(r):
			return -1
		case r < utf8.RuneSelf:
			return unicode.ToLower(r)
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, norm.NFC.String(name))
}

// HasKey reports whether Key(name) is key.
func HasKey(name, key string) bool {
	matched := 0
	for i := range len(name) {
		switch c := keyByte(name[i]); {
		case name[i] >= utf8.RuneSelf || name[i] == 0:
			return Key(name) == key
		case c == 0:
		case matched < len(key) && key[matched] == c:
			matched++
		default: // unless an accent follows, and changes it
			return !isASCII(name[i:]) && Key(name) == key
		}
	}
	return matched == len(key)
}

// KeyBound is at least the length of a name's key.
func KeyBound(name string) int {
	if isASCII(name) {
		return len(name)
	}
	return 4 * len(name)
}

// Split returns a name's words in lower case. It breaks at signs, at humps
// (SupportRepID) and before digits.
func Split(name string) []string {
	var words []string
	name = norm.NFC.String(name)
	start, before := 0, rune(0)
	cut := func(end, next int) {
		if end > start {
			words = append(words, strings.ToLower(name[start:end]))
		}
		start = next
	}
	for i, r := range name {
		_, size := utf8.DecodeRuneInString(name[i:])
		switch {
		case !unicode.IsLetter(r) && !unicode.In(r, unicode.N, unicode.M):
			cut(i, i+size)
		case i == start:
		case unicode.IsDigit(r) != unicode.IsDigit(before),
			unicode.IsUpper(r) && (unicode.IsLower(before) || twoLower(name[i+size:])):
			cut(i, i)
		}
		before = r
	}
	cut(len(name), 0)
	return words
}

// twoLower reports whether a text begins with two letters in lower case.
func twoLower(text string) bool {
	first, size := utf8.DecodeRuneInString(text)
	second, _ := utf8.DecodeRuneInString(text[size:])
	return unicode.IsLower(first) && unicode.IsLower(second)
}

// Snake joins a name's words with underscores.
func Snake(name string) string { return strings.Join(Split(name), "_") }

// Pascal joins the words of some names, each with a capital.
func Pascal(names ...string) string {
	var b strings.Builder
	for _, name := range names {
		for _, w := range Split(name) {
			first, size := utf8.DecodeRuneInString(w)
			b.WriteRune(unicode.ToUpper(first))
			b.WriteString(w[size:])
		}
	}
	return b.String()
}

// A Set is some words in lower case.
type Set map[string]bool

// NewSet makes a set of the words in a text.
func NewSet(text string) Set {
	set := Set{}
	for _, w := range strings.Fields(text) {
		set[w] = true
	}
	return set
}

// HasAny reports whether any of the words is in the set.
func (s Set) HasAny(words []string) bool {
	for _, w := range words {
		if s[w] {
			return true
		}
	}
	return false
}

// List joins items as a sentence does: "a, b or c".
func List(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " " + conjunction + " " + items[len(items)-1]
}

// Count writes a number with its noun: "1 query", "14 queries".
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}
