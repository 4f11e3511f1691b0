package lsp

import (
	"context"
	"fmt"
	"time"

	"go.lsp.dev/protocol"
)

// progressDelay is how long work may take before the editor is told of it.
const progressDelay = 300 * time.Millisecond

// slowly shows progress if the work lasts, until the function that it returns is
// called. token is the editor's own, or nil. With cancel, the user can stop it.
func (s *server) slowly(ctx context.Context, title string, token protocol.ProgressToken, cancel context.CancelFunc) (done func()) {
	if token == nil && !s.client.can("window.workDoneProgress") {
		return func() {}
	}
	finished, ended, given := make(chan struct{}), make(chan struct{}), token != nil
	timer := time.AfterFunc(progressDelay, func() {
		defer close(ended)
		s.mu.Lock()
		if s.tokens++; !given {
			token = protocol.String(fmt.Sprint("lisad/", s.tokens))
		}
		if cancel != nil {
			s.cancels[token] = cancel
		}
		s.mu.Unlock()
		report := func(value map[string]any) { s.notify("$/progress", map[string]any{"token": token, "value": value}) }
		if given || s.call(ctx, "window/workDoneProgress/create", &protocol.WorkDoneProgressCreateParams{Token: token}, nil) == nil {
			report(map[string]any{"kind": "begin", "title": title, "cancellable": cancel != nil})
			<-finished
			report(map[string]any{"kind": "end"})
		}
		s.mu.Lock()
		defer s.mu.Unlock()
		delete(s.cancels, token)
	})
	return func() {
		// The editor's own token is good only until its request is answered.
		if close(finished); !timer.Stop() && given {
			<-ended
		}
	}
}

func (s *server) cancelProgress(params []byte) (work, error) {
	p, err := decode[protocol.WorkDoneProgressCancelParams](params)
	s.cancel(p.Token)
	return nil, err
}
