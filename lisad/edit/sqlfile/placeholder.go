package sqlfile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/load"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/sql/parse"
)

// A placeholder is a PPQ(…) among a block's tables.
type placeholder struct {
	scope
	source *parse.Source
	faults []offer.Diagnostic

	// These are set if it has no fault. search has found best. offered heeds comments too, which change nothing that is expanded.
	search, offered *planSearch
	best            *plan
	out             *writer
	// aliases holds those that are written after points. firstAlias is that of a tree's first.
	aliases    map[*schema.Type]string
	firstAlias string
	// aliased is a point that has an alias, with AS if any has, and common holds those that are common tables.
	aliased point
	common  map[*schema.Type]*row
}

// maxPlaceholders bounds those of one block, since each leads on from all before it.
const maxPlaceholders = 16

// placeholders returns those of the block. Each counts on the best route of those before it.
func (s scope) placeholders() (all []*placeholder) {
	var planned []*row
	for _, src := range s.block.Sources {
		if !isPlaceholder(src) {
			continue
		}
		p := &placeholder{scope: s, source: src, aliases: map[*schema.Type]string{}, common: map[*schema.Type]*row{}}
		switch {
		case !s.hasSchema():
			p.fail(p.span(), "there is no schema to find a route in; write USE 'schema.sql'; in a file %s, here or in a folder above", load.ProjectFile)
		case len(all) >= maxPlaceholders:
			p.fail(p.span(), "one FROM has more than %d placeholders, which is the limit", maxPlaceholders)
		case !slices.ContainsFunc(all, func(earlier *placeholder) bool { return earlier.best == nil }):
			p.resolve(planned)
		}
		all, planned = append(all, p), append(planned, p.rows()...)
	}
	return all
}

// span returns the placeholder's own text, with the alias after it.
func (p *placeholder) span() parse.Range {
	end := p.source.Arguments.End
	if strings.HasPrefix(p.text[end:], ")") {
		end++
	}
	return parse.Range{Start: p.source.Start, End: max(end, p.source.Aliased.End)}
}

func (p *placeholder) fail(at parse.Range, format string, args ...any) *offer.Diagnostic {
	p.faults = append(p.faults, offer.Diagnostic{Span: spanOf(at), Severity: offer.Error, Message: fmt.Sprintf(format, args...)})
	return &p.faults[len(p.faults)-1]
}

// beginsChain reports whether it stands after FROM or a comma, and not after JOIN.
func (p *placeholder) beginsChain() bool { return p.source.Join == "" || p.source.Join == "," }

func (p *placeholder) resolve(planned []*row) {
	wanted := p.request(planned)
	if p.faults != nil {
		return
	}
	p.offered = p.scope.search(wanted)
	p.search = p.offered
	if plain := p.namedElsewhere(); plain != wanted.Hint {
		wanted.Hint = plain
		p.search = p.scope.search(wanted)
	}
	best, err := p.search.first(p.ctx, 1)
	switch {
	case err != nil:
		p.fail(p.span(), "%v", err)
		return
	case len(best) == 0:
		p.fail(p.span(), "%s", p.search.whyNot())
		return
	}
	if best[0].first == nil && p.beginsChain() && !p.mayAddConditions(p.span().End) {
		p.fail(p.span(), "here the join's condition must go in WHERE, where a template may leave it out; name a table first, and write JOIN before the placeholder")
		return
	}
	p.best = best[0]
	st := p.style()
	if p.aliased.alias != "" && !st.aliases.used {
		st.aliases = aliasStyle{used: true, withAs: p.aliased.withAs}
	}
	if p.beginsChain() {
		p.out = p.writer(st, p.layoutFrom(st, p.source.Start), st.inner)
	} else {
		p.out = p.joinWriter(st, p.source.Words)
	}
	p.out.offset = p.source.Start
	for _, r := range planned {
		p.out.taken[strings.ToLower(strings.Trim(r.called, "\"`[]"))] = true
	}
}

