package resolve

import (
	"fmt"
	"strings"

	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/routes/verbal"
	"lisad-ls/lisad/internal/text/words"
)

// remark says which route a placeholder stands for, and what a person should know
// before trusting that.
func (r *resolver) remark(p *Placeholder, search *route.Search) {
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
	for _, warning := range p.Warnings {
		r.report(Problem{Span: p.Span, Message: warning, Warning: true, Fixes: fixes[warning]})
	}
}

func quoted(sentence string) string { return "“" + sentence + "”" }
