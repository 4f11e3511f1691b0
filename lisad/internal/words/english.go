package words

import "strings"

var irregular = map[string]string{
	"people": "person", "children": "child", "men": "man", "women": "woman", "indices": "index",
	"movies": "movie", "cookies": "cookie", "caches": "cache", "houses": "house", "warehouses": "warehouse",
	"causes": "cause", "heroes": "hero", "shelves": "shelf", "quizzes": "quiz",
}

var alreadySingular = NewSet("series species news alias gas bias canvas atlas has was does")

// Singular returns the singular of a noun in lower case.
func Singular(word string) string {
	if s, ok := irregular[word]; ok {
		return s
	}
	switch {
	case len(word) < 4 || alreadySingular[word] || hasSuffix(word, "ss", "us", "is") || !strings.HasSuffix(word, "s"):
		return word
	case strings.HasSuffix(word, "ies") && len(word) > 4:
		return word[:len(word)-3] + "y"
	case hasSuffix(word, "sses", "uses", "xes", "ches", "shes", "iases"):
		return word[:len(word)-2]
	}
	return word[:len(word)-1]
}

// Singulars splits a name and returns each word's singular.
func Singulars(name string) []string {
	words := Split(name)
	for i, w := range words {
		words[i] = Singular(w)
	}
	return words
}

// IsPlural reports whether a name's main noun is plural: the last word, or the
// one before "of".
func IsPlural(name string) bool {
	words := Split(name)
	for i, w := range words {
		if i == len(words)-1 || words[i+1] == "of" {
			return Singular(w) != w
		}
	}
	return false
}

var stems = map[string]string{"won": "win", "wrote": "writ", "written": "writ", "sold": "sell", "bought": "buy",
	"paid": "pay", "sent": "send", "taught": "teach", "born": "birth", "drove": "driv", "held": "hold"}

// Stem returns what a word shares with its inflections: "owner", "owned" and
// "owns" all give "own".
func Stem(word string) string {
	if s, ok := stems[word]; ok {
		return s
	}
	word = Singular(word)
	for _, suffix := range []string{"ation", "ing", "ed", "er", "or", "ly", "e", "y"} {
		if rest, ok := strings.CutSuffix(word, suffix); ok && len(rest) >= 3 {
			word = rest
			break
		}
	}
	if n := len(word); n > 3 && (word[n-1] == word[n-2] && word[n-1] < 0x80 || word[n-1] == 'i') {
		word = word[:n-1]
	}
	return word
}

func hasSuffix(word string, suffixes ...string) bool {
	for _, s := range suffixes {
		if strings.HasSuffix(word, s) {
			return true
		}
	}
	return false
}

// Prepositions are the words that make "reports to" a verb and not a noun.
var Prepositions = NewSet("to by of in on at for from with via into under")
