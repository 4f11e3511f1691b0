package resolve

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/lisad/route/search"
	"lisad-ls/lisad/route/verbal"
	"lisad-ls/lisad/words"
)

// remark says which route a placeholder stands for, and what a person should know
// before trusting that.
func (r *resolver) remark(p *Placeholder, ranking *search.Search) {
	p.Note = "stands for its best route: " + r.sentence(p, p.Best)
	var reasons []string
	if matched := p.Best.Words(); matched != nil {
		reasons = append(reasons, "matches "+strings.Join(matched, ", "))
	}
	if written := r.Model.Writing(p.Best); written != nil {
		reasons = append(reasons, "written in "+words.Count(len(written), "query", "queries"))
	}
	if p.Best.Heuristic {
		reasons = append(reasons, search.HeuristicRemark)
	}
	if reasons != nil {
		p.Note += " (" + strings.Join(reasons, "; ") + ")"
	}
	for _, part := range ranking.Parts() {
		r.warnOfRoute(p, part)
	}
}

func (r *resolver) sentence(p *Placeholder, of *search.Route) string {
	return r.wording().Write(of.Walk(p.Marks), verbal.Words)
}

// warnOfRoute says what may surprise in a search's first route, and which others come close to it.
func (r *resolver) warnOfRoute(p *Placeholder, ranking *search.Search) {
	warn := func(message string, fixes []Fix) {
		if !slices.Contains(p.Warnings, message) {
			p.Warnings = append(p.Warnings, message)
			r.report(Problem{Span: p.Span, Message: message, Warning: true, Fixes: fixes})
		}
	}
	// The search fails only if the analysis is cancelled, and then nobody reads this.
	best, err := ranking.First(r.ctx, 1)
	if err != nil {
		return
	}
	asTree, advice := r.asTree(p)
	for _, warning := range best[0].Warnings() {
		if strings.HasPrefix(warning, "reaches ") && asTree != nil {
			warn(search.AboutRoute(warning)+advice, asTree)
			asTree = nil
		} else {
			warn(search.AboutRoute(warning), nil)
		}
	}
	rivals, more, _ := ranking.Rivals(r.ctx)
	var others []string
	for _, rival := range rivals {
		others = append(others, quoted(r.sentence(p, rival)))
	}
	if more {
		others = append(others, "others")
	}
	if others != nil {
		warn(fmt.Sprintf("this is a close call: it takes %s, but you may mean %s; write out the one that you mean",
			quoted(r.sentence(p, best[0])), words.List(others, "or")), nil)
	}
}

func quoted(sentence string) string { return "“" + sentence + "”" }
