package source

import (
	"path/filepath"

	"lisad-ls/lisad/internal/schemas/orm"
)

// ProjectFile is the name of the file that gives a folder its schema.
const ProjectFile = "project.lisad"

// useProject takes in the nearest project file, in a document's folder or above it.
func (w *walk) useProject(document string, guess bool) {
	if filepath.Base(document) == ProjectFile {
		return
	}
	for dir := filepath.Dir(document); ; dir = filepath.Dir(dir) {
		path := filepath.Join(dir, ProjectFile)
		w.Files = append(w.Files, path) // so that one which appears is seen
		if _, err := w.stamp(path); err == nil {
			w.Project, w.top = path, orm.Pos{}
			w.include(lisadFile, []string{path}, orm.Pos{}, guess)
			return
		}
		if dir == filepath.Dir(dir) {
			return
		}
	}
}
