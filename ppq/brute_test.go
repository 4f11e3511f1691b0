package ppq_test

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"lisad-ls/ppq"
)

type sample struct {
	importance []int
	edges      []ppq.Edge
	options    ppq.Options
	terms      ppq.Terms
}

// randomSample glues small random pieces at shared nodes, or leaves them
// apart, which gives cut nodes, parallel edges, loops and several components.
func randomSample(r *rand.Rand) sample {
	var s sample
	spread, fancy := []int{1, 2, 11}[r.IntN(3)], r.IntN(3) == 0
	for range 1 + r.IntN(3) {
		var piece []int
		if len(s.importance) > 0 && r.IntN(5) > 0 {
			piece = append(piece, r.IntN(len(s.importance)))
		}
		for range 1 + r.IntN(6) {
			piece = append(piece, len(s.importance))
			s.importance = append(s.importance, r.IntN(spread))
		}
		for range len(piece) - 1 + r.IntN(len(piece)+2) {
			e := ppq.Edge{A: piece[r.IntN(len(piece))], B: piece[r.IntN(len(piece))]}
			if fancy {
				e.Tie, e.Doubtful = uint8(r.IntN(3)), r.IntN(6) == 0
			}
			s.edges = append(s.edges, e)
		}
	}
	r.Shuffle(len(s.edges), func(i, j int) { s.edges[i], s.edges[j] = s.edges[j], s.edges[i] })
	s.options.Weight = []float64{0, 0.5, 1, 0.333}[r.IntN(4)]
	if fancy && s.edges != nil {
		s.options.Avoid = []int{r.IntN(len(s.importance))}
		s.options.NodeDiscounts = map[int]int{r.IntN(len(s.importance)): 40}
		s.options.EdgeDiscounts = map[int]int{r.IntN(len(s.edges)): 95}
	}
	if r.IntN(2) == 0 {
		s.addTerms(r)
	}
	return s
}

// addTerms makes some turns far dearer than a cycle that would dodge them.
func (s *sample) addTerms(r *rand.Rand) {
	term := func() ppq.Badness { return []ppq.Badness{0, 0, 1000, 2501, 60_000}[r.IntN(5)] }
	for range s.importance {
		var turns *ppq.Turns
		if r.IntN(4) > 0 {
			turns = new(ppq.Turns)
			for i := range ppq.Sides * ppq.Sides {
				turns[i/ppq.Sides][i%ppq.Sides] = term()
			}
		}
		s.terms.Nodes, s.terms.Turns = append(s.terms.Nodes, term()/10), append(s.terms.Turns, turns)
	}
	sides := 1 + r.IntN(ppq.Sides)
	for range s.edges {
		s.terms.Edges = append(s.terms.Edges, term()/10)
		s.terms.Sides = append(s.terms.Sides, [2]ppq.Side{ppq.Side(r.IntN(sides)), ppq.Side(r.IntN(sides))})
	}
}

