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
// placeholder or a written path, or one leg of either.
type Offer struct {
	Span
	// Leg names the two points of a leg, and is empty for the whole.
	Leg string
	// Written says that the text is a path already.
	Written bool

	search  *Search
	wording *route.Model // writes for the statement that the offer is in
	current []orm.Step   // of a written path, which is no alternative to itself
	write   func(r Route, style Style) string
}

// Resume takes over the work of an earlier offer, and reports whether it could:
// whether both list the same routes.
func (o *Offer) Resume(earlier *Offer) bool {
	a, b := o.search, earlier.search
	same := a.model == b.model && o.Leg == earlier.Leg && slices.Equal(a.marks, b.marks) &&
		slices.Equal(a.request.Points, b.request.Points) && slices.Equal(a.request.Avoid, b.request.Avoid) &&
		slices.Equal(a.request.Wanted, b.request.Wanted) && a.request.Hint == b.request.Hint && a.request.Weight == b.request.Weight
	if same {
		o.search = b
	}
	return same
}

// First returns the n best routes, and whether there are more.
func (o *Offer) First(ctx context.Context, n int) (routes []Route, more bool, err error) {
	if o.current == nil {
		routes, more, err = o.search.First(ctx, n)
		return o.reword(routes), more, err
	}
	routes, more, err = o.search.First(ctx, n+1)
	routes = slices.DeleteFunc(routes, func(r Route) bool { return slices.Equal(r.route.Steps, o.current) })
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
	for _, p := range s.Placeholders {
		if p.Best != nil && touches(s.place(p.Span), place) {
			return d.placeholderOffers(s, p)
		}
	}
	if stretch := s.stretchAt(place); stretch != nil {
		return d.stretchOffers(s, stretch, place)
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

// Expand returns the text with each placeholder replaced by its best route.
func (d *Document) Expand(style Style) string {
	var b strings.Builder
	done := 0
	for _, placed := range d.file.Statements {
		s := d.statement(placed)
		for _, p := range s.Placeholders {
			if p.Best != nil {
				span := s.place(p.Span)
				b.WriteString(d.text[done:span.Start])
				b.WriteString(s.expansion(p, newRoute(1, d.wording(s), p.Best, p.Marks), style))
				done = span.End
			}
		}
	}
	return b.String() + d.text[done:]
}

// wording returns the model that writes paths for a statement.
func (d *Document) wording(s statement) *route.Model { return d.scope.Wording(s.Statement) }

// comments returns those inside a span, each with the line end that closes it,
// so that replacing the span loses none.
func (s statement) comments(span Span) string {
	var b strings.Builder
	for i, t := range s.Tokens {
		if t.Kind == grammar.Comment && t.Start > span.Start && t.End < span.End {
			b.WriteString(s.Text[t.Start:s.Tokens[i+1].Start])
		}
	}
	return b.String()
}

// expansion writes a route in place of a placeholder. A point that the text
// beside it names already is not written again.
func (s statement) expansion(p *resolve.Placeholder, r Route, style Style) string {
	text, code, steps := r.Text(style), s.code(), r.route.Steps
	first := slices.IndexFunc(code, func(t grammar.Token) bool { return t.Start == p.Start })
	last := slices.IndexFunc(code, func(t grammar.Token) bool { return t.End == p.End })
	head, tail, joint := r.route.From, steps[len(steps)-1].To, " "+composer(style)+" "
	named := func(t *orm.Type, where func(Span) bool) bool {
		return slices.ContainsFunc(s.References, func(ref resolve.Reference) bool { return ref.Type == t && where(ref.Span) })
	}
	endsAtHead := func(i int) bool {
		return i >= 0 && p.Marks[0] == "" && (named(head, func(name Span) bool { return name.End == code[i].End }) ||
			slices.ContainsFunc(s.Placeholders, func(q *resolve.Placeholder) bool {
				return q.End == code[i].End && q.Request.Points[len(q.Request.Points)-1] == head
			}))
	}
	if style == Words && endsAtHead(first-1) {
		text = strings.TrimPrefix(text, grammar.Quote(head.Name)+" ")
	} else if style != Words && first > 0 && isCompose(code[first-1]) && endsAtHead(first-2) {
		text = strings.TrimPrefix(text, grammar.Quote(head.Name)+joint)
	}
	if style != Words && last+2 < len(code) && isCompose(code[last+1]) && p.Marks[len(p.Marks)-1] == "" &&
		named(tail, func(name Span) bool { return name.Start == code[last+2].Start }) {
		text = strings.TrimSuffix(text, joint+grammar.Quote(tail.Name))
	}
	// A name must not run into a word that the bracket kept apart.
	if last+1 < len(code) && code[last+1].Start == p.End && (code[last+1].Kind != grammar.Sign || is(code[last+1], "o", "O")) {
		text += " "
	}
	return s.comments(p.Span) + text
}

func composer(style Style) string {
	if style == ASCII {
		return "o"
	}
	return "∘"
}

// placeholder writes PPQ(…).
func placeholder(points []*orm.Type, marks []string, avoid []*orm.Type) string {
	list := func(types []*orm.Type, marks []string) string {
		var names []string
		for i, t := range types {
			if names = append(names, grammar.Quote(t.Name)); marks != nil && marks[i] != "" {
				names[i] += " " + marks[i]
			}
		}
		return strings.Join(names, ", ")
	}
	if avoid != nil {
		return "PPQ(" + list(points, marks) + " AVOID " + list(avoid, nil) + ")"
	}
	return "PPQ(" + list(points, marks) + ")"
}

func legName(from, to *orm.Type) string { return fmt.Sprintf("%s to %s", from.Name, to.Name) }

func (d *Document) placeholderOffers(s statement, p *resolve.Placeholder) []*Offer {
	offers := []*Offer{{
		Span: s.place(p.Span), wording: d.wording(s),
		search: &Search{model: d.loaded.Model, request: p.Request, marks: p.Marks, spare: &p.Spare},
		write:  func(r Route, style Style) string { return s.expansion(p, r, style) },
	}}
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
			Span: s.place(stretch.Span), Written: true, current: p.Steps[from:to], wording: d.wording(s),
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
