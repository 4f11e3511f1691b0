package ppq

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
