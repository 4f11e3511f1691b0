package resolve

import (
	"fmt"
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/schemas/orm"
)

// This file speaks up where "each instance counts once" gives another sum than SQL's rows would.

func isThing(o *Occurrence) bool { return o.Type.IsObject() && o.Type.Kind != orm.Value }

// openEdges returns the steps of a pattern, with those of the parts that a LIST can see into.
func openEdges(p *Pattern) []Edge {
	edges := slices.Clone(p.Edges)
	for _, part := range p.Parts {
		for _, b := range part.Branches {
			if !b.closed {
				edges = append(edges, openEdges(b.Pattern)...)
			}
		}
	}
	return edges
}

// manyFor returns the things on the path of which one group may have several for each of some others.
func (l *list) manyFor(given []*Occurrence) (many []*Occurrence) {
	next := map[*Occurrence][]*Occurrence{}
	players := map[*Occurrence][]*Occurrence{} // of a fact
	for _, e := range openEdges(l.query.Pattern) {
		if e.Step == (orm.Step{}) {
			next[e.From] = append(next[e.From], e.To)
			next[e.To] = append(next[e.To], e.From)
			continue
		}
		for _, way := range []Edge{e, {reversed(e.Step), e.To, e.From}} {
			if way.Step.ToOne() {
				next[way.From] = append(next[way.From], way.To)
			}
			if way.Step.Leaves() {
				players[way.From] = append(players[way.From], way.To)
			}
		}
	}
	queue := slices.Clone(given)
	for _, key := range l.keys {
		if key.Kind == Ref && identifies(key.Steps) {
			queue = append(queue, key.From)
		}
	}
	settled := map[*Occurrence]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		if o := queue[0]; !settled[o] {
			settled[o] = true
			queue = append(queue, next[o]...)
		}
	}
	isOpen := func(o *Occurrence) bool { return !settled[o] }
	for _, o := range l.onPath {
		byPlayers := o.Type.Kind == orm.Fact && len(players[o]) >= len(o.Type.Roles) && !slices.ContainsFunc(players[o], isOpen)
		if isThing(o) && isOpen(o) && !byPlayers {
			many = append(many, o)
		}
	}
	return many
}

// finest returns the thing that SQL's rows would stand for, in an aggregate of something.
func (l *list) finest(arg *Expr) *Occurrence {
	over := slices.DeleteFunc(arg.Occurrences(), func(o *Occurrence) bool { return !l.query.owns(o) })
	many := l.manyFor(over)
	candidates := slices.Concat(many, over)
	for _, o := range candidates {
		if isThing(o) && l.manyFor([]*Occurrence{o}) == nil {
			return o
		}
	}
	return candidates[0]
}

func (l *list) countWhere(o *Occurrence, condition *grammar.Expr) string {
	return fmt.Sprintf("COUNT(%s) FILTER (WHERE %s)", o.spelled(), l.oneLine(condition.Span))
}

// refuseSumOfTruths fails for SUM(a > b), which some databases take for a count.
func (l *list) refuseSumOfTruths(n *grammar.Expr, name string, arg *Expr) {
	counted := l.finest(arg)
	text := l.countWhere(counted, n.Args[0])
	if name == "AVG" {
		text = fmt.Sprintf("(%s / COUNT(%s))", text, counted.spelled())
	}
	l.failWith(l.mending(change(n.Span, text)), n.Args[0].Span,
		"%s needs a number, and this is true or false; count where it holds, with COUNT and FILTER", name)
}

func (l *list) remarkOnSums() {
	eachExpr(l.query.written, func(n *grammar.Expr) {
		e := l.read[n]
		if n.Op == "filter" {
			n = n.Args[0]
		}
		if e == nil || n.Op != "call" || e.Kind != Aggregate || e.Distinct {
			return
		}
		if !l.warnOfSummedConstants(n, e) && e.Is("SUM") {
			l.noteSharedSummand(n, e)
		}
		if e.Is("SUM") || e.Is("AVG") {
			l.warnOfMergedRows(n, e)
		}
	})
}

