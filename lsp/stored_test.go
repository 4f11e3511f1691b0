package lsp_test

import (
	"slices"
	"testing"

	"lisad-ls/internal/testkit"
)

func TestValuesCompleteFromAFile(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	for text, want := range map[string][]string{
		"Artist '‸":                                         {"AC/DC", "Accept", "Guns N' Roses"},
		"Artist 'ac/‸';":                                    {"AC/DC"},
		"PPQ(Artist 'rose‸":                                 {"Guns N' Roses"},
		"PPQ(Artist 'n''‸', )":                              {"Guns N' Roses"},
		"LIST  FROM PPQ(Artist, Album 'p‸');":               {"Powerage"},
		"LIST Album FROM Album WHERE Title IN ('x', 'l‸":    {"Lies"},
		"LIST Album.Title WHERE Artist.Name = 'acc‸';":      {"Accept"},
		"Artist BUT NOT has Album '‸';":                     {"Lies", "Powerage"},
		"LIST Album.Title || '‸' FROM Album;":               nil,
		"LIST Album FROM Album WHERE Issued = '‸' LIMIT 1;": nil,
	} {
		if got := labelsOf(e.complete(e.open("q.lisad", "USE 'music.db';\n"+text))); !slices.Equal(got, want) {
			t.Errorf("%s offers %q", text, got)
		}
	}
	u := e.uri("q.lisad")
	e.change(u, e.complete(e.open("q.lisad", "USE 'music.db'; Artist 'gu‸"))[0].TextEdit)
	if got := e.run(e.texts[u]); len(got.Rows) != 1 {
		t.Errorf("%s gives %+v", e.texts[u], got)
	}
}

func TestASpaceInQuotesOpensTheValuesAgain(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	for text, want := range map[string]int{"Artist 'Guns ‸'": 1, "Artist 'Accept' ‸": 0} {
		params := e.open("q.lisad", "USE 'music.db';\n"+text)
		params["context"] = object{"triggerKind": 2, "triggerCharacter": " "}
		if got := labelsOf(e.complete(params)); len(got) != want {
			t.Errorf("%s offers %q", text, got)
		}
	}
}

func TestACountOfNothingSuggestsTheNearValue(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	got := e.run("USE 'music.db'; LIST COUNT(Album) FROM PPQ(Artist 'accept', Album)")
	if !slices.Equal(got.Warnings, []string{"no Artist.Name is 'accept'; did you mean 'Accept'?"}) {
		t.Errorf("it gives %+v", got)
	}
}

func TestAnEmptyResultSuggestsTheNearValue(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	for query, want := range map[string][]string{
		"PPQ(Artist 'ac/dc', Album)":                          {"no Artist.Name is 'ac/dc'; did you mean 'AC/DC'?"},
		"LIST Artist FROM Artist WHERE Name = 'Guns N Roses'": {"no Artist.Name is 'Guns N Roses'; did you mean 'Guns N'' Roses'?"},
		"LIST Artist FROM Artist WHERE Name = 'Acept' OR Name IN ('Acept', 'ac/dc')": {
			"no Artist.Name is 'Acept'; did you mean 'Accept'?", "no Artist.Name is 'ac/dc'; did you mean 'AC/DC'?",
		},
		"PPQ(Artist 'Accept', Album)": nil,
		"Artist 'Zappa'":              nil,
	} {
		if got := e.run("USE 'music.db';\n" + query); len(got.Rows) > 0 || !slices.Equal(got.Warnings, want) {
			t.Errorf("%s gives %+v", query, got)
		}
	}
}

func TestValuesComeFromAServerOnlyAfterARun(t *testing.T) {
	for _, target := range []string{"postgres", "mariadb"} {
		t.Run(target, func(t *testing.T) {
			db := testkit.NewDatabase(t, target)
			const script = "CREATE TABLE band (id INT PRIMARY KEY, name VARCHAR(20));"
			db.Exec(script + "INSERT INTO band VALUES (1, 'AC/DC'), (2, 'Queen');")
			e := start(t, fullCapabilities)
			testkit.Write(t, e.dir, "s.sql", script)
			e.setDatabase(db.URL)
			values := func() []string { return labelsOf(e.complete(e.open("q.lisad", "USE 's.sql'; band 'a‸"))) }
			if got := values(); got != nil {
				t.Errorf("before a run there are %q", got)
			}
			if got := e.run("USE 's.sql'; band 'Quen';"); !slices.Equal(got.Warnings, []string{"no band.name is 'Quen'; did you mean 'Queen'?"}) {
				t.Errorf("the run gives %+v", got)
			}
			if got := values(); !slices.Equal(got, []string{"AC/DC"}) {
				t.Errorf("after a run there are %q", got)
			}
		})
	}
}
