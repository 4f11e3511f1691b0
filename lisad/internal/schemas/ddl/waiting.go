package ddl

import (
	"fmt"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
)

// A change is a statement about a table that is not there yet. It waits for the
// end of the script that makes the table, as if its own script came next.
type change struct {
	table      []orm.Ident
	run        func()
	pos        orm.Pos
	searchPath []orm.Ident
	flow       flow
	// adds says that something is lost if the table never comes.
	adds bool
	// optional is ALTER TABLE IF EXISTS, which means what it says within one script.
	optional bool
}

// postpone keeps the tokens of a statement, to be read again once its table is there.
func (r *Reader) postpone(table []orm.Ident, statement cursor, read func(*cursor)) *change {
	statement.tokens = slices.Clone(statement.tokens)
	return r.await(table, statement.line, func() { read(&statement) })
}

func (r *Reader) await(table []orm.Ident, line int32, run func()) *change {
	waiting := &change{table: table, run: run, pos: r.pos(line), searchPath: r.searchPath, flow: r.flow}
	if a := r.absentOne(table); table != nil && (a == nil || !a.temporary) && !strings.HasPrefix(last(table).Name, "#") {
		r.changes = append(r.changes, waiting)
		r.awaited[strings.ToLower(last(table).Name)] = r.file
	}
	return waiting
}

// catchUp makes the changes whose tables have come.
func (r *Reader) catchUp() {
	file, searchPath, outer := r.file, r.searchPath, r.flow
	changes := r.changes
	r.changes = nil
	for _, waiting := range changes {
		r.file, r.searchPath, r.flow = waiting.pos.File, waiting.searchPath, waiting.flow
		t := r.find(waiting.table)
		if t == nil && waiting.searchPath == nil { // in its right place, it would have had this script's
			r.searchPath = searchPath
			t = r.find(waiting.table)
		}
		if t == nil {
			r.changes = append(r.changes, waiting)
		} else if !waiting.optional || t.Pos.File != waiting.pos.File {
			waiting.run()
		}
	}
	r.file, r.searchPath, r.flow = file, searchPath, outer
}

// warnOfChanges tells of those whose tables never came.
func (r *Reader) warnOfChanges() {
	for _, waiting := range r.changes {
		r.searchPath = waiting.searchPath
		a := r.absentOne(waiting.table)
		explained := a != nil && (a.isUnread() || a.dropped)
		if waiting.adds && !waiting.optional && !explained {
			r.warn(waiting.pos, "a column or key is left out: there is no table %s", show(waiting.table))
		}
	}
}

// An absent is a table that the scripts speak of, and that is not in the schema.
type absent struct {
	schema             orm.Ident
	dropped, temporary bool
	// why is its warning, unless the table is dropped or made later.
	why *orm.Problem
}

func (a *absent) isUnread() bool { return a != nil && a.why != nil && !a.dropped }

func (r *Reader) absentOne(name []orm.Ident) *absent {
	return r.absentIn(r.schemasFor(name), last(name))
}

func (r *Reader) absentIn(schemas []orm.Ident, name orm.Ident) *absent {
	for _, schema := range schemas {
		for _, a := range r.absent[strings.ToLower(name.Name)] {
			if sameSchema(a.schema, schema) {
				return a
			}
		}
	}
	return nil
}

// setAbsent says what has become of a name. With nil, it is a table's again.
func (r *Reader) setAbsent(schema, name orm.Ident, a *absent) {
	key := strings.ToLower(name.Name)
	namesakes := slices.DeleteFunc(r.absent[key], func(old *absent) bool { return sameSchema(old.schema, schema) })
	if a != nil {
		a.schema = schema
		namesakes = append(namesakes, a)
	}
	if len(namesakes) == 0 {
		delete(r.absent, key)
	} else {
		r.absent[key] = namesakes
	}
}

func warning(pos orm.Pos, format string, args ...any) *orm.Problem {
	return &orm.Problem{Pos: pos, Message: fmt.Sprintf(format, args...), Warning: true}
}

// leaveOut notes a table that cannot be read.
func (r *Reader) leaveOut(t *table, format string, args ...any) {
	r.setAbsent(t.Schema, t.Name, &absent{why: warning(t.Pos, format, args...)})
}

// warn tells of something that a table lacks, unless the table is dropped later.
func (t *table) warn(pos orm.Pos, format string, args ...any) {
	t.problems = append(t.problems, *warning(pos, format, args...))
}

// isTemporary reports whether a name means a temporary table, which hides any other.
func (r *Reader) isTemporary(name []orm.Ident) bool {
	a := r.absentOne(name)
	return len(name) == 1 && a != nil && a.temporary
}

// endSession drops the temporary tables.
func (r *Reader) endSession() {
	for _, key := range r.temporaries {
		r.absent[key] = slices.DeleteFunc(r.absent[key], func(a *absent) bool { return a.temporary })
	}
	r.temporaries = nil
}

// dropTable follows DROP TABLE, be the table in the schema or not.
func (r *Reader) dropTable(name []orm.Ident, cascade bool, pos orm.Pos) {
	if r.isTemporary(name) {
		r.setAbsent(r.absentOne(name).schema, last(name), nil)
		return
	}
	t, gone := r.find(name), &absent{dropped: true}
	schema := r.schemasFor(name)[0]
	if t != nil {
		r.remove(t, cascade)
		schema = t.Schema
		if r.flow.unsure {
			gone.why = warning(pos, "table %s is left out: it is dropped here, on a condition that only the database can decide", t.Table)
		}
	} else if a := r.absentOne(name); a != nil {
		schema = a.schema
	}
	if cascade && t == nil {
		r.forsake(schema, last(name).Name)
	}
	r.setAbsent(schema, last(name), gone)
	r.dropDependents(name, cascade)
}

// renameAbsent follows the renaming of a table that is not in the schema.
func (r *Reader) renameAbsent(old, name []orm.Ident) {
	a := r.absentOne(old)
	if a == nil || a.dropped || name == nil {
		return
	}
	r.setAbsent(a.schema, last(old), nil)
	r.setAbsent(a.schema, last(name), a)
}
