//go:build unix

package connect

import (
	"net/url"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

// answerAlone is like answer, but begins no transaction, as the reader of catalogues does not.
func answerAlone(t *testing.T, source, query string) string {
	db, err := Open(t.Context(), source, "")
	if err != nil {
		return err.Error()
	}
	defer db.Close()
	var value string
	if err := db.QueryRow(query).Scan(&value); err != nil {
		return db.Explain(err).Error()
	}
	return value
}

func expectAnswer(t *testing.T, source, query, want string, args ...any) {
	t.Helper()
	if got := answer(t, source, query, args...); got != want {
		t.Errorf("%s\non %s: got %q, want %q", query, optionsOf(source), got, want)
	}
}

func expectError(t *testing.T, source, query, want string, args ...any) {
	t.Helper()
	if got := answer(t, source, query, args...); !strings.Contains(got, want) {
		t.Errorf("%s\non %s: got %q, want an error with %q", query, optionsOf(source), got, want)
	}
}

func optionsOf(source string) string {
	_, options, _ := strings.Cut(source, "?")
	return Redact(source) + "?" + options
}

// encodedDatabase returns a database in an encoding, filled by a script in UTF-8.
func encodedDatabase(t *testing.T, encoding, script string) *testkit.Database {
	server := testkit.NewDatabase(t, "postgres")
	made := *server
	made.Name += "_encoded"
	made.URL += "_encoded"
	server.Exec("CREATE DATABASE " + made.Name + " ENCODING '" + encoding + "' LOCALE 'C' TEMPLATE template0")
	t.Cleanup(func() { server.Exec("DROP DATABASE " + made.Name + " WITH (FORCE)") })
	made.Exec("SET client_encoding = 'UTF8';" + script)
	return &made
}

func pooled(t *testing.T, made *testkit.Database) string {
	return strings.TrimSuffix(testkit.Env(t, "LISAD_TEST_PGBOUNCER"), "/postgres") + "/" + made.Name
}

func TestPostgresSpeaksUTF8(t *testing.T) {
	made := encodedDatabase(t, "LATIN1", `CREATE TABLE "straße" AS SELECT 'Zürich' AS name`)
	t.Setenv("PGSERVICEFILE", testkit.Write(t, t.TempDir(), "services", "[old]\nCLIENT_ENCODING=WIN1252\n"))
	const query = `SELECT name FROM "straße" WHERE name = $1`
	for _, source := range []string{
		made.URL, pooled(t, made), made.URL + "?client_encoding=LATIN1", made.URL + "?options=-c%20client_encoding%3DLATIN1",
		made.URL + "?service=old",
	} {
		expectAnswer(t, source, query, "Zürich", "Zürich")
		if got := answerAlone(t, source, "SELECT relname FROM pg_class WHERE relname LIKE 'stra%e'"); got != "straße" {
			t.Errorf("%s: the table is named %q", optionsOf(source), got)
		}
	}
	expectError(t, made.URL, query, `LATIN1, has no "€"`, "5 €")
	t.Setenv("PGCLIENTENCODING", "LATIN1")
	expectAnswer(t, made.URL, query, "Zürich", "Zürich")
}

func TestPostgresInSQLASCIIAsksForTheEncoding(t *testing.T) {
	made := encodedDatabase(t, "SQL_ASCII", `
		CREATE TABLE modern AS SELECT 'Zürich' AS name UNION SELECT 'Bern';
		CREATE TABLE old AS SELECT E'Z\xfcrich' AS name`)
	const asks = "adding client_encoding="
	expectAnswer(t, made.URL, "SELECT name FROM modern WHERE name > $1", "Zürich", "Bern")
	expectError(t, made.URL, "SELECT name FROM old", asks)
	expectError(t, made.URL, "SELECT count(*) FROM old WHERE name = $1", asks, "Zürich")
	for _, source := range []string{made.URL, pooled(t, made)} {
		expectAnswer(t, source+"?client_encoding=utf-8", "SELECT name FROM modern WHERE name = $1", "Zürich", "Zürich")
		expectAnswer(t, source+"?client_encoding=LATIN1", "SELECT name FROM old WHERE name = $1", "Zürich", "Zürich")
	}
	expectError(t, made.URL+"?client_encoding=LATIN1", "SELECT name FROM old WHERE name = $1", `has no "€"`, "ü €")
	expectAnswer(t, made.URL+"?client_encoding=SQL_ASCII", "SELECT name FROM old", "Z\xfcrich")
}

func TestPostgresWritesValuesInOneWay(t *testing.T) {
	odd := []string{
		"datestyle=SQL,DMY", "intervalstyle=iso_8601", "extra_float_digits=-5", "bytea_output=escape",
		"standard_conforming_strings=off", "array_nulls=off", "transform_null_equals=on", "quote_all_identifiers=on",
	}
	const query = `SELECT concat_ws(' | ', date '2024-02-03', interval '90 minutes', 0.1::float8 + 0.2, decode('41', 'hex'),
		length('\n'), ('{NULL}'::text[])[1] IS NULL, (1 = NULL) IS NULL, format_type('date'::regtype, NULL), '03/02/2024'::date)`
	const want = `2024-02-03 | 01:30:00 | 0.30000000000000004 | \x41 | 2 | t | t | date | 2024-02-03`
	plain := testkit.NewDatabase(t, "postgres")
	altered := testkit.NewDatabase(t, "postgres")
	for _, setting := range odd {
		altered.Exec("ALTER DATABASE " + altered.Name + " SET " + strings.Replace(setting, "=", "='", 1) + "'")
	}
	for _, source := range []string{
		altered.URL, pooled(t, altered),
		plain.URL + "?" + strings.Join(odd, "&"), pooled(t, plain) + "?" + strings.Join(odd, "&"),
		plain.URL + "?options=" + url.QueryEscape("-c "+strings.Join(odd, " -c ")),
	} {
		expectAnswer(t, source, query, want)
		if got := answerAlone(t, source, query); got != want {
			t.Errorf("%s, with no transaction: got %q", optionsOf(source), got)
		}
	}
}

func TestAPoolersOtherClientsAreKeptApart(t *testing.T) {
	made := testkit.NewDatabase(t, "postgres")
	other := *made
	other.URL = pooled(t, made)
	other.Exec("SET bytea_output = 'escape'")
	expectAnswer(t, other.URL+"?search_path=ours", "SELECT decode('41', 'hex')::text || current_setting('search_path')", `\x41ours`)
	if got := other.Exec("SHOW bytea_output; SHOW search_path"); got != "escape\n\"$user\", public\n" {
		t.Errorf("the next client has %q", got)
	}
}

func TestPostgresHasTheZoneOfPsql(t *testing.T) {
	made := testkit.NewDatabase(t, "postgres")
	compare := func(source, want string) {
		t.Helper()
		psql := *made
		psql.URL = source
		if got := strings.TrimSpace(psql.Exec("SHOW timezone")); got != want {
			t.Errorf("%s: psql has %s, want %s", optionsOf(source), got, want)
		}
		expectAnswer(t, source, "SHOW timezone", want)
	}
	withOption := made.URL + "?options=-c%20timezone%3DEtc/GMT+1"
	t.Setenv("PGTZ", "default")
	compare(made.URL, "America/New_York")
	compare(withOption, "Etc/GMT+1")
	made.Exec("ALTER DATABASE " + made.Name + " SET timezone = 'Asia/Tokyo'")
	compare(made.URL, "Asia/Tokyo")
	t.Setenv("PGTZ", "Europe/Oslo")
	compare(withOption, "Europe/Oslo")
	compare(pooled(t, made), "Europe/Oslo")
	expectAnswer(t, made.URL+"?TimeZone=Etc/GMT+2", "SHOW timezone", "Etc/GMT+2")
}

func onMySQL(t *testing.T, test func(*testing.T, *testkit.Database)) {
	for _, target := range []string{"mysql", "mariadb"} {
		t.Run(target, func(t *testing.T) { test(t, testkit.NewDatabase(t, target)) })
	}
}

func TestMySQLSpeaksUTF8(t *testing.T) {
	onMySQL(t, func(t *testing.T, made *testkit.Database) {
		made.Exec(`CREATE TABLE city (wide varchar(9) CHARSET utf8mb4, narrow varchar(9) CHARSET latin1);
			INSERT INTO city VALUES ('x😀', 'Zürich'), ('x?', 'x?')`)
		for _, options := range []string{
			"", "charset=latin1", "charset=utf8", "collation=latin1_swedish_ci", "character_set_results=latin1",
			"character_set_client=latin1&interpolateParams=true", "init_command=SET%20NAMES%20latin1",
			"sessionVariables=character_set_results=NULL,character_set_connection=ascii", "encoding=utf8",
		} {
			expectAnswer(t, made.URL+"?"+options, "SELECT CONCAT(wide, narrow) FROM city WHERE narrow = ?", "x😀Zürich", "Zürich")
		}
		expectError(t, made.URL, "SELECT COUNT(*) FROM city WHERE narrow = ?", "character set cannot hold", "x😀")
	})
}

func TestMySQLReadsStatementsInOneWay(t *testing.T) {
	onMySQL(t, func(t *testing.T, made *testkit.Database) {
		made.Exec("CREATE TABLE t (c char(5)); INSERT INTO t VALUES ('a'), ('b')")
		modes := "ANSI,NO_BACKSLASH_ESCAPES,PAD_CHAR_TO_FULL_LENGTH,HIGH_NOT_PRECEDENCE"
		settings := "sql_select_limit = 0, div_precision_increment = 0"
		if made.Target == "mariadb" {
			modes += ",ORACLE,EMPTY_STRING_IS_NULL"
			settings += ", default_regex_flags = 'EXTENDED'"
		}
		const query = `SELECT CONCAT_WS(' | ', "a", LENGTH('\n'), LENGTH(c), '' IS NULL, NOT 1 BETWEEN -5 AND 5, 1 / 4,
			CONCAT('a', NULL) IS NULL, 'a b' REGEXP 'a b', CAST('2024-02-03' AS DATE)) FROM t`
		const want = "a | 1 | 1 | 0 | 0 | 0.2500 | 1 | 1 | 2024-02-03"
		for _, options := range []string{
			"init_command=" + url.QueryEscape("SET "+settings+"; SET sql_mode = '"+modes+"'"),
			"sql_mode=" + modes + "&sql_select_limit=0&parseTime=true&loc=Local",
		} {
			expectAnswer(t, made.URL+"?"+options, query, want)
		}
	})
}

func TestMySQLHasTheZoneOfItsClient(t *testing.T) {
	onMySQL(t, func(t *testing.T, made *testkit.Database) {
		const servers = "+05:30"
		for form, want := range map[string]string{
			"mysql?":                                    servers,
			"mysql?timezone=Z":                          servers,
			"mysql?loc=UTC":                             servers,
			"mysql?time_zone=%27%2B02%3A00%27":          "+02:00",
			"mysql?time_zone=+02:00":                    "+02:00",
			"mysql?init_command=SET+time_zone='+02:00'": "+02:00",
			"jdbc:mysql?serverTimezone=UTC":             servers,
			"jdbc:mysql?sessionVariables=time_zone='-03:00';wait_timeout=99":              "-03:00",
			"jdbc:mysql?connectionTimeZone=GMT%2B8&forceConnectionTimeZoneToSession=true": "+08:00",
			"jdbc:mysql?connectionTimeZone=SERVER&forceConnectionTimeZoneToSession=true":  servers,
			"jdbc:mariadb?timezone=UTC":                   "+00:00",
			"jdbc:mariadb?timezone=disable":               servers,
			"jdbc:mariadb?initSql=SET time_zone='+02:00'": "+02:00",
		} {
			scheme, options, _ := strings.Cut(form, "?")
			expectAnswer(t, scheme+strings.TrimPrefix(made.URL, "mysql")+"?"+options, "SELECT @@time_zone", want)
		}
		expectError(t, made.URL+"?time_zone=No/Where", "SELECT 1", "an offset such as")
	})
}

func TestMySQLIsEncryptedWhereItCanBe(t *testing.T) {
	onMySQL(t, func(t *testing.T, made *testkit.Database) {
		user := made.Name + "@'127.0.0.1'"
		made.Exec("CREATE USER " + user + " IDENTIFIED BY 'pw1234' REQUIRE SSL; GRANT SELECT ON " + made.Name + ".* TO " + user)
		t.Cleanup(func() { made.Exec("DROP USER " + user) })
		u, _ := url.Parse(made.URL)
		u.User = url.UserPassword(made.Name, "pw1234")
		for _, u.Scheme = range []string{"mysql", "mariadb", "mysql2", "mysql+pymysql", "jdbc:mysql", "jdbc:mariadb"} {
			expectAnswer(t, u.String(), "SELECT DATABASE()", made.Name)
		}
		expectError(t, u.String()+"?ssl-mode=DISABLED", "SELECT 1", "Access denied")
	})
}

func TestMariaDBsPasswordIsReadBothWays(t *testing.T) {
	made := testkit.NewDatabase(t, "mariadb")
	user := made.Name + "@'127.0.0.1'"
	made.Exec("CREATE USER " + user + "; GRANT SELECT ON " + made.Name + ".* TO " + user)
	t.Cleanup(func() { made.Exec("DROP USER " + user) })
	u, _ := url.Parse(made.URL)
	source := "jdbc:mariadb://" + u.Host + u.Path + "?user=" + made.Name + "&password=a%40b%20c"
	for _, password := range []string{"a@b c", "a%40b%20c"} {
		made.Exec("ALTER USER " + user + " IDENTIFIED BY '" + password + "'")
		expectAnswer(t, source, "SELECT DATABASE()", made.Name)
	}
}
