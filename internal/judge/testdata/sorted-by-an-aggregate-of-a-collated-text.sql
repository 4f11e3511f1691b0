-- on: sqlite duckdb
-- ask: LIST item.n FROM item ORDER BY item.tag
-- expected: a before B, as the column's collation has it
-- row: 1
-- row: 2
-- ask: LIST item.n, MAX(item.tag) AS last FROM item ORDER BY last
-- row: 1 | a
-- row: 2 | B
-- ask: LIST item.n FROM item HAVING MAX(item.tag) = 'b'
-- row: 2
CREATE TABLE item (id int PRIMARY KEY, n int, tag text COLLATE NOCASE);
INSERT INTO item VALUES (1, 1, 'a'), (2, 2, 'B');
