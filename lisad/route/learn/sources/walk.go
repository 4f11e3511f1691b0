package sources

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A place is a file or folder, by the path that led to it and by the one without links.
type place struct {
	path, real string
}

func (p place) child(name string) place {
	return place{filepath.Join(p.path, name), filepath.Join(p.real, name)}
}

// A step is an index into the segments: the one that a name must match next.
// After ** there are several at once.
type step = int

type visit struct {
	real string
	step step
}

type link struct {
	folder place
	name   string
	steps  []step
}

// A stamp is what the hard links to one file have in common.
type stamp struct {
	size, modified int64
}

// maxAlike bounds the search for hard links among files with one stamp.
const maxAlike = 64

type walk struct {
	ctx      context.Context
	segments []segment
	end      step // the pattern's own last step; those after it mean all of a folder
	most     limits

	visited map[visit]bool
	taken   map[string]bool
	alike   map[stamp][]fs.FileInfo
	links   []link // followed last, so that a file goes by its own name if it can

	files   []File
	size    int64
	entries int

	stopped                                  string // the limit that ended the walk, in words
	tooLarge, unreadable, otherKind, skipped tally
}

func newWalk(ctx context.Context, segments []segment, most limits) *walk {
	if len(segments) == 0 {
		segments = []segment{anyFolders}
	}
	if segments[len(segments)-1] == anyFolders {
		segments = append(segments, "*")
	}
	return &walk{
		ctx:      ctx,
		segments: append(segments, anyFolders, "*"),
		end:      len(segments) - 1,
		most:     most,
		visited:  map[visit]bool{},
		taken:    map[string]bool{},
		alike:    map[stamp][]fs.FileInfo{},
	}
}

func (w *walk) run(root string) error {
	info, err := os.Stat(root)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no %s", root)
	}
	if err != nil {
		return err
	}
	real, err := filepath.EvalSymlinks(root)
	if err != nil {
		return err
	}
	switch {
	case info.IsDir():
		w.folder(place{root, real}, []step{0}, true)
	case !info.Mode().IsRegular():
		return fmt.Errorf("%s is a device, a pipe or a socket, and not a file", root)
	default:
		w.take(place{root, real})
	}
	for i := 0; i < len(w.links) && !w.done(); i++ {
		w.follow(w.links[i])
	}
	return nil
}

func (w *walk) done() bool {
	return w.stopped != "" || w.ctx.Err() != nil
}

func (w *walk) folder(dir place, steps []step, named bool) {
	steps = w.newSteps(dir, steps)
	if len(steps) == 0 {
		return
	}
	entries := w.list(dir, steps)
	if !named && slices.ContainsFunc(entries, marksEnvironment) {
		w.skipped.add(dir.path)
		return
	}
	for _, entry := range entries {
		if w.done() {
			return
		}
		w.entries++
		switch {
		case w.entries > w.most.entries:
			w.stopped = fmt.Sprintf("leads past more than %d files and folders, so the search stopped in %s", w.most.entries, dir.path)
		case entry.Type()&fs.ModeSymlink != 0:
			w.links = append(w.links, link{dir, entry.Name(), steps})
		default:
			w.entry(dir.child(entry.Name()), entry.Type(), steps)
		}
	}
}

// newSteps adds the steps at which ** matches no folder, and drops those that
// were already tried in this one.
func (w *walk) newSteps(dir place, steps []step) []step {
	var fresh []step
	for _, at := range steps {
		for !w.visited[visit{dir.real, at}] {
			w.visited[visit{dir.real, at}] = true
			fresh = append(fresh, at)
			if w.segments[at] == anyFolders {
				at++
			}
		}
	}
	return fresh
}

// list does not read a folder in which only one name can match.
func (w *walk) list(dir place, steps []step) []fs.DirEntry {
	only := w.segments[steps[0]]
	if len(steps) == 1 && only.isPlain() {
		info, err := os.Lstat(filepath.Join(dir.path, string(only)))
		if err != nil {
			return nil
		}
		return []fs.DirEntry{fs.FileInfoToDirEntry(info)}
	}
	entries, err := os.ReadDir(dir.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		w.unreadable.add(dir.path)
	}
	return entries
}

func (w *walk) follow(l link) {
	p := l.folder.child(l.name)
	info, err := os.Stat(p.path)
	if err != nil {
		return
	}
	p.real, err = filepath.EvalSymlinks(p.path)
	if err != nil {
		return
	}
	const separator = string(filepath.Separator)
	leadsBack := strings.HasPrefix(l.folder.real+separator, strings.TrimSuffix(p.real, separator)+separator)
	if !leadsBack {
		w.entry(p, info.Mode(), l.steps)
	}
}

func (w *walk) entry(p place, mode fs.FileMode, steps []step) {
	switch {
	case mode.IsDir():
		w.enter(p, steps)
	case mode.IsRegular():
		w.file(p, steps)
	}
}

func (w *walk) enter(dir place, steps []step) {
	name := filepath.Base(dir.path)
	var next []step
	named := false
	skipped := false
	for _, at := range steps {
		s := w.segments[at]
		meansFiles := w.isLast(at) && !s.isName()
		switch {
		case meansFiles || !s.matches(name):
		case s.isName():
			named = true
			next = append(next, at+1)
		case IsSkippedFolder(name):
			skipped = true
		case s == anyFolders:
			next = append(next, at)
		default:
			next = append(next, at+1)
		}
	}
	if skipped && !named {
		w.skipped.add(dir.path)
	}
	w.folder(dir, next, named)
}

func (w *walk) isLast(at step) bool {
	return at == w.end || at == len(w.segments)-1
}

func (w *walk) file(p place, steps []step) {
	name := filepath.Base(p.path)
	for _, at := range steps {
		s := w.segments[at]
		switch {
		case !w.isLast(at) || !s.matches(name):
		case s.isName():
			w.take(p)
		case isSkippedFile(name, s):
			w.skipped.add(p.path)
		case mayHoldJoins(name):
			w.take(p)
		default:
			w.otherKind.add(p.path)
		}
	}
}

func (w *walk) take(p place) {
	if w.taken[p.real] {
		return
	}
	w.taken[p.real] = true
	info, err := os.Stat(p.path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		w.unreadable.add(p.path)
	case !info.Mode().IsRegular() || w.isHardLink(info):
	case info.Size() > w.most.fileSize:
		w.tooLarge.add(p.path)
	case len(w.files) == w.most.files:
		w.stopped = fmt.Sprintf("matches more than %d files, so those from %s on are left out", w.most.files, p.path)
	case w.size+info.Size() > w.most.totalSize:
		w.stopped = fmt.Sprintf("matches more than %d MB, so the files from %s on are left out", w.most.totalSize>>20, p.path)
	default:
		w.size += info.Size()
		w.files = append(w.files, File{Path: p.path, Size: info.Size(), Modified: info.ModTime()})
	}
}

// isHardLink reports whether this file was met under another name, and remembers it if not.
func (w *walk) isHardLink(info fs.FileInfo) bool {
	key := stamp{info.Size(), info.ModTime().UnixNano()}
	for _, other := range w.alike[key] {
		if os.SameFile(info, other) {
			return true
		}
	}
	if len(w.alike[key]) < maxAlike {
		w.alike[key] = append(w.alike[key], info)
	}
	return false
}
