package words

import (
	"slices"
	"strings"
	"testing"
)

func TestNear(t *testing.T) {
	names := []string{"Customer", "Driving", "Person", "InvoiceLine", "Invoice"}
	for typed, want := range map[string][]string{
		"Custmer": {"Customer"},
		"line":    {"InvoiceLine"},
		"Driver":  {"Driving"},
		"people":  {"Person"},
		"Planet":  nil,
	} {
		if got := Near(typed, slices.Values(names)); !slices.Equal(got, want) {
			t.Errorf("near %s: got %v, want %v", typed, got, want)
		}
	}
}

func TestSlipsInHugeNamesAreNotCounted(t *testing.T) {
	tail := strings.Repeat("ab", 500_000)
	if near := Near("x"+tail, slices.Values([]string{"y" + tail})); len(near) > 0 {
		t.Errorf("%d names are near", len(near))
	}
}
