package sqlfile

import (
	"regexp"
	"slices"
	"strings"

	"lisad-ls/lisad/sql/parse"
	"lisad-ls/lisad/sql/scan"
)

// conjoined returns a condition that is written, ready to stand beside an AND.
func (s scope) conjoined(condition parse.Range) string {
	if s.mayHaveOr(condition) {
		return "(" + s.textOf(condition) + ")"
	}
	return s.textOf(condition)
}

// mayHaveOr counts MySQL's || too, and whatever a template fills in that is no mere value.
func (s scope) mayHaveOr(condition parse.Range) bool {
	depth, before := 0, ""
	for _, t := range s.block.Tokens(condition) {
		isTemplate := t.Kind == scan.Parameter && templateMark.MatchString(s.textOf(t.Range))
		isFilledIn := isTemplate && !slices.Contains(beforeValue, before)
		isOr := t.Key == "OR" || t.Key == "XOR" || t.Key == "|"
		before = t.Key
		switch {
		case t.Key == "(":
			depth++
		case t.Key == ")":
			depth--
		case depth == 0 && (isOr || isFilledIn):
			return true
		}
	}
	return false
}

// afterKeyword returns a clause or an ON without its first word. It is empty at that word's end if there is no more.
func (s scope) afterKeyword(r parse.Range) parse.Range {
	if tokens := s.block.Tokens(r); len(tokens) > 1 {
		return parse.Range{Start: tokens[1].Start, End: r.End}
	}
	return parse.Range{Start: r.End, End: r.End}
}

// beforeWhere returns the offset at which a WHERE would be added.
func (s scope) beforeWhere() (offset int) {
	for _, clause := range s.block.Clauses {
		if slices.Contains([]string{"UPDATE", "SET", "FROM", "USING"}, clause.Keyword) {
			offset = clause.End
		}
	}
	return offset
}

// mayChoose matches a mark of Jinja or MyBatis that may leave out what follows it, or put a WHERE of its own.
var mayChoose = regexp.MustCompile(`\{%|</?(?:where|if|choose|when|otherwise|trim|foreach|include)\b`)

// mayAddConditions reports whether conditions can be put in WHERE so that they always hold, whatever a template does.
func (s scope) mayAddConditions(offset int) bool {
	last := s.block.Sources[len(s.block.Sources)-1]
	trail := s.text[max(last.Written.End, last.Aliased.End, min(last.Arguments.End+1, last.End)):last.End]
	hasUnknownTrail := last.Name != nil && !tableHint.MatchString(trail)
	if last.Trails && (hasUnknownTrail || isPlaceholder(last)) {
		return false
	}
	where := s.block.Clause("WHERE")
	end := s.block.Limit // of the text in which a WHERE is, or may come to be
	for _, clause := range slices.Backward(s.block.Clauses) {
		if clause.Start >= max(s.beforeWhere(), where.End) {
			end = clause.Start
		}
	}
	if where.Keyword == "" {
		return !mayChoose.MatchString(s.text[offset:end])
	}
	old := s.afterKeyword(where.Range)
	if mayChoose.MatchString(s.text[offset:old.Start]) {
		return false
	}
	// No bracket can be put round a condition whose end may be left out.
	return !s.mayHaveOr(old) || !mayChoose.MatchString(s.text[old.Start:end])
}

// withConditions returns the text from an offset in FROM on, as it is with further conditions
// in WHERE, and the offset at which that text ends.
func (w *writer) withConditions(offset int, conditions []string) (text string, end int) {
	and := " " + w.keywordCase("AND") + " "
	added := strings.Join(conditions, and)
	where := w.block.Clause("WHERE")
	if where.Keyword == "" {
		end = max(w.beforeWhere(), offset)
		space := " "
		if indent, beginsLine := w.indentOf(fromOf(w.block)); beginsLine && w.block.Clause("FROM", "USING").Keyword != "" {
			space = w.newline + indent
		}
		return w.text[offset:end] + space + w.keywordCase("WHERE") + " " + added, end
	}
	old := w.afterKeyword(where.Range)
	if old.Start == old.End {
		return w.text[offset:old.End] + " " + added, old.End
	}
	return w.text[offset:old.Start] + apartFrom(w.text[old.Start-1]) + added + and + w.conjoined(old), old.End
}
