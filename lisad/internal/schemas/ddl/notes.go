package ddl

import (
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/sqltext/scan"
)

// comment reads COMMENT ON TABLE and COMMENT ON COLUMN.
func (r *Reader) comment(c *cursor) {
	column := c.accept("ON", "COLUMN")
	if !column && !c.accept("ON", "TABLE") {
		return
	}
	name, note := c.name(), ""
	c.accept("IS")
	for c.at(0).kind == scan.Text {
		note += c.take().text
	}
	r.setNote(name, column, note)
}

func (r *Reader) setNote(name []orm.Ident, column bool, note string) {
	if !column {
		if t := r.find(name); t != nil {
			t.Note = note
		}
	} else if t := r.find(name[:max(len(name)-1, 0)]); t != nil && t.Column(last(name)) != nil {
		t.Column(last(name)).Note = note
	}
}

// procedure follows the two of SQL Server's procedures that change a schema.
func (r *Reader) procedure(name string, c *cursor) {
	if name != "SP_RENAME" {
		name = strings.ToUpper(last(c.name()).Name)
	}
	var args []token
	byName := map[string]token{}
	for _, arg := range c.list() {
		value := arg.tokens[len(arg.tokens)-1]
		args, byName[strings.ToLower(arg.at(0).text)] = append(args, value), value
	}
	arg := func(i int, name string) token {
		if t, ok := byName[name]; ok || i >= len(args) {
			return t
		}
		return args[i]
	}
	switch name {
	case "SP_RENAME":
		var old []orm.Ident
		for part := range strings.SplitSeq(arg(0, "@objname").text, ".") {
			old = append(old, orm.Ident{Name: strings.Trim(part, `[]"`), Exact: true})
		}
		to := arg(1, "@newname")
		if t := r.find(old); t != nil && !strings.EqualFold(arg(2, "@objtype").text, "COLUMN") {
			r.renameTo(t, []orm.Ident{to.ident()})
		} else if t := r.find(old[:len(old)-1]); t != nil {
			r.renameColumn(t, last(old), to)
		}
	case "SP_ADDEXTENDEDPROPERTY":
		if !strings.EqualFold(arg(0, "@name").text, "MS_Description") || !strings.EqualFold(arg(4, "@level1type").text, "TABLE") {
			return
		}
		table, note := []orm.Ident{arg(3, "@level0name").ident(), arg(5, "@level1name").ident()}, arg(1, "@value").text
		if part := arg(6, "@level2type"); strings.EqualFold(part.text, "COLUMN") {
			r.setNote(append(table, arg(7, "@level2name").ident()), true, note)
		} else if part.kind != scan.Text || len(byName) < 7 {
			r.setNote(table, false, note)
		}
	}
}
