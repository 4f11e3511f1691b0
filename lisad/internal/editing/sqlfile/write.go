package sqlfile

import (
	"cmp"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/sqltext/query"
	"lisad-ls/lisad/internal/sqltext/scan"
)

// A writer writes plans for one place in a block.
type writer struct {
	scene
	*namer
	layout
	// words is that of each join. If it is empty, a join is LEFT where it leads on from what is optional.
	words string
}

func (s scene) writer(st *style, l layout, words string) *writer {
	return &writer{s, s.namer(st), l, words}
}

// isTemplate reports whether tables are named as dbt does it.
func (st *style) isTemplate() bool { return st.template != "" }

// tableName writes a table's name, with a schema before it as the file has one.
func (w *writer) tableName(t *orm.Table) string {
	st := w.namer.style
	if st.isTemplate() && !strings.ContainsAny(t.Name.Name, `'"\{}`) {
		i := strings.LastIndex(st.template, st.model.Name[len(st.model.Name)-1])
		return st.template[:i] + t.Name.Name + st.template[i+len(st.model.Name[len(st.model.Name)-1]):]
	}
	prefix := ""
	if t.Schema.Name != "" {
		prefix = st.spell(t.Schema, false, st.tableCase) + "."
	}
	if st.model != nil && st.modelTable.Schema.Same(t.Schema) {
		prefix = w.text[st.model.Written.Start:st.model.Last.Start]
	}
	if prefix == "" && w.block.SeesCommonTable(t.Name.Name) {
		prefix = map[scan.Dialect]string{scan.Postgres: "public.", scan.SQLite: "main.", scan.SQLServer: "dbo."}[st.dialect]
	}
	return prefix + st.spell(t.Name, prefix != "", st.tableCase)
}

// source writes a new row as FROM has it.
func (w *writer) source(r *row, names map[*row]naming) string {
	switch alias := names[r].alias; {
	case alias == "":
		return w.tableName(r.table)
	case w.aliases.withAs:
		return w.tableName(r.table) + " " + w.keywordCase("AS") + " " + alias
	default:
		return w.tableName(r.table) + " " + alias
	}
}

func (w *writer) column(r *row, c *orm.Column, names map[*row]naming) string {
	name := c.Ident
	if shown := r.shown[c]; shown != "" && !strings.EqualFold(shown, c.Name) {
		name = identOf(shown)
	}
	return cmp.Or(r.called, names[r].called) + "." + w.columnName(name)
}

// condition writes what ties a join's row to the earlier one.
func (w *writer) condition(j join, names map[*row]naming) string {
	var terms []string
	for i := range j.own {
		sides := []string{w.column(j.row, j.own[i], names), w.column(j.to, j.other[i], names)}
		if !w.newFirst {
			slices.Reverse(sides)
		}
		terms = append(terms, strings.Join(sides, w.equals))
	}
	return strings.Join(terms, " "+w.keywordCase("AND")+" ")
}

// joined writes a join without its words.
func (w *writer) joined(j join, names map[*row]naming) string {
	condition := w.condition(j, names)
	if w.bracketed {
		condition = "(" + condition + ")"
	}
	return w.source(j.row, names) + w.beforeOn + w.keywordCase("ON") + " " + condition
}

// joins writes each join with the space and the words before it.
func (w *writer) joins(joins []join, names map[*row]naming) string {
	var b strings.Builder
	optional := map[*row]bool{}
	for _, j := range joins {
		optional[j.row] = j.to.optional || optional[j.to]
		words := w.inner
		if optional[j.row] {
			words = w.left
		}
		b.WriteString(w.beforeJoin + cmp.Or(w.words, words) + " " + w.joined(j, names))
	}
	return b.String()
}

// afterWords writes a plan where the words of its first join are written already.
func (w *writer) afterWords(p *plan, names map[*row]naming) string {
	return w.joined(p.joins[0], names) + w.joins(p.joins[1:], names)
}

// listed writes a plan as further items of FROM. It also returns the conditions that WHERE must have,
// since no ON can name the rows that it leads on from.
func (w *writer) listed(p *plan, names map[*row]naming, onlyCommas bool) (text string, conditions []string) {
	var chain []*row
	for i, j := range p.joins {
		if !onlyCommas && slices.Contains(chain, j.to) {
			text, chain = text+w.joins([]join{j}, names), append(chain, j.row)
			continue
		}
		if i > 0 {
			text += ", "
		}
		text, chain = text+w.source(j.row, names), []*row{j.row}
		conditions = append(conditions, w.condition(j, names))
	}
	return text, conditions
}

// conjoined returns a condition that is written, ready to stand beside an AND.
func (s scene) conjoined(condition query.Range) string {
	depth := 0
	for _, t := range s.block.Tokens(condition) {
		switch {
		case t.Key == "(":
			depth++
		case t.Key == ")":
			depth--
		case depth == 0 && (t.Key == "OR" || t.Key == "XOR"):
			return "(" + s.textOf(condition) + ")"
		}
	}
	return s.textOf(condition)
}

// afterKeyword returns a clause or an ON without its first word. It is empty at that word's end if there is no more.
func (s scene) afterKeyword(r query.Range) query.Range {
	if tokens := s.block.Tokens(r); len(tokens) > 1 {
		return query.Range{Start: tokens[1].Start, End: r.End}
	}
	return query.Range{Start: r.End, End: r.End}
}

// withConditions returns the text from an offset in FROM on, as it is with further conditions
// in WHERE, and the offset at which that text ends.
func (w *writer) withConditions(offset int, conditions []string) (text string, end int) {
	and := " " + w.keywordCase("AND") + " "
	added := strings.Join(conditions, and)
	where := w.block.Clause("WHERE")
	if where.Keyword == "" {
		end = max(w.block.Sources[len(w.block.Sources)-1].Chain.End, offset)
		space := " "
		if indent, beginsLine := w.indentOf(fromOf(w.block)); beginsLine {
			space = w.newline + indent
		}
		return w.text[offset:end] + space + w.keywordCase("WHERE") + " " + added, end
	}
	old := w.afterKeyword(where.Range)
	if old.Start == old.End {
		return w.text[offset:old.End] + " " + added, old.End
	}
	return w.text[offset:old.Start] + added + and + w.conjoined(old), old.End
}
