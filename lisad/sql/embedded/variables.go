package embedded

// maxGap is how many lines may lie between two additions to a variable. Scopes
// are not tracked, so further apart the name is taken for another variable.
const maxGap = 300

func (a *assembler) assign(name string, v value) {
	switch {
	case v.name == name:
	case v.base == name && a.variables[name] != nil:
		a.extend(name, value{parts: v.parts[1:]})
	default:
		a.variables[name] = a.keep(v)
	}
}

func (a *assembler) extend(name string, v value) {
	d := a.variables[name]
	if d == nil || lineOf(v.parts)-d.lastLine > maxGap || beginsAnother(d.parts, v.parts) {
		a.variables[name] = a.keep(v)
		return
	}
	d.add(v.partsOrParameter())
}

func (a *assembler) keepAll(values []value) {
	for _, v := range values {
		a.keep(v)
	}
}

// keep makes a draft of a value that has text.
func (a *assembler) keep(v value) *draft {
	if v.parts == nil {
		return nil
	}
	d := &draft{}
	base := a.variables[v.base]
	if v.base != "" && a.mayCopy(base, lineOf(v.parts)) {
		base.reused = true
		d.add(base.parts)
		v.parts = v.parts[1:]
	}
	d.add(v.parts)
	a.drafts = append(a.drafts, d)
	return d
}

// mayCopy reports whether base is a query that can be continued at a line, and
// pays for the copy.
func (a *assembler) mayCopy(base *draft, line int) bool {
	if base == nil || line < base.lastLine || !beginsQuery(base.parts) {
		return false
	}
	a.budget -= base.size + line - lineOf(base.parts)
	return a.budget >= 0
}
