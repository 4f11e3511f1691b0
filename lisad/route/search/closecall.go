package search

import (
	"context"
)

// MaxRivals bounds the rivals that are named.
const MaxRivals = 3

// Rivals returns the routes that the first is not clearly ahead of: MaxRivals at
// most, and whether there are more.
func (s *Search) Rivals(ctx context.Context) (rivals []*Route, more bool, err error) {
	for n := 2; ; n++ {
		routes, err := s.First(ctx, n)
		if err != nil || len(routes) < n || !s.isRival(routes[0], routes[n-1]) {
			return rivals, false, err
		}
		if len(rivals) == MaxRivals {
			return rivals, true, nil
		}
		rivals = append(rivals, routes[n-1])
	}
}

// isRival takes only a tie for one where importance is declared, since its author
// has said which comes first.
func (s *Search) isRival(first, other *Route) bool {
	lead := other.Badness - first.Badness
	isClose := lead == 0 || lead < s.model.Margin(s.request.Weight)
	return isClose && s.wantedOn(other) >= s.wantedOn(first)
}

// WithoutHint returns the route that would be first but for the hint, or nil if
// that is the same route.
func (s *Search) WithoutHint(ctx context.Context) (*Route, error) {
	if !s.matches.byHint {
		return nil, nil
	}
	request := s.request
	request.Hint = ""
	plain, err := s.model.Search(request)
	if err != nil {
		return nil, err
	}
	with, err := s.First(ctx, 1)
	if err != nil || len(with) == 0 {
		return nil, err
	}
	without, err := plain.First(ctx, 1)
	if err != nil || without[0].Same(with[0]) {
		return nil, err
	}
	return without[0], nil
}
