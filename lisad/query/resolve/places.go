package resolve

import (
	"fmt"
	"slices"

	"lisad-ls/lisad/schema"
)

// A place is one instance or value in a row of a query, however it is named. In
// `sale has total > 1 WHERE sale.total < 0` both totals are at one place.
type place struct {
	same *place // the place that it turned out to be, or nil
	next map[schema.Step]*place
	// onPath says that no row lacks it.
	onPath bool
}

func newPlace() *place { return &place{next: map[schema.Step]*place{}} }

func (p *place) root() *place {
	for p.same != nil {
		p = p.same
	}
	return p
}

// places finds those of a pattern, with the conditions that all its rows meet.
type places struct {
	// patterns holds the pattern itself and those conditions.
	patterns []*Pattern
	of       map[*Occurrence]*place
	values   map[*Expr]*place
	computed map[string]*place
}

func placesOf(p *Pattern) *places {
	all := &places{of: map[*Occurrence]*place{}, values: map[*Expr]*place{}, computed: map[string]*place{}}
	all.add(p)
	return all
}

// required reports whether every row meets the part's one branch.
func (part *Part) required() bool { return part.Kind == Some && len(part.Branches) == 1 }

func (all *places) add(p *Pattern) {
	all.patterns = append(all.patterns, p)
	for _, e := range p.Edges {
		if e.Step == (schema.Step{}) {
			merge(all.occurrence(e.From), all.occurrence(e.To))
			continue
		}
		if isSingle(e.Step) {
			merge(all.occurrence(e.From).over(e.Step), all.occurrence(e.To))
		}
		if back := reversed(e.Step); isSingle(back) {
			merge(all.occurrence(e.To).over(back), all.occurrence(e.From))
		}
	}
	for _, part := range p.Parts {
		if part.required() {
			all.add(part.Branches[0].Pattern)
		}
	}
}

func reversed(s schema.Step) schema.Step { return schema.Reverse([]schema.Step{s})[0] }

// isSingle reports whether a step leads to one instance at most, whatever the data.
func isSingle(s schema.Step) bool {
	unenforced := s.To.Table != nil && s.To.Table.Unenforced && len(s.Mapping().By) > 0
	return s.ToOne() && !s.Guessed() && !unenforced
}

func (all *places) occurrence(o *Occurrence) *place {
	if all.of[o] == nil {
		all.of[o] = newPlace()
		all.of[o].onPath = !o.mayBeMissing()
	}
	return all.of[o].root()
}

func (p *place) over(s schema.Step) *place {
	if p.next[s] == nil {
		p.next[s] = newPlace()
	}
	return p.next[s].root()
}

func merge(a, b *place) {
	a, b = a.root(), b.root()
	if a == b {
		return
	}
	a.same = b
	b.onPath = a.onPath || b.onPath
	for step, next := range a.next {
		b = b.root()
		if known := b.next[step]; known != nil {
			merge(next, known)
		} else {
			b.next[step] = next
		}
	}
}

// value returns the place of an expression. Two that compute the same from the
// same places have the same.
func (all *places) value(e *Expr) *place {
	if all.values[e] == nil {
		all.values[e] = all.locate(e)
	}
	return all.values[e]
}

func (all *places) locate(e *Expr) *place {
	key := fmt.Sprintf("%d %d %p %p %p %t %q", e.Kind, e.DataType, e.Func, e.Query, e.Column, e.Distinct, e.Text)
	if e.Kind == Ref {
		if slices.ContainsFunc(e.Steps, func(s schema.Step) bool { return !isSingle(s) }) {
			return newPlace()
		}
		at := all.occurrence(e.From)
		for _, s := range e.Steps {
			at = at.over(s)
		}
		if e.Column == nil {
			return at
		}
		key += fmt.Sprintf(" %p", at)
	}
	for _, arg := range slices.Concat(e.Args, e.Per) {
		key += fmt.Sprintf(" %p", all.value(arg))
	}
	if all.computed[key] == nil {
		all.computed[key] = newPlace()
	}
	return all.computed[key]
}
