package lisad

import (
	"slices"
	"strings"

	"lisad-ls/grammar"
)

// A habit is what people write because they know SQL.
type habit struct {
	// In pattern, # is any number or text, and ? is any word.
	pattern, message string
	// fix, if there is one, replaces the whole pattern.
	fix *string
	// exists says that the language has these words too. Where they have been read
	// as keywords, an error near them has another cause.
	exists bool
}

const nameColumns = `name each column, as in Type.Column; in an editor, "List everything" on a type writes them out`

var habits = []habit{
	{pattern: "SELECT DISTINCT", message: "a query begins with LIST, and its results are sets already", fix: new("LIST")},
	{pattern: "SELECT", message: "a query begins with LIST, as in LIST A.column FROM PPQ(A, B)", fix: new("LIST")},
	{pattern: "LIST DISTINCT", message: "results are sets already; write LIST without DISTINCT", fix: new("LIST")},
	{pattern: "LEARN FROM", message: "LEARN FROM takes texts in single quotes, as in LEARN FROM 'reports/**/*.sql', 'src';"},
	{pattern: "GROUP BY", message: "the form is LIST … FROM … WHERE … GROUP BY … HAVING … ORDER BY …, in this order", exists: true},
	{pattern: "JOIN", message: "there is no JOIN; ask for a route between two types with PPQ(A, B)"},
	{pattern: "LIMIT # OFFSET", message: "there is no OFFSET; go on from the last row with WHERE"},
	{pattern: "TOP #", message: "there is no TOP; end the query with LIMIT"},
	{pattern: "EXISTS (", message: "there is no EXISTS; put the condition on the path, with AND ALSO or BUT NOT, or write x IN (LIST … FROM …)"},
	{pattern: "( LIST", message: "a subquery has a FROM and brackets of its own, and stands for a value or after IN", exists: true},
	{pattern: "THEN", message: "the form is CASE WHEN condition THEN value … ELSE value END", exists: true},
	{pattern: "ILIKE #", message: "there is no ILIKE; compare in lower case, as in WHERE LOWER(name) LIKE 'a%'"},
	{pattern: "EXTRACT ( ? FROM", message: "there is no EXTRACT; write YEAR(x), MONTH(x), DAY(x) or HOUR(x)"},
	{pattern: ") OVER (", message: "there is no OVER; a subquery gives a total beside each row, as in x / (LIST SUM(x) FROM …)"},
	{pattern: ": :", message: "there is no ::; write CAST(x AS INTEGER)"},
	{pattern: "= =", message: "one = compares", fix: new("=")},
	{pattern: ". #", message: "a number begins with a digit, as in 0.5"},
	{pattern: "NULLS LAST", message: "missing values always sort last; leave out NULLS LAST", fix: new("")},
	{pattern: "NULLS FIRST", message: "there is no NULLS FIRST; write ORDER BY x IS NOT MISSING, x"},
	{pattern: "LIST *", message: nameColumns},
	{pattern: ". *", message: nameColumns},
	{pattern: "= NULL", message: "what is on a path is never missing; leave this step out, and write WHERE Type.Column IS MISSING", exists: true},
	{pattern: "<> NULL", message: "what is on a path is never missing; leave out <> NULL", fix: new(""), exists: true},
}

// maxHabit is the most words in a pattern.
const maxHabit = 4

// withHabit explains an error by the habit from SQL that stands at its place, if
// one does.
func (s statement) withHabit(fault Diagnostic) Diagnostic {
	code := s.code()
	for i, t := range code {
		if s.place(t.Span).Start > fault.End {
			break
		}
		if i+maxHabit < len(code) && s.place(code[i+maxHabit].Span).End < fault.Start {
			continue
		}
		if s.place(t.Span) == fault.Span && i > 0 && meansText(code[i-1], t) {
			text := grammar.QuoteText(t.Text)
			fault.Message += " (double quotes protect a name; a text goes in single quotes: " + text + ")"
			fault.Fixes = append(fault.Fixes, Action{Title: "Change to " + text, Edit: Edit{fault.Span, text}})
			return fault
		}
		for _, h := range habits {
			found := h.find(code[i:], s.Err != nil)
			if found == nil {
				continue
			}
			if span := s.place(Span{Start: t.Start, End: found[len(found)-1].End}); touches(span, fault.Span) {
				fault.Span, fault.Message, fault.Fixes = span, h.message, h.fixes(span)
				return fault
			}
		}
	}
	return fault
}

// meansText reports whether a name in double quotes stands where a text could.
func meansText(before, t grammar.Token) bool {
	return t.Kind == grammar.Quoted && (isWord(before) || is(before, "=", "<>", "!=", "LIKE"))
}

// find returns the habit's tokens, if the code begins with them.
func (h habit) find(code []grammar.Token, broken bool) []grammar.Token {
	pattern := strings.Fields(h.pattern)
	if len(code) < len(pattern) || !slices.EqualFunc(code[:len(pattern)], pattern, spells) {
		return nil
	}
	found := code[:len(pattern)]
	understood := found[len(found)-1].Kind == grammar.Keyword && (found[0].Kind == grammar.Keyword || found[0].Kind == grammar.Sign)
	misplacedList := broken && is(found[len(found)-1], "LIST")
	if h.exists && understood && !misplacedList {
		return nil
	}
	return found
}

func (h habit) fixes(span Span) []Action {
	switch {
	case h.fix == nil:
		return nil
	case *h.fix == "":
		return []Action{{Title: "Remove " + h.pattern, Edit: Edit{Span: span}}}
	}
	return []Action{{Title: "Change to " + *h.fix, Edit: Edit{span, *h.fix}}}
}

func spells(t grammar.Token, word string) bool {
	if word == "?" {
		return isWord(t)
	}
	if word == "#" {
		return t.Kind == grammar.Number || t.Kind == grammar.String
	}
	return t.Kind != grammar.Quoted && t.Kind != grammar.String && strings.EqualFold(t.Text, word)
}
