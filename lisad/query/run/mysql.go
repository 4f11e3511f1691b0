package run

import (
	"context"
	"database/sql"
	"strconv"
	"time"

	"lisad-ls/lisad/connect"
)

// killer allows for MySQL's driver, which cancels by hanging up and so leaves the query
// running. A second connection must kill it: stop does that if ctx has ended.
func killer(ctx context.Context, db *connect.DB, conn *sql.Conn) (stop func(), err error) {
	var id int64
	if err := conn.QueryRowContext(ctx, "SELECT CONNECTION_ID()").Scan(&id); err != nil {
		return nil, err
	}
	return func() {
		if ctx.Err() != nil {
			ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
			defer cancel()
			_, _ = db.ExecContext(ctx, "KILL QUERY "+strconv.FormatInt(id, 10))
		}
	}, nil
}
