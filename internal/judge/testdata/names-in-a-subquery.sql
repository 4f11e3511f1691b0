-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST sale FROM sale WHERE sale.total > (LIST AVG(x.total) FROM sale AS x WHERE x.shop = sale.shop)
-- expected: inside, sale is the outer one, since the inner is called x
-- row: 2
-- ask: LIST sale FROM sale WHERE FLOOR(total / 3 * 300) = 100
-- expected: a third of 300 is not 99.99…
-- row: 1
-- ask: LIST SUBSTR(shop, LENGTH(shop) - 1) FROM sale 3
-- row: th
-- ask: LIST sale.id, COUNT(sale) + sale.total FROM sale WHERE total > 1
-- expected: its key is listed, so a group has one sale
-- row: 2 | 3
-- row: 3 | 11
CREATE TABLE sale (id int NOT NULL PRIMARY KEY, shop varchar(9), total int);
INSERT INTO sale VALUES (1, 'east', 1), (2, 'east', 2), (3, 'north', 10);
