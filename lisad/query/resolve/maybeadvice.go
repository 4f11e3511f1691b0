package resolve

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/grammar"
)

// refuseUndoneMaybe objects to a condition that fails wherever a MAYBE has found
// nothing, and so drops the very rows that it was to keep.
func (l *list) refuseUndoneMaybe() {
	for _, c := range l.conditions {
		needed := slices.DeleteFunc(l.spokenBy(c.Expr), func(o *Occurrence) bool { return o.Optional == nil || !c.Needs(o) || l.insistsOn(o) })
		if len(needed) == 0 {
			continue
		}
		part := needed[0].Optional
		// The branches of a tree share one MAYBE, and what that keeps is the tree's first point.
		for part.From.Optional != nil && part.From.Optional.written == part.written {
			part = part.From.Optional
		}
		l.report(Problem{
			Span: c.written.Span, Fixes: append(l.movedInside(c, part), l.mending(l.dropping(c, needed))...),
			Message: fmt.Sprintf("this drops each %s that has no %s, in spite of MAYBE; "+
				"to keep them, move it inside the MAYBE, or else say that they go", part.From.spelled(), needed[0].spelled()),
		})
		return
	}
}

// dropping returns the fix that says outright that some optional occurrences must be there.
func (l *list) dropping(c condition, needed []*Occurrence) Fix {
	var tests []string
	for _, o := range needed {
		tests = append(tests, o.spelled()+" IS NOT MISSING")
	}
	return change(c.written.Span, strings.Join(append(tests, l.oneLine(c.written.Span)), " AND "))
}

// insistsOn reports whether a condition says outright that something of an optional part is not missing.
func (l *list) insistsOn(o *Occurrence) bool {
	return slices.ContainsFunc(l.conditions, func(c condition) bool {
		return c.Is("NOT") && c.Args[0].Is(isMissing) && c.Args[0].Args[0].Needs(o)
	})
}

// movedInside returns the fix that makes a condition of WHERE one of an optional part.
func (l *list) movedInside(c condition, part *Part) []Fix {
	maybe := part.written
	if !c.inWhere || maybe.in != l.own || maybe.End > lastPath(l.query.written).End {
		return nil
	}
	moved := []*grammar.Expr{c.written}
	steps := strings.TrimSpace(l.oneLine(grammar.Span{Start: maybe.Start + len("MAYBE"), End: maybe.End}))
	text := fmt.Sprintf("MAYBE (%s WHERE %s)", steps, l.oneLine(c.written.Span))
	if fixes := l.improving(l.outOfWhere(moved, maybe.Span, text)); len(fixes) > 0 {
		return fixes
	}
	// In a tree, a restricted point narrows one branch and leaves the others.
	point := l.asRestrictedPoint(c.written)
	var fixes []Fix
	eachTermOf(l.query.written, func(t grammar.Term) {
		if t.Tree && within(t.Span, maybe.Span) && point != "" {
			text := l.edited(maybe.Span, []Fix{insert(t.Points[len(t.Points)-1].End, ", "+point)})
			fixes = append(fixes, l.outOfWhere(moved, maybe.Span, text))
		}
	})
	return l.improving(fixes...)
}

// asRestrictedPoint writes a test of a column as a point, or returns nothing.
func (l *list) asRestrictedPoint(test *grammar.Expr) string {
	subject := test
	for len(subject.Args) > 0 && subject.Args[0] != nil {
		subject = subject.Args[0]
	}
	e := l.read[subject]
	if e == nil || e.Kind != Ref || subject.Start != test.Start {
		return ""
	}
	return l.edited(test.Span, []Fix{{Span: subject.Span, Text: ref(&Occurrence{Type: e.From.Type}, e.Steps).spelled()}})
}

// outOfWhere returns the fix that takes some conditions out of WHERE, and puts a text in place of a part of FROM.
func (l *list) outOfWhere(moved []*grammar.Expr, at grammar.Span, text string) Fix {
	n := l.query.written
	text += l.oneLine(grammar.Span{Start: at.End, End: lastPath(n).End})
	kept := slices.DeleteFunc(conjuncts(n.Where), func(c *grammar.Expr) bool { return slices.Contains(moved, c) })
	if len(kept) > 0 {
		text += " WHERE " + l.joinedByAnd(kept)
	}
	return change(grammar.Span{Start: at.Start, End: n.Where.End}, text)
}

func (l *list) joinedByAnd(conditions []*grammar.Expr) string {
	var texts []string
	for _, c := range conditions {
		text := l.oneLine(c.Span)
		if c.Kind == grammar.ExprOr && len(conditions) > 1 && c.Start == c.Args[0].Start {
			text = "(" + text + ")"
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, " AND ")
}

// warnIfMaybeIsIdle warns of a condition in a MAYBE that nothing speaks of. That drops no head, and so changes nothing.
func (l *list) warnIfMaybeIsIdle(p *Pattern) {
	if _, isLet := l.out.node.(*grammar.Let); isLet && l.query.written.Items == nil {
		return // a query that uses it may speak of it
	}
	for _, part := range p.Parts {
		if part.Kind != Maybe || part.Seen != nil {
			for _, b := range part.Branches {
				l.warnIfMaybeIsIdle(b.Pattern)
			}
		} else if at := l.conditionIn(part.Branches[0].Pattern); at.in == l.own {
			l.report(Problem{Span: at.Span, Warning: true,
				Message: "this changes no row, since MAYBE drops none and nothing inside it is listed; to require it, leave out MAYBE"})
		}
	}
}

// conditionIn returns where a pattern first asks for more than its steps, or the zero site.
func (r *resolver) conditionIn(p *Pattern) site {
	for _, test := range p.Tests {
		if at, written := r.restrictions[test]; written {
			return at
		}
	}
	for _, part := range p.Parts {
		if part.Kind == None || part.Kind == Some && !part.required() {
			return part.written
		}
		for _, b := range part.Branches {
			if at := r.conditionIn(b.Pattern); at.in != nil {
				return at
			}
		}
	}
	return site{}
}
