package lisad

import (
	"context"
	"fmt"
	"slices"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/edit/sqlfile"
	"lisad-ls/lisad/load"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/textfile"
)

// An SQLDocument is one version of an ordinary SQL file, in any dialect, with the schema of
// its project. It is immutable, and safe for concurrent use.
type SQLDocument struct {
	*sqlfile.Document
	project *Document
	refusal string // why the text was not read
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
	d.Document = sqlfile.New(in.Path, text, weight, d.project.loaded, previous.Document)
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
func (d *SQLDocument) Diagnostics() []offer.Diagnostic {
	if d.refusal != "" {
		return []offer.Diagnostic{{Severity: offer.Error, Message: d.refusal}}
	}
	return d.Document.Diagnostics()
}
