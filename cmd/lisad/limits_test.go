//go:build linux

package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"lisad-ls/internal/testkit"
)

// capped runs the real binary under a shell's limits, and a generous time limit.
func capped(t *testing.T, binary, dir, limits string, args ...string) (string, int) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, "sh", append([]string{"-c", limits + `; exec "$0" "$@"`, binary}, args...)...)
	cmd.Dir = dir
	out, _ := cmd.CombinedOutput()
	return string(out), cmd.ProcessState.ExitCode()
}

func TestPastALimitTheRefusalNamesIt(t *testing.T) {
	binary, dir := testkit.Build(t), t.TempDir()
	numbered := func(n int, format string) (text string) {
		var b strings.Builder
		for i := range n {
			b.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1)).Replace(format))
		}
		return b.String()
	}
	for i := range 40 {
		testkit.Write(t, dir, fmt.Sprint(i, ".lisad"), fmt.Sprintf("USE '%d.lisad', '%[1]d.lisad';", i+1))
	}
	for _, name := range []string{"huge.lisad", "huge.orm"} {
		if err := os.Truncate(testkit.Write(t, dir, name, ""), 8<<30); err != nil {
			t.Fatal(err)
		}
	}
	if syscall.Mkfifo(filepath.Join(dir, "pipe.sql"), 0o600) != nil || os.Symlink("/dev/zero", filepath.Join(dir, "zero.sql")) != nil {
		t.Fatal("cannot make a pipe and a link")
	}
	testkit.Write(t, dir, "deep.orm", "<ORMModel>"+strings.Repeat("<a>", 1e6))
	testkit.Write(t, dir, "laughs.orm", `<!DOCTYPE x [<!ENTITY a0 "ha">`+numbered(30, `<!ENTITY a+ "&a#;&a#;">`)+`]><ORMModel Name="&a30;"/>`)
	testkit.Write(t, dir, "wide.sql", "CREATE TABLE a ("+strings.Repeat("(", 1e6))
	for text, want := range map[string]string{
		"USE 'huge.lisad'":         "larger than 64 MB, which is the limit",
		"USE 'huge.orm'":           "larger than 128 MB, which is the limit",
		"USE 'pipe.sql'":           "a device or a pipe",
		"USE 'zero.sql'":           "a device or a pipe",
		"USE 'deep.orm'":           "nested more than 200 deep",
		"USE 'laughs.orm'":         "invalid character entity",
		"USE 'wide.sql'":           "more than 500000 tokens, which is the limit",
		"USE '0.lisad'":            "USE is nested more than 32 deep",
		strings.Repeat("(", 3e7):   "which is the limit",
		strings.Repeat("(", 1e4):   "nested more than 200 deep",
		strings.Repeat("a ", 15e6): "which is the limit",
		"Year WHERE " + strings.Repeat("NOT ", 1e4) + "Year > 1":                                                         "nested more than 200 deep",
		"PPQ(Party" + strings.Repeat(", State", 70) + ")":                                                                "71 points, and the limit is 64",
		"LET L0 BE Party;" + numbered(50, "LET L+ BE L#;"):                                                               "nested more than 32 deep",
		"LET L0 BE Party AND ALSO Party;" + numbered(30, "LET L+ BE L# AND ALSO L#;"):                                    "which is the limit",
		"LET L0 BE Administration following Administration;" + numbered(30, "LET L+ BE L# ∘ L#;"):                        "more than 2000 types, which is the limit",
		strings.Repeat("ANY REPETITION OF (", 60) + "is a President" + strings.Repeat(")", 60):                           "no type is named",
		"President " + strings.Repeat("ANY REPETITION OF (", 60) + "is a Politician" + strings.Repeat(")", 60) + " nope": "which is the limit",
	} {
		testkit.Write(t, dir, "q.lisad", text)
		if out, code := capped(t, binary, dir, "ulimit -d 1000000; ulimit -t 10", "check", "q.lisad"); code != 1 || !strings.Contains(out, want) {
			t.Errorf("%.60s: exit %d, %.300s", text, code, out)
		}
	}
	if out, code := capped(t, binary, dir, ":", "paths", "Party", "State", "-n", "100001"); code != 2 || !strings.Contains(out, "100000, which is the limit") {
		t.Errorf("a huge page: exit %d, %s", code, out)
	}
}

func TestAWriteThatFailsLeavesTheOldFileWhole(t *testing.T) {
	dir, text := t.TempDir(), strings.Repeat("PPQ(Party, Election);\n", 200)
	path := testkit.Write(t, dir, "q.lisad", text)
	out, code := capped(t, testkit.Build(t), dir, "ulimit -f 1", "expand", "-w", "q.lisad")
	if entries, _ := os.ReadDir(dir); code != 1 || !strings.Contains(out, "so it is unchanged") || testkit.Read(t, path) != text || len(entries) != 1 {
		t.Errorf("exit %d, %s, %v", code, out, entries)
	}
}
