package words

import (
	"strings"
	"testing"
)

func TestColumnPrefix(t *testing.T) {
	for columns, want := range map[string]string{
		"L_KEY l_tax l_flag":      "l",
		"id l_key l_tax l_flag":   "l",
		"id l_key l_tax":          "",
		"li_a l_key l_tax l_flag": "l",
		"o_key o_tax":             "",
		"l_key":                   "l",
		"line_key":                "",
		"l_ l_":                   "",
		"":                        "",
	} {
		if got := ColumnPrefix("lineitem", strings.Fields(columns)); got != want {
			t.Errorf("%s: got %q, want %q", columns, got, want)
		}
	}
}
