package relational

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// reword gives better readings to a fact whose words come from a table's prefix,
// as in "orders is l of lineitem". Its name, its roles and those readings stay.
func (r *reviser) reword(d *orm.Decl) {
	var keys []*ForeignKey
	var meanings []meaning
	prefixed := false
	for _, role := range d.Roles {
		if k := r.keyOf(d, role); k != nil {
			keys = append(keys, k)
			prefixed = prefixed || r.saysPrefix(k)
		}
	}
	if !prefixed {
		return
	}
	for _, k := range keys {
		meanings = append(meanings, r.plainMeaning(k))
	}
	link := r.tables[d.Name.Text]
	r.prefer(d, func(draft *orm.Decl) {
		if link == nil {
			r.readKey(draft, keys[0], meanings[0])
		} else if len(keys) == len(d.Roles) {
			r.readPrefixedLink(draft, link, keys, meanings)
		}
	})
}

// saysPrefix reports whether a key's words begin with the prefix of its table's columns.
func (r *reviser) saysPrefix(k *ForeignKey) bool {
	prefix := r.seeker.prefix[k.From]
	if prefix == "" {
		return false
	}
	what := r.meaningOf(k)
	first, _, _ := strings.Cut(what.noun, " ")
	return first == prefix && what.qualifier != ""
}

// readPrefixedLink reads the steps into and out of a link table too, which
// would otherwise go by the names of its roles.
func (r *reviser) readPrefixedLink(d *orm.Decl, link *Table, keys []*ForeignKey, meanings []meaning) {
	if len(keys) == 2 {
		r.readLink(d, link, keys, meanings)
	}
	for i, what := range meanings {
		into, out := "has", "belongs to"
		if what.qualifier != "" {
			into, out = "is "+what.noun+" in", "has "+what.qualifier
		}
		role := "{" + d.Roles[i].Role.Text + "}"
		for _, text := range []string{role + " " + into + " {this}", "{this} " + out + " " + role} {
			d.Readings = append(d.Readings, orm.Ref{Text: text, Pos: d.Name.Pos})
		}
	}
}

// plainMeaning is what a key's columns say of it, once prefixes and marks are off.
func (r *reviser) plainMeaning(k *ForeignKey) meaning {
	for i, c := range k.By {
		column := behind(r.seeker.prefix[k.From], c)
		if isStamp(c) {
			verb, _, _ := strings.Cut(strings.Join(words.Split(column), " ")+" ", "by")
			return meaning{strings.TrimSpace(verb) + " by", strings.TrimSpace(verb) + " by"}
		}
		name := takeApart(column)
		referenced := takeApart(behind(r.seeker.prefix[k.To], k.References[i]))
		qualifier, thing := splitQualifier(name.stem, k.To, referenced.stem)
		if name.number != "" && name.number != referenced.number {
			numbered := strings.Join(slices.Concat(qualifier, thing), " ") + name.number
			return meaning{numbered, numbered}
		}
		if len(qualifier) > 0 {
			return meaning{strings.Join(slices.Concat(qualifier, thing), " "), strings.Join(qualifier, " ")}
		}
	}
	return meaning{noun: strings.Join(words.OneOf(k.To.Name.Name), " ")}
}

// splitQualifier parts a column's stem into a qualifier and the words for the table
// that it refers to: "sold date" into "sold" and "date".
func splitQualifier(stem []string, to *Table, key []string) (qualifier, thing []string) {
	names := func(text string) bool {
		isShort := len(text) > 3 && (words.Abbreviates(text, to.Name.Name) || strings.HasPrefix(nameKey(key), text))
		return isShort || text == nameKey(key) || strings.HasSuffix(joined(to), text)
	}
	for i := range stem {
		if names(nameKey(stem[i:])) {
			return stem[:i], stem[i:]
		}
	}
	for _, word := range qualifiers {
		if rest, ok := strings.CutPrefix(nameKey(stem), word); ok && len(rest) > 3 && names(rest) {
			return []string{word}, []string{rest}
		}
	}
	return stem, nil
}

// prefer puts readings before those that a fact has, save any that say something else already.
func (r *reviser) prefer(d *orm.Decl, write func(draft *orm.Decl)) {
	if r.said == nil {
		r.said = newSayings(r.decls)
	}
	draft := &orm.Decl{Name: d.Name, Roles: d.Roles}
	write(draft)
	free := slices.DeleteFunc(draft.Readings, func(reading orm.Ref) bool { return !r.said.claim(sayingOf(d, reading.Text)) })
	d.Readings = append(free, d.Readings...)
}
