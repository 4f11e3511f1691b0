package relational

import (
	"slices"
	"strings"
	"sync"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// A reviser improves a finished mapping, and leaves each of its names and sentences
// with the meaning that it has. That is why a wrong guess is mapped first and taken
// back here: the names of the keys around it depend on it.
type reviser struct {
	*mapper
	seeker *seeker
	said   *sayings // made when first needed
	decls  []*orm.Decl
}

// revise takes wrong guesses back, finds words for keys behind a prefix, and
// adds further guesses.
func (m *mapper) revise(tables tableList, declared []*ForeignKey, decls []*orm.Decl, guess bool) []*orm.Decl {
	findPrefixes(tables.asRead)
	r := &reviser{mapper: m, seeker: newSeeker(tables), decls: decls}
	r.retract(tables.asRead)
	if slices.ContainsFunc(tables.asRead, func(t *table) bool { return t.prefix != "" }) {
		for _, d := range r.decls {
			r.reword(d)
		}
	}
	if guess {
		r.extend(tables, declared)
	}
	return r.decls
}

// tableOf returns the table that holds a declaration's keys.
func (r *reviser) tableOf(d *orm.Decl) *table {
	if t := r.byType[d.Name.Text]; t != nil {
		return t
	}
	return r.byType[d.Roles[0].Type.Text]
}

// keyOf returns the key of a table that is behind a role or a supertype, or nil.
func (r *reviser) keyOf(from *table, target orm.Target) *foreignKey {
	isNamed := func(c *Column, name orm.Ident) bool { return c.Name == name }
	for _, k := range from.keys {
		if slices.EqualFunc(k.By, target.By, isNamed) && k.to.decl.Name.Text == target.Type.Text {
			return k
		}
	}
	return nil
}

// retract takes the wrong guesses back.
func (r *reviser) retract(tables []*table) {
	wrong := map[*foreignKey]bool{}
	for _, t := range tables {
		for _, k := range t.keys {
			if k.Guessed && (isNoKey(t, k.By[0], k.to) || r.seeker.missesTarget(k)) {
				wrong[k] = true
			}
		}
	}
	if len(wrong) == 0 {
		return
	}
	r.decls = slices.DeleteFunc(r.decls, func(d *orm.Decl) bool {
		from := r.tableOf(d)
		isWrong := func(target orm.Target) bool { return target.Guessed && wrong[r.keyOf(from, target)] }
		if isKeyFact := d != from.decl; isKeyFact {
			return slices.ContainsFunc(d.Roles, isWrong)
		}
		d.Supertypes = slices.DeleteFunc(d.Supertypes, isWrong)
		// A link table stays one, for the sake of its other keys. The column's values take the role.
		for i, role := range d.Roles {
			if isWrong(role) {
				d.Roles[i].Type.Text = d.Name.Text + "." + role.By[0].Name
				d.Roles[i].Guessed = false
				d.Roles[i].References = nil
				d.Readings = nil
			}
		}
		return false
	})
	for k := range wrong {
		k.from.keys = slices.DeleteFunc(k.from.keys, func(other *foreignKey) bool { return other == k })
	}
}

// extend guesses keys for the columns that have none. Each is a plain fact that
// gives way (see [orm.Type.IsTentative]), and never makes a subtype or a link table.
func (r *reviser) extend(tables tableList, declared []*ForeignKey) {
	found := r.furtherKeys(tables.asRead, declared)
	if len(found) == 0 {
		return
	}
	facts, count := make(map[*orm.Decl][]*orm.Decl, len(found)), 0
	for _, t := range tables.sorted {
		for _, k := range found[t] {
			t.keys = append(t.keys, k)
			facts[t.decl] = append(facts[t.decl], r.tentativeFact(k))
			count++
		}
	}
	decls := make([]*orm.Decl, 0, len(r.decls)+count)
	for _, d := range r.decls {
		decls = append(decls, d)
		decls = append(decls, facts[d]...)
	}
	r.decls = decls
}

// furtherKeys asks the seeker about each column that has no key.
func (r *reviser) furtherKeys(tables []*table, keys []*ForeignKey) map[*table][]*foreignKey {
	// A key to a view or a bare table is not yet among its table's keys.
	declared := sync.OnceValue(func() map[*Column]bool {
		return keyColumns(slices.DeleteFunc(slices.Clone(keys), func(k *ForeignKey) bool { return k.Guessed }))
	})
	found := map[*table][]*foreignKey{}
	var taken []*Column
	for _, t := range tables {
		taken = append(taken[:0], t.unguessable...)
		for _, k := range t.keys {
			taken = append(taken, k.By...)
		}
		for _, c := range t.Columns {
			if !r.seeker.sorts.admits(c) || slices.Contains(taken, c) {
				continue
			}
			if k := r.seeker.key(t, c); k != nil && !declared()[c] {
				found[t] = append(found[t], k)
			}
		}
	}
	return found
}

// tentativeFact names the fact after its column alone, so that no other key bears on the name.
func (r *reviser) tentativeFact(k *foreignKey) *orm.Decl {
	column := k.By[0].Name.Name
	name := words.Pascal(k.from.decl.Name.Text, "by", column)
	if !r.take(name) {
		name = r.takeNumbered(name)
	}
	what := plainMeaning(k)
	d := k.fact(name, what.noun)
	r.prefer(d, func(draft *orm.Decl) { r.readKey(draft, k, what) })
	matched := orm.MatchedBy + " " + strings.Join(nameWords(nil, column), " ")
	r.read(d, [2]*table{k.from, k.to}, reading{forward, matched + " to"}, reading{backward, matched + " from"})
	return d
}
