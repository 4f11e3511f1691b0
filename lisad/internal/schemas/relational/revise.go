package relational

import (
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// A reviser improves a finished mapping, and leaves each of its names and sentences
// with the meaning that it has. That is why a wrong guess is mapped first and taken
// back here: the names of the keys around it depend on it.
type reviser struct {
	*mapper
	seeker *seeker
	tables map[string]*Table // by the name of the type
	said   *sayings          // made when first needed
	decls  []*orm.Decl
}

// revise takes wrong guesses back, finds words for keys behind a prefix, and
// adds further guesses.
func (m *mapper) revise(tables []*Table, keys []*ForeignKey, decls []*orm.Decl, guess bool) []*orm.Decl {
	r := &reviser{mapper: m, seeker: newSeeker(tables), tables: map[string]*Table{}, decls: decls}
	for _, t := range tables {
		r.tables[m.types[t].Name.Text] = t
	}
	r.retract(tables)
	for _, d := range r.decls {
		r.reword(d)
	}
	if guess {
		r.extend(tables, keys)
	}
	return r.decls
}

// keyOf returns the key behind a role or a supertype of a declaration, or nil.
func (r *reviser) keyOf(d *orm.Decl, target orm.Target) *ForeignKey {
	from := r.tables[d.Name.Text]
	if from == nil && len(d.Roles) > 0 {
		from = r.tables[d.Roles[0].Type.Text]
	}
	for _, k := range r.keys[from] {
		if k.To == r.tables[target.Type.Text] && slices.Equal(idents(k.By), target.By) {
			return k
		}
	}
	return nil
}

func (r *reviser) retract(tables []*Table) {
	wrong := map[*ForeignKey]bool{}
	for _, t := range tables {
		for _, k := range r.keys[t] {
			if k.Guessed && (isNoKey(t, k.By[0], k.To) || r.seeker.missesTarget(k)) {
				wrong[k] = true
			}
		}
	}
	if len(wrong) == 0 {
		return
	}
	r.decls = slices.DeleteFunc(r.decls, func(d *orm.Decl) bool {
		isWrong := func(target orm.Target) bool { return target.Guessed && wrong[r.keyOf(d, target)] }
		if r.tables[d.Name.Text] == nil {
			return slices.ContainsFunc(d.Roles, isWrong)
		}
		d.Supertypes = slices.DeleteFunc(d.Supertypes, isWrong)
		// A link table stays one, for the sake of its other keys. The column's values take the role.
		for i, role := range d.Roles {
			if isWrong(role) {
				d.Roles[i].Type.Text = d.Name.Text + "." + role.By[0].Name
				d.Roles[i].Guessed, d.Roles[i].References, d.Readings = false, nil, nil
			}
		}
		return false
	})
	for k := range wrong {
		r.keys[k.From] = slices.DeleteFunc(r.keys[k.From], func(other *ForeignKey) bool { return other == k })
	}
}

// extend guesses keys for the columns that have none. Each is a plain fact that
// gives way (see [orm.Type.IsTentative]), and never makes a subtype or a link table.
func (r *reviser) extend(tables []*Table, keys []*ForeignKey) {
	declared := map[*Column]bool{}
	for _, k := range keys {
		for _, c := range k.By {
			declared[c] = declared[c] || !k.Guessed
		}
	}
	further := map[*orm.Decl][]*orm.Decl{}
	for _, t := range tables {
		taken := slices.Clone(t.unguessable)
		for _, k := range r.keys[t] {
			taken = append(taken, k.By...)
		}
		for _, c := range t.Columns {
			if declared[c] || slices.Contains(taken, c) {
				continue
			}
			if k := r.seeker.key(t, c); k != nil {
				r.keys[t] = append(r.keys[t], k)
				further[r.types[t]] = append(further[r.types[t]], r.tentativeFact(k))
			}
		}
	}
	var decls []*orm.Decl
	for _, d := range r.decls {
		decls = append(append(decls, d), further[d]...)
	}
	r.decls = decls
}

// tentativeFact names the fact after its column alone, so that no other key bears on the name.
func (r *reviser) tentativeFact(k *ForeignKey) *orm.Decl {
	from, column := r.types[k.From].Name.Text, k.By[0].Name.Name
	base := words.Pascal(from, "by", column)
	name := base
	for n := 2; r.taken[words.Key(name)]; n++ {
		name = base + strconv.Itoa(n)
	}
	r.taken[words.Key(name)] = true

	what, used := r.plainMeaning(k), words.Set{"this": true}
	own := orm.Target{Type: orm.Ref{Text: from, Pos: k.Pos}, Unique: k.leadsToOne(), Mandatory: mandatory(k.From, k.By)}
	other := r.target(k)
	other.Unique = k.From.isUnique(k.By)
	own.Role.Text = orm.RoleName(k.From.Name.Name, used)
	other.Role.Text = orm.RoleName(what.noun, used)
	d := &orm.Decl{Kind: orm.Fact, Name: orm.Ref{Text: name, Pos: k.Pos}, Roles: []orm.Target{own, other}}
	d.Storage = &orm.Storage{Schema: k.From.Schema, Table: k.From.Name}

	r.prefer(d, func(draft *orm.Decl) { r.readKey(draft, k, what) })
	matched := orm.MatchedBy + " " + strings.Join(nameWords(column), " ")
	r.read(d, 0, phrase{k.From, k.To, matched + " to"})
	r.read(d, 1, phrase{k.To, k.From, matched + " from"})
	return d
}
