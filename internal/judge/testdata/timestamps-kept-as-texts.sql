-- on: sqlite
-- ask: LIST COUNT(sale) FROM sale WHERE at BETWEEN '2024-01-01' AND '2024-01-31'
-- row: 2
-- ask: LIST sale.id FROM sale WHERE at = '2024-01-31' AND at < CURRENT_DATE AND note <> '2024-01-31'
-- row: 2
-- ask: LIST sale.id FROM sale WHERE at > DATE '2024-01-31'
-- row: 3
CREATE TABLE sale (id INTEGER PRIMARY KEY, at TEXT, note TEXT) STRICT;
INSERT INTO sale VALUES (1, '2024-01-10', ''), (2, '2024-01-31T09:00:00', '2024-01-31 was busy'), (3, '2024-02-01 00:00', '');
