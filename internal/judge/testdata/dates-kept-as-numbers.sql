-- on: sqlite
-- ask: LIST visit FROM visit WHERE at >= '2023-01-01'
-- expected: all four: Prisma writes milliseconds, others seconds, and Go the third form
-- row: 1
-- row: 2
-- row: 3
-- row: 4
CREATE TABLE visit (id INTEGER PRIMARY KEY, at DATETIME);
INSERT INTO visit VALUES (1, 1704067200000), (2, 1704067200), (3, '2024-01-01 10:00:00 +0000 UTC'), (4, '2024-01-01 10:00:00');
