package route

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"
	"weak"

	"lisad-ls/lisad/internal/orm"
	"lisad-ls/ppq"
)

// MaxPoints bounds the points of one search.
const MaxPoints = 64

// A Request asks for routes.
type Request struct {
	Points, Avoid []*orm.Type
	// Hint is some words about what is wanted. Wanted are types that the
	// rest of a query speaks of.
	Hint   string
	Wanted []*orm.Type
	Weight float64
	Engine ppq.Engine
}

// A Search lists routes, and remembers those that it has found.
type Search struct {
	model   *Model
	finder  *ppq.Finder
	search  *ppq.Search
	matches matches
	found   []*Route
}

// A Spare holds a search for whoever first wants more of its routes. A search of
// a large schema is large, and a document may have thousands, so it is held only
// until the garbage collector comes by.
type Spare struct {
	held atomic.Pointer[weak.Pointer[Search]]
}

// Keep hands over a search, which the caller must not use again.
func (s *Spare) Keep(search *Search) { s.held.Store(new(weak.Make(search))) }

// Take returns the search, or nil if it is gone.
func (s *Spare) Take() *Search {
	if held := s.held.Swap(nil); held != nil {
		return held.Value()
	}
	return nil
}

// Search begins a search. Its work is done by [Search.First].
func (m *Model) Search(r Request) (*Search, error) {
	if len(r.Points) > MaxPoints {
		return nil, fmt.Errorf("there are %d points, and the limit is %d", len(r.Points), MaxPoints)
	}
	s := &Search{model: m, matches: m.match(r)}
	var err error
	s.finder, err = ppq.NewFinder(m.graph, ppq.Options{
		Weight: r.Weight, Engine: r.Engine, Avoid: slices.Concat(m.excluded, ids(r.Avoid)),
		NodeDiscounts: s.matches.nodes.discounts(), EdgeDiscounts: s.matches.edges.discounts(),
	})
	if err != nil {
		return nil, err
	}
	s.search, err = s.finder.Search(ids(r.Points)...)
	return s, err
}

func ids(types []*orm.Type) []int {
	list := make([]int, len(types))
	for i, t := range types {
		list[i] = t.ID
	}
	return list
}

// First returns the n best routes, or all if there are fewer. It does only the
// work that earlier calls have not.
func (s *Search) First(ctx context.Context, n int) ([]*Route, error) {
	more, err := s.search.Next(ctx, n-len(s.found))
	for _, path := range more {
		s.found = append(s.found, s.route(path))
	}
	return s.found[:min(n, len(s.found))], err
}

func (s *Search) route(path ppq.Route) *Route {
	r := &Route{Badness: path.Badness, Shares: s.finder.Shares(path.Path), Matched: s.matches.along(path.Path)}
	r.From = s.model.Types[path.Nodes[0]]
	for i, e := range path.Edges {
		step := s.model.edges[e]
		if step.From.ID != path.Nodes[i] {
			step.From, step.To = step.To, step.From
		}
		r.Steps = append(r.Steps, step)
	}
	r.Points = []int{0}
	for _, leg := range path.Legs {
		r.Points = append(r.Points, r.Points[len(r.Points)-1]+len(leg.Edges))
	}
	return r
}
