package ddl

import (
	"maps"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/sqltext/scan"
	"lisad-ls/lisad/internal/text/words"
)

// A sign is a word that shows a dialect, where it does not name a table or a column.
type sign struct {
	dialect scan.Dialect
	// weak says that another dialect has it too, though less often.
	weak bool
}

var (
	typeSigns = map[string]sign{
		"serial": {scan.Postgres, true}, "timestamptz": {scan.Postgres, true},
		"bigserial": {dialect: scan.Postgres}, "jsonb": {dialect: scan.Postgres}, "bytea": {dialect: scan.Postgres},
		"varchar2": {scan.Oracle, true}, "nvarchar2": {scan.Oracle, true},
		"timestamp_ntz": {dialect: scan.Snowflake}, "timestamp_ltz": {dialect: scan.Snowflake}, "timestamp_tz": {dialect: scan.Snowflake},
		"bignumeric": {dialect: scan.BigQuery},
	}
	// optionSigns follow a type or a bracket.
	optionSigns = map[string]sign{
		"inherits": {dialect: scan.Postgres}, "auto_increment": {dialect: scan.MySQL}, "autoincrement": {scan.SQLite, true},
		"pctfree": {dialect: scan.Oracle}, "editionable": {dialect: scan.Oracle}, "noneditionable": {dialect: scan.Oracle},
	}
	// pairSigns are two tokens in a row.
	pairSigns = map[[2]string]scan.Dialect{
		{"set", "search_path"}: scan.Postgres, {"local", "search_path"}: scan.Postgres, {"session", "search_path"}: scan.Postgres,
		{"pg_catalog", "."}: scan.Postgres,
		{"=", "innodb"}:     scan.MySQL, {"engine", "innodb"}: scan.MySQL, {"=", "myisam"}: scan.MySQL, {"engine", "myisam"}: scan.MySQL,
		{"=", "utf8mb4"}: scan.MySQL, {"set", "utf8mb4"}: scan.MySQL, {"charset", "utf8mb4"}: scan.MySQL, {"names", "utf8mb4"}: scan.MySQL,
		{"dbo", "."}: scan.SQLServer, {"set", "nocount"}: scan.SQLServer, {"set", "ansi_nulls"}: scan.SQLServer,
		{"key", "clustered"}: scan.SQLServer, {"unique", "clustered"}: scan.SQLServer, {"create", "clustered"}: scan.SQLServer,
		{"key", "nonclustered"}: scan.SQLServer, {"unique", "nonclustered"}: scan.SQLServer, {"create", "nonclustered"}: scan.SQLServer,
		{"transient", "table"}: scan.Snowflake, {"transient", "schema"}: scan.Snowflake, {"use", "warehouse"}: scan.Snowflake,
		{"autoincrement", "start"}: scan.Snowflake,
	}
	// beforeNames are the words that a name follows.
	beforeNames = words.NewSet(`table column add exists index references constraint on to modify change drop alter rename after
		as by select from join where and or only schema database use into`)
	redshiftOptions = words.NewSet("diststyle distkey sortkey encode")
)

// lastWords are all that end a sign. [Reader.notice] is shown no others, so its own are listed too.
var lastWords = func() words.Set {
	all := words.NewSet("string int64 float64 number = schema")
	maps.Copy(all, redshiftOptions)
	for word := range typeSigns {
		all[word] = true
	}
	for word := range optionSigns {
		all[word] = true
	}
	for pair := range pairSigns {
		all[pair[1]] = true
	}
	return all
}()

func endsSign(word string) bool { return lastWords[strings.ToLower(word)] }

// mayShowDialect reports whether a statement's last token is worth [Reader.notice].
func mayShowDialect(tokens []token) bool {
	t := tokens[len(tokens)-1]
	endsUse := len(tokens) == 3 && tokens[0].is("USE")
	return t.telling || t.mark == '`' || endsUse
}

