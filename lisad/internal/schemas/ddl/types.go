package ddl

import (
	"cmp"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/sqltext/scan"
)

// A columnType is a type as it was written. What that means depends on the
// dialect, which may show late.
type columnType struct {
	dataType  orm.DataType
	name      string // in lower case, and for a domain that of its base
	collation string // in lower case
	user      *userType
	array     bool
	unsigned  bool
	// rowID says that SQLite would make a primary key on it the row's own number.
	rowID bool
}

// maxSingleBits is the most that float(n) may ask for and be a real of 32 bits.
const maxSingleBits = 24

func (r *Reader) columnType(c *cursor) columnType {
	collation := collationIn(*c)
	if c.at(0).is("PRIMARY", "REFERENCES", "NOT", "NULL", "UNIQUE", "CONSTRAINT", "DEFAULT", "CHECK", "AS", "COMMENT", "COLLATE") {
		return columnType{collation: collation}
	}
	written := c.appendName(make([]orm.Ident, 0, usualNameParts))
	name := strings.ToLower(last(written).Name)
	t := r.namedType(name)
	t.user = r.findType(written)
	t.collation = cmp.Or(collation, t.collation)
	c.acceptAny("VARYING", "PRECISION")
	size, sized := c.group()
	if name == "float" && len(size.tokens) == 1 {
		t.name = cmp.Or(floatOfBits(size.at(0).text), t.name)
	}
	zoned := c.accept("WITH", "TIME", "ZONE") || c.accept("WITH", "LOCAL", "TIME", "ZONE")
	if zoned && name == "timestamp" {
		t.name = "timestamptz"
	}
	if name == "timestamp_tz" || name == "timestamp_ltz" || name == "timestamp" && r.dialect == scan.BigQuery {
		t.name = "timestamptz"
	}
	c.accept("WITHOUT", "TIME", "ZONE")
	t.unsigned = c.acceptAny("UNSIGNED", "ZEROFILL")
	t.rowID = name == "integer" && !sized && !t.unsigned
	if c.at(0).is("[", "ARRAY") {
		t.dataType, t.array = orm.Other, true
	}
	return t
}

// floatOfBits names the type that float(n) is, or none if n is no number.
func floatOfBits(n string) string {
	switch bits, err := strconv.Atoi(n); {
	case err != nil:
		return ""
	case bits <= maxSingleBits:
		return "float4"
	}
	return "float8"
}

// vendorTypes are those of Oracle, Snowflake, BigQuery and Redshift that the others lack.
var vendorTypes = map[string]orm.DataType{
	"int64": orm.Integer, "byteint": orm.Integer, "bignumeric": orm.Decimal, "bigdecimal": orm.Decimal,
	"float64": orm.Real, "binary_float": orm.Real, "binary_double": orm.Real, "nclob": orm.Text,
	"timestamp_ntz": orm.Timestamp, "timestamp_ltz": orm.Timestamp, "timestamp_tz": orm.Timestamp,
	"bytes": orm.Binary, "raw": orm.Binary, "varbyte": orm.Binary,
	"struct": orm.Other, "array": orm.Other, "map": orm.Other, "range": orm.Other, "variant": orm.Other,
	"object": orm.Other, "super": orm.Other, "geography": orm.Other, "xmltype": orm.Other,
}

func namesType(name string) bool {
	_, isVendors := vendorTypes[strings.ToLower(name)]
	_, known := relational.DataType(name)
	return known || isVendors
}

func (r *Reader) namedType(name string) columnType {
	dataType, known := relational.DataType(name)
	if domain, ok := r.domains[name]; ok && (!known || dataType == orm.Other) {
		return domain
	}
	if !known && r.mayHaveVendorTypes() {
		if vendors, ok := vendorTypes[name]; ok {
			dataType = vendors
		}
	}
	switch {
	case r.dialect == scan.SQLServer && name == "money":
		dataType = orm.Decimal
	case r.dialect == scan.SQLServer && name == "bit":
		dataType = orm.Integer
	}
	return columnType{dataType: dataType, name: name}
}

func (r *Reader) mayHaveVendorTypes() bool {
	if r.dialect == scan.Postgres {
		return r.redshift
	}
	return r.dialect != scan.SQLite && r.dialect != scan.MySQL
}

// collationIn returns the last collation that is named outside brackets, and
// before the expression that converts a column's values.
func collationIn(c cursor) string {
	name := ""
	for !c.done() && !c.at(0).is("USING") {
		if c.accept("COLLATE") {
			name = strings.ToLower(c.lastName().Name)
		} else {
			c.skip()
		}
	}
	return name
}

// createType reads a domain, or a type of fields, which compares only if they all do.
func (r *Reader) createType(c *cursor) {
	written := c.name()
	name := strings.ToLower(last(written).Name)
	made := &userType{schema: r.schemasFor(written)[0], name: last(written)}
	if r.findType([]orm.Ident{made.schema, made.name}) == nil {
		defer r.enterType(made)
	}
	c.acceptAny("AS", "FROM")
	if !c.at(0).is("(") {
		r.domains[name] = r.columnType(c)
		made.base = r.domains[name].user
		return
	}
	r.domains[name] = columnType{}
	fields, _ := c.group()
	for _, field := range fields.list() {
		field.take()
		if t := r.columnType(field); relational.Traits("postgres", t.name) == orm.Opaque {
			r.domains[name] = columnType{name: t.name}
		}
	}
}

// createCollation notes whether a collation of PostgreSQL's holds different texts equal.
func (r *Reader) createCollation(c *cursor) {
	c.ifExists()
	name := strings.ToLower(c.lastName().Name)
	if c.accept("FROM") {
		r.lenient[name] = r.lenient[strings.ToLower(c.lastName().Name)]
		return
	}
	options, _ := c.group()
	value := ""
	if options.seek("DETERMINISTIC", "=") {
		value = strings.ToLower(options.take().text)
	}
	r.lenient[name] = value == "false" || value == "off" || value == "0"
}

// collated reports whether a collation makes a column compare in a way of its own.
func (r *Reader) collated(dialect, collation string) bool {
	switch dialect {
	case "postgres":
		return r.lenient[collation] || collation == "nocase" // a script for DuckDB looks like one for PostgreSQL
	case "sqlite", "":
		return !isPlainCollation(collation)
	}
	return false
}

func isPlainCollation(name string) bool { return name == "" || name == "binary" || name == "default" }

// settleTypes applies what depends on the dialect.
func (r *Reader) settleTypes(t *table, dialect string) {
	for _, c := range t.Columns {
		if dialect == "mysql" && c.DataType == orm.Boolean {
			c.DataType = orm.Integer
		}
		written := t.definitionOf(c)
		c.Traits = relational.Traits(dialect, written.name)
		if written.array {
			c.Traits &= orm.Opaque
		}
		unsigned := written.unsigned || dialect == "mysql" && written.name == "serial"
		if unsigned && c.DataType == orm.Integer && dialect != "sqlite" {
			c.Traits |= orm.Unsigned
		}
		if r.collated(dialect, written.collation) {
			c.Traits |= relational.CollationTraits(written.collation)
		}
	}
}
