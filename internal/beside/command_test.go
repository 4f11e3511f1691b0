//go:build unix

package beside

import (
	"encoding/json"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"lisad-ls/internal/testkit"
)

// coldPaths runs a new process for ten routes, and returns its time and its peak resident memory.
func coldPaths(b *testing.B, program, schema string) (ms, megabytes float64) {
	cmd := exec.Command(program, "paths", "--schema", schema, "-n", "10", testkit.TableName(1234), testkit.TableName(7000))
	var out []byte
	var err error
	ms = 1000 * testkit.Best(1, func() { out, err = cmd.Output() })
	if err != nil || !strings.Contains(string(out), "\n10. ") {
		b.Fatalf("%s: %v\n%s", cmd, err, out)
	}
	peak := float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "darwin" {
		peak /= 1024 // it counts bytes, where the others count kilobytes
	}
	return ms, peak / 1024
}

// BenchmarkColdStart goes from the start of the process to ten routes in 10,000 tables, at the median of 11.
func BenchmarkColdStart(b *testing.B) {
	programs := build(b, "./cmd/lisad")
	for name, script := range map[string]string{"mixed": testkit.Generate(10_000), "ten-columns": testkit.GenerateEven(10_000)} {
		b.Run(name, func(b *testing.B) {
			schema := testkit.Write(b, b.TempDir(), "schema.sql", script)
			var times, peaks [2][]float64
			for b.Loop() {
				for turn := range 2 * 11 {
					side := turn % 2
					ms, megabytes := coldPaths(b, programs[side], schema)
					times[side], peaks[side] = append(times[side], ms), append(peaks[side], megabytes)
				}
			}
			report(b, "ms", times, 0.5)
			report(b, "MB", peaks, 0.5)
		})
	}
}

// BenchmarkLargest does the same in 100,000 tables of ten columns, beside 10,000, at the median of 5.
// The release refuses so many.
func BenchmarkLargest(b *testing.B) {
	program := testkit.Build(b)
	small := testkit.Write(b, b.TempDir(), "small.sql", testkit.GenerateEven(10_000))
	large := testkit.Write(b, b.TempDir(), "large.sql", testkit.GenerateEven(100_000))
	var times, peaks [2][]float64
	for b.Loop() {
		for turn := range 2 * 5 {
			size := turn % 2
			ms, megabytes := coldPaths(b, program, []string{small, large}[size])
			times[size], peaks[size] = append(times[size], ms), append(peaks[size], megabytes)
		}
	}
	for unit, values := range map[string][2][]float64{"ms": times, "MB": peaks} {
		b.ReportMetric(testkit.Quantile(values[1], 0.5), unit)
		b.ReportMetric(testkit.Quantile(values[1], 0.5)/testkit.Quantile(values[0], 0.5), unit+"-ratio")
	}
}

// BenchmarkSentences lists ten routes with their sentences for 300 seeded pairs in MusicBrainz, in five
// processes of each side. It gives the median for a pair that is new to its process, and for one asked again.
func BenchmarkSentences(b *testing.B) {
	programs := build(b, "./internal/beside/testdata/sentences")
	var first, again [2][]float64
	for b.Loop() {
		for turn := range 2 * 5 {
			side := turn % 2
			var times struct{ First, Again []float64 }
			if err := json.Unmarshal(run(b, ".", programs[side], testkit.MusicBrainz(b)...), &times); err != nil {
				b.Fatal(err)
			}
			first[side], again[side] = append(first[side], times.First...), append(again[side], times.Again...)
		}
	}
	report(b, "µs-first", first, 0.5)
	report(b, "µs-again", again, 0.5)
}
