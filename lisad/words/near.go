package words

import (
	"cmp"
	"iter"
	"slices"
	"strings"
)

// Near returns up to three of the names that a person may have meant, the
// nearest first. Among equally near names, the earlier comes first.
func Near(typed string, names iter.Seq[string]) []string {
	type candidate struct {
		name     string
		distance int
	}
	key := Key(typed)
	runes, stem := []rune(key), Stem(key)
	limit := min(1+len(runes)/4, 3)
	akin := func(k string) bool {
		beginsTyped := len(k) >= 4 && strings.HasPrefix(key, k)
		sharesStem := len(stem) >= 4 && strings.HasPrefix(k, stem)
		return strings.Contains(k, key) || beginsTyped || sharesStem
	}
	var found []candidate
	for name := range names {
		k := Key(name)
		d := distance(runes, k, limit)
		if d > limit && len(key) >= 3 && akin(k) {
			d = limit + max(len(k)-len(key), len(key)-len(k))
		} else if d > limit || d >= len(runes) {
			continue
		}
		found = append(found, candidate{name, d})
	}
	slices.SortStableFunc(found, func(a, b candidate) int { return cmp.Compare(a.distance, b.distance) })
	var near []string
	for _, c := range found {
		// A slip of the fingers hides the names that are further off.
		isHidden := found[0].distance <= limit && c.distance > found[0].distance
		if len(near) < 3 && !isHidden && !slices.Contains(near, c.name) {
			near = append(near, c.name)
		}
	}
	return near
}

// Suggest ends a message with the near names, if there are any.
func Suggest(near []string) string {
	if len(near) == 0 {
		return ""
	}
	return "; did you mean " + List(near, "or") + "?"
}

// distance counts the insertions, deletions, changes and swaps between two
// texts, or returns more than limit.
func distance(a []rune, text string, limit int) int {
	if len(text) > 4*(len(a)+limit) || len(text) < len(a)-limit {
		return limit + 1
	}
	b := []rune(text)
	if len(b) > len(a)+limit {
		return limit + 1
	}
	n := len(b) + 1
	room := make([]int, 3*n)
	older, last, row := room[:n], room[n:2*n], room[2*n:]
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			row[j+1] = min(last[j+1], row[j], last[j]) + 1
			if a[i] == b[j] {
				row[j+1] = min(row[j+1], last[j])
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		if slices.Min(row) > limit {
			return limit + 1
		}
		older, last, row = last, row, older
	}
	return last[len(b)]
}
