package lisad_test

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
)

// The evaluator follows the language's definition, and has no SQL in it. A path
// leads from a state to all the states that it can reach.

type state struct {
	at    *instance
	named map[string]*instance
}

type walk struct {
	text   string // goes on from a type already written
	to     *kind
	follow func(state) []state
}

type label struct {
	name string
	of   *kind
}

// A writer makes a random query, with its meaning.
type writer struct {
	*world
	visible []label
	count   int
}

func (p walk) then(q walk) walk {
	return walk{p.text + " " + q.text, q.to, func(s state) (all []state) {
		for _, next := range p.follow(s) {
			all = append(all, q.follow(next)...)
		}
		return all
	}}
}

func filter(text string, k *kind, keep func(state) bool) walk {
	return walk{text, k, func(s state) []state {
		if keep(s) {
			return []state{s}
		}
		return nil
	}}
}

func (p walk) tails(s state) (all []*instance) {
	for _, next := range p.follow(s) {
		if !slices.Contains(all, next.at) {
			all = append(all, next.at)
		}
	}
	return all
}

func leadingTo(text string, k *kind, tails func(state) []*instance) walk {
	return walk{text, k, func(s state) (all []state) {
		for _, x := range tails(s) {
			all = append(all, state{x, s.named})
		}
		return all
	}}
}

func (w *writer) hop(from *kind) walk {
	var hops []walk
	for _, k := range w.kinds {
		if k.super == from || from.super == k {
			hops = append(hops, filter("∘ "+k.name, k, func(s state) bool { return slices.Contains(k.instances, s.at) }))
		}
	}
	for _, f := range w.facts {
		for side, end := range []*kind{f.from, f.to} {
			to := []*kind{f.to, f.from}[side]
			if end != from {
				continue
			}
			hops = append(hops, leadingTo([]string{f.forward, f.backward}[side]+" "+to.name, to, func(s state) (all []*instance) {
				for _, pair := range f.pairs {
					if pair[side] == s.at {
						all = append(all, pair[1-side])
					}
				}
				return all
			}))
		}
	}
	return pick(w.r, hops)
}

// name gives the current type a name, or says that it is an earlier one.
func (w *writer) name(k *kind) walk {
	if i := slices.IndexFunc(w.visible, func(l label) bool { return l.of == k }); i >= 0 && w.r.IntN(5) == 0 {
		name := w.visible[i].name
		return filter("∘ THAT "+name, k, func(s state) bool { return s.named[name] == s.at })
	}
	w.count++
	name := fmt.Sprint("x", w.count)
	w.visible = append(w.visible, label{name, k})
	return walk{"AS " + name, k, func(s state) []state {
		named := maps.Clone(s.named)
		named[name] = s.at
		return []state{{s.at, named}}
	}}
}

// chain begins with a hop, so it can be named at once.
func (w *writer) chain(from *kind, depth int) walk {
	p := w.hop(from)
	for named := false; ; named = false {
		if w.r.IntN(2) == 0 {
			p, named = p.then(w.name(p.to)), true
		}
		if w.r.IntN(7) == 0 {
			text := pick(w.r, []string{"ab", "b"})
			p = p.then(filter("<> '"+text+"'", p.to, func(s state) bool { return s.at.name != nil && s.at.name != text }))
		}
		if depth > 0 && w.r.IntN(2) == 0 {
			p = p.then(w.compound(p.to, depth-1))
		}
		if w.r.IntN(3) > 0 || !named && depth == 0 {
			return p
		}
		p = p.then(w.hop(p.to))
	}
}

// turning goes out and comes back to a type, with long stretches that have no names.
func (w *writer) turning(from *kind) walk {
	out := w.hop(from)
	turn := w.hop(out.to)
	back := w.hop(turn.to)
	for back.to != out.to {
		back = w.hop(turn.to)
	}
	p := out.then(turn).then(back).then(w.hop(back.to))
	return p.then(w.name(p.to))
}

