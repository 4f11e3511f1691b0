package lsp

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
)

func (r *request) codeLens(protocol.CodeLensParams) (any, error) {
	lenses := []protocol.CodeLens{}
	for _, q := range r.doc.Queries() {
		where := r.rangeOf(at(q.Start))
		a := arguments{Position: &where.Start, Version: &r.version}
		lenses = append(lenses,
			protocol.CodeLens{Range: where, Command: r.command("Run", runCommand, a)},
			protocol.CodeLens{Range: where, Command: r.command("Show SQL", sqlCommand, a)})
	}
	return lenses, nil
}

// queries returns those that a command is about. Anywhere on a query's lines will do.
func (r *request) queries(a arguments) ([]lisad.Query, error) {
	if r.isSQL() {
		return nil, errors.New("this is for the queries of a .lisad file; SQL files are not run")
	}
	place := r.place(a)
	lines := offer.Span{Start: r.line(r.lineOf(place.Start)).Start, End: r.line(r.lineOf(place.End)).End}
	diagnostics := r.doc.Diagnostics()
	if i := slices.IndexFunc(diagnostics, r.doc.StopsAllQueries); i >= 0 {
		return nil, r.mendFirst(diagnostics[i])
	}
	if err := r.checkExample(); err != nil {
		return nil, err
	}
	for _, span := range []offer.Span{place, lines} {
		apart := func(other offer.Span) bool { return other.Start > span.End || other.End < span.Start }
		for _, d := range diagnostics {
			if d.Severity == offer.Error && !apart(d.Span) {
				return nil, r.mendFirst(d)
			}
		}
		if found := slices.DeleteFunc(r.doc.Queries(), func(q lisad.Query) bool { return apart(q.Span) }); len(found) > 0 {
			return found, nil
		}
	}
	if i := slices.IndexFunc(diagnostics, func(d offer.Diagnostic) bool { return d.Severity == offer.Error }); i >= 0 {
		first := diagnostics[i]
		return nil, fmt.Errorf("there is no query to run here; line %d has an error: %s", r.position(first.Start).Line+1, first.Message)
	}
	return nil, errors.New("there is no query here; put the cursor on one")
}

func (r *request) mendFirst(d offer.Diagnostic) error {
	return fmt.Errorf("mend this first, on line %d: %s", r.position(d.Start).Line+1, d.Message)
}

func (r *request) sql(a arguments) (any, error) {
	queries, err := r.queries(a)
	if err != nil {
		return nil, err
	}
	var all []string
	for _, q := range queries {
		sql, err := q.SQL(r.dialect())
		if err != nil {
			return nil, err
		}
		all = append(all, sql+";\n")
	}
	sql := strings.Join(all, "\n")
	r.showSQL(sql)
	return map[string]any{"sql": sql, "dialect": r.dialect()}, nil
}
