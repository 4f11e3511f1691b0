package offer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/schemas/orm"
)

const (
	// labelWidth is about what VS Code's list shows of an item.
	labelWidth = 40
	// neighbours is how many routes above and below one it is told apart from. No list shows more at once.
	neighbours = 20
)

// A landmark is something to know a route by: a type that it passes, or which of
// several ways it takes between two types.
type landmark struct {
	text  string
	isWay bool
	at    *orm.Type // tells two ways with the same words apart
}

// Labels returns a few words for each route of a list that tell it from the others,
// such as "via rental, inventory".
func Labels(routes []Route) []string {
	contested := contestedEnds(routes)
	landmarks := make([][]landmark, len(routes))
	for i, r := range routes {
		landmarks[i] = r.landmarks(contested)
	}
	labels := make([]string, len(routes))
	for i, own := range landmarks {
		rivals := landmarks[max(i-neighbours, 0):min(i+neighbours+1, len(routes))]
		labels[i] = label(own, rivals)
	}
	return labels
}

// Readings returns, for each of the route's [Route.Stops], the words that lead to it.
// They are empty for the first, and for a fact that merely relates its neighbours.
func (r Route) Readings() []string {
	readings := []string{""}
	for _, part := range r.parts() {
		own := make([]string, len(part.Steps))
		for _, hop := range part.Hops() {
			own[hop.Place-1] = r.reading(hop)
		}
		readings = append(readings, own...)
	}
	return readings
}

func (r Route) reading(hop route.Hop) string {
	phrase := strings.TrimPrefix(r.model.Phrase(hop.Steps), "which ")
	return strings.TrimSuffix(phrase, " "+grammar.Quote(hop.To().Name))
}

// ends are the two types of a hop.
type ends struct{ from, to *orm.Type }

// contestedEnds finds the neighbouring types between which the routes take different ways.
func contestedEnds(routes []Route) map[ends]bool {
	taken := map[ends][]orm.Step{}
	contested := map[ends]bool{}
	for _, r := range routes {
		for _, part := range r.parts() {
			for _, hop := range part.Hops() {
				pair := ends{hop.From(), hop.To()}
				if earlier, isTaken := taken[pair]; isTaken && !slices.Equal(earlier, hop.Steps) {
					contested[pair] = true
				}
				taken[pair] = hop.Steps
			}
		}
	}
	return contested
}

// landmarks returns the route's, in order. Its points are none, since every route has them.
func (r Route) landmarks(contested map[ends]bool) []landmark {
	var found []landmark
	for _, part := range r.parts() {
		for _, hop := range part.Hops() {
			if contested[ends{hop.From(), hop.To()}] {
				found = append(found, landmark{text: r.way(hop), isWay: true, at: hop.To()})
			}
			if !slices.Contains(part.Points, hop.Place) {
				found = append(found, landmark{text: hop.To().Name})
			}
		}
	}
	return found
}

// way names a hop by its foreign key, or in a model by its reading.
func (r Route) way(hop route.Hop) string {
	keys := (&route.Route{Steps: hop.Steps}).Joins()
	betweenTables := hop.From().IsTable() && hop.To().IsTable()
	if len(keys) != 1 || !betweenTables {
		return r.reading(hop)
	}
	key := keys[0]
	columns := strings.Join(orm.ColumnNames(key.By), " and ")
	if hop.From() == hop.To() && !hop.Steps[0].ToOne() {
		return "back by " + columns
	}
	return "by " + columns
}

// label spells all of a route's landmarks if they fit. Otherwise it keeps those that its
// rivals lack, and then as many as fit, the rarest first.
func label(own []landmark, rivals [][]landmark) string {
	kept := make([]bool, len(own))
	untold := slices.Clone(rivals)
	for {
		best, told := mostTelling(own, kept, untold)
		if told == 0 {
			break
		}
		kept[best] = true
		untold = slices.DeleteFunc(untold, func(rival []landmark) bool { return !slices.Contains(rival, own[best]) })
	}
	if whole := spell(own, slices.Repeat([]bool{true}, len(own))); fits(whole) {
		return whole
	}
	for slices.Contains(kept, false) {
		next, _ := mostTelling(own, kept, rivals)
		more := slices.Clone(kept)
		more[next] = true
		if !fits(spell(own, more)) && slices.Contains(kept, true) {
			break
		}
		kept = more
	}
	return spell(shortened(own, kept), kept)
}

// shortened cuts the middle out of long names, from the first on, until the label fits.
// The last stays whole, since it hides no other.
func shortened(own []landmark, kept []bool) []landmark {
	const head, tail = 4, 9
	own = slices.Clone(own)
	for i := range own {
		name := []rune(own[i].text)
		hidesAnother := kept[i] && slices.Contains(kept[i+1:], true)
		if hidesAnother && len(name) > head+1+tail && !fits(spell(own, kept)) {
			own[i].text = string(name[:head]) + "…" + string(name[len(name)-tail:])
		}
	}
	return own
}

func fits(label string) bool { return utf8.RuneCountInString(label) <= labelWidth }

// mostTelling returns the landmark, not yet kept, that most rivals lack, and how many do.
func mostTelling(own []landmark, kept []bool, rivals [][]landmark) (best, told int) {
	best = slices.Index(kept, false)
	for i, mark := range own {
		lacking := 0
		for _, rival := range rivals {
			if !slices.Contains(rival, mark) {
				lacking++
			}
		}
		if !kept[i] && lacking > told {
			best, told = i, lacking
		}
	}
	return best, told
}

// spell writes the landmarks that are kept, with an ellipsis for each run of the others.
func spell(marks []landmark, kept []bool) string {
	if len(marks) == 0 {
		return "directly"
	}
	var b strings.Builder
	saidVia := false
	for i, mark := range marks {
		followsKept := i > 0 && kept[i-1]
		switch {
		case !kept[i] && followsKept:
			b.WriteString(" …")
			continue
		case !kept[i]:
			continue
		case followsKept:
			b.WriteString(", ")
		case b.Len() > 0:
			b.WriteString(" ")
		}
		if !mark.isWay && !saidVia {
			b.WriteString("via ")
			saidVia = true
		}
		if i > 0 && !slices.Contains(kept[:i], true) && !mark.isWay {
			b.WriteString("… ")
		}
		b.WriteString(mark.text)
	}
	return b.String()
}
