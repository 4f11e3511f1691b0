package relational

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// A seeker guesses keys for the columns that [guessKeys] leaves without one.
type seeker struct {
	prefix   map[*Table]string
	words    map[*Table][]string // of its name, in the singular
	byName   map[string][]*Table // by its name as one word
	byEnding map[string][]*Table // by the last words of its name, short of all
	byKey    map[string][]*Table // by the name of its one key column, if that is behind a prefix
	keyed    map[string]int      // how many tables have a key of this name
	stamped  int                 // how many tables say who made or changed a row
	tables   int
}

func newSeeker(tables []*Table) *seeker {
	f := &seeker{
		prefix: prefixes(tables), words: map[*Table][]string{}, tables: len(tables), keyed: map[string]int{},
		byName: map[string][]*Table{}, byEnding: map[string][]*Table{}, byKey: map[string][]*Table{},
	}
	shared, glued := sharedPrefix(tables), gluedPrefix(tables)
	for _, t := range tables {
		name := words.Singulars(t.Name.Name)
		if len(name) == 0 {
			continue
		}
		f.byName[nameKey(name)] = append(f.byName[nameKey(name)], t)
		if bare := withoutAffix(name, shared); len(bare) < len(name) {
			name = bare
			f.byName[nameKey(name)] = append(f.byName[nameKey(name)], t)
		} else if rest, ok := strings.CutPrefix(name[0], glued); ok && len(rest) > 2 {
			name[0] = rest
			f.byName[nameKey(name)] = append(f.byName[nameKey(name)], t)
		}
		f.words[t] = name
		for _, ending := range endings(name) {
			f.byEnding[ending] = append(f.byEnding[ending], t)
		}
		if key := keyColumn(t); key != nil {
			f.keyed[words.Key(key.Name.Name)]++
		}
		if key := keyColumn(t); key != nil && f.prefix[t] != "" {
			if n := takeApart(behind(f.prefix[t], key)); len(n.stem) > 0 && n.mark != "" {
				f.byKey[nameKey(n.stem)+n.mark] = append(f.byKey[nameKey(n.stem)+n.mark], t)
			}
		}
		if slices.ContainsFunc(t.Columns, isStamp) {
			f.stamped++
		}
	}
	return f
}

// endings returns the last words of a name. One with no breaks in it ends in any
// run of letters that is too long to be there by chance.
func endings(name []string) (all []string) {
	const long = 9
	for i := 1; i < len(name); i++ {
		all = append(all, nameKey(name[i:]))
	}
	for i := 1; len(name) == 1 && i+long <= len(name[0]); i++ {
		all = append(all, name[0][i:])
	}
	return all
}

// gluedPrefix returns the letters that most tables begin with, as in tblcustomer.
func gluedPrefix(tables []*Table) string {
	for length := 4; length >= 2; length-- {
		count := map[string]int{}
		for _, t := range tables {
			if name := joined(t); len(name) > length {
				if count[name[:length]]++; count[name[:length]] > max(3, len(tables)*2/3) {
					return name[:length]
				}
			}
		}
	}
	return "tbl"
}

// affixes say what kind of table a name is of, and not what is in it.
var affixes = words.NewSet("tbl ref dim lkp lookup master")

func withoutAffix(name []string, shared string) []string {
	switch last := len(name) - 1; {
	case last > 0 && (name[0] == shared || affixes[name[0]]):
		return name[1:]
	case last > 0 && affixes[name[last]]:
		return name[:last]
	}
	return name
}

// key returns the key that a column seems to hold, or nil.
func (f *seeker) key(t *Table, c *Column) *ForeignKey {
	if c.DataType == orm.Boolean || c.DataType == orm.Real {
		return nil
	}
	name := takeApart(behind(f.prefix[t], c))
	if len(name.stem) == 0 || name.mark == "" && c.DataType != orm.Integer && !isStamp(c) {
		return nil
	}
	q := question{f, t, c, name}
	to := q.target()
	if to == nil || words.IsPlural(c.Name.Name) || isCopy(t, to) {
		return nil
	}
	if polymorphic(t, c) || typeBeside(t, name) != nil || isNoKey(t, c, to) {
		return nil
	}
	return &ForeignKey{From: t, To: to, By: []*Column{c}, References: []*Column{f.referred(to, c, name)}, Guessed: true, Pos: c.Pos}
}

