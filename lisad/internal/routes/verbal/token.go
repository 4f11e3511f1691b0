package verbal

import (
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// A Token is a word, a connector, or a Unit.
type Token struct {
	Kind grammar.TermKind // TermWord, TermCompose or TermReverse, unless Unit is set
	Word grammar.Word
	Unit *Unit
}

// A Unit is a path that is resolved already, such as a bracket, a placeholder
// or a LET name. It stands where the name of its head could.
type Unit struct {
	Head, Tail *orm.Type
	// Value is the caller's own.
	Value any
}

// A mention is the name of a type or a unit, ending before token end.
type mention struct {
	end  int
	t    *orm.Type
	unit *Unit
	cost int
}

// A text is a run of tokens, with the names in it.
type text struct {
	tokens   []Token
	keys     []string    // by token; "" for all but words
	mentions [][]mention // by the token where each begins
}

// maxNameWords bounds the words of a LET name that are looked up.
const maxNameWords = 16

func (l *Lexicon) newText(tokens []Token, lets func(key string) *Unit) *text {
	x := &text{tokens, make([]string, len(tokens)), make([][]mention, len(tokens))}
	for i, t := range tokens {
		if t.Unit == nil && t.Kind == grammar.TermWord {
			x.keys[i] = words.Key(t.Word.Text)
		}
	}
	for i, t := range tokens {
		if t.Unit != nil {
			x.mentions[i] = []mention{{end: i + 1, t: t.Unit.Head, unit: t.Unit}}
		}
		key := ""
		for j := i; x.joins(i, j) && (len(key) < l.schema.LongestKey() || lets != nil && j-i < maxNameWords); j++ {
			if key += x.keys[j]; !x.isBreak(i) || !x.isBreak(j+1) {
				continue
			}
			if lets != nil && lets(key) != nil {
				x.mentions[i] = append(x.mentions[i], mention{end: j + 1, t: lets(key).Head, unit: lets(key)})
			}
			for _, t := range l.schema.WithKey(key) {
				x.mentions[i] = append(x.mentions[i], mention{end: j + 1, t: t, cost: x.spelling(i, j+1, t.Name, t.Aliases...)})
			}
		}
	}
	return x
}

func (x *text) isWord(i int) bool {
	return i >= 0 && i < len(x.tokens) && x.tokens[i].Unit == nil && x.tokens[i].Kind == grammar.TermWord
}

func (x *text) is(i int, kind grammar.TermKind) bool {
	return i >= 0 && i < len(x.tokens) && x.tokens[i].Unit == nil && x.tokens[i].Kind == kind
}

func (x *text) isDot(i int) bool { return x.isWord(i) && x.tokens[i].Word.IsDot() }

// isBreak reports whether a name may begin or end before token i.
func (x *text) isBreak(i int) bool { return !x.isDot(i) && !x.isDot(i-1) }

// joins reports whether token j can go on a name that begins at i. A word in
// quotes joins others only across a dot.
func (x *text) joins(i, j int) bool {
	return x.isWord(j) && (j == i || !x.isBreak(j) || !x.tokens[j].Word.Quoted && !x.tokens[j-1].Word.Quoted)
}

func (x *text) spelled(i, j int) string {
	if j == i+1 {
		return x.tokens[i].Word.Text
	}
	var name grammar.Name
	for _, t := range x.tokens[i:j] {
		name.Words = append(name.Words, t.Word)
	}
	return name.String()
}

// spelling is the cost of taking tokens i to j for a name.
func (x *text) spelling(i, j int, name string, aliases ...string) int {
	typed := x.spelled(i, j)
	if typed == name {
		return 0
	}
	for _, alias := range aliases {
		if typed == alias {
			return costAlias
		}
	}
	if strings.EqualFold(typed, name) {
		return costCase
	}
	return costSpelling
}

// skip returns the token after the words from i on that spell key, or -1.
func (x *text) skip(i int, key string) int {
	for ; key != ""; i++ {
		if !x.isWord(i) || !strings.HasPrefix(key, x.keys[i]) {
			return -1
		}
		key = key[len(x.keys[i]):]
	}
	if !x.isBreak(i) {
		return -1
	}
	return i
}
