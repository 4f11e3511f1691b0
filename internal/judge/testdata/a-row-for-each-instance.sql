-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST day, amount FROM payment
-- row: 2024-01-01 | 100
-- row: 2024-01-01 | 100
-- row: 2024-01-01 | 50
-- ask: LIST DISTINCT day, amount FROM payment
-- row: 2024-01-01 | 100
-- row: 2024-01-01 | 50
-- ask: LIST amount FROM payment ORDER BY amount DESC LIMIT 2
-- row: 100
-- row: 100
-- ask: LET P BE LIST day, amount FROM payment; LIST day, COUNT(P), SUM(amount) FROM P
-- row: 2024-01-01 | 3 | 250
-- ask: LIST payer.land FROM payer has payment
-- row: NO
-- row: NO
-- A column on the path is still that of its row.
-- ask: LIST amount FROM payment has amount > 60
-- row: 100
-- row: 100
-- ask: LIST SUM(amount), COUNT(amount), COUNT(DISTINCT amount) FROM payment has amount
-- row: 250 | 3 | 2
-- ask: LIST COUNT(payment) FROM payment WHERE amount IN (LIST amount FROM payment ORDER BY amount DESC LIMIT 2)
-- row: 2
-- ask: LIST DISTINCT COUNT(payment) AS n FROM payment GROUP BY payer_id, amount ORDER BY n
-- row: 1
-- ask: LET N BE LIST DISTINCT COUNT(payment) AS n FROM payment GROUP BY payment; LIST COUNT(N) FROM N
-- row: 1
CREATE TABLE payer (id integer PRIMARY KEY, land varchar(2));
CREATE TABLE payment (id integer PRIMARY KEY, day date, amount integer, payer_id integer, FOREIGN KEY (payer_id) REFERENCES payer (id));
INSERT INTO payer VALUES (1, 'NO'), (2, 'NO'), (3, 'SE');
INSERT INTO payment VALUES (1, '2024-01-01', 100, 1), (2, '2024-01-01', 100, 2), (3, '2024-01-01', 50, 1);
