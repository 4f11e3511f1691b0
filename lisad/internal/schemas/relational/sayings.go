package relational

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// A saying is some words between the names of two types.
type saying struct{ from, words, to string }

// sayingOf takes apart a reading of the form "{role} words {role}".
func sayingOf(d *orm.Decl, reading string) saying {
	first, rest, _ := strings.Cut(strings.TrimPrefix(reading, "{"), "} ")
	text, second, _ := strings.Cut(strings.TrimSuffix(rest, "}"), " {")
	player := func(role string) string {
		for _, r := range d.Roles {
			if r.Role.Text == role {
				return r.Type.Text
			}
		}
		return d.Name.Text
	}
	return saying{player(first), text, player(second)}
}

// sayings holds what can be said already. A sentence may name a subtype or a
// supertype at either end, so all the types of a family count as one.
type sayings struct {
	family map[string][]string // each type's, in one order, if it has relatives
	taken  map[[2]string]bool  // by the family's first type, and the key of all that follows
}

func newSayings(decls []*orm.Decl) *sayings {
	s := &sayings{map[string][]string{}, map[[2]string]bool{}}
	for _, d := range decls {
		for _, super := range d.Supertypes {
			s.relate(d.Name.Text, super.Type.Text)
		}
	}
	for _, d := range decls {
		for _, reading := range d.Readings {
			s.add(sayingOf(d, reading.Text))
		}
		if d.Storage == nil || d.Storage.Columns == nil {
			continue
		}
		for _, c := range d.Storage.Columns {
			s.add(saying{d.Name.Text, "has", c.Name.Name})
		}
		for _, role := range d.Roles {
			s.addRole(d.Name.Text, role.Role.Text, role.Type.Text)
		}
	}
	return s
}

// addRole adds what is said of a link table's role with no reading at all.
func (s *sayings) addRole(link, role, player string) {
	s.add(saying{link, "has " + role, player})
	s.add(saying{player, "is " + role + " in", link})
	if slices.Equal(words.Singulars(role), words.Singulars(player)) {
		s.add(saying{link, "belongs to", player})
		s.add(saying{player, "has", link})
	}
}

func (s *sayings) relatives(name string) []string {
	if family := s.family[name]; family != nil {
		return family
	}
	return []string{name}
}

func (s *sayings) relate(a, b string) {
	if s.relatives(a)[0] == s.relatives(b)[0] {
		return
	}
	family := slices.Concat(s.relatives(a), s.relatives(b))
	for _, name := range family {
		s.family[name] = family
	}
}

func (s *sayings) key(from, text, to string) [2]string {
	return [2]string{s.relatives(from)[0], words.Key(text + to)}
}

func (s *sayings) add(said saying) { s.taken[s.key(said.from, said.words, said.to)] = true }

// claim adds a saying, and reports whether it was free.
func (s *sayings) claim(said saying) bool {
	for _, to := range s.relatives(said.to) {
		if s.taken[s.key(said.from, said.words, to)] {
			return false
		}
	}
	s.add(said)
	return true
}
