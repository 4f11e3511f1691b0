package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
)

// A place is a line and a column, counted as in our messages. It is the value of a flag.
// Column 0 stands for the whole line, and line 0 for no place.
type place struct{ line, column int }

func (*place) Type() string { return "place" }

func (p *place) String() string {
	if p.line == 0 {
		return ""
	}
	return fmt.Sprintf("%d:%d", p.line, p.column)
}

func (p *place) Set(text string) (err error) {
	line, column, hasColumn := strings.Cut(text, ":")
	*p = place{}
	p.line, err = fromOne(line)
	if err == nil && hasColumn {
		p.column, err = fromOne(column)
	}
	return err
}

func fromOne(text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 {
		return 0, errors.New("a place is LINE or LINE:COLUMN, and both count from 1")
	}
	return n, nil
}

func (p *place) compare(other place) int {
	return cmp.Or(cmp.Compare(p.line, other.line), cmp.Compare(p.column, other.column))
}

// hasError reports whether the place's line has an error, or the schema does.
func (p *place) hasError(file lisad.File, doc *lisad.Document) bool {
	return slices.ContainsFunc(doc.Diagnostics(), func(d offer.Diagnostic) bool {
		line, _ := file.Position(d.Start)
		return doc.StopsAllQueries(d) || d.Severity == offer.Error && line == p.line
	})
}

// pick returns the query that holds the place, or else those on its line, as an editor's Run does.
func (p *place) pick(file lisad.File, queries []lisad.Query) (onLine []lisad.Query) {
	for _, q := range queries {
		var start, end place
		start.line, start.column = file.Position(q.Start)
		end.line, end.column = file.Position(q.End)
		if p.compare(start) >= 0 && p.compare(end) <= 0 && p.column > 0 {
			return []lisad.Query{q}
		}
		if start.line <= p.line && p.line <= end.line {
			onLine = append(onLine, q)
		}
	}
	return onLine
}
