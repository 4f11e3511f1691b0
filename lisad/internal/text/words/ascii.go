package words

import "unicode/utf8"

// Nearly all names are in ASCII, and a large schema has millions. These shortcuts give what the general rules do.

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// keyByte returns what an ASCII character is in a key, or 0 if it is left out.
func keyByte(c byte) byte {
	switch {
	case c == '_' || c == ' ' || c >= '\t' && c <= '\r':
		return 0
	case c >= 'A' && c <= 'Z':
		return c + 'a' - 'A'
	}
	return c
}

// asciiKey returns a name's key, if the name is in ASCII and has no NUL.
func asciiKey(name string) (key string, ok bool) {
	changes := false
	for i := range len(name) {
		c := name[i]
		if c >= utf8.RuneSelf || c == 0 {
			return "", false
		}
		changes = changes || keyByte(c) != c
	}
	if !changes {
		return name, true
	}
	var room [64]byte
	kept := room[:0]
	for i := range len(name) {
		if c := keyByte(name[i]); c != 0 {
			kept = append(kept, c)
		}
	}
	return string(kept), true
}
