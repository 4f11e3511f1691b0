package ppq

import (
	"context"
	"slices"
)

// reference is the published search: a pool P of trails that may lead to a
// solution, a pool S of solutions, and the proper solutions R that no trail in
// P can still beat.
type reference struct {
	finder   *Finder
	from, to int32
	kept     []bool // by node: whether Reduce left it
	p        heap[*trail]
	s        heap[ranked]
	r        []ranked // those not yet handed out
	work     int
}

func (e *reference) next(ctx context.Context) (ranked, bool, error) {
	if err := ctx.Err(); err != nil {
		return ranked{}, false, err
	}
	if e.kept == nil {
		top, err := e.finder.graph.hierarchy(ctx)
		if err != nil {
			return ranked{}, false, err
		}
		e.kept = reduce(e.finder.graph, top, e.from, e.to)
		e.s.before = func(a, b ranked) bool { return slices.Compare(a.Edges, b.Edges) < 0 }
		e.p.push(cost{}, &trail{node: e.from, edge: -1})
	}
	if err := e.list(ctx); err != nil || len(e.r) == 0 {
		return ranked{}, false, err
	}
	first := e.r[0]
	e.r = e.r[1:]
	return first, true, nil
}

// list is List: it increments until R has something new, or P is empty.
func (e *reference) list(ctx context.Context) error {
	for len(e.r) == 0 && !e.p.empty() {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := e.increment(); err != nil {
			return err
		}
	}
	return nil
}

// increment is Increment: it extends Best(P) by one edge in every acyclic way.
func (e *reference) increment() error {
	for best := e.p.least(); !e.p.empty() && e.p.least() == best; {
		if e.work > e.finder.options.WorkLimit {
			return ErrWorkLimit
		}
		_, p := e.p.pop()
		for _, l := range e.finder.graph.adjacency.of(p.node) {
			if l.to != e.to && (!e.kept[l.to] || e.finder.avoid[l.to] || p.passes(l.to)) {
				continue
			}
			e.work++
			step := e.finder.step(l.edge, l.to)
			if p.before != nil {
				step.badness += e.finder.turn(p.edge, p.node, l.edge)
			}
			n := p.extend(l.edge, l.to, step)
			if l.to != e.to {
				e.p.push(n.cost, n)
			} else if !n.retraces() {
				e.s.push(n.cost, e.finder.finish(e.from, n))
			}
		}
	}
	for !e.s.empty() && (e.p.empty() || !e.p.least().less(e.s.least())) {
		_, solution := e.s.pop()
		e.r = append(e.r, solution)
	}
	return nil
}

func (t *trail) passes(node int32) bool {
	for ; t != nil; t = t.before {
		if t.node == node {
			return true
		}
	}
	return false
}

// reduce is Reduce. From the top of the hierarchy down, through every level,
// it drops the clusters that a path could enter but not leave.
func reduce(g *Graph, level []cluster, from, to int32) []bool {
	kept := slices.Repeat([]bool{true}, len(g.importance))
	for len(level) > 0 {
		var below []cluster
		for _, c := range reduceHG(g, level, kept, from, to) {
			below = append(below, c.parts...)
		}
		level = below
	}
	return kept
}

// reduceHG is ReduceHG: it prunes one level until nothing changes.
func reduceHG(g *Graph, level []cluster, kept []bool, from, to int32) []cluster {
	level, owner := slices.Clone(level), owners(g, level)
	for before := -1; before != len(level); {
		before = len(level)
		level = slices.DeleteFunc(level, func(c cluster) bool {
			self := owner[c.nodes[0]]
			if self == owner[from] || self == owner[to] {
				return false
			}
			// SDeg counts the adjacent nodes outside the cluster. A cycle may
			// enter and leave at its own point, so that alone is enough.
			around := map[int32]bool{}
			for _, n := range c.nodes {
				for _, l := range g.adjacency.of(n) {
					if kept[l.to] && owner[l.to] != self {
						around[l.to] = true
					}
				}
			}
			if len(around) > 1 || from == to && around[from] {
				return false
			}
			for _, n := range c.nodes {
				kept[n] = false
			}
			return true
		})
	}
	return level
}
