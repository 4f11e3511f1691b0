package resolve

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/routes/verbal"
	"lisad-ls/lisad/internal/text/words"
)

// remark says which route a placeholder stands for, and what a person should know
// before trusting that.
func (r *resolver) remark(p *Placeholder, search *route.Search, comments string) {
	sentence := func(of *route.Route) string { return r.wording().Write(of.Walk(p.Marks), verbal.Words) }
	best := sentence(p.Best)
	p.Note = "stands for its best route: " + best
	var reasons []string
	if matched := p.Best.Words(); matched != nil {
		reasons = append(reasons, "matches "+strings.Join(matched, ", "))
	}
	if written := r.Model.Writing(p.Best); written != nil {
		reasons = append(reasons, "written in "+words.Count(len(written), "query", "queries"))
	}
	if p.Best.Heuristic {
		reasons = append(reasons, route.HeuristicRemark)
	}
	if reasons != nil {
		p.Note += " (" + strings.Join(reasons, "; ") + ")"
	}

	fixes := map[string][]Fix{}
	asTree, advice := r.asTree(p)
	for _, warning := range p.Best.Warnings() {
		message := route.AboutRoute(warning)
		if strings.HasPrefix(warning, "reaches ") && asTree != nil {
			message += advice
			fixes[message] = asTree
			asTree = nil
		}
		p.Warnings = append(p.Warnings, message)
	}
	// Either of these fails only if the analysis is cancelled, and then nobody reads it.
	rivals, more, _ := search.Rivals(r.ctx)
	if rivals != nil {
		var others []string
		for _, rival := range rivals {
			others = append(others, quoted(sentence(rival)))
		}
		if more {
			others = append(others, "others")
		}
		message := fmt.Sprintf("this is a close call: it takes %s, but you may mean %s; write out the one that you mean",
			quoted(best), words.List(others, "or"))
		p.Warnings = append(p.Warnings, message)
	}
	if plain, _ := search.WithoutHint(r.ctx); plain != nil {
		// A comment is most often meant as a hint, and a name seldom is.
		said, meant := hintSource(p.Best, comments)
		message := fmt.Sprintf("%s changes the route to %s; without it, the route is %s", said, quoted(best), quoted(sentence(plain)))
		if meant {
			p.Hinted = message
		} else {
			p.Warnings = append(p.Warnings, message)
		}
	}
	for _, warning := range p.Warnings {
		r.report(Problem{Span: p.Span, Message: warning, Warning: true, Fixes: fixes[warning]})
	}
}

func quoted(sentence string) string { return "“" + sentence + "”" }

// hintSource names what made a route cheaper, and reports whether that is all in a comment.
func hintSource(best *route.Route, comments string) (said string, inComment bool) {
	commented := words.Split(comments)
	matched := best.HintWords()
	inComment = !slices.ContainsFunc(matched, func(w string) bool { return !slices.Contains(commented, w) })
	if matched == nil {
		return "the hint", inComment
	}
	list := quoted(strings.Join(matched, ", "))
	if inComment {
		return "the hint " + list, true
	}
	return list + ", in a name that this statement gives,", false
}
