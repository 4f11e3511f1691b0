package ddl

import (
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/sqltext/scan"
)

// maxColumns is well above what any database allows in a table.
const maxColumns = 4096

func (r *Reader) create(c *cursor) {
	replaces := c.accept("OR", "REPLACE")
	c.acceptAny("GLOBAL", "LOCAL", "UNLOGGED")
	foreign := c.accept("FOREIGN")
	switch {
	case c.accept("TABLE"):
		r.createTable(c, replaces, foreign)
	case c.accept("VIRTUAL", "TABLE"):
		c.ifExists()
		r.warn(r.pos(c.line), "virtual table %s is left out: its module decides its columns", show(c.name()))
	case c.accept("UNIQUE"):
		r.createUniqueIndex(c)
	case c.accept("SCHEMA"):
		c.ifExists()
		c.accept("AUTHORIZATION")
		schema := c.take().ident()
		r.inSchema = &schema
	case c.accept("DOMAIN"), c.accept("TYPE"):
		r.createType(c)
	case c.accept("COLLATION"):
		r.createCollation(c)
	}
}

func (r *Reader) createTable(c *cursor, replaces, foreign bool) {
	optional, pos := c.ifExists(), r.pos(c.line)
	name := c.name()
	if name == nil || last(name).Name == "" {
		r.warn(pos, "a table is left out: it has no name")
		return
	}
	if lower := strings.ToLower(last(name).Name); lower[0] == '#' || strings.HasPrefix(lower, "sqlite_") || strings.EqualFold(name[0].Name, "pg_temp") {
		return
	}
	if old := r.existing(name); old != nil && (optional || old.Pos == pos && r.includes.times[r.file] > 0) {
		return
	} else if old != nil {
		if !replaces {
			r.warn(pos, "table %s is made a second time; this one counts", show(name))
		}
		r.remove(old, false)
	}
	t := &table{Table: relational.Table{Schema: r.schemasFor(name)[0], Name: last(name), Pos: pos}, foreign: foreign, engine: r.engine}
	if c.accept("PARTITION", "OF") {
		if t.parent = r.inherit(t, c.name()); t.parent == nil {
			return
		}
	} else if c.accept("LIKE") {
		r.copyTable(t, c.name(), true)
	}
	body, closed := c.group()
	if !closed && !body.done() {
		r.warn(pos, "the brackets of table %s never close; it is read as far as it goes", show(name))
	}
	if c.accept("INHERITS") {
		parents, _ := c.group()
		for _, parent := range parents.list() {
			r.inherit(t, parent.name())
		}
	}
	// Constraints may name columns that come after them.
	var constraints []*cursor
	for _, element := range body.list() {
		if element.accept("PERIOD", "FOR") {
			t.addPeriod(element)
		} else if isConstraint(element) {
			constraints = append(constraints, element)
		} else if element.accept("LIKE") {
			r.copyTable(t, element.name(), element.seek("INCLUDING", "ALL") || element.seek("INCLUDING", "INDEXES") || r.dialect == scan.MySQL)
		} else {
			r.addColumn(t, element)
		}
	}
	if len(t.Columns) == 0 && (!closed || c.at(0).is("AS")) {
		r.warn(pos, "table %s is left out: it lists no columns", show(name))
		return
	}
	for _, element := range constraints {
		r.constraints(t, nil, element)
	}
	t.readOptions(*c)
	if c.seek("COMMENT") {
		c.accept("=")
		t.Note = c.take().text
	}
	r.order = append(r.order, t)
	r.enter(t)
}

func (r *Reader) copyTable(t *table, name []orm.Ident, withKeys bool) *table {
	source := r.find(name)
	if source == nil {
		r.warn(t.Pos, "table %s lacks the columns of %s: there is no such table", &t.Table, show(name))
		return nil
	}
	for _, c := range source.Columns {
		if t.Column(c.Name) != nil {
			continue
		}
		copied := r.copyColumn(c)
		copied.Pos = t.Pos
		if !withKeys {
			copied.Note = ""
		}
		t.Columns = append(t.Columns, copied)
	}
	if !withKeys {
		return source
	}
	t.engine = source.engine
	for _, u := range source.uniques {
		parts := slices.Clone(u.parts)
		for i, c := range u.columns {
			parts[i].name = c.Name
		}
		r.addUnique(t, "", parts, u.primary, t.Pos)
	}
	return source
}

func (r *Reader) inherit(t *table, name []orm.Ident) *table {
	parent := r.copyTable(t, name, false)
	if parent != nil {
		parent.heirs = append(parent.heirs, t)
	}
	return parent
}

