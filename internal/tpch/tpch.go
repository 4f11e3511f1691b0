// Package tpch asks the 22 questions of the TPC-H benchmark in LISA-D and in plain SQL.
//
// testdata has each question twice, as qNN.lisad and qNN.sql. A .lisad file may go on
// to ask it in other ways. The tests hold that all give the same rows, and the benchmark
// compares their times. The tables and the questions follow TPC-H. The data, the constants
// and the wording are this project's own, so no figure from here is a TPC-H result.
package tpch

import _ "embed" // for the schema

// Schema is the script that makes the tables, with their keys and indexes.
//
//go:embed schema.sql
var Schema string
