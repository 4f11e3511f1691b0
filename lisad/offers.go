package lisad

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/routes/verbal"
	"lisad-ls/lisad/internal/schemas/orm"
)

// An Offer is a ranked list of routes, each of which can replace some text: a
// placeholder or a written path, or one leg of either. For a LIST with no FROM its
// span is empty, and lies where FROM will be.
type Offer struct {
	Span
	// Leg names the two points of a leg, and is empty for the whole.
	Leg string
	// Written says that the text is a path already.
	Written bool

	search  *Search
	wording *route.Model // writes for the statement that the offer is in
	current *route.Route // a written path, which is no alternative to itself
	write   func(r Route, style Style) string
}

// Resume takes over the work of an earlier offer, and reports whether it could:
// whether both list the same routes.
func (o *Offer) Resume(earlier *Offer) bool {
	a, b := o.search, earlier.search
	same := a.model == b.model && o.Leg == earlier.Leg && slices.Equal(a.marks, b.marks) &&
		slices.Equal(a.request.Points, b.request.Points) && slices.Equal(a.request.Avoid, b.request.Avoid) &&
		slices.Equal(a.request.Wanted, b.request.Wanted) && a.request.Hint == b.request.Hint && a.request.Weight == b.request.Weight
	if same && a.request.Tree == b.request.Tree && a.request.Maybe == b.request.Maybe {
		o.search = b
	}
	return o.search == b
}

// First returns the n best routes, and whether there are more.
func (o *Offer) First(ctx context.Context, n int) (routes []Route, more bool, err error) {
	if o.current == nil {
		routes, more, err = o.search.First(ctx, n)
		return o.reword(routes), more, err
	}
	routes, more, err = o.search.First(ctx, n+1)
	routes = slices.DeleteFunc(routes, func(r Route) bool { return r.route.Same(o.current) })
	return o.reword(routes[:min(n, len(routes))]), more || len(routes) > n, err
}

// reword fits routes to the file's LET names, which a search outlives.
func (o *Offer) reword(routes []Route) []Route {
	for i, r := range routes {
		routes[i] = newRoute(r.Rank, o.wording, r.route, r.marks)
	}
	return routes
}

// Rivals returns the routes that the first is not clearly ahead of. A written path
// has none: it has been chosen.
func (o *Offer) Rivals(ctx context.Context) ([]Route, error) {
	if o.Written {
		return nil, nil
	}
	rivals, err := o.search.Rivals(ctx)
	return o.reword(rivals), err
}

// Accept returns the edit that takes one of the offer's routes. A written path
// keeps the style that it has.
func (o *Offer) Accept(r Route, style Style) Edit {
	return Edit{o.Span, o.write(newRoute(r.Rank, o.wording, r.route, r.marks), style)}
}

// Offers returns the offers at a place: for the whole, then for its legs.
func (d *Document) Offers(place Span) []*Offer {
	s := d.statementAt(place.Start)
	if p := s.placeholderAt(place); p != nil {
		return d.placeholderOffers(s, p)
	}
	var offers []*Offer
	stretch := s.stretchAt(place)
	if stretch != nil {
		offers = d.stretchOffers(s, stretch, place)
	}
	if tree := s.treeAt(place); tree != nil {
		if stretch != nil {
			offers[0].Leg = legName(stretch.From, stretch.At(len(stretch.Steps)))
		}
		return append([]*Offer{d.treeOffer(s, tree)}, offers...)
	}
	if offers != nil {
		return offers
	}
	// The innermost LIST with no FROM is the first to end.
	for _, p := range s.Placeholders {
		if p.Best != nil && p.IsImplied() && touches(s.place(p.Query), place) {
			return d.placeholderOffers(s, p)
		}
	}
	// Elsewhere on its line will do for a placeholder.
	for _, p := range s.Placeholders {
		if span := s.place(p.Span); p.Best != nil &&
			!strings.ContainsAny(d.text[min(span.End, place.Start):max(span.Start, place.Start)], "\r\n") {
			return d.placeholderOffers(s, p)
		}
	}
	return nil
}

// placeholderAt returns the innermost placeholder at a place that has a route, or nil.
func (s statement) placeholderAt(place Span) (found *resolve.Placeholder) {
	for _, p := range s.Placeholders {
		isInner := found == nil || found.Start < p.Start && p.End < found.End
		if p.Best != nil && isInner && touches(s.place(p.Span), place) {
			found = p
		}
	}
	return found
}

// placeholder writes PPQ(…).
func placeholder(points []*orm.Type, marks []string, avoid []*orm.Type) string {
	return resolve.Spell(route.Request{Points: points, Avoid: avoid}, marks)
}

func legName(from, to *orm.Type) string { return fmt.Sprintf("%s to %s", from.Name, to.Name) }

