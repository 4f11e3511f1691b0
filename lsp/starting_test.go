package lsp_test

import (
	"slices"
	"testing"

	"lisad-ls/internal/testkit"
)

func labelsOf(items []item) (labels []string) {
	for _, i := range items {
		labels = append(labels, i.Label)
	}
	return labels
}

func TestAFileWithNoSchemaIsOfferedThoseNearby(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	testkit.Write(t, e.dir, "db/schema.sql", music)
	testkit.Write(t, e.dir, "db/migrations/001_a.sql", music)
	testkit.Write(t, e.dir, "reports/sales.sql", "SELECT 1;")
	testkit.Write(t, e.dir, "node_modules/x/schema.sql", music)
	for file, want := range map[string][]string{
		"q.lisad":         {"USE 'music.db';", "USE 'db/schema.sql';", "USE 'db/migrations';", "PPQ"},
		"reports/q.lisad": {"USE '../music.db';", "USE '../db/schema.sql';", "USE '../db/migrations';", "PPQ"},
	} {
		if got := labelsOf(e.complete(e.open(file, "‸")))[:4]; !slices.Equal(got, want) {
			t.Errorf("%s begins with %q", file, got)
		}
	}
	if got := e.complete(e.open("q.lisad", "USE 'music.db';\n‸"))[0].Label; got != "PPQ" {
		t.Errorf("a file with a schema is first offered %s", got)
	}
	for _, query := range []string{"PPQ(‸Artist, Album);", "LIST ‸Artist.Name;", "‸Artist;", "LIST Album.Title FROM ‸Album;", "‸Artist has Album;"} {
		e.act(e.open("q.lisad", query), "USE 'music.db';")
		var answer struct{ Results []result }
		e.call("workspace/executeCommand", command{"lisad.run", []any{object{"uri": e.uri("q.lisad")}}}, &answer)
		if len(answer.Results[0].Rows) == 0 {
			t.Errorf("%s has no rows", query)
		}
	}
}

func TestAQuoteOpensOnlyTheListOfWhatItMayHold(t *testing.T) {
	e := start(t, fullCapabilities)
	testkit.Write(t, e.dir, "s.sql", music)
	for text, want := range map[string][]string{"USE '‸": {"s.sql"}, "USE './‸';": {"s.sql"}, "USE 's.sql'‸": nil, "LIST 1 /‸": nil} {
		params := e.open("q.lisad", text)
		params["context"] = object{"triggerKind": 2}
		if got := labelsOf(e.complete(params)); !slices.Equal(got, want) {
			t.Errorf("%s offers %q", text, got)
		}
	}
}

func TestOrderByComesBeforeOrElse(t *testing.T) {
	e := start(t, fullCapabilities)
	labels := labelsOf(e.complete(e.open("q.lisad", "LIST Party FROM PPQ(Party, Election) OR‸")))
	if i := slices.Index(labels, "ORDER BY"); i < 0 || i > slices.Index(labels, "OR ELSE") {
		t.Errorf("the list is %q", labels)
	}
}

func TestSnippetsOpenTheNextListInVSCode(t *testing.T) {
	for name, want := range map[string][]string{"Visual Studio Code": {"PPQ", "CONNECT", "LIST", "USE"}, "helix": nil} {
		e := startAs(t, name, fullCapabilities)
		opening := slices.DeleteFunc(e.complete(e.open("q.lisad", "‸")), func(i item) bool {
			return i.Command == nil || i.Command.Command != "editor.action.triggerSuggest"
		})
		if got := labelsOf(opening); !slices.Equal(got, want) {
			t.Errorf("in %s, %q do", name, got)
		}
	}
}
