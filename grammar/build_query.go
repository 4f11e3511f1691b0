package grammar

import (
	"github.com/antlr4-go/antlr/v4"

	"lisad-ls/grammar/internal/parser"
)

func (b builder) query(c *parser.QueryContext) *Query {
	q := &Query{Span: b.span(c), Path: b.path(c.Path()), Limit: b.token(c.NUMBER()).word()}
	q.Items = each(c.AllItem(), func(i parser.IItemContext) Item {
		return Item{Expr: b.expr(i.Disjunction()), As: b.name(i.Name())}
	})
	q.Order = each(c.AllSortKey(), func(k parser.ISortKeyContext) Item {
		return Item{Expr: b.expr(k.Disjunction()), Descending: k.DESC() != nil}
	})
	conditions := c.AllDisjunction()
	if c.WHERE() != nil {
		q.Where = b.expr(conditions[0])
	}
	if c.HAVING() != nil {
		q.Having = b.expr(conditions[len(conditions)-1])
	}
	return q
}

func (b builder) expr(rule antlr.ParserRuleContext) *Expr {
	switch c := rule.(type) {
	case *parser.NegationContext:
		if c.NOT() != nil {
			return &Expr{Span: b.span(c), Op: "NOT", Args: []*Expr{b.expr(c.Negation())}}
		}
	case *parser.ComparisonContext:
		if c.GetChildCount() > 1 {
			return b.test(c)
		}
	case *parser.FactorContext:
		return b.factor(c)
	}
	// The other rules are operands with operators between them.
	var e *Expr
	op := ""
	for _, child := range rule.GetChildren() {
		switch child := child.(type) {
		case antlr.TerminalNode:
			op = b.token(child).Text
		case antlr.ParserRuleContext:
			if right := b.expr(child); e == nil {
				e = right
			} else {
				e = &Expr{Span: Span{e.Start, right.End}, Op: op, Args: []*Expr{e, right}}
			}
		}
	}
	return e
}

func (b builder) factor(c *parser.FactorContext) *Expr {
	e := &Expr{Span: b.span(c), Op: "name", Name: b.name(c.Name())}
	switch {
	case c.DASH() != nil:
		e.Op, e.Args = "negate", []*Expr{b.factor(c.Factor().(*parser.FactorContext))}
	case c.Name() == nil && c.OPEN() != nil:
		e = b.expr(c.Disjunction(0))
		e.Span = b.span(c)
	case c.Name() == nil:
		return b.constant(c)
	case c.STAR() != nil:
		e.Op, e.Text = "call", "*"
	case c.OPEN() != nil:
		e.Op, e.Text = "call", b.token(c.DISTINCT()).Text
		for _, arg := range c.AllDisjunction() {
			e.Args = append(e.Args, b.expr(arg))
		}
	}
	return e
}

func (b builder) constant(c antlr.ParserRuleContext) *Expr {
	tokens := b.tokens(c)
	first, last := tokens[0], tokens[len(tokens)-1]
	e := &Expr{Span: b.span(c), Op: "number", Text: last.Text}
	switch {
	case first.is("-"):
		e.Text = "-" + e.Text
	case first.is("DATE"):
		e.Op = "date"
	case first.Kind == String:
		e.Op = "text"
	case first.Kind == Keyword:
		e.Op = "boolean"
	}
	return e
}

// test builds a comparison, or a restriction, which is one without a subject.
func (b builder) test(rule antlr.ParserRuleContext) *Expr {
	e, negated := &Expr{Span: b.span(rule), Op: "="}, false
	if _, ok := rule.(*parser.RestrictionContext); ok {
		e.Args = []*Expr{nil}
	}
	for _, child := range rule.GetChildren() {
		switch c := child.(type) {
		case antlr.TerminalNode:
			switch t := b.token(c); t.Text {
			case "NOT":
				negated = true
			case "!=":
				e.Op = "<>"
			case "AND":
			default:
				e.Op = t.Text
			}
		case *parser.MissingContext:
			e.Op, negated = "IS MISSING", c.NOT() != nil
		case *parser.ConstantsContext:
			for _, constant := range c.AllConstant() {
				e.Args = append(e.Args, b.constant(constant))
			}
		case *parser.ConstantContext:
			e.Args = append(e.Args, b.constant(c))
		case *parser.SumContext:
			e.Args = append(e.Args, b.expr(c))
		}
	}
	if negated {
		return &Expr{Span: e.Span, Op: "NOT", Args: []*Expr{e}}
	}
	return e
}
