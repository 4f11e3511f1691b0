package ddl

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/sqltext/scan"
)

func (r *Reader) alter(c *cursor) {
	c.acceptAny("ONLINE", "IGNORE", "FOREIGN")
	switch {
	case c.accept("TABLE"):
		r.alterTable(c)
	case c.accept("SCHEMA"):
		if old := c.take().ident(); c.accept("RENAME", "TO") {
			for _, t := range r.order {
				if sameSchema(t.Schema, old) {
					t.Schema = c.at(0).ident()
				}
			}
		} else if c.accept("TRANSFER") {
			if t := r.find(c.name()); t != nil {
				t.Schema = old
			}
		}
	case c.accept("INDEX"):
		c.ifExists()
		if old := last(c.name()).Name; c.accept("RENAME", "TO") {
			for _, t := range r.indexes[strings.ToLower(old)] {
				t.renameConstraint(old, c.at(0).text)
			}
			r.indexes[strings.ToLower(c.at(0).text)] = r.indexes[strings.ToLower(old)]
		} else if u := r.awaiting[strings.ToLower(old)]; u != nil && c.accept("ATTACH", "PARTITION") {
			u.awaited--
		} else if c.accept("ON") {
			r.switchIndex(c, old)
		}
	}
}

// switchIndex follows SQL Server's ALTER INDEX name ON table.
func (r *Reader) switchIndex(c *cursor, name string) {
	t := r.find(c.name())
	if t == nil || !c.at(0).is("DISABLE", "REBUILD") {
		return
	}
	for _, u := range t.uniques {
		if named(u.names, name) || strings.EqualFold(name, "ALL") {
			u.disabled = c.at(0).is("DISABLE")
		}
	}
}

func (r *Reader) alterTable(c *cursor) {
	optional := c.ifExists()
	only := c.accept("ONLY")
	if only {
		r.dialect = scan.Postgres
	}
	name, pos := c.name(), r.pos(c.line)
	c.accept("*")
	t := r.find(name)
	// SQL Server says ADD and DROP COLUMN once for several.
	verb := ""
	withCheck := c.accept("WITH", "CHECK")
	unchecked := c.accept("WITH", "NOCHECK")
	if t != nil && len(name) > 1 && name[len(name)-2].Folded() == "public" {
		t.Public = true
	}
	for _, action := range c.list() {
		// NOCHECK CONSTRAINT too is said once for several.
		if verb == "NOCHECK" {
			for _, s := range t.states(action.at(0)) {
				s.disabled, s.unvalidated = true, true
			}
			continue
		}
		if t == nil {
			if !optional && action.at(0).is("ADD") {
				r.warn(pos, "a column or key is left out: there is no table %s", show(name))
			}
			return
		}
		if action.at(0).is("NOCHECK") {
			verb = "NOCHECK"
		}
		if r.alterGuarantees(t, action, withCheck) {
			continue
		}
		if action.at(0).is("ADD", "DROP", "ALTER", "MODIFY", "CHANGE", "RENAME", "SET", "ATTACH", "DETACH", "COMMENT") {
			verb = strings.ToUpper(action.take().text)
		} else if r.dialect == scan.Postgres || r.dialect == scan.MySQL || action.at(1).is("=") || action.at(0).is("OWNER") {
			continue
		}
		keys, uniques := len(t.keys), len(t.uniques)
		r.apply(t, verb, action)
		if unchecked && len(t.keys) > keys {
			t.keys[keys].unvalidated = true
		}
		if only && len(t.uniques) > uniques {
			r.awaitPartitions(t, t.uniques[uniques])
		}
	}
}

func (r *Reader) apply(t *table, verb string, c *cursor) {
	switch verb {
	case "ADD":
		r.add(t, c)
	case "DROP":
		r.dropPart(t, c)
	case "ALTER":
		r.alterColumn(t, c)
	case "MODIFY", "CHANGE":
		r.redefine(t, c, verb == "CHANGE")
	case "RENAME":
		r.renamePart(t, c)
	case "SET":
		if c.accept("SCHEMA") {
			r.rename(t, c.take().ident(), t.Name)
		}
	case "ATTACH", "DETACH":
		c.accept("PARTITION")
		if part := r.find(c.name()); part != nil && verb == "DETACH" {
			part.parent = nil
			t.disown(part)
		} else if part != nil && part.parent == nil && t.root() != part {
			part.parent, t.heirs = t, append(t.heirs, part)
		}
	case "COMMENT":
		c.accept("=")
		t.Note = c.take().text
	}
}

