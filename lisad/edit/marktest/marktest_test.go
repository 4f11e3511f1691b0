package marktest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

var features = map[string]Feature{
	"words":    func(c Case) []string { return strings.Fields(c.Text) },
	"cursor":   func(c Case) []string { return []string{fmt.Sprintf("%q at %d", c.Text, c.Offset)} },
	"argument": func(c Case) []string { return strings.Fields(c.Argument) },
	"file":     func(c Case) []string { return strings.Fields(testkit.Read(c.T, filepath.Join(c.Dir, c.Text))) },
}

// enter goes to a new folder whose testdata holds one archive.
func enter(t *testing.T, archive string) {
	t.Chdir(t.TempDir())
	testkit.Write(t, "testdata", "a.txtar", archive)
}

func TestWhatMustPass(t *testing.T) {
	enter(t, `-- db/schema.sql --
barn goat
-- words: a remark, with a dot. --
barn goat
  + goat
  + barn
  - hen
  - goa
barn goat
  + go…
  + goat…
  - oat…
barn
goat
  | barn
  | goat
‸
  ∅
-- cursor --
é
b‸c
  | "é\nbc" at 4
unmarked
  | "unmarked" at 0
-- argument --
first
  > hen
  | hen
second
  ∅
-- file --
db/schema.sql
  | barn
  | goat
`)
	cases := 0
	counted := map[string]Feature{}
	for name, feature := range features {
		counted[name] = func(c Case) []string {
			cases++
			return feature(c)
		}
	}
	Run(t, counted)
	if cases != 9 {
		t.Errorf("%d cases were run, want 9", cases)
	}
}

// A test cannot watch itself fail, so this one runs again as a child.
func TestWhatMustFail(t *testing.T) {
	const childMark = "MARKTEST_CHILD"
	if os.Getenv(childMark) != "" {
		Run(t, features)
		return
	}
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	fails := func(t *testing.T, want string) {
		t.Helper()
		child := exec.Command(self, "-test.run=^TestWhatMustFail$")
		child.Env = append(os.Environ(), childMark+"=1")
		out, err := child.CombinedOutput()
		said := strings.Join(strings.Fields(string(out)), " ")
		if err == nil || !strings.Contains(said, want) {
			t.Errorf("want a failure with %q, but got %v:\n%s", want, err, out)
		}
	}

	t.Chdir(t.TempDir())
	fails(t, "there are no archives")

	const words = "-- words --\nbarn goat\n"
	for _, c := range []struct{ name, archive, want string }{
		{"a line is missing", words + "  + hen", "want + hen got barn goat"},
		{"only its beginning is given", words + "  + goa", "want + goa got"},
		{"no line begins so", words + "  + oat…", "want + oat… got"},
		{"a line is unwanted", words + "  - goat", "want - goat got"},
		{"a beginning is unwanted", words + "  - go…", "want - go… got"},
		{"more is shown", words + "  | barn", "want barn got barn goat"},
		{"less is shown", words + "  | barn\n  | goat\n  | hen", "want barn goat hen got"},
		{"the order differs", words + "  | goat\n  | barn", "want goat barn got"},
		{"a whole list has no ellipsis", words + "  | barn\n  | go…", "want barn go… got"},
		{"something is shown", words + "  ∅", "want got barn goat"},
		{"a later line is wrong", words + "  + barn\n  + hen", "want + hen got"},
		{"a later case is wrong", words + "  + barn\nhen\n  + barn", "want + barn got hen"},
		{"the argument differs", "-- argument --\nbarn\n  > goat\n  | hen", "want hen got goat"},
		{"there is only an argument", words + "  > goat", "asserts nothing"},
		{"there is only a document", words, "asserts nothing"},
	} {
		t.Run(c.name, func(t *testing.T) {
			enter(t, c.archive)
			fails(t, c.want)
		})
	}
}
