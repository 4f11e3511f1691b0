package schema

import (
	"math/bits"
	"strings"
)

// Beginnings tells how the keys of a schema's names begin, so that whoever looks for
// names in a text can give up on a run of words early. It is immutable.
type Beginnings struct {
	schema *Schema
	// filter has a bit set at the hash of each beginning. A set of the strings would
	// take longer to make than a large schema takes to answer.
	filter []uint64
	shift  int // leaves of a hash the place of its bit
}

// bitsPerBeginning keeps the filter sparse enough to be wrong less than one time in eight.
const bitsPerBeginning = 8

// Beginnings indexes the schema's names. It makes no column's types.
func (s *Schema) Beginnings() *Beginnings {
	count := 0
	for key := range s.byKey {
		count += len(key)
	}
	width := max(bits.Len(uint(count*bitsPerBeginning)), 6)
	b := &Beginnings{schema: s, filter: make([]uint64, 1<<width/64), shift: 64 - width}
	for key := range s.byKey {
		b.add(key)
	}
	for stem := range s.byStem {
		b.add(stem)
	}
	return b
}

// MayBegin is false only if [Schema.WithKey] finds nothing for any key that begins with this one.
func (b *Beginnings) MayBegin(key string) bool {
	// The names of a column's types go on from their table's, and listingsFor sees that only at "ha".
	return b.has(strings.TrimSuffix(key, "h")) || b.schema.listingsFor(key) != nil
}

func (b *Beginnings) add(key string) {
	var hash uint64
	for i := range len(key) {
		hash = mix(hash, key[i])
		place := hash >> b.shift
		b.filter[place/64] |= 1 << (place % 64)
	}
}

func (b *Beginnings) has(key string) bool {
	var hash uint64
	for i := range len(key) {
		hash = mix(hash, key[i])
		place := hash >> b.shift
		if b.filter[place/64]&(1<<(place%64)) == 0 {
			return false
		}
	}
	return true
}

// mix adds a byte to a hash. The factor is 2⁶⁴ over the golden ratio, which spreads it into the high bits.
func mix(hash uint64, c byte) uint64 { return (hash + uint64(c) + 1) * 0x9E3779B97F4A7C15 }

// PlainColumns returns the listed columns of a table's type, in the order of its
// [Type.ColumnRoles], if no declaration names one of their types. Their facts then read
// only "has" and "is of", and their values have no relatives. It makes no types.
func (t *Type) PlainColumns() []Column {
	if t.listing == nil || t.listing.pinned {
		return nil
	}
	return t.listing.columns
}