// hidden makes a chain whose names cannot be seen after it; with apart, one that
// cannot see those before it either.
func (w *writer) hidden(from, to *kind, depth int, apart bool) (walk, bool) {
	visible := w.visible
	defer func() { w.visible = visible }()
	for range 30 {
		if w.visible = slices.Clip(visible); apart {
			w.visible = nil
		}
		if p := w.chain(from, depth); to == nil || p.to == to {
			return p, true
		}
	}
	return walk{}, false
}

func (w *writer) compound(k *kind, depth int) walk {
	holds := func(p walk, s state) bool { return len(p.follow(s)) > 0 }
	switch operator := pick(w.r, []string{"AND ALSO", "OR ELSE", "BUT NOT", "UNION", "INTERSECTION", "MINUS", "ANY REPETITION OF"}); operator {
	case "AND ALSO":
		a := w.chain(k, depth)
		b := w.chain(k, depth)
		back := func(p walk) walk {
			return walk{p.text, k, func(s state) []state {
				all := p.follow(s)
				for i := range all {
					all[i].at = s.at
				}
				return all
			}}
		}
		return walk{"(" + a.text + " AND ALSO " + b.text + ")", k, back(a).then(back(b)).follow}
	case "OR ELSE":
		a, _ := w.hidden(k, nil, depth, false)
		b, _ := w.hidden(k, nil, depth, false)
		return filter("("+a.text+" OR ELSE "+b.text+")", k, func(s state) bool { return holds(a, s) || holds(b, s) })
	case "BUT NOT":
		b, _ := w.hidden(k, nil, depth, false)
		return filter("("+k.name+" BUT NOT "+b.text+")", k, func(s state) bool { return !holds(b, s) })
	case "ANY REPETITION OF":
		if p, ok := w.hidden(k, k, depth, true); ok {
			return leadingTo(operator+" ("+k.name+" "+p.text+")", k, func(s state) []*instance {
				reached := p.tails(s)
				for i := 0; i < len(reached); i++ {
					more := p.tails(state{reached[i], s.named})
					reached = append(reached, slices.DeleteFunc(more, func(x *instance) bool { return slices.Contains(reached, x) })...)
				}
				return reached
			})
		}
	default:
		a, _ := w.hidden(k, nil, depth, true)
		if b, ok := w.hidden(k, a.to, depth, true); ok {
			text := "(" + a.text + " " + operator + " " + b.text + ")"
			return leadingTo(text, a.to, func(s state) []*instance {
				left, right := a.tails(s), b.tails(s)
				if operator == "UNION" {
					return append(left, right...)
				}
				return slices.DeleteFunc(left, func(x *instance) bool { return slices.Contains(right, x) == (operator == "MINUS") })
			})
		}
	}
	return filter("", k, func(state) bool { return true })
}

// A term is a value: of one state, or for an aggregate, of a group of them.
type term struct {
	text      string
	of        []string // the names that it speaks of
	value     func(state) any
	aggregate func([]state) any
}

func (w *writer) number() term {
	x, y := pick(w.r, w.visible).name, pick(w.r, w.visible).name
	if w.r.IntN(4) > 0 {
		return term{text: x + ".n", of: []string{x}, value: func(s state) any { return s.named[x].n }}
	}
	op := pick(w.r, []string{"-", "*", "/"})
	return term{text: fmt.Sprintf("(%s.n + 1) %s %s.n", x, op, y), of: []string{x, y}, value: func(s state) any {
		a, okA := s.named[x].n.(float64)
		b, okB := s.named[y].n.(float64)
		if !okA || !okB || op == "/" && b == 0 {
			return nil
		}
		return map[string]float64{"-": a + 1 - b, "*": (a + 1) * b, "/": (a + 1) / b}[op]
	}}
}

func (w *writer) plain() term {
	if x := pick(w.r, w.visible).name; w.r.IntN(2) == 0 {
		return term{text: x + ".name", value: func(s state) any { return s.named[x].name }}
	}
	return w.number()
}

