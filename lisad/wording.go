package lisad

import (
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/routes/verbal"
	"lisad-ls/lisad/internal/text/words"
)

// wording returns the model that writes paths for a statement, so that the
// file's LET names do not change what they mean.
func (d *Document) wording(s statement) *route.Model {
	_, inLet := s.Node.(*grammar.Let)
	units := map[string]*verbal.Unit{}
	for _, st := range d.scope.Lets() {
		result, key := d.scope.Result(st), words.Key(st.Node.(*grammar.Let).Name.String())
		usesOther := func(ref resolve.Reference) bool { return ref.Let != nil && ref.Let != st }
		switch {
		case result.Query == nil:
		case inLet && slices.ContainsFunc(result.References, usesOther):
			units[key] = verbal.Taboo // it may use this LET, and would then seem to be a cycle
		default:
			items := result.Query.Items
			units[key] = &verbal.Unit{Head: items[0].Expr.Type(), Tail: items[len(items)-1].Expr.Type()}
		}
	}
	if len(units) == 0 {
		return d.loaded.Model
	}
	model := *d.loaded.Model
	model.Lexicon = model.Beside(func(key string) *verbal.Unit { return units[key] })
	return &model
}
