package ddl

import (
	"slices"

	"lisad-ls/lisad/sql/scan"
)

// An enum holds the values of a type, in their order. All its columns see a change to it.
type enum struct{ members []string }

func readEnum(list *cursor) *enum {
	e := &enum{}
	for _, t := range list.tokens {
		if t.kind == scan.Text {
			e.members = append(e.members, t.text)
		}
	}
	return e
}

// add reads what follows ADD VALUE.
func (e *enum) add(c *cursor) {
	c.ifExists()
	member := c.take().text
	if slices.Contains(e.members, member) {
		return
	}
	place := len(e.members)
	if c.accept("BEFORE") {
		place = max(slices.Index(e.members, c.take().text), 0)
	} else if c.accept("AFTER") {
		place = slices.Index(e.members, c.take().text) + 1
	}
	e.members = slices.Insert(slices.Clone(e.members), place, member)
}

// rename reads what follows RENAME VALUE.
func (e *enum) rename(c *cursor) {
	if i := slices.Index(e.members, c.take().text); i >= 0 && c.accept("TO") {
		e.members = slices.Clone(e.members)
		e.members[i] = c.take().text
	}
}

// members returns nil unless the type is an enum.
func (t *columnType) members() []string {
	if t.enum == nil || t.array {
		return nil
	}
	return t.enum.members
}
