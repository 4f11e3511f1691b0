package resolve

import (
	"fmt"
	"slices"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/schemas/orm"
)

func (l *list) aggregate(n *grammar.Expr, name string) *Expr {
	if len(n.Args) == 0 {
		l.nothingToAggregate(n, name)
	}
	if len(n.Args) > 1 {
		l.fail(n.Args[1].Span, "%s takes one value or instance, not %d", name, len(n.Args))
	}
	arg := l.inAggregate(l.expr, n.Args[0])
	distinct := n.Text == "DISTINCT"
	switch {
	case arg.aggregates:
		l.fail(n.Span, "an aggregate cannot be inside another")
	case !arg.varies:
		l.fail(n.Args[0].Span, "%s needs something on the path, not just a constant", name)
	case !slices.ContainsFunc(arg.Occurrences(), l.query.owns):
		l.fail(n.Args[0].Span, "%s is of the query around this one; %s needs something on this LIST's own path",
			l.oneLine(n.Args[0].Span), name)
	case arg.DataType == orm.Boolean && (name == "SUM" || name == "AVG"):
		l.refuseSumOfTruths(n, name, arg)
	case name != "COUNT":
		arg = l.ofSort(widestAggregate(name).SortOf(0), name, n.Args[0], arg)
	}
	if name != "MIN" && name != "MAX" && !distinct {
		l.warnIfValuesMerge(n, name, arg)
	}
	f := function.Find(name, arg.DataType)
	gives := f.Gives([]orm.DataType{arg.DataType})
	return measured(Expr{Kind: Aggregate, Func: f, Args: []*Expr{arg}, Distinct: distinct, DataType: gives})
}

func (l *list) inAggregate(read func(*grammar.Expr) *Expr, n *grammar.Expr) *Expr {
	defer func(before bool) { l.aggregating = before }(l.aggregating)
	l.aggregating = true
	return read(n)
}

// filtered reads an aggregate with its FILTER.
func (l *list) filtered(n *grammar.Expr) *Expr {
	e := *l.expr(n.Args[0])
	condition := l.inAggregate(l.condition, n.Args[1])
	if e.Kind != Aggregate {
		l.fail(n.Span, "FILTER follows an aggregate, such as COUNT or SUM; "+
			"for a single value, write CASE WHEN condition THEN value END")
	}
	if condition.aggregates {
		l.fail(n.Args[1].Span, "an aggregate cannot be inside another's FILTER; compare with a LIST in brackets")
	}
	delete(l.read, n.Args[0]) // it is no aggregate of the query by itself
	e.Args = []*Expr{e.Args[0], condition}
	return measured(e)
}

func widestAggregate(name string) *function.Function {
	overloads := function.Overloads(name)
	return overloads[len(overloads)-1]
}

// nothingToAggregate fails for COUNT(*).
func (l *list) nothingToAggregate(n *grammar.Expr, name string) {
	if name != "COUNT" {
		l.fail(n.Span, "write %s", function.Overloads(name)[0].Usage)
	}
	counted := l.onPath[len(l.onPath)-1]
	for _, o := range l.onPath {
		if o.Type.IsObject() && o.Type.Kind != orm.Value {
			counted = o
		}
	}
	text := "COUNT(" + counted.spelled() + ")"
	l.failWith(l.mending(change(n.Span, text)), n.Span, "say what to count, as in %s: a path has no rows of its own", text)
}

// asAttribute returns a value on the path as the single value of the thing before it, or nil.
func (l *list) asAttribute(value *Occurrence) *Expr {
	all := l.places()
	for _, o := range l.onPath {
		if !o.Type.IsObject() || o.Type.Kind == orm.Value {
			continue
		}
		for _, a := range o.Type.Attributes() {
			if e := ref(o, a.Steps); a.To() == value.Type && all.value(e) == all.occurrence(value) {
				return e
			}
		}
	}
	return nil
}

// warnIfValuesMerge warns where a sum or a count is over a value on the path. Its
// instances are its different values, so two sales of 10 add up to 10.
func (l *list) warnIfValuesMerge(n *grammar.Expr, name string, arg *Expr) {
	over := arg.Occurrences()
	var merged *Occurrence
	var edits []Fix
	eachExpr(&grammar.Query{Where: n.Args[0]}, func(part *grammar.Expr) {
		e := l.read[part]
		isPlainRef := e != nil && e.Kind == Ref && len(e.Steps) == 0
		if !isPlainRef || e.IsInstance() || !l.query.owns(e.From) {
			return
		}
		attribute := l.asAttribute(e.From)
		switch {
		case attribute == nil && name != "COUNT" && len(over) == 1:
			merged = e.From
		case attribute != nil && !identifies(attribute.Steps) && !slices.Contains(over, attribute.From):
			merged = e.From
			edits = append(edits, Fix{Span: part.Span, Text: attribute.spelled()})
		}
	})
	if merged == nil {
		return
	}
	p := Problem{Span: n.Span, Warning: true, Message: fmt.Sprintf("this counts each different %s once", merged.Type.Name)}
	if edits != nil {
		p.Fixes = l.improving(change(n.Span, l.edited(n.Span, edits)))
	}
	if len(p.Fixes) > 0 {
		p.Message += "; to count it once for each thing that has it, write " + p.Fixes[0].Text
	}
	if len(over) == 1 && l.read[n.Args[0]].Kind == Ref {
		distinct := change(n.Span, name+"(DISTINCT "+l.oneLine(n.Args[0].Span)+")")
		p.Fixes = append(p.Fixes, distinct)
		p.Message = p.Message + "; if you mean different values, write " + distinct.Text
	}
	l.report(p)
}
