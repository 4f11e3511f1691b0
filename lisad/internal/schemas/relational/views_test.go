package relational_test

import (
	"slices"
	"strings"
	"testing"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
)

func TestABareTableYields(t *testing.T) {
	keyed := func(schema, name string, others ...string) *relational.Table {
		table := &relational.Table{Schema: orm.Ident{Name: schema}, Name: orm.Ident{Name: name}}
		for _, column := range append([]string{"id"}, others...) {
			table.Columns = append(table.Columns, &relational.Column{Name: orm.Ident{Name: column}, DataType: orm.Text})
		}
		table.Key = table.Columns[:1]
		return table
	}
	for neighbour, want := range map[string]string{"post": "users", "users": "auth.users"} {
		profile, users := keyed("", "profile", "name"), keyed("auth", "users")
		users.Bare = true
		plain := &relational.Database{Tables: []*relational.Table{profile, keyed("app", neighbour)}}
		db := &relational.Database{Tables: append(slices.Clone(plain.Tables), users)}
		for _, c := range profile.Columns {
			db.Keys = append(db.Keys, &relational.ForeignKey{From: profile, To: users, By: []*relational.Column{c}, References: users.Key})
		}
		schema, problems := orm.Build(relational.Decls(db, nil, false))
		if found := schema.Find(want); problems != nil || len(found) != 1 || !found[0].Table.Bare || len(slices.Collect(found[0].AllPlays())) != 3 {
			t.Fatalf("beside %s, %s means %v; %v", neighbour, want, orm.Names(found), problems)
		}
		var text strings.Builder
		for _, d := range schema.Decls {
			text.WriteString(d.String())
		}
		for _, d := range relational.Decls(plain, nil, false) {
			if !strings.Contains(text.String(), d.String()) {
				t.Errorf("beside %s, this has changed: %s", neighbour, d)
			}
		}
		if label := schema.Find("profile")[0].Label(); label == nil || label[1].To.Name != "profile.name" {
			t.Errorf("beside %s, profile has lost its label", neighbour)
		}
	}
}
