package words

import "strings"

// Abbreviates reports whether a word may be short for a name: the two begin
// alike, and its letters come in order. So "ps" is short for partsupp.
func Abbreviates(word, name string) bool {
	rest := Key(name)
	for i, letter := range word {
		at := strings.IndexRune(rest, letter)
		if at < 0 || i == 0 && at > 0 {
			return false
		}
		rest = rest[at+len(string(letter)):]
	}
	return word != ""
}

// ColumnPrefix returns the word that stands for a table at the front of its
// columns' names, as "l" does in lineitem.l_orderkey. It is empty if there is none.
// A quarter of the columns may lack it.
func ColumnPrefix(table string, columns []string) string {
	count := map[string]int{}
	for _, column := range columns {
		first, rest, _ := strings.Cut(column, "_")
		if rest == "" {
			continue
		}
		first = strings.ToLower(first)
		count[first]++
		isEnough := count[first] > 1 || len(first) <= 2
		if isEnough && 4*count[first] >= 3*len(columns) && Abbreviates(first, table) {
			return first
		}
	}
	return ""
}
