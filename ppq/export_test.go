package ppq

import "math"

// Overspend makes a search go on as it would in a graph too hard for its present method.
func (s *TreeSearch) Overspend() {
	if s.skeleton == nil {
		s.begin()
	}
	if s.grower != nil {
		s.grower.credit = -1
	}
}

// Mend makes a new search use the heuristic from the start.
func (s *TreeSearch) Mend() {
	s.begin()
	s.grower, s.mender = nil, newMender(s.skeleton, nil)
}

// WithHorizons returns a finder that searches the smallest graphs as large ones are searched.
func (f Finder) WithHorizons(share int, slack Badness) *Finder {
	f.horizons = horizonSettings{share: share, slack: slack}
	return &f
}

// WithoutHorizons returns a finder that searches the largest graphs as small ones are searched.
func (f Finder) WithoutHorizons() *Finder {
	f.horizons.minNodes = math.MaxInt
	return &f
}
