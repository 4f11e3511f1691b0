package lisad

import (
	"context"

	"lisad-ls/lisad/internal/editing/lisadfile"
	"lisad-ls/lisad/internal/editing/offer"
)

// Rewrites returns the actions at a place, other than taking a route, for which
// see [Document.Offers]. style is how connectors are written.
func (d *Document) Rewrites(place Span, style Style) []Action {
	return each(d.engine.Rewrites(place, offer.Style(style)), actionOf)
}

// Complete returns what can be written at an offset, the best first, and
// whether typing on would bring more. For routes, see [Document.Offers].
func (d *Document) Complete(ctx context.Context, offset int, style Style) (list []Completion, incomplete bool) {
	found, incomplete := d.engine.Complete(ctx, offset, offer.Style(style))
	return each(found, completionOf), incomplete
}

// Diagnostics returns all that there is to say, in the order of the text.
func (d *Document) Diagnostics() []Diagnostic {
	if d.refusal != "" {
		return []Diagnostic{{Severity: Error, Message: d.refusal}}
	}
	return each(d.engine.Diagnostics(), diagnosticOf)
}

// Expand returns the text with each placeholder replaced by its best route, and
// with a FROM in each LIST that connects types without one.
func (d *Document) Expand(style Style) string { return d.engine.Expand(offer.Style(style)) }

// Explain says what is at an offset: a type's facts, table and comments, or a
// path's sentence. It returns the span that it speaks of.
func (d *Document) Explain(offset int) ([]Paragraph, Span) {
	paragraphs, span := d.engine.Explain(offset)
	return each(paragraphs, paragraphOf), span
}

// Sentences returns the words of each path with connectors that touches a
// place, as an edit that would put them after the path.
func (d *Document) Sentences(place Span) []Edit { return each(d.engine.Sentences(place), editOf) }

// Signature describes the innermost call whose brackets hold an offset.
func (d *Document) Signature(offset int) (Signature, bool) {
	signature, found := d.engine.Signature(offset)
	return Signature(signature), found
}

// SymbolAt returns what the name at an offset means. A file named in USE or LEARN
// FROM is a symbol of the kind "file".
func (d *Document) SymbolAt(offset int) (Symbol, bool) {
	sym, found := d.engine.SymbolAt(offset)
	return symbolOf(sym), found
}

// Uses returns where this document names a symbol, which may come from another.
func (d *Document) Uses(sym Symbol, withDeclaration bool) []Span {
	return d.engine.Uses(sym.inner(), withDeclaration)
}

// Outline returns a symbol for each statement but USE, LEARN FROM and KEY.
func (d *Document) Outline() []Symbol { return each(d.engine.Outline(), symbolOf) }

// FindSymbols returns up to limit types and LET names that have the letters of
// a query in order, the important first.
func (d *Document) FindSymbols(query string, limit int) []Symbol {
	return each(d.engine.FindSymbols(query, limit), symbolOf)
}

// Highlights returns the spans to colour, in order. One may run over lines.
func (d *Document) Highlights() []Highlight { return each(d.engine.Highlights(), highlightOf) }

// Offers returns the offers at a place: for the whole, then for its legs.
func (d *Document) Offers(place Span) []*Offer { return each(d.engine.Offers(place), offerOf) }

// CanRename says why a symbol cannot be renamed, if it cannot.
func (d *Document) CanRename(sym Symbol) error { return d.engine.CanRename(sym.inner()) }

// Rename returns this document's edits for giving a symbol, which may come from
// another document, a new name.
func (d *Document) Rename(sym Symbol, to string) ([]Edit, error) {
	edits, err := d.engine.Rename(sym.inner(), to)
	return each(edits, editOf), err
}

// Format returns a text in its canonical layout, with its comments and its kind
// of line end. It needs no schema. A statement that cannot be parsed stays as it
// is, and gets a diagnostic.
func Format(text string) (string, []Diagnostic) {
	formatted, faults := lisadfile.Format(text)
	return formatted, each(faults, diagnosticOf)
}
