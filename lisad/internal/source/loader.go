// Package source gathers a document's schema: its own declarations, and the
// files that it uses and learns from. It reads a file again only when the file has
// changed, and builds a schema again only when one of its ingredients has.
package source

import (
	"context"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/routes/learn"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/schemas/example"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
)

// ExamplePath is the File of a position in the built-in example.
const ExamplePath = "<example>/elections.lisad"

// How much is kept for documents that may ask again. A document that is open
// keeps its own schema besides.
const (
	keptBuilds = 4
	keptUnits  = 256
)

// A Loader is safe for concurrent use, and loads one schema at a time.
type Loader struct {
	overlay func(path string) (string, bool)
	show    func(path string) string
	reader  *learn.Reader

	mu      sync.Mutex
	loads   int
	units   map[string]*cached
	builds  []*build
	example *unit
}

// NewLoader returns a loader. overlay gives the text of a file that is open in
// an editor, and show the way to name a file in a message.
func NewLoader(overlay func(path string) (string, bool), show func(path string) string) *Loader {
	return &Loader{overlay: overlay, show: show, reader: learn.NewReader(overlay), units: map[string]*cached{}}
}

// A Request names a document, and what is to be used beside it.
type Request struct {
	Path string
	File *grammar.File
	// Extra acts like one more USE, but may name a database's URL. Fallback is
	// used in place of the example, if nothing else gives a schema.
	Extra, Fallback []string
	// Learn acts like one more LEARN FROM, relative to the working folder.
	Learn     []string
	Patience  Patience
	NoGuesses bool
	Previous  *Loaded
}

// A Loaded is a document's schema.
type Loaded struct {
	*route.Model
	// Declarations holds the statements that an [orm.Pos] with no File counts.
	Declarations []grammar.Placed
	Problems     []Problem
	// Files holds every file that was used, or looked for.
	Files []string
	// Texts holds the text of each .lisad file in use.
	Texts map[string]string
	// Project is the project file that gives the schema, if the document names none.
	Project string
	// SQLite is the database file in use, if there is one.
	SQLite string
	// Builtin says that the document has no schema, and so gets the example.
	Builtin bool
	// Dialect is that of the first script or database in use, if it shows one.
	Dialect string
	// Quote is the mark with which the first script that quotes a name does so, or 0.
	Quote byte
	// Incomplete says that a USE gave nothing, so types may be missing.
	Incomplete bool
	// Patterns name the files to learn from.
	Patterns []learn.Pattern

	path     string // of the document
	showPath func(path string) string
	via      map[string]orm.Pos // by file
	places   []patternPlace     // by pattern
	build    *build
	study    *study
	lesson   *learn.Lesson
}

// A Problem is a fault in a schema, or in finding it.
type Problem struct {
	orm.Problem
	// Via is the USE of the document that led to the problem's file. It is the
	// zero Pos if the file came from Extra.
	Via orm.Pos
}

// An ingredient is a unit or one of the document's declarations.
type ingredient struct {
	unit      *unit
	guess     bool
	statement *grammar.Statement
	index     int
}

type build struct {
	ingredients []ingredient
	subject     *learn.Subject
	// scripts names the files that have views or routines.
	scripts  []string
	problems []orm.Problem
}

// Load returns the schema of a document. It fails only if ctx ends.
func (l *Loader) Load(ctx context.Context, r Request) (*Loaded, error) {
	loaded, err := l.gather(ctx, r)
	if err != nil {
		return nil, err
	}
	if err := l.teach(ctx, loaded, r); err != nil {
		return nil, err
	}
	return loaded, nil
}

