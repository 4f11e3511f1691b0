package resolve

import (
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/query/function"
	"lisad-ls/lisad/schema"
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
		return missing(schema.Other)
	case "interval":
		l.fail(n.Span, "an INTERVAL is added to a date or taken from one, as in closed > opened + INTERVAL '1' HOUR; "+
			"the time between two moments is a number of days, so (closed - opened) * 24 is hours")
	case "call":
		return l.named(n)
	case "filter":
		return l.filtered(n)
	case "cast", "TRY_CAST":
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
	case isMissing:
		return l.ofPresentThing(l.comparison(n, l.exprs(n.Args)))
	case "NOT":
		if test := n.Args[0]; test.Op == isMissing {
			return call(n.Op, l.comparison(test, l.exprs(test.Args)))
		}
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
	if e.DataType != schema.Boolean {
		l.fail(n.Span, "%s is %s, not a condition; compare it with something", l.oneLine(n.Span), describe(e))
	}
	return e
}

// dividingLast turns a / b * c into a * c / b. No decimal holds a third, so
// 1 / 3 * 3 would fall short of 1.
func dividingLast(product *Expr) *Expr {
	for i, factor := range product.Args {
		other := product.Args[1-i]
		if factor.Is("/") && product.DataType == schema.Decimal {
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
	members := membersAmong(outcomes)
	isMember := func(e *Expr) bool { return e.isText() && slices.Contains(members, e.Text) }
	isOtherText := func(e *Expr) bool { return e.DataType == schema.Text && !isMember(e) }
	hasText := name != "NULLIF" && slices.ContainsFunc(outcomes, isOtherText)
	for i, place := range places {
		args[place] = outcomes[i]
		if hasText && outcomes[i].DataType == schema.Other {
			args[place] = call("CAST AS TEXT", outcomes[i])
		}
	}
	e := apply(f, args...)
	if members != nil && !hasText {
		e.DataType = schema.Other
	}
	return e
}
