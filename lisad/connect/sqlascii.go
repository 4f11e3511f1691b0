package connect

import (
	"context"
	"database/sql/driver"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

const nameTheEncoding = "a database in SQL_ASCII does not know how its texts are encoded; " +
	"say how by adding client_encoding=UTF8, LATIN1, WIN1252 or the like to the connection"

// byteEncodings has PostgreSQL's encodings of one byte to a character, folded.
var byteEncodings = map[string]encoding.Encoding{
	"sqlascii": encoding.Nop,
	"latin1":   charmap.ISO8859_1, "latin2": charmap.ISO8859_2, "latin3": charmap.ISO8859_3, "latin4": charmap.ISO8859_4,
	"latin5": charmap.ISO8859_9, "latin6": charmap.ISO8859_10, "latin7": charmap.ISO8859_13, "latin8": charmap.ISO8859_14,
	"latin9": charmap.ISO8859_15, "latin10": charmap.ISO8859_16, "iso88591": charmap.ISO8859_1, "iso885915": charmap.ISO8859_15,
	"iso88595": charmap.ISO8859_5, "iso88596": charmap.ISO8859_6, "iso88597": charmap.ISO8859_7, "iso88598": charmap.ISO8859_8,
	"win1250": charmap.Windows1250, "win1251": charmap.Windows1251, "win1252": charmap.Windows1252, "win1253": charmap.Windows1253,
	"win1254": charmap.Windows1254, "win1255": charmap.Windows1255, "win1256": charmap.Windows1256, "win1257": charmap.Windows1257,
	"win1258": charmap.Windows1258, "win866": charmap.CodePage866, "win874": charmap.Windows874,
	"koi8r": charmap.KOI8R, "koi8u": charmap.KOI8U,
}

// newASCIIConn serves a database in SQL_ASCII. That keeps whatever bytes its clients
// send and converts none, so only the user can name their encoding.
func newASCIIConn(conn postgresConn, name string) driver.Conn {
	if fold(name) == "utf8" || fold(name) == "unicode" {
		return conn
	}
	held, ok := byteEncodings[fold(name)]
	if !ok {
		return unknownEncodingConn{conn}
	}
	conn.settings["client_encoding"] = "SQL_ASCII"
	return convertingConn{conn, name, held}
}

// An unknownEncodingConn refuses a constant whose bytes would depend on the
// encoding. The server itself refuses to send a text that is not UTF-8.
type unknownEncodingConn struct{ postgresConn }

func (c unknownEncodingConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	for _, arg := range args {
		if text, _ := arg.Value.(string); strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
			return nil, fmt.Errorf("cannot look for %q: %s", text, nameTheEncoding)
		}
	}
	return c.postgresConn.QueryContext(ctx, query, args)
}

// A convertingConn does the conversion that the server leaves undone.
type convertingConn struct {
	postgresConn
	name string
	held encoding.Encoding
}

func (c convertingConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	query, err := c.encode(query)
	if err != nil {
		return nil, err
	}
	args = slices.Clone(args)
	for i, arg := range args {
		if text, ok := arg.Value.(string); ok {
			if args[i].Value, err = c.encode(text); err != nil {
				return nil, err
			}
		}
	}
	rows, err := c.postgresConn.QueryContext(ctx, query, args)
	if err != nil {
		return nil, err
	}
	return convertedRows{rows.(typedRows), c.held.NewDecoder()}, nil
}

func (c convertingConn) encode(text string) (string, error) {
	encoded, read, err := transform.String(c.held.NewEncoder(), text)
	if err != nil {
		missing, _ := utf8.DecodeRuneInString(text[read:])
		return "", fmt.Errorf(cannotHold, c.name, string(missing))
	}
	return encoded, nil
}

type convertedRows struct {
	typedRows
	decoder *encoding.Decoder
}

func (r convertedRows) Next(values []driver.Value) error {
	err := r.typedRows.Next(values)
	for i, value := range values {
		if text, ok := value.(string); ok && err == nil {
			values[i], err = r.decoder.String(text)
		}
	}
	return err
}
