package lsp_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"

	"lisad-ls/internal/testkit"
)

func (e *editor) answer(method string, params object) string {
	e.Helper()
	var raw json.RawMessage
	e.call(method, params, &raw)
	return strings.ReplaceAll(string(raw), e.uri("")+"/", "")
}

func TestAnswers(t *testing.T) {
	e := start(t, fullCapabilities)
	testkit.Write(t, e.dir, "s.sql", "\nCREATE TABLE a (id int PRIMARY KEY);\nCREATE TABLE b (\n  x int REFERENCES a);\nCOMMENT ON TABLE a IS '<b>*[x](y)`';")
	testkit.Write(t, e.dir, "m.orm", "<ORMModel><Objects>\n<EntityType id='1' Name='Far'/></Objects></ORMModel>")
	testkit.Write(t, e.dir, "d.lisad", "\n ENTITY Near;")
	const use = "USE 's.sql', 'm.orm', 'd.lisad';\n"
	for _, c := range [][3]string{
		{"hover", "‸a;", `\\<b\\>\\*\\[x\\](y)\\` + "`" + `\n\nTable a (id).\n\n- a is x of b (to many)`},
		{"hover", "b ‸∘ b ∘ BHasX ∘ x← ∘ a;", `b has x a\n\nOne b leads to at most one.`},
		{"signatureHelp", "LIST ROUND(b.x, ‸) FROM b;", `"activeParameter":1`},
		{"inlayHint", "b ‸∘ b ∘ BHasX ∘ x← ∘ a;", `{"line":1,"character":22},"label":"b has x a"`},
		{"definition", "PPQ(a, ‸b);", `"uri":"s.sql","range":{"start":{"line":2,`},
		{"definition", "LIST b.‸x FROM b;", `"uri":"s.sql","range":{"start":{"line":3,`},
		{"definition", "‸Far;", `"uri":"m.orm","range":{"start":{"line":1,`},
		{"definition", "‸Near;", `"uri":"d.lisad","range":{"start":{"line":1,"character":8}`},
		{"definition", "‸L; LET L BE a;", `"uri":"q.lisad","range":{"start":{"line":1,"character":7}`},
		{"references", "‸Near;", `"uri":"d.lisad"`},
		{"documentSymbol", "LET L BE a;", `"name":"L","kind":13`},
		{"foldingRange", "-- x\n-- y\nLET L\n BE a;", `[{"startLine":3,"endLine":4},{"startLine":1,"endLine":2,"kind":"comment"}]`},
		{"formatting", "let L be a ;", `\nLET L BE a;\n"`},
		{"semanticTokens/full", "LIST '🗳' FROM b has x a;", `1,0,4,0,0,0,5,4,1,0,0,5,4,0,0,0,5,1,5,0,0,2,3,10,0`},
		{"codeLens", "a;", `"title":"Run","command":"lisad.run"`},
	} {
		if got := e.answer("textDocument/"+c[0], e.open("q.lisad", use+c[1])); !strings.Contains(got, c[2]) {
			t.Errorf("%s in %s:\n got %s\nwant %s", c[0], c[1], got, c[2])
		}
	}
	if got := e.answer("workspace/symbol", object{"query": "nea"}); !strings.Contains(got, `"name":"Near"`) || strings.Contains(got, "Far") {
		t.Errorf("the symbols are %s", got)
	}
}

func TestPositionsInEachEncoding(t *testing.T) {
	for encoding, want := range map[string]int{"utf-8": 18, "utf-16": 13, "utf-32": 12} {
		e := start(t, `{"general": {"positionEncodings": ["`+encoding+`", "utf-16"]}}`)
		e.open("q.lisad", "--\r\n--\rParty '∘é🗳';Nope;")
		for _, d := range e.errorsBecome("Nope").Diagnostics {
			if d.Severity == 1 && d.Range.Start != (position{2, want}) {
				t.Errorf("%s: the error is at %v", encoding, d.Range.Start)
			}
		}
	}
}

