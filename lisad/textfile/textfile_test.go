package textfile_test

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad/textfile"
)

func TestEachFormIsReadAndWrittenBack(t *testing.T) {
	const want = "café"
	for name, data := range map[string]string{
		"UTF-8":                 "café",
		"UTF-8 with a mark":     "\xEF\xBB\xBFcafé",
		"UTF-16 with a mark":    "\xFF\xFEc\x00a\x00f\x00\xE9\x00",
		"UTF-16 without a mark": "\x00c\x00a\x00f\x00\xE9",
		"Windows-1252":          "caf\xE9",
	} {
		text, form, err := textfile.Decode([]byte(data))
		if err != nil || text != want {
			t.Errorf("%s: decoded %q, %v", name, text, err)
		}
		if again, err := form.Encode(text); err != nil || string(again) != data {
			t.Errorf("%s: encoded %q, %v", name, again, err)
		}
		stream, err := textfile.Stream(strings.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		if piece, _ := io.ReadAll(stream); textfile.Mend(piece) != want {
			t.Errorf("%s: streamed %q", name, piece)
		}
	}
}

func TestBinaryDataIsRefused(t *testing.T) {
	if _, _, err := textfile.Decode([]byte("SQLite format 3\x00\x10\x01")); !errors.Is(err, textfile.ErrNotText) {
		t.Errorf("got %v", err)
	}
}

func TestDoubtful(t *testing.T) {
	for piece, want := range map[string]bool{"caf\xE9": false, "имя": false, "\xE8\xEC\xFF": true} {
		if got := textfile.Doubtful([]byte(piece)); got != want {
			t.Errorf("%q: got %v", piece, got)
		}
	}
}

func TestLines(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		text := "a" + end + "éb"
		if got := textfile.LineEnd(text); got != end {
			t.Errorf("%q ends its line with %q", text, got)
		}
		if line, column := textfile.Position(text, strings.Index(text, "b")); line != 2 || column != 2 {
			t.Errorf("%q has b at %d:%d", text, line, column)
		}
	}
}

func TestFiles(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.sql")
	if _, _, err := textfile.Read(path, 3); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if _, _, err := textfile.Read(filepath.Dir(path), 3); err == nil {
		t.Error("a folder is read")
	}
	if err := os.WriteFile(path, []byte("long"), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, _, err := textfile.Read(path, 3); err == nil {
		t.Error("a file past the limit is read")
	}
	if err := textfile.Replace(path, textfile.Form{}, "long", "new"); err != nil {
		t.Fatal(err)
	}
	if text, _, err := textfile.Read(path, 3); text != "new" {
		t.Errorf("got %q, %v", text, err)
	}
}

func TestReplaceLeavesALaterSaveAlone(t *testing.T) {
	for _, saved := range []string{"two", "longer", "", "\xEF\xBB\xBFone"} {
		dir := t.TempDir()
		path := testkit.Write(t, dir, "a.sql", saved)
		if err := textfile.Replace(path, textfile.Form{}, "one", "ours"); !errors.Is(err, textfile.ErrChanged) {
			t.Errorf("%q: got %v", saved, err)
		}
		if left, _ := os.ReadDir(dir); len(left) != 1 || testkit.Read(t, path) != saved {
			t.Errorf("%q: the folder has %v, and the file %q", saved, left, testkit.Read(t, path))
		}
	}
}

func TestCreateMakesAllOrNone(t *testing.T) {
	for name, c := range map[string]struct {
		rest func(dir, hidden string) error
		left string
	}{
		"success":             {func(_, hidden string) error { return os.WriteFile(filepath.Join(hidden, "b"), nil, 0o600) }, "a b"},
		"a full disk":         {func(string, string) error { return errors.New("no space") }, ""},
		"a move that fails":   {func(string, string) error { return nil }, ""},
		"someone else's file": {func(dir, _ string) error { return os.WriteFile(filepath.Join(dir, "b"), nil, 0o600) }, "b"},
	} {
		dir := t.TempDir()
		err := textfile.Create(dir, []string{"a", "b"}, func(hidden string) error {
			testkit.Write(t, hidden, "a", "whole")
			return c.rest(dir, hidden)
		})
		left, _ := fs.Glob(os.DirFS(dir), "*")
		if strings.Join(left, " ") != c.left || (err == nil) != (name == "success") {
			t.Errorf("%s leaves %v, with %v", name, left, err)
		}
	}
}
