package ppq_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"lisad-ls/ppq"
)

// hubs is a connected graph with random terms, whose early nodes have most edges.
func hubs(r *rand.Rand, nodes int) sample {
	s := uniform(nodes)
	for node := 1; node < nodes; node++ {
		s.importance[node] = r.IntN(11)
		for range 1 + r.IntN(3) {
			s.join(node, r.IntN(1+r.IntN(node)))
		}
	}
	s.addTerms(r)
	return s
}

func TestTheHeuristicComesNearTheBestTree(t *testing.T) {
	const cases = 200
	best, worst := 0, 1.0
	for seed := range uint64(cases) {
		r := rand.New(rand.NewPCG(seed, 9))
		s := hubs(r, 100)
		f, points := s.finder(t, ppq.Fast), r.Perm(100)[:8]
		search := trees(t, f, points...)
		search.Mend()
		got, want := s.marks(t, f, points, firstTrees(t, search, 10)), firstTrees(t, trees(t, f, points...), 1)
		if len(got) < 10 || search.Exact() {
			t.Fatalf("seed %d: there are %d trees, and Exact is %v", seed, len(got), search.Exact())
		}
		if got[0].badness == want[0].Badness {
			best++
		}
		worst = max(worst, got[0].badness.Float()/want[0].Badness.Float())
	}
	t.Logf("the best tree is first in %d of %d, and the worst first tree costs %.3f times the best", best, cases, worst)
	if best < cases*8/10 || worst > 1.15 {
		t.Error("that is too far off")
	}
}

func TestManyPointsGiveOneListInAnyOrder(t *testing.T) {
	for _, count := range []int{ppq.MaxExactPoints + 1, 12, 64} {
		r := rand.New(rand.NewPCG(uint64(count), 10))
		s := hubs(r, 300)
		f, points := s.finder(t, ppq.Fast), r.Perm(300)[:count]
		search := trees(t, f, points...)
		want := s.marks(t, f, points, firstTrees(t, search, 20))
		if len(want) < 20 || search.Exact() {
			t.Fatalf("%d points have %d trees, and Exact is %v", count, len(want), search.Exact())
		}
		slices.Reverse(points)
		search = trees(t, f, points...)
		var got []ppq.Tree
		for len(got) < 20 {
			page, _ := search.Next(flaky{t.Context(), r, new(bool)}, 1)
			got = append(got, page...)
		}
		if !slices.Equal(s.marks(t, f, points, got), want) {
			t.Errorf("with %d points, their order or a pause changes the list", count)
		}
	}
}

// In a graph too hard for an exact search, the heuristic takes over in mid-list.
func TestTheHeuristicGoesOnFromAnExactList(t *testing.T) {
	found, all := 0, 0
	for seed := range uint64(1000) {
		r := rand.New(rand.NewPCG(seed, 11))
		s := smallSample(r)
		if len(s.importance) < 4 {
			continue
		}
		f, points := s.finder(t, ppq.Fast), r.Perm(len(s.importance))[:4]
		search := trees(t, f, points...)
		search.Overspend()
		got := firstTrees(t, search, 1+r.IntN(2))
		search.Overspend()
		got = append(got, allTrees(t, search, r)...)
		if len(s.marks(t, f, points, got)) > 2 && search.Exact() {
			t.Fatalf("seed %d: the search claims to be exact", seed)
		}
		found, all = found+len(got), all+len(allTrees(t, trees(t, f, points...), r))
	}
	t.Logf("it lists %d of %d trees", found, all)
	if found < all*9/10 {
		t.Error("that is too few")
	}
}
