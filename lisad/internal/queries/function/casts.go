package function

import "lisad-ls/lisad/internal/schemas/orm"

func cast(from Sort, to orm.DataType, sql spellings) *Function {
	return &Function{Name: "CAST AS " + to.String(), Takes: takes(from), gives: always(to), sql: sql}
}

// parse is a cast from a text. The dialects would fail on one that is not what it
// should be, or make 0 of it; here it gives a missing value, and a warning.
func parse(to orm.DataType, what string, sql spellings) *Function {
	f := cast(Text, to, sql)
	f.Reads = what
	f.Missing = AtLeast
	return f
}

const (
	numberPattern = "'^ *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)? *$'"
	datePattern   = "'^[0-9]{4}-[0-9]{2}-[0-9]{2}([ T][0-9]{2}:[0-9]{2}(:[0-9]{2}([.][0-9]+)?)?)?$'"
)

// guarded spells a conversion that is made only of a text that matches a pattern.
func guarded(pattern, sqlite, postgres, mysql, duckdb string) spellings {
	return spellings{
		sqlite:   sqlite,
		postgres: "CASE WHEN CAST($0 AS text) ~ " + pattern + " THEN " + postgres + " END",
		mysql:    "CASE WHEN @0 REGEXP " + pattern + " THEN " + mysql + " END",
		duckdb:   "CASE WHEN regexp_matches(CAST($0 AS text), " + pattern + ") THEN " + duckdb + " END",
	}
}

// sqliteNumber rests on this: beside a number, SQLite turns a text into one only if all of it is one.
func sqliteNumber(conversion string) string {
	return "CASE WHEN CAST($0 AS NUMERIC) = (@0 || '') THEN " + conversion + " END"
}

var casts = []*Function{
	cast(knownText, orm.Text, spellings{all: "CAST($0 AS text)", mysql: "$0", postgres: "$0", duckdb: "$0"}),
	cast(1<<orm.Decimal, orm.Text, spellings{
		sqlite:   "CASE WHEN @0 IS NOT NULL THEN printf('%.15g', $0) END",
		postgres: "CAST(trim_scale($0) AS text)",
		mysql:    "TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM CAST($0 AS DECIMAL(65, 20))))",
		duckdb:   "printf('%.15g', CAST($0 AS DOUBLE))",
	}),
	cast(1<<orm.Real, orm.Text, spellings{
		sqlite:   "CASE WHEN @0 IS NOT NULL THEN printf('%.15g', $0) END",
		postgres: "CAST(CAST($0 AS numeric) AS text)",
		mysql:    "CONCAT($0)",
		duckdb:   "printf('%.15g', $0)",
	}),
	cast(truth, orm.Text, spellings{all: "CASE WHEN $0 THEN 'true' WHEN NOT @0 THEN 'false' END"}),
	cast(dateOnly, orm.Text, spellings{
		all:      "CAST($0 AS text)",
		sqlite:   "substr($0, 1, 10)",
		postgres: "to_char($0, 'YYYY-MM-DD')",
		mysql:    "CONCAT($0)",
	}),
	cast(Moment, orm.Text, spellings{
		all:      "CAST($0 AS text)",
		postgres: "rtrim(rtrim(to_char($0, 'YYYY-MM-DD HH24:MI:SS.US'), '0'), '.')",
		mysql:    "TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM DATE_FORMAT($0, '%Y-%m-%d %H:%i:%s.%f')))",
	}),
	cast(Anything&^(1<<orm.Binary), orm.Text, spellings{all: "CAST($0 AS text)", mysql: "CONCAT($0)"}),

	cast(whole, orm.Integer, spellings{all: "$0"}),
	cast(truth, orm.Integer, spellings{all: "CAST($0 AS integer)", mysql: "$0"}),
	cast(numeric, orm.Integer, spellings{
		sqlite:   "CAST(round(@0" + nudged + ") AS INTEGER)",
		postgres: "CAST(CAST($0 AS numeric) AS bigint)",
		mysql:    "ROUND(CAST($0 AS DECIMAL(65, 20)))",
		duckdb:   "CAST(round($0) AS bigint)",
	}),
	parse(orm.Integer, "a number", guarded(numberPattern,
		sqliteNumber("CASE WHEN typeof(@0 + 0) = 'integer' THEN @0 + 0 ELSE CAST(round($0) AS INTEGER) END"),
		"CAST(CAST(CAST($0 AS text) AS numeric) AS bigint)", "CAST($0 AS DECIMAL(65))", "CAST(CAST($0 AS DECIMAL(38, 10)) AS bigint)")),

	cast(exact, orm.Decimal, spellings{all: "$0"}),
	cast(numeric, orm.Decimal, spellings{all: "$0", postgres: "CAST($0 AS numeric)", mysql: "CAST($0 AS DECIMAL(65, 20))"}),
	parse(orm.Decimal, "a number", guarded(numberPattern, sqliteNumber("CAST($0 AS NUMERIC)"),
		"CAST(CAST($0 AS text) AS numeric)", "CAST($0 AS DECIMAL(65, 20))", "CAST($0 AS DECIMAL(38, 10))")),

	cast(numeric, orm.Real, spellings{all: "CAST($0 AS DOUBLE)", postgres: "CAST($0 AS double precision)"}),
	parse(orm.Real, "a number", guarded(numberPattern, sqliteNumber("CAST($0 AS REAL)"),
		"CAST(CAST($0 AS text) AS double precision)", "CAST($0 AS DOUBLE)", "CAST($0 AS DOUBLE)")),

	cast(Moment, orm.Date, spellings{all: "CAST($0 AS date)", sqlite: "datetime($0, 'start of day')"}),
	parse(orm.Date, "a date", guarded(datePattern, "datetime("+sqliteMoment+", 'start of day')",
		"CAST(CAST($0 AS text) AS date)", "CAST($0 AS DATE)", "TRY_CAST($0 AS date)")),
	cast(Moment, orm.Timestamp, spellings{all: "CAST($0 AS timestamp)", sqlite: "$0", mysql: "CAST($0 AS DATETIME(6))"}),
	parse(orm.Timestamp, "a date", guarded(datePattern, sqliteMoment,
		"CAST(CAST($0 AS text) AS timestamp)", "CAST($0 AS DATETIME(6))", "TRY_CAST($0 AS timestamp)")),

	cast(truth, orm.Boolean, spellings{all: "$0"}),
	cast(whole, orm.Boolean, spellings{all: "(@0 <> 0)"}),
}
