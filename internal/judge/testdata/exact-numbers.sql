-- on: postgres mysql mariadb
-- ask: LIST item FROM item WHERE price / 0.1 = 3
-- expected: item 1
-- row: 1
-- ask: LIST AVG(price) FROM item 2
-- expected: 123456789012345678.91
-- row: 123456789012345678.91
-- ask: LIST n + n FROM item 1
-- expected: 4000000000
-- row: 4000000000
CREATE TABLE item (id int PRIMARY KEY, price numeric(22, 2), n int);
INSERT INTO item VALUES (1, 0.30, 2000000000), (2, 123456789012345678.91, 1);