// isConstraint tells a table's constraint or index from a column. Outside
// MySQL, a column may well be called key or index.
func isConstraint(c *cursor) bool {
	first, second := c.at(0), c.at(1)
	switch {
	case first.is("CONSTRAINT", "UNIQUE", "CHECK"), first.is("PRIMARY", "FOREIGN") && second.is("KEY"):
		return true
	case first.is("NOT"):
		return second.is("NULL")
	case first.is("EXCLUDE"):
		return second.is("USING", "(")
	case first.is("PERIOD"):
		return second.is("FOR")
	case first.is("KEY", "INDEX", "FULLTEXT", "SPATIAL"):
		_, isType := relational.DataType(second.text)
		sized := c.at(3).is("MAX") || c.at(3).kind == scan.Text || strings.Trim(c.at(3).text, "0123456789") == ""
		return second.is("(", "KEY", "INDEX", "USING") || c.at(2).is("USING", "CLUSTERED", "NONCLUSTERED") ||
			c.at(2).is("(") && (!isType || !sized) && !second.is("CHECK", "DEFAULT")
	}
	return false
}

func (r *Reader) addColumn(t *table, c *cursor) *relational.Column {
	name := c.take()
	if !name.isName() || name.text == "" || len(t.Columns) == maxColumns {
		r.warn(r.pos(name.line), "a column of %s is left out: it has no name, or is past the limit of %d", &t.Table, maxColumns)
		return nil
	}
	column := t.Column(name.ident())
	if column == nil || !column.Name.Same(name.ident()) {
		column = &relational.Column{Name: name.ident(), Pos: r.pos(name.line)}
		t.Columns = append(t.Columns, column)
	}
	column.Mandatory = column.Mandatory || c.at(0).is("SERIAL", "BIGSERIAL", "SMALLSERIAL")
	if !c.accept("WITH", "OPTIONS") {
		r.readType(column, c)
	}
	r.constraints(t, column, c)
	return column
}

// constraints reads those of a column, or with none, those of a table.
func (r *Reader) constraints(t *table, column *relational.Column, c *cursor) {
	name := ""
	var by []keyPart
	// latest is the state of the constraint just read, which more words may change.
	latest := &state{}
	// subject takes a constraint's columns, after any name and options.
	subject := func() ([]keyPart, bool) {
		if c.acceptAny("KEY", "INDEX", "CLUSTERED", "NONCLUSTERED"); column != nil && !c.at(0).is("(") {
			return []keyPart{{name: column.Name}}, true
		}
		c.accept("NULLS", "NOT", "DISTINCT")
		c.accept("NULLS", "DISTINCT")
		if c.ifExists(); !c.at(0).is("(", "USING") {
			if index := c.take().text; name == "" {
				name = index
			}
		}
		if c.accept("USING") {
			c.take()
		}
		return c.keyParts()
	}
	for !c.done() {
		pos := r.pos(c.at(0).line)
		switch {
		case latest.read(c):
		case c.accept("CONSTRAINT"):
			if c.ifExists(); !c.at(0).is("PRIMARY", "FOREIGN", "UNIQUE", "CHECK") {
				name = c.take().text
			}
			continue
		case c.accept("PRIMARY", "KEY", "USING", "INDEX"):
			for _, u := range t.uniques {
				u.primary = u.primary || named(u.names, c.at(0).text)
			}
		case c.accept("PRIMARY", "KEY"):
			if names, ok := subject(); ok {
				latest = r.addUnique(t, name, names, true, pos)
				if column != nil && c.accept("DESC") { // a quirk that SQLite keeps
					r.definitionOf(column).rowID = false
				}
			} else {
				r.warn(pos, "the primary key of %s is left out: its columns cannot be read", &t.Table)
			}
		case c.accept("UNIQUE"):
			if names, ok := subject(); ok {
				latest = r.addUnique(t, name, names, false, pos)
			}
		case c.accept("FOREIGN", "KEY"):
			var ok bool
			if by, ok = subject(); ok && c.at(0).is("REFERENCES") {
				continue
			}
			r.warn(pos, "a foreign key of %s is left out: it is not FOREIGN KEY (columns) REFERENCES table", &t.Table)
			return
		case c.accept("REFERENCES"):
			inline := by == nil && column != nil
			if inline {
				by = []keyPart{{name: column.Name}}
			}
			if k := r.addForeignKey(t, name, by, c, pos); k != nil {
				k.inline, latest = inline, &k.state
			}
			by = nil
		case column != nil && (c.accept("NOT", "NULL") || c.accept("AS", "IDENTITY")):
			column.Mandatory, r.definitionOf(column).notNull = true, true
			latest = &state{}
		case column != nil && c.at(1).kind >= scan.QuotedName && c.at(1).kind != scan.Sign && c.accept("COMMENT"):
			column.Note = c.take().text
		case c.accept("SET", "DEFAULT"): // what a key does when its row is deleted
		case c.accept("IS", "NOT"), c.accept("CHECK"), c.accept("DEFAULT"):
			c.skip()
			latest = &state{}
		default:
			c.skip()
			continue
		}
		name = ""
	}
}

