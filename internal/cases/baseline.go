package cases

import (
	"context"
	"strings"

	"lisad-ls/ppq"
)

// A Baseline ranks a schema's chains and trees by fewest joins, and breaks ties at random.
type Baseline struct {
	// neighbours has a table once for each key that leads between the two.
	neighbours map[string][]string
	declared   map[string]bool // by a key's spelling
	// tables numbers the nodes of a graph that has an edge for each key.
	tables map[string]int
	edges  []ppq.Edge
}

// NewBaseline takes a schema's declared keys.
func NewBaseline(keys []Key) *Baseline {
	b := &Baseline{neighbours: map[string][]string{}, declared: map[string]bool{}, tables: map[string]int{}}
	for _, k := range keys {
		b.declared[Spell([]Key{k})] = true
		from, to := strings.ToLower(k.Table), strings.ToLower(k.References)
		b.neighbours[from] = append(b.neighbours[from], to)
		b.neighbours[to] = append(b.neighbours[to], from)
		b.edges = append(b.edges, ppq.Edge{A: b.number(from), B: b.number(to)})
	}
	return b
}

func (b *Baseline) number(table string) int {
	if _, known := b.tables[table]; !known {
		b.tables[table] = len(b.tables)
	}
	return b.tables[table]
}

// Undeclared returns those of a case's keys that the schema does not declare.
func (b *Baseline) Undeclared(c Case) (keys []Key) {
	for _, k := range c.Joins {
		if !b.declared[Spell([]Key{k})] {
			keys = append(keys, k)
		}
	}
	return keys
}

// Chances returns how likely a case's joins are to be within each of the Depths.
func (b *Baseline) Chances(c Case) (chances [len(Depths)]float64) {
	if b.Undeclared(c) != nil {
		return chances
	}
	var shorter, asShort int
	if c.IsTree() {
		shorter, asShort = b.countTrees(c)
	} else {
		shorter, asShort = b.count(b.spell(c, c.From), b.spell(c, c.To), len(c.Joins))
	}
	for i, depth := range Depths {
		if asShort > 0 && shorter < depth {
			chances[i] = min(float64(depth-shorter)/float64(asShort), 1)
		}
	}
	return chances
}

// spell returns one of a case's tables as its keys spell it, with its schema.
func (b *Baseline) spell(c Case, name string) string {
	name = strings.ToLower(name)
	if b.neighbours[name] != nil {
		return name
	}
	for _, k := range c.Joins {
		for _, table := range []string{strings.ToLower(k.Table), strings.ToLower(k.References)} {
			if strings.HasSuffix(table, "."+name) {
				return table
			}
		}
	}
	return name
}

// maxTies is where the count of equal trees stops. The chance of one among so many
// rounds to nothing.
const maxTies = 10_000

// countTrees is count for a tree. Where all tables are alike, a search lists trees by size.
func (b *Baseline) countTrees(c Case) (shorter, asShort int) {
	var points []int
	for _, name := range c.Points {
		point, hasKeys := b.tables[b.spell(c, name)]
		if !hasKeys {
			return 0, 0
		}
		points = append(points, point)
	}
	// None of these can fail: every number is a table's, and a case has two points or more.
	graph, _ := ppq.NewGraph(make([]int, len(b.tables)), b.edges)
	finder, _ := ppq.NewFinder(graph, ppq.Options{})
	search, _ := finder.Trees(points...)
	for shorter < Deepest && asShort < maxTies {
		next, _ := search.Next(context.Background(), 1)
		switch {
		case next == nil || len(next[0].Edges) > len(c.Joins):
			return shorter, asShort
		case len(next[0].Edges) < len(c.Joins):
			shorter++
		default:
			asShort++
		}
	}
	return shorter, asShort
}

// count counts the chains that have fewer joins than some number, and as many.
// It stops once the shorter ones fill every list that is scored.
func (b *Baseline) count(from, to string, joins int) (shorter, asShort int) {
	distance := b.distances(to)
	passed := map[string]bool{}
	var walk func(at string, left int)
	walk = func(at string, left int) {
		passed[at] = true
		for _, next := range b.neighbours[at] {
			away, connected := distance[next]
			switch {
			case shorter >= Deepest:
			case next == to && left == 1:
				asShort++
			case next == to:
				shorter++
			case connected && away < left && !passed[next]:
				walk(next, left-1)
			}
		}
		passed[at] = false
	}
	walk(from, joins)
	return shorter, asShort
}

func (b *Baseline) distances(to string) map[string]int {
	distance := map[string]int{to: 0}
	for queue := []string{to}; len(queue) > 0; queue = queue[1:] {
		for _, next := range b.neighbours[queue[0]] {
			if _, seen := distance[next]; !seen {
				distance[next] = distance[queue[0]] + 1
				queue = append(queue, next)
			}
		}
	}
	return distance
}
