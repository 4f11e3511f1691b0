package lsp

import (
	"cmp"
	"fmt"
)

type statusResult struct {
	Schema   string `json:"schema"`
	Database string `json:"database"`
	Example  bool   `json:"example"`
}

const noDatabase = "no database"

// status says what a document is read against, and where its queries would run.
func (r *request) status(arguments) (any, error) {
	isExample := r.doc.Schema().IsExample()
	if r.isSQL() && isExample { // SQL is never read against the example
		return statusResult{Schema: "no schema", Database: noDatabase}, nil
	}
	return statusResult{r.doc.SchemaName(), cmp.Or(r.doc.DatabaseName(r.database()), noDatabase), isExample}, nil
}

// databaseWarnings says so if queries run in another SQLite file than the one in use.
func (r *request) databaseWarnings() []string {
	if !r.doc.Overrides(r.database()) {
		return nil
	}
	cause := "the setting lisad.database"
	if r.settings.Database == "" {
		cause = "the variable LISAD_DB"
	}
	named, used := r.doc.DatabaseName(r.database()), r.doc.DatabaseName("")
	return []string{fmt.Sprintf("this runs in %s, which %s names, and not in %s, which USE names", named, cause, used)}
}
