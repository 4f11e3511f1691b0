package learn

import (
	"slices"

	"lisad-ls/lisad/internal/routes/route"
	"lisad-ls/lisad/internal/schemas/orm"
)

// A keyIndex finds the keys of a schema that a query follows.
type keyIndex struct {
	schema *orm.Schema
	// between holds each key as the step to what it refers to, by its two tables.
	between map[[2]tableName][]orm.Step
}

func newKeyIndex(schema *orm.Schema) keyIndex {
	index := keyIndex{schema, map[[2]tableName][]orm.Step{}}
	add := func(s orm.Step) {
		if key := s.Mapping(); len(key.References) > 0 && !s.From.Yields() && !s.From.Withdrawn {
			ends := [2]tableName{nameOf(key.By[0].Table), nameOf(key.References[0].Table)}
			index.between[ends] = append(index.between[ends], s)
		}
	}
	for _, t := range schema.Types {
		for _, r := range t.Roles {
			add(orm.Leave(r))
		}
	}
	for _, l := range schema.Links {
		add(orm.Cross(l, l.From))
	}
	return index
}

// followed returns the keys that a join follows, in either direction.
func (x keyIndex) followed(j join) []orm.Step {
	var found []orm.Step
	for _, way := range []join{j, j.reversed()} {
		for _, s := range x.between[[2]tableName{way.left, way.right}] {
			if way.follows(s.Mapping()) {
				found = append(found, s)
			}
		}
	}
	return found
}

// routes returns the queries that take any step of the schema, with each step once.
func (x keyIndex) routes(queries []written) []route.Written {
	var all []route.Written
	for _, q := range queries {
		var steps []orm.Step
		add := func(s orm.Step) {
			if !slices.Contains(steps, s) {
				steps = append(steps, s)
			}
		}
		for _, j := range q.joins {
			for _, s := range x.followed(j) {
				add(s)
			}
		}
		for _, named := range q.steps {
			if s, ok := x.step(named); ok && !s.From.InView() && !s.To.InView() {
				add(s)
			}
		}
		if steps != nil {
			all = append(all, route.Written{Steps: steps, Pos: q.pos})
		}
	}
	return all
}

func nameStep(s orm.Step) step {
	named := step{from: s.From.Name, to: s.To.Name, enters: s.Enters()}
	if s.Role != nil {
		named.role = s.Role.Name
	}
	return named
}

// step undoes nameStep, if the schema still has the step.
func (x keyIndex) step(named step) (orm.Step, bool) {
	from, to := x.schema.Find(named.from), x.schema.Find(named.to)
	if len(from) != 1 || len(to) != 1 {
		return orm.Step{}, false
	}
	var candidates []orm.Step
	for _, l := range from[0].Links {
		candidates = append(candidates, orm.Cross(l, from[0]))
	}
	for _, r := range from[0].Roles {
		candidates = append(candidates, orm.Leave(r))
	}
	for _, r := range to[0].Roles {
		candidates = append(candidates, orm.Enter(r))
	}
	for _, s := range candidates {
		if nameStep(s) == named {
			return s, true
		}
	}
	return orm.Step{}, false
}
