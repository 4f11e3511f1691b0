package ddl_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestQueriesOfViewsAndRoutines(t *testing.T) {
	const view = "CREATE VIEW v AS SELECT * FROM a;\n"
	const function = "CREATE FUNCTION f(x integer, OUT y text) AS $$\nSELECT * FROM a $$;\n"
	for _, c := range []struct{ script, want string }{
		{"SELECT * FROM z;\n" + view, "2:a"},
		{view + "CREATE OR REPLACE VIEW v AS\nSELECT * FROM b", "3:b"},
		{view + "CREATE VIEW IF NOT EXISTS v AS SELECT * FROM b", "1:a"},
		{view + "CREATE VIEW s.v AS SELECT * FROM b; DROP VIEW IF EXISTS w, v", "2:b"},
		{view + "ALTER VIEW v OWNER TO me", "1:a"},
		{view + "ALTER VIEW v RENAME TO w; DROP VIEW w", ""},
		{view + "CREATE VIEW w AS SELECT * FROM v; DROP TABLE a CASCADE", ""},
		{view + "DROP TABLE a", "1:a"},
		{"CREATE MATERIALIZED VIEW v AS SELECT * FROM a WITH NO DATA", "1:a"},
		{"CREATE MATERIALIZED VIEW v AS SELECT * FROM a; DROP MATERIALIZED VIEW v", ""},
		{"CREATE VIEW s.v AS SELECT * FROM a; DROP SCHEMA s CASCADE", ""},
		{function + "CREATE FUNCTION f(x text) AS 'SELECT * FROM b';", "2:a 3:b"},
		{function + "CREATE OR REPLACE FUNCTION f(x int DEFAULT 1) AS 'SELECT * FROM b';", "3:b"},
		{function + "DROP FUNCTION f(int4)", ""},
		{"CREATE TRIGGER t AFTER UPDATE ON a BEGIN\nDELETE FROM b;\nUPDATE c SET x = 1; END; SELECT * FROM z", "2:b 3:c"},
		{"CREATE TRIGGER t AFTER UPDATE ON a BEGIN DELETE FROM b; END; DROP TABLE a", ""},
		{"GO\nCREATE VIEW v AS\nSELECT CASE WHEN 1 THEN 2\nEND FROM a\nGO\nCREATE PROC p AS SELECT * FROM b\nGO\nALTER PROCEDURE p AS SELECT * FROM c", "3:a 8:c"},
		{"/*!50001 CREATE VIEW `v` AS SELECT * FROM z */;\n/*!50001 DROP VIEW IF EXISTS `v`*/;\n" +
			"/*!50001 CREATE ALGORITHM=UNDEFINED */\n/*!50013 DEFINER=`me`@`%` */\n/*!50001 VIEW `w` AS select 1 from `a` */;\n" +
			"DELIMITER ;;\n/*!50003 CREATE*/ /*!50003 TRIGGER t AFTER DELETE ON a FOR EACH ROW BEGIN\nDELETE FROM b; END */;;", "5:a 8:b"},
	} {
		db, _ := read(t, c.script)
		var got []string
		for _, q := range db.Queries {
			got = append(got, fmt.Sprintf("%d:%s", q.Pos.Line, q.Statement.Tables()[0][0]))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.script, got, c.want)
		}
	}
}
