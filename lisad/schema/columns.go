package schema

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"lisad-ls/lisad/words"
)

// This file holds the ways to the types of listed columns. Each makes as few of them as it can.

// ColumnRoles returns the roles that a table's type plays in the facts of its listed columns.
func (t *Type) ColumnRoles() []*Role {
	if t.listing == nil {
		return nil
	}
	return t.listing.types().plays
}

// AllPlays yields the [Type.ColumnRoles], and then the other roles that the type plays.
func (t *Type) AllPlays() iter.Seq[*Role] {
	return func(yield func(*Role) bool) {
		for _, roles := range [2][]*Role{t.ColumnRoles(), t.Plays} {
			for _, r := range roles {
				if !yield(r) {
					return
				}
			}
		}
	}
}

// ColumnCount returns the number of [Type.ColumnRoles].
func (t *Type) ColumnCount() int {
	if t.listing == nil {
		return 0
	}
	return len(t.listing.columns)
}

// ColumnNotes yields each listed column of a table's type, with its note.
func (t *Type) ColumnNotes() iter.Seq2[*Column, string] {
	return func(yield func(*Column, string) bool) {
		for i := range t.ColumnCount() {
			note := t.listing.decls[i].Note
			if t.listing.pinned {
				note = t.listing.made.each[i].value.Note
			}
			if !yield(&t.listing.columns[i], note) {
				return
			}
		}
	}
}

// mayHaveColumn reports whether a key could be that of a listed column, or of its value type.
func (t *Type) mayHaveColumn(key string) bool {
	has := func(c Column) bool { return words.HasKey(c.Name, key) }
	return t.listing != nil && (strings.Contains(key, ".") || slices.ContainsFunc(t.listing.columns, has))
}

// A ColumnValue stands for the value type of a listed column, which need not have been made.
type ColumnValue struct {
	listing *listing
	index   int
}

// Name returns the type's name, but for the underscores that set it apart from a namesake.
func (v ColumnValue) Name() string { return v.listing.valueName(v.index) }

// Type returns the value type.
func (v ColumnValue) Type() *Type { return &v.listing.types().each[v.index].value }

// ColumnValues yields the value types that are not in Types, table by table.
func (s *Schema) ColumnValues() iter.Seq[ColumnValue] {
	return func(yield func(ColumnValue) bool) {
		for _, l := range s.unpinned {
			for i := range l.columns {
				if !yield(ColumnValue{l, i}) {
					return
				}
			}
		}
	}
}

// ColumnOwners yields, for each column whose types are not in Types, the type of its table.
// Their IDs go on from those of Types in this order, the value type's before the fact type's.
func (s *Schema) ColumnOwners() iter.Seq[*Type] {
	return func(yield func(*Type) bool) {
		for v := range s.ColumnValues() {
			if !yield(v.listing.owner) {
				return
			}
		}
	}
}

// TypeAt returns the type that has an ID.
func (s *Schema) TypeAt(id int) *Type {
	if id < len(s.Types) {
		return s.Types[id]
	}
	after := sort.Search(len(s.unpinned), func(i int) bool { return s.unpinned[i].firstID > id })
	l := s.unpinned[after-1]
	m := &l.types().each[(id-l.firstID)/2]
	if id == m.value.ID {
		return &m.value
	}
	return &m.fact
}

// AllTypes returns Types with those of every column, in order of name. It makes them all.
func (s *Schema) AllTypes() []*Type {
	all := slices.Clone(s.Types)
	for _, l := range s.unpinned {
		all = l.appendTypes(all)
	}
	sortByName(all)
	return all
}

func (l *listing) appendTypes(types []*Type) []*Type {
	made := l.types()
	for i := range made.each {
		types = append(types, &made.each[i].value, &made.each[i].fact)
	}
	return types
}

// ColumnRoleNames yields the names of the roles in the facts of listed columns. Some come many times.
func (s *Schema) ColumnRoleNames() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, l := range s.listings {
			own := l.ownRole()
			if !yield(own) {
				return
			}
			for _, c := range l.columns {
				if !yield(valueRole(c.Name, own)) {
					return
				}
			}
		}
	}
}

// ColumnsWithRole returns the tables' types that may have a column whose fact has a role
// with some key. That may be written as Fact.role.
func (s *Schema) ColumnsWithRole(key string) []*Type {
	byFact := s.listingsFor(key)
	// A role's name is its player's, with perhaps a word before it.
	known := map[string]bool{} // most columns' names come many times
	names := func(player string) bool {
		fits, isKnown := known[player]
		if !isKnown {
			fits = strings.HasSuffix(key, words.Key(words.Snake(player)))
			known[player] = fits
		}
		return fits
	}
	var owners []*Type
	for _, l := range s.listings {
		namesColumn := slices.ContainsFunc(l.columns, func(c Column) bool { return names(c.Name) })
		if namesColumn || names(l.owner.Name) || slices.Contains(byFact, l) {
			owners = append(owners, l.owner)
		}
	}
	return owners
}

// listingsFor returns the listings that may have a type with some key: it begins with
// their owner's, and goes on with a dot or with "has".
func (s *Schema) listingsFor(key string) []*listing {
	if s.listings == nil {
		return nil
	}
	var found []*listing
	for end := range len(key) {
		// An accent at the start of a column's name would change the s.
		if key[end] != '.' && !strings.HasPrefix(key[end:], "ha") {
			continue
		}
		for _, t := range s.byKey[key[:end]] {
			if t.listing != nil && !slices.Contains(found, t.listing) {
				found = append(found, t.listing)
			}
		}
		for _, l := range s.byStem[key[:end]] {
			if !slices.Contains(found, l) {
				found = append(found, l)
			}
		}
	}
	return found
}
