package sqlgen

import (
	"strings"

	"lisad-ls/lisad/query/function"
	"lisad-ls/lisad/query/plan"
	"lisad-ls/lisad/schema"
)

var postgres = &Dialect{
	Name: "postgres",
	Target: plan.Target{
		Dialect:      function.Postgres,
		RowAddress:   []string{"tableoid", "ctid"},
		Enforces:     true,
		PrefersUnion: true,
	},
	mark:       `"`,
	folds:      true,
	homeSchema: "public",
	text: func(text string) string {
		if !hasControls(text) && !strings.Contains(text, `\`) {
			return quoteText(text)
		}
		return "E" + replaceControls(quoteText(strings.ReplaceAll(text, `\`, `\\`)), `\u%04X`)
	},
	binary: "decode('%s', 'hex')",
	nullTypes: map[schema.DataType]string{
		schema.Text: "text", schema.Integer: "bigint", schema.Decimal: "numeric", schema.Real: "double precision",
		schema.Boolean: "boolean", schema.Date: "date", schema.Time: "time", schema.Timestamp: "timestamp", schema.Binary: "bytea",
	},
	plainCollation: ` COLLATE "default"`,
	bytewise:       `CAST(%s AS text) COLLATE "C"`,
	numbersArgs:    true,
	nullsLastUp:    true,
	instant:        "TIMESTAMPTZ '%s+00'",
	settings:       postgresSettings,
}

// postgresSettings allows for psql, which takes a script to be in the database's own encoding.
func postgresSettings(_ *plan.Select, sql string, o Options) []string {
	if !o.ToRun && !isASCII(sql) {
		return append(settingZone(o), "SET client_encoding = 'UTF8'")
	}
	return settingZone(o)
}

func settingZone(o Options) []string {
	if o.Zone == nil {
		return nil
	}
	return []string{"SET TIME ZONE " + quoteText(o.Zone.String())}
}
