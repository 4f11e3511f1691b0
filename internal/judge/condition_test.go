package judge

import (
	"slices"
	"strings"
	"time"
)

// A condition is a term that is true, false, or missing where it is unknown.

// orderOf compares the values of two terms. A date beside a moment is that whole day.
func orderOf(a, b term, x, y value) int {
	if a.class == date || b.class == date {
		x, y = truncate(x.(time.Time), "day"), truncate(y.(time.Time), "day")
	}
	return a.class.compare(x, y)
}

func comparison(a term, operator string, b term) term {
	return strict("%s "+operator+" %s", truth, func(v []value) value {
		order := orderOf(a, b, v[0], v[1])
		return map[string]bool{
			"=": order == 0, "<>": order != 0, "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0,
		}[operator]
	}, a, b)
}

func not(c term) term { return unary("NOT (%s)", truth, func(b bool) value { return !b }, c) }

// connective is AND or OR. One side that has the deciding value is enough.
func connective(a term, word string, b term) term {
	deciding := word == "OR"
	return lenient("(%s "+word+" %s)", truth, func(v []value) value {
		switch {
		case slices.Contains(v, value(deciding)):
			return deciding
		case slices.Contains(v, nil):
			return nil
		}
		return !deciding
	}, a, b)
}

func isMissing(t term) term {
	return lenient("%s IS MISSING", truth, func(v []value) value { return v[0] == nil }, t)
}

// among is IN. Its list has no missing values, since a LIST after IN passes over them.
func among(c class, v value, list []value) value {
	switch {
	case len(list) == 0:
		return false
	case v == nil:
		return nil
	}
	return slices.ContainsFunc(list, func(other value) bool { return c.identity(other) == c.identity(v) })
}

func (w *writer) condition() term {
	if w.nesting >= maxNesting {
		return w.test(0)
	}
	if w.rich && w.nesting == 0 && oneIn(w.r, 5) {
		return w.inSubquery()
	}
	switch w.r.IntN(8) {
	case 0:
		return connective(not(w.test(1)), pick(w.r, "AND", "OR"), w.test(1))
	case 1:
		return w.inSubquery()
	case 2:
		t := w.subquery()
		return comparison(t, w.operator(t.class), w.operand(t.class, 0))
	}
	return w.test(1)
}

// tie compares something of one path with something of another.
func (w *writer) tie(these, those []label) term {
	defer func(visible []label) { w.visible = visible }(w.visible)
	if thingsOf(these) == nil {
		these, those = those, these
	}
	classes := []class{small, small, small, text, decimal, folded, uuid, date, moment}
	if thingsOf(those) == nil {
		classes = slices.DeleteFunc(classes, func(c class) bool { return offersOf(those, c) == nil })
		if len(classes) == 0 {
			w.visible = these
			return w.test(0)
		}
		c := pick(w.r, classes...)
		w.visible = these
		return comparison(w.column(c), w.operator(c), pick(w.r, offersOf(those, c)...))
	}
	c := pick(w.r, classes...)
	w.visible = these
	a, x := w.column(c), w.instance()
	w.visible = those
	b, y := w.column(c), w.instance()
	if x.kind == y.kind && oneIn(w.r, 2) {
		return sameInstance(x, pick(w.r, "=", "<>"), y)
	}
	return comparison(a, pick(w.r, "=", w.operator(c)), b)
}

func sameInstance(a term, operator string, b term) term {
	return strict("%s "+operator+" %s", truth, func(v []value) value { return (v[0] == v[1]) == (operator == "=") }, a, b)
}

func (w *writer) operator(c class) string {
	if c == uuid {
		return pick(w.r, "=", "<>")
	}
	return pick(w.r, "=", "<>", "<>", "<", "<=", ">", ">=")
}

// testOfPresence asks whether something has been found, which is mostly the latest to be named.
func (w *writer) testOfPresence() term {
	t := pick(w.r, w.countable(), w.visible[len(w.visible)-1].term())
	if oneIn(w.r, 3) {
		return not(isMissing(t))
	}
	return isMissing(t)
}

// test is a condition on one scalar.
func (w *writer) test(depth int) term {
	if w.rich && oneIn(w.r, 6) {
		return w.testOfPresence()
	}
	t := w.scalar(w.someClass(), depth)
	c := t.class
	switch n := w.r.IntN(10); {
	case n == 0:
		return isMissing(t)
	case n == 1:
		a, b := w.sampleBeside(c), w.sampleBeside(c)
		return strict("%s NOT IN (%s, %s)", truth, func(v []value) value {
			return orderOf(t, a, v[0], v[1]) != 0 && orderOf(t, b, v[0], v[2]) != 0
		}, t, a, b)
	case n == 2 && c != uuid:
		low, high := w.sampleBeside(c), w.sampleBeside(c)
		return strict("%s BETWEEN %s AND %s", truth, func(v []value) value {
			return orderOf(t, low, v[0], v[1]) >= 0 && orderOf(t, high, v[0], v[2]) <= 0
		}, t, low, high)
	case n == 3:
		// No name has a capital B, since the databases differ on whether that counts.
		return unary("%s LIKE '%%b'", truth, func(s string) value { return strings.HasSuffix(s, "b") }, w.column(text))
	case n == 4 && c.isTime():
		return comparison(t, w.operator(c), w.column(pick(w.r, date, moment)))
	case n == 4 || n == 5:
		return comparison(t, w.operator(c), w.scalar(c, 0))
	}
	return comparison(t, w.operator(c), w.sampleBeside(c))
}

// sampleBeside is a constant to compare with. Dates and moments are mixed.
func (w *writer) sampleBeside(c class) term {
	if c.isTime() {
		c = pick(w.r, date, moment)
	}
	return w.sample(c)
}
