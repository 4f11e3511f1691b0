// Package textfile is the one place that turns files into text and back. It
// reads UTF-8 and UTF-16, with or without a byte-order mark, and takes any
// other bytes for Windows-1252.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// A Form is how a text was saved.
type Form struct {
	mark     string
	encoding encoding.Encoding // nil for UTF-8
}

var (
	littleEndian = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	bigEndian    = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
)

// sniffSize is how much of a file's beginning decides its form.
const sniffSize = 512

func sniff(head []byte) Form {
	for _, f := range []Form{
		{"\xEF\xBB\xBF", nil},
		{"\xFF\xFE\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xFE\xFF", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xFF\xFE", littleEndian},
		{"\xFE\xFF", bigEndian},
	} {
		if bytes.HasPrefix(head, []byte(f.mark)) {
			return f
		}
	}
	// Without a mark, UTF-16 shows by the zero byte beside each ASCII letter.
	var zeros [2]int
	head = head[:min(len(head), sniffSize)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(head)/8 && zeros[0] <= zeros[1]/8:
		return Form{"", littleEndian}
	case zeros[0] > len(head)/8 && zeros[1] <= zeros[0]/8:
		return Form{"", bigEndian}
	}
	return Form{}
}

// ErrNotText says that a file holds binary data.
var ErrNotText = errors.New("it is not a text file")

// Decode returns a file's text, with its line ends as they are.
func Decode(data []byte) (string, Form, error) {
	form := sniff(data)
	data = data[len(form.mark):]
	if form.encoding == nil && !utf8.Valid(data) {
		form.encoding = charmap.Windows1252
	}
	if form.encoding != nil {
		var err error
		if data, err = form.encoding.NewDecoder().Bytes(data); err != nil {
			return "", form, err
		}
	}
	if bytes.IndexByte(data[:min(len(data), sniffSize)], 0) >= 0 {
		return "", form, ErrNotText
	}
	return string(data), form, nil
}

// Stream decodes a file too large to hold. It cannot know in advance whether
// all of it is UTF-8, so pass each piece that is kept through [Mend].
func Stream(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(sniffSize)
	form := sniff(head)
	if form.encoding == nil && bytes.IndexByte(head, 0) >= 0 {
		return nil, ErrNotText
	}
	if _, err := buffered.Discard(len(form.mark)); err != nil || form.encoding == nil {
		return buffered, err
	}
	return transform.NewReader(buffered, form.encoding.NewDecoder()), nil
}

// Mend returns a piece of a [Stream] as UTF-8.
func Mend(piece []byte) string {
	if !utf8.Valid(piece) {
		piece, _ = charmap.Windows1252.NewDecoder().Bytes(piece)
	}
	return string(piece)
}

// Doubtful reports whether a piece is neither UTF-8 nor likely to be
// Windows-1252, whose languages seldom put three accented letters in a row.
func Doubtful(piece []byte) bool {
	run := 0
	for _, b := range piece {
		if b < utf8.RuneSelf {
			run = 0
			continue
		}
		run++
		if run == 3 {
			return !utf8.Valid(piece)
		}
	}
	return false
}

// Legacy reports whether the form lacks most of Unicode, our connectors too.
func (f Form) Legacy() bool { return f.encoding == charmap.Windows1252 }

// Encode returns the bytes of a text in this form.
func (f Form) Encode(text string) ([]byte, error) {
	if f.encoding == nil {
		return []byte(f.mark + text), nil
	}
	encoded, err := f.encoding.NewEncoder().String(text)
	if err != nil {
		return nil, fmt.Errorf("the new text does not fit the file's encoding (%v); save it as UTF-8 first", f.encoding)
	}
	return []byte(f.mark + encoded), nil
}
