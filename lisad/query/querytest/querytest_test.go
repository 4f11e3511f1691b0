package querytest

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad/query/resolve"
)

const archive = `A comment.
-- shop.sql --
CREATE TABLE town (id int PRIMARY KEY, name text);
-- one item --
LIST town.name AS called FROM town
called
-- the last statement counts --
LET place BE town; LIST town.id AS nr, town.name AS label FROM place
nr
label
`

// stale expects what showItems does not give.
var stale = strings.Replace(archive, "nr\nlabel\n", "outdated\n", 1)

func showItems(_ *testing.T, q *resolve.Query) string {
	var b strings.Builder
	for _, item := range q.Items {
		b.WriteString(item.Name + "\n")
	}
	return b.String()
}

// enter goes to a new folder whose testdata holds one archive, and returns its path.
func enter(t *testing.T, text string) string {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("testdata", 0o700); err != nil {
		t.Fatal(err)
	}
	return testkit.Write(t, "testdata", "a.txtar", text)
}

func setUpdate(t *testing.T, on bool) {
	old := *update
	*update = on
	t.Cleanup(func() { *update = old })
}

func TestEachQueryIsASubtest(t *testing.T) {
	enter(t, archive)
	var names []string
	Run(t, func(t *testing.T, q *resolve.Query) string {
		names = append(names, filepath.Base(t.Name()))
		return showItems(t, q)
	})
	if want := []string{"one_item", "the_last_statement_counts"}; !slices.Equal(names, want) {
		t.Errorf("ran %q, want %q", names, want)
	}
}

func TestUpdateRewritesOnlyWhatIsExpected(t *testing.T) {
	path := enter(t, stale)
	setUpdate(t, true)
	Run(t, showItems)
	if got := testkit.Read(t, path); got != archive {
		t.Errorf("the archive is now\n%s", got)
	}
}

// A test cannot watch itself fail, so this one runs again as a child.
func TestWhatMustFail(t *testing.T) {
	const childMark = "QUERYTEST_CHILD"
	if os.Getenv(childMark) != "" {
		Run(t, showItems)
		return
	}
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	fails := func(want string) {
		t.Helper()
		child := exec.Command(self, "-test.run=^TestWhatMustFail$")
		child.Env = append(os.Environ(), childMark+"=1")
		out, err := child.CombinedOutput()
		if err == nil || !strings.Contains(string(out), want) {
			t.Errorf("want a failure with %q, but got %v:\n%s", want, err, out)
		}
	}

	t.Chdir(t.TempDir())
	fails("there are no archives")

	enter(t, strings.Replace(archive, "FROM town", "FROM village", 1))
	fails("has an error")

	path := enter(t, stale)
	fails("outdated")
	if got := testkit.Read(t, path); got != stale {
		t.Errorf("without -update, the archive became\n%s", got)
	}
}
