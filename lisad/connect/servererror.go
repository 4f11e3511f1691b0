package connect

import (
	"encoding/hex"
	"fmt"
	"regexp"
	"strings"

	"github.com/go-sql-driver/mysql"
	"github.com/jackc/pgx/v5/pgconn"
)

const (
	cannotHold   = "the database's encoding, %s, has no %q, so none of its texts holds that; take it out of the query"
	removeOption = "; if that is an option of the connection, correct it or take it out"
)

// PostgreSQL's codes of errors.
const (
	invalidByteSequence = "22021"
	undefinedObject     = "42704"
)

// MySQL's numbers of errors.
const (
	unknownVariable      = 1193
	unknownTimeZone      = 1298
	cannotConvert        = 3854
	impossibleConversion = 3988
)

var untranslatable = regexp.MustCompile(`byte sequence ((?:0x\w\w ?)+) in encoding "UTF8" has no equivalent in encoding "(\w+)"`)

// describePostgres adds the fix to those of the server's messages that come from the connection.
func describePostgres(err *pgconn.PgError) string {
	if match := untranslatable.FindStringSubmatch(err.Message); match != nil {
		character, _ := hex.DecodeString(strings.NewReplacer("0x", "", " ", "").Replace(match[1]))
		return fmt.Sprintf(cannotHold, match[2], character)
	}
	switch {
	case err.Code == invalidByteSequence && strings.Contains(err.Message, `"UTF8"`) && !strings.Contains(err.Message, "0x00"):
		return err.Message + "; " + nameTheEncoding
	case err.Code == undefinedObject && strings.Contains(err.Message, "configuration parameter"):
		return err.Message + removeOption
	}
	return err.Message
}

// mixedWithOurs finds a column that could not be compared with a constant of ours.
var mixedWithOurs = regexp.MustCompile(`^Illegal mix of collations \((?:[^u]|utf8_|utf8mb3)\w*,IMPLICIT\).*\(utf8mb4\w*,COERCIBLE\)`)

// describeMySQL is like [describePostgres].
func describeMySQL(err *mysql.MySQLError) string {
	switch {
	case err.Number == unknownVariable:
		return err.Message + removeOption
	case err.Number == unknownTimeZone:
		return err.Message + "; name a zone that the server has, or an offset such as +01:00"
	case err.Number == cannotConvert, err.Number == impossibleConversion, mixedWithOurs.MatchString(err.Message):
		return "a text in the query has a character that its column's character set cannot hold; take it out of the query (" +
			err.Message + ")"
	}
	return err.Message
}
