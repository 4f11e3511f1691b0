package resolve

import (
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/schema"
)

// lastPath returns the path that ends a query's FROM.
func lastPath(n *grammar.Query) *grammar.Path {
	if len(n.Also) > 0 {
		return n.Also[len(n.Also)-1]
	}
	return n.Path
}

// fromClause returns a query's FROM with a space before it, or nothing if it has none.
func (l *list) fromClause() string {
	n := l.query.written
	if !n.HasFrom() {
		return ""
	}
	from := " FROM "
	if n.Full {
		from += "FULL "
	}
	return from + l.oneLine(grammar.Span{Start: n.Path.Start, End: lastPath(n).End})
}

// ties groups the occurrences that some step or condition binds together.
type ties map[*Occurrence]*Occurrence

func (t ties) leader(o *Occurrence) *Occurrence {
	for t[o] != nil {
		o = t[o]
	}
	return o
}

func (t ties) bind(all ...*Occurrence) {
	for _, o := range all {
		if first, other := t.leader(all[0]), t.leader(o); first != other {
			t[other] = first
		}
	}
}

func (t ties) bindPattern(p *Pattern) {
	for _, e := range p.Edges {
		t.bind(e.From, e.To)
	}
	for _, test := range p.Tests {
		t.bind(test.Occurrences()...)
	}
	for _, part := range p.Parts {
		if part.Head != nil {
			t.bind(part.Head, part.Tail)
		}
		for _, b := range part.Branches {
			t.bindPattern(b.Pattern)
		}
	}
}

// checkTies objects to a further path that nothing ties to those before it. heads holds the head of each.
// To list all pairs may be meant, but not to give every group the total of all.
func (l *list) checkTies(heads []*Occurrence) {
	if len(heads) < 2 {
		return
	}
	t := ties{}
	t.bindPattern(l.query.Pattern)
	for _, c := range l.conditions {
		t.bind(c.Occurrences()...)
	}
	// A condition inside an aggregate ties them too, as in COUNT(visit) FILTER (WHERE fee < hi).
	for _, e := range find(Call, l.query.Aggregates()...) {
		if e.DataType == schema.Boolean && !e.Is("AND") {
			t.bind(e.Occurrences()...)
		}
	}
	var earlier []*Occurrence
	for i, head := range heads {
		if l.isOneRow(head.Type) {
			continue
		}
		isTied := slices.ContainsFunc(earlier, func(o *Occurrence) bool { return t.leader(o) == t.leader(head) })
		if earlier != nil && !isTied {
			l.report(Problem{
				Span: l.query.written.Also[i-1].Span, Warning: !l.hasGroups() || l.query.Aggregates() == nil,
				Message: "no condition ties this path to " + earlier[0].spelled() + ", " +
					"so each row of the one is paired with every row of the other; " +
					"compare them after WHERE, or link their types with CONNECT(…)",
			})
			return
		}
		earlier = append(earlier, head)
	}
}
