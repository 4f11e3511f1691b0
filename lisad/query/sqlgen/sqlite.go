package sqlgen

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/lisad/query/function"
	"lisad-ls/lisad/query/plan"
	"lisad-ls/lisad/schema"
)

// SQLite enforces foreign keys only for the connections that ask, so none is relied on.
var sqlite = &Dialect{
	Name:   "sqlite",
	Target: plan.Target{Dialect: function.SQLite, RowAddress: []string{"_rowid_"}, LooseKeys: true},
	mark:   `"`,
	text:   splicing("char"),
	binary: "X'%s'",
	moment: func(t schema.DataType, text string) string {
		if t == schema.Date {
			text += " 00:00:00" // as function.ReadMoment gives it
		}
		return quoteText(text)
	},
	nullsLastDown:  true,
	bytewise:       "%s COLLATE BINARY",
	leftCollates:   true,
	crossPinsOrder: true,
	namesArgs:      true,

	bracketsHideAddress: true,
	lookups:             sqliteLookups,
}

func sqliteLookups(planned *plan.Plan) (tables []string) {
	if planned.Offsets != nil {
		var rows []string
		for _, o := range slices.Backward(planned.Offsets) {
			rows = append(rows, fmt.Sprintf("(%d, %d)", o.Since, o.Seconds))
		}
		tables = append(tables, function.OffsetsTable+"(since, seconds) AS MATERIALIZED (\n  VALUES "+strings.Join(rows, ", ")+"\n)")
	}
	called := plan.Functions(planned.Select)
	for _, name := range []string{"LOWER", "UPPER"} {
		if called[function.Overloads(name)[0]] {
			l := function.LettersOf[name]()
			tables = append(tables, l.Table+"(old, new) AS (\n  SELECT "+quoteText(l.Old)+", "+quoteText(l.New)+"\n)")
		}
	}
	return tables
}