// warnOfSummedConstants warns of SUM(CASE WHEN … THEN 1 ELSE 0 END), where that does not count the path's rows.
func (l *list) warnOfSummedConstants(n *grammar.Expr, sum *Expr) (warned bool) {
	choice := sum.Args[0]
	if !choice.Is("CASE") || sum.Is("MIN") || sum.Is("MAX") {
		return false
	}
	over := choice.Occurrences()
	varies := func(place int) bool { return choice.Args[place].varies }
	if slices.ContainsFunc(choice.Func.Outcomes(len(choice.Args)), varies) || l.manyFor(over) == nil {
		return false
	}
	counted := l.finest(choice)
	var fixes []Fix
	if written := n.Args[0]; written.Op == "case" && countsOnes(sum) {
		fixes = append(fixes, change(n.Span, l.countWhere(counted, written.Args[0])))
		if len(over) == 1 {
			fixes = append(fixes, change(n.Span, l.countWhere(over[0], written.Args[0])))
		}
	}
	l.report(Problem{Span: n.Span, Warning: true, Fixes: l.improving(fixes...), Message: fmt.Sprintf(
		"this counts each %s once, and not once for each %s; say what to count, with COUNT and FILTER",
		over[0].spelled(), counted.spelled())})
	return true
}

// countsOnes reports whether an aggregate of a CASE counts where its one condition holds.
func countsOnes(sum *Expr) bool {
	args := sum.Args[0].Args
	hasNoElse := len(args) == 2 || len(args) == 3 && args[2].Kind == Missing
	if sum.Is("COUNT") {
		return hasNoElse
	}
	elseIsZero := len(args) == 3 && args[2].Text == "0"
	return sum.Is("SUM") && args[1].Text == "1" && (hasNoElse || elseIsZero)
}

// noteSharedSummand notes SUM(plan.price) where the path comes to a plan from each of its many subscriptions.
func (l *list) noteSharedSummand(n *grammar.Expr, sum *Expr) {
	over := sum.Args[0].Occurrences()
	if len(over) != 1 || !isThing(over[0]) {
		return
	}
	edges := openEdges(l.query.Pattern)
	for _, many := range l.manyFor(over) {
		for _, a := range many.Type.Attributes() {
			if a.To() != over[0].Type || !leads(edges, many, a.Steps, over[0]) {
				continue
			}
			var edits []Fix
			eachExpr(&grammar.Query{Where: n}, func(part *grammar.Expr) {
				if e := l.read[part]; e != nil && e.Kind == Ref {
					edits = append(edits, Fix{Span: part.Span, Text: ref(many, a.Steps).then(e.Steps).spelled()})
				}
			})
			if fixes := l.improving(change(n.Span, l.edited(n.Span, edits))); len(fixes) > 0 {
				l.report(Problem{Span: n.Span, Warning: true, Note: true, Fixes: fixes, Message: fmt.Sprintf(
					"this counts each %s once; to count it once for each %s, write %s", over[0].spelled(), many.spelled(), fixes[0].Text)})
			}
			return
		}
	}
}

// leads reports whether some edges take these steps from one occurrence to another.
func leads(edges []Edge, from *Occurrence, steps []orm.Step, to *Occurrence) bool {
	if len(steps) == 0 {
		return from == to
	}
	return slices.ContainsFunc(edges, func(e Edge) bool {
		return e.From == from && e.Step == steps[0] && leads(edges, e.To, steps[1:], to)
	})
}

// mergedItems names, for each item of a LET's LIST, the things whose equal values fall into one row.
func (l *list) mergedItems() []string {
	q := l.query
	if _, isLet := l.out.node.(*grammar.Let); !isLet {
		return nil
	}
	merged := make([]string, len(q.Items))
	if q.Aggregates() != nil || q.Limit == 1 {
		return merged
	}
	many := l.manyFor(nil)
	for i, item := range q.Items {
		for _, o := range item.Expr.Occurrences() {
			if slices.Contains(many, o) && !l.tellsApart(ref(o, nil)) {
				merged[i] = o.spelled()
			}
		}
	}
	return merged
}

// warnOfMergedRows warns of a sum over a named LIST that has one row for things with equal items.
func (l *list) warnOfMergedRows(n *grammar.Expr, sum *Expr) {
	for _, e := range find(Ref, sum.Args[0]) {
		i := slices.IndexFunc(l.resolver.named, func(named *Named) bool { return named.Type == e.From.Type })
		if i < 0 {
			continue
		}
		named := l.resolver.named[i]
		column := slices.Index(named.Type.Table.Columns, e.Type().Column)
		if column < 0 || named.Query.merged[column] == "" {
			continue
		}
		l.report(Problem{Span: n.Span, Warning: true, Message: fmt.Sprintf(
			"%s is a set, so instances of %s with equal items are one row of it, and count once; "+
				"to keep them apart, add GROUP BY %[2]s to the LIST of %[1]s",
			named.Type.Name, named.Query.merged[column])})
		return
	}
}
