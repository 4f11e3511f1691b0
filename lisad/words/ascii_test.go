package words

import (
	"slices"
	"strings"
	"testing"
)

func checkShortcuts(t *testing.T, name string) {
	t.Helper()
	list := unicodeSplit(name)
	if got := Split(name); !slices.Equal(got, list) {
		t.Fatalf("Split(%q) = %q, want %q", name, got, list)
	}
	if got, want := Snake(name), strings.Join(list, "_"); got != want {
		t.Fatalf("Snake(%q) = %q, want %q", name, got, want)
	}
	if got, want := Pascal(name), string(appendUnicodePascal(nil, name)); got != want {
		t.Fatalf("Pascal(%q) = %q, want %q", name, got, want)
	}
	if got, want := Key(name), unicodeKey(name); got != want || !HasKey(name, want) {
		t.Fatalf("Key(%q) = %q, want %q; HasKey says %v", name, got, want, HasKey(name, want))
	}
	for _, suffix := range []string{"a", "az", "z7a", "éa", Key(name)} {
		if got := KeyEndsIn(name, suffix); got != strings.HasSuffix(unicodeKey(name), suffix) {
			t.Fatalf("KeyEndsIn(%q, %q) = %v", name, suffix, got)
		}
	}
}

// No rule looks at more than four characters, so short names hold every case.
func TestShortcutsGiveWhatTheGeneralRulesDo(t *testing.T) {
	var extend func(name string)
	extend = func(name string) {
		checkShortcuts(t, name)
		if len(name) < 6 {
			for _, r := range "aZ7_$é" {
				extend(name + string(r))
			}
		}
	}
	extend("")
	for r := range rune(128) {
		for _, around := range []string{"", "ab", "AB", "12"} {
			checkShortcuts(t, around+string(r)+around)
		}
	}
}

func FuzzShortcuts(f *testing.F) {
	for _, name := range []string{"SupportRepID", "HTTPRequest", "T001_BUKRS", "cafe\u0301s", strings.Repeat("long_Name", 20)} {
		f.Add(name)
	}
	f.Fuzz(checkShortcuts)
}

func TestPlainNamesCostNoAllocation(t *testing.T) {
	allocations := testing.AllocsPerRun(10, func() {
		var room [4]string
		AppendSplit(room[:0], "billing_address_id")
		Snake("billing_address")
		Key("address")
		IsPlural("addresses")
	})
	if allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
}
