package lisadfile

import (
	"maps"
	"slices"
	"strings"

	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/query/resolve"
	"lisad-ls/lisad/route/verbal"
)

// Sentences returns the words of each path with connectors that touches a place, as
// edits that would put them after it. A path over several lines has some words for each.
func (d *Document) Sentences(place Span) []offer.Edit {
	var all []offer.Edit
	for _, placed := range d.file.Statements {
		s := d.statement(placed)
		if s.Stretches != nil && touches(s.place(Span{End: len(s.Text)}), place) {
			all = append(all, d.sentencesIn(s, place)...)
		}
	}
	return all
}

func (d *Document) sentencesIn(s statement, place Span) []offer.Edit {
	var all []offer.Edit
	trees := slices.DeleteFunc(s.Trees(s.Statement), func(tree *resolve.Tree) bool { return s.hasLines(tree.Span) })
	for _, tree := range trees {
		if span := s.place(tree.Span); tree.Connectors && touches(span, place) {
			all = append(all, edit(at(span.End), tree.Write(d.wording(s).Lexicon, &tree.Route, verbal.Words)))
		}
	}
	for _, stretch := range s.Stretches {
		inTree := slices.ContainsFunc(trees, func(tree *resolve.Tree) bool { return touches(tree.Span, stretch.Span) })
		if stretch.Connectors && !inTree && touches(s.place(stretch.Span), place) {
			all = append(all, d.wordsByLine(s, stretch)...)
		}
	}
	return all
}

func (s statement) hasLines(span Span) bool {
	return strings.ContainsAny(s.Text[span.Start:span.End], "\r\n")
}

// wordsByLine says each line's steps at its end. Where a line ends inside a fact, they wait for the next.
func (d *Document) wordsByLine(s statement, stretch *resolve.Stretch) []offer.Edit {
	hasHead := s.namesHead(stretch)
	if !s.hasLines(stretch.Span) && hasHead {
		p := s.pathOf(stretch)
		return []offer.Edit{edit(s.place(at(stretch.End)), d.wording(s).Write(p.Walk(p.marks), verbal.Words))}
	}
	var all []offer.Edit
	places := slices.Sorted(maps.Keys(stretch.Reached))
	said := 0
	for i, place := range places {
		end := stretch.Reached[place]
		if i+1 < len(places) {
			endsLine := s.hasLines(Span{Start: end, End: stretch.Reached[places[i+1]]})
			if !endsLine || !stretch.At(place).IsObject() {
				continue
			}
		}
		if place > said {
			all = append(all, edit(s.place(at(end)), d.wording(s).Phrase(stretch.Steps[said:place])))
		}
		said = place
	}
	return all
}

// namesHead reports whether a stretch begins with the name of its first type, as a branch does not.
func (s statement) namesHead(stretch *resolve.Stretch) bool {
	return slices.ContainsFunc(s.References, func(ref resolve.Reference) bool {
		return ref.Type == stretch.From && ref.Start == stretch.Start
	})
}