// joinWriter returns what writes the joins that follow some words, and with the same words.
func (s scope) joinWriter(st *style, words parse.Range) *writer {
	var written []string
	for _, t := range s.block.Tokens(words) {
		written = append(written, s.textOf(t.Range))
	}
	if written == nil { // as in MERGE
		return s.writer(st, layout{" ", " "}, "")
	}
	st.keywordCase = caseOf(written[0])
	return s.writer(st, s.layoutAfter(st, words.Start), strings.Join(written, " "))
}

// earlier returns the rows that the placeholder can lead on from.
func (p *placeholder) earlier(planned []*row) []*row {
	start := p.source.Start
	inReach := func(src *parse.Source) bool { return src.End <= start && (p.beginsChain() || src.Chain.Holds(start)) }
	rows := p.rowsWhere(inReach)
	for _, r := range planned {
		if inReach(r.source) {
			rows = append(rows, r)
		}
	}
	slices.SortStableFunc(rows, func(a, b *row) int { return a.source.Start - b.source.Start })
	return rows
}

// request reads what is asked for. A point that the query has already says where to lead on from.
func (p *placeholder) request(planned []*row) (wanted joinRequest) {
	if slices.Contains([]string{"CROSS", "NATURAL", "APPLY"}, p.source.Join) || p.source.Using != nil {
		p.fail(p.span(), "a placeholder writes its own conditions, so it stands after FROM, JOIN or LEFT JOIN, and has no USING")
		return wanted
	}
	points, earlier := p.readPoints(), p.earlier(planned)
	wanted.Request, wanted.present, wanted.common = p.hints(p.source.Start), p.typesOf(earlier), p.common
	if p.isUntiedExists() {
		earlier = p.orOutside(nil)
	}
	asked := slices.DeleteFunc(slices.Clone(points), func(at point) bool { return at.avoided })
	if len(asked) > 0 && p.source.Aliased != (parse.Range{}) {
		asked[len(asked)-1].alias = p.calledAs(p.source)
	}
	for _, at := range points[len(asked):] {
		wanted.Avoid = append(wanted.Avoid, p.typeAt(at))
	}
	for i, at := range asked {
		isOnlyHope := i == len(asked)-1 && wanted.points == nil
		named := rowsNamed(earlier, at, p.tableNamed(at.name))
		if named == nil && p.tableNamed(at.name) == nil && p.commonNamed(at.name...) == nil {
			named = rowsNamed(p.orOutside(nil), at, nil)
		}
		if named != nil && !isOnlyHope {
			wanted.from = append(wanted.from, named...)
			continue
		}
		if at.alias != "" && !p.aliased.withAs && p.source.Aliased == (parse.Range{}) {
			p.aliased = at
		}
		t := p.typeAt(at)
		isFirstOfSeveral := wanted.points == nil && wanted.from == nil && len(asked) > 1
		if isFirstOfSeveral && p.beginsChain() && !p.isUntiedExists() {
			p.firstAlias = at.alias
		} else if at.alias != "" {
			p.aliases[t] = at.alias
		}
		wanted.points = append(wanted.points, t)
	}
	if isTree := p.beginsChain() && len(wanted.points) > 1 && !p.isUntiedExists(); wanted.from == nil && !isTree {
		wanted.from = p.orOutside(earlier)
	} else if wanted.from == nil {
		wanted.present = nil
	}
	p.checkRequest(wanted)
	return wanted
}

// orOutside returns some rows or, for the first table of a subquery, those of the query around it.
func (p *placeholder) orOutside(rows []*row) []*row {
	if outer := p.block.Outer; rows == nil && outer != nil && p.source == p.block.Sources[0] {
		return scope{p.Document, p.ctx, outer, p.names}.rowsWhere(func(*parse.Source) bool { return true })
	}
	return rows
}

var existsBefore = regexp.MustCompile(`(?i)\bexists\s*\(\s*$`)

// isUntiedExists reports whether the placeholder begins an EXISTS that may say nothing else of the query around it.
func (p *placeholder) isUntiedExists() bool {
	looksOut := func(c *parse.Column) bool {
		src := p.block.Qualified(c.Qualifier)
		return c.Qualifier != nil && src != nil && src.Block != p.block
	}
	comparesColumns := func(t *parse.Term) bool { return t.Left != nil }
	isExists := existsBefore.MatchString(p.text[max(p.block.Start-glance, 0):p.block.Start])
	if !isExists || p.orOutside(nil) == nil {
		return false
	}
	return !slices.ContainsFunc(p.block.Columns, looksOut) && !slices.ContainsFunc(p.block.Terms, comparesColumns)
}

