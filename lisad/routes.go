package lisad

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"lisad-ls/lisad/internal/queries/sqlgen"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/routes/verbal"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/ppq"
)

// A Style is a way to write a path.
type Style int

// The styles: connectors as ∘ and ←, as o and <-, or a sentence.
const (
	Unicode = Style(verbal.Unicode)
	ASCII   = Style(verbal.ASCII)
	Words   = Style(verbal.Words)
)

// MaxRoutes bounds the routes of one search.
const MaxRoutes = 100_000

// A Request asks for the routes through some points.
type Request struct {
	// Points and Avoid hold the names of types.
	Points, Avoid []string
	// Hint is some words about what is wanted. Routes that match are cheaper.
	Hint string
	// Weight is C; nil means 0.5.
	Weight *float64
	Engine ppq.Engine
	// Tree asks for trees, as CONNECT does: each type is in one once, and the order
	// of the points says only where its text begins.
	Tree bool
}

// A Search lists routes, best first. It keeps what it has found, so asking for
// more resumes the work. It is safe for concurrent use.
type Search struct {
	mu      sync.Mutex
	model   *route.Model
	request route.Request
	search  *route.Search
	spare   *route.Spare // may be nil
	marks   []string
}

// A Route is a way through all the points of a search.
type Route struct {
	Rank    int
	Badness float64

	model *route.Model
	route *route.Route
	marks []string
	words func() string // made once, since a sentence is parsed back
}

func newRoute(rank int, m *route.Model, r *route.Route, marks []string) Route {
	return Route{rank, r.Badness.Float(), m, r, marks, sync.OnceValue(func() string { return m.Write(r.Walk(marks), verbal.Words) })}
}

// Search begins a search. It fails if a name means no type.
func (s *Schema) Search(r Request) (*Search, error) {
	weight, err := checkWeight(r.Weight)
	if err != nil {
		return nil, err
	}
	var faults []error
	types := func(names []string) (found []*orm.Type) {
		for _, name := range names {
			if t, err := s.loaded.Lookup(name); err != nil {
				faults = append(faults, err)
			} else {
				found = append(found, t)
			}
		}
		return found
	}
	request := route.Request{Points: types(r.Points), Avoid: types(r.Avoid), Hint: r.Hint, Weight: weight, Engine: r.Engine, Tree: r.Tree}
	if faults != nil {
		return nil, errors.Join(faults...)
	}
	search := &Search{model: s.loaded.Model, request: request}
	search.search, err = search.model.Search(request)
	return search, err
}

// Points returns the names of the points, as the schema spells them.
func (s *Search) Points() []string { return orm.Names(s.request.Points) }

// First returns the n best routes, and whether there are more. If there is no
// route at all, its error says why.
func (s *Search) First(ctx context.Context, n int) (routes []Route, more bool, err error) {
	if n < 0 || n > MaxRoutes {
		return nil, false, fmt.Errorf("%d routes were asked for, and the limit is %d", n, MaxRoutes)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if err := s.begin(); err != nil {
		return nil, false, err
	}
	found, err := s.search.First(ctx, n+1)
	if err != nil {
		return nil, false, err
	}
	if len(found) == 0 {
		return nil, false, errors.New(s.model.WhyNot(s.request.Points))
	}
	for i, r := range found[:min(n, len(found))] {
		routes = append(routes, newRoute(i+1, s.model, r, s.marks))
	}
	return routes, len(found) > n, nil
}

// begin needs the search's lock.
func (s *Search) begin() (err error) {
	if s.search == nil && s.spare != nil {
		s.search = s.spare.Take()
	}
	if s.search == nil {
		s.search, err = s.model.Search(s.request)
	}
	return err
}

// Rivals returns the routes that the first is not clearly ahead of, three at most.
// If there are any, the choice is a close call.
func (s *Search) Rivals(ctx context.Context) ([]Route, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if err := s.begin(); err != nil {
		return nil, err
	}
	found, _, err := s.search.Rivals(ctx)
	var rivals []Route
	for i, r := range found {
		rivals = append(rivals, newRoute(i+2, s.model, r, s.marks))
	}
	return rivals, err
}

// WithoutHint returns the route that would be first but for the hint, and whether
// the hint has changed which that is.
func (s *Search) WithoutHint(ctx context.Context) (Route, bool, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if err := s.begin(); err != nil {
		return Route{}, false, err
	}
	plain, err := s.search.WithoutHint(ctx)
	if plain == nil {
		return Route{}, false, err
	}
	return newRoute(1, s.model, plain, s.marks), true, nil
}

// Text returns the route as query text, which reads back as this very route.
func (r Route) Text(style Style) string {
	if style == Words {
		return r.words()
	}
	return r.model.Write(r.route.Walk(r.marks), verbal.Style(style))
}

// ToOne reports whether the route leads from an instance to at most one.
func (r Route) ToOne() bool { return r.route.ToOne() }

// Heuristic reports whether a better tree may have been missed, as it may be with
// more than [ppq.MaxExactPoints] points.
func (r Route) Heuristic() bool { return r.route.Heuristic }

// TurnsBack reports whether the route comes back to a type that it has passed, and
// may be at another instance of it there. A tree through its points would not.
func (r Route) TurnsBack() bool { return r.route.TurnsBack() }

// Warnings says what may surprise someone who takes the route.
func (r Route) Warnings() []string { return r.route.Warnings() }

// Joins returns the foreign keys that the route follows, in order.
func (r Route) Joins() []Join { return joinsOf(r.route.Joins()) }

// SQL returns the route as a FROM clause. It fails if a type is not stored.
func (r Route) SQL(dialect Dialect) (string, error) {
	printer, err := dialect.printer()
	if err != nil {
		return "", err
	}
	return sqlgen.Joins(r.route.From, r.route.Steps, printer)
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

// Stops returns the route's types, in order. In a tree, each branch is whole before the next.
func (r Route) Stops() []Stop {
	shares := r.route.Shares()
	stops := make([]Stop, len(shares))
	reasons := r.model.Reasons(r.route)
	for i, share := range shares {
		t := r.route.At(i)
		stops[i] = Stop{Type: t.Name, Kind: t.Kind.String(), Importance: t.Importance, Badness: share.Float(), Matched: r.route.Matched[i]}
		stops[i].Guessed = i > 0 && r.route.Steps[i-1].Guessed()
		if i > 0 && r.route.IsTree() {
			stops[i].Parent = new(r.route.Parents[i-1])
		}
		for _, reason := range reasons[i] {
			stops[i].Terms = append(stops[i].Terms, Term{reason.Sentence, reason.Badness.Float()})
		}
	}
	return stops
}

// Written returns where the queries that were learned from join by all the route's
// keys. A place in a database's own view has the database for its Path, and no Line.
func (r Route) Written() []Location {
	var places []Location
	for _, query := range r.model.Writing(r.route) {
		places = append(places, Location{Path: query.Pos.File, Line: int(query.Pos.Line)})
	}
	return places
}

// Matched returns the hint's words that made the route cheaper.
func (r Route) Matched() []string { return r.route.Words() }
