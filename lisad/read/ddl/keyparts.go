package ddl

import (
	"slices"
	"strings"

	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/sql/scan"
)

// A keyPart is one entry in the list of a key's columns.
type keyPart struct {
	name      schema.Ident
	collation string
	asText    bool // it names one of PostgreSQL's operator classes for plain text
	period    bool // PERIOD name
	overlaps  bool // name WITHOUT OVERLAPS
}

// keyParts takes a list of columns in brackets. It reports false if there is
// none, or if an entry is an expression.
func (c *cursor) keyParts() ([]keyPart, bool) {
	inner, closed := c.group()
	var parts []keyPart
	for _, entry := range inner.appendEntries(make([]cursor, 0, usualKeyColumns)) {
		// MySQL may index the start of a column, as in name(10).
		isPrefix := entry.at(1).is("(") && isDigits(entry.at(2).text) && entry.at(3).is(")")
		isExpression := !entry.at(0).isName() || entry.at(1).kind == scan.Sign && !isPrefix
		if isExpression {
			return nil, false
		}
		part := keyPart{collation: collationIn(entry), overlaps: entry.has("WITHOUT", "OVERLAPS")}
		mayBePeriod := len(parts) > 0 && len(entry.tokens) == 2 && !entry.at(1).is("ASC", "DESC")
		part.period = mayBePeriod && entry.accept("PERIOD")
		part.name = entry.take().ident()
		part.asText = slices.ContainsFunc(entry.tokens, func(t token) bool {
			return t.is("text_ops", "text_pattern_ops", "varchar_ops", "varchar_pattern_ops")
		})
		parts = append(parts, part)
	}
	return parts, closed && parts != nil
}

// isDigits holds for an empty text too.
func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

func namesOf(parts []keyPart) []schema.Ident { return appendNames(nil, parts) }

func appendNames(names []schema.Ident, parts []keyPart) []schema.Ident {
	for _, part := range parts {
		names = append(names, part.name)
	}
	return names
}

// indexParts returns what PostgreSQL names an index after: the columns and
// functions in the brackets that come next, and the columns that it includes.
func indexParts(c cursor) []schema.Ident {
	list, _ := c.group()
	entries := list.appendEntries(make([]cursor, 0, usualKeyColumns))
	if c.accept("INCLUDE") {
		included, _ := c.group()
		entries = included.appendEntries(entries)
	}
	var parts []schema.Ident
	for _, entry := range entries {
		if entry.at(0).is("(") {
			entry, _ = entry.takeGroup()
		}
		name := entry.lastName()
		if entry.at(0).is("(") {
			entry.skip()
		}
		if name.Name == "" || entry.at(0).kind == scan.Sign && !entry.at(0).is(":", "::") {
			name = schema.Ident{Name: "expr"}
		}
		parts = append(parts, name)
	}
	return parts
}
