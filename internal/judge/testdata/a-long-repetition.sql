-- on: mysql mariadb
-- ask: LIST COUNT(b) FROM e 1100 ANY REPETITION OF (has boss e) AS b
-- row: 1099
CREATE TABLE e (id int PRIMARY KEY, boss_id int, FOREIGN KEY (boss_id) REFERENCES e (id));
INSERT INTO e WITH RECURSIVE n (i) AS (SELECT 0 UNION SELECT i + 1 FROM n WHERE i < 99)
SELECT a.i * 100 + b.i + 1, NULLIF(a.i * 100 + b.i, 0) FROM n a, n b WHERE a.i < 11 ORDER BY 1;
