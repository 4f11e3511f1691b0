package testkit

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Dialects lists the databases that the tests run against.
var Dialects = []string{"sqlite", "postgres", "mysql"}

// A Database is a new, empty database, reached through its own client program,
// so that nothing of ours stands between a test and its judge.
type Database struct {
	t       testing.TB
	Dialect string
	URL     string // for SQLite, a path
	Name    string
}

// NewDatabase makes a database that is dropped when the test ends.
func NewDatabase(t testing.TB, dialect string) *Database {
	t.Helper()
	if dialect == "sqlite" {
		return &Database{t, dialect, filepath.Join(t.TempDir(), "test.sqlite"), "main"}
	}
	server := &Database{t, dialect, Env(t, "LISAD_TEST_"+strings.ToUpper(dialect)), ""}
	name := fmt.Sprintf("test_%x", rand.Uint64())
	server.Exec("CREATE DATABASE " + name)
	t.Cleanup(func() { server.Exec("DROP DATABASE " + name + map[string]string{"postgres": " WITH (FORCE)"}[dialect]) })
	return &Database{t, dialect, server.URL[:strings.LastIndex(server.URL, "/")+1] + name, name}
}

func (d *Database) command(program string, args ...string) *exec.Cmd {
	if d.Dialect != "mysql" {
		return exec.Command(Tool(d.t, program), append(args, d.URL)...)
	}
	u, _ := url.Parse(d.URL)
	password, _ := u.User.Password()
	login := []string{"--no-defaults", "--default-character-set=utf8mb4", "-h", u.Hostname(), "-P", u.Port(), "-u", u.User.Username(), "-p" + password}
	return exec.Command(Tool(d.t, program), append(append(login, args...), u.Path[1:])...)
}

func (d *Database) run(cmd *exec.Cmd, script string) (string, error) {
	var out, errs bytes.Buffer
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.Dir = strings.NewReader(script), &out, &errs, os.TempDir()
	if err := cmd.Run(); err != nil {
		return out.String(), fmt.Errorf("%s: %w: %.2000s", d.Dialect, err, errs.String())
	}
	return out.String(), nil
}

// Try runs a script, and returns its rows with tabs between the values. With
// strict, it stops at the first error.
func (d *Database) Try(script string, strict bool) (string, error) {
	program := map[string][]string{
		"sqlite":   {"sqlite3", "-batch", "-separator", "\t", "-nullvalue", "NULL", "-cmd", "PRAGMA synchronous = OFF"},
		"postgres": {"psql", "-X", "-q", "-A", "-t", "-F", "\t", "-P", "null=NULL"},
		"mysql":    {"mariadb", "-B", "-N", "-r"},
	}[d.Dialect]
	if strict && d.Dialect != "mysql" {
		program = append(program, map[string]string{"sqlite": "-bail", "postgres": "--set=ON_ERROR_STOP=1"}[d.Dialect])
	} else if !strict && d.Dialect == "mysql" {
		program = append(program, "--force")
	}
	return d.run(d.command(program[0], program[1:]...), script)
}

// Exec is Try for a script that must work.
func (d *Database) Exec(script string) string {
	d.t.Helper()
	out, err := d.Try(script, true)
	if err != nil {
		d.t.Fatalf("%v\nin %.2000s", err, script)
	}
	return out
}

// Dump returns the database's own dump, with its data.
func (d *Database) Dump() string {
	d.t.Helper()
	if d.Dialect == "sqlite" {
		return d.Exec(".dump")
	}
	cmd := d.command("pg_dump")
	if d.Dialect == "mysql" {
		cmd = d.command("mariadb-dump", "--routines")
	}
	out, err := d.run(cmd, "")
	if err != nil {
		d.t.Fatal(err)
	}
	return out
}
