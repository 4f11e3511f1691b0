package sources

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A segment is what a pattern has between two slashes.
type segment string

const anyFolders segment = "**"

// split returns the path at which a pattern's walk begins, and the segments
// that are left to match. A name that exists is taken as it is, so a folder may
// be called [id].
func split(dir, pattern string) (root string, segments []segment) {
	if exists(resolve(dir, pattern)) {
		return resolve(dir, pattern), nil
	}
	pattern = strings.ReplaceAll(pattern, `\`, "/")
	root = dir
	volume := filepath.VolumeName(pattern)
	if volume != "" || strings.HasPrefix(pattern, "/") {
		root = resolve(dir, volume+"/")
	}
	for name := range strings.SplitSeq(pattern[len(volume):], "/") {
		s := segment(name)
		switch {
		case name == "" || name == ".":
		case segments == nil && (s.isPlain() || exists(filepath.Join(root, name))):
			root = filepath.Join(root, name)
		default:
			segments = append(segments, s)
		}
	}
	if segments != nil && strings.HasSuffix(pattern, "/") {
		segments = append(segments, anyFolders)
	}
	return root, segments
}

func resolve(dir, path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	if strings.HasPrefix(path, "/") {
		// On Windows, this is the top of dir's own drive.
		return filepath.Clean(filepath.VolumeName(dir) + path)
	}
	return filepath.Join(dir, path)
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func (s segment) isPlain() bool {
	return !strings.ContainsAny(string(s), "*?[{")
}

// isName reports whether s spells out what it matches, as db and {db,sql} do.
func (s segment) isName() bool {
	return !strings.ContainsAny(string(s), "*?")
}

func (s segment) isMalformed() bool {
	return !doublestar.ValidatePattern(string(s))
}

var escapeBrackets = strings.NewReplacer("[", `\[`, "]", `\]`, "{", `\{`, "}", `\}`).Replace

// matches reads brackets and braces both ways: as a choice, and as themselves.
func (s segment) matches(name string) bool {
	asChoice, _ := doublestar.Match(string(s), name)
	if asChoice || !strings.ContainsAny(name, "[]{}") {
		return asChoice
	}
	asThemselves, _ := doublestar.Match(escapeBrackets(string(s)), name)
	return asThemselves
}
