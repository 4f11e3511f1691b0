package lisad

import (
	"fmt"
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/source"
	"lisad-ls/lisad/internal/text/textfile"
)

// A Severity says how much a diagnostic matters.
type Severity int

// The severities. A Note says which schema is in use, or that a comment has changed
// a route. A Hint marks a placeholder.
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
	// Outside says that it is about a schema that the text does not name. Span
	// is then empty, and Message says where.
	Outside bool
	// Fixes holds the edits that may mend it.
	Fixes []Action
}

// maxSchemaProblems bounds what is said of a schema. More would help nobody.
const maxSchemaProblems = 200

// Diagnostics returns all that there is to say, in the order of the text.
func (d *Document) Diagnostics() []Diagnostic {
	if d.refusal != "" {
		return []Diagnostic{{Severity: Error, Message: d.refusal}}
	}
	all := slices.Grow(d.schemaDiagnostics(), len(d.file.Statements)/4)
	sorted, noted := len(all) == 0, !d.loaded.Builtin
	// With no schema at all, every name would be unknown, for the one reason.
	silent := d.loaded.Incomplete && len(d.loaded.Types) == 0
	for _, placed := range d.file.Statements {
		s := d.statement(placed)
		if s.Err != nil {
			all = append(all, s.withHabit(syntaxFault(placed)))
		}
		if _, learns := s.Node.(*grammar.Learn); !noted && s.Node != nil && !learns {
			noted = true
			all = append(all, Diagnostic{Span: s.place(s.code()[0].Span), Severity: Note,
				Message: "there is no USE and no declaration, so this is read against the built-in elections example"})
		}
		for _, p := range s.Placeholders {
			if p.Best != nil {
				all = append(all, Diagnostic{Span: s.place(p.Span), Severity: Hint, Message: p.Note})
			}
			if p.Hinted != "" {
				all = append(all, Diagnostic{Span: s.place(p.Span), Severity: Note, Message: p.Hinted})
			}
		}
		for _, p := range s.Problems {
			fault := Diagnostic{Span: s.place(p.Span), Severity: severity(p.Warning), Message: p.Message}
			if p.Note {
				fault.Severity = Note
			}
			for _, fix := range p.Fixes {
				fault.Fixes = append(fault.Fixes, Action{Title: fix.Title, Edit: Edit{s.place(fix.Span), fix.Text}})
			}
			if !p.Warning {
				fault = s.withHabit(fault)
			}
			if sorted = false; !silent {
				all = append(all, fault)
			}
		}
	}
	if !sorted {
		slices.SortStableFunc(all, func(a, b Diagnostic) int { return a.Start - b.Start })
	}
	return all
}

func severity(warning bool) Severity {
	if warning {
		return Warning
	}
	return Error
}

func syntaxFault(p grammar.Placed) Diagnostic {
	span := statement{Placed: p}.place(p.Err.Span)
	fault := Diagnostic{Span: span, Severity: Error, Message: p.Err.Message}
	if p.Err.Fix != "" {
		fault.Fixes = []Action{{Title: "Write " + p.Err.Fix, Edit: Edit{span, p.Err.Fix}}}
	}
	return fault
}

// span returns where a position is, if it is in the document itself.
func (d *Document) span(pos orm.Pos) (Span, bool) {
	if pos.File != "" || pos == (orm.Pos{}) {
		return Span{}, false
	}
	offset := d.loaded.Declarations[pos.Statement].Offset
	return Span{Start: offset + int(pos.Start), End: offset + int(pos.End)}, true
}

func (d *Document) schemaDiagnostics() []Diagnostic {
	var all []Diagnostic
	problems := slices.Clone(d.loaded.Problems)
	slices.SortStableFunc(problems, func(a, b source.Problem) int { return int(severity(a.Warning) - severity(b.Warning)) })
	for i, p := range problems[:min(len(problems), maxSchemaProblems+1)] {
		fault := Diagnostic{Severity: severity(p.Warning), Message: p.Message}
		span, own := d.span(p.Pos)
		if own {
			for _, name := range p.Near {
				fault.Fixes = append(fault.Fixes, Action{Title: "Change to " + name, Edit: Edit{span, orm.DeclaredName(name)}})
			}
		} else {
			span, own = d.span(p.Via)
			fault.Message = d.where(p.Pos) + p.Message
		}
		if i == maxSchemaProblems {
			fault.Message, fault.Fixes = fmt.Sprintf("the schema has %d more problems", len(problems)-i), nil
		}
		fault.Span, fault.Outside = span, !own
		all = append(all, fault)
	}
	return all
}

// where begins a message with a place in another file.
func (d *Document) where(pos orm.Pos) string {
	file := d.workspace.show(pos.File)
	if text, ok := d.loaded.Texts[pos.File]; ok {
		line, column := textfile.Position(text, int(pos.Start))
		return fmt.Sprintf("%s:%d:%d: ", file, line, column)
	}
	if pos.Line > 0 {
		return fmt.Sprintf("%s:%d: ", file, pos.Line)
	}
	if pos.File != "" {
		return file + ": "
	}
	return ""
}
