package lsp

import (
	"path/filepath"
	"slices"

	"lisad-ls/lisad/edit/offer"
)

// root returns the workspace's folder that holds the document, or "".
func (r *request) root() string {
	for _, root := range r.client.roots {
		if rel, err := filepath.Rel(root, r.path); err == nil && filepath.IsLocal(rel) {
			return root
		}
	}
	return ""
}

func (r *request) usesNearby() []offer.Action { return r.doc.UsesNearby(r.ctx, r.root()) }

// lacksSchema reports whether a diagnostic is about a type that the example lacks.
func (r *request) lacksSchema(d offer.Diagnostic) bool {
	return d.Unknown && r.doc.Schema().IsExample()
}

// withUses puts the schemas nearby first, where a file with no query yet may have a USE.
func (r *request) withUses(found []offer.Completion) []offer.Completion {
	i := slices.IndexFunc(found, func(c offer.Completion) bool { return c.Kind == "construct" && c.Label == "USE" })
	if i < 0 || len(r.doc.Queries()) > 0 {
		return found
	}
	var uses []offer.Completion
	for _, use := range r.usesNearby() {
		edit := offer.Edit{Span: found[i].Edit.Span, Text: use.Title}
		uses = append(uses, offer.Completion{Label: use.Title, Detail: "a schema nearby", Kind: "file", Edit: edit})
	}
	return append(uses, found...)
}
