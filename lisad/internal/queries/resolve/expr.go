package resolve

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

var aggregates = []string{"COUNT", "SUM", "AVG", "MIN", "MAX"}

func (l *list) expr(n *grammar.Expr) *Expr {
	switch n.Op {
	case "name":
		return l.name(n.Name)
	case "number", "text", "date", "boolean":
		return l.constant(n)
	case "call":
		return l.aggregate(n)
	case "+", "-", "*", "/", "negate":
		return l.arithmetic(n)
	case "NOT", "AND", "OR":
		e := &Expr{Op: n.Op, DataType: orm.Boolean}
		for _, arg := range n.Args {
			e.Args = append(e.Args, l.condition(arg))
		}
		return e
	}
	args := make([]*Expr, len(n.Args))
	for i, arg := range n.Args {
		args[i] = l.expr(arg)
	}
	return l.comparison(n, args)
}

func (l *list) condition(n *grammar.Expr) *Expr {
	e := l.expr(n)
	if e.DataType != orm.Boolean {
		l.fail(n.Span, "%s is %s, not a condition; compare it with something", l.oneLine(n.Span), describe(e))
	}
	return e
}

func (r *resolver) constant(n *grammar.Expr) *Expr {
	e := &Expr{Op: n.Op, Text: n.Text, DataType: orm.Text}
	switch {
	case n.Op == "number" && strings.Contains(n.Text, "."):
		e.DataType = orm.Decimal
	case n.Op == "number":
		e.DataType = orm.Integer
	case n.Op == "boolean":
		e.DataType = orm.Boolean
	case n.Op == "date":
		return r.date(e, n.Span)
	case strings.Contains(n.Text, "\x00"):
		r.fail(n.Span, "a text cannot hold the character U+0000")
	}
	return e
}

func describe(e *Expr) string {
	switch {
	case e.IsInstance():
		return "an instance of " + e.Type().Name
	case e.DataType.IsNumber():
		return "a number"
	}
	return map[orm.DataType]string{
		orm.Text: "a text", orm.Boolean: "true or false", orm.Date: "a date", orm.Timestamp: "a date and time",
		orm.Time: "a time", orm.Binary: "binary data", orm.Other: "a value",
	}[e.DataType]
}

// number checks that an expression is one, and says what would be.
func (l *list) number(n *grammar.Expr, e *Expr, use string) {
	if e.DataType.IsNumber() || e.DataType == orm.Other && !e.IsInstance() {
		return
	}
	var numbers []string
	if e.Op == "ref" {
		for _, a := range e.From.Type.Attributes() {
			if to := a.To(); to.DataType.IsNumber() && (to.Column == nil || !to.Column.Refers) {
				numbers = append(numbers, e.From.Type.Name+"."+a.Name)
			}
		}
	}
	fits := ""
	if numbers != nil {
		fits = "; what would fit: " + some(numbers)
	}
	l.fail(n.Span, "%s needs a number, and %s is %s%s", use, l.oneLine(n.Span), describe(e), fits)
}

func (l *list) arithmetic(n *grammar.Expr) *Expr {
	e := &Expr{Op: n.Op, DataType: orm.Integer}
	for _, arg := range n.Args {
		operand := l.expr(arg)
		l.number(arg, operand, "arithmetic")
		e.Args = append(e.Args, operand)
		if operand.DataType != orm.Integer && e.DataType != orm.Real {
			e.DataType = operand.DataType
		}
	}
	if n.Op == "/" {
		e.DataType = orm.Real
	}
	if n.Op == "negate" && e.Args[0].Op == "number" && !strings.HasPrefix(e.Args[0].Text, "-") {
		return &Expr{Op: "number", Text: "-" + e.Args[0].Text, DataType: e.DataType}
	}
	return e
}

func (l *list) aggregate(n *grammar.Expr) *Expr {
	e := &Expr{Op: strings.ToUpper(n.Name.String()), Text: n.Text}
	if !slices.Contains(aggregates, e.Op) {
		near := words.Near(e.Op, slices.Values(aggregates))
		l.failWith(respell(n.Name.Span, near), n.Name.Span, "there is no function %q; there are %s", n.Name, words.List(aggregates, "and"))
	}
	if len(n.Args) == 0 {
		l.fail(n.Span, "say what to count, as in COUNT(%s): a path has no rows of its own", grammar.Quote(l.visible[len(l.visible)-1].Type.Name))
	}
	if len(n.Args) > 1 {
		l.fail(n.Args[1].Span, "%s takes one value or instance, not %d", e.Op, len(n.Args))
	}
	arg := l.expr(n.Args[0])
	e.Args, e.DataType = []*Expr{arg}, arg.DataType
	switch {
	case arg.Has((*Expr).IsAggregate):
		l.fail(n.Span, "an aggregate cannot be inside another")
	case !arg.Has((*Expr).IsRef):
		l.fail(n.Args[0].Span, "%s needs something on the path, not just a constant", e.Op)
	case e.Op == "COUNT":
		e.DataType = orm.Integer
	case e.Op == "SUM" || e.Op == "AVG":
		l.number(n.Args[0], arg, e.Op)
		if e.Op == "AVG" {
			e.DataType = orm.Real
		}
		if arg.Op == "ref" && len(arg.Steps) == 0 && e.Text == "" {
			l.report(Problem{Span: n.Span, Warning: true, Message: fmt.Sprintf(
				"this counts each different %s once; to count it once for each thing that has it, write Thing.%[1]s", arg.Type().Name)})
		}
	case arg.IsInstance() || arg.DataType == orm.Boolean || arg.DataType == orm.Binary:
		l.fail(n.Args[0].Span, "%s needs a number, a text or a date, and %s is %s", e.Op, l.oneLine(n.Args[0].Span), describe(arg))
	}
	return e
}
