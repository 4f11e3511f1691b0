package source

import (
	"os"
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
		if w.exists(path) {
			w.Project, w.top = path, orm.Pos{}
			w.include(lisadFile, []string{path}, orm.Pos{}, guess)
			return
		}
		if dir == filepath.Dir(dir) {
			return
		}
	}
}

// exists also holds for what cannot be read, such as a broken link. That is an error, and no reason to look further.
func (l *Loader) exists(path string) bool {
	_, isOpen := l.overlay(path)
	_, err := os.Lstat(path)
	return isOpen || err == nil
}
