package ppq

import (
	"iter"
	"slices"
)

// A part says where a junction stands in a search for ways.
type part uint8

const (
	free part = iota
	origin
	target
)

// A joiner finds short ways between the parts of a broken tree. It keeps one way
// to each junction, so that no way crosses itself, and may miss a better one.
type joiner struct {
	*skeleton
	queue   heap[*hop]
	via     []*hop    // by junction: the last hop of its way
	offered []cost    // by junction: the best way to it so far
	met     []meeting // by junction
}

func newJoiner(k *skeleton) *joiner {
	n := k.junctions()
	return &joiner{skeleton: k, via: make([]*hop, n), offered: make([]cost, n), met: make([]meeting, n)}
}

// ways yields ways from an origin to a target through free junctions, the cheaper
// first. Each pays for what it adds to the turns of some kept hops.
func (j *joiner) ways(kept []*hop, parts []part) iter.Seq[[]*hop] {
	return func(yield func([]*hop) bool) {
		j.reset(kept)
		for junction, p := range parts {
			if p == origin {
				j.leave(int32(junction), cost{}, parts)
			}
		}
		for !j.queue.empty() {
			reached, h := j.queue.pop()
			switch junction := j.junctionOf(h.to); {
			case parts[junction] == target:
				if !yield(j.wayBy(h)) {
					return
				}
			case j.via[junction] == nil:
				j.via[junction], j.met[junction] = h, j.with(meeting{}, h.to)
				j.leave(junction, reached, parts)
			}
		}
	}
}

func (j *joiner) reset(kept []*hop) {
	j.queue.items = j.queue.items[:0]
	clear(j.via)
	clear(j.met)
	for i := range j.offered {
		j.offered[i] = unreachable
	}
	for _, h := range kept {
		for _, port := range [2]int32{h.from, h.to} {
			j.met[j.junctionOf(port)] = j.with(j.met[j.junctionOf(port)], port)
		}
	}
}

// leave queues the hops from a junction.
func (j *joiner) leave(junction int32, reached cost, parts []part) {
	for port := j.firstPort[junction]; port < j.firstPort[junction+1]; port++ {
		leaving, hops := reached.plus(j.added(port)), j.hopsOf(port)
		for i := range hops {
			h := &hops[i]
			far, c := j.junctionOf(h.to), leaving.plus(h.forth)
			if parts[far] == target {
				// The target is paid for already, so only the way up to it counts.
				c.badness -= j.prices[far]
				j.queue.push(c.plus(j.added(h.to)), h)
			} else if parts[far] == free && c.less(j.offered[far]) {
				j.offered[far] = c
				j.queue.push(c, h)
			}
		}
	}
}

// added is what one more edge at a port adds to the turns there.
func (j *joiner) added(port int32) cost {
	before := j.met[j.junctionOf(port)]
	after := j.with(before, port)
	return cost{badness: after.price() - before.price()}
}

func (j *joiner) wayBy(last *hop) (way []*hop) {
	for h := last; h != nil; h = j.via[j.junctionOf(h.from)] {
		way = append(way, h)
	}
	slices.Reverse(way)
	return way
}
