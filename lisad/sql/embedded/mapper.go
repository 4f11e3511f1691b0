package embedded

import "strings"

// statementTags hold a query: MyBatis's, and those that Hibernate, JPA and
// Liquibase use in the same way.
var statementTags = wordSet("select insert update delete statement query sql-query createView")

// A mapper writes out the statements of a MyBatis file. Every branch of an
// <if> or a <choose> is taken, since each may have joins.
type mapper struct {
	statements []*node
	fragments  []*node
	byID       map[string]*node
	included   map[*node]bool
	including  map[*node]bool // to stop a fragment that includes itself
	budget     int

	parts     []part
	depth     int
	dropsLink bool // the next text must not begin with AND or OR
}

func newMapper(size int) *mapper {
	return &mapper{
		byID:      map[string]*node{},
		included:  map[*node]bool{},
		including: map[*node]bool{},
		budget:    copyBudget(size),
	}
}

func statementsIn(text string) []*draft {
	m := newMapper(len(text))
	m.collect(parseXML(text))
	var drafts []*draft
	for _, n := range m.statements {
		drafts = append(drafts, m.draft(n))
	}
	// A fragment that nothing here includes is there for other files.
	for _, n := range m.fragments {
		if !m.included[n] {
			drafts = append(drafts, m.draft(n))
		}
	}
	return drafts
}

// scriptPiece reads the <script> of an annotation that begins at a line.
func scriptPiece(script string, line int) Piece {
	piece := newMapper(len(script)).draft(parseXML(script)).piece(xml)
	piece.Line += line - 1
	return piece
}

func (m *mapper) collect(parent *node) {
	for _, n := range parent.children {
		switch {
		case statementTags[n.name]:
			m.statements = append(m.statements, n)
		case n.name == "sql":
			m.fragments = append(m.fragments, n)
			m.byID[n.attributes["id"]] = n
		default:
			m.collect(n)
		}
	}
}

func (m *mapper) draft(n *node) *draft {
	m.parts = nil
	m.dropsLink = false
	m.content(n)
	return &draft{parts: m.parts}
}

func (m *mapper) content(parent *node) {
	if m.depth == maxDepth {
		return
	}
	m.depth++
	for _, n := range parent.children {
		if len(m.including) > 0 && m.budget < 0 {
			break
		}
		if len(m.including) > 0 {
			m.budget--
		}
		m.node(n)
	}
	m.depth--
}

func (m *mapper) node(n *node) {
	switch n.name {
	case "":
		m.text(n.text, n.line)
	case "selectKey", "bind":
	case "include":
		m.include(n)
	case "where":
		m.clause(n, "WHERE", "")
	case "set":
		m.clause(n, "SET", "")
	case "trim":
		m.clause(n, n.attributes["prefix"], n.attributes["suffix"])
	default:
		// iBATIS writes a linking word as the attribute prepend.
		m.text(n.attributes["prepend"], 0)
		m.dropsLink = m.dropsLink || n.name == "dynamic"
		m.text(n.attributes["open"], 0)
		m.content(n)
		m.text(n.attributes["close"], 0)
	}
}

// clause writes content between two words, with no AND before it or comma after it.
func (m *mapper) clause(n *node, prefix, suffix string) {
	m.text(prefix, n.line)
	m.dropsLink = n.name == "where" || n.attributes["prefixOverrides"] != "" && !strings.EqualFold(prefix, "and")
	first := len(m.parts)
	m.content(n)
	m.dropsLink = false
	if len(m.parts) > first {
		last := &m.parts[len(m.parts)-1]
		last.text = strings.TrimSuffix(last.text, ",")
	}
	m.text(suffix, 0)
}

func (m *mapper) include(n *node) {
	id := n.attributes["refid"]
	if len(m.including) > 0 {
		m.budget -= len(id)
	}
	fragment := m.byID[id]
	if fragment == nil {
		fragment = m.byID[id[strings.LastIndex(id, ".")+1:]]
	}
	if fragment == nil || m.including[fragment] || m.budget < 0 {
		m.text("?", n.line)
		return
	}
	if len(m.including) == 0 {
		m.parts = append(m.parts, part{line: n.line})
	}
	m.included[fragment] = true
	m.including[fragment] = true
	m.content(fragment)
	delete(m.including, fragment)
	m.text(softBreak, 0)
}

// text adds some SQL. What is included stands on the line of its <include>.
func (m *mapper) text(text string, line int) {
	if len(m.including) > 0 {
		m.budget -= len(text)
		line = 0
	}
	trimmed := strings.TrimSpace(text)
	if trimmed == "" {
		return
	}
	if line > 0 {
		line += strings.Count(text[:strings.Index(text, trimmed)], "\n")
	}
	if m.dropsLink && trimmed != softBreak {
		link := firstWord([]part{{text: trimmed}})
		if link == "and" || link == "or" {
			trimmed = trimmed[len(link):]
		}
		m.dropsLink = false
	}
	m.parts = append(m.parts, part{line: line}, part{text: " "}, part{text: trimmed, line: line})
	if line == 0 && strings.Contains(trimmed, "--") {
		m.parts = append(m.parts, part{text: softBreak})
	}
}
