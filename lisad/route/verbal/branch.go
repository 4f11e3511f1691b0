package verbal

import (
	"slices"
	"strings"

	"lisad-ls/grammar"
)

// Closed returns the same tree, written so that it ends where it begins.
func (w Walk) Closed() Walk {
	if len(w.Steps) == 0 {
		return w // AND ALSO ends at its head
	}
	root := Walk{From: w.From, Stops: map[int]Stop{0: w.Stops[0]}, Optional: w.Optional}
	rest := Walk{From: w.From, Steps: w.Steps, Stops: map[int]Stop{}, Branches: w.Branches}
	for place, stop := range w.Stops {
		if place > 0 {
			rest.Stops[place] = stop
		}
	}
	root.Branches = []Walk{rest}
	return root
}

// Branch returns the text of a walk that goes on from a type which is named already.
func (l *Lexicon) Branch(w Walk, style Style) string {
	return l.withBranches(l.branch(w, style, false), w, style)
}

// branch writes a walk that begins at a fork. It names the fork only if it is told
// to, or if the text would not read back otherwise.
func (l *Lexicon) branch(w Walk, style Style, named bool) draft {
	if !named {
		if d := l.write(draft{after: w.From, unnamed: true}, w, style); l.means(d, w.From, w.Steps) {
			return d
		}
	}
	return l.write(draft{after: w.From}, w, style)
}

// withBranches returns the text of a walk whose own steps are in a draft.
func (l *Lexicon) withBranches(trunk draft, w Walk, style Style) string {
	if len(w.Branches) == 0 {
		return strings.Join(trunk.shown, " ")
	}
	drafts := make([]draft, len(w.Branches))
	for i, b := range w.Branches {
		drafts[i] = l.branch(b, style, trunk.adrift)
	}
	lone := len(w.Branches) == 1
	if lone && !w.Branches[0].Optional {
		head := strings.Join(trunk.shown, " ")
		rest := " AND ALSO " + l.withBranches(drafts[0], w.Branches[0], style) + ")"
		if w.Optional && w.Stops[0].Marks != "" {
			// Inside the bracket, a restriction of the head would be optional too.
			return head + " (" + grammar.Quote(w.From.Name) + rest
		}
		return "(" + head + rest
	}

	if style != Words {
		trunk.compose(style)
	}
	if !l.leadsInto(trunk, w, drafts[0]) {
		drafts[0] = l.branch(w.Branches[0], style, true)
		if style == Words && !l.leadsInto(trunk, w, drafts[0]) {
			trunk.compose(Unicode)
		}
	}
	texts := make([]string, len(drafts))
	for i, b := range w.Branches {
		texts[i] = l.withBranches(drafts[i], b, style)
		if b.Optional {
			texts[i] = "MAYBE " + texts[i]
		}
	}
	if lone {
		return strings.Join(trunk.shown, " ") + " " + texts[0]
	}
	return strings.Join(trunk.shown, " ") + " (" + strings.Join(texts, " AND ALSO ") + ")"
}

// leadsInto reports whether a trunk keeps its meaning before a bracket. A reading
// may end in the type that a bracket seems to begin with, as in "has (Album …)".
func (l *Lexicon) leadsInto(trunk draft, w Walk, first draft) bool {
	if slices.Contains(trunk.marked, len(trunk.tokens)) {
		return true
	}
	opening := first.tokens
	if first.marked != nil {
		opening = opening[:first.marked[0]]
	}
	lets := l.knownLets()
	head := l.Head(opening, lets)
	if head == nil {
		return true
	}
	bracket := &Unit{Head: head, Tail: head}
	tokens := append(slices.Clip(trunk.tokens), Token{Unit: bracket})
	meanings, failure := l.Parse(tokens, trunk.after, lets)
	if len(meanings) != 1 {
		return meanings == nil && failure.Token == len(trunk.tokens)
	}
	m := meanings[0]
	last := m.Moves[len(m.Moves)-1]
	m.Moves = m.Moves[:len(m.Moves)-1]
	bracketStandsAlone := last.End-last.Start == 1
	return bracketStandsAlone && m.From == w.From && slices.Equal(m.Steps(), w.Steps)
}

// knownLets finds the LET names whose ends can be asked for. It may be nil.
func (l *Lexicon) knownLets() func(string) *Unit {
	if l.lets == nil {
		return nil
	}
	return func(key string) *Unit {
		if unit := l.lets(key); unit != Taboo {
			return unit
		}
		return nil
	}
}
