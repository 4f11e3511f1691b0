package search_test

import (
	"slices"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad/query/querytest"
	"lisad-ls/lisad/route/search"
	"lisad-ls/lisad/schema"
	"lisad-ls/ppq"
)

// In the library, two routes lead from author to town:
//
//	author – town
//	author – book – branch – town
//
// A review hangs off its book, and note is linked to nothing.
const library = `
CREATE TABLE town (id int PRIMARY KEY, name text);
CREATE TABLE author (id int PRIMARY KEY, name text, town_id int NOT NULL REFERENCES town);
CREATE TABLE branch (id int PRIMARY KEY, town_id int NOT NULL REFERENCES town);
CREATE TABLE book (id int PRIMARY KEY, title text,
  author_id int NOT NULL REFERENCES author, branch_id int NOT NULL REFERENCES branch);
CREATE TABLE review (id int PRIMARY KEY, stars int, book_id int NOT NULL REFERENCES book);
CREATE TABLE note (id int PRIMARY KEY, body text);
`

type fixture struct {
	*search.Model
	t *testing.T
}

// load reads a script, which may be empty, and some declarations.
func mustLoad(t *testing.T, script, declarations string) fixture {
	t.Helper()
	var files []string
	if script != "" {
		files = []string{testkit.Write(t, t.TempDir(), "schema.sql", script)}
	}
	return fixture{querytest.Model(t, declarations, files...), t}
}

// types looks up names that have spaces between them.
func (s fixture) types(names string) (types []*schema.Type) {
	s.t.Helper()
	for name := range strings.FieldsSeq(names) {
		found, err := s.Lookup(name)
		if err != nil {
			s.t.Fatal(err)
		}
		types = append(types, found)
	}
	return types
}

func (s fixture) request(points string) search.Request {
	s.t.Helper()
	return search.Request{Points: s.types(points), Weight: ppq.DefaultWeight}
}

func (s fixture) begin(r search.Request) *search.Search {
	s.t.Helper()
	search, err := s.Search(r)
	if err != nil {
		s.t.Fatal(err)
	}
	return search
}

// all returns every route, for no schema here has a hundred.
func (s fixture) all(r search.Request) []*search.Route {
	s.t.Helper()
	routes, err := s.begin(r).First(s.t.Context(), 100)
	if err != nil {
		s.t.Fatal(err)
	}
	return routes
}

func (s fixture) best(r search.Request) *search.Route {
	s.t.Helper()
	routes := s.all(r)
	if len(routes) == 0 {
		s.t.Fatalf("no route passes through %q", schema.Names(r.Points))
	}
	return routes[0]
}

// passed names the types of each route, without the facts between them.
func passed(routes ...*search.Route) (lines []string) {
	for _, r := range routes {
		names := []string{r.From.Name}
		for _, step := range r.Steps {
			if step.To.IsObject() {
				names = append(names, step.To.Name)
			}
		}
		lines = append(lines, strings.Join(names, " "))
	}
	return lines
}

// keys names the first column of each foreign key that some routes follow.
func keys(routes ...*search.Route) (names []string) {
	for _, r := range routes {
		for _, join := range r.Joins() {
			names = append(names, join.By[0].Table.String()+"."+join.By[0].Name)
		}
	}
	return names
}

func sorted(lines []string) []string { return slices.Sorted(slices.Values(lines)) }

func expect(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
