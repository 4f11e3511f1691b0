package verbal

import (
	"slices"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

var articles = words.NewSet("a an the some")

// readings reads a phrase, after the words that may lead in to one: "which",
// "who", or "and the" with the name of the type reached.
func (p *parser) readings(i int, s *state) {
	type opening struct {
		at    int
		names []Name
	}
	openings := []opening{{at: i}}
	if p.keys[i] == "which" || p.keys[i] == "who" {
		openings = append(openings, opening{at: i + 1})
	}
	if j := p.skip(i, "andthe"); j > 0 && j < len(p.tokens) {
		for _, m := range p.mentions[j] {
			if m.t == s.at && m.unit == nil {
				openings = append(openings, opening{m.end, []Name{m.name(j)}})
			}
		}
	}
	targets := p.targets(i)
	for _, c := range s.at.Casts() {
		try := func(phrases []phrase) {
			for _, ph := range phrases {
				for _, o := range openings {
					m := match{Move{Start: i, End: o.at, Names: o.names}, len(c.Steps) * costImplied}
					p.match(ph, 0, m, func(m match) {
						m.Steps = slices.Concat(c.Steps, ph.steps, m.Steps)
						p.add(s, m.Move, s.at, m.cost)
					})
				}
			}
		}
		try(p.unnamed(c.To))
		for _, t := range targets {
			try(p.between(c.To, t))
		}
	}
}

// targets returns the types that a phrase at token i might lead to.
func (p *parser) targets(i int) []*orm.Type {
	var found []*orm.Type
	for j := i; j < min(i+maxPhrase, len(p.tokens)) && (p.isWord(j) || p.tokens[j].Unit != nil); j++ {
		for _, m := range p.mentions[j] {
			for _, c := range m.t.Casts() {
				if !slices.Contains(found, c.To) {
					found = append(found, c.To)
				}
			}
		}
	}
	return found
}

// A match is a phrase read up to End. Its Steps lead from the phrase's target
// to the relative that the text names instead.
type match struct {
	Move
	cost int
}

func (p *parser) match(ph phrase, n int, m match, done func(match)) {
	if n == len(ph.parts) {
		done(m)
		return
	}
	part, at := ph.parts[n], m.End
	if part.t == nil {
		if m.End = p.skip(at, part.key); m.End < 0 && part.plural != "" {
			m.End = p.skip(at, part.plural)
		}
		if m.End >= 0 {
			p.match(ph, n+1, m, done)
		}
		return
	}
	p.matchType(ph, n, m, done)
	if p.isWord(at) && (articles[p.keys[at]] || p.keys[at] == "another" && part.target) {
		if m.End++; p.keys[at] != "another" {
			m.cost += costSpelling
		}
		p.matchType(ph, n, m, done)
	}
}

func (p *parser) matchType(ph phrase, n int, m match, done func(match)) {
	part, at := ph.parts[n], m.End
	if at >= len(p.tokens) {
		return
	}
	for _, named := range p.mentions[at] {
		steps, related := part.t.CastTo(named.t)
		if !related || !part.target && (steps != nil || named.unit != nil) {
			continue
		}
		next := m
		next.End, next.Names = named.end, append(slices.Clip(m.Names), named.name(at))
		if next.cost += named.cost + len(steps)*costImplied; part.target {
			next.Steps, next.Unit = steps, named.unit
		}
		p.match(ph, n+1, next, done)
	}
	if c := part.t.Column; c != nil && part.target && part.t.Kind == orm.Value && ph.steps[0].From.Table == c.Table {
		if m.End = p.skip(at, words.Key(c.Name)); m.End > at {
			if m.cost += p.spelling(at, m.End, c.Name); c.Refers {
				m.cost += costShort
			}
			m.Names = append(slices.Clip(m.Names), Name{Start: at, End: m.End, Type: part.t})
			p.match(ph, n+1, m, done)
		}
	}
}
