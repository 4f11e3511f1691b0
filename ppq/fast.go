package ppq

import "context"

// fast is a best-first search of the tree of all acyclic trails. A choice (a
// trail and one way on) waits in the queue under a lower bound, and is taken
// only once its true cost is known. So every trail that is made lies on a path
// that is listed, and each costs at most a few shortest-path searches.
type fast struct {
	finder   *Finder
	from, to int32
	network  *network
	queue    heap[choice]

	marked  *trail
	onTrail []bool // by node: whether it is on the marked trail
	detours detours
}

// A fork is a trail whose ways on are being tried, one at a time.
type fork struct {
	*trail
	guide *guide
	exits []exit
	spent int // arcs scanned for detours from here
}

// A choice stands for all the paths that begin with a fork and one exit.
type choice struct {
	fork  *fork
	exit  exit
	later int32 // the index of the fork's next exit; -1 once the cost is true
}

func (s *fast) begin() {
	s.network = s.finder.newNetwork(s.from, s.to)
	s.queue.before = earlier
	s.onTrail = make([]bool, s.network.size())
	s.marked = &trail{node: source, edge: -1}
	s.onTrail[source] = true
	s.open(s.marked, newGuide(s.network, s.onTrail), 0)
}

func (s *fast) next(ctx context.Context) (ranked, bool, error) {
	if err := ctx.Err(); err != nil {
		return ranked{}, false, err
	}
	if s.network == nil {
		s.begin()
	}
	for turn := 1; !s.queue.empty(); turn++ {
		if turn%32 == 0 && ctx.Err() != nil {
			return ranked{}, false, ctx.Err()
		}
		_, c := s.queue.pop()
		s.mark(c.fork.trail)
		straight := s.isClear(c.fork.guide, c.exit.to)
		if c.later >= 0 {
			if !straight {
				s.price(c)
				continue
			}
			s.offer(c.fork, c.later)
		}
		if t := s.take(c, straight); t != nil && !t.retraces() {
			return s.finder.finish(s.from, t), true, nil
		}
	}
	return ranked{}, false, nil
}

// take extends the choice's trail. Where the guide's way is clear, it follows
// that to the sink and returns the whole trail.
func (s *fast) take(c choice, straight bool) *trail {
	t, way, g := c.fork.trail, c.exit, c.fork.guide
	for {
		t = t.extend(way.edge, way.to, s.network.step(way.arc, way.to))
		if t.node == sink {
			return t
		}
		s.mark(t)
		if !straight {
			s.open(t, g, 0)
			return nil
		}
		way = s.open(t, g, 1)[0]
	}
}

// open makes a fork of the marked trail, and offers its exits from first on.
func (s *fast) open(t *trail, g *guide, first int32) []exit {
	exits := g.exitsOf(t.node)
	if i := s.firstFree(exits, first); int(i) < len(exits) {
		s.offer(&fork{trail: t, guide: g, exits: exits}, i)
	}
	return exits
}

func (s *fast) offer(f *fork, first int32) {
	if i := s.firstFree(f.exits, first); int(i) < len(f.exits) {
		s.queue.push(f.cost.plus(f.exits[i].total), choice{f, f.exits[i], i + 1})
	}
}

func (s *fast) firstFree(exits []exit, i int32) int32 {
	for int(i) < len(exits) && s.onTrail[exits[i].to] {
		i++
	}
	return i
}

// price finds the true cost of a choice whose guide leads back into its trail.
// A short detour usually does. Where detours grow dear, one search backwards
// prices all of the fork's other exits, and guides what grows from them.
func (s *fast) price(c choice) {
	f := c.fork
	if d, ok := s.detour(f, c.exit.to); ok {
		s.offer(f, c.later)
		if d != unreachable {
			s.queue.push(f.cost.plus(s.network.step(c.exit.arc, c.exit.to)).plus(d), choice{f, c.exit, -1})
		}
		return
	}
	untried := make(map[*arc]bool)
	for _, e := range f.exits[c.later-1:] {
		untried[e.arc] = true
	}
	exact := &fork{trail: f.trail, guide: newGuide(s.network, s.onTrail)}
	for _, e := range exact.guide.exitsOf(f.node) {
		if untried[e.arc] {
			exact.exits = append(exact.exits, e)
		}
	}
	s.offer(exact, 0)
}

// isClear reports whether the guide's way from node misses the marked trail.
func (s *fast) isClear(g *guide, node int32) bool {
	for ; node != sink; node = g.best[node] {
		if s.onTrail[node] {
			return false
		}
	}
	return true
}

// mark makes t the marked trail, touching only where it parts from the last.
func (s *fast) mark(t *trail) {
	old, shared := s.marked, t
	for old != shared {
		if old.length >= shared.length {
			s.onTrail[old.node], old = false, old.before
		} else {
			shared = shared.before
		}
	}
	for s.marked = t; t != shared; t = t.before {
		s.onTrail[t.node] = true
	}
}

// earlier orders two choices by their edge numbers. Neither begins with the
// other, so every path of the first precedes every path of the second.
func earlier(a, b choice) bool {
	s, t, sEdge, tEdge := a.fork.trail, b.fork.trail, a.exit.edge, b.exit.edge
	for s != t {
		if s.length >= t.length {
			s, sEdge = s.before, s.edge
		} else {
			t, tEdge = t.before, t.edge
		}
	}
	return sEdge < tEdge
}