func (p *placeholder) checkRequest(wanted joinRequest) {
	switch {
	case p.faults != nil:
	case wanted.points == nil:
		p.fail(p.span(), "name the tables to join, as in FROM PPQ(artist, customer) or JOIN PPQ(artist)")
	case wanted.from == nil && !p.beginsChain():
		p.fail(p.span(), "no table before this JOIN is in the schema, so there is nothing to lead on from")
	case wanted.from == nil && len(wanted.points) == 1:
		p.fail(p.span(), "a placeholder after FROM links two tables or more, as in PPQ(%s, other)", wanted.points[0].Name)
	}
}

// rowsNamed returns the rows that a point means, by their alias or else by their table.
func rowsNamed(rows []*row, at point, table *schema.Table) (named []*row) {
	if at.alias != "" {
		return nil
	}
	for _, r := range rows {
		if len(at.name) == 1 && strings.EqualFold(strings.Trim(r.called, "\"`[]"), at.name[0]) {
			named = append(named, r)
		}
	}
	for _, r := range rows {
		if r.table == table && !slices.Contains(named, r) {
			named = append(named, r)
		}
	}
	return named
}

func (p *placeholder) namesIn(taken *plan) map[*row]naming {
	given := map[*row]string{}
	for t, alias := range p.aliases {
		given[taken.ends[t]] = alias
	}
	if p.firstAlias != "" && taken.first != nil {
		given[taken.first] = p.firstAlias
	}
	delete(given, nil)
	return p.out.name(taken, given, p.standIns(taken, p.common))
}

// rows returns those that the best route would add, as they would be written.
func (p *placeholder) rows() (rows []*row) {
	if p.best == nil {
		return nil
	}
	names := p.namesIn(p.best)
	for _, r := range p.best.added() {
		written := &row{table: r.table, source: p.source, called: names[r].called, optional: p.source.Optional}
		if common := names[r].common; common != nil {
			written.shown = common.shown
		}
		rows = append(rows, written)
	}
	return rows
}

// written returns the edit that takes a plan. It has the same span for every plan.
func (p *placeholder) written(taken *plan) offer.Edit {
	names, span := p.namesIn(taken), p.span()
	kept := p.commentsIn(span)
	switch {
	case taken.first != nil:
		return edit(span, kept+p.out.source(taken.first, names)+p.out.joins(taken.joins, names)+p.apart(span.End))
	case p.beginsChain():
		text, conditions := p.out.listed(taken, names, p.source.Join == ",")
		rest, end := p.out.withConditions(span.End, conditions)
		return edit(parse.Range{Start: span.Start, End: end}, kept+text+rest)
	case p.source.On == parse.Range{}:
		return edit(span, kept+p.out.afterWords(taken, names)+p.apart(span.End))
	}
	// The user's own ON adds to the last join's.
	text, own := kept+p.out.afterWords(taken, names), p.afterKeyword(p.source.On)
	if own.Start < own.End {
		beforeOn := p.text[span.End:p.source.On.Start]
		afterOn := p.text[p.source.On.Start+len("ON") : own.Start]
		text += beforeOn + p.out.keywordCase("AND") + afterOn + p.conjoined(own)
	}
	return edit(parse.Range{Start: span.Start, End: own.End}, text)
}

// commentsIn returns those within a span, so that replacing it loses none.
func (p *placeholder) commentsIn(span parse.Range) (kept string) {
	indent, _ := p.indentOf(span.Start)
	for _, match := range comment.FindAllStringSubmatch(p.textOf(span), -1) {
		if text := strings.TrimSpace(match[1]); strings.HasPrefix(text, "/*") || strings.HasPrefix(text, "{#") {
			kept += text + " "
		} else if text != "" {
			kept += text + p.out.newline + indent
		}
	}
	return kept
}

// apart returns a space if a word follows at once, which a bracket kept apart.
func (d *Document) apart(offset int) string {
	if offset < len(d.text) && plainName.MatchString(d.text[offset:offset+1]) {
		return " "
	}
	return ""
}
