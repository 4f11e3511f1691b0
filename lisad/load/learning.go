package load

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"sync/atomic"

	"lisad-ls/grammar"
	"lisad-ls/lisad/route/learn"
	"lisad-ls/lisad/schema"
)

// A Patience says whether a load waits for the files that it learns from.
type Patience int

const (
	// Wait looks at the files now.
	Wait Patience = iota
	// WaitIfNew does so only if the patterns or the tables are not as before.
	WaitIfNew
	// NoWait takes what is known, and leaves the files to [Loader.Learn].
	NoWait
)

// A learnStatement is a LEARN FROM, with the file that it stands in.
type learnStatement struct {
	placed[*grammar.Learn]
	file *grammar.File
	path string
	via  schema.Pos
}

// A patternPlace is where a pattern was first written.
type patternPlace struct{ pos, via schema.Pos }

// A study is shared by the versions of one document, and holds the latest of what
// they have found.
type study struct {
	latest atomic.Pointer[learn.Findings]
}

// onlyLearns reports whether the files in use say what to learn from or name a zone, and were
// not meant to give a schema.
func (w *walk) onlyLearns() bool {
	learns := func(i input) bool { return i.unit != nil && (i.unit.learns != nil || i.unit.zones != nil) }
	return !w.hasSchema() && slices.ContainsFunc(w.inputs, learns)
}

// hasSchema reports whether the files in use give a schema, or were meant to.
func (w *walk) hasSchema() bool {
	declares := func(d *schema.Decl) bool { return !d.Adjust }
	gives := func(i input) bool {
		return i.unit != nil && (i.unit.format != lisadFile || i.unit.problems != nil || slices.ContainsFunc(i.unit.decls, declares))
	}
	return w.Incomplete || w.SQLite != "" || slices.ContainsFunc(w.inputs, gives)
}

// gatherPatterns takes the patterns of a request and of the statements met. One of
// the document's own that turns out to be a query is replaced by that query.
func (w *walk) gatherPatterns(r Request) {
	dir, _ := filepath.Abs(".")
	for _, text := range r.Learn {
		w.addPattern(learn.Pattern{Dir: dir, Text: text}, patternPlace{})
	}
	for _, s := range w.learns {
		if !learn.IsPath(w.ctx, s.node, s.file, w.build.subject.Untaught()) {
			for _, p := range s.node.Patterns {
				w.addPattern(learn.Pattern{Dir: filepath.Dir(s.path), Text: p.Text}, patternPlace{s.pos(p.Span), s.via})
			}
			continue
		}
		if s.file == r.File {
			replace(r.File, s.node, s.node.AsPath)
		}
	}
}

func (w *walk) addPattern(p learn.Pattern, place patternPlace) {
	if !slices.Contains(w.Patterns, p) {
		w.Patterns, w.places = append(w.Patterns, p), append(w.places, place)
	}
}

// teach gives a loaded schema its model, with what has been learned.
func (l *Loader) teach(ctx context.Context, loaded *Loaded, r Request) error {
	previous := r.Previous
	if previous == nil || previous.path != r.Path {
		previous = &Loaded{study: &study{}}
	}
	loaded.study = previous.study
	var findings *learn.Findings
	if loaded.Patterns != nil {
		findings = loaded.study.latest.Load()
		isNew := findings == nil || !findings.Fit(loaded.Patterns, loaded.build.subject)
		if r.Patience == Wait || r.Patience == WaitIfNew && isNew {
			if err := l.learnNow(ctx, loaded); err != nil {
				return err
			}
			findings = loaded.study.latest.Load()
		}
	}
	loaded.lesson = loaded.build.subject.Teach(findings, previous.lesson)
	loaded.Model = loaded.lesson.Model
	for _, p := range slices.Concat(loaded.build.problems, loaded.lesson.Problems) {
		loaded.Problems = append(loaded.Problems, Problem{p, loaded.via[p.Pos.File]})
	}
	if findings == nil {
		return nil
	}
	for i, pattern := range loaded.Patterns {
		for _, note := range findings.Notes[pattern] {
			place := loaded.places[i]
			loaded.Problems = append(loaded.Problems, Problem{schema.Problem{Pos: place.pos, Message: note, Warning: true}, place.via})
		}
	}
	return nil
}

// learnNow is [Loader.Learn] for a load that waits.
func (l *Loader) learnNow(ctx context.Context, loaded *Loaded) error {
	var done, total atomic.Int64
	defer l.activity.begin(func() string { return fmt.Sprintf("learning: %d of %d files", done.Load(), total.Load()) })()
	_, err := l.Learn(ctx, loaded, func(read, all int) {
		done.Store(int64(read))
		total.Store(int64(all))
	})
	return err
}

// Learn looks at the files that a document learns from, and reads those that have
// changed. It reports whether the next load of that document will differ for it.
// It holds up no load. progress, which may be nil, hears of each file before it is read.
func (l *Loader) Learn(ctx context.Context, loaded *Loaded, progress func(done, total int)) (changed bool, err error) {
	if loaded.Patterns == nil {
		return false, nil
	}
	before := loaded.study.latest.Load()
	findings, err := l.reader.Read(ctx, learn.Request{
		Patterns: loaded.Patterns, Subject: loaded.build.subject, Edited: loaded.path, Scripts: loaded.build.scripts,
		Previous: before, Progress: progress,
	})
	if err != nil {
		return false, err
	}
	changed = !findings.Same(before)
	if changed {
		loaded.build.subject.Teach(findings, nil) // so that the next load finds it ready
	}
	loaded.study.latest.Store(findings)
	return changed, nil
}

// Show names a file as a person would.
func (l *Loaded) Show(path string) string { return l.showPath(path) }

// Where names the place of a query that was learned from, as FILE:LINE.
func (l *Loaded) Where(pos schema.Pos) string {
	if pos.Line == 0 {
		return l.showPath(pos.File)
	}
	return fmt.Sprintf("%s:%d", l.showPath(pos.File), pos.Line)
}
