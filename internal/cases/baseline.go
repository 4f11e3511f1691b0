package cases

import "strings"

// A Baseline ranks a schema's chains by fewest joins, and breaks ties at random.
type Baseline struct {
	// neighbours has a table once for each key that leads between the two.
	neighbours map[string][]string
	declared   map[string]bool // by a key's spelling
}

// NewBaseline takes a schema's declared keys.
func NewBaseline(keys []Key) *Baseline {
	b := &Baseline{map[string][]string{}, map[string]bool{}}
	for _, k := range keys {
		b.declared[Spell([]Key{k})] = true
		from, to := strings.ToLower(k.Table), strings.ToLower(k.References)
		b.neighbours[from] = append(b.neighbours[from], to)
		b.neighbours[to] = append(b.neighbours[to], from)
	}
	return b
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

// Chances returns how likely a case's chain is to be within each of the Depths.
func (b *Baseline) Chances(c Case) (chances [len(Depths)]float64) {
	if b.Undeclared(c) != nil {
		return chances
	}
	from, to := b.ends(c)
	shorter, asShort := b.count(from, to, len(c.Joins))
	for i, depth := range Depths {
		if asShort > 0 && shorter < depth {
			chances[i] = min(float64(depth-shorter)/float64(asShort), 1)
		}
	}
	return chances
}

// ends returns a case's tables as its keys spell them, with their schemas.
func (b *Baseline) ends(c Case) (from, to string) {
	spell := func(name string) string {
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
	return spell(c.From), spell(c.To)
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
