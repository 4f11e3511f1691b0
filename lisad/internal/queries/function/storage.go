package function

import "lisad-ls/lisad/internal/schemas/orm"

// No person calls the functions here. The plan puts them between a value as a
// database keeps it and the value as the language means it. Each is idle in the
// dialects where those are the same.

func adapter(sql spellings) *Function {
	if sql.all == "" {
		sql.all = "$0"
	}
	return &Function{Takes: takes(Anything), gives: first, sql: sql}
}

func (f *Function) reading(what string) *Function {
	f.Reads = what
	f.Missing = AtLeast
	return f
}

func (f *Function) giving(t orm.DataType) *Function {
	f.gives = always(t)
	return f
}

// sqliteMoment gives 2024-12-31 23:59:00 in UTC, with as much of a fraction as there
// is, so that texts sort as moments do. SQLite's own functions keep only milliseconds,
// and lack Go's +0000. A number is a Julian day, or Unix seconds or milliseconds, by its
// size; one such as 20241231 could be anything, and is not read.
const sqliteMoment = `CASE WHEN @0 = datetime($0, '+0 days') THEN $0 WHEN @0 = date($0, '+0 days') THEN datetime($0) ELSE (
  SELECT CASE
    WHEN typeof(v) <> 'text' THEN rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', CASE
      WHEN v BETWEEN 1721425 AND 5373484 THEN v
      WHEN v = 0 OR abs(v) BETWEEN 1e8 AND 1e10 THEN julianday(v, 'unixepoch')
      WHEN abs(v) BETWEEN 1e10 AND 1e13 THEN julianday(v / 1e3, 'unixepoch') END), '0'), '.')
    WHEN date(substr(v, 1, 10), '+0 days') IS NOT substr(v, 1, 10) THEN NULL
    WHEN substr(v, 17, 1) <> ':' THEN datetime(v)
    ELSE datetime(substr(v, 1, 19) || CASE
      WHEN zone GLOB '[-+][0-9][0-9][0-9][0-9]*' THEN substr(zone, 1, 3) || ':' || substr(zone, 4, 2)
      WHEN zone GLOB '[-+][0-9][0-9]' THEN zone || ':00'
      ELSE replace(zone, 'UTC', '') END) || rtrim(substr(v, 20, length(v) - 19 - length(rest)), '.0') END
  FROM (SELECT v, rest, trim(rest) AS zone FROM (SELECT $0 AS v, ltrim(substr($0, 20), '.0123456789') AS rest))
) END`

var (
	// ReadMoment and ReadTime bring every spelling that SQLite may hold to one.
	ReadMoment = adapter(spellings{sqlite: sqliteMoment}).reading("a date")
	ReadTime   = adapter(spellings{
		sqlite: "CASE WHEN @0 GLOB '[0-9][0-9]:[0-9][0-9]:[0-9][0-9].*[0-9]' AND time($0) = substr($0, 1, 8) " +
			"THEN rtrim(rtrim($0, '0'), '.') WHEN @0 GLOB '[0-9][0-9]*:*' THEN time($0) END",
	}).reading("a time")
	// ShowDate leaves out the time that ReadMoment gives a date.
	ShowDate = adapter(spellings{sqlite: "replace($0, ' 00:00:00', '')"})

	// ReadNumber passes over a text in a column of numbers, and IsNumber tests for one.
	// In SQLite, every text comes after every number.
	ReadNumber = adapter(spellings{sqlite: "CASE WHEN @0 < '' THEN $0 END"}).reading("a number")
	IsNumber   = adapter(spellings{sqlite: "(@0 < '')"}).giving(orm.Boolean)
	// StrayTruth holds where a column of true and false has something else.
	StrayTruth = adapter(spellings{sqlite: "(@0 NOT IN (0, 1))"}).giving(orm.Boolean)

	// InUTC gives the time of day in UTC of a moment with a zone, and FromUTC is the
	// way back. So no session's time zone bears on an answer.
	InUTC = adapter(spellings{
		postgres: "(@0 AT TIME ZONE 'UTC')",
		mysql:    "CONVERT_TZ($0, @@session.time_zone, '+00:00')",
		duckdb:   "make_timestamp(epoch_us($0))",
	})
	FromUTC = adapter(spellings{
		postgres: "(CAST($0 AS timestamp) AT TIME ZONE 'UTC')",
		mysql:    "CONVERT_TZ($0, '+00:00', @@session.time_zone)",
		duckdb:   "CAST(CAST(CAST($0 AS timestamp) AS text) || '+00' AS timestamptz)",
	})

	// ReadSingle gives a real of 32 bits the value that it is shown with: 0.1, and not 0.100000001.
	ReadSingle = adapter(spellings{
		postgres: "CAST(CAST($0 AS text) AS double precision)",
		// MySQL shows only 6 digits.
		mysql:  "CASE WHEN CAST(CONCAT($0) AS FLOAT) = @0 THEN CAST(CONCAT($0) AS DOUBLE) ELSE CAST($0 AS DOUBLE) END",
		duckdb: "CAST(CAST($0 AS text) AS DOUBLE)",
	})
	// ReadOpaque gives the text of a value that has no equality.
	ReadOpaque = adapter(spellings{
		postgres: "CAST($0 AS text)",
		mysql:    "CAST($0 AS CHAR)",
		duckdb:   "CAST($0 AS text)",
	}).giving(orm.Text)
	// KeepNoCase carries a column's collation through MIN, MAX or a subquery.
	KeepNoCase = adapter(spellings{sqlite: "(@0 COLLATE NOCASE)", duckdb: "(@0 COLLATE NOCASE)"})
	// AsText stands in for a value that has no MIN.
	AsText = adapter(spellings{postgres: "CAST($0 AS text)", duckdb: "CAST($0 AS text)"}).giving(orm.Text)
	// AsNumber does so for true and false.
	AsNumber = adapter(spellings{postgres: "CAST($0 AS integer)"}).giving(orm.Integer)

	// Widen gives an integer 64 bits for arithmetic, and Sign lets it go below 0.
	Widen = adapter(spellings{postgres: "CAST($0 AS bigint)", duckdb: "CAST($0 AS hugeint)"})
	Sign  = adapter(spellings{mysql: "CAST($0 AS DECIMAL(20))", duckdb: "CAST($0 AS hugeint)"})

	// SettleSum and SettleProduct take the noise off a decimal that was worked out in
	// doubles. A sum's error is in proportion to its terms, and a product's to itself.
	SettleSum     = adapter(spellings{sqlite: "round($0, 10)"})
	SettleProduct = adapter(spellings{
		sqlite: "CASE WHEN typeof($0) = 'real' THEN CAST(printf('%.15g', $0) AS REAL) ELSE $0 END",
		duckdb: "CAST(printf('%.15g', CAST($0 AS DOUBLE)) AS DOUBLE)",
	})
)
