package lisad_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
)

// features gives, for each kind of section in an archive, the lines that an editor shows at a mark.
var features = map[string]func(t *testing.T, doc *lisad.Document, text string, offset int) []string{
	"complete": func(t *testing.T, doc *lisad.Document, _ string, offset int) (labels []string) {
		list, _ := doc.Complete(t.Context(), offset, lisad.Words)
		for _, c := range list {
			labels = append(labels, c.Label)
		}
		return labels
	},
	"hover": func(_ *testing.T, doc *lisad.Document, _ string, offset int) (lines []string) {
		paragraphs, _ := doc.Explain(offset)
		for _, p := range paragraphs {
			lines = slices.Concat(lines, strings.Split(p.Text, "\n"), p.Items)
		}
		return lines
	},
	"signature": func(_ *testing.T, doc *lisad.Document, _ string, offset int) []string {
		s, found := doc.Signature(offset)
		if !found {
			return []string{"none"}
		}
		active := s.Parameters[s.Active]
		return []string{fmt.Sprintf("%s«%s»%s", s.Usage[:active.Start], s.Usage[active.Start:active.End], s.Usage[active.End:])}
	},
	"diagnose": func(_ *testing.T, doc *lisad.Document, _ string, _ int) []string { return faults(doc, lisad.Warning) },
	"format": func(_ *testing.T, _ *lisad.Document, text string, _ int) []string {
		formatted, _ := lisad.Format(text)
		return []string{strings.ReplaceAll(strings.TrimSpace(formatted), "\n", "⏎")}
	},
	"rename": func(t *testing.T, doc *lisad.Document, text string, offset int) []string {
		symbol, _ := doc.SymbolAt(offset)
		edits, err := doc.Rename(symbol, "Renamed")
		if err != nil {
			return []string{err.Error()}
		}
		for _, e := range slices.Backward(edits) {
			text = apply(text, e)
		}
		return []string{text}
	},
}

// An archive has a schema, and a section for each feature. A case is a line with the mark ‸. Beneath
// it, "+ x" is a line that must be shown and "- x" one that must not; "…" ends one that may go on.
func TestMarks(t *testing.T) {
	paths, _ := filepath.Glob("testdata/marks/*.txtar")
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		schema := testkit.Write(t, t.TempDir(), archive.Files[0].Name, string(archive.Files[0].Data))
		for _, section := range archive.Files[1:] {
			t.Run(section.Name, func(t *testing.T) { checkMarks(t, on(t, schema), section) })
		}
	}
}

func checkMarks(t *testing.T, b bench, section txtar.File) {
	var text string
	var shown []string
	for line := range strings.Lines(string(section.Data)) {
		line = strings.TrimRight(line, "\n")
		if !strings.HasPrefix(line, "  ") {
			text = line
			plain := strings.Replace(line, "‸", "", 1)
			shown = features[section.Name](t, b.lenient(plain), plain, strings.Index(line, "‸"))
			continue
		}
		start, goesOn := strings.CutSuffix(line[4:], "…")
		found := slices.ContainsFunc(shown, func(s string) bool { return s == line[4:] || goesOn && strings.HasPrefix(s, start) })
		if found != (line[2] == '+') {
			t.Errorf("%s\nwant %s\n got %q", text, line[2:], shown)
		}
	}
}
