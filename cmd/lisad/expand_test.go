package main

import (
	"encoding/binary"
	"os"
	"strings"
	"testing"
	"unicode/utf16"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
)

func TestExpandKeepsEveryOtherByteOfSQL(t *testing.T) {
	const (
		before = "-- café \t\r\nSELECT 'é'\n\rFROM PPQ(b, a) ;  \r\n\r\n-- no end"
		joins  = "b\r\nJOIN a ON a.id = b.a_id"
	)
	encodings := map[string]func(string) string{
		"UTF-8 with a mark": func(s string) string { return "\ufeff" + s },
		"Windows-1252":      func(s string) string { return strings.ReplaceAll(s, "é", "\xe9\x80") },
		"UTF-16": func(s string) string {
			data, _ := binary.Append(nil, binary.LittleEndian, utf16.Encode([]rune("\ufeff"+s)))
			return string(data)
		},
	}
	for name, encode := range encodings {
		dir := t.TempDir()
		testkit.Write(t, dir, "project.lisad", "USE 's.sql';")
		testkit.Write(t, dir, "s.sql", "CREATE TABLE a (id int PRIMARY KEY); CREATE TABLE b (id int PRIMARY KEY, a_id int NOT NULL REFERENCES a);")
		path := testkit.Write(t, dir, "q.sql", encode(before))
		cmd := expandCommand()
		cmd.SetArgs([]string{"-w", path})
		if err := cmd.ExecuteContext(t.Context()); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		got, _ := os.ReadFile(path)
		if want := encode(strings.Replace(before, "PPQ(b, a)", joins, 1)); string(got) != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestASaveDuringTheWorkIsKept(t *testing.T) {
	dir := t.TempDir()
	path := testkit.Write(t, dir, "q.lisad", "PPQ(President, Election);")
	file, err := lisad.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	const saved = "PPQ(Election, President);"
	testkit.Write(t, dir, "q.lisad", saved)
	err = deliver(expandCommand(), file, "President winning Election;", true)
	if got := testkit.Read(t, path); got != saved || err == nil || !strings.Contains(err.Error(), "run the command again") {
		t.Errorf("the file has %q, after %v", got, err)
	}
}
