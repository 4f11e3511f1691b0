package run

import (
	"context"
	"encoding/json"
	"errors"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"lisad-ls/lisad/connect"
	"lisad-ls/lisad/query/plan"
	"lisad-ls/lisad/query/sqlgen"
	"lisad-ls/lisad/schema"
)

func open(t *testing.T) *connect.DB {
	t.Helper()
	const script = `
		CREATE TABLE book (title TEXT, pages INTEGER, lent BOOLEAN);
		INSERT INTO book VALUES ('Iliad', 704, 1), ('Odyssey', NULL, 0), ('Aeneid', 442, 0)`
	path := filepath.Join(t.TempDir(), "books.sqlite")
	if err := connect.Create(t.Context(), path, script); err != nil {
		t.Fatal(err)
	}
	db, err := connect.Open(t.Context(), path, "")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { db.Close() })
	return db
}

func statement(sql string, types ...schema.DataType) sqlgen.Statement {
	st := sqlgen.Statement{SQL: sql}
	for _, t := range types {
		st.Columns = append(st.Columns, plan.Shown{Name: "total", Type: t})
	}
	return st
}

func collect(ctx context.Context, db *connect.DB, st sqlgen.Statement) (rows []any, err error) {
	err = Rows(ctx, db, st, func(row []any) error {
		rows = append(rows, row)
		return nil
	})
	return rows, err
}

func TestRowsComeInOrderAndMayBeKept(t *testing.T) {
	st := statement("SELECT * FROM book WHERE title <> ? ORDER BY title DESC", schema.Text, schema.Integer, schema.Boolean)
	st.Args = []any{"Aeneid"}
	got, err := collect(t.Context(), open(t), st)
	want := []any{
		[]any{"Odyssey", nil, false},
		[]any{"Iliad", json.Number("704"), true},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestAnErrorOfEmitStopsTheRows(t *testing.T) {
	enough := errors.New("enough")
	calls := 0
	err := Rows(t.Context(), open(t), statement("SELECT title FROM book", schema.Text), func([]any) error {
		calls++
		return enough
	})
	if !errors.Is(err, enough) || calls != 1 {
		t.Errorf("got %v after %d rows", err, calls)
	}
}

func TestFailuresGiveNoRows(t *testing.T) {
	db := open(t)
	for sql, want := range map[string]string{
		"SELECT 9223372036854775807 + 1": "total is too large for a whole number",
		"SELECT pages FROM magazine":     "no such table: magazine",
	} {
		got, err := collect(t.Context(), db, statement(sql, schema.Integer))
		if got != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, %v; want %q", sql, got, err, want)
		}
	}
}

func TestAnEndedContextGivesNoRows(t *testing.T) {
	db := open(t)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	st := statement("SELECT title FROM book", schema.Text)
	if got, err := collect(ctx, db, st); got != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, %v", got, err)
	}
}
