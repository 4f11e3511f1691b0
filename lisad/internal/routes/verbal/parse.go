package verbal

import (
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// Of all the ways to read a text, the one that assumes least wins. Two that
// assume equally little are an ambiguity.
const (
	costRole     = 1   // a word is a role, not a type
	costRepeat   = 2   // a type is named again
	costAlias    = 3   // a further name, not the type's own
	costShort    = 4   // a column of a foreign key, without its table
	costCase     = 10  // a name in other letter case
	costSpelling = 12  // a name with other spaces; an article
	costImplied  = 100 // a subtype or a fact type that the text leaves out

	costTentative = 1 << 20 // a guessed key that gives way to every other meaning
)

// maxMeanings bounds the readings of one text that are kept to be listed.
const maxMeanings = 6

// maxPhrase bounds the tokens of one phrase.
const maxPhrase = 48

// A Move is a part of a text, and where it leads: over Steps, then through Unit
// if that is set.
type Move struct {
	Steps []orm.Step
	Unit  *Unit
	// Start and End bound its tokens.
	Start, End int
	// Names are the types and units that it spells.
	Names []Name
}

// A Name is a run of tokens that names a type, a unit or a role.
type Name struct {
	Start, End int
	Type       *orm.Type
	Unit       *Unit
	Role       *orm.Role
}

// A Meaning is one way to read a text.
type Meaning struct {
	From  *orm.Type
	Moves []Move
}

// Steps returns all the steps of the meaning.
func (m Meaning) Steps() []orm.Step {
	var steps []orm.Step
	for _, move := range m.Moves {
		steps = append(steps, move.Steps...)
	}
	return steps
}

// A Failure says how far a text could be read.
type Failure struct {
	Token int       // the first that does not fit
	At    *orm.Type // where the path had got to; nil at its beginning
	// Next is a type named at Token, up to End.
	Next *orm.Type
	End  int
	// Before is the last move, if there was one.
	Before *Move
}

// A parse is a meaning so far, last move first.
type parse struct {
	before *parse
	move   Move
	from   *orm.Type
}

type state struct {
	at     *orm.Type
	cost   int
	parses []*parse
}

type parser struct {
	*Lexicon
	text
	states [][]*state // by the number of tokens read
}

// Parse reads a run of tokens that goes on from a type, or begins a path if
// from is nil. lets finds a LET name by its key, and may be nil. It returns the
// best meanings: more than one if the text is ambiguous, and none on failure.
func (l *Lexicon) Parse(tokens []Token, from *orm.Type, lets func(key string) *Unit) ([]Meaning, Failure) {
	p := &parser{l, l.newText(tokens, lets), make([][]*state, len(tokens)+1)}
	p.states[0] = []*state{{at: from, parses: []*parse{{from: from}}}}
	furthest := 0
	for i := range tokens {
		for _, s := range p.states[i] {
			furthest = i
			p.advance(i, s)
		}
	}
	if len(p.states[len(tokens)]) == 0 {
		return nil, p.failure(furthest)
	}
	least := slices.MinFunc(p.states[len(tokens)], func(a, b *state) int { return a.cost - b.cost }).cost
	var meanings []Meaning
	for _, s := range p.states[len(tokens)] {
		for _, last := range s.parses {
			if s.cost == least && len(meanings) < maxMeanings {
				meanings = append(meanings, last.meaning())
			}
		}
	}
	return meanings, Failure{}
}

func (p *parser) failure(i int) Failure {
	s := slices.MinFunc(p.states[i], func(a, b *state) int { return a.cost - b.cost })
	f := Failure{Token: i, At: s.at}
	for q := s.parses[0]; q.before != nil && f.Before == nil; q = q.before {
		if q.move.Names != nil {
			f.Before = &q.move
		}
	}
	if n := len(p.mentionsAt(i)); n > 0 {
		f.Next, f.End = p.mentionsAt(i)[n-1].t, p.mentionsAt(i)[n-1].end
	}
	return f
}

func (q *parse) meaning() Meaning {
	m := Meaning{From: q.from}
	for ; q.before != nil; q = q.before {
		m.Moves = append(m.Moves, q.move)
	}
	slices.Reverse(m.Moves)
	return m
}

// same reports whether two parses mean the same. Links do not count: by any
// way between a subtype and a supertype, an instance is itself.
func (q *parse) same(other *parse) bool {
	what := func(q *parse) (list []any) {
		list = append(list, q.from)
		for ; q.before != nil; q = q.before {
			if q.move.Unit != nil {
				list = append(list, q.move.Unit)
			}
			for _, s := range slices.Backward(q.move.Steps) {
				if s.Role != nil {
					list = append(list, s)
				}
			}
		}
		return list
	}
	return slices.Equal(what(q), what(other))
}

// add records that a move leads on from s. At the beginning of a path, head is
// the type that it starts from.
func (p *parser) add(s *state, m Move, head *orm.Type, cost int) {
	at := head
	if m.Unit != nil {
		at = m.Unit.Tail
	} else if len(m.Steps) > 0 {
		at = m.Steps[len(m.Steps)-1].To
	}
	cost += s.cost
	for _, step := range m.Steps {
		if step.Guessed() && step.Role != nil && step.Role.Fact.IsTentative() {
			cost += costTentative
		}
	}
	i := slices.IndexFunc(p.states[m.End], func(t *state) bool { return t.at == at })
	if i < 0 {
		i, p.states[m.End] = len(p.states[m.End]), append(p.states[m.End], &state{at: at, cost: cost})
	}
	next := p.states[m.End][i]
	if cost < next.cost {
		next.cost, next.parses = cost, nil
	}
	for _, before := range s.parses {
		q := &parse{before, m, before.from}
		if s.at == nil {
			q.from = head
		}
		if cost == next.cost && len(next.parses) < maxMeanings && !slices.ContainsFunc(next.parses, q.same) {
			next.parses = append(next.parses, q)
		}
	}
}

func (p *parser) advance(i int, s *state) {
	if p.is(i, grammar.TermCompose) {
		p.add(s, Move{Start: i, End: i + 1}, s.at, 0)
		return
	}
	p.types(i, s)
	if i == 0 || p.is(i-1, grammar.TermCompose) {
		p.roles(i, s)
	}
	if s.at != nil {
		p.readings(i, s)
	}
}

func (m mention) name(start int) Name { return Name{Start: start, End: m.end, Type: m.t, Unit: m.unit} }

// types reads the name of a type: the first, the same again, or a relative.
func (p *parser) types(i int, s *state) {
	for _, m := range p.mentionsAt(i) {
		move := Move{Unit: m.unit, Start: i, End: m.end, Names: []Name{m.name(i)}}
		if s.at == nil {
			p.add(s, move, m.t, m.cost)
			continue
		}
		steps, related := p.castTo(s.at, m.t)
		if !related {
			continue
		}
		move.Steps = slices.Clone(steps)
		cost := costRepeat
		if n := len(move.Steps); n > 0 {
			cost = (n - 1) * costImplied
		}
		if i > 0 && m.unit == nil && !p.is(i-1, grammar.TermCompose) {
			cost += costImplied
		}
		p.add(s, move, s.at, cost+m.cost)
	}
}

// roles reads `role ∘ Fact`, `role` or `role←`; a role may be `Fact.role`.
func (p *parser) roles(i int, s *state) {
	end := i
	for p.isWord(end) {
		end++
	}
	if end == i {
		return
	}
	key := p.key(i, end)
	try := func(r *orm.Role, c orm.Cast, leaves bool) {
		name := r.Name
		if len(key) > len(r.Fact.Name)/2 && end-i > 2 && key == words.Key(r.Fact.Name+"."+r.Name) {
			name = r.Fact.Name + "." + r.Name
		} else if !sameKey(r.Name, key) {
			return
		}
		move := Move{Start: i, End: end, Names: []Name{{Start: i, End: end, Role: r}}}
		cost := costRole + len(c.Steps)*costImplied + p.spelling(i, end, name)
		if leaves {
			move.Steps, move.End = append(slices.Clip(c.Steps), orm.Leave(r)), end+1
			p.add(s, move, r.Fact, cost)
			return
		}
		move.Steps = append(slices.Clip(c.Steps), orm.Enter(r))
		named := false
		if p.is(end, grammar.TermCompose) && end+1 < len(p.tokens) {
			named = slices.ContainsFunc(p.mentionsAt(end+1), func(m mention) bool { return m.t == r.Fact })
		}
		if named {
			p.add(s, move, r.Player, cost-costRepeat)
		} else {
			p.add(s, move, r.Player, cost+costImplied)
		}
	}
	leaves := p.is(end, grammar.TermReverse)
	if s.at == nil {
		for _, r := range p.firstRoles(i, end, key) {
			from := r.Player
			if leaves {
				from = r.Fact
			}
			try(r, orm.Cast{To: from}, leaves)
		}
		return
	}
	for _, c := range p.entry(s.at).casts {
		roles := c.To.AllPlays()
		if leaves {
			roles = slices.Values(c.To.Roles)
		}
		for r := range roles {
			try(r, c, leaves)
		}
	}
}

// firstRoles returns the roles that a path may begin with, between two tokens whose
// words have some key. It may begin with any, if the words can be no type.
func (p *parser) firstRoles(i, end int, key string) []*orm.Role {
	spellsType := slices.ContainsFunc(p.mentionsAt(i), func(m mention) bool { return m.end == end })
	if end == len(p.tokens) || p.is(end, grammar.TermCompose) && spellsType {
		return nil
	}
	var roles []*orm.Role
	for _, t := range p.schema.Types {
		if t.Column == nil {
			roles = append(roles, t.Roles...)
		}
	}
	for _, owner := range p.schema.ColumnsWithRole(key) {
		for _, r := range owner.ColumnRoles() {
			roles = append(roles, r.Fact.Roles...)
		}
	}
	return roles
}

// sameKey is words.Key(name) == key, but quick for names that begin otherwise.
func sameKey(name, key string) bool {
	if name != "" && key != "" && name[0] >= 'a' && name[0] <= 'z' && key[0] < 0x80 && name[0] != key[0] {
		return false
	}
	return words.Key(name) == key
}

// Head returns the type that a run of tokens begins with, or nil.
func (l *Lexicon) Head(tokens []Token, lets func(key string) *Unit) *orm.Type {
	if meanings, _ := l.Parse(tokens, nil, lets); meanings != nil {
		return meanings[0].From
	}
	var best *mention
	x := l.newText(tokens, lets)
	for _, m := range x.mentionsAt(0) {
		if best == nil || m.end > best.end || m.cost < best.cost {
			best = &m
		}
	}
	if best == nil {
		return nil
	}
	return best.t
}
