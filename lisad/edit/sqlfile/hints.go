package sqlfile

import (
	"regexp"
	"slices"
	"strings"

	"lisad-ls/lisad/route/search"
	"lisad-ls/lisad/schema"
)

// maxAbove bounds how far back a comment is looked for, in bytes.
const maxAbove = 2000

// comment matches a comment, in its first group, or a text or a name that may seem to hold one.
var comment = regexp.MustCompile(`(?s)(--[^\r\n]*|(?m:^[ \t]*#[^\r\n]*)|/\*.*?(?:\*/|$)|\{#.*?(?:#\}|$))|'[^']*'|"[^"]*"`)

// above returns the lines that lead up to an offset, from an empty line or the end of a statement on.
func (d *Document) above(offset int) string {
	text := d.text[max(offset-maxAbove, 0):offset]
	top := strings.LastIndexAny(text, "\n;") + 1
	for top > 0 && text[top-1] == '\n' {
		start := strings.LastIndexByte(text[:top-1], '\n') + 1
		line := text[start : top-1]
		code := strings.TrimSpace(comment.ReplaceAllString(line, ""))
		if strings.TrimSpace(line) == "" || strings.HasSuffix(code, ";") {
			break
		}
		top = start
	}
	return text[top:]
}

// commentsUpTo returns the comments above the block's statement, and those that lead up to an offset in it.
func (s scope) commentsUpTo(offset int) string {
	var said []string
	for _, text := range []string{s.above(s.block.Statement.Start), s.above(offset)} {
		if !strings.Contains(text, "--") && !strings.ContainsAny(text, "/#") {
			continue
		}
		for _, match := range comment.FindAllStringSubmatch(text, -1) {
			if match[1] != "" && !strings.Contains(match[1], "lisad:") && !slices.Contains(said, match[1]) {
				said = append(said, match[1])
			}
		}
	}
	return strings.Join(said, " ")
}

// hints returns what the query says of the routes that are wanted at an offset: its comments, the
// tables that it takes columns from and lacks, and the tables of its other blocks.
func (s scope) hints(offset int) search.Request {
	var wanted []*schema.Type
	for _, c := range s.strays() {
		if t := s.index().Find(c.Qualifier...); t != nil && !slices.Contains(wanted, s.index().TypeOf(t)) {
			wanted = append(wanted, s.index().TypeOf(t))
		}
	}
	return search.Request{Hint: strings.TrimSpace(s.commentsUpTo(offset) + " " + s.namedElsewhere()), Wanted: wanted}
}

func (s scope) namedElsewhere() string {
	var names []string
	for _, b := range s.nearby()[1:] {
		for _, src := range b.Sources {
			if b.Statement == s.block.Statement && !sees(s.block, b) && s.namedBy(src) != nil {
				names = append(names, src.Name[len(src.Name)-1])
			}
		}
	}
	return strings.Join(names, " ")
}

// inComment reports whether an offset is in a comment or a template's mark that begins after another.
func (d *Document) inComment(after, offset int) bool {
	gap := d.text[after:offset]
	if strings.LastIndex(gap, "{%") > strings.LastIndex(gap, "%}") {
		return true
	}
	for _, match := range comment.FindAllStringIndex(gap, -1) {
		text := gap[match[0]:match[1]]
		isClosed := len(text) > 3 && (strings.HasSuffix(text, "*/") || strings.HasSuffix(text, "#}"))
		if match[1] == len(gap) && !isClosed {
			return true
		}
	}
	return strings.Contains(gap[strings.LastIndexByte(gap, '\n')+1:], "# ")
}
