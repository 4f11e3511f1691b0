package schema_test

import (
	"testing"

	"lisad-ls/grammar"
	"lisad-ls/lisad/load"
	"lisad-ls/lisad/words"
)

func TestBeginningsMissNoName(t *testing.T) {
	const text = `ENTITY "Reading room" ALIAS Salon; ENTITY Élève;
		ENTITY book TABLE book KEY (id) COLUMNS (id INTEGER, page_count INTEGER);
		ENTITY "old-stock" TABLE stock KEY (id) COLUMNS (id INTEGER);`
	loader := load.NewLoader(func(string) (string, bool) { return "", false }, func(path string) string { return path })
	loaded, err := loader.Load(t.Context(), load.Request{File: grammar.Parse(text, nil)})
	if err != nil || loaded.Problems != nil {
		t.Fatal(err, loaded.Problems)
	}
	beginnings := loaded.Beginnings()
	for _, typ := range loaded.AllTypes() {
		for _, name := range append([]string{typ.Name}, typ.Aliases...) {
			key := words.Key(name)
			for n := range len(key) + 1 {
				if !beginnings.MayBegin(key[:n]) {
					t.Errorf("%s begins with %q", name, key[:n])
				}
			}
		}
	}
	for _, key := range []string{"which", "bookwhich", "belongsto"} {
		if beginnings.MayBegin(key) {
			t.Errorf("no name begins with %q", key)
		}
	}
}
