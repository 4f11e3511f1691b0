package connect

import (
	"io"

	"lisad-ls/lisad/textfile"
)

// IsSQLite reports whether a file begins as a SQLite database does.
func IsSQLite(path string) (bool, error) {
	h, err := readHeader(path)
	return h.isSQLite(), err
}

// A header is the start of a file, as far as SQLite's version numbers.
type header [20]byte

func readHeader(path string) (header, error) {
	var h header
	f, err := textfile.Open(path)
	if err != nil {
		return h, err
	}
	defer f.Close()
	_, _ = io.ReadFull(f, h[:]) // a shorter file is no database
	return h, nil
}

func (h header) isSQLite() bool { return string(h[:16]) == "SQLite format 3\x00" }

// usesWAL goes by the version of the format that a reader needs.
func (h header) usesWAL() bool { return h[19] == 2 }
