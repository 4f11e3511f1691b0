package resolve

import (
	"slices"

	"lisad-ls/grammar"
)

// eachQuery visits the query of a statement, and those inside it.
func eachQuery(node grammar.Node, visit func(*grammar.Query)) {
	q, _ := node.(*grammar.Query)
	if let, ok := node.(*grammar.Let); ok {
		q = let.Query
		if q == nil {
			q = &grammar.Query{Path: let.Path}
		}
	}
	if q == nil {
		return
	}
	visit(q)
	eachExpr(q, func(e *grammar.Expr) {
		if e.Query != nil {
			eachQuery(e.Query, visit)
		}
	})
}

// eachTerm visits the terms of a path, at every depth, in order.
func eachTerm(p *grammar.Path, visit func(grammar.Term)) {
	if p == nil {
		return
	}
	eachTerm(p.Left, visit)
	eachTerm(p.Right, visit)
	for _, t := range p.Terms {
		visit(t)
		eachTerm(t.Path, visit)
	}
}

// eachTermOf visits the terms of a query's own paths, and the marks of their points.
func eachTermOf(q *grammar.Query, visit func(grammar.Term)) {
	for _, p := range append([]*grammar.Path{q.Path}, q.Also...) {
		eachTerm(p, func(t grammar.Term) {
			visit(t)
			for _, point := range t.Points {
				eachTerm(&grammar.Path{Terms: point.Marks}, visit)
			}
		})
	}
}

// eachExpr visits each part of a query's expressions once. It does not go into subqueries.
func eachExpr(q *grammar.Query, visit func(*grammar.Expr)) {
	seen := map[*grammar.Expr]bool{nil: true}
	var enter func(exprs ...*grammar.Expr)
	enter = func(exprs ...*grammar.Expr) {
		for _, e := range exprs {
			if !seen[e] {
				seen[e] = true
				visit(e)
				enter(e.Args...)
				enter(e.Per...)
			}
		}
	}
	for _, item := range slices.Concat(q.Items, q.Order) {
		enter(item.Expr)
	}
	enter(q.Where, q.Having)
	enter(q.Group...)
	eachTermOf(q, func(t grammar.Term) { enter(t.Test) })
}

// eachPart visits an expression and each of its parts once. It does not go into subqueries.
func eachPart(e *grammar.Expr, visit func(*grammar.Expr)) { eachExpr(&grammar.Query{Where: e}, visit) }
