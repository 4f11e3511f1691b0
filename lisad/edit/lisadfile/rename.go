package lisadfile

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/schema"
	"lisad-ls/lisad/words"
)

// CanRename says why a symbol cannot be renamed, if it cannot.
func (d *Document) CanRename(sym offer.Symbol) error {
	switch path := sym.Declared.Path; {
	case sym.Kind == "file":
		return errors.New("a file is renamed outside the document")
	case path == "":
		return fmt.Errorf("%s belongs to the built-in example", sym.Name)
	case sym.Declared.Text == "":
		return fmt.Errorf("%s comes from %s; to give it a further name, write ADJUST … ALIAS", sym.Name, filepath.Base(path))
	}
	if found := d.loaded.Find(cmp.Or(sym.Owner, sym.Name)); len(found) == 1 && found[0].Column != nil {
		return fmt.Errorf("%s is named after a column; to give it a further name, write ADJUST … ALIAS", sym.Name)
	}
	return nil
}

// Rename returns this document's edits for giving a symbol, which may come from
// another document, a new name.
func (d *Document) Rename(sym offer.Symbol, to string) ([]offer.Edit, error) {
	to = strings.TrimSpace(to)
	if len(to) > 1 && to[0] == '"' && to[len(to)-1] == '"' {
		to = to[1 : len(to)-1]
	}
	if words.Key(to) == "" || sym.Kind == "role" && strings.ContainsAny(to, "{}") {
		return nil, fmt.Errorf("%q cannot be a name", to)
	}
	var edits []offer.Edit
	for _, p := range d.file.Statements {
		s := d.statement(p)
		declaration, _ := s.Node.(*grammar.Declaration)
		for _, n := range d.names(s) {
			if d.derivesFrom(s, n, sym) {
				return nil, fmt.Errorf("%s is named after %s, and is in use; give %[2]s a further name with ADJUST … ALIAS", s.oneLine(shift(n.Span, -s.Offset)), sym.Name)
			}
			// A use of a further name stays as it is.
			if !d.means(n, sym) || words.Key(strings.ReplaceAll(s.oneLine(shift(n.Span, -s.Offset)), `"`, "")) != words.Key(strings.ReplaceAll(sym.Name, `"`, "")) {
				continue
			}
			if err := d.checkFree(n, sym, to); err != nil {
				return nil, err
			}
			edits = append(edits, edit(n.Span, respelling(s, n, to)))
		}
		if declaration != nil {
			edits = append(edits, d.renameInFact(s, declaration, sym, to)...)
		}
	}
	slices.SortStableFunc(edits, func(a, b offer.Edit) int { return a.Start + a.End - b.Start - b.End })
	return edits, nil
}

func shift(span Span, by int) Span { return Span{Start: span.Start + by, End: span.End + by} }

func respelling(s statement, n name, to string) string {
	switch _, declaration := s.Node.(*grammar.Declaration); {
	case declaration && n.Role != nil:
		return grammar.QuoteWord(to)
	case declaration:
		return schema.DeclaredName(to)
	}
	return grammar.Quote(to)
}

// derivesFrom reports whether a name was made from the symbol's, for a column.
func (d *Document) derivesFrom(s statement, n name, sym offer.Symbol) bool {
	t := n.Type
	if n.Role != nil {
		t = n.Role.Fact
	}
	if t == nil || t.Column == nil || sym.Kind == "role" || t.Column.Table.Owner.Name != sym.Name {
		return false
	}
	return words.Key(s.oneLine(shift(n.Span, -s.Offset))) != words.Key(t.Column.Name)
}

func (d *Document) checkFree(n name, sym offer.Symbol, to string) error {
	key := words.Key(to)
	if key == words.Key(sym.Name) {
		return nil
	}
	if n.Role != nil {
		if slices.ContainsFunc(n.Role.Fact.Roles, func(r *schema.Role) bool { return words.Key(r.Name) == key }) {
			return fmt.Errorf("%s has a role named %s already", sym.Owner, to)
		}
		return nil
	}
	isLet := func(st *grammar.Statement) bool { return words.Key(st.Node.(*grammar.Let).Name.String()) == key }
	if len(d.loaded.Find(to)) > 0 || slices.ContainsFunc(d.scope.Lets(), isLet) {
		return fmt.Errorf("%s is the name of something already", to)
	}
	return nil
}

var slot = regexp.MustCompile(`\{[^{}]*\}`)

// renameInFact mends what a fact's declaration takes from the name: the slots
// of its readings, and the names of roles that are named after their players.
func (d *Document) renameInFact(s statement, n *grammar.Declaration, sym offer.Symbol, to string) []offer.Edit {
	found := d.loaded.Find(n.Name.String())
	if len(found) != 1 {
		return nil
	}
	var edits []offer.Edit
	becomes := "" // of a slot that has the old name
	for i, r := range found[0].Roles {
		var role, player name
		role.Role, player.Type = r, r.Player
		unnamed := i < len(n.Roles) && n.Roles[i].Role.Text == ""
		switch {
		case d.means(role, sym):
			becomes = to
			if unnamed {
				edits = append(edits, edit(s.place(at(n.Roles[i].Start)), grammar.QuoteWord(to)+": "))
			}
		case d.means(player, sym):
			if unnamed {
				edits = append(edits, edit(s.place(at(n.Roles[i].Start)), grammar.QuoteWord(r.Name)+": "))
			}
			if !slices.ContainsFunc(found[0].Roles, func(r *schema.Role) bool { return words.Key(r.Name) == words.Key(sym.Name) }) {
				becomes = r.Name
			}
		}
	}
	for _, c := range n.Clauses {
		for _, w := range c.Words {
			text := slot.ReplaceAllStringFunc(w.Text, func(old string) string {
				if c.Keyword == "READ" && becomes != "" && words.Key(old) == words.Key("{"+sym.Name+"}") {
					return "{" + becomes + "}"
				}
				return old
			})
			if text != w.Text {
				edits = append(edits, edit(s.place(w.Span), grammar.QuoteText(text)))
			}
		}
	}
	return edits
}