// aggregate sees each instance, or each combination of them, once in a group.
func (w *writer) aggregate() term {
	arg, function := w.number(), pick(w.r, []string{"COUNT", "COUNT", "SUM", "SUM", "AVG", "MIN", "MAX"})
	if x := arg.of[0]; function == "COUNT" && w.r.IntN(2) == 0 {
		arg = term{text: x, of: []string{x}, value: func(state) any { return 1.0 }}
	}
	return term{text: function + "(" + arg.text + ")", aggregate: func(group []state) any {
		var values []float64
		seen, sum := map[[2]*instance]bool{}, 0.0
		for _, s := range group {
			key := [2]*instance{s.named[arg.of[0]], s.named[arg.of[len(arg.of)-1]]}
			if v, ok := arg.value(s).(float64); ok && !seen[key] {
				seen[key], values, sum = true, append(values, v), sum+v
			}
		}
		if function == "COUNT" {
			return float64(len(values))
		} else if values == nil {
			return nil
		}
		return map[string]float64{"SUM": sum, "AVG": sum / float64(len(values)), "MIN": slices.Min(values), "MAX": slices.Max(values)}[function]
	}}
}

// condition is true, false, or nil for unknown.
func (w *writer) condition(depth int) term {
	if depth > 0 {
		a, b := w.condition(depth-1), w.condition(0)
		return term{text: "NOT (" + a.text + ") OR " + b.text, value: func(s state) any {
			if x, y := a.value(s), b.value(s); x == false || y == true {
				return true
			} else if x == nil || y == nil {
				return nil
			}
			return false
		}}
	}
	x := pick(w.r, w.visible).name
	known := func(text string, t term, test func(any) bool) term {
		return term{text: text, value: func(s state) any {
			if t.value(s) == nil {
				return nil
			}
			return test(t.value(s))
		}}
	}
	n, name := w.number(), term{value: func(s state) any { return s.named[x].name }}
	return pick(w.r, []term{
		known(n.text+" > 0.5", n, func(v any) bool { return v.(float64) > 0.5 }),
		known(n.text+" BETWEEN 0 AND 2", n, func(v any) bool { return v.(float64) >= 0 && v.(float64) <= 2 }),
		known(n.text+" NOT IN (1, 5)", n, func(v any) bool { return v != 1.0 && v != 5.0 }),
		known(x+".name LIKE '%b'", name, func(v any) bool { return strings.HasSuffix(v.(string), "b") }),
		known(x+".name = 'ab'", name, func(v any) bool { return v == "ab" }),
		{text: x + ".name IS MISSING", value: func(s state) any { return s.named[x].name == nil }},
	})
}

