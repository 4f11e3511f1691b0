package sqlfile

import (
	"slices"
	"strings"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/sql/parse"
	"lisad-ls/lisad/sql/scan"
	"lisad-ls/lisad/words"
)

// isPlaceholder reports whether a source is PPQ(…) or CONNECT(…), which mean the same in SQL.
func isPlaceholder(src *parse.Source) bool {
	name := src.Block.Tokens(src.Written)
	isCall := src.Arguments != parse.Range{} && len(name) == 1 && name[0].Kind == scan.Word
	return isCall && (strings.EqualFold(name[0].Text, "PPQ") || strings.EqualFold(name[0].Text, "CONNECT"))
}

// isPoint reports whether what seems a column is in a placeholder's brackets.
func isPoint(c *parse.Column) bool {
	holds := func(src *parse.Source) bool { return src.Arguments.Holds(c.Start) && isPlaceholder(src) }
	return c.Clause != "SELECT" && slices.ContainsFunc(c.Block.Sources, holds)
}

// A point is an entry in a placeholder's brackets: [schema.]table [[AS] alias].
type point struct {
	parse.Range     // of the name
	name            []string
	alias           string // as it is written
	withAs, avoided bool
}

// readPoints reads a placeholder's brackets.
func (p *placeholder) readPoints() (points []point) {
	tokens, avoided := p.block.Tokens(p.source.Arguments), false
	isAvoid := func(t parse.Token) bool { return t.Kind == scan.Word && strings.EqualFold(t.Text, "AVOID") }
	for len(tokens) > 0 {
		end := 1 + slices.IndexFunc(tokens[1:], func(t parse.Token) bool { return t.Key == "," || isAvoid(t) })
		if end == 0 {
			end = len(tokens)
		}
		found, ok := p.readPoint(tokens[:end])
		if !ok {
			at := parse.Range{Start: tokens[0].Start, End: tokens[end-1].End}
			p.fail(at, "in SQL a point is a table, with an alias if you like; a condition goes after WHERE")
			return nil
		}
		found.avoided = avoided
		points = append(points, found)
		avoided = avoided || end < len(tokens) && isAvoid(tokens[end])
		tokens = tokens[min(end+1, len(tokens)):]
	}
	return points
}

func (p *placeholder) readPoint(tokens []parse.Token) (found point, ok bool) {
	isWord := func(t parse.Token) bool { return t.Kind == scan.Word || t.Kind == scan.QuotedName }
	found.Start = tokens[0].Start
	for {
		if len(tokens) == 0 || !isWord(tokens[0]) {
			return found, false
		}
		found.name = append(found.name, tokens[0].Text)
		found.End = tokens[0].End
		tokens = tokens[1:]
		if len(tokens) == 0 || tokens[0].Key != "." {
			break
		}
		tokens = tokens[1:]
	}
	if len(tokens) == 2 && tokens[0].Key == "AS" {
		tokens, found.withAs = tokens[1:], true
	}
	if len(tokens) == 1 && tokens[0].IsName {
		found.alias, tokens = p.textOf(tokens[0].Range), nil
	}
	return found, len(tokens) == 0
}

// tableNamed also takes the names that a .lisad file could use, such as InvoiceLine for invoice_line.
func (d *Document) tableNamed(name []string) *schema.Table {
	if t := d.index().Find(name...); t != nil {
		return t
	}
	if found := d.loaded.Find(strings.Join(name, ".")); len(found) == 1 && found[0].IsTable() {
		return found[0].Table
	}
	return d.index().Find(strings.Split(strings.Join(name, "."), ".")...) // `project.dataset.table`
}

// typeAt returns the type of a point's table, or fails.
func (p *placeholder) typeAt(at point) *schema.Type {
	if src := p.commonNamed(at.name...); src != nil {
		common := p.commonRow(src)
		if common == nil {
			p.fail(at.Range, "%s lets no key column of a table through, so no route leads to it; join it with ON", src.Alias)
			return nil
		}
		p.common[p.typeOf(common)] = common
		return p.typeOf(common)
	}
	if t := p.tableNamed(at.name); t != nil {
		return p.index().TypeOf(t)
	}
	name := strings.Join(at.name, ".")
	var names, namesakes []string
	for _, t := range p.index().All {
		names = append(names, t.String())
		if strings.EqualFold(t.Name.Name, name) {
			namesakes = append(namesakes, t.String())
		}
	}
	near := words.Near(name, slices.Values(names))
	fault := p.fail(at.Range, "no table is named %q%s", name, words.Suggest(near))
	if namesakes != nil {
		near, fault.Message = namesakes, name+" could be "+words.List(namesakes, "or")
	}
	w := p.writer(p.style(), layout{}, "")
	for _, t := range p.index().All {
		if slices.Contains(near, t.String()) {
			fault.Fixes = append(fault.Fixes, offer.Action{Title: "Change to " + t.String(), Edit: edit(at.Range, w.pointName(t))})
		}
	}
	return nil
}

// pointName writes a table so that a placeholder finds it.
func (w *writer) pointName(t *schema.Table) string {
	if w.index().Find(t.Name.Name) == t {
		return w.ownName(t)
	}
	return w.spell(t.Schema, false, w.tableCase) + "." + w.ownName(t)
}
