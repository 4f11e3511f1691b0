package lsp_test

import (
	"database/sql"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

func TestTheSettingTakesAnyConnection(t *testing.T) {
	e := start(t, fullCapabilities)
	const script = "CREATE TABLE car (id INT PRIMARY KEY); INSERT INTO car VALUES (7);"
	db, err := sql.Open("sqlite", filepath.Join(e.dir, "dev.db"))
	if err == nil {
		defer db.Close()
		_, err = db.Exec(script)
	}
	if err != nil {
		t.Fatal(err)
	}
	e.open("q.lisad", "USE 'dev.db';\nLIST car.id FROM car;")
	for _, c := range []struct{ setting, command, want string }{
		{"file:./dev.db?connection_limit=1", "lisad.run", "the option connection_limit is ignored"},
		{"host=/no/such/folder dbname=shop", "lisad.sql", "dialect:postgres"},
	} {
		e.notify("workspace/didChangeConfiguration", object{"settings": object{"lisad": object{"database": c.setting}}})
		var answer any
		e.call("workspace/executeCommand", command{c.command, []any{object{"uri": e.uri("q.lisad"), "position": position{1, 0}}}}, &answer)
		if got := fmt.Sprint(answer); !strings.Contains(got, c.want) {
			t.Errorf("with %s: %s", c.setting, got)
		}
	}
}
