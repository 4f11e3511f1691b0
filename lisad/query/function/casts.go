package function

import "lisad-ls/lisad/schema"

func cast(from Sort, to schema.DataType, sql spellings) *Function {
	return &Function{Name: "CAST AS " + to.String(), Takes: takes(from), gives: always(to), sql: sql}
}

// parse is a cast from a text. It gives a missing value for one that is not what it should be,
// where the dialects would fail or make 0 of it.
func parse(to schema.DataType, what string, sql spellings) *Function {
	return cast(Text, to, sql).reading(what)
}

const (
	numberPattern = "'^ *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[012]?[0-9]{1,2})? *$'"

	dayPattern = "([0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)" +
		"|([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)-02-29)"
	clockPattern  = "[ T]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]+)?)?"
	offsetPattern = "(Z|[-+](0[0-9]|1[0-3])(:[0-5][0-9])?)"
	datePattern   = "'^" + dayPattern + "(" + clockPattern + offsetPattern + "?)?$'"
	// zonedPattern finds the offset of a text that is known to be a date.
	zonedPattern = "':.*[-+Z]'"
)

// guarded spells a conversion that is made only of a text that matches a pattern.
func guarded(pattern, sqlite, postgres, mysql, duckdb string) spellings {
	return spellings{
		sqlite:   sqlite,
		postgres: `CASE WHEN CAST($0 AS text) COLLATE "C" ~ ` + pattern + " THEN " + postgres + " END",
		mysql:    "CASE WHEN @0 REGEXP " + pattern + " THEN " + mysql + " END",
		duckdb:   "CASE WHEN regexp_matches(CAST($0 AS text), " + pattern + ") THEN " + duckdb + " END",
	}
}

// sqliteNumber rests on this: beside a number, SQLite turns a text into one only if all of it is one.
func sqliteNumber(conversion string) string {
	return "CASE WHEN CAST($0 AS NUMERIC) = (@0 || '') THEN " + conversion + " END"
}

const (
	postgresNumber = "CAST(CAST($0 AS text) AS numeric)"
	// CONCAT keeps an enum from giving its place.
	mysqlNumber     = "CAST(CONCAT($0) AS DOUBLE)"
	mysqlOffsetText = "REGEXP_SUBSTR(SUBSTR($0, 11), '[-+Z].*')"
)

var (
	// TextHasZone holds for a date in a text that ends in an offset.
	TextHasZone = adapter(spellings{
		sqlite:   sqliteHasZone,
		postgres: `(CAST($0 AS text) COLLATE "C" ~ ` + zonedPattern + ")",
		mysql:    "(@0 REGEXP " + zonedPattern + ")",
		duckdb:   "regexp_matches(CAST($0 AS text), " + zonedPattern + ")",
	}).giving(schema.Boolean)
	// ParseInstant reads such a text.
	ParseInstant = parse(schema.Timestamp, "a date", guarded(datePattern, sqliteMoment,
		"CASE WHEN CAST($0 AS text) >= '0001' THEN CAST(CAST($0 AS text) AS timestamptz) END",
		"CONVERT_TZ(CAST(REGEXP_SUBSTR($0, '^.{10}[^-+Z]*') AS DATETIME(6)), "+
			"LEFT(CONCAT(REPLACE("+mysqlOffsetText+", 'Z', '+00'), ':00'), 6), '+00:00')",
		"TRY_CAST(regexp_replace(CAST($0 AS text), '^(.{16})([-+Z])', '\\1:00\\2') AS timestamptz)"))
)