// query returns a LIST and its rows, and whether their order counts.
func (w *writer) query() (text string, rows [][]any, ordered bool) {
	start := pick(w.r, w.kinds)
	p := w.name(start)
	if w.r.IntN(4) == 0 {
		p = p.then(w.turning(start))
		p = p.then(w.chain(p.to, 0))
	} else {
		p = p.then(w.chain(start, 2))
	}
	var states []state
	for _, x := range start.instances {
		states = append(states, p.follow(state{x, map[string]*instance{}})...)
	}
	text = " FROM " + start.name + " " + p.text
	if w.r.IntN(3) == 0 {
		c := w.condition(w.r.IntN(2))
		text += " WHERE " + c.text
		states = slices.DeleteFunc(states, func(s state) bool { return c.value(s) != true })
	}
	var items []term
	plains, aggregates := w.r.IntN(3), pick(w.r, []int{0, 0, 1, 2, 3})
	for range max(plains, 1-aggregates) {
		items = append(items, w.plain())
	}
	groups := map[string][]state{}
	if items == nil {
		groups[""] = nil
	}
	for _, s := range states {
		key := ""
		for _, item := range items {
			key += fmt.Sprint(item.value(s), "|")
		}
		groups[key] = append(groups[key], s)
	}
	for range aggregates {
		items = append(items, w.aggregate())
	}
	if aggregates > 0 && w.r.IntN(4) == 0 {
		limit := w.aggregate()
		text += " HAVING " + limit.text + " >= 1.01"
		maps.DeleteFunc(groups, func(_ string, g []state) bool { v, ok := limit.aggregate(g).(float64); return !ok || v < 1.01 })
	}
	var texts []string
	for _, item := range items {
		texts = append(texts, item.text)
	}
	for _, group := range groups {
		var row []any
		for _, item := range items {
			if item.aggregate != nil {
				row = append(row, item.aggregate(group))
			} else {
				row = append(row, item.value(group[0]))
			}
		}
		rows = append(rows, row)
	}
	text = "LIST " + strings.Join(texts, ", ") + text
	if ordered = w.r.IntN(3) == 0 && !strings.Contains(text, "/"); ordered {
		direction := pick(w.r, []int{1, -1})
		slices.SortFunc(rows, func(a, b []any) int {
			return slices.CompareFunc(a, b, func(x, y any) int { return compareValues(x, y, direction) })
		})
		order := map[int]string{1: "", -1: " DESC"}[direction]
		text, rows = text+" ORDER BY "+strings.Join(texts, order+", ")+order+" LIMIT 3", rows[:min(len(rows), 3)]
	}
	return text, rows, ordered
}

// compareValues puts missing values last in both directions.
func compareValues(x, y any, direction int) int {
	if x == nil || y == nil {
		return cmp.Compare(fmt.Sprint(x == nil), fmt.Sprint(y == nil))
	} else if s, ok := x.(string); ok {
		return direction * cmp.Compare(s, y.(string))
	}
	return direction * cmp.Compare(x.(float64), y.(float64))
}

// tidy takes out the ∘ at the start of a path, where a type's name is enough.
var tidy = strings.NewReplacer("(∘ ", "(", "ALSO ∘ ", "ALSO ", "ELSE ∘ ", "ELSE ", "NOT ∘ ", "NOT ", "UNION ∘ ", "UNION ", "SECTION ∘ ", "SECTION ", "MINUS ∘ ", "MINUS ")

func TestDatabasesAgreeWithTheEvaluator(t *testing.T) {
	for _, dialect := range testkit.Dialects {
		t.Run(dialect, func(t *testing.T) {
			answered, reduced := 0, 0
			for seed := range uint64(25) {
				w := newWorld(seed)
				server, dir := testkit.NewDatabase(t, dialect), t.TempDir()
				tables, _, _ := strings.Cut(w.script.String(), "-- keys") // SQLite cannot add a key later
				server.Exec(tables)
				b := on(t, testkit.Write(t, dir, "world.sql", w.script.String()), testkit.Write(t, dir, "words.lisad", readings))
				db := b.connect(server.URL)
				for range 40 {
					text, rows, ordered := (&writer{world: w}).query()
					if text = tidy.Replace(text); len(text) > 700 {
						continue
					}
					got, want := b.rows(db, text), []string(nil)
					for _, row := range rows {
						want = append(want, showRow(row))
					}
					sql, _ := b.analyze(text).Queries()[0].SQL(lisad.Dialect(dialect))
					if strings.Contains(sql, "_keys") {
						reduced++
					}
					if answered += min(len(want), 1); !ordered {
						slices.Sort(got)
						slices.Sort(want)
					}
					if !slices.Equal(got, want) {
						t.Fatalf("seed %d: %s\n%s\n got %q\nwant %q", seed, text, sql, got, want)
					}
				}
				_ = db.Close()
			}
			if t.Logf("%d queries had rows, and %d a reduced turn", answered, reduced); answered < 500 || reduced < 25 {
				t.Error("too few of the queries had any rows, or a turn")
			}
		})
	}
}
