package released

import (
	"bufio"
	"fmt"
	"io"
	"net/textproto"
	"strconv"
	"time"

	"go.lsp.dev/uri"
)

type object = map[string]any

// An editor talks to `lisad lsp` about one document, whose query is on its second line.
type editor struct {
	project
	in  io.WriteCloser
	out *textproto.Reader
	uri string
	id  int
	// asked holds the server's own requests, by method.
	asked      object
	initialize any
	stop       func()
}

var queryStart = object{"line": 1, "character": 1}

func (p project) startEditor(text string, settings object) *editor {
	cmd := p.command("lsp")
	in, err := cmd.StdinPipe()
	must(p.T, err)
	out, err := cmd.StdoutPipe()
	must(p.T, err)
	must(p.T, cmd.Start())
	hung := time.AfterFunc(2*time.Minute, func() { _ = cmd.Process.Kill() })
	e := &editor{project: p, in: in, out: textproto.NewReader(bufio.NewReader(out)), asked: object{}}
	e.uri = string(uri.File(p.path("open.lisad")))
	e.stop = func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
		hung.Stop()
	}
	e.initialize = e.call("initialize", object{
		"rootUri": uri.File(p.dir), "initializationOptions": settings,
		"capabilities": object{"workspace": object{"applyEdit": true}, "window": object{"showDocument": object{"support": true}}},
	})
	e.send(object{"method": "initialized", "params": object{}})
	e.send(object{"method": "textDocument/didOpen", "params": object{
		"textDocument": object{"uri": e.uri, "languageId": "lisad", "version": 1, "text": text},
	}})
	return e
}

func (e *editor) send(message object) {
	message["jsonrpc"] = "2.0"
	body := encode(e.T, message)
	_, err := fmt.Fprintf(e.in, "Content-Length: %d\r\n\r\n%s", len(body), body)
	must(e.T, err)
}

func (e *editor) receive() object {
	header, err := e.out.ReadMIMEHeader()
	must(e.T, err)
	length, err := strconv.Atoi(header.Get("Content-Length"))
	must(e.T, err)
	body := make([]byte, length)
	_, err = io.ReadFull(e.out.R, body)
	must(e.T, err)
	return decode[object](e.T, string(body))
}

// refused stands for the result of a request that failed.
const refused = "refused"

func (e *editor) call(method string, params object) any {
	e.id++
	e.send(object{"id": e.id, "method": method, "params": params})
	for {
		message := e.receive()
		name, fromServer := message["method"].(string)
		switch {
		case fromServer && message["id"] != nil:
			e.asked[name] = message["params"]
			e.send(object{"id": message["id"], "result": object{"applied": true, "success": true}})
		case fromServer:
		case message["error"] != nil:
			return refused
		default:
			return message["result"]
		}
	}
}

func (e *editor) execute(command string, argument object) any {
	argument["uri"] = e.uri
	return e.call("workspace/executeCommand", object{"command": command, "arguments": []any{argument}})
}

// dig follows field names and array indexes into a JSON value, to nil if one is absent.
func dig(v any, path ...any) any {
	for _, step := range path {
		switch step := step.(type) {
		case string:
			fields, _ := v.(object)
			v = fields[step]
		case int:
			if step >= len(list(v)) {
				return nil
			}
			v = list(v)[step]
		}
	}
	return v
}

func list(v any) []any {
	elements, _ := v.([]any)
	return elements
}

func (p project) observeServerCommands(s surface) {
	e := p.startEditor("\nPPQ(President, Election, Nr of votes);\n", object{"showsResults": true, "pageSize": 2})
	defer e.stop()
	for _, name := range list(dig(e.initialize, "capabilities", "executeCommandProvider", "commands")) {
		s.add("server: command %s", name)
	}
	for _, name := range []string{"lisad.routes", "lisad.moreRoutes", "lisad.run", "lisad.sql"} {
		s.addShape("server: result of "+name, e.execute(name, object{"position": queryStart, "version": 1}))
	}
	place := object{"start": queryStart, "end": queryStart}
	more := e.execute("lisad.routes", object{"range": place, "more": true})
	s.add("server: lisad.routes with a range and more lists %d routes on its third page of 2", len(list(dig(more, "routes"))))
	s.add("server: an old version is %v", e.execute("lisad.sql", object{"version": 0}))
	s.add("server: an unknown leg is %v", e.execute("lisad.routes", object{"position": queryStart, "leg": "none"}))
	s.add("server: lisad.run with no place gives %d result", len(list(dig(e.execute("lisad.run", object{}), "results"))))

	e.execute("lisad.apply", object{"range": place, "version": 1, "text": "new"})
	s.add("server: lisad.apply asks to write %v", dig(e.asked, "workspace/applyEdit", "edit", "changes", e.uri, 0, "newText"))
	e.execute("lisad.select", object{"range": place})
	s.add("server: lisad.select asks to select %s", encode(p.T, dig(e.asked, "window/showDocument", "selection")))
}

// observeSettings sees each setting take effect, and what happens without it.
func (p project) observeSettings(s surface) {
	const (
		elections = "\nPPQ(President, Election, Nr of votes);\n"
		written   = "\nPresident o winner o Victory o won<- o Election;\n"
		guessed   = "USE 'shop.sql';\nPPQ(sale, address);\n"
		many      = "\nLIST a, b, c FROM Politician AS a member of Party with member Politician AS b member of Party with member Politician AS c;\n"
	)
	routes := func(e *editor) any { return dig(e.execute("lisad.routes", object{"position": queryStart}), "routes") }
	edit := func(e *editor) any { return dig(routes(e), 0, "edit", "newText") }
	count := func(e *editor) any { return len(list(routes(e))) }
	badness := func(e *editor) any { return dig(routes(e), 0, "stops", 1, "badness") }
	rows := func(e *editor) any { return len(list(dig(e.execute("lisad.run", object{}), "results", 0, "rows"))) }
	hints := func(e *editor) any {
		whole := object{"start": object{"line": 0, "character": 0}, "end": object{"line": 2, "character": 0}}
		return len(list(e.call("textDocument/inlayHint", object{"textDocument": object{"uri": e.uri}, "range": whole})))
	}
	for _, probe := range []struct {
		setting string
		values  []any
		text    string
		what    string
		observe func(*editor) any
	}{
		{"style", []any{"unicode", "ascii", "words"}, "\nPPQ(President, Election);\n", "the edit", edit},
		{"pageSize", []any{2}, elections, "the number of routes", count},
		{"weight", []any{0.25}, elections, "a stop's badness", badness},
		{"guessKeys", []any{false}, guessed, "a route over a guess", func(e *editor) any { return routes(e) != nil }},
		{"inlayHints", []any{false}, written, "the number of hints", hints},
		{"database", []any{"shop.sqlite"}, "USE 'shop.sql';\ntag;\n", "the number of rows", rows},
		{"maxRows", []any{3}, many, "the number of rows", rows},
		{"timeout", []any{0, 0.000001}, many, "the number of rows", rows},
	} {
		for _, value := range append(probe.values, nil) {
			settings := object{}
			if value != nil {
				settings[probe.setting] = value
			}
			e := p.startEditor(probe.text, settings)
			s.add("server: setting %s: with %s, %s is %v", probe.setting, encode(p.T, settings), probe.what, probe.observe(e))
			e.stop()
		}
	}
}
