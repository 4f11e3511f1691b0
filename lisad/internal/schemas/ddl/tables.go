package ddl

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/sqltext/scan"
)

// A table is a table while the script may still change it.
type table struct {
	// Table is a pointer so that a database, once read, keeps none of the rest alive.
	*relational.Table
	definitions []definition // also of the columns that it has had

	uniques  []*unique // the primary key too
	indexes  []*index
	keys     []*foreignKey
	incoming []*foreignKey
	heirs    []*table // partitions and INHERITS, which follow its columns
	parent   *table   // of a partition
	keysMade int      // for MySQL's default names
	database string   // the first part of its name, if that has three
	problems []orm.Problem

	// These say how it is made.
	replaced *table
	copies   string // a table that it would copy, and that is not there
	selected bool

	dropped   bool
	foreign   bool
	hidesRows bool   // by row-level security
	strictKey bool   // SQLite's STRICT or WITHOUT ROWID
	engine    string // MySQL's
	// periods has the start and end of each of MariaDB's, by name in lower case.
	periods map[string][]keyPart
}

type unique struct {
	label
	suffix   string // as in [naming]
	columns  []*relational.Column
	parts    []keyPart // one for each column
	primary  bool
	overlaps bool // it ends in WITHOUT OVERLAPS
	awaited  int  // the partitions that still lack the index
	state
}

type foreignKey struct {
	label
	from, to    *table
	by          []*relational.Column
	target      []orm.Ident
	schemas     []orm.Ident // where the target may be, while to is nil
	references  []orm.Ident
	restsOn     *unique // once [table.bind] has looked
	pos         orm.Pos
	dropped     bool
	orphaned    bool // the table that it led to was dropped
	forsaken    bool // the table that it waits for was dropped with CASCADE
	period      bool
	inline      bool // written as part of its column
	ignored     bool // by the engine that its table had when it was made
	triggersOff []*table
	state
}

// isPublic reports whether PostgreSQL would take a schema for its own default.
func isPublic(schema orm.Ident) bool {
	if schema.Exact || len(schema.Name) != len("public") {
		return schema.Name == "public"
	}
	return strings.EqualFold(schema.Name, "public")
}

func isDefault(schema orm.Ident) bool {
	switch len(schema.Name) {
	case 0:
		return true
	case len("dbo"):
		return strings.EqualFold(schema.Name, "dbo")
	case len("main"):
		return strings.EqualFold(schema.Name, "main")
	}
	return isPublic(schema)
}

// defaultSchemas is where a name is looked for if nothing says otherwise. It is never changed.
var defaultSchemas = []orm.Ident{{}}

func sameSchema(a, b orm.Ident) bool {
	return isDefault(a) && isDefault(b) || strings.EqualFold(a.Name, b.Name)
}

// schemasFor returns the schemas in which a name is looked for, in order. A new
// table goes into the first.
func (r *Reader) schemasFor(name []orm.Ident) []orm.Ident {
	switch {
	case len(name) > 1:
		return name[len(name)-2 : len(name)-1]
	case r.inSchema != nil:
		return slices.Concat([]orm.Ident{*r.inSchema}, r.searchPath, defaultSchemas)
	case len(r.searchPath) > 0:
		return r.searchPath
	}
	return defaultSchemas
}

func last(name []orm.Ident) orm.Ident {
	if len(name) == 0 {
		return orm.Ident{}
	}
	return name[len(name)-1]
}

func show(name []orm.Ident) string {
	var parts []string
	for _, part := range name {
		parts = append(parts, part.Name)
	}
	return strings.Join(parts, ".")
}

func meansDefault(schema orm.Ident) bool { return isDefault(schema) || isPlaceholder(schema) }

// findIn takes a placeholder and the default schema for each other, if the table is not found as written.
// Two placeholders stay apart.
func (r *Reader) findIn(schemas []orm.Ident, name orm.Ident) *table {
	if t := r.findExactly(schemas, name); t != nil {
		return t
	}
	if slices.ContainsFunc(schemas, isPlaceholder) {
		return r.findExactly(r.schemasFor(nil), name)
	}
	all := r.tables[strings.ToLower(name.Name)]
	if len(all) == 1 && isPlaceholder(all[0].Schema) && slices.ContainsFunc(schemas, isDefault) {
		return all[0]
	}
	return nil
}

