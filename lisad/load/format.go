package load

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"lisad-ls/lisad/connect"
	"lisad-ls/lisad/textfile"
)

type format int

const (
	lisadFile format = iota
	normaFile
	sqlScript
	sqliteFile
	liveDatabase
)

// IsScript reports whether a file's name is that of a SQL script.
func IsScript(path string) bool {
	return slices.Contains([]string{".sql", ".ddl", ".psql", ".pgsql", ".mysql"}, strings.ToLower(filepath.Ext(path)))
}

// formatOf goes by a file's name, or else by how it begins. Any other text is taken for a script.
func formatOf(path string) (format, error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".lisad":
		return lisadFile, nil
	case ".orm":
		return normaFile, nil
	case ".sqlite", ".sqlite3", ".db", ".db3":
		return sqliteFile, nil
	}
	if IsScript(path) {
		return sqlScript, nil
	}
	if is, err := connect.IsSQLite(path); is || err != nil {
		return sqliteFile, err
	}
	if advice := Advice(path); advice != "" {
		return 0, errors.New("lisad does not read that kind of schema; " + advice)
	}
	switch head := headOf(path); {
	case bytes.HasPrefix(head, []byte("PGDMP")):
		return 0, errors.New("it is an archive of pg_dump's; pg_restore --schema-only --file schema.sql makes a script of it")
	case bytes.HasPrefix(head, []byte{0x1f, 0x8b}):
		return 0, errors.New("it is compressed; unpack it with gunzip --keep")
	}
	return sqlScript, nil
}

func headOf(path string) []byte {
	f, err := textfile.Open(path)
	if err != nil {
		return nil
	}
	defer f.Close()
	head, _ := io.ReadAll(io.LimitReader(f, 8))
	return head
}

const importIt = "lisad import URL > schema.lisad writes one from the database (PostgreSQL, MySQL or SQLite)"

// Advice says how to get a schema that we read, if a file holds or marks one that we do not.
func Advice(path string) string {
	switch name := filepath.Base(path); {
	case name == "schema.rb":
		return "bin/rails db:schema:dump SCHEMA_FORMAT=sql writes db/structure.sql"
	case filepath.Ext(name) == ".prisma":
		return "npx prisma migrate diff --from-empty --to-schema " + name + " --script > schema.sql writes a script" +
			" (before Prisma 7, the flag is --to-schema-datamodel)"
	case name == "dbt_project.yml":
		return importIt + "; from another warehouse, save its DDL as schema.sql"
	case name == "alembic.ini":
		return "alembic upgrade head --sql > schema.sql writes a script"
	case name == "manage.py":
		return importIt
	}
	return ""
}

// adviceForFolder looks in a folder of migrations that are no scripts, and beside it, for what tells whose they are.
func adviceForFolder(dir string) string {
	for _, folder := range []string{dir, filepath.Dir(dir)} {
		entries, _ := os.ReadDir(folder)
		for _, entry := range entries {
			if advice := Advice(entry.Name()); advice != "" {
				return "; " + advice
			}
		}
	}
	return ""
}
