package schema

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lisad-ls/lisad/words"
)

// A Reading is a fact type in words: texts with a slot between each two.
type Reading struct {
	// Texts has one more entry than Slots. Each is a list of words.
	Texts [][]string
	// Slots holds the index of a role, or This.
	Slots []int
}

// This is the slot that stands for the fact itself, written {this}.
const This = -1

// Show writes the reading with the names of the types in its slots.
func (r Reading) Show(fact *Type) string {
	parts := slices.Clone(r.Texts[0])
	for i, slot := range r.Slots {
		t := fact
		if slot != This {
			t = fact.Roles[slot].Player
		}
		parts = append(append(parts, t.Name), r.Texts[i+1]...)
	}
	return strings.Join(parts, " ")
}

// readingWords drops punctuation, and the hyphens that bind adjectives to roles.
func readingWords(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool {
		return !unicode.In(r, unicode.L, unicode.M, unicode.N) && r != '\''
	})
}

func parseReading(text string, fact *Type) (Reading, error) {
	var r Reading
	said := false
	for {
		before, rest, more := strings.Cut(text, "{")
		r.Texts = append(r.Texts, readingWords(before))
		said = said || len(r.Texts[len(r.Texts)-1]) > 0
		if !more {
			break
		}
		name, after, closed := strings.Cut(rest, "}")
		if !closed {
			return r, errors.New(`a "{" in this reading is never closed`)
		}
		slot, err := findSlot(name, fact)
		if err != nil {
			return r, err
		}
		if slices.Contains(r.Slots, slot) {
			return r, fmt.Errorf("this reading has {%s} twice", name)
		}
		r.Slots, text = append(r.Slots, slot), after
	}
	if slices.Contains(r.Slots, This) {
		if len(r.Slots) != 2 {
			return r, errors.New("a reading with {this} names exactly one role")
		}
	} else if i := slices.IndexFunc(fact.Roles, func(role *Role) bool { return !slices.Contains(r.Slots, role.Index) }); i >= 0 {
		return r, fmt.Errorf("this reading leaves out {%s}", fact.Roles[i].Name)
	}
	if !said {
		return r, errors.New("this reading has no words")
	}
	return r, nil
}

// readings parses a fact's readings. The keys of a large schema say the same few things
// in the same order, so facts whose readings differ only in their roles' names share them.
func (b *builder) readings(texts []Ref, fact *Type) []Reading {
	b.shape = appendShape(b.shape[:0], texts, fact)
	if known, ok := b.readingsOf[string(b.shape)]; ok {
		return known
	}
	var readings []Reading
	for _, text := range texts {
		r, err := parseReading(text.Text, fact)
		if err != nil {
			b.fail(text.Pos, "%v", err)
			continue
		}
		readings = append(readings, r)
	}
	if len(readings) == len(texts) {
		b.readingsOf[string(b.shape)] = slices.Clip(readings)
	}
	return slices.Clip(readings)
}

// appendShape writes all that decides how some readings parse: the number of the fact's
// roles, and each text with the numbers of its slots in place of their names.
func appendShape(shape []byte, texts []Ref, fact *Type) []byte {
	shape = append(shape, byte(len(fact.Roles)))
	for _, text := range texts {
		for rest, more := text.Text, true; more; {
			var said, name string
			said, rest, more = strings.Cut(rest, "{")
			shape = append(binary.AppendUvarint(shape, uint64(len(said))), said...)
			if !more {
				break
			}
			name, rest, more = strings.Cut(rest, "}")
			slot, err := findSlot(name, fact)
			if err != nil || !more {
				return append(shape, '?') // no readings that parse have this shape
			}
			shape = append(shape, '{', byte(slot))
		}
		shape = append(shape, ';')
	}
	return shape
}

// findSlot takes a role's name, its player's or its number.
func findSlot(name string, fact *Type) (int, error) {
	if i := slices.IndexFunc(fact.Roles, func(r *Role) bool { return r.Name == name }); i >= 0 {
		return i, nil
	}
	key := words.Key(name)
	var names []string
	var played []int
	for _, r := range fact.Roles {
		if words.Key(r.Name) == key {
			return r.Index, nil
		}
		if words.Key(r.Player.Name) == key {
			played = append(played, r.Index)
		}
		names = append(names, r.Name)
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 0 && n < len(fact.Roles) {
		return n, nil
	}
	if len(played) == 1 {
		return played[0], nil
	}
	if key == "this" {
		return This, nil
	}
	return 0, fmt.Errorf("%s has no role %q; it has %s", fact.Name, name, words.List(names, "and"))
}
