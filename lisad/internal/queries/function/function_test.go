package function

import (
	"regexp"
	"slices"
	"testing"

	"lisad-ls/lisad/internal/schemas/orm"
)

func TestEveryFunctionIsSpelledInEveryDialect(t *testing.T) {
	marks := regexp.MustCompile(`[$@]([0-9])`)
	for _, f := range all {
		if f.Name == "DATE_TRUNC" { // each unit has an entry of its own
			continue
		}
		for d := SQLite; d <= DuckDB; d++ {
			if f.Spelling(d) == "" {
				t.Errorf("%s has no spelling in dialect %d", f.Name, d)
			}
			for _, mark := range marks.FindAllStringSubmatch(f.Spelling(d), -1) {
				if int(mark[1][0]-'0') >= len(f.Takes) {
					t.Errorf("%s has no argument %s, which dialect %d uses", f.Name, mark[0], d)
				}
			}
		}
	}
}

func TestTypesOfResults(t *testing.T) {
	for _, c := range []struct {
		name string
		args []orm.DataType
		want orm.DataType
	}{
		{"+", []orm.DataType{orm.Integer, orm.Decimal}, orm.Decimal},
		{"/", []orm.DataType{orm.Integer, orm.Integer}, orm.Decimal},
		{"/", []orm.DataType{orm.Decimal, orm.Real}, orm.Real},
		{"-", []orm.DataType{orm.Timestamp, orm.Date}, orm.Integer},
		{"AVG", []orm.DataType{orm.Integer}, orm.Decimal},
		{"ADD DAY", []orm.DataType{orm.Date, orm.Integer}, orm.Date},
		{"ADD SECOND", []orm.DataType{orm.Date, orm.Integer}, orm.Timestamp},
		{"CASE", []orm.DataType{orm.Boolean, orm.Integer, orm.Real}, orm.Real},
	} {
		if got := Find(c.name, c.args...).Gives(c.args); got != c.want {
			t.Errorf("%s of %v gives %v, not %v", c.name, c.args, got, c.want)
		}
	}
	if Find("SUM", orm.Text) != nil || Find("LOWER", orm.Integer) != nil {
		t.Error("a function takes what is not of its sort")
	}
	if slices.ContainsFunc(Callable(), func(f *Function) bool { return f.Help == "" }) {
		t.Error("a function has no help")
	}
}
