// Package example holds the built-in elections schema, with its data.
//
// A document that names no schema gets [Schema], and its queries run on a SQLite
// database made from [Data]. [Files] holds both, with some queries, to be written out.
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
