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
		l.fail(n.Span, "say what to count, as in COUNT(%s): a path has no rows of its own", grammar.Quote(l.onPath[len(l.onPath)-1].Type.Name))
	}
	if len(n.Args) > 1 {
		l.fail(n.Args[1].Span, "%s takes one value or instance, not %d", name, len(n.Args))
	}
	arg, distinct := l.expr(n.Args[0]), n.Text == "DISTINCT"
	switch {
	case arg.aggregates:
		l.fail(n.Span, "an aggregate cannot be inside another")
	case !arg.varies:
		l.fail(n.Args[0].Span, "%s needs something on the path, not just a constant", name)
	case !slices.ContainsFunc(arg.Occurrences(), l.query.owns):
		l.fail(n.Args[0].Span, "%s is of the query around this one; %s needs something on this LIST's own path", l.oneLine(n.Args[0].Span), name)
	case name != "COUNT":
		arg = l.ofSort(widestAggregate(name).SortOf(0), name, n.Args[0], arg)
	}
	if (name == "SUM" || name == "AVG") && arg.Kind == Ref && len(arg.Steps) == 0 && !distinct {
		l.report(Problem{Span: n.Span, Warning: true, Message: fmt.Sprintf(
			"this counts each different %s once; to count it once for each thing that has it, write Thing.%[1]s", arg.Type().Name)})
	}
	f := function.Find(name, arg.DataType)
	return measured(Expr{Kind: Aggregate, Func: f, Args: []*Expr{arg}, Distinct: distinct, DataType: f.Gives([]orm.DataType{arg.DataType})})
}

func widestAggregate(name string) *function.Function {
	overloads := function.Overloads(name)
	return overloads[len(overloads)-1]
}

// checkGrouped requires what stands beside an aggregate to have one value in
// each group: a listed item, or a single value of a listed instance.
func (l *list) checkGrouped(e *Expr, at grammar.Span) {
	if e.Kind == Aggregate || !e.varies || l.grouped[e] {
		return
	}
	l.grouped[e] = true
	fixes := func(key *Expr) bool { return key.Fixes(e) }
	if !e.aggregates && slices.ContainsFunc(l.keys, fixes) || e.Kind == Ref && !l.query.owns(e.From) {
		return
	}
	if e.Kind == Ref {
		l.fail(at, "%s may differ within a group, so it cannot stand beside an aggregate; list it too, or put it inside one", e.Type().Name)
	}
	for _, part := range e.parts() {
		l.checkGrouped(part, at)
	}
}
