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
)

// A request is some work on one snapshot of a document.
type request struct {
	*server
	snapshot
	ctx      context.Context
	settings settings
	source   *document
	doc      *lisad.Document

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
	return &request{server: s, snapshot: d.now, settings: s.settings, source: d, before: before, yield: sync.OnceFunc(func() { close(after) })}
}

// find returns an open LISA-D document, or nil.
func (s *server) find(u uri.URI) *document {
	s.mu.Lock()
	defer s.mu.Unlock()
	if d := s.documents[canonical(u)]; d != nil && d.isLisad {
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
		input := r.input(r.snapshot, r.source.analysis)
		input.LearnLater = true
		if r.doc, err = r.workspace.Analyze(r.source.ctx, input); err == nil {
			r.source.analysis = r.doc
		}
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

func (r *request) input(of snapshot, previous *lisad.Document) lisad.Input {
	return lisad.Input{Path: of.path, Text: of.content, NoGuesses: !r.settings.GuessKeys, Weight: &r.settings.Weight, Previous: previous}
}

// onDocument makes the handler of a request about one document. For one that is
// not open, or not LISA-D, the answer is null.
func onDocument[P any](answer func(*request, P) (any, error)) handler {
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
	edits []lisad.Edit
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
		if versioned.TextDocument.URI = c.uri; c.open {
			versioned.TextDocument.Version = &c.version
		}
		for _, e := range c.edits {
			if versioned.Edits = append(versioned.Edits, new(c.edit(e))); edit.Changes != nil {
				edit.Changes[c.uri] = append(edit.Changes[c.uri], c.edit(e))
			}
		}
		if edit.Changes == nil {
			edit.DocumentChanges = append(edit.DocumentChanges, versioned)
		}
	}
	return &edit
}
