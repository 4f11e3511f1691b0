// Package run sends a statement to a database, in a transaction that cannot
// write, and streams back its rows.
//
// Give [Rows] a statement from package sqlgen and a database from package connect.
// The values have the same Go types whichever database gave them.
package run

import (
	"context"
	"database/sql"
	"fmt"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/queries/sqlgen"
)

// Rows runs a statement and passes each row to emit. See [convert] for the values.
// Before that, it passes to warn what its checks find. When ctx ends, the query is
// cancelled on the server.
func Rows(ctx context.Context, db *connect.DB, st sqlgen.Statement, warn func(string) error, emit func([]any) error) error {
	conn, err := db.Conn(ctx)
	if err != nil {
		return db.Explain(err)
	}
	defer conn.Close()
	if db.Dialect == connect.MySQL {
		stop, err := prepareMySQL(ctx, db, conn)
		if err != nil {
			return db.Explain(err)
		}
		defer stop()
	}
	if db.Dialect == connect.SQLite {
		// Its driver can be interrupted only until the first row. So all the work
		// is done before that, into a table that SQLite spills to disk if need be.
		st.SQL = `WITH "the result of lisad" AS MATERIALIZED (` + st.SQL + `) SELECT * FROM "the result of lisad"`
	}
	tx, err := conn.BeginTx(ctx, &sql.TxOptions{ReadOnly: true})
	if err != nil {
		return db.Explain(err)
	}
	defer func() { _ = tx.Rollback() }() // there is nothing to commit
	if db.Dialect == connect.Postgres {
		// The SQL needs no zone for the types that we know. This is for the others.
		if _, err := tx.ExecContext(ctx, "SET LOCAL TIME ZONE 'UTC'"); err != nil {
			return db.Explain(err)
		}
	}
	if err := check(ctx, tx, st.Checks, warn); err != nil {
		return db.Explain(err)
	}
	rows, err := tx.QueryContext(ctx, st.SQL, st.Args...)
	if err != nil {
		return db.Explain(err)
	}
	defer rows.Close()
	types, err := rows.ColumnTypes()
	if err != nil {
		return db.Explain(err)
	}
	fields := make([]any, len(types))
	for rows.Next() {
		row := make([]any, len(types))
		for i := range row {
			fields[i] = &row[i]
		}
		if err := rows.Scan(fields...); err != nil {
			return db.Explain(err)
		}
		for i := range row {
			if overflowed(row[i], st.Columns[i]) {
				return fmt.Errorf("%s is too large for a whole number here, and has lost digits; "+
					"CAST it AS REAL to accept that", st.Columns[i].Name)
			}
			row[i] = convert(row[i], st.Columns[i], types[i].DatabaseTypeName(), db.Dialect)
		}
		if err := emit(row); err != nil {
			return err
		}
	}
	if err := rows.Err(); err != nil {
		return db.Explain(err)
	}
	return nil
}