var casts = []*Function{
	cast(knownText, schema.Text, spellings{all: "CAST($0 AS text)", mysql: "$0", postgres: "$0", duckdb: "$0"}),
	cast(1<<schema.Decimal, schema.Text, spellings{
		sqlite:   "CASE WHEN @0 IS NOT NULL THEN printf('%.15g', $0) END",
		postgres: "CAST(trim_scale($0) AS text)",
		mysql:    "TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM CAST($0 AS DECIMAL(65, 20))))",
		duckdb:   "printf('%.15g', CAST($0 AS DOUBLE))",
	}),
	cast(1<<schema.Real, schema.Text, spellings{
		sqlite:   "CASE WHEN @0 IS NOT NULL THEN printf('%.15g', $0) END",
		postgres: "CAST(CAST($0 AS numeric) AS text)",
		mysql:    "CONCAT($0)",
		duckdb:   "printf('%.15g', $0)",
	}),
	cast(truth, schema.Text, spellings{all: "CASE WHEN $0 THEN 'true' WHEN NOT @0 THEN 'false' END"}),
	cast(dateOnly, schema.Text, spellings{
		all:      "CAST($0 AS text)",
		sqlite:   "substr($0, 1, 10)",
		postgres: "to_char($0, 'YYYY-MM-DD')",
		mysql:    "CONCAT($0)",
	}),
	cast(Moment, schema.Text, spellings{
		all:      "CAST($0 AS text)",
		postgres: "rtrim(rtrim(to_char($0, 'YYYY-MM-DD HH24:MI:SS.US'), '0'), '.')",
		mysql:    "TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM DATE_FORMAT($0, '%Y-%m-%d %H:%i:%s.%f')))",
	}),
	cast(Anything&^(1<<schema.Binary), schema.Text, spellings{all: "CAST($0 AS text)", mysql: "CONCAT($0)"}),

	cast(whole, schema.Integer, spellings{all: "$0"}),
	cast(truth, schema.Integer, spellings{all: "CAST($0 AS integer)", mysql: "$0"}),
	cast(numeric, schema.Integer, spellings{
		sqlite:   "CASE WHEN abs($0) < 9e18 THEN CAST(round(@0" + nudged + ") AS INTEGER) ELSE $0 END", // or it would stop at the largest
		postgres: "CAST(CAST($0 AS numeric) AS bigint)",
		mysql:    "ROUND(CAST($0 AS DECIMAL(65, 20)))",
		duckdb:   "CAST(round($0) AS bigint)",
	}),
	parse(schema.Integer, "a number", guarded(numberPattern,
		sqliteNumber("CASE WHEN typeof(@0 + 0) = 'integer' THEN @0 + 0 WHEN abs(@0 + 0) < 9e18 THEN CAST(round($0) AS INTEGER) END"),
		"CASE WHEN abs("+postgresNumber+") <= 9223372036854775807 THEN CAST("+postgresNumber+" AS bigint) END",
		"CASE WHEN ABS("+mysqlNumber+") <= 9223372036854775807 THEN CAST(CONCAT($0) AS DECIMAL(65)) END",
		"TRY_CAST(TRY_CAST(CAST($0 AS text) AS DECIMAL(38, 10)) AS bigint)")),

	cast(exact, schema.Decimal, spellings{all: "$0"}),
	cast(numeric, schema.Decimal, spellings{all: "$0", postgres: "CAST($0 AS numeric)", mysql: "CAST($0 AS DECIMAL(65, 20))"}),
	parse(schema.Decimal, "a number", guarded(numberPattern, sqliteNumber("CAST($0 AS NUMERIC)"), postgresNumber,
		"CASE WHEN ABS("+mysqlNumber+") < 1e44 THEN CAST(CONCAT($0) AS DECIMAL(65, 20)) END", "CAST(CAST($0 AS text) AS DOUBLE)")),

	cast(numeric, schema.Real, spellings{all: "CAST($0 AS DOUBLE)", postgres: "CAST($0 AS double precision)"}),
	parse(schema.Real, "a number", guarded(numberPattern, sqliteNumber("CAST($0 AS REAL)"),
		"CAST(CAST($0 AS text) AS double precision)", mysqlNumber, "CAST(CAST($0 AS text) AS DOUBLE)")),

	cast(Moment, schema.Date, spellings{all: "CAST($0 AS date)", sqlite: "datetime($0, 'start of day')"}),
	cast(Moment, schema.Timestamp, spellings{all: "CAST($0 AS timestamp)", sqlite: "$0", mysql: "CAST($0 AS DATETIME(6))"}),
	parse(schema.Timestamp, "a date", guarded(datePattern, sqliteMoment,
		"CASE WHEN CAST($0 AS text) >= '0001' THEN CAST(CAST($0 AS text) AS timestamp) END",
		"CAST(CONCAT($0) AS DATETIME(6))", "TRY_CAST(CAST($0 AS text) AS timestamp)")),
	cast(1<<schema.Time, schema.Time, spellings{all: "$0"}),

	cast(truth, schema.Boolean, spellings{all: "$0"}),
	cast(whole, schema.Boolean, spellings{all: "(@0 <> 0)"}),

	// TRY stands around a cast whose unreadable values are to be missing.
	{Name: "TRY", Takes: takes(Anything), gives: first, Missing: AtLeast, sql: spellings{all: "$0"}},
}
