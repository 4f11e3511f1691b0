package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

func TestImportTakesItsSourceFromTheEnvironment(t *testing.T) {
	dir := t.TempDir()
	ports := testkit.Write(t, dir, "ports.sql", "CREATE TABLE port (id integer PRIMARY KEY);")
	ships := testkit.Write(t, dir, "ships.sql", "CREATE TABLE ship (id integer PRIMARY KEY);")
	unreachable := "mysql://me:s3cret@/shop?socket=" + filepath.Join(dir, "absent.sock")
	for _, c := range []struct {
		name, database string
		args           []string
		code           int
		want, unwanted string
	}{
		{name: "no argument", database: ships, want: "ship", unwanted: "President"},
		{name: "an argument comes first", database: ships, args: []string{ports}, want: "port", unwanted: "ship"},
		{name: "neither", code: exitWrongCall, want: "name a SOURCE, or put a database's URL in LISAD_DB", unwanted: "President"},
		{name: "a password is not shown", database: unreachable, code: exitFault, want: "mysql://me@", unwanted: "s3cret"},
	} {
		t.Run(c.name, func(t *testing.T) {
			cmd := exec.Command("lisad", append([]string{"import"}, c.args...)...)
			cmd.Env = append(os.Environ(), "LISAD_DB="+c.database)
			out, _ := cmd.CombinedOutput()
			if code := cmd.ProcessState.ExitCode(); code != c.code {
				t.Errorf("the exit code is %d, want %d", code, c.code)
			}
			if !strings.Contains(string(out), c.want) || strings.Contains(string(out), c.unwanted) {
				t.Errorf("want %q and not %q in:\n%s", c.want, c.unwanted, out)
			}
		})
	}
}
