package parse

import (
	"regexp"
	"slices"
	"sort"
	"strings"

	"lisad-ls/lisad/sql/scan"
)

var ignoreComment = regexp.MustCompile(`(?i)(?:--|/\*|\{?#)[-*\s]*lisad:[ \t]*ignore(-file)?(?:[^-\w]|$)`)

// An ignore is a comment that asks for no warnings.
type ignore struct {
	start int
	// next is where the next token begins. end is that of the script's statement, if the comment stands before one.
	next, end int
	wholeFile bool
}

// noteIgnores looks at what the scanner has passed over before a token, so no text is taken for a comment.
func (g *gatherer) noteIgnores(start, end int) {
	from := g.lastEnd
	g.lastEnd = end
	if g.outline == nil || start-from < len("#lisad:ignore") || start > len(g.text) {
		return
	}
	for _, match := range ignoreComment.FindAllStringSubmatchIndex(g.text[from:start], -1) {
		found := &ignore{start: g.base + from + match[0], next: g.base + start, wholeFile: match[2] >= 0}
		g.ignores = append(g.ignores, found)
		if g.previous.Kind == scan.EndOfFile {
			g.heading = append(g.heading, found)
		}
	}
}

func (g *gatherer) endIgnores(end int) {
	for _, found := range g.heading {
		found.end = g.base + end
	}
	g.heading = nil
}

// settleIgnored works out what each comment covers.
func (f *file) settleIgnored(text string) {
	if f.ignores == nil {
		return
	}
	ends := map[int]int{}
	for _, b := range f.outline.Blocks {
		ends[b.Statement.Start] = b.Statement.End
	}
	lines := lineStarts(text)
	lineOf := func(offset int) Range {
		i := sort.SearchInts(lines, offset+1) - 1
		return Range{lines[i], lines[i+1] - 1}
	}
	var all []Range
	for _, found := range f.ignores {
		line := lineOf(found.start)
		standsAlone := strings.TrimLeft(text[line.Start:found.start], " \t\ufeff") == ""
		switch {
		case found.wholeFile:
			line = Range{0, len(text)}
		case !standsAlone:
		case ends[found.next] > 0: // a query's own end counts, since a script may have no semicolons
			line.End = ends[found.next]
		default:
			line.End = max(found.end, lineOf(found.next).End)
		}
		all = append(all, line)
	}
	f.outline.ignored = merged(all)
}

// lineStarts ends with an offset beyond the text.
func lineStarts(text string) []int {
	starts := []int{0}
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i:], "\r\n") {
			starts = append(starts, i+1)
		}
	}
	return append(starts, len(text)+1)
}

func merged(ranges []Range) (apart []Range) {
	slices.SortFunc(ranges, func(a, b Range) int { return a.Start - b.Start })
	for _, r := range ranges {
		if last := len(apart) - 1; last >= 0 && r.Start <= apart[last].End {
			apart[last].End = max(apart[last].End, r.End)
		} else {
			apart = append(apart, r)
		}
	}
	return apart
}

// Ignores reports whether a comment asks for no warnings in some part of a range. "lisad: ignore" covers its
// own line. If it begins that line, it covers the next line of code too, or the whole statement that begins
// there. "lisad: ignore-file" covers all.
func (o *Outline) Ignores(r Range) bool {
	i := sort.Search(len(o.ignored), func(i int) bool { return o.ignored[i].End > r.Start })
	return i < len(o.ignored) && o.ignored[i].Start < r.End
}
