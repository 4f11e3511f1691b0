package lisad

import (
	"errors"
	"fmt"
	"io"
	"os"

	"lisad-ls/lisad/internal/source"
	"lisad-ls/lisad/internal/text/textfile"
)

// A File is a document's text, and the way that it was saved: in UTF-8 or
// UTF-16, with or without a byte-order mark, or in Windows-1252.
type File struct {
	Path, Text string
	form       textfile.Form
}

// ReadFile reads a regular file.
func ReadFile(path string) (File, error) {
	text, form, err := textfile.Read(path, source.MaxDocument)
	return newFile(path, text, form, err)
}

// Read reads a stream, which name stands for in messages.
func Read(name string, r io.Reader) (File, error) {
	text, form, err := textfile.ReadAll(r, source.MaxDocument)
	return newFile(name, text, form, err)
}

func newFile(path, text string, form textfile.Form, err error) (File, error) {
	if err != nil {
		return File{}, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return File{path, text, form}, nil
}

// Style returns the connectors that the file's encoding can hold.
func (f File) Style() Style {
	if f.form.Legacy() {
		return ASCII
	}
	return Unicode
}

// Position returns the line and the column, in characters, of an offset. Both
// count from 1.
func (f File) Position(offset int) (line, column int) { return textfile.Position(f.Text, offset) }

// Save replaces the file's text, whole or not at all. It keeps its encoding, its
// mode and any symbolic link to it.
func (f File) Save(text string) error {
	if text == f.Text {
		return nil
	}
	data, err := f.form.Encode(text)
	if err == nil {
		err = textfile.Replace(f.Path, data)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s, so it is unchanged: %w", f.Path, err)
	}
	return nil
}

func create(path string, data []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	return errors.Join(err, f.Close())
}