func (r *Reader) findExactly(schemas []orm.Ident, name orm.Ident) *table {
	namesakes := r.tables[strings.ToLower(name.Name)]
	for _, schema := range schemas {
		var found *table
		for _, t := range namesakes {
			if sameSchema(t.Schema, schema) && (found == nil || t.Name.Same(name)) {
				found = t
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

func (r *Reader) find(name []orm.Ident) *table { return r.findIn(r.schemasFor(name), last(name)) }

// existing finds a table that a statement would replace. Two names that differ
// in letter case are two tables only if one is in quotes.
func (r *Reader) existing(name []orm.Ident) *table {
	t := r.findExactly(r.schemasFor(name)[:1], last(name))
	if t != nil && !t.Name.Same(last(name)) && !slices.Contains([]scan.Dialect{scan.SQLite, scan.SQLServer, scan.Oracle, scan.Snowflake}, r.dialect) {
		return nil
	}
	return t
}

// enter files a table under its name, and gives it the keys that waited for it.
func (r *Reader) enter(t *table) {
	key := strings.ToLower(t.Name.Name)
	r.tables[key] = append(r.tables[key], t)
	r.filled[strings.ToLower(t.Schema.Name)] = true
	r.setAbsent(t.Schema, t.Name, nil)
	if len(r.waiting[key]) == 0 {
		return
	}
	r.waiting[key] = slices.DeleteFunc(r.waiting[key], func(k *foreignKey) bool {
		if sameSchema(k.schemas[0], t.Schema) {
			k.to, t.incoming = t, append(t.incoming, k)
		}
		return k.to != nil
	})
}

func (r *Reader) leave(t *table) {
	key := strings.ToLower(t.Name.Name)
	r.tables[key] = slices.DeleteFunc(r.tables[key], func(other *table) bool { return other == t })
}

func (r *Reader) rename(t *table, schema, name orm.Ident) {
	r.leave(t)
	r.setAbsent(t.Schema, t.Name, &absent{dropped: true})
	if old := r.existing([]orm.Ident{schema, name}); old != nil {
		t.warn(t.Pos, "table %s is renamed to %s, which exists; the renamed one counts", t.Table, old.Table)
		r.remove(old, false)
	}
	if t.dropped { // it was a partition of the table that it replaces
		return
	}
	for _, k := range t.keys { // MySQL's own names for keys follow their table's
		for i, old := range k.names {
			if number, ok := strings.CutPrefix(old, t.Name.Name+"_ibfk_"); ok {
				k.names[i] = name.Name + "_ibfk_" + number
			}
		}
	}
	t.Schema, t.Name = schema, name
	r.enter(t)
}

// remove drops a table. Without cascade, the keys that lead to it wait for
// another of its name: SQLite's way to change a table is to make it anew.
func (r *Reader) remove(t *table, cascade bool) {
	if t.dropped {
		return
	}
	r.leave(t)
	t.dropped = true
	r.drops++
	for _, k := range t.incoming {
		k.target, k.schemas, k.dropped = []orm.Ident{t.Name}, []orm.Ident{t.Schema}, k.dropped || cascade
		// The next table of this name has other rows.
		k.unvalidated, k.orphaned = true, true
		r.wait(k)
	}
	for _, heir := range t.heirs {
		if heir.parent == t || cascade {
			r.remove(heir, cascade)
		}
	}
}

func (r *Reader) wait(k *foreignKey) {
	key := strings.ToLower(last(k.target).Name)
	k.to, r.waiting[key] = nil, append(r.waiting[key], k)
}

// columnsNamed finds the columns of a key. If one is not there, it returns nil and that one's name.
func (t *table) columnsNamed(names []orm.Ident) (columns []*relational.Column, missing string) {
	columns = slices.Grow(columns, len(names))
	for _, name := range names {
		c := t.Column(name)
		if c == nil {
			return nil, name.Name
		}
		columns = append(columns, c)
	}
	return columns, ""
}

// columnsIn finds in a table the columns that a foreign key names, or warns that it cannot.
func (k *foreignKey) columnsIn(t *table, names []orm.Ident) []*relational.Column {
	columns, missing := t.columnsNamed(names)
	if columns == nil && len(names) > 0 {
		k.from.warn(k.pos, "%s is left out: table %s has no column %s", k, t.Table, missing)
	}
	return columns
}

// String is how a message speaks of the key.
func (k *foreignKey) String() string { return "a foreign key of " + k.from.String() }

// root returns the table that a partition is folded into.
func (t *table) root() *table {
	for t.parent != nil {
		t = t.parent
	}
	return t
}

// Database returns what the scripts have made, and the warnings about them.
// The reader must not be used again.
func (r *Reader) Database() (*relational.Database, []orm.Problem) {
	db := &relational.Database{Dialect: map[scan.Dialect]string{scan.Postgres: "postgres", scan.MySQL: "mysql", scan.SQLite: "sqlite"}[r.dialect]}
	if db.Quote = r.quote; r.dialect == scan.SQLServer {
		db.Quote = '['
	}
	db.Queries = r.bodies.queries()
	tables := slices.DeleteFunc(r.order, func(t *table) bool { return t.dropped })
	dialect := r.evidentDialect(tables)
	for _, t := range tables {
		r.settleTypes(t, dialect)
		t.settleUniques(dialect)
		t.Public = dialect == "postgres" && t.inPublic()
		if t.parent == nil {
			db.Tables = append(db.Tables, t.Table)
		}
	}
	bare := r.aimKeys(tables)
	for _, t := range tables {
		for _, k := range t.keys {
			if key := r.settle(k, dialect); key != nil {
				db.Keys = append(db.Keys, key)
			}
		}
		r.problems = append(r.problems, t.problems...)
	}
	for _, t := range bare {
		db.Tables = append(db.Tables, t.Table)
	}
	db.Views = r.finalViews(tables, dialect)
	r.settleSchemas(tables, bare)
	return db, r.settleProblems()
}

// settleSchemas takes away the schema of the tables that are in the default one.
func (r *Reader) settleSchemas(tables, bare []*table) {
	// In MySQL a schema is a database, and the only one is the default.
	lone := !slices.ContainsFunc(tables, func(t *table) bool { return !sameSchema(t.Schema, tables[0].Schema) })
	for _, t := range bare {
		isOwn := lone && len(tables) > 0 && sameSchema(t.Schema, tables[0].Schema)
		used := slices.Contains(r.databases, strings.ToLower(t.Schema.Name))
		if isDefault(t.Schema) || isOwn && (r.dialect == scan.MySQL || used || isPlaceholder(t.Schema)) {
			t.Schema = orm.Ident{}
		}
	}
	for _, t := range tables {
		used := slices.Contains(r.databases, strings.ToLower(t.Schema.Name))
		unique := len(r.tables[strings.ToLower(t.Name.Name)]) == 1
		unknown := unique && isPlaceholder(t.Schema)
		if isDefault(t.Schema) || unknown || lone && (r.dialect == scan.MySQL || used) || used && unique && r.dialect == scan.SQLServer {
			t.Schema = orm.Ident{}
		}
	}
}

// settleProblems adds the warnings about what has stayed missing, and puts all in order.
func (r *Reader) settleProblems() []orm.Problem {
	r.warnOfChanges()
	for _, name := range slices.Sorted(maps.Keys(r.absent)) {
		for _, a := range r.absent[name] {
			if a.why != nil {
				r.problems = append(r.problems, *a.why)
			}
		}
	}
	slices.SortStableFunc(r.problems, func(a, b orm.Problem) int {
		return cmp.Or(strings.Compare(a.Pos.File, b.Pos.File), int(a.Pos.Line-b.Pos.Line))
	})
	return r.problems
}

// settle resolves a key, now that every table is known.
func (r *Reader) settle(k *foreignKey, dialect string) *relational.ForeignKey {
	if k.dropped {
		return nil
	}
	to := k.to
	if to == nil {
		r.warn(k.pos, "%s is left out: there is no table %s", k, show(k.target))
		return nil
	}
	enforced := k.enforced(to, dialect) && r.checksKeys()
	from, to := k.from.root(), to.root()
	names := make([]orm.Ident, 0, usualKeyColumns)
	for _, c := range k.by {
		names = append(names, c.Name)
	}
	key := &relational.ForeignKey{From: from.Table, To: to.Table, By: k.columnsIn(from, names), References: to.Key, Pos: k.pos}
	if k.references != nil {
		key.References = k.columnsIn(to, k.references)
	} else if to.Key == nil {
		r.warn(k.pos, "%s is left out: it names no columns of %s, which has no primary key", k, to.Table)
	}
	if key.By == nil || key.References == nil {
		return nil
	}
	if len(key.By) != len(key.References) {
		r.warn(k.pos, "%s is left out: its %d columns refer to %d", k, len(key.By), len(key.References))
		return nil
	}
	if k.period {
		r.problems = append(r.problems, relational.LeaveOutPeriodKey(key))
		return nil
	}
	key.Enforced = enforced
	return key
}
