package parse

import (
	"slices"

	"lisad-ls/lisad/sql/scan"
)

// The functions here note for an outline what the parser reads. Without one they do nothing.

// since returns the range of the tokens from an index up to the cursor.
func (s span) since(start int) Range {
	if start >= s.i {
		return Range{}
	}
	return Range{s.tokens[start].Start, s.tokens[s.i-1].End}
}

func (s span) whole() Range { return span{s.tokens, s.end, s.end}.since(s.i) }

// beginBlock notes a block at the cursor, and returns the function that ends it.
func (p *parser) beginBlock(s *span, in *scope) (end func()) {
	if p.outline == nil || !slices.Contains([]string{"SELECT", "PERFORM", "FROM", "UPDATE", "DELETE", "MERGE"}, s.key()) {
		return func() {}
	}
	b := &Block{Verb: s.key(), Statement: p.statement, tokens: *s, scope: in, common: p.newest}
	in.block.outlined = b
	if in.outer != nil {
		b.Outer = in.outer.block.outlined
	}
	return func() {
		b.Range = s.since(b.tokens.i)
		b.tokens.end = s.i
		b.Limit = p.limit
		if s.i < len(s.tokens) {
			b.Limit = s.tokens[s.i].Start
		}
		for _, src := range in.block.sources {
			src.outlined.Repeated = src.repeated
			b.Sources = append(b.Sources, src.outlined)
		}
		b.readNames()
		p.readTerms(b)
		p.outline.Blocks = append(p.outline.Blocks, b)
	}
}

// noteSource notes where a source's name, alias and end are, by the indexes of their tokens.
func (p *parser) noteSource(s span, src *source, in *scope, start, alias, trail int) {
	if p.outline == nil {
		return
	}
	upTo := func(end int) span { return span{s.tokens, end, end} }
	out := &Source{Range: s.since(start), Block: in.block.outlined, Name: src.name, Alias: src.alias, source: src}
	out.Aliased = upTo(trail).since(alias)
	out.Trails = trail < s.i || src.renamed != nil
	name := span{s.tokens, start, alias}
	name.until(func(t *token) bool { return t.key == "(" || t.key == "*" })
	if name.i > start {
		out.Written = name.since(start)
		out.Last = name.since(name.i - 1)
	}
	if name.key() == "(" && name.i > start {
		open := name.at(0)
		out.Arguments = Range{open.End, upTo(alias).since(start).End}
		if open.closed {
			out.Arguments.End = s.tokens[open.next-1].Start
		}
	}
	src.outlined = out
}

// noteJoin notes the words that join some sources to those before them.
func (p *parser) noteJoin(words span, left, right []*source) {
	if p.outline == nil || len(right) == 0 {
		return
	}
	kind := "INNER"
	for _, t := range slices.Backward(words.tokens[words.i:words.end]) {
		if slices.Contains([]string{",", "LEFT", "RIGHT", "FULL", "CROSS"}, t.key) {
			kind = t.key
		}
		if kind == "RIGHT" || kind == "FULL" {
			makeOptional(left)
		}
		if kind == "LEFT" || kind == "FULL" {
			makeOptional(right)
		}
		if t.key == "NATURAL" || t.key == "APPLY" {
			kind = t.key
			break
		}
	}
	right[0].outlined.Join = kind
	right[0].outlined.Words = words.whole()
}

func makeOptional(sources []*source) {
	for _, src := range sources[:min(len(sources), maxSources)] {
		src.outlined.Optional = true
	}
}

// noteCondition notes the ON or USING that begins at an index and ends at the cursor.
func (p *parser) noteCondition(s span, start int, right []*source) {
	if p.outline == nil || len(right) == 0 {
		return
	}
	out := right[0].outlined
	condition := span{s.tokens, start + 1, s.i}
	if out.On == (Range{}) {
		out.On = s.since(start)
	}
	if s.tokens[start].key == "USING" {
		out.Using = p.nameList(condition.group())
	} else {
		own := out.Block.scope.block
		own.conditions = append(own.conditions, written{condition, out})
	}
}

func (p *parser) noteChain(chain Range, sources []*source) {
	if p.outline == nil {
		return
	}
	for _, src := range sources {
		src.outlined.Chain = chain
	}
}

// A written is the condition of a source's ON, or of WHERE.
type written struct {
	span
	of *Source
}

