//go:build unix

package beside

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

// The two sides of each comparison.
const (
	release = iota
	today
)

func run(b *testing.B, dir, program string, args ...string) []byte {
	b.Helper()
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Stderr = dir, new(strings.Builder)
	out, err := cmd.Output()
	if err != nil {
		b.Fatalf("%s: %v\n%s", cmd, err, cmd.Stderr)
	}
	return out
}

// build compiles a program of each side. The release is given today's testdata, so that both can run it.
func build(b *testing.B, program string) (paths [2]string) {
	old := b.TempDir()
	commit := strings.TrimSpace(testkit.Read(b, testkit.Root("testdata", "released", "v1", "commit")))
	archive := filepath.Join(b.TempDir(), "release.tar")
	run(b, testkit.Root(), "git", "archive", "-o", archive, commit)
	run(b, old, "tar", "-xf", archive)
	if err := os.CopyFS(filepath.Join(old, "internal", "beside", "testdata"), os.DirFS("testdata")); err != nil {
		b.Fatal(err)
	}
	for side, source := range [2]string{release: old, today: testkit.Root()} {
		paths[side] = filepath.Join(b.TempDir(), "program")
		run(b, source, "go", "build", "-trimpath", "-o", paths[side], program)
	}
	return paths
}

// report gives a quantile of each side's values, and today's as a share of the release's.
func report(b *testing.B, unit string, values [2][]float64, quantile float64) {
	before, now := testkit.Quantile(values[release], quantile), testkit.Quantile(values[today], quantile)
	b.ReportMetric(before, unit+"-release")
	b.ReportMetric(now, unit+"-today")
	b.ReportMetric(now/before, unit+"-ratio")
}
