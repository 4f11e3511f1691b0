package search

// Queries returns those that the model has learned from. The caller must not change them.
func (m *Model) Queries() []Written { return m.written }
