-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST ticket, (closed - opened) * 24 AS hours FROM ticket
-- row: 1 | 0.5
-- row: 2 | 23
-- row: 3 | 0.5
-- ask: LIST SUM(closed - opened), AVG(closed - opened) * 24, FLOOR(SUM(closed - opened)), ROUND(MIN(closed - opened) * 24) FROM ticket
-- row: 1 | 8 | 1 | 1
-- ask: LET Took BE LIST ticket, closed - opened AS days FROM ticket; LIST COUNT(Took), MAX(days * 1440) FROM Took WHERE days * 24 = 0.5
-- row: 2 | 30
-- ask: LIST CAST(closed AS DATE) - CAST(opened AS DATE), opened + (closed - opened) * 2, CAST((closed - opened) * 24 AS TEXT) || ' h' FROM ticket 1
-- row: 1 | 2024-01-02 00:45:00 | 0.5 h
-- in postgres duckdb sqlite: CREATE TABLE ticket (id int PRIMARY KEY, opened timestamp, closed timestamp);
-- in mysql mariadb: CREATE TABLE ticket (id int PRIMARY KEY, opened datetime(3), closed datetime(3));
INSERT INTO ticket VALUES (1, '2024-01-01 23:45:00', '2024-01-02 00:15:00'), (2, '2024-01-01 00:30:00', '2024-01-01 23:30:00'),
  (3, '2024-03-01 10:00:00.25', '2024-03-01 10:30:00.25');