func (s sample) finder(t testing.TB, engine ppq.Engine) *ppq.Finder {
	t.Helper()
	g, err := ppq.NewGraph(s.importance, s.edges)
	if err == nil && s.terms.Nodes != nil {
		g, err = g.WithTerms(s.terms)
	}
	if err != nil {
		t.Fatal(err)
	}
	s.options.Engine = engine
	f, err := ppq.NewFinder(g, s.options)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func (s sample) badness(p ppq.Path) ppq.Badness {
	top, c := slices.Max(s.importance)*1000, int(math.Round(s.options.Weight*1000))
	term := func(terms []ppq.Badness, i int) int {
		if terms == nil {
			return 0
		}
		return int(terms[i]) * c / 500
	}
	side := func(edge, node int) ppq.Side {
		return s.terms.Sides[edge][slices.Index([]int{s.edges[edge].A, s.edges[edge].B}, node)]
	}
	sum := top - c*s.importance[p.Nodes[0]] + term(s.terms.Nodes, p.Nodes[0])
	for i, e := range p.Edges {
		if at := p.Nodes[i]; i > 0 && s.terms.Turns != nil && s.terms.Turns[at] != nil {
			turn := term(s.terms.Turns[at][side(p.Edges[i-1], at)][:], int(side(e, at)))
			sum += turn - turn*s.options.NodeDiscounts[at]/100
		}
		step := top - c*s.importance[p.Nodes[i+1]] + term(s.terms.Nodes, p.Nodes[i+1]) + term(s.terms.Edges, e)
		if s.edges[e].Doubtful {
			step += top
		}
		step -= step * s.options.NodeDiscounts[p.Nodes[i+1]] / 100
		sum += step - step*s.options.EdgeDiscounts[e]/100
	}
	return ppq.Badness(sum)
}

func (s sample) compare(a, b ppq.Path) int {
	ties := func(p ppq.Path) (sum int) {
		for _, e := range p.Edges {
			sum += int(s.edges[e].Tie)
		}
		return sum
	}
	return cmp.Or(cmp.Compare(a.Badness, b.Badness), len(a.Edges)-len(b.Edges), ties(a)-ties(b))
}

// brute lists every path by trying every edge at every step.
func (s sample) brute(from, to int) []ppq.Path {
	var all []ppq.Path
	var walk func(nodes, edges []int)
	walk = func(nodes, edges []int) {
		at := nodes[len(nodes)-1]
		for i, e := range s.edges {
			if e.A == e.B || e.A != at && e.B != at || slices.Contains(edges, i) {
				continue
			}
			next := e.A + e.B - at
			p := ppq.Path{Nodes: append(slices.Clone(nodes), next), Edges: append(slices.Clone(edges), i)}
			if next == to {
				p.Badness = s.badness(p)
				all = append(all, p)
			} else if !slices.Contains(nodes, next) && !slices.Contains(s.options.Avoid, next) {
				walk(p.Nodes, p.Edges)
			}
		}
	}
	walk([]int{from}, nil)
	slices.SortFunc(all, func(a, b ppq.Path) int { return cmp.Or(s.compare(a, b), slices.Compare(a.Edges, b.Edges)) })
	return all
}

// bruteRoutes lists every combination of legs; ties keep the legs' own order.
func (s sample) bruteRoutes(points []int) []ppq.Path {
	point := func(i int) ppq.Badness { return s.badness(ppq.Path{Nodes: points[i : i+1]}) }
	all := []ppq.Path{{Nodes: points[:1], Badness: point(0)}}
	for i := range len(points) - 1 {
		legs := s.brute(points[i], points[i+1])
		var longer []ppq.Path
		for _, p := range all {
			for _, leg := range legs {
				q := ppq.Path{Nodes: slices.Concat(p.Nodes, leg.Nodes[1:]), Edges: slices.Concat(p.Edges, leg.Edges)}
				q.Badness = p.Badness + leg.Badness - point(i)
				longer = append(longer, q)
			}
		}
		all = longer
	}
	slices.SortStableFunc(all, s.compare)
	return all
}

// flaky is a context that is cancelled now and then, and recovers.
type flaky struct {
	context.Context
	r    *rand.Rand
	down *bool
}

func (f flaky) Err() error {
	if *f.down = *f.down || f.r.IntN(40) == 0; *f.down {
		return context.Canceled
	}
	return nil
}

func samePaths(a, b []ppq.Path) bool {
	return slices.EqualFunc(a, b, func(p, q ppq.Path) bool {
		return p.Badness == q.Badness && slices.Equal(p.Nodes, q.Nodes) && slices.Equal(p.Edges, q.Edges)
	})
}

var engines = map[string]ppq.Engine{"fast": ppq.Fast, "reference": ppq.Reference}

func TestEnginesMatchBruteForce(t *testing.T) {
	total := 0
	for seed := range uint64(3000) {
		r := rand.New(rand.NewPCG(seed, 1))
		s := randomSample(r)
		g, _ := ppq.NewGraph(s.importance, s.edges)
		for range 3 {
			from, to := r.IntN(len(s.importance)), r.IntN(len(s.importance))
			want := s.brute(from, to)
			total += len(want)
			if s.options.Avoid == nil && g.Connected(from, to) != (len(want) > 0) {
				t.Fatalf("seed %d: Connected(%d, %d) disagrees with %d paths", seed, from, to, len(want))
			}
			for name, engine := range engines {
				var got []ppq.Path
				for p, err := range s.finder(t, engine).Paths(t.Context(), from, to) {
					if err != nil {
						t.Fatal(err)
					}
					got = append(got, p)
				}
				if !samePaths(got, want) {
					t.Fatalf("seed %d, %s, %d to %d in %+v:\n got %v\nwant %v", seed, name, from, to, s, got, want)
				}
			}
		}
	}
	if total < 20_000 {
		t.Errorf("only %d paths were compared", total)
	}
}

func TestPagesResumeHoweverTheyAreCutOrCancelled(t *testing.T) {
	for seed := range uint64(1000) {
		r := rand.New(rand.NewPCG(seed, 2))
		s := randomSample(r)
		points := make([]int, 2+r.IntN(3))
		for i := range points {
			points[i] = r.IntN(len(s.importance))
		}
		size := 1
		for i := range len(points) - 1 {
			size *= max(1, len(s.brute(points[i], points[i+1])))
		}
		if size > 3000 {
			points = points[:2]
		}
		want := s.bruteRoutes(points)
		for name, engine := range engines {
			f := s.finder(t, engine)
			search, err := f.Search(points...)
			if err != nil {
				t.Fatal(err)
			}
			var got []ppq.Path
			for {
				n := 1 + r.IntN(7)
				page, err := search.Next(flaky{t.Context(), r, new(bool)}, n)
				for _, route := range page {
					got = append(got, route.Path)
					sum := f.Shares(route.Path)[0]
					for _, leg := range route.Legs {
						for _, share := range f.Shares(leg)[1:] {
							sum += share
						}
					}
					if sum != route.Badness || len(route.Legs) != len(points)-1 {
						t.Fatalf("seed %d: shares add up to %v in %+v", seed, sum, route)
					}
				}
				if err == nil && len(page) < n {
					break
				}
			}
			if !samePaths(got, want) {
				t.Fatalf("seed %d, %s, through %v:\n got %v\nwant %v", seed, name, points, got, want)
			}
		}
	}
}

func TestEnginesAgreeOnLargerGraphs(t *testing.T) {
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 3))
		s := sample{options: ppq.Options{Weight: 0.5}}
		for n := range 40 {
			s.importance = append(s.importance, r.IntN(3))
			s.edges = append(s.edges, ppq.Edge{A: n, B: r.IntN(n + 1)})
			if r.IntN(3) == 0 {
				s.edges = append(s.edges, ppq.Edge{A: n, B: r.IntN(1 + n/4)})
			}
		}
		if seed%2 == 0 {
			s.addTerms(r)
		}
		from, to := r.IntN(40), r.IntN(40)
		if a, b := first(t, s.finder(t, ppq.Fast), from, to, 200), first(t, s.finder(t, ppq.Reference), from, to, 200); !samePaths(a, b) {
			t.Fatalf("seed %d:\n     fast %v\nreference %v", seed, a, b)
		}
	}
}

