package derive

import (
	"slices"
	"strings"

	"lisad-ls/lisad/schema"
)

func within(part, whole []*Column) bool {
	for _, c := range part {
		if !slices.Contains(whole, c) {
			return false
		}
	}
	return true
}

func sameSet(a, b []*Column) bool { return within(a, b) && within(b, a) }

func compareColumns(a, b []*Column) int {
	return slices.CompareFunc(a, b, func(x, y *Column) int { return strings.Compare(x.Name.Name, y.Name.Name) })
}

// sortedKeys puts keys in an order that no source decides, each once.
func sortedKeys(keys [][]*Column) [][]*Column {
	keys = slices.Clone(keys)
	slices.SortFunc(keys, func(a, b []*Column) int {
		if len(a) != len(b) {
			return len(a) - len(b)
		}
		return compareColumns(a, b)
	})
	return slices.CompactFunc(keys, sameSet)
}

func idents(columns []*Column) []schema.Ident {
	if len(columns) == 0 {
		return nil
	}
	names := make([]schema.Ident, len(columns))
	for i, c := range columns {
		names[i] = c.Name
	}
	return names
}
