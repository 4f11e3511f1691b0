package plan

import (
	"slices"

	"lisad-ls/lisad/internal/queries/resolve"
)

// maybeHeads returns what a pattern's MAYBEs lead on from. Each needs a row of the
// pattern's own, or its LEFT JOIN would fall to the query around and multiply that.
func maybeHeads(pattern *resolve.Pattern) (heads []*resolve.Occurrence) {
	for _, part := range pattern.Parts {
		holdsHead := func(other *resolve.Part) bool { return slices.Contains(other.Seen, part.From) }
		if part.Kind == resolve.Maybe && !slices.ContainsFunc(pattern.Parts, holdsHead) {
			heads = append(heads, part.From)
		}
	}
	return heads
}

// bindMaybe makes an optional selection, which is joined wherever its cells are used.
func (b *binder) bindMaybe(part *resolve.Part) {
	outer := b.places[part.From]
	defer func() { b.places[part.From] = outer }()
	b.places[part.From] = b.place(part.From)

	s := b.bind(part.Branches[0].Pattern, needRows(part))
	s.many = true
	makeOptional(s)
}

// needRows returns the occurrences of an optional part that cannot share a row from
// outside it, since they must be missing wherever the part is.
func needRows(part *resolve.Part) []*resolve.Occurrence {
	own := slices.Clone(part.Seen)
	branches := 0
	for _, e := range part.Branches[0].Edges {
		if e.From == part.From {
			branches++
		}
	}
	// With nothing between them, two branches would be joined as a product.
	if branches > 1 {
		own = append(own, part.From)
	}
	return own
}

// speaksOfMany reports whether some conditions speak of the rows of a MAYBE, or of
// those that hang off them.
func speaksOfMany(conditions []Expr) bool {
	rows := setOf(spokenRows(conditions...)...)
	for i := 0; i < len(rows.list); i++ {
		if optional := rows.list[i].within; optional != nil && optional.many {
			return true
		} else if optional != nil {
			rows.add(optional.anchors...)
		}
	}
	return false
}
