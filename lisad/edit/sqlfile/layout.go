package sqlfile

import (
	"strings"

	"lisad-ls/lisad/sql/parse"
)

// A layout is the space between the parts of some joins.
type layout struct{ beforeJoin, beforeOn string }

// indentOf returns the space that an offset's line begins with, and whether nothing else stands before the offset.
func (d *Document) indentOf(offset int) (indent string, beginsLine bool) {
	before := d.text[max(offset-maxAbove, 0):offset]
	line := before[strings.LastIndexAny(before, "\r\n")+1:]
	indent = line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	return indent, indent == line
}

// shifted moves an indent as far as the one from is from the one to.
func shifted(indent, from, to string) string {
	if more, deeper := strings.CutPrefix(to, from); deeper {
		return indent + more
	}
	return indent[:max(len(indent)-max(len(from)-len(to), 0), 0)]
}

// layoutAfter lays out joins that follow one whose words are written at an offset.
func (s scope) layoutAfter(st *style, words int) layout {
	indent, beginsLine := s.indentOf(words)
	if !beginsLine {
		return layout{" ", " "}
	}
	return s.layoutAt(st, indent)
}

func (s scope) layoutAt(st *style, indent string) layout {
	l := layout{st.newline + indent, " "}
	if st.example == nil {
		return l
	}
	if onIndent, beginsLine := s.indentOf(st.example.On.Start); beginsLine {
		joinIndent, _ := s.indentOf(st.example.Words.Start)
		l.beforeOn = st.newline + shifted(indent, joinIndent, onIndent)
	}
	return l
}

// layoutFrom lays out joins that follow the first table of a chain, at an offset.
func (s scope) layoutFrom(st *style, table int) layout {
	indent, beginsLine := s.indentOf(table)
	_, fromBeginsLine := s.indentOf(fromOf(s.block))
	isSpread := beginsLine || fromBeginsLine
	if st.example == nil && isSpread {
		return s.layoutAt(st, indent)
	}
	if st.example == nil {
		return layout{" ", " "}
	}
	joinIndent, joinBeginsLine := s.indentOf(st.example.Words.Start)
	firstIndent, _ := s.indentOf(st.example.Chain.Start)
	_, exampleIsSpread := s.indentOf(fromOf(st.example.Block))
	switch {
	case joinBeginsLine && (isSpread || !exampleIsSpread):
		return s.layoutAt(st, shifted(indent, firstIndent, joinIndent))
	case isSpread && !exampleIsSpread:
		return s.layoutAt(st, indent)
	}
	return layout{" ", " "}
}

// fromOf returns where a block's tables are announced.
func fromOf(b *parse.Block) int { return max(b.Clause("FROM", "USING").Start, b.Start) }
