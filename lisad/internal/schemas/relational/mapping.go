package relational

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

type mapper struct {
	db       *Database
	types    map[*Table]*orm.Decl
	keys     map[*Table][]*ForeignKey
	taken    words.Set           // the keys of type names
	supers   map[*Table][]*Table // to keep subtypes free of cycles
	meanings map[*ForeignKey]meaning
	phrases  map[phrase]bool
}

// Decls maps a database to declarations. extra holds keys declared by hand;
// guess says whether to add the keys that names and types make plain.
func Decls(db *Database, extra []*ForeignKey, guess bool) []*orm.Decl {
	m := &mapper{
		db: db, types: map[*Table]*orm.Decl{}, keys: map[*Table][]*ForeignKey{}, taken: words.Set{},
		supers: map[*Table][]*Table{}, phrases: map[phrase]bool{}, meanings: map[*ForeignKey]meaning{},
	}
	// One order for every source, so that a script and its catalogue agree.
	tables := slices.SortedFunc(slices.Values(db.Tables), compareTables)
	bare := slices.DeleteFunc(slices.Clone(tables), func(t *Table) bool { return !t.Bare })
	tables = slices.DeleteFunc(tables, func(t *Table) bool { return t.Bare })
	keys := slices.Concat(db.Keys, extra)
	if guess {
		keys = append(keys, guessKeys(tables, keys)...)
	}
	m.nameTables(tables)
	var late []*ForeignKey
	for _, k := range keys {
		if m.types[k.From] == nil || m.types[k.To] == nil {
			late = append(late, k)
		} else if i := slices.IndexFunc(m.keys[k.From], k.same); i < 0 {
			m.keys[k.From] = append(m.keys[k.From], k)
		} else if k.Enforced {
			m.keys[k.From][i] = k
		}
	}
	var decls []*orm.Decl
	for _, t := range tables {
		sortKeys(t, m.keys[t])
	}
	links := map[*Table][]*ForeignKey{}
	for _, t := range tables {
		d, rest := m.types[t], m.subtypes(t)
		if d.Supertypes == nil {
			links[t] = linkKeys(t, rest)
		}
		decls = append(decls, d)
		for _, k := range rest {
			if !slices.Contains(links[t], k) {
				decls = append(decls, m.keyFact(k))
			}
		}
	}
	// Link tables are read last: they yield the plain readings to foreign keys.
	for _, t := range tables {
		if links[t] != nil {
			m.link(t, links[t])
		}
	}
	decls = m.revise(tables, keys, decls, guess)
	return append(decls, m.yielding(bare, late)...)
}

func sortKeys(t *Table, keys []*ForeignKey) {
	slices.SortFunc(keys, func(a, b *ForeignKey) int {
		return cmp.Or(slices.Index(t.Columns, a.By[0])-slices.Index(t.Columns, b.By[0]),
			compareColumns(a.By, b.By), compareTables(a.To, b.To), compareColumns(a.References, b.References))
	})
}

func compareTables(a, b *Table) int {
	return cmp.Or(strings.Compare(a.Schema.Folded(), b.Schema.Folded()),
		strings.Compare(strings.ToLower(a.Name.Name), strings.ToLower(b.Name.Name)), strings.Compare(a.Name.Name, b.Name.Name))
}

func (k *ForeignKey) same(other *ForeignKey) bool {
	return k.To == other.To && slices.Equal(k.By, other.By) && slices.Equal(k.References, other.References)
}

// nameTables names each type as its table. The schema is part of the name only
// where another schema has such a table too, and otherwise of a further name.
func (m *mapper) nameTables(tables []*Table) {
	count, exact := map[string]int{}, map[string]bool{}
	for _, t := range tables {
		count[words.Key(t.Name.Name)]++
	}
	for _, t := range tables {
		name := t.Name.Name
		if count[words.Key(name)] > 1 {
			name = t.String()
		}
		for words.Key(name) == "" || exact[name] {
			name += "_table"
		}
		exact[name], m.taken[words.Key(name)] = true, true
		m.types[t] = m.tableDecl(t, name)
	}
	columns := map[string]*Table{}
	for t, d := range m.types {
		columns[d.Name.Text] = t
	}
	for _, t := range tables {
		namesake := columns[t.Schema.Name] // its column may have this very name
		if d := m.types[t]; !exact[t.String()] && t.Schema.Name != "" && (namesake == nil || namesake.Column(t.Name) == nil) {
			d.Aliases = []orm.Ref{{Text: t.String(), Pos: t.Pos}}
		}
	}
}

func (m *mapper) tableDecl(t *Table, name string) *orm.Decl {
	d := &orm.Decl{Name: orm.Ref{Text: name, Pos: t.Pos}, Note: t.Note, Storage: m.storage(t)}
	d.Storage.Key, d.Storage.Columns = idents(t.identity()), declaredColumns(t)
	for _, key := range sortedKeys(t.UniqueKeys) {
		if !sameSet(key, t.identity()) {
			d.Storage.UniqueKeys = append(d.Storage.UniqueKeys, idents(key))
		}
	}
	return d
}

