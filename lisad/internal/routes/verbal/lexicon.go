// Package verbal turns steps through a schema into text, and text into steps.
//
// Words and connectors are read by one parser, and every sentence is parsed
// back before it is shown. So a sentence means exactly its route, and two
// routes never read the same.
package verbal

import (
	"slices"
	"sync"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// A Lexicon knows the phrases of one schema. It is safe for concurrent use.
type Lexicon struct {
	schema     *orm.Schema
	beginnings func() *orm.Beginnings
	entries    *memo[*orm.Type, *entry]
	phrases    *memo[[2]*orm.Type, []phrase]
	lets       func(key string) *Unit // of the file that is written for; may be nil
}

// New returns the lexicon of a schema. It makes phrases as they are needed.
func New(s *orm.Schema) *Lexicon {
	return &Lexicon{
		schema:     s,
		beginnings: sync.OnceValue(s.Beginnings),
		entries:    newMemo[*orm.Type, *entry](),
		phrases:    newMemo[[2]*orm.Type, []phrase](),
	}
}

// Beside returns a lexicon that writes for a file with LET names, which lets finds
// by their keys. What it writes is never read as one of them. A name for which
// lets returns [Taboo] is not even spelled.
func (l *Lexicon) Beside(lets func(key string) *Unit) *Lexicon {
	beside := *l
	beside.lets = lets
	return &beside
}

// Taboo stands for a LET name whose ends cannot be asked for.
var Taboo = &Unit{}

// A memo is a map for concurrent use. Its keys are not boxed, as those of a sync.Map are.
type memo[K comparable, V any] struct {
	mu    sync.RWMutex
	known map[K]V
}

func newMemo[K comparable, V any]() *memo[K, V] { return &memo[K, V]{known: map[K]V{}} }

func (m *memo[K, V]) load(key K) (V, bool) {
	m.mu.RLock()
	defer m.mu.RUnlock()
	value, ok := m.known[key]
	return value, ok
}

func (m *memo[K, V]) store(key K, value V) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.known[key] = value
}

// An entry is what every phrase from one type needs to know of it.
type entry struct {
	casts    []orm.Cast
	isPlural bool
	// columnKeys holds the key of each of its [orm.Type.PlainColumns]. Their
	// phrases are made only for a text that names them.
	columnKeys []string
	// unnamed holds its other phrases that need not spell the name of their
	// target: those of unaries, and of columns.
	unnamed []phrase
}

func (l *Lexicon) entry(t *orm.Type) *entry {
	if known, ok := l.entries.load(t); ok {
		return known
	}
	e := newEntry(t)
	if !t.IsListed() { // a LIST is made again at each edit
		l.entries.store(t, e)
	}
	return e
}

func newEntry(t *orm.Type) *entry {
	columns := t.PlainColumns()
	e := &entry{casts: t.Casts(), isPlural: words.IsPlural(t.Name), columnKeys: make([]string, len(columns))}
	for i := range columns {
		e.columnKeys[i] = words.Key(columns[i].Name)
	}
	roles := t.Plays
	if columns == nil {
		roles = slices.Concat(t.ColumnRoles(), t.Plays)
	}
	for _, r := range roles {
		if len(r.Fact.Roles) == 1 {
			e.unnamed = append(e.unnamed, entering(r)...)
		} else if r.Fact.Column != nil && r.Index == 0 {
			e.unnamed = append(e.unnamed, through(r, r.Other())...)
		}
	}
	return e
}

// castTo is [orm.Type.CastTo], without the search. The steps are shared.
func (l *Lexicon) castTo(from, to *orm.Type) (steps []orm.Step, related bool) {
	if from == to || len(from.Links) == 0 || len(to.Links) == 0 {
		return nil, from == to
	}
	for _, c := range l.entry(from).casts {
		if c.To == to {
			return c.Steps, true
		}
	}
	return nil, false
}

// between returns the phrases from one type to another, the best first.
func (l *Lexicon) between(from, to *orm.Type) []phrase {
	key := [2]*orm.Type{from, to}
	if known, ok := l.phrases.load(key); ok {
		return known
	}
	found := phrasesBetween(from, to)
	if found != nil && !from.IsListed() && !to.IsListed() {
		l.phrases.store(key, found)
	}
	return found
}