func (d *Document) placeholderOffers(s statement, p *resolve.Placeholder) []*Offer {
	offers := []*Offer{{
		Span: s.place(p.Replaces), wording: d.wording(s),
		search: &Search{model: d.loaded.Model, request: p.Request, marks: p.Marks, spare: &p.Spare},
		write:  func(r Route, style Style) string { return s.expansion(p, r, style) },
	}}
	if p.Request.Tree {
		return offers
	}
	points := p.Request.Points
	for i := 0; i+1 < len(points) && len(points) > 2; i++ {
		request := p.Request
		request.Points = points[i : i+2]
		// The leg takes the marks of both its points.
		write := func(r Route, style Style) string {
			text, joint := r.Text(style), " "+composer(style)+" "
			if style == Words {
				joint = " "
			}
			if i > 0 {
				if style == Words && p.Marks[i] == "" {
					text = strings.TrimPrefix(text, grammar.Quote(points[i].Name)+" ")
				}
				text = placeholder(points[:i+1], append(slices.Clone(p.Marks[:i]), ""), request.Avoid) + joint + text
			}
			if i+2 < len(points) {
				text += joint + placeholder(points[i+1:], append([]string{""}, p.Marks[i+2:]...), request.Avoid)
			}
			return s.comments(p.Span) + text
		}
		offers = append(offers, &Offer{
			Span: s.place(p.Span), Leg: legName(points[i], points[i+1]), write: write, wording: d.wording(s),
			search: &Search{model: d.loaded.Model, request: request, marks: p.Marks[i : i+2]},
		})
	}
	return offers
}

// A path is a written stretch, with a point wherever it turns back on itself.
type path struct {
	route.Route
	marks []string
	style Style
}

func (s statement) stretchAt(place Span) *resolve.Stretch {
	for _, stretch := range s.Stretches {
		if touches(s.place(stretch.Span), place) {
			return stretch
		}
	}
	return nil
}

func (s statement) pathOf(stretch *resolve.Stretch) path {
	p := path{stretch.Route, stretch.Marks, Words}
	if stretch.Connectors && !stretch.Words {
		if p.style = ASCII; strings.Contains(s.Text[stretch.Start:stretch.End], "∘") {
			p.style = Unicode
		}
	}
	seen, start := map[*orm.Type]int{}, 0
	for place := 0; place <= len(p.Steps); place++ {
		before, again := seen[p.At(place)]
		cycle := before == start && slices.Contains(p.Points, place) && !slices.Equal(p.Steps[start:place], orm.Reverse(p.Steps[start:place]))
		if again && before >= start && !cycle {
			start = (before + place) / 2
			p = p.withPoint(start)
		}
		if seen[p.At(place)] = place; slices.Contains(p.Points, place) {
			start = place
		}
	}
	return p
}

func (p path) withPoint(place int) path {
	if i, found := slices.BinarySearch(p.Points, place); !found {
		p.Points, p.marks = slices.Insert(slices.Clone(p.Points), i, place), slices.Insert(slices.Clone(p.marks), i, "")
	}
	return p
}

func (p path) pointTypes() []*orm.Type {
	var types []*orm.Type
	for _, place := range p.Points {
		types = append(types, p.At(place))
	}
	return types
}

func (d *Document) stretchOffers(s statement, stretch *resolve.Stretch, place Span) []*Offer {
	p := s.pathOf(stretch)
	// offer swaps what lies between two of a path's points.
	offer := func(p path, first, last int) *Offer {
		from, to := p.Points[first], p.Points[last]
		request := route.Request{Points: p.pointTypes()[first : last+1], Weight: d.weight}
		return &Offer{
			Span: s.place(stretch.Span), Written: true, current: &route.Route{Steps: p.Steps[from:to]}, wording: d.wording(s),
			search: &Search{model: d.loaded.Model, request: request, marks: p.marks[first : last+1]},
			write: func(r Route, _ Style) string {
				swapped := route.Route{From: p.From, Steps: slices.Concat(p.Steps[:from], r.route.Steps, p.Steps[to:]), Points: slices.Clone(p.Points)}
				for i := first; i < len(p.Points); i++ {
					swapped.Points[i] = from + r.route.Points[min(i, last)-first] + max(p.Points[i]-to, 0)
				}
				return s.comments(stretch.Span) + d.wording(s).Write(swapped.Walk(p.marks), verbal.Style(p.style))
			},
		}
	}
	offers := []*Offer{offer(p, 0, len(p.Points)-1)}
	// The leg at hand runs between the nearest things named around the place.
	from, to := 0, len(p.Steps)
	for n := 1; n < len(p.Steps); n++ {
		if name, ok := stretch.Named[n]; ok && (p.At(n).Kind != orm.Fact || slices.Contains(p.Points, n)) {
			if name = s.place(name); name.Start <= place.Start {
				from = n
			} else if name.End >= place.End {
				to = min(to, n)
			}
		}
	}
	if from > 0 || to < len(p.Steps) {
		p = p.withPoint(from).withPoint(to)
		leg := offer(p, slices.Index(p.Points, from), slices.Index(p.Points, to))
		leg.Leg = legName(p.At(from), p.At(to))
		offers = append(offers, leg)
	}
	return offers
}
