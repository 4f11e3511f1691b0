package function

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"lisad-ls/lisad/schema"
)

// A moment with a zone is an instant. PostgreSQL and DuckDB have a type for those, and
// take the zone from the session. In MySQL and SQLite an instant is held as its time in UTC.

// A Zone has the functions that lead between instants and one zone's clocks.
type Zone struct {
	// Local gives the time on the clock at an instant, and Instant is the way back. A time that
	// came twice is the later one, and one that was skipped is read by the offset before it.
	Local, Instant *Function
	// InstantOfText and LocalOfText take what [ReadMoment] has made of a value of SQLite's, and
	// then that value itself, which may or may not have a zone.
	InstantOfText, LocalOfText *Function
	// Shown is how SQLite shows an instant: on the clock, and with its offset where a second argument holds.
	Shown *Function
}

// IsAmong reports whether any of the zone's functions is among some.
func (z *Zone) IsAmong(called map[*Function]bool) bool {
	return called[z.Local] || called[z.Instant] || called[z.InstantOfText] || called[z.LocalOfText] || called[z.Shown]
}

// SessionZone is the zone of the database's session. SQLite has none, and works in UTC.
var SessionZone = zone(
	spellings{sqlite: "($0)", mysql: "CONVERT_TZ($0, '+00:00', @@session.time_zone)"},
	spellings{sqlite: "($0)", mysql: "CONVERT_TZ($0, @@session.time_zone, '+00:00')"},
)

func zone(local, instant spellings) *Zone {
	local.all = "CAST($0 AS timestamp)"
	instant.all = "CAST($0 AS timestamptz)"
	return &Zone{Local: adapter(local).giving(schema.Timestamp), Instant: adapter(instant).giving(schema.Timestamp)}
}

// An Offset says how many seconds a zone's clocks are ahead of UTC, from a Unix time on.
type Offset struct{ Since, Seconds int64 }

// lastYear is the one up to which daylight saving is followed.
const lastYear = 2100

// Offsets returns a zone's, the earliest first.
func Offsets(location *time.Location) (all []Offset) {
	for t := time.Date(0, 1, 1, 0, 0, 0, 0, location); !t.IsZero() && t.Year() <= lastYear; {
		_, seconds := t.Zone()
		if all == nil || all[len(all)-1].Seconds != int64(seconds) {
			all = append(all, Offset{t.Unix(), int64(seconds)})
		}
		_, end := t.ZoneBounds()
		if !end.IsZero() && !end.After(t) { // Go ends a leap year a day early
			end = t.AddDate(0, 0, 1)
		}
		t = end
	}
	return all
}

// OffsetsTable names the table in which SQLite looks a zone's offsets up, the latest first.
const OffsetsTable = `"zone offsets"`

// NamedZone returns a zone that has these offsets. They are written into the SQL, since
// SQLite knows no zones, and a MySQL server only those that someone has loaded.
func NamedZone(offsets []Offset) *Zone {
	const ahead, behind = "since", "since + seconds"
	local, instant := sqliteShift("", ahead), sqliteShift("-", behind)
	z := zone(
		spellings{sqlite: sqliteOnce(local, "json_array($0)"), mysql: "DATE_ADD($0, INTERVAL " + mysqlOffset(offsets, 0) + " SECOND)"},
		spellings{sqlite: sqliteOnce(instant, "json_array($0)"), mysql: "DATE_SUB($0, INTERVAL " + mysqlOffset(offsets, 1) + " SECOND)"},
	)
	keyed := "json_object(iif(" + strings.ReplaceAll(sqliteHasZone, "$0", "$1") + ", 'utc', 'local'), $0)"
	z.InstantOfText = adapter(spellings{sqlite: sqliteOnce("iif(key = 'utc', value, "+instant+")", keyed)})
	z.LocalOfText = adapter(spellings{sqlite: sqliteOnce("iif(key = 'local', value, "+local+")", keyed)})
	offset := sqliteLookup("iif(seconds < 0, '-', '+') || substr(time(abs(seconds), 'unixepoch'), 1, iif(seconds % 60, 8, 5))", ahead)
	z.Shown = adapter(spellings{sqlite: sqliteOnce(local+" || COALESCE(iif($1, "+offset+", NULL), '')", "json_array($0)")}).giving(schema.Text)
	return z
}

// sqliteOnce gives an expression the one member of some JSON as its value. Only by way
// of json_each and max can a subquery name what may be an aggregate of the query around it.
func sqliteOnce(expression, json string) string {
	return "(SELECT max(" + expression + ") FROM json_each(" + json + "))"
}

