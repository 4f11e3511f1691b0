package plan

import (
	"slices"

	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/schemas/orm"
)

// reach leads from an occurrence to one of its single values, joining each row on
// the way so that a missing one drops nothing.
func (p *planner) reach(e *resolve.Expr) place {
	at := p.places[e.From]
	for _, s := range e.Steps {
		switch {
		case staysPut(s):
			at.t = s.To
		case s.Leaves() && s.To.Kind == orm.Value:
			at = place{t: s.To, cell: p.storedCells(at.row, mappingOf(s).By)[0]}
		default:
			at = place{t: s.To, row: p.optionalRow(at, s)}
		}
	}
	if e.Column != nil {
		at.cell = p.storedCells(at.row, []*orm.Column{e.Column})[0]
	}
	return at
}

func (p *planner) optionalRow(at place, s orm.Step) *Row {
	m := mappingOf(s)
	from := at.row
	if at.cell != nil {
		from = at.cell.Row
	}
	if known := from.reached[s]; known != nil {
		return known
	}
	role := ""
	if s.Leaves() {
		role = s.Role.Name
	}
	r := p.storedRow(tableOf(s.To), "", role)
	var holders, targets []*Cell
	switch {
	case at.cell != nil:
		holders, targets = p.storedCells(r, m.By), []*Cell{at.cell}
	case leadsToHolder(s):
		holders, targets = p.keyCells(m, r, at)
	default:
		holders, targets = p.keyCells(m, from, place{t: s.To, row: r})
	}
	optional := &Selection{Rows: []*Row{r}}
	for i := range holders {
		optional.Where = append(optional.Where, p.match(holders[i], targets[i], nil))
	}
	makeOptional(optional)
	if from.reached == nil {
		from.reached = map[orm.Step]*Row{}
	}
	from.reached[s] = r
	return r
}

// read returns a cell's value as the language means it.
func (p *planner) read(c *Cell) Expr {
	switch traits := c.Column.traits; {
	case c.Column.origin != nil:
		return c
	case traits&orm.Opaque != 0:
		return p.apply(function.ReadOpaque, c)
	case traits&orm.Single != 0:
		return p.apply(function.ReadSingle, c)
	case c.Type() == orm.Time:
		return p.checkedCall(function.ReadTime, c)
	case function.Moment.Has(c.Type()) && traits&orm.Zoned != 0 && !function.InUTC.Idle(p.Dialect):
		return p.apply(function.InUTC, c)
	case function.Moment.Has(c.Type()):
		return p.checkedCall(function.ReadMoment, c)
	}
	return c
}

// conditions returns the parts of a condition that must all hold.
func (p *planner) conditions(e *resolve.Expr) (all []Expr) {
	for ; e.Is("AND"); e = e.Args[0] {
		all = append(all, p.conditions(e.Args[1])...)
	}
	all = append(all, p.indexable(p.operand(e))...)
	slices.Reverse(all)
	return all
}

// joining is conditions for a selection, in which an equality of two rows' cells is a join.
func (p *planner) joining(e *resolve.Expr) (all []Expr) {
	for _, condition := range p.conditions(e) {
		all = append(all, p.asJoin(condition)...)
	}
	return all
}

func (p *planner) asJoin(condition Expr) []Expr {
	equality, ok := condition.(*Call)
	if !ok || equality.Func.Name != "=" {
		return []Expr{condition}
	}
	var sides, tests []Expr
	for _, side := range equality.Args {
		if read, ok := side.(*Call); ok && read.Func == function.ReadNumber {
			side = read.Args[0]
			tests = []Expr{p.apply(function.IsNumber, read.Args...)}
		}
		sides = append(sides, side)
	}
	cells := slices.DeleteFunc(only[*Cell](sides), func(c *Cell) bool { return c.Row.within != nil })
	if len(cells) < 2 || cells[0].Row == cells[1].Row {
		return []Expr{condition}
	}
	if match := p.match(cells[0], cells[1], nil).(*Match); match.alike() {
		return append(tests, match)
	}
	return []Expr{condition}
}

// indexable takes a compared number as it is stored, so that its index serves, and
// tests apart that it is one wherever a text would pass.
func (p *planner) indexable(condition Expr) []Expr {
	test, ok := condition.(*Call)
	if !ok || test.Func.Level != function.Comparison || slices.ContainsFunc(test.Args[1:], varies) {
		return []Expr{condition}
	}
	read, ok := test.Args[0].(*Call)
	if !ok || read.Func != function.ReadNumber || len(test.Args) == 1 {
		return []Expr{condition}
	}
	plain := p.apply(test.Func, slices.Concat(read.Args, test.Args[1:])...)
	if slices.Contains([]string{"=", "<", "<=", "IN", "BETWEEN"}, test.Func.Name) {
		return []Expr{plain}
	}
	return []Expr{p.apply(function.IsNumber, read.Args...), plain} // conditions reverses them
}

// operand is value for something that is compared or computed with, where a stray
// value in a column would bend the answer.
func (p *planner) operand(e *resolve.Expr) Expr {
	v := p.value(e)
	c, isCell := v.(*Cell)
	if isCell && mayHoldText(c) {
		return p.checkedCall(function.ReadNumber, c)
	}
	p.checkTruth(v)
	return v
}

func (p *planner) value(e *resolve.Expr) Expr {
	if p.values[e] == nil {
		p.values[e] = p.settleSum(p.rawValue(e))
	}
	return p.values[e]
}

