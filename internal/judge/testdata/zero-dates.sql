-- on: mysql mariadb
-- ask: LIST COUNT(sale) FROM sale WHERE sent < '2024-02-01'
-- fails: sale.sent holds "0000-00-00", which is not a date
-- ask: LIST AVG(sent - DATE '2024-01-01') FROM sale
-- fails: 0000-00-00
-- ask: LIST MIN(YEAR(seen)) FROM sale
-- fails: 0000-00-00
-- ask: LIST COUNT(sale) FROM sale WHERE TRY_CAST(sale.sent AS DATE) < '2024-02-01' AND TRY_CAST(seen AS TIMESTAMP) < '2025-01-01'
-- row: 1
-- ask: LIST COUNT(sale) FROM sale WHERE sent >= '2024-01-01' AND sent < '2024-02-01'
-- row: 1
SET sql_mode = '';
CREATE TABLE sale (id int PRIMARY KEY, sent date, seen timestamp NULL);
INSERT INTO sale VALUES (1, '2024-01-05', '2024-01-05'), (2, '0000-00-00', '0000-00-00');
