package load

import (
	"path/filepath"
	"testing"

	"lisad-ls/grammar"
	"lisad-ls/internal/testkit"
)

func TestOnlyADeclarationsOwnCodeBuildsTheSchemaAgain(t *testing.T) {
	dir := t.TempDir()
	testkit.Write(t, dir, "s.sql", "CREATE TABLE goat (id int PRIMARY KEY, barn int); CREATE TABLE barn (id int PRIMARY KEY);")
	const use, declarations = "USE 's.sql';\n", "ADJUST goat IMPORTANCE 9;\nKEY goat (barn) REFERENCES barn (id);"
	loader := NewLoader(func(string) (string, bool) { return "", false }, filepath.Base)
	var latest *Loaded
	load := func(text string) *Loaded {
		loaded, err := loader.Load(t.Context(), Request{Path: filepath.Join(dir, "q.lisad"), File: grammar.Parse(text, nil), Previous: latest})
		if err != nil {
			t.Fatal(err)
		}
		latest = loaded
		return loaded
	}
	first := load(use + declarations)
	for _, text := range []string{
		use + "-- A note.\n\n" + declarations + " -- another",
		use + "LIST goat;\n" + declarations + "\nLIST",
		use + "LIST goat,\n" + declarations,
	} {
		if load(text).Model != first.Model {
			t.Errorf("the schema is built again for %q", text)
		}
	}
	// An open quote hides the declarations, and they are back once it is closed.
	if load(use+"goat '"+declarations).Model == first.Model || load(use+"goat '';"+declarations).Model != first.Model {
		t.Error("the schema does not follow declarations that go and come back")
	}
	if got := load(use + "ADJUST goat IMPORTANCE 8;").Find("goat")[0].Importance; got != 8 {
		t.Errorf("after a change, the importance is %d", got)
	}
}
