-- on: sqlite duckdb
-- ask: LIST id % 2, COUNT(tag) FROM tag HAVING MIN(word) = 'ab'
-- expected: the collation lasts through the table in which id % 2 is named
-- row: 1 | 2
-- ask: LIST MIN(word) FILTER (WHERE id IN (LIST t.id + 1 FROM tag AS t)) FROM tag
-- row: b
CREATE TABLE tag (id int NOT NULL PRIMARY KEY, word text COLLATE NOCASE);
INSERT INTO tag VALUES (1, 'AB'), (2, 'b'), (3, 'C');
