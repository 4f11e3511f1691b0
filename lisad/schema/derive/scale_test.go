package derive_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lisad-ls/lisad/schema/derive"
)

// repeated writes a statement for each of n numbers. In it, # is a word made from that number.
func repeated(n int, statement string) string {
	var script strings.Builder
	for i := range n {
		word := fmt.Sprintf("q%c%c%c", 'a'+i%16, 'a'+i/16%16, 'a'+i/256)
		script.WriteString(strings.ReplaceAll(statement, "#", word) + "\n")
	}
	return script.String()
}

func TestAGuessAmongManyTablesOfOneName(t *testing.T) {
	db := read(t, repeated(20, `CREATE TABLE #.goat (id int PRIMARY KEY); CREATE TABLE #.pen (id int PRIMARY KEY, goat_id int);`), `
		CREATE TABLE odd.goat (id text PRIMARY KEY);
		CREATE TABLE far.show (id int PRIMARY KEY, goat_id int);
		CREATE TABLE far.sale (id int PRIMARY KEY, goat_id text);`)
	got := map[string]string{}
	for _, d := range derive.Decls(db, nil, true) {
		if len(d.Roles) == 2 {
			got[d.Roles[0].Type.Text] = d.Roles[1].Type.Text
		}
	}
	for from, want := range map[string]string{"qcaa.pen": "qcaa.goat", "sale": "odd.goat", "show": ""} {
		if got[from] != want {
			t.Errorf("%s refers to %q, want %q", from, got[from], want)
		}
	}
}

// "Pen has goat" would also be read as its key to an animal, of which a goat is one.
func TestAFurtherGuessTakesNoWordsFromAFamily(t *testing.T) {
	for _, relatives := range []int{0, 100} {
		db := read(t, `
			CREATE TABLE animal (id int PRIMARY KEY);
			CREATE TABLE billy_goats (id int PRIMARY KEY REFERENCES animal);
			CREATE TABLE pen (id int PRIMARY KEY, animal_id int REFERENCES animal, billy_goat_sk int);`,
			repeated(relatives, `CREATE TABLE # (id int PRIMARY KEY REFERENCES animal);`))
		var got []string
		for _, d := range derive.Decls(db, nil, true) {
			if d.Name.Text == "PenByBillyGoatSk" {
				for _, reading := range d.Readings {
					got = append(got, reading.Text)
				}
			}
		}
		if len(got) == 0 || slices.Contains(got, "{pen} has {billy_goat}") {
			t.Errorf("with %d relatives: %q", relatives, got)
		}
	}
}

// Each of these shapes tempts a rule to look at all the tables for each column.
func BenchmarkDecls(b *testing.B) {
	for name, statement := range map[string]string{
		"declared": `CREATE TABLE # (id int PRIMARY KEY, name text, rank int, main_id int REFERENCES qaaa);`,
		"tenants":  `CREATE TABLE #.goat (id int PRIMARY KEY, mother_goat_id int, mother_goat_code int);`,
		"prefixed": `CREATE TABLE # (q_#_sk int PRIMARY KEY, q_other_sk int);`,
		"endings":  `CREATE TABLE #_type (id int PRIMARY KEY); CREATE TABLE #_x (id int PRIMARY KEY, type_id int);`,
		"family":   `CREATE TABLE # (id int PRIMARY KEY REFERENCES qaaa, #_qbaa_sk int);`,
	} {
		for _, n := range []int{400, 4000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				db := read(b, repeated(n, statement))
				b.ReportAllocs()
				for b.Loop() {
					derive.Decls(db, nil, true)
				}
			})
		}
	}
}
