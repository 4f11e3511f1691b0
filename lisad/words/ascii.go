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

func isLower(c byte) bool { return c >= 'a' && c <= 'z' }
func isUpper(c byte) bool { return c >= 'A' && c <= 'Z' }
func isDigit(c byte) bool { return c >= '0' && c <= '9' }
func isSign(c byte) bool  { return !isLower(c) && !isUpper(c) && !isDigit(c) }

func toLower(c byte) byte {
	if isUpper(c) {
		return c + 'a' - 'A'
	}
	return c
}

// asciiWord returns the bounds of a name's first word from a place on. They are equal if there is none.
func asciiWord(name string, from int) (start, end int) {
	start = from
	for start < len(name) && isSign(name[start]) {
		start++
	}
	end = min(start+1, len(name))
	for end < len(name) && continuesWord(name[end-1], name[end]) && !beginsHump(name[end:]) {
		end++
	}
	return start, end
}

func continuesWord(before, c byte) bool {
	switch {
	case isLower(c):
		return !isDigit(before)
	case isUpper(c):
		return isUpper(before)
	}
	return isDigit(c) && isDigit(before)
}

// beginsHump reports whether a text begins as "Request" does in HTTPRequest.
func beginsHump(text string) bool {
	return isUpper(text[0]) && len(text) > 2 && isLower(text[1]) && isLower(text[2])
}

func appendLower(text []byte, word string) []byte {
	for i := range len(word) {
		text = append(text, toLower(word[i]))
	}
	return text
}

func appendASCIISnake(text []byte, name string) []byte {
	for start, end := asciiWord(name, 0); start < end; start, end = asciiWord(name, end) {
		if len(text) > 0 {
			text = append(text, '_')
		}
		text = appendLower(text, name[start:end])
	}
	return text
}

func appendASCIIPascal(text []byte, name string) []byte {
	for start, end := asciiWord(name, 0); start < end; start, end = asciiWord(name, end) {
		first := name[start]
		if isLower(first) {
			first -= 'a' - 'A'
		}
		text = append(text, first)
		text = appendLower(text, name[start+1:end])
	}
	return text
}

// keyByte returns what an ASCII character is in a key, or 0 if it is left out.
func keyByte(c byte) byte {
	if c == '_' || c == ' ' || c >= '\t' && c <= '\r' {
		return 0
	}
	return toLower(c)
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
