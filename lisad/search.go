package lisad

import (
	"errors"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/route/search"
	"lisad-ls/lisad/schema"
	"lisad-ls/ppq"
)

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

// Search begins a search. It fails if a name means no type.
func (s *Schema) Search(r Request) (*offer.Search, error) {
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
	return offer.Begin(s.loaded.Model, request)
}
