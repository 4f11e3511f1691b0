package sqlfile

import (
	"regexp"
	"slices"
	"strings"

	"lisad-ls/lisad/sql/parse"
	"lisad-ls/lisad/sql/scan"
)

var (
	// dbtTable matches a template's expression that only names a table.
	dbtTable = regexp.MustCompile(`\{\{[-\s]*(?:ref|source)\s*\([^{}]*\)[-\s]*\}\}`)
	// templateMark matches the start of what Jinja, MyBatis or a format string fills in.
	templateMark    = regexp.MustCompile(`\{[{%]|[$#]\{|\{\w*\}|%[sv]\b`)
	templateFollows = regexp.MustCompile(`^\s*\{%`)
	endOfLine       = regexp.MustCompile(`^[ \t]*--[^\r\n]*`)
)

// beforeValue holds what a parameter follows when it is a mere value.
var beforeValue = []string{"=", "<", ">", "<=", ">=", "<>", "!=", "+", "-", "*", "/", "|", "IN", "LIKE", "ILIKE", "BETWEEN", "LIMIT", "OFFSET"}

// glance is how many bytes are looked at, for what stands just before or after a place.
const glance = 80

// hasTemplateAfter reports whether a template's statement is the next thing after an offset.
func (s scope) hasTemplateAfter(offset int) bool {
	end := min(offset+glance, len(s.text))
	return templateFollows.MatchString(s.text[offset:end])
}

// mayBeFilledIn reports whether a template may add tables, conditions or groups to the block.
func (s scope) mayBeFilledIn() bool {
	if strings.Contains(s.textOf(s.block.Range), "{%") || s.hasTemplateAfter(s.block.End) {
		return true
	}
	tokens := s.ownTokens(s.block.Range)
	for i, t := range tokens {
		if t.Kind != scan.Parameter || i == 0 || !templateMark.MatchString(s.textOf(t.Range)) {
			continue
		}
		endsRange := i > 2 && tokens[i-3].Key == "BETWEEN"
		beginsList := i > 1 && tokens[i-2].Key == "IN"
		if !slices.Contains(beforeValue, tokens[i-1].Key) && !endsRange && !beginsList {
			return true
		}
	}
	return false
}

// hasPositions reports whether a range has a parameter that is known only by its place among the others.
func (s scope) hasPositions(r parse.Range) bool {
	return slices.ContainsFunc(s.block.Tokens(r), func(t parse.Token) bool {
		return t.Kind == scan.Parameter && t.End-t.Start <= 2 && strings.ContainsAny(s.textOf(t.Range), "?%{")
	})
}
