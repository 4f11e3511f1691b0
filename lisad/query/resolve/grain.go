package resolve

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/words"
)

// The grain of an aggregate is what it counts its argument once for. That is each
// combination of the instances that the argument speaks of, unless PER names others.

// readGrain fills in Per and Of.
func (l *list) readGrain(n *grammar.Expr, aggregate *Expr) {
	arg := aggregate.Args[0]
	own := l.instancesOf(arg)
	grain := slices.Clone(own)
	if n.Per != nil {
		grain = l.readPer(n, aggregate)
	}
	aggregate.Of = l.links().finest(grain)
	if ignoresRepeats(aggregate) {
		return
	}
	spoken := arg.Occurrences()
	aggregate.Per = refs(slices.DeleteFunc(grain, func(o *Occurrence) bool { return slices.Contains(spoken, o) }))
	// A plan with no subscription adds nothing per subscription.
	var present *Expr
	for _, per := range aggregate.Per {
		if per.From.mayBeMissing() && !slices.Contains(own, per.From) {
			present = and(present, call("NOT", call(isMissing, per)))
		}
	}
	if present != nil {
		aggregate.Args = append(aggregate.Args, present)
	}
}

// ignoresRepeats reports whether an aggregate is the same however often a value counts.
func ignoresRepeats(aggregate *Expr) bool {
	return aggregate.Distinct || aggregate.Is("MIN") || aggregate.Is("MAX")
}

func (l *list) readPer(n *grammar.Expr, aggregate *Expr) (grain []*Occurrence) {
	at := grammar.Span{Start: n.Per[0].Start, End: n.Per[len(n.Per)-1].End}
	if ignoresRepeats(aggregate) {
		l.fail(at, "PER says how often a value counts, which changes nothing for MIN, MAX or DISTINCT; "+
			"for a result for each %s, list it beside the aggregate", l.oneLine(at))
	}
	for _, name := range n.Per {
		e := l.inAggregate(l.expr, name)
		if e.Kind != Ref || len(e.Steps) > 0 || !l.query.owns(e.From) {
			l.fail(name.Span, "PER takes a type on this LIST's path; for a result for each %s, list it beside the aggregate",
				l.oneLine(name.Span))
		}
		grain = append(grain, e.From)
	}
	settled := l.links().settledBy(grain...)
	for _, o := range l.instancesOf(aggregate.Args[0]) {
		if !settled.has[o] {
			l.fail(at, "there may be many %[1]s for one %[2]s, so %[3]s has no one value for it; "+
				"to only test %[1]s, use FILTER; to go on with a total for each %[2]s, name a LIST of those with LET",
				o.spelled(), l.oneLine(at), l.oneLine(n.Args[0].Span))
		}
	}
	return grain
}

// askAboutGrains objects to each aggregate whose grain is in doubt, with a fix for each reading.
func (l *list) askAboutGrains() {
	eachExpr(l.query.written, func(n *grammar.Expr) {
		e := l.read[n]
		if n.Kind == grammar.ExprFilter {
			n = n.Args[0]
		}
		if e == nil || n.Kind != grammar.ExprCall || e.Kind != Aggregate || e.Distinct || n.Per != nil {
			return
		}
		// To count instances or values is never in doubt, but a CASE counts what SQL would take for rows.
		if e.Is("SUM") || e.Is("AVG") || e.Is("COUNT") && e.Args[0].Is("CASE") {
			l.attempt(func() { l.askAboutGrain(n, e) })
		}
	})
}

func (l *list) askAboutGrain(n *grammar.Expr, aggregate *Expr) {
	doubt := l.weighGrain(aggregate)
	isValue := aggregate.Of.Type.Kind == schema.Value
	switch {
	case isValue && len(doubt.over) == 1:
		l.askAboutValues(n, doubt)
	case doubt.hasRival():
		l.askHowOften(n, doubt)
	case aggregate.Of.mayLack && len(doubt.over) > 1 && !addsNothingWithout(aggregate, aggregate.Of):
		l.askAboutLacking(n, doubt)
	case aggregate.Is("SUM") && doubt.mixes(aggregate.Args[0]):
		l.askAboutTerms(n, doubt)
	}
}

// askAboutLacking fails for SUM(COALESCE(payment.amount, invoice.total)) with no FROM, which would leave out the unpaid invoices.
func (l *list) askAboutLacking(n *grammar.Expr, doubt *grainDoubt) {
	finest := doubt.aggregate.Of
	other := doubt.over[slices.IndexFunc(doubt.over, func(o *Occurrence) bool { return o != finest })]
	l.failWith(l.withPer(n, doubt.coarsest()), n.Span,
		"this has a value for each %[1]s that has no %[2]s; to count those too, add FROM MAYBE PPQ(%[1]s, %[2]s), "+
			"and to leave them out, say so with PER", other.spelled(), finest.spelled())
}

