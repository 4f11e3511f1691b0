package lisad

import (
	"cmp"
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/routes/verbal"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

// try resolves some of the statement's tokens as a path by itself, closing the
// brackets that they leave open. Spans in the result count from the first.
func (c *completer) try(tokens []grammar.Token) *resolve.Result {
	if end := slices.IndexFunc(tokens, func(t grammar.Token) bool { return is(t, ";", "WHERE", "GROUP", "HAVING", "ORDER", "LIMIT") }); end >= 0 {
		tokens = tokens[:end]
	}
	if len(tokens) == 0 {
		return &noResult
	}
	text, open := c.s.Text[tokens[0].Start:tokens[len(tokens)-1].End], 0
	for _, t := range tokens {
		if is(t, "(") {
			open++
		} else if is(t, ")") {
			open--
		}
	}
	parsed := grammar.Parse(text+strings.Repeat(")", max(open, 0)), nil).Statements[0]
	if _, ok := parsed.Node.(*grammar.Query); !ok {
		return &noResult
	}
	return c.scope.Try(c.ctx, parsed.Statement)
}

// maxTyped bounds the words of a step that may be typed already.
const maxTyped = 6

// path completes a path that begins at a token of before.
func (c *completer) path(start int) {
	tokens := c.before[start:]
	if len(tokens) == c.run() && len(tokens) <= maxTyped {
		c.beginning(start)
	}
	// The longest beginning that has a meaning says where the path has got to.
	for n := 0; n <= min(c.run(), maxTyped) && n < len(tokens); n++ {
		if c.onward(tokens[:len(tokens)-n], c.lastWords(n)) && (n > 0 || !c.inWord()) {
			return
		}
	}
}

// beginning completes what a path or a statement begins with, and if a path
// follows already, the steps that lead to it.
func (c *completer) beginning(start int) {
	span := c.lastWords(c.run())
	if q := c.try(c.after).Query; q != nil && !strings.ContainsAny(c.s.Text[c.offset:c.after[0].Start], "\r\n") {
		c.backward(q.Items[0].Expr.Type(), span, c.after[0].Start == span.End)
	}
	if c.run() > 1 || c.run() == 1 && !c.inWord() { // only a name of several words can go on
		if c.inWord() || c.try(c.before[start:]).Query == nil {
			c.operands(span)
		}
		return
	}
	c.construct(span, "PPQ", "PPQ($1, $2)")
	if start == 0 {
		c.construct(span, "LIST", "LIST $3 FROM PPQ($1, $2);")
		c.construct(span, "LET", "LET ${1:Name} BE $0;")
		c.construct(span, "USE", "USE '${1:schema.sql}';")
	}
	c.operands(span)
	if start == 0 {
		c.construct(span, "ENTITY", "ENTITY ${1:Name};")
		c.construct(span, "VALUE", "VALUE ${1:Name} ${2:TEXT};")
		c.construct(span, "FACT", "FACT ${1:Name} (${2:role}: ${3:Type}, ${4:other}: ${5:Type}) READ '{$2\\} ${6:has} {$4\\}';")
		c.construct(span, "LEARN FROM", "LEARN FROM '${1:reports/**/*.sql}';")
		c.construct(span, "ADJUST", "ADJUST ${1:Type} IMPORTANCE ${2:5};")
		c.construct(span, "KEY", "KEY ${1:table} (${2:column}) REFERENCES ${3:other} (${4:id});")
	}
}

// operands adds the LET names and the types.
func (c *completer) operands(span Span) {
	var names []string
	for _, st := range c.scope.Lets() {
		if st != c.s.Statement {
			names = append(names, st.Node.(*grammar.Let).Name.String())
		}
	}
	slices.Sort(names)
	for _, name := range names {
		if matches(c.key(span), name) {
			c.add(span, "let", name, "LET", grammar.Quote(name))
		}
	}
	c.types(span, grammar.Quote, anyType)
}

// stepsFrom lists the steps from a type and those that it inherits, the most
// important first.
func stepsFrom(t *orm.Type) [][]orm.Step {
	var all [][]orm.Step
	for _, cast := range t.Casts() {
		for _, steps := range verbal.Onward(cast.To) {
			if cast.To == t || cast.Widens && steps[0].Link == nil {
				all = append(all, steps)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b []orm.Step) int { return b[len(b)-1].To.Importance - a[len(a)-1].To.Importance })
	return all
}

func leadsTo(steps []orm.Step) string {
	detail := "to one"
	if slices.ContainsFunc(steps, func(s orm.Step) bool { return !s.ToOne() }) {
		detail = "to many"
	}
	if slices.ContainsFunc(steps, orm.Step.Guessed) {
		detail += ", by a guessed key"
	}
	return detail
}

// written returns the style of the path at hand.
func (c *completer) written() Style {
	for _, t := range slices.Concat(c.before, c.after) {
		if is(t, "∘") {
			return Unicode
		} else if isCompose(t) {
			return ASCII
		}
	}
	return Words
}

// onward adds what can follow some tokens, if they have a meaning.
func (c *completer) onward(tokens []grammar.Token, span Span) bool {
	whole, last := tokens, tokens[len(tokens)-1]
	fromHead := false
	for len(whole) > 0 {
		t := whole[len(whole)-1]
		operator := is(t, "AND", "ALSO", "OR", "ELSE", "BUT", "NOT", "UNION", "INTERSECTION", "MINUS")
		if !operator && !isCompose(t) && !is(t, "(", "ANY", "REPETITION", "OF", "THAT") {
			break
		}
		whole, fromHead = whole[:len(whole)-1], fromHead || operator
	}
	if len(whole) == 0 {
		c.operands(span)
		return true
	}
	result := c.try(whole)
	i := slices.IndexFunc(result.Ends, func(e resolve.End) bool { return e.End == whole[len(whole)-1].End-whole[0].Start })
	if i < 0 {
		return false
	}
	from, space := result.Ends[i].Tail, ""
	if fromHead {
		from = result.Ends[i].Head
	}
	if span.Start == last.End && !is(last, "(") {
		space = " "
	}
	if is(last, "THAT") {
		c.instances(result, span, space)
		return true
	}
	endsInTree := func(p *resolve.Placeholder) bool { return p.Request.Tree && p.End == result.Ends[i].End }
	if fromHead || !slices.ContainsFunc(result.Placeholders, endsInTree) { // no step follows a tree
		c.steps(from, span, space, last, len(whole) < len(tokens))
		c.construct(span, "PPQ", space+"PPQ("+escapeSnippet(grammar.Quote(from.Name))+", $1)")
	}
	if len(whole) < len(tokens) {
		return true
	}
	for _, k := range followers {
		if !k.ends || len(c.before) > 0 && !is(c.before[0], "LET") && c.depth(0) == 0 {
			c.construct(span, k.label, space+k.label+k.rest)
		}
	}
	return true
}

var followers = []struct {
	label, rest string
	ends        bool // it ends the path
}{
	{"AND ALSO", " $0", false}, {"OR ELSE", " $0", false}, {"BUT NOT", " $0", false},
	{"AS", " ${1:name}", false}, {"ANY REPETITION OF", " ($0)", false},
	{"UNION", " $0", false}, {"INTERSECTION", " $0", false}, {"MINUS", " $0", false},
	{"WHERE", " $0", true}, {"ORDER BY", " $0", true}, {"LIMIT", " ${1:10}", true},
}

func escapeSnippet(text string) string {
	return strings.NewReplacer(`\`, `\\`, `$`, `\$`, `}`, `\}`).Replace(text)
}

func (c *completer) steps(from *orm.Type, span Span, space string, last grammar.Token, opens bool) {
	style, typed, count := c.written(), c.key(span), 0
	for _, steps := range stepsFrom(from) {
		label := c.wording.Phrase(steps)
		text := label
		if style != Words {
			text = c.wording.Write(verbal.Walk{From: steps[0].From, Steps: steps}, verbal.Style(style))
			text = strings.TrimPrefix(text, grammar.Quote(steps[0].From.Name)+" "+composer(style)+" ")
			if !opens && !isCompose(last) {
				text = composer(style) + " " + text
			}
		}
		if !matches(typed, label) && !matches(typed, text) {
			continue
		}
		if count++; count > maxCompletions {
			c.cut = true
			return
		}
		c.add(span, "step", label, leadsTo(steps), space+text)
	}
}

// backward adds the steps that lead to a path's first type.
func (c *completer) backward(head *orm.Type, span Span, tight bool) {
	style, name := c.written(), grammar.Quote(head.Name)
	all := stepsFrom(head)
	for _, steps := range all[:min(len(all), maxCompletions)] {
		steps = orm.Reverse(steps)
		walk := verbal.Walk{From: steps[0].From, Steps: steps}
		text, ends := strings.CutSuffix(c.wording.Write(walk, verbal.Style(style)), " "+name)
		if !ends {
			text += " " + composer(style)
		}
		if tight {
			text += " "
		}
		c.add(span, "step", c.wording.Write(walk, verbal.Words), leadsTo(steps), text)
	}
}

// instances adds the names of what is on a path.
func (c *completer) instances(r *resolve.Result, span Span, space string) (names []string, types []*orm.Type) {
	for _, o := range r.Visible {
		if name := cmp.Or(o.Label, o.Type.Name); o.Type.IsObject() && !slices.Contains(names, name) {
			names, types = append(names, name), append(types, o.Type)
			c.add(span, o.Type.Kind.String(), name, "on the path", space+grammar.Quote(name))
		}
	}
	return names, types
}

// expression completes an item or a condition from what is on the path.
func (c *completer) expression() {
	all := slices.Concat(c.before, c.after)
	result := c.try(all[slices.IndexFunc(all, func(t grammar.Token) bool { return is(t, "FROM") })+1:])
	run := c.before[len(c.before)-c.run():]
	if dot := slices.IndexFunc(run, func(t grammar.Token) bool { return is(t, ".") }); dot >= 0 {
		c.attributes(result, run)
		return
	}
	span := c.typed(1)
	names, types := c.instances(result, span, "")
	for i, t := range types {
		for _, a := range t.Attributes() {
			if a.To().Kind == orm.Value && len(c.list) < 2*maxCompletions {
				c.add(span, "column", names[i]+"."+a.Name, a.To().DataType.String(), grammar.Quote(names[i])+"."+grammar.Quote(a.Name))
			}
		}
	}
	// With no FROM, to name a type is to connect it.
	if names == nil || !slices.ContainsFunc(all, func(t grammar.Token) bool { return is(t, "FROM") }) {
		c.types(span, grammar.Quote, func(t *orm.Type) bool { return !slices.Contains(types, t) })
	}
	for _, name := range []string{"COUNT", "SUM", "AVG", "MIN", "MAX"} {
		c.construct(span, name, name+"($1)")
	}
	has := func(tokens []grammar.Token, keyword string) bool {
		return slices.ContainsFunc(tokens, func(t grammar.Token) bool { return is(t, keyword) })
	}
	switch {
	case has(c.before, "ORDER"):
		c.construct(span, "DESC", "DESC")
		c.construct(span, "LIMIT", "LIMIT ${1:10}")
	case has(c.before, "GROUP") && !has(c.before, "HAVING"):
		c.construct(span, "HAVING", "HAVING $0")
		c.construct(span, "ORDER BY", "ORDER BY $0")
	case has(c.before, "WHERE") || has(c.before, "HAVING"):
		for _, k := range [][2]string{
			{"AND", " $0"}, {"OR", " $0"}, {"NOT", " $0"}, {"LIKE", " '${1:%}'"}, {"IN", " ($1)"},
			{"BETWEEN", " $1 AND $2"}, {"IS MISSING", ""}, {"ORDER BY", " $0"}, {"LIMIT", " ${1:10}"},
		} {
			c.construct(span, k[0], k[0]+k[1])
		}
	case !has(all, "FROM"):
		c.construct(span, "FROM", "FROM PPQ($1, $2)")
	}
}

// attributes completes the name after the last dot of a run.
func (c *completer) attributes(result *resolve.Result, run []grammar.Token) {
	parts, typed := []string{""}, 0
	for _, t := range run {
		if typed++; is(t, ".") {
			parts, typed = append(parts, ""), 0
		} else {
			parts[len(parts)-1] += t.Text
		}
	}
	var t *orm.Type
	if found := c.loaded.Find(parts[0]); len(found) == 1 {
		t = found[0]
	}
	for _, o := range result.Visible {
		if words.Key(o.Label) == words.Key(parts[0]) {
			t = o.Type
		}
	}
	for _, part := range parts[1 : len(parts)-1] {
		if t == nil || len(t.FindAttribute(part, true)) != 1 {
			return
		}
		t = t.FindAttribute(part, true)[0].To()
	}
	if t == nil {
		return
	}
	for _, a := range t.Attributes() {
		detail := a.To().Name
		if a.To().Kind == orm.Value {
			detail = a.To().DataType.String()
		}
		if !slices.ContainsFunc(c.list, func(old Completion) bool { return old.Label == a.Name }) {
			c.add(c.lastWords(typed), "column", a.Name, detail, grammar.Quote(a.Name))
		}
	}
}
