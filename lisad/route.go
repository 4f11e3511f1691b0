package lisad

import "lisad-ls/lisad/edit/offer"

// A Style is a way to write a path.
type Style int

// The styles: connectors as ∘ and ←, as o and <-, or a sentence.
const (
	Unicode = Style(offer.Unicode)
	ASCII   = Style(offer.ASCII)
	Words   = Style(offer.Words)
)

// A Route is a way through all the points of a search.
type Route struct {
	Rank    int
	Badness float64

	inner offer.Route
}

func routeOf(r offer.Route) Route { return Route{r.Rank, r.Badness, r} }

// Text returns the route as query text, which reads back as this very route.
func (r Route) Text(style Style) string { return r.inner.Text(offer.Style(style)) }

// ToOne reports whether the route leads from an instance to at most one.
func (r Route) ToOne() bool { return r.inner.ToOne() }

// Heuristic reports whether a better tree may have been missed, as it may be with
// more than [ppq.MaxExactPoints] points.
func (r Route) Heuristic() bool { return r.inner.Heuristic() }

// TurnsBack reports whether the route comes back to a type that it has passed, and
// may be at another instance of it there. A tree through its points would not.
func (r Route) TurnsBack() bool { return r.inner.TurnsBack() }

// Warnings says what may surprise someone who takes the route.
func (r Route) Warnings() []string { return r.inner.Warnings() }

// Joins returns the foreign keys that the route follows, in order.
func (r Route) Joins() []Join { return each(r.inner.Joins(), joinOf) }

// SQL returns the route as a FROM clause. It fails if a type is not stored.
func (r Route) SQL(dialect Dialect) (string, error) { return r.inner.SQL(offer.Dialect(dialect)) }

// Stops returns the route's types, in order. In a tree, each branch is whole before the next.
func (r Route) Stops() []Stop { return each(r.inner.Stops(), stopOf) }

// Readings returns, for each of the route's stops, the words that lead to it. They are
// empty for the first, and for a fact that merely relates its neighbours.
func (r Route) Readings() []string { return r.inner.Readings() }

// Labels returns a few words for each route of a list that tell it from the others,
// such as "via rental, inventory".
func Labels(routes []Route) []string {
	return offer.Labels(each(routes, func(r Route) offer.Route { return r.inner }))
}

// Written returns where the queries that were learned from join by all the route's
// keys. A place in a database's own view has the database for its Path, and no Line.
func (r Route) Written() []Location { return each(r.inner.Written(), locationOf) }

// Matched returns the hint's words that made the route cheaper.
func (r Route) Matched() []string { return r.inner.Matched() }

// Explain describes the route: its words, whether it leads to one or to many,
// its warnings, its expression, and its SQL if it is stored.
func (r Route) Explain(style Style, dialect Dialect) []Paragraph {
	return each(r.inner.Explain(offer.Style(style), offer.Dialect(dialect)), paragraphOf)
}

// A Join is a foreign key, with the database's own names.
type Join struct {
	Table             string   `json:"table"`
	Columns           []string `json:"columns"`
	References        string   `json:"references"`
	ReferencedColumns []string `json:"referencedColumns"`
	Guessed           bool     `json:"guessed"`
	// In a [Description], Evidence counts the queries that a key was guessed
	// from, and Example is the place of one, as FILE:LINE.
	Evidence int    `json:"evidence,omitempty"`
	Example  string `json:"example,omitempty"`
}

// A Stop is a type on a route, with its part in the route's rank.
type Stop struct {
	Type       string  `json:"type"`
	Kind       string  `json:"kind"`
	Importance int     `json:"importance"`
	Badness    float64 `json:"badness"`
	// Matched holds the hint's words that made it cheaper.
	Matched []string `json:"matched,omitempty"`
	// Guessed says that a guessed key leads to it, which made it dearer.
	Guessed bool `json:"guessed,omitempty"`
	// Terms holds what the key that leads to it, and the turn at it, add to Badness.
	Terms []Term `json:"terms,omitempty"`
	// Parent is set in a tree, on all stops but the first: the index of the stop that leads to it.
	Parent *int `json:"parent,omitempty"`
}

// A Term is one reason for a route's rank. A gain has a badness below 0.
type Term struct {
	Reason  string  `json:"reason"`
	Badness float64 `json:"badness"`
}
