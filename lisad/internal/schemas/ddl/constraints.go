package ddl

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/sqltext/scan"
)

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
		isType := namesType(second.text)
		sized := c.at(3).is("MAX") || c.at(3).kind == scan.Text || strings.Trim(c.at(3).text, "0123456789") == ""
		return second.is("(", "KEY", "INDEX", "USING") || c.at(2).is("USING", "CLUSTERED", "NONCLUSTERED") ||
			c.at(2).is("(") && (!isType || !sized) && !second.is("CHECK", "DEFAULT")
	}
	return false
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
				t.warn(pos, "the primary key of %s is left out: its columns cannot be read", &t.Table)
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
			t.warn(pos, "a foreign key of %s is left out: it is not FOREIGN KEY (columns) REFERENCES table", &t.Table)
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
		case column != nil && c.at(0).is("OPTIONS"):
			column.Note = cmp.Or(noteIn(*c), column.Note)
			c.take()
		case c.accept("SET", "DEFAULT"): // what a key does when its row is deleted
		case column != nil && c.accept("DEFAULT", "ON", "NULL"):
			column.Mandatory = true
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
		names: []string{name}, columns: t.columnsFor(t, columns, pos, "a key"), parts: parts,
		primary: primary, overlaps: parts[len(parts)-1].overlaps,
	}
	isThere := slices.ContainsFunc(t.uniques, func(old *unique) bool { return primary && old.primary || named(old.names, name) && name != "" })
	if u.columns == nil || r.flow.guarded && isThere {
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
	statement := *c
	c.acceptAny("CLUSTERED", "NONCLUSTERED", "INDEX", "CONCURRENTLY")
	c.ifExists()
	name := ""
	if !c.at(0).is("ON") {
		name = last(c.name()).Name
	}
	c.seek("ON")
	only := c.accept("ONLY")
	on := c.name()
	t := r.find(on)
	if t == nil { // it comes later, or is a materialized view
		r.postpone(on, statement, r.createUniqueIndex)
		return
	}
	if c.accept("USING") {
		c.take()
	}
	// An index on an expression, or on some rows only, is no key.
	parts, ok := c.keyParts()
	if !ok || r.isTemporary(on) || c.has("WHERE") {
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
		t.warn(pos, "%s is left out: what it refers to cannot be read", what)
		return nil
	}
	if k.by = t.columnsFor(t, by, pos, what); k.by == nil {
		return nil
	}
	if r.flow.guarded && slices.ContainsFunc(t.keys, func(old *foreignKey) bool { return named(old.names, name) }) {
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
