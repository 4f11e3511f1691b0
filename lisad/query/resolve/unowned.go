package resolve

import (
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/schema"
)

// With no FROM, LIST vet, COUNT(visit) has a row for the visits that have no vet. Whoever sees the rows
// sees that one. But an average over them, by way of LET, would take it for one more vet in silence.

// unownedItems returns the places of the items that show a thing which some group may lack.
func (l *list) unownedItems() (places []int) {
	q := l.query
	roots := slices.Clone(q.Listed)
	for _, aggregate := range q.Aggregates() {
		roots = append(roots, aggregate.Of)
	}
	for i, item := range q.Items {
		for _, thing := range append(l.namedBy(item.Expr), item.Expr) {
			isThing := thing.IsInstance() && len(thing.Steps) == 0 && thing.From.mayLack
			alwaysHasIt := func(root *Occurrence) bool { return l.links().alwaysLeads(root, thing.From, nil) }
			if q.Grouped && isThing && !containsAll(roots, alwaysHasIt) {
				places = append(places, i)
			}
		}
	}
	return places
}

// alwaysLeads reports whether the schema requires each step from one occurrence to another, on a path with no cycle.
func (g *links) alwaysLeads(from, to, before *Occurrence) bool {
	return from == to || slices.ContainsFunc(g.onward[from], func(e Edge) bool {
		return e.To != before && isRequired(e.Step) && g.alwaysLeads(e.To, to, from)
	})
}

func isRequired(s schema.Step) bool {
	if s.Link != nil {
		return s.To == s.Link.Wide()
	}
	return s.Leaves() || s.Role.Mandatory
}

// askAboutUnowned objects to an aggregate, other than a sum, over the rows of a named LIST that may have such a row.
func (l *list) askAboutUnowned() {
	eachExpr(l.query.written, func(n *grammar.Expr) {
		e := l.read[n]
		if e == nil || n.Kind == grammar.ExprName || e.Kind != Aggregate || e.Is("SUM") || l.failed() {
			return
		}
		i := slices.IndexFunc(l.resolver.named, func(named *Named) bool { return named.Type == e.Of.Type })
		if i < 0 {
			return
		}
		for _, name := range l.resolver.named[i].unowned {
			item := ref(e.Of, e.Of.Type.FindAttribute(name, false)[0].Steps)
			if !l.speaksOf(item) {
				l.askAboutRow(n, item)
				return
			}
		}
	})
}

// speaksOf reports whether the query lists, tests, counts or follows an item, and so has its missing value in view.
func (l *list) speaksOf(item *Expr) bool {
	isFollowed := slices.ContainsFunc(l.links().onward[item.From], func(e Edge) bool { return e.Step == item.Steps[0] })
	spoken := find(Ref, slices.Concat(l.query.results(), l.keys, l.rowTests())...)
	isListed := func(key *Expr) bool { return key.Fixes(item) }
	return isFollowed || slices.ContainsFunc(spoken, item.Fixes) || slices.ContainsFunc(l.keys, isListed)
}

func (l *list) askAboutRow(n *grammar.Expr, item *Expr) {
	present := item.spelled() + " IS NOT MISSING"
	fixes := l.mending(l.withCondition(present), l.withCondition("("+present+" OR "+item.spelled()+" IS MISSING)"))
	l.report(Problem{Span: n.Span, Fixes: fixes, Message: item.From.Type.Name + " may have a row whose " + item.spelled() +
		" is missing, for all that belongs to none; say after WHERE whether that row counts"})
}

// withCondition returns the fix that adds a condition to the query's WHERE.
func (l *list) withCondition(condition string) Fix {
	n := l.query.written
	if n.Where != nil {
		return change(n.Where.Span, condition+" AND ("+l.oneLine(n.Where.Span)+")")
	}
	end := lastPath(n).End
	return change(grammar.Span{Start: end, End: end}, " WHERE "+condition)
}
