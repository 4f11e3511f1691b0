package schema_test

import (
	"maps"
	"slices"
	"sync"
	"testing"

	"lisad-ls/lisad/schema"
)

// newRivals returns a schema that has made no column's types yet. Three would be
// named GoatHasPenHasGate: an entity, and the facts of two columns.
func newRivals(t *testing.T) *schema.Schema {
	t.Helper()
	s, problems := schema.Build([]*schema.Decl{
		entity("barn", "id", "built_in"),
		entity("goat", "id", "pen_has_gate"),
		entity("goat_has_pen", "id", "gate"),
		{Name: schema.Ref{Text: "GoatHasPenHasGate"}},
	})
	if problems != nil {
		t.Fatal(problems)
	}
	if len(s.Types) != 4 {
		t.Fatalf("Types has %q, want no column's", schema.Names(s.Types))
	}
	return s
}

// rivalTypes counts four entities, and a value and a fact for each of six columns.
const rivalTypes = 4 + 2*6

func lookUp(t *testing.T, s *schema.Schema, name string) *schema.Type {
	t.Helper()
	found, err := s.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestEveryWayToAColumnGivesTheSameType(t *testing.T) {
	s := newRivals(t)
	value := lookUp(t, s, "barn.built_in")
	fact := lookUp(t, s, "BarnHasBuiltIn")
	ways := map[string]*schema.Type{
		"Lookup":       lookUp(t, s, "barn.built_in"),
		"TypeAt":       s.TypeAt(value.ID),
		"ColumnRoles":  lookUp(t, s, "barn").ColumnRoles()[1].Other().Player,
		"its fact":     fact.Roles[1].Player,
		"ColumnValues": slices.Collect(s.ColumnValues())[1].Type(),
	}
	for way, got := range ways {
		if got != value {
			t.Errorf("%s gives another type, %s", way, got.Name)
		}
	}
	if !slices.Contains(s.AllTypes(), value) {
		t.Error("AllTypes lacks it")
	}
}

func TestGoroutinesGetTheSameTypes(t *testing.T) {
	for range 50 {
		s := newRivals(t)
		var seen [8][rivalTypes]*schema.Type
		var askers sync.WaitGroup
		start := make(chan struct{})
		for asker := range seen {
			askers.Go(func() {
				<-start
				for i := range rivalTypes {
					id := (i + 2*asker) % rivalTypes // each begins at another type
					seen[asker][id] = s.TypeAt(id)
				}
			})
		}
		close(start)
		askers.Wait()
		for _, types := range seen[1:] {
			if types != seen[0] {
				t.Fatal("two goroutines got different types")
			}
		}
	}
}

func TestTheOrderOfAskingChangesNoNameOrID(t *testing.T) {
	// The entity keeps its name, and the table that was declared first has the next choice.
	want := map[int]string{
		0: "GoatHasPenHasGate", 1: "barn", 2: "goat", 3: "goat_has_pen",
		4: "barn.id", 5: "BarnHasId", 6: "barn.built_in", 7: "BarnHasBuiltIn",
		8: "goat.id", 9: "GoatHasId", 10: "goat.pen_has_gate", 11: "GoatHasPenHasGateValue",
		12: "goat_has_pen.id", 13: "GoatHasPenHasId", 14: "goat_has_pen.gate", 15: "GoatHasPenHasGateValue2",
	}
	for first := range rivalTypes {
		for second := range rivalTypes {
			s := newRivals(t)
			s.TypeAt(first)
			s.TypeAt(second)
			got := map[int]string{}
			for _, made := range s.AllTypes() {
				got[made.ID] = made.Name
			}
			if !maps.Equal(got, want) {
				t.Fatalf("after asking for %d and %d, the types are %v", first, second, got)
			}
		}
	}
}

func TestANameFindsAColumnThatIsNotMadeYet(t *testing.T) {
	for name, column := range map[string]string{
		"barn.built_in":           "built_in",
		"Barn.BuiltIn":            "built_in",
		"BarnHasBuiltIn":          "built_in",
		"barn_has_built_in":       "built_in",
		"goat_has_pen.gate":       "gate",
		"GoatHasPenHasGateValue":  "pen_has_gate",
		"GoatHasPenHasGateValue2": "gate",
	} {
		found := lookUp(t, newRivals(t), name)
		if found.Column == nil || found.Column.Name != column {
			t.Errorf("%s finds %s, want a type of the column %s", name, found.Name, column)
		}
	}
}

func TestAMistypedColumnIsSuggested(t *testing.T) {
	_, err := newRivals(t).Lookup("barn.biult_in")
	if err == nil || !slices.Contains(err.Near, "barn.built_in") {
		t.Errorf("got %v", err)
	}
}
