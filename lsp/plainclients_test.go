package lsp_test

import (
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/uri"

	"lisad-ls/internal/testkit"
)

func TestAClientWithNoLensesRunsByCodeAction(t *testing.T) {
	const query = "LIST Election.votes FROM Election 1860;‸"
	e := start(t, fullCapabilities)
	for title, want := range map[string]string{"Run": "180", "Show SQL": "SELECT"} {
		e.act(e.open("q.lisad", query), title)
		await(e, "window/showMessage", func(m struct{ Message string }) bool { return strings.Contains(m.Message, want) })
	}
	if got := e.actions(e.open("q.lisad", "Party;\n\n‸")); len(got) > 0 {
		t.Errorf("away from a query there is %+v", got)
	}
	e = start(t, `{"textDocument": {"codeLens": {}}}`)
	if got := e.answer("textDocument/codeAction", e.open("q.lisad", query)); strings.Contains(got, "lisad.run") {
		t.Errorf("a client with lenses gets %s", got)
	}
}

func TestAClientWithNoLensesOpensRowsAsAFile(t *testing.T) {
	const query = "LIST Election AS year, President FROM PPQ(Election 1860, President);‸"
	for title, want := range map[string]string{"Run": "year  President\n----  ---", "Show SQL": "\nFROM "} {
		e := start(t, fullCapabilities)
		e.act(e.open("q.lisad", query), title)
		shown := await(e, "window/showDocument", func(struct{ URI uri.URI }) bool { return true })
		if text := testkit.Read(t, shown.URI.FsPath()); !strings.Contains(text, want) {
			t.Errorf("%s opens:\n%s", title, text)
		}
		e.call("shutdown", nil, nil)
		e.notify("exit", nil)
	}
}

func TestItemsMatchTheWordAtTheCursor(t *testing.T) {
	e := start(t, fullCapabilities)
	for i, route := range e.complete(e.open("q.lisad", "PP‸Q(Party, Election);"))[:2] {
		if want := []string{"PPQ1 ", "PPQ2 "}[i] + route.Label; route.InsertText != want {
			t.Errorf("a route is named %q, want %q", route.InsertText, want)
		}
	}
	items := e.complete(e.open("q.lisad", "Nr of v‸"))
	i := slices.IndexFunc(items, func(i item) bool { return i.InsertText == "votes" && i.FilterText == "votes" })
	if i < 0 {
		t.Fatalf("the items are %+v", items)
	}
	if e.change(e.uri("q.lisad"), items[i].TextEdit); e.texts[e.uri("q.lisad")] != "Nr of votes" {
		t.Errorf("the text is %s", e.texts[e.uri("q.lisad")])
	}
}
