package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/protocol"

	"lisad-ls/lisad"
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
	lines := lisad.Span{Start: r.line(r.lineOf(place.Start)).Start, End: r.line(r.lineOf(place.End)).End}
	diagnostics := r.doc.Diagnostics()
	for _, span := range []lisad.Span{place, lines} {
		apart := func(other lisad.Span) bool { return other.Start > span.End || other.End < span.Start }
		for _, d := range diagnostics {
			if d.Severity == lisad.Error && !apart(d.Span) {
				return nil, fmt.Errorf("mend this first, on line %d: %s", r.position(d.Start).Line+1, d.Message)
			}
		}
		if found := slices.DeleteFunc(r.doc.Queries(), func(q lisad.Query) bool { return apart(q.Span) }); len(found) > 0 {
			return found, nil
		}
	}
	if i := slices.IndexFunc(diagnostics, func(d lisad.Diagnostic) bool { return d.Severity == lisad.Error }); i >= 0 {
		return nil, fmt.Errorf("there is no query to run here; line %d has an error: %s", r.position(diagnostics[i].Start).Line+1, diagnostics[i].Message)
	}
	return nil, errors.New("there is no query here; put the cursor on one")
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

type runResult struct {
	Query    string   `json:"query"`
	Title    string   `json:"title"`
	Database string   `json:"database"`
	Notes    []string `json:"notes"`
	Warnings []string `json:"warnings"`
	Columns  []string `json:"columns"`
	// Numeric says which columns hold numbers. Those that a double would round
	// are sent as strings.
	Numeric   []bool  `json:"numeric"`
	Rows      [][]any `json:"rows"`
	Truncated bool    `json:"truncated"`
	Chart     *chart  `json:"chart,omitempty"`
}

var errCancelled = errors.New("the query was cancelled")

func (r *request) run(a arguments) (any, error) {
	queries, err := r.queries(a)
	if err != nil {
		return nil, err
	}
	r.yield()
	ctx, cancel := context.WithCancel(r.ctx)
	defer cancel()
	defer r.slowly(ctx, "Running the query", a.progress, cancel)()
	if _, err := queries[0].SQL(r.dialect()); err != nil {
		return nil, err
	}
	db, err := r.doc.Connect(ctx, r.database(), a.Password)
	if errors.Is(err, lisad.ErrNoDatabase) {
		return nil, fmt.Errorf("%w; set lisad.database to its URL, or USE a SQLite file", err)
	} else if err != nil && ctx.Err() != nil {
		return nil, errCancelled
	} else if err != nil {
		return nil, fmt.Errorf("%w (check the setting lisad.database, and the password)", err)
	}
	defer db.Close()
	r.lastLogin.Store(&login{r.database(), a.Password})
	ignored := lisad.ConnectionNotes(r.database())
	if len(ignored) > 0 && !r.client.plugin {
		r.show(protocol.MessageTypeInfo, strings.Join(ignored, "\n"))
	}
	elsewhere := r.databaseWarnings()
	var results []*runResult
	for _, q := range queries {
		result := &runResult{Query: q.Text, Notes: append([]string{}, q.Notes...), Rows: [][]any{}}
		result.Title, result.Database = q.Title(), r.doc.DatabaseName(r.database())
		result.Warnings = append([]string{}, elsewhere...)
		result.Notes = append(result.Notes, ignored...)
		for _, warning := range q.Warnings {
			result.warn(warning)
		}
		result.Truncated, err = db.Run(ctx, q, lisad.Run{
			MaxRows: r.settings.MaxRows, Timeout: time.Duration(r.settings.Timeout * float64(time.Second)),
			Columns: result.begin, Row: result.add,
			Warn: result.warn,
		})
		if errors.Is(err, context.Canceled) {
			return nil, errCancelled
		} else if err != nil && elsewhere != nil {
			return nil, fmt.Errorf("%w; %s", err, elsewhere[0])
		} else if err != nil {
			return nil, err
		}
		result.Chart = chartOf(result.Columns, result.Numeric)
		if len(result.Rows) == 0 || len(result.Rows) == 1 && lisad.IsNothing(result.Rows[0]) {
			result.Warnings = append(result.Warnings, r.nearValues(ctx, db, q)...)
		}
		results = append(results, result)
	}
	r.showResults(results)
	data, err := json.Marshal(map[string]any{"results": results})
	return protocol.LSPAny(data), err
}

// warn adds to the notes too, for the clients that show only those.
func (r *runResult) warn(message string) {
	r.Warnings = append(r.Warnings, message)
	r.Notes = append(r.Notes, "warning: "+message)
}

func (r *runResult) begin(columns []string) error {
	r.Columns, r.Numeric = columns, make([]bool, len(columns))
	return nil
}

// exactDigits is how many decimal digits a double always keeps. Lua prints 14.
const exactDigits = 14

func (r *runResult) add(values []any) error {
	for i, v := range values {
		switch v := v.(type) {
		case []byte:
			values[i] = fmt.Sprintf(`\x%x`, v)
		case json.Number:
			r.Numeric[i] = true
			if len(v) > exactDigits || strings.Contains(string(v), ".") && strings.HasSuffix(string(v), "0") {
				values[i] = string(v)
			}
		}
	}
	r.Rows = append(r.Rows, values)
	return nil
}

// glimpseRows is how many rows fit in a message.
const glimpseRows = 10

// glimpse is for an editor that has nowhere else to show a result.
func (r *runResult) glimpse() string {
	lines := []string{strings.Join(r.Columns, " | ")}
	for _, row := range r.Rows[:min(len(r.Rows), glimpseRows)] {
		var cells []string
		for _, v := range row {
			cells = append(cells, fmt.Sprint(v))
			if v == nil {
				cells[len(cells)-1] = "NULL"
			}
		}
		lines = append(lines, strings.Join(cells, " | "))
	}
	if len(r.Rows) > glimpseRows || r.Truncated {
		lines = append(lines, "… 'lisad run' shows all the rows")
	}
	return strings.Join(lines, "\n")
}
