package textfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// ErrChanged says that someone else has saved a file since it was read.
var ErrChanged = errors.New("it has changed since it was read")

// Replace gives a new text to a file that was read as old, whole or not at all. It keeps
// the file's form, mode and owner, and writes through symbolic links.
func Replace(path string, form Form, old, text string) (err error) {
	defer func() { err = cause(err) }()
	data, err := form.Encode(text)
	if err != nil {
		return err
	}
	if path, err = filepath.EvalSymlinks(path); err != nil {
		return err
	}
	info, err := Stat(path)
	if err != nil {
		return err
	}
	if info.Mode().Perm()&0o222 == 0 {
		return errors.New("it is read-only")
	}
	f, err := os.CreateTemp(filepath.Dir(path), ".lisad-*")
	if err != nil {
		return err
	}
	defer os.Remove(f.Name())
	defer f.Close()
	if _, err = f.Write(data); err != nil {
		return err
	}
	keepOwner(f, info)
	if err = errors.Join(f.Chmod(info.Mode()), f.Sync(), f.Close()); err != nil {
		return err
	}
	// Editors take no lock. So this comes last, after all that is slow.
	if !holds(path, info, form, old) {
		return ErrChanged
	}
	return os.Rename(f.Name(), path)
}

// holds reports whether a file has a text, and has not been saved since it had info.
// Its size and time alone would miss a save within one tick of the clock.
func holds(path string, info fs.FileInfo, form Form, text string) bool {
	textNow, formNow, err := Read(path, int(info.Size()))
	if err != nil || textNow != text || formNow != form {
		return false
	}
	now, err := os.Stat(path)
	return err == nil && os.SameFile(now, info) && now.ModTime().Equal(info.ModTime())
}

// Create makes new files in a folder, all of them or none. fill writes them under their names
// into a hidden folder, so that not even a kill leaves half of one in its place.
func Create(dir string, names []string, fill func(hidden string) error) error {
	hidden, err := os.MkdirTemp(dir, ".lisad-*")
	if err != nil {
		return notCreated(dir, err)
	}
	defer os.RemoveAll(hidden)
	if err := fill(hidden); err != nil {
		return notCreated(dir, err)
	}
	if err := RefuseExisting(dir, names...); err != nil {
		return err
	}
	for i, name := range names {
		if err := os.Rename(filepath.Join(hidden, name), filepath.Join(dir, name)); err != nil {
			for _, moved := range names[:i] {
				_ = os.Remove(filepath.Join(dir, moved))
			}
			return notCreated(dir, err)
		}
	}
	return nil
}

// RefuseExisting fails if a folder has one of some names.
func RefuseExisting(dir string, names ...string) error {
	for _, name := range names {
		path := filepath.Join(dir, name)
		if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%s is there already, so nothing was written", path)
		}
	}
	return nil
}

func notCreated(dir string, err error) error {
	return fmt.Errorf("cannot write in %s, so nothing was written: %w", dir, cause(err))
}