// notice looks at a statement's last token for a sign of the dialect.
func (r *Reader) notice(tokens []token) {
	back := func(n int) token {
		if n >= len(tokens) {
			return token{}
		}
		return tokens[len(tokens)-1-n]
	}
	t, before := back(0), back(1)
	if t.kind == scan.Text || r.dialect != scan.Unknown && r.dialect != scan.Postgres && !r.tentative {
		return
	}
	word, previous := strings.ToLower(t.text), strings.ToLower(before.text)
	namesNext := before.kind == scan.Word && beforeNames[previous] || before.kind == scan.Sign && previous != ")"
	isOption := t.kind == scan.Word && !namesNext
	followsColumn := isOption && back(2).is("(", ",", "ADD", "COLUMN", "EXISTS") && (word != "serial" || !before.is("KEY", "UNIQUE"))
	isType := followsColumn || len(tokens) > 3 && t.kind == scan.Word && (before.is("TYPE") && !back(2).is("CREATE") || before.is("AS") && back(3).is("DOMAIN"))
	switch {
	case t.mark == '`':
		r.noticeBackticks(tokens)
	case isType && word == "string" && r.dialect == scan.MySQL && r.tentative: // Hive's scripts have backticks and USE too
		r.dialect, r.tentative = scan.Unknown, false
	case isType && t.is("INT64", "FLOAT64") && namesDataset(tokens): // SQLite takes any name for a type
		r.suspect(sign{scan.BigQuery, true})
	case isType && t.is("STRING") && slices.ContainsFunc(tokens[:min(len(tokens), maxNameTokens)], isDottedInBackticks):
		r.suspect(sign{scan.BigQuery, true})
	case isType && t.is("NUMBER") && tokens[2].is("REPLACE"):
		r.suspect(sign{scan.Snowflake, true})
	case isType && typeSigns[word].dialect != scan.Unknown:
		r.suspect(typeSigns[word])
	case isOption && !followsColumn && optionSigns[word].dialect != scan.Unknown:
		r.suspect(optionSigns[word])
	case isOption && !followsColumn && redshiftOptions[word] && tokens[0].is("CREATE") && !before.is("DEFAULT", "THEN", "ELSE", "WHEN"):
		r.suspect(sign{dialect: scan.Postgres})
		r.redshift = r.dialect == scan.Postgres
	case t.is("=") && back(3).is("OPTIONS") && back(2).is("("):
		r.suspect(sign{dialect: scan.BigQuery})
	case t.is("SCHEMA") && before.is("REPLACE"), t.kind == scan.Word && len(tokens) == 3 && back(2).is("USE") && before.is("SCHEMA", "DATABASE", "ROLE"):
		r.suspect(sign{scan.Snowflake, true})
	case before.kind != scan.Text && t.kind != scan.QuotedName:
		r.suspect(sign{dialect: pairSigns[[2]string{previous, word}]})
	}
}

func isDottedInBackticks(t token) bool { return t.mark == '`' && strings.Contains(t.text, ".") }

// namesDataset reports whether the name before a table's columns has a qualifier.
func namesDataset(tokens []token) bool {
	heading := (&cursor{tokens: tokens[:min(len(tokens), maxNameTokens)]}).until("(")
	return slices.ContainsFunc(heading.tokens, func(t token) bool { return strings.Contains(t.text, ".") })
}

// noticeBackticks tells apart those who write them. SQLite has no databases to
// make or use, and BigQuery puts a project and a dataset within them.
func (r *Reader) noticeBackticks(tokens []token) {
	name := tokens[len(tokens)-1].text
	isDatabase := tokens[0].is("USE") || len(tokens) > 2 && tokens[1].is("DATABASE") && tokens[0].is("CREATE", "DROP")
	switch {
	case strings.Count(name, ".") == 2 && tokens[len(tokens)-2].is("TABLE", "EXISTS", "REFERENCES"):
		r.suspect(sign{scan.BigQuery, true})
	case isDatabase:
		r.suspect(sign{scan.MySQL, true})
	}
}

// suspect weighs a sign against what is known. Snowflake has PostgreSQL's :: and $$.
func (r *Reader) suspect(s sign) {
	// Oracle's types are the weakest sign: many others take them.
	overrules := !s.weak && (r.tentative || s.dialect == scan.Snowflake) || r.tentative && r.dialect == scan.Oracle
	if s.dialect != scan.Unknown && (r.dialect == scan.Unknown || overrules) {
		r.dialect, r.tentative = s.dialect, s.weak
	}
}

// checksKeys reports whether the database would refuse a row that breaks a foreign key.
func (r *Reader) checksKeys() bool {
	return !r.redshift && r.dialect != scan.Snowflake && r.dialect != scan.BigQuery
}
