package function

import "lisad-ls/lisad/schema"

// nudged is a factor just over 1. A double that stands for 2.675 may lie a hair
// below it, and must still round up.
const nudged = " * 1.0000000000000004e0"

// manyDecimals is added to a dividend in MySQL, whose quotient has only as many more as a setting says.
const manyDecimals = "0.00000000000000000000"

// sqliteSum has no more digits than its terms were held with.
var sqliteSum = "round(SUM($!$0), " + sureDecimals("max(SUM(ABS($0)), 1e-16)") + ")"

var arithmetic = []*Function{
	{Name: "+", Takes: takes(Number, Number), gives: computed, Level: Sum, sql: spellings{all: "@0 + @1"}},
	{Name: "-", Takes: takes(Number, Number), gives: computed, Level: Sum, sql: spellings{all: "@0 - @1"}},
	{Name: "*", Takes: takes(Number, Number), gives: computed, Level: Product, sql: spellings{all: "@0 * @1"}},
	{Name: "NEGATE", Takes: takes(Number), gives: first, Level: Product, sql: spellings{all: "-($0)"}},
	{Name: "/", Takes: takes(exact, exact), gives: always(schema.Decimal), Level: Product, Missing: AtLeast, sql: spellings{
		sqlite:   "CAST($0 AS REAL) / NULLIF($1, 0)",
		postgres: "trim_scale(CAST($0 AS numeric) / NULLIF($1, 0))",
		mysql:    "(@0 + " + manyDecimals + ") / NULLIF($1, 0)",
		duckdb:   "@0 / NULLIF($1, 0)",
	}},
	{Name: "/", Takes: takes(Number, Number), gives: always(schema.Real), Level: Product, Missing: AtLeast, sql: spellings{
		all:      "CAST($0 AS DOUBLE) / NULLIF($1, 0)",
		sqlite:   "CAST($0 AS REAL) / NULLIF($1, 0)",
		postgres: "CAST($0 AS double precision) / NULLIF($1, 0)",
	}},
	{Name: "%", Takes: takes(whole, whole), gives: first, Level: Product, Missing: AtLeast,
		sql: spellings{all: "@0 % NULLIF($1, 0)"}},
	{Name: "%", Takes: takes(Number, Number), gives: computed, Level: Product, Missing: AtLeast, sql: spellings{
		sqlite: "round(($0) - ($1) * CAST(round(CAST($0 AS REAL) / NULLIF($1, 0), 10) AS INTEGER), " +
			sureDecimals("max(ABS($0), 1e-16)") + ")",
		postgres: "CAST($0 AS numeric) % NULLIF(CAST($1 AS numeric), 0)",
		mysql:    "CAST($0 AS DECIMAL(65, 20)) % NULLIF(CAST($1 AS DECIMAL(65, 20)), 0)",
		duckdb:   "CAST(CAST($0 AS text) AS DECIMAL(38, 18)) % NULLIF(CAST(CAST($1 AS text) AS DECIMAL(38, 18)), 0)",
	}},
	{Name: "ABS", Takes: takes(Number), gives: first, sql: spellings{all: "ABS($0)"},
		Usage: "ABS(number)", Help: "The number without its sign."},

	{Name: "ROUND", Takes: takes(whole), gives: first, sql: spellings{all: "$0"},
		Usage: "ROUND(number, decimals)", Help: "Rounds to some decimals, or to none. A half goes away from zero."},
	{Name: "ROUND", Takes: takes(whole, whole), gives: first, sql: spellings{all: "$0"}},
	{Name: "ROUND", Takes: takes(Number), gives: always(schema.Decimal), sql: spellings{
		all:      "round(@0" + nudged + ")",
		postgres: "round(CAST($0 AS numeric))",
		mysql:    "ROUND(CAST($0 AS DECIMAL(65, 20)))",
	}},
	{Name: "ROUND", Takes: takes(Number, whole), gives: always(schema.Decimal), sql: spellings{
		all:      "round(@0" + nudged + ", $1)",
		postgres: "round(CAST($0 AS numeric), $1)",
		mysql:    "ROUND(CAST($0 AS DECIMAL(65, 20)), $1)",
	}},
	{Name: "FLOOR", Takes: takes(whole), gives: first, sql: spellings{all: "$0"},
		Usage: "FLOOR(number)", Help: "The whole number at or below it."},
	{Name: "FLOOR", Takes: takes(Number), gives: first, sql: spellings{all: "FLOOR($0)"}},
	{Name: "CEIL", Takes: takes(whole), gives: first, sql: spellings{all: "$0"},
		Usage: "CEIL(number)", Help: "The whole number at or above it."},
	{Name: "CEIL", Takes: takes(Number), gives: first, sql: spellings{all: "CEIL($0)"}},
}

var aggregates = []*Function{
	{Name: "COUNT", Takes: takes(Anything), gives: always(schema.Integer), Aggregate: true, Missing: Never,
		sql:   spellings{all: "COUNT($!$0)"},
		Usage: "COUNT(thing)",
		Help:  "How many instances a group has, or how many of them have the value. DISTINCT counts different values."},
	{Name: "SUM", Takes: takes(1 << schema.Decimal), gives: first, Aggregate: true, sql: spellings{all: "SUM($!$0)", sqlite: sqliteSum},
		Usage: "SUM(number)", Help: "The total, in which each instance counts once in its group."},
	{Name: "SUM", Takes: takes(Number), gives: first, Aggregate: true, sql: spellings{all: "SUM($!$0)"}},
	{Name: "AVG", Takes: takes(exact), gives: always(schema.Decimal), Aggregate: true, sql: spellings{
		all:      "AVG($!$0)",
		postgres: "trim_scale(AVG($!$0))",
		mysql:    "AVG($!@0 + " + manyDecimals + ")",
	}, Usage: "AVG(number)", Help: "The mean, in which each instance counts once in its group."},
	{Name: "AVG", Takes: takes(Number), gives: always(schema.Real), Aggregate: true, sql: spellings{
		all:   "AVG($!$0)",
		mysql: "AVG($!CAST($0 AS DOUBLE))",
	}},
	{Name: "MIN", Takes: takes(comparable), gives: first, Aggregate: true, sql: spellings{all: "MIN($0)"},
		Usage: "MIN(value)", Help: "The least in a group."},
	{Name: "MAX", Takes: takes(comparable), gives: first, Aggregate: true, sql: spellings{all: "MAX($0)"},
		Usage: "MAX(value)", Help: "The greatest in a group."},
}
