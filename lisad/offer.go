package lisad

import (
	"context"

	"lisad-ls/lisad/edit/offer"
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

	inner *offer.Offer
}

func offerOf(o *offer.Offer) *Offer { return &Offer{o.Span, o.Leg, o.Written, o} }

// Resume takes over the work of an earlier offer, and reports whether it could:
// whether both list the same routes.
func (o *Offer) Resume(earlier *Offer) bool { return o.inner.Resume(earlier.inner) }

// First returns the n best routes, and whether there are more.
func (o *Offer) First(ctx context.Context, n int) (routes []Route, more bool, err error) {
	found, more, err := o.inner.First(ctx, n)
	return each(found, routeOf), more, err
}

// Rivals returns the routes that the first is not clearly ahead of. A written path
// has none: it has been chosen.
func (o *Offer) Rivals(ctx context.Context) ([]Route, error) {
	found, err := o.inner.Rivals(ctx)
	return each(found, routeOf), err
}

// Accept returns the edit that takes one of the offer's routes. A written path
// keeps the style that it has.
func (o *Offer) Accept(r Route, style Style) Edit {
	return Edit(o.inner.Accept(r.inner, offer.Style(style)))
}
