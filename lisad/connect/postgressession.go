package connect

import (
	"context"
	"database/sql/driver"
	"errors"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
)

// postgresFixed has the settings that change how a statement is read or a value is written.
var postgresFixed = map[string]string{
	"client_encoding": "UTF8",
	// The order of day and month stays the database's, since its views may read texts by it.
	"datestyle":                   "ISO",
	"intervalstyle":               "postgres",
	"extra_float_digits":          "3",
	"bytea_output":                "hex",
	"standard_conforming_strings": "on",
	"array_nulls":                 "on",
	"transform_null_equals":       "off",
	"quote_all_identifiers":       "off", // or the catalogue quotes the names of types
	"gin_fuzzy_search_limit":      "0",   // or an index gives a random part of its rows
}

// loginSettings go with the login, as libpq sends them. A pooler refuses any others there.
var loginSettings = []string{"application_name", "client_encoding", "datestyle", "options", "timezone"}

// A postgresConnector makes its settings anew in each transaction. A pooler would
// pass a session's own on to other clients, and give us theirs.
type postgresConnector struct {
	driver.Connector
	settings map[string]string
	// encoding is the client_encoding that the user named.
	encoding string
}

func newPostgresConnector(config *pgx.ConnConfig) postgresConnector {
	given := map[string]string{
		"client_encoding": os.Getenv("PGCLIENTENCODING"),
		"datestyle":       os.Getenv("PGDATESTYLE"),
	}
	for name, value := range config.RuntimeParams {
		given[strings.ToLower(name)] = value
	}
	c := postgresConnector{settings: map[string]string{}, encoding: given["client_encoding"]}
	given["client_encoding"] = postgresFixed["client_encoding"]
	config.RuntimeParams = map[string]string{}
	for name, value := range given {
		switch {
		case !slices.Contains(loginSettings, name):
			c.settings[name] = value
		case value != "" && !strings.EqualFold(value, "default"): // libpq leaves these to the server
			config.RuntimeParams[name] = value
		}
	}
	maps.Copy(c.settings, postgresFixed)
	c.Connector = stdlib.GetConnector(*config)
	return c
}

func (c postgresConnector) Connect(ctx context.Context) (driver.Conn, error) {
	opened, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	conn := postgresConn{opened.(*stdlib.Conn), maps.Clone(c.settings)}
	if conn.Conn.Conn().PgConn().ParameterStatus("server_encoding") == "SQL_ASCII" {
		return newASCIIConn(conn, c.encoding), nil
	}
	return conn, nil
}

type postgresConn struct {
	*stdlib.Conn
	settings map[string]string
}

const setLocally = `SELECT pg_catalog.set_config(name, value, true) FROM unnest($1::text[], $2::text[]) s (name, value)`

func (c postgresConn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	tx, err := c.Conn.BeginTx(ctx, options)
	if err != nil {
		return nil, err
	}
	var names, values []string
	for name, value := range c.settings {
		names = append(names, name)
		values = append(values, value)
	}
	if _, err := c.Conn.Conn().Exec(ctx, setLocally, names, values); err != nil {
		return nil, errors.Join(err, tx.Rollback())
	}
	return tx, nil
}

// QueryContext gives a transaction to a query that has none.
func (c postgresConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	const idle = 'I'
	if c.Conn.Conn().PgConn().TxStatus() != idle {
		return c.Conn.QueryContext(ctx, query, args)
	}
	tx, err := c.BeginTx(ctx, driver.TxOptions{ReadOnly: true})
	if err != nil {
		return nil, err
	}
	rows, err := c.Conn.QueryContext(ctx, query, args)
	if err != nil {
		return nil, errors.Join(err, tx.Rollback())
	}
	return transactionRows{rows.(typedRows), tx}, nil
}

// transactionRows end their transaction when they are closed.
type transactionRows struct {
	typedRows
	tx driver.Tx
}

func (r transactionRows) Close() error {
	return errors.Join(r.typedRows.Close(), r.tx.Rollback())
}
