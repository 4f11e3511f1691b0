package sqlfile

import (
	"cmp"
	"slices"
	"strings"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/route/verbal"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/sql/parse"
	"lisad-ls/lisad/words"
	"lisad-ls/ppq"
)

const (
	// maxReached bounds the tables that are listed after JOIN. Typing finds those beyond.
	maxReached = 30
	// maxWays bounds the routes to each: the best, and its rivals.
	maxWays = 3
	// maxAfterLast bounds the arrivals that are looked at for rivals, once the last table is found.
	maxAfterLast = 2000
)

// beforeJoin holds the words that say what kind of JOIN follows.
var beforeJoin = []string{"INNER", "LEFT", "RIGHT", "FULL", "OUTER", "CROSS", "NATURAL"}

// afterJoin lists the tables that can be reached, each with all the joins on the way.
func (c *completer) afterJoin() {
	first := len(c.before) - 1
	for first > 0 && slices.Contains(beforeJoin, c.before[first-1].Key) {
		first--
	}
	written := parse.Range{Start: c.before[first].Start, End: c.before[len(c.before)-1].End}
	w := c.joinWriter(c.style(), written)
	w.offset = c.offset
	delete(w.taken, c.ownName())
	listed := map[*schema.Table]bool{}
	takesNoCondition := c.before[first].Key == "CROSS" || c.before[first].Key == "NATURAL"
	if !takesNoCondition && !c.isWrittenOut() {
		from := c.joinableHere(w, written.End)
		c.commonTables(w, from)
		for _, ways := range c.reachable(from) {
			listed[ways[0].last().row.table] = true
			c.addWays(w, ways)
		}
		c.add(c.dotted, offer.Completion{Label: "PPQ", Kind: "construct", Detail: "every route to some tables"}, "PPQ($1)")
	} else {
		c.commonTables(w, nil)
	}
	if len(listed) < maxReached {
		c.tables(w.tableName, listed)
	}
}

// joinableHere returns the rows that a join at an offset can lead on from, with those of the placeholders before it.
func (c *completer) joinableHere(w *writer, offset int) []*row {
	rows := c.joinable(offset)
	for _, p := range c.placeholders() {
		if p.source.End > offset || !p.source.Chain.Holds(offset) {
			continue
		}
		for _, r := range p.rows() {
			rows, w.taken[strings.ToLower(r.called)] = append(rows, r), true
		}
	}
	return rows[max(len(rows)-maxStarts, 0):]
}

// typedSource returns the source whose name is being typed, or nil.
func (c *completer) typedSource() *parse.Source {
	if i := slices.IndexFunc(c.block.Sources, func(src *parse.Source) bool { return src.Start == c.dotted.Start }); i >= 0 {
		return c.block.Sources[i]
	}
	return nil
}

// ownName returns the half-typed name in lower case, unless another source has it too.
func (c *completer) ownName() string {
	own := c.typedSource()
	isNamesake := func(src *parse.Source) bool { return src != own && strings.EqualFold(src.Called(), own.Called()) }
	if own == nil || slices.ContainsFunc(c.block.Sources, isNamesake) {
		return ""
	}
	return strings.ToLower(own.Called())
}

// isWrittenOut reports whether the join has its condition already, so that only its table's name is wanted.
func (c *completer) isWrittenOut() bool {
	for _, src := range c.block.Sources {
		if src.Words.End == c.before[len(c.before)-1].End {
			return src.On != parse.Range{}
		}
	}
	return false
}

func (p *plan) last() join { return p.joins[len(p.joins)-1] }

// reachable returns the plans to each table that fits what is typed, the nearest table first.
// Tables that the query has already come last.
func (c *completer) reachable(from []*row) [][]*plan {
	request := c.hints(c.offset)
	request.Points, request.Weight = c.typesOf(from), c.weight
	letters := c.letters()
	var all [][]*plan
	place := map[*schema.Table]int{}
	var enough ppq.Badness
	afterLast := 0
	wanted := func(t *schema.Type, badness ppq.Badness) (take, more bool) {
		if len(all) == maxReached {
			c.cut, afterLast = true, afterLast+1
		}
		more = len(all) < maxReached || badness <= enough && afterLast < maxAfterLast
		if !t.IsTable() {
			return false, more
		}
		if i, listed := place[t.Table]; listed {
			return len(all[i]) < maxWays && badness <= all[i][0].badness+c.loaded.Slack(), more
		}
		return len(all) < maxReached && c.fits(t.Table, letters), more
	}
	links := c.links()
	for r := range c.loaded.Around(request, wanted) {
		for _, start := range slices.Backward(from) {
			if c.typeOf(start) != r.From {
				continue
			}
			p := (&plan{}).extended(start, r)
			if p == nil || slices.Contains(request.Points, r.At(len(r.Steps))) && !isWorthRepeating(p, links) {
				continue
			}
			p.badness = r.Badness
			if _, listed := place[p.last().row.table]; !listed {
				place[p.last().row.table], all = len(all), append(all, nil)
				enough = r.Badness + c.loaded.Slack()
			}
			all[place[p.last().row.table]] = append(all[place[p.last().row.table]], p)
		}
	}
	c.cut = c.cut || letters != ""
	rank := func(ways []*plan) int {
		t := ways[0].last().row.table
		switch {
		case letters != "" && words.Key(t.Name.Name) == letters, slices.Contains(request.Wanted, t.Owner):
			return 0
		case slices.Contains(request.Points, t.Owner):
			return 2
		}
		return 1
	}
	slices.SortStableFunc(all, func(a, b []*plan) int { return rank(a) - rank(b) })
	return all
}

