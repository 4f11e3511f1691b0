package lisad_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A world is a random schema with its population, held as plain facts.
type world struct {
	r      *rand.Rand
	kinds  []*kind
	facts  []*fact
	script strings.Builder
}

type kind struct {
	name      string
	key       []string // none, one column or two
	instances []*instance
	super     *kind
}

// An instance of a subtype is the very instance of its supertype.
type instance struct {
	id      int
	n, name any // float64 and string, or nil
}

type fact struct {
	name, forward, backward string
	from, to                *kind
	pairs                   [][2]*instance
}

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }

func literal(v any) string {
	switch v := v.(type) {
	case nil:
		return "NULL"
	case string:
		return "'" + v + "'"
	}
	return fmt.Sprint(v)
}

// keyOf spreads an instance's number over the key's columns.
func (k *kind) keyOf(i *instance) string {
	if i == nil {
		return strings.TrimSuffix(strings.Repeat("NULL, ", len(k.key)), ", ")
	} else if len(k.key) == 2 {
		return fmt.Sprintf("%d, %d", i.id/2, i.id%2)
	}
	return fmt.Sprint(i.id)
}

func (k *kind) columns(prefix string) (declared, names string) {
	names = prefix + strings.Join(k.key, ", "+prefix)
	return strings.ReplaceAll(names, ",", " integer,") + " integer", names
}

func (k *kind) reference(prefix string) string {
	_, names := k.columns(prefix)
	return fmt.Sprintf("FOREIGN KEY (%s) REFERENCES %s (%s)", names, k.name, strings.Join(k.key, ", "))
}

// newWorld has composite keys, a table with no key and so with duplicates, a
// subtype, link tables, and keys that are parallel, nullable or to their own table.
func newWorld(seed uint64) *world {
	w := &world{r: rand.New(rand.NewPCG(seed, 4))}
	r := w.r
	for i, name := range []string{"ant", "bee", "cat", "dog"} {
		k := &kind{name: name, key: pick(r, [][]string{{"id"}, {"id"}, {"hi", "lo"}})}
		if i == 3 {
			k.key = nil
		}
		for id := range 3 + r.IntN(4) {
			k.instances = append(k.instances, &instance{id, pick(r, []any{nil, 0.0, 1.0, 2.0, 2.0, 5.0}), pick(r, []any{nil, "ab", "ab", "b", "ca"})})
		}
		w.kinds = append(w.kinds, k)
	}
	var later []string
	for _, k := range w.kinds {
		definitions, rows := []string{"n integer", "name varchar(9)"}, make([]string, len(k.instances))
		for i, x := range k.instances {
			if rows[i] = literal(x.n) + ", " + literal(x.name); k.key != nil {
				rows[i] += ", " + k.keyOf(x)
			}
		}
		if declared, names := k.columns(""); k.key != nil {
			definitions = append(definitions, declared, "PRIMARY KEY ("+names+")")
		}
		for _, role := range []string{"first", "second"}[:1+r.IntN(2)] {
			f := &fact{from: k, to: pick(r, w.kinds[:3]), forward: "has " + role, backward: "is " + role + " of"}
			for i, x := range k.instances {
				target := pick(r, append(slices.Clone(f.to.instances), nil))
				if rows[i] += ", " + f.to.keyOf(target); target != nil {
					f.pairs = append(f.pairs, [2]*instance{x, target})
				}
			}
			declared, _ := f.to.columns(role + "_")
			definitions, w.facts = append(definitions, declared), append(w.facts, f)
			later = append(later, "ALTER TABLE "+k.name+" ADD "+f.to.reference(role+"_")+";\n")
			f.name = strings.ToUpper(k.name[:1]) + k.name[1:] + "Has" + strings.ToUpper(role[:1]) + role[1:]
		}
		// SQLite wants constraints after all columns.
		slices.SortStableFunc(definitions, func(a, b string) int { return strings.Count(a, "PRIMARY") - strings.Count(b, "PRIMARY") })
		w.table(k.name, definitions, rows)
	}
	w.addSubtype()
	w.addLink()
	w.script.WriteString("-- keys\n" + strings.Join(later, ""))
	return w
}

func (w *world) table(name string, definitions, rows []string) {
	fmt.Fprintf(&w.script, "CREATE TABLE %s (%s);\n", name, strings.Join(definitions, ", "))
	if rows != nil {
		fmt.Fprintf(&w.script, "INSERT INTO %s VALUES (%s);\n", name, strings.Join(rows, "), ("))
	}
}

func (w *world) addSubtype() {
	super := pick(w.r, w.kinds[:3])
	sub := &kind{name: "elk", key: super.key, super: super}
	var rows []string
	for _, x := range super.instances {
		if w.r.IntN(3) > 0 {
			sub.instances, rows = append(sub.instances, x), append(rows, super.keyOf(x))
		}
	}
	declared, names := super.columns("")
	w.table(sub.name, []string{declared, "PRIMARY KEY (" + names + ")", super.reference("")}, rows)
	w.kinds = append(w.kinds, sub)
}

func (w *world) addLink() {
	f := &fact{from: w.kinds[w.r.IntN(3)], to: pick(w.r, []*kind{w.kinds[0], w.kinds[1], w.kinds[4]}), forward: "meets", backward: "is met by"}
	var rows []string
	for _, a := range f.from.instances {
		for _, b := range f.to.instances {
			if w.r.IntN(3) == 0 {
				f.pairs, rows = append(f.pairs, [2]*instance{a, b}), append(rows, f.from.keyOf(a)+", "+f.to.keyOf(b))
			}
		}
	}
	a, aNames := f.from.columns("host_")
	b, bNames := f.to.columns("guest_")
	w.table("meeting", []string{a, b, "PRIMARY KEY (" + aNames + ", " + bNames + ")", f.from.reference("host_"), f.to.reference("guest_")}, rows)
	w.facts = append(w.facts, f)
}

// readings gives the link table the words that the queries use.
const readings = "ADJUST meeting READ '{0} meets {1}', '{1} is met by {0}';\n"
