package function

import (
	"fmt"
	"strings"

	"lisad-ls/lisad/schema"
)

// In SQLite every date and moment is by now a text in one form, that of [ReadMoment].

func part(name string, start, length int, help string) *Function {
	sql := spellings{
		all:      name + "($0)",
		sqlite:   fmt.Sprintf("CAST(substr($0, %d, %d) AS INTEGER)", start, length),
		postgres: "CAST(EXTRACT(" + name + " FROM CAST($0 AS timestamp)) AS integer)",
		duckdb:   name + "(CAST($0 AS timestamp))",
	}
	return &Function{Name: name, Takes: takes(Moment), gives: always(schema.Integer), sql: sql,
		Usage: name + "(date)", Help: help}
}

func truncation(unit string, gives schema.DataType, sqlite, mysql string) *Function {
	return &Function{Name: "DATE_TRUNC " + strings.ToUpper(unit), Takes: takes(Moment), gives: always(gives), sql: spellings{
		all:    fmt.Sprintf("CAST(date_trunc('%s', CAST($0 AS timestamp)) AS %s)", unit, strings.ToLower(gives.String())),
		sqlite: sqlite, mysql: mysql,
	}}
}

// shift adds a whole number of some unit. The others all end a month where it ends:
// a month after 31 January is the last of February.
func shift(unit string, subject Sort, gives schema.DataType, sqlite string) *Function {
	sum := "@0 + CAST($1 AS bigint) * INTERVAL '1' " + unit
	if gives == schema.Date {
		sum = "CAST(" + sum + " AS date)"
	} else {
		sum = "(" + sum + ")"
	}
	return &Function{Name: "ADD " + unit, Takes: takes(subject, whole), gives: always(gives), sql: spellings{
		all: sum, sqlite: "(" + sqlite + ")", mysql: "DATE_ADD($0, INTERVAL @1 " + unit + ")",
	}}
}

const (
	sqliteMonths = "min(date($0, @1 || ' months'), date($0, 'start of month', (@1 + 1) || ' months', '-1 day')) || substr($0, 11)"
	sqliteDays   = "date($0, @1 || ' days') || substr($0, 11)"
)

// Units lists what DATE_TRUNC can cut a moment down to.
var Units = []string{"year", "quarter", "month", "week", "day", "hour", "minute"}

var dates = []*Function{
	part("YEAR", 1, 4, "The year, as a number."),
	part("MONTH", 6, 2, "The month, from 1 to 12."),
	part("DAY", 9, 2, "The day of the month, from 1 to 31."),
	part("HOUR", 12, 2, "The hour, from 0 to 23."),
	{Name: "HOUR OF TIME", Takes: takes(1 << schema.Time), gives: always(schema.Integer), sql: spellings{
		all: "HOUR($0)", sqlite: "CAST(substr($0, 1, 2) AS INTEGER)", postgres: "CAST(EXTRACT(HOUR FROM $0) AS integer)",
	}},

	{Name: "DATE_TRUNC", Takes: takes(knownText, Moment), gives: always(schema.Date), Usage: "DATE_TRUNC('month', date)",
		Help: "The start of its year, quarter, month, week (a Monday), day, hour or minute."},
	truncation("year", schema.Date, "datetime($0, 'start of year')", "MAKEDATE(YEAR($0), 1)"),
	truncation("quarter", schema.Date, "datetime($0, 'start of month', -((substr($0, 6, 2) - 1) % 3) || ' months')",
		"DATE_ADD(MAKEDATE(YEAR($0), 1), INTERVAL QUARTER($0) - 1 QUARTER)"),
	truncation("month", schema.Date, "datetime($0, 'start of month')", "DATE_SUB(DATE($0), INTERVAL DAY($0) - 1 DAY)"),
	truncation("week", schema.Date, "datetime($0, 'start of day', '-6 days', 'weekday 1')",
		"DATE_SUB(DATE($0), INTERVAL WEEKDAY($0) DAY)"),
	truncation("day", schema.Date, "datetime($0, 'start of day')", "DATE($0)"),
	truncation("hour", schema.Timestamp, "(substr($0, 1, 13) || ':00:00')", "CAST(DATE_FORMAT($0, '%Y-%m-%d %H:00:00') AS DATETIME)"),
	truncation("minute", schema.Timestamp, "(substr($0, 1, 16) || ':00')", "CAST(DATE_FORMAT($0, '%Y-%m-%d %H:%i:00') AS DATETIME)"),

	shift("MONTH", dateOnly, schema.Date, sqliteMonths), shift("MONTH", Moment, schema.Timestamp, sqliteMonths),
	shift("DAY", dateOnly, schema.Date, sqliteDays), shift("DAY", Moment, schema.Timestamp, sqliteDays),
	shift("SECOND", Moment, schema.Timestamp, "datetime(substr($0, 1, 19), @1 || ' seconds') || substr($0, 20)"),

	{Name: "-", Takes: takes(Moment, Moment), gives: always(schema.Integer), Level: Sum, sql: spellings{
		all:    "CAST($0 AS date) - CAST($1 AS date)",
		sqlite: "CAST(julianday(substr($0, 1, 10)) - julianday(substr($1, 1, 10)) AS INTEGER)",
		mysql:  "DATEDIFF($0, $1)",
	}},
	// No decimal holds a third of a day. So this has more digits than are shown or compared: see [SettleProduct].
	{Name: "TIME BETWEEN", Takes: takes(Moment, Moment), gives: always(schema.Decimal), Level: Product, sql: spellings{
		sqlite:   "(unixepoch(substr($0, 1, 19)) - unixepoch(substr($1, 1, 19)) + (substr($0, 20) - substr($1, 20))) / 86400.0",
		postgres: "round(CAST(EXTRACT(EPOCH FROM @0 - @1) AS numeric), 30) / 86400",
		mysql:    "CAST(TIMESTAMPDIFF(MICROSECOND, $1, $0) AS DECIMAL(50, 30)) / 86400000000",
		duckdb:   "(epoch_us($0) - epoch_us($1)) / 86400000000",
	}},
	{Name: "CURRENT_DATE", gives: always(schema.Date), Usage: "CURRENT_DATE", Help: "Today, in the session's time zone or the one that ZONE names.",
		sql: spellings{all: "CURRENT_DATE", sqlite: "datetime('now', 'start of day')"}},
}

// LastTime is the latest time of day that a dialect can hold.
func LastTime(d Dialect) string {
	if d == SQLite {
		return "23:59:59.999999999"
	}
	return "23:59:59.999999"
}

// EndOfDay gives a date's last moment. The start of the next day would not do for 9999-12-31.
var EndOfDay = adapter(spellings{
	all:    "(@0 + TIME '" + LastTime(Postgres) + "')",
	sqlite: "(substr($0, 1, 10) || ' " + LastTime(SQLite) + "')",
	mysql:  "TIMESTAMP($0, '" + LastTime(MySQL) + "')",
}).giving(schema.Timestamp)
