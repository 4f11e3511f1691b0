package catalog

import "lisad-ls/lisad/internal/connect"

// The three queries of a dialect, which any user who may read can run. Their
// rows are, all as text:
//
//	columns: schema, table, table's note, column, type, mandatory (1 or 0), note
//	uniques: schema, table, index, column ('' for an expression), primary (1 or 0)
//	keys:    schema, table, key, column, its schema, table and column ('' for the primary key)
//
// The rows of one table, index or key are together, in order.
type queries struct{ columns, uniques, keys string }

// A partition is left out, and its keys are its root's.
const postgresTables = `
WITH t AS (
  SELECT c.oid, c.relname, c.relispartition, CASE n.nspname WHEN 'public' THEN '' ELSE n.nspname END AS schema
  FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'f') AND n.nspname <> 'information_schema' AND n.nspname !~ '^pg_')`

const sqliteTables = `
WITH t AS (SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT LIKE 'sqlite\_%' ESCAPE '\')`

var queriesOf = map[connect.Dialect]queries{
	connect.Postgres: {
		postgresTables + `
SELECT t.schema, t.relname, COALESCE(td.description, ''), COALESCE(a.attname, ''),
  COALESCE(pg_catalog.format_type(CASE y.typtype WHEN 'd' THEN y.typbasetype ELSE y.oid END, NULL), ''),
  COALESCE(a.attnotnull::int, 0), COALESCE(cd.description, '')
FROM t LEFT JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped
LEFT JOIN pg_catalog.pg_type y ON y.oid = a.atttypid
LEFT JOIN pg_catalog.pg_description td ON td.objoid = t.oid AND td.objsubid = 0 AND td.classoid = 'pg_class'::regclass
LEFT JOIN pg_catalog.pg_description cd ON cd.objoid = t.oid AND cd.objsubid = a.attnum AND cd.classoid = 'pg_class'::regclass
WHERE NOT t.relispartition ORDER BY t.oid, a.attnum`,
		postgresTables + `
SELECT t.schema, t.relname, i.indexrelid::text, COALESCE(a.attname, ''), i.indisprimary::int
FROM t JOIN pg_catalog.pg_index i ON i.indrelid = t.oid AND i.indisunique AND i.indpred IS NULL
CROSS JOIN unnest(i.indkey::int2[]) WITH ORDINALITY k(attnum, n)
LEFT JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.attnum
WHERE k.n <= i.indnkeyatts AND NOT t.relispartition ORDER BY i.indexrelid, k.n`,
		postgresTables + `
SELECT t.schema, t.relname, c.oid::text, a.attname, r.schema, r.relname, b.attname
FROM pg_catalog.pg_constraint c
JOIN t ON t.oid = COALESCE(pg_catalog.pg_partition_root(c.conrelid), c.conrelid)
JOIN t r ON r.oid = COALESCE(pg_catalog.pg_partition_root(c.confrelid), c.confrelid)
CROSS JOIN unnest(c.conkey, c.confkey) WITH ORDINALITY k(own, other, n)
JOIN pg_catalog.pg_attribute a ON a.attrelid = c.conrelid AND a.attnum = k.own
JOIN pg_catalog.pg_attribute b ON b.attrelid = c.confrelid AND b.attnum = k.other
WHERE c.contype = 'f' AND c.conparentid = 0 ORDER BY c.oid, k.n`,
	},
	connect.MySQL: {`
SELECT '', c.table_name, t.table_comment, c.column_name, c.data_type, c.is_nullable = 'NO', c.column_comment
FROM information_schema.columns c
JOIN (SELECT DISTINCT table_name, table_comment FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type IN ('BASE TABLE', 'SYSTEM VERSIONED')) t
  ON t.table_name = c.table_name AND CAST(t.table_name AS BINARY) = CAST(c.table_name AS BINARY)
WHERE c.table_schema = DATABASE() ORDER BY CAST(c.table_name AS BINARY), c.ordinal_position`, `
SELECT '', table_name, index_name, COALESCE(column_name, ''), index_name = 'PRIMARY'
FROM information_schema.statistics WHERE table_schema = DATABASE() AND non_unique = 0
ORDER BY CAST(table_name AS BINARY), index_name, seq_in_index`, `
SELECT '', table_name, constraint_name, column_name,
  CASE WHEN referenced_table_schema = DATABASE() THEN '' ELSE referenced_table_schema END,
  referenced_table_name, referenced_column_name
FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND referenced_table_name IS NOT NULL
ORDER BY CAST(table_name AS BINARY), constraint_name, ordinal_position`,
	},
	connect.SQLite: {
		sqliteTables + `
SELECT '', t.name, '', c.name, c.type, c."notnull", '' FROM t JOIN pragma_table_xinfo(t.name) c ORDER BY t.name, c.cid`,
		sqliteTables + `
SELECT '', name, key, part, is_primary FROM (
  SELECT t.name, '' AS key, c.name AS part, 1 AS is_primary, c.pk AS n FROM t JOIN pragma_table_xinfo(t.name) c WHERE c.pk > 0
  UNION ALL
  SELECT t.name, i.name, COALESCE(c.name, ''), 0, c.seqno
  FROM t JOIN pragma_index_list(t.name) i JOIN pragma_index_info(i.name) c WHERE i."unique" AND NOT i.partial AND i.origin <> 'pk'
) ORDER BY name, key, n`,
		sqliteTables + `
SELECT '', t.name, k.id, k."from", '', k."table", COALESCE(k."to", '')
FROM t JOIN pragma_foreign_key_list(t.name) k ORDER BY t.name, k.id, k.seq`,
	},
}
