package embedded

import (
	"regexp"
	"strings"
)

// A part is one string of a query.
type part struct {
	text  string
	line  int  // 0 if it simply follows the part before
	apart bool // its first word is not the end of the word before
}

var parameter = part{text: "?"}

// A draft is text that may turn out to be a query.
type draft struct {
	parts    []part
	size     int
	lastLine int
	reused   bool // it is a part of other drafts, which speak for it
}

// copyBudget is how many bytes the queries of a file may copy from each other.
// Without it, a small file could double a text again and again.
func copyBudget(fileSize int) int {
	return 8*fileSize + 1<<16
}

func (d *draft) add(parts []part) {
	d.parts = appendApart(d.parts, parts)
	for _, p := range parts {
		d.size += len(p.text) + 1
		d.lastLine = max(d.lastLine, p.line)
	}
}

func appendApart(parts, more []part) []part {
	if len(more) == 0 {
		return parts
	}
	first := len(parts)
	parts = append(parts, more...)
	parts[first].apart = true
	return parts
}

func lineOf(parts []part) int {
	for _, p := range parts {
		if p.line > 0 {
			return p.line
		}
	}
	return 0
}

// mayBeQuery is a cheap test that spares most strings the exact one.
func (d *draft) mayBeQuery() bool {
	return mentions(d.parts, "from", "join", "update", "into")
}

// piece lays the parts out on the lines that they have in the file.
func (d *draft) piece(lang language) Piece {
	first := max(lineOf(d.parts), 1)
	line := first
	var out []byte
	for _, p := range d.parts {
		for ; line < p.line; line++ {
			out = append(out, '\n')
		}
		text := p.text
		if p.line < line {
			text = strings.ReplaceAll(text, "\n", softBreak)
		}
		if p.apart && text != "" && len(out) > 0 && runTogether(out[len(out)-1], text[0]) {
			out = append(out, ' ')
		}
		out = append(out, text...)
		line += strings.Count(text, "\n")
	}
	sql := string(out)
	if lang != xml && strings.HasPrefix(strings.TrimSpace(sql), "<script>") {
		return scriptPiece(sql, first)
	}
	sql = replaceMarks(endSoftBreaks(sql), lang)
	trimmed := strings.TrimLeft(sql, " \t\r\n")
	first += strings.Count(sql[:len(sql)-len(trimmed)], "\n")
	return Piece{SQL: strings.TrimRight(trimmed, " \t\r\n"), Line: first}
}

func runTogether(before, after byte) bool {
	endsWord := isWordByte(before) || before == '?' || before == '*'
	return endsWord && (isWordByte(after) || after == '?' || after == '*')
}

// endSoftBreaks turns soft breaks into spaces. A -- comment that one of them
// ended is dropped, or it would swallow the rest of the line.
func endSoftBreaks(sql string) string {
	if !strings.Contains(sql, softBreak) {
		return sql
	}
	var out []byte
	comment := -1
	inString := false
	for i := range len(sql) {
		c := sql[i]
		switch {
		case c == softBreak[0]:
			if comment >= 0 {
				out = out[:comment]
			}
			comment = -1
			c = ' '
		case c == '\n':
			comment = -1
		case comment >= 0:
		case c == '\'':
			inString = !inString
		case !inString && strings.HasPrefix(sql[i:], "--"):
			comment = len(out)
		}
		out = append(out, c)
	}
	return string(out)
}

// formatMark matches what a library fills in later. It also matches some
// look-alikes, so that replaceMarks can leave them whole.
var formatMark = regexp.MustCompile(strings.Join([]string{
	`\{\{[^{}]*\}\}`,
	`[:?]?[#$]\{[^{}]*\}`,        // MyBatis and Spring
	`%?\{[\w.\[\]]*(?:![rs])?\}`, // Python's and Ruby's format
	`%(?:\(\w+\)|<\w+>|\[\d+\]|\d+\$)?[sdvqfLI][a-zA-Z]*`, // printf and its kin
	`#\w+(?:[.:]\w+|\[\])*#|\$\w+\$`,                      // iBATIS
}, "|"))

func replaceMarks(sql string, lang language) string {
	if !strings.ContainsAny(sql, "{%#$") {
		return sql
	}
	return formatMark.ReplaceAllStringFunc(sql, func(found string) string {
		end := found[len(found)-1]
		isWord := found[0] == '%' && isLetter(end) && isLetter(found[len(found)-2])
		isDollarQuote := end == '$' && lang != xml
		switch {
		case strings.HasPrefix(found, "{{"), isWord, isDollarQuote:
			return found
		case lang == php && found[0] == '{' && isLetter(found[1]):
			// Drupal and Moodle put braces round the name of a table.
			return strings.Trim(found, "{}")
		}
		return parameterFor(found)
	})
}
