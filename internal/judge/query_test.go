package judge

import (
	"fmt"
	"slices"
	"strings"
)

// A query is a LIST, with all the ways to meet its path.
type query struct {
	from   string
	states []state
	// plain and aggregates are the items.
	plain, aggregates []term
	// lets holds the statements before it, and aliases the names of its items.
	lets    string
	aliases []string
	// where and having have one condition or none.
	where, having []term
	groupBy       []term
	distinct      bool
	// unlisted holds what else tells its rows apart, though it is not written.
	unlisted []term
	order    []sortKey
	limit    int
}

type sortKey struct {
	term
	descending bool
}

func (w *writer) item() term {
	switch w.r.IntN(10) {
	case 0, 1:
		return w.instance()
	case 2:
		return w.subquery()
	case 3, 4:
		if w.rich {
			return w.countable()
		}
	}
	return w.scalar(w.someClass(), w.r.IntN(3))
}

func (w *writer) query() *query {
	if w.rich && oneIn(w.r, 12) {
		attempt := *w
		if q, found := attempt.withoutFrom(); found {
			*w = attempt
			return q
		}
	}
	if w.rich && oneIn(w.r, 6) {
		return w.totals()
	}
	q := &query{}
	counts := []int{0, 0, 0, 1, 1, 2, 3}
	if w.rich {
		counts = counts[1:]
		for range pick(w.r, 0, 0, 0, 0, 1, 1, 2) {
			w.let()
		}
	}
	for _, list := range w.lists {
		q.lets += list.statement
	}
	w.from(q)
	for range pick(w.r, counts...) {
		q.aggregates = append(q.aggregates, w.overAggregates())
	}
	for range max(w.r.IntN(3), 1-len(q.aggregates)) {
		q.plain = append(q.plain, w.item())
	}
	w.clauses(q)
	return q
}

// totals adds up, for each head, branches that fan out and that a condition may tie together.
func (w *writer) totals() *query {
	start := pick(w.r, w.kinds...)
	p := w.newName(start)
	q := &query{plain: []term{w.countable()}}
	var texts []string
	for range 2 + w.r.IntN(2) {
		branch := w.shortBranch(start)
		texts = append(texts, branch.alone())
		p.follow = p.then(branch.andBack(start)).follow
	}
	q.from = start.name + " " + p.text + " (" + strings.Join(texts, " AND ALSO ") + ")"
	q.states = p.fromAll(start, nil)
	if !oneIn(w.r, 4) {
		split := 2 + w.r.IntN(len(w.visible)-2)
		c := w.tie(w.visible[1:split], w.visible[split:])
		q.where = []term{pick(w.r, c, c, connective(c, "OR", w.testOfPresence()))}
	}
	for range 2 + w.r.IntN(2) {
		q.aggregates = append(q.aggregates, w.aggregate())
	}
	w.tellRowsApart(q)
	return q
}

// clauses adds what may follow FROM.
func (w *writer) clauses(q *query) {
	if q.where == nil && oneIn(w.r, 3) {
		q.where = []term{w.condition()}
	}
	if oneIn(w.r, 6) {
		q.groupBy = []term{pick(w.r, w.instance(), w.countable(), w.scalar(w.someClass(), 1))}
	}
	mayTestGroups := q.aggregates != nil || w.rich && slices.ContainsFunc(q.plain, term.varies)
	if mayTestGroups && oneIn(w.r, 4) {
		q.having = []term{w.testOfGroup()}
	}
	if oneIn(w.r, 3) {
		w.sort(q)
	}
	w.tellRowsApart(q)
}

func (t term) varies() bool { return t.of != nil }

func (t term) sortable() bool { return t.class != thing || t.kind != nil && t.kind.sortable() }

// sort ends with every item, so that rows which tie also look alike.
func (w *writer) sort(q *query) {
	var keys []term
	for range w.r.IntN(3) {
		if q.aggregates != nil && oneIn(w.r, 2) {
			keys = append(keys, w.aggregate())
		} else {
			keys = append(keys, pick(w.r, w.instance(), w.column(small), w.scalar(w.someClass(), 1)))
		}
	}
	keys = append(keys, q.items()...)
	if slices.ContainsFunc(keys, func(t term) bool { return !t.sortable() }) {
		return
	}
	for _, t := range keys {
		q.order = append(q.order, sortKey{t, oneIn(w.r, 2)})
	}
	q.limit = pick(w.r, 0, 3)
}

func (q *query) items() []term { return slices.Concat(q.plain, q.aggregates) }

func clause(words string, terms []term) string {
	if terms == nil {
		return ""
	}
	var texts []string
	for _, t := range terms {
		texts = append(texts, t.text)
	}
	return words + strings.Join(texts, ", ")
}

