package orm

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/text/words"
)

// An Attribute leads from a type to at most one instance of another: what
// T.Name means.
type Attribute struct {
	Name  string
	Steps []Step
	// also is the name of the type that it leads to, which will do as well.
	also string
}

// To returns the type that the attribute leads to.
func (a Attribute) To() *Type { return a.Steps[len(a.Steps)-1].To }

// Attributes lists a type's own single values, then those that it inherits.
func (t *Type) Attributes() []Attribute {
	var all []Attribute
	for _, c := range t.Casts() {
		add := func(far *Role, steps ...Step) {
			a := Attribute{far.Name, slices.Concat(c.Steps, steps, []Step{Leave(far)}), far.Player.Name}
			if column := far.Player.Column; column != nil && far.Fact.Column == column {
				a.Name = column.Name
			} else if far.Fact.IsLearned() {
				a.also = a.Name // the type's name may already mean another key
			} else if words.Key(a.Name) == words.Key(a.also) {
				a.Name = a.also
			}
			all = append(all, a)
		}
		if !c.Widens {
			break
		}
		for _, r := range c.To.Plays {
			if r.MeantUnique() && len(r.Fact.Roles) == 2 {
				add(r.Other(), Enter(r))
			}
		}
		for _, r := range c.To.Roles {
			add(r)
		}
	}
	return all
}

// FindAttribute returns the attributes that a name may mean; more than one is
// a tie. A column and the key that it holds often share a name: then onward,
// which says that another name follows, picks the key.
func (t *Type) FindAttribute(name string, onward bool) []Attribute {
	key, best := words.Key(name), 0
	var found []Attribute
	for _, a := range t.Attributes() {
		score := 0
		if words.Key(a.Name) == key {
			score = 2 << 20
		} else if words.Key(a.also) == key {
			score = 1 << 20
		} else {
			continue
		}
		if a.Steps[len(a.Steps)-1].From.isBareKey() {
			score /= 4 // the name may already mean something else
		}
		if (a.To().Kind == Value) != onward && score >= 1<<20 {
			score += 1 << 18
		}
		if a.Name == name {
			score += 1 << 16
		}
		if score -= len(a.Steps); score > best {
			best, found = score, nil
		}
		if score == best {
			found = append(found, a)
		}
	}
	return found
}

// Label returns the way to the value by which people know an instance: what a
// text after the type is compared with. It is the declared LABEL, or a value
// called a name or a title, or else the one that identifies the instance.
func (t *Type) Label() []Step {
	for _, c := range t.Casts() {
		if c.Widens && c.To.label != nil {
			return slices.Concat(c.Steps, c.To.label)
		}
	}
	var label []Step
	best := 0
	for _, a := range t.Attributes() {
		if to := a.To(); to.Kind == Value && (to.DataType == Text || to.DataType == Other) {
			if score := labelScore(t, a); score > best {
				best, label = score, a.Steps
			}
		}
	}
	if label == nil && len(t.Identifiers) == 1 && t.Identifiers[0][len(t.Identifiers[0])-1].To.Kind == Value {
		return t.Identifiers[0]
	}
	return label
}

func labelScore(t *Type, a Attribute) int {
	own, name := strings.Join(words.Singulars(t.Name), ""), words.Key(a.Name)
	switch {
	case a.To().Column != nil && a.To().Column.Refers:
		return 0
	case name == "name" || name == own+"name":
		return 6
	case name == own || name == "fullname" || name == "displayname" || name == "companyname":
		return 5
	case name == "lastname" || name == "surname" || name == "familyname":
		return 4 // before a title, which for a person is a job's or Mr
	case name == "title" || name == own+"title":
		return 3
	case name == "username" || name == "label" || name == own+"description" || name == "code" || name == own+"code":
		return 2
	}
	return 0
}

// Qualifier returns the words of a role's name that are not its player's:
// "original" in original_language.
func (r *Role) Qualifier() []string {
	own := words.Singulars(r.Player.Name)
	if words.Key(r.Name) == words.Key(r.Player.Name) {
		return nil
	}
	return slices.DeleteFunc(words.Singulars(r.Name), func(w string) bool { return slices.Contains(own, w) })
}
