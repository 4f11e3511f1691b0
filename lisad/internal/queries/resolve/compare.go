package resolve

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/schemas/orm"
)

// restriction reads a constant or a comparison after a type.
func (r *resolver) restriction(o *Occurrence, n *grammar.Expr) *Expr {
	if n.Op == "NOT" {
		return &Expr{Op: "NOT", Args: []*Expr{r.restriction(o, n.Args[0])}, DataType: orm.Boolean}
	}
	args := []*Expr{ref(o, nil)}
	for _, arg := range n.Args[1:] {
		args = append(args, r.constant(arg))
	}
	if n.Op == "IS MISSING" && !slices.ContainsFunc(r.source.Tokens, func(t grammar.Token) bool {
		return t.Start > n.Start && t.End < n.End && t.Text == "NOT"
	}) {
		r.fail(n.Span, "what is on a path is never missing; write BUT NOT before the step to %s, or test it after WHERE", o.Type.Name)
	}
	return r.comparison(n, args)
}

// comparison checks that the arguments of a test are of one sort.
func (r *resolver) comparison(n *grammar.Expr, args []*Expr) *Expr {
	e := &Expr{Op: n.Op, Args: args, DataType: orm.Boolean}
	if n.Op == "IS MISSING" {
		return e
	}
	if len(args) == 2 && args[0].IsInstance() && args[1].IsInstance() {
		return r.sameInstance(n, e)
	}
	for i, arg := range args {
		if arg.IsInstance() {
			args[i] = r.valueOf(arg, args[1-min(i, 1)], n.Span)
		}
	}
	lead := args[max(slices.IndexFunc(args, func(e *Expr) bool { return !e.IsConstant() }), 0)]
	for i, arg := range args {
		span := cmp.Or(n.Args[i], n).Span
		if n.Op == "LIKE" && arg.DataType != orm.Text && arg.DataType != orm.Other {
			r.fail(span, "LIKE compares texts, and this is %s", describe(arg))
		}
		if n.Op == "LIKE" && arg.Op == "text" && i == 1 && (len(arg.Text)-len(strings.TrimRight(arg.Text, `\`)))%2 == 1 {
			r.fail(span, `in a pattern, \ keeps the next character as it is; write \\ for a backslash`)
		}
		if arg.Op == "text" && sortOf(lead.DataType) == orm.Date {
			args[i] = r.date(arg, span)
		} else if arg.Op == "text" && lead.DataType == orm.Time {
			args[i] = r.timeOfDay(arg, span)
		} else if !agree(lead, arg) {
			r.mismatched(lead, arg, span)
		}
	}
	return e
}

func sortOf(d orm.DataType) orm.DataType {
	switch {
	case d.IsNumber():
		return orm.Decimal
	case d == orm.Timestamp:
		return orm.Date
	}
	return d
}

func agree(a, b *Expr) bool {
	x, y := sortOf(a.DataType), sortOf(b.DataType)
	// Many databases keep a boolean as 0 or 1, and a flag is often a number.
	if x == orm.Boolean && b.Op == "number" && (b.Text == "0" || b.Text == "1") {
		b.Op, b.DataType, b.Text = "boolean", orm.Boolean, map[string]string{"0": "FALSE", "1": "TRUE"}[b.Text]
		return true
	}
	if a.DataType == orm.Integer && b.Op == "boolean" {
		b.Op, b.DataType, b.Text = "number", orm.Integer, map[string]string{"FALSE": "0", "TRUE": "1"}[b.Text]
		return true
	}
	if x == orm.Text && b.Op == "date" { // SQLite keeps dates as text
		b.Op, b.DataType = "text", orm.Text
		return true
	}
	return x == y || x == orm.Other || y == orm.Other
}

func (r *resolver) mismatched(lead, arg *Expr, span grammar.Span) {
	name, example := "the other side", ""
	if lead.Op == "ref" {
		name = lead.Type().Name
	}
	var fixes []Fix
	switch sortOf(lead.DataType) {
	case orm.Text:
		if example = "; write a text in single quotes"; arg.Op == "number" {
			fixes = []Fix{{span, "Change to " + grammar.QuoteText(arg.Text), grammar.QuoteText(arg.Text)}}
		}
	case orm.Decimal:
		example = "; write a number without quotes"
	case orm.Date:
		example = "; write a date as '2024-12-31'"
	case orm.Boolean:
		example = "; write TRUE or FALSE"
	}
	if arg.Has((*Expr).IsRef) {
		example = ""
	}
	r.failWith(fixes, span, "%s is %s, and this is %s%s", name, describe(lead), describe(arg), example)
}

func (r *resolver) sameInstance(n *grammar.Expr, e *Expr) *Expr {
	a, b := e.Args[0], e.Args[1]
	wide := common(a.Type(), b.Type())
	if wide == nil {
		r.fail(n.Span, "%s is never the same as %s; compare their values instead", a.Type().Name, b.Type().Name)
	}
	for i, arg := range e.Args {
		up, _ := arg.Type().CastTo(wide)
		if e.Args[i] = arg.then(up); n.Op != "=" && n.Op != "<>" {
			e.Args[i] = r.valueOf(e.Args[i], &Expr{DataType: orm.Integer}, n.Span)
		}
	}
	return e
}

// valueOf returns the value that stands for an instance beside other: its
// label, or else its identifier or its key, whichever is of other's sort.
func (r *resolver) valueOf(instance, other *Expr, span grammar.Span) *Expr {
	t := instance.Type()
	var candidates []*Expr
	if label := t.Label(); label != nil {
		candidates = append(candidates, instance.then(label))
	}
	for _, c := range t.Casts() {
		if ids := c.To.Identifiers; c.Widens && len(ids) == 1 && ids[0][len(ids[0])-1].To.Kind == orm.Value {
			candidates = append(candidates, instance.then(slices.Concat(c.Steps, ids[0])))
		}
	}
	if t.IsTable() && len(t.Table.Key) == 1 {
		key := instance.then(nil)
		key.Column, key.DataType = t.Table.Key[0], t.Table.Key[0].DataType
		candidates = append(candidates, key)
	}
	for _, c := range candidates {
		x, y := sortOf(c.DataType), sortOf(other.DataType)
		if x == y || y == orm.Other || x == orm.Other && (c.Column == nil || y != orm.Text) || x == orm.Date && other.Op == "text" {
			return c
		}
	}
	var values []string
	for _, a := range t.Attributes() {
		if a.To().Kind == orm.Value && sortOf(a.To().DataType) == sortOf(other.DataType) {
			values = append(values, t.Name+"."+a.Name)
		}
	}
	if values == nil {
		r.fail(span, "%s has no name or key that is %s", t.Name, describe(other))
	}
	r.fail(span, "%s has no name or key that is %s; compare one of its values: %s", t.Name, describe(other), some(values))
	return nil
}

// date reads a constant as a day or a moment, and writes it in one form.
func (r *resolver) date(e *Expr, span grammar.Span) *Expr {
	if t, err := time.Parse(time.DateOnly, e.Text); err == nil && t.Year() > 0 {
		return &Expr{Op: "date", Text: e.Text, DataType: orm.Date}
	}
	for _, layout := range []string{time.DateTime, "2006-01-02 15:04"} {
		if t, err := time.Parse(layout, strings.Replace(e.Text, "T", " ", 1)); err == nil && t.Year() > 0 {
			return &Expr{Op: "date", Text: t.Format("2006-01-02 15:04:05.999999"), DataType: orm.Timestamp}
		}
	}
	r.fail(span, "%s is not a date; write '2024-12-31' or '2024-12-31 23:59:00'", grammar.QuoteText(e.Text))
	return nil
}

func (r *resolver) timeOfDay(e *Expr, span grammar.Span) *Expr {
	for _, layout := range []string{time.TimeOnly, "15:04"} {
		if t, err := time.Parse(layout, e.Text); err == nil {
			return &Expr{Op: "text", Text: t.Format("15:04:05.999999"), DataType: orm.Time}
		}
	}
	r.fail(span, "%s is not a time; write '23:59:00'", grammar.QuoteText(e.Text))
	return nil
}
