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
	enum      *enum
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
	if t.user = r.findType(written); t.user != nil {
		t.enum = t.user.enum
	}
	t.collation = cmp.Or(collation, t.collation)
	if c.accept("VARYING") {
		t.name = "varchar"
	}
	c.accept("PRECISION")
	size, sized := c.group()
	if name == "enum" && sized {
		t.enum = readEnum(size)
	}
	if name == "float" && len(size.tokens) == 1 {
		t.name = cmp.Or(floatOfBits(size.at(0).text), t.name)
	}
	saysZone := c.accept("WITH", "TIME", "ZONE") || c.accept("WITH", "LOCAL", "TIME", "ZONE")
	zoned := name == "timestamp" && (saysZone || r.dialect == scan.BigQuery)
	if zoned || name == "timestamp_tz" || name == "timestamp_ltz" {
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
	if r.dialect == scan.SQLServer && name == "bit" {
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

// settleTypes applies what depends on the dialect.
func (r *Reader) settleTypes(tables []*table, dialect string) {
	traits := map[*columnType]orm.Traits{noType: r.traitsOf(noType, dialect)}
	for _, written := range r.columnTypes {
		traits[written] = r.traitsOf(written, dialect)
	}
	for _, t := range tables {
		for _, c := range t.Columns {
			c.Traits = traits[t.definitionOf(c).columnType]
			c.Members = t.definitionOf(c).members()
			c.DataType = dataTypeIn(dialect, c.DataType)
		}
	}
}

func dataTypeIn(dialect string, dataType orm.DataType) orm.DataType {
	if dataType == orm.Boolean && dialect == "mysql" {
		return orm.Integer
	}
	return dataType
}

func (r *Reader) traitsOf(written *columnType, dialect string) orm.Traits {
	traits := relational.Traits(dialect, written.name)
	if written.array {
		traits &= orm.Opaque
	}
	unsigned := written.unsigned || dialect == "mysql" && written.name == "serial"
	isInteger := dataTypeIn(dialect, written.dataType) == orm.Integer
	if unsigned && isInteger && dialect != "sqlite" {
		traits |= orm.Unsigned
	}
	if r.collated(dialect, written.collation) {
		traits |= relational.CollationTraits(written.collation)
	}
	return traits
}