// family returns a table and those that follow its columns.
func (t *table) family() []*table {
	all := []*table{t}
	for i := 0; i < len(all); i++ {
		for _, heir := range all[i].heirs {
			if !slices.Contains(all, heir) {
				all = append(all, heir)
			}
		}
	}
	return all
}

func (r *Reader) add(t *table, c *cursor) {
	explicit := c.accept("COLUMN")
	c.ifExists()
	switch {
	case c.at(0).is("("):
		inner, _ := c.group()
		for _, element := range inner.list() {
			if !element.at(0).is("(") {
				r.add(t, element)
			}
		}
	case !explicit && c.accept("PERIOD", "FOR"):
		t.addPeriod(c)
	case !explicit && isConstraint(c):
		r.constraints(t, nil, c)
	case !explicit && c.at(0).is("DEFAULT", "PARTITION"):
	default:
		place := *c
		column := r.addColumn(t, c)
		if column == nil {
			return
		}
		t.move(column, &place)
		for _, heir := range t.family()[1:] {
			if heir.Column(column.Name) == nil {
				heir.Columns = append(heir.Columns, r.copyColumn(column))
			}
		}
	}
}

// move follows MySQL's FIRST and AFTER at the end of a column's definition.
func (t *table) move(column *relational.Column, c *cursor) {
	n := len(c.tokens)
	if n < 3 || !c.at(n-1).is("FIRST") && (!c.at(n-2).is("AFTER") || t.Column(c.at(n-1).ident()) == nil) {
		return
	}
	t.Columns = slices.DeleteFunc(t.Columns, func(other *relational.Column) bool { return other == column })
	at := 0
	if c.at(n - 2).is("AFTER") {
		at = slices.Index(t.Columns, t.Column(c.at(n-1).ident())) + 1
	}
	t.Columns = slices.Insert(t.Columns, at, column)
}

func (r *Reader) dropPart(t *table, c *cursor) {
	if c.accept("PRIMARY", "KEY") {
		t.uniques = slices.DeleteFunc(t.uniques, func(u *unique) bool { return u.primary })
		return
	}
	index := c.at(1).isName() && c.acceptAny("INDEX", "KEY")
	if index || c.accept("CONSTRAINT") || c.accept("FOREIGN", "KEY") {
		c.ifExists()
		t.dropConstraint(c.take().text, !index)
		return
	}
	if c.at(0).is("CHECK", "PARTITION") {
		return
	}
	c.accept("COLUMN")
	c.ifExists()
	name := c.take().ident()
	if t.Column(name) == nil {
		t.dropConstraint(name.Name, true)
	}
	for _, member := range t.family() {
		if column := member.Column(name); column != nil {
			member.dropColumn(column)
		}
	}
}

func (t *table) dropConstraint(name string, foreign bool) {
	before := len(t.keys)
	t.keys = slices.DeleteFunc(t.keys, func(k *foreignKey) bool { return foreign && named(k.names, name) })
	if len(t.keys) == before {
		t.uniques = slices.DeleteFunc(t.uniques, func(u *unique) bool { return named(u.names, name) })
	}
}

func (t *table) dropColumn(column *relational.Column) {
	t.Columns = slices.DeleteFunc(t.Columns, func(c *relational.Column) bool { return c == column })
	t.keys = slices.DeleteFunc(t.keys, func(k *foreignKey) bool { return slices.Contains(k.by, column) })
	wasKey := slices.ContainsFunc(t.uniques, func(u *unique) bool { return u.primary && slices.Contains(u.columns, column) })
	t.uniques = slices.DeleteFunc(t.uniques, func(u *unique) bool { return slices.Contains(u.columns, column) })
	for _, k := range t.incoming {
		k.dropped = k.dropped || k.references == nil && wasKey ||
			slices.ContainsFunc(k.references, func(name orm.Ident) bool { return strings.EqualFold(name.Name, column.Name.Name) })
	}
}

