package lsp

import (
	"path"
	"regexp"
	"strings"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/load"
)

// A kind says which engine reads a document.
type kind int

const (
	// schemaKind has no engine: its text only stands in for its file, where that is used.
	schemaKind kind = iota
	lisadKind
	sqlKind
)

// schemaLanguage is the languageId under which a plugin sends a text that is not to be analysed.
const schemaLanguage = "lisad-schema"

// sqlLanguages matches the ids that editors give to dialects: sql, pgsql, jinja-sql, sql-bigquery…
var sqlLanguages = regexp.MustCompile(`(?i)sql($|[-_.]|ite)|^postgres`)

func kindOf(uri, language string) kind {
	switch {
	case language == schemaLanguage:
		return schemaKind
	case language == "lisad" || strings.EqualFold(path.Ext(uri), ".lisad"):
		return lisadKind
	case sqlLanguages.MatchString(language) || load.IsScript(uri):
		return sqlKind
	}
	return schemaKind
}

// Limits on a SQL document, in bytes. What is larger is a dump with data.
const (
	// maxSQL bounds one that is analysed.
	maxSQL = 2 << 20
	// maxKept bounds one that is kept at all. A larger counts as closed, so its edits cost
	// nothing, and as a schema it is read from disk.
	maxKept = 8 << 20
)

// An engine is what both kinds of document can answer.
type engine interface {
	Diagnostics() []offer.Diagnostic
	Offers(place offer.Span) []*offer.Offer
	Explain(offset int) ([]offer.Paragraph, offer.Span)
	SymbolAt(offset int) (offer.Symbol, bool)
}

func (r *request) isSQL() bool { return r.source.kind == sqlKind }

func (r *request) engine() engine {
	if r.isSQL() {
		return r.sqlDoc
	}
	return r.doc
}
