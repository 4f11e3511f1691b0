-- on: sqlite mariadb
-- ask: LIST SUM(goats.kg) FROM goats WHERE goats.barn.built > 0
-- row: 10
-- ask: LIST COUNT(goats), COUNT(barns) FROM PPQ(goats, barns)
-- row: 1 | 2
CREATE TABLE barns (id INTEGER, built INTEGER);
CREATE INDEX barns_id ON barns (id);
CREATE TABLE goats (id INTEGER PRIMARY KEY, barn_id INTEGER, kg INTEGER, FOREIGN KEY (barn_id) REFERENCES barns (id));
INSERT INTO barns VALUES (1, 2020), (1, 2021);
INSERT INTO goats VALUES (1, 1, 10);
