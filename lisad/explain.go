package lisad

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/routes/verbal"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// A Paragraph is a piece of an explanation. Its text has no markup.
type Paragraph struct {
	Text string
	// Language is "lisad" or "sql" if the text is code.
	Language string
	// Items is a list to go under the text.
	Items []string
	// Places is a list of places to jump to, to go under the text.
	Places []Location
}

// maxFacts bounds the facts and the columns shown for a type.
const maxFacts = 15

// maxPlaces bounds the queries that are shown to write a route.
const maxPlaces = 3

// Explain says what is at an offset: a type's facts, table and comments, or a
// path's sentence. It returns the span that it speaks of.
func (d *Document) Explain(offset int) ([]Paragraph, Span) {
	s := d.statementAt(offset)
	var all []Paragraph
	var span Span
	if stretch := s.stretchAt(at(offset)); stretch != nil {
		p := s.pathOf(stretch)
		all, span = newRoute(0, d.wording(s), &p.Route, p.marks).summary(), s.place(stretch.Span)
		if p.style == Words {
			all = append(all, Paragraph{Text: d.wording(s).Write(p.Walk(p.marks), verbal.Unicode), Language: "lisad"})
		}
	}
	if tree := s.treeAt(at(offset)); tree != nil {
		whole := newRoute(0, d.wording(s), &tree.Route, tree.Marks)
		all, span = whole.summary(), s.place(tree.Span)
		if tree.Words {
			all = append(all, Paragraph{Text: whole.Text(Unicode), Language: "lisad"})
		}
	}
	if p := s.placeholderAt(at(offset)); p != nil {
		lead := "Stands for its best route:"
		if p.IsImplied() {
			lead = "With no FROM, this has " + p.Shown(s.Statement) + ", which stands for its best route:"
		}
		all, span = append([]Paragraph{{Text: lead}}, newRoute(1, d.wording(s), p.Best, p.Marks).summary()...), s.place(p.Span)
	}
	switch n, ok := d.nameAt(offset); {
	case !ok:
		if help, word := s.explainWord(offset); help != nil && all == nil {
			return help, word
		}
		return all, span
	case n.Type != nil:
		return append(d.explainType(s, n.Type), all...), n.Span
	case n.Role != nil:
		role := Paragraph{Text: fmt.Sprintf("%s: the role of %s in %s", n.Role.Name, n.Role.Player.Name, n.Role.Fact.Name), Items: describe(n.Role.Fact).Readings}
		return append([]Paragraph{role}, all...), n.Span
	default:
		let := n.Let.Node.Range()
		return []Paragraph{{Text: n.Let.Text[let.Start:let.End], Language: "lisad"}}, n.Span
	}
}

func (r Route) summary() []Paragraph {
	reach := fmt.Sprintf("One %s may lead to many.", r.route.From.Name)
	if r.ToOne() {
		reach = fmt.Sprintf("One %s leads to at most one.", r.route.From.Name)
	}
	var warnings []string
	for _, w := range r.Warnings() {
		warnings = append(warnings, "Warning: "+w+".")
	}
	all := []Paragraph{{Text: r.words()}, {Text: reach, Items: warnings}}
	if r.Heuristic() {
		all = append(all, Paragraph{Text: "Note: " + route.HeuristicRemark + "."})
	}
	if places := r.Written(); places != nil {
		text := "Written in " + words.Count(len(places), "query", "queries")
		if len(places) > maxPlaces {
			text, places = text+", such as", places[:maxPlaces]
		}
		all = append(all, Paragraph{Text: text + ":", Places: places})
	}
	return all
}

// Explain describes the route: its words, whether it leads to one or to many,
// its warnings, its expression, and its SQL if it is stored.
func (r Route) Explain(style Style, dialect Dialect) []Paragraph {
	all := r.summary()
	if matched := r.Matched(); matched != nil {
		all = append(all, Paragraph{Text: "Ranked higher for: " + strings.Join(matched, ", ") + "."})
	}
	if style == Words {
		style = Unicode
	}
	all = append(all, Paragraph{Text: r.Text(style), Language: "lisad"})
	if sql, err := r.SQL(dialect); err == nil {
		all = append(all, Paragraph{Text: sql, Language: "sql"})
	}
	return all
}

func (d *Document) explainType(s statement, t *orm.Type) []Paragraph {
	about := describe(t)
	head := fmt.Sprintf("%s %s", strings.ToUpper(about.Kind), orm.DeclaredName(t.Name))
	if t.Kind == orm.Value && t.DataType != orm.Other {
		head += " " + about.DataType
	}
	all := []Paragraph{{Text: fmt.Sprintf("%s IMPORTANCE %d", head, t.Importance), Language: "lisad"}}
	say := func(text string, items ...string) {
		if len(items) > maxFacts {
			items = append(items[:maxFacts:maxFacts], fmt.Sprintf("and %d more", len(items)-maxFacts))
		}
		all = append(all, Paragraph{Text: text, Items: items})
	}
	if t.Note != "" {
		say(t.Note)
	}
	switch {
	case t.Column != nil:
		say(fmt.Sprintf("Column %s of table %s.", about.Column, about.Table))
		return all
	case t.IsTable():
		say(fmt.Sprintf("Table %s (%s).", t.Table, strings.Join(orm.ColumnNames(t.Table.Columns), ", ")))
	case t.Table != nil:
		say(fmt.Sprintf("Held in table %s.", t.Table))
	}
	if about.IdentifiedBy != nil {
		say("Identified by " + words.List(about.IdentifiedBy, "and") + ".")
	}
	facts, wording := about.Readings, d.wording(s)
	for _, steps := range stepsFrom(t) {
		if steps[0].To.Column != nil {
			continue
		}
		if fact := grammar.Quote(t.Name); len(facts) < maxFacts {
			facts = append(facts, fact+" "+wording.Phrase(steps)+" ("+leadsTo(steps)+")")
		} else {
			facts = append(facts, "")
		}
	}
	if facts != nil {
		say("", facts...)
	}
	return all
}

// Sentences returns the words of each path with connectors that touches a
// place, as an edit that would put them after the path.
func (d *Document) Sentences(place Span) []Edit {
	var all []Edit
	for _, placed := range d.file.Statements {
		s := d.statement(placed)
		if s.Stretches == nil || !touches(s.place(Span{End: len(s.Text)}), place) {
			continue
		}
		trees := s.Trees(s.Statement)
		for _, tree := range trees {
			if span := s.place(tree.Span); tree.Connectors && touches(span, place) {
				all = append(all, Edit{at(span.End), tree.Write(d.wording(s).Lexicon, &tree.Route, verbal.Words)})
			}
		}
		for _, stretch := range s.Stretches {
			inTree := slices.ContainsFunc(trees, func(tree *resolve.Tree) bool { return touches(tree.Span, stretch.Span) })
			if span := s.place(stretch.Span); stretch.Connectors && !inTree && touches(span, place) {
				p := s.pathOf(stretch)
				all = append(all, Edit{at(span.End), d.wording(s).Write(p.Walk(p.marks), verbal.Words)})
			}
		}
	}
	return all
}
