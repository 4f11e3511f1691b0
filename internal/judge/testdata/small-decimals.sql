-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST SUM(cost) * 1e11, AVG(cost) * 1e11, MAX(cost + cost - 0.00000000001) * 1e11, MAX(cost / 4) * 1e12 FROM rate
-- row: 6 | 2 | 3 | 5
-- ask: LIST COUNT(rate) FROM rate HAVING SUM(cost) = 0.00000000006 AND SUM(swing) = 0 AND MAX(cost % 0.000000000015) = 0.000000000005
-- row: 3
-- ask: LIST COUNT(rate) FROM rate WHERE (100000000.1 + swing) - 100000000 = 0.2 AND 1000 / 3 - 997 / 3 = 1
-- row: 1
-- ask: LIST CAST(0.3 / swing AS TEXT), 0.3 / swing FROM rate 1
-- row: 3 | 3
CREATE TABLE rate (id int PRIMARY KEY, cost decimal(30, 18), swing decimal(8, 2));
INSERT INTO rate VALUES (1, 0.00000000002, 0.1), (2, 0.00000000002, 0.2), (3, 0.00000000002, -0.3);
