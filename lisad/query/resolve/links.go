package resolve

import (
	"slices"

	"lisad-ls/lisad/schema"
)

// links holds the steps of a query's path in both directions. It says where some
// instances leave just one of another, and so where a path has many rows for them.
type links struct {
	onward map[*Occurrence][]Edge
	// before holds, for each occurrence, the one that the path has come from.
	before map[*Occurrence]*Occurrence
}

func (l *list) links() *links {
	if l.linked == nil {
		l.linked = &links{onward: map[*Occurrence][]Edge{}, before: map[*Occurrence]*Occurrence{}}
		l.linked.add(l.query.Pattern)
	}
	return l.linked
}

// add takes the steps of a pattern, with those of the parts that a LIST can see into.
func (g *links) add(p *Pattern) {
	for _, e := range p.Edges {
		g.onward[e.From] = append(g.onward[e.From], e)
		g.onward[e.To] = append(g.onward[e.To], Edge{reversed(e.Step), e.To, e.From})
		if g.before[e.To] == nil {
			g.before[e.To] = e.From
		}
	}
	for _, part := range p.Parts {
		for _, b := range part.Branches {
			if !b.closed {
				g.add(b.Pattern)
			}
		}
	}
}

// A settlement holds the occurrences that have one instance, once some others are given.
type settlement struct {
	*links
	has map[*Occurrence]bool
	// columns holds those of a table's row that have one value.
	columns map[*Occurrence][]*schema.Column
	// roles holds those of a fact that have one player.
	roles map[*Occurrence][]*schema.Role
}

func (g *links) settledBy(given ...*Occurrence) *settlement {
	s := &settlement{g, map[*Occurrence]bool{}, map[*Occurrence][]*schema.Column{}, map[*Occurrence][]*schema.Role{}}
	for _, o := range given {
		s.settle(o)
	}
	return s
}

func (s *settlement) hasAll(all []*Occurrence) bool {
	return containsAll(all, func(o *Occurrence) bool { return s.has[o] })
}

func containsAll[T any](all []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(all, func(item T) bool { return !holds(item) })
}

func (s *settlement) settle(o *Occurrence) {
	if s.has[o] {
		return
	}
	s.has[o] = true
	for _, e := range s.onward[o] {
		switch {
		case e.Step == schema.Step{}, e.Step.ToOne():
			s.settle(e.To)
		case e.Step.Enters():
			s.settleRole(e.To, e.Step.Role)
		}
	}
}

func (s *settlement) settleRole(fact *Occurrence, role *schema.Role) {
	s.roles[fact] = append(s.roles[fact], role)
	isSettled := func(roles []*schema.Role) bool {
		return containsAll(roles, func(r *schema.Role) bool { return slices.Contains(s.roles[fact], r) })
	}
	if isSettled(fact.Type.Roles) || slices.ContainsFunc(fact.Type.Uniques, isSettled) {
		s.settle(fact)
	}
	s.settleColumns(fact, role.By...)
	for _, e := range s.onward[fact] {
		if e.Step.Leaves() && e.Step.Role.SameRow() {
			s.settleColumns(e.To, role.By...)
		}
	}
}

func (s *settlement) settleColumns(o *Occurrence, columns ...*schema.Column) {
	if !o.Type.IsTable() {
		return
	}
	s.columns[o] = append(s.columns[o], columns...)
	isSettled := func(key []*schema.Column) bool {
		return len(key) > 0 && containsAll(key, func(c *schema.Column) bool { return slices.Contains(s.columns[o], c) })
	}
	if isSettled(o.Type.Table.Key) || slices.ContainsFunc(o.Type.Table.UniqueKeys, isSettled) {
		s.settle(o)
	}
}

// settleValue takes it that an expression has one value.
func (s *settlement) settleValue(e *Expr) {
	switch {
	case e.Kind != Ref:
	case e.Column != nil && len(e.Steps) == 0:
		s.settleColumns(e.From, e.Column)
	case e.Column != nil:
	case identifies(e.Steps):
		s.settle(e.From)
	case len(e.Steps) == 2 && e.Steps[0].Enters() && e.Steps[0].Role.SameRow():
		s.settleColumns(e.From, e.Steps[1].Mapping().By...)
	}
}

// identifies reports whether no two instances lead over these steps to the same.
func identifies(steps []schema.Step) bool {
	return containsAll(schema.Reverse(steps), schema.Step.ToOne)
}

// finest returns the first of some occurrences that leaves one of as many of the others as any does.
// A thing wins over a value or a fact that comes to the same.
func (g *links) finest(all []*Occurrence) *Occurrence {
	best, most := all[0], 0
	for _, o := range all {
		s := g.settledBy(o)
		count := 0
		for _, other := range all {
			if s.has[other] {
				count++
			}
		}
		if count > most || count == most && isThing(o) && !isThing(best) {
			best, most = o, count
		}
	}
	return best
}

// between returns the occurrences on the ways from one to some others, with both ends.
func (g *links) between(from *Occurrence, others []*Occurrence) map[*Occurrence]bool {
	cameFrom := map[*Occurrence]*Occurrence{from: from}
	for queue := []*Occurrence{from}; len(queue) > 0; queue = queue[1:] {
		for _, e := range g.onward[queue[0]] {
			if cameFrom[e.To] == nil {
				cameFrom[e.To] = queue[0]
				queue = append(queue, e.To)
			}
		}
	}
	passed := map[*Occurrence]bool{}
	for _, o := range others {
		for ; cameFrom[o] != nil && !passed[o]; o = cameFrom[o] {
			passed[o] = true
		}
	}
	return passed
}

// spokenBy returns the occurrences of the query's own path that some expressions speak of.
func (l *list) spokenBy(exprs ...*Expr) (all []*Occurrence) {
	for _, e := range find(Ref, exprs...) {
		if l.query.owns(e.From) && !slices.Contains(all, e.From) {
			all = append(all, e.From)
		}
	}
	return all
}

// instancesOf is spokenBy, but with each column that is on the path as the thing whose column it is.
func (l *list) instancesOf(exprs ...*Expr) (all []*Occurrence) {
	for _, o := range l.spokenBy(exprs...) {
		if o.Type.Kind == schema.Value && o.Type.Column != nil {
			if attribute := l.asAttribute(o); attribute != nil {
				o = attribute.From
			}
		}
		if !slices.Contains(all, o) {
			all = append(all, o)
		}
	}
	return all
}

// asAttribute returns a value on the path as the single value of the thing beside it, or nil.
func (l *list) asAttribute(value *Occurrence) *Expr {
	g := l.links()
	for _, in := range g.onward[value] {
		for _, out := range g.onward[in.To] {
			steps := []schema.Step{reversed(out.Step), reversed(in.Step)}
			isOwner := in.Step.Enters() && out.Step.Leaves() && isThing(out.To) && l.query.owns(out.To)
			if isOwner && containsAll(steps, schema.Step.ToOne) {
				return ref(out.To, steps)
			}
		}
	}
	return nil
}
