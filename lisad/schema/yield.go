package schema

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/words"
)

// Views and bare tables come with a database unasked. A file that was written
// without them must keep its meaning, so they are admitted last, under names that
// nothing else could be read as.

// Home returns the table that holds a type, or nil.
func (t *Type) Home() *Table {
	if t.Column != nil {
		return t.Column.Table
	}
	return t.Table
}

// IsView reports whether the type's instances are the rows of a view.
func (t *Type) IsView() bool { return t.IsTable() && t.Table.View }

// InView reports whether the type is a view, or one of its columns or keys.
func (t *Type) InView() bool { return t.Home() != nil && t.Home().View }

// Yields reports whether the type is a view or a bare table, or is there only because of one.
func (t *Type) Yields() bool {
	if home := t.Home(); home != nil && (home.View || home.Bare) {
		return true
	}
	return t.isBareKey()
}

func (t *Type) isBareKey() bool {
	if len(t.Roles) != 2 || t.IsTable() || t.Column != nil {
		return false
	}
	to := t.Roles[1].Player.Table
	return to != nil && to.Bare
}

// WithLets returns the schema as a file with LET names sees it: they hide the views
// and bare tables of the same names. It returns s itself if they hide none.
func (s *Schema) WithLets(letKeys []string) *Schema {
	hidden := map[*Type]bool{}
	for _, key := range letKeys {
		for _, t := range s.WithKey(key) {
			if !t.Yields() {
				continue
			}
			hidden[t] = true
			for _, r := range t.ColumnRoles() {
				hidden[r.Other().Player] = true
			}
		}
	}
	if len(hidden) == 0 {
		return s
	}
	seen := *s
	seen.hidden = hidden
	return &seen
}

// admit declares the tables that yield and then their keys, and returns the
// declarations as they now read. One that is left out has no entry.
func (b *builder) admit(decls []*Decl) map[*Decl]*Decl {
	admitted := map[*Decl]*Decl{}
	known := b.vocabulary(decls)
	b.reserved = known.names
	described := describedTables(decls, known)
	// The plain names are given out before any is made up.
	for _, plainly := range []bool{true, false} {
		for _, d := range decls {
			if !d.Yields || d.Kind != Entity || admitted[d] != nil || described[tableKey(d.Storage)] {
				continue
			}
			if own := b.named(d, known); !plainly || own.Name == d.Name {
				admitted[d] = b.declareLate(own)
			}
		}
	}
	for _, d := range decls {
		if d.Yields && d.Kind == Fact {
			if own := b.repointed(d, admitted, known); own != nil {
				admitted[d] = b.declareLate(own)
			}
		}
	}
	return admitted
}

func (b *builder) declareLate(d *Decl) *Decl {
	b.declare(d)
	t := b.declared[len(b.declared)-1].t
	b.listColumns(d, t)
	b.store(d, t)
	for _, alias := range d.Aliases {
		b.reserved[words.Key(alias.Text)] = true
	}
	return d
}

func tableKey(s *Storage) string { return strings.ToLower(s.Schema.Name + "." + s.Table.Name) }

// describedTables returns the tables that other declarations give a meaning of their
// own, and the yielding ones that two sources have. A fact that gives a view a
// further key does not count.
func describedTables(decls []*Decl, known *vocabulary) words.Set {
	described := words.Set{}
	for _, d := range decls {
		if d.Yields || d.Storage == nil {
			continue
		}
		isRow := func(role Target) bool { return role.By == nil && !known.declared[words.Key(role.Type.Text)] }
		if !slices.ContainsFunc(d.Roles, isRow) {
			described[tableKey(d.Storage)] = true
		}
	}
	seen := map[[2]string]bool{}
	for _, d := range decls {
		if d.Yields && d.Kind == Entity {
			exact := [2]string{d.Storage.Schema.Folded(), d.Storage.Table.Folded()}
			described[tableKey(d.Storage)] = described[tableKey(d.Storage)] || seen[exact]
			seen[exact] = true
		}
	}
	return described
}

// named returns a table's declaration under its own name if that is free, or else
// under the name with its schema, or else with a word added.
func (b *builder) named(d *Decl, known *vocabulary) *Decl {
	isFree := func(name string) bool {
		clashes := func(c *ColumnDecl) bool { return b.isUsed(name + "." + c.Name.Name) }
		return words.Key(name) != "" && !b.isUsed(name) && !known.reads(words.Key(name)) && !slices.ContainsFunc(d.Storage.Columns, clashes)
	}
	own := *d
	own.Yields = false
	own.Aliases = slices.DeleteFunc(slices.Clone(d.Aliases), func(alias Ref) bool { return !isFree(alias.Text) })
	if isFree(d.Name.Text) {
		return &own
	}
	if len(own.Aliases) > 0 {
		own.Name, own.Aliases = own.Aliases[0], nil
		return &own
	}
	base := d.Name.Text + "_table"
	if d.Storage.allHave(Derived) {
		base = d.Name.Text + "_view"
	}
	own.Name.Text = base
	for n := 2; !isFree(own.Name.Text); n++ {
		own.Name.Text = base + strconv.Itoa(n)
	}
	return &own
}

