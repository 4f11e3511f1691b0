package run

import (
	"context"
	"database/sql"
	"strconv"
	"time"

	"lisad-ls/lisad/internal/connect"
)

// prepareMySQL makes the session behave as the other databases do. Its driver
// cancels by hanging up, which leaves the query running, so a second connection
// must kill it: stop does that if ctx has ended.
func prepareMySQL(ctx context.Context, db *connect.DB, conn *sql.Conn) (stop func(), err error) {
	var id int64
	if err := conn.QueryRowContext(ctx, "SELECT CONNECTION_ID()").Scan(&id); err != nil {
		return nil, err
	}
	// Each server knows only some of these. MariaDB would otherwise cut a long
	// repetition short, with a mere warning, and its cache of subqueries can lose a row.
	for _, setting := range []string{
		"max_recursive_iterations = 4294967295", "cte_max_recursion_depth = 4294967295",
		"optimizer_switch = 'subquery_cache=off'",
		"time_zone = '+00:00'", "sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'NO_UNSIGNED_SUBTRACTION')",
	} {
		_, _ = conn.ExecContext(ctx, "SET SESSION "+setting)
	}
	return func() {
		if ctx.Err() != nil {
			ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
			defer cancel()
			_, _ = db.ExecContext(ctx, "KILL QUERY "+strconv.FormatInt(id, 10))
		}
	}, nil
}
