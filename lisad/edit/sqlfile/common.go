package sqlfile

import (
	"slices"
	"strings"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/sql/parse"
)

// A query after WITH can stand in a route for the table whose key columns it lets through.

// maxCommon bounds the common tables that are looked into. The latest are taken.
const maxCommon = 24

// commonRow returns the row that a common table stands for: the first that shows a column of a key. It may be nil.
func (s scope) commonRow(src *parse.Source) *row {
	for _, r := range s.rowsOf(src) {
		for column := range r.shown {
			if column.Refers || slices.Contains(r.table.Key, column) {
				return r
			}
		}
	}
	return nil
}

// commonNamed returns the common table of a name, or nil.
func (s scope) commonNamed(name ...string) *parse.Source {
	if len(name) != 1 || !s.block.SeesCommonTable(name[0]) {
		return nil
	}
	for _, src := range s.block.CommonTables(maxCommon) {
		if strings.EqualFold(src.Alias, name[0]) {
			return src
		}
	}
	return nil
}

// serves reports whether a common table shows all that the plan needs of one of its new rows.
func (p *plan) serves(common, added *row) bool {
	hides := func(c *schema.Column) bool { return !common.shows(c) }
	return common != nil && common.table == added.table && !slices.ContainsFunc(p.joins, func(j join) bool {
		return j.row == added && slices.ContainsFunc(j.own, hides) || j.to == added && slices.ContainsFunc(j.other, hides)
	})
}

// endOf returns the new row of a point, or nil if the plan has not reached it.
func (p *plan) endOf(point *schema.Type) *row {
	if p.ends[point] == nil && p.first != nil && p.first.table == point.Table {
		return p.first
	}
	return p.ends[point]
}

// standIns returns the common tables that take the place of a plan's rows: those that were asked
// for, and those that have their table's name.
func (s scope) standIns(p *plan, asked map[*schema.Type]*row) map[*row]*row {
	all := map[*row]*row{}
	for _, added := range p.added() {
		if src := s.commonNamed(added.table.Name.Name); src != nil && p.serves(s.commonRow(src), added) {
			all[added] = s.commonRow(src)
		}
	}
	for point, common := range asked {
		all[p.endOf(point)] = common
	}
	return all
}

// commonTables adds those that fit what is typed. Each that can be reached from some rows comes with its joins.
func (c *completer) commonTables(w *writer, from []*row) {
	for _, src := range c.block.CommonTables(maxCommon) {
		common := c.commonRow(src)
		isNamesake := common != nil && strings.EqualFold(src.Alias, common.table.Name.Name)
		if c.qualifier != nil || !hasLetters(strings.ToLower(src.Alias), c.letters()) || isNamesake && from != nil {
			continue
		}
		item := offer.Completion{Label: src.Alias, Kind: "entity", Detail: "a query after WITH"}
		text := w.spell(identOf(src.Alias), false, asItIs)
		if common != nil && from != nil {
			point := c.typeOf(common)
			asked := map[*schema.Type]*row{point: common}
			wanted := joinRequest{from: from, points: []*schema.Type{point}, present: c.typesOf(from), common: asked}
			plans, _ := c.search(wanted).first(c.ctx, 1)
			for _, p := range plans {
				item.Kind, item.Detail = "join", c.sentence(p)
				text = w.afterWords(p, w.name(p, nil, c.standIns(p, asked)))
			}
		}
		c.add(c.typed, item, text)
	}
}
