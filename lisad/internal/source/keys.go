package source

import (
	"fmt"
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/text/words"
)

// foreignKey reads a KEY statement against the databases in use. It returns the
// one that has the key's table.
func foreignKey(k placed[*grammar.Key], databases []*relational.Database) (*relational.Database, *relational.ForeignKey, *orm.Problem) {
	var problem *orm.Problem
	fail := func(at grammar.Span, near []string, format string, args ...any) {
		if problem == nil {
			problem = &orm.Problem{Pos: k.pos(at), Message: fmt.Sprintf(format, args...) + words.Suggest(near), Near: near}
		}
	}
	if databases == nil {
		fail(k.node.Span, nil, "KEY adds a key to a SQL script or a database in USE, and there is none; between declared types, write a FACT")
	}
	table := func(name grammar.Name, among []*relational.Database) (db *relational.Database, found *relational.Table) {
		var names []string
		best := 0
		for _, d := range among {
			for _, t := range d.Tables {
				names = append(names, t.String())
				if score := likeness(t, name.String()); score > best {
					db, found, best = d, t, score
				}
			}
		}
		if found == nil {
			fail(name.Span, words.Near(name.String(), slices.Values(names)), "no table is named %q", name)
		}
		return db, found
	}
	columns := func(t *relational.Table, names []grammar.Word) []*relational.Column {
		return each(names, func(name grammar.Word) *relational.Column {
			c := t.Column(ident(name))
			if c == nil {
				known := each(t.Columns, func(c *relational.Column) string { return c.Name.Name })
				fail(name.Span, words.Near(name.Text, slices.Values(known)), "table %s has no column %q", t, name.Text)
			}
			return c
		})
	}
	db, from := table(k.node.Table, databases)
	if problem != nil {
		return nil, nil, problem
	}
	target := k.node.Target
	for _, w := range target.Traits {
		fail(w.Span, nil, "KEY adds a key that the database does not check, so %s cannot follow it", w.Text)
	}
	_, to := table(target.Type, []*relational.Database{db})
	if problem != nil {
		return nil, nil, problem
	}
	key := &relational.ForeignKey{From: from, To: to, By: columns(from, target.By), References: to.Key, Pos: k.pos(k.node.Span)}
	if target.References != nil {
		key.References = columns(to, target.References)
	} else if to.Key == nil {
		fail(target.Type.Span, nil, "%s has no primary key, so name its columns too", to)
	}
	if len(key.By) != len(key.References) {
		fail(k.node.Span, nil, "this key has %d columns, but refers to %d", len(key.By), len(key.References))
	}
	return db, key, problem
}

// likeness is greater the more exactly a name spells a table's, and 0 if it does not.
func likeness(t *relational.Table, name string) int {
	switch {
	case t.String() == name:
		return 3
	case words.Key(t.String()) == words.Key(name):
		return 2
	case words.Key(t.Name.Name) == words.Key(name):
		return 1
	}
	return 0
}
