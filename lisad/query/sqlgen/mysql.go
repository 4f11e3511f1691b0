package sqlgen

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/lisad/query/function"
	"lisad-ls/lisad/query/plan"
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
		if !isASCII(text) {
			return "_utf8mb4 " + quoteText(text) // whatever the client's character set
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
	settings:     mysqlSettings,
}

// mysqlSettings lets a repetition go on to its end: MySQL would fail after 1,000 steps, and MariaDB stop
// with a mere warning. MariaDB's cache of subqueries can lose a row. Each server refuses the other's
// settings, and a client may drop the comments that would hide them, so the server picks its own.
func mysqlSettings(s *plan.Select, _ string, _ Options) []string {
	mariadb, others := []string(nil), "DO 0"
	if slices.ContainsFunc(plan.Rows(s), func(r *plan.Row) bool { return r.Table.Recursive }) {
		mariadb, others = []string{"max_recursive_iterations = 4294967295"}, "SET cte_max_recursion_depth = 4294967295"
	}
	if plan.HasTiedValue(s) {
		mariadb = append(mariadb, "optimizer_switch = 'subquery_cache=off'")
	}
	if mariadb == nil {
		return nil
	}
	return []string{
		"SET @settings = IF(VERSION() LIKE '%MariaDB%', " + quoteText("SET "+strings.Join(mariadb, ", ")) + ", " + quoteText(others) + ")",
		"PREPARE settings FROM @settings",
		"EXECUTE settings",
	}
}
