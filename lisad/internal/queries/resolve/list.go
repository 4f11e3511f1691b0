package resolve

import (
	"cmp"
	"slices"
	"strconv"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/text/words"
)

// A list is the state of reading a query's items and conditions.
type list struct {
	*resolver
	items []Item
	// aliases holds the items that have a name of their own, by its key.
	aliases map[string]*Expr
}

func (r *resolver) query(n *grammar.Query) *Query {
	head, tail := r.path(n.Path, nil)
	r.out.Visible = r.visible
	l := &list{resolver: r, aliases: map[string]*Expr{}}
	q := &Query{Pattern: r.pattern, Limit: -1}
	for _, item := range n.Items {
		r.attempt(func() { l.item(item) })
	}
	if n.Items == nil {
		for _, o := range slices.Compact([]*Occurrence{head, tail}) {
			r.see(o)
			l.items = append(l.items, Item{Name: cmp.Or(o.Label, o.Type.Name), Expr: ref(o, nil)})
		}
		if len(l.items) == 2 && l.items[0].Name == l.items[1].Name {
			l.items[1].Name += "_2"
		}
	}
	if r.failed() {
		return nil
	}
	q.Items = l.items
	var having []*grammar.Expr
	for _, e := range slices.Concat(conjuncts(n.Where), conjuncts(n.Having)) {
		r.attempt(func() {
			if c := l.condition(e); c.Has((*Expr).IsAggregate) {
				q.Having, having = and(q.Having, c), append(having, e)
			} else {
				q.Where = and(q.Where, c)
			}
		})
	}
	for _, key := range n.Order {
		q.Order = append(q.Order, Item{Expr: l.sortKey(key.Expr), Descending: key.Descending})
	}
	if n.Limit.Text != "" {
		var err error
		if q.Limit, err = strconv.ParseInt(n.Limit.Text, 10, 64); err != nil {
			r.fail(n.Limit.Span, "LIMIT takes a whole number of rows")
		}
	}
	aggregates := func(i Item) bool { return i.Expr.Has((*Expr).IsAggregate) }
	q.Grouped = q.Having != nil || slices.ContainsFunc(q.Items, aggregates) || slices.ContainsFunc(q.Order, aggregates)
	for i, item := range slices.Concat(q.Items[:len(n.Items)], q.Order) {
		if aggregates(item) {
			l.checkGrouped(item.Expr, slices.Concat(n.Items, n.Order)[i].Expr.Span)
		}
	}
	if q.Having != nil {
		l.checkGrouped(q.Having, grammar.Span{Start: having[0].Start, End: having[len(having)-1].End})
	}
	flatten(q.Pattern)
	return q
}

func (l *list) item(n grammar.Item) {
	item := Item{Name: cmp.Or(n.As.String(), l.oneLine(n.Expr.Span)), Expr: l.expr(n.Expr)}
	if n.As.Words == nil && n.Expr.Op == "name" {
		item.Name = n.Expr.Name.String()
	}
	if key := words.Key(n.As.String()); l.aliases[key] != nil {
		l.fail(n.As.Span, "%s already names an item", n.As)
	} else if key != "" {
		l.aliases[key] = item.Expr
	}
	l.items = append(l.items, item)
}

func (l *list) sortKey(n *grammar.Expr) *Expr {
	if n.Op == "number" {
		i, err := strconv.Atoi(n.Text)
		if err != nil || i < 1 || i > len(l.items) {
			l.fail(n.Span, "a number after ORDER BY is the place of an item, from 1 to %d", len(l.items))
		}
		return l.items[i-1].Expr
	}
	// As in SQL, an item's name wins here, and loses everywhere else.
	if e := l.aliases[words.Key(n.Name.String())]; e != nil && n.Op == "name" {
		return e
	}
	return l.expr(n)
}

func conjuncts(e *grammar.Expr) []*grammar.Expr {
	if e == nil {
		return nil
	}
	if e.Op != "AND" {
		return []*grammar.Expr{e}
	}
	return append(conjuncts(e.Args[0]), conjuncts(e.Args[1])...)
}

func and(a, b *Expr) *Expr {
	if a == nil {
		return b
	}
	return &Expr{Op: "AND", Args: []*Expr{a, b}, DataType: b.DataType}
}

// checkGrouped requires what stands beside an aggregate to have one value in
// each group: a listed item, or a single value of a listed instance.
func (l *list) checkGrouped(e *Expr, at grammar.Span) {
	if e.IsAggregate() || slices.ContainsFunc(l.items, func(i Item) bool { return i.Expr.Fixes(e) && !i.Expr.Has((*Expr).IsAggregate) }) {
		return
	}
	if e.Op == "ref" {
		l.fail(at, "%s may differ within a group, so it cannot stand beside an aggregate; list it too, or put it inside one", e.Type().Name)
	}
	for _, arg := range e.Args {
		l.checkGrouped(arg, at)
	}
}

// Fixes reports whether other has one value wherever e has: it is the same, or
// a single value of e.
func (e *Expr) Fixes(other *Expr) bool {
	if e.Op != other.Op || e.Text != other.Text || e.From != other.From {
		return false
	}
	if e.Op == "ref" && e.IsInstance() {
		return len(other.Steps) >= len(e.Steps) && slices.Equal(e.Steps, other.Steps[:len(e.Steps)])
	}
	return e.Column == other.Column && slices.Equal(e.Steps, other.Steps) &&
		slices.EqualFunc(e.Args, other.Args, func(a, b *Expr) bool { return a.Fixes(b) && b.Fixes(a) })
}
