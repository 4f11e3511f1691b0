-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST COUNT(note), COUNT(sale) FROM shop MAYBE (has sale MAYBE has note WHERE note.id > 0 OR sale.total > 0)
-- expected: a note has no key, and SQLite cannot see a row's address through two brackets
-- row: 2 | 3
-- ask: LIST shop, COUNT(sale) FROM shop MAYBE (has sale MAYBE (has note WHERE note.id = shop.id) WHERE note IS MISSING)
-- expected: the inner MAYBE is joined inside the outer one's brackets, and yet speaks of the shop
-- row: 1 | 1
-- row: 2 | 1
-- row: 3 | 0
-- ask: LIST shop, COUNT(sale) FROM shop (MAYBE has boss AND ALSO MAYBE (has sale MAYBE (has note WHERE note.id = COALESCE(boss.id, 1)) WHERE note IS MISSING))
-- expected: so it may of a boss, who is missing but for shop 2
-- row: 1 | 1
-- row: 2 | 1
-- row: 3 | 0
CREATE TABLE shop (id int NOT NULL PRIMARY KEY);
CREATE TABLE boss (id int NOT NULL PRIMARY KEY, shop_id int);
CREATE TABLE sale (id int NOT NULL PRIMARY KEY, shop_id int, total int);
CREATE TABLE note (id int, sale_id int);
INSERT INTO shop VALUES (1), (2), (3);
INSERT INTO boss VALUES (7, 2);
INSERT INTO sale VALUES (1, 1, 10), (2, 1, 20), (3, 2, 30);
INSERT INTO note VALUES (1, 1), (1, 3);
