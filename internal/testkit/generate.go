package testkit

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
)

// TableName returns the name of a table of [Generate].
func TableName(i int) string {
	name := ""
	for n := i + 400; n > 0; n /= 20 {
		name += string("bdfgklmnprstvzhjcwxq"[n%20]) + string("aeiou"[n%5])
	}
	return name
}

// Generate returns a script shaped like a large real schema: a few hubs that
// many tables refer to, a link table for every five others, and long tails.
// The tables from 0 to four fifths of the number are named by [TableName].
func Generate(tables int) string {
	r := rand.New(rand.NewPCG(uint64(tables), 7))
	var b strings.Builder
	things := tables * 4 / 5
	popular := func(below int) int { return int(float64(below) * math.Pow(r.Float64(), 4)) }
	for i := range things {
		fmt.Fprintf(&b, "CREATE TABLE %s (\n  id integer PRIMARY KEY,\n  name text NOT NULL", TableName(i))
		for c := range 2 + r.IntN(9) {
			fmt.Fprintf(&b, ",\n  detail_%c %s", 'a'+c, []string{"text", "integer", "date"}[c%3])
		}
		for k := range min(i, []int{1, 1, 1, 2, 2, 3, 4}[r.IntN(7)]) {
			target := popular(i)
			if k == 0 && r.IntN(4) == 0 {
				target = i - 1
			}
			fmt.Fprintf(&b, ",\n  %s%s_id integer%s REFERENCES %[2]s", []string{"", "main_", "first_", "last_"}[k], TableName(target),
				[]string{"", " NOT NULL"}[r.IntN(2)])
		}
		b.WriteString("\n);\n")
	}
	for i := things; i < tables; i++ {
		fmt.Fprintf(&b, "CREATE TABLE link_%s (a integer REFERENCES %s, b integer REFERENCES %s, PRIMARY KEY (a, b));\n",
			TableName(i), TableName(popular(things)), TableName(r.IntN(things)))
	}
	return b.String()
}

// GenerateEven returns a script whose tables all have ten columns, one to four of them keys.
// All are named by [TableName], and their hubs are as in [Generate].
func GenerateEven(tables int) string {
	r := rand.New(rand.NewPCG(uint64(tables), 10))
	var b strings.Builder
	for i := range tables {
		fmt.Fprintf(&b, "CREATE TABLE %s (\n  id integer PRIMARY KEY,\n  name text NOT NULL", TableName(i))
		keys := min(i, []int{1, 1, 1, 2, 2, 3, 4}[r.IntN(7)])
		for k := range keys {
			target := TableName(int(float64(i) * math.Pow(r.Float64(), 4)))
			qualifier := []string{"", "main_", "first_", "last_"}[k]
			fmt.Fprintf(&b, ",\n  %s%s_id integer%s REFERENCES %[2]s", qualifier, target, []string{"", " NOT NULL"}[r.IntN(2)])
		}
		// Columns come from a vocabulary of some thousands, as they do in a large application.
		first := r.IntN(5000)
		for c := range 8 - keys {
			fmt.Fprintf(&b, ",\n  %s_%s %s", TableName(first+c), []string{"text", "count", "date"}[c%3], []string{"text", "integer", "date"}[c%3])
		}
		b.WriteString("\n);\n")
	}
	return b.String()
}
