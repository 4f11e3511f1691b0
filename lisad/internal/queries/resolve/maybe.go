package resolve

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/queries/function"
)

// maybe reads do as an optional part that leads on from an occurrence.
func (r *resolver) maybe(from *Occurrence, do func()) {
	r.see(from)
	part := &Part{Kind: Maybe, From: from}
	outer := r.optional
	defer func() { r.optional = outer }()
	r.optional = part
	inner := r.within(true, func() {
		r.pattern.maybe = part
		do()
	})
	part.Branches = []Branch{{Pattern: inner}}
	r.pattern.Parts = append(r.pattern.Parts, part)
}

// optionalRest reads the words before a MAYBE, and the rest of the chain after it.
func (c *chain) optionalRest(before []grammar.Term, t grammar.Term) {
	if t.Path == nil {
		c.fail(t.Span, "a step must follow MAYBE, as in customer MAYBE has sale")
	}
	if n := len(before) - 1; n >= 0 && isRelative(before[n].Word) {
		before = before[:n]
	}
	switch {
	case len(before) > 0:
		c.stepsBefore(before, t)
	case c.at == nil && c.headOf(t.Path) != nil:
		c.head = c.occur(c.headOf(t.Path))
		c.at = c.head
	case c.at == nil:
		c.path(t.Path, nil) // fails, and says why
		c.fail(t.Span, "a path begins with a type")
	}
	c.endStretch()
	from := c.at
	c.maybe(from, func() {
		c.optional.written = c.site(t.Span)
		_, c.at = c.path(t.Path, from)
	})
}

func isRelative(w grammar.Word) bool {
	return !w.Quoted && (strings.EqualFold(w.Text, "which") || strings.EqualFold(w.Text, "who"))
}

// stepsBefore reads words that must be whole steps. "customer has MAYBE sale" is good English, so it gets a fix.
func (c *chain) stepsBefore(before []grammar.Term, t grammar.Term) {
	meanings, failure := c.Model.Parse(tokensOf(before), c.typeAt(), c.let)
	if meanings == nil && failure.At != nil {
		start := failure.Token
		if isRelative(before[start].Word) && start+1 < len(before) {
			start++
		}
		verb := spanOf(before, start, len(before))
		moved := change(grammar.Span{Start: verb.Start, End: t.Path.Start}, "MAYBE "+c.oneLine(verb)+" ")
		if fixes := c.mending(moved); len(fixes) > 0 {
			c.failWith(fixes, moved.Span, "MAYBE stands before a whole step")
		}
	}
	c.run(before, nil, grammar.Span{})
}

// narrowed returns the pattern that a restriction of an occurrence belongs to. What a
// MAYBE leads on from is not optional, and so nor is a restriction before its first step.
func (r *resolver) narrowed(o *Occurrence) *Pattern {
	p := r.pattern
	for p.maybe != nil && p.maybe.From == o && p.Occurrences == nil && p.Parts == nil {
		p = p.parent
	}
	return p
}

// isOptionalHere reports whether an occurrence is in a MAYBE that the current pattern is outside of.
// beside says that the current pattern may become one with that which holds the MAYBE.
func (r *resolver) isOptionalHere(o *Occurrence) (optional, beside bool) {
	if o.Optional == nil {
		return false, false
	}
	for p := o.home; p != nil; p = p.parent {
		beside = true
		for q := r.pattern; q != nil; q = q.parent {
			if p == q {
				return optional, optional && beside
			}
			beside = beside && q.firm
		}
		optional = optional || p.maybe != nil
	}
	return optional, false
}

// requireFirm fails if a step that every row must take begins or ends at what may be missing.
func (r *resolver) requireFirm(o *Occurrence) {
	if _, beside := r.isOptionalHere(o); beside {
		r.fail(o.Optional.written.or(r.source), "this makes %s optional, so no required step can lead from it or to it; "+
			"put that step inside this MAYBE, or write MAYBE before it too", o.spelled())
	}
}

// requireEnd fails if a path whose pairs count may have no end.
func (r *resolver) requireEnd(tail *Occurrence, operator string) {
	if optional, _ := r.isOptionalHere(tail); optional {
		r.fail(tail.Optional.written.or(r.source), "%s needs paths that have both their ends; put MAYBE before a bracket that holds all of it", operator)
	}
}

// or returns the site's span, or the whole statement if nothing was written there.
func (s site) or(st *grammar.Statement) grammar.Span {
	if s.in == nil {
		return st.Node.Range()
	}
	return s.Span
}

// Needs reports whether the expression is missing wherever an occurrence is.
func (e *Expr) Needs(o *Occurrence) bool {
	return e.needs(o, map[*Expr]bool{})
}

func (e *Expr) needs(o *Occurrence, tried map[*Expr]bool) bool {
	if tried[e] {
		return false
	}
	tried[e] = true
	needs := func(arg *Expr) bool { return arg.needs(o, tried) }
	switch {
	case e.Kind == Ref:
		return e.From.Optional != nil && e.From.Optional == o.Optional
	case e.Kind != Call:
		return false
	case e.Is("IN"), e.Is("BETWEEN"):
		return needs(e.Args[0])
	}
	passesMissing := e.Func.Missing == function.Strict || e.Func.Missing == function.AtLeast
	return passesMissing && slices.ContainsFunc(e.Args, needs)
}

// warnIfMaybeIsUndone warns of a condition that fails wherever a MAYBE has found
// nothing, and so drops the very rows that it was to keep.
func (l *list) warnIfMaybeIsUndone() {
	for _, c := range l.conditions {
		over := c.Occurrences()
		i := slices.IndexFunc(over, func(o *Occurrence) bool { return o.Optional != nil && l.query.owns(o) && c.Needs(o) })
		if i < 0 {
			continue
		}
		part := over[i].Optional
		l.report(Problem{
			Span: c.written.Span, Warning: true, Fixes: l.movedInside(c, part),
			Message: fmt.Sprintf("this drops each %s that has no %s, in spite of MAYBE; to keep them, move it inside the MAYBE",
				part.From.spelled(), over[i].spelled()),
		})
		return
	}
}

// movedInside returns the fix that makes a condition of WHERE one of an optional part.
func (l *list) movedInside(c condition, part *Part) []Fix {
	n, maybe := l.query.written, part.written
	if !c.inWhere || maybe.in != l.own || maybe.End > lastPath(n).End {
		return nil
	}
	var kept []string
	for _, other := range conjuncts(n.Where) {
		if other != c.written {
			kept = append(kept, l.oneLine(other.Span))
		}
	}
	steps := l.oneLine(grammar.Span{Start: maybe.Start + len("MAYBE"), End: maybe.End})
	text := fmt.Sprintf("MAYBE (%s WHERE %s)", strings.TrimSpace(steps), l.oneLine(c.written.Span))
	text += l.oneLine(grammar.Span{Start: maybe.End, End: lastPath(n).End})
	if kept != nil {
		text += " WHERE " + strings.Join(kept, " AND ")
	}
	return l.improving(change(grammar.Span{Start: maybe.Start, End: n.Where.End}, text))
}
