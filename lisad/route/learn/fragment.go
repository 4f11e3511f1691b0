package learn

import (
	"regexp"
	"strings"
)

var (
	beginsWithJoin = regexp.MustCompile(`(?i)^((inner|left|right|full|outer)\s+)*join\s`)
	nameOrOwner    = regexp.MustCompile("(\\w+)[\"`]?(\\.?)")
)

// whole makes a query of the joins that are handed to a query builder, as in
// joins("JOIN colour ON colour.id = car.seat"). The builder supplies the FROM, whose
// tables are those that the text names only before a dot.
func whole(sql string) string {
	if !beginsWithJoin.MatchString(sql) {
		return sql
	}
	names := nameOrOwner.FindAllStringSubmatch(sql, -1)
	known := map[string]bool{}
	for i, name := range names {
		isSchema := i > 0 && strings.EqualFold(names[i-1][1], "join")
		isColumn := i > 0 && names[i-1][2] != ""
		if name[2] == "" && !isColumn || isSchema {
			known[strings.ToLower(name[1])] = true
		}
	}
	var tables []string
	for _, name := range names {
		if name[2] != "" && !known[strings.ToLower(name[1])] {
			known[strings.ToLower(name[1])] = true
			tables = append(tables, name[1])
		}
	}
	if tables == nil {
		return sql
	}
	return "SELECT 1 FROM " + strings.Join(tables, " CROSS JOIN ") + " " + sql
}
