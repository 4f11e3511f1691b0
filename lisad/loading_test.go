package lisad_test

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
)

// A writer is another program's connection to a SQLite file.
type writer struct {
	*testing.T
	path string
	conn *sql.Conn
}

func newWriter(t *testing.T, script string) writer {
	w := writer{T: t, path: filepath.Join(t.TempDir(), "app.db")}
	db, err := sql.Open("sqlite", w.path)
	if err == nil {
		w.conn, err = db.Conn(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = w.conn.Close(), db.Close() })
	w.exec(script)
	return w
}

func (w writer) exec(script string) {
	if _, err := w.conn.ExecContext(w.Context(), script); err != nil {
		w.Fatal(err)
	}
}

func tablesIn(doc *lisad.Document) string { return strings.Join(doc.Schema().Describe().Tables, " ") }

// age makes files look as if they were last changed at one time, long ago.
func age(t *testing.T, paths ...string) {
	for _, path := range paths {
		if err := os.Chtimes(path, time.Time{}, time.Unix(1e9, 0)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestALockHoldsUpNoOtherDocumentAndLeavesNoError(t *testing.T) {
	w := newWriter(t, "CREATE TABLE goat (id int); BEGIN EXCLUSIVE")
	age(t, w.path)
	b := on(t, w.path)
	impatient, giveUp := context.WithCancel(t.Context())
	gaveUp, locked := make(chan error), make(chan []string, 1)
	go func() {
		_, err := b.workspace.Analyze(impatient, lisad.Input{Schemas: b.schemas})
		gaveUp <- err
	}()
	go func() {
		doc, _ := b.workspace.Analyze(t.Context(), lisad.Input{Schemas: b.schemas})
		locked <- faults(doc, offer.Error)
	}()
	other := bench{TB: t, workspace: b.workspace, schemas: []string{testkit.Write(t, t.TempDir(), "s.sql", "CREATE TABLE barn (id int);")}}
	other.analyze("barn;")
	giveUp()
	if err := <-gaveUp; !errors.Is(err, context.Canceled) || len(locked) > 0 {
		t.Errorf("the one who gave up got %v; the lock's wait had ended: %v", err, len(locked) > 0)
	}
	if errs := <-locked; len(errs) != 1 || !strings.Contains(errs[0], "locked") {
		t.Errorf("while it is locked: %q", errs)
	}
	w.exec("ROLLBACK")
	b.analyze("goat;")
}

func TestANewTableIsSeenInABusyLog(t *testing.T) {
	w := newWriter(t, "PRAGMA journal_mode = WAL; PRAGMA wal_autocheckpoint = 0; CREATE TABLE goat (x); INSERT INTO goat VALUES (zeroblob(100000))")
	// After this the log is written from its start again, so its size stays, and the database is not touched.
	w.exec("PRAGMA wal_checkpoint(RESTART)")
	age(t, w.path, w.path+"-wal")
	b := on(t, w.path)
	first := b.analyze("goat;")
	w.exec("INSERT INTO goat VALUES (1)")
	if !b.analyze("goat;").Schema().Same(first.Schema()) {
		t.Error("a new row built the schema again")
	}
	w.exec("CREATE TABLE barn (x)")
	if got := tablesIn(b.analyze("")); got != "barn goat" {
		t.Errorf("the tables are %s", got)
	}
}

func TestAChangeThatKeepsAFilesSizeAndTimeIsSeen(t *testing.T) {
	dir := t.TempDir()
	b := on(t, filepath.Join(dir, "schema.txt"))
	// Just ahead of the clock, so that it is still recent on a slow machine.
	now := time.Now().Add(1900 * time.Millisecond)
	for _, name := range []string{"goat", "barn"} {
		if err := os.Chtimes(testkit.Write(t, dir, "schema.txt", "CREATE TABLE "+name+" (id int);"), now, now); err != nil {
			t.Fatal(err)
		}
		if got := tablesIn(b.analyze("")); got != name {
			t.Errorf("the table is %s, want %s", got, name)
		}
	}
}

func TestOldBuildsOfASchemaAreLetGo(t *testing.T) {
	dir, script := t.TempDir(), testkit.Generate(400)
	b := on(t, dir)
	var heaps []uint64
	for i := range 6 {
		testkit.Write(t, dir, "1.sql", script+fmt.Sprintf("CREATE TABLE edit_%d (id int);", i))
		if i > 2 {
			testkit.Write(t, dir, fmt.Sprint(i, ".sql"), fmt.Sprintf("CREATE TABLE later_%d (id int);", i))
		}
		if i > 0 {
			b.analyze(fmt.Sprintf("edit_%d;", i))
		}
		var memory runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&memory)
		heaps = append(heaps, memory.HeapAlloc)
	}
	if one, most := heaps[1]-heaps[0], slices.Max(heaps)-heaps[0]; most > one*3/2 {
		t.Errorf("one build takes %d bytes, and five edits %d", one, most)
	}
	runtime.KeepAlive(b)
}

func TestFlywaysVersionsAreInOrderInAFolderAndAPattern(t *testing.T) {
	dir := t.TempDir()
	testkit.Write(t, dir, "V1__goat.sql", "create table goat (id int primary key);")
	testkit.Write(t, dir, "V1.1__rename.sql", "alter table goat rename to animal;")
	testkit.Write(t, dir, "U1.1__rename.sql", "alter table animal rename to goat;")
	for _, name := range []string{dir, filepath.Join(dir, "*.sql")} {
		if doc := on(t, name).analyze(""); tablesIn(doc) != "animal" || faults(doc, offer.Warning) != nil {
			t.Errorf("%s has %s, and %q", name, tablesIn(doc), faults(doc, offer.Warning))
		}
	}
}

func TestAnIncludedScriptIsFollowedAsItChanges(t *testing.T) {
	dir := t.TempDir()
	b := on(t, testkit.Write(t, dir, "all.sql", "CREATE TABLE barn (id int);\n\\ir parts/more.sql\n"))
	age(t, b.schemas[0])
	if doc := b.analyze(""); len(faults(doc, offer.Warning)) != 1 || !slices.Contains(doc.Files(), filepath.Join(dir, "parts", "more.sql")) {
		t.Errorf("with no such file: %q, in %q", faults(doc, offer.Warning), doc.Files())
	}
	for _, name := range []string{"goat", "keeper"} {
		testkit.Write(t, dir, "parts/more.sql", "CREATE TABLE "+name+" (id int);")
		if first := b.analyze(""); tablesIn(first) != "barn "+name || !b.analyze("").Schema().Same(first.Schema()) {
			t.Errorf("the tables are %s, or were read again for nothing", tablesIn(first))
		}
	}
}
