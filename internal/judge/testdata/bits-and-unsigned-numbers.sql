-- on: mysql mariadb
-- ask: LIST item.id, flags, MAX(stock) - 9, COALESCE(stock, 0) - 9, made - 2030 FROM item WHERE sold = TRUE AND flags = 5
-- row: 1 | 5 | -7 | -7 | -6
CREATE TABLE item (id int PRIMARY KEY, sold bit(1), flags bit(8), stock int unsigned, made year);
INSERT INTO item VALUES (1, 1, 5, 2, 2024), (2, 0, 5, 2, 2024);
