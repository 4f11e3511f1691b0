package connect

import (
	"context"
	"database/sql/driver"
	"errors"

	"github.com/jackc/pgx/v5/stdlib"
)

// A pathConnector sets PostgreSQL's search path in each transaction. A pooler
// refuses it at the start of a session, and would pass a session's own on to
// other clients.
type pathConnector struct {
	driver.Connector
	path string
}

func (c pathConnector) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := c.Connector.Connect(ctx)
	if pg, ok := conn.(*stdlib.Conn); ok {
		return pathConn{pg, c.path}, nil
	}
	return conn, err
}

type pathConn struct {
	*stdlib.Conn
	path string
}

func (c pathConn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	tx, err := c.Conn.BeginTx(ctx, options)
	if err != nil {
		return nil, err
	}
	if _, err := c.Conn.Conn().Exec(ctx, "SELECT pg_catalog.set_config('search_path', $1, true)", c.path); err != nil {
		return nil, errors.Join(err, tx.Rollback())
	}
	return tx, nil
}
