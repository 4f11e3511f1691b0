-- on: sqlite postgres mysql mariadb duckdb
-- expected: MariaDB lets no derived table speak of the outer query, and DuckDB has no tied IN of two columns
-- ask: LIST shop, (LIST SUM(total * COALESCE(fee, 1)) FROM THAT shop has sale MAYBE has line WHERE COALESCE(line.size, 1) > 0) FROM shop
-- row: 1 | 80
-- row: 2 | 30
-- row: 3 | NULL
-- ask: LIST shop, (LIST SUM(total) FROM THAT shop has sale MAYBE has line WHERE COALESCE(line.size, 1) > 0) FROM shop
-- row: 1 | 30
-- row: 2 | 30
-- row: 3 | NULL
-- ask: LIST shop, (LIST COUNT(line) + COALESCE(SUM(total), 0) FROM THAT shop has sale has line) FROM shop
-- expected: a shop with no sales still has its totals
-- row: 1 | 12
-- row: 2 | 0
-- row: 3 | 0
-- ask: LIST sale FROM shop has sale WHERE sale IN (LIST sale FROM THAT shop has sale ORDER BY total DESC LIMIT 1)
-- row: 2
-- row: 3
-- ask: LIST sale, COUNT(line) FROM sale MAYBE has line WHERE 30 IN (LIST s.total FROM sale AS s WHERE line.size IS MISSING ORDER BY s.total DESC LIMIT 1)
-- expected: the outer row may be a missing one
-- row: 2 | 0
-- row: 3 | 0
-- ask: LIST line FROM sale has line WHERE line NOT IN (LIST line FROM THAT sale has line WHERE size > 1)
-- row: 1 | 1
CREATE TABLE shop (id int NOT NULL PRIMARY KEY);
CREATE TABLE sale (id int NOT NULL PRIMARY KEY, shop_id int, total int);
CREATE TABLE line (sale_id int NOT NULL, place int NOT NULL, size int, fee int, PRIMARY KEY (sale_id, place));
INSERT INTO shop VALUES (1), (2), (3);
INSERT INTO sale VALUES (1, 1, 10), (2, 1, 20), (3, 2, 30);
INSERT INTO line VALUES (1, 1, 1, 3), (1, 2, 2, 3);
