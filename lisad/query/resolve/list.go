package resolve

import (
	"cmp"
	"slices"
	"strconv"

	"lisad-ls/grammar"
	"lisad-ls/lisad/words"
)

// A list is the state of reading a query's items and conditions.
type list struct {
	*resolver
	query *Query
	outer *list
	// onPath holds the occurrences that it can name by itself.
	onPath []*Occurrence
	// inline says that it is the scope of a condition on the path, and knows only a part of that.
	inline bool
	// aliases holds the items that have a name of their own, by its key.
	aliases map[string]*Expr
	// keys holds what tells one group from another.
	keys       []*Expr
	conditions []condition
	// aggregating says that an aggregate's argument or FILTER is being read.
	aggregating bool

	// These remember work, so that none is done twice.
	read       map[*grammar.Expr]*Expr
	subqueries map[*grammar.Expr]*Query
	fixed      map[*Expr]bool
	located    *places
	linked     *links
}

func (r *resolver) newList(q *Query, outer *list, onPath []*Occurrence) *list {
	return &list{
		resolver: r, query: q, outer: outer, onPath: onPath, aliases: map[string]*Expr{},
		read: map[*grammar.Expr]*Expr{}, subqueries: map[*grammar.Expr]*Query{}, fixed: map[*Expr]bool{},
	}
}

// query reads a query into the current pattern. It returns nil if it has an error.
func (r *resolver) query(n *grammar.Query, outer *list) *Query {
	q := &Query{Pattern: r.pattern, Distinct: n.Distinct, Limit: -1, written: n, source: r.source, around: outer, first: len(r.visible)}
	r.queries = append(r.queries, q)
	defer func() { r.queries = r.queries[:len(r.queries)-1] }()
	head, tail := r.from(n, outer)
	heads := []*Occurrence{head}
	for _, p := range n.Also {
		heads = append(heads, r.further(p, head))
	}
	l := r.newList(q, outer, slices.Clone(r.visible[q.first:]))
	if outer == nil {
		r.out.Visible = l.onPath
	}
	if n.Full || !n.HasFrom() && len(l.onPath) > 1 {
		l.requireNoStep()
	}
	for _, item := range n.Items {
		r.attempt(func() { l.item(item) })
	}
	if n.Items == nil {
		l.listEnds(head, tail)
	}
	if r.failed() {
		return nil
	}
	l.readConditions(n)
	l.readGroups(n.Group)
	l.readOrder(n)
	l.tellRowsApart()
	l.checkGroups()
	if r.failed() {
		return nil
	}
	l.noteRequired()
	l.checkConditions(head, tail)
	l.refuseUndoneMaybe()
	l.checkTies(heads)
	l.warnIfMaybeIsIdle(q.Pattern)
	l.askAboutGrains()
	l.refuseUntiedItems()
	l.askAboutUnowned()
	if r.failed() {
		return nil
	}
	if q.Full {
		l.finishFull()
	}
	flatten(q.Pattern)
	return q
}

func (l *list) readOrder(n *grammar.Query) {
	q := l.query
	for _, key := range n.Order {
		q.Order = append(q.Order, Item{Expr: l.key(key.Expr, "ORDER BY"), Descending: key.Descending})
	}
	if n.Limit.Text != "" {
		var err error
		if q.Limit, err = strconv.ParseInt(n.Limit.Text, 10, 64); err != nil {
			l.fail(n.Limit.Span, "LIMIT takes a whole number of rows")
		}
	}
}

func (l *list) places() *places {
	if l.located == nil {
		l.located = placesOf(l.query.Pattern)
	}
	return l.located
}

func (l *list) item(n grammar.Item) {
	item := Item{Name: n.As.String(), Expr: l.expr(n.Expr)}
	if n.As.Words == nil && n.Expr.Kind == grammar.ExprName {
		item.Name = n.Expr.Name.String()
	} else if item.Name == "" {
		item.Name = l.oneLine(n.Expr.Span)
	}
	if key := words.Key(n.As.String()); l.aliases[key] != nil {
		l.fail(n.As.Span, "%s already names an item", n.As)
	} else if key != "" {
		l.aliases[key] = item.Expr
	}
	l.query.Items = append(l.query.Items, item)
}

// listEnds lists the head and the tail of a path that has no LIST.
func (l *list) listEnds(head, tail *Occurrence) {
	var items []Item
	for _, o := range l.ends(head, tail) {
		l.see(o)
		items = append(items, Item{Name: cmp.Or(o.Label, o.Type.Name), Expr: ref(o, nil)})
	}
	if len(items) == 2 && items[0].Name == items[1].Name {
		items[1].Name += "_2"
	}
	l.query.Items = items
}

// readConditions sorts those of WHERE and HAVING by whether they have an aggregate.
func (l *list) readConditions(n *grammar.Query) {
	q := l.query
	where := conjuncts(n.Where)
	for i, written := range slices.Concat(where, conjuncts(n.Having)) {
		l.attempt(func() {
			e := l.condition(written)
			l.conditions = append(l.conditions, condition{e, written, i < len(where)})
			if e.aggregates {
				q.Having = and(q.Having, e)
			} else {
				q.Where = and(q.Where, e)
			}
		})
	}
}

func (l *list) readGroups(nodes []*grammar.Expr) {
	for _, n := range nodes {
		key := l.key(n, "GROUP BY")
		if key.aggregates {
			l.fail(n.Span, "an aggregate is worked out for each group, so it cannot tell groups apart")
		}
		l.query.Groups = append(l.query.Groups, key)
	}
}

// key reads what to sort or group by, which may be an item's place or name.
func (l *list) key(n *grammar.Expr, clause string) *Expr {
	items := l.query.Items
	if n.Kind == grammar.ExprNumber {
		i, err := strconv.Atoi(n.Text)
		if err != nil || i < 1 || i > len(items) {
			l.fail(n.Span, "a number after %s is the place of an item, from 1 to %d", clause, len(items))
		}
		return items[i-1].Expr
	}
	// As in SQL, an item's name wins in an order, and loses everywhere else.
	if e := l.aliases[words.Key(n.Name.String())]; e != nil && n.Kind == grammar.ExprName && clause == "ORDER BY" {
		return e
	}
	return l.expr(n)
}

func conjuncts(e *grammar.Expr) []*grammar.Expr {
	if e == nil {
		return nil
	}
	if e.Kind != grammar.ExprAnd {
		return []*grammar.Expr{e}
	}
	return append(conjuncts(e.Args[0]), conjuncts(e.Args[1])...)
}

func and(a, b *Expr) *Expr {
	if a == nil {
		return b
	}
	return call("AND", a, b)
}
