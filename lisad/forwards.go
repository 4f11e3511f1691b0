package lisad

import (
	"context"

	"lisad-ls/lisad/edit/lisadfile"
	"lisad-ls/lisad/edit/offer"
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

// UsesNearby returns an action for each of a few schemas near a document that has none, the
// nearest first. Its title is a USE, which its edit writes at the top. It looks no higher than
// the folder top, which may be empty.
func (d *Document) UsesNearby(ctx context.Context, top string) []Action {
	return each(d.engine.UsesNearby(ctx, top), actionOf)
}

// SchemaName says in a few words where the document's schema comes from.
func (d *Document) SchemaName() string { return d.engine.SchemaName() }

// DatabaseName names what [Document.Connect] would open, or is empty if there is nothing
// to open. It contacts no server, and shows no password.
func (d *Document) DatabaseName(url string) string { return d.engine.DatabaseName(url) }

// SQLiteFile returns the file that [Document.Connect] would open, if it would open one.
func (d *Document) SQLiteFile(url string) string { return d.engine.SQLiteFile(url) }

// Overrides reports whether a URL names another SQLite file than the one in use.
func (d *Document) Overrides(url string) bool { return d.engine.Overrides(url) }

// CompleteValue returns the stored values that fit between the quotes at an offset. It calls
// open, perhaps more than once, only if a value is wanted there. The caller closes the database.
func (d *Document) CompleteValue(ctx context.Context, offset int, open func() (*Database, error)) []Completion {
	return each(d.engine.CompleteValue(ctx, offset, fetcher(ctx, open)), completionOf)
}

// NearValues says why one of the document's queries may have found nothing: it speaks of each text that
// the query asks for and the database lacks, if it has a near one.
func (d *Document) NearValues(ctx context.Context, db *Database, q Query) []string {
	open := func() (*Database, error) { return db, nil }
	return d.engine.NearValues(ctx, q.query, fetcher(ctx, open))
}

// IsNothing reports whether a result's only row says that nothing was found, as a count of 0 does.
func IsNothing(row []any) bool { return lisadfile.IsNothing(row) }
