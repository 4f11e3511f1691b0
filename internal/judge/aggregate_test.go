package judge

import (
	"fmt"
	"math/big"
	"slices"
)

// gather returns the values that an aggregate sees in a group: one for each
// combination of the instances that its argument speaks of, unless it is missing.
func gather(arg term, group []state, distinct bool) (values []value) {
	seen := map[string]bool{}
	for _, s := range group {
		v := arg.value(s)
		key := ""
		for _, name := range arg.of {
			key += fmt.Sprintf("%p ", s.named[name])
		}
		if distinct {
			key = arg.class.identity(v)
		}
		if v != nil && !seen[key] {
			seen[key], values = true, append(values, v)
		}
	}
	return values
}

func reduce(function string, c class, values []value) value {
	switch {
	case function == "COUNT":
		return whole(len(values))
	case values == nil:
		return nil
	case function == "MIN":
		return slices.MinFunc(values, c.compare)
	case function == "MAX":
		return slices.MaxFunc(values, c.compare)
	}
	sum := new(big.Rat)
	for _, v := range values {
		sum.Add(sum, v.(*big.Rat))
	}
	if function == "AVG" {
		return sum.Quo(sum, whole(len(values)))
	}
	return sum
}

func call(function string, c class, arg term, distinct bool) term {
	word := ""
	if distinct {
		word = "DISTINCT "
	}
	return term{text: function + "(" + word + arg.text + ")", class: c, value: func(s state) value {
		return reduce(function, arg.class, gather(arg, s.group, distinct))
	}}
}

// aggregate is a term of a state's group.
func (w *writer) aggregate() term {
	depth := w.r.IntN(2)
	switch w.r.IntN(8) {
	case 0, 1:
		return call("COUNT", small, pick(w.r, w.visible...).term(), false)
	case 2:
		return call("COUNT", small, w.scalar(w.someClass(), depth), oneIn(w.r, 2))
	case 3, 4:
		arg := w.scalar(pick(w.r, small, small, large, decimal, wide), depth)
		return call("SUM", arg.class, arg, false)
	case 5:
		return call("AVG", quotient, w.scalar(pick(w.r, small, decimal), depth), false)
	}
	arg := w.scalar(pick(w.r, small, large, decimal, wide, quotient, text, folded, date, moment), depth)
	return call(pick(w.r, "MIN", "MAX"), arg.class, arg, false)
}

// overAggregates is an aggregate, or now and then a function of some.
func (w *writer) overAggregates() term {
	t := w.aggregate()
	switch {
	case !oneIn(w.r, 3):
		return t
	case t.class == quotient:
		return round(t, 1)
	case t.class == small:
		return arithmetic(quotient, t, "/", call("COUNT", small, pick(w.r, w.visible...).term(), false))
	}
	return t
}

// A nested is the FROM of a query inside another.
type nested struct {
	text   string
	of     []string
	states func(outer state) []state
}

// nest makes one, and leaves only its own labels visible.
func (w *writer) nest() nested {
	outer := pick(w.r, w.visible...)
	w.visible = nil
	if oneIn(w.r, 3) {
		k := pick(w.r, w.kinds...)
		p := w.newName(k)
		return nested{text: k.name + " " + p.text, states: func(state) []state { return p.fromAll(k, nil) }}
	}
	p := w.hop(outer.of)
	if oneIn(w.r, 3) {
		p = p.then(w.hop(p.to))
	}
	p = p.then(w.newName(p.to))
	return nested{"THAT " + outer.name + " " + p.text, []string{outer.name}, func(s state) []state {
		return p.follow(s.moved(s.named[outer.name]))
	}}
}

// subquery is a LIST of one aggregate, as a value.
func (w *writer) subquery() term {
	defer func(visible []label) { w.visible = visible }(w.visible)
	from := w.nest()
	item := w.aggregate()
	return term{text: "(LIST " + item.text + " FROM " + from.text + ")", class: item.class, of: from.of, value: func(s state) value {
		return item.value(state{group: from.states(s)})
	}}
}

func (w *writer) inSubquery() term {
	t := w.column(pick(w.r, small, large, decimal, text, folded, uuid, date, moment))
	defer func(visible []label) { w.visible = visible }(w.visible)
	from := w.nest()
	item := w.column(t.class)
	in := term{text: t.text + " IN (LIST " + item.text + " FROM " + from.text + ")", class: truth, of: slices.Concat(t.of, from.of)}
	in.value = func(s state) value {
		var list []value
		for _, inner := range from.states(s) {
			if v := item.value(inner); v != nil {
				list = append(list, v)
			}
		}
		return among(t.class, t.value(s), list)
	}
	if oneIn(w.r, 3) {
		return not(in)
	}
	return in
}
