package plan

import "slices"

// A branchTest is a test of some rows, and of those that they hang off.
type branchTest func(branch, anchors []*Row) bool

// ties says which of a selection's rows its conditions bind together.
type ties struct {
	rowsOf     map[Expr][]*Row // by condition
	neighbours map[*Row]*set[*Row]
}

func tiesOf(s Selection) ties {
	t := ties{map[Expr][]*Row{}, map[*Row]*set[*Row]{}}
	for _, r := range s.Rows {
		t.neighbours[r] = setOf[*Row]()
	}
	for _, c := range s.Where {
		rows := slices.DeleteFunc(rowsOf(c), func(r *Row) bool { return t.neighbours[r] == nil })
		t.rowsOf[c] = rows
		for _, r := range rows {
			for _, other := range rows {
				if other != r {
					t.neighbours[r].add(other)
				}
			}
		}
	}
	return t
}

// reach returns the rows that are tied to first, through rows that pass a test.
func (t ties) reach(first *Row, passes func(*Row) bool) *set[*Row] {
	found := setOf(first)
	for i := 0; i < len(found.list); i++ {
		for _, next := range t.neighbours[found.list[i]].list {
			if passes(next) {
				found.add(next)
			}
		}
	}
	return found
}

// looseEnds peels off the rows that are tied to one other at most, for as long as
// there are any that need not stay. One row is always left.
func (t ties) looseEnds(rows []*Row, stays func(*Row) bool) *set[*Row] {
	loose := setOf[*Row]()
	peeled := map[*Row]int{}
	for queue := slices.Clone(rows); len(queue) > 0 && len(loose.list) < len(rows)-1; queue = queue[1:] {
		r := queue[0]
		if loose.contains(r) || stays(r) || len(t.neighbours[r].list)-peeled[r] > 1 {
			continue
		}
		loose.add(r)
		for _, next := range t.neighbours[r].list {
			peeled[next]++
			queue = append(queue, next)
		}
	}
	return loose
}

// narrow returns the selection with only the needed rows and those between them
// joined. Each branch that hangs off them and could multiply them becomes an EXISTS,
// unless it is tested elsewhere.
func (p *planner) narrow(s Selection, needed []*Row, given []*Cell, elsewhere branchTest) Selection {
	t := tiesOf(s)
	settled := s.facts().settled(given, nil)
	wanted := setOf(needed...)
	loose := t.looseEnds(s.Rows, func(r *Row) bool { return settled[r] || wanted.contains(r) })
	var branches []*Selection
	branchOf := map[*Row]*Selection{}
	for _, first := range slices.Backward(loose.list) {
		if branchOf[first] != nil {
			continue
		}
		branch := &Selection{Rows: t.reach(first, loose.contains).list}
		branches = append(branches, branch)
		for _, r := range branch.Rows {
			branchOf[r] = branch
		}
	}
	var outer Selection
	_, outer.Rows = partition(s.Rows, loose.contains)
	for _, c := range s.Where {
		home := &outer
		if i := slices.IndexFunc(t.rowsOf[c], loose.contains); i >= 0 {
			home = branchOf[t.rowsOf[c][i]]
		}
		home.Where = append(home.Where, c)
	}
	for _, branch := range branches {
		var anchors []*Row
		for _, r := range branch.Rows {
			_, kept := partition(t.neighbours[r].list, loose.contains)
			anchors = append(anchors, kept...)
		}
		if elsewhere == nil || !elsewhere(branch.Rows, anchors) {
			outer.Where = append(outer.Where, p.exists(*branch, false))
		}
	}
	return outer
}
