// Package offer holds what a person is shown, whatever the kind of document: ranked
// routes in words, edits, diagnostics and completions, in bytes and plain text.
//
// Package lisad has a type of the same name for each, and describes its fields. Those are
// promised for good, and these may change.
package offer

import "lisad-ls/grammar"

// A Span is a range of bytes in a text.
type Span = grammar.Span

// An Edit replaces a span with a text.
type Edit struct {
	Span
	Text string
}

// An Action is an edit with a title.
type Action struct {
	Title          string
	Edit           Edit
	Select         Span
	File, FileText string
}

// A Severity says how much a diagnostic matters.
type Severity int

// The severities.
const (
	Error Severity = iota + 1
	Warning
	Note
	Hint
)

// A Diagnostic is something to say about a place in a document.
type Diagnostic struct {
	Span
	Severity Severity
	Message  string
	Outside  bool
	Unknown  bool
	Fixes    []Action
}

// A Completion is something that can be written at a place.
type Completion struct {
	Label, Detail string
	Kind          string
	Edit          Edit
	Filter        string
}

// A Paragraph is a piece of an explanation.
type Paragraph struct {
	Text     string
	Language string
	Items    []string
	Places   []Location
}

// A Signature is the form of a function or a construct, and what it does.
type Signature struct {
	Usage, Help string
	Parameters  []Span
	Active      int
}

// A Location is a place in a file.
type Location struct {
	Path string
	Span Span
	Text string
	Line int
}

// A Symbol is a type, a role, a LET name or a query.
type Symbol struct {
	Name     string
	Kind     string
	Declared Location
	Span     Span
	Owner    string // a role's fact type
}

// A Highlight says what a span is: "keyword", "string", "number", "comment",
// "operator", "reading", or the kind of a [Symbol].
type Highlight struct {
	Span
	Kind     string
	Declares bool
}
