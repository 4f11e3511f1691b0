package ddl

import (
	"fmt"

	"lisad-ls/lisad/internal/schemas/orm"
)

func warning(pos orm.Pos, format string, args ...any) *orm.Problem {
	return &orm.Problem{Pos: pos, Message: fmt.Sprintf(format, args...), Warning: true}
}

func (r *Reader) pos(line int32) orm.Pos { return orm.Pos{File: r.file, Line: line} }

func (r *Reader) warn(pos orm.Pos, format string, args ...any) {
	r.problems = append(r.problems, *warning(pos, format, args...))
}

// warnOnce is for a statement that may run many times.
func (r *Reader) warnOnce(pos orm.Pos, format string, args ...any) {
	if key := fmt.Sprint(pos.File, ":", pos.Line, format); !r.warned[key] {
		r.warned[key] = true
		r.warn(pos, format, args...)
	}
}

// warn tells of something that a table lacks, unless the table is dropped later.
func (t *table) warn(pos orm.Pos, format string, args ...any) {
	t.problems = append(t.problems, *warning(pos, format, args...))
}
