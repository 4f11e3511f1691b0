package ppq

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"math"
)

// DefaultWeight is the usual value of C.
const DefaultWeight = 0.5

// maxDiscount is the most, in percent, that a discount takes off a step.
const maxDiscount = 95

// defaultWorkLimit is a few seconds and a few hundred megabytes.
const defaultWorkLimit = 2_000_000

// ErrWorkLimit is why the reference engine stops on a graph too hard for it.
var ErrWorkLimit = errors.New("the reference engine reached its work limit; the fast engine lists the same routes without one")

// An Engine is a way to search. All engines list the same paths in one order.
type Engine int

const (
	// Fast reduces the graph by its block-cut tree, then lists paths lazily
	// with polynomial work between any two.
	Fast Engine = iota
	// Reference is the published algorithm. It is exponential at worst.
	Reference
)

// Options say how a [Finder] ranks and searches.
type Options struct {
	// Weight is C, from 0 (length alone counts) to 1, with up to three
	// decimals. Most callers want [DefaultWeight].
	Weight float64
	Engine Engine
	// Avoid lists nodes that a path may begin or end at, but not pass through.
	Avoid []int
	// NodeDiscounts and EdgeDiscounts take a percentage, 0 to 95, off a step
	// onto a node or over an edge. A node's also comes off a turn at it. A step
	// that cost something still does.
	NodeDiscounts, EdgeDiscounts map[int]int
	// WorkLimit is how many partial paths the reference engine may make for
	// one leg. Zero means two million.
	WorkLimit int
}

// A Finder ranks the paths of one graph in one way. It is immutable.
type Finder struct {
	graph   *Graph
	options Options
	weight  int64 // C in thousandths
	avoid   map[int32]bool

	horizons horizonSettings
}

// NewFinder checks the options against the graph.
func NewFinder(g *Graph, o Options) (*Finder, error) {
	weight := math.Round(o.Weight * 1000)
	if !(o.Weight >= 0 && o.Weight <= 1) || math.Abs(o.Weight*1000-weight) > 1e-6 {
		return nil, fmt.Errorf("the weight is %v, but must be from 0 to 1 with up to three decimals", o.Weight)
	}
	if o.Engine != Fast && o.Engine != Reference {
		return nil, fmt.Errorf("there is no engine %d", o.Engine)
	}
	nodeFault := checkDiscounts(o.NodeDiscounts, "node", len(g.importance))
	edgeFault := checkDiscounts(o.EdgeDiscounts, "edge", len(g.edges))
	if err := errors.Join(nodeFault, edgeFault); err != nil {
		return nil, err
	}
	o.NodeDiscounts, o.EdgeDiscounts = maps.Clone(o.NodeDiscounts), maps.Clone(o.EdgeDiscounts)
	if o.WorkLimit <= 0 {
		o.WorkLimit = defaultWorkLimit
	}
	f := &Finder{graph: g, options: o, weight: int64(weight), avoid: map[int32]bool{}, horizons: usualHorizons}
	for _, n := range o.Avoid {
		if !g.has(n) {
			return nil, fmt.Errorf("cannot avoid node %d: the graph has %d nodes", n, len(g.importance))
		}
		f.avoid[int32(n)] = true
	}
	return f, nil
}

func checkDiscounts(discounts map[int]int, what string, count int) error {
	for i, d := range discounts {
		if i < 0 || i >= count {
			return fmt.Errorf("cannot discount %s %d: the graph has %d %[1]ss", what, i, count)
		} else if d < 0 || d > maxDiscount {
			return fmt.Errorf("a discount of %d%% is outside 0 to %d", d, maxDiscount)
		}
	}
	return nil
}

// A Path is a sequence of nodes; Edges[i] joins Nodes[i] and Nodes[i+1].
// Callers must not change its slices.
type Path struct {
	Nodes, Edges []int
	Badness      Badness
}

// Paths yields the acyclic paths between two nodes, best first. From a node to
// itself it yields the cycles through the node, each in both directions. An
// error, from ctx or [ErrWorkLimit], is yielded last.
func (f *Finder) Paths(ctx context.Context, from, to int) iter.Seq2[Path, error] {
	return func(yield func(Path, error) bool) {
		if err := f.checkPoints([]int{from, to}); err != nil {
			yield(Path{}, err)
			return
		}
		for l := f.newLister(from, to); ; {
			p, ok, err := l.next(ctx)
			if !ok && err == nil || !yield(p.Path, err) || err != nil {
				return
			}
		}
	}
}

