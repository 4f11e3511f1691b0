package ddl_test

import (
	"strings"
	"testing"
)

func TestViewsOfWarehouses(t *testing.T) {
	const table = "CREATE TABLE `my-proj.shop.orders` (id INT64, who INT64, ts DATE);\n"
	for view, want := range map[string]string{
		"`my-proj.shop.v` AS SELECT orders.id FROM `my-proj.shop.orders`":                     "shop.v id=id",
		"my-proj.shop.v AS SELECT id FROM my-proj.shop.orders":                                "shop.v id=id",
		"v AS SELECT * EXCEPT (ts, WHO), 1 AS one FROM `shop.orders`":                         "v id=id one",
		"v AS SELECT * EXCLUDE ts FROM shop.orders":                                           "v id=id who=who",
		"v AS SELECT o.* EXCLUDE (ts) RENAME id AS k FROM shop.orders o":                      "v k=id who=who",
		"v AS SELECT * RENAME (id AS who, who AS id) FROM shop.orders":                        "v who=id id=who ts=ts",
		"v AS SELECT * EXCEPT (ts) REPLACE (who + 1 AS who) FROM shop.orders":                 "v id=id who",
		"v AS SELECT * REPLACE (who AS id, 2 * who AS who) RENAME who AS w FROM shop.orders":  "v id=who w ts=ts",
		"v AS SELECT * FROM (SELECT * EXCEPT (id) FROM shop.orders) EXCEPT DISTINCT SELECT 1": "v who=who ts=ts",
		"v (a, b) AS SELECT * FROM gone":                                                      "v a b",
		"v AS SELECT * FROM shop.gone":                                                        "v; the view v is left out: there is no table shop.gone",
		"v AS SELECT * ILIKE 'i%' FROM shop.orders":                                           "v; the view v is left out: the names of its columns cannot be told from its query",
		"v AS SELECT * FROM gone; DROP VIEW v":                                                "",
		"`p.shop.v` AS SELECT 1 AS a; DROP VIEW `p.shop.v`":                                   "",
		"v CLONE w": "; the view v is left out: no AS and query follow its name",
	} {
		db, problems := read(t, table+"CREATE VIEW "+view+";")
		got := ""
		for _, v := range db.Views {
			got += v.String()
			for _, c := range v.Columns {
				got += " " + c.Name.Name
				if from := v.Origins[c].Column; from != nil {
					got += "=" + from.Name.Name
				}
			}
		}
		for _, p := range problems {
			cause, _, _ := strings.Cut(p.Message, ";")
			got += "; " + cause
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", view, got, want)
		}
	}
}
