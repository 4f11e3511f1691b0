package lisad

import (
	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/editing/offer"
)

// What a search gives, and what an editor is shown of either kind of document. Package offer has their fields and methods.
type (
	// A Span is a range of bytes in a text.
	Span = grammar.Span
	// An Edit replaces a span with a text.
	Edit = offer.Edit
	// An Action is an edit with a title.
	Action = offer.Action
	// A Diagnostic is something to say about a place in a document.
	Diagnostic = offer.Diagnostic
	// A Severity says how much a diagnostic matters.
	Severity = offer.Severity
	// A Completion is something that can be written at a place.
	Completion = offer.Completion
	// A Paragraph is a piece of an explanation.
	Paragraph = offer.Paragraph
	// A Signature is the form of a function or a construct, and what it does.
	Signature = offer.Signature
	// A Location is a place in a file.
	Location = offer.Location
	// A Symbol is a type, a role, a LET name or a query.
	Symbol = offer.Symbol
	// A Highlight says what a span is.
	Highlight = offer.Highlight
	// An Offer is a ranked list of routes, each of which can replace some text.
	Offer = offer.Offer
	// A Search lists routes, best first, and keeps what it has found.
	Search = offer.Search
	// A Route is a way through all the points of a search.
	Route = offer.Route
	// A Stop is a type on a route, with its part in the route's rank.
	Stop = offer.Stop
	// A Term is one reason for a route's rank.
	Term = offer.Term
	// A Join is a foreign key, with the database's own names.
	Join = offer.Join
	// A Style is a way to write a path.
	Style = offer.Style
	// A Dialect is a kind of SQL.
	Dialect = offer.Dialect
)

// The severities. A Note says which schema is in use, or that a comment has changed
// a route. A Hint marks a placeholder.
const (
	Error   = offer.Error
	Warning = offer.Warning
	Note    = offer.Note
	Hint    = offer.Hint
)

// The styles: connectors as ∘ and ←, as o and <-, or a sentence.
const (
	Unicode = offer.Unicode
	ASCII   = offer.ASCII
	Words   = offer.Words
)

// The dialects. MySQL's serves MariaDB too. DuckDB's can be written, but not run.
const (
	SQLite   = offer.SQLite
	Postgres = offer.Postgres
	MySQL    = offer.MySQL
	DuckDB   = offer.DuckDB
)

// MaxRoutes bounds the routes of one search.
const MaxRoutes = offer.MaxRoutes
