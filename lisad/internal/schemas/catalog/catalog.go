// Package catalog reads the tables and keys of a live database, in three
// queries however many tables there are, and the queries in its views and routines.
package catalog

import (
	"context"
	"database/sql"
	"fmt"
	"slices"
	"strings"
	"time"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
)

// timeout bounds the reading of one catalogue.
const timeout = 2 * time.Minute

type reader struct {
	relational.Database
	pos      orm.Pos
	tables   map[[2]string]*relational.Table
	problems []orm.Problem
}

// Read returns a database's tables and keys, and warnings of keys left out.
func Read(ctx context.Context, db *connect.DB) (*relational.Database, []orm.Problem, error) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	r := &reader{pos: orm.Pos{File: db.Name}, tables: map[[2]string]*relational.Table{}}
	r.Dialect = string(db.Dialect)
	q := queriesOf[db.Dialect]
	for _, step := range []struct {
		query string
		same  int // the leading fields that the rows of a group share
		read  func([][]string)
	}{{q.columns, 2, r.table}, {q.uniques, 3, r.unique}, {q.keys, 3, r.key}} {
		if err := groups(ctx, db.DB, step.query, step.same, step.read); err != nil {
			return nil, nil, fmt.Errorf("cannot read the tables of %s: %w", db.Name, db.Explain(err))
		}
	}
	r.readBodies(ctx, db)
	return &r.Database, r.problems, nil
}

// groups runs a query, and passes on each run of rows that begin alike.
func groups(ctx context.Context, db *sql.DB, query string, same int, read func([][]string)) error {
	rows, err := db.QueryContext(ctx, query)
	if err != nil {
		return err
	}
	defer rows.Close()
	names, err := rows.Columns()
	if err != nil {
		return err
	}
	var group [][]string
	for rows.Next() {
		row, fields := make([]string, len(names)), make([]any, len(names))
		for i := range row {
			fields[i] = &row[i]
		}
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		if group != nil && !slices.Equal(group[0][:same], row[:same]) {
			read(group)
			group = nil
		}
		group = append(group, row)
	}
	if group != nil && rows.Err() == nil {
		read(group)
	}
	return rows.Err()
}

func exact(name string) orm.Ident { return orm.Ident{Name: name, Exact: true} }

func (r *reader) table(rows [][]string) {
	t := &relational.Table{Schema: exact(rows[0][0]), Name: exact(rows[0][1]), Note: rows[0][2], Pos: r.pos}
	for _, row := range rows {
		if dataType, _ := relational.DataType(row[4]); row[3] != "" {
			t.Columns = append(t.Columns, &relational.Column{
				Name: exact(row[3]), DataType: dataType, Mandatory: row[5] == "1", Note: row[6], Pos: r.pos,
			})
		}
	}
	r.Tables, r.tables[[2]string{t.Schema.Name, t.Name.Name}] = append(r.Tables, t), t
}

// find allows for SQLite, whose keys name a table as their script spelled it.
func (r *reader) find(schema, name string) *relational.Table {
	if t := r.tables[[2]string{schema, name}]; t != nil {
		return t
	}
	for _, t := range r.Tables {
		if t.Schema.Name == schema && strings.EqualFold(t.Name.Name, name) {
			return t
		}
	}
	return nil
}

// columns returns all the columns that a field of the rows names, or none.
func columns(t *relational.Table, rows [][]string, field int) []*relational.Column {
	var found []*relational.Column
	for _, row := range rows {
		if t == nil || t.Column(exact(row[field])) == nil {
			return nil
		}
		found = append(found, t.Column(exact(row[field])))
	}
	return found
}

func (r *reader) unique(rows [][]string) {
	t := r.tables[[2]string(rows[0])]
	if key := columns(t, rows, 3); key != nil && rows[0][4] == "1" {
		t.Key = key
	} else if key != nil {
		t.UniqueKeys = append(t.UniqueKeys, key)
	}
}

func (r *reader) key(rows [][]string) {
	first := rows[0]
	k := &relational.ForeignKey{From: r.find(first[0], first[1]), To: r.find(first[4], first[5]), Pos: r.pos}
	if k.By, k.References = columns(k.From, rows, 3), columns(k.To, rows, 6); k.To != nil && first[6] == "" {
		k.References = k.To.Key
	}
	if k.By != nil && len(k.By) == len(k.References) {
		r.Keys = append(r.Keys, k)
		return
	}
	r.problems = append(r.problems, orm.Problem{Pos: r.pos, Warning: true, Message: fmt.Sprintf(
		"the foreign key %s.%s is left out: this database does not show the table or columns that it refers to in %s",
		first[1], first[3], strings.TrimPrefix(first[4]+"."+first[5], "."))})
}