// referred returns the unique column of a table that c would hold the values of, or nil.
func (f *seeker) referred(to *Table, c *Column, name columnName) *Column {
	var marked *Column
	for _, other := range to.Columns {
		if other == c || !to.meantUnique([]*Column{other}) && other != keyColumn(to) {
			continue
		}
		n := takeApart(behind(f.prefix[to], other))
		isOwn := len(n.stem) == 0 || strings.HasSuffix(joined(to), nameKey(n.stem)) || words.Abbreviates(nameKey(n.stem), to.Name.Name)
		isAsked := n.mark == name.mark || n.mark == "id" && (name.mark == "" || name.mark == "fk")
		if len(n.stem) > 0 && n.mark != "" && strings.EqualFold(other.Name.Name, c.Name.Name) && sameSort(c, other) {
			return other
		}
		if isOwn && isAsked && (marked == nil || other == keyColumn(to)) {
			marked = other
		}
	}
	meansKey := !naturalMarks[name.mark] && (name.mark != "key" || f.prefix[to] != "")
	if key := keyColumn(to); marked == nil && meansKey && key != nil && key != c {
		if key.DataType.IsNumber() || takeApart(key.Name.Name).mark != "" {
			marked = key
		}
	}
	if marked == nil || !sameSort(c, marked) {
		return nil
	}
	return marked
}

// A question asks which table one column refers to.
type question struct {
	*seeker
	from   *Table
	column *Column
	name   columnName
}

// target tries the rules in order, the surest first.
func (q question) target() *Table {
	stem, own := nameKey(q.name.stem), q.words[q.from]
	// A column named after its own table is about that table.
	if stem == nameKey(own) && q.name.number == "" {
		return nil
	}
	if tables := q.byName[stem]; tables != nil {
		return q.unlessDispenser(q.only(tables))
	}
	if to := q.only(q.byKey[stem+q.name.mark]); to != nil {
		return to
	}
	if isStamp(q.column) {
		return q.user()
	}
	if to := q.namesake(); to != nil {
		return to
	}
	isKey := keyColumn(q.from) == q.column
	if isKey || counting.HasAny(q.name.stem) || naturalMarks[q.name.mark] && len(q.name.stem) == 1 {
		return nil
	}
	if q.name.mark == "" {
		return q.sibling(stem)
	}
	if rest, ok := strings.CutPrefix(stem, "parent"); ok && strings.HasSuffix(nameKey(own), rest) && q.byName[rest] == nil {
		return q.only([]*Table{q.from})
	}
	if strings.HasSuffix(nameKey(own), stem) {
		return nil
	}
	if to := q.sibling(stem); to != nil {
		return to
	}
	if tables := q.byEnding[stem]; tables != nil {
		return q.ending(stem, tables)
	}
	return q.qualified()
}

// unlessDispenser passes over a table that only hands out keys to its subtypes,
// since one of those is more likely meant.
func (q question) unlessDispenser(to *Table) *Table {
	if to != nil && len(to.Columns) <= 3 && q.keyed[words.Key(q.column.Name.Name)] > 3 {
		return nil
	}
	return to
}

// namesake finds the table that the column's name begins with, if that has a unique
// column of the very name: player_api_id.
func (q question) namesake() *Table {
	for n := len(q.name.stem) - 1; n > 0 && q.name.mark != ""; n-- {
		to := q.only(q.byName[nameKey(q.name.stem[:n])])
		if to != nil && to != q.from && q.referred(to, q.column, q.name) == to.Column(q.column.Name) {
			return to
		}
	}
	return nil
}

// only returns the one table of some that the column fits.
func (q question) only(tables []*Table) *Table {
	tables = slices.DeleteFunc(slices.Clone(tables), func(to *Table) bool { return q.referred(to, q.column, q.name) == nil })
	if len(tables) > 1 {
		tables = slices.DeleteFunc(tables, func(to *Table) bool { return !to.Schema.Same(q.from.Schema) })
	}
	if len(tables) != 1 {
		return nil
	}
	return tables[0]
}

