-- on: postgres
-- ask: LIST SUM(price), AVG(price), MAX(price / 4) FROM item WHERE price > 1
-- row: 1210.5 | 605.25 | 300
CREATE TABLE item (id int PRIMARY KEY, price money);
INSERT INTO item VALUES (1, 1200), (2, 10.5), (3, 0.5);