// Shares splits a path's badness by node. Each node after the first has the
// share of the step onto it, and of the turn at it. A [Route] pays for no turn
// at its points, so in a graph with turns, split each of its legs.
func (f *Finder) Shares(p Path) []Badness {
	shares := []Badness{f.base(int32(p.Nodes[0]))}
	for i, e := range p.Edges {
		if i > 0 {
			shares[i] += f.turn(int32(p.Edges[i-1]), int32(p.Nodes[i]), int32(e))
		}
		shares = append(shares, f.step(int32(e), int32(p.Nodes[i+1])).badness)
	}
	return shares
}

func (f *Finder) checkPoints(points []int) error {
	if len(points) < 2 {
		return errors.New("a search needs two points or more")
	}
	for _, n := range points {
		if !f.graph.has(n) {
			return fmt.Errorf("there is no node %d: the graph has %d nodes", n, len(f.graph.importance))
		}
	}
	return nil
}

func (f *Finder) base(node int32) Badness {
	plain := Badness(int64(f.graph.max)*1000 - f.weight*int64(f.graph.importance[node]))
	return plain + f.scaled(termOf(f.graph.terms.Nodes, node))
}

// scaled returns what a term counts at the finder's weight.
func (f *Finder) scaled(term Badness) Badness {
	if f.weight == DefaultWeight*1000 {
		return term
	}
	return term * Badness(f.weight) / (DefaultWeight * 1000)
}

// turn is the cost of passing through a node, from one edge to another.
func (f *Finder) turn(in, node, out int32) Badness {
	turns := f.graph.turnsAt(node)
	if turns == nil {
		return 0
	}
	return f.onto(node, f.scaled(turns[f.graph.side(in, node)][f.graph.side(out, node)]))
}

// onto takes a node's discount off a step.
func (f *Finder) onto(node int32, b Badness) Badness {
	if len(f.options.NodeDiscounts) == 0 {
		return b
	}
	return b - b*Badness(f.options.NodeDiscounts[int(node)])/100
}

// over takes an edge's discount off a step.
func (f *Finder) over(edge int32, b Badness) Badness {
	if len(f.options.EdgeDiscounts) == 0 {
		return b
	}
	return b - b*Badness(f.options.EdgeDiscounts[int(edge)])/100
}

// step is the cost of going over an edge onto a node.
func (f *Finder) step(edge, onto int32) cost {
	e := &f.graph.edges[edge]
	b := f.base(onto) + f.scaled(termOf(f.graph.terms.Edges, edge))
	if e.Doubtful {
		b += Badness(f.graph.max) * 1000
	}
	return cost{f.over(edge, f.onto(onto, b)), 1<<lengthShift | int64(e.Tie)}
}

// A ranked is a path with the cost of its steps.
type ranked struct {
	Path
	cost cost
}

// A lister is an engine at work on one leg. After an error from ctx, next may
// be called again and loses nothing.
type lister interface {
	next(ctx context.Context) (p ranked, ok bool, err error)
}

func (f *Finder) newLister(from, to int) lister {
	if f.options.Engine == Reference {
		return &reference{finder: f, from: int32(from), to: int32(to)}
	}
	return &fast{finder: f, from: int32(from), to: int32(to)}
}

// A trail is a partial path. Trails share their beginnings.
type trail struct {
	before     *trail
	cost       cost
	node, edge int32
	length     int32
}

func (t *trail) extend(edge, node int32, step cost) *trail {
	return &trail{t, t.cost.plus(step), node, edge, t.length + 1}
}

// retraces reports whether the trail goes out and back over one edge, which
// makes no cycle.
func (t *trail) retraces() bool { return t.length == 2 && t.edge == t.before.edge }

// finish turns a trail into a path that begins at from.
func (f *Finder) finish(from int32, t *trail) ranked {
	n := int(t.length)
	room := make([]int, 2*n+1)
	p := ranked{Path{room[: n+1 : n+1], room[n+1:], f.base(from) + t.cost.badness}, t.cost}
	for ; t.before != nil; t = t.before {
		p.Edges[t.length-1] = int(t.edge)
	}
	p.Nodes[0] = int(from)
	for i, e := range p.Edges {
		p.Nodes[i+1] = f.graph.edges[e].A + f.graph.edges[e].B - p.Nodes[i]
	}
	return p
}