// isWorthRepeating reports whether a plan brings a table in again for a reason: by one key that the query does not use there.
func isWorthRepeating(p *plan, links []*link) bool {
	j := p.joins[0]
	uses := func(l *link) bool {
		fromFirst := l.sides[0].source == j.to.source && l.has(j.other[0], j.own[0])
		fromSecond := l.sides[1].source == j.to.source && l.has(j.own[0], j.other[0])
		return fromFirst || fromSecond
	}
	return len(p.joins) == 1 && !slices.ContainsFunc(links, uses)
}

func (c *completer) addWays(w *writer, ways []*plan) {
	t := ways[0].last().row.table
	for i, p := range ways {
		label := t.Held(t.Name)
		if c.index().Find(t.Name.Name) != t {
			label = t.String()
		}
		item := offer.Completion{Label: label, Filter: t.Held(t.Name), Kind: "join"}
		if i > 0 {
			item.Label += " (" + p.distinction(ways[:i]) + ")"
		}
		item.Detail = c.sentence(p) + ", " + leadsTo(p.toOne()) + remarks(w.warnings(p))
		c.add(c.dotted, item, w.afterWords(p, w.name(p, nil, c.standIns(p, nil))))
	}
}

// distinction says in a few words how a plan differs from some others: by its tables, or else by a key.
func (p *plan) distinction(others []*plan) string {
	sameTable := func(a, b join) bool { return a.row.table == b.row.table }
	i := slices.IndexFunc(others, func(other *plan) bool { return slices.EqualFunc(p.joins, other.joins, sameTable) })
	if i < 0 && len(p.joins) > 1 {
		var passed []string
		for _, j := range p.joins[:len(p.joins)-1] {
			passed = append(passed, j.row.table.Held(j.row.table.Name))
		}
		return "via " + strings.Join(passed, ", ")
	}
	j := p.joins[0]
	for at := len(p.joins) - 1; i >= 0 && at >= 0; at-- {
		own, rival := p.joins[at], others[i].joins[at]
		isSameKey := slices.Equal(own.own, rival.own) && slices.Equal(own.other, rival.other)
		if !isSameKey {
			j = own
		}
	}
	from := cmp.Or(j.to.called, j.to.table.Name.Name)
	if j.row.table.IsUnique(j.own) {
		return "by " + from + "." + strings.Join(schema.ColumnNames(j.other), ", ")
	}
	return "whose " + strings.Join(schema.ColumnNames(j.own), ", ") + " is " + from
}

func leadsTo(one bool) string {
	if one {
		return "to one"
	}
	return "to many"
}

// afterTable offers ON with each condition, after the table of a join that has none yet.
func (c *completer) afterTable(src *parse.Source) {
	if slices.Contains([]string{"INNER", "LEFT", "RIGHT", "FULL"}, src.Join) && c.typed.Start == c.typed.End {
		c.conditions(src, "ON")
	}
}

// conditions lists the keys between a source and those before it, each whole. Declared keys come first.
func (c *completer) conditions(src *parse.Source, keyword string) {
	w := c.joinWriter(c.style(), src.Words)
	if keyword != "" {
		keyword = w.keywordCase(keyword) + " "
	}
	for _, guessed := range []bool{false, true} {
		for _, own := range c.rowsOf(src) {
			for _, other := range slices.Backward(c.joinableHere(w, src.Start)) {
				c.keysBetween(w, keyword, own, other, guessed)
			}
		}
	}
}

func (c *completer) keysBetween(w *writer, keyword string, own, other *row, guessed bool) {
	for _, k := range c.index().Between(other.table, own.table) {
		if k.Guessed != guessed || !every(k.Own, other.shows) || !every(k.Other, own.shows) {
			continue
		}
		text := keyword + w.condition(join{own, other, k.Other, k.Own}, nil)
		sentence := c.loaded.Write(verbal.Walk{From: k.Steps[0].From, Steps: k.Steps}, verbal.Words)
		detail := sentence + ", " + leadsTo(own.table.IsUnique(k.Other))
		if guessed {
			detail += ", by a guessed key"
		}
		c.add(c.typed, offer.Completion{Label: text, Filter: text, Kind: "step", Detail: detail}, text)
	}
}
