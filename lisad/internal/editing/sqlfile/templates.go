package sqlfile

import "regexp"

var (
	// dbtTable matches a template's expression that only names a table.
	dbtTable = regexp.MustCompile(`\{\{[-\s]*(?:ref|source)\s*\([^{}]*\)[-\s]*\}\}`)
	// templateMark matches the start of what Jinja, MyBatis or a format string fills in.
	templateMark    = regexp.MustCompile(`\{[{%]|[$#]\{|\{\w*\}|%[sv]\b`)
	templateFollows = regexp.MustCompile(`^\s*\{%`)
	endOfLine       = regexp.MustCompile(`^[ \t]*--[^\r\n]*`)
)
