//go:build unix

package beside

import (
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/uri"

	"lisad-ls/internal/testkit"
)

type object = map[string]any

// An editor talks to a `lisad lsp` about one document.
type editor struct {
	*testing.B
	conn      jsonrpc2.Conn
	uri       uri.URI
	version   int
	diagnosed chan struct{}
}

type pipes struct {
	io.Reader
	io.WriteCloser
}

func open(b *testing.B, program, text string) *editor {
	cmd := exec.CommandContext(b.Context(), program, "lsp")
	in, _ := cmd.StdinPipe() // these fail only once a command has started
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = cmd.Wait() })
	e := &editor{B: b, uri: uri.File(filepath.Join(b.TempDir(), "q.lisad")), diagnosed: make(chan struct{}, 1)}
	e.conn = jsonrpc2.NewConn(jsonrpc2.NewHeaderStream(pipes{out, in}))
	e.conn.Go(b.Context(), func(_ context.Context, r *jsonrpc2.Request) (any, error) {
		if r.Method() == "textDocument/publishDiagnostics" && len(e.diagnosed) == 0 {
			e.diagnosed <- struct{}{}
		}
		return nil, nil
	})
	e.call("initialize", object{"capabilities": object{}})
	e.notify("initialized", object{})
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": e.uri, "languageId": "lisad", "version": 0, "text": text}})
	<-e.diagnosed
	return e
}

func (e *editor) call(method string, params object) (answer jsonrpc2.RawMessage) {
	if _, err := e.conn.Call(e.Context(), method, params, &answer); err != nil {
		e.Fatal(err)
	}
	return answer
}

func (e *editor) notify(method string, params object) {
	if err := e.conn.Notify(e.Context(), method, params); err != nil {
		e.Fatal(err)
	}
}

func (e *editor) replace(text string) {
	e.version++
	e.notify("textDocument/didChange", object{
		"textDocument": object{"uri": e.uri, "version": e.version}, "contentChanges": []object{{"text": text}},
	})
}

// BenchmarkCompletion times a new placeholder in 10,000 tables, from the edit that writes it to the
// list of its routes. Both servers are asked the same 1,000 pairs.
func BenchmarkCompletion(b *testing.B) {
	const tables, things = 10_000, 8000
	use := fmt.Sprintf("USE '%s';\n", testkit.Write(b, b.TempDir(), "schema.sql", testkit.Generate(tables)))
	var editors [2]*editor
	for side, program := range build(b, "./cmd/lisad") {
		editors[side] = open(b, program, use)
	}
	var times [2][]float64
	for b.Loop() {
		random := rand.New(rand.NewPCG(1, 1))
		for range 1000 {
			from := random.IntN(things)
			to := (from + 1 + random.IntN(things-1)) % things
			text := fmt.Sprintf("%sPPQ(%s, %s);", use, testkit.TableName(from), testkit.TableName(to))
			for side, e := range editors {
				times[side] = append(times[side], e.completeRoutes(text))
			}
		}
	}
	report(b, "ms-p99", times, 0.99)
	report(b, "ms-median", times, 0.5)
}

func (e *editor) completeRoutes(text string) (ms float64) {
	var list jsonrpc2.RawMessage
	ms = 1000 * testkit.Best(1, func() {
		e.replace(text)
		list = e.call("textDocument/completion", object{"textDocument": object{"uri": e.uri}, "position": object{"line": 1, "character": 1}})
	})
	if !strings.Contains(string(list), "#1, to ") {
		e.Fatalf("%s gets no route: %.200s", text, list)
	}
	return ms
}

// BenchmarkDeclarations times a character in a query until its diagnostics arrive, at the median of 200.
// The file uses MusicBrainz, and has an ADJUST or a KEY, or neither. The last case types in comments beside the ADJUST.
func BenchmarkDeclarations(b *testing.B) {
	const (
		query  = "LIST artist.name FROM artist belongs to area LIMIT %d;\n"
		adjust = "ADJUST artist IMPORTANCE 9;"
	)
	programs := build(b, "./cmd/lisad")
	use := "USE '" + strings.Join(testkit.MusicBrainz(b), "', '") + "';\n"
	var plain float64
	for _, c := range [][2]string{
		{"neither", query},
		{"ADJUST", adjust + "\n" + query},
		{"KEY", query + "KEY artist (edits_pending) REFERENCES edit (id);\n"},
		{"comment", "-- Note %[1]d.\n" + adjust + " -- %[1]d\n"},
	} {
		b.Run(c[0], func(b *testing.B) {
			var times [2][]float64
			for b.Loop() {
				for side, program := range programs {
					times[side] = keystrokes(open(b, program, use+fmt.Sprintf(c[1], 1)), use+c[1])
				}
			}
			report(b, "ms", times, 0.5)
			if c[0] == "neither" {
				plain = testkit.Quantile(times[today], 0.5)
			}
			b.ReportMetric(testkit.Quantile(times[today], 0.5)/plain, "of-neither")
		})
	}
}

func keystrokes(e *editor, format string) (ms []float64) {
	for n := range 200 {
		ms = append(ms, 1000*testkit.Best(1, func() {
			e.replace(fmt.Sprintf(format, 2+n))
			<-e.diagnosed
		}))
	}
	return ms
}
