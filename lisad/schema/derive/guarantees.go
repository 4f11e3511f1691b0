package derive

import (
	"slices"
	"strings"

	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/words"
)

// Engines of MySQL whose rows are kept in other tables, where no key of theirs reaches.
var borrowingEngines = words.NewSet("merge mrg_myisam federated connect spider")

// EngineKeepsUnique reports whether a table of MySQL's with this engine holds to its unique keys.
func EngineKeepsUnique(engine string) bool { return !borrowingEngines[strings.ToLower(engine)] }

// holdsKey reports whether all the columns of one of the keys are among some columns.
func holdsKey(columns []*Column, keys [][]*Column) bool {
	return slices.ContainsFunc(keys, func(key []*Column) bool { return within(key, columns) })
}

func (t *Table) isUnique(columns []*Column) bool {
	holdsPrimaryKey := t.Key != nil && within(t.Key, columns)
	return holdsPrimaryKey || holdsKey(columns, t.UniqueKeys)
}

// meantUnique counts doubtful keys too. The kinds and names of types go by it.
func (t *Table) meantUnique(columns []*Column) bool {
	return t.isUnique(columns) || holdsKey(columns, t.DoubtfulKeys)
}

func (t *Table) isMandatory(columns []*Column) bool {
	mayBeMissing := func(c *Column) bool { return !c.Mandatory && !slices.Contains(t.Key, c) }
	return !slices.ContainsFunc(columns, mayBeMissing)
}

// unenforced reports whether the keys that the table is declared with guarantee nothing.
func (t *table) unenforced() bool {
	return t.Unenforced || t.identity != nil && !t.isUnique(t.identity)
}

// guarantees reports whether each row with a value in the key has exactly one
// row to refer to, by the equality that a join would use.
func (k *foreignKey) guarantees() bool {
	comparesAlike := slices.EqualFunc(k.By, k.References, func(a, b *Column) bool {
		return a.Traits&schema.Collated == b.Traits&schema.Collated
	})
	return k.Enforced && comparesAlike && k.leadsToOne()
}

func (k *foreignKey) leadsToOne() bool { return k.to.isUnique(k.References) && !k.to.unenforced() }
