// Package relational sees a database as a schema. A table is an entity type, a
// column a value type, and a foreign key a fact type; a table keyed by foreign
// keys alone is a fact type, or a subtype if there is just one.
package relational

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/sqltext/query"
	"lisad-ls/lisad/internal/text/words"
)

// A Database is what a script or a catalogue says. It is immutable once read.
type Database struct {
	Tables []*Table
	Keys   []*ForeignKey
	// Views are not among the tables, and the keys that they carry not among the keys.
	Views []*View
	// Dialect is "sqlite", "postgres" or "mysql", or else empty.
	Dialect string
	// Quote is the mark with which its script opens a name, or 0. It narrows down a dialect that does not show.
	Quote byte
	// Queries are those of its views, functions, procedures and triggers.
	Queries []Query
}

// A Query is a statement in a view or a routine. Pos is its place; the
// statement's own places count from the start of that view or routine.
type Query struct {
	Statement *query.Statement
	Pos       orm.Pos
}

// A Table has no Schema if it is in the default one.
type Table struct {
	Schema, Name orm.Ident
	Columns      []*Column
	Key          []*Column
	UniqueKeys   [][]*Column
	// DoubtfulKeys are declared unique, but the database does not guarantee it.
	DoubtfulKeys [][]*Column
	// These are as in [orm.Table].
	Public, LooseKey, Unenforced bool
	Note                         string
	Pos                          orm.Pos
	// Bare marks a table that a key refers to, but that the source does not hold.
	// Only the columns that keys name are known. Its name yields to any other.
	Bare bool

	unguessable []*Column // those of a key that was left out for what it means
}

// A Column is a column of a table.
type Column = orm.ColumnDecl

// A ForeignKey leads from some columns of a table to those of another.
type ForeignKey struct {
	From, To       *Table
	By, References []*Column
	Guessed        bool
	// Enforced says that the database checks the key. The columns that it
	// refers to may still not be unique.
	Enforced bool
	Pos      orm.Pos
}

func (t *Table) String() string {
	if t.Schema.Name == "" {
		return t.Name.Name
	}
	return t.Schema.Name + "." + t.Name.Name
}

// Column finds a column by the database's rule, or else in any letter case.
func (t *Table) Column(name orm.Ident) *Column {
	i := slices.IndexFunc(t.Columns, func(c *Column) bool { return strings.EqualFold(c.Name.Name, name.Name) })
	if i < 0 {
		return nil
	}
	for _, c := range t.Columns[i:] {
		if len(c.Name.Name) == len(name.Name) && c.Name.Same(name) {
			return c
		}
	}
	return t.Columns[i]
}

// identity returns the primary key, or else a unique key with no value missing.
func (t *Table) identity() []*Column {
	if t.Key != nil {
		return t.Key
	}
	for _, key := range slices.Concat(sortedKeys(t.UniqueKeys), sortedKeys(t.DoubtfulKeys)) {
		if mandatory(t, key) {
			return key
		}
	}
	return nil
}

func (t *Table) isUnique(columns []*Column) bool {
	return t.Key != nil && within(t.Key, columns) ||
		slices.ContainsFunc(t.UniqueKeys, func(key []*Column) bool { return within(key, columns) })
}

// meantUnique counts doubtful keys too. The kinds and names of types go by it.
func (t *Table) meantUnique(columns []*Column) bool {
	return t.isUnique(columns) || slices.ContainsFunc(t.DoubtfulKeys, func(key []*Column) bool { return within(key, columns) })
}

func mandatory(t *Table, columns []*Column) bool {
	return !slices.ContainsFunc(columns, func(c *Column) bool { return !c.Mandatory && !slices.Contains(t.Key, c) })
}

func within(part, whole []*Column) bool {
	return !slices.ContainsFunc(part, func(c *Column) bool { return !slices.Contains(whole, c) })
}

func sameSet(a, b []*Column) bool { return within(a, b) && within(b, a) }

func compareColumns(a, b []*Column) int {
	return slices.CompareFunc(a, b, func(x, y *Column) int { return strings.Compare(x.Name.Name, y.Name.Name) })
}

// sortedKeys puts keys in an order that no source decides, each once.
func sortedKeys(keys [][]*Column) [][]*Column {
	keys = slices.Clone(keys)
	slices.SortFunc(keys, func(a, b []*Column) int {
		if len(a) != len(b) {
			return len(a) - len(b)
		}
		return compareColumns(a, b)
	})
	return slices.CompactFunc(keys, sameSet)
}

var dataTypes = func() map[string]orm.DataType {
	known := map[string]orm.DataType{}
	for t, names := range map[orm.DataType]string{
		orm.Text: `text char character varchar nchar nvarchar ntext varchar2 nvarchar2 bpchar citext clob national
			tinytext mediumtext longtext string sysname`,
		orm.Integer: `int integer smallint bigint tinyint mediumint int2 int4 int8 serial bigserial smallserial
			serial2 serial4 serial8 year unsigned`,
		orm.Decimal:   `decimal numeric dec number smallmoney`,
		orm.Real:      `real float double float4 float8`,
		orm.Boolean:   `boolean bool`,
		orm.Date:      `date`,
		orm.Time:      `time timetz`,
		orm.Timestamp: `timestamp timestamptz datetime datetime2 smalldatetime datetimeoffset`,
		orm.Binary:    `blob bytea binary varbinary tinyblob mediumblob longblob image`,
		orm.Other:     `uuid uniqueidentifier json jsonb xml enum set bit money interval geometry tsvector`,
	} {
		for name := range words.NewSet(names) {
			known[name] = t
		}
	}
	return known
}()

// DataType reads a type as any of the databases spells it, as in "character
// varying(40)". It reports whether the name is one that it knows.
func DataType(name string) (orm.DataType, bool) {
	if strings.HasSuffix(name, "]") {
		return orm.Other, true
	}
	if i := strings.IndexAny(name, " ("); i >= 0 {
		name = name[:i]
	}
	t, known := dataTypes[strings.ToLower(name)]
	return t, known
}
