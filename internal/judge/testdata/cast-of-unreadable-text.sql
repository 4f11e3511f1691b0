-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST SUM(CAST(amount AS DECIMAL)) FROM sale
-- fails: sale.amount holds "1,200.00", which is not a number; to take such values as missing, write TRY_CAST(sale.amount AS DECIMAL)
-- ask: LIST SUM(TRY_CAST(sale.amount AS DECIMAL)), COUNT(TRY_CAST(day AS DATE)), COUNT(TRY_CAST(big AS INTEGER)), TRY_CAST('x' AS INTEGER) FROM sale
-- row: 12 | 2 | 1 | NULL
-- ask: LIST sale.id, CAST(amount AS REAL) FROM sale
-- fails: 1,200.00
-- ask: LIST COUNT(sale) FROM sale WHERE CAST(amount AS INTEGER) > 6 AND kind <> 'none'
-- fails: 1,200.00
-- ask: LIST COUNT(sale) FROM sale WHERE CAST(amount AS INTEGER) IS MISSING AND sale.id > 1
-- fails: 1,200.00
-- ask: LIST MAX(CAST(day AS DATE)) FROM sale
-- fails: sale.day holds "2023-02-29", which is not a date
-- ask: LIST COUNT(sale) FROM sale WHERE YEAR(day) = 2024
-- fails: 2023-02-29
-- ask: LIST MAX(CAST(big AS INTEGER)) FROM sale WHERE sale.id < 3
-- fails: 1e30
-- ask: LIST CAST(TRIM(big) AS INTEGER) FROM sale 3
-- fails: "it's \"x\"", from sale.big, is not a number
-- ask: LIST SUM(CAST(amount AS DECIMAL)) FROM sale WHERE kind = 'good'
-- expected: from here on, the answer does not need the bad values
-- row: 12
-- ask: LIST sale.id FROM sale WHERE CAST(amount AS DECIMAL) > 6 AND UPPER(kind) LIKE 'GOO%'
-- row: 3
-- ask: LIST sale.id FROM shop has sale WHERE CAST(amount AS DECIMAL) > 6 AND town = 'Oslo'
-- row: 3
-- ask: LIST sale.id FROM sale WHERE CAST(amount AS DECIMAL) > 6 OR kind = 'bad'
-- row: 2
-- row: 3
-- ask: LIST sale.id FROM sale WHERE CASE WHEN kind = 'good' THEN CAST(amount AS DECIMAL) END > 6 AND sale.id > 0
-- row: 3
-- ask: LIST SUM(CASE WHEN kind = 'good' THEN CAST(amount AS DECIMAL) END), SUM(CAST(amount AS DECIMAL)) FILTER (WHERE kind = 'good') FROM sale
-- row: 12 | 12
-- ask: LIST shop.id FROM shop AND ALSO (has sale WHERE CAST(amount AS DECIMAL) > 6) WHERE town = 'Oslo'
-- row: 1
-- ask: LIST shop.id, COUNT(sale) FROM shop MAYBE (has sale WHERE CAST(amount AS DECIMAL) > 6) WHERE town = 'Oslo'
-- row: 1 | 1
-- ask: LET Amounts BE LIST sale, kind, CAST(amount AS DECIMAL) AS n FROM sale; LIST SUM(Amounts.n) FROM Amounts WHERE Amounts.kind = 'good'
-- row: 12
-- ask: LET Amounts BE LIST sale, kind, CAST(amount AS DECIMAL) AS n FROM sale; LIST COUNT(Amounts) FROM Amounts WHERE Amounts.n > 6 AND Amounts.kind LIKE 'goo%'
-- row: 1
CREATE TABLE shop (id int PRIMARY KEY, town varchar(9));
CREATE TABLE sale (id int PRIMARY KEY, shop_id int, kind varchar(9), amount varchar(20), day varchar(20), big varchar(20),
  FOREIGN KEY (shop_id) REFERENCES shop (id));
INSERT INTO shop VALUES (1, 'Oslo'), (2, 'Rome');
INSERT INTO sale VALUES (1, 1, 'good', '5', '2024-02-29', '1'), (2, 2, 'bad', '1,200.00', '2023-02-29', '1e30'),
  (3, 1, 'good', ' 7 ', '2024-03-01 10:00', 'it''s "x"'), (4, 1, 'good', NULL, NULL, NULL);
