package lsp_test

import (
	"os"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

func TestLearningRunsInTheBackgroundAndFollowsChanges(t *testing.T) {
	const join = "SELECT 1 FROM car JOIN maker ON built_by = maker.id;\n"
	const noRoute = "no route leads from car to maker"
	e := start(t, fullCapabilities)
	testkit.Write(t, e.dir, "cars.sql", "CREATE TABLE maker (id INT PRIMARY KEY); CREATE TABLE car (id INT PRIMARY KEY, built_by INT);")
	testkit.Write(t, e.dir, "team/a.sql", join)
	second := testkit.Write(t, e.dir, "team/b.sql", join)
	params := e.open("q.lisad", "USE 'cars.sql'; LEARN FROM 'team'; PPQ(car, maker)‸;")

	first := await(e, "textDocument/publishDiagnostics", func(published) bool { return true })
	if len(first.Diagnostics) != 1 || !strings.Contains(first.Diagnostics[0].Message, noRoute) {
		t.Fatalf("the first diagnostics waited for the learning: %+v", first)
	}
	type progress struct {
		Token string
		Value struct{ Kind, Title string }
	}
	begun := await(e, "$/progress", func(p progress) bool { return strings.HasPrefix(p.Value.Title, "Learning") })
	await(e, "$/progress", func(p progress) bool { return p.Token == begun.Token && p.Value.Kind == "end" })
	e.errorsBecome("")
	if routes := e.complete(params); len(routes) == 0 || !strings.Contains(routes[0].TextEdit.NewText, "joined_by_built_by") {
		t.Errorf("the routes are %+v", routes)
	}

	if err := os.Remove(second); err != nil {
		t.Fatal(err)
	}
	e.errorsBecome(noRoute)
	testkit.Write(t, e.dir, "team/new/c.py", "run('"+strings.TrimSpace(join)+"')")
	e.notify("workspace/didChangeWatchedFiles", object{"changes": []any{}})
	e.errorsBecome("")
	e.open("team/a.sql", "-- not saved")
	e.errorsBecome(noRoute)
	e.notify("textDocument/didClose", object{"textDocument": object{"uri": e.uri("team/a.sql")}})
	e.errorsBecome("")

	e.change(e.uri("q.lisad"), edit{span{position{0, 28}, position{0, 32}}, "nowhere"})
	if said := e.errorsBecome(noRoute).Diagnostics[0]; said.Severity != 2 || !strings.Contains(said.Message, "'nowhere' matches") {
		t.Errorf("the first diagnostic is %+v", said)
	}
}

func TestLearnFromIsCompleted(t *testing.T) {
	e := start(t, fullCapabilities)
	for _, it := range e.complete(e.open("q.lisad", "LEA‸")) {
		if strings.HasPrefix(it.TextEdit.NewText, "LEARN FROM '") {
			return
		}
	}
	t.Error("LEARN FROM is not offered")
}
