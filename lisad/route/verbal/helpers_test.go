package verbal_test

import (
	"strings"
	"testing"

	"lisad-ls/grammar"
	"lisad-ls/lisad/load"
	"lisad-ls/lisad/route/verbal"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/words"
)

const library = `
ENTITY Person ALIAS Human;
ENTITY Author SUBTYPE OF Person;
ENTITY Book TABLE book KEY (id) COLUMNS (id INTEGER MANDATORY, title TEXT, page_count INTEGER);
ENTITY Shelves TABLE shelves KEY (id) COLUMNS (id INTEGER MANDATORY, height INTEGER);
ENTITY "Reading room";
ENTITY "Order";
VALUE Stars INTEGER;
FACT Writing (Author, Book) READ '{Author} wrote {Book}', '{Book} is by {Author}';
FACT Loan (borrower: Person, Book) READ '{borrower} has {Book}';
FACT Ownership (owner: Person, Book) READ '{owner} has {Book}', '{owner} owns {Book}';
FACT Storing (Shelves, Book UNIQUE) READ '{Shelves} holds {Book}';
FACT Seating (Person UNIQUE, room: "Reading room") READ '{Person} sits in {room}';
FACT Buying (item: "Order" UNIQUE, Book) READ '{item} is for {Book}';
FACT Review (critic: Person, Book, Stars) READ '{critic} gave {Book} just {Stars}';
FACT Mentoring (mentor: Person, pupil: Person) READ '{mentor} teaches {pupil}';
FACT Loss (Book) READ '{Book} is lost';
`

type fixture struct {
	*testing.T
	*verbal.Lexicon
	schema *schema.Schema
}

func modelOf(t *testing.T, declarations string) fixture {
	t.Helper()
	loader := load.NewLoader(func(string) (string, bool) { return "", false }, func(path string) string { return path })
	loaded, err := loader.Load(t.Context(), load.Request{File: grammar.Parse(declarations, nil)})
	if err != nil || loaded.Problems != nil {
		t.Fatal(err, loaded.Problems)
	}
	schema := loaded.Schema
	return fixture{t, verbal.New(schema), schema}
}

func (f fixture) find(name string) *schema.Type {
	f.Helper()
	found := f.schema.Find(name)
	if len(found) != 1 {
		f.Fatalf("%s names %d types", name, len(found))
	}
	return found[0]
}

// walk reads a path as [show] writes it.
func (f fixture) walk(path string) verbal.Walk {
	f.Helper()
	names := strings.Split(path, " > ")
	w := verbal.Walk{From: f.find(names[0])}
	at := w.From
	for _, name := range names[1:] {
		step := f.step(at, name)
		w.Steps = append(w.Steps, step)
		at = step.To
	}
	return w
}

func (f fixture) step(from *schema.Type, name string) schema.Step {
	f.Helper()
	for _, s := range stepsFrom(from) {
		if showStep(s) == name {
			return s
		}
	}
	f.Fatalf("no step leads from %s to %s", from.Name, name)
	return schema.Step{}
}

func stepsFrom(t *schema.Type) []schema.Step {
	var steps []schema.Step
	for r := range t.AllPlays() {
		steps = append(steps, schema.Enter(r))
	}
	for _, r := range t.Roles {
		steps = append(steps, schema.Leave(r))
	}
	for _, link := range t.Links {
		steps = append(steps, schema.Cross(link, t))
	}
	return steps
}

// show writes a path as the names of its types, with the role where that is in doubt.
func show(from *schema.Type, steps []schema.Step) string {
	names := []string{from.Name}
	for _, s := range steps {
		names = append(names, showStep(s))
	}
	return strings.Join(names, " > ")
}

func showStep(s schema.Step) string {
	if s.Role != nil && len(s.Role.Fact.Roles) == 2 && s.Role.Other().Player == s.Role.Player {
		return s.Role.Name + ":" + s.To.Name
	}
	return s.To.Name
}

// tokens reads a text with the real grammar, so that its quotes are tested too.
func (f fixture) tokens(text string) []verbal.Token {
	f.Helper()
	statement := grammar.Parse(text+";", nil).Statements[0]
	query, ok := statement.Node.(*grammar.Query)
	if !ok || statement.Err != nil {
		f.Fatalf("%s is no query: %v", text, statement.Err)
	}
	var tokens []verbal.Token
	for _, term := range query.Path.Terms {
		tokens = append(tokens, verbal.Token{Kind: term.Kind, Word: term.Word})
	}
	return tokens
}

// meanings returns the paths that a text may mean.
func (f fixture) meanings(text string) []string {
	f.Helper()
	meanings, _ := f.Parse(f.tokens(text), nil, nil)
	var paths []string
	for _, m := range meanings {
		paths = append(paths, show(m.From, m.Steps()))
	}
	return paths
}

// let returns the LET names of a file that has just one.
func let(name string, unit *verbal.Unit) func(string) *verbal.Unit {
	return func(key string) *verbal.Unit {
		if key == words.Key(name) {
			return unit
		}
		return nil
	}
}