func (l *list) askHowOften(n *grammar.Expr, doubt *grainDoubt) {
	grains := append(doubt.rivals(), doubt.coarsest())
	var readings []string
	for _, grain := range grains {
		readings = append(readings, "once for each "+words.List(spellAll(grain), "and"))
	}
	l.failWith(l.withPer(n, grains...), n.Span,
		"%s could count %s; say which with PER", l.oneLine(n.Args[0].Span), words.List(readings, "or"))
}

// askAboutValues fails for a sum of a value type. Its instances are its different values, so two sales of 10 would add up to 10.
func (l *list) askAboutValues(n *grammar.Expr, doubt *grainDoubt) {
	fixes := l.withPer(n, doubt.rivals()...)
	arg := l.oneLine(n.Args[0].Span)
	advice := "say which with PER"
	if fixes == nil {
		advice = "for the first, name that thing, with a dot and the value after it"
	}
	once := l.withPer(n, doubt.over)
	if l.read[n.Args[0]].Kind == Ref {
		once = []Fix{change(l.callSpan(n), n.Name.String()+"(DISTINCT "+arg+")")}
	}
	l.failWith(append(fixes, once...), n.Span, "%s could count once for each thing that has it, or once for each different %s; %s",
		arg, doubt.over[0].spelled(), advice)
}

// askAboutTerms fails for a sum such as SUM(sale.shipping + line.price), which would add the shipping for each line.
func (l *list) askAboutTerms(n *grammar.Expr, doubt *grainDoubt) {
	grain := doubt.coarsest()
	var fixes []Fix
	switch arg, e := n.Args[0], doubt.aggregate.Args[0]; {
	case doubt.aggregate.Filter() != nil:
	case arg.Kind == grammar.ExprAdd, arg.Kind == grammar.ExprSubtract:
		fixes = append(fixes, change(l.callSpan(n), "("+l.sumOfEachTerm(n.Name, arg)+")"))
	case arg.Kind == grammar.ExprCase && len(e.Args) <= 3 && containsAll(e.Args[2:], isNothing):
		each := l.links().finest(l.instancesOf(e.Args[1])).spelled()
		text := fmt.Sprintf("%s(%s PER %s) FILTER (WHERE %s)", n.Name, l.oneLine(arg.Args[1].Span), each, l.oneLine(arg.Args[0].Span))
		fixes = append(fixes, change(l.callSpan(n), text))
	}
	l.failWith(append(l.mending(fixes...), l.withPer(n, grain)...), n.Span,
		"a part of this would be added again for each %s; add up each part by itself, or say with PER that you mean it",
		words.List(spellAll(grain), "and"))
}

func (l *list) sumOfEachTerm(sum grammar.Name, n *grammar.Expr) string {
	isBracketed := len(n.Args) > 0 && n.Start < n.Args[0].Start
	if n.Kind != grammar.ExprAdd && n.Kind != grammar.ExprSubtract || isBracketed {
		return sum.String() + "(" + l.oneLine(n.Span) + ")"
	}
	return l.sumOfEachTerm(sum, n.Args[0]) + " " + n.Kind.String() + " " + l.sumOfEachTerm(sum, n.Args[1])
}

func spellAll(all []*Occurrence) (names []string) {
	for _, o := range all {
		names = append(names, o.spelled())
	}
	return names
}

// withPer returns a fix that names each of some grains, unless a name could mean another occurrence too.
func (l *list) withPer(n *grammar.Expr, grains ...[]*Occurrence) (fixes []Fix) {
	hasOwnName := func(o *Occurrence) bool {
		found := l.instances(cmp.Or(o.Label, o.Type.Name))
		return len(found) == 1 && found[0].From == o
	}
	for _, grain := range grains {
		if containsAll(grain, hasOwnName) {
			text := n.Name.String() + "(" + l.oneLine(n.Args[0].Span) + " PER " + strings.Join(spellAll(grain), ", ") + ")"
			fixes = append(fixes, change(l.callSpan(n), text))
		}
	}
	return fixes
}

// callSpan returns the span of a call of one argument, without any brackets around it.
func (l *list) callSpan(n *grammar.Expr) grammar.Span {
	tokens := l.source.Tokens
	closing := slices.IndexFunc(tokens, func(t grammar.Token) bool { return t.Start >= n.Args[0].End && t.Kind == grammar.Sign })
	return grammar.Span{Start: n.Name.Start, End: tokens[closing].End}
}
