package lsp_test

import (
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

func TestAQueryRunsOnlyWhereItWasMeantTo(t *testing.T) {
	e := start(t, fullCapabilities)
	e.makeDatabase("music.db")
	e.makeDatabase("other.db")
	testkit.Write(t, e.dir, "p/project.lisad", "USE '../music.db'; ADJUST Albm EXCLUDED;")
	for _, c := range []struct{ file, text, setting, database, refusal string }{
		{"q.lisad", "LIST COUNT(Artist);", "music.db", "music.db", ""},
		{"q.lisad", "LIST COUNT(President);", "", "the example's data", ""},
		{"q.lisad", "USE 'other.db'; Artist;", "other.db", "other.db", ""},
		{"q.lisad", "LIST COUNT(State);", "", "", "begin with USE 'music.db';"},
		{"q.lisad", "LIST COUNT(State);", "music.db", "", `is named "State"`},
		{"q.lisad", "LIST COUNT(Election);", "postgres://ann@db.invalid/polls", "", "this file has no schema"},
		{"q.lisad", "USE 'music.db'; Artist;", "other.db", "", "which database do you mean?"},
		{"q.lisad", "USE 'music.db'; Artist;", "sqlite:other.db", "", "which database do you mean?"},
		{"q.lisad", "USE 'music.db';\nKEY Album (x) REFERENCES;\nArtist;", "", "", "mend this first, on line 2"},
		{"p/q.lisad", "\nArtist;", "", "", "Albm"},
	} {
		e.setDatabase(c.setting)
		e.open(c.file, c.text)
		var got struct{ Results []result }
		place := object{"uri": e.uri(c.file), "position": positionOf(strings.TrimSuffix(c.text, ";"))}
		switch err := e.try("workspace/executeCommand", command{"lisad.run", []any{place}}, &got); {
		case err != nil && (c.refusal == "" || !strings.Contains(err.Error(), c.refusal)):
			t.Errorf("%s with %q: %v", c.text, c.setting, err)
		case err == nil && got.Results[0].Database != c.database:
			t.Errorf("%s with %q ran in %s", c.text, c.setting, got.Results[0].Database)
		}
	}
}
