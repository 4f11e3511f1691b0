//go:build unix

package main

import (
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"lisad-ls/internal/testkit"
)

// BenchmarkColdStart goes from the start of a process to ten routes in 100,000 tables of ten
// columns, beside 10,000, at the median of 5.
func BenchmarkColdStart(b *testing.B) {
	program := testkit.Build(b)
	schemas := [2]string{
		testkit.Write(b, b.TempDir(), "small.sql", testkit.GenerateEven(10_000)),
		testkit.Write(b, b.TempDir(), "large.sql", testkit.GenerateEven(100_000)),
	}
	var times, peaks [2][]float64
	for b.Loop() {
		for range 5 {
			for size, schema := range schemas {
				ms, megabytes := coldPaths(b, program, schema)
				times[size] = append(times[size], ms)
				peaks[size] = append(peaks[size], megabytes)
			}
		}
	}
	for unit, values := range map[string][2][]float64{"ms": times, "MB": peaks} {
		small, large := testkit.Quantile(values[0], 0.5), testkit.Quantile(values[1], 0.5)
		b.ReportMetric(small, unit+"-10000-tables")
		b.ReportMetric(large, unit+"-100000-tables")
		b.ReportMetric(large/small, unit+"-ratio")
	}
}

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
