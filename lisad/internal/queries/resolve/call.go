package resolve

import (
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

func (l *list) expr(n *grammar.Expr) *Expr {
	if l.read[n] == nil { // the conditions of a CASE may share their subject
		l.read[n] = l.readExpr(n)
	}
	if l.read[n].size > maxExprSize {
		l.fail(n.Span, "with its items' names written out, this has more than %d parts, which is the limit", maxExprSize)
	}
	return l.read[n]
}

func (l *list) exprs(nodes []*grammar.Expr) (all []*Expr) {
	for _, n := range nodes {
		all = append(all, l.expr(n))
	}
	return all
}

func (l *list) readExpr(n *grammar.Expr) *Expr {
	switch n.Op {
	case "name":
		return l.scopedName(n)
	case "number", "text", "date", "boolean":
		return l.constant(n)
	case "null":
		return missing(orm.Other)
	case "interval":
		l.fail(n.Span, "an INTERVAL is added to a date or taken from one, as in CURRENT_DATE - INTERVAL '3' MONTH")
	case "call":
		return l.named(n)
	case "filter":
		return l.filtered(n)
	case "cast":
		return l.cast(n)
	case "case":
		return l.choice("CASE", n)
	case "list":
		return l.oneValue(n)
	case "+", "-":
		return l.sum(n)
	case "*":
		return dividingLast(l.fitted(n.Op, "arithmetic", n.Args, l.exprs(n.Args)))
	case "/", "%":
		return l.fitted(n.Op, "arithmetic", n.Args, l.exprs(n.Args))
	case "negate":
		return l.negative(n.Args[0])
	case "||":
		return call("||", l.asText(n.Args[0]), l.asText(n.Args[1]))
	case "NOT":
		return call(n.Op, l.condition(n.Args[0]))
	case "AND", "OR":
		return call(n.Op, l.condition(n.Args[0]), l.condition(n.Args[1]))
	}
	if e := l.among(n); e != nil {
		return e
	}
	return l.comparison(n, l.exprs(n.Args))
}

func (l *list) condition(n *grammar.Expr) *Expr {
	e := l.expr(n)
	if e.DataType != orm.Boolean {
		l.fail(n.Span, "%s is %s, not a condition; compare it with something", l.oneLine(n.Span), describe(e))
	}
	return e
}

// dividingLast turns a / b * c into a * c / b. No decimal holds a third, so
// 1 / 3 * 3 would fall short of 1.
func dividingLast(product *Expr) *Expr {
	for i, factor := range product.Args {
		other := product.Args[1-i]
		if factor.Is("/") && product.DataType == orm.Decimal {
			return call("/", dividingLast(call("*", factor.Args[0], other)), factor.Args[1])
		}
	}
	return product
}

func (l *list) negative(n *grammar.Expr) *Expr {
	e := l.expr(n)
	if e.Kind != Constant || !e.DataType.IsNumber() {
		return l.fitted("NEGATE", "arithmetic", []*grammar.Expr{n}, []*Expr{e})
	}
	if positive, found := strings.CutPrefix(e.Text, "-"); found {
		return l.number(positive, n.Span)
	}
	return l.number("-"+e.Text, n.Span)
}

// named reads a function that is called by its name.
func (l *list) named(n *grammar.Expr) *Expr {
	name := strings.ToUpper(n.Name.String())
	overloads := function.Overloads(name)
	if overloads == nil || overloads[0].Usage == "" {
		l.unknownFunction(n.Name)
	}
	if overloads[0].Aggregate {
		return l.aggregate(n, name)
	}
	if n.Text != "" || !slices.ContainsFunc(overloads, func(f *function.Function) bool { return f.Counts(len(n.Args)) }) {
		l.fail(n.Span, "write %s", overloads[0].Usage)
	}
	switch name {
	case "COALESCE", "NULLIF":
		return l.choice(name, n)
	case "DATE_TRUNC":
		return l.truncation(n)
	}
	args := l.exprs(n.Args)
	if name == "ROUND" && len(args) == 2 && (args[1].Kind != Constant || !isDecimals(args[1].Text)) {
		l.fail(n.Args[1].Span, "ROUND takes a number of decimals from 0 to 15; for hundreds, write ROUND(x / 100) * 100")
	}
	if name == "HOUR" && args[0].DataType == orm.Time {
		return call("HOUR OF TIME", args...)
	}
	e := l.fitted(name, name, n.Args, args)
	if name == "SUBSTR" {
		return l.boundedPart(e, n)
	}
	return e
}

func isDecimals(text string) bool {
	switch len(text) {
	case 1:
		return text >= "0" && text <= "9"
	case 2:
		return text >= "10" && text <= "15"
	}
	return false
}

// boundedPart holds SUBSTR to a start from 1 and a length from 0.
func (l *list) boundedPart(e *Expr, n *grammar.Expr) *Expr {
	args := slices.Clone(e.Args)
	for i := 1; i < len(args); i++ {
		least := whole(2 - i)
		if args[i].Kind != Constant {
			args[i] = call("AT LEAST", args[i], least)
		} else if args[i].Text < least.Text || len(args[i].Text) > 9 {
			l.fail(n.Args[i].Span, "SUBSTR takes a start from 1 and a length from 0; "+
				"for the last three characters, write SUBSTR(x, LENGTH(x) - 2)")
		}
	}
	return apply(e.Func, args...)
}

// synonyms gives our names for functions that some database calls otherwise.
var synonyms = map[string]string{
	"IFNULL": "COALESCE", "NVL": "COALESCE", "CEILING": "CEIL", "SUBSTRING": "SUBSTR", "LEN": "LENGTH", "CHAR_LENGTH": "LENGTH",
	"LCASE": "LOWER", "UCASE": "UPPER", "CURDATE": "CURRENT_DATE", "TODAY": "CURRENT_DATE", "AVERAGE": "AVG", "MEAN": "AVG",
}

func (l *list) unknownFunction(name grammar.Name) {
	if ours := synonyms[strings.ToUpper(name.String())]; ours != "" {
		l.failWith([]Fix{change(name.Span, ours)}, name.Span, "there is no function %q; write %s", name, ours)
	}
	var names []string
	for _, f := range function.Callable() {
		names = append(names, f.Name)
	}
	slices.Sort(names)
	near := words.Near(strings.ToUpper(name.String()), slices.Values(names))
	fixes := l.mending(respell(name.Span, near)...)
	l.failWith(fixes, name.Span, "there is no function %q; there are %s", name, words.List(names, "and"))
}

// fitted applies a function whose arguments each have a sort of their own. use says what it is, for an error.
func (l *list) fitted(name, use string, nodes []*grammar.Expr, args []*Expr) *Expr {
	var widest *function.Function
	for _, f := range function.Overloads(name) {
		// Subtracting dates is not arithmetic.
		if f.Counts(len(args)) && (widest == nil || f.Level != function.Sum) {
			widest = f
		}
	}
	for i, arg := range args {
		args[i] = l.ofSort(widest.SortOf(i), use, nodes[i], arg)
	}
	return call(name, args...)
}

// ofSort returns a value as one of a sort, or says what would fit.
func (l *list) ofSort(sort function.Sort, use string, n *grammar.Expr, e *Expr) *Expr {
	isUnknown := e.DataType == orm.Other && !e.IsInstance()
	switch {
	case e.Kind == Missing:
		l.fail(n.Span, "%s of NULL is always missing", use)
	case sort.Has(e.DataType) && !e.IsInstance():
		return e
	case sort == function.Moment && e.isText():
		return l.date(e.Text, n.Span)
	case sort == function.Moment && (isUnknown || e.DataType == orm.Text):
		return call("CAST AS TIMESTAMP", e)
	case sort.Has(orm.Text) && !sort.Has(orm.Integer) && (isUnknown || e.IsInstance()):
		return l.asText(n)
	}
	var fitting []string
	if e.Kind == Ref {
		for _, a := range e.From.Type.Attributes() {
			if to := a.To(); to.DataType != orm.Other && sort.Has(to.DataType) && (to.Column == nil || !to.Column.Refers) {
				fitting = append(fitting, ref(e.From, a.Steps).spelled())
			}
		}
	}
	var fixes []Fix
	fits := ""
	if e.DataType == orm.Text && !e.IsInstance() && sort.Has(orm.Decimal) {
		fixes = l.mending(change(n.Span, asNumber(l.oneLine(n.Span))))
	}
	if len(fixes) > 0 {
		fits = "; to read it as one, write " + fixes[0].Text
	}
	if fitting != nil {
		fits += "; what would fit: " + some(fitting)
	}
	l.failWith(fixes, n.Span, "%s needs %v, and %s is %s%s", use, sort, l.oneLine(n.Span), describe(e), fits)
	return nil
}

// choice reads a function that gives one of its arguments.
func (l *list) choice(name string, n *grammar.Expr) *Expr {
	f := function.Overloads(name)[0]
	places := f.Outcomes(len(n.Args))
	args := l.exprs(n.Args)
	var outcomes []*Expr
	var spans []grammar.Span
	for i, arg := range n.Args {
		if _, isOutcome := slices.BinarySearch(places, i); isOutcome {
			outcomes = append(outcomes, args[i])
			spans = append(spans, arg.Span)
		} else {
			l.condition(arg)
		}
	}
	l.unify(nil, outcomes, spans)
	// An enum or a uuid cannot hold just any text.
	hasText := name != "NULLIF" && slices.Contains(typesOf(outcomes), orm.Text)
	for i, place := range places {
		args[place] = outcomes[i]
		if hasText && outcomes[i].DataType == orm.Other {
			args[place] = call("CAST AS TEXT", outcomes[i])
		}
	}
	return apply(f, args...)
}
