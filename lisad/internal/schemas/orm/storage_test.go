package orm_test

import (
	"strings"
	"testing"

	"lisad-ls/lisad/internal/schemas/orm"
)

func idents(names ...string) []orm.Ident {
	var list []orm.Ident
	for _, name := range names {
		list = append(list, orm.Ident{Name: name})
	}
	return list
}

// entity has the key id.
func entity(name string, columns ...string) *orm.Decl {
	s := &orm.Storage{Table: orm.Ident{Name: name}, Key: idents("id")}
	for _, column := range idents(columns...) {
		s.Columns = append(s.Columns, &orm.ColumnDecl{Name: column, DataType: orm.Integer})
	}
	return &orm.Decl{Name: orm.Ref{Text: name}, Storage: s}
}

// A farm has goats, each of which names its barn by an enforced key.
type farm struct{ barn, goat, home *orm.Decl }

func newFarm() farm {
	home := &orm.Decl{
		Kind: orm.Fact, Name: orm.Ref{Text: "Home"}, Storage: &orm.Storage{Table: orm.Ident{Name: "goat"}},
		Roles: []orm.Target{
			{Type: orm.Ref{Text: "goat"}, Unique: true},
			{Type: orm.Ref{Text: "barn"}, By: idents("barn_id"), Enforced: true},
		},
	}
	return farm{entity("barn", "id", "built"), entity("goat", "id", "barn_id"), home}
}

func (f farm) build() (*orm.Schema, []orm.Problem) {
	return orm.Build([]*orm.Decl{f.barn, f.goat, f.home})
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
			f.barn.Storage.UniqueKeys = [][]orm.Ident{idents("built")}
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
			if goat.Unique != c.toOne || orm.Leave(barn).ToOne() != c.toOne {
				t.Errorf("unique: %v, to one: %v", goat.Unique, orm.Leave(barn).ToOne())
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
		for _, r := range []*orm.Role{s.Find("goat.id")[0].Plays[0], s.Find("Home")[0].Roles[1]} {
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
			f.barn.Storage.Schema, f.barn.Storage.Public = orm.Ident{Name: "farm"}, true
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
	s.Columns[0].Traits, s.Columns[0].Mandatory = orm.Unsigned|orm.Collated, true
	for decl, want := range map[*orm.Decl]string{
		f.barn: "ENTITY barn TABLE barn PUBLIC LOOSE UNENFORCED KEY (id) COLUMNS (id INTEGER UNSIGNED COLLATED MANDATORY, built INTEGER);",
		f.home: "FACT Home (goat UNIQUE, barn BY (barn_id) ENFORCED) TABLE goat;",
	} {
		if decl.String() != want {
			t.Errorf("got  %s\nwant %s", decl, want)
		}
	}
}
