package zones

import (
	"strings"
	"testing"
)

func TestEveryNameIsFoundInAnyCase(t *testing.T) {
	for _, name := range Names() {
		if zone := Find(strings.ToUpper(name)); zone == nil || zone.String() != name {
			t.Errorf("%s is found as %v", name, zone)
		}
	}
	for _, name := range []string{"", "Local", "../UTC", "+02:00"} {
		if zone := Find(name); zone != nil {
			t.Errorf("%q is found as %v", name, zone)
		}
	}
}

func TestNearNames(t *testing.T) {
	for typed, want := range map[string]string{"Europe/Olso": "Europe/Oslo", "oslo": "Europe/Oslo", "New York": "America/New_York", "Asia/Oslo": "Europe/Oslo"} {
		if near := Near(typed); len(near) == 0 || near[0] != want {
			t.Errorf("%s is near %v, and not %s", typed, near, want)
		}
	}
}
