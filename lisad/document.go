package lisad

import (
	"context"
	"path/filepath"
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/edit/lisadfile"
	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/load"
	"lisad-ls/lisad/query/resolve"
)

// A Document is one version of a text, with its schema and its meaning. It is
// immutable, and safe for concurrent use.
type Document struct {
	*lisadfile.Document
	workspace *Workspace
	path      string // absolute
	text      string
	refusal   string // why the text was not read
	file      *grammar.File
	loaded    *load.Loaded
	scope     *resolve.Scope
}

// Diagnostics returns all that there is to say, in the order of the text.
func (d *Document) Diagnostics() []offer.Diagnostic {
	if d.refusal != "" {
		return []offer.Diagnostic{{Severity: offer.Error, Message: d.refusal}}
	}
	return d.Document.Diagnostics()
}

// Schema returns what the document's queries are read against.
func (d *Document) Schema() *Schema { return &Schema{d.loaded} }

// Files returns the absolute path of each file that the document uses, or
// would use if it were there.
func (d *Document) Files() []string { return slices.Clone(d.loaded.Files) }

// LearnsFrom returns the files, folders and patterns that the document learns
// from, as absolute paths.
func (d *Document) LearnsFrom() []string {
	var all []string
	for _, p := range d.loaded.Patterns {
		if filepath.IsAbs(p.Text) {
			all = append(all, p.Text)
		} else {
			all = append(all, filepath.Join(p.Dir, p.Text))
		}
	}
	return all
}

// Learn looks at the files that the document learns from, and reads those that
// have changed. The document stays as it is: what is learned goes to its later
// versions, and changed says whether there is cause to analyse one. progress,
// which may be nil, is called before each file is read. It fails only if ctx ends.
func (d *Document) Learn(ctx context.Context, progress func(done, total int)) (changed bool, err error) {
	return d.workspace.loader.Learn(ctx, d.loaded, progress)
}

// declaring holds the first words of the statements that bear on every query of a file.
var declaring = []string{"USE", "ENTITY", "VALUE", "FACT", "KEY", "ADJUST", "ZONE"}

// StopsAllQueries reports whether a diagnostic is an error in the schema, or in a statement
// that shapes it. Without that part, a query could take another route, or other rows.
func (d *Document) StopsAllQueries(fault offer.Diagnostic) bool {
	if fault.Severity != offer.Error || fault.Outside {
		return fault.Severity == offer.Error
	}
	isCode := func(t grammar.Token) bool { return t.Kind != grammar.Comment }
	for _, s := range slices.Backward(d.file.Statements) {
		i := slices.IndexFunc(s.Tokens, isCode)
		if i >= 0 && s.Offset+s.Tokens[i].Start <= fault.Start {
			return s.Tokens[i].Kind == grammar.Keyword && slices.Contains(declaring, s.Tokens[i].Text)
		}
	}
	return false
}