func (b *builder) isUsed(name string) bool {
	key := words.Key(name)
	return len(b.WithKey(key)) > 0 || b.reserved[key]
}

// repointed returns a key's declaration with the names that its ends were given, or
// nil if one of them was left out.
func (b *builder) repointed(d *Decl, admitted map[*Decl]*Decl, known *vocabulary) *Decl {
	own := *d
	own.Yields, own.Roles = false, slices.Clone(d.Roles)
	for i, role := range d.Roles {
		if role.Yielding == nil {
			continue
		}
		if admitted[role.Yielding] == nil {
			return nil
		}
		own.Roles[i].Type.Text, own.Roles[i].Yielding = admitted[role.Yielding].Name.Text, nil
	}
	base := d.Name.Text + "Key"
	for n := 1; b.isUsed(own.Name.Text) || known.reads(words.Key(own.Name.Text)); n++ {
		own.Name.Text = base
		if n > 1 {
			own.Name.Text += strconv.Itoa(n)
		}
	}
	return &own
}

// A vocabulary holds, by their keys, the pieces that sentences are made of.
type vocabulary struct {
	// declared holds the names of types, and names those of columns, roles and aliases too.
	declared, names words.Set
	// A phrase is the words between two names. It has beginnings and ends.
	phrases, beginnings, ends words.Set
}

// builtInPhrases are those that every schema has, or that may lead in to another.
var builtInPhrases = []string{
	"has", "have", "is", "are", "is a", "is an", "is of", "are of", "belongs to", "belong to",
	"involves", "involve", "is involved in", "are involved in", "a", "an", "the", "some", "another", "which", "who", "and the",
}

func (b *builder) vocabulary(decls []*Decl) *vocabulary {
	v := &vocabulary{words.Set{}, words.Set{}, words.Set{}, words.Set{}, words.Set{}}
	for _, phrase := range builtInPhrases {
		v.addPhrase(strings.Fields(phrase))
	}
	for _, d := range decls {
		if !d.Yields {
			v.add(d)
		}
	}
	maps.Copy(v.names, v.declared)
	return v
}

func (v *vocabulary) add(d *Decl) {
	own := words.Key(d.Name.Text)
	if !d.Adjust {
		v.declared[own] = true
	}
	for _, alias := range d.Aliases {
		if key := words.Key(alias.Text); key != own {
			v.declared[key] = true
		}
	}
	for _, role := range d.Roles {
		if key := words.Key(role.Role.Text); key != words.Key(role.Type.Text) {
			v.names[key] = true
		}
	}
	if d.Storage != nil {
		for _, c := range d.Storage.Columns {
			v.names[words.Key(c.Name.Name)] = true
		}
	}
	for _, reading := range d.Readings {
		for part := range strings.SplitSeq(reading.Text, "{") {
			if _, text, closed := strings.Cut(part, "}"); closed {
				part = text
			}
			v.addPhrase(readingWords(part))
		}
	}
}

func (v *vocabulary) addPhrase(list []string) {
	key := func(list []string) string { return words.Key(strings.Join(list, "")) }
	v.phrases[key(list)] = true
	for i := range list {
		v.beginnings[key(list[:i+1])], v.ends[key(list[i:])] = true, true
	}
}

// maxRun bounds the bytes of a name that is taken apart. No sentence is mistaken for a longer one.
const maxRun = 256

// reads reports whether a key could be a run of words in a sentence: names with
// phrases between them, which may begin and end within a phrase. A view named
// original_language would change "film has original language".
func (v *vocabulary) reads(key string) bool {
	if len(key) > maxRun {
		return false
	}
	// Each says what the first bytes of the key, up to that index, may end with.
	afterName, afterWords := make([]bool, len(key)+1), make([]bool, len(key)+1)
	for end := 1; end <= len(key); end++ {
		afterName[end], afterWords[end] = v.names[key[:end]], v.ends[key[:end]]
		for start := 1; start < end; start++ {
			if !afterName[start] && !afterWords[start] {
				continue
			}
			piece := key[start:end]
			goesOn := v.phrases[piece] || end == len(key) && v.beginnings[piece]
			afterWords[end] = afterWords[end] || goesOn
			afterName[end] = afterName[end] || afterWords[start] && v.names[piece]
		}
	}
	return afterName[len(key)] || afterWords[len(key)]
}
