package norma_test

import (
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad/read/norma"
	"lisad-ls/lisad/route/search"
	"lisad-ls/lisad/schema"
)

func model(t testing.TB) string { return testkit.Read(t, testkit.Root("testdata", "model.orm")) }

func TestAModelBecomesWhatItsModellerDrew(t *testing.T) {
	decls, problems, err := norma.Read("model.orm", model(t))
	if err != nil || problems != nil {
		t.Fatal(err, problems)
	}
	var got []string
	for _, d := range decls {
		got = append(got, d.String())
	}
	want := `ENTITY Guest IDENTIFIED BY guest_nr;
ENTITY Regular SUBTYPE OF Guest;
ENTITY Venue NOTE 'Where one goes.';
VALUE "Guest nr" INTEGER;
VALUE Day;
FACT Visit (guest: Guest, venue: Venue, opening_day: Day) UNIQUE (guest, opening_day) READ '{guest} on opening {opening_day} visited {venue}', '{guest} made {this}';
FACT GuestHasNr (guest: Guest UNIQUE MANDATORY, guest_nr: "Guest nr" UNIQUE);
FACT GuestSmokes (guest: Guest) READ '{guest} smokes';`
	if strings.Join(got, "\n") != want {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func FuzzRead(f *testing.F) {
	f.Add(model(f))
	f.Fuzz(func(t *testing.T, text string) {
		decls, _, err := norma.Read("model.orm", text)
		if err != nil {
			return
		}
		schema, _ := schema.Build(decls)
		for _, x := range search.NewModel(schema).Types {
			if found := schema.Find(x.Name); len(found) != 1 || found[0] != x {
				t.Fatalf("%q does not name its type", x.Name)
			}
		}
	})
}
