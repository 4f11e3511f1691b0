package ppq

import (
	"cmp"
	"math"
	"strconv"
)

// Badness is a path's penalty, in thousandths, so that sums are exact.
type Badness int64

// Float returns the badness in the units of importance.
func (b Badness) Float() float64 { return float64(b) / 1000 }

// String returns the badness in the units of importance, as in "12.5".
func (b Badness) String() string { return strconv.FormatFloat(b.Float(), 'f', -1, 64) }

// A cost is all that adds up along a path. Every step adds to its length, so
// it strictly increases even where badness does not (C = 1, or Max = 0).
type cost struct {
	badness Badness
	rest    int64 // the length above lengthShift, the sum of ties below
}

const lengthShift = 36

var unreachable = cost{badness: math.MaxInt64 / 4}

func (c cost) plus(d cost) cost { return cost{c.badness + d.badness, c.rest + d.rest} }

func (c cost) less(d cost) bool {
	return c.badness < d.badness || c.badness == d.badness && c.rest < d.rest
}

func (c cost) compare(d cost) int {
	if c.badness != d.badness {
		return cmp.Compare(c.badness, d.badness)
	}
	return cmp.Compare(c.rest, d.rest)
}

func (c cost) min(d cost) cost {
	if d.less(c) {
		return d
	}
	return c
}
