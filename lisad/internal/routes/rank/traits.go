package rank

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// The traits of a key show in its names, or beside its neighbours. The terms of
// the same names say what each means.
type traits struct {
	parallel                int // the keys between the same two types, itself among them
	shortcut, identifying   bool
	otherName               bool
	stamps                  int // if it is a stamp, all those that lead to its target
	namedAfter, shorterName bool
}

func (s *Survey) findTraits() {
	type ends [2]*orm.Type
	between, needs := make(map[ends]int, len(s.keys)), make(map[*orm.Type][]*orm.Type, len(s.profiles))
	stamps := map[*orm.Type]int{}
	for i, k := range s.keys {
		if k.isStamp() {
			s.keys[i].stamps = 1
			stamps[k.target]++
		}
		between[ends{k.holder, k.target}]++
		if !k.optional && k.holder != k.target {
			needs[k.holder] = append(needs[k.holder], k.target)
		}
	}
	names, prefix := s.plainNames()
	for i := range s.keys {
		k := &s.keys[i]
		k.parallel = between[ends{k.holder, k.target}]
		k.shortcut = slices.ContainsFunc(needs[k.holder], func(middle *orm.Type) bool {
			return slices.Contains(needs[middle], k.target)
		})
		k.stamps *= stamps[k.target]
		k.identifying = s.identifies(k)
		k.compareNames(names[k.holder], names[k.target], prefix)
		if k.role == nil && !k.namedAfter {
			s.profiles[k.target].kinds++
		}
	}
	s.countLookAlikes()
}

func plainName(name string) string { return strings.Join(words.Singulars(name), "") }

// A prefix such as wp or tbl has this many letters at most.
const maxPrefix = 7

// plainNames returns the names of the types with keys, in the singular and run
// together, and the prefix that two thirds of them have, if there is one.
func (s *Survey) plainNames() (names map[*orm.Type]string, prefix string) {
	names = make(map[*orm.Type]string, len(s.profiles))
	beginnings := map[string]int{}
	for t := range s.profiles {
		name := plainName(t.Name)
		if t.IsTable() && strings.Contains(t.Name, ".") {
			name = plainName(t.Table.Name.Name)
		}
		names[t] = name
		for n := 2; n <= maxPrefix && n < len(name); n++ {
			beginnings[name[:n]]++
		}
	}
	for beginning, count := range beginnings {
		if count > 3 && 3*count > 2*len(names) && len(beginning) > len(prefix) {
			prefix = beginning
		}
	}
	return names, prefix
}

func (k *key) compareNames(holder, target, prefix string) {
	k.shorterName = len(holder) < len(target)
	if strings.HasPrefix(holder, prefix) {
		k.namedAfter = strings.Contains(holder, strings.TrimPrefix(target, prefix))
	} else {
		k.namedAfter = strings.Contains(holder, target)
	}
	if k.role == nil {
		return
	}
	own := plainName(k.role.Name)
	if len(k.role.By) == 1 {
		own = strings.TrimSuffix(words.Key(k.role.By[0].Name), "id")
	}
	k.otherName = !strings.Contains(own, target) && !strings.Contains(target, own)
}

func (k *key) isStamp() bool {
	return k.role != nil && strings.HasSuffix(words.Snake(k.role.Name), "_by")
}

// identifies reports whether a key is part of what tells its holder's instances apart.
func (s *Survey) identifies(k *key) bool {
	if k.fact == nil || k.oneToOne {
		return true
	}
	if by := k.role.By; by != nil {
		table := by[0].Table
		has := func(columns []*orm.Column) bool { return slices.Contains(columns, by[0]) }
		return has(table.Key) || slices.ContainsFunc(table.UniqueKeys, has)
	}
	return slices.ContainsFunc(k.holder.Identifiers, func(steps []orm.Step) bool { return steps[0].To == k.fact })
}

func (s *Survey) countLookAlikes() {
	families := make(map[string][]*profile, len(s.profiles))
	var columns []string
	for t, p := range s.profiles {
		if !t.IsTable() {
			continue
		}
		columns = columns[:0]
		for _, c := range t.Table.Columns {
			columns = append(columns, t.Table.Held(c.Ident))
		}
		slices.Sort(columns)
		shape := strings.Join(columns, "\x00")
		families[shape] = append(families[shape], p)
	}
	for _, family := range families {
		for _, p := range family {
			p.lookAlikes = len(family)
		}
	}
}
