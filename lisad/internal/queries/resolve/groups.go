package resolve

import (
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/text/words"
)

// isFixed reports whether an expression has one value in each group.
func (l *list) isFixed(e *Expr) bool {
	if e.Kind == Aggregate || !e.varies {
		return true
	}
	fixed, known := l.fixed[e]
	if known {
		return fixed
	}
	switch {
	case !e.aggregates && slices.ContainsFunc(l.keys, func(key *Expr) bool { return key.Fixes(e) }):
		fixed = true
	case e.Kind == Ref:
		fixed = !l.query.owns(e.From) || l.groupsByKeyOf(e.From)
	case e.Query != nil && !e.aggregates:
		// It is worked out for each row, so an item that it names counts whole.
		fixed = l.areFixed(e.Args) && l.areFixed(e.Query.taken)
	default:
		fixed = l.areFixed(e.parts())
	}
	l.fixed[e] = fixed
	return fixed
}

func (l *list) areFixed(exprs []*Expr) bool {
	return !slices.ContainsFunc(exprs, func(e *Expr) bool { return !l.isFixed(e) })
}

// seeksAmongComputed reports whether e is `aggregate IN (LIST …)`, where that LIST uses a computed
// item. It is worked out for each group, where the columns behind that item are gone.
func (l *list) seeksAmongComputed(e *Expr) bool {
	return e.Kind == Among && !l.isFixed(e) && l.areFixed(e.Args) && l.areFixed(e.Query.taken)
}

// groupsByKeyOf reports whether the key of an occurrence's own table tells the groups apart.
func (l *list) groupsByKeyOf(o *Occurrence) bool {
	t := o.Type.Table
	if !o.Type.IsTable() || len(t.Key) != 1 || t.Unenforced || t.LooseKey {
		return false
	}
	return slices.ContainsFunc(l.keys, func(key *Expr) bool {
		return key.Kind == Ref && key.From == o && len(key.Steps) == 2 && key.Type().Column == t.Key[0]
	})
}

// checkGroups holds all that stands beside an aggregate to one value in each group.
func (l *list) checkGroups() {
	q, n := l.query, l.query.written
	written := slices.Concat(n.Items, n.Order)
	for i, item := range slices.Concat(q.Items[:len(n.Items)], q.Order) {
		if item.Expr.aggregates {
			l.checkGrouped(item.Expr, written[i].Expr.Span)
		}
	}
	for _, c := range l.conditions {
		l.attempt(func() {
			l.checkRowBesideAggregate(c)
			l.checkWhoseAggregate(c)
		})
	}
	for _, c := range l.conditions {
		if c.aggregates && !l.failed() {
			l.checkGrouped(c.Expr, c.written.Span)
		}
	}
}

// checkGrouped requires what stands beside an aggregate to have one value in
// each group: a listed item, or a single value of a listed instance.
func (l *list) checkGrouped(e *Expr, at grammar.Span) {
	if l.isFixed(e) {
		return
	}
	if e.Kind == Ref {
		for _, item := range l.query.Items {
			if !item.Expr.aggregates && slices.ContainsFunc(find(Ref, item.Expr), e.equals) {
				l.fail(at, "%s may differ within a group, which is by %s; "+
					"use that item by its AS name, or put this inside an aggregate", e.Type().Name, item.Name)
			}
		}
		l.fail(at, "%s may differ within a group, so it cannot stand beside an aggregate; "+
			"name it after GROUP BY, or put it inside an aggregate", e.Type().Name)
	}
	if l.seeksAmongComputed(e) {
		l.fail(at, "an aggregate cannot be looked for in a LIST that uses a computed item; name this query with LET, and test its rows")
	}
	for _, part := range e.parts() {
		l.checkGrouped(part, at)
	}
}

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
	isListed := func(e *Expr) bool { return slices.ContainsFunc(listed, e.equals) }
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
		if e == nil || !e.aggregates || n.Op != "name" && e.Kind != Aggregate {
			return
		}
		for _, item := range l.query.written.Items {
			if n.Op == "name" && words.Key(item.As.String()) == words.Key(n.Name.String()) {
				source = item.Expr
			}
		}
		edits = append(edits, Fix{Span: n.Span, Text: "(LIST " + l.oneLine(source.Span) + rows + ")"})
	})
	return l.edited(written.Span, edits)
}
