package function

import (
	"regexp"
	"slices"
	"testing"

	"lisad-ls/lisad/schema"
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
		args []schema.DataType
		want schema.DataType
	}{
		{"+", []schema.DataType{schema.Integer, schema.Decimal}, schema.Decimal},
		{"/", []schema.DataType{schema.Integer, schema.Integer}, schema.Decimal},
		{"/", []schema.DataType{schema.Decimal, schema.Real}, schema.Real},
		{"-", []schema.DataType{schema.Timestamp, schema.Date}, schema.Integer},
		{"AVG", []schema.DataType{schema.Integer}, schema.Decimal},
		{"ADD DAY", []schema.DataType{schema.Date, schema.Integer}, schema.Date},
		{"ADD SECOND", []schema.DataType{schema.Date, schema.Integer}, schema.Timestamp},
		{"CASE", []schema.DataType{schema.Boolean, schema.Integer, schema.Real}, schema.Real},
	} {
		if got := Find(c.name, c.args...).Gives(c.args); got != c.want {
			t.Errorf("%s of %v gives %v, not %v", c.name, c.args, got, c.want)
		}
	}
	if Find("SUM", schema.Text) != nil || Find("LOWER", schema.Integer) != nil {
		t.Error("a function takes what is not of its sort")
	}
	if slices.ContainsFunc(Callable(), func(f *Function) bool { return f.Help == "" }) {
		t.Error("a function has no help")
	}
}
