-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST shop, SUM(sale.total), SUM(van.size) FROM shop (MAYBE has sale AND ALSO has van) WHERE sale.total < van.size
-- expected: the vans decide which sales count, and not only which shops do
-- row: 1 | 10 | 15
CREATE TABLE shop (id int NOT NULL PRIMARY KEY);
CREATE TABLE sale (id int NOT NULL PRIMARY KEY, shop_id int, total int);
CREATE TABLE van (id int NOT NULL PRIMARY KEY, shop_id int, size int);
INSERT INTO shop VALUES (1), (2);
INSERT INTO sale VALUES (1, 1, 10), (2, 1, 20), (3, 2, 30);
INSERT INTO van VALUES (1, 1, 15), (2, 1, 5), (3, 2, 5);
