-- on: sqlite
-- ask: LIST visit FROM visit ORDER BY at DESC LIMIT 1
-- expected: visit 1: ORDER BY, MAX and WHERE must agree on which is later
-- row: 1
-- ask: LIST MAX(visit.at) FROM visit
-- row: 2025-01-01 04:30:00Z
-- ask: LIST visit FROM visit WHERE at > '2025-01-01 02:00'
-- row: 1
CREATE TABLE visit (id INTEGER PRIMARY KEY, at DATETIME);
INSERT INTO visit VALUES (1, '2024-12-31T23:30:00-05:00'), (2, '2025-01-01 01:00:00');