func first(t testing.TB, f *ppq.Finder, from, to, n int) []ppq.Path {
	t.Helper()
	var paths []ppq.Path
	for p, err := range f.Paths(context.Background(), from, to) {
		if err != nil {
			t.Fatal(err)
		}
		if paths = append(paths, p); len(paths) == n {
			break
		}
	}
	return paths
}

func TestOnlyTheReferenceEngineIsTrappedByADensePart(t *testing.T) {
	s := trap(14)
	s.options.WorkLimit = 10_000
	if got := first(t, s.finder(t, ppq.Fast), 0, 1, 50); len(got) != 50 {
		t.Errorf("the fast engine found %d paths", len(got))
	}
	search, _ := s.finder(t, ppq.Reference).Search(0, 1)
	if _, err := search.Next(t.Context(), 50); !errors.Is(err, ppq.ErrWorkLimit) {
		t.Errorf("the reference engine ended with %v", err)
	}
}

func TestBadArgumentsAreRefused(t *testing.T) {
	g, _ := ppq.NewGraph([]int{1, 2}, []ppq.Edge{{A: 0, B: 1}})
	for _, o := range []ppq.Options{
		{Weight: -0.1}, {Weight: 1.5}, {Weight: 0.1234}, {Weight: math.NaN()}, {Engine: 7},
		{Avoid: []int{2}}, {NodeDiscounts: map[int]int{0: 100}}, {NodeDiscounts: map[int]int{2: 10}}, {EdgeDiscounts: map[int]int{1: 10}},
	} {
		if _, err := ppq.NewFinder(g, o); err == nil {
			t.Errorf("%+v was accepted", o)
		}
	}
	f, _ := ppq.NewFinder(g, ppq.Options{})
	for _, points := range [][]int{{0}, {0, 2}, {-1, 0}} {
		if _, err := f.Search(points...); err == nil {
			t.Errorf("points %v were accepted", points)
		}
	}
	for _, terms := range []ppq.Terms{
		{Nodes: []ppq.Badness{1}}, {Edges: []ppq.Badness{-1}}, {Sides: [][2]ppq.Side{{0, ppq.Sides}}}, {Turns: []*ppq.Turns{nil, {{ppq.MaxTerm + 1}}}},
	} {
		if _, err := g.WithTerms(terms); err == nil {
			t.Errorf("%+v was accepted", terms)
		}
	}
	if _, err := ppq.NewGraph([]int{-1}, nil); err == nil {
		t.Error("a negative importance was accepted")
	}
	if _, err := ppq.NewGraph([]int{1}, []ppq.Edge{{A: 0, B: 1}}); err == nil {
		t.Error("an edge to no node was accepted")
	}
}
