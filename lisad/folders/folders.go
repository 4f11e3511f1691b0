// Package folders lists the files in a folder and below it.
package folders

import (
	"errors"
	"io/fs"
	"iter"
	"math"
	"path/filepath"
	"strings"
)

// NoLimit lets [Files] look at any number of entries.
const NoLimit = math.MaxInt

// ErrTooMany ends a walk that has passed its limit.
var ErrTooMany = errors.New("it holds too many files")

// Files yields the paths of the files under root, in lexical order. It passes over hidden
// names and the folders whose names are skipped, and follows no link but root itself.
// A folder that cannot be read is yielded with its error, and the walk goes on.
// The limit counts both files and folders.
func Files(root string, limit int, isSkipped func(folder string) bool) iter.Seq2[string, error] {
	// With the separator, root may be a link.
	top := root + string(filepath.Separator)
	return func(yield func(string, error) bool) {
		entries := 0
		_ = filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
			entries++
			goesOn := true
			switch {
			case entries > limit:
				yield(root, ErrTooMany)
				return filepath.SkipAll
			case path == top:
				goesOn = err == nil || yield(root, err)
			case err != nil:
				goesOn = yield(path, err)
			case entry.IsDir():
				if isHidden(entry) || isSkipped(entry.Name()) {
					return filepath.SkipDir
				}
			case !isHidden(entry):
				goesOn = yield(path, nil)
			}
			if !goesOn {
				return filepath.SkipAll
			}
			return nil
		})
	}
}

func isHidden(entry fs.DirEntry) bool { return strings.HasPrefix(entry.Name(), ".") }
