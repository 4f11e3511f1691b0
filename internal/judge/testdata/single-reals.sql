-- on: mysql mariadb
-- ask: LIST m FROM m WHERE f = 1234567
-- expected: the server shows it as 1234570
-- row: 1
-- ask: LIST m.f FROM m
-- row: 1234567
-- row: 0.1
CREATE TABLE m (id int PRIMARY KEY, f float);
INSERT INTO m VALUES (1, 1234567), (2, 0.1);
