-- on: sqlite
-- ask: LIST COUNT(tag.name) FROM tag
-- expected: 1
-- row: 1
CREATE TABLE tag (name TEXT PRIMARY KEY, uses INTEGER);
INSERT INTO tag VALUES (NULL, 1), (NULL, 1), ('a', 2);
