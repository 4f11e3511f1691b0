package lisad

import (
	"context"
	"fmt"
	"slices"

	"lisad-ls/lisad/edit/sqlfile"
	"lisad-ls/lisad/load"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/textfile"
)

// IsSQL reports whether a file's name is that of an ordinary SQL file.
func IsSQL(path string) bool { return load.IsScript(path) }

// An SQLDocument is one version of an ordinary SQL file, in any dialect, with the schema of
// its project. It is immutable, and safe for concurrent use.
type SQLDocument struct {
	project *Document
	refusal string // why the text was not read
	engine  *sqlfile.Document
}

// AnalyzeSQL reads a text of SQL. Its schema is the input's Schemas, or else that of the nearest
// project.lisad. previous, which may be nil, takes the place of the input's Previous.
func (w *Workspace) AnalyzeSQL(ctx context.Context, in Input, previous *SQLDocument) (*SQLDocument, error) {
	if previous == nil {
		previous = &SQLDocument{}
	}
	d, text := &SQLDocument{}, in.Text
	if len(text) > load.MaxDocument {
		d.refusal, text = fmt.Sprintf("this document is not read: %v", textfile.TooLarge(load.MaxDocument)), ""
	}
	weight, err := checkWeight(in.Weight)
	if err != nil {
		return nil, err
	}
	in.Text, in.Previous = "", previous.project
	if d.project, err = w.Analyze(ctx, in); err != nil {
		return nil, err
	}
	d.engine = sqlfile.New(in.Path, text, weight, d.project.loaded, previous.engine)
	return d, nil
}

// Project returns a document with no text, in this one's place. It has the schema, the files
// in use and what is learned, and its diagnostics are the schema's.
func (d *SQLDocument) Project() *Document { return d.project }

// HasSchema reports whether a project or the input has named a schema with tables.
// Without one, no join is checked.
func (d *SQLDocument) HasSchema() bool {
	loaded := d.project.loaded
	return !loaded.Builtin && slices.ContainsFunc(loaded.Types, func(t *schema.Type) bool { return t.Table != nil })
}

// Diagnostics returns what there is to say of placeholders and joins, in the order of the
// text. It reports no syntax errors.
func (d *SQLDocument) Diagnostics() []Diagnostic {
	if d.refusal != "" {
		return []Diagnostic{{Severity: Error, Message: d.refusal}}
	}
	return each(d.engine.Diagnostics(), diagnosticOf)
}

// Offers returns the routes of the placeholder at a place, or else of the first on its line.
// Accepting one writes SQL, whatever the style.
func (d *SQLDocument) Offers(place Span) []*Offer { return each(d.engine.Offers(place), offerOf) }

// Complete returns what can be written at an offset, the best first, and whether typing on
// would bring more: joins, conditions, tables and columns.
func (d *SQLDocument) Complete(ctx context.Context, offset int) (list []Completion, incomplete bool) {
	found, incomplete := d.engine.Complete(ctx, offset)
	return each(found, completionOf), incomplete
}

// Rewrites returns the actions at a place, other than taking a route and mending a diagnostic.
func (d *SQLDocument) Rewrites(place Span) []Action { return each(d.engine.Rewrites(place), actionOf) }

// Explain says what is at an offset: what a join means, a placeholder's best route, a table
// or a column. It returns the span that it speaks of.
func (d *SQLDocument) Explain(offset int) ([]Paragraph, Span) {
	paragraphs, span := d.engine.Explain(offset)
	return each(paragraphs, paragraphOf), span
}

// SymbolAt returns the table or the column that the name at an offset means.
func (d *SQLDocument) SymbolAt(offset int) (Symbol, bool) {
	sym, found := d.engine.SymbolAt(offset)
	return symbolOf(sym), found
}

// Expand returns the text with each placeholder replaced by the joins of its best route.
func (d *SQLDocument) Expand() string { return d.engine.Expand() }