// readNames finds the block's clauses and its columns.
func (b *Block) readNames() {
	sources := b.Sources
	depthEnd := 0
	for s := b.tokens; !s.done(); {
		t := s.at(0)
		for len(sources) > 0 && sources[0].End <= t.Start {
			sources = sources[1:]
		}
		if s.i >= depthEnd {
			b.noteClause(s)
			depthEnd = t.next
		}
		isConstant := t.role == constant && s.at(1).key != "."
		switch {
		case t.isQuery:
			s.skip()
		case !t.isName(), isConstant, len(sources) > 0 && sources[0].names(t):
			s.i++
		default:
			b.readColumn(&s)
		}
		if len(b.Clauses) > 0 {
			b.Clauses[len(b.Clauses)-1].End = s.tokens[s.i-1].End
		}
	}
}

// names reports whether a token is in the source's name or alias.
func (s *Source) names(t *token) bool {
	at := Range{t.Start, t.End}
	isPlain := s.Arguments == Range{}
	return s.Written.Covers(at) || s.Aliased.Covers(at) || isPlain && s.Covers(at)
}

func (b *Block) noteClause(s span) {
	t := s.at(0)
	isJoinUsing := t.key == "USING" && s.at(1).key == "(" && !s.at(1).isQuery
	beginsClause := t.role == clause && t.key != "ON" && !isJoinUsing
	if s.i == b.tokens.i || beginsClause {
		b.Clauses = append(b.Clauses, Clause{Range{t.Start, t.End}, t.key})
	}
}

// readColumn passes a name with its dots, and notes it unless it is a function, a type or an alias.
func (b *Block) readColumn(s *span) {
	start := s.i
	c := &Column{Block: b, Clause: b.Clauses[len(b.Clauses)-1].Keyword}
	for s.at(0).isName() && s.at(1).key == "." {
		c.Qualifier = append(c.Qualifier, s.at(0).text)
		s.i += 2
	}
	dotEnd := s.since(start).End
	switch t := s.at(0); {
	case t.key == "*":
		c.Name = "*"
		c.Last = Range{t.Start, t.End}
		s.i++
	case t.isName() && (c.Qualifier == nil || t.Start == dotEnd):
		c.Name = t.text
		c.Last = Range{t.Start, t.End}
		s.i++
	default:
		c.Last = Range{dotEnd, dotEnd}
	}
	c.Range = s.since(start)
	before := &s.tokens[max(start-1, 0)]
	followsOperand := before.Kind == scan.Text || before.key == "" && before.role != operator
	followsValue := before.key == ")" || before.key == "END" || followsOperand
	isAlias := c.Qualifier == nil && (before.key == "AS" || followsValue && c.Clause == "SELECT")
	isType := before.key == "::" || before.key == "COLLATE"
	isBy := c.Qualifier == nil && s.tokens[start].key == "BY"
	isCall := s.key() == "(" && s.at(1).key != "+"
	isOtherName := isCall || isAlias || isType
	if !isOtherName && !isBy && before.key != "." {
		b.Columns = append(b.Columns, c)
	}
}

func (p *parser) readTerms(b *Block) {
	for _, condition := range b.scope.block.conditions {
		p.conjuncts(b, condition, 0)
	}
}

// conjuncts adds the terms of a condition.
func (p *parser) conjuncts(b *Block, condition written, depth int) {
	for _, s := range splitAtAnd(condition.span) {
		rest := s
		if s.key() == "(" && !s.at(0).isQuery && depth < MaxNesting {
			inner := rest.group()
			if rest.done() {
				p.conjuncts(b, written{inner, condition.of}, depth+1)
				continue
			}
		}
		if s.done() {
			continue
		}
		term := &Term{Range: s.whole(), Of: condition.of}
		b.Terms = append(b.Terms, term)
		rest = s
		if p.column(&rest) == nil {
			continue
		}
		left := b.ColumnsIn(rest.since(s.i))
		sign := rest.i
		if !acceptEquals(&rest) || p.column(&rest) == nil || !endsTerm(rest) {
			continue
		}
		if right := b.ColumnsIn(rest.since(sign)); len(left) > 0 && len(right) > 0 {
			term.Left, term.Right = left[0], right[0]
		}
	}
}

// splitAtAnd returns what AND joins, or the whole if it has an OR.
func splitAtAnd(s span) (parts []span) {
	if len(s.split("OR")) > 1 {
		return []span{s}
	}
	awaitsAnd := false
	for _, part := range s.split("AND") {
		if awaitsAnd {
			parts[len(parts)-1].end = part.end
			awaitsAnd = false
			continue
		}
		parts = append(parts, part)
		awaitsAnd = len(part.split("BETWEEN")) > 1
	}
	return parts
}
