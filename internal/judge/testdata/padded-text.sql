-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST t.id FROM t WHERE t.c LIKE 'ab' AND t.c LIKE '%b' AND t.c = 'ab' AND 'ab' LIKE t.c AND NOT t.c LIKE 'ab_%'
-- row: 1
-- ask: LIST t.c, t.c || '!', LENGTH(t.c), COALESCE(t.c, 'none') FROM t 1
-- row: ab | ab! | 2 | ab
-- ask: LIST DISTINCT t.c FROM t ORDER BY t.c DESC LIMIT 1
-- row: cd
-- ask: LET Least BE LIST MIN(t.c) AS c FROM t; LIST Least.c FROM Least WHERE Least.c LIKE '_b'
-- row: ab
CREATE TABLE t (id int PRIMARY KEY, c char(5));
INSERT INTO t VALUES (1, 'ab'), (2, 'cd');
