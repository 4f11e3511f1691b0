package schema

import "lisad-ls/lisad/words"

// A ListedItem is what each row of a named LIST holds: a value, or an instance of a type.
type ListedItem struct {
	Name     string
	DataType DataType
	Instance *Type
}

// NewListed makes the type whose instances are the rows of a LIST. It belongs to no
// schema, and the types that it holds do not know of it. Its table has a column for each item.
func NewListed(name string, items []ListedItem) *Type {
	table := &Table{Name: Ident{Name: name, Exact: true}, listed: true}
	owner := &Type{Name: name, Table: table}
	table.Owner = owner
	for _, item := range items {
		column := &Column{Ident: Ident{Name: item.Name, Exact: true}, Table: table, DataType: item.DataType}
		fact := &Type{Name: words.Pascal(name) + "Has" + words.Pascal(item.Name), Kind: Fact, Table: table}
		own := &Role{Name: RoleName(name, words.Set{}), Fact: fact, Player: owner, Unique: true}
		held := &Role{Name: item.Name, Fact: fact, Player: item.Instance, Index: 1, Mapping: Mapping{By: []*Column{column}}}
		fact.Roles, fact.Readings = []*Role{own, held}, holdingReadings(item.Name)
		if item.Instance == nil {
			held.Player = &Type{Name: name + "." + item.Name, Kind: Value, DataType: item.DataType, Plays: []*Role{held}, Column: column}
			fact.Column, fact.Readings = column, columnReadings
		}
		table.Columns, owner.Plays = append(table.Columns, column), append(owner.Plays, own)
	}
	return owner
}

func holdingReadings(item string) []Reading {
	name := readingWords(item)
	return []Reading{
		{Texts: [][]string{nil, {"has"}, nil}, Slots: []int{0, 1}},
		{Texts: [][]string{nil, {"belongs", "to"}, nil}, Slots: []int{0, 1}},
		{Texts: [][]string{nil, append([]string{"has"}, name...), nil}, Slots: []int{0, 1}},
		{Texts: [][]string{nil, {"has"}, nil}, Slots: []int{1, 0}},
		{Texts: [][]string{nil, append(append([]string{"is"}, name...), "of"), nil}, Slots: []int{1, 0}},
	}
}

// IsListed reports whether the type was made by [NewListed], for a LIST or for one of its items.
func (t *Type) IsListed() bool {
	return t.Table != nil && t.Table.listed || t.Column != nil && t.Column.Table.listed
}