func named(names []string, name string) bool {
	return slices.ContainsFunc(names, func(n string) bool { return strings.EqualFold(n, name) })
}

// defaultName is what PostgreSQL calls a constraint that has no name.
func defaultName(t *table, columns []orm.Ident, suffix string) string {
	name := t.Name.Name
	for _, c := range columns {
		name += "_" + c.Name
	}
	return name + "_" + suffix
}

func (t *table) addPeriod(c *cursor) {
	name := strings.ToLower(c.take().text)
	if bounds, ok := c.keyParts(); ok && len(bounds) == 2 {
		if t.periods == nil {
			t.periods = map[string][]keyPart{}
		}
		t.periods[name] = bounds
	}
}

// addUnique returns the state of the new key, for the words that follow it.
func (r *Reader) addUnique(t *table, name string, parts []keyPart, primary bool, pos orm.Pos) *state {
	final := parts[len(parts)-1]
	// MariaDB indexes a period's end and its start.
	if bounds := t.periods[strings.ToLower(final.name.Name)]; bounds != nil && final.overlaps {
		parts = append(slices.Clone(parts[:len(parts)-1]), bounds[1], bounds[0])
	}
	columns := namesOf(parts)
	u := &unique{
		names: []string{name}, columns: r.columnsOf(t, columns, pos, "a key"), parts: parts,
		primary: primary, overlaps: parts[len(parts)-1].overlaps,
	}
	if u.columns == nil {
		return &u.state
	}
	if name == "" && primary {
		u.names = []string{defaultName(t, nil, "pkey")}
	} else if name == "" {
		u.names = []string{defaultName(t, columns, "key"), defaultName(t, columns, "idx"), columns[0].Name}
	}
	for _, c := range u.columns {
		c.Mandatory = c.Mandatory || primary
	}
	t.uniques = append(t.uniques, u)
	return &u.state
}

func (r *Reader) createUniqueIndex(c *cursor) {
	c.acceptAny("CLUSTERED", "NONCLUSTERED", "INDEX", "CONCURRENTLY")
	c.ifExists()
	name := ""
	if !c.at(0).is("ON") {
		name = last(c.name()).Name
	}
	c.seek("ON")
	only := c.accept("ONLY")
	t := r.find(c.name()) // or a materialized view
	if c.accept("USING") {
		c.take()
	}
	// An index on an expression, or on some rows only, is no key.
	parts, ok := c.keyParts()
	if !ok || t == nil || c.has("WHERE") {
		return
	}
	before := len(t.uniques)
	r.addUnique(t, name, parts, false, r.pos(c.line))
	r.indexes[strings.ToLower(name)] = append(r.indexes[strings.ToLower(name)], t)
	if only && len(t.uniques) > before {
		r.awaitPartitions(t, t.uniques[before])
	}
}

// addForeignKey returns the new key, or nil if it is left out.
func (r *Reader) addForeignKey(t *table, name string, parts []keyPart, c *cursor, pos orm.Pos) *foreignKey {
	by := namesOf(parts)
	k := &foreignKey{names: []string{name}, from: t, target: c.name(), pos: pos, ignored: !t.engineChecksKeys()}
	k.period = slices.ContainsFunc(parts, func(part keyPart) bool { return part.period })
	what, ok := "a foreign key of "+t.String(), k.target != nil && by != nil
	if ok && c.at(0).is("(") {
		parts, ok = c.keyParts()
		k.references = namesOf(parts)
	}
	if !ok {
		r.warn(pos, "%s is left out: what it refers to cannot be read", what)
		return nil
	}
	if k.by = r.columnsOf(t, by, pos, what); k.by == nil {
		return nil
	}
	if name == "" {
		t.keysMade++
		k.names = []string{defaultName(t, by, "fkey"), defaultName(t, nil, "ibfk_"+strconv.Itoa(t.keysMade))}
	}
	if k.schemas = r.schemasFor(k.target); len(k.target) == 1 && r.dialect == scan.MySQL {
		k.schemas = []orm.Ident{t.Schema}
	}
	t.keys = append(t.keys, k)
	if self := len(k.target) == 1 && t.Name.Same(k.target[0]) && sameSchema(k.schemas[0], t.Schema); self {
		k.to = t
	} else {
		k.to = r.findIn(k.schemas, last(k.target))
	}
	if k.to == nil {
		r.wait(k)
	} else {
		k.to.incoming = append(k.to.incoming, k)
	}
	return k
}
