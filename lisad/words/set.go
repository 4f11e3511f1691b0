package words

import "strings"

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
