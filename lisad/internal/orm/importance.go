package orm

import (
	"slices"

	"lisad-ls/lisad/internal/words"
)

// Derived importance runs from 0 to 10. At C = 0.5 a type of importance 0 costs
// just twice what the best does, so it takes the whole range to let a route of
// five good types pass one of three poor ones. Hence ordinary types are all near
// the top, and those that link things only by accident are at the bottom.
const (
	ordinaryThing = 7 // and up to 3 more, for being much connected
	mandatoryFact = 10
	optionalFact  = 8
	linkTable     = 8
	lookupThing   = 2
)

var (
	// bookkeeping names a table that records what happened to other rows.
	bookkeeping = words.NewSet(`edit editor audit log changelog revision redirect archive backup tmp temp cache
		pending raw staging migration`)
	// stamps name a key that records who touched a row.
	stamps = words.NewSet("created creator modified modifier updated updater changed deleted edited editor inserted")
	// descriptors name a table that classifies or locates other things.
	descriptors = words.NewSet(`type kind status state category address area country region territory city
		currency language locale unit measure gender color colour`)
)

// A profile is what the schema says of a thing.
type profile struct {
	values    int // its single values
	keys      int // its single-valued facts with other things
	referrers int // the things that have such a fact with it
	subtypes  int // those that lead on to other things
	attached  int // the things that a many-to-many fact links it to
}

func profileOf(t *Type) profile {
	p := profile{keys: len(t.Roles)}
	referrers, attached := map[*Type]bool{}, map[*Type]bool{}
	for _, l := range t.Links {
		if l.From == t {
			p.keys++
		} else if referrers[l.From] = true; leadsOn(l.From) {
			p.subtypes++
		}
	}
	for _, r := range t.Plays {
		if len(r.Fact.Roles) == 1 {
			p.values++
			continue
		}
		other := r.Fact.Roles[(r.Index+1)%len(r.Fact.Roles)]
		switch binary := len(r.Fact.Roles) == 2; {
		case other.Player == t:
		case binary && other.Player.Kind == Value:
			p.values++
		case binary && r.Unique && r.By == nil:
			p.keys++
		case binary && other.Unique:
			referrers[other.Player] = true
		default:
			attached[r.Fact] = true
		}
	}
	p.referrers, p.attached = len(referrers), len(attached)
	return p
}

// leadsOn tells a kind of thing from a table that only holds more columns for its supertype.
func leadsOn(subtype *Type) bool {
	return len(subtype.Links) > 1 || slices.ContainsFunc(subtype.Plays, func(own *Role) bool {
		return slices.ContainsFunc(own.Fact.Roles, func(r *Role) bool { return r != own && r.Player.Kind != Value })
	})
}

// thingImportance rates an entity type, or a fact type that is a thing.
func thingImportance(t *Type, p profile) int {
	name, shared := words.Singulars(t.Name), p.referrers+p.attached >= 2
	switch {
	case bookkeeping.HasAny(name):
		return 0
	case p.attached >= 6 && p.attached > 2*p.referrers: // a tag, a note: it can be put on anything
		return 0
	case p.subtypes >= 3: // a route through it mostly turns one kind of thing into another
		return 0
	case shared && len(name) > 0 && descriptors[name[len(name)-1]]:
		return lookupThing
	case p.referrers >= 2 && p.keys == 0 && p.values <= 2: // a mere code and name
		return lookupThing
	case p.subtypes > 0: // a route through it may turn one kind of thing into another
		return ordinaryThing
	case t.Linking:
		return linkTable
	}
	importance := ordinaryThing
	for _, threshold := range []int{10, 16, 24} {
		if 2*(p.keys+p.attached)+3*p.referrers+p.values/2 >= threshold {
			importance++
		}
	}
	return importance
}

// factImportance rates a fact type by its roles and by the things that play them.
func factImportance(t *Type, importance map[*Type]int, everywhere map[*Type]bool) int {
	rating := mandatoryFact
	if t.IsTable() {
		rating = linkTable
	}
	for _, r := range t.Roles {
		if r.Unique && !r.Mandatory && r.By == nil && !slices.ContainsFunc(t.Roles, func(o *Role) bool { return o.Unique && o.Mandatory }) {
			rating = min(rating, optionalFact)
		}
		if len(r.Qualifier()) > 0 && stamps.HasAny(words.Split(r.Name)) || everywhere[r.Player] && !r.Unique {
			return 0
		}
		if own := importance[r.Player]; own <= lookupThing {
			rating = min(rating, own)
		}
	}
	if len(t.Roles) < 2 || t.IsTable() && bookkeeping.HasAny(words.Singulars(t.Name)) {
		return 0
	}
	return rating
}

// deriveImportance rates every type whose importance is not declared. Value
// types stay at 0: that two things share a date says little.
func deriveImportance(s *Schema) {
	importance, everywhere := map[*Type]int{}, map[*Type]bool{}
	things := slices.DeleteFunc(slices.Clone(s.Types), func(t *Type) bool { return t.Kind == Value || !t.IsObject() })
	for _, t := range things {
		p := profileOf(t)
		t.Linking = p.keys >= 2 && p.referrers+p.attached == 0 && p.values <= p.keys+2
		if importance[t] = thingImportance(t, p); t.Declared {
			importance[t] = t.Importance
		}
		// A fifth of all tables refer to a tenant or a user, and are no closer for it.
		everywhere[t] = p.referrers >= max(12, len(things)/5)
	}
	for _, t := range s.Types {
		switch {
		case t.Declared || t.Column != nil:
		case t.Kind == Entity:
			t.Importance = importance[t]
		case t.Kind == Fact:
			t.Importance = factImportance(t, importance, everywhere)
		}
	}
}
