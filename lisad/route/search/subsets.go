package search

import (
	"context"
	"slices"

	"lisad-ls/lisad/schema"
)

// settleSubsets brings forward the best tree that links each of the request's subsets as that subset's own best tree does.
func (s *Search) settleSubsets(ctx context.Context) error {
	var parts []*Search
	var steps []schema.Step
	for _, points := range s.request.Subsets {
		request := s.request
		request.Points, request.Subsets = points, nil
		part, err := s.model.Search(request)
		if err != nil {
			return err
		}
		best, err := part.First(ctx, 1)
		if err != nil || len(best) == 0 {
			return err
		}
		parts = append(parts, part)
		steps = append(steps, best[0].Steps...)
	}
	for n := 1; n <= wantedAmong; n++ {
		if err := s.find(ctx, n); err != nil || len(s.found) < n {
			return err
		}
		if tree := s.found[n-1]; tree.takesAll(steps) {
			s.found = slices.Insert(slices.Delete(s.found, n-1, n), 0, tree)
			s.parts = parts
			break
		}
	}
	return nil
}

func (r *Route) takesAll(steps []schema.Step) bool {
	taken := slices.Concat(r.Steps, schema.Reverse(r.Steps))
	return !slices.ContainsFunc(steps, func(s schema.Step) bool { return !slices.Contains(taken, s) })
}

// Parts returns the searches whose first routes make up this one's: one for each subset, or else itself.
// It returns nil if no tree has them all. [Search.First] must come before it.
func (s *Search) Parts() []*Search {
	if s.request.Subsets == nil {
		return []*Search{s}
	}
	return s.parts
}
