package ddl

import (
	"maps"
	"slices"
	"strings"

	"lisad-ls/lisad/sql/scan"
	"lisad-ls/lisad/words"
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
	t := back(tokens, 0)
	return t.telling || t.mark == '`' || isSnowflakesUse(tokens)
}

// back returns the token that comes n before the last, if there is one.
func back(tokens []token, n int) token {
	if n >= len(tokens) {
		return token{}
	}
	return tokens[len(tokens)-1-n]
}

// notice looks at a statement's last token for a sign of the dialect.
func (r *Reader) notice(tokens []token) {
	t, before := back(tokens, 0), back(tokens, 1)
	// What seems PostgreSQL may yet be Redshift or Snowflake.
	isSettled := r.dialect != scan.Unknown && r.dialect != scan.Postgres && !r.tentative
	if isSettled || t.kind == scan.Text {
		return
	}
	if t.mark == '`' {
		r.noticeBackticks(tokens)
		return
	}
	word, previous := strings.ToLower(t.text), strings.ToLower(before.text)
	isKeyword := t.kind == scan.Word && !precedesName(before)
	isSerialKey := word == "serial" && before.is("KEY", "UNIQUE")
	followsColumn := isKeyword && !isSerialKey && back(tokens, 2).is("(", ",", "ADD", "COLUMN", "EXISTS")
	isType := followsColumn || endsInType(tokens)
	isOption := isKeyword && !followsColumn
	switch {
	case isType && r.noticeType(tokens, word):
	case isOption && optionSigns[word].dialect != scan.Unknown:
		r.suspect(optionSigns[word])
	case isOption && redshiftOptions[word] && mayEndInOption(tokens):
		r.suspect(sign{dialect: scan.Postgres})
		r.redshift = r.dialect == scan.Postgres
	case t.is("=") && back(tokens, 3).is("OPTIONS") && back(tokens, 2).is("("):
		r.suspect(sign{dialect: scan.BigQuery})
	case t.is("SCHEMA") && before.is("REPLACE"), isSnowflakesUse(tokens):
		r.suspect(sign{scan.Snowflake, true})
	case before.kind != scan.Text && t.kind != scan.QuotedName:
		r.suspect(sign{dialect: pairSigns[[2]string{previous, word}]})
	}
}

func precedesName(t token) bool {
	if t.kind == scan.Sign {
		return t.text != ")"
	}
	return t.kind == scan.Word && beforeNames[strings.ToLower(t.text)]
}

// endsInType reports whether the last token is the type in ALTER c TYPE t, or in DOMAIN d AS t.
func endsInType(tokens []token) bool {
	if len(tokens) <= 3 || back(tokens, 0).kind != scan.Word {
		return false
	}
	ofColumn := back(tokens, 1).is("TYPE") && !back(tokens, 2).is("CREATE")
	ofDomain := back(tokens, 1).is("AS") && back(tokens, 3).is("DOMAIN")
	return ofColumn || ofDomain
}

// mayEndInOption tells Redshift's ENCODE from a call of the function of that name.
func mayEndInOption(tokens []token) bool {
	return tokens[0].is("CREATE") && !back(tokens, 1).is("DEFAULT", "THEN", "ELSE", "WHEN")
}

func isSnowflakesUse(tokens []token) bool {
	if len(tokens) != 3 || !tokens[0].is("USE") {
		return false
	}
	return tokens[1].is("SCHEMA", "DATABASE", "ROLE") && tokens[2].kind == scan.Word
}

// noticeType weighs the name of a type, in lower case, and reports whether it was a sign.
func (r *Reader) noticeType(tokens []token, word string) bool {
	t, heading := back(tokens, 0), tokens[:min(len(tokens), maxNameTokens)]
	seemsMySQL := r.dialect == scan.MySQL && r.tentative
	switch {
	case word == "string" && seemsMySQL: // Hive's scripts have backticks and USE too
		r.dialect, r.tentative = scan.Unknown, false
	case t.is("INT64", "FLOAT64") && namesDataset(tokens): // SQLite takes any name for a type
		r.suspect(sign{scan.BigQuery, true})
	case t.is("STRING") && slices.ContainsFunc(heading, isDottedInBackticks):
		r.suspect(sign{scan.BigQuery, true})
	case t.is("NUMBER") && tokens[2].is("REPLACE"):
		r.suspect(sign{scan.Snowflake, true})
	case typeSigns[word].dialect != scan.Unknown:
		r.suspect(typeSigns[word])
	default:
		return false
	}
	return true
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
	makesOrDrops := len(tokens) > 2 && tokens[0].is("CREATE", "DROP")
	isDatabase := tokens[0].is("USE") || makesOrDrops && tokens[1].is("DATABASE")
	switch {
	case strings.Count(name, ".") == 2 && tokens[len(tokens)-2].is("TABLE", "EXISTS", "REFERENCES"):
		r.suspect(sign{scan.BigQuery, true})
	case isDatabase:
		r.suspect(sign{scan.MySQL, true})
	}
}

// suspect weighs a sign against what is known. Snowflake has PostgreSQL's :: and $$.
func (r *Reader) suspect(s sign) {
	if s.dialect == scan.Unknown {
		return
	}
	isSurer := !s.weak && (r.tentative || s.dialect == scan.Snowflake)
	// Oracle's types are the weakest sign: many others take them.
	onlySeemedOracle := r.tentative && r.dialect == scan.Oracle
	if r.dialect == scan.Unknown || isSurer || onlySeemedOracle {
		r.dialect, r.tentative = s.dialect, s.weak
	}
}

// checksKeys reports whether the database would refuse a row that breaks a foreign key.
func (r *Reader) checksKeys() bool {
	return !r.redshift && r.dialect != scan.Snowflake && r.dialect != scan.BigQuery
}
