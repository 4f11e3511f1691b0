package resolve

import (
	"slices"
)

// A grainDoubt weighs what an aggregate counts once against the rows that the path has for it.
type grainDoubt struct {
	*list
	aggregate *Expr
	// over holds the instances that the argument speaks of.
	over []*Occurrence
	// many holds the things of which a group may have several for each of those.
	many []*Occurrence
}

func (l *list) weighGrain(aggregate *Expr) *grainDoubt {
	d := &grainDoubt{list: l, aggregate: aggregate, over: l.instancesOf(aggregate.Args[0])}
	settled := l.settledInGroup(d.over...)
	for _, o := range l.onPath {
		if isThing(o) && !settled.has[o] && l.multiplies(o) && !slices.Contains(d.many, o) {
			d.many = append(d.many, o)
		}
	}
	return d
}

// multiplies reports whether an occurrence is in the path's rows, and not just in a test of them.
func (l *list) multiplies(o *Occurrence) bool {
	for p := o.home; p != l.query.Pattern; p = p.parent {
		if !p.merged && p.maybe == nil {
			return false
		}
	}
	return true
}

// settledInGroup returns what a group has one of, for each combination of some instances.
// A label counts for its thing, since that is what a person takes it for.
func (l *list) settledInGroup(given ...*Occurrence) *settlement {
	g := l.links()
	s := g.settledBy(given...)
	for o := range g.onward {
		if !l.query.owns(o) {
			s.settle(o)
		}
	}
	for _, e := range slices.Concat(l.keys, l.pinned()) {
		for _, single := range append(l.namedBy(e), e) {
			s.settleValue(single)
			for _, o := range l.onPath {
				if single.Kind == Ref && l.places().value(single) == l.places().occurrence(o) {
					s.settle(o)
				}
			}
		}
	}
	return s
}

// pinned returns what a condition of every row makes equal to a constant.
func (l *list) pinned() (pinned []*Expr) {
	for queue := l.rowTests(); len(queue) > 0; queue = queue[1:] {
		switch test := queue[0]; {
		case test.Is("AND"):
			queue = append(queue, test.Args...)
		case test.Is("=") && l.spokenBy(test.Args[1]) == nil:
			pinned = append(pinned, test.Args[0])
		case test.Is("=") && l.spokenBy(test.Args[0]) == nil:
			pinned = append(pinned, test.Args[1])
		}
	}
	return pinned
}

func (l *list) rowTests() (tests []*Expr) {
	for _, p := range l.places().patterns {
		tests = append(tests, p.Tests...)
	}
	if l.query.Where != nil {
		tests = append(tests, l.query.Where)
	}
	return tests
}

// hasRival reports whether a person may well mean the argument to count once for each of the many.
func (d *grainDoubt) hasRival() bool {
	if d.many == nil {
		return false
	}
	isOneTerm := d.settledInGroup().hasAll(d.over)
	return isOneTerm || d.countsCases() || d.hasManyOnTheWayTo(d.over) || d.reachesGroupByMany() || d.comesFromMany() || d.hasIdleMany()
}

// countsCases reports whether the argument is a CASE of constants, with which SQL counts rows.
func (d *grainDoubt) countsCases() bool {
	choice := d.aggregate.Args[0]
	isConstant := func(place int) bool { return !choice.Args[place].varies }
	return choice.Is("CASE") && containsAll(choice.Func.Outcomes(len(choice.Args)), isConstant)
}

func (d *grainDoubt) manyOnTheWayTo(others []*Occurrence) []*Occurrence {
	passed := d.links().between(d.over[0], others)
	return slices.DeleteFunc(slices.Clone(d.many), func(o *Occurrence) bool { return !passed[o] })
}

func (d *grainDoubt) hasManyOnTheWayTo(others []*Occurrence) bool {
	return len(d.manyOnTheWayTo(others)) > 0
}

// reachesGroupByMany reports whether an instance may be in a group by several ways, as a plan is
// one of a customer's by each subscription. An average beside a sum over those ways has its own grain on purpose.
func (d *grainDoubt) reachesGroupByMany() bool {
	summed := d.summed()
	isSummed := func(o *Occurrence) bool { return slices.Contains(summed, o) }
	ways := d.manyOnTheWayTo(d.spokenBy(d.keys...))
	isOnPurpose := d.aggregate.Is("AVG") && containsAll(ways, isSummed)
	return len(ways) > 0 && !isOnPurpose
}