// gather follows a document's statements, and builds the schema that they declare.
func (l *Loader) gather(ctx context.Context, r Request) (*Loaded, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.loads++
	loaded := &Loaded{Texts: map[string]string{}, path: r.Path, showPath: l.show, via: map[string]orm.Pos{}}
	w := &walk{Loader: l, ctx: ctx, Loaded: loaded, open: []string{r.Path}}
	w.use(r.Extra, "", func(int) orm.Pos { return orm.Pos{} }, !r.NoGuesses, true)
	declares, uses := false, r.Extra != nil
	for _, s := range r.File.Statements {
		switch n := s.Node.(type) {
		case *grammar.Use:
			w.statement(placed[*grammar.Use]{n, ownPos(len(w.Declarations))}, r.Path, !r.NoGuesses)
			uses = true
		case *grammar.Learn:
			w.learns = append(w.learns, learnStatement{placed: placed[*grammar.Learn]{n, ownPos(len(w.Declarations))}, file: r.File, path: r.Path})
		case *grammar.Declaration, *grammar.Key:
			w.ingredients = append(w.ingredients, ingredient{guess: !r.NoGuesses, statement: s.Statement, index: len(w.Declarations)})
			d, ok := n.(*grammar.Declaration)
			declares = declares || ok && d.Keyword != "ADJUST"
		default:
			declares = declares || s.Err != nil && beginsSchema(s.Tokens)
			continue
		}
		w.Declarations = append(w.Declarations, s)
	}
	namesNone := !declares && (!uses || w.onlyLearns())
	if namesNone {
		w.useProject(r.Path, !r.NoGuesses)
	}
	if namesNone && (w.Project == "" || !w.hasSchema()) {
		if w.use(r.Fallback, "", func(int) orm.Pos { return orm.Pos{} }, !r.NoGuesses, true); r.Fallback == nil {
			w.Builtin = true
			w.take(l.builtin(), false)
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	w.build = l.built(w.ingredients, r.Previous)
	w.gatherPatterns(r)
	maps.DeleteFunc(l.units, func(_ string, c *cached) bool {
		return c.used < l.loads && (c.good == nil && c.last == nil || len(l.units) > keptUnits && c.used < l.loads-keptUnits)
	})
	return w.Loaded, nil
}

// beginsSchema reports whether a broken statement was meant to give a schema.
func beginsSchema(tokens []grammar.Token) bool {
	i := slices.IndexFunc(tokens, func(t grammar.Token) bool { return t.Kind != grammar.Comment })
	return i >= 0 && tokens[i].Kind == grammar.Keyword && slices.Contains([]string{"USE", "ENTITY", "VALUE", "FACT"}, tokens[i].Text)
}

func ownPos(index int) func(grammar.Span) orm.Pos {
	return func(s grammar.Span) orm.Pos {
		return orm.Pos{Statement: int32(index), Start: int32(s.Start), End: int32(s.End)}
	}
}

func (l *Loader) builtin() *unit {
	if l.example == nil {
		l.example = &unit{paths: []string{ExamplePath}}
		l.example.readFile(example.Schema)
	}
	return l.example
}

func (l *Loader) built(ingredients []ingredient, previous *Loaded) *build {
	if previous != nil && slices.Equal(previous.build.ingredients, ingredients) {
		return previous.build
	}
	for _, b := range l.builds {
		if slices.Equal(b.ingredients, ingredients) {
			return b
		}
	}
	b := newBuild(ingredients)
	// Only a schema that comes whole from files can serve another document.
	if !slices.ContainsFunc(ingredients, func(i ingredient) bool { return i.statement != nil }) {
		l.builds = append([]*build{b}, l.builds[:min(len(l.builds), keptBuilds-1)]...)
	}
	return b
}

func newBuild(ingredients []ingredient) *build {
	b, own := &build{ingredients: ingredients}, &unit{}
	var databases []*relational.Database
	var keys []placed[*grammar.Key]
	for _, i := range ingredients {
		if i.statement != nil {
			own.add(i.statement.Node, ownPos(i.index))
			continue
		}
		if keys, b.problems = append(keys, i.unit.keys...), append(b.problems, i.unit.problems...); i.unit.database != nil {
			databases = append(databases, i.unit.database)
		}
	}
	extra := map[*relational.Database][]*relational.ForeignKey{}
	for _, k := range append(keys, own.keys...) {
		if db, key, problem := foreignKey(k, databases); problem != nil {
			b.problems = append(b.problems, *problem)
		} else {
			extra[db] = append(extra[db], key)
		}
	}
	var decls []*orm.Decl
	var views []relational.Query
	declaredOnly := map[string]bool{}
	add := func(more []*orm.Decl, guess bool) {
		decls = append(decls, more...)
		for _, d := range more {
			if !guess && !d.Adjust {
				declaredOnly[d.Name.Text] = true
			}
		}
	}
	ownGuess := true
	for _, i := range ingredients {
		switch {
		case i.unit == nil:
			ownGuess = i.guess
		case i.unit.database != nil:
			add(relational.Decls(i.unit.database, extra[i.unit.database], i.guess), i.guess)
			views = append(views, i.unit.database.Queries...)
		default:
			add(i.unit.decls, i.guess)
		}
	}
	add(own.decls, ownGuess)
	for _, view := range views {
		if !slices.Contains(b.scripts, view.Pos.File) {
			b.scripts = append(b.scripts, view.Pos.File)
		}
	}
	b.subject = learn.NewSubject(decls, views, declaredOnly)
	b.problems = append(b.problems, own.problems...)
	return b
}

// resolvePath finds a file named in USE. A backslash separates folders on every
// system, unless a file has one in its name.
func resolvePath(name, dir string) string {
	if strings.Contains(name, `\`) && filepath.Separator == '/' {
		if found, _ := filepath.Glob(escapeGlob(filepath.Join(dir, name))); found == nil {
			name = strings.ReplaceAll(name, `\`, "/")
		}
	}
	if !filepath.IsAbs(name) {
		name = filepath.Join(dir, name)
	}
	if abs, err := filepath.Abs(name); err == nil {
		return abs
	}
	return name
}

// Resolve returns the path of a file that a document names in USE.
func Resolve(name, document string) string {
	return expand(resolvePath(name, filepath.Dir(document)))[0]
}
