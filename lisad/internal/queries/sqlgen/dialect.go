package sqlgen

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/schemas/orm"
)

func (g *generator) quote(name string) string {
	mark := `"`
	if g.dialect == connect.MySQL {
		mark = "`"
	}
	// No database allows a zero in a name, and it marks our constants.
	return mark + strings.ReplaceAll(strings.ReplaceAll(name, "\x00", ""), mark, mark+mark) + mark
}

// held returns a name as this dialect would hold it.
func (g *generator) held(t *orm.Table, name orm.Ident) string {
	if g.dialect == connect.Postgres {
		return name.Folded()
	}
	return t.Held(name)
}

func (g *generator) tableName(t *orm.Table) string {
	if t.Schema.Name == "" {
		return g.quote(g.held(t, t.Name))
	}
	return g.quote(g.held(t, t.Schema)) + "." + g.quote(g.held(t, t.Name))
}

// constant returns a marker that finish fills in. One expression has one
// marker, so PostgreSQL sees that two uses of it are the same.
func (g *generator) constant(e *resolve.Expr) string {
	if e.Op == "boolean" {
		return e.Text
	}
	if _, known := g.markers[e]; !known {
		g.markers[e], g.constants = len(g.constants), append(g.constants, e)
	}
	return fmt.Sprintf("\x00%d\x00", g.markers[e])
}

var marker = regexp.MustCompile("\x00[0-9]+\x00")

// finish writes the constants in, or else placeholders, whose values it returns.
func (g *generator) finish(sql string, bind bool) (string, []any) {
	var args []any
	numbers := map[string]int{}
	sql = marker.ReplaceAllStringFunc(sql, func(m string) string {
		n, _ := strconv.Atoi(m[1 : len(m)-1])
		e := g.constants[n]
		if !bind {
			return g.literal(e)
		}
		value, cast := g.parameter(e)
		place := "?"
		if numbers[m] == 0 {
			args = append(args, value)
		}
		if g.dialect == connect.Postgres {
			if numbers[m] == 0 {
				numbers[m] = len(args)
			}
			place = "$" + strconv.Itoa(numbers[m])
		}
		if cast != "" {
			return "CAST(" + place + " AS " + cast + ")"
		}
		return place
	})
	return sql, args
}

// parameter returns a constant's value, and the type that keeps it exact.
func (g *generator) parameter(e *resolve.Expr) (value any, cast string) {
	postgres := g.dialect == connect.Postgres
	switch n, err := strconv.ParseInt(e.Text, 10, 64); {
	case e.Op == "number" && err == nil && postgres:
		return n, "bigint"
	case e.Op == "number" && err == nil:
		return n, ""
	case e.Op == "number" && g.dialect == connect.MySQL:
		_, decimals, _ := strings.Cut(e.Text, ".")
		return e.Text, fmt.Sprintf("DECIMAL(65, %d)", min(len(decimals), 30))
	case e.Op == "number":
		return e.Text, "numeric"
	case e.Op == "date" && postgres:
		return e.Text, strings.ToLower(e.DataType.String())
	case e.Op == "date" && g.dialect == connect.MySQL:
		return e.Text, map[orm.DataType]string{orm.Date: "DATE", orm.Timestamp: "DATETIME(6)"}[e.DataType]
	}
	return e.Text, ""
}

// literal writes a constant so that no setting of the server can end it early,
// and with no character that could steer a terminal.
func (g *generator) literal(e *resolve.Expr) string {
	quote := func(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }
	controls := strings.ContainsFunc(e.Text, unicode.IsControl)
	switch {
	case e.Op == "number":
		return e.Text
	case e.Op == "date" && g.dialect != connect.SQLite:
		return e.DataType.String() + " " + quote(e.Text)
	case g.dialect == connect.MySQL && controls:
		return fmt.Sprintf("_utf8mb4 X'%X'", e.Text)
	case g.dialect == connect.MySQL:
		return quote(strings.ReplaceAll(e.Text, `\`, `\\`))
	case g.dialect == connect.SQLite && controls:
		return "(" + replaceControls(quote(e.Text), "' || char(%d) || '") + ")"
	case g.dialect == connect.Postgres && (controls || strings.Contains(e.Text, `\`)):
		return "E" + replaceControls(quote(strings.ReplaceAll(e.Text, `\`, `\\`)), `\u%04X`)
	}
	return quote(e.Text)
}

func replaceControls(text, format string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) {
			fmt.Fprintf(&b, format, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// real converts a number, so that dividing it loses no digits.
func (g *generator) real(sql string) string {
	name := map[connect.Dialect]string{connect.SQLite: "REAL", connect.Postgres: "double precision", connect.MySQL: "DOUBLE"}
	return "CAST(" + sql + " AS " + name[g.dialect] + ")"
}

// sortKey puts missing values last, which the databases do not agree on.
func (g *generator) sortKey(s scalar, name string, descending bool) string {
	if descending {
		name += " DESC"
	}
	switch {
	case !s.nullable || descending != (g.dialect == connect.Postgres):
		return name
	case g.dialect == connect.MySQL:
		return s.operand(atSum) + " IS NULL, " + name
	}
	return name + " NULLS LAST"
}
