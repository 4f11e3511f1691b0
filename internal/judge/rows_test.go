package judge

import "slices"

// tellRowsApart works out what a row of a finished query stands for, and now and then asks for a set.
func (w *writer) tellRowsApart(q *query) {
	var aggregated []aggregation
	for _, t := range slices.Concat(q.aggregates, q.having) {
		aggregated = append(aggregated, t.aggregated...)
	}
	for _, key := range q.order {
		aggregated = append(aggregated, key.aggregated...)
	}
	switch {
	case aggregated != nil:
		w.groupByLabels(q, aggregated)
	case q.groupBy == nil && oneIn(w.r, 3):
		q.distinct = true
	case q.groupBy == nil:
		w.listEachInstance(q)
	}
}

func (w *writer) speaksOfValue(names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(w.values, name) })
}

func (w *writer) listEachInstance(q *query) {
	for _, item := range q.plain {
		// The writer does not keep track of which thing a column on the path belongs to.
		if w.speaksOfValue(item.of) {
			q.distinct, q.unlisted = true, nil
			return
		}
		for _, name := range item.of {
			q.unlisted = append(q.unlisted, label{name: name}.term())
		}
	}
}

// groupByLabels keeps apart the things whose labels are listed, unless they are aggregated.
// Where it would take the path's keys to tell whether they are, GROUP BY says so.
func (w *writer) groupByLabels(q *query, aggregated []aggregation) {
	for _, item := range q.plain {
		things, isClear := w.groupedBy(item, aggregated)
		switch {
		case slices.ContainsFunc(q.groupBy, func(key term) bool { return key.text == item.text }):
		case isClear:
			q.unlisted = append(q.unlisted, things...)
		default:
			q.groupBy = append(q.groupBy, item)
		}
	}
}

func (w *writer) groupedBy(item term, aggregated []aggregation) (things []term, isClear bool) {
	if w.speaksOfValue(item.of) {
		return nil, false
	}
	for _, thing := range item.labelOf {
		isCounted, isAlone := false, true
		for _, a := range aggregated {
			hasThing := slices.Contains(a.of, thing.text)
			hasOthers := slices.ContainsFunc(a.of, func(name string) bool { return name != thing.text })
			if hasThing && hasOthers || w.speaksOfValue(a.of) {
				return nil, false
			}
			isCounted = isCounted || hasThing && a.function == "COUNT"
			isAlone = isAlone && hasThing
		}
		if !isCounted && !isAlone {
			things = append(things, thing)
		}
	}
	return things, true
}