func (r *Reader) alterColumn(t *table, c *cursor) {
	c.accept("COLUMN")
	name := c.take().ident()
	for _, member := range t.family() {
		column, rest := member.Column(name), *c
		switch {
		case column == nil:
		case rest.accept("SET", "NOT", "NULL"):
			column.Mandatory = true
		case rest.accept("DROP", "NOT", "NULL"):
			column.Mandatory = false
		case rest.accept("TYPE"), rest.accept("SET", "DATA", "TYPE"):
			r.readType(column, &rest)
		case !rest.at(0).is("SET", "DROP", "ADD", "RESET", "RESTART"):
			r.readType(column, &rest)
			column.Mandatory = rest.seek("NOT", "NULL")
		}
	}
}

// redefine is MySQL's MODIFY, and its CHANGE, which renames too.
func (r *Reader) redefine(t *table, c *cursor, renames bool) {
	c.accept("COLUMN")
	c.ifExists()
	column := t.Column(c.at(0).ident())
	if column == nil {
		return
	}
	if renames {
		c.take()
		r.renameColumn(t, column.Name, c.at(0))
	}
	t.move(column, c)
	c.take()
	r.readType(column, c)
	column.Note = ""
	column.Mandatory = slices.ContainsFunc(t.uniques, func(u *unique) bool { return u.primary && slices.Contains(u.columns, column) })
	r.constraints(t, column, c)
}

func (r *Reader) renamePart(t *table, c *cursor) {
	switch {
	case c.at(2).is("TO") && c.acceptAny("CONSTRAINT", "INDEX", "KEY"):
		t.renameConstraint(c.at(0).text, c.at(2).text)
	case c.accept("COLUMN"), c.at(1).is("TO"):
		r.renameColumn(t, c.at(0).ident(), c.at(2))
	default:
		c.acceptAny("TO", "AS")
		r.renameTo(t, c.name())
	}
}

func (r *Reader) renameTo(t *table, name []orm.Ident) {
	if len(name) > 1 {
		r.rename(t, name[len(name)-2], last(name))
	} else if last(name).Name != "" {
		r.rename(t, t.Schema, name[0])
	}
}

func (t *table) renameConstraint(old, name string) {
	for _, u := range t.uniques {
		if named(u.names, old) {
			u.names = []string{name}
		}
	}
	for _, k := range t.keys {
		if named(k.names, old) {
			k.names = []string{name}
		}
	}
}

func (r *Reader) renameColumn(t *table, old orm.Ident, name token) {
	for _, member := range t.family() {
		column := member.Column(old)
		if other := member.Column(name.ident()); column == nil || !name.isName() || name.text == "" || other != nil && other != column {
			continue
		}
		for _, k := range member.incoming {
			for i, referenced := range k.references {
				if member.Column(referenced) == column {
					k.references[i] = name.ident()
				}
			}
		}
		column.Name = name.ident()
	}
}

func (r *Reader) renameTables(c *cursor) {
	c.acceptAny("TABLE", "TABLES")
	for _, pair := range c.list() {
		if t := r.find(pair.name()); t != nil && pair.accept("TO") {
			r.renameTo(t, pair.name())
		}
	}
}

func (r *Reader) drop(c *cursor) {
	c.acceptAny("FOREIGN", "MATERIALIZED")
	what := c.take()
	c.accept("CONCURRENTLY")
	c.ifExists()
	cascade := c.at(max(len(c.tokens)-1, 0)).is("CASCADE") && r.dialect != scan.MySQL
	for _, entry := range c.list() {
		switch name := entry.name(); {
		case what.is("TABLE"):
			if t := r.find(name); t != nil {
				r.remove(t, cascade)
			}
			r.dropDependents(name, cascade)
		case what.is("VIEW", "FUNCTION", "PROCEDURE", "PROC", "ROUTINE", "TRIGGER", "EVENT", "PACKAGE"):
			r.dropBody(strings.ToLower(what.text), name, entry, cascade)
		case what.is("INDEX"):
			tables := r.indexes[strings.ToLower(last(name).Name)]
			if entry.accept("ON") {
				tables = []*table{r.find(entry.name())}
			}
			for _, t := range tables {
				if t != nil {
					t.dropConstraint(last(name).Name, false)
				}
			}
		case what.is("SCHEMA", "DATABASE") && name != nil:
			r.bodies.dropSchema(last(name))
			for _, t := range r.order {
				if sameSchema(t.Schema, last(name)) {
					r.remove(t, true)
				}
			}
		}
	}
}
