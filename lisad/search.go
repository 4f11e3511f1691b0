package lisad

import (
	"context"
	"errors"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/route/search"
	"lisad-ls/lisad/schema"
	"lisad-ls/ppq"
)

// MaxRoutes bounds the routes of one search.
const MaxRoutes = offer.MaxRoutes

// A Request asks for the routes through some points.
type Request struct {
	// Points and Avoid hold the names of types.
	Points, Avoid []string
	// Hint is some words about what is wanted. Routes that match are cheaper.
	Hint string
	// Weight is C; nil means 0.5.
	Weight *float64
	Engine ppq.Engine
	// Tree asks for trees, as CONNECT does: each type is in one once, and the order
	// of the points says only where its text begins.
	Tree bool
}

// A Search lists routes, best first. It keeps what it has found, so asking for
// more resumes the work. It is safe for concurrent use.
type Search struct{ inner *offer.Search }

// Search begins a search. It fails if a name means no type.
func (s *Schema) Search(r Request) (*Search, error) {
	weight, err := checkWeight(r.Weight)
	if err != nil {
		return nil, err
	}
	var faults []error
	types := func(names []string) (found []*schema.Type) {
		for _, name := range names {
			if t, err := s.loaded.Lookup(name); err != nil {
				faults = append(faults, err)
			} else {
				found = append(found, t)
			}
		}
		return found
	}
	request := search.Request{Points: types(r.Points), Avoid: types(r.Avoid), Hint: r.Hint, Weight: weight, Engine: r.Engine, Tree: r.Tree}
	if faults != nil {
		return nil, errors.Join(faults...)
	}
	inner, err := offer.Begin(s.loaded.Model, request)
	return &Search{inner}, err
}

// Points returns the names of the points, as the schema spells them.
func (s *Search) Points() []string { return s.inner.Points() }

// First returns the n best routes, and whether there are more. If there is no
// route at all, its error says why.
func (s *Search) First(ctx context.Context, n int) (routes []Route, more bool, err error) {
	found, more, err := s.inner.First(ctx, n)
	return each(found, routeOf), more, err
}

// Rivals returns the routes that the first is not clearly ahead of, three at most.
// If there are any, the choice is a close call.
func (s *Search) Rivals(ctx context.Context) ([]Route, error) {
	found, err := s.inner.Rivals(ctx)
	return each(found, routeOf), err
}

// WithoutHint returns the route that would be first but for the hint, and whether
// the hint has changed which that is.
func (s *Search) WithoutHint(ctx context.Context) (Route, bool, error) {
	plain, changed, err := s.inner.WithoutHint(ctx)
	return routeOf(plain), changed, err
}
