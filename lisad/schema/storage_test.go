package schema_test

import (
	"strings"
	"testing"

	"lisad-ls/lisad/schema"
)

func idents(names ...string) []schema.Ident {
	var list []schema.Ident
	for _, name := range names {
		list = append(list, schema.Ident{Name: name})
	}
	return list
}

// entity has the key id.
func entity(name string, columns ...string) *schema.Decl {
	s := &schema.Storage{Table: schema.Ident{Name: name}, Key: idents("id")}
	for _, column := range idents(columns...) {
		s.Columns = append(s.Columns, &schema.ColumnDecl{Name: column, DataType: schema.Integer})
	}
	return &schema.Decl{Name: schema.Ref{Text: name}, Storage: s}
}

// A farm has goats, each of which names its barn by an enforced key.
type farm struct{ barn, goat, home *schema.Decl }

func newFarm() farm {
	home := &schema.Decl{
		Kind: schema.Fact, Name: schema.Ref{Text: "Home"}, Storage: &schema.Storage{Table: schema.Ident{Name: "goat"}},
		Roles: []schema.Target{
			{Type: schema.Ref{Text: "goat"}, Unique: true},
			{Type: schema.Ref{Text: "barn"}, By: idents("barn_id"), Enforced: true},
		},
	}
	return farm{entity("barn", "id", "built"), entity("goat", "id", "barn_id"), home}
}

func (f farm) build() (*schema.Schema, []schema.Problem) {
	return schema.Build([]*schema.Decl{f.barn, f.goat, f.home})
}

func TestAKeyLeadsToOneOnlyIfItsTargetIsUnique(t *testing.T) {
	for _, c := range []struct {
		name            string
		change          func(farm)
		toOne, enforced bool
	}{
		{"to the key", func(farm) {}, true, true},
		{"guessed", func(f farm) { f.home.Roles[1].Guessed = true }, true, false},
		{"not said to be enforced", func(f farm) { f.home.Roles[1].Enforced = false }, true, false},
		{"to a loose key", func(f farm) { f.barn.Storage.LooseKey = true }, true, true},
		{"to an unenforced key", func(f farm) { f.barn.Storage.Unenforced = true }, false, false},
		{"to a plain column", func(f farm) { f.home.Roles[1].References = idents("built") }, false, false},
		{"to a unique column", func(f farm) {
			f.home.Roles[1].References = idents("built")
			f.barn.Storage.UniqueKeys = [][]schema.Ident{idents("built")}
		}, true, true},
		{"to part of the key", func(f farm) {
			f.home.Roles[1].References = idents("id")
			f.barn.Storage.Key = idents("id", "built")
		}, false, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := newFarm()
			c.change(f)
			s, problems := f.build()
			if problems != nil {
				t.Fatal(problems)
			}
			home := s.Find("Home")[0]
			goat, barn := home.Roles[0], home.Roles[1]
			if goat.Unique != c.toOne || schema.Leave(barn).ToOne() != c.toOne {
				t.Errorf("unique: %v, to one: %v", goat.Unique, schema.Leave(barn).ToOne())
			}
			if barn.Enforced != c.enforced {
				t.Errorf("enforced: %v", barn.Enforced)
			}
			if found := goat.Player.FindAttribute("barn", true); len(found) != 1 || found[0].To() != barn.Player {
				t.Errorf("goat.barn means %v", found)
			}
		})
	}
}

func TestAnUnenforcedKeyMakesNoRoleUnique(t *testing.T) {
	for _, unenforced := range []bool{false, true} {
		f := newFarm()
		f.goat.Storage.Unenforced = unenforced
		f.home.Roles[1].Unique = true
		s, _ := f.build()
		for _, r := range []*schema.Role{s.Find("goat.id")[0].Plays[0], s.Find("Home")[0].Roles[1]} {
			if r.Unique == unenforced || !r.MeantUnique() {
				t.Errorf("unenforced: %v, but %s is unique: %v", unenforced, r.Name, r.Unique)
			}
		}
	}
}

func TestTraitsInTheWrongPlace(t *testing.T) {
	for want, change := range map[string]func(farm){
		"ENFORCED is said of a key": func(f farm) { f.home.Roles[0].Enforced = true },
		"cannot be PUBLIC": func(f farm) {
			f.barn.Storage.Schema, f.barn.Storage.Public = schema.Ident{Name: "farm"}, true
		},
	} {
		f := newFarm()
		change(f)
		if _, problems := f.build(); len(problems) != 1 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("got %v, want %q", problems, want)
		}
	}
}

func TestTraitsArePrinted(t *testing.T) {
	f := newFarm()
	s := f.barn.Storage
	s.Public, s.LooseKey, s.Unenforced = true, true, true
	s.Columns[0].Traits, s.Columns[0].Mandatory = schema.Unsigned|schema.Collated, true
	for decl, want := range map[*schema.Decl]string{
		f.barn: "ENTITY barn TABLE barn PUBLIC LOOSE UNENFORCED KEY (id) COLUMNS (id INTEGER UNSIGNED COLLATED MANDATORY, built INTEGER);",
		f.home: "FACT Home (goat UNIQUE, barn BY (barn_id) ENFORCED) TABLE goat;",
	} {
		if decl.String() != want {
			t.Errorf("got  %s\nwant %s", decl, want)
		}
	}
}