func (p *planner) rawValue(e *resolve.Expr) Expr {
	switch {
	case e.Kind == resolve.Missing:
		return p.missing(e.DataType)
	case e.Kind == resolve.Constant:
		return p.constant(e.DataType, e.Text)
	case e.IsInstance():
		return p.identity(p.reach(e))[0]
	case e.Kind == resolve.Ref:
		return p.read(p.reach(e).cell)
	case e.Kind == resolve.Aggregate:
		return p.newAggregate(e)
	case e.Kind == resolve.Subquery:
		return p.oneValue(e.Query)
	case e.Kind == resolve.Among:
		return p.among(e.Args[0], e.Query)
	case len(e.Args) == 2 && e.Args[0].IsInstance():
		return p.sameInstance(e)
	case e.Is("NOT"):
		return p.not(p.operand(e.Args[0]))
	}
	args := make([]Expr, len(e.Args))
	for i, arg := range e.Args {
		if e.Is("CAST AS TEXT") && arg.DataType == orm.Integer {
			args[i] = p.value(arg)
		} else {
			args[i] = p.operand(arg)
		}
	}
	p.prepare(e.Func, args)
	return p.checkedCall(e.Func, args...)
}

func (p *planner) not(e Expr) Expr {
	if c, ok := e.(*Call); ok {
		if opposite := function.Find("NOT "+c.Func.Name, typesOf(c.Args)...); opposite != nil {
			return p.apply(opposite, c.Args...)
		}
	}
	return p.call("NOT", e)
}

func (p *planner) sameInstance(e *resolve.Expr) Expr {
	a, b := p.identity(p.reach(e.Args[0])), p.identity(p.reach(e.Args[1]))
	var pairs []Expr
	for i := range a {
		pairs = append(pairs, p.call("=", a[i], b[i]))
	}
	if e.Is("=") {
		return p.join("AND", pairs)
	}
	if len(pairs) == 1 {
		return p.call("<>", a[0], b[0])
	}
	return p.call("NOT", p.join("AND", pairs))
}

// prepare adapts a function's arguments to what it does with them.
func (p *planner) prepare(f *function.Function, args []Expr) {
	switch f.Name {
	case "+", "-", "*", "NEGATE", "ABS":
		p.widen(args)
		// A run of sums is settled once, at its end.
		if inner, ok := args[0].(*Call); ok && inner.Func == function.SettleSum && f.Level == function.Sum {
			args[0] = inner.Args[0]
		}
	case "FLOOR", "CEIL", "NULLIF":
		p.settleProducts(args)
	case "CAST AS TEXT":
		// This is how a person sees what cannot be read.
		if inner, ok := args[0].(*Call); ok && inner.Func.Reads != "" && inner.Func.Name == "" {
			args[0] = p.call("COALESCE", inner, inner.Args[0])
		}
	}
	if f.Level == function.Comparison {
		p.settleProducts(args)
		p.compareZoned(args)
	}
}

// widen keeps whole numbers from overflowing at 32 bits, or at 0.
func (p *planner) widen(args []Expr) {
	for i, arg := range args {
		if c, ok := arg.(*Cell); ok && c.Column.traits&orm.Unsigned != 0 {
			args[i] = p.apply(function.Sign, c)
		}
	}
	isNarrow := func(e Expr) bool {
		c, isCall := e.(*Call)
		isWide := isCall && (c.Func.Level == function.Sum || c.Func.Level == function.Product || c.Func == function.Sign)
		return e.Type() == orm.Integer && !isWide && !e.about().aggregates
	}
	if !slices.ContainsFunc(args, func(e Expr) bool { return !isNarrow(e) }) {
		args[0] = p.apply(function.Widen, args[0])
	}
}

func (p *planner) settleSum(e Expr) Expr {
	c, isCall := e.(*Call)
	a, isAggregate := e.(*Aggregate)
	isSum := isCall && c.Func.Level == function.Sum || isAggregate && a.Func.Name == "SUM"
	if isSum && e.Type() == orm.Decimal {
		return p.apply(function.SettleSum, e)
	}
	return e
}

// isNoisy reports whether a decimal may have been multiplied or divided in doubles.
func isNoisy(e Expr) bool {
	switch e := e.(type) {
	case *Cell:
		return e.Column.origin != nil && isNoisy(e.Column.origin)
	case *Call:
		return e.Type() == orm.Decimal && e.Func != function.SettleSum && e.Func != function.SettleProduct && e.Func.Name != "ROUND"
	case *Aggregate:
		return e.Type() == orm.Decimal && (e.Func.Name == "AVG" || isNoisy(e.Arg))
	case *Subquery:
		return e.Type() == orm.Decimal
	}
	return false
}

// settleProducts lets 0.3 / 0.1 equal 3. Both sides are cut to the same digits.
func (p *planner) settleProducts(args []Expr) {
	if !slices.ContainsFunc(args, isNoisy) {
		return
	}
	for i, arg := range args {
		c, isConstant := arg.(*Constant)
		isShort := isConstant && len(c.Text) <= 15
		if !isShort && arg.Type() != orm.Integer {
			args[i] = p.apply(function.SettleProduct, arg)
		}
	}
}

// compareZoned converts the constants and not the column, so that its index serves.
func (p *planner) compareZoned(args []Expr) {
	zoned, ok := args[0].(*Call)
	if !ok || zoned.Func != function.InUTC || slices.ContainsFunc(args[1:], varies) {
		return
	}
	args[0] = zoned.Args[0]
	for i, arg := range args[1:] {
		args[i+1] = p.apply(function.FromUTC, arg)
	}
}
