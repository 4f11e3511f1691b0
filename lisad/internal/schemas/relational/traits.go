package relational

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// The types that have no equality or no order.
var (
	opaqueTypes = words.NewSet(`json jsonpath xml point line lseg box path polygon circle
		xid cid aclitem refcursor txid_snapshot pg_snapshot gtsvector`)
	opaqueInMySQL = words.NewSet(`geometry linestring multipoint multilinestring multipolygon
		geometrycollection geomcollection`)
	opaqueInSQLServer = words.NewSet(`text ntext image geometry geography`)
)

// Traits returns what the name of a type says in a dialect, which is as in
// [Database], or "sqlserver". With no dialect, a name says only what it would
// in every database that has such a type. SQLite has none of them.
func Traits(dialect, typeName string) orm.Traits {
	name := strings.ToLower(typeName)
	mysql, sqlServer := dialect == "mysql", dialect == "sqlserver"
	switch {
	case dialect == "sqlite":
		return 0
	case name == "timestamptz", name == "timestamp with time zone", name == "datetimeoffset", name == "timestamp" && mysql:
		return orm.Zoned
	case name == "uuid", name == "uniqueidentifier":
		return orm.UUID
	case opaqueTypes[name], mysql && opaqueInMySQL[name], sqlServer && opaqueInSQLServer[name]:
		return orm.Opaque
	case name == "float4", name == "float" && mysql, name == "real" && (dialect == "postgres" || sqlServer):
		return orm.Single
	case name == "citext":
		return orm.Collated
	}
	return 0
}

// CollationTraits returns those of a column that has a collation of its own.
func CollationTraits(name string) orm.Traits {
	if strings.EqualFold(name, "nocase") {
		return orm.Collated | orm.NoCase
	}
	return orm.Collated
}

// Engines of MySQL whose rows are kept in other tables, where no key of theirs reaches.
var borrowingEngines = words.NewSet("merge mrg_myisam federated connect spider")

// EngineKeepsUnique reports whether a table of MySQL's with this engine holds to its unique keys.
func EngineKeepsUnique(engine string) bool { return !borrowingEngines[strings.ToLower(engine)] }

// LeaveOutPeriodKey keeps guesses off the columns of a foreign key that ends in
// a PERIOD, and returns the warning about it.
func LeaveOutPeriodKey(k *ForeignKey) orm.Problem {
	k.From.unguessable = append(k.From.unguessable, k.By...)
	period := k.By[len(k.By)-1].Name.Name
	return orm.Problem{Pos: k.Pos, Warning: true, Message: fmt.Sprintf(
		"a foreign key of %s is left out: PERIOD %s lies within periods of %s, and need not equal any", k.From, period, k.To)}
}

// unenforced reports whether the keys that the table is declared with guarantee nothing.
func (t *Table) unenforced() bool {
	identity := t.identity()
	return t.Unenforced || identity != nil && !t.isUnique(identity)
}

// guarantees reports whether each row with a value in the key has exactly one
// row to refer to, by the equality that a join would use.
func (k *ForeignKey) guarantees() bool {
	comparesAlike := slices.EqualFunc(k.By, k.References, func(a, b *Column) bool {
		return a.Traits&orm.Collated == b.Traits&orm.Collated
	})
	return k.Enforced && comparesAlike && k.leadsToOne()
}

func (k *ForeignKey) leadsToOne() bool { return k.To.isUnique(k.References) && !k.To.unenforced() }
