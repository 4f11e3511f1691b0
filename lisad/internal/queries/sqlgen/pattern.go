package sqlgen

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/schemas/orm"
)

// A place is where an instance of a type is: a row, or for a value a cell.
type place struct {
	t *orm.Type
	cell
}

// identity returns the cells that tell one instance from another.
func (g *generator) identity(p place) []cell {
	if p.column != nil {
		return []cell{p.cell}
	}
	if p.t.Kind != orm.Fact || p.t.IsTable() || slices.ContainsFunc(p.t.Roles, (*orm.Role).SameRow) {
		return g.key(p.row)
	}
	return roleCells(p)
}

func roleCells(p place) []cell {
	var all []cell
	for _, r := range p.t.Roles {
		all = append(all, cells(p.row, r.By)...)
	}
	return all
}

func (g *generator) tableOf(t *orm.Type) *orm.Table {
	if t.Table == nil {
		g.unstored(t.Name, "give it a TABLE")
	}
	return t.Table
}

// mapping returns the columns behind a step that leaves its row.
func (g *generator) mapping(s orm.Step) orm.Mapping {
	m := s.Mapping()
	if m.By == nil && s.Role != nil {
		g.tableOf(s.Role.Fact)
		g.unstored("the role "+s.Role.Name+" of "+s.Role.Fact.Name, "name its columns with BY")
	} else if m.By == nil {
		g.unstored("the link from "+s.Link.From.Name+" to "+s.Link.To.Name, "give both a TABLE and a KEY")
	}
	return m
}

// A binder gives the occurrences of one pattern their places.
type binder struct {
	*generator
	*selection
	// leader groups the occurrences that are one row, or one value.
	leader map[*resolve.Occurrence]*resolve.Occurrence
	bound  map[*resolve.Occurrence]cell // by leader
}

func (b *binder) find(o *resolve.Occurrence) *resolve.Occurrence {
	for b.leader[o] != nil {
		o = b.leader[o]
	}
	return o
}

func (g *generator) pattern(p *resolve.Pattern) *selection {
	b := &binder{g, &selection{}, map[*resolve.Occurrence]*resolve.Occurrence{}, map[*resolve.Occurrence]cell{}}
	for _, e := range p.Edges {
		same := e.Step == orm.Step{} || e.Step.Role != nil && e.Step.Role.SameRow()
		if from, to := b.find(e.From), b.find(e.To); same && from != to {
			b.leader[to] = from
		}
	}
	b.inherit(p)
	b.makeRows(p)
	for _, e := range p.Edges {
		b.join(e)
	}
	for _, part := range p.Parts {
		if part.Head != nil {
			b.joinPairs(part)
		}
	}
	for _, o := range p.Occurrences {
		if _, ok := b.bound[b.find(o)]; !ok {
			b.bound[b.find(o)] = b.population(o.Type)
		}
		g.places[o] = b.place(o)
		if o.Type.Kind == orm.Fact && !o.Type.IsTable() {
			b.present = append(b.present, roleCells(b.place(o))...)
		}
	}
	for _, c := range b.present {
		g.touched = append(g.touched, c.row)
	}
	for _, test := range p.Tests {
		g.test(b.selection, test)
	}
	for _, part := range p.Parts {
		if part.Head == nil {
			g.require(b.selection, func() string { return g.alternatives(part) })
		}
	}
	return b.selection
}

// place returns where an occurrence is, be it this pattern's or an outer one's.
func (b *binder) place(o *resolve.Occurrence) place {
	if c, ok := b.bound[b.find(o)]; ok {
		return place{o.Type, c}
	}
	return b.places[o]
}

