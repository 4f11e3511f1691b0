// Package example holds the built-in elections schema, with its data.
package example

import "embed"

// Files holds elections.lisad, elections.sql and queries.lisad.
//
//go:embed *.lisad *.sql
var Files embed.FS

// Schema is the text of elections.lisad.
//
//go:embed elections.lisad
var Schema string

// Data is a SQL script that makes the schema's tables and fills them.
//
//go:embed elections.sql
var Data string
