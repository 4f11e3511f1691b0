package embedded

import (
	"html"
	"strings"
)

// A node is an element of XML, or with no name some text.
type node struct {
	name       string
	attributes map[string]string
	children   []*node
	text       string
	line       int
}

// parseXML is used in place of encoding/xml, which stops at the first fault,
// and cannot tell a line break from the entity for one.
func parseXML(text string) *node {
	s := &scanner{text: text, breaks: breaksOf(text)}
	open := []*node{{}}
	for s.at < len(text) {
		parent := open[len(open)-1]
		n := &node{line: s.breaks.line(s.at)}
		switch {
		case s.take("<!--"):
			s.skipPast("-->")
			continue
		case s.take("</"):
			name := strings.TrimSpace(s.skipPast(">"))
			for i := len(open) - 1; i > 0; i-- {
				if open[i].name == name {
					open = open[:i]
					break
				}
			}
			continue
		case s.take("<![CDATA["):
			n.text = s.skipPast("]]>")
		case s.sees("<") && isLetter(s.peek(1)):
			hasContent := s.tag(n)
			if hasContent && len(open) < maxDepth {
				open = append(open, n)
			}
		default:
			start := s.at
			s.at++
			for s.at < len(text) && s.peek(0) != '<' {
				s.at++
			}
			n.text = unescape(text[start:s.at])
		}
		parent.children = append(parent.children, n)
	}
	return open[0]
}

// tag reads an opening tag into n.
func (s *scanner) tag(n *node) (hasContent bool) {
	s.at++
	start := s.at
	for isWordByte(s.peek(0)) || s.sees("-") || s.sees(":") || s.sees(".") {
		s.at++
	}
	n.name = s.text[start:s.at]
	n.attributes = map[string]string{}
	key := ""
	for s.at < len(s.text) {
		switch c := s.peek(0); {
		case s.take("/>"):
			return false
		case s.take(">"):
			return true
		case c == '"' || c == '\'':
			s.at++
			n.attributes[key] = unescape(s.skipPast(string(c)))
		case isWordByte(c):
			key = s.name()
		default:
			s.at++
		}
	}
	return false
}

// unescape replaces entities, and makes no new line break of one.
func unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = strings.ReplaceAll(html.UnescapeString(line), "\n", softBreak)
	}
	return strings.Join(lines, "\n")
}
