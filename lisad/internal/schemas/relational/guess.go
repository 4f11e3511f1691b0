package relational

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// A guesser knows the tables that a column's name could point to.
type guesser struct {
	byName  map[string][]*Table // by the table's words, in the singular
	keyed   map[string]int      // how many tables have a key of this name
	bare    words.Set           // the tables with hardly more than a key
	endings words.Set           // of the tables' names
	byKey   map[string][]*Table // by the name of its one key column
}

func nameKey(list []string) string { return words.Singular(strings.Join(list, "")) }

// guessKeys returns the undeclared keys that names and types make plain.
//
// These guesses shape the schema as declared keys do, and people's files rely on the
// names and readings that follow. So the rules here must stay as they are: one that
// takes a guess back goes in misguess.go, and one that finds more in further.go.
func guessKeys(tables []*Table, declared []*ForeignKey) []*ForeignKey {
	g := guesser{map[string][]*Table{}, map[string]int{}, words.Set{}, words.Set{}, map[string][]*Table{}}
	prefix := sharedPrefix(tables)
	for _, t := range tables {
		name := words.Singulars(t.Name.Name)
		if len(name) > 1 && (name[0] == prefix || name[0] == "tbl" || name[0] == "ref" || name[0] == "dim") {
			g.byName[nameKey(name[1:])] = append(g.byName[nameKey(name[1:])], t)
		}
		g.byName[nameKey(name)] = append(g.byName[nameKey(name)], t)
		if c := keyColumn(t); c != nil {
			g.keyed[words.Key(c.Name.Name)]++
			g.bare[nameKey(name)] = len(t.Columns) <= 3
		}
		for key := nameKey(name); len(key) > 4; key = key[1:] {
			g.endings[key] = true
		}
		if c := keyColumn(t); c != nil && abbreviates(c.Name.Name, t.Name.Name) {
			g.byKey[words.Key(c.Name.Name)] = append(g.byKey[words.Key(c.Name.Name)], t)
		}
	}
	used := map[*Column]bool{}
	for _, k := range declared {
		for _, c := range k.By {
			used[c] = true
		}
	}
	var guessed []*ForeignKey
	for _, t := range tables {
		for _, c := range t.Columns {
			if used[c] || slices.Contains(t.unguessable, c) || polymorphic(t, c) {
				continue
			}
			if to := g.target(t, c); to != nil && keyColumn(to) != c && !isCopy(t, to) {
				guessed = append(guessed, &ForeignKey{From: t, To: to, By: []*Column{c}, References: []*Column{keyColumn(to)}, Guessed: true, Pos: c.Pos})
			}
		}
	}
	return guessed
}

// abbreviates reports whether a column's first word is short for a table's name.
func abbreviates(column, table string) bool {
	first := append(words.Singulars(column), "")[0]
	return words.Abbreviates(strings.TrimSuffix(first, "id"), table)
}

// sharedPrefix returns the word that most of the tables begin with, as in wp_users.
func sharedPrefix(tables []*Table) string {
	count := map[string]int{}
	for _, t := range tables {
		if name := words.Singulars(t.Name.Name); len(name) > 1 {
			if count[name[0]]++; count[name[0]] > max(2, len(tables)*3/4) {
				return name[0]
			}
		}
	}
	return ""
}

// keyColumn returns the one column that identifies a table's rows. A table with
// no key at all may still have a first column that plainly is one.
func keyColumn(t *Table) *Column {
	if key := t.identity(); len(key) == 1 {
		return key[0]
	} else if key != nil || len(t.Columns) == 0 {
		return nil
	}
	first := t.Columns[0]
	if name := words.Key(first.Name.Name); name == "id" || name == nameKey(words.Singulars(t.Name.Name))+"id" {
		return first
	}
	return nil
}

// isCopy reports whether a table has all the columns of another, as an archive
// or a partition has. It holds other rows, and so refers to none.
func isCopy(t, of *Table) bool {
	return t != of && len(of.Columns) > 2 && !slices.ContainsFunc(of.Columns, func(c *Column) bool { return t.Column(c.Name) == nil })
}

// polymorphic reports whether a column beside this one says which table it
// points to, as owner_type does for owner_id.
func polymorphic(t *Table, c *Column) bool {
	stem, ok := strings.CutSuffix(strings.ToLower(c.Name.Name), "able_id")
	return ok && t.Column(orm.Ident{Name: stem + "able_type"}) != nil
}

