package lisadfile

import (
	"slices"
	"strings"
	"unicode"

	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/text/words"
)

// titleWidth bounds a title, in characters.
const titleWidth = 80

// Title says in a few words what a query shows: "Number of Track by Album Title, for AC/DC".
func Title(q *resolve.Query) string {
	var measures, others, values []string
	for _, item := range q.Items {
		if hasAggregate(item.Expr) {
			measures = append(measures, itemWords(item))
		} else {
			others = append(others, itemWords(item))
		}
	}
	title := words.List(slices.Concat(measures, others), "and")
	if measures != nil && others != nil {
		title = words.List(measures, "and") + " by " + words.List(others, "and")
	}
	for _, e := range equalities(q) {
		if e.constant.DataType.IsNumber() {
			values = append(values, e.subject()+" "+e.constant.Text)
		} else {
			values = append(values, e.constant.Text)
		}
	}
	if values != nil {
		title += ", for " + words.List(values, "and")
	}
	letters := []rune(strings.Join(strings.Fields(title), " "))
	if len(letters) > titleWidth {
		letters = append(letters[:titleWidth-1], '…')
	}
	if len(letters) > 0 {
		letters[0] = unicode.ToUpper(letters[0])
	}
	return string(letters)
}

func hasAggregate(e *resolve.Expr) bool {
	return e != nil && (e.Kind == resolve.Aggregate || slices.ContainsFunc(e.Args, hasAggregate))
}

var aggregateWords = map[string]string{"COUNT": "number of", "SUM": "total", "AVG": "average", "MIN": "lowest", "MAX": "highest"}

// itemWords rewords an item's name. One that is a formula stays as it is.
func itemWords(item resolve.Item) string {
	e := item.Expr
	if e.Kind == resolve.Ref {
		return strings.ReplaceAll(item.Name, ".", " ")
	}
	called, argument, isCall := strings.Cut(strings.TrimSuffix(item.Name, ")"), "(")
	word := aggregateWords[strings.ToUpper(called)]
	isPlain := e.Kind == resolve.Aggregate && len(e.Args) == 1 && e.Args[0] != nil && e.Args[0].Kind == resolve.Ref
	if !isCall || word == "" || !isPlain {
		return item.Name
	}
	return word + " " + strings.NewReplacer(".", " ", "DISTINCT ", "different ", "*", "rows").Replace(argument)
}

// An equality is a condition that a value be a constant.
type equality struct{ ref, constant *resolve.Expr }

func (e equality) subject() string {
	if e.ref.Column != nil {
		return e.ref.Column.Name
	}
	return strings.ReplaceAll(e.ref.Type().Name, ".", " ")
}

// equalities returns those that every row of a query meets.
func equalities(q *resolve.Query) (all []equality) {
	var visit func(e *resolve.Expr)
	visit = func(e *resolve.Expr) {
		switch {
		case e == nil:
		case e.Is("AND"):
			for _, arg := range e.Args {
				visit(arg)
			}
		case e.Is("=") && e.Args[0].Kind == resolve.Ref && e.Args[1].Kind == resolve.Constant:
			all = append(all, equality{e.Args[0], e.Args[1]})
		}
	}
	for _, test := range q.Pattern.Tests {
		visit(test)
	}
	visit(q.Where)
	return all
}
