package sqlgen

import (
	"fmt"
	"strings"

	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/queries/plan"
)

var mysql = &Dialect{
	Name:   "mysql",
	Target: plan.Target{Dialect: function.MySQL, RowAddress: []string{plan.RowNumber}, Enforces: true},
	mark:   "`",
	// An alias ends in no space, and stays within the basic plane.
	alias: func(name string) string {
		return strings.TrimSpace(strings.Map(func(r rune) rune { return min(r, 0xFFFD) }, name))
	},
	// What a backslash means depends on the server's mode.
	text: func(text string) string {
		if hasControls(text) || strings.Contains(text, `\`) {
			return fmt.Sprintf("_utf8mb4 X'%X'", text)
		}
		return quoteText(text)
	},
	binary:         "X'%s'",
	nullsLastDown:  true,
	lacksNullsLast: true,
	numbersRows:    true,
	bytewise:       "CAST(%s AS BINARY)",
	sealsDerived:   true,
	// MySQL can fail on one temporary table that is searched by several different keys.
	copiesShared: true,
}
