package resolve

import (
	"fmt"
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/words"
)

// A condition is one of those that WHERE and HAVING join with AND.
type condition struct {
	*Expr
	written *grammar.Expr
	inWhere bool
}

// checkConditions objects to the first condition of a query that cannot hold, and to
// each alternative on its path that cannot.
func (l *list) checkConditions(head, tail *Occurrence) {
	f := factsOf(l.query.Pattern)
	if !l.mayHold(f, true) {
		return
	}
	f.groups = l.hasGroups()
	// An OR teaches nothing, so it waits for all that the others do.
	var plain, choices []condition
	for _, c := range l.conditions {
		if c.Is("OR") {
			choices = append(choices, c)
		} else {
			plain = append(plain, c)
		}
	}
	for _, c := range slices.Concat(plain, choices) {
		f.from = new(l.site(c.written.Span))
		why := f.assume(c.Expr, true)
		if why == nil {
			continue
		}
		p := Problem{Span: c.written.Span, Warning: !why.isMistake(f), Message: never(f, why, c.Is("OR"))}
		if l.query.Full && !p.Warning && why.subject.IsInstance() && why.with[0].from == nil {
			p.Message = fmt.Sprintf("%s can never hold, since another condition is about %s; "+
				"to find what has none that meets that, write HAVING COUNT(%[2]s) FILTER (WHERE …) = 0", quoted(f.from.String()), why.subject.spelled())
		}
		if why.countsNone() && !c.Is("OR") {
			p.Fixes = l.askForNone(c, why.subject, head, tail)
			advice := "use BUT NOT, or put MAYBE before the step"
			if len(p.Fixes) > 0 {
				advice = "write FROM " + p.Fixes[0].Text
			} else if l.query.Full {
				advice = "move the condition from WHERE into the count, as in COUNT(x) FILTER (WHERE …)"
			}
			p.Message += "; to find what has none, " + advice
		}
		l.report(p)
		return
	}
}

// mayHold assumes the restrictions of a path, and objects if they cannot all hold.
// Where the path is only one alternative, the answer may still be right.
func (r *resolver) mayHold(f *facts, isRequired bool) bool {
	for _, p := range f.patterns {
		for _, test := range p.Tests {
			f.from = new(r.restrictions[test])
			if why := f.assume(test, true); why != nil {
				r.report(Problem{Span: f.from.Span, Warning: !isRequired || !why.isMistake(f), Message: never(f, why, false)})
				return false
			}
		}
	}
	for _, p := range f.patterns {
		for _, part := range p.Parts {
			if part.Kind == None && f.implies(part.Branches[0].Pattern) {
				message := fmt.Sprintf("nothing is left: the path requires %s, which this rules out", quoted(part.written.String()))
				r.report(Problem{Span: part.written.Span, Warning: !isRequired, Message: message})
				return false
			}
			if part.required() {
				continue
			}
			for _, b := range part.Branches {
				r.mayHold(factsOf(b.Pattern), false)
			}
		}
	}
	return true
}

// countsNone reports whether a count is wanted to be below the 1 that it has in any group.
func (c *clash) countsNone() bool {
	if c.subject == nil || !c.subject.Is("COUNT") || len(c.with) != 1 {
		return false
	}
	bound := c.with[0]
	return bound.from == nil && bound.values[0].Text == "1"
}

// isMistake reports whether a query is empty whatever the data, because of its path or its other conditions.
// What only the schema or a constant rules out is a fair question, and its answer is right.
func (c *clash) isMistake(f *facts) bool {
	if c.subject == nil || c.subject.Kind == Constant {
		return false
	}
	isWritten := func(other claim) bool { return other.from != nil && other.from != f.from }
	isOnPath := c.subject.Kind == Aggregate || c.subject.Kind == Ref && f.value(c.subject).onPath
	isDropped := len(c.with) == 1 && c.with[0].from == nil && c.with[0].op == isThere && isOnPath
	return c.countsNone() || isDropped || slices.ContainsFunc(c.with, isWritten)
}

// never says why the condition that was being assumed cannot hold.
func never(f *facts, why *clash, choice bool) string {
	message := quoted(f.from.String()) + " can never hold"
	var others []string
	for _, c := range why.with {
		if c.from != nil && c.from != f.from && !slices.Contains(others, quoted(c.from.String())) {
			others = append(others, quoted(c.from.String()))
		}
	}
	subject := why.subject
	switch {
	case choice:
		return message + ", on either side of its OR"
	case others != nil && subject.Kind == Ref:
		return fmt.Sprintf("%s together with %s: both speak of one and the same %s; "+
			"for either, write OR, and for one of each, give each its own path with AND ALSO",
			message, words.List(others, "and"), subject.Type().Name)
	case others != nil:
		return message + " together with " + words.List(others, "and")
	case subject == nil || subject.Kind == Constant || why.with[len(why.with)-1].from != nil:
		return message
	case why.countsNone():
		return message + ": a path drops what has none, so each group counts 1 or more"
	case why.with[0].op == ">=":
		return message + ": that number is never below 0"
	case subject.Kind == Aggregate:
		return message + ": a path drops what has none, so each group has a value"
	case subject.Kind == Ref && f.value(subject).onPath:
		return message + ": what is on a path is never missing; to find what lacks it, put BUT NOT before that step and leave this out"
	case subject.Kind == Ref:
		return message + ": the schema requires " + subject.Type().Name
	}
	return message
}

