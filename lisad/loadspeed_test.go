package lisad_test

import (
	"bufio"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

func generated(b testing.TB, tables int) string {
	return testkit.Write(b, b.TempDir(), "generated.sql", testkit.Generate(tables))
}

// BenchmarkDump reads 500 MB: a third each of COPY rows, INSERTs, and one text.
func BenchmarkDump(b *testing.B) {
	file := filepath.Join(b.TempDir(), "dump.sql")
	f, err := os.Create(file)
	if err != nil {
		b.Fatal(err)
	}
	w, filler := bufio.NewWriter(f), strings.Repeat("some words; ", 7)
	fmt.Fprint(w, "CREATE TABLE a (id int PRIMARY KEY, t text);\nCOPY a FROM stdin;\n")
	for _, part := range [][2]string{{"1\t" + filler + "\n", "\\.\nINSERT INTO a VALUES "}, {"(1,'" + filler + "'),", "(2, '"}, {filler, "');\n"}} {
		for range 500 << 20 / 3 / len(part[0]) {
			_, _ = w.WriteString(part[0])
		}
		fmt.Fprint(w, part[1])
	}
	if fmt.Fprint(w, "CREATE TABLE b (x int REFERENCES a);"); w.Flush() != nil || f.Close() != nil {
		b.Fatal("cannot write the dump")
	}
	b.SetBytes(500 << 20)
	peak := 0.0
	for b.Loop() {
		peak = testkit.PeakHeap(func() {
			if keys := on(b, file).analyze("").Schema().Describe().ForeignKeys; len(keys) != 1 {
				b.Fatal(keys)
			}
		})
	}
	b.ReportMetric(peak, "peak-MB")
}

// BenchmarkGrowth reports what ten times the input costs, for inputs of many shapes.
func BenchmarkGrowth(b *testing.B) {
	repeat := func(n int, format string) string {
		var all strings.Builder
		for i := range n {
			all.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1)).Replace(format))
		}
		return all.String()
	}
	for name, text := range map[string]func(n int) string{
		"queries":      func(n int) string { return repeat(n, "LIST Party AS p# FROM PPQ(Party, Election);\n") },
		"errors":       func(n int) string { return repeat(n, "Party with membr Politician#;\n") },
		"declarations": func(n int) string { return "ENTITY E0;" + repeat(n, "ENTITY E+; FACT F# (a: E#, b: E+);\n") },
		"subtypes":     func(n int) string { return "ENTITY E0;" + repeat(n, "ENTITY E+ SUBTYPE OF E#;\n") },
		"unknown":      func(n int) string { return repeat(n, "ENTITY E#; PPQ(E#, Missing#);\n") },
		"lets":         func(n int) string { return repeat(n, "LET L# BE Party; L#;\n") },
		"one-path":     func(n int) string { return "Administration" + repeat(n/4, " following Administration") },
		"one-list":     func(n int) string { return "Year IN (0" + repeat(n, ", #") + ")" },
	} {
		b.Run(name, func(b *testing.B) {
			var seconds [2]float64
			for b.Loop() {
				for i, input := range []string{text(300), text(3000)} {
					seconds[i] = testkit.Best(3, func() { on(b).lenient(input).Diagnostics() })
				}
			}
			b.ReportMetric(seconds[1]/seconds[0], "ratio")
		})
	}
}
