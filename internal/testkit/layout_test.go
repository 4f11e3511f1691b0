package testkit

import (
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// allowed says what each package may import, of ours and of others' beyond the
// standard library. docs/architecture.md gives the reasons.
var allowed = map[string]string{
	"cmd/lisad":               "lsp lisad ppq internal/cases github.com/spf13/cobra golang.org/x",
	"lsp":                     "lisad go.lsp.dev",
	"lisad":                   "grammar ppq lisadfile source/project sqlfile offer source resolve route sqlgen run keycheck connect example orm textfile",
	"lisadfile":               "grammar offer source source/project connect resolve function route verbal orm textfile words zones",
	"sqlfile":                 "grammar ppq offer source route tables verbal orm sqltext/query sqltext/scan textfile words",
	"offer":                   "grammar route verbal sqlgen orm words",
	"marktest":                "internal/testkit github.com/rogpeppe",
	"tables":                  "orm",
	"source":                  "grammar learn norma ddl catalog relational connect route example orm textfile words zones golang.org/x",
	"source/project":          "grammar source learn/sources connect example orm textfile",
	"learn":                   "grammar ppq learn/sources sqltext/embedded sqltext/query resolve route tables relational orm textfile words",
	"resolve":                 "grammar function route verbal orm words",
	"querytest":               "grammar source resolve route github.com/rogpeppe",
	"function":                "orm",
	"plan":                    "resolve function orm",
	"run":                     "plan sqlgen function connect orm modernc.org/sqlite",
	"keycheck":                "run plan sqlgen connect orm words",
	"sqlgen":                  "plan resolve function orm",
	"route":                   "ppq rank verbal orm words",
	"rank":                    "ppq orm words",
	"fit":                     "grammar ppq source route rank orm internal/cases gonum.org",
	"verbal":                  "grammar orm words",
	"catalog":                 "relational connect orm sqltext/query sqltext/scan",
	"ddl":                     "relational orm textfile words sqltext/query sqltext/scan",
	"relational":              "orm words sqltext/query",
	"sqltext/query":           "sqltext/scan",
	"sqltext/scan":            "textfile",
	"norma":                   "orm textfile words",
	"connect":                 "textfile github.com/jackc github.com/go-sql-driver modernc.org/sqlite golang.org/x",
	"orm":                     "grammar words",
	"textfile":                "golang.org/x",
	"learn/sources":           "sqltext/embedded github.com/bmatcuk/doublestar",
	"zones":                   "words",
	"words":                   "golang.org/x github.com/kljensen/snowball",
	"grammar":                 "grammar/internal/parser github.com/antlr4-go",
	"grammar/internal/parser": "github.com/antlr4-go",
}

// folders matches what is left out of a package's name above.
var folders = regexp.MustCompile(`^lisad-ls/(lisad/internal/(schemas/|routes/|queries/|editing/|text/)?)?`)

func TestImportsPointOneWay(t *testing.T) {
	cmd := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./cmd/...", "./lsp/...", "./lisad/...", "./grammar/...", "./ppq/...")
	cmd.Dir = Root()
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	short := func(path string) string { return folders.ReplaceAllString(path, "") }
	for line := range strings.Lines(string(out)) {
		names := strings.Fields(line)
		for _, imported := range names[1:] {
			first, _, _ := strings.Cut(imported, "/")
			permits := func(rule string) bool {
				return rule == short(imported) || strings.Contains(rule, ".") && strings.HasPrefix(imported, rule)
			}
			if (first == "lisad-ls" || strings.Contains(first, ".")) && !slices.ContainsFunc(strings.Fields(allowed[short(names[0])]), permits) {
				t.Errorf("%s may not import %s", names[0], imported)
			}
		}
	}
}
