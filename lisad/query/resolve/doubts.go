package resolve

import (
	"fmt"
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/words"
)

// This file asks where a name could mean either of two things.

// checkOnlyOwner fails for a bare column of a type that is on the path several times.
func (l *list) checkOnlyOwner(name grammar.Name, first *Occurrence) {
	all := []*Occurrence{first}
	for _, o := range l.onPath {
		isKnown := func(other *Occurrence) bool { return l.places().occurrence(other) == l.places().occurrence(o) }
		if o != first && o.Type == first.Type && o.Label == first.Label && !slices.ContainsFunc(all, isKnown) {
			all = append(all, o)
		}
	}
	if len(all) == 1 {
		return
	}
	var fixes []Fix
	for i, o := range all {
		label := "other"
		if i == 0 {
			label = "first"
		}
		if o.end == 0 || l.source != l.own {
			continue
		}
		column := Fix{Span: name.Span, Text: label + "." + l.oneLine(name.Span)}
		span := grammar.Span{Start: l.query.written.Start, End: max(lastPath(l.query.written).End, name.End)}
		fix := change(span, l.edited(span, []Fix{column, insert(o.end, " AS "+label)}))
		if _, runs := l.try(fix); runs {
			fixes = append(fixes, fix)
		}
	}
	l.failWith(fixes, name.Span, "%s is on this path %d times, and each has %q; "+
		"name the one that you mean with AS, and put that name before the column", first.Type.Name, len(all), name)
}

// meansItem reports whether a name means the item that has it, and not a column that has it too.
// It fails where both could stand, and SQL would take the column.
func (l *list) meansItem(name grammar.Name, item *Expr) bool {
	var columns []*Expr
	for _, o := range l.onPath {
		if a := ownValue(o, name); a != nil {
			columns = append(columns, ref(o, a.Steps))
		}
	}
	if columns == nil || slices.ContainsFunc(columns, item.Equals) {
		return true
	}
	if l.aggregating && item.aggregates {
		return false
	}
	n := l.query.written
	inWhere := n.Where != nil && within(name.Span, n.Where.Span)
	inItem := name.End <= n.Items[len(n.Items)-1].Expr.End
	if inWhere || l.aggregating || inItem && !item.aggregates {
		l.askItemOrColumn(name, columns)
	}
	return true
}

func (l *list) askItemOrColumn(name grammar.Name, columns []*Expr) {
	isName := func(other grammar.Name) bool { return words.Key(other.String()) == words.Key(name.String()) }
	items := l.query.written.Items
	item := items[slices.IndexFunc(items, func(item grammar.Item) bool { return isName(item.As) })].Expr
	var fixes, edits []Fix
	for _, column := range columns {
		fixes = append(fixes, change(name.Span, column.spelled()))
	}
	eachPart(item, func(part *grammar.Expr) {
		if e := l.read[part]; part.Kind == grammar.ExprName && isName(part.Name) && e != nil && e.Kind == Ref {
			edits = append(edits, Fix{Span: part.Span, Text: e.spelled()})
		}
	})
	whole := l.edited(item.Span, edits)
	if item.Kind != grammar.ExprCall && item.Kind != grammar.ExprName {
		whole = "(" + whole + ")"
	}
	l.failWith(l.mending(append(fixes, change(name.Span, whole))...), name.Span,
		"%s is both a column and the name of an item; say which you mean", name)
}

// refuseUntiedItems objects to an item that is a subquery, is the same in every row, and passes a type that is listed.
func (l *list) refuseUntiedItems() {
	for i, item := range l.query.written.Items {
		e := l.query.Items[i].Expr
		for e.Is("COALESCE") || e.Is("ROUND") {
			e = e.Args[0]
		}
		if e.Kind != Subquery || e.Query.Outer != nil || !within(e.Query.written.Span, item.Expr.Span) {
			continue
		}
		inner, outer := l.listedTwin(e.Query)
		if inner == nil {
			continue
		}
		l.report(Problem{Span: item.Expr.Span, Fixes: l.mending(l.tying(e.Query, inner, outer)), Message: fmt.Sprintf(
			"this LIST has its own %s, so it would be the same in every row; "+
				"if you mean that, give its %[1]s a name with AS, or else tie it to the one that is listed", inner.Type.Name)})
	}
}

// listedTwin returns a thing that a subquery merely passes, and the listed one of the same type.
func (l *list) listedTwin(q *Query) (inner, outer *Occurrence) {
	var spoken []*Occurrence
	for _, e := range find(Ref, slices.Concat(q.Pattern.Tests, []*Expr{q.Where, q.Items[0].Expr})...) {
		spoken = append(spoken, e.From)
	}
	for _, item := range l.query.Items {
		for _, o := range q.Pattern.Occurrences {
			isListed := item.Expr.Kind == Ref && item.Expr.From.Type == o.Type
			if isListed && isThing(o) && o.Label == "" && !slices.Contains(spoken, o) {
				return o, item.Expr.From
			}
		}
	}
	return nil, nil
}

// tying returns the fix that makes a thing of a subquery the same as one outside.
func (l *list) tying(q *Query, inner, outer *Occurrence) Fix {
	n := q.written
	that := "THAT " + outer.spelled()
	edit := insert(lastPath(n).End, " WHERE "+inner.spelled()+" = "+that)
	isHead := n.HasFrom() && n.Path.Operator == "" && inner == q.Pattern.Occurrences[0] && inner.Label == ""
	switch {
	case isHead && n.Path.Terms[0].Kind == grammar.TermWord && inner.end > 0:
		edit = Fix{Span: grammar.Span{Start: n.Path.Start, End: inner.end}, Text: that}
	case isHead:
		edit = insert(n.Path.Start, that+" ")
	case n.Where != nil:
		edit = Fix{Span: n.Where.Span, Text: inner.spelled() + " = " + that + " AND (" + l.oneLine(n.Where.Span) + ")"}
	}
	text := l.applied(attachment{n.Span, []Fix{edit}})
	return change(n.Span, text)
}
