package lisad

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/routes/verbal"
)

// treeAt returns the innermost written tree at a place, or nil.
func (s statement) treeAt(place Span) *resolve.Tree {
	for _, tree := range slices.Backward(s.Trees(s.Statement)) {
		if touches(s.place(tree.Span), place) {
			return tree
		}
	}
	return nil
}

// requestOf asks for the trees through a written one's points.
func (d *Document) requestOf(tree *resolve.Tree) route.Request {
	request := route.Request{Tree: true, Maybe: tree.Maybe, Comparing: tree.Comparing, Weight: d.weight}
	for _, place := range tree.Points {
		request.Points = append(request.Points, tree.At(place))
	}
	return request
}

func (d *Document) treeOffer(s statement, tree *resolve.Tree) *Offer {
	style := verbal.Words
	if tree.Connectors && !tree.Words {
		if style = verbal.ASCII; strings.Contains(s.Text[tree.Start:tree.End], "∘") {
			style = verbal.Unicode
		}
	}
	return &Offer{
		Span: s.place(tree.Span), Written: true, current: &tree.Route, wording: d.wording(s),
		search: &Search{model: d.loaded.Model, request: d.requestOf(tree), marks: tree.Marks},
		write: func(r Route, _ Style) string {
			return s.comments(tree.Span) + tree.Write(r.model.Lexicon, r.route, style)
		},
	}
}

// rewriteTree returns the actions on a whole written tree. style is how connectors are written.
func (d *Document) rewriteTree(s statement, tree *resolve.Tree, style Style) []Action {
	var actions []Action
	add := func(title, text string) {
		actions = append(actions, Action{Title: title, Edit: Edit{s.place(tree.Span), s.comments(tree.Span) + text}})
	}
	lexicon := d.wording(s).Lexicon
	if tree.Connectors {
		add("Write the tree in words", tree.Write(lexicon, &tree.Route, verbal.Words))
	}
	if style == Words {
		style = Unicode
	}
	if tree.Words {
		add("Write the tree with connectors", tree.Write(lexicon, &tree.Route, verbal.Style(style)))
	}
	collapsed := resolve.Spell(d.requestOf(tree), tree.Marks)
	if tree.LacksMaybe {
		collapsed = "MAYBE " + collapsed
	}
	add("Collapse to "+collapsed, collapsed)
	return actions
}
