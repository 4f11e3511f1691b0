package orm

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/text/words"
)

// Same reports whether two spellings can name one thing in a database.
func (a Ident) Same(b Ident) bool {
	return a.Name == b.Name || a.Folded() == b.Folded()
}

// Folded returns the name as PostgreSQL holds it.
func (a Ident) Folded() string {
	if a.Exact {
		return a.Name
	}
	return strings.Map(func(r rune) rune {
		if r >= 'A' && r <= 'Z' {
			return r + 'a' - 'A'
		}
		return r
	}, a.Name)
}

func (b *builder) table(s *Storage) *Table {
	key := tableKey(s)
	for _, t := range b.tables[key] {
		if t.Schema.Same(s.Schema) && t.Name.Same(s.Table) {
			return t
		}
	}
	t := &Table{Schema: s.Schema, Name: s.Table}
	b.tables[key] = append(b.tables[key], t)
	return t
}

// columnReadings is shared by the fact types of all columns.
var columnReadings = []Reading{
	{Texts: [][]string{nil, {"has"}, nil}, Slots: []int{0, 1}},
	{Texts: [][]string{nil, {"is", "of"}, nil}, Slots: []int{1, 0}},
}

// listColumns makes a value type and a fact type for each listed column.
func (b *builder) listColumns(d *Decl, owner *Type) {
	if d.Storage == nil || len(d.Storage.Columns) == 0 {
		return
	}
	table := b.table(d.Storage)
	if table.closed {
		b.fail(d.Name.Pos, "the columns of table %s are listed twice", table)
		return
	}
	table.closed, table.Owner = true, owner
	table.View, table.Bare, table.Denied = d.Storage.allHave(Derived), d.Storage.allHave(Assumed), d.Storage.allHave(Denied)
	ownRole, prefix := RoleName(owner.Name, words.Set{}), words.Pascal(owner.Name)+"Has"
	table.Columns, owner.Plays = slices.Grow(table.Columns, len(d.Storage.Columns)), slices.Grow(owner.Plays, len(d.Storage.Columns))
	listed := make(map[string]bool, len(d.Storage.Columns))
	for _, c := range d.Storage.Columns {
		if listed[c.Name.Name] {
			b.fail(c.Pos, "table %s has two columns named %s", table, c.Name.Name)
			continue
		}
		listed[c.Name.Name] = true
		// One allocation a column: large schemas are mostly columns.
		m := new(struct {
			column      Column
			value, fact Type
			roles       [2]Role
			pointers    [2]*Role
			by          [1]*Column
		})
		m.column = Column{Ident: c.Name, Table: table, DataType: c.DataType, Mandatory: c.Mandatory, Traits: c.Traits}
		m.pointers, m.by = [2]*Role{&m.roles[0], &m.roles[1]}, [1]*Column{&m.column}
		m.value = Type{
			Name: owner.Name + "." + c.Name.Name, Kind: Value, DataType: c.DataType, Pos: c.Pos, Note: c.Note,
			Plays: m.pointers[1:], Column: &m.column,
		}
		for b.taken(m.value.Name) {
			m.value.Name += "_"
		}
		m.fact = Type{
			Name: b.freeName(prefix + words.Pascal(c.Name.Name)), Kind: Fact, Pos: c.Pos,
			Roles: m.pointers[:], Readings: columnReadings, Table: table, Column: &m.column,
		}
		alone := func(key []Ident) bool { return len(key) == 1 && key[0].Same(c.Name) }
		isKey := alone(d.Storage.Key) || slices.ContainsFunc(d.Storage.UniqueKeys, alone)
		m.roles[0] = Role{Name: ownRole, Fact: &m.fact, Player: owner, Unique: true, Mandatory: c.Mandatory}
		m.roles[1] = Role{
			Name: RoleName(c.Name.Name, words.Set{words.Key(ownRole): true}), Fact: &m.fact, Player: &m.value, Index: 1,
			Unique: isKey && !d.Storage.Unenforced, meantUnique: isKey, Mandatory: true,
			Mapping: Mapping{By: m.by[:]},
		}
		table.Columns, owner.Plays = append(table.Columns, &m.column), append(owner.Plays, &m.roles[0])
		b.add(&m.value)
		b.add(&m.fact)
	}
}

func (s *Storage) allHave(trait Traits) bool {
	return !slices.ContainsFunc(s.Columns, func(c ColumnDecl) bool { return c.Traits&trait == 0 })
}

// freeName yields to the fact type of a foreign key, which is often named
// after its column too.
func (b *builder) freeName(base string) string {
	name := base
	for n := 1; b.isUsed(name); n++ {
		if name = base + "Value"; n > 1 {
			name += strconv.Itoa(n)
		}
	}
	return name
}

