package rank

import (
	"slices"

	"lisad-ls/lisad/schema"
)

// Usage says which keys a team's own queries join by. It is immutable.
type Usage struct {
	queries map[int32][]int      // by key, in order
	most    map[*schema.Type]int // the queries of the type's most used key
}

// NewUsage counts some queries, each given as its steps.
func (s *Survey) NewUsage(queries [][]schema.Step) *Usage {
	u := &Usage{queries: map[int32][]int{}, most: map[*schema.Type]int{}}
	for query, steps := range queries {
		for _, index := range s.keysOf(steps) {
			u.queries[index] = append(u.queries[index], query)
			for _, end := range []*schema.Type{s.keys[index].holder, s.keys[index].target} {
				u.most[end] = max(u.most[end], len(u.queries[index]))
			}
		}
	}
	return u
}

// keysOf returns the keys that some steps follow, each once.
func (s *Survey) keysOf(steps []schema.Step) []int32 {
	var found []int32
	for _, step := range steps {
		if index, ok := s.keyOfStep()[crossing{step.Role, step.Link}]; ok {
			found = append(found, index)
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// Writing returns the queries that join by every key of some steps.
func (s *Survey) Writing(u *Usage, steps []schema.Step) []int {
	if u == nil {
		return nil
	}
	keys := s.keysOf(steps)
	if keys == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(u.queries[keys[0]]), func(query int) bool {
		return slices.ContainsFunc(keys[1:], func(index int32) bool {
			_, has := slices.BinarySearch(u.queries[index], query)
			return !has
		})
	})
}
