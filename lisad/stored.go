package lisad

import (
	"context"
	"fmt"
	"slices"

	"lisad-ls/lisad/internal/queries/resolve"
)

// CompleteValue returns the stored values that fit between the quotes at an offset. It calls
// open, perhaps more than once, only if a value is wanted there. The caller closes the database.
func (d *Document) CompleteValue(ctx context.Context, offset int, open func() (*Database, error)) []Completion {
	fetch := func(q *resolve.Query) ([]string, error) {
		db, err := open()
		if err != nil {
			return nil, err
		}
		return db.texts(ctx, q)
	}
	return each(d.engine.CompleteValue(ctx, offset, fetch), completionOf)
}

// IsNothing reports whether a result's only row says that nothing was found, as a count of 0 does.
func IsNothing(row []any) bool {
	return !slices.ContainsFunc(row, func(value any) bool { return value != nil && fmt.Sprint(value) != "0" })
}

// NearValues says why one of the document's queries may have found nothing: it speaks of each text that
// the query asks for and the database lacks, if it has a near one.
func (d *Document) NearValues(ctx context.Context, db *Database, q Query) []string {
	return d.engine.NearValues(ctx, q.query, func(q *resolve.Query) ([]string, error) { return db.texts(ctx, q) })
}

func (db *Database) texts(ctx context.Context, q *resolve.Query) (texts []string, err error) {
	_, err = db.Run(ctx, Query{query: q}, Run{
		Columns: func([]string) error { return nil },
		Row: func(values []any) error {
			if text, ok := values[0].(string); ok {
				texts = append(texts, text)
			}
			return nil
		},
	})
	return texts, err
}
