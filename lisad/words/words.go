// Package words takes names apart and compares them as a person would.
package words

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Split returns a name's words in lower case. It breaks at signs, at humps
// (SupportRepID) and before digits.
func Split(name string) []string {
	var room [8]string
	return slices.Concat(AppendSplit(room[:0], name))
}

// AppendSplit appends a name's words to a list. Given room for them, it
// allocates nothing for a name that is in lower case and in ASCII.
func AppendSplit(list []string, name string) []string {
	if !isASCII(name) {
		return append(list, unicodeSplit(name)...)
	}
	lower := strings.ToLower(name)
	for start, end := asciiWord(name, 0); start < end; start, end = asciiWord(name, end) {
		list = append(list, lower[start:end])
	}
	return list
}

func unicodeSplit(name string) []string {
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
		isSign := !unicode.IsLetter(r) && !unicode.In(r, unicode.N, unicode.M)
		isHump := unicode.IsUpper(r) && (unicode.IsLower(before) || twoLower(name[i+size:]))
		if isSign {
			cut(i, i+size)
		} else if isHump || unicode.IsDigit(r) != unicode.IsDigit(before) {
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
func Snake(name string) string {
	if !isASCII(name) {
		return strings.Join(unicodeSplit(name), "_")
	}
	var room [64]byte
	snake := appendASCIISnake(room[:0], name)
	if string(snake) == name {
		return name
	}
	return string(snake)
}

// Pascal joins the words of some names, each with a capital.
func Pascal(names ...string) string {
	var room [64]byte
	pascal := room[:0]
	for _, name := range names {
		if isASCII(name) {
			pascal = appendASCIIPascal(pascal, name)
		} else {
			pascal = appendUnicodePascal(pascal, name)
		}
	}
	return string(pascal)
}

func appendUnicodePascal(text []byte, name string) []byte {
	for _, word := range unicodeSplit(name) {
		first, size := utf8.DecodeRuneInString(word)
		text = utf8.AppendRune(text, unicode.ToUpper(first))
		text = append(text, word[size:]...)
	}
	return text
}
