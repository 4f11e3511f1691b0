-- on: postgres mysql mariadb sqlite duckdb
-- ask: LIST person.a * 2 AS x, COUNT(person) FROM person
-- expected: 2, 2 and NULL, 1
-- row: 2 | 2
-- row: NULL | 1
-- ask: LIST DISTINCT person.a * 2 AS x FROM person ORDER BY x
-- expected: 2, then NULL
-- row: 2
-- row: NULL
-- ask: LIST AVG(price) FROM person
-- expected: 0.15
-- row: 0.15
-- ask: LIST person.a + person.id AS x, COUNT(person) FROM person HAVING x > COUNT(person)
-- expected: 2, 1 and 4, 1
-- row: 2 | 1
-- row: 4 | 1
CREATE TABLE person (id int PRIMARY KEY, a int, price decimal(10, 2));
INSERT INTO person VALUES (1, 1, 0.10), (2, NULL, 0.20), (3, 1, NULL);
