package lisad

import (
	"context"
	"time"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/query/keycheck"
	"lisad-ls/lisad/schema"
)

// A KeyVerdict is what the data says of a guessed key.
type KeyVerdict string

// The verdicts.
const (
	KeyHolds    = KeyVerdict(keycheck.Holds)
	KeyRefuted  = KeyVerdict(keycheck.Refuted)
	KeyDoubtful = KeyVerdict(keycheck.Doubtful)
	KeyNoData   = KeyVerdict(keycheck.NoData)
	KeyLate     = KeyVerdict(keycheck.Late)
	KeyFailed   = KeyVerdict(keycheck.Failed)
)

// A Guess is a key that nobody declared, with the statements that would settle it.
type Guess struct {
	Join
	// Declaration is a KEY statement. Declaring one key may rename the fact of another.
	Declaration string
	// Exclusion is an ADJUST statement. It is empty for a key that makes a subtype.
	Exclusion string
}

// A KeyCheck is the result of testing a guess against the data.
type KeyCheck struct {
	Guess
	Verdict KeyVerdict
	// Finding says how many rows match, and how strong that evidence is.
	Finding string
}

// Guesses returns the guessed keys that are not excluded, by table and column.
func (s *Schema) Guesses() []Guess { return each(keycheck.Guesses(s.loaded.Schema), guessOf) }

func guessOf(g keycheck.Guess) Guess {
	join := Join{
		Table: g.By[0].Table.String(), Columns: schema.ColumnNames(g.By),
		References: g.References[0].Table.String(), ReferencedColumns: schema.ColumnNames(g.References), Guessed: true,
	}
	return Guess{join, g.Declaration(), g.Exclusion()}
}

// CheckKeys tests each of a schema's guesses, in read-only transactions. The limit is
// for them all, and is none if zero. A guess that the database refuses to test, or
// that the limit cuts short, has a verdict that says so.
func (db *Database) CheckKeys(ctx context.Context, s *Schema, limit time.Duration) ([]KeyCheck, error) {
	printer, err := offer.Printer(offer.Dialect(db.Dialect()))
	if err != nil {
		return nil, err
	}
	guesses := keycheck.Guesses(s.loaded.Schema)
	results, err := keycheck.Test(ctx, db.db, printer, guesses, limit)
	if err != nil {
		return nil, err
	}
	checks := make([]KeyCheck, len(results))
	for i, r := range results {
		checks[i] = KeyCheck{guessOf(guesses[i]), KeyVerdict(r.Verdict), r.Finding}
	}
	return checks, nil
}
