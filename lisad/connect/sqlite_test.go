//go:build unix

package connect

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

const oneRow = "CREATE TABLE t (v); INSERT INTO t VALUES ('first');"

// writer runs a script on a connection that stays open.
func writer(t *testing.T, path, script string) *sql.DB {
	db, err := sql.Open("sqlite", path)
	must(t, err)
	t.Cleanup(func() { _ = db.Close() })
	db.SetMaxOpenConns(1)
	_, err = db.Exec(script)
	must(t, err)
	return db
}

func TestSQLiteURLsNameTheFileAndNeverWrite(t *testing.T) {
	dir := t.TempDir()
	must(t, writer(t, filepath.Join(dir, "a b.db"), oneRow).Close())
	for _, form := range []string{
		"a b.db", "sqlite:a b.db", "sqlite://$/a b.db", "sqlite:///a b.db", "sqlite:///$/a b.db", "sqlite+aiosqlite:///./a b.db",
		"sqlite:///file:a%20b.db?mode=rw&uri=true", "jdbc:sqlite:$/a b.db?foreign_keys=on", "jdbc:sqlite:file:a%20b.db",
		"file:./a%20b.db?mode=rwc&_pragma=query_only(0)", "file://localhost$/a%20b.db#part", "file://$/a%20b.db",
	} {
		source := strings.ReplaceAll(form, "$", dir)
		t.Chdir(t.TempDir())
		if got := answer(t, From(dir, source), "SELECT v FROM t"); got != "first" {
			t.Errorf("%s, from elsewhere: %s", form, got)
		}
		t.Chdir(dir)
		if got := answer(t, source, "DELETE FROM t RETURNING v"); !strings.Contains(got, "readonly") {
			t.Errorf("%s: %s", form, got)
		}
	}
}

func TestALockYieldsToTheContext(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.db")
	w := writer(t, path, oneRow)
	db, err := Open(t.Context(), path, "")
	must(t, err)
	defer db.Close()
	_, err = w.Exec("BEGIN EXCLUSIVE")
	must(t, err)
	for name, call := range map[string]func(context.Context) error{
		"Open":    func(ctx context.Context) error { _, err := Open(ctx, path, ""); return err },
		"a query": func(ctx context.Context) error { return db.QueryRowContext(ctx, "SELECT v FROM t").Scan(new(string)) },
	} {
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		start := time.Now()
		if err := call(ctx); !errors.Is(err, context.DeadlineExceeded) || time.Since(start) >= lockTimeout {
			t.Errorf("%s waited out the lock, or gave %v", name, err)
		}
		cancel()
	}
	if _, err := Open(t.Context(), path, ""); !IsBusy(err) || !strings.Contains(err.Error(), "locked") {
		t.Errorf("got %v", err)
	}
}

// TestMain is also a child that reads a file without root's rights.
func TestMain(m *testing.M) {
	path := os.Getenv("LISAD_TEST_READ")
	if path == "" {
		os.Exit(m.Run())
	}
	const nobody = 65534
	var err error
	if os.Getuid() == 0 {
		err = syscall.Setuid(nobody)
	}
	var db *DB
	var value string
	if err == nil {
		db, err = Open(context.Background(), path, "")
	}
	if err == nil {
		err = db.QueryRow("SELECT max(v) FROM t").Scan(&value)
	}
	fmt.Print(value, err)
}

func TestAWALFileInAReadOnlyFolder(t *testing.T) {
	live := filepath.Join(t.TempDir(), "a.db")
	writer(t, live, "PRAGMA journal_mode = WAL;"+oneRow+"PRAGMA wal_checkpoint(TRUNCATE); INSERT INTO t VALUES ('second');")
	answers := map[string]string{
		"a.db":                   "first<nil>",
		"a.db a.db-wal a.db-shm": "second<nil>",
		"a.db a.db-wal":          "changes are in a.db-wal",
	}
	for files, want := range answers {
		dir := t.TempDir()
		for name := range strings.FieldsSeq(files) {
			data, err := os.ReadFile(filepath.Join(filepath.Dir(live), name))
			must(t, errors.Join(err, os.WriteFile(filepath.Join(dir, name), data, 0o444)))
		}
		must(t, errors.Join(os.Chmod(filepath.Dir(dir), 0o755), os.Chmod(dir, 0o555)))
		child := exec.Command(os.Args[0])
		child.Env = append(os.Environ(), "LISAD_TEST_READ="+filepath.Join(dir, "a.db"))
		if out, err := child.CombinedOutput(); err != nil || !strings.Contains(string(out), want) {
			t.Errorf("with %s: got %s and %v, want %s", files, out, err, want)
		}
		must(t, os.Chmod(dir, 0o755))
	}
}

func TestAFileReadWithoutLocksIsNeverStale(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.db")
	must(t, writer(t, path, "PRAGMA journal_mode = WAL;"+oneRow).Close())
	db, err := openUnlocked(t.Context(), path)
	must(t, err)
	defer db.Close()
	read := func() error { return db.QueryRow("SELECT max(v) FROM t").Scan(new(string)) }
	must(t, read())
	w := writer(t, path, "INSERT INTO t VALUES (zeroblob(9000))")
	logged := read()
	must(t, w.Close())
	if merged := read(); !IsBusy(logged) || !IsBusy(merged) {
		t.Errorf("got %v with a log, and %v after it", logged, merged)
	}
}
