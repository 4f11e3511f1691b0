package run

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"lisad-ls/lisad/internal/queries/sqlgen"
)

// maxSample bounds how much of a value a warning shows, in bytes.
const maxSample = 60

// check warns of each column that holds a value which the statement cannot read.
func check(ctx context.Context, tx *sql.Tx, checks []sqlgen.Check, warn func(string) error) error {
	for _, c := range checks {
		var sample string
		err := tx.QueryRowContext(ctx, c.SQL).Scan(&sample)
		if errors.Is(err, sql.ErrNoRows) {
			continue
		} else if err != nil {
			return err
		}
		if len(sample) > maxSample {
			sample = strings.ToValidUTF8(sample[:maxSample], "") + "…"
		}
		effect := "what is worked out from such values may be wrong"
		if c.Missing {
			effect = "such values count as missing"
		}
		message := fmt.Sprintf("%s.%s holds %q, which is not %s; %s", c.Column.Table.Name.Name, c.Column.Name, sample, c.Wanted, effect)
		if err := warn(message); err != nil {
			return err
		}
	}
	return nil
}