// inherit binds the groups that hold an occurrence of an outer pattern.
func (b *binder) inherit(p *resolve.Pattern) {
	var seen []*resolve.Occurrence
	for _, e := range p.Edges {
		for _, o := range []*resolve.Occurrence{e.From, e.To} {
			outer, ok := b.places[o]
			if !ok || slices.Contains(seen, o) {
				continue
			}
			seen = append(seen, o)
			if c, ok := b.bound[b.find(o)]; !ok {
				b.bound[b.find(o)] = outer.cell
			} else if c != outer.cell {
				b.equate(b.selection, b.identity(place{o.Type, c}), b.identity(outer))
			}
		}
	}
}

func (b *binder) makeRows(p *resolve.Pattern) {
	labels, roles := map[*resolve.Occurrence]string{}, map[*resolve.Occurrence]string{}
	for _, o := range slices.Backward(p.Occurrences) {
		if o.Label != "" {
			labels[b.find(o)] = o.Label
		}
	}
	for _, e := range slices.Backward(p.Edges) {
		if e.Step.Leaves() {
			roles[b.find(e.To)] = e.Step.Role.Name
		}
	}
	for _, o := range p.Occurrences {
		if _, ok := b.bound[b.find(o)]; !ok && o.Type.Kind != orm.Value {
			r := b.newRow(b.tableOf(o.Type), labels[b.find(o)], roles[b.find(o)])
			b.rows, b.bound[b.find(o)] = append(b.rows, r), cell{row: r}
		}
	}
}

// pin says that an occurrence is identified by these cells.
func (b *binder) pin(o *resolve.Occurrence, to []cell) {
	if p := b.place(o); p.row != nil {
		b.equate(b.selection, to, b.identity(p))
	} else {
		b.bound[b.find(o)], b.present = to[0], append(b.present, to[0])
	}
}

func (b *binder) join(e resolve.Edge) {
	if e.Step == (orm.Step{}) || e.Step.Role != nil && e.Step.Role.SameRow() {
		return
	}
	holder, target := e.From, e.To
	if e.Step.Enters() || e.Step.Link != nil && e.Step.From != e.Step.Link.From {
		holder, target = target, holder
	}
	m := b.mapping(e.Step)
	if by := cells(b.place(holder).row, m.By); target.Type.Kind == orm.Value {
		b.pin(target, by)
	} else {
		b.equate(b.selection, by, cells(b.place(target).row, m.References))
	}
}

// population returns a cell that ranges over all the values of a type.
func (b *binder) population(t *orm.Type) cell {
	var columns []*orm.Column
	for _, r := range t.Plays {
		if r.By != nil && !slices.Contains(columns, r.By[0]) {
			columns = append(columns, r.By[0])
		}
	}
	if columns == nil {
		b.unstored(t.Name, "give it a role in a fact that has a TABLE")
	}
	var selects []string
	for _, c := range columns {
		found := cell{b.newRow(c.Table, "", ""), c}
		if len(columns) == 1 {
			b.rows, b.present = append(b.rows, found.row), append(b.present, found)
			return found
		}
		selects = append(selects, "SELECT "+b.cell(found)+"\n"+b.from(&selection{rows: []*row{found.row}, present: []cell{found}}))
	}
	all := b.derived("all_values", []string{"value"})
	b.define(all, strings.Join(selects, "\nUNION\n"))
	b.rows = append(b.rows, all)
	return cell{all, all.table.Columns[0]}
}

// derived returns a row of a new table of the WITH clause, with no duplicates.
func (g *generator) derived(name string, columns []string) *row {
	t := &orm.Table{}
	for t.Name.Name == "" || g.schema != nil && slices.ContainsFunc(g.schema.Types, func(other *orm.Type) bool {
		return other.Table != nil && strings.EqualFold(other.Table.Name.Name, t.Name.Name)
	}) {
		t.Name.Name = g.alias(g.aliases, name) // it must hide no real table
	}
	for _, c := range columns {
		t.Columns = append(t.Columns, &orm.Column{Ident: orm.Ident{Name: c}, Table: t, Mandatory: true})
	}
	t.Key = t.Columns
	return &row{table: t, alias: t.Name.Name}
}

