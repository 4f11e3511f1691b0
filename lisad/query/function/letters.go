package function

import (
	"strings"
	"sync"
	"unicode"
)

// SQLite's own LOWER and UPPER know only ASCII. A connection of ours is given functions that
// know all letters. For any other, a text is gone through with a table of the letters.

// The names of the functions that a connection of ours has.
const (
	LowerName = "unicode_lower"
	UpperName = "unicode_upper"
)

// InOwnConnection returns what stands for LOWER or UPPER where SQLite has our functions.
var InOwnConnection = map[string]*Function{
	"LOWER": adapter(spellings{sqlite: LowerName + "($0)"}),
	"UPPER": adapter(spellings{sqlite: UpperName + "($0)"}),
}

// A Letters is a table of one row. Each letter of Old becomes that of New in the same place.
type Letters struct{ Table, Old, New string }

const (
	lowerTable = `"small letters"`
	upperTable = `"capital letters"`
)

// LettersOf gives the table that SQLite needs for LOWER or UPPER.
var LettersOf = map[string]func() Letters{
	"LOWER": sync.OnceValue(func() Letters { return letters(lowerTable, unicode.ToLower) }),
	"UPPER": sync.OnceValue(func() Letters { return letters(upperTable, unicode.ToUpper) }),
}

func letters(table string, change func(rune) rune) Letters {
	var old strings.Builder
	for _, cased := range unicode.CaseRanges {
		for r := rune(cased.Lo); r <= rune(cased.Hi); r++ {
			if r > unicode.MaxASCII && change(r) != r {
				old.WriteRune(r)
			}
		}
	}
	return Letters{Table: table, Old: old.String(), New: strings.Map(change, old.String())}
}

// changingCase spells LOWER or UPPER. PostgreSQL's C locale knows only ASCII too, so ICU does
// the work. Its collation is then dropped, and an empty part of the text brings its own back.
func changingCase(name, table string) spellings {
	return spellings{
		all:      name + "($0)",
		postgres: `(SUBSTR($0, 1, 0) || textin(textout(` + name + `(CAST($0 AS text) COLLATE "und-x-icu"))))`,
		sqlite: sqliteOnce(`iif(value GLOB '*[^ -~]*', (
  WITH RECURSIVE changed(done, rest) AS (
    SELECT '', value UNION ALL
    SELECT done || iif(unicode(rest) > 127 AND instr(old, substr(rest, 1, 1)),
      substr(new, instr(old, substr(rest, 1, 1)), 1), substr(rest, 1, 1)), substr(rest, 2)
    FROM changed, `+table+` WHERE rest <> '')
  SELECT done FROM changed WHERE rest = ''), value)`, "json_array("+name+"($0))"),
	}
}
