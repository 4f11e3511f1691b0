package judge

import (
	"maps"
	"slices"
	"strings"

	"lisad-ls/lisad"
)

// Which route is best is for the ranking to say, so lisad is asked for its keys.
// What those keys then mean is worked out here.

// A link is one foreign key of a route.
type link struct {
	holder *table
	*reference
}

// A router returns the keys of the best route or tree through some types.
type router func(points []string, tree bool) []lisad.Join

func (s *site) router() router {
	doc, err := s.analyze("")
	if err != nil {
		s.t.Fatal(err)
	}
	return func(points []string, tree bool) []lisad.Join {
		search, err := doc.Schema().Search(lisad.Request{Points: points, Tree: tree})
		if err != nil {
			s.t.Fatal(err)
		}
		routes, _, err := search.First(s.t.Context(), 1)
		if err != nil {
			return nil // nothing links them
		}
		return routes[0].Joins()
	}
}

// links returns the keys of the best route, if it has each table once.
func (w *world) links(points []*kind, tree bool) (links []link) {
	var pointNames []string
	for _, k := range points {
		pointNames = append(pointNames, k.name)
	}
	passed := map[*table]bool{}
	for _, j := range w.router(pointNames, tree) {
		for _, t := range w.tables {
			for _, ref := range t.references {
				isOwn := j.Table == t.name || strings.HasSuffix(j.Table, "."+t.name)
				isSame := names(ref.by) == strings.Join(j.Columns, ", ")
				if isOwn && isSame {
					links = append(links, link{t, ref})
					passed[t], passed[ref.to.table] = true, true
				}
			}
		}
	}
	if len(passed) != len(links)+1 {
		return nil
	}
	return links
}

// complete returns every way to give a row to each table of some links, so that all of them hold.
func complete(links []link, chosen map[*table]*instance) (all []map[*table]*instance) {
	if len(links) == 0 {
		return append(all, chosen)
	}
	i := slices.IndexFunc(links, func(l link) bool { return chosen[l.holder] != nil || chosen[l.to.table] != nil })
	l, rest := links[i], slices.Delete(slices.Clone(links), i, i+1)
	open := l.holder
	if chosen[open] != nil {
		open = l.to.table
	}
	for _, x := range open.rows {
		next := maps.Clone(chosen)
		next[open] = x
		if slices.Contains(l.follow(next[l.holder]), next[l.to.table]) {
			all = append(all, complete(rest, next)...)
		}
	}
	return all
}

// somePoints returns a kind and some others.
func (w *writer) somePoints(first *kind, others int) []*kind {
	points := []*kind{first}
	for len(points) <= others {
		if k := pick(w.r, w.kinds...); !slices.Contains(points, k) {
			points = append(points, k)
		}
	}
	return points
}

// joining leads from the first point over some links. marks holds a walk for each further point.
func joining(links []link, points []*kind, marks []walk) func(state) []state {
	return func(s state) (all []state) {
		for _, chosen := range complete(links, map[*table]*instance{points[0].table: s.at}) {
			states := []state{s}
			for i, mark := range marks {
				var marked []state
				for _, before := range states {
					marked = append(marked, mark.follow(before.moved(chosen[points[i+1].table]))...)
				}
				states = marked
			}
			all = append(all, states...)
		}
		return all
	}
}

const noMarks = ""

// marks names a point, and now and then restricts it.
func (w *writer) marks(k *kind) walk {
	p := w.newName(k)
	if oneIn(w.r, 3) {
		return p.then(w.restriction(k))
	}
	return p
}

// placeholder is a PPQ or a CONNECT. The marks of its first point are only text to it.
func (w *writer) placeholder(from *kind, headMarks string) (p walk, found bool) {
	word, others := "PPQ", 1
	isTree := oneIn(w.r, 2)
	if isTree {
		word, others = "CONNECT", 2+w.r.IntN(2)
	}
	points := w.somePoints(from, others)
	links := w.links(points, isTree)
	if links == nil {
		return walk{}, false
	}
	texts := []string{strings.TrimSpace(from.name + " " + headMarks)}
	var marks []walk
	for i, k := range points[1:] {
		marks = append(marks, w.marks(k))
		texts = append(texts, k.name+" "+marks[i].text)
	}
	p = walk{"∘ " + word + "(" + strings.Join(texts, ", ") + ")", points[1], joining(links, points, marks)}
	if isTree {
		p.to = nil // it has no single end
	}
	return p, true
}

// fromPlaceholder is a path that is one placeholder. With MAYBE, the marks of its head stay outside.
func (w *writer) fromPlaceholder(start *kind) walk {
	head := w.marks(start)
	make := func() walk {
		if p, found := w.placeholder(start, head.text); found {
			return p
		}
		p := w.namedChain(start, 0)
		p.text = start.name + " " + head.text + " " + p.text
		return p
	}
	var p walk
	if oneIn(w.r, 3) {
		p = make()
	} else {
		p = w.maybeOf(make)
	}
	return walk{p.alone(), nil, head.then(p).follow}
}

// withoutFrom makes a LIST that connects the types which it names.
func (w *writer) withoutFrom() (q *query, found bool) {
	points := w.somePoints(pick(w.r, w.kinds...), 1+w.r.IntN(2))
	links := w.links(points, true)
	if links == nil {
		return nil, false
	}
	var marks []walk
	for _, k := range points {
		marks = append(marks, w.naming(k.name, k))
	}
	q = &query{states: marks[0].then(walk{follow: joining(links, points, marks[1:])}).fromAll(points[0], nil)}
	// In a subquery, a type's name would mean the subquery's own.
	w.nesting = maxNesting
	for _, l := range w.visible {
		switch w.r.IntN(3) {
		case 0:
			q.plain = append(q.plain, l.term().dot(l.of.values["n"]))
		case 1:
			q.aggregates = append(q.aggregates, call("SUM", small, l.term().dot(l.of.values["n"]), false))
		default:
			q.aggregates = append(q.aggregates, call("COUNT", small, l.term(), false))
		}
	}
	w.clauses(q)
	return q, true
}
