package lisad

import (
	"context"
	"path/filepath"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/source/project"
	"lisad-ls/lisad/internal/text/textfile"
)

// UsesNearby returns an action for each of a few schemas near a document that has none, the
// nearest first. Its title is a USE, which its edit writes at the top. It looks no higher than
// the folder top, which may be empty.
func (d *Document) UsesNearby(ctx context.Context, top string) (actions []Action) {
	if !d.loaded.Builtin && len(d.loaded.Types) > 0 {
		return nil
	}
	for _, path := range project.Nearby(ctx, d.path, top) {
		if rel, err := filepath.Rel(filepath.Dir(d.path), path); err == nil {
			use := "USE " + grammar.QuoteText(filepath.ToSlash(rel)) + ";"
			actions = append(actions, Action{Title: use, Edit: Edit{Text: use + textfile.LineEnd(d.text)}})
		}
	}
	return actions
}
