package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

func TestAPlacePicksItsQueries(t *testing.T) {
	const text = "LIST port.id AS é FROM port; LIST port.id AS second\nFROM port;\n\nLIST port.id AS third FROM port;\nLIST dock; port;\n"
	dir := t.TempDir()
	testkit.Write(t, dir, "ports.sql", "CREATE TABLE port (id integer PRIMARY KEY);")
	testkit.Write(t, dir, "project.lisad", "USE 'ports.sql';")
	for at, c := range map[string]struct {
		queries int
		want    string
	}{
		"1":    {2, "second"},
		"1:28": {1, "é"},
		"1:30": {1, "second"},
		"2":    {1, "second"},
		"4:99": {1, "third"},
		"3":    {0, "unsaved.lisad:5:6: "},
		"5:1":  {0, "unsaved.lisad:5:6: "},
		"0":    {0, "both count from 1"},
		"1:x":  {0, "both count from 1"},
	} {
		cmd := exec.Command("lisad", "sql", "--at", at, "--stdin-name", filepath.Join(dir, "unsaved.lisad"), "-")
		cmd.Stdin, cmd.Env = strings.NewReader(text), append(os.Environ(), "LISAD_DB=")
		out, _ := cmd.CombinedOutput()
		if strings.Count(string(out), "SELECT") != c.queries || !strings.Contains(string(out), c.want) {
			t.Errorf("at %s, want %d queries and %q in:\n%s", at, c.queries, c.want, out)
		}
	}
}
