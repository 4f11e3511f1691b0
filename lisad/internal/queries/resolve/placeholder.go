package resolve

import (
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/schemas/orm"
)

// eachTerm visits the terms of a path, at every depth, in order.
func eachTerm(p *grammar.Path, visit func(grammar.Term)) {
	if p == nil {
		return
	}
	eachTerm(p.Left, visit)
	eachTerm(p.Right, visit)
	for _, t := range p.Terms {
		visit(t)
		eachTerm(t.Path, visit)
	}
}

// eachTermOf visits the terms of a query's own paths, and the marks of their points.
func eachTermOf(q *grammar.Query, visit func(grammar.Term)) {
	for _, p := range append([]*grammar.Path{q.Path}, q.Also...) {
		eachTerm(p, func(t grammar.Term) {
			visit(t)
			for _, point := range t.Points {
				eachTerm(&grammar.Path{Terms: point.Marks}, visit)
			}
		})
	}
}

// placeholders ranks each placeholder by itself, first, so that it has routes
// to offer whatever else is wrong with the statement.
func (r *resolver) placeholders(q *grammar.Query) {
	eachTermOf(q, func(t grammar.Term) {
		if t.Kind == grammar.TermPlaceholder {
			r.attempt(func() { r.placeholder(t, q) })
		}
	})
	eachExpr(q, func(e *grammar.Expr) {
		if e.Query != nil {
			r.placeholders(e.Query)
		}
	})
	slices.SortFunc(r.out.Placeholders, func(a, b *Placeholder) int { return a.Start - b.Start })
}

// eachExpr visits each part of a query's expressions once. It does not go into subqueries.
func eachExpr(q *grammar.Query, visit func(*grammar.Expr)) {
	seen := map[*grammar.Expr]bool{nil: true}
	var enter func(exprs ...*grammar.Expr)
	enter = func(exprs ...*grammar.Expr) {
		for _, e := range exprs {
			if !seen[e] {
				seen[e] = true
				visit(e)
				enter(e.Args...)
			}
		}
	}
	for _, item := range slices.Concat(q.Items, q.Order) {
		enter(item.Expr)
	}
	enter(q.Where, q.Having)
	enter(q.Group...)
	eachTermOf(q, func(t grammar.Term) { enter(t.Test) })
}

func (r *resolver) placeholder(t grammar.Term, whole *grammar.Query) {
	comments := r.commentsBefore(t.Start)
	hint := strings.TrimSpace(comments + " " + r.givenNames())
	p := &Placeholder{Span: t.Span, Request: route.Request{Weight: r.weight, Hint: hint}}
	for _, point := range t.Points {
		r.attempt(func() { p.Request.Points = append(p.Request.Points, r.lookup(point.Name)) })
		p.Marks = append(p.Marks, r.oneLine(grammar.Span{Start: point.Name.End, End: point.End}))
		p.Marks[len(p.Marks)-1] = strings.TrimSpace(p.Marks[len(p.Marks)-1])
	}
	for _, name := range t.Avoid {
		p.Request.Avoid = append(p.Request.Avoid, r.lookup(name))
	}
	if len(p.Request.Points) < len(t.Points) {
		return
	}
	if t.Tree {
		r.fail(t.Span, "write FROM and a path")
	}
	if len(t.Points) < 2 {
		r.fail(t.Span, "a placeholder needs two points or more, as in PPQ(%s, …)", grammar.Quote(p.Request.Points[0].Name))
	}
	p.Request.Wanted = r.wanted(whole)
	search, err := r.Model.Search(p.Request)
	if err != nil {
		r.fail(t.Span, "%v", err)
	}
	best, err := search.First(r.ctx, 1)
	if err != nil {
		r.fail(t.Span, "%v", err)
	}
	if r.out.Placeholders = append(r.out.Placeholders, p); len(best) == 0 {
		r.fail(t.Span, "%s", r.Model.WhyNot(p.Request.Points))
	}
	p.Best = best[0]
	if !r.trial {
		r.remark(p, search, comments)
	}
	p.Spare.Keep(search)
}

// commentsBefore returns those that lead up to an offset with no empty line after them.
func (r *resolver) commentsBefore(offset int) string {
	var said []string
	tokens := r.own.Tokens
	for i, t := range tokens {
		if t.Start >= offset || t.Kind != grammar.Comment {
			continue
		}
		said = append(said, t.Text)
		if gap := r.own.Text[t.End:tokens[i+1].Start]; max(strings.Count(gap, "\n"), strings.Count(gap, "\r")) > 1 {
			said = nil
		}
	}
	return strings.Join(said, " ")
}

// givenNames returns the statement's LET name, or its items' AS names.
func (r *resolver) givenNames() string {
	var said []string
	switch n := r.own.Node.(type) {
	case *grammar.Let:
		said = append(said, n.Name.String())
	case *grammar.Query:
		for _, item := range n.Items {
			said = append(said, item.As.String())
		}
	}
	return strings.Join(said, " ")
}

// wanted returns the types that a query lists or tests, but that its path does
// not name: only a route can bring them in.
func (r *resolver) wanted(q *grammar.Query) []*orm.Type {
	var written, wanted []*orm.Type
	eachTermOf(q, func(t grammar.Term) {
		written = append(written, r.Model.Find(t.Word.Text)...)
		for _, p := range t.Points {
			written = append(written, r.Model.Find(p.Name.String())...)
		}
	})
	eachExpr(q, func(e *grammar.Expr) {
		if e.Op != "name" || e.Text == "THAT" {
			return
		}
		for _, t := range r.Model.Find(splitAtDots(e.Name)[0].String()) {
			if !slices.Contains(written, t) && !slices.Contains(wanted, t) {
				wanted = append(wanted, t)
			}
		}
	})
	return wanted
}

// follow takes a placeholder's best route from an occurrence.
func (r *resolver) follow(t grammar.Term, from *Occurrence) *Occurrence {
	all := r.out.Placeholders
	if r.source != r.own {
		all = r.results[r.source].Placeholders
	}
	i := slices.IndexFunc(all, func(p *Placeholder) bool { return p.Span == t.Span && p.Best != nil })
	if i < 0 {
		panic(stop{}) // it has its error already
	}
	best := all[i].Best
	cast, related := from.Type.CastTo(best.From)
	if !related {
		start := t.Points[0].Start
		name := grammar.Quote(from.Type.Name)
		r.failWith([]Fix{{grammar.Span{Start: start, End: start}, "Start the placeholder at " + from.Type.Name, name + ", "}},
			t.Points[0].Name.Span, `the path is at %s here, not at %s; begin with PPQ(%s, …), or end the statement before with ";"`,
			from.Type.Name, best.From.Name, name)
	}
	at, done := r.walk(from, cast), 0
	for i, place := range best.Points {
		at, done = r.walk(at, best.Steps[done:place]), place
		for _, mark := range t.Points[i].Marks {
			r.mark(at, mark)
		}
	}
	return at
}
