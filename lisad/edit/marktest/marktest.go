// Package marktest runs the tests of editor features that are kept in text archives.
//
// In an archive, a section with a dot in its name is a file of the project. Any other is named
// after a feature, and holds cases. A case is some lines of a document, with the mark ‸ at the
// cursor. Beneath them stands what the feature must show, each line after two spaces and a sign:
//
//	LIST customer FROM customer MAYBE ‸
//	  + has sale
//	  - WHERE
//
// After + comes a line that must be shown, and after - one that must not; "…" ends one that may
// go on. The lines after | are all that is shown, in order, and a lone ∅ says that nothing is.
package marktest

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"lisad-ls/internal/testkit"
)

// A Case is a document in a project's folder, and a place in it.
type Case struct {
	*testing.T
	Dir, Text string
	Offset    int
	// Argument is what a line "  > x" of the case gives: the label to accept, say.
	Argument string
}

// A Feature returns the lines that an editor shows for a case.
type Feature func(c Case) []string

// Run runs the archives in testdata.
func Run(t *testing.T, features map[string]Feature) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	if paths == nil {
		t.Fatal("there are no archives")
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		dir := t.TempDir()
		for _, section := range archive.Files {
			name, _, _ := strings.Cut(section.Name, ":")
			if strings.Contains(name, ".") {
				testkit.Write(t, dir, name, string(section.Data))
				continue
			}
			t.Run(filepath.Base(path)+"/"+section.Name, func(t *testing.T) {
				for _, c := range split(string(section.Data)) {
					c.check(t, dir, features[name])
				}
			})
		}
	}
}

type written struct {
	text, wants []string
	argument    string
}

func split(section string) (cases []written) {
	for line := range strings.Lines(section) {
		line = strings.TrimSuffix(line, "\n")
		isWant := hasSign(line)
		lastIsWhole := cases == nil || cases[len(cases)-1].wants != nil
		if !isWant && lastIsWhole {
			cases = append(cases, written{})
		}
		switch last := &cases[len(cases)-1]; {
		case !isWant:
			last.text = append(last.text, line)
		case line[2] == '>':
			last.argument = line[4:]
		default:
			last.wants = append(last.wants, line[2:])
		}
	}
	return cases
}

// hasSign reports whether a line stands beneath a document, and is no part of it.
func hasSign(line string) bool {
	padded := line + "    " // a sign may stand alone, for an empty line
	return line == "  ∅" || slices.Contains([]string{"  + ", "  - ", "  | ", "  > "}, padded[:4])
}

func (w written) check(t *testing.T, dir string, feature Feature) {
	marked := strings.Join(w.text, "\n")
	if w.wants == nil {
		t.Errorf("%s\nasserts nothing", marked)
	}
	c := Case{
		T:        t,
		Dir:      dir,
		Text:     strings.Replace(marked, "‸", "", 1),
		Offset:   max(strings.Index(marked, "‸"), 0),
		Argument: w.argument,
	}
	shown := strings.Join(feature(c), "\n")
	var whole []string
	for _, want := range w.wants {
		line := strings.TrimPrefix(want[1:], " ")
		switch want[0] {
		case '|':
			whole = append(whole, line)
		case '+', '-':
			isWanted := want[0] == '+'
			if has(shown, line) != isWanted {
				t.Errorf("%s\nwant %s\ngot\n%s", marked, want, shown)
			}
		default:
			whole = []string{}
		}
	}
	if want := strings.Join(whole, "\n"); whole != nil && shown != want {
		t.Errorf("%s\nwant\n%s\ngot\n%s", marked, want, shown)
	}
}

func has(shown, line string) bool {
	start, goesOn := strings.CutSuffix(line, "…")
	for s := range strings.SplitSeq(shown, "\n") {
		if s == line || goesOn && strings.HasPrefix(s, start) {
			return true
		}
	}
	return false
}