// things leaves out the tables that hold such a column themselves: they refer to
// the thing, and are not it.
func (q question) things(tables []*Table) []*Table {
	return slices.DeleteFunc(slices.Clone(tables), func(to *Table) bool {
		namesake := to.Column(q.column.Name)
		return to == q.from || namesake != nil && namesake != keyColumn(to)
	})
}

// sibling finds a table whose name begins as this one's: in repair_log_lines, a
// request is one of repair_log_requests, or else of repair_requests.
func (q question) sibling(stem string) *Table {
	own := q.words[q.from]
	for n := len(own); n > 0; n-- {
		if tables := q.things(q.byName[strings.Join(own[:n], "")+stem]); len(tables) > 0 {
			return q.only(tables)
		}
	}
	return nil
}

// vague words name something in too many tables to point to one by themselves.
var vague = words.NewSet(`type status state class category kind group item line entry detail value data info object entity
	record source target owner key log event request session transaction reference link level version set list map`)

// ending finds a table whose name ends in the stem: period_id, and billing_periods.
func (q question) ending(stem string, tables []*Table) *Table {
	if naturalMarks[q.name.mark] {
		return nil
	}
	tables = q.things(tables)
	kin := slices.DeleteFunc(slices.Clone(tables), func(to *Table) bool { return q.words[to][0] != q.words[q.from][0] })
	if len(kin) > 0 || vague[stem] || len(stem) < 5 {
		tables = kin
	}
	if len(tables) != 1 {
		return nil
	}
	return q.only(tables)
}

// qualifiers are the words that are looked for at the front of a name with no breaks in it.
var qualifiers = strings.Fields(`from to parent child source target origin destination primary secondary default main home away
	first last next previous prev current original new start end billing shipping owner sender receiver`)

// qualified finds a table, or its key, behind a qualifier: judge_user_id, ss_sold_date_sk.
func (q question) qualified() *Table {
	stem, own := q.name.stem, q.words[q.from]
	// stripe_customer_id in stripe_accounts is that system's own number for a customer.
	if len(stem) > 1 && slices.Contains(own[:max(len(own)-1, 0)], stem[0]) {
		return nil
	}
	var rests []string
	for _, qualifier := range qualifiers {
		if rest, ok := strings.CutPrefix(nameKey(stem), qualifier); ok && len(rest) > 3 {
			rests = append(rests, rest)
		}
	}
	for i := 1; i < len(stem); i++ {
		rests = append(rests, nameKey(stem[i:]))
	}
	for _, rest := range rests {
		if tables := q.byName[rest]; tables != nil {
			return q.only(tables)
		}
		if to := q.only(q.byKey[rest+q.name.mark]); to != nil {
			return to
		}
	}
	return q.shortened(stem[len(stem)-1])
}

// shortened finds a prefixed table by a short form of its key: ss_addr_sk, and ca_address_sk.
func (q question) shortened(word string) *Table {
	if q.prefix[q.from] == "" || len(word) < 4 {
		return nil
	}
	var found []*Table
	for key, tables := range q.byKey {
		stem, isAlike := strings.CutSuffix(key, q.name.mark)
		for _, to := range tables {
			// In ss_cdemo_sk, the c is that of customer_demographics.
			isInitialled := word[1:] == stem && word[0] == joined(to)[0]
			if isAlike && (strings.HasPrefix(stem, word) || isInitialled) {
				found = append(found, to)
			}
		}
	}
	return q.only(found)
}

// isStamp reports whether a column says who did something to its row, as approved_by does.
func isStamp(c *Column) bool {
	name := words.Key(c.Name.Name)
	isID := c.DataType == orm.Integer || c.Traits&orm.UUID != 0
	return strings.HasSuffix(name, "edbyid") || strings.HasSuffix(name, "edby") && isID
}

// user returns the table of users for a stamp. Where many tables have stamps, they
// are bookkeeping, and would put every table two joins from every other.
func (q question) user() *Table {
	isAboutRows := slices.ContainsFunc([]string{"replaced", "superseded", "blocked", "caused", "followed", "preceded", "sorted", "grouped"},
		func(verb string) bool { return strings.HasPrefix(words.Key(q.column.Name.Name), verb) })
	if isAboutRows || q.stamped > max(3, q.tables/20) {
		return nil
	}
	return q.only(q.byName["user"])
}