func TestRenameKeepsEveryFileMeaningTheSame(t *testing.T) {
	e := start(t, fullCapabilities)
	const schema = "ENTITY Buyer ALIAS Client; ENTITY Item;\nFACT Sale (Buyer, what: Item) READ '{Buyer} buys {what}';"
	const other = "USE 's.lisad'; Item ∘ what ∘ Sale ∘ buyer← ∘ Buyer;"
	e.texts[e.uri("s.lisad")], e.texts[e.uri("sub/o.lisad")] = schema, strings.Replace(other, "s.lisad", "../s.lisad", 1)
	for _, name := range []string{"s.lisad", "sub/o.lisad"} {
		testkit.Write(t, e.dir, name, e.texts[e.uri(name)])
	}
	params := e.open("q.lisad", "USE 's.lisad'; LIST Buyer FROM ‸buyer buys Item; Client;")
	params["newName"] = "Item"
	if err := e.try("textDocument/rename", params, nil); err == nil {
		t.Error("a name in use was accepted")
	}
	var w workspaceEdit
	params["newName"] = "Order"
	e.call("textDocument/rename", params, &w)
	e.apply(w)
	for name, want := range map[string]string{
		"q.lisad":     `USE 's.lisad'; LIST "Order" FROM "Order" buys Item; Client;`,
		"s.lisad":     "ENTITY \"Order\" ALIAS Client; ENTITY Item;\nFACT Sale (buyer: \"Order\", what: Item) READ '{Buyer} buys {what}';",
		"sub/o.lisad": `USE '../s.lisad'; Item ∘ what ∘ Sale ∘ buyer← ∘ "Order";`,
	} {
		if got := e.texts[e.uri(name)]; got != want {
			t.Errorf("%s is\n%s", name, got)
		}
	}
	if err := e.try("textDocument/prepareRename", e.open("r.lisad", "‸Party;"), nil); err == nil || !strings.Contains(err.Error(), "built-in") {
		t.Errorf("renaming the example's type gave %v", err)
	}
}

func TestRunningAQuery(t *testing.T) {
	e := start(t, fullCapabilities)
	e.open("q.lisad", "LIST Election.votes FROM Election 1860;\nNope;")
	run := func(line int) command {
		return command{"lisad.run", []any{object{"uri": e.uri("q.lisad"), "position": position{line, 0}}}}
	}
	var answer struct{ Results []struct{ Rows [][]any } }
	if e.call("workspace/executeCommand", run(0), &answer); fmt.Sprint(answer) != "{[{[[180]]}]}" {
		t.Errorf("the answer is %v", answer)
	}
	if err := e.try("workspace/executeCommand", run(1), nil); err == nil || !strings.Contains(err.Error(), "mend this first, on line 2") {
		t.Errorf("a broken query gave %v", err)
	}
}

func TestASlowRunShowsProgressAndCanBeCancelled(t *testing.T) {
	e := start(t, fullCapabilities)
	// The condition needs every combination of fourteen members.
	path, sum := "LIST a FROM Party AS a", "0"
	for i := range 14 {
		path += fmt.Sprintf(" with member Politician AS p%d member of Party", i)
		sum += fmt.Sprintf(" + p%d.birth_year", i)
	}
	e.open("q.lisad", path+" WHERE "+sum+" < 0")
	failed := make(chan error)
	go func() {
		failed <- e.try("workspace/executeCommand", command{"lisad.run", []any{object{"uri": e.uri("q.lisad")}}}, nil)
	}()
	type progress struct {
		Token string
		Value struct{ Kind, Title string }
	}
	begun := await(e, "$/progress", func(p progress) bool { return p.Value.Title == "Running the query" })
	e.notify("window/workDoneProgress/cancel", object{"token": begun.Token})
	if err, _ := errors.AsType[*jsonrpc2.Error](<-failed); err == nil || !strings.Contains(err.Message, "cancelled") {
		t.Errorf("the run ended with %v", err)
	}
	await(e, "$/progress", func(p progress) bool { return p.Token == begun.Token && p.Value.Kind == "end" })
}
