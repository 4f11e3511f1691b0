package lsp

import (
	"context"
	"slices"
	"time"

	"lisad-ls/lisad"
)

// idleShare keeps the watch on a large tree to a small share of the time: after
// a look that found nothing to read, the next comes this many times later, for
// each document that learns. In a project, every open SQL file does.
const idleShare = 20

const learningTitle = "Learning from your queries"

// A learner keeps what one document has learned up to date. It works beside the
// document's line of requests, so that none of them waits for it.
type learner struct {
	// patterns and stop belong to the goroutine that watches the document.
	patterns []string
	stop     context.CancelFunc
	// latest is guarded by the server's lock.
	latest *lisad.Document
	// wake asks for a look at the files before the next is due.
	wake chan struct{}
}

// follow tells a document's learner of a new analysis. That starts work only if
// the patterns have changed, so a keystroke elsewhere costs nothing.
func (s *server) follow(ctx context.Context, d *document, analysis *lisad.Document) {
	l, patterns := &d.learner, analysis.LearnsFrom()
	changed := !slices.Equal(patterns, l.patterns)
	if changed && l.stop != nil {
		l.stop()
	}
	s.mu.Lock()
	l.latest = analysis
	s.mu.Unlock()
	if !changed {
		return
	}
	l.patterns, l.stop = patterns, nil
	if patterns != nil {
		learning, stop := context.WithCancel(ctx)
		l.stop = stop
		s.background(func() { s.keepLearning(learning, d) })
	}
}

// keepLearning looks at the files again and again, until ctx ends.
func (s *server) keepLearning(ctx context.Context, d *document) {
	s.learners.Add(1)
	defer s.learners.Add(-1)
	// The first look is shown at once, since routes may move when it ends.
	for delay := time.Duration(0); ; delay = progressDelay {
		began := time.Now()
		read := s.learn(ctx, d, delay)
		pause := pollInterval
		if !read {
			pause = max(pause, idleShare*time.Duration(s.learners.Load())*time.Since(began))
		}
		select {
		case <-d.learner.wake:
		case <-time.After(pause):
		case <-ctx.Done():
			return
		}
	}
}

// learn makes one look, and reports whether it read any file. Progress is shown
// if the reading lasts longer than delay.
func (s *server) learn(ctx context.Context, d *document, delay time.Duration) (read bool) {
	s.mu.Lock()
	analysis := d.learner.latest
	s.mu.Unlock()
	var shown *progress
	changed, err := analysis.Learn(ctx, func(done, total int) {
		if shown == nil {
			shown = s.showProgress(ctx, progressOptions{title: learningTitle, delay: delay, counted: true})
		}
		shown.advance(done, total)
	})
	if err == nil && changed {
		d.poke()
	}
	if shown != nil {
		shown.end()
	}
	return shown != nil
}
