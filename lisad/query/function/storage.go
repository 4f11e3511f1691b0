package function

import "lisad-ls/lisad/schema"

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

func (f *Function) giving(t schema.DataType) *Function {
	f.gives = always(t)
	return f
}

// sqliteMoment gives 2024-12-31 23:59:00 in UTC, with as much of a fraction as there
// is, so that texts sort as moments do. SQLite's own functions keep only milliseconds,
// and lack Go's +0000. A number is a Julian day, or Unix seconds or milliseconds, by its
// size; one such as 20241231 could be anything, and is not read.
// It nests as little as it can, since an older SQLite parses only so deep.
const sqliteMoment = `(CASE WHEN @0 = datetime($0, '+0 days') THEN $0 WHEN @0 = date($0, '+0 days') THEN datetime($0)
  WHEN typeof($0) <> 'text' AND @0 BETWEEN 1721425 AND 5373484 THEN ` + toMillisecond + `$0), '0'), '.')
  WHEN typeof($0) <> 'text' AND (@0 = 0 OR abs($0) BETWEEN 1e8 AND 1e10) THEN ` + toMillisecond + `$0, 'unixepoch'), '0'), '.')
  WHEN typeof($0) <> 'text' AND abs($0) BETWEEN 1e10 AND 1e13 THEN ` + toMillisecond + `@0 / 1e3, 'unixepoch'), '0'), '.')
  WHEN typeof($0) <> 'text' OR date(substr($0, 1, 10), '+0 days') IS NOT substr($0, 1, 10) THEN NULL
  WHEN substr($0, 17, 1) <> ':' THEN datetime($0)
  WHEN ` + zoneText + ` GLOB '[-+][0-9][0-9][0-9][0-9]*'
    THEN datetime(substr($0, 1, 19) || substr(` + zoneText + `, 1, 3) || ':' || substr(` + zoneText + `, 4, 2))
  WHEN ` + zoneText + ` GLOB '[-+][0-9][0-9]' THEN datetime(substr($0, 1, 19) || ` + zoneText + ` || ':00')
  ELSE datetime(substr($0, 1, 19) || replace(` + zoneText + `, 'UTC', ''))
END || iif(substr($0, 20, 1) = '.', rtrim(replace(substr($0, 20), ` + zoneText + `, ''), '.0 '), ''))`

const (
	toMillisecond = "rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', "
	// zoneText is what follows the seconds and their fraction.
	zoneText = "ltrim(substr($0, 20), '.0123456789 ')"
)

var (
	// ReadMoment and ReadTime bring every spelling that SQLite may hold to one.
	ReadMoment = adapter(spellings{sqlite: sqliteMoment}).reading("a date")
	ReadTime   = adapter(spellings{
		sqlite: "CASE WHEN @0 GLOB '[0-9][0-9]:[0-9][0-9]:[0-9][0-9].*[0-9]' AND time($0) = substr($0, 1, 8) " +
			"THEN rtrim(rtrim($0, '0'), '.') WHEN @0 GLOB '[0-9][0-9]*:*' THEN time($0) END",
	}).reading("a time")
	// DayOfText leaves out the time of a text that is a date and a time.
	DayOfText = adapter(spellings{sqlite: "CASE WHEN @0 GLOB '????-??-??[ T][0-9][0-9]:[0-9][0-9]*' THEN substr($0, 1, 10) ELSE $0 END"})
	// ShowDate leaves out the time that ReadMoment gives a date.
	ShowDate = adapter(spellings{sqlite: "replace($0, ' 00:00:00', '')"})

	// ReadNumber passes over a text in a column of numbers. In SQLite, every text comes after every number.
	ReadNumber = adapter(spellings{sqlite: "CASE WHEN @0 < '' THEN $0 END"}).reading("a number").
			failingWhere(spellings{sqlite: "(@0 >= '')"})
	// ReadTruth knows the words that programs write for SQLite's 1 and 0.
	ReadTruth = adapter(spellings{
		sqlite: "CASE WHEN lower($0) IN ('1', 't', 'true') THEN 1 WHEN lower($0) IN ('0', 'f', 'false') THEN 0 END",
	}).reading("true or false")
	// ReadDate passes over MySQL's 0000-00-00 and 2024-00-00.
	ReadDate = adapter(spellings{mysql: "CASE WHEN DAY($0) * MONTH($0) > 0 THEN $0 END"}).reading("a date").
			failingWhere(spellings{mysql: "(DAY($0) * MONTH($0) = 0)"})
	// ReadMoney and ReadBits give the number in PostgreSQL's money and MySQL's bit.
	ReadMoney = adapter(spellings{postgres: "CAST($0 AS numeric)"})
	ReadBits  = adapter(spellings{mysql: "CAST($0 AS UNSIGNED)"})
	// Unpad takes off the spaces that PostgreSQL fills a char(n) with.
	Unpad = adapter(spellings{postgres: "CAST($0 AS text)"})

	// PlaceOf takes a value of an enum, and then each member with its place. MemberAt is the way back.
	PlaceOf  = adapter(spellings{all: "CASE $0 $> END", duckdb: "CASE CAST($0 AS text) $> END"}).giving(schema.Integer).missing(AtLeast)
	MemberAt = adapter(spellings{all: "CASE $0 $> END"}).giving(schema.Other).missing(AtLeast)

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
	}).giving(schema.Text)
	// KeepNoCase carries a column's collation through MIN, MAX or a subquery.
	KeepNoCase = adapter(spellings{sqlite: "(@0 COLLATE NOCASE)", duckdb: "(@0 COLLATE NOCASE)"})
	// AsText stands in for a value that has no MIN.
	AsText = adapter(spellings{postgres: "CAST($0 AS text)", duckdb: "CAST($0 AS text)"}).giving(schema.Text)
	// AsNumber does so for true and false.
	AsNumber = adapter(spellings{postgres: "CAST($0 AS integer)"}).giving(schema.Integer)

	// Widen gives an integer 64 bits for arithmetic, and Sign lets it go below 0.
	Widen = adapter(spellings{postgres: "CAST($0 AS bigint)", duckdb: "CAST($0 AS hugeint)"})
	Sign  = adapter(spellings{mysql: "CAST($0 AS DECIMAL(20))", duckdb: "CAST($0 AS hugeint)"})

	// SettleSum and SettleProduct take the noise off a decimal that was worked out in doubles, or
	// from a fraction of a day. A product's error is in proportion to itself, and a sum's to its
	// terms, whose sizes follow it as further arguments.
	SettleSum = adapter(spellings{
		sqlite: "round($0, " + sureDecimals("max($+, 1e-16)") + ")",
		duckdb: "round($0, CAST(" + sureDecimals("greatest($+, 1e-16)") + " AS integer))",
	})
	SettleProduct = adapter(spellings{
		postgres: "trim_scale(round($0, 20))",
		mysql:    "ROUND($0, 20)",
		sqlite:   "CASE WHEN typeof($0) = 'real' THEN CAST(printf('%.15g', $0) AS REAL) ELSE $0 END",
		duckdb:   "CAST(printf('%.15g', CAST($0 AS DOUBLE)) AS DOUBLE)",
	})
)

// sureDecimals spells how many decimals a double of some size holds.
func sureDecimals(size string) string { return "14 - floor(log10(" + size + "))" }
