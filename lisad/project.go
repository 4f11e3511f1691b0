package lisad

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"lisad-ls/lisad/internal/source"
	"lisad-ls/lisad/internal/source/project"
)

// A Project says what [WriteProject] has found. Its other paths are relative to the folder of Path.
type Project struct {
	// Path is the file that was written.
	Path string
	// Uses holds the files, or the folder, of its schema. Others holds the schemas that were passed over.
	Uses, Others []string
	// Data is the SQLite file that its queries run in, if that is not the schema itself.
	Data       string
	LearnsFrom []string

	Schema *Schema
	// Queries counts those that it learns from, and Problems the errors and warnings of its schema.
	Queries, Problems int
}

// WriteProject looks through a folder for its schema and for SQL to learn from, and writes its
// project.lisad. It overwrites nothing, and contacts no server. Where it finds no schema that
// lisad reads, its error says how to get one.
func WriteProject(ctx context.Context, dir string) (Project, error) {
	path := filepath.Join(dir, source.ProjectFile)
	if _, err := os.Lstat(path); err == nil {
		return Project{}, fmt.Errorf("%s is there already, so nothing was written", path)
	}
	root, err := filepath.Abs(dir)
	if err != nil {
		return Project{}, err
	}
	if info, err := os.Stat(root); err != nil || !info.IsDir() {
		return Project{}, fmt.Errorf("there is no folder %s", dir)
	}
	found, err := project.Find(ctx, root, NewWorkspace(nil).loader)
	if err != nil {
		return Project{}, fmt.Errorf("cannot set up %s: %w", root, err)
	}
	return Project{
		Path: path, Uses: found.Schema, Others: found.Others, Data: found.Data, LearnsFrom: found.Learns,
		Schema: &Schema{found.Loaded}, Queries: len(found.Loaded.Queries()), Problems: len(found.Loaded.Problems),
	}, create(path, []byte(found.Text))
}
