package released

import (
	"bytes"
	"database/sql"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	_ "modernc.org/sqlite"

	// The binary is built out of sight of Go's test cache. This import makes a
	// change in the product run the tests again.
	_ "lisad-ls/lsp"

	"lisad-ls/internal/testkit"
)

var (
	record = flag.String("record", "", "record the release of this name; see scripts/record-release")
	source = flag.String("source", "", "the source tree to record, with its binary in bin")
)

// built is the folder that holds the binary under test.
var built string

func TestMain(m *testing.M) {
	flag.Parse()
	if *record != "" {
		built = filepath.Join(*source, "bin")
		m.Run()
		return
	}
	var err error
	built, err = os.MkdirTemp("", "lisad-released")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(built)
	build := exec.Command("go", "build", "-o", built, "./cmd/lisad")
	build.Dir = testkit.Root()
	if out, err := build.CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, out))
	}
	m.Run()
}

// A release is a folder of testdata/released.
type release string

func (r release) path(parts ...string) string {
	return filepath.Join(string(r), filepath.Join(parts...))
}

func eachRelease(t *testing.T, test func(*testing.T, release)) {
	// The test cache notes what is opened, and cmd/lisad cannot be imported.
	_, err := os.ReadDir(testkit.Root("cmd", "lisad"))
	must(t, err)
	commits, _ := filepath.Glob(testkit.Root("testdata", "released", "*", "commit"))
	if len(commits) == 0 {
		t.Fatal("testdata/released holds no release")
	}
	for _, commit := range commits {
		folder := filepath.Dir(commit)
		t.Run(filepath.Base(folder), func(t *testing.T) { test(t, release(folder)) })
	}
}

// A project is a scratch folder with a release's files, in which the binary runs.
type project struct {
	*testing.T
	dir string
}

// open copies a release's files, and makes NAME.sqlite for each NAME.data.sql.
func (r release) open(t *testing.T) project {
	p := project{t, t.TempDir()}
	must(t, os.CopyFS(p.dir, os.DirFS(r.path("given"))))
	must(t, os.CopyFS(p.dir, os.DirFS(r.path("written"))))
	scripts, _ := filepath.Glob(p.path("*.data.sql"))
	for _, data := range scripts {
		stem := strings.TrimSuffix(data, ".data.sql")
		makeDatabase(t, stem+".sqlite", read(t, stem+".sql")+read(t, data))
	}
	makeDatabase(t, p.path("example/elections.sqlite"), read(t, p.path("example/elections.sql")))
	return p
}

func makeDatabase(t *testing.T, path, script string) {
	db, err := sql.Open("sqlite", path)
	must(t, err)
	defer db.Close()
	_, err = db.Exec("PRAGMA synchronous = OFF;\n" + script)
	must(t, err)
}

func (p project) path(name string) string { return filepath.Join(p.dir, name) }

func (p project) command(args ...string) *exec.Cmd {
	cmd := exec.CommandContext(p.Context(), filepath.Join(built, "lisad"), args...)
	cmd.Dir = p.dir
	cmd.Env = append(os.Environ(), "LISAD_DB=")
	return cmd
}

func (p project) try(args ...string) (stdout, stderr string, code int) {
	p.Helper()
	var out, notes bytes.Buffer
	cmd := p.command(args...)
	cmd.Stdout, cmd.Stderr = &out, &notes
	err := cmd.Run()
	if _, exited := errors.AsType[*exec.ExitError](err); !exited {
		must(p.T, err)
	}
	return out.String(), notes.String(), cmd.ProcessState.ExitCode()
}

// lisad returns the output of a call that must succeed.
func (p project) lisad(args ...string) string {
	p.Helper()
	stdout, stderr, code := p.try(args...)
	if code != 0 {
		p.Fatalf("lisad %s exits with %d:\n%s", strings.Join(args, " "), code, stderr)
	}
	return stdout
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, []byte(text), 0o644))
}

func decode[T any](t *testing.T, text string) T {
	t.Helper()
	var v T
	must(t, json.Unmarshal([]byte(text), &v))
	return v
}

func encode(t *testing.T, v any) string {
	t.Helper()
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	must(t, encoder.Encode(v))
	return strings.TrimSpace(b.String())
}

// readLines reads a file that has a JSON value on each line.
func readLines[T any](t *testing.T, path string) []T {
	t.Helper()
	var values []T
	for line := range strings.Lines(read(t, path)) {
		values = append(values, decode[T](t, line))
	}
	if len(values) == 0 {
		t.Fatalf("%s is empty", path)
	}
	return values
}

func writeLines[T any](t *testing.T, path string, values []T) {
	t.Helper()
	var b strings.Builder
	for _, v := range values {
		b.WriteString(encode(t, v) + "\n")
	}
	write(t, path, b.String())
}
