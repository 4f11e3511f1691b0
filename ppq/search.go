package ppq

import (
	"context"
	"slices"
)

// A Route passes through all of a search's points. Its legs may share nodes.
type Route struct {
	// Path is the legs end to end, with each middle point once.
	Path
	Legs []Path
}

// A Search lists the routes through some points, best first by the sum of
// their legs. It keeps its place, so the next page resumes the work. It is not
// safe for concurrent use.
type Search struct {
	legs  []*leg
	queue heap[combination]
	// untried holds the successors of the last route. Pricing them is left
	// until the next is asked for, so that a route costs no more than it must.
	untried []combination
}

type leg struct {
	lister lister
	paths  []ranked
}

// A combination picks one path of each leg. Only legs from open on may move to
// a later path, which gives each combination exactly one predecessor.
type combination struct {
	ranks []int
	open  int
}

// Search begins a search through two points or more. Its work is done by
// [Search.Next].
func (f *Finder) Search(points ...int) (*Search, error) {
	if err := f.checkPoints(points); err != nil {
		return nil, err
	}
	s := &Search{untried: []combination{{ranks: make([]int, len(points)-1)}}}
	s.queue.before = func(a, b combination) bool { return slices.Compare(a.ranks, b.ranks) < 0 }
	for i := range len(points) - 1 {
		s.legs = append(s.legs, &leg{lister: f.newLister(points[i], points[i+1])})
	}
	return s, nil
}

// Next returns up to n more routes; fewer means that there are no more. With
// an error it returns the routes found before it, and after an error from ctx
// the search can go on.
func (s *Search) Next(ctx context.Context, n int) ([]Route, error) {
	var routes []Route
	for len(routes) < n {
		if err := ctx.Err(); err != nil {
			return routes, err
		}
		for ; len(s.untried) > 0; s.untried = s.untried[1:] {
			if err := s.try(ctx, s.untried[0]); err != nil {
				return routes, err
			}
		}
		if s.queue.empty() {
			break
		}
		_, c := s.queue.pop()
		routes = append(routes, s.route(c))
		for i := c.open; i < len(s.legs); i++ {
			next := combination{slices.Clone(c.ranks), i}
			next.ranks[i]++
			s.untried = append(s.untried, next)
		}
	}
	return routes, nil
}

// try queues a combination, unless one of its legs has too few paths.
func (s *Search) try(ctx context.Context, c combination) error {
	var sum cost
	for i, l := range s.legs {
		if c.ranks[i] == len(l.paths) {
			p, ok, err := l.lister.next(ctx)
			if !ok {
				return err
			}
			l.paths = append(l.paths, p)
		}
		sum = sum.plus(l.paths[c.ranks[i]].cost)
	}
	s.queue.push(sum, c)
	return nil
}

func (s *Search) route(c combination) Route {
	first := s.legs[0].paths[c.ranks[0]].Path
	r := Route{Path{slices.Clip(first.Nodes), slices.Clip(first.Edges), first.Badness}, []Path{first}}
	for i, l := range s.legs[1:] {
		p := l.paths[c.ranks[i+1]]
		r.Nodes, r.Edges = append(r.Nodes, p.Nodes[1:]...), append(r.Edges, p.Edges...)
		r.Badness += p.cost.badness
		r.Legs = append(r.Legs, p.Path)
	}
	return r
}
