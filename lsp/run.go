package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"go.lsp.dev/protocol"

	"lisad-ls/lisad"
	"lisad-ls/lisad/connect"
	"lisad-ls/lisad/edit/lisadfile"
)

var errCancelled = errors.New("the query was cancelled")

func (r *request) run(a arguments) (any, error) {
	queries, err := r.queries(a)
	if err != nil {
		return nil, err
	}
	if err := r.checkDatabase(); err != nil {
		return nil, err
	}
	r.yield()
	ctx, cancel := context.WithCancel(r.ctx)
	defer cancel()
	defer r.slowly(ctx, "Running the query", a.progress, cancel)()
	if _, err := queries[0].SQL(r.dialect()); err != nil {
		return nil, err
	}
	db, err := r.connect(ctx, a.Password)
	if err != nil {
		return nil, err
	}
	defer db.Close()
	notes := connect.Notes(r.database())
	if len(notes) > 0 && !r.client.plugin {
		r.show(protocol.MessageTypeInfo, strings.Join(notes, "\n"))
	}
	var results []*runResult
	for _, q := range queries {
		result, err := r.resultOf(ctx, db, q, notes)
		if err != nil {
			return nil, err
		}
		results = append(results, result)
	}
	r.showResults(results)
	data, err := json.Marshal(map[string]any{"results": results})
	return protocol.LSPAny(data), err
}

// connect opens the database because the user asked, and remembers that they did.
func (r *request) connect(ctx context.Context, password string) (*lisad.Database, error) {
	db, err := r.doc.Connect(ctx, r.database(), password)
	switch {
	case errors.Is(err, lisad.ErrNoDatabase):
		return nil, fmt.Errorf("%w; set lisad.database to its URL, or USE a SQLite file", err)
	case err != nil && ctx.Err() != nil:
		return nil, errCancelled
	case err != nil:
		return nil, fmt.Errorf("%w (check the setting lisad.database, and the password)", err)
	}
	r.lastLogin.Store(&login{r.database(), password})
	return db, nil
}

func (r *request) resultOf(ctx context.Context, db *lisad.Database, q lisad.Query, connectionNotes []string) (*runResult, error) {
	result := &runResult{
		Query:    q.Text,
		Title:    q.Title(),
		Database: r.doc.DatabaseName(r.database()),
		Notes:    append([]string{}, q.Notes...),
		Warnings: []string{},
		Rows:     [][]any{},
	}
	result.Notes = append(result.Notes, connectionNotes...)
	for _, warning := range q.Warnings {
		result.warn(warning)
	}
	truncated, err := db.Run(ctx, q, lisad.Run{
		MaxRows: r.settings.MaxRows,
		Timeout: time.Duration(r.settings.Timeout * float64(time.Second)),
		Columns: result.begin,
		Row:     result.add,
	})
	switch {
	case errors.Is(err, context.Canceled):
		return nil, errCancelled
	case err != nil:
		return nil, err
	}
	result.Truncated = truncated
	result.Chart = chartOf(result.Columns, result.Numeric)
	foundNothing := len(result.Rows) == 0 || len(result.Rows) == 1 && lisadfile.IsNothing(result.Rows[0])
	if foundNothing {
		result.Warnings = append(result.Warnings, r.nearValues(ctx, db, q)...)
	}
	return result, nil
}