func (b *builder) store(d *Decl, t *Type) {
	s := d.Storage
	if s == nil {
		return
	}
	t.Table = b.table(s)
	t.Table.lowercase = t.Table.lowercase || s.Lowercase
	t.Table.Public = t.Table.Public || s.Public
	t.Table.LooseKey = t.Table.LooseKey || s.LooseKey
	t.Table.Unenforced = t.Table.Unenforced || s.Unenforced
	if s.Public && s.Schema.Name != "" {
		b.fail(d.Name.Pos, "table %s names its schema, so it cannot be PUBLIC", t.Table)
		t.Table.Public = false
	}
	if t.Table.Owner == nil && (t.Kind == Entity || len(s.Key) > 0) {
		t.Table.Owner = t
	}
	if key := b.columns(t.Table, s.Key, d.Name.Pos); key != nil && t.Table.Key == nil {
		t.Table.Key = key
		for _, c := range key {
			c.Mandatory = true
		}
	} else if key != nil && !slices.Equal(key, t.Table.Key) {
		b.fail(d.Name.Pos, "table %s already has another key", t.Table)
	}
	for _, names := range s.UniqueKeys {
		if key := b.columns(t.Table, names, d.Name.Pos); key != nil {
			t.Table.UniqueKeys = append(t.Table.UniqueKeys, key)
		}
	}
}

// columns finds all of the named columns, or none.
func (b *builder) columns(t *Table, names []Ident, pos Pos) []*Column {
	var found []*Column
	for _, name := range names {
		i := slices.IndexFunc(t.Columns, func(c *Column) bool { return c.Name == name.Name })
		if i < 0 {
			i = slices.IndexFunc(t.Columns, func(c *Column) bool { return c.Same(name) })
		}
		if i < 0 && t.closed {
			near := words.Near(name.Name, slices.Values(ColumnNames(t.Columns)))
			b.fail(pos, "table %s has no column %q%s", t, name.Name, words.Suggest(near))
			return nil
		}
		if i < 0 {
			i, t.Columns = len(t.Columns), append(t.Columns, &Column{Ident: name, Table: t})
		}
		found = append(found, t.Columns[i])
	}
	return found
}

// ColumnNames returns the names of some columns.
func ColumnNames(columns []*Column) []string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.Table.Held(c.Ident)
	}
	return names
}

func (b *builder) mapRole(r *Role, target Target) {
	table, pos := r.Fact.Table, target.Type.Pos
	if target.Enforced && (target.By == nil || r.Player.Kind == Value) {
		b.fail(pos, "ENFORCED is said of a key, and the role %s refers to no table with BY", r.Name)
	}
	switch {
	case table == nil && target.By != nil:
		b.fail(pos, "BY names columns, but %s names no TABLE", r.Fact.Name)
	case table == nil:
	case target.By == nil && r.Player.Table == table:
		r.Unique = true
	case target.By == nil:
		b.fail(pos, "say which columns of table %s hold the role %s, as in BY (column)", table, r.Name)
	case r.Player.Kind != Value:
		r.Mapping = b.mapKey(table, r.Player, target)
	case len(target.By) > 1 || target.References != nil:
		b.fail(pos, "%s is a value, so one column holds it, and refers to nothing", r.Player.Name)
	default:
		if r.By = b.columns(table, target.By, pos); r.By != nil {
			r.By[0].DataType = cmp.Or(r.By[0].DataType, r.Player.DataType)
		}
	}
}

// mapLink pairs the two keys, unless the declaration names columns.
func (b *builder) mapLink(l *Link, target Target) {
	switch {
	case l.From.Table == nil && target.By != nil:
		b.fail(target.Type.Pos, "BY names columns, but %s names no TABLE", l.From.Name)
	case target.By != nil:
		l.Mapping = b.mapKey(l.From.Table, l.To, target)
	case l.From.Table != nil && l.To.Table != nil && len(l.From.Table.Key) == len(l.To.Table.Key):
		l.Mapping = Mapping{By: l.From.Table.Key, References: l.To.Table.Key}
		l.Enforced = enforced(l.Mapping, target)
	}
}

func (b *builder) mapKey(table *Table, to *Type, target Target) Mapping {
	pos := target.Type.Pos
	if to.Table == nil {
		b.fail(pos, "BY refers to the table of %s, which names no TABLE", to.Name)
		return Mapping{}
	}
	before := len(b.problems)
	m := Mapping{By: b.columns(table, target.By, pos), References: to.Table.Key}
	if target.References != nil {
		m.References = b.columns(to.Table, target.References, pos)
	}
	if len(b.problems) > before {
		return Mapping{}
	}
	if len(m.By) != len(m.References) {
		b.fail(pos, "BY names %d columns, but they refer to %d of table %s", len(m.By), len(m.References), to.Table)
		return Mapping{}
	}
	for _, c := range m.By {
		c.Refers = c.Refers || target.Evidence == 0 && !to.Table.Bare
	}
	m.Enforced = enforced(m, target)
	return m
}

// enforced believes a declaration only if the rest of the schema allows it.
func enforced(m Mapping, target Target) bool {
	return target.Enforced && !target.Guessed && m.References != nil && !m.Repeats()
}

// SameRow reports whether the role's fact is held in its player's own row.
func (r *Role) SameRow() bool {
	return r.By == nil && r.Fact.Table != nil && r.Fact.Table == r.Player.Table
}
