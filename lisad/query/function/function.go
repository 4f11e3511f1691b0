// Package function is the one table of what an expression can do: each operator,
// scalar and aggregate, with its types and its spelling in every dialect.
//
// [Find] picks the entry for a name and the types of its arguments. To add a
// function, add an entry to one of the lists. The planner knows a few by name,
// but only to write better SQL.
package function

import (
	"cmp"
	"slices"

	"lisad-ls/lisad/schema"
)

// A Dialect is a column of the table.
type Dialect int

// The dialects. MySQL's serves MariaDB too.
const (
	SQLite Dialect = iota
	Postgres
	MySQL
	DuckDB
)

// A Level says how tightly a spelling binds.
type Level int

// The levels, the tightest first.
const (
	Atom Level = iota
	Product
	Sum
	Joining // of texts, which the dialects put at different levels
	Comparison
	Negation
	Conjunction
	Disjunction
)

// A Function is one overload of a name.
type Function struct {
	Name  string
	Takes []Sort
	// Repeats says that the last sort may come any number of further times.
	Repeats bool
	Level   Level
	Missing MissingRule
	// Aggregate says that it makes one value of a group's.
	Aggregate bool
	// Reads says what its argument must be readable as, if it may not be: "a number".
	// It then gives a missing value. See [Require].
	Reads string
	// Usage and Help describe a function that is called by its name.
	Usage, Help string

	gives      func(args []schema.DataType) schema.DataType
	sql        spellings
	unreadable *Function
}

// A MissingRule says when a function gives a missing value.
type MissingRule int

// The rules.
const (
	Strict    MissingRule = iota // exactly when an argument is missing
	AtLeast                      // then, and at other times too
	Sometimes                    // perhaps when an argument is missing, and not otherwise
	Anytime
	Never
)

// spellings hold a template for each dialect, and one for all that have none.
//
//	$0  the first argument; $1 the second, and so on
//	@0  the same as an operand, in brackets where it binds less tightly
//	$*  all the arguments, with commas; $+ those after the first
//	$?  the arguments as WHEN … THEN … ELSE …; $> those after the first
//	$!  DISTINCT, where an aggregate has that
type spellings struct{ all, sqlite, postgres, mysql, duckdb string }

// Spelling returns the function's template in a dialect.
func (f *Function) Spelling(d Dialect) string {
	own := [...]string{SQLite: f.sql.sqlite, Postgres: f.sql.postgres, MySQL: f.sql.mysql, DuckDB: f.sql.duckdb}
	return cmp.Or(own[d], f.sql.all)
}

// Idle reports whether the function leaves its argument as it is in a dialect.
func (f *Function) Idle(d Dialect) bool { return f.Spelling(d) == "$0" }

// Gives returns the type of the function's value.
func (f *Function) Gives(args []schema.DataType) schema.DataType { return f.gives(args) }

// A Sort is a set of data types.
type Sort uint16

// The sorts. A type that we do not know is let through where any number or text would be.
const (
	whole      Sort = 1 << schema.Integer
	exact           = whole | 1<<schema.Decimal
	numeric         = exact | 1<<schema.Real
	unknown    Sort = 1 << schema.Other
	knownText  Sort = 1 << schema.Text
	dateOnly   Sort = 1 << schema.Date
	truth      Sort = 1 << schema.Boolean
	Number          = numeric | unknown
	Text            = knownText | unknown
	Moment          = dateOnly | 1<<schema.Timestamp
	Anything        = ^Sort(0)
	comparable      = Anything &^ (truth | 1<<schema.Binary)
)

// Has reports whether a type is of the sort.
func (s Sort) Has(t schema.DataType) bool { return s&(1<<t) != 0 }

func (s Sort) String() string {
	switch {
	case s == comparable:
		return "a number, a text or a date"
	case s.Has(schema.Decimal):
		return "a number"
	case s.Has(schema.Integer):
		return "a whole number"
	case s.Has(schema.Text):
		return "a text"
	case s.Has(schema.Date):
		return "a date"
	}
	return "a condition"
}

// SortOf returns what an argument must be.
func (f *Function) SortOf(arg int) Sort { return f.Takes[min(arg, len(f.Takes)-1)] }

// Counts reports whether the function takes so many arguments.
func (f *Function) Counts(args int) bool {
	return args == len(f.Takes) || f.Repeats && args > len(f.Takes)
}

func (f *Function) fits(args []schema.DataType) bool {
	if !f.Counts(len(args)) {
		return false
	}
	for i, t := range args {
		if !f.SortOf(i).Has(t) {
			return false
		}
	}
	return true
}

var all = slices.Concat(arithmetic, conditions, choices, texts, dates, casts, aggregates)

var byName = func() map[string][]*Function {
	index := map[string][]*Function{}
	for _, f := range all {
		index[f.Name] = append(index[f.Name], f)
	}
	return index
}()

// Overloads returns the functions of a name in capitals, the most particular first.
func Overloads(name string) []*Function { return byName[name] }

// Find returns the function of a name that takes these types, or nil.
func Find(name string, args ...schema.DataType) *Function {
	for _, f := range byName[name] {
		if f.fits(args) {
			return f
		}
	}
	return nil
}

// Callable returns one function for each name that a person can call.
func Callable() []*Function {
	return slices.DeleteFunc(slices.Clone(all), func(f *Function) bool { return f.Usage == "" })
}

func always(t schema.DataType) func([]schema.DataType) schema.DataType {
	return func([]schema.DataType) schema.DataType { return t }
}

func first(args []schema.DataType) schema.DataType { return args[0] }

// widest returns the type that holds the values of all, which are of one sort.
func widest(args []schema.DataType) schema.DataType {
	for _, t := range []schema.DataType{schema.Real, schema.Decimal, schema.Timestamp} {
		if slices.Contains(args, t) {
			return t
		}
	}
	return cmp.Or(args...)
}

// computed is widest for arithmetic, where a type that we do not know may be any number.
func computed(args []schema.DataType) schema.DataType {
	if slices.Contains(args, schema.Other) {
		return schema.Other
	}
	return widest(args)
}

func takes(sorts ...Sort) []Sort { return sorts }
