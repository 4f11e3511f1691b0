package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"log"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
)

// A request is some work on one snapshot of a document.
type request struct {
	*server
	snapshot
	ctx      context.Context
	settings settings
	source   *document
	// In SQL, doc is the project, which has no text, and sqlDoc is the document.
	doc    *lisad.Document
	sqlDoc *lisad.SQLDocument

	// A request has its turn from when before is closed until it calls yield.
	before <-chan struct{}
	yield  func()
}

// enqueue takes a snapshot, and a place in the document's line. The caller must
// then call analyze.
func (s *server) enqueue(d *document) *request {
	s.mu.Lock()
	defer s.mu.Unlock()
	before, after := d.free, make(chan struct{})
	d.free = after
	yield := sync.OnceFunc(func() { close(after) })
	return &request{server: s, snapshot: d.now, settings: s.settings, source: d, before: before, yield: yield}
}

// find returns an open document that has an engine, or nil.
func (s *server) find(u uri.URI) *document {
	s.mu.Lock()
	defer s.mu.Unlock()
	if d := s.documents[canonical(u)]; d != nil && d.kind != schemaKind {
		return d
	}
	return nil
}

// analyze waits for the request's turn, analyses its snapshot, and runs do. Only
// closing the document stops the analysis: editors cancel requests all the time,
// and a slow schema would never finish loading.
func (r *request) analyze(ctx context.Context, do func() (any, error)) (any, error) {
	r.ctx = ctx
	analyzed := make(chan error, 1)
	go func() {
		var err error
		defer func() {
			if p := recover(); p != nil {
				err = internalError(p)
			}
			analyzed <- err
		}()
		<-r.before
		if err = ctx.Err(); err != nil {
			return
		}
		defer r.slowly(r.source.ctx, "Reading the schema", nil, nil)()
		err = r.runEngine()
	}()
	select {
	case err := <-analyzed:
		defer r.yield()
		if errors.Is(err, context.Canceled) && ctx.Err() == nil {
			return nil, jsonrpc2.NewError(protocol.CodeContentModified, "the document was closed")
		} else if err != nil {
			return nil, err
		}
		return do()
	case <-ctx.Done():
		go func() {
			if err := <-analyzed; err != nil && !errors.Is(err, context.Canceled) {
				log.Print(err)
			}
			r.yield()
		}()
		return nil, ctx.Err()
	}
}

// runEngine needs the request's turn.
func (r *request) runEngine() (err error) {
	d := r.source
	input := r.input(r.snapshot, d.analysis)
	input.LearnLater = true
	if !r.isSQL() {
		if r.doc, err = r.workspace.Analyze(d.ctx, input); err == nil {
			d.analysis = r.doc
		}
		return err
	}
	if r.isDump() {
		input.Text = ""
	}
	if r.sqlDoc, err = r.workspace.AnalyzeSQL(d.ctx, input, d.sqlAnalysis); err == nil {
		r.doc, d.sqlAnalysis = r.sqlDoc.Project(), r.sqlDoc
	}
	return err
}

func (r *request) isDump() bool { return r.isSQL() && len(r.content) > maxSQL }

func (r *request) input(of snapshot, previous *lisad.Document) lisad.Input {
	in := lisad.Input{Path: of.path, Text: of.content, NoGuesses: !r.settings.GuessKeys, Weight: &r.settings.Weight, Previous: previous}
	if !r.isSQL() {
		in.Database, in.Offline = r.namedDatabase(), true
	}
	return in
}

// onLisad makes the handler of a request that in SQL is left to other servers.
func onLisad[P any](answer func(*request, P) (any, error)) handler { return onDocument(answer, nil) }

// onDocument makes the handler of a request about one document, with an answer for each
// kind. For a document that is not open, or whose kind has none, the answer is null.
func onDocument[P any](inLisad, inSQL func(*request, P) (any, error)) handler {
	return func(s *server, params []byte) (work, error) {
		var about struct{ TextDocument struct{ URI string } }
		p, err := decode[P](params)
		if err != nil {
			return nil, err
		}
		if json.Unmarshal(params, &about) != nil || about.TextDocument.URI == "" {
			return nil, jsonrpc2.NewError(jsonrpc2.InvalidParams, "the params name no textDocument")
		}
		d := s.find(uri.URI(about.TextDocument.URI))
		if d == nil {
			return nil, nil
		}
		answer := inLisad
		if d.kind == sqlKind {
			answer = inSQL
		}
		// Only this goroutine changes the text.
		if answer == nil || d.kind == sqlKind && len(d.now.content) > maxSQL {
			return nil, nil
		}
		r := s.enqueue(d)
		return func(ctx context.Context) (any, error) {
			return r.analyze(ctx, func() (any, error) { return answer(r, p) })
		}, nil
	}
}

// A change is some edits to one file.
type change struct {
	snapshot
	open  bool
	edits []offer.Edit
	// stale says that the file has been edited since.
	stale bool
}

func (r *request) ownChange(e offer.Edit) change {
	return change{snapshot: r.snapshot, open: true, edits: []offer.Edit{e}}
}

// changeIn returns an edit to another file, which counts in the given text.
func (r *request) changeIn(path, content string, e offer.Edit) change {
	r.mu.Lock()
	defer r.mu.Unlock()
	c := change{snapshot: snapshot{newText(content, r.encoding), uri.File(path), path, 0}, edits: []offer.Edit{e}}
	if d := r.documents[string(c.uri)]; d != nil {
		// A text that was sent only as a schema has no version that the editor knows.
		c.uri, c.version, c.open = d.now.uri, d.now.version, d.kind != schemaKind
		c.stale = d.now.content != content
	}
	return c
}

// workspaceEdit names each open document's version if the editor understands
// that, so that it refuses edits that have gone stale.
func (s *server) workspaceEdit(changes ...change) *protocol.WorkspaceEdit {
	var edit protocol.WorkspaceEdit
	if !s.client.can("workspace.workspaceEdit.documentChanges") {
		edit.Changes = map[uri.URI][]protocol.TextEdit{}
	}
	for _, c := range changes {
		versioned := &protocol.TextDocumentEdit{}
		versioned.TextDocument.URI = c.uri
		if c.open {
			versioned.TextDocument.Version = &c.version
		}
		for _, e := range c.edits {
			versioned.Edits = append(versioned.Edits, new(c.edit(e)))
			if edit.Changes != nil {
				edit.Changes[c.uri] = append(edit.Changes[c.uri], c.edit(e))
			}
		}
		if edit.Changes == nil {
			edit.DocumentChanges = append(edit.DocumentChanges, versioned)
		}
	}
	return &edit
}
