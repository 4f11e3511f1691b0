package judge

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"time"
)

// A value is nil where it is missing, or else a *big.Rat, a string, a time.Time,
// a bool or an *instance. A time is what the world's clocks show, held as if in UTC.
type value = any

// A class is the type of a column or a term. Numbers have several, so that no
// query needs more digits than the language promises.
type class int

const (
	small    class = iota // an integer of a few digits
	large                 // an integer of up to 64 bits
	decimal               // a decimal of a few digits
	wide                  // a decimal with all the digits that the database keeps
	quotient              // a number whose digits may never end
	text
	folded // a text whose collation ignores case
	uuid
	date
	moment
	instant // a moment whose offset, or lack of one, counts too
	truth
	thing
)

func (c class) isNumber() bool { return c <= quotient }
func (c class) isTime() bool   { return c == date || c == moment || c == instant }

func pick[T any](r *rand.Rand, list ...T) T { return list[r.IntN(len(list))] }

func oneIn(r *rand.Rand, n int) bool { return r.IntN(n) == 0 }

func whole(n int) *big.Rat { return big.NewRat(int64(n), 1) }

const momentLayout = "2006-01-02 15:04:05.999999"

// parse reads a value as lisad or a database's shell shows it.
func (c class) parse(shown string) (v value, ok bool) {
	switch {
	case shown == "NULL":
		return nil, true
	case c.isNumber():
		return new(big.Rat).SetString(shown)
	case !c.isTime():
		return shown, true
	}
	for _, layout := range []string{time.DateOnly, momentLayout, momentLayout + "Z07", momentLayout + "Z07:00"} {
		t, err := time.Parse(layout, shown)
		switch {
		case err != nil:
		case c == instant && len(layout) > len(momentLayout):
			return t.Format(momentLayout + "Z07:00"), true
		case c == instant:
			return t.Format(layout), true
		default:
			return onClock(t, time.UTC), true
		}
	}
	return nil, false
}

// onClock returns the moment at which a zone's clocks show what those of t do.
func onClock(t time.Time, zone *time.Location) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), t.Second(), t.Nanosecond(), zone)
}

func (c class) of(shown string) value {
	v, ok := c.parse(shown)
	if !ok {
		panic("cannot read " + shown)
	}
	return v
}

func (c class) show(v value) string {
	switch v := v.(type) {
	case nil:
		return "NULL"
	case *big.Rat:
		digits, exact := v.FloatPrec()
		if !exact {
			digits = 18
		}
		return v.FloatString(digits)
	case time.Time:
		if c == date {
			return v.Format(time.DateOnly)
		}
		return v.Format(momentLayout)
	}
	return fmt.Sprint(v)
}

// paste writes what was shown as a constant, of a query or of SQL.
func (c class) paste(shown string) string {
	if c.isNumber() {
		return shown
	}
	return "'" + strings.ReplaceAll(shown, "'", "''") + "'"
}

// identity is the same for two values just where they are equal.
func (c class) identity(v value) string {
	switch v := v.(type) {
	case *instance:
		return fmt.Sprintf("%p", v)
	case *big.Rat:
		return v.String()
	case string:
		return fmt.Sprintf("%q", c.fold(v))
	}
	return moment.show(v)
}

func (c class) fold(s string) string {
	if c == folded {
		return strings.ToLower(s)
	}
	return s
}

// compare orders two values that are not missing.
func (c class) compare(a, b value) int {
	switch a := a.(type) {
	case *big.Rat:
		return a.Cmp(b.(*big.Rat))
	case time.Time:
		return a.Compare(b.(time.Time))
	}
	return strings.Compare(c.fold(a.(string)), c.fold(b.(string)))
}

// A gauge says whether what came back from a database is a given value.
type gauge struct {
	classes       []class
	exactDecimals bool
}

func (g gauge) sameCell(c class, shown string, want value) bool {
	got, ok := c.parse(shown)
	switch {
	case !ok:
		return false
	case got == nil || want == nil:
		return got == nil && want == nil
	case c == quotient, c == decimal && !g.exactDecimals, c == wide && !g.exactDecimals:
		return near(got.(*big.Rat), want.(*big.Rat))
	}
	return c.compare(got, want) == 0
}

// near allows an error in the fifteenth digit. A small result may come of
// operands up to a hundred, whose digits are the ones that count.
func near(got, want *big.Rat) bool {
	size := new(big.Rat).Abs(want)
	if size.Cmp(whole(100)) < 0 {
		size = whole(100)
	}
	off := new(big.Rat).Sub(got, want)
	return off.Abs(off).Cmp(size.Mul(size, big.NewRat(1, 1e14))) <= 0
}

func (g gauge) sameRow(got []string, want []value) bool {
	if len(got) != len(want) {
		return false
	}
	for i, c := range g.classes {
		if !g.sameCell(c, got[i], want[i]) {
			return false
		}
	}
	return true
}

// differ returns how two results differ, or "" if they do not.
func (g gauge) differ(got [][]string, want [][]value, ordered bool) string {
	if ordered {
		if slices.EqualFunc(got, want, g.sameRow) {
			return ""
		}
		return fmt.Sprintf(" got %q\nwant %q", got, g.show(want))
	}
	var extra [][]string
	lacking := slices.Clone(want)
	for _, row := range got {
		at := slices.IndexFunc(lacking, func(w []value) bool { return g.sameRow(row, w) })
		if at < 0 {
			extra = append(extra, row)
		} else {
			lacking = slices.Delete(lacking, at, at+1)
		}
	}
	if len(extra)+len(lacking) == 0 {
		return ""
	}
	return fmt.Sprintf("of %d rows, %d are wrong: %q\nand %d are lacking: %q",
		len(got), len(extra), extra[:min(len(extra), 4)], len(lacking), g.show(lacking[:min(len(lacking), 4)]))
}

func (g gauge) show(rows [][]value) (shown [][]string) {
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, v := range row {
			cells[i] = g.classes[i].show(v)
		}
		shown = append(shown, cells)
	}
	return shown
}

var timeForm = regexp.MustCompile(`^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(?:\.\d+)?)?(Z|[-+]\d\d:\d\d)?$`)

// mixedForms complains of a column whose dates are not all in one form.
func (g gauge) mixedForms(rows [][]string) string {
	for i, c := range g.classes {
		forms := map[[2]int]string{}
		for _, row := range rows {
			if !c.isTime() || row[i] == "NULL" {
				continue
			}
			parts := timeForm.FindStringSubmatch(row[i])
			if parts == nil {
				return fmt.Sprintf("%q is not how a date is shown", row[i])
			}
			forms[[2]int{min(len(parts[1]), 1), min(len(parts[2]), 1)}] = row[i]
		}
		if len(forms) > 1 {
			return fmt.Sprint("one column has dates in several forms: ", forms)
		}
	}
	return ""
}
