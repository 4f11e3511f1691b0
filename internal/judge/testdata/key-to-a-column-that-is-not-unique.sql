-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST SUM(goats.kg) FROM goats WHERE goats.barn.built > 0
-- expected: 10; MariaDB lets such a key be declared, too
-- row: 10
CREATE TABLE barns (id INTEGER, built INTEGER);
CREATE TABLE goats (id INTEGER PRIMARY KEY, barn_id INTEGER, kg INTEGER);
INSERT INTO barns VALUES (1, 2020), (1, 2021);
INSERT INTO goats VALUES (1, 1, 10);
