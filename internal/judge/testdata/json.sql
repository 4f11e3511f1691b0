-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST DISTINCT event.body FROM event
-- expected: each different text once, though PostgreSQL cannot compare json
-- row: {"a": 1}
-- row: [2]
-- row: NULL
-- ask: LIST event.body, COUNT(event) FROM event
-- row: {"a": 1} | 2
-- row: [2] | 1
-- row: NULL | 1
-- ask: LIST note FROM note
-- expected: a table with no key is listed as all its columns, and each of its rows is an instance
-- row: [2]
-- row: [2]
CREATE TABLE event (id int PRIMARY KEY, body json);
CREATE TABLE note (body json);
INSERT INTO event VALUES (1, '{"a": 1}'), (2, '{"a": 1}'), (3, '[2]'), (4, NULL);
INSERT INTO note VALUES ('[2]'), ('[2]');
