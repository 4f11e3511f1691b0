package lsp_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

const bestTree = "Party ∘ party ∘ Membership ∘ member← ∘ Politician ∘ (President AND ALSO native ∘ Birthplace ∘ state← ∘ State)"

func TestATreeIsAcceptedAndCollapsed(t *testing.T) {
	e := start(t, fullCapabilities)
	u, params := e.uri("q.lisad"), e.open("q.lisad", "LIST Party FROM CONNE‸CT(Party 'Whig', State, President);")
	first := e.complete(params)
	if more := e.complete(params); len(first) != 6 || len(more) != 11 {
		t.Fatalf("the pages have %d and %d items", len(first), len(more))
	}
	e.change(u, first[0].TextEdit)
	if want := "LIST Party FROM " + strings.Replace(bestTree, "Party", "Party 'Whig'", 1) + ";"; testkit.OneLine(e.texts[u]) != want {
		t.Fatalf("the text is %q", e.texts[u])
	}
	e.act(params, "Collapse to CONNECT")
	if want := "LIST Party FROM CONNECT(Party 'Whig', President, State);"; e.texts[u] != want {
		t.Errorf("the text is %q", e.texts[u])
	}
}

func TestAListWithNoFromIsOfferedOne(t *testing.T) {
	const want = "LIST Party, State, COUNT(President) FROM FULL " + bestTree
	e := start(t, fullCapabilities)
	e.act(e.open("a.lisad", "LIST Party, Sta‸te, COUNT(President) LIMIT 3;"), "FROM via Politician: Party with member")
	if got := testkit.OneLine(e.texts[e.uri("a.lisad")]); got != want+" LIMIT 3;" {
		t.Errorf("the action gives %q", got)
	}

	items := e.complete(e.open("b.lisad", "LIST Party, State, COUNT(President) ‸"))
	i := slices.IndexFunc(items, func(it item) bool { return strings.HasPrefix(it.Label, "FROM via") })
	if i < 0 {
		t.Fatalf("the items are %+v", items)
	}
	if e.change(e.uri("b.lisad"), items[i].TextEdit); testkit.OneLine(e.texts[e.uri("b.lisad")]) != want {
		t.Errorf("completion gives %q", e.texts[e.uri("b.lisad")])
	}

	for _, it := range e.complete(e.open("c.lisad", "CONNECT(Party, State) ‸")) {
		if strings.Contains(it.Label, "Politician") {
			t.Errorf("the step %q is offered after a tree", it.Label)
		}
	}

	// A name that is being typed is still completed, and so is a point.
	for i, text := range []string{"LIST Party, Elec‸", "LIST Party, State, Election‸", "CONNECT(Party, Elec‸"} {
		items := e.complete(e.open(fmt.Sprint(i, ".lisad"), text))
		if !slices.ContainsFunc(items, func(it item) bool { return it.Label == "Election" }) {
			t.Errorf("%s has the items %+v", text, items)
		}
	}
}
