package search

import (
	"slices"

	"lisad-ls/lisad/schema"
)

// A Hop leads from one thing that a person would name to the next. It is one step, or
// two through a fact that only relates them.
type Hop struct {
	Steps []schema.Step
	// Place is where on its route it ends.
	Place int
}

// From returns the type that the hop leaves.
func (h Hop) From() *schema.Type { return h.Steps[0].From }

// To returns the type that the hop reaches.
func (h Hop) To() *schema.Type { return h.Steps[len(h.Steps)-1].To }

// Hops returns the route's steps as hops, in order.
func (r *Route) Hops() []Hop {
	var hops []Hop
	for start := 0; start < len(r.Steps); {
		end := start + 1
		if r.passesThrough(end) {
			end++
		}
		hops = append(hops, Hop{Steps: r.Steps[start:end], Place: end})
		start = end
	}
	return hops
}

// passesThrough reports whether the type at a place merely relates its two neighbours.
func (r *Route) passesThrough(place int) bool {
	hasOwnColumns := r.At(place).ColumnCount() > 0 // a link table is a thing to those who know the database
	if place == len(r.Steps) || slices.Contains(r.Points, place) || hasOwnColumns {
		return false
	}
	if r.IsTree() && len(r.children(place)) != 1 {
		return false
	}
	return r.Steps[place-1].Enters() && r.Steps[place].Leaves()
}
