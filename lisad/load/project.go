package load

import (
	"os"
	"path/filepath"

	"lisad-ls/lisad/schema"
)

// ProjectFile is the name of the file that gives a folder its schema.
const ProjectFile = "project.lisad"

// useProject takes in the nearest project file.
func (w *walk) useProject(document string, guess bool) {
	path, tried := w.findProject(document)
	w.Files = append(w.Files, tried...) // so that one which appears is seen
	if path != "" {
		w.Project, w.top = path, schema.Pos{}
		w.include(lisadFile, []string{path}, schema.Pos{}, guess)
	}
}

// findProject looks in a document's folder and above it. The path is empty if there is none.
func (w *walk) findProject(document string) (path string, tried []string) {
	if filepath.Base(document) == ProjectFile {
		return "", nil
	}
	for dir := filepath.Dir(document); ; dir = filepath.Dir(dir) {
		path := filepath.Join(dir, ProjectFile)
		tried = append(tried, path)
		if w.exists(path) {
			return path, tried
		}
		if dir == filepath.Dir(dir) {
			return "", tried
		}
	}
}

// exists also holds for what cannot be read, such as a broken link. That is an error, and no reason to look further.
func (l *Loader) exists(path string) bool {
	_, isOpen := l.overlay(path)
	_, err := os.Lstat(path)
	return isOpen || err == nil
}
