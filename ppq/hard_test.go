package ppq_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"lisad-ls/ppq"
)

// The graphs here are built to hurt. Each search runs from node 0 to node 1.

func uniform(nodes int) sample {
	return sample{importance: slices.Repeat([]int{1}, nodes), options: ppq.Options{Weight: ppq.DefaultWeight}}
}

func (s *sample) join(a, b int) { s.edges = append(s.edges, ppq.Edge{A: a, B: b}) }

func grid(rows, columns int) sample {
	s := uniform(2 + rows*columns)
	for n := range rows * columns {
		if n%columns > 0 {
			s.join(2+n, 1+n)
		}
		if n >= columns {
			s.join(2+n, 2+n-columns)
		}
	}
	s.join(0, 2)
	s.join(1, 1+rows*columns)
	return s
}

func clique(size int) sample {
	s := uniform(size)
	for a := range size {
		for b := range a {
			s.join(a, b)
		}
	}
	return s
}

// trap has a hub next to both points, and behind it a clique whose only other
// way out is long. No reduction can drop the clique, and it always looks near.
func trap(size int) sample {
	const hub = 2
	s := uniform(3 + 3*size)
	s.join(0, hub)
	s.join(hub, 1)
	for a := hub; a < 3+size; a++ {
		for b := hub; b < a; b++ {
			s.join(a, b)
		}
	}
	for n := 3 + size; n < len(s.importance); n++ {
		s.join(n-1, n)
	}
	s.join(len(s.importance)-1, 1)
	return s
}

// BenchmarkHardGraphs lists ten paths as each shape doubles. A reference run
// that reaches its work limit reports gave-up.
func BenchmarkHardGraphs(b *testing.B) {
	shapes := []struct {
		name string
		make func(int) sample
	}{
		{"grid", func(n int) sample { return grid(n, n) }},
		{"ladder", func(n int) sample { return grid(2, 4*n) }},
		{"clique", clique},
		{"trap", trap},
	}
	for _, shape := range shapes {
		for _, engine := range []string{"fast", "reference"} {
			for _, size := range []int{4, 8, 16, 32, 64} {
				b.Run(fmt.Sprintf("%s/%s/%d", shape.name, engine, size), func(b *testing.B) {
					f := shape.make(size).finder(b, engines[engine])
					for b.Loop() {
						search, _ := f.Search(0, 1)
						if _, err := search.Next(b.Context(), 10); errors.Is(err, ppq.ErrWorkLimit) {
							defer b.ReportMetric(1, "gave-up")
						}
					}
				})
			}
		}
	}
}

func TestTreesInHardGraphsAreExact(t *testing.T) {
	for name, c := range map[string]struct {
		sample
		points []int
	}{
		"grid":                     {grid(30, 30), []int{0, 1, 31, 872, 450, 200}},
		"ladder":                   {grid(2, 200), []int{0, 1, 100, 333}},
		"clique":                   {clique(60), []int{0, 1, 2, 3, 4, 5}},
		"trap":                     {trap(40), []int{0, 1}},
		"trap with a point inside": {trap(40), []int{0, 1, 9}},
	} {
		t.Run(name, func(t *testing.T) {
			f := c.finder(t, ppq.Fast)
			search := trees(t, f, c.points...)
			if got := c.marks(t, f, c.points, firstTrees(t, search, 20)); len(got) < 20 || !search.Exact() {
				t.Errorf("there are %d trees, and Exact is %v", len(got), search.Exact())
			}
		})
	}
}
