package connect

import (
	"context"
	"database/sql/driver"
	"fmt"
	"regexp"
	"strings"
)

// mysqlFixed sets what changes how a statement is read, how a value is written, or
// which rows come. It runs last, after the server's init_connect and the URL's settings.
var mysqlFixed = []string{
	"SET NAMES utf8mb4 COLLATE utf8mb4_general_ci",
	// The modes that stay say which dates the database has, and its views may rely on them.
	`SET SESSION sql_mode = CONCAT_WS(',',
		IF(FIND_IN_SET('ALLOW_INVALID_DATES', @@sql_mode), 'ALLOW_INVALID_DATES', NULL),
		IF(FIND_IN_SET('NO_ZERO_DATE', @@sql_mode), 'NO_ZERO_DATE', NULL),
		IF(FIND_IN_SET('NO_ZERO_IN_DATE', @@sql_mode), 'NO_ZERO_IN_DATE', NULL))`,
	// Only MariaDB reads what is in /*M! */.
	`SET SESSION sql_select_limit = 18446744073709551615, sql_auto_is_null = 0, div_precision_increment = 4,
		max_sort_length = CAST(GREATEST(@@max_sort_length, 1024) AS UNSIGNED) /*M! , default_regex_flags = '' */`,
}

// A mysqlConnector begins each session with some statements.
type mysqlConnector struct {
	driver.Connector
	statements []string
}

func (c mysqlConnector) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	for _, statement := range c.statements {
		if _, err := conn.(driver.ExecerContext).ExecContext(ctx, statement, nil); err != nil {
			_ = conn.Close()
			return nil, err
		}
	}
	return conn, nil
}

var (
	// oneStatement ends at a semicolon outside quotes.
	oneStatement = regexp.MustCompile(`(?:'[^']*'|"[^"]*"|[^;\s])(?:'[^']*'|"[^"]*"|[^;])*`)
	setStatement = regexp.MustCompile(`(?i)^SET\s`)
	// beyondSession finds a SET that changes the server, or that carries another statement.
	beyondSession = regexp.MustCompile(`(?i)(^SET\s|,)\s*(@@)?(GLOBAL|PERSIST|PERSIST_ONLY|PASSWORD|DEFAULT\s+ROLE|STATEMENT)\b|/\*`)
)

// sessionStatements splits an option's SQL, and puts a prefix before each part. Since we
// only read, it refuses all but settings of the session.
func sessionStatements(o option, prefix string) ([]string, error) {
	var statements []string
	for _, part := range oneStatement.FindAllString(o.value, -1) {
		statement := prefix + strings.TrimSpace(part)
		if !setStatement.MatchString(statement) || beyondSession.MatchString(statement) {
			return nil, fmt.Errorf("its option %s does more than SET the session's variables, and lisad only reads; take the rest out", o.name)
		}
		statements = append(statements, statement)
	}
	return statements, nil
}
