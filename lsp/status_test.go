package lsp_test

import (
	"database/sql"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

const music = `CREATE TABLE Artist (id INT PRIMARY KEY, Name TEXT);
CREATE TABLE Album (id INT PRIMARY KEY, Title TEXT, Price INT, artist_id INT REFERENCES Artist, Issued DATE);
INSERT INTO Artist VALUES (1, 'AC/DC'), (2, 'Guns N'' Roses'), (3, 'Accept');
INSERT INTO Album VALUES (1, 'Powerage', 9, 1, '1978-05-05'), (2, 'Lies', 7, 2, 'soon');`

func (e *editor) makeDatabase(name string) {
	e.Helper()
	db, err := sql.Open("sqlite", filepath.Join(e.dir, name))
	if err == nil {
		defer db.Close()
		_, err = db.Exec(music)
	}
	if err != nil {
		e.Fatal(err)
	}
}

func (e *editor) setDatabase(url string) {
	e.notify("workspace/didChangeConfiguration", object{"settings": object{"lisad": object{"database": url}}})
}

type result struct {
	Title, Database string
	Notes, Warnings []string
	Rows            [][]any
	Chart           *struct{ Label, Value int }
}

// run runs a text that has one query.
func (e *editor) run(text string) result {
	e.Helper()
	e.open("q.lisad", text)
	var answer struct{ Results []result }
	e.call("workspace/executeCommand", command{"lisad.run", []any{object{"uri": e.uri("q.lisad")}}}, &answer)
	return answer.Results[0]
}

func TestAResultHasATitle(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	for query, want := range map[string]string{
		"PPQ(Artist, Album)":                                              "Artist and Album",
		"LIST Artist.Name, COUNT(Album)":                                  "Number of Album by Artist Name",
		"LIST SUM(Album.Price) FROM PPQ(Artist 'AC/DC', Album)":           "Total Album Price, for AC/DC",
		"LIST MAX(Album.id) AS newest FROM Album WHERE Price = 9":         "Newest, for Album Price 9",
		"LIST Album.id * 1.5 FROM Album WHERE Title = 'a' OR Title = 'b'": "Album id times 1.5, where Title is a or Title is b",
		"LIST Artist.Name FROM Artist '" + strings.Repeat("é", 99) + "'":  "Artist Name, for " + strings.Repeat("é", 62) + "…",
	} {
		if got := e.run("USE 'music.db';\n" + query).Title; got != want {
			t.Errorf("%s has the title %q, want %q", query, got, want)
		}
	}
}

func TestAResultNamesItsDatabaseAndWarns(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	for _, setting := range []string{"", "file:./music.db"} {
		e.setDatabase(setting)
		if got := e.run("USE 'music.db'; Artist;"); got.Database != "music.db" || got.Warnings == nil || len(got.Warnings) > 0 {
			t.Errorf("with %q: %+v", setting, got)
		}
	}
	e.setDatabase("")
	got := e.run("USE 'music.db'; PPQ(Album, Artist, Album);")
	if len(got.Warnings) != 1 || !slices.Contains(got.Notes, "warning: "+got.Warnings[0]) {
		t.Errorf("with a route that reaches another Album: %+v", got)
	}
	e.open("q.lisad", "USE 'music.db'; LIST YEAR(Album.Issued) FROM Album;")
	err := e.try("workspace/executeCommand", command{"lisad.run", []any{object{"uri": e.uri("q.lisad")}}}, nil)
	if err == nil || !strings.Contains(err.Error(), `"soon", which is not a date`) {
		t.Errorf("with a value that is no date: %v", err)
	}
}

func TestStatus(t *testing.T) {
	type status struct {
		Schema, Database string
		Example          bool
	}
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	testkit.Write(t, e.dir, "s.sql", music)
	testkit.Write(t, e.dir, "p/project.lisad", "USE '../s.sql'; USE '../music.db' WITHOUT TYPES;")
	for _, c := range []struct {
		file, text, setting string
		want                status
	}{
		{"q.lisad", "", "", status{"the elections example", "the example's data", true}},
		{"q.lisad", "", "music.db", status{"music.db", "music.db", false}},
		{"q.lisad", "USE 'music.db';", "", status{"music.db", "music.db", false}},
		{"q.lisad", "ENTITY A;", "", status{"this file", "no database", false}},
		{"q.lisad", "USE 's.sql';", "postgres://ann:secret@db.invalid/shop", status{"s.sql", "postgres://ann@db.invalid/shop", false}},
		{"p/q.lisad", "", "", status{"../s.sql (project.lisad)", "../music.db", false}},
		{"p/q.sql", "", "", status{"../s.sql (project.lisad)", "../music.db", false}},
		{"q.sql", "", "", status{"no schema", "no database", false}},
	} {
		e.setDatabase(c.setting)
		e.open(c.file, c.text)
		var got status
		if e.call("workspace/executeCommand", command{"lisad.status", []any{object{"uri": e.uri(c.file)}}}, &got); got != c.want {
			t.Errorf("%s with %q: %+v", c.file, c.text, got)
		}
	}
}

func TestAThingAndANumberMakeAChart(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	for items, want := range map[string]string{
		"Artist.Name, COUNT(Album)":              "&{0 1}",
		"Artist, COUNT(Album)":                   "&{1 2}",
		"COUNT(Album), Artist":                   "&{2 0}",
		"Artist.Name, Album.Title, COUNT(Album)": "<nil>",
		"Artist.Name, Album.Title":               "<nil>",
		"COUNT(Album)":                           "<nil>",
	} {
		if got := e.run("USE 'music.db'; LIST " + items + " FROM Artist has Album"); fmt.Sprint(got.Chart) != want {
			t.Errorf("%s has the chart %v", items, got.Chart)
		}
	}
}
