package ppq

import (
	"iter"
	"slices"
)

// Near yields paths from any of some starts to the nodes around them, the cheapest first. It
// is one search for all those nodes, so it is much quicker than [Finder.Paths] to each.
//
// A path's badness leaves out that of its start. It passes through no start and no avoided
// node, and enters only nodes for which enters is true. At most ways paths arrive at a node on each
// of its sides, so this is no full list, and a path whose beginning was crowded out is missed.
func (f *Finder) Near(starts []int, ways int, enters func(node int) bool) iter.Seq[Path] {
	return func(yield func(Path) bool) {
		var queue heap[*trail]
		queue.before = func(a, b *trail) bool { return a.edge < b.edge }
		for _, start := range starts {
			if f.graph.has(start) {
				f.spread(&trail{node: int32(start), edge: -1}, &queue, enters)
			}
		}
		arrived := map[arrival]int{}
		for !queue.empty() {
			_, t := queue.pop()
			at := arrivalAt(t.node, f.graph.side(t.edge, t.node))
			if arrived[at] == ways {
				continue
			}
			arrived[at]++
			path := f.finish(t.start(), t).Path
			path.Badness = t.cost.badness
			if !yield(path) {
				return
			}
			if !f.avoid[t.node] && !slices.Contains(starts, int(t.node)) {
				f.spread(t, &queue, enters)
			}
		}
	}
}

// spread queues each way on from a trail. Only its start may be met again.
func (f *Finder) spread(t *trail, queue *heap[*trail], enters func(node int) bool) {
	for _, l := range f.graph.adjacency.of(t.node) {
		if l.edge == t.edge || !enters(int(l.to)) || t.hasEntered(l.to) {
			continue
		}
		step := f.step(l.edge, l.to)
		if t.before != nil {
			step.badness += f.turn(t.edge, t.node, l.edge)
		}
		next := t.extend(l.edge, l.to, step)
		queue.push(next.cost, next)
	}
}

func (t *trail) start() int32 {
	for t.before != nil {
		t = t.before
	}
	return t.node
}

// hasEntered reports whether the trail has a node after its start.
func (t *trail) hasEntered(node int32) bool {
	for ; t.before != nil; t = t.before {
		if t.node == node {
			return true
		}
	}
	return false
}