func (q *query) String() string {
	var order []term
	for _, key := range q.order {
		if key.descending {
			key.text += " DESC"
		}
		order = append(order, key.term)
	}
	items := q.items()
	for i, alias := range q.aliases {
		items[i].text += " AS " + alias
	}
	keyword := "LIST "
	if q.distinct {
		keyword += "DISTINCT "
	}
	text := q.lets + clause(keyword, items)
	if q.from != "" {
		text += " FROM " + q.from
	}
	text += clause(" WHERE ", q.where) + clause(" GROUP BY ", q.groupBy) + clause(" HAVING ", q.having) + clause(" ORDER BY ", order)
	if q.limit > 0 {
		text += fmt.Sprint(" LIMIT ", q.limit)
	}
	return text
}

// columns returns a term for each column of the result.
func (q *query) columns() []term { return columnsShowing(q.items()) }

func columnsShowing(items []term) (all []term) {
	for _, item := range items {
		switch {
		case item.class != thing:
			all = append(all, item)
		case item.items != nil:
			all = append(all, columnsShowing(item.items)...)
		default:
			for _, c := range item.kind.shown() {
				all = append(all, item.dot(c))
			}
		}
	}
	return all
}

func (q *query) classes() (all []class) {
	for _, t := range q.columns() {
		all = append(all, t.class)
	}
	return all
}

func keep(states []state, conditions []term) (kept []state) {
	for _, s := range states {
		if conditions == nil || conditions[0].value(s) == true {
			kept = append(kept, s)
		}
	}
	return kept
}

// groups returns a state for each row of the result. It is the member of the
// group that sorts first, since a row goes where the first of those that it
// stands for would.
func (q *query) groups() (firsts []state) {
	by := slices.Concat(q.plain, q.groupBy, q.unlisted)
	states := keep(q.states, q.where)
	// As in SQL, aggregates with only constants beside them always give a row.
	varies := slices.ContainsFunc(by, term.varies)
	if q.aggregates != nil && !varies {
		return []state{{group: states}}
	}
	groups := map[string][]state{}
	var keys []string // in a fixed order, so that a seed always gives the same world of named LISTs
	for _, s := range states {
		key := ""
		for _, t := range by {
			key += t.class.identity(t.value(s)) + "|"
		}
		if groups[key] == nil {
			keys = append(keys, key)
		}
		groups[key] = append(groups[key], s)
	}
	for _, key := range keys {
		group := groups[key]
		for i := range group {
			group[i].group = group
		}
		firsts = append(firsts, slices.MinFunc(group, q.compare))
	}
	return firsts
}

func (q *query) compare(a, b state) int {
	for _, key := range q.order {
		if order := key.compare(a, b); order != 0 {
			return order
		}
	}
	return 0
}

// compare puts missing values last in both directions. Instances go by their
// label, and then their key.
func (key sortKey) compare(a, b state) int {
	if key.class == thing {
		for _, c := range slices.Concat([]*column{key.kind.values["name"]}, key.kind.key) {
			part := sortKey{key.dot(c), key.descending}
			if order := part.compare(a, b); order != 0 {
				return order
			}
		}
		return 0
	}
	x, y := key.value(a), key.value(b)
	switch {
	case x == nil && y == nil:
		return 0
	case x == nil:
		return 1
	case y == nil:
		return -1
	case key.descending:
		return key.class.compare(y, x)
	}
	return key.class.compare(x, y)
}

// answer returns a state for each row of the right answer, in its order.
func (q *query) answer() []state {
	groups := keep(q.groups(), q.having)
	slices.SortStableFunc(groups, q.compare)
	if q.limit > 0 {
		groups = groups[:min(len(groups), q.limit)]
	}
	return groups
}

func (q *query) rows() (rows [][]value) {
	columns := q.columns()
	for _, s := range q.answer() {
		row := make([]value, len(columns))
		for i, t := range columns {
			row[i] = t.value(s)
		}
		rows = append(rows, row)
	}
	return rows
}

// someQuery returns a random query that is small enough to read, and whose sums fit.
func (w *world) someQuery(rich bool) (*writer, *query) {
	for {
		author := &writer{world: w, rich: rich}
		q := author.query()
		// The evaluator knows an unreadable date only as missing, and to list one is an error.
		showsUnreadable := w.spoiled && slices.ContainsFunc(q.classes(), class.isTime)
		if showsUnreadable || len(q.states) > 100 || len(strings.Fields(q.String())) > 130 {
			continue
		}
		// With so many conditions, too many of the rich ones would find nothing.
		if !rich || keep(q.states, q.where) != nil || oneIn(w.r, 4) {
			return author, q
		}
	}
}
