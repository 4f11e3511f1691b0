// Package zones knows the time zones by name, on any system.
//
// [Find] returns one, [Near] the names that may have been meant, and [Names] all of them.
package zones

import (
	_ "embed"
	"path"
	"slices"
	"strings"
	"time"
	_ "time/tzdata" // for the systems that have none

	"lisad-ls/lisad/words"
)

// list has the names in Go's own copy of the tz database, which package time cannot list.
//
//go:generate sh -c "unzip -Z1 $GOROOT/lib/time/zoneinfo.zip | grep -vx Factory | LC_ALL=C sort > names.txt"
//go:embed names.txt
var list string

// Names returns the name of each zone.
func Names() []string { return strings.Fields(list) }

// Find returns the zone of a name in any letter case, or nil.
func Find(name string) *time.Location {
	for known := range strings.FieldsSeq(list) {
		if strings.EqualFold(known, name) {
			location, _ := time.LoadLocation(known)
			return location
		}
	}
	return nil
}

// Near returns the zones whose city, or else whose whole name, is like that of one that is unknown.
func Near(name string) (near []string) {
	names := Names()
	var cities []string
	for _, known := range names {
		cities = append(cities, path.Base(known))
	}
	for _, city := range words.Near(path.Base(name), slices.Values(cities)) {
		near = append(near, names[slices.Index(cities, city)])
	}
	if near == nil {
		return words.Near(name, slices.Values(names))
	}
	return near
}