// sqliteShift leaves a value as it is where it would pass the year 9999.
func sqliteShift(sign, start string) string {
	return "COALESCE(datetime(substr(value, 1, 19), " + sqliteLookup(sign+"seconds", start) + " || ' seconds') || substr(value, 20), value)"
}

func sqliteLookup(expression, start string) string {
	return "(SELECT " + expression + " FROM (SELECT unixepoch(substr(value, 1, 19)) AS t) CROSS JOIN " + OffsetsTable + " WHERE " + start + " <= t)"
}

// mysqlOffset searches the offsets. onClock is 1 for a time on the clock, and 0 for an instant.
func mysqlOffset(offsets []Offset, onClock int64) string {
	var starts, seconds []string
	for _, o := range offsets {
		starts = append(starts, strconv.FormatInt(o.Since+onClock*o.Seconds, 10))
		seconds = append(seconds, strconv.FormatInt(o.Seconds, 10))
	}
	if len(offsets) == 1 {
		return seconds[0]
	}
	const sinceYearZero = 62167219200 // seconds, up to 1970
	return fmt.Sprintf("CAST(ELT(INTERVAL(TO_SECONDS($0) - %d, %s) + 1, %s) AS SIGNED)",
		sinceYearZero, strings.Join(starts[1:], ", "), strings.Join(seconds, ", "))
}

const sqliteHasZone = "(typeof($0) IN ('integer', 'real') OR substr($0, 11) GLOB '*[-+ZzU]*')"

var (
	// HasZone holds for a value of SQLite's that is an instant: a number, or a text with an offset.
	HasZone = adapter(spellings{sqlite: sqliteHasZone}).giving(schema.Boolean)
	// Now is the present instant.
	Now = &Function{gives: always(schema.Timestamp), sql: spellings{all: "now()", sqlite: "datetime('now')", mysql: "UTC_TIMESTAMP()"}}
	// ReadInstant takes a TIMESTAMP of MySQL's as it is stored. On the session's clock, an hour may come twice.
	ReadInstant = adapter(spellings{
		mysql: "DATE_ADD(TIMESTAMP '1970-01-01 00:00:00', INTERVAL NULLIF(UNIX_TIMESTAMP($0), 0) SECOND)",
	}).reading("a date")
	// DayBefore and DayAfter bound what any clock shows at an instant.
	DayBefore = adapter(spellings{mysql: "COALESCE(DATE_SUB($0, INTERVAL 1 DAY), $0)"})
	DayAfter  = adapter(spellings{mysql: "COALESCE(DATE_ADD($0, INTERVAL 1 DAY), $0)"})

	// OffsetText takes an instant and its time on the clock, and gives a text such as +01:00. SQLite's is for UTC.
	OffsetText = adapter(spellings{
		sqlite:   "'+00:00'",
		postgres: "to_char($0, 'TZH:TZM')",
		mysql:    "TIME_FORMAT(TIMEDIFF($1, $0), IF(@1 < @0, '%H:%i', '+%H:%i'))",
		duckdb:   "printf('%s%02d:%02d', if(timezone($0) < 0, '-', '+'), abs(timezone_hour($0)), abs(timezone_minute($0)))",
	}).giving(schema.Text)
	// InstantText is how PostgreSQL shows an instant. Its driver would drop the offset.
	InstantText = adapter(spellings{postgres: "CAST($0 AS text)"}).giving(schema.Text)

	// StartOfHour and StartOfMinute take an instant and its time on the clock, and give an instant.
	StartOfHour = adapter(spellings{
		sqlite:   "datetime(substr($0, 1, 19), -(substr($1, 15, 2) * 60 + substr($1, 18, 2)) || ' seconds')",
		mysql:    "DATE_SUB($0, INTERVAL TIME_TO_SEC(TIME_FORMAT($1, '00:%i:%s')) * 1000000 + MICROSECOND($0) MICROSECOND)",
		postgres: "date_trunc('hour', $0)",
		duckdb:   "(@0 - (@1 - date_trunc('hour', $1)))",
	})
	StartOfMinute = adapter(spellings{
		sqlite:   "(substr($0, 1, 16) || ':00')",
		mysql:    "CAST(DATE_FORMAT($0, '%Y-%m-%d %H:%i:00') AS DATETIME)",
		postgres: "date_trunc('minute', $0)",
		duckdb:   "(@0 - (@1 - date_trunc('minute', $1)))",
	})
)