// declaredColumns shares the table's own columns, but for those that only its key makes mandatory.
func declaredColumns(t *Table) []*Column {
	columns := slices.Clone(t.Columns)
	for i, c := range columns {
		if !c.Mandatory && slices.Contains(t.Key, c) {
			columns[i] = new(*c)
			columns[i].Mandatory = true
		}
	}
	return columns
}

func (m *mapper) storage(t *Table) *orm.Storage {
	s := &orm.Storage{Schema: t.Schema, Table: t.Name, Public: t.Public, LooseKey: t.LooseKey, Unenforced: t.unenforced()}
	folds := func(name orm.Ident) bool { return name.Folded() != name.Name }
	s.Lowercase = m.db.Dialect == "postgres" &&
		(folds(t.Schema) || folds(t.Name) || slices.ContainsFunc(t.Columns, func(c *Column) bool { return folds(c.Name) }))
	return s
}

func idents(columns []*Column) []orm.Ident {
	var names []orm.Ident
	for _, c := range columns {
		names = append(names, c.Name)
	}
	return names
}

func (m *mapper) target(k *ForeignKey) orm.Target {
	t := orm.Target{Type: orm.Ref{Text: m.types[k.To].Name.Text, Pos: k.Pos}, By: idents(k.By), Guessed: k.Guessed, Enforced: k.guarantees()}
	if !slices.Equal(k.References, k.To.identity()) {
		t.References = idents(k.References)
	}
	return t
}

// subtypes makes the table a subtype for each key that is its whole identity,
// and returns its other keys.
func (m *mapper) subtypes(t *Table) (rest []*ForeignKey) {
	for _, k := range m.keys[t] {
		if t.Key != nil && sameSet(k.By, t.Key) && k.To.meantUnique(k.References) &&
			!slices.Contains(m.supers[t], k.To) && !m.descends(k.To, t, map[*Table]bool{}) {
			m.supers[t] = append(m.supers[t], k.To)
			m.types[t].Supertypes = append(m.types[t].Supertypes, m.target(k))
		} else {
			rest = append(rest, k)
		}
	}
	return rest
}

func (m *mapper) descends(t, from *Table, seen map[*Table]bool) bool {
	if t == from || seen[t] {
		return t == from
	}
	seen[t] = true
	return slices.ContainsFunc(m.supers[t], func(s *Table) bool { return m.descends(s, from, seen) })
}

// maxLinkRoles is the most foreign keys that make one fact type.
const maxLinkRoles = 16

// linkKeys returns the foreign keys that alone make up the table's key. A table
// with no key and no other columns counts too.
func linkKeys(t *Table, keys []*ForeignKey) []*ForeignKey {
	key := t.identity()
	if key == nil {
		key = t.Columns
	}
	var found []*ForeignKey
	var covered []*Column
	for _, k := range keys {
		if k.To != t && within(k.By, key) && !within(key, k.By) {
			found, covered = append(found, k), append(covered, k.By...)
		}
	}
	if len(found) < 2 || len(found) > maxLinkRoles || !within(key, covered) {
		return nil
	}
	return found
}

func (m *mapper) keyFact(k *ForeignKey) *orm.Decl {
	from, used := m.types[k.From].Name.Text, words.Set{"this": true}
	meaning := m.meaningOf(k)
	own := orm.Target{Type: orm.Ref{Text: from, Pos: k.Pos}, Unique: k.leadsToOne(), Mandatory: mandatory(k.From, k.By)}
	other := m.target(k)
	other.Unique = k.From.isUnique(k.By)
	own.Role.Text = orm.RoleName(k.From.Name.Name, used)
	other.Role.Text = orm.RoleName(meaning.noun, used)
	base := words.Pascal(from) + "Has" + words.Pascal(meaning.noun)
	if meaning.isVerb() {
		base = words.Pascal(from, meaning.noun)
	}
	name := base
	if m.taken[words.Key(name)] {
		name = base + words.Pascal(other.Type.Text)
	}
	for n := 2; m.taken[words.Key(name)]; n++ {
		name = base + strconv.Itoa(n)
	}
	m.taken[words.Key(name)] = true
	d := &orm.Decl{Kind: orm.Fact, Name: orm.Ref{Text: name, Pos: k.Pos}, Roles: []orm.Target{own, other}}
	d.Storage = &orm.Storage{Schema: k.From.Schema, Table: k.From.Name}
	m.readKey(d, k, meaning)
	return d
}

func (m *mapper) link(t *Table, keys []*ForeignKey) {
	d, used := m.types[t], words.Set{"this": true}
	d.Kind = orm.Fact
	var meanings []meaning
	for _, k := range keys {
		role := m.target(k)
		meanings = append(meanings, m.meaningOf(k))
		role.Role.Text, role.Unique = orm.RoleName(meanings[len(meanings)-1].noun, used), t.isUnique(k.By)
		d.Roles = append(d.Roles, role)
	}
	if len(keys) == 2 {
		m.readLink(d, t, keys, meanings)
	}
}
