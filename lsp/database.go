package lsp

import (
	"cmp"
	"fmt"
	"os"

	"lisad-ls/lisad/connect"
)

// namedDatabase returns that of the setting, or of the environment. A file is found from the workspace's folder.
func (r *request) namedDatabase() string {
	url := r.settings.Database
	if url != "" && r.client.roots != nil {
		url = connect.From(r.client.roots[0], url)
	}
	return cmp.Or(url, os.Getenv("LISAD_DB"))
}

// database returns where queries run. It is empty for the file in use, and for the example's data.
func (r *request) database() string {
	if r.doc.Schema().IsExample() {
		return ""
	}
	return r.namedDatabase()
}

func (r *request) databaseNamer() string {
	if r.settings.Database == "" {
		return "the variable LISAD_DB"
	}
	return "the setting lisad.database"
}

// checkExample fails where the example would answer in place of the person's own schema.
func (r *request) checkExample() error {
	if server := r.namedDatabase(); server != "" && r.doc.Schema().IsExample() {
		return fmt.Errorf("%s names %s, but this file has no schema; import that with lisad import URL > schema.lisad, "+
			"and begin with USE 'schema.lisad';", r.databaseNamer(), r.doc.DatabaseName(server))
	}
	return r.doc.CheckExample(r.ctx, r.root(), "")
}

// checkDatabase fails if the setting and the document name two SQLite files.
func (r *request) checkDatabase() error {
	if !r.doc.Overrides(r.database()) {
		return nil
	}
	named, used := r.doc.DatabaseName(r.database()), r.doc.DatabaseName("")
	return fmt.Errorf("which database do you mean? For %s, which USE names, clear %s. For %s, which that names, put it in the USE",
		used, r.databaseNamer(), named)
}