// maxMatches bounds the search for a ruled-out path among the required ones.
const maxMatches = 2000

// implies reports whether every row has the steps of a pattern that says no more than its steps.
func (f *facts) implies(p *Pattern) bool {
	if p.Tests != nil || p.Parts != nil {
		return false
	}
	var known []Edge
	for _, required := range f.patterns {
		for _, e := range required.Edges {
			known = append(known, e, Edge{reversed(e.Step), e.To, e.From})
		}
	}
	at := map[*Occurrence]*place{}
	placeOf := func(o *Occurrence) *place {
		if o.home == p {
			return at[o]
		}
		return f.occurrence(o)
	}
	budget := maxMatches
	var match func(edges []Edge) bool
	match = func(edges []Edge) bool {
		if len(edges) == 0 {
			return true
		}
		e := edges[0]
		if e.Step == (schema.Step{}) {
			return placeOf(e.From) != nil && placeOf(e.From) == placeOf(e.To) && match(edges[1:])
		}
		for _, k := range known {
			if budget > 0 && k.Step == e.Step && f.occurrence(k.From) == placeOf(e.From) {
				budget--
				at[e.To] = f.occurrence(k.To)
				if match(edges[1:]) {
					return true
				}
			}
		}
		return false
	}
	return match(p.Edges)
}

// askForNone rewrites a query that wants a count of 0, where it is plain what has none of what.
func (l *list) askForNone(c condition, count *Expr, head, tail *Occurrence) []Fix {
	n := l.query.written
	q := l.query
	isOnePlainPath := n.HasFrom() && !n.Full && n.Also == nil && n.Path.Operator == "" && q.Pattern.Parts == nil
	clause := n.Having
	if c.inWhere {
		clause = n.Where
	}
	isWholeClause := clause == c.written && q.Having == c.Expr
	if !isOnePlainPath || n.Group != nil || !isWholeClause || !wantsZero(c.Expr, count) {
		return nil
	}
	listed := l.keys[0].Occurrences()
	if len(listed) != 1 {
		return nil
	}
	speaksOfOthers := func(e *Expr) bool {
		return e != nil && slices.ContainsFunc(e.Occurrences(), func(o *Occurrence) bool { return o != listed[0] })
	}
	// On the far side of BUT NOT, a restriction of what is listed would turn into its opposite.
	isRestricted := slices.ContainsFunc(q.Pattern.Tests, func(e *Expr) bool { return !speaksOfOthers(e) })
	if isRestricted || speaksOfOthers(q.Where) || slices.ContainsFunc(l.keys, speaksOfOthers) {
		return nil
	}
	name := grammar.Quote(listed[0].Type.Name)
	path := l.oneLine(n.Path.Span)
	text := name + " BUT NOT " + path
	switch {
	case listed[0] == head && q.Where != nil:
		text += " WHERE " + l.oneLine(n.Where.Span)
	case listed[0] == head:
	case listed[0] == tail && count.Args[0].From == head && q.Where == nil && tail.Label == "":
		text = fmt.Sprintf("%s WHERE %[1]s NOT IN (LIST %[1]s FROM %s)", name, path)
	default:
		return nil
	}
	return l.improving(change(grammar.Span{Start: n.Path.Start, End: c.written.End}, text))
}

// wantsZero reports whether a condition is one comparison that a count of 0 would meet.
func wantsZero(e, count *Expr) bool {
	if e.Kind != Call || opposites[e.Func.Name] == "" {
		return false
	}
	f := factsOf(&Pattern{})
	return f.claim(count, "IN", whole(0)) == nil && f.assume(e, true) == nil
}

// refuseEmptyRange objects to a BETWEEN that has its greater end first.
func (r *resolver) refuseEmptyRange(n *grammar.Expr, args []*Expr) {
	if !isEmptyRange(args) {
		return
	}
	low, high := n.Args[2].Span, n.Args[1].Span
	swapped := r.oneLine(low) + " AND " + r.oneLine(high)
	span := grammar.Span{Start: high.Start, End: low.End}
	r.report(Problem{
		Span: span, Fixes: []Fix{change(span, swapped)},
		Message: "nothing lies between these, since BETWEEN takes the lower end first; write " + swapped,
	})
}
