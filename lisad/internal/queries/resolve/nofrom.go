package resolve

import (
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/schemas/orm"
)

// needsNoRoute reports whether a LIST has nothing but totals, each of one type. No route could change those.
func (n *naming) needsNoRoute(q *grammar.Query) bool {
	inTotal := map[*grammar.Expr]bool{}
	apart := q.Group == nil
	eachExpr(q, func(e *grammar.Expr) {
		switch {
		case inTotal[e]:
		case isAggregateCall(e):
			apart = apart && n.speaksOfOneType(e)
			eachPart(e, func(part *grammar.Expr) { inTotal[part] = true })
		case e.Op == "name":
			apart = apart && n.isAlias(q, e.Name)
		}
	})
	return apart
}

func isAggregateCall(e *grammar.Expr) bool {
	overloads := function.Overloads(strings.ToUpper(e.Name.String()))
	return e.Op == "filter" || e.Op == "call" && overloads != nil && overloads[0].Aggregate
}

func (n *naming) speaksOfOneType(aggregate *grammar.Expr) bool {
	spoken := map[*orm.Type]bool{}
	hasSubquery := false
	eachPart(aggregate, func(e *grammar.Expr) {
		hasSubquery = hasSubquery || e.Query != nil
		if e.Op != "name" {
			return
		}
		if t := n.typeOf[e.Name.Start]; t != nil {
			spoken[t] = true
			return
		}
		for t := range n.types {
			if hasValue(t, splitAtDots(e.Name)[0]) {
				spoken[t] = true
			}
		}
	})
	return len(spoken) == 1 && !hasSubquery
}

// implied ranks the trees of a LIST with no FROM, if it names two types or more.
func (r *resolver) implied(q *grammar.Query) {
	named := r.namedBy(q)
	if named.fault != nil || len(named.types) < 2 || named.needsNoRoute(q) {
		return
	}
	p := &Placeholder{Span: keywordOf(q), Request: route.Request{Points: named.points(), Tree: true}}
	p.Marks = make([]string, len(named.types))
	p.Replaces = q.Path.Span
	p.Before = " FROM FULL "
	p.Query = q.Span
	r.rank(p, q.Path.Start)
}

// from reads a query's first path, or else connects the types that it names.
func (r *resolver) from(q *grammar.Query, outer *list) (head, tail *Occurrence) {
	if q.HasFrom() {
		return r.path(q.Path, nil)
	}
	named := r.namedBy(q)
	if named.fault != nil {
		r.report(*named.fault)
		panic(stop{})
	}
	if named.lets != nil {
		return r.fromLet(named.lets[0])
	}
	points := named.points()
	head = r.occur(points[0])
	if len(points) == 1 || named.needsNoRoute(q) {
		for _, t := range points[1:] {
			r.occur(t)
		}
		return head, head
	}
	r.refuseOwnCopy(q, points[0], outer)
	p := r.ranked(keywordOf(q))
	return head, r.grow(p, q.Path.Terms[0], p.Best.Walk(nil), head)
}

// fromLet reads a LET name as though it stood after FROM.
func (r *resolver) fromLet(name grammar.Name) (head, tail *Occurrence) {
	path := &grammar.Path{Span: name.Span}
	for _, w := range name.Words {
		path.Terms = append(path.Terms, grammar.Term{Span: w.Span, Kind: grammar.TermWord, Word: w})
	}
	r.again(func() Branch { // the item that has the name records it
		head, tail = r.path(path, nil)
		return Branch{}
	})
	return head, tail
}

// refuseOwnCopy catches a habit from SQL. A subquery with no FROM has its own
// of each type that it names, so an equality ties it to nothing outside.
func (r *resolver) refuseOwnCopy(q *grammar.Query, first *orm.Type, outer *list) {
	isName := func(e *grammar.Expr) bool { return e != nil && e.Op == "name" && e.Text != "THAT" }
	eachExpr(q, func(e *grammar.Expr) {
		isOfTwoNames := len(e.Args) == 2 && isName(e.Args[0]) && isName(e.Args[1])
		if outer == nil || !isOfTwoNames || !strings.ContainsAny(e.Op, "<=>") {
			return
		}
		for _, side := range e.Args {
			things := r.thingOf(side.Name)
			if things != nil && things[0] != first && outer.knows(side.Name) {
				r.failWith([]Fix{change(side.Span, "THAT "+r.oneLine(side.Span))}, side.Span,
					"with no FROM, this LIST would have its own %s, and not that of the query around it; "+
						"if you mean its own, give it a FROM", things[0].Name)
			}
		}
	})
}
