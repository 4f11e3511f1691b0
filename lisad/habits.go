package lisad

import (
	"slices"
	"strings"

	"lisad-ls/grammar"
)

const subqueries = "there are no subqueries; put the condition on the path, with AND ALSO or BUT NOT"

// habits are what people write because they know SQL. In a pattern, # is any
// number or text. A fix replaces the pattern's last word.
var habits = []struct {
	pattern, message string
	fix              *string
}{
	{"SELECT", "a query begins with LIST, as in LIST A.column FROM PPQ(A, B)", new("LIST")},
	{"LIST DISTINCT", "results are sets already; leave out DISTINCT", new("")},
	{"LEARN FROM", "LEARN FROM takes texts in single quotes, as in LEARN FROM 'reports/**/*.sql', 'src';", nil},
	{"GROUP BY", "the items that are not aggregates group by themselves; leave out GROUP BY", nil},
	{"JOIN", "there is no JOIN; ask for a route between two types with PPQ(A, B)", nil},
	{"LIMIT # OFFSET", "there is no OFFSET; go on from the last row with WHERE", nil},
	{"TOP #", "there is no TOP; end the query with LIMIT", nil},
	{"( LIST", subqueries, nil},
	{"( SELECT", subqueries, nil},
	{"EXISTS (", subqueries, nil},
	{"THEN", "there is no CASE; write a query for each case", nil},
	{"ILIKE #", "there is no ILIKE; LIKE follows the database's own collation", nil},
	{"= =", "one = compares; leave out the other", new("")},
	{". #", "a number begins with a digit, as in 0.5", nil},
	{"NULLS", "missing values always sort last; leave out NULLS", nil},
	{"LIST *", `name what to list, as in Type.Column; in an editor, "List everything" on a type writes it out`, nil},
	{". *", `name each column; in an editor, "List everything" on a type writes them out`, nil},
	{"= NULL", "nothing equals a missing value; write IS MISSING", nil},
	{"<> NULL", "nothing differs from a missing value; write IS NOT MISSING", nil},
}

// maxHabit is the most words in a pattern.
const maxHabit = 3

// withHabit explains an error by the habit from SQL that stands at its place, if
// one does.
func (s statement) withHabit(fault Diagnostic) Diagnostic {
	code := s.code()
	for i, t := range code {
		if s.place(t.Span).Start > fault.End {
			break
		} else if i+maxHabit < len(code) && s.place(code[i+maxHabit].Span).End < fault.Start {
			continue
		}
		if t.Kind == grammar.Quoted && s.place(t.Span) == fault.Span && i > 0 && (isWord(code[i-1]) || is(code[i-1], "=", "<>", "!=", "LIKE")) {
			text := grammar.QuoteText(t.Text)
			fault.Message += " (double quotes protect a name; a text goes in single quotes)"
			fault.Fixes = append(fault.Fixes, Action{Title: "Change to " + text, Edit: Edit{fault.Span, text}})
			return fault
		}
		for _, h := range habits {
			n := strings.Count(h.pattern, " ") + 1
			if i+n > len(code) || !spells(code[i:i+n], h.pattern) || !touches(s.place(Span{Start: t.Start, End: code[i+n-1].End}), fault.Span) {
				continue
			}
			fault.Span, fault.Message, fault.Fixes = s.place(Span{Start: t.Start, End: code[i+n-1].End}), h.message, nil
			if last := code[i+n-1]; h.fix != nil && *h.fix != "" {
				fault.Fixes = []Action{{Title: "Change to " + *h.fix, Edit: Edit{s.place(last.Span), *h.fix}}}
			} else if h.fix != nil {
				fault.Fixes = []Action{{Title: "Remove " + last.Text, Edit: Edit{Span: s.place(Span{Start: t.End, End: last.End})}}}
			}
			return fault
		}
	}
	return fault
}

func spells(tokens []grammar.Token, pattern string) bool {
	return slices.EqualFunc(tokens, strings.Fields(pattern), func(t grammar.Token, word string) bool {
		if word == "#" {
			return t.Kind == grammar.Number || t.Kind == grammar.String
		}
		return t.Kind != grammar.Quoted && t.Kind != grammar.String && strings.EqualFold(t.Text, word)
	})
}