// comesFromMany reports whether the path, as it is written, leads to the argument from one of
// the many that is not itself added up, as in FROM subscription belongs to plan.
func (d *grainDoubt) comesFromMany() bool {
	if d.query.Full {
		return false
	}
	summed := d.settledInGroup(d.summed()...)
	for o := d.links().before[d.aggregate.Of]; o != nil; o = d.links().before[o] {
		if isThing(o) {
			return slices.Contains(d.many, o) && !summed.has[o]
		}
	}
	return false
}

func (d *grainDoubt) summed() (all []*Occurrence) {
	for _, aggregate := range d.query.Aggregates() {
		if aggregate.Is("SUM") || aggregate.Is("AVG") {
			all = append(all, aggregate.Counted()...)
		}
	}
	return all
}

// hasIdleMany reports whether one of the many is on the path for no purpose but to be counted by.
func (d *grainDoubt) hasIdleMany() bool {
	q := d.query
	spoken := slices.Concat(d.spokenBy(slices.Concat(d.keys, q.results(), d.rowTests())...), d.testedIn(q.Pattern))
	used := d.links().between(d.over[0], spoken)
	linked := d.links().between(d.over[0], d.many)
	settled := d.settledInGroup(spoken...)
	return slices.ContainsFunc(d.many, func(o *Occurrence) bool { return linked[o] && !used[o] && !settled.has[o] })
}

// testedIn returns the occurrences that a pattern's restrictions and conditions are about.
func (l *list) testedIn(p *Pattern) []*Occurrence {
	tested := l.spokenBy(p.Tests...)
	for _, part := range p.Parts {
		if part.Head != nil {
			tested = append(tested, part.Head, part.Tail)
		}
		for _, b := range part.Branches {
			tested = append(tested, l.testedIn(b.Pattern)...)
			if isTest := !b.merged && b.maybe == nil; isTest && b.Edges != nil {
				tested = append(tested, b.Edges[0].From)
			}
		}
	}
	return tested
}

// mixes reports whether a term of a sum, or what a CASE gives, is repeated for the instances of another part.
func (d *grainDoubt) mixes(e *Expr) bool {
	covers := func(part *Expr) bool { return d.settledInGroup(d.instancesOf(part)...).hasAll(d.instancesOf(e)) }
	switch {
	case e.Kind != Call || !e.DataType.IsNumber() || len(d.over) < 2:
		return false
	case e.Is("*"), e.Is("/"):
		return d.mixes(e.Args[0]) && !covers(e.Args[1]) || e.Is("*") && d.mixes(e.Args[1]) && !covers(e.Args[0])
	case e.Is("CASE"):
		var outcomes []*Expr
		for _, place := range e.Func.Outcomes(len(e.Args)) {
			outcomes = append(outcomes, e.Args[place])
		}
		if d.spokenBy(outcomes...) != nil && !slices.ContainsFunc(outcomes, covers) {
			return true
		}
	case e.Is("+"), e.Is("-"):
		isRepeated := func(term *Expr) bool { return term.DataType.IsNumber() && d.spokenBy(term) != nil && !covers(term) }
		if slices.ContainsFunc(e.Args, isRepeated) {
			return true
		}
	}
	return slices.ContainsFunc(e.Args, d.mixes)
}

// maxRivals bounds the other grains that are offered.
const maxRivals = 3

// rivals returns the grains that the path's rows stand for. One of a single name wins over the others.
func (d *grainDoubt) rivals() (grains [][]*Occurrence) {
	left := slices.DeleteFunc(slices.Clone(d.many), func(o *Occurrence) bool { return len(d.completed(o)) > 1 })
	if len(left) == 0 {
		left = slices.Clone(d.many)
	}
	for len(left) > 0 && len(grains) < maxRivals {
		finest := d.links().finest(left)
		grains = append(grains, d.completed(finest))
		settled := d.links().settledBy(finest)
		left = slices.DeleteFunc(left, func(o *Occurrence) bool { return settled.has[o] })
	}
	return grains
}

// coarsest returns the argument's own grain, in the fewest names.
func (d *grainDoubt) coarsest() []*Occurrence { return d.completed(d.aggregate.Of) }

// completed adds to an occurrence what else it takes to give the argument one value.
func (d *grainDoubt) completed(first *Occurrence) []*Occurrence {
	grain := []*Occurrence{first}
	settled := d.links().settledBy(first)
	for _, o := range d.over {
		if !settled.has[o] {
			grain = append(grain, o)
			settled.settle(o)
		}
	}
	return grain
}
