-- on: sqlite
-- ask: LIST car FROM car WHERE hp > 100
-- expected: not car 3, though SQLite puts every text after every number
-- row: 2
-- warns: n/a
-- ask: LIST AVG(car.hp) FROM car
-- row: 120
-- warns: n/a
CREATE TABLE car (id INTEGER PRIMARY KEY, hp INTEGER);
INSERT INTO car VALUES (1, 90), (2, 150), (3, 'n/a');
