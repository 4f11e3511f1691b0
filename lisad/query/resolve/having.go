package resolve

import (
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/words"
)

// An aggregate in a condition is of the group. This file objects where it is meant of all rows, or of each.

// checkRowBesideAggregate catches `total = MAX(total)`, where the aggregate is
// meant to be over all rows. To compare a group's own value with an aggregate over
// that group, as in `SUM(sale.total) > customer.credit`, is fine.
func (l *list) checkRowBesideAggregate(c condition) {
	if !c.aggregates || !l.comparesRow(c.Expr, map[*Expr]bool{}) {
		return
	}
	fixes := l.mending(change(c.written.Span, l.withSubqueries(c.written)))
	message := "an aggregate here is of the row's own group, not of all rows; to compare a row with all rows, use a LIST in brackets"
	if len(fixes) > 0 {
		message += ": " + fixes[0].Text
	}
	l.failWith(fixes, c.written.Span, "%s", message)
}

// comparesRow reports whether one test of a condition has both an aggregate and
// a value of a row: one that differs within a group, or any if the aggregate is of one value.
func (l *list) comparesRow(e *Expr, seen map[*Expr]bool) bool {
	if seen[e] || !e.aggregates || l.seeksAmongComputed(e) {
		return false
	}
	seen[e] = true
	if e.Is("AND") || e.Is("OR") || e.Is("NOT") {
		return slices.ContainsFunc(e.Args, func(arg *Expr) bool { return l.comparesRow(arg, seen) })
	}
	isOfOneValue := func(aggregate *Expr) bool {
		arg := aggregate.Args[0]
		// A sum of what is listed still grows with the instances that have it.
		differs := func(o *Occurrence) bool { return !l.isFixed(ref(o, nil)) }
		adds := aggregate.Is("SUM") || aggregate.Is("COUNT")
		if aggregate.Filter() != nil || !l.isFixed(arg) {
			return false
		}
		return !adds || !slices.ContainsFunc(arg.Occurrences(), differs)
	}
	return !l.isFixed(e) || l.hasBareValue(e, map[*Expr]bool{}) && slices.ContainsFunc(find(Aggregate, e), isOfOneValue)
}

// hasBareValue reports whether something of the query's path stands outside every aggregate.
func (l *list) hasBareValue(e *Expr, seen map[*Expr]bool) bool {
	if seen[e] || e.Kind == Aggregate {
		return false
	}
	seen[e] = true
	if e.Kind == Ref {
		return l.query.owns(e.From)
	}
	return slices.ContainsFunc(e.parts(), func(part *Expr) bool { return l.hasBareValue(part, seen) })
}

// checkWhoseAggregate catches `LIST COUNT(customer) WHERE COUNT(sale) > 3`, which would test the sales of
// the whole group, and is meant of each customer. HAVING after a group says that the group is meant.
func (l *list) checkWhoseAggregate(c condition) {
	var items []*Expr
	for _, item := range l.query.Items {
		items = append(items, item.Expr)
	}
	listed := find(Aggregate, items...)
	isListed := func(e *Expr) bool { return slices.ContainsFunc(listed, e.Equals) }
	tested := slices.DeleteFunc(find(Aggregate, c.Expr), isListed)
	if len(tested) == 0 || !c.inWhere && l.hasGroups() {
		return
	}
	inGroup := l.settledInGroup()
	for _, e := range listed {
		if inGroup.has[e.Of] || !isThing(e.Of) || l.settledInGroup(e.Of).has[tested[0].Of] {
			continue
		}
		each := e.Of.spelled()
		text := each + " IN (LIST " + each + l.rowsClauses() + " HAVING " + l.oneLine(c.written.Span) + ")"
		advice := "to test the total, name this LIST with LET"
		if l.hasGroups() {
			advice = "to test the group, move it after HAVING"
		}
		l.failWith(l.mending(change(c.written.Span, text)), c.written.Span,
			"this would test a whole group, and not each %s; %s, and to test each %[1]s, use a LIST in brackets", each, advice)
	}
}

// rowsClauses writes the query's FROM, and a WHERE of the conditions that have no aggregate.
func (l *list) rowsClauses() string {
	var filters []*grammar.Expr
	for _, c := range l.conditions {
		if !c.aggregates {
			filters = append(filters, c.written)
		}
	}
	if filters == nil {
		return l.fromClause()
	}
	return l.fromClause() + " WHERE " + l.joinedByAnd(filters)
}

// withSubqueries writes a condition with each aggregate taken over all the rows
// that pass the query's other conditions.
func (l *list) withSubqueries(written *grammar.Expr) string {
	rows := l.rowsClauses()
	var edits []Fix
	eachPart(written, func(n *grammar.Expr) {
		e := l.read[n]
		source := n
		if e == nil || !e.aggregates || n.Kind != grammar.ExprName && e.Kind != Aggregate {
			return
		}
		for _, item := range l.query.written.Items {
			if n.Kind == grammar.ExprName && words.Key(item.As.String()) == words.Key(n.Name.String()) {
				source = item.Expr
			}
		}
		edits = append(edits, Fix{Span: n.Span, Text: "(LIST " + l.oneLine(source.Span) + rows + ")"})
	})
	return l.edited(written.Span, edits)
}