// target tries the rules in order, the surest first.
func (g guesser) target(t *Table, c *Column) *Table {
	name, own := words.Singulars(c.Name.Name), words.Singulars(t.Name.Name)
	stem, marked := withoutMark(name)
	// A column named after its own table is about that table.
	if len(stem) == 0 || nameKey(stem) == nameKey(own) {
		return nil
	}
	isKey := keyColumn(t) == c
	pick := func(candidates []*Table) *Table {
		candidates = slices.DeleteFunc(slices.Clone(candidates), func(to *Table) bool { return !fits(c, keyColumn(to), marked) })
		if len(candidates) > 1 {
			candidates = slices.DeleteFunc(candidates, func(to *Table) bool { return !to.Schema.Same(t.Schema) })
		}
		if len(candidates) != 1 {
			return nil
		}
		return candidates[0]
	}
	exactly := func(list ...[]string) *Table {
		to := pick(g.byName[nameKey(slices.Concat(list...))])
		// currency_code points to a code, and not to currency.id.
		if to != nil && marked != "" && marked != "id" && marked != "fk" && !strings.HasSuffix(words.Key(keyColumn(to).Name.Name), marked) {
			return nil
		}
		return to
	}
	// In shop_orders, a customer is first of all one of shop_customers.
	named := func(list []string) *Table {
		if to := exactly(own[:min(len(own), 1)], list); to != nil && len(own) > 1 && marked != "" && to != t {
			return to
		}
		return exactly(list)
	}
	// A table that only hands out keys to its subtypes is seldom the one meant.
	if !isKey && g.keyed[words.Key(c.Name.Name)] > 3 && !keyWords[words.Key(c.Name.Name)] && g.bare[nameKey(stem)] {
		return nil
	}
	// orders.customer_id, or an integer called customer.
	if to := named(stem); to != nil {
		return to
	}
	if isKey {
		return nil
	}
	// artist.type_id, where there is an artist_type.
	if to := exactly(own, stem); to != nil {
		return to
	}
	// The key of just one table, and named after it, such as dept_name.
	if owners := g.byKey[words.Key(c.Name.Name)]; len(owners) == 1 && (marked != "" || len(name) > 1) && sameSort(c, keyColumn(owners[0])) {
		return owners[0]
	}
	// allocation_pool_id, where some table's name ends so, is not about any pool.
	if len(stem) > 1 && g.endings[nameKey(stem)] {
		return nil
	}
	// billing_address_id: a qualifier, then a table. But stripe_customer_id in
	// stripe_accounts is that system's own number for a customer.
	if len(own) > 1 && slices.Contains(own[:len(own)-1], stem[0]) && marked != "" {
		return nil
	}
	for i := 1; i < len(stem) && !counting.HasAny(stem[:i]) && (marked != "" || !words.Prepositions.HasAny(stem[:i])); i++ {
		if to := named(stem[i:]); to != nil {
			return to
		}
	}
	if nameKey(stem) == "parent" {
		return pick([]*Table{t})
	}
	return nil
}

// counting words make a number of things out of the name of a table; the others
// here speak of another system's key.
var counting = words.NewSet("num number nr no total count max min n external ext remote legacy old")

// withoutMark takes "id" or the like off a column's words.
func withoutMark(name []string) (stem []string, mark string) {
	n := len(name) - 1
	switch {
	case n < 0:
		return nil, ""
	case keyWords[name[n]]:
		return name[:n], name[n]
	case n > 0 && (name[0] == "id" || name[0] == "fk"):
		return name[1:], name[0]
	case len(name[n]) > 3 && strings.HasSuffix(name[n], "id"):
		return append(slices.Clone(name[:n]), strings.TrimSuffix(name[n], "id")), "id"
	}
	return name, ""
}

func sameSort(c, key *Column) bool {
	return c.DataType == key.DataType || c.DataType.IsNumber() && key.DataType.IsNumber() && c.DataType != orm.Real
}

// fits reports whether a column could hold a key. With no mark in its name, it
// must be an integer as the key is, or have the key's very name.
func fits(c, key *Column, mark string) bool {
	if key == nil || !sameSort(c, key) {
		return false
	}
	plural := words.IsPlural(c.Name.Name) // a count, or a list
	return !plural && (mark != "" || c.DataType == orm.Integer || words.Key(c.Name.Name) == words.Key(key.Name.Name))
}