func (g *generator) define(r *row, sql string) {
	var names []string
	for _, c := range r.table.Columns {
		names = append(names, g.quote(c.Name))
	}
	g.with = append(g.with, fmt.Sprintf("%s (%s) AS %s", g.quote(r.alias), strings.Join(names, ", "), bracket(sql)))
}

func (g *generator) selectCells(list []cell, s *selection) string {
	var names []string
	for _, c := range list {
		names = append(names, g.cell(c))
	}
	return "SELECT " + strings.Join(names, ", ") + "\n" + g.from(s)
}

// joinPairs joins the pairs of a UNION or a repetition to their two ends.
func (b *binder) joinPairs(part *resolve.Part) {
	var selects, names []string
	var heads int
	for _, branch := range part.Branches {
		s := b.pattern(branch.Pattern)
		ends := b.identity(b.places[branch.Head])
		heads = len(ends)
		ends = append(ends, b.identity(b.places[branch.Tail])...)
		selects, names = append(selects, b.selectCells(ends, s)), nil
		for i, c := range ends {
			names = append(names, map[bool]string{true: "from_", false: "to_"}[i < heads]+strings.ToLower(c.column.Name))
		}
	}
	taken := map[string]bool{}
	for i, name := range names {
		names[i] = b.alias(taken, name)
	}
	var pairs *row
	if part.Kind == resolve.Union {
		pairs = b.derived("either", names)
	} else {
		// UNION drops the pairs seen before, so the recursion ends on cyclic data.
		step := b.derived("step", names)
		b.define(step, selects[0])
		pairs, b.recursive = b.derived("reached", names), true
		far, next := b.key(pairs), b.key(step)
		again := &selection{rows: []*row{pairs, step}}
		b.equate(again, next[:heads], far[heads:])
		selects = []string{b.selectCells(next, &selection{rows: []*row{step}}), b.selectCells(slices.Concat(far[:heads], next[heads:]), again)}
	}
	b.define(pairs, strings.Join(selects, "\nUNION\n"))
	b.rows = append(b.rows, pairs)
	b.pin(part.Head, b.key(pairs)[:heads])
	b.pin(part.Tail, b.key(pairs)[heads:])
}

// follow leads from an occurrence to one of its single values, joining each
// row on the way so that a missing one drops nothing.
func (g *generator) follow(e *resolve.Expr) place {
	p := g.places[e.From]
	for _, s := range e.Steps {
		if s.Role != nil && s.Role.SameRow() {
			p.t = s.To
			continue
		}
		m := g.mapping(s)
		if s.Leaves() && s.To.Kind == orm.Value {
			p = place{s.To, cell{p.row, m.By[0]}}
			continue
		}
		own, other := cells(p.row, m.By), m.References
		if p.column != nil {
			own, other = []cell{p.cell}, m.By
		} else if s.Enters() || s.Link != nil && s.From != s.Link.From {
			own, other = cells(p.row, m.References), m.By
		}
		p = place{s.To, cell{row: g.optional(s, own, other)}}
	}
	if e.Column != nil {
		p.column = e.Column
	}
	return p
}

func (g *generator) optional(s orm.Step, own []cell, other []*orm.Column) *row {
	from := own[0].row
	if from.reached[s] != nil {
		return from.reached[s]
	}
	role := ""
	if s.Leaves() {
		role = s.Role.Name
	}
	r := g.newRow(g.tableOf(s.To), "", role)
	if r.root = from.root; r.root == nil {
		r.root = from
	}
	var on []string
	for i, c := range cells(r, other) {
		on = append(on, g.cell(c)+" = "+g.cell(own[i]))
	}
	if from.reached == nil {
		from.reached = map[orm.Step]*row{}
	}
	r.on, from.reached[s], r.root.optional = strings.Join(on, " AND "), r, append(r.root.optional, r)
	return r
}
