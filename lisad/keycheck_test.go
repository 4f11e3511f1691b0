package lisad_test

import (
	"strings"
	"testing"
	"time"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad/query/keycheck"
)

const guessedFarm = `
CREATE TABLE barns (id int PRIMARY KEY);
CREATE TABLE breeds (code varchar(9) PRIMARY KEY);
CREATE TABLE feeds (id int PRIMARY KEY);
CREATE TABLE vets (id int PRIMARY KEY);
CREATE TABLE shows (id int PRIMARY KEY);
CREATE TABLE tags (id int PRIMARY KEY);
CREATE TABLE goats (id int PRIMARY KEY, barn_id int, breed_code varchar(9), feed_id int, vet_id int, show_id int, tag_id int);
INSERT INTO barns VALUES (1), (2), (3), (4);
INSERT INTO breeds VALUES ('boer'), ('kiko'), ('pygmy');
INSERT INTO feeds VALUES (1), (2);
INSERT INTO tags VALUES (1040), (2077), (9001);
INSERT INTO goats VALUES (1, 1, 'boer', 1, NULL, 1, 1040), (2, 2, 'kiko', 70, NULL, 1, 2077),
  (3, 3, 'pygmy', 80, NULL, 1, 9001), (4, NULL, 'boer', 80, NULL, 1, 9001);
`

func TestGuessesAreTestedAgainstTheData(t *testing.T) {
	for _, target := range testkit.Connectable {
		t.Run(target, func(t *testing.T) {
			server := testkit.NewDatabase(t, target)
			server.Exec(guessedFarm)
			script := testkit.Write(t, t.TempDir(), "farm.sql", guessedFarm+"CREATE TABLE gone (id int PRIMARY KEY, goat_id int);")
			doc := on(t, script).analyze("")
			db, err := doc.Connect(t.Context(), server.URL, "")
			if err != nil {
				t.Fatal(err)
			}
			defer db.Close()
			checks, err := db.CheckKeys(t.Context(), doc.Schema(), 0)
			want := []string{
				"barn_id holds 3 of 3 rows match; weak evidence: 3 different values, but nearly any number up to 3",
				"breed_code holds 4 of 4 rows match; strong evidence",
				"feed_id refuted 1 of 4 rows match; 3 orphans, with 2 of the 3 values",
				"show_id no data no data: shows is empty",
				"tag_id holds 4 of 4 rows match; strong evidence",
				"vet_id no data no data: no row has a value",
				"goat_id failed not tested: ",
			}
			if err != nil || len(checks) != len(want) {
				t.Fatal(checks, err)
			}
			for i, k := range checks {
				if got := k.Columns[0] + " " + string(k.Verdict) + " " + k.Finding; !strings.HasPrefix(got, want[i]) {
					t.Errorf("got %s\nwant %s", got, want[i])
				}
			}
		})
	}
}

func TestASlowGuessLeavesTimeForTheOthers(t *testing.T) {
	const tables = "CREATE TABLE barns (id int PRIMARY KEY); CREATE TABLE goats (id int PRIMARY KEY, barn_id int);"
	for _, target := range testkit.Dialects {
		t.Run(target, func(t *testing.T) {
			t.Parallel()
			server := testkit.NewDatabase(t, target)
			server.Exec(tables + `CREATE TABLE ten (n int); INSERT INTO ten VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9);
				CREATE VIEW ants AS SELECT a.n AS id, (a.n + b.n + c.n + d.n + e.n + f.n + g.n + h.n + i.n + j.n + k.n) AS barn_id
				FROM ten a, ten b, ten c, ten d, ten e, ten f, ten g, ten h, ten i, ten j, ten k;`)
			doc := on(t, testkit.Write(t, t.TempDir(), "farm.sql", tables+"CREATE TABLE ants (id int PRIMARY KEY, barn_id int);")).analyze("")
			db, err := doc.Connect(t.Context(), server.URL, "")
			if err != nil {
				t.Fatal(err)
			}
			defer db.Close()
			checks, err := db.CheckKeys(t.Context(), doc.Schema(), 4*time.Second)
			if err != nil || checks[0].Verdict != keycheck.Late || checks[1].Verdict != keycheck.NoData {
				t.Error(checks, err)
			}
		})
	}
}
