package lsp

import "cmp"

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
