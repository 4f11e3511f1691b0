package lsp

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"
	"unicode"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// Helix shows a message on one line, cut at the window's edge. So the clients that run
// a query by a code action are asked to open its rows, or its SQL, as a file.

// fileLife is how long that file lasts. An editor may answer before it has read it.
const fileLife = 5 * time.Second

// showInFile reports whether the client has opened a text.
func (r *request) showInFile(name, content string) bool {
	if !r.client.isPlain() || r.client.can("textDocument.codeLens") || !r.client.can("window.showDocument.support") {
		return false
	}
	// Each text gets a new folder, since an editor does not read an open file again.
	dir, err := os.MkdirTemp("", "lisad-")
	if err != nil {
		return false
	}
	life, end := context.WithTimeout(r.server.ctx, fileLife)
	context.AfterFunc(life, func() {
		end()
		_ = os.RemoveAll(dir)
	})
	path := filepath.Join(dir, name)
	if os.WriteFile(path, []byte(content), 0o600) != nil {
		return false
	}
	r.yield()
	var answer protocol.ShowDocumentResult
	err = r.call(r.ctx, "window/showDocument", map[string]any{"uri": string(uri.File(path)), "takeFocus": true}, &answer)
	return err == nil && answer.Success
}

// showSQL is for a client that does not show it itself.
func (r *request) showSQL(sql string) {
	if !r.client.plugin && !r.showInFile("query.sql", sql) {
		r.show(protocol.MessageTypeInfo, sql)
	}
}

// showResults is for a client that does not show them itself.
func (r *request) showResults(results []*runResult) {
	if r.client.plugin {
		return
	}
	var pages []string
	for _, result := range results {
		pages = append(pages, result.heading()+"\n"+result.table())
	}
	if r.showInFile("results.txt", strings.Join(pages, "\n")) {
		return
	}
	for _, result := range results {
		if len(result.Warnings) > 0 {
			r.show(protocol.MessageTypeWarning, strings.Join(result.Warnings, "\n"))
		}
		r.show(protocol.MessageTypeInfo, result.glimpse())
	}
}

func (r *runResult) heading() string {
	count := fmt.Sprintf("%d rows", len(r.Rows))
	if len(r.Rows) == 1 {
		count = "1 row"
	}
	lines := []string{r.Title, count + " from " + r.Database}
	if r.Truncated {
		lines = append(lines, "cut: the setting maxRows leaves rows out; 'lisad run --csv' gives them all")
	}
	for _, warning := range r.Warnings {
		lines = append(lines, "warning: "+warning)
	}
	for _, note := range r.Notes {
		if !strings.HasPrefix(note, "warning: ") {
			lines = append(lines, "note: "+note)
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

// textWidth is where a text is cut in a table, so that the columns after it stay in sight.
const textWidth = 60

func (r *runResult) table() string {
	cells := [][]string{make([]string, len(r.Columns))}
	for i, name := range r.Columns {
		cells[0][i] = cellOf(name)
	}
	for _, row := range r.Rows {
		texts := make([]string, len(row))
		for i, value := range row {
			texts[i] = cellOf(value)
		}
		cells = append(cells, texts)
	}
	widths := make([]int, len(r.Columns))
	for _, row := range cells {
		for i, text := range row {
			if letters := []rune(text); len(letters) > textWidth && !r.Numeric[i] {
				row[i] = string(letters[:textWidth-1]) + "…"
			}
			widths[i] = max(widths[i], len([]rune(row[i])))
		}
	}
	var rules []string
	for _, width := range widths {
		rules = append(rules, strings.Repeat("-", width))
	}
	var b strings.Builder
	for _, row := range append([][]string{cells[0], rules}, cells[1:]...) {
		for i, text := range row {
			if r.Numeric[i] {
				row[i] = fmt.Sprintf("%*s", widths[i], text)
			} else {
				row[i] = fmt.Sprintf("%-*s", widths[i], text)
			}
		}
		b.WriteString(strings.TrimRight(strings.Join(row, "  "), " ") + "\n")
	}
	return b.String()
}

// cellOf returns a value on one line.
func cellOf(value any) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, fmt.Sprint(cmp.Or(value, any("NULL"))))
}
