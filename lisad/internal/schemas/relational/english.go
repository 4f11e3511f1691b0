package relational

import (
	"slices"
	"strings"
	"unicode"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// keyWords say that a column is a key, and nothing of what it means.
var keyWords = words.NewSet("id fk ref key code no nr num number uuid guid pk")

// A meaning is what a foreign key's columns say of it.
type meaning struct {
	// noun is what the other end is called: "original language", "support rep".
	noun string
	// qualifier is the noun without the table's name: "original". It is empty
	// if the key is simply named after its table.
	qualifier string
}

// isVerb reports whether the key reads as "reports to" does.
func (m meaning) isVerb() bool {
	list := strings.Fields(m.noun)
	return m.noun == m.qualifier && len(list) > 1 && words.Prepositions[list[len(list)-1]]
}

// isEnd reports whether the qualifier only tells two ends apart, as in drug_b, user2 and to_page.
func (m meaning) isEnd() bool {
	q := m.qualifier
	return len(q) == 1 || q == "from" || q == "to" || strings.TrimRight(q, "0123456789") != q
}

// nameWords splits a name, keeping a number with the word before it.
func nameWords(name string) []string {
	var list []string
	for _, w := range words.Split(name) {
		if n := len(list); n > 0 && unicode.IsDigit(rune(w[0])) {
			list[n-1] += w
		} else {
			list = append(list, w)
		}
	}
	return list
}

// meaningful returns a column's words without those that only mark a key.
func meaningful(column, referenced string) []string {
	list := nameWords(column)
	if n := len(list) - 1; n >= 0 && len(list[n]) > 4 && strings.HasSuffix(strings.ToLower(referenced), "id") &&
		!keyWords[list[n]] && strings.HasSuffix(column, "id") && referenced != "id" {
		list[n] = strings.TrimSuffix(list[n], "id") // billtoaddressid
	}
	mark := func(w string) bool { return keyWords[strings.TrimRight(w, "0123456789")] }
	for len(list) > 0 && mark(list[len(list)-1]) {
		list = list[:len(list)-1]
	}
	for len(list) > 0 && (list[0] == "id" || list[0] == "fk" || list[0] == "ref") {
		list = list[1:]
	}
	return list
}

func (m *mapper) meaningOf(k *ForeignKey) meaning {
	if _, known := m.meanings[k]; known {
		return m.meanings[k]
	}
	parallel := slices.DeleteFunc(slices.Clone(m.keys[k.From]), func(other *ForeignKey) bool { return other.To != k.To })
	// Only one key to a table can go by its plain name: the shortest that would.
	slices.SortStableFunc(parallel, func(a, b *ForeignKey) int { return len(columnWords(a)) - len(columnWords(b)) })
	plainIsTaken := false
	for _, key := range parallel {
		what := interpret(key, len(parallel) > 1)
		if name := strings.Join(columnWords(key), " "); what.qualifier == "" && plainIsTaken && name != "" {
			what = meaning{name, name}
		}
		m.meanings[key], plainIsTaken = what, plainIsTaken || what.qualifier == ""
	}
	return m.meanings[k]
}

func interpret(k *ForeignKey, parallel bool) meaning {
	table := words.Singulars(k.To.Name.Name)
	var noun, qualifier []string
	for i, c := range k.By {
		referenced := k.References[i].Name.Name
		if words.Key(c.Name.Name) == words.Key(referenced) {
			continue
		}
		noun = meaningful(c.Name.Name, referenced)
		known := slices.Concat(table, meaningful(referenced, referenced))
		// In home_zip, for a key whose part is zip, the other end is just the home.
		noun = slices.DeleteFunc(noun, func(w string) bool { return slices.Contains(known, w) && !slices.Contains(table, words.Singular(w)) })
		if n := len(noun) - 1; n >= 0 && len(noun[n]) > len(strings.Join(table, ""))+1 {
			if rest, ok := strings.CutSuffix(noun[n], strings.Join(table, "")); ok {
				noun = slices.Concat(noun[:n], []string{rest}, table)
			}
		}
		qualifier = slices.DeleteFunc(slices.Clone(noun), func(w string) bool {
			numbered := unicode.IsDigit(rune(w[len(w)-1]))
			lettered := w == "a" || w == "b" // as some tools name the two ends of a link
			return (numbered || lettered) && !parallel || w == strings.Join(table, "") ||
				slices.ContainsFunc(known, func(t string) bool { return t == words.Singular(w) || len(w) >= 3 && strings.HasPrefix(t, w) })
		})
		if len(qualifier) > 0 {
			return meaning{strings.Join(noun, " "), strings.Join(qualifier, " ")}
		}
	}
	return meaning{noun: strings.Join(words.OneOf(k.To.Name.Name), " ")}
}

func columnWords(k *ForeignKey) (all []string) {
	for _, c := range k.By {
		all = append(all, nameWords(c.Name.Name)...)
	}
	return all
}

// A phrase is some words that lead from one table to another.
type phrase struct {
	from, to *Table
	words    string
}

// read adds a reading from one role to the other.
func (m *mapper) read(d *orm.Decl, from int, p phrase) {
	m.phrases[p] = true
	text := "{" + d.Roles[from].Role.Text + "} " + p.words + " {" + d.Roles[1-from].Role.Text + "}"
	d.Readings = append(d.Readings, orm.Ref{Text: text, Pos: d.Name.Pos})
}

func (m *mapper) readKey(d *orm.Decl, k *ForeignKey, what meaning) {
	forward := func(text string) { m.read(d, 0, phrase{k.From, k.To, text}) }
	backward := func(text string) { m.read(d, 1, phrase{k.To, k.From, text}) }
	switch list := strings.Fields(what.noun); {
	case what.qualifier == "":
		forward("belongs to")
		backward("has")
		// People also write "Track has Genre", which is safe unless a key leads back.
		if !slices.ContainsFunc(m.keys[k.To], func(back *ForeignKey) bool { return back.To == k.From }) {
			forward("has")
		}
	case !what.isVerb():
		forward("has " + what.qualifier)
		backward("is " + what.noun + " of")
	case words.Singular(list[0]) != list[0] || list[0] == "is" || list[len(list)-1] == "via":
		forward(what.noun)
	default:
		forward("is " + what.noun)
		if verb, ok := strings.CutSuffix(what.noun, "ed by"); ok {
			backward(verb + "ed")
		}
	}
}

func (m *mapper) readLink(d *orm.Decl, t *Table, keys []*ForeignKey, meanings []meaning) {
	name := words.Singulars(t.Name.Name)
	// The owner is the end that the table is named after first: film in film_actor.
	place := func(i int) int {
		if at := strings.Index(strings.Join(name, ""), strings.Join(words.Singulars(keys[i].To.Name.Name), "")); at >= 0 {
			return at
		}
		return len(t.Name.Name)
	}
	owner := 0
	if meanings[0].qualifier != "" && meanings[1].qualifier == "" || meanings[1].qualifier == "" && place(1) < place(0) {
		owner = 1
	}
	a, b, what := keys[owner].To, keys[1-owner].To, meanings[1-owner]
	forward, backward := phrase{a, b, "has"}, phrase{b, a, "has"}
	if what.qualifier != "" {
		forward.words, backward.words = "has "+what.qualifier, "is "+what.noun+" of"
	}
	rest := strings.Join(name, "")
	for _, w := range slices.Concat(words.Singulars(a.Name.Name), words.Singulars(b.Name.Name), words.Singulars(what.noun), []string{"has", "to"}) {
		rest = strings.Replace(rest, w, "", 1)
	}
	// A name that says more than its two ends goes into the reading.
	if rest != "" && a != b || what.isVerb() || what.isEnd() || m.phrases[forward] || m.phrases[backward] {
		linked := "is linked by " + strings.Join(nameWords(t.Name.Name), " ")
		forward.words, backward.words = linked+" to", linked+" to"
		if a == b {
			backward.words = linked + " from"
		}
	}
	m.read(d, owner, forward)
	m.read(d, 1-owner, backward)
	if belongs := (phrase{b, a, "belongs to"}); backward.words == "has" && !m.phrases[belongs] {
		m.read(d, 1-owner, belongs)
	}
}
