package relational

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/text/words"
)

// A columnName is the name of a column, taken apart: ss_sold_date_sk has the
// stem "sold date" and the mark "sk".
type columnName struct {
	// stem holds the words that say what the column is about, in the singular.
	stem []string
	// mark is the word that says how it identifies that thing, if there is one.
	mark string
	// number tells it from its like, as in goat_2_id.
	number string
}

var (
	// surrogateMarks speak of a table's key, whatever that is called.
	surrogateMarks = words.NewSet("id fk sk pk ref key")
	// naturalMarks speak of a column of that name.
	naturalMarks = words.NewSet("code no nr num number uuid guid email slug name")
)

// prefixes finds the word that stands for each table in its columns' names.
func prefixes(tables []*Table) map[*Table]string {
	names := words.Set{}
	for _, t := range tables {
		names[joined(t)] = true
	}
	found := map[*Table]string{}
	for _, t := range tables {
		columns := make([]string, len(t.Columns))
		for i, c := range t.Columns {
			columns[i] = c.Name.Name
		}
		// In user_roles (user_id, user_role), the first word is another table's name.
		prefix := words.ColumnPrefix(t.Name.Name, columns)
		if prefix != "" && (!names[words.Singular(prefix)] || words.Singular(prefix) == joined(t)) {
			found[t] = prefix
		}
	}
	return found
}

// joined returns a table's name as one word in the singular.
func joined(t *Table) string { return nameKey(words.Singulars(t.Name.Name)) }

// behind returns a column's name without its table's prefix.
func behind(prefix string, c *Column) string {
	if first, rest, _ := strings.Cut(c.Name.Name, "_"); rest != "" && prefix != "" && strings.EqualFold(first, prefix) {
		return rest
	}
	return c.Name.Name
}

func takeApart(name string) columnName {
	n := columnName{stem: words.Singulars(name)}
	n.cutNumber()
	n.cutMark()
	n.cutNumber()
	return n
}

func (n *columnName) cutNumber() {
	if last := len(n.stem) - 1; last > 0 && strings.Trim(n.stem[last], "0123456789") == "" {
		n.stem, n.number = n.stem[:last], n.stem[last]
	}
}

func (n *columnName) cutMark() {
	last := len(n.stem) - 1
	if last < 0 {
		return
	}
	word := n.stem[last]
	if surrogateMarks[word] || naturalMarks[word] {
		n.stem, n.mark = n.stem[:last], word
		return
	}
	if last > 0 && (n.stem[0] == "id" || n.stem[0] == "fk") {
		n.stem, n.mark = n.stem[1:], n.stem[0]
		return
	}
	for _, mark := range []string{"uuid", "guid", "id", "key", "code", "name"} {
		if rest, ok := strings.CutSuffix(word, mark); ok && len(rest) > 2 && !endsByChance[word] {
			n.stem, n.mark = append(slices.Clone(n.stem[:last]), words.Singular(rest)), mark
			return
		}
	}
}

// endsByChance holds words that only seem to end in a mark.
var endsByChance = words.NewSet("valid invalid unpaid prepaid postpaid liquid hybrid solid rapid fluid android turkey monkey hockey jockey")
