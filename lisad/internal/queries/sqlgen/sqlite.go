package sqlgen

import (
	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/queries/plan"
	"lisad-ls/lisad/internal/schemas/orm"
)

// SQLite enforces foreign keys only for the connections that ask, so none is relied on.
var sqlite = &Dialect{
	Name:   "sqlite",
	Target: plan.Target{Dialect: function.SQLite, RowAddress: []string{"_rowid_"}, LooseKeys: true},
	mark:   `"`,
	text:   splicing("char"),
	binary: "X'%s'",
	moment: func(t orm.DataType, text string) string {
		if t == orm.Date {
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
}
