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
	if column == nil && c.acceptAny("KEY", "INDEX", "FULLTEXT", "SPATIAL") {
		r.readIndex(t, c)
		return
	}
	// MySQL may name a constraint's index apart from it.
	name, indexName := "", ""
	var namedAfter []orm.Ident
	var by []keyPart
	// latest is the state of the constraint just read, which more words may change.
	latest := &state{}
	// subject takes a constraint's columns, after any name and options.
	subject := func() ([]keyPart, bool) {
		if c.acceptAny("KEY", "INDEX", "CLUSTERED", "NONCLUSTERED"); column != nil && !c.at(0).is("(") {
			namedAfter = []orm.Ident{column.Name}
			return []keyPart{{name: column.Name}}, true
		}
		c.accept("NULLS", "NOT", "DISTINCT")
		c.accept("NULLS", "DISTINCT")
		if c.ifExists(); !c.at(0).is("(", "USING") {
			indexName = c.take().text
			r.remember(indexName)
		}
		if c.accept("USING") {
			c.take()
		}
		namedAfter = indexParts(*c)
		return c.keyParts()
	}
	for !c.done() {
		pos := r.pos(c.at(0).line)
		switch {
		case latest.read(c):
		case c.accept("CONSTRAINT"):
			if c.ifExists(); !c.at(0).is("PRIMARY", "FOREIGN", "UNIQUE", "CHECK") {
				name = c.take().text
				r.remember(name)
			}
			continue
		case c.accept("PRIMARY", "KEY", "USING", "INDEX"):
			r.adoptIndex(t, c.take().text, name, true)
		case c.accept("UNIQUE", "USING", "INDEX"):
			r.adoptIndex(t, c.take().text, name, false)
		case c.accept("PRIMARY", "KEY"):
			if names, ok := subject(); ok {
				latest = r.addUnique(t, naming{own: cmp.Or(name, indexName), suffix: "pkey"}, names, pos)
				if column != nil && c.accept("DESC") { // a quirk that SQLite keeps
					r.denyRowID(t, column)
				}
			} else {
				t.warn(pos, "the primary key of %s is left out: its columns cannot be read", t.Table)
			}
		case c.accept("UNIQUE"):
			if names, ok := subject(); ok {
				latest = r.addUnique(t, naming{cmp.Or(indexName, name), namedAfter, "key"}, names, pos)
			}
		case c.accept("FOREIGN", "KEY"):
			var ok bool
			if by, ok = subject(); ok && c.at(0).is("REFERENCES") {
				continue
			}
			t.warn(pos, "a foreign key of %s is left out: it is not FOREIGN KEY (columns) REFERENCES table", t.Table)
			return
		case c.accept("REFERENCES"):
			inline := by == nil && column != nil
			if inline {
				by = []keyPart{{name: column.Name}}
			}
			if k := r.addForeignKey(t, name, by, c, pos); k != nil {
				k.inline, latest = inline, &k.state
				if name == "" && indexName != "" { // MariaDB takes it for the key's name
					k.names = slices.Insert(k.names, 1, indexName)
				}
			}
			by = nil
		case column != nil && (c.accept("NOT", "NULL") || c.accept("AS", "IDENTITY")):
			column.Mandatory, t.definitionOf(column).notNull = true, true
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
		name, indexName = "", ""
	}
}

// adoptIndex follows USING INDEX, by which a unique index becomes a constraint and takes its name.
func (r *Reader) adoptIndex(t *table, old, name string, primary bool) {
	for _, u := range t.uniques {
		if !named(u.names, old) {
			continue
		}
		if u.suffix = "key"; primary {
			u.primary, u.suffix = true, "pkey"
		}
		if name != "" {
			u.label = r.ownLabel(t, name)
		}
	}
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

// A naming is what a unique key's name is made from.
type naming struct {
	own    string
	after  []orm.Ident // the columns in a generated name
	suffix string      // PostgreSQL's: pkey for a primary key, key for a constraint, idx for an index
}

// addUnique returns the state of the new key, for the words that follow it.
func (r *Reader) addUnique(t *table, n naming, parts []keyPart, pos orm.Pos) *state {
	name, primary := n.own, n.suffix == "pkey"
	final := parts[len(parts)-1]
	// MariaDB indexes a period's end and its start.
	if bounds := t.periods[strings.ToLower(final.name.Name)]; bounds != nil && final.overlaps {
		parts = append(slices.Clone(parts[:len(parts)-1]), bounds[1], bounds[0])
	}
	columns, missing := t.columnsNamed(namesOf(parts))
	if columns == nil {
		t.warn(pos, "a key is left out: table %s has no column %s", t.Table, missing)
	}
	u := &unique{
		suffix: n.suffix, columns: columns, parts: parts,
		primary: primary, overlaps: parts[len(parts)-1].overlaps,
	}
	isThere := slices.ContainsFunc(t.uniques, func(old *unique) bool { return primary && old.primary || named(old.names, name) && name != "" })
	if u.columns == nil || r.flow.guarded && isThere {
		return &u.state
	}
	u.label = r.uniqueLabel(t, u, n)
	for _, c := range u.columns {
		c.Mandatory = c.Mandatory || primary
	}
	t.uniques = append(t.uniques, u)
	return &u.state
}

func (r *Reader) uniqueLabel(t *table, u *unique, n naming) label {
	switch {
	case n.own != "" && u.primary:
		return label{names: append(r.ownLabel(t, n.own).names, "PRIMARY")}
	case n.own != "":
		return r.ownLabel(t, n.own)
	case u.primary:
		return r.generatedLabel(t, r.postgresName(t, nil, n.suffix), "PRIMARY")
	}
	name := r.postgresName(t, n.after, n.suffix)
	// PostgreSQL makes one key of two that CREATE TABLE has on the same columns.
	isNew := !slices.Contains(r.tables[strings.ToLower(t.Name.Name)], t)
	for _, twin := range t.uniques {
		if isNew && twin.generated && n.suffix == "key" && twin.suffix != "idx" && slices.Equal(twin.columns, u.columns) {
			name = twin.names[0]
		}
	}
	return r.generatedLabel(t, name, t.mysqlName(u.columns[0].Name))
}

// addForeignKey returns the new key, or nil if it is left out.
func (r *Reader) addForeignKey(t *table, name string, parts []keyPart, c *cursor, pos orm.Pos) *foreignKey {
	by := namesOf(parts)
	k := &foreignKey{from: t, target: c.name(), pos: pos, ignored: !t.engineChecksKeys()}
	k.period = slices.ContainsFunc(parts, func(part keyPart) bool { return part.period })
	ok := k.target != nil && by != nil
	if ok && c.at(0).is("(") {
		parts, ok = c.keyParts()
		k.references = namesOf(parts)
	}
	if !ok {
		t.warn(pos, "%s is left out: what it refers to cannot be read", k)
		return nil
	}
	if k.by = k.columnsIn(t, by); k.by == nil {
		return nil
	}
	if r.flow.guarded && t.hasForeignKey(name) {
		return nil
	}
	if name == "" {
		t.keysMade++
		k.label = r.generatedLabel(t, r.postgresName(t, by, "fkey"), t.Name.Name+"_ibfk_"+strconv.Itoa(t.keysMade))
		r.remember(by[0].Name) // the index that MySQL makes for it
	} else {
		k.label = r.ownLabel(t, name)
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
